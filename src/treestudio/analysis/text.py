"""Tagged text, which is all that a study sees of a sentence when it has no tree."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from treestudio.trees import Tree

Progress = Callable[[int, int], None]
Span = tuple[int, int]


class Token(NamedTuple):
    word: str
    tag: str


Sentence = Sequence[Token]


def tokens_of(tree: Tree) -> list[Token]:
    return [Token(token.children[0].label, token.category) for token in tree.tokens()]


def tag_set(sentences: Iterable[Sentence]) -> str:
    """Which treebank's tags some text has: TCT tags start in lower case, CTB tags do not."""
    lead = sum(token.tag[:1].islower() - token.tag[:1].isupper() for line in sentences for token in line)
    return "tct" if lead > 0 else "ctb"


def no_progress(done: int, total: int) -> None:
    """For callers that show none."""


def stage(progress: Progress, number: int, stages: int) -> Progress:
    """Progress within one of several equal stages, reported as progress of the whole."""

    def report(done: int, total: int) -> None:
        progress(1000 * number + 1000 * done // max(total, 1), 1000 * stages)

    return report
