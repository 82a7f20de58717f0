"""Tests on one label: literals, lists and regular expressions."""

import math
import re
from functools import lru_cache
from typing import Any

from treestudio.i18n import tr
from treestudio.query.syntax import PatternError
from treestudio.trees import parse_label

REGEX_SECONDS = 1.0
MAX_REPEATS = 10_000
_REMEMBERED = 50_000
_SHORT_LABEL = 40

# Anything but a few plain repeats and groups, which cannot backtrack far on a short label.
_RISKY = re.compile(r"\)[*+]|\{|\(\?(?![:=!])|\[.*(?:\[|--|&&|~~|\|\|)|(?:.*?[*+?(]){5}", re.DOTALL)


class Regex:
    """An unanchored regular expression that cannot run away.

    Plain ones use `re`, which spares the command line the import of `regex`; all others have a timeout.
    """

    def __init__(self, source: str) -> None:
        self.source = source
        self._names_brackets = "LRB" in source or "RRB" in source
        self._plain: re.Pattern[str] | None = None
        self._timed: Any = None
        try:
            if len(source) > 200 or _RISKY.search(source):
                raise re.error(source)
            self._plain = re.compile(source)
        except re.error:
            self._timed = self._compile_timed()
        self.groups: int = (self._plain or self._timed).groups

    def _compile_timed(self) -> Any:
        import regex

        # The regex package unrolls counted repeats when it compiles, which no timeout covers.
        counts = re.findall(r"(?<!\\[xNpP])\{\s*(\d[\d\s]*)", self.source.replace("\\\\", ""))
        digits = ["".join(count.split()).lstrip("0")[:9] or "1" for count in counts]
        if math.prod(map(int, digits)) > MAX_REPEATS:
            raise PatternError(tr("this regular expression repeats too many times"))
        if re.search(r"\(\?[a-zA-Z0-9]*x", self.source):  # comments could hide a count
            raise PatternError(tr("the flag x is not supported in a regular expression"))
        try:
            return regex.compile(self.source, cache_pattern=False)
        except Exception as error:  # the package raises many kinds on malformed input
            cause = getattr(error, "msg", type(error).__name__)
            message = tr("this regular expression is not valid: {cause}").format(cause=cause)
            raise PatternError(message, column=getattr(error, "pos", 0) or 0) from None

    def search(self, label: str) -> Any:
        if self._names_brackets:
            label = label.replace("(", "-LRB-").replace(")", "-RRB-")
        if self._plain and len(label) <= _SHORT_LABEL:
            return self._plain.search(label)
        self._timed = self._timed or self._compile_timed()
        try:
            return self._timed.search(label, timeout=REGEX_SECONDS)
        except (TimeoutError, MemoryError, RuntimeError):
            message = tr("the regular expression /{source}/ takes too long on “{label}”; simplify it")
            raise PatternError(message.format(source=self.source, label=label[:40])) from None


class Description:
    """The label part of a node description. Compiled code reads `accepted` and `refused` before `test`."""

    __slots__ = ("accepted", "basic", "literals", "negated", "refused", "regexes", "variables")

    def __init__(
        self,
        literals: frozenset[str],
        regexes: tuple[Regex, ...],
        basic: bool,
        negated: bool,
        variables: tuple[tuple[int, str], ...],
    ) -> None:
        # Words are stored with their brackets unescaped.
        escaped = [literal for literal in literals if "RB-" in literal]
        self.literals = literals.union(s.replace("-LRB-", "(").replace("-RRB-", ")") for s in escaped)
        self.regexes, self.basic, self.negated, self.variables = regexes, basic, negated, variables
        self.accepted: set[str] = set()
        self.refused: set[str] = set()

    def test(self, label: str) -> bool:
        if label in self.refused:
            return False
        if label in self.accepted:
            return True
        text = parse_label(label).category if self.basic else label
        found = text in self.literals or any(regex.search(text) for regex in self.regexes)
        memo = self.refused if found == self.negated else self.accepted
        if len(memo) > _REMEMBERED:
            memo.clear()
        memo.add(label)
        return found != self.negated

    def group(self, label: str, number: int) -> str:
        """What a group captured in a label that passed the test."""
        found = self.regexes[0].search(parse_label(label).category if self.basic else label)
        return found.group(number) or ""


# Shared between patterns, so that what one has learnt about a label serves all.
compile_regex = lru_cache(maxsize=1024)(Regex)
describe = lru_cache(maxsize=1024)(Description)
