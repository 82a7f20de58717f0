"""Cutting a stream of text into trees and the markup between them, without parsing the trees.

A broken tree must cost only itself, and no part of it may pass for a whole tree. Brackets alone cannot
tell where it ends, so the layout decides: a line that is indented no further than the tree's first line
may start another tree, and a line of markup, a comment or a new wrapper certainly does.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import pairwise

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.trees.brackets import MAX_CHARACTERS

Piece = tuple[str, str]
"""The markup before a sentence, and the sentence. The last piece of a file has no sentence."""

MAX_MARKUP = 16_000_000

_BLANK = r"[^\S\r\n]"
_COMMENT = rf"(?<![^\r\n])\ufeff?{_BLANK}*#[^\r\n]*"
_MARKUP_LINE = rf"{_BLANK}*(?:#|</?[A-Za-z])"
_MARKUP = re.compile(_MARKUP_LINE)
_INDENT = re.compile(f"{_BLANK}*")
_BARE_LABEL = re.compile(r"(?<![^\r\n])[A-Z][-A-Z=\d]*\s+\Z")
_LOOKAHEAD = MAX_CHARACTERS + 1000
_COMMON_DEPTH = 40
_COMMON_LENGTH = 5000


class Window:
    """The part of a stream that is being cut: always a longest sentence ahead of `position`."""

    def __init__(self, pieces: Iterable[str], lookahead: int = _LOOKAHEAD) -> None:
        self._pieces = iter(pieces)
        self.lookahead = lookahead
        self.text = ""
        self.position = 0
        self.at_end = False

    def fill(self) -> bool:
        """Read on if need be. True if so, as all offsets into `text` have then moved."""
        if self.at_end or len(self.text) - self.position >= self.lookahead:
            return False
        kept = min(self.position, 200)  # enough to see how the current line is indented
        parts = [self.text[self.position - kept :]]
        size = len(parts[0])
        while size < self.lookahead * 3 // 2 and not self.at_end:
            piece = next(self._pieces, None)
            self.at_end = piece is None
            parts.append(piece or "")
            size += len(parts[-1])
        self.text, self.position = "".join(parts), kept
        return True

    def take(self, end: int) -> str:
        taken, self.position = self.text[self.position : end], end
        return taken

    def seek(self, opening: re.Pattern[str]) -> tuple[str, bool]:
        """Pass all up to the group `start` of `opening`: the text passed, and whether there was a start."""
        passed = ""
        while True:
            if len(passed) > MAX_MARKUP:
                message = tr("more than {limit} characters in a row hold no sentence; the rest is not read")
                raise TreeStudioError(message.format(limit=f"{MAX_MARKUP:,}"))
            self.fill()
            found = opening.search(self.text, self.position)
            if found is None:
                if self.at_end:
                    return passed + self.take(len(self.text)), False
                safe = len(self.text) - 1000
                line = self.text.rfind("\n", self.position, safe)
                passed += self.take(line if line > self.position + self.lookahead // 2 else safe)
            elif found.start() > self.position and found.end() > len(self.text) - 1000 and not self.at_end:
                passed += self.take(found.start())  # it may look different once more is read
            elif found.lastgroup != "start":
                passed += self.take(found.end())
            else:
                passed += self.take(found.start())
                self.fill()
                return passed, True


class Syntax:
    """How one bracket notation looks from outside. `mask` hides brackets that are words."""

    def __init__(self, brackets: str, start: str, wrapper: str, mask: Callable[[str], str] = str) -> None:
        self.open, self.close = brackets[0], brackets[1]
        self.mask = mask
        self.opening = re.compile(f"{_COMMENT}|<!--(?s:(?!<!--).){{0,5000}}?-->|(?P<start>{start})")
        self.wrapper = re.compile(wrapper)
        self.bracket = re.compile(f"[{re.escape(brackets)}]")
        self.category = re.compile(rf"{_BLANK}*(?:\d+\W{{1,3}}?)?({re.escape(self.open)}\s*[A-Za-z]*)")

    @cached_property
    def _balanced(self) -> re.Pattern[str]:
        opening, closing = re.escape(self.open), re.escape(self.close)
        plain = f"[^{opening}{closing}]*"
        pattern = f"{opening}{plain}{closing}"
        for _ in range(_COMMON_DEPTH):
            pattern = f"{opening}{plain}(?:{pattern}{plain})*{closing}"
        return re.compile(pattern)

    def tree_end(self, text: str, start: int, limit: int) -> int | None:
        """Where the bracket at `start` closes, if it does before `limit`."""
        if found := self._balanced.match(text, start, limit):
            return found.end()
        return self.unmatched(text, start + 1, limit) if text[start] == self.open else None

    def unmatched(self, text: str, start: int, limit: int) -> int | None:
        """The end of the first closing bracket that has no opening one after `start`."""
        depth = 0
        for bracket in self.bracket.finditer(text, start, limit):
            depth += 1 if bracket[0] == self.open else -1
            if depth < 0:
                return bracket.end()
        return None


@lru_cache(maxsize=64)
def _outdented(indent: int) -> re.Pattern[str]:
    """The line end before the next line that may start something new."""
    return re.compile(rf"[\r\n](?={_BLANK}{{0,{indent}}}[^\s)\]]|{_MARKUP_LINE})")


def split_trees(pieces: Iterable[str], syntax: Syntax) -> Iterator[Piece]:
    """Joined together again, the pieces are exactly the text."""
    window, cutter = Window(pieces), _Cutter(syntax)
    while True:
        markup, found = window.seek(syntax.opening)
        if not found:
            yield markup, ""
            return
        yield markup, window.take(cutter.end_of(window.text, window.position))


class _Cutter:
    def __init__(self, syntax: Syntax) -> None:
        self.syntax = syntax
        self.source = self.text = ""
        self.sound_until = 0  # up to here, no closing bracket is left over
        self.unindented = False  # this file continues its trees in the first column

    def end_of(self, source: str, start: int) -> int:
        """Where the tree that opens at `start` ends, whole or broken."""
        syntax = self.syntax
        if source is not self.source:
            self.source, self.text, self.sound_until = source, syntax.mask(source), 0
        text = self.text
        if start < self.sound_until and (end := syntax.tree_end(text, start, self.sound_until)):
            return end
        limit = min(len(text), start + _LOOKAHEAD)
        outdented = _outdented(self._indent(start))
        found = outdented.search(text, start, start + _COMMON_LENGTH)
        if found is None:  # a whole file may stand on one line
            limit = self._next_wrapped(start, limit)
            found = outdented.search(text, start, limit)
        block = found.start() if found else limit
        end = syntax.tree_end(text, start, block)
        if end is not None and not self.unindented:
            return self._with_leftovers(end, block)
        stops = self._stops(start, block, limit, outdented)
        if end := syntax.tree_end(text, start, stops[-1]):
            self.unindented = self.unindented or end > block
            return self._with_leftovers(end, stops[-1])
        continued = self.unindented or any(syntax.unmatched(text, a, b) for a, b in pairwise(stops))
        return self._broken(start, stops[-1] if continued else block)

    def _indent(self, start: int) -> int:
        text = self.text
        if start == 0 or text[start - 1] == "\n":
            return 0
        near = max(0, start - 200)
        line = max(text.rfind("\n", near, start), text.rfind("\r", near, start), near - 1) + 1
        if _BARE_LABEL.search(text, near, start):  # the tree began there, and lost its first bracket
            return 0
        found = _INDENT.match(text, line)
        return len(found[0]) if found else 0

    def _stops(self, start: int, block: int, limit: int, outdented: re.Pattern[str]) -> list[int]:
        """The line ends at which the tree may stop, up to the one at which it must."""
        text, syntax, stops = self.text, self.syntax, [block]
        first = syntax.category.match(text, start)
        while stops[-1] < limit:
            line = stops[-1] + 1
            category = syntax.category.match(text, line)
            if _MARKUP.match(text, line) or (category and syntax.wrapper.match(text, category.start(1))):
                break
            if first and category and category[1] == first[1] and not self.unindented:
                break
            found = outdented.search(text, line, limit)
            stops.append(found.start() if found else limit)
            if len(stops) > 2000:
                break
        return stops

    def _with_leftovers(self, end: int, block: int) -> int:
        """A tree that closes too early takes the rest of itself along, to be reported as one."""
        if self.text.find(self.syntax.close, end, block) < 0:
            return end
        block = self._before_wrapper(end, block)
        if self.syntax.unmatched(self.text, end, block):
            return self.text.rfind(self.syntax.close, end, block) + 1
        self.sound_until = block
        return end

    def _next_wrapped(self, start: int, limit: int) -> int:
        """Where the next wrapper opens. In a tree that has none itself, `((` is only a slip."""
        inside = start
        while wrapper := self.syntax.wrapper.match(self.text, inside, limit):
            inside = wrapper.end()
        return self._before_wrapper(inside, limit) if inside > start else limit

    def _broken(self, start: int, block: int) -> int:
        end = self._next_wrapped(start, block)
        if self.syntax.unmatched(self.text, end, self._next_wrapped(end, block)):
            end = block  # that was no wrapper: what follows it closes this tree
        return start + max(1, len(self.text[start:end].rstrip().removesuffix("</S>").rstrip()))

    def _before_wrapper(self, start: int, block: int) -> int:
        found = self.syntax.wrapper.search(self.text, start, block)
        return found.start() if found else block
