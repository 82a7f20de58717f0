"""A quasi-clause spelt with one letter a word, and what that says of its phrases without a parse.

Nothing here decides a mark: each answer is only evidence, which the models weigh.
"""

import re
from functools import cached_property, lru_cache

from treestudio.analysis.topics.approach import is_list_mark
from treestudio.analysis.topics.marks import trimmed
from treestudio.analysis.topics.scheme import Words

# A word is spelt by the first of these classes that it has, or else as n.
_LETTERS = {
    "predicate": "v",
    "genitive": "g",
    "de": "d",
    "subordinator": "s",
    "preposition": "p",
    "localizer": "l",
    "manner_marker": "m",
    "opening": "(",
    "closing": ")",
    "time": "t",
    "joiner": "&",
    "connective": "c",
    "particle": "y",
    "adverbial": "a",
    "aspect": "x",
    "punctuation": ",",
    "pronoun": "r",
    "quantity": "q",
}
SIGHT = 60  # words; keeps text without punctuation from taking quadratic time
# Each step writes a phrase as one letter: n a nominal, a an adverbial, v a verb with what follows it.
_STEPS = [
    (re.compile(pattern), letter)
    for pattern, letter in (
        (r"[(),xy]", ""),
        (r"[rq]", "n"),
        (r"a*(?:vn?&?){0,2}[vna]m", "a"),
        (r"[^dg]*v[^dg]*d[nt]*", "n"),
        (r"p[nt&]+l?g[nt]*", "n"),
        (r"[nt]+l?g[nt]*|a*v?g[nt]*", "n"),
        (r"n+(?:&n+)*", "n"),
        (r"[ps][^psl]*l|[nt]*v?n?l", "a"),
        (r"p[nt]+", "p"),
        (r"[act]+", "a"),
        (r"v+", "v"),
    )
]


@lru_cache(maxsize=4096)
def _letter(classes: frozenset[str]) -> str:
    return next((letter for name, letter in _LETTERS.items() if name in classes), "n")


@lru_cache(maxsize=20_000)
def reduced(letters: str) -> str:
    """What is left when the phrases that are plain to see have each become one letter."""
    for pattern, letter in _STEPS:
        letters = pattern.sub(letter, letters)
    return letters


@lru_cache(maxsize=20_000)
def present(letters: str, among: str) -> str:
    return "".join([letter for letter in among if letter in letters])


class Outline:
    def __init__(self, words: Words) -> None:
        self.words = words
        self.first, self.last = trimmed(words, 0, len(words))
        self.letters = "".join([_letter(word.classes) for word in words])

    def spelt(self, start: int, end: int) -> str:
        return self.letters[start : min(end, start + SIGHT)]

    def has(self, at: int, name: str) -> bool:
        return 0 <= at < len(self.words) and name in self.words[at].classes

    def compounds(self, at: int) -> bool:
        """驻华使馆"""
        return (
            self.has(at, "compounding_verb") and self.has(at + 1, "proper_noun") and self.has(at + 2, "noun")
        )

    @cached_property
    def prepositions(self) -> list[int]:
        return [at for at in range(min(len(self.words), SIGHT)) if self.has(at, "preposition")]

    @cached_property
    def list_mark(self) -> int:
        """The length of an opening such as 二、."""
        return 2 * is_list_mark(self.words)

    def attributive(self, at: int, end: int) -> str:
        """The signs that a prepositional phrase at `at` modifies a noun before `end`: 对此事的看法."""
        if at >= end or not self.has(at, "preposition"):
            return ""
        if self.has(at, "outer_preposition"):
            return "outer"
        found = re.match(r"([^dg]*)([dg])[^dgpal]*(l?)", self.masked[at + 1 : min(end, at + SIGHT)])
        if not found or found[3]:
            return "closed"
        head = self.has(at + found.end(), "relation_noun")
        return f"{found[2]} {head} {bool(re.search('[nrqlt]a*v', found[1]))}"

    def needed(self, at: int) -> str:
        """Whether a later 的 would have no clause to close if this predicate were the core."""
        found = re.match(r"([^d]*)d.*[nqrt]", self.masked[at + 1 : min(self.last, at + SIGHT)])
        if not found:
            return ""
        between = found[1]
        if "v" not in between:
            return "alone"
        if "v" in between.lstrip("vx&"):
            return "rival"
        return "run " + self.words[at].kind + str(self.has(at + 1, "complement_verb"))

    def governed(self, at: int) -> str:
        """The preposition, if any, whose phrase may still be open at a predicate."""
        start = max(0, at - SIGHT)
        found = re.search(r"p([^plm]*)$", self.letters[start:at])
        if not found:
            return ""
        outer = self.has(start + found.start(), "outer_preposition")
        return f"{outer} {start + found.start() <= self.first + 1} {present(reduced(found[1]), 'nv')}"

    def bond(self, at: int) -> str:
        """What seems to make a predicate part of a phrase; empty if nothing does."""
        before, after = self.letters[max(0, at - SIGHT) : at], self.spelt(at + 1, self.last)
        if self.compounds(at) and len(self.words[at + 1].text) == 1:
            return "compound"
        if re.match(r"n?(?:&?vn?)?m", after):
            return "manner"
        if re.match(r"[xv&]*[dg].", after):
            return "modifier"
        if re.match(r"v*[^vd]*d", after):
            return "relative"
        if re.search(r"\([^)]*$", before) and re.match(r"[^(]*\)", after) and "(" in before[self.first :]:
            return "quoted"
        if re.match(r"v*[^vp]*l", after) and (re.search(r"p[^vl]*$", before) or re.match(r"v*x?n*l", after)):
            return "localized"
        if before.endswith("v") and self.has(at, "complement_verb"):
            return "complement"
        if before.endswith("g"):
            return "possessed"
        return ""

    @cached_property
    def bonds(self) -> dict[int, str]:
        return {at: self.bond(at) for at, letter in enumerate(self.letters) if letter == "v"}

    @cached_property
    def free(self) -> list[int]:
        return [at for at, bond in self.bonds.items() if not bond]

    @cached_property
    def masked(self) -> str:
        """The letters, with the verb of a compound read as a noun."""
        return "".join("n" if self.bonds.get(at) == "compound" else x for at, x in enumerate(self.letters))

    def shape(self, start: int, end: int) -> str:
        return reduced(self.masked[start : min(end, start + SIGHT)])
