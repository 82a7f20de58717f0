"""The public Python interface, for notebooks and scripts. Import it from `treestudio`."""

from treestudio.api.functions import convert, read, sample, score, search
from treestudio.api.results import Match, Sentence
from treestudio.errors import TreeStudioError

__all__ = ["Match", "Sentence", "TreeStudioError", "convert", "read", "sample", "score", "search"]
