"""TreeStudio: a tree editor and converter for Chinese treebanks.

The names in `__all__` and the command line are public and stay compatible. All else may change.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from treestudio.api import Match, Sentence, TreeStudioError, convert, read, sample, score, search

__version__ = "0.1.0"
__all__ = ["Match", "Sentence", "TreeStudioError", "convert", "read", "sample", "score", "search"]


def __getattr__(name: str) -> Any:
    """The API is loaded on first use, so that the command line does not pay for it."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from treestudio import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
