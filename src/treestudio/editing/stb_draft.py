"""A working copy of an STB sentence, with the moves that all its edits are made of."""

import unicodedata
from collections.abc import Sequence

from treestudio.editing.result import Edit
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.stb import Element, update_scopes
from treestudio.stb.model import TRUNK


def is_clausal(element: Element) -> bool:
    """Whether it is a clause, or a component that holds one."""
    return element.tag == "xj" or any(child.tag in TRUNK for child in element.children)


def is_omitted_subject(element: Element) -> bool:
    return element.tag == "sbj" and not element.text()


def is_bare_link(element: Element) -> bool:
    return bool(element.link) and not element.children


def opens(element: Element) -> bool:
    """Whether it is an opening quote or bracket, which belongs with what follows it."""
    return element.tag == "w" and bool(element.word) and unicodedata.category(element.word[0]) in ("Ps", "Pi")


class Draft:
    """`nodes` keeps the numbering that the sentence had before the edit."""

    def __init__(self, sentence: Element) -> None:
        self.root = sentence.copy()
        self.nodes = self.root.nodes()
        self._text = sentence.text()
        self._hollow = {element for element in self.nodes if not element.children}

    def lineage(self, element: Element) -> list[Element]:
        """The element, its parent, and so on up to the sentence."""
        parents = {child: parent for parent in self.root.nodes() for child in parent.children}
        elements = [element]
        while elements[-1] in parents:
            elements.append(parents[elements[-1]])
        return elements

    def parent(self, element: Element) -> Element:
        if element is self.root:
            raise TreeStudioError(tr("Select a word or a component, not the whole sentence."))
        return self.lineage(element)[1]

    def whole(self, node: int) -> Element:
        """The element; for part of a dynamic word, that word."""
        lineage = self.lineage(self.nodes[node])
        return next((element for element in reversed(lineage) if element.is_word), lineage[0])

    def replace(self, old: Sequence[Element], new: Sequence[Element]) -> None:
        """Put `new` in the place of a run of sisters."""
        sisters = self.parent(old[0]).children
        start = sisters.index(old[0])
        sisters[start : start + len(old)] = new

    def ends(self, nodes: Sequence[int]) -> tuple[Element, Element]:
        """The first and the last of the selected elements."""
        chosen = [self.whole(node) for node in sorted(nodes)]
        return chosen[0], max(chosen, key=lambda element: self.nodes.index(element.nodes()[-1]))

    def with_punctuation(self, first: Element, last: Element) -> tuple[Element, Element]:
        """The ends moved out over opening quotes and over the punctuation that follows."""
        sisters = self.parent(first).children
        while (position := sisters.index(first)) and opens(sisters[position - 1]):
            first = sisters[position - 1]
        sisters = self.parent(last).children
        for following in sisters[sisters.index(last) + 1 :]:
            if following.tag != "w" or opens(following):
                break
            last = following
        return first, last

    def cut(self, element: Element, top: Element, after: bool = False) -> Element:
        """Split what holds `element`, below `top`, just before (or after) it. Gives its part under `top`."""
        while (holder := self.parent(element)) is not top:
            position = holder.children.index(element) + after
            if 0 < position < len(holder.children):
                attributes = {"fun": holder.link} if holder.link else None
                rest = Element(holder.tag, holder.children[position:], "", attributes, holder.sources)
                del holder.children[position:]
                self.replace([holder], [holder, rest])
                holder = holder if after else rest
            element = holder
        return element

    def isolate(self, first: Element, last: Element) -> list[Element]:
        """Make everything from `first` to `last` a run of sisters, splitting what it cuts across."""
        top = next(e for e in self.lineage(self.parent(first)) if e in self.lineage(last)[1:])
        if top is self.root:
            raise TreeStudioError(tr("Select words within one clause, or join the clauses first."))
        start, end = self.cut(first, top), self.cut(last, top, after=True)
        return top.children[top.children.index(start) : top.children.index(end) + 1]

    def finish(self, *selection: Element) -> Edit[Element]:
        for element in reversed(self.root.nodes()):
            element.children = [child for child in element.children if not self._is_emptied(child)]
        if self.root.text() != self._text:
            raise TreeStudioError(tr("That would change the order of the words."))
        update_scopes(self.root)
        ids = {element: number for number, element in enumerate(self.root.nodes())}
        return Edit(self.root, tuple(ids[element] for element in selection if element in ids))

    def _is_emptied(self, element: Element) -> bool:
        return not (element.children or element.is_word or element.link or element in self._hollow)
