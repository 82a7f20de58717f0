"""Fitting an edited or new sentence to the habits of its file: wrapper, indentation, numbering."""

import re
from collections.abc import Sequence

from treestudio.errors import TreeStudioError
from treestudio.formats.records import Record

_WRAPPER = re.compile(r"\(\s*(?:(?:ROOT|TOP)\s*)?(?=\()")
_SENTENCE_TAG = re.compile(r"""(<(\w+)\s+id\s*=\s*["']?)[^\s"'<>]+(["']?>)\s*\Z""", re.IGNORECASE)
_TCT_NUMBER = re.compile(r"(?<!\S)\d+([.:、]?[^\S\r\n]*)\Z")


def in_place_of(old: Record, raw: str) -> str:
    if old.kind == "stb":
        return raw if "<!--" in raw else re.sub(r"\n  (?= *<)", "\n" + " " * min(old.column - 1, 40), raw)
    if old.kind != "ctb" or any(_wrapper(old._replace(raw=raw))):
        return raw
    opening, closing = _wrapper(old)
    return opening + raw + closing


def _wrapper(record: Record) -> tuple[str, str]:
    """The text on either side of the tree proper."""
    raw = record.raw
    try:
        count = raw.count("(") - sum(bool(node.children) for node in record.parse().nodes())
    except TreeStudioError:
        found = _WRAPPER.match(raw)
        return (found[0], ")") if found else ("", "")
    tree = raw.split("(", count + 1)[-1].rsplit(")", count + 1)[0]
    start = len(raw) - len(raw.split("(", count + 1)[-1]) - 1
    return raw[:start], raw[start + len(tree) + 2 :]


def addition(kind: str, last: Record | None, before: str, after: str, raws: Sequence[str]) -> tuple[int, str]:
    """Where in `after` the new sentences go, and their text.

    `before` and `after` are the markup round the `last` sentence. Without one, `after` is the whole file.
    """
    first = last.number + 1 if last else 1
    if last and last.id.isdecimal() and len(last.id) < 10:
        first = max(first, int(last.id) + 1)
    numbered = list(enumerate((in_place_of(last, raw) if last else raw for raw in raws), first))
    if kind == "stb":
        root = re.search(r"\s*</jbw>", after)
        margin = " " * min(last.column - 1, 40) if last else "  "
        offset = 0 if last else root.start() if root else len(after)
        return offset, "".join(f"\n{margin}{raw}" for _, raw in numbered)
    if kind == "ccg":
        from treestudio.formats.auto import format_header

        lines = [f"{format_header(str(number))}\n{raw}" for number, raw in numbered]
    elif (tag := _SENTENCE_TAG.search(before[-200:])) and (end := re.match(rf"\s*</{tag[2]}>", after)):
        return end.end(), "".join(f"\n{tag[1]}{n}{tag[3]}\n{raw}\n</{tag[2]}>" for n, raw in numbered)
    elif kind == "tct" and (prefix := _TCT_NUMBER.search(before[-40:])):
        lines = [f"{number}{prefix[1]}{raw}" for number, raw in numbered]
    else:
        lines = [raw for _, raw in numbered]
    at_line_start = after.endswith(("\n", "\r")) or not (last or after)
    return len(after), ("" if at_line_start else "\n") + "".join(f"{line}\n" for line in lines)
