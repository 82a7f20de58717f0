"""Quasi-clauses regrouped into clauses, labelled and typed by the paper's three principles."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from treestudio.analysis.text import Span
from treestudio.analysis.topics.marks import QuasiClause, trimmed, with_quotes
from treestudio.analysis.topics.scheme import Word, Words
from treestudio.i18n import tr_later


class SentenceType(StrEnum):
    TOPIC = "topic"
    SUBJECT_PREDICATE = "subject-predicate"
    OTHER = "other"


TYPE_NAMES = {
    SentenceType.TOPIC: tr_later("Topic"),
    SentenceType.SUBJECT_PREDICATE: tr_later("Subject–predicate"),
    SentenceType.OTHER: tr_later("Other"),
}


class Clause(NamedTuple):
    start: int
    end: int
    core: int | None
    nominals: tuple[Span, ...]
    label: str = ""
    type: SentenceType = SentenceType.OTHER
    subordinate: bool = False  # has the type of its main clause, and is not counted


def regroup(words: Words, parts: Sequence[QuasiClause]) -> list[Clause]:
    """A quasi-clause without a core joins the next, unless it has a nominal predicate or ends a sentence."""
    clauses: list[Clause] = []
    start, nominals = 0, tuple[Span, ...]()
    for part in parts:
        nominals += part.nominals
        marks = words[trimmed(words, part.start, part.end)[1] : part.end]
        stops = any("full_stop" in word.classes for word in marks)
        if part.core is not None or len(part.nominals) > 1 or stops or part is parts[-1]:
            clauses.append(Clause(start, part.end, part.core, nominals))
            start, nominals = part.end, ()
    numbers = range(1, len(clauses) + 1) if len(clauses) != 1 else [0]
    return [
        clause._replace(
            label=f"{'S' * min(len(clause.nominals), 2)}{'P' * (clause.core is not None)}{number}",
            type=kind,
            subordinate=subordinate,
        )
        for clause, number, (kind, subordinate) in zip(clauses, numbers, _types(words, clauses), strict=True)
    ]


def _types(words: Words, clauses: Sequence[Clause]) -> Iterator[tuple[SentenceType, bool]]:
    introduced: set[str] = set()
    waiting: list[Clause] = []  # subordinate clauses, until their main clause comes
    first = True
    for clause in clauses:
        if clause is not clauses[-1] and _has_marker(words, clause, "subordinator"):
            waiting.append(clause)
            continue
        # 他虽然累，还在工作 is one sentence, and 他 is the subject of its main part too.
        shared = clause.nominals or next((other.nominals for other in waiting if other.nominals), ())
        kind = _type(words, clause._replace(nominals=shared), first, introduced)
        yield from [(kind, True)] * len(waiting) + [(kind, False)]
        introduced.update(text(words, span) for other in (*waiting, clause) for span in other.nominals)
        first, waiting = False, []


def _type(words: Words, clause: Clause, first: bool, introduced: set[str]) -> SentenceType:
    if clause.core is None:
        return SentenceType.OTHER
    if len(clause.nominals) > 1 or _has_marker(words, clause, "topic_marker"):
        return SentenceType.TOPIC
    if not clause.nominals:
        return SentenceType.OTHER if first else SentenceType.TOPIC
    start, end = span = clause.nominals[0]
    pronoun = end - start == 1 and "resuming_pronoun" in words[start].classes
    resumes = bool(introduced) and (pronoun or text(words, span) in introduced)
    return SentenceType.TOPIC if resumes else SentenceType.SUBJECT_PREDICATE


def _has_marker(words: Words, clause: Clause, name: str) -> bool:
    """Whether such a word stands before the core, outside the nominals. 由于大雨， marks no clause."""
    if clause.core is None:
        return False
    inside = {position for span in clause.nominals for position in range(*span)}
    for position in range(clause.start, clause.core):
        if name in words[position].classes and position not in inside:
            between = words[position + 1 : clause.core]
            closed = any("delimiter" in word.classes for word in between)
            if name != "subordinator" or "preposition" not in words[position].classes or not closed:
                return True
    return False


def text(words: Words, span: Span) -> str:
    return "".join(word.text for word in words[span[0] : span[1]])


def decorations(words: Words, clause: Clause) -> list[tuple[str, str]]:
    """What the paper's notation writes before and after each word of a clause."""
    spans = [with_quotes(words, span) for span in clause.nominals]
    starts = {max(start, clause.start) for start, _ in spans}
    ends = {min(end, clause.end) for _, end in spans}
    marks = []
    for position in range(clause.start, clause.end):
        is_core = position == clause.core
        before = "{" if is_core else "[" * (position in starts)
        after = "}" if is_core else "]" * (position + 1 in ends)
        if before and position > clause.start and (position in ends or not _is_mark(words[position - 1])):
            before = " " + before
        following = position + 1
        if after and following < clause.end and following != clause.core and following not in starts:
            after += " " * (not _is_mark(words[following]))
        marks.append((before, after))
    return marks


def _is_mark(word: Word) -> bool:
    return "punctuation" in word.classes


def notation(words: Words, clause: Clause) -> str:
    """`[他] 带头 {飞}`"""
    pairs = zip(words[clause.start : clause.end], decorations(words, clause), strict=True)
    return "".join(before + word.text + after for word, (before, after) in pairs)
