"""Edits of a source tree. Where `kind` is "tct", head positions in labels follow their heads."""

import re
from collections.abc import Sequence

from treestudio.editing.result import Edit
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.query.relations import ancestors
from treestudio.trees import EMPTY, Tree, parse_label
from treestudio.trees.brackets import MAX_DEPTH, check_text, too_deep
from treestudio.trees.tagsets import tag_set

_NOT_IN_LABELS = re.compile(r"[\s()\[\]/]")
_TCT_PHRASE = re.compile(r"[A-Za-z][-A-Za-z0-9,=]*")


class _Draft:
    """A copy to change at will. Its nodes keep their old ids until `finish`."""

    def __init__(self, tree: Tree, kind: str = "ctb") -> None:
        self.root = tree.copy().numbered()
        self.nodes = self.root.nodes()
        numbered = tag_set(kind).numbered_heads
        self._heads = {node: self._head_words(node) for node in self.nodes} if numbered else {}

    def _head_words(self, node: Tree) -> list[Tree]:
        indices = parse_label(node.label).indices if node.children and not node.is_tag else ()
        heads = [node.children[index] for index in indices if index < len(node.children)]
        return [(self._head_words(head) or head.nodes()[-1:])[0] for head in heads]

    def labelled(self, node: int) -> Tree:
        """The node; for a word, its tag."""
        found = self.nodes[node]
        return found.parent if found.is_word and found.parent else found

    def sisters(self, nodes: Sequence[int]) -> list[Tree]:
        """The run of sisters that holds just the words from the first of the nodes to the last."""
        chosen = [self.labelled(node) for node in sorted(nodes)]
        first, last = chosen[0], max(chosen, key=lambda node: node.nodes()[-1].id)
        left, right = _lineage(first), _lineage(last)
        if first is last:
            return [first]
        left, right = [n for n in left if n not in right], [n for n in right if n not in left]
        if any(node.position for node in left[:-1]) or not all(map(_is_last, right[:-1])):
            raise TreeStudioError(tr("The selection cuts across a phrase. Unwrap or re-attach that first."))
        return list(_lineage(left[-1])[1].children[left[-1].position : right[-1].position + 1])

    def replace(self, old: Sequence[Tree], new: Sequence[Tree], parent: Tree | None) -> None:
        if parent is None:
            if len(new) != 1:
                raise TreeStudioError(tr("A sentence needs one phrase at the top."))
            self.root = new[0]
        else:
            start = list(parent.children).index(old[0])
            _adopt(parent, [*parent.children[:start], *new, *parent.children[start + len(old) :]])

    def detach(self, node: Tree) -> None:
        """Take a node out, and with it any phrase that it leaves empty."""
        while node.parent and len(node.parent.children) == 1:
            node = node.parent
        self.replace([node], [], node.parent)

    def follow(self, old: Tree, new: Tree) -> None:
        """A word takes the place of another as a head."""
        for words in self._heads.values():
            words[:] = [new if word is old else word for word in words]

    def finish(self, *selection: Tree) -> Edit[Tree]:
        self.root.parent, self.root.position = None, 0
        for node, words in self._heads.items():
            if words and node.children:
                kept = [n for n, child in enumerate(node.children) if any(w in child.nodes() for w in words)]
                node.label = str(parse_label(node.label)._replace(indices=tuple(kept)))
        if any(len(_lineage(node)) > MAX_DEPTH for chosen in selection for node in chosen.nodes()):
            raise TreeStudioError(too_deep())
        return Edit(self.root.numbered(), tuple(node.id for node in selection))


def _adopt(parent: Tree, children: list[Tree]) -> None:
    parent.children = children
    for position, child in enumerate(children):
        child.parent, child.position = parent, position


def _lineage(node: Tree) -> list[Tree]:
    return [node, *ancestors(node)]


def _is_last(node: Tree) -> bool:
    return node.parent is None or node.parent.children[-1] is node


