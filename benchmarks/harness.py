"""What the benchmarks share: real trees repeated to size, the baseline, timing and reporting."""

import re
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

from treestudio.formats import read_records
from treestudio.trees import format_tree

BASELINE = """
import sys, nltk
for line in open(sys.argv[1], encoding="utf-8"):
    nltk.Tree.fromstring(line)
"""
_NOUN = re.compile(r"(?<=\(N[NR] )[^()](?=[^()]*\))")


class Measured(NamedTuple):
    """`megabytes` is the peak resident memory of the process and its workers together; 0 off Linux."""

    seconds: float
    megabytes: float


class Bench:
    def __init__(self, data: Path, folder: Path, size: int, full: bool) -> None:
        self.data, self.folder, self.size, self.full = data, folder, size, full
        self._baselines: dict[int, Measured] = {}

    def corpus(self, size: int | None = None) -> Path:
        """The real trees, one a line, over and over.

        Each round starts every noun with another character, so that no cache gains from the repetition.
        """
        size = size or self.size
        path = self.folder / f"corpus-{size}.mrg"
        if not path.exists():
            trees = [format_tree(record.parse()) for record in read_records(self.data / "ctb")]
            with path.open("w", encoding="utf-8") as stream:
                for number, tree in enumerate(islice(cycle(trees), size)):
                    repeat = number // len(trees)
                    stream.write((_NOUN.sub(chr(0x5000 + repeat), tree) if repeat else tree) + "\n")
        return path

    def baseline(self, size: int | None = None) -> Measured:
        """A whole process that only reads the corpus with `nltk.Tree.fromstring`: the better of two."""
        size = size or self.size
        if size not in self._baselines:
            argv = [sys.executable, "-c", BASELINE, self.corpus(size)]
            self._baselines[size] = min(self.process(argv) for _ in range(2))
        return self._baselines[size]

    def command(self, *arguments: object) -> Measured:
        return self.process([sys.executable, "-m", "treestudio", *arguments])

    def process(self, argv: Sequence[object]) -> Measured:
        """Runs a program to its end, with its output thrown away. It must succeed."""
        start, peaks = time.perf_counter(), {}
        with subprocess.Popen([str(part) for part in argv], stdout=subprocess.DEVNULL) as process:
            while process.poll() is None:
                peaks.update(_peak_kilobytes(process.pid))
                time.sleep(0.01)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        return Measured(time.perf_counter() - start, sum(peaks.values()) / 1024)

    def time(self, work: Callable[[], object], repeat: int = 3) -> float:
        """The shortest of several runs, in seconds."""
        times = []
        for _ in range(repeat):
            start = time.perf_counter()
            work()
            times.append(time.perf_counter() - start)
        return min(times)

    def report(self, name: str, value: float | str, unit: str = "", target: str = "") -> None:
        shown = f"{value:,.2f}" if isinstance(value, float) else str(value)
        line = f"  {name:<58} {shown:>10} {unit:<12}" + (f" target: {target}" if target else "")
        print(line.rstrip(), flush=True)


def _peak_kilobytes(pid: int) -> dict[int, int]:
    peaks = {}
    with suppress(OSError):
        if found := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text()):
            peaks[pid] = int(found[1])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                peaks.update(_peak_kilobytes(int(child)))
    return peaks
