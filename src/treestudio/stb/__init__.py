"""The sentence-pattern formalism: its model, builder and validator."""

from treestudio.stb.model import Element

__all__ = ["Element"]