def _checked(label: str, phrase_of: str = "") -> str:
    check_text(label)
    if not label or _NOT_IN_LABELS.search(label):
        raise TreeStudioError(tr("A label cannot be empty, or hold a space, a bracket or a slash."))
    if phrase_of == "tct" and not _TCT_PHRASE.fullmatch(label):
        raise TreeStudioError(tr("A TCT phrase label is made of Latin letters, digits and hyphens."))
    return label


def relabel(tree: Tree, nodes: Sequence[int], label: str, kind: str = "ctb") -> Edit[Tree]:
    draft = _Draft(tree)
    for node in map(draft.labelled, nodes):
        node.label = _checked(label, "" if node.is_tag else kind)
    return draft.finish(*map(draft.labelled, nodes))


def toggle_function_tag(tree: Tree, node: int, tag: str, kind: str = "ctb") -> Edit[Tree]:
    """Add or remove a function tag; from a word, on the phrase above it. A TCT phrase has one relation."""
    draft = _Draft(tree)
    phrase = draft.labelled(node)
    if phrase.is_tag and phrase.parent and tag not in parse_label(phrase.label).tags:
        phrase = phrase.parent
    label, tag = parse_label(phrase.label), _checked(tag.strip("-"), kind)
    others = tuple(other for other in label.tags if other != tag)
    tags = others if tag in label.tags else (tag,) if kind == "tct" else (*others, tag)
    phrase.label = str(label._replace(tags=tags))
    return draft.finish(phrase)


def wrap(tree: Tree, nodes: Sequence[int], label: str, kind: str = "ctb") -> Edit[Tree]:
    draft = _Draft(tree, kind)
    sisters = draft.sisters(nodes)
    parent = sisters[0].parent
    phrase = Tree(_checked(label, kind), sisters)
    draft.replace(sisters, [phrase], parent)
    return draft.finish(phrase)


def remove(tree: Tree, nodes: Sequence[int], kind: str = "ctb") -> Edit[Tree]:
    """Unwrap phrases, whose children take their place, and delete empty categories."""
    draft, selection = _Draft(tree, kind), []
    for node in dict.fromkeys(map(draft.labelled, sorted(nodes))):
        if node.label == EMPTY and node.is_tag:
            holders = _lineage(node)
            draft.detach(node)
            _release(draft, parse_label(node.children[0].label).indices)
            selection = [next(holder for holder in holders if holder in draft.root.nodes())]
        elif node.is_tag:
            raise TreeStudioError(tr("A word cannot be deleted here. Edit the brackets as text to do that."))
        else:
            selection = list(node.children)
            draft.replace([node], selection, node.parent)
            for child in selection:
                child.parent = node.parent
    return draft.finish(*selection)


def reattach(tree: Tree, nodes: Sequence[int], target: int, kind: str = "ctb") -> Edit[Tree]:
    """Make the nodes children of a phrase; if `target` is a word, of the phrase that holds it."""
    draft = _Draft(tree, kind)
    moved, phrase, tokens = draft.sisters(nodes), draft.labelled(target), draft.root.tokens()
    if phrase.is_tag and phrase.parent:
        phrase = phrase.parent
    if any(node in _lineage(phrase) for node in moved):
        raise TreeStudioError(tr("A phrase cannot be attached inside itself."))
    holders = _lineage(moved[0])[1:]
    if phrase is holders[0]:
        raise TreeStudioError(tr("It is attached there already."))
    start = moved[0].id

    def comes_first(child: Tree) -> bool:
        return next(node.id for node in child.nodes() if node.is_word) < start

    _adopt(holders[0], [child for child in holders[0].children if child not in moved])
    for holder in holders:
        if holder.parent and not holder.children and holder is not phrase:
            draft.replace([holder], [], holder.parent)
    before = [child for child in phrase.children if comes_first(child)]
    _adopt(phrase, [*before, *moved, *phrase.children[len(before) :]])
    if draft.root.tokens() != tokens:
        raise TreeStudioError(tr("Attaching it there would change the order of the words."))
    return draft.finish(*moved)


