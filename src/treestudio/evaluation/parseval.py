"""PARSEVAL on bracketed trees as evalb counts it, and the head scores of CIPS-ParsEval-2009.

Tags, wrappers, empty categories and function tags are not brackets. Spans count characters, which gives
evalb's figures where both sides segment alike, and still gives figures where they do not.
"""

from collections import defaultdict
from typing import Any, NamedTuple

from treestudio.evaluation.brackets import (
    Bracket,
    Comparison,
    Counts,
    compare_brackets,
    report_by_size,
    total,
    width,
)
from treestudio.query import HeadFinder
from treestudio.trees import EMPTY, Tree, parse_label
from treestudio.trees.tagsets import tag_set

SHORT_SENTENCE = 40
_HEADS = HeadFinder()

Span = tuple[int, int]


class TreePair(NamedTuple):
    """`partial_heads` of the matched brackets share a head word; `complete_heads` share them all."""

    brackets: Comparison
    partial_heads: int
    complete_heads: int
    crossing: int
    tags: Counts
    words: Counts

    @property
    def f1(self) -> float:
        return self.brackets.f1


class _Analysis:
    def __init__(self, tree: Tree, kind: str, ignored: set[Span]) -> None:
        self.brackets: list[Bracket] = []
        self.tags: list[Bracket] = []
        self.heads: dict[int, frozenset[Span]] = {}
        self._kind, self._ignored = kind, ignored
        self._read = self._kept = self._nodes = 0
        self._visit(tree)

    def _visit(self, node: Tree) -> frozenset[Span]:
        """Collects the node's brackets, and gives its head words."""
        number, start, label = self._nodes, self._kept, parse_label(node.label)
        self._nodes += 1
        if node.is_tag:
            self._nodes += 1
            size = 0 if node.label == EMPTY else width(node.children[0].label)
            self._read += size
            if not size or (self._read - size, self._read) in self._ignored:
                return frozenset()
            self._kept += size
            self.tags.append(Bracket(label.category, start, self._kept, number))
            return frozenset({(start, self._kept)})
        below = [self._visit(child) for child in node.children]
        if self._kept == start:
            return frozenset()
        positions = [n for n in label.indices if n < len(below)] if self._kind == "tct" else []
        if not positions and (head := _HEADS.head(node)):
            positions = [head.position]
        self.brackets.append(Bracket(label.category, start, self._kept, number))
        self.heads[number] = frozenset().union(*(below[n] for n in positions))
        return self.heads[number]


def _punctuation(tree: Tree, kind: str) -> set[Span]:
    spans, end = set(), 0
    for token in tree.tokens():
        start, end = end, end + width(token.children[0].label)
        if tag_set(kind).is_punctuation(token.label):
            spans.add((start, end))
    return spans


def compare_trees(gold: Tree, test: Tree, kind: str = "ctb", punctuation: bool = True) -> TreePair:
    """Without `punctuation`, the words that gold tags as such are first taken out of both trees."""
    ignored = set() if punctuation else _punctuation(gold, kind)
    ours, theirs = _Analysis(gold, kind, ignored), _Analysis(test, kind, ignored)
    brackets = compare_brackets(ours.brackets, theirs.brackets)
    heads = [(ours.heads[g.node], theirs.heads[t.node]) for g, t in brackets.matched]
    crossing = sum(
        any(g.start < t.start < g.end < t.end or t.start < g.start < t.end < g.end for g in brackets.missing)
        for t in brackets.extra
    )
    same_words = len({tag[1:3] for tag in ours.tags} & {tag[1:3] for tag in theirs.tags})
    return TreePair(
        brackets,
        sum(g == t or bool(g & t) for g, t in heads),
        sum(g == t for g, t in heads),
        crossing,
        compare_brackets(ours.tags, theirs.tags).counts,
        Counts(same_words, len(ours.tags), len(theirs.tags)),
    )


class TreeScores:
    """Scores over a corpus: brackets are summed, sentences are not averaged."""

    def __init__(self) -> None:
        self.sentences = self.exact = self.crossing = self.without_crossing = 0
        self.labels: defaultdict[str, Counts] = defaultdict(Counts)
        self.partial_heads, self.complete_heads = Counts(), Counts()
        self.short, self.tags, self.words = Counts(), Counts(), Counts()

    def add(self, pair: TreePair) -> None:
        counts = pair.brackets.counts
        self.sentences += 1
        self.exact += counts.matched == counts.gold == counts.test
        self.crossing += pair.crossing
        self.without_crossing += not pair.crossing
        pair.brackets.count_into(self.labels)
        self.partial_heads.add(Counts(pair.partial_heads, counts.gold, counts.test))
        self.complete_heads.add(Counts(pair.complete_heads, counts.gold, counts.test))
        self.tags.add(pair.tags)
        self.words.add(pair.words)
        if pair.words.gold <= SHORT_SENTENCE:
            self.short.add(counts)

    @property
    def overall(self) -> Counts:
        return total(self.labels.values())

    def report(self) -> dict[str, Any]:
        sentences = max(self.sentences, 1)
        return self.overall.report() | {
            "sentences": self.sentences,
            "exact_match": round(100 * self.exact / sentences, 2),
            "average_crossing": round(self.crossing / sentences, 2),
            "no_crossing": round(100 * self.without_crossing / sentences, 2),
            "tagging_accuracy": round(self.tags.recall, 2),
            "words": self.words.report(),
            "up_to_40_words": self.short.report(),
            "heads": {
                "without": self.overall.report(),
                "partial": self.partial_heads.report(),
                "complete": self.complete_heads.report(),
            },
            "labels": report_by_size(self.labels),
        }
