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
WATCHED = 10  # seconds, of background work that is not timed to its end
RULE = {"id": "my.rule", "stage": "component", "match": "@LCP > @VP", "do": ["make it adv"]}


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
    bench.report("window: next sentence during that run, median", found["next running"], "ms", "50")
    bench.report("window: longest stall after Apply in the rule form", found["stall applying"], "ms", "100")
    bench.report("window: longest stall while search hits come in", found["stall searching"], "ms", "100")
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

    def wait_until(condition, after=lambda: None, at_most=float("inf")) -> float:
        """The longest gap between two ticks of a 5 ms timer, in milliseconds, from the start of `after`."""
        loop, timer, ticks = QEventLoop(), QTimer(interval=5), [time.perf_counter()]

        def tick() -> None:
            ticks.append(time.perf_counter())
            if condition() or ticks[-1] - ticks[0] > at_most:
                loop.quit()

        after()
        timer.setTimerType(Qt.TimerType.PreciseTimer)
        timer.timeout.connect(tick)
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

    def is_idle() -> bool:
        return not (window.jobs.busy or window.runs.busy)

    wait_until(lambda: window.panes["ccg"].canvas.model is not None)
    application.processEvents()
    found = {"first": time.time() - started}
    if mode == "all":
        found["stall reading"] = wait_until(lambda: not window.workspace.loading)
        found["read"] = time.time() - started
        found["stall reading"] = max(found["stall reading"], wait_until(is_idle, at_most=WATCHED))
        window.jobs.cancel_all()
        times = next_sentence(STEPS)
        found["next"], found["next95"] = statistics.median(times), times[int(0.95 * STEPS)]
        start = time.perf_counter()
        window.runs.request("stb")
        found["stall running"] = wait_until(
            lambda: window.jobs.latest is None or window.jobs.latest.counts[0] > 200
        )
        window.selection.open(0)
        found["next running"] = statistics.median(next_sentence(STEPS))
        found["stall running"] = max(
            found["stall running"], wait_until(lambda: window.runs.is_current("stb"))
        )
        found["run"] = time.perf_counter() - start
        form = window.drawer.show_panel("form")
        form.propose(RULE, "stb")
        wait_until(is_idle, at_most=1)
        found["stall applying"] = wait_until(is_idle, form.apply_button.click, WATCHED)
        assert RULE["id"] in window.rules.rule_set("stb").by_id
        window.jobs.cancel_all()
        search = window.drawer.show_panel("search")
        wait_until(lambda: True)
        found["stall searching"] = wait_until(is_idle, lambda: search.search("NP"), 2 * WATCHED)
        found["megabytes"] = _peak_megabytes()
    window.hand_over()
    return found


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        return 0.0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    print(json.dumps(_session(sys.argv[1], float(sys.argv[2]), sys.argv[3:])))
