"""The Tregex pattern language: parse, compile, match, and explain a failed match."""

from treestudio.query.explain import Failure, closeness, explain, name_node
from treestudio.query.heads import HeadFinder
from treestudio.query.pattern import Pattern, compile_pattern
from treestudio.query.syntax import NO_MARKS, Marks, PatternError

__all__ = [
    "NO_MARKS",
    "Failure",
    "HeadFinder",
    "Marks",
    "Pattern",
    "PatternError",
    "closeness",
    "compile_pattern",
    "explain",
    "name_node",
]