def respell(tree: Tree, node: int, text: str, kind: str = "ctb") -> Edit[Tree]:
    """Change a word. Spaces in `text` split it into words that share its tag."""
    check_text(text)
    draft = _Draft(tree, kind)
    tag = draft.labelled(node)
    if not tag.is_tag or not text.split():
        raise TreeStudioError(tr("Select a word, and give it at least one character."))
    tags = [Tree(tag.label, [Tree(word)]) for word in text.split()]
    draft.follow(tag.children[0], tags[-1].children[0])
    draft.replace([tag], tags, tag.parent)
    return draft.finish(tags[0])


def merge_words(tree: Tree, nodes: Sequence[int], kind: str = "ctb") -> Edit[Tree]:
    """One word from all those selected, or from one and the next. It takes the last one's tag and place."""
    draft = _Draft(tree, kind)
    tokens = draft.root.tokens()
    chosen = [tokens.index(token) for node in nodes for token in draft.labelled(node).tokens()]
    run = tokens[min(chosen) : max(max(chosen), min(chosen) + 1) + 1] if chosen else []
    if len(run) < 2:
        raise TreeStudioError(tr("There is no following word to merge with."))
    word = run[-1].children[0]
    word.label = "".join(token.text() for token in run)
    for token in run[:-1]:
        draft.follow(token.children[0], word)
        draft.detach(token)
    return draft.finish(run[-1])


def insert_empty(tree: Tree, node: int, category: str, label: str = "", after: bool = False) -> Edit[Tree]:
    """Put an empty category beside a node, under a phrase with `label` if one is given."""
    draft = _Draft(tree)
    neighbour, empty = draft.labelled(node), Tree(EMPTY, [Tree(_checked(category))])
    new = Tree(_checked(label), [empty]) if label else empty
    if neighbour.parent is None and not neighbour.is_tag:
        neighbour = neighbour.children[-1 if after else 0]
    draft.replace([neighbour], [neighbour, new] if after else [new, neighbour], neighbour.parent)
    return draft.finish(empty)


def empty_category(node: Tree) -> Tree | None:
    """The word of the empty category that the node is, or holds as its only content."""
    while len(node.children) == 1:
        node = node.children[0]
    return node if node.is_word and node.parent and node.parent.label == EMPTY else None


def coindex(tree: Tree, trace: int, antecedent: int) -> Edit[Tree]:
    """Give an empty category the index of its antecedent, which gets a new one if it has none."""
    draft = _Draft(tree)
    word, phrase = empty_category(draft.nodes[trace]), draft.labelled(antecedent)
    if phrase.is_tag and phrase.parent:
        phrase = phrase.parent
    if word is None or word.parent is None:
        raise TreeStudioError(tr("Select an empty category first."))
    if phrase in _lineage(word):
        raise TreeStudioError(tr("A phrase cannot be the antecedent of a trace inside it."))
    old, label = parse_label(word.label), parse_label(phrase.label)
    word.label = str(old._replace(indices=()))
    _release(draft, [index for index in old.indices if index not in label.indices])
    indexed = [parse_label(n.label) for n in draft.nodes if n.children or empty_category(n)]
    used = {index for other in indexed for index in (*other.indices, other.gap_index)}
    indices = label.indices[:1] or (min(set(range(1, len(used) + 2)) - used),)
    phrase.label = str(label._replace(indices=label.indices or indices))
    word.label = str(old._replace(indices=indices))
    return draft.finish(word.parent)


def _release(draft: _Draft, indices: Sequence[int]) -> None:
    """Take these indices off their antecedents, unless a trace or a gapped phrase still has them."""
    nodes = draft.root.nodes()
    held = {
        i for node in nodes if node.is_word and empty_category(node) for i in parse_label(node.label).indices
    }
    unused = set(indices) - held - {parse_label(node.label).gap_index for node in nodes if node.children}
    for node in nodes:
        label = parse_label(node.label)
        if node.children and unused.intersection(label.indices):
            node.label = str(label._replace(indices=tuple(i for i in label.indices if i not in unused)))
