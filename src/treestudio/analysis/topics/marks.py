"""Quasi-clauses, and the marks that each can have."""

from typing import NamedTuple

from treestudio.analysis.text import Span
from treestudio.analysis.topics.scheme import Words


class Candidate(NamedTuple):
    """A predicate that could be the core, with the three factors of the paper's formula (1)."""

    position: int
    frequencies: tuple[float, float, float]  # HF(V), HF(L2, L1, V), HF(V, R1, R2)
    probability: float | None = None  # with word features

    @property
    def score(self) -> float:
        return self.frequencies[0] * self.frequencies[1] * self.frequencies[2]


class QuasiClause(NamedTuple):
    """The words from one punctuation mark to the next. Positions count words from the sentence's start."""

    start: int
    end: int
    core: int | None = None
    nominals: tuple[Span, ...] = ()
    corrected: bool = False


def quasi_clauses(words: Words) -> list[Span]:
    """Cut after each delimiter and the marks that close with it, but not within a quoted phrase."""
    quoted, opened = set[int](), []
    for position, word in enumerate(words[:-1]):
        if "opening" in word.classes:
            opened.append(position)
        elif "closing" in word.classes and opened:
            start = opened.pop()
            # 贯彻“依靠科技，面向建设”的方针: the quotation is one word of its clause.
            if "de" in words[position + 1].classes:
                quoted.update(range(start, position))
    spans, start, position = [], 0, 0
    while position < len(words):
        cut = "delimiter" in words[position].classes and position not in quoted
        position += 1
        if cut:
            while position < len(words) and words[position].classes & {"delimiter", "closing"}:
                position += 1
            spans.append((start, position))
            start = position
    return spans + [(start, len(words))] * (start < len(words))


def trimmed(words: Words, start: int, end: int) -> Span:
    """A span less the punctuation at its ends."""
    while start < end and "punctuation" in words[start].classes:
        start += 1
    while start < end and "punctuation" in words[end - 1].classes:
        end -= 1
    return start, end


def with_quotes(words: Words, span: Span) -> Span:
    """A nominal with the other half of each quotation mark that it holds, and the marks around it."""
    start, end = span
    depth = lowest = 0
    for word in words[start:end]:
        depth += ("opening" in word.classes) - ("closing" in word.classes)
        lowest = min(lowest, depth)

    def opens() -> bool:
        return start > 0 and "opening" in words[start - 1].classes

    def closes() -> bool:
        return end < len(words) and "closing" in words[end].classes

    for _ in range(-lowest):
        start -= opens()
    for _ in range(depth - lowest):
        end += closes()
    while opens() and closes():
        start, end = start - 1, end + 1
    return start, end
