"""One pasted sentence on its way into the corpus."""

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from treestudio.parsing import Evidence, Form, Parse, Parser, Pin, Token, to_element
from treestudio.parsing.progress import Progress
from treestudio.stb import Element
from treestudio.trees import Tree

PARSES = 5


class Result(NamedTuple):
    kind: str
    tokens: list[Token]
    parses: list[Parse]
    evidence: list[Evidence]

    def model(self, number: int) -> Tree | Element:
        tree = self.parses[number].tree
        return to_element(tree) if self.kind == "stb" else tree

    def edges(self) -> list[int]:
        """Where each word begins, and the last ends, in characters."""
        return [0, *accumulate(len(token.word) for token in self.tokens)]


@dataclass(eq=False)
class Draft:
    """Pins are counted in characters, so that they outlast a change of the words."""

    line: str
    form: Form
    pins: list[Pin] = field(default_factory=list)
    result: Result | None = None
    chosen: int = 0
    added: bool = False
    outdated: bool = False  # its words or pins have changed, and the new parse has not arrived

    @property
    def current(self) -> Result | None:
        return None if self.outdated else self.result

    def parsed(
        self, parser: Parser, user_words: Collection[str], progress: Progress, count: int = PARSES
    ) -> Result:
        result = Result(parser.kind, parser.tokens(self.line, self.form, user_words), [], [])
        places = {edge: place for place, edge in enumerate(result.edges())}
        pins = [Pin(places[a], places[b], label) for a, b, label in self.pins if a in places and b in places]
        parses = parser.parse(result.tokens, pins, count, progress)
        return result._replace(parses=parses, evidence=[parser.explain(p) for p in parses if count > 1])

    def accept(self, result: Result) -> None:
        edges = set(result.edges())
        self.result, self.chosen, self.outdated = result, 0, False
        self.pins = [pin for pin in self.pins if edges.issuperset(pin[:2])]

    def pin(self, pin: Pin) -> None:
        """The new pin takes the place of those that it contradicts."""
        self.pins = [old for old in self.pins if not old.crosses(pin) and old[:2] != pin[:2]] + [pin]
        self.added = False

    def correct(self, tokens: list[Token]) -> None:
        if self.result and "".join(t.word for t in tokens) != "".join(t.word for t in self.result.tokens):
            self.pins = []
        self.line, self.form, self.added = written(tokens), "tagged", False


def written(tokens: list[Token]) -> str:
    return " ".join(f"{word}/{tag}" if tag else word for word, tag in tokens)
