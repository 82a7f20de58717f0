"""The source tree and its labels."""

from treestudio.trees.brackets import format_tree, parse_tree
from treestudio.trees.label import Label, parse_label
from treestudio.trees.tree import EMPTY, Tree

__all__ = ["EMPTY", "Label", "Tree", "format_tree", "parse_label", "parse_tree"]
