"""A user's changes to the marks, and the form in which a project keeps them."""

import hashlib
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from treestudio.analysis.text import Span
from treestudio.analysis.topics.marks import QuasiClause, trimmed
from treestudio.analysis.topics.scheme import Words
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr

VERSION = 1

Parts = Sequence[QuasiClause]


def with_core(words: Words, parts: Parts, span: Span) -> list[QuasiClause]:
    """Nominals that no longer stand before the core are dropped."""
    start, end = trimmed(words, *span)
    if end - start != 1:
        raise TreeStudioError(tr("Select the one word that is the core predicate."))
    part = _holding(parts, start, end)
    return _changed(parts, part, start, [nominal for nominal in part.nominals if nominal[1] <= start])


def with_nominal(words: Words, parts: Parts, span: Span) -> list[QuasiClause]:
    """A nominal that crosses punctuation joins the quasi-clauses, as the paper's proofreaders did."""
    start, end = trimmed(words, *span)
    if start == end:
        raise TreeStudioError(tr("Select the words of the nominal."))
    crossed = [part for part in parts if part.start < end and part.end > start]
    core = crossed[-1].core
    if core is not None and core < start:
        raise TreeStudioError(tr("Only nominals before the core predicate are marked."))
    others = [other for part in crossed for other in part.nominals if other[1] <= start or other[0] >= end]
    joined = QuasiClause(crossed[0].start, crossed[-1].end)
    parts = [joined if part is crossed[0] else part for part in parts if part not in crossed[1:]]
    return _changed(
        parts, joined, core if core is not None and core >= end else None, [*others, (start, end)]
    )


def without_marks(words: Words, parts: Parts, span: Span) -> list[QuasiClause]:
    start, end = span
    result = list(parts)
    for part in parts:
        core = None if part.core is None or start <= part.core < end else part.core
        nominals = [other for other in part.nominals if other[1] <= start or other[0] >= end]
        if (core, tuple(nominals)) != (part.core, part.nominals):
            result = _changed(result, part, core, nominals)
    if result == list(parts):
        raise TreeStudioError(tr("Select a word that has a mark."))
    return result


def _holding(parts: Parts, start: int, end: int) -> QuasiClause:
    return next(part for part in parts if part.start <= start and end <= part.end)


def _changed(parts: Parts, old: QuasiClause, core: int | None, nominals: list[Span]) -> list[QuasiClause]:
    new = QuasiClause(old.start, old.end, core, tuple(sorted(nominals)), corrected=True)
    return [new if part is old else part for part in parts]


def stored(words: Words, parts: Parts) -> dict[str, Any]:
    """The corrected quasi-clauses as JSON. The others stay free to change with the statistics."""
    clauses = [
        {"start": part.start, "end": part.end, "core": part.core, "nominals": list(map(list, part.nominals))}
        for part in parts
        if part.corrected
    ]
    return {"version": VERSION, "words": _fingerprint(words), "clauses": clauses}


def applied(words: Words, parts: Parts, saved: Any) -> Parts:
    """`parts` with the saved corrections, which lapse if the sentence's words have changed."""
    if saved is None:
        return parts
    try:
        if saved["version"] > VERSION:
            raise TreeStudioError(tr("these topic marks were saved by a newer version of TreeStudio"))
        if saved["words"] != _fingerprint(words):
            return parts
        corrected = [_read(clause, len(words)) for clause in saved["clauses"]]
    except (KeyError, TypeError, ValueError):
        raise TreeStudioError(tr("the saved topic marks are damaged")) from None
    kept = [part for part in parts if all(x.end <= part.start or x.start >= part.end for x in corrected)]
    merged = sorted(kept + corrected, key=lambda part: part.start)
    # Other word classes may cut the sentence elsewhere than those under which it was corrected.
    edges = [0, *(edge for part in merged for edge in (part.start, part.end)), len(words)]
    gaps = [QuasiClause(start, end) for start, end in list(pairwise(edges))[::2] if start < end]
    return sorted(merged + gaps, key=lambda part: part.start)


def _read(clause: dict[str, Any], length: int) -> QuasiClause:
    nominals = tuple((start, end) for start, end in clause["nominals"])
    part = QuasiClause(clause["start"], clause["end"], clause["core"], nominals, corrected=True)
    spans = [(part.start, part.end), *nominals, *([] if part.core is None else [(part.core, part.core + 1)])]
    whole = all(isinstance(edge, int) for span in spans for edge in span)
    if not (whole and all(0 <= part.start <= start < end <= part.end <= length for start, end in spans)):
        raise ValueError(clause)
    return part


def _fingerprint(words: Words) -> str:
    return hashlib.sha256(" ".join(word.text for word in words).encode(errors="replace")).hexdigest()[:12]
