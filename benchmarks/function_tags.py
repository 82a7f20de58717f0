"""How well function tags and empty categories come back on trees that were stripped of them."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path

from benchmarks.harness import Bench
from treestudio.evaluation import StbScores, compare_sentences
from treestudio.formats import read_records
from treestudio.paths import SAMPLE_TRAINING, SAMPLE_TREES
from treestudio.pipeline import Converter
from treestudio.restoration import stripped
from treestudio.trees import EMPTY, Tree, parse_label, parse_tree

Item = tuple[object, ...]  # the name that it is scored under, then where it stands
Pairs = list[tuple[Tree, Tree]]
RARE = 15


def run(bench: Bench) -> None:
    converter = Converter()

    def restored(trees: Iterable[Tree], prepare: Callable[[Tree], Tree] = stripped) -> Pairs:
        return [(tree, converter.convert(prepare(tree), "tags").output) for tree in trees]

    documents = _documents(bench.data / "ctb" / "mixed-genres.mrg")
    tuning, held_out = ([tree for trees in documents[half::2] for tree in trees] for half in (0, 1))
    for name, pairs in (
        ("documents read for tuning", restored(tuning)),
        ("held out", restored(held_out)),
        ("held out, no X over X", restored(held_out, lambda tree: _collapsed(stripped(tree)).numbered())),
    ):
        bench.report(f"{name} ({len(pairs)} trees): tags", _scores(pairs, _tags)["all"][0], "F1")
        bench.report(f"{name}: STB agreement", _agreement(pairs, converter), "F1", "96")
    bare = [(tree, stripped(tree)) for tree in held_out]
    bench.report("held out, not restored: STB agreement", _agreement(bare, Converter(restore=False)), "F1")
    for tag, (f1, count) in _scores(restored(held_out), _tags).items():
        if count >= RARE:
            bench.report(f"held out: {tag} ({count})", f1, "F1")

    own = restored(record.parse() for record in read_records([SAMPLE_TREES, SAMPLE_TRAINING]))
    for empty, (f1, count) in _scores(own, _empties).items():
        bench.report(f"model-labelled samples: {empty} ({count})", f1, "F1")


def _documents(path: Path) -> list[list[Tree]]:
    """Each tree follows a comment `# file: DOCUMENT,SENTENCE`."""
    documents: dict[str, list[Tree]] = {}
    for name, text in re.findall(r"^# file: ([^,\n]*).*\n(.+)", path.read_text("utf-8"), re.MULTILINE):
        documents.setdefault(name, []).append(parse_tree(text))
    return list(documents.values())


def _collapsed(tree: Tree) -> Tree:
    """As from a parser that was trained with (CP (CP …)) reduced to (CP …)."""
    if len(tree.children) == 1 and not tree.is_tag and tree.children[0].label == tree.label:
        return _collapsed(tree.children[0])
    return Tree(tree.label, [_collapsed(child) for child in tree.children])


def _tags(tree: Tree) -> set[Item]:
    return {
        (tag, node.category, start, end)
        for node, (start, end) in tree.spans().items()
        if start < end and node.children and not node.is_tag
        for tag in parse_label(node.label).tags
    }


def _empties(tree: Tree) -> set[Item]:
    return {
        (parse_label(node.children[0].label).category, start)
        for node, (start, _) in tree.spans().items()
        if node.label == EMPTY
    }


def _scores(pairs: Pairs, items: Callable[[Tree], set[Item]]) -> dict[object, tuple[float, int]]:
    """F1 and the gold count for each name and for "all", the most frequent first."""
    gold, test, matched = Counter[object](), Counter[object](), Counter[object]()
    for full, restored in pairs:
        wanted, found = items(full), items(restored)
        for counter, some in ((gold, wanted), (test, found), (matched, wanted & found)):
            counter.update(item[0] for item in some)
            counter["all"] += len(some)
    return {name: (200 * matched[name] / (count + test[name]), count) for name, count in gold.most_common()}


def _agreement(pairs: Pairs, converter: Converter) -> float:
    scores = StbScores()
    for full, restored in pairs:
        scores.add(compare_sentences(converter.to_stb(full).output, converter.to_stb(restored).output))
    return scores.overall.f1
