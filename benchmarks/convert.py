"""`treestudio convert` as a whole process: speed against the baseline, linearity and memory."""

from benchmarks.harness import Bench
from treestudio.formats.document import Document
from treestudio.pipeline.workers import MOST_BY_DEFAULT

TARGETS = {"stb": "at most 3, aim 1", "ccg": "at most 5, aim 2"}


def run(bench: Bench) -> None:
    corpus, baseline = bench.corpus(), bench.baseline().seconds
    bench.report(f"baseline: NLTK reads {bench.size:,} trees", baseline, "s")
    for name, target in TARGETS.items():
        seconds = bench.command("convert", corpus, "--to", name).seconds
        bench.report(f"convert --to {name}", seconds / baseline, "× baseline", target)
    one = bench.corpus(1)
    bench.report(
        "convert --to stb, one tree", bench.time(lambda: bench.command("convert", one, "--to", "stb")), "s"
    )

    large = 130_000 if bench.full else bench.size
    for name in TARGETS:
        small, big = (bench.command("convert", bench.corpus(n), "--to", name) for n in (large // 10, large))
        title = f"--to {name}, {large // 10:,} to {large:,} trees"
        bench.report(f"{title}: time grows", big.seconds / small.seconds, "times", "at most 10")
        bench.report(f"{title}: memory", f"{small.megabytes:.0f} to {big.megabytes:.0f}", "MB", "under 300")
    most = bench.command("convert", bench.corpus(13_000), "--to", "ccg", "--jobs", MOST_BY_DEFAULT)
    title = f"--to ccg, as on {MOST_BY_DEFAULT} or more cores: memory"
    bench.report(title, f"{most.megabytes:.0f}", "MB", "under 300")

    path = bench.corpus(large)
    first = bench.time(lambda: next(Document(path).records()).parse())
    bench.report(f"opening {large:,} trees for editing: first tree", first, "s")
    bench.report(
        f"opening {large:,} trees for editing: all found", bench.time(lambda: len(Document(path)), 1), "s"
    )
