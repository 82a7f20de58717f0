"""Core predicates and the nominals before them, read off a tree."""

from collections.abc import Sequence

from treestudio.analysis.text import Span, tokens_of
from treestudio.analysis.topics.marks import QuasiClause, quasi_clauses, trimmed
from treestudio.analysis.topics.scheme import Scheme, Word
from treestudio.trees import Tree, parse_label

_INNER_SIZES = range(3, 40)  # words


def read_marks(tree: Tree, scheme: Scheme) -> tuple[list[Word], list[QuasiClause]]:
    words = scheme.words(tokens_of(tree))
    spoken = tree.without_empties()
    if spoken is None or not words:
        return words, []
    reader = _Reader(spoken, words, scheme)
    return words, [reader.read(*span) for span in quasi_clauses(words)]


def read_inner_marks(tree: Tree, scheme: Scheme) -> tuple[list[Word], list[QuasiClause]]:
    """The marks that the larger phrases within each quasi-clause would have if they stood alone."""
    words, spoken = scheme.words(tokens_of(tree)), tree.without_empties()
    if spoken is None or not words:
        return words, []
    reader, whole = _Reader(spoken, words, scheme), quasi_clauses(words)
    clause_at = [trimmed(words, *span) for span in whole for _ in range(*span)]
    spans: dict[Span, None] = {}
    for node in spoken.nodes():
        if node.parent and node.category in scheme.trees["inner"] and not node.is_tag:
            start, end = span = trimmed(words, *reader.spans[node])
            if (
                end - start in _INNER_SIZES
                and span != clause_at[start] == clause_at[end - 1]
                and (node.category in reader.ranks or node.parent.category in reader.ranks)
                and any("predicate" in word.classes for word in words[start:end])
            ):
                spans[span] = None
    return words, [reader.read(*span) for span in spans]


class _Reader:
    """Follows heads down from the smallest phrase that holds a quasi-clause, seeing only its words."""

    def __init__(self, tree: Tree, words: Sequence[Word], scheme: Scheme) -> None:
        self.tokens, self.spans, self.words, self.labels = tree.tokens(), tree.spans(), words, scheme.trees
        self.ranks = {label: rank for rank, row in enumerate(self.labels["clausal"], 1) for label in row}
        self.start = self.end = 0

    def read(self, start: int, end: int) -> QuasiClause:
        self.start, self.end = trimmed(self.words, start, end)
        if self.start == self.end:
            return QuasiClause(start, end)
        top = self.tokens[self.start]
        while top.parent and (self.spans[top][1] < self.end or len(top.parent.children) == 1):
            top = top.parent
        if top.parent and self._is_nominal(top) and not self._is_clausal(top):
            return QuasiClause(start, end, None, self._nominals([top]))
        path = self._path(top)
        if not path:
            return QuasiClause(start, end, None, self._nominals(self._parts(top)))
        # What 把 and 被 introduce is the object of a preposition to the paper, though a subject to CTB.
        before, governed = [], False
        for node in path[1:]:
            sisters = [x for x in self._visible(node.parent or node) if x.position < node.position]
            before += [] if governed else sisters
            governed |= any(self._has(x, "preposition") and not self._has(x, "subordinator") for x in sisters)
        return QuasiClause(start, end, self.spans[path[-1]][0], self._nominals(before))

    def _visible(self, node: Tree) -> list[Tree]:
        return [
            child
            for child in node.children
            if self.spans[child][0] < self.end and self.spans[child][1] > self.start
            if not self._has(child, "punctuation")
        ]

    def _has(self, node: Tree, word_class: str) -> bool:
        return node.is_tag and word_class in self.words[self.spans[node][0]].classes

    def _is(self, node: Tree, name: str) -> bool:
        label, listed = parse_label(node.label), self.labels[name]
        return label.category in listed or any("-" + tag in listed for tag in label.tags)

    def _is_clausal(self, node: Tree) -> bool:
        if node.is_tag:
            return self._has(node, "predicate")
        children = self._visible(node)
        if len(children) == 2 and self._has(children[0], "subordinator"):  # (PP (P 因为) (IP …))
            return self._is_clausal(children[1])
        return node.category in self.ranks and not any(self._is(child, "modifier") for child in children)

    def _head(self, node: Tree) -> Tree | None:
        children = self._visible(node)
        named = parse_label(node.label).indices if self.labels["heads_in_labels"] else ()
        if heads := [child for child in children if child.position in named]:
            return heads[0]
        if self._is(node, "last_headed") and node.children[-1] in children:
            return node.children[-1]
        clausal = [child for child in children if self._is_clausal(child)]
        if self._is(node, "last_headed"):
            clausal.reverse()

        def rank(child: Tree) -> tuple[bool, int]:
            known = child.is_tag or child.category in self.ranks
            return not known or self._is(child, "dependent"), self.ranks.get(child.category, 0)

        return min(clausal, key=rank, default=None)

    def _path(self, node: Tree | None) -> list[Tree]:
        """From `node` down to its core predicate; empty if it has none."""
        path = []
        while node and self._is_clausal(node):
            path.append(node)
            if node.is_tag:
                return path
            node = self._head(node)
        return []

    def _parts(self, node: Tree) -> list[Tree]:
        """The immediate constituents of a quasi-clause that has no core."""
        parts = []
        for child in self._visible(node) if node.category in self.ranks and not node.is_tag else ():
            opened = not child.is_tag and self._is_clausal(child) and not self._is(child, "subject")
            parts += self._parts(child) if opened else [child]
        return parts or [node] * self._is_nominal(node)

    def _is_nominal(self, node: Tree) -> bool:
        if self._is(node, "never_nominal"):
            return False
        clause = node.parent if node.parent and self._is(node.parent, "subject_first") else None
        first = clause and node is not clause.children[-1] and clause.children[-1].category != clause.category
        last = self.words[min(self.spans[node][1], self.end) - 1]
        if self._is(node, "subject") or (first and "nominal" in last.classes):
            return True
        if last.classes & {"time", "place", "localizer"}:
            return False
        return self._has(node, "noun") or self._is(node, "nominal")

    def _nominals(self, nodes: Sequence[Tree]) -> tuple[Span, ...]:
        spans: list[Span] = []
        previous = None
        for node in filter(self._is_nominal, nodes):
            start, end = self.spans[node]
            start, end = trimmed(self.words, max(start, self.start), min(end, self.end))
            flat = previous and previous.is_tag and node.is_tag and previous.parent is node.parent
            if flat and not self.labels["heads_in_labels"] and spans[-1][1] == start:  # (FRAG (NN …) (NR …))
                start = spans.pop()[0]
            if start < end:
                spans.append((start, end))
                previous = node
        return tuple(spans)
