"""How each kind of file is scored."""

from collections.abc import Callable
from functools import partial
from typing import Any

from treestudio.evaluation.parseval import TreeScores, compare_trees
from treestudio.evaluation.stb import StbScores, compare_sentences


def scorer(kind: str, punctuation: bool = True) -> tuple[Callable[[Any, Any], Any], Any]:
    """The function that compares a gold and a test sentence, and empty scores to add its results to."""
    if kind == "stb":
        return compare_sentences, StbScores()
    if kind == "ccg":
        from treestudio.evaluation.ccg import CcgScores, compare_derivations

        return compare_derivations, CcgScores()
    return partial(compare_trees, kind=kind, punctuation=punctuation), TreeScores()
