"""The window on a whole treebank: the first sentence, the next one, the longest stall, and memory.

Each measurement is a process of its own, with new settings, that runs this module on a corpus or the sample.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

WHOLE_TREEBANK = 130_000
STEPS = 150


def run(bench) -> None:
    size = WHOLE_TREEBANK if bench.full else bench.size
    corpus = bench.corpus(size)
    turns = [(_measure("start")["first"], _measure("start", corpus)["first"]) for _ in range(3)]
    sample, large = map(min, zip(*turns, strict=True))
    bench.report("window: first sentence of the sample, from process start", sample, "s")
    bench.report(f"window: first sentence of {size:,}", large / sample, "× the sample", "2")
    found = _measure("all", corpus)
    bench.report(f"window: all {size:,} read", found["read"], "s")
    bench.report("window: next sentence drawn, median", found["next"], "ms", "50")
    bench.report("window: next sentence drawn, 95th percentile", found["next95"], "ms")
    bench.report("window: longest stall while reading", found["stall reading"], "ms", "100")
    bench.report(f"window: run of {size:,} to STB", found["run"], "s")
    bench.report("window: longest stall during that run", found["stall running"], "ms", "100")
    bench.report("window: next sentence during that run, median", found["next running"], "ms")
    bench.report("window: peak memory, without workers", found["megabytes"], "MB", "1,000")


def _measure(mode: str, *files: Path) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as home:
        environment = {"QT_QPA_PLATFORM": "offscreen", **os.environ, "TREESTUDIO_HOME": home}
        argv = [sys.executable, "-m", "benchmarks.window", mode, str(time.time()), *map(str, files)]
        return json.loads(subprocess.run(argv, env=environment, check=True, capture_output=True).stdout)


def _session(mode: str, started: float, files: list[str]) -> dict[str, float]:
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    from treestudio.gui import app

    application = app.prepare()
    window = app.Studio(files).window
    sys.excepthook = sys.__excepthook__
    window.resize(1366, 768)

    def wait_until(condition) -> float:
        """The longest gap between two ticks of a 5 ms timer, in milliseconds."""
        loop, timer, ticks = QEventLoop(), QTimer(interval=5), [time.perf_counter()]
        timer.setTimerType(Qt.TimerType.PreciseTimer)
        timer.timeout.connect(lambda: (ticks.append(time.perf_counter()), condition() and loop.quit()))
        timer.start()
        loop.exec()
        timer.stop()
        return 1000 * max(later - earlier for earlier, later in pairwise(ticks))

    def next_sentence(count: int) -> list[float]:
        times = []
        for _ in range(count):
            start = time.perf_counter()
            window.commands["next"].trigger()
            if window.selection.converting:
                wait_until(lambda: not window.selection.converting)
            application.processEvents()  # paints
            times.append(1000 * (time.perf_counter() - start))
            wait_until(lambda: True)
        return sorted(times)

    wait_until(lambda: window.panes["ccg"].canvas.model is not None)
    application.processEvents()
    found = {"first": time.time() - started}
    if mode == "all":
        found["stall reading"] = wait_until(lambda: not window.workspace.loading)
        found["read"] = time.time() - started
        found["stall reading"] = max(found["stall reading"], wait_until(lambda: not window.jobs.busy))
        times = next_sentence(STEPS)
        found["next"], found["next95"] = statistics.median(times), times[int(0.95 * STEPS)]
        start = time.perf_counter()
        window.runs.request("stb")
        found["stall running"] = wait_until(
            lambda: window.jobs.latest is None or window.jobs.latest.counts[0] > 1000
        )
        found["next running"] = statistics.median(next_sentence(STEPS // 5))
        found["stall running"] = max(
            found["stall running"], wait_until(lambda: window.runs.is_current("stb"))
        )
        found["run"] = time.perf_counter() - start
        found["megabytes"] = _peak_megabytes()
    window.close()
    return found


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        return 0.0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    print(json.dumps(_session(sys.argv[1], float(sys.argv[2]), sys.argv[3:])))
