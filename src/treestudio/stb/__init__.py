"""The sentence-pattern formalism: its model, builder and validator."""

from treestudio.stb.builder import build, convert
from treestudio.stb.model import Element
from treestudio.stb.scope import update_scopes
from treestudio.stb.validator import check

__all__ = ["Element", "build", "check", "convert", "update_scopes"]
