"""Combinatory Categorial Grammar: the model, the builder, the checker and what is read off a derivation."""

from treestudio.ccg.category import Atom, Category, Functor, parse_category
from treestudio.ccg.model import UNDERIVED, Derivation

__all__ = ["UNDERIVED", "Atom", "Category", "Derivation", "Functor", "parse_category"]
