"""One tree to and from bracket notation."""

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.trees.tree import Tree


def parse_tree(text: str) -> Tree:
    """The numbered tree that `text` holds."""
    tokens = text.replace("(", " ( ").replace(")", " ) ").split()[::-1]

    def read() -> Tree:
        token = tokens.pop()
        if token != "(":
            return Tree(token.replace("-LRB-", "(").replace("-RRB-", ")"))
        label = "" if tokens[-1] == "(" else tokens.pop()
        children = []
        while tokens[-1] != ")":
            children.append(read())
        tokens.pop()
        return Tree(label, children)

    try:
        tree = read()
    except IndexError:
        raise TreeStudioError(tr("a closing bracket is missing")) from None
    while tree.label in ("", "ROOT", "TOP", "S") and len(tree.children) == 1 and not tree.is_tag:
        tree = tree.children[0]
        tree.parent = None
    return tree.numbered()


def format_tree(tree: Tree) -> str:
    """The tree on one line, with brackets in words escaped."""
    if not tree.children:
        return tree.label.replace("(", "-LRB-").replace(")", "-RRB-")
    return f"({tree.label} {' '.join(map(format_tree, tree.children))})"
