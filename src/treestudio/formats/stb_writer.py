"""Writing sentence-pattern XML."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import IO, TYPE_CHECKING

from treestudio.errors import TreeStudioError
from treestudio.formats.stb_xml import COMMENTS_BEFORE, COMMENTS_INSIDE, TEXT
from treestudio.i18n import tr

if TYPE_CHECKING:
    from treestudio.stb.model import Element

_SPECIAL = re.compile('[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
_ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "\t": "&#9;",
    "\n": "&#10;",
    "\r": "&#13;",
}
_MARKUP = re.compile(
    r"""<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(/?)([^\s/>]+)(?:[^>"']|"[^"]*"|'[^']*')*>"""
    r"(?:(?<!/>)(?=\s*[^\s<])([^<]+</\2\s*>))?"  # an element with only text, such as a title
    r"|[^<]+",
    re.DOTALL,
)


def _escape(text: str) -> str:
    return text if text.isalnum() else _SPECIAL.sub(_entity, text)


def _entity(found: re.Match[str]) -> str:
    return _ENTITIES.get(found[0], "\ufffd")


def format_sentence(sentence: Element, id: str | None = None, margin: str = "  ") -> str:
    """The `<ju>` element, indented, with no final line end. With an `id`, it gets `id` and `txt`."""
    lines: list[str] = []
    words = [sentence.word]
    _write_children(sentence, margin + "  ", lines, words)
    attributes = sentence.attributes
    if id is not None:
        own = {"id": id, "txt": "".join(words)}
        attributes = own | attributes | own
    opening, closing = _tags(sentence, attributes, margin)
    return "\n".join([opening, *lines, closing]) if lines else opening


def _write_children(parent: Element, margin: str, lines: list[str], words: list[str]) -> None:
    for element in parent.children:
        tag, word, attributes = element.tag, element.word, element.attributes
        if word:
            words.append(word)
        if element.children:
            opening, closing = (
                _tags(element, attributes, margin)
                if attributes
                else (f"{margin}<{tag}>", f"{margin}</{tag}>")
            )
            lines.append(opening)
            _write_children(element, margin + "  ", lines, words)
            lines.append(closing)
        elif word and not attributes and tag != TEXT:
            lines.append(f"{margin}<{tag}>{word if word.isalnum() else _escape(word)}</{tag}>")
        else:
            lines.append(_tags(element, attributes, margin)[0])


def _tags(element: Element, attributes: dict[str, str], margin: str) -> tuple[str, str]:
    """What stands before the element's children and after them. Without children, all of it comes first."""
    opening = tag = element.tag
    before = comments = ""
    for name, value in attributes.items():
        if name == COMMENTS_BEFORE:
            before = f"{margin}{value}\n"
        elif name == COMMENTS_INSIDE:
            comments = value
        else:
            opening += f' {name}="{_escape(value)}"'
    if element.children:
        return f"{before}{margin}<{opening}>", f"{margin}{comments}</{tag}>"
    if tag == TEXT:
        return before + margin + _escape(element.word), ""
    if element.word or comments:
        return f"{before}{margin}<{opening}>{_escape(element.word)}{comments}</{tag}>", ""
    return f"{before}{margin}<{opening}/>", ""


def write_stb(stream: IO[str], sentences: Iterable[Element]) -> None:
    """One `<jbw>` document. A sentence that has no `id` gets its number."""
    writer = DocumentWriter(stream)
    for number, sentence in enumerate(sentences, 1):
        writer.sentence(format_sentence(sentence, sentence.attributes.get("id", str(number))))
    writer.close()


class DocumentWriter:
    """Joins sentences, and the markup that stood around them, into one well-formed document.

    With `own_root`, the input's root element is kept. Otherwise everything goes inside one `<jbw>`.
    """

    def __init__(self, stream: IO[str], own_root: bool = False) -> None:
        self._stream = stream
        self._own_root = own_root
        self._root = ""
        self._open: list[tuple[str, bool]] = []  # each element of the input, and whether to write its end
        stream.write('<?xml version="1.0" encoding="utf-8"?>\n')

    def markup(self, text: str) -> None:
        for found in _MARKUP.finditer(text):
            token, name = found[0].strip(), found[2]
            if found[1]:
                self._close_element()
                if found[3]:  # only by chance did text and a like end tag follow
                    self.markup(found[3])
            elif found[3]:
                self._begin()
                self._line(token)
            elif name:
                self._open_element(name, token)
            elif token.startswith(("<!--", "<?")) or (token and self._open):
                self._line(token)

    def sentence(self, xml: str) -> None:
        """Takes what `format_sentence` gives."""
        self._begin()
        if self._open and "<!--" not in xml:  # a comment's own lines must stay as they are
            xml = re.sub("(?m)^", "  " * (self._depth() - 1), xml)
        self._stream.write(xml + "\n")

    def end_file(self) -> None:
        while self._open:
            self._close_element()

    def close(self) -> None:
        self.end_file()
        self._begin(inside=False)
        self._stream.write(f"</{self._root}>\n")

    def _begin(self, inside: bool = True) -> None:
        if not self._root:
            self._root = "jbw"
            self._stream.write("<jbw>\n")
        elif inside and self._root != "jbw" and not self._open:
            raise TreeStudioError(tr("the input holds several XML documents; give each as a file of its own"))

    def _open_element(self, name: str, token: str) -> None:
        empty = token.endswith("/>")
        if self._own_root and not self._root and not empty:
            self._line(token)
            self._root = name
            self._open.append((name, False))
            return
        self._begin()
        written = bool(self._open) or token != "<jbw>"
        if written:
            self._line(token)
        if not empty:
            self._open.append((name, written))

    def _close_element(self) -> None:
        if self._open:
            name, written = self._open.pop()
            if written:
                self._line(f"</{name}>")

    def _depth(self) -> int:
        return bool(self._root) + sum(written for _, written in self._open[:20])

    def _line(self, text: str) -> None:
        self._stream.write(f"{'  ' * self._depth()}{text}\n")
