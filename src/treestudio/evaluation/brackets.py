"""Labelled spans, and how two sets of them agree."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple


class Bracket(NamedTuple):
    """`start` and `end` count characters, less spaces. `node` is the id of the element or phrase."""

    label: str
    start: int
    end: int
    node: int


class Difference(NamedTuple):
    kind: Literal["missing", "extra", "mislabelled"]
    gold: Bracket | None
    test: Bracket | None


@dataclass(slots=True)
class Counts:
    """Scores are in percent. Where neither side has a bracket there is nothing wrong, so they are 100."""

    matched: int = 0
    gold: int = 0
    test: int = 0

    def add(self, other: Counts, weight: int = 1) -> None:
        self.matched += weight * other.matched
        self.gold += weight * other.gold
        self.test += weight * other.test

    @property
    def precision(self) -> float:
        return 100 * self.matched / self.test if self.test else 0.0 if self.gold else 100.0

    @property
    def recall(self) -> float:
        return 100 * self.matched / self.gold if self.gold else 0.0 if self.test else 100.0

    @property
    def f1(self) -> float:
        return 200 * self.matched / (self.gold + self.test) if self.gold or self.test else 100.0

    def report(self) -> dict[str, Any]:
        scores = {"precision": self.precision, "recall": self.recall, "f1": self.f1}
        counts = {"matched": self.matched, "gold": self.gold, "test": self.test}
        return {name: round(score, 2) for name, score in scores.items()} | counts


def total(counts: Iterable[Counts]) -> Counts:
    result = Counts()
    for part in counts:
        result.add(part)
    return result


def report_by_size(labels: Mapping[str, Counts]) -> dict[str, Any]:
    """Each label's scores, the commonest in gold first."""
    ordered = sorted(labels, key=lambda label: (-labels[label].gold, label))
    return {label: labels[label].report() for label in ordered}


class Comparison(NamedTuple):
    """One sentence: the (gold, test) brackets that agree, and those that only one side has."""

    matched: list[tuple[Bracket, Bracket]]
    missing: list[Bracket]
    extra: list[Bracket]

    @property
    def counts(self) -> Counts:
        matched = len(self.matched)
        return Counts(matched, matched + len(self.missing), matched + len(self.extra))

    @property
    def f1(self) -> float:
        return self.counts.f1

    def differences(self) -> list[Difference]:
        """Left to right. A missing and an extra bracket over one span are one mislabelled bracket."""
        same_span, missing, extra = _match(self.missing, self.extra, slice(1, 3))
        found = [(gold, Difference("mislabelled", gold, test)) for gold, test in same_span]
        found += [(gold, Difference("missing", gold, None)) for gold in missing]
        found += [(test, Difference("extra", None, test)) for test in extra]
        found.sort(key=lambda item: (item[0].start, -item[0].end))
        return [difference for _, difference in found]

    def count_into(self, labels: Mapping[str, Counts]) -> None:
        for gold, _ in self.matched:
            labels[gold.label].add(Counts(1, 1, 1))
        for gold in self.missing:
            labels[gold.label].gold += 1
        for test in self.extra:
            labels[test.label].test += 1


def compare_brackets(gold: Sequence[Bracket], test: Sequence[Bracket]) -> Comparison:
    """A bracket that occurs twice must be matched twice."""
    return _match(gold, test, slice(3))


def _match(gold: Sequence[Bracket], test: Sequence[Bracket], key: slice) -> Comparison:
    waiting: defaultdict[object, deque[Bracket]] = defaultdict(deque)
    for bracket in test:
        waiting[bracket[key]].append(bracket)
    result = Comparison([], [], [])
    for bracket in gold:
        if partners := waiting.get(bracket[key]):
            result.matched.append((bracket, partners.popleft()))
        else:
            result.missing.append(bracket)
    result.extra.extend(bracket for partners in waiting.values() for bracket in partners)
    return result


def width(word: str) -> int:
    return len(word) if word.isalnum() else len("".join(word.split()))
