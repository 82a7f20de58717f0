"""Tsinghua Chinese Treebank notation: `[dj-ZW 我/rN [vp-PO 喜欢/v 音乐/n ] ]`, with or without the spaces."""

import re
from collections.abc import Iterable, Iterator

from treestudio.formats.splitting import Piece, Syntax, split_trees
from treestudio.i18n import tr
from treestudio.trees import Tree
from treestudio.trees.brackets import (
    MAX_DEPTH,
    MAX_WORDS,
    check_text,
    error_at,
    too_deep,
    too_many_words,
)
from treestudio.trees.tagsets import tag_set

SIGNATURE = r"\[\s?[A-Za-z][-\w,=]{0,30}\s{0,200}(?:\[|[^\s\[\]]{1,80}/[^\s\[\]])"

_BRACKET_AS_WORD = re.compile(r"\[/\[|\]/\]|[\[\]](?=/[A-Za-z])")
_NUMBER = re.compile(r"\s*\d+[.:、]?\s*(?=\[)")
_TOKEN = re.compile(
    r"\[\s*(?P<label>[A-Za-z][-A-Za-z0-9,=]*(?=[\s\[\]]|\Z)"  # set off from what follows
    r"|[a-z]+(?:-(?:[A-Z]{2}|[0-9]))*)?"  # glued to a word, which may start with a digit or a capital
    r"|\]|[^\s\[\]]+"
)
_GLUED_WORD = re.compile(
    r"(.+?)/("
    r"[A-Za-z]+(?=[^\x00-\x7f]|[0-9][^/]*/|[,.;:!?()\"]/)"  # a tag, then at once another word
    r"|(?=\W)\1(?=.+/.)"  # punctuation as its own tag, then another word
    r"|[^/]+\Z|/\Z)"
)
_LONGEST_GLUED = 2000
_ESCAPES = {"[": "-LSB-", "]": "-RSB-", "/": "-SLASH-"}
_UNESCAPES = {escape: character for character, escape in _ESCAPES.items()}
_ESCAPED = re.compile(r"-(?:LSB|RSB|SLASH|U\+([0-3][0-9A-F]{3}))-")
_UNSAFE = re.compile(r"[\[\]\s]")


def _mask(text: str) -> str:
    return _BRACKET_AS_WORD.sub(lambda found: found[0].replace("[", "\x01").replace("]", "\x02"), text)


_DAMAGED_START = r"\[[a-z]{2,4}(?:-\w|[\s\u3400-\u9fff])|\[[a-z]{0,4}\s*\Z"
# Lines that are no markup, so they must be reported: tagged words with no label, and a CTB tree.
_UNLABELLED = r"(?:\[|\d+[.:、]?[ \t])[ \t]*[^\x00-\x7f]{1,80}/[a-z]"
_CTB_TREE = r"\([ \t]*(?:\([ \t]*)?[A-Z][-A-Z=\d]*\s*\([A-Z]"
_START = rf"{SIGNATURE}|{_DAMAGED_START}|(?<![^\r\n])(?:{_UNLABELLED}|{_CTB_TREE})"
_SYNTAX = Syntax("[]", _START, wrapper="(?!)", mask=_mask)
_ID = re.compile(r"(?<!\S)(\d+)[.:、]?[^\S\r\n]*\Z")


def split(pieces: Iterable[str]) -> Iterator[Piece]:
    return split_trees(pieces, _SYNTAX)


def sentence_id(markup: str, raw: str) -> str:
    found = _ID.search(markup[-40:])
    return found[1] if found else ""


def parse_tct(text: str) -> Tree:
    """The numbered tree that `text` holds. An error has a line and column in `text`."""
    check_text(text)
    number = _NUMBER.match(text)
    opened: list[tuple[int, str, list[Tree]]] = []
    root, words = None, 0
    for match in _TOKEN.finditer(_mask(text), number.end() if number else 0):
        token, at = match[0], match.start()
        if not opened and (root or token[0] != "["):
            if root and text.count("]") <= text.count("["):
                raise error_at(text, at, tr("there is more text after the end of the tree"))
            cause = tr("there is a closing bracket too many") if root else tr("an opening bracket is missing")
            raise error_at(text, at, cause)
        if token[0] == "[":
            if not match["label"]:
                raise error_at(text, at, tr("this bracket has no label"))
            opened.append((at, match["label"], []))
            if len(opened) > MAX_DEPTH:
                raise error_at(text, at, too_deep())
        elif token == "]":
            at, label, children = opened.pop()
            if not children:
                raise error_at(text, at, tr("the phrase “{label}” holds no word").format(label=label[:40]))
            if opened:
                opened[-1][2].append(Tree(label, children))
            else:
                root = Tree(label, children)
        else:
            token = text[at : match.end()]
            pairs = _words(token)
            if not pairs:
                raise error_at(text, at, tr("the word “{word}” has no tag").format(word=token[:40]))
            words += len(pairs)
            if words > MAX_WORDS:
                raise error_at(text, at, too_many_words())
            opened[-1][2].extend(Tree(_unescape(tag), [Tree(_unescape(word))]) for word, tag in pairs)
    if opened:
        raise error_at(text, opened[-1][0], tr("a closing bracket is missing"))
    if root is None:
        raise error_at(text, 0, tr("there is no tree here"))
    return root.numbered()


def _words(token: str) -> list[tuple[str, str]]:
    """The words and tags in a run without spaces; none if it is not made of them."""
    word, _, tag = token.partition("/")
    if word and tag and "/" not in tag and (tag.isascii() or tag == word):
        return [(word, tag)]
    pairs, position = [], 0
    while position < len(token):
        found = _GLUED_WORD.match(token, position) if len(token) <= _LONGEST_GLUED else None
        if found is None:
            return []
        pairs.append((found[1], found[2]))
        position = found.end()
    return pairs


def _unescape(text: str) -> str:
    def character(found: re.Match[str]) -> str:
        space = chr(int(found[1], 16)) if found[1] else ""
        return space if space.isspace() else _UNESCAPES.get(found[0], found[0])

    return _ESCAPED.sub(character, text) if "-" in text else text


def _escape(text: str) -> str:
    return _UNSAFE.sub(lambda found: _ESCAPES.get(found[0]) or f"-U+{ord(found[0]):04X}-", text)


def format_tct(tree: Tree) -> str:
    """The tree on one line, with spaces."""
    if tree.is_tag:  # the notation has no tree without a phrase
        return f"[{tag_set('tct').sentence} {_format(tree)} ]"
    return _format(tree)


def _format(tree: Tree) -> str:
    if not tree.is_tag:
        return f"[{_escape(tree.label)} {' '.join(map(_format, tree.children))} ]"
    word, tag = _escape(tree.children[0].label), _escape(tree.label)
    if "/" in word + tag and _words(f"{word}/{tag}") != [(word, tag)]:
        word, tag = word.replace("/", _ESCAPES["/"]), tag.replace("/", _ESCAPES["/"])
    return f"{word}/{tag}"
