"""Question patterns: the cuts that recur among a treebank's questions (Guo, Xing, Li and Li, section 1.3).

A cut is a row of nodes that covers the sentence once, such as NP + VV + 哪儿 + PU. The part of the
tree above it is a fragment, and so is what hangs from each of its nodes.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from math import log
from typing import Literal, NamedTuple

from treestudio.parsing.engine import Pin, Token
from treestudio.parsing.facts import facts
from treestudio.trees import Tree

QUESTION_WEIGHT, WORD_WEIGHT = 25, 20  # α and β
LEAST_QUESTIONS = 2  # that a cut must cover to be a pattern
LONGEST_CUT = 7
MOST_CUTS = 150  # of one node; the shortest are kept
LEAST_CHANCE = 0.05  # of a phrase that a pattern asks for

Position = Literal["first", "middle", "last"]


class CutNode(NamedTuple):
    label: str
    depth: int
    is_phrase: bool = False
    word: str = ""


class Cut(NamedTuple):
    nodes: tuple[CutNode, ...]
    above: tuple[Pin, ...] = ()  # the phrases over the cut, with spans counted in its nodes

    def __str__(self) -> str:
        return " + ".join(node.word or node.label for node in self.nodes)


def question_position(words: Sequence[str]) -> Position | None:
    """Where the first question word stands, or None if this is no question."""
    known = facts()
    spoken = [word for word in words if any(character.isalnum() for character in word)]
    ending = {word[-1] for word in words[-2:]}
    if ending & known.sentence_ends and not ending & known.question_marks:
        return None
    for place, word in enumerate(spoken):
        if word in known.question_words:
            return "first" if place == 0 else "last" if place == len(spoken) - 1 else "middle"
    return None


def cuts(node: Tree, depth: int = 1) -> list[Cut]:
    """The short cuts of a tree that spell out its question words."""
    asks = not facts().question_words.isdisjoint(node.words())
    found = [] if asks else [Cut((CutNode(node.label, depth, not node.is_tag),))]
    if node.is_tag:
        return [*found, Cut((CutNode(node.label, depth + 1, word=node.children[0].label),))]
    rows = [Cut(())]
    for child in node.children:
        below = cuts(child, depth + 1)
        rows = [_beside(a, b) for a in rows for b in below if len(a.nodes) + len(b.nodes) <= LONGEST_CUT]
        rows = sorted(rows, key=lambda cut: len(cut.nodes))[:MOST_CUTS]
    return found + [Cut(row.nodes, (Pin(0, len(row.nodes), node.label), *row.above)) for row in rows]


def _beside(left: Cut, right: Cut) -> Cut:
    shift = len(left.nodes)
    moved = (Pin(start + shift, end + shift, label) for start, end, label in right.above)
    return Cut(left.nodes + right.nodes, (*left.above, *moved))


def weight(cut: Cut, frequency: int) -> float:
    """Q(c) = log f × Σ (depth + α·question word + β·word)."""
    asking = facts().question_words
    return log(frequency) * sum(
        node.depth + QUESTION_WEIGHT * (node.word in asking) + WORD_WEIGHT * bool(node.word)
        for node in cut.nodes
    )


def patterns(questions: Iterable[Tree]) -> list[Cut]:
    """Heaviest first."""
    counts = Counter(cut for tree in questions for cut in cuts(tree))
    recurring = [cut for cut, count in counts.items() if count >= LEAST_QUESTIONS]
    return sorted(recurring, key=lambda cut: -weight(cut, counts[cut]))


def matches(
    known: Iterable[Cut], tokens: Sequence[Token], chance: Callable[[Pin], float]
) -> Iterator[tuple[Cut, list[Pin]]]:
    """Each pattern that fits, with its brackets. `chance` says how well fragments can fill a phrase."""
    words = {"", *(token.word for token in tokens)}
    for cut in known:
        if all(node.word in words for node in cut.nodes) and (edges := _aligned(cut, tokens, chance)):
            own = (
                Pin(place, place + 1, node.label) for place, node in enumerate(cut.nodes) if node.is_phrase
            )
            yield cut, [Pin(edges[start], edges[end], label) for start, end, label in (*cut.above, *own)]


def _aligned(cut: Cut, tokens: Sequence[Token], chance: Callable[[Pin], float]) -> list[int]:
    """Where each node of the cut begins, and the last ends; empty if it does not fit."""
    ways = {0: (1.0, [0])}
    for node in cut.nodes:
        longer: dict[int, tuple[float, list[int]]] = {}
        for start, (score, edges) in ways.items():
            for end in range(start + 1, len(tokens) + 1):
                if node.is_phrase:
                    fit = chance(Pin(start, end, node.label))
                else:
                    word, tag = tokens[start]
                    fit = end == start + 1 and tag == node.label and node.word in ("", word)
                if fit >= LEAST_CHANCE:
                    longer[end] = max(longer.get(end, (0.0, [])), (score * fit, [*edges, end]))
        ways = longer
    return ways[len(tokens)][1] if len(tokens) in ways else []
