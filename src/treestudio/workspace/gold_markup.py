"""What stands between the sentences of a gold file, such as comments and paragraphs, kept through a save."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Mapping, Sequence
from typing import NamedTuple

_DECLARATION = re.compile(r"\A\s*<\?xml\s.*?\?>", re.DOTALL)
_UP_TO_ROOT = re.compile(
    r"""(?:\s|<!--(?:(?!-->).)*-->|<[?!](?!--)[^>]*>)*<\w(?:[^>"']|"[^"]*"|'[^']*')*(?<!/)>""", re.DOTALL
)
_EMPTY_ROOT = re.compile(r"<jbw\s*/>")
_HEADER = re.compile(r"^\s*ID=.*\n?", re.MULTILINE)
_BLANK_LINES = re.compile(r"\A\s*\n|\s+\Z")


class Markup(NamedTuple):
    """`between` is in the file's order, each piece with the number of the sentence that it stood before."""

    opening: str = ""
    between: tuple[tuple[int, str], ...] = ()
    ending: str = ""

    @classmethod
    def of(cls, kind: str, before: Sequence[tuple[int, str]], after: str) -> Markup:
        """From the text before each sentence, and that after the last."""
        texts = [text.replace("\r\n", "\n") for _, text in (*before, (0, after))]
        opening = ""
        if kind == "ccg":
            texts = [_HEADER.sub("", text) for text in texts]
        else:
            texts[0] = _EMPTY_ROOT.sub("<jbw></jbw>", _DECLARATION.sub("", texts[0]))
            if root := _UP_TO_ROOT.match(texts[0]):
                opening, texts[0] = root[0], texts[0][root.end() :]
            else:
                opening, texts[-1] = "<jbw>", texts[-1] + "\n</jbw>"
        *pieces, ending = map(_lines, texts)
        between = tuple((number, text) for (number, _), text in zip(before, pieces, strict=True) if text)
        return cls(_lines(opening), between, ending)

    def renumbered(self, places: Mapping[int, int]) -> Markup:
        return self._replace(between=tuple((places.get(n, n), text) for n, text in self.between))

    def around(self, sentences: Mapping[int, str]) -> str:
        """The pieces keep their order, whatever became of the sentences, so that XML stays well-formed."""
        parts, waiting = [self.opening], deque(self.between)
        for number, text in sorted(sentences.items()):
            while waiting and waiting[0][0] <= number:
                parts.append(waiting.popleft()[1])
            parts.append(text)
        return "".join([*parts, *(text for _, text in waiting), self.ending])


PLAIN = {"stb": Markup("<jbw>\n", (), "</jbw>\n"), "ccg": Markup()}


def _lines(text: str) -> str:
    return _BLANK_LINES.sub("", text) + "\n" if text.strip() else ""
