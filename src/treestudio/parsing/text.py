"""Text as users have it: paragraphs, and lines that are raw, segmented or tagged."""

import re
from typing import Literal

from treestudio.parsing.engine import Token
from treestudio.parsing.facts import facts

Form = Literal["raw", "segmented", "tagged"]
FORMS: tuple[Form, ...] = ("raw", "segmented", "tagged")

_TAGGED = re.compile(r"(.+)/([A-Za-z][-A-Za-z0-9]*)|(\W+)/\3")
_LONGEST_QUOTATION = 200  # an opening mark that is not closed by then is taken for a slip


def split_sentences(text: str) -> list[str]:
    """Each line's sentences. Closing quotes stay with their sentence, and a quotation within one is not cut."""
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


def split_tokens(tokens: list[Token]) -> list[list[Token]]:
    """The sentences of a line whose words are given."""
    sentences: list[list[Token]] = []
    lengths = iter([len(sentence) for sentence in split_sentences("".join(token.word for token in tokens))])
    left = 0
    for token in tokens:
        if left <= 0:
            sentences.append([])
        while left <= 0:
            left += next(lengths)
        sentences[-1].append(token)
        left -= len(token.word)
    return sentences
