"""Text as users have it: paragraphs, and lines that are raw, segmented or tagged."""

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Literal

from treestudio.parsing.engine import Token
from treestudio.parsing.facts import facts

Form = Literal["raw", "segmented", "tagged"]
FORMS: tuple[Form, ...] = ("raw", "segmented", "tagged")

_TAGGED = re.compile(r"(.+)/([A-Za-z][-A-Za-z0-9]*)|(\W+)/\3")
_LONGEST_QUOTATION = 200  # an opening mark that is not closed by then is taken for a slip


def split_sentences(text: str) -> list[str]:
    """Each line's sentences. Closing quotes stay with their sentence, and a quotation is not cut."""
    return [sentence for line in text.splitlines() for sentence in _sentences(line) if sentence]


def _sentences(line: str) -> list[str]:
    known = facts()
    closers, pauses = {*known.closing.values(), '"'}, frozenset().union(*known.pauses)
    sentences, start, at, quoted_until = [], 0, 0, 0
    while at < len(line):
        character = line[at]
        at += 1
        if character in known.closing and at > quoted_until:
            quoted_until = max(0, line.find(known.closing[character], at, at + _LONGEST_QUOTATION))
        if character not in known.sentence_ends or _within_address(line, at):
            continue
        last = at
        while at < len(line) and (line[at] in known.sentence_ends or line[at] in closers):
            if line[at] == '"' and line.count('"', start, at) % 2 == 0:
                break
            at += 1
        # 他问“去吗？”，我没回答。 and 《谁是凶手？》的作者 go on after the closing mark.
        goes_on = at > last and (line[at : at + 1] in pauses or line[at - 1] in known.title_ends)
        if at > quoted_until and not goes_on:
            sentences.append(line[start:at].strip())
            start = at
    return [*sentences, line[start:].strip()]


def _within_address(line: str, at: int) -> bool:
    around = line[max(0, at - 2) : at + 1]
    return len(around) == 3 and around.isascii() and around[2].isalnum() and not around[0].isspace()


def enclosures(words: Sequence[str]) -> list[tuple[int, int]]:
    """The places of each opening mark and of the mark that closes it."""
    closing, found = facts().closing, []
    opened: list[int] = []
    for place, word in enumerate(words):
        if word in closing:
            opened.append(place)
        elif opened and word == closing[words[opened[-1]]]:
            found.append((opened.pop(), place))
    return found


def read_tagged(line: str) -> list[Token]:
    """`词/TAG` items. One that is not of this form, such as 1/2, is a word still to be tagged."""
    found = ((item, _TAGGED.fullmatch(item) if len(item) < 2000 else None) for item in line.split())
    return [Token(m[1] or m[3], m[2] or m[3]) if m else Token(item, "") for item, m in found]


def guess_form(text: str) -> Form:
    """Tagged if most items have tags; segmented if spaces part Chinese words all along."""
    tokens = read_tagged(text)
    if 2 * sum(bool(token.tag) for token in tokens) > len(tokens):
        return "tagged"
    chinese = [token.word for token in tokens if not token.word.isascii()]
    spaced = len(tokens) > 2 * len(text.strip().splitlines())
    return "segmented" if spaced and chinese and sum(map(len, chinese)) < 3 * len(chinese) else "raw"


def sentences_of(text: str, form: Form) -> list[str]:
    """The sentences of a text, each still in its form."""
    if form == "raw":
        return split_sentences(text)
    sentences: list[list[str]] = []
    for line in text.splitlines():
        items = line.split()
        words = [token.word for token in read_tagged(line)] if form == "tagged" else items
        starts, at = {0, *accumulate(map(len, _sentences("".join(words))))}, 0
        for item, word in zip(items, words, strict=True):
            if at in starts:
                sentences.append([])
            sentences[-1].append(item)
            at += len(word)
    return [" ".join(items) for items in sentences]
