"""Structures with their left and right frequencies, and the sentences that they come from."""

from __future__ import annotations

from array import array
from collections.abc import Collection, Iterable, Sequence
from typing import Any, Literal

from treestudio.analysis.spr.structures import Labels, Side, Structure, branching, instances
from treestudio.analysis.text import Progress, no_progress
from treestudio.trees import Tree

Order = Literal["frequency", "ambiguity"]

SAMPLES = 11  # the growth curve deals the sentences into as many samples as the paper's does
COLUMNS = ("structure", "overlap", "left", "right", "left_probability", "right_probability", "tight", "loose")


class Relation:
    """One structure's LF and RF: whole numbers from trees, expected frequencies from text."""

    __slots__ = ("_places", "_weights", "left", "right", "structure", "tight")

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.left: float = 0
        self.right: float = 0
        self.tight: float = 0
        self._places = array("I")  # sentence * 4 + tight * 2 + side: a treebank has millions of instances
        self._weights = array("f")

    def add(self, sentence: int, side: Side, weight: float, tight: float) -> None:
        if side is Side.LEFT:
            self.left += weight
        else:
            self.right += weight
        self.tight += tight
        self._places.append(sentence * 4 + (2 * tight > weight) * 2 + side)
        self._weights.append(weight)

    @property
    def total(self) -> float:
        return self.left + self.right

    @property
    def ambiguity(self) -> float:
        """1 when both sides are equally frequent, 0 when only one occurs."""
        return 2 * min(self.left, self.right) / self.total

    def frequency(self, side: Side) -> float:
        return self.left if side is Side.LEFT else self.right

    def sentences(self, *sides: Side, tight: bool | None = None) -> dict[int, float]:
        """The frequency in each sentence that has an instance on one of `sides`, in corpus order."""
        found: dict[int, float] = {}
        for place, weight in zip(self._places, self._weights, strict=True):
            if place % 2 in sides and tight in (None, bool(place & 2)):
                found[place // 4] = found.get(place // 4, 0) + weight
        return found

    def figures(self) -> list[float]:
        """LF, RF, LP and RP, and how many instances are tight and loose."""
        left, right, total = self.left, self.right, self.total
        return [
            round(x, 4)
            for x in (left, right, left / total, right / total, self.tight, abs(total - self.tight))
        ]

    def to_json(self) -> dict[str, Any]:
        values = (list(self.structure.labels), self.structure.overlap, *self.figures())
        return dict(zip(COLUMNS, values, strict=True))


class Table:
    """Every candidate structure of a corpus. `relations` picks the ones that the paper keeps."""

    def __init__(self, sentences: int, threshold: float = 0) -> None:
        self.sentences = sentences
        self.threshold = threshold  # μ
        self.candidates: dict[Structure, Relation] = {}
        self.rules: dict[Labels, int] = {}  # each right-hand side, and the first sample that has it

    def add(self, structure: Structure, sentence: int, side: Side, weight: float, tight: float) -> None:
        relation = self.candidates.get(structure)
        if relation is None:
            relation = self.candidates[structure] = Relation(structure)
        relation.add(sentence, side, weight, tight)

    def relations(self, unlicensed: bool = False, threshold: float | None = None) -> list[Relation]:
        least = self.threshold if threshold is None else threshold
        return [
            relation
            for structure, relation in self.candidates.items()
            if relation.total >= least and (unlicensed or structure.licensed_by(self.rules))
        ]


def from_trees(trees: Sequence[Tree | None], progress: Progress = no_progress) -> Table:
    """The paper's table A. Each tree is read once; None stands for one that could not be read."""
    table = Table(len(trees))
    for number, tree in enumerate(trees):
        progress(number, len(trees))
        if tree is None:
            continue
        phrases = branching(tree)
        for labels in phrases.values():
            table.rules[labels] = min(number % SAMPLES, table.rules.get(labels, SAMPLES))
        for instance in instances(phrases):
            table.add(instance.structure, number, instance.side, 1, int(instance.tight))
    return table


def select(
    relations: Iterable[Relation], order: Order = "frequency", labels: Collection[str] = ()
) -> list[Relation]:
    """The relations that have all of `labels`, in order. `^v` asks for `v` as the overlap.

    The most ambiguous relation is the one whose rarer side is most frequent, which is how often always
    choosing the commoner side would be wrong. By proportion alone, 1 against 1 would head the list.
    """

    def wanted(structure: Structure) -> bool:
        overlap = "^" + structure.labels[structure.overlap]
        return all(label == overlap or label in structure.labels for label in labels)

    def rank(relation: Relation) -> tuple[float, float, Structure]:
        if order == "ambiguity":
            return -min(relation.left, relation.right), -relation.ambiguity, relation.structure
        return -relation.total, -relation.ambiguity, relation.structure

    return sorted((relation for relation in relations if wanted(relation.structure)), key=rank)


def rows(relations: Iterable[Relation]) -> list[Sequence[object]]:
    """A heading and one row a relation, for CSV."""
    body = ((item.to_json() | {"structure": " ".join(item.structure.labels)}) for item in relations)
    return [COLUMNS, *(list(row.values()) for row in body)]
