"""What differs between two runs on one corpus, and between two outputs for one sentence."""

from collections import Counter
from typing import NamedTuple

from treestudio.evaluation import Counts
from treestudio.workbench.corpus import CorpusRun
from treestudio.workbench.scoring import Score, error_keys
from treestudio.workbench.targets import Model, signature, spans


class Change(NamedTuple):
    """One sentence whose output differs. The scores are None where it has no gold, or no output."""

    sentence: int
    before: float | None
    after: float | None
    mended: int
    caused: int

    @property
    def gain(self) -> float:
        return 0.0 if self.before is None or self.after is None else self.after - self.before


class Changes(NamedTuple):
    """`labels` has each label's counts before and after, the greatest change of F1 first."""

    changed: list[Change]
    before: Counts | None
    after: Counts | None
    labels: dict[str, tuple[Counts, Counts]]

    @property
    def better(self) -> list[Change]:
        return [change for change in self.changed if change.gain > 0]

    @property
    def worse(self) -> list[Change]:
        return [change for change in self.changed if change.gain < 0]

    @property
    def gain(self) -> float:
        return self.after.f1 - self.before.f1 if self.before and self.after else 0.0


def compare_runs(old: CorpusRun, new: CorpusRun) -> Changes:
    """Both runs must be of the same sentences: bring the old one up to date with its own converter first."""
    changed = [
        change_of(number, before.score, after.score)
        for number, (before, after) in enumerate(zip(old.outcomes, new.outcomes, strict=True))
        if before.digest != after.digest
    ]
    labels = {
        label: (old.labels.get(label, Counts()), new.labels.get(label, Counts()))
        for label in old.labels | new.labels
    }
    ranked = sorted(labels.items(), key=lambda item: -abs(item[1][1].f1 - item[1][0].f1))
    return Changes(changed, old.overall, new.overall, dict(ranked))


def change_of(sentence: int, before: Score | None, after: Score | None) -> Change:
    if before is None or after is None:
        return Change(sentence, before.f1 if before else None, after.f1 if after else None, 0, 0)
    old, new = error_keys(before), error_keys(after)
    return Change(sentence, before.f1, after.f1, (old - new).total(), (new - old).total())


def differing_nodes(before: Model, after: Model) -> tuple[set[int], set[int]]:
    """The ids of the nodes that only the one output has, and of those that only the other has."""
    old, new = ([(signature(node), span) for node, span in spans(root).items()] for root in (before, after))

    def only(own: list[tuple[str, tuple[int, int]]], other: list[tuple[str, tuple[int, int]]]) -> set[int]:
        partners = Counter(other)
        alone = set()
        for number, key in enumerate(own):
            partners[key] -= 1
            if partners[key] < 0:
                alone.add(number)
        return alone

    return only(old, new), only(new, old)
