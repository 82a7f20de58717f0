"""The optional check for bracketings that go against a strong preference of the corpus."""

from collections.abc import Callable, Iterator, Sequence

from treestudio.analysis.corpus import Lazy
from treestudio.analysis.spr import slips, table
from treestudio.errors import Problem
from treestudio.workspace import Sentence, trees


def find(
    sentences: Sequence[Sentence], progress: Callable[[int, int], None]
) -> Iterator[tuple[int, Problem]]:
    preferences = slips.strong_preferences(table.from_trees(Lazy(sentences, Sentence.tree), progress))
    for index, _, tree in trees(sentences, progress):
        yield from ((index, problem) for problem in slips.check(tree, preferences))
