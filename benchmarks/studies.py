"""The two papers' experiments on real trees, on documents that were not trained on.

The documents are dealt in turn into four folds. Each is marked with statistics from the other three.
Features, word classes, examples and settings were chosen on folds 0 and 1; folds 2 and 3 are held out.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from benchmarks.harness import Bench
from treestudio.analysis.corpus import bundled
from treestudio.analysis.spr import acquire, experiments, slips, table
from treestudio.analysis.spr.grammar import read_grammar
from treestudio.analysis.spr.structures import Side, branching, instances
from treestudio.analysis.text import tokens_of
from treestudio.analysis.topics.marker import Marker
from treestudio.analysis.topics.reference import read_marks
from treestudio.analysis.topics.scheme import load_scheme
from treestudio.analysis.topics.study import Accuracy
from treestudio.formats import read_records
from treestudio.trees import Tree

FOLDS, TUNING, HELD_OUT = 4, (0, 1), (2, 3)
_DOCUMENT = re.compile(r"#\s*file:\s*([^,\s]+)")

Folds = list[list[Tree]]


def read_folds(folder: Path) -> Folds:
    """A document is a file, or the trees after comments such as `# file: 0001,0`."""
    documents: dict[tuple[str, str], list[Tree]] = {}
    lines: dict[str, list[str]] = {}
    for record in read_records(folder):
        if record.file not in lines:
            lines[record.file] = Path(record.file).read_text("utf-8", "replace").split("\n")
        named = _DOCUMENT.match(lines[record.file][record.line - 2])
        documents.setdefault((record.file, named[1] if named else ""), []).append(record.parse())
    names = sorted(documents)
    return [[tree for name in names[fold::FOLDS] for tree in documents[name]] for fold in range(FOLDS)]


def joined(folds: Folds, numbers: Iterable[int]) -> list[Tree]:
    return [tree for number in numbers for tree in folds[number]]


def others(folds: Folds, fold: int) -> list[Tree]:
    return joined(folds, (number for number in range(FOLDS) if number != fold))


def topics(bench: Bench, folds: Folds) -> None:
    scheme = load_scheme("ctb")
    for method in ("words", "paper"):
        sample = Marker(bundled("ctb").trees, scheme, method)
        trials = {name: Accuracy() for name in ("held out", "tuning", "all folds", "held out, sample alone")}
        for fold, trees in enumerate(folds):
            marker = Marker(others(folds, fold), scheme, method)
            for reference in (read_marks(tree, scheme) for tree in trees):
                trials["held out" if fold in HELD_OUT else "tuning"].add(0, marker, *reference)
                trials["all folds"].add(0, marker, *reference)
                if fold in HELD_OUT:
                    trials["held out, sample alone"].add(0, sample, *reference)
        for name, accuracy in trials.items():
            targets = ("≥ 90", "≥ 92", "") if (method, name) == ("words", "held out") else ("", "", "")
            for measure, target in zip(Accuracy.MEASURES, targets, strict=True):
                title = f"topics, {method}, {name} ({accuracy.clauses} quasi-clauses): {measure}"
                bench.report(title, accuracy.percent(measure), "%", target)


def recall(bench: Bench, folds: Folds) -> None:
    trees = joined(folds, HELD_OUT)
    reference, text = table.from_trees(trees), [tokens_of(tree) for tree in trees]
    bench.report("spr, growth from trees", " ".join(map(str, experiments.growth(reference))))
    grammars = {"other documents": joined(folds, TUNING), "the same sentences": trees}
    if bench.full:
        grammars["the bundled sample"] = bundled("ctb").trees
    for name, treebank in grammars.items():
        grammar = acquire.refine(read_grammar(treebank), text)
        for estimate in ("exact", "product") if bench.full and name == "other documents" else ("exact",):
            acquired = acquire.from_text(text, grammar, iterations=0, estimate=estimate)
            title = f"spr, {estimate}, {len(trees)} sentences, grammar from {name} ({len(treebank)})"
            for band in experiments.recall(reference, acquired.table):
                figures = f"{band.recall:.2f} of {band.size}; {band.recall_at_all:.2f} with μ = 0"
                bench.report(f"{title}: {band.name}", figures, target=f"the paper: {band.paper:.2f}")
            kept = acquired.table.relations()
            attested = sum(relation.structure in reference.candidates for relation in kept)
            bench.report(f"{title}: kept, and also in the trees", f"{len(kept)}, {attested}")
            bench.report(f"{title}: in fragments", len(acquired.fragmented))
            frequent = table.select(reference.relations())[:100]
            pairs = [(x, y) for x in frequent if (y := acquired.table.candidates.get(x.structure))]
            error = sum(abs(x.left / x.total - y.left / y.total) for x, y in pairs) / len(pairs)
            bench.report(f"{title}: mean error of LP in the top 100", round(error, 3))


def regrouped(tree: Tree) -> Tree | None:
    """A slip: the first A [B C] in a copy of the tree becomes [A B] C."""
    tree = tree.copy()
    for instance in instances(branching(tree)):
        if instance.tight and instance.side is Side.RIGHT and len(instance.structure.labels) == 3:
            inner = next(node for node in tree.nodes() if node.id == instance.phrase.id)
            if len(inner.children) == len(inner.parent.children) == 2:
                (first, _), (middle, last) = inner.parent.children, inner.children
                inner.parent.children = [Tree(inner.label, [first, middle]), last]
                return tree.copy().numbered()
    return None


def slip_check(bench: Bench, folds: Folds) -> None:
    trees = joined(folds, range(FOLDS))
    preferences = slips.strong_preferences(table.from_trees(trees))
    clean = [tree for tree in trees if not slips.check(tree, preferences)]
    bench.report("slips: real sentences flagged", round(100 - 100 * len(clean) / len(trees), 1), "%")
    spoilt = [slip for tree in clean if (slip := regrouped(tree))]
    caught = sum(bool(slips.check(tree, preferences)) for tree in spoilt)
    bench.report(f"slips: of {len(spoilt)} planted, caught", round(100 * caught / len(spoilt), 1), "%")


def speed(bench: Bench) -> None:
    for command in (("spr",), ("topics", "--ratios")):
        for size in (bench.size // 4, bench.size):
            measured = bench.command(*command, bench.corpus(size))
            ratio = measured.seconds / bench.baseline(size).seconds
            bench.report(f"{command[0]} on {size} trees", round(ratio, 1), "× baseline", "linear")
        bench.report(f"{command[0]} on {bench.size} trees: memory", round(measured.megabytes), "MB")


def run(bench: Bench) -> None:
    folds = read_folds(bench.data / "ctb")
    topics(bench, folds)
    slip_check(bench, folds)
    recall(bench, folds)
    speed(bench)
