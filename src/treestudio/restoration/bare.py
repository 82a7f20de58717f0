"""Bare trees: those with categories only, as most parsers give them."""

from treestudio.trees import Tree, parse_label


def needs_restoring(tree: Tree) -> bool:
    """Whether no phrase of a CTB tree has a function tag. Indices and tags on words do not count."""
    pending = [tree]
    for node in pending:
        if node.children and not node.is_tag:
            if parse_label(node.label).tags:
                return False
            pending += node.children
    return True


def stripped(tree: Tree) -> Tree:
    """A newly numbered copy without function tags, indices and empty categories."""

    def bare(node: Tree) -> Tree:
        if node.is_word:
            return Tree(node.label)
        return Tree(node.category, [bare(child) for child in node.children])

    return bare(tree.without_empties() or tree).numbered()
