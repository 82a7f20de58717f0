"""F1 of each STB rule set, on the human-annotated sentences and on the bundled samples."""

from collections.abc import Sequence
from pathlib import Path

from benchmarks.harness import Bench
from treestudio import stb
from treestudio.evaluation import StbScores, compare_sentences, pair_by_text
from treestudio.formats import read_records
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TCT_GOLD, SAMPLE_TREES
from treestudio.rules import load_rules


def score(rule_set: str, sources: Sequence[Path], gold_files: Sequence[Path]) -> StbScores:
    """Each distinct sentence counts once: one gold file repeats its sentences."""
    rules, scores = load_rules(rule_set), StbScores()
    gold = [record.parse() for record in read_records(gold_files)]
    output = [stb.convert(record.parse(), rules).output for record in read_records(sources)]
    for in_gold, in_output in pair_by_text([s.text() for s in gold], [s.text() for s in output]).pairs:
        scores.add(compare_sentences(gold[in_gold], output[in_output]))
    return scores


def run(bench: Bench) -> None:
    news = [bench.data / "pairs" / "news.mrg"], [bench.data / "pairs" / "gold"]
    others = [bench.data / "stb" / "model-labelled-ctb.mrg"], sorted((bench.data / "stb").glob("*.xml"))
    tests = {
        "human gold, news": news,
        "human gold, textbook and essay": others,
        "human gold, all": (news[0] + others[0], news[1] + others[1]),
        "model-labelled sample": ([SAMPLE_TREES], [SAMPLE_GOLD]),
    }
    cases = [(rule_set, name, files) for name, files in tests.items() for rule_set in ("paper", "default")]
    for rule_set, name, files in [
        *cases,
        ("tct", "model-labelled sample", ([SAMPLE_TCT], [SAMPLE_TCT_GOLD])),
    ]:
        scores = score(rule_set, *files)
        bench.report(f"{rule_set}: {name} ({scores.sentences} sentences)", scores.overall.f1, "F1")
