"""Which labels the trees seen so far have in which places, so that the likely ones can be offered first."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from treestudio.trees import EMPTY, Tree, parse_label

_Context = tuple[str, str]


class Usage:
    def __init__(self) -> None:
        self._counts: defaultdict[_Context, Counter[str]] = defaultdict(Counter)

    def learn(self, tree: Tree) -> None:
        for node in tree.nodes():
            if node.children and node.label != EMPTY:
                label = str(parse_label(node.label)._replace(indices=(), gap_index=None))
                for context in _contexts(node.children):
                    self._counts[context][label] += 1

    def likely(self, children: Sequence[Tree]) -> list[str]:
        """Labels, without indices, for a node over these children: the closer the context, the earlier."""
        found = (label for context in _contexts(children) for label, _ in self._counts[context].most_common())
        return list(dict.fromkeys(found))


def _contexts(children: Sequence[Tree]) -> list[_Context]:
    if children[0].is_word:
        word = children[0].label
        return [("word", word), ("tag" if any(map(str.isalnum, word)) else "sign", "")]
    categories = [parse_label(child.label).category for child in children]
    return [("all", " ".join(categories)), ("last", categories[-1]), ("first", categories[0]), ("phrase", "")]
