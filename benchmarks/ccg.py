"""CCG conversion: the effect of verb frames, and where the time goes.

Frames are judged on the bundled trees that have empty categories. The derivation from a tree's traces is
the reference; the one from the same tree with its empty categories stripped is scored against it.
"""

from benchmarks.harness import Bench
from treestudio.ccg import VerbFrames, build, convert, without_frames
from treestudio.evaluation.ccg import CcgScores, compare_derivations
from treestudio.formats import read_records
from treestudio.paths import SAMPLE_TRAINING, SAMPLE_TREES
from treestudio.rules import apply_rules, load_rules


def run(bench: Bench) -> None:
    rules = load_rules("ccg")
    trees = [record.parse() for record in read_records([SAMPLE_TREES, SAMPLE_TRAINING])]
    stripped = [tree.without_empties().numbered() for tree in trees]
    frames = VerbFrames()
    for tree in stripped:
        frames.count(tree, rules)
    variants = {
        "off": without_frames(rules),
        "counted only": frames.applied_to(without_frames(rules)),
        "counted and bundled": frames.applied_to(rules),
    }
    for name, variant in variants.items():
        every, with_trace = CcgScores(), CcgScores()
        for tree, bare in zip(trees, stripped, strict=True):
            pair = compare_derivations(convert(tree, rules).output, convert(bare, variant).output)
            every.add(pair)
            if any(node.label.startswith("*T*") for node in tree.nodes()):
                with_trace.add(pair)
        for part, scores in (("all", every), ("with *T*", with_trace)):
            found = scores.report()
            figures = [found[key] for key in ("precision", "recall", "f1", "category_accuracy")]
            figures += [found["dependencies"]["f1"], found["sentence_accuracy"]]
            title = (
                f"frames {name}, {scores.sentences} sentences ({part}): P R F1 categories dependencies whole"
            )
            bench.report(title, " ".join(f"{figure:.2f}" for figure in figures))

    real = [record.parse() for record in read_records(bench.corpus(1000))]
    runs = [apply_rules(tree, rules) for tree in real]
    bench.report("matching, a tree", bench.time(lambda: all(apply_rules(t, rules) for t in real)), "ms")
    bench.report("building, a tree", bench.time(lambda: all(map(build, runs))), "ms")
