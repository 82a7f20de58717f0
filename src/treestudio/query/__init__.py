"""The Tregex pattern language: parse, compile, match, and explain a failed match."""

from treestudio.query.heads import HeadFinder
from treestudio.query.pattern import Pattern, compile_pattern
from treestudio.query.syntax import NO_MARKS, Marks, PatternError

__all__ = ["NO_MARKS", "HeadFinder", "Marks", "Pattern", "PatternError", "compile_pattern"]
