"""Cutting an AUTO file into its derivations, one a line, each under an `ID=` header."""

import re
from collections.abc import Iterable, Iterator

from treestudio.formats.splitting import Piece, Window

SIGNATURE = r"\(<[TL]\s"

_OPENING = re.compile(
    r"(?<![^\r\n])\ufeff?[ \t]{0,80}#[^\r\n]*"
    r"|(?P<start>(?:\(\s?)?<[TL]\s|(?<![^\s\ufeff])ID=(?=[^\r\n]{0,500}[\r\n]\s{0,500}ID=|[^\r\n]{0,500}\s{0,500}\Z))"
)  # a header with no derivation under it is a broken sentence
_NEXT = re.compile(r"[\r\n](?=[^\s)]|[ \t]+(?:ID=|#))")
_ID = re.compile(r"ID=(\S+)")


def split(pieces: Iterable[str]) -> Iterator[Piece]:
    window = Window(pieces, 1_000_000)
    while True:
        markup, found = window.seek(_OPENING)
        if not found:
            yield markup, ""
            return
        text, start = window.text, window.position
        following = _NEXT.search(text, start)
        raw = text[start : following.start() if following else len(text)].rstrip()
        yield markup, window.take(start + len(raw))


def sentence_id(markup: str, raw: str) -> str:
    found = _ID.findall(raw if raw.startswith("ID=") else markup)
    return found[-1] if found else ""
