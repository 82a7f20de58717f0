"""The paper's experiments: recall by frequency band (its table 1) and growth (its figure 2)."""

from itertools import accumulate
from typing import Any, NamedTuple

from treestudio.analysis.spr.structures import Side
from treestudio.analysis.spr.table import SAMPLES, Relation, Table

# Each band's name, its bounds on TF, and the paper's recall with μ = 0.25 and with μ = 0.
_BANDS = (
    ("TF > 10", 10, float("inf"), 0.9847, 0.9975),
    ("1 < TF ≤ 10", 1, 10, 0.8591, 0.9660),
    ("TF ≤ 1", 0, 1, 0.6069, 0.8663),
    ("TF > 0", 0, float("inf"), 0.8361, 0.9373),
)


class Band(NamedTuple):
    name: str
    found: list[Relation]  # the trees' relations that the text gave too, above μ
    missed: list[Relation]
    found_at_all: int  # with μ = 0
    paper: float
    paper_at_all: float

    @property
    def size(self) -> int:
        return len(self.found) + len(self.missed)

    @property
    def recall(self) -> float | None:
        return len(self.found) / self.size if self.size else None

    @property
    def recall_at_all(self) -> float | None:
        return self.found_at_all / self.size if self.size else None

    def to_json(self) -> dict[str, Any]:
        return {
            "band": self.name,
            "structures": self.size,
            "found": len(self.found),
            "recall": self.recall and round(self.recall, 4),
            "paper_recall": self.paper,
            "recall_without_threshold": self.recall_at_all and round(self.recall_at_all, 4),
            "paper_recall_without_threshold": self.paper_at_all,
        }


def recall(trees: Table, text: Table) -> list[Band]:
    """How many of the relations in the trees were also acquired from their tags alone."""
    kept = {relation.structure for relation in text.relations()}
    reference, bands = trees.relations(), []
    for name, above, at_most, *paper in _BANDS:
        members = [relation for relation in reference if above < relation.total <= at_most]
        found = [relation for relation in members if relation.structure in kept]
        missed = [relation for relation in members if relation.structure not in kept]
        at_all = sum(relation.structure in text.candidates for relation in members)
        bands.append(Band(name, found, missed, at_all, *paper))
    return bands


def growth(table: Table) -> list[tuple[int, int]]:
    """Sentences read and relations known, as even samples of the corpus are added one by one."""
    new = [0] * SAMPLES
    for relation in table.relations():
        weights = [0.0] * SAMPLES
        for sentence, weight in relation.sentences(*Side).items():
            weights[sentence % SAMPLES] += weight
        enough = [total > 0 and total >= table.threshold for total in accumulate(weights)]
        first = enough.index(True) if enough[-1] else SAMPLES - 1
        new[max(first, *(table.rules[relation.structure.part(side)] for side in Side))] += 1
    sizes = (len(range(sample, table.sentences, SAMPLES)) for sample in range(SAMPLES))
    return list(dict.fromkeys(zip(accumulate(sizes), accumulate(new), strict=True)))
