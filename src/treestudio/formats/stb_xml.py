"""Reading sentence-pattern XML, one `<ju>` at a time, so that a broken sentence costs only itself."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from treestudio.errors import TreeStudioError
from treestudio.formats.splitting import Piece, Window
from treestudio.i18n import tr
from treestudio.trees.brackets import MAX_CHARACTERS, MAX_DEPTH, check_text, too_deep

if TYPE_CHECKING:
    from treestudio.stb.model import Element

SIGNATURE = r"<(?:ju|jbw)[\s/>]|<!DOCTYPE\s+(?:jbw|ju|para|chapter)\b|<!ENTITY"

TEXT = "#text"  # the tag of text that stands beside elements
COMMENTS_BEFORE, COMMENTS_INSIDE = "#before", "#inside"  # attributes that carry comments to the writer

_LONGEST = 4 * MAX_CHARACTERS
_ASIDE = r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
_OPENING = re.compile(rf"{_ASIDE}|(?P<start><ju(?:[\s/>]|\Z))", re.DOTALL)
_CLOSING = re.compile(rf"{_ASIDE}|(?P<end></ju\s*>)|(?P<next><ju[\s/>]|</(?:jbw|para)>)", re.DOTALL)
_STRAY_CLAUSE = re.compile(rf"{_ASIDE}|(?P<clause><xj[\s/>])", re.DOTALL)
_EMPTY_SENTENCE = re.compile(r"<ju(?:\s[^<>]*)?/>")
_ID = re.compile(r"""<ju\s(?:[^<>]*?\s)?id\s*=\s*["']([^"'<>&]*)["']""")
_PROLOGUE = re.compile(r"<\?xml\s[^<>]*\?>|<!DOCTYPE[^<>\[]*(?:\[(?:(?!<!DOCTYPE)[^\]])*\]\s*)?>|\ufeff")
_POSITION = re.compile(r",? line \d+|, column \d+| \(<string>.*")
# A sentence is parsed apart from the root that declares its namespaces, so names are kept as they are
# written: this private name character hides their colons from the parser.
_COLON = "\U000efffd"


def split(pieces: Iterable[str]) -> Iterator[Piece]:
    window = Window(pieces, _LONGEST + 1000)
    while True:
        markup, found = window.seek(_OPENING)
        if "<!ENTITY" in markup:
            raise TreeStudioError(tr("the file defines XML entities, which are unsafe and are not read"))
        if not found:
            yield markup, ""
            return
        yield markup, window.take(_end_of(window.text, window.position))


def _end_of(text: str, start: int) -> int:
    if empty := _EMPTY_SENTENCE.match(text, start):
        return empty.end()
    limit = min(len(text), start + _LONGEST + 1)
    for found in _CLOSING.finditer(text, start + 1, limit):
        if found.lastgroup:
            return found.end() if found.lastgroup == "end" else found.start()
    return limit


def sentence_id(markup: str, raw: str) -> str:
    found = _ID.match(raw)
    return found[1] if found else ""


def _parser(**options: Any) -> Any:
    from lxml import etree

    return etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, **options)


def _hide_namespaces(text: str) -> bytes:
    return text.replace(":", _COLON).replace("xmlns", "xmlns" + _COLON).encode(errors="surrogatepass")


def _shown(text: str) -> str:
    return text.replace("xmlns" + _COLON, "xmlns").replace(_COLON, ":") if _COLON in text else text


def _malformed(error: SyntaxError, file: str = "") -> TreeStudioError:
    reason = _shown(_POSITION.sub("", error.msg or "").strip())
    cause = tr("the XML is not well formed: {reason}").format(reason=reason[:200])
    return TreeStudioError(cause, file, error.lineno or 1)


def parse_sentence(text: str) -> Element:
    """The `<ju>` element that `text` holds. An error has a line in `text`."""
    from lxml import etree

    from treestudio.stb.model import Element

    def build(node: Any, depth: int) -> Element:
        if depth > MAX_DEPTH:
            raise TreeStudioError(too_deep(), line=node.sourceline)
        attributes = {_shown(name): _shown(value) for name, value in node.items()}
        element = Element(_shown(node.tag), attributes=attributes)
        words, comments = node.text or "", ""
        for child in node:
            if isinstance(child.tag, str):
                if words.strip():
                    element.children.append(Element(TEXT, word=_shown(words.strip())))
                element.children.append(build(child, depth + 1))
                if comments:
                    element.children[-1].attributes[COMMENTS_BEFORE] = comments
                words = comments = ""
            else:
                comments += _shown(etree.tostring(child, encoding="unicode", with_tail=False))
            words += child.tail or ""
        if comments:
            element.attributes[COMMENTS_INSIDE] = comments
        if not element.children:  # a space can be a word, but not a line break that only lays out the XML
            spaced = "\n" not in words and element.is_word
            element.word = _shown(words if spaced and words.isspace() else words.strip())
        elif words.strip():
            element.children.append(Element(TEXT, word=_shown(words.strip())))
        return element

    check_text(text, _LONGEST)
    if not text.lstrip().startswith("<ju"):
        raise TreeStudioError(tr("a sentence must be one <ju> element"), line=1)
    try:
        root = etree.fromstring(_hide_namespaces(text), _parser())
    except etree.XMLSyntaxError as error:
        if "depth" in error.msg:
            raise TreeStudioError(too_deep(), line=error.lineno or 1) from None
        raise _malformed(error) from None
    return build(root, 0)


class _Discard:
    def close(self) -> None:
        """The parser's target: with no other method, it builds nothing."""


class MarkupChecker:
    """Checks the XML between the sentences, where a damaged `<ju>` tag could hide a whole sentence."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._parser = _parser(target=_Discard())
        self._parser.feed(b"<file>")
        self._failed = False
        self._line = 1

    def check(self, markup: str, sentence_lines: int, last: bool) -> tuple[str, TreeStudioError | None]:
        """The markup as it can stand inside another document, and the first fault in the file."""
        if self._failed:
            return "", None
        markup = _PROLOGUE.sub(lambda found: "\n" * found[0].count("\n"), markup)
        first_line = self._line
        self._line += markup.count("\n") + sentence_lines
        if stray := next((found for found in _STRAY_CLAUSE.finditer(markup) if found.lastgroup), None):
            self._failed = True
            line = first_line + markup.count("\n", 0, stray.start())
            return "", TreeStudioError(tr("this clause stands outside any <ju>"), self._file, line)
        try:
            self._parser.feed(_hide_namespaces(markup + "<ju/>" + "\n" * sentence_lines))
            if last:
                self._parser.feed(b"</file>")
                self._parser.close()
        except SyntaxError as error:
            self._failed = True
            if last and "file" in (error.msg or "").split(",")[0].split():
                cause = tr("the file ends before its elements are closed; sentences may be missing")
                return "", TreeStudioError(cause, self._file, error.lineno or 0)
            return "", _malformed(error, self._file)
        return markup, None
