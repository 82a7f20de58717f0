"""Gives function tags and empty categories back to trees that lack them, such as a parser's."""

from treestudio.restoration.bare import needs_restoring, stripped
from treestudio.restoration.builder import build, convert

__all__ = ["build", "convert", "needs_restoring", "stripped"]
