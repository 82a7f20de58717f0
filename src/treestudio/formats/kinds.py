"""The kinds of file that can be read, and how to tell them apart."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.formats import ctb, derivation_lines, stb_xml, tct
from treestudio.formats.splitting import Piece
from treestudio.formats.stb_writer import format_sentence
from treestudio.i18n import tr
from treestudio.trees import format_tree, parse_tree


class Kind(NamedTuple):
    signature: str
    split: Callable[[Iterable[str]], Iterator[Piece]]
    sentence_id: Callable[[str, str], str]
    parse: Callable[[str], Any]
    format: Callable[[Any], str]


def _parse_derivation(text: str) -> Any:
    from treestudio.formats.auto import parse_auto

    return parse_auto(text)


def _format_derivation(derivation: Any) -> str:
    from treestudio.formats.auto import format_derivation

    return format_derivation(derivation)


KINDS = {
    "ccg": Kind(
        derivation_lines.SIGNATURE,
        derivation_lines.split,
        derivation_lines.sentence_id,
        _parse_derivation,
        _format_derivation,
    ),
    "stb": Kind(
        stb_xml.SIGNATURE,
        stb_xml.split,
        stb_xml.sentence_id,
        stb_xml.parse_sentence,
        lambda sentence: format_sentence(sentence).lstrip(),
    ),
    "tct": Kind(tct.SIGNATURE, tct.split, tct.sentence_id, tct.parse_tct, tct.format_tct),
    "ctb": Kind(ctb.SIGNATURE, ctb.split, ctb.sentence_id, parse_tree, format_tree),
}
SOURCE_KINDS = ("ctb", "tct")

_SIGNATURES = re.compile(
    r"(?<![^\r\n])[ \t]*#[^\r\n]*|"
    + "|".join(f"(?P<{name}>{kind.signature})" for name, kind in KINDS.items())
)
_DEPENDENCIES = re.compile(r'<s id="[^"]*">\s*\d+\s[^<]*<(?:\\s|X[BU])>')


def detect_kind(head: str, file: str = "") -> str:
    """The kind of the first thing in `head` that looks like a sentence. Without one, "ctb"."""
    if _DEPENDENCIES.search(head, 0, 20000):
        raise TreeStudioError(tr("a PARG file holds no derivations; give the AUTO file instead"), file)
    return next((found.lastgroup for found in _SIGNATURES.finditer(head) if found.lastgroup), "ctb")
