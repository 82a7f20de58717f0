"""Combinatory Categorial Grammar: the model, the builder, the checker and what is read off a derivation."""

from treestudio.ccg.builder import build, convert
from treestudio.ccg.category import Atom, Category, Functor, parse_category
from treestudio.ccg.checker import check
from treestudio.ccg.dependencies import Dependency, dependencies
from treestudio.ccg.editing import bracket, set_category, suggest_categories
from treestudio.ccg.frames import VerbFrames, without_frames
from treestudio.ccg.model import UNDERIVED, Derivation
from treestudio.ccg.semantics import lambda_term

__all__ = [
    "UNDERIVED",
    "Atom",
    "Category",
    "Dependency",
    "Derivation",
    "Functor",
    "VerbFrames",
    "bracket",
    "build",
    "check",
    "convert",
    "dependencies",
    "lambda_term",
    "parse_category",
    "set_category",
    "suggest_categories",
    "without_frames",
]
