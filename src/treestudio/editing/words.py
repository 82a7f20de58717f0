"""The words of an STB sentence: their classes, their boundaries, and dynamic words."""

import re
from collections.abc import Sequence
from itertools import pairwise

from treestudio.editing.result import Edit
from treestudio.editing.stb_draft import Draft
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.stb import Element
from treestudio.stb.dynamic import structure
from treestudio.stb.model import RELATIONS, TRUNK, WORD_CLASSES

_RELATION = re.compile(r"[^a-z0-9]")


def _relations(word: Element) -> list[str]:
    """Those between a dynamic word's parts. Older files leave them open, with spaces."""
    found, count = _RELATION.findall(word.attributes.get("mod", "")), max(0, len(word.children) - 1)
    return found if len(found) == count else [" "] * count


def take_out(draft: Draft, nodes: Sequence[int]) -> list[int]:
    """If the selection is some parts of one dynamic word, make a word of them. Gives the new selection."""
    word = draft.whole(nodes[0])
    chosen = [n for n, part in enumerate(word.children) if any(draft.nodes[node] is part for node in nodes)]
    if not word.is_word or len(chosen) != len(nodes):
        return list(nodes)
    relations, pieces = _relations(word), []
    for start, end in pairwise((0, chosen[0], chosen[-1] + 1, len(word.children))):
        parts = word.children[start:end]
        if len(parts) > 1:
            mod = structure(parts, relations[start : end - 1])
            parts = [Element(word.tag, parts, attributes={"mod": mod}, sources=word.sources)]
        pieces.append(parts)
    draft.replace([word], [piece for parts in pieces for piece in parts])
    draft.nodes = draft.root.nodes()
    return [draft.nodes.index(pieces[1][0])]


def _require(value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise TreeStudioError(tr("Choose one of {choices}.").format(choices=" ".join(choices)))


def set_class(sentence: Element, nodes: Sequence[int], word_class: str) -> Edit[Element]:
    _require(word_class, WORD_CLASSES)
    draft = Draft(sentence)
    words = [draft.nodes[node] for node in nodes]
    for word in words:
        if not (word.is_word and word.text()):
            raise TreeStudioError(tr("Select at least one word."))
        word.tag, word.rules = word_class, ()
        if (whole := draft.parent(word)).is_word:
            whole.attributes["mod"] = structure(whole.children, _relations(whole))
    return draft.finish(*words)


def _selected_words(draft: Draft, nodes: Sequence[int], at_least: int = 1) -> list[Element]:
    """All from the first selected to the last, and following ones if those are too few."""
    first, last = draft.ends(nodes)
    parts = {part for element in draft.nodes if element.is_word for part in element.children}
    following = [
        e for e in draft.nodes[draft.nodes.index(first) :] if e.is_word and e not in parts and e.text()
    ]
    end = draft.nodes.index(last.nodes()[-1])
    words = following[: max(at_least, sum(draft.nodes.index(word) <= end for word in following))]
    if len(words) < at_least or draft.lineage(words[0])[-2] is not draft.lineage(words[-1])[-2]:
        raise TreeStudioError(tr("Select neighbouring words of one clause."))
    return words


def _head(draft: Draft, words: list[Element]) -> Element:
    """The word whose place and class the others take on: the last of those nearest to the trunk."""

    def distance(word: Element) -> tuple[bool, int, bool, bool]:
        lineage = draft.lineage(word)
        return word.tag == "w", len(lineage), lineage[1].tag != "prd", lineage[1].tag not in TRUNK

    return min(reversed(words), key=distance)


def _gather(draft: Draft, words: list[Element], head: Element, new: Sequence[Element]) -> None:
    """Put `new` where `head` is, and take out the other words and the links between them."""
    start, end = draft.nodes.index(words[0]), draft.nodes.index(words[-1])
    links = [element for element in draft.nodes[start:end] if element.link]
    for element in words:
        if element is not head:
            draft.replace([element], [])
    draft.replace([head], new)
    for element in links:
        if not element.children:
            draft.replace([element], [])


def group(sentence: Element, nodes: Sequence[int], relation: str) -> Edit[Element]:
    """Make a dynamic word of the selected words, or of one and the next.

    On one dynamic word this changes all its relations; on a part, the relation that joins that part.
    """
    _require(relation, RELATIONS)
    draft = Draft(sentence)
    chosen, whole = draft.nodes[nodes[-1]], draft.whole(nodes[-1])
    if whole.is_word and whole.children and all(draft.whole(node) is whole for node in nodes):
        word = whole if chosen is whole else draft.parent(chosen)
        relations = _relations(word)
        if chosen is word:
            relations = [relation] * len(relations)
        elif relations:
            relations[max(0, word.children.index(chosen) - 1)] = relation
        word.attributes["mod"] = structure(word.children, relations)
        return draft.finish(chosen)
    words = _selected_words(draft, nodes, at_least=2)
    head = _head(draft, words)
    parts = [part for word in words for part in word.children or [word]]
    relations = [each for word in words for each in (relation, *_relations(word))][1:]
    sources = tuple(source for word in words for source in word.sources)
    grouped = Element(head.tag, parts, attributes={"mod": structure(parts, relations)}, sources=sources)
    _gather(draft, words, head, [grouped])
    return draft.finish(grouped)


def spaced(sentence: Element, nodes: Sequence[int]) -> str:
    """The selected words, as `resegment` takes them."""
    return " ".join(word.text() for word in _selected_words(Draft(sentence), nodes))


def merge(sentence: Element, nodes: Sequence[int]) -> Edit[Element]:
    """One plain word from the selected words, from a dynamic word, or from a word and the next."""
    draft = Draft(sentence)
    words = _selected_words(draft, nodes)
    words = words if words[0].children else _selected_words(draft, nodes, at_least=2)
    return _resegmented(draft, words, "".join(word.text() for word in words))


def resegment(sentence: Element, nodes: Sequence[int], text: str) -> Edit[Element]:
    """Divide the characters of the selected words anew, at the spaces in `text`."""
    draft = Draft(sentence)
    return _resegmented(draft, _selected_words(draft, nodes), text)


def _resegmented(draft: Draft, words: list[Element], text: str) -> Edit[Element]:
    if "".join(text.split()) != "".join(word.text() for word in words):
        raise TreeStudioError(tr("Only add or remove spaces here. To change a word, edit the source tree."))
    head = _head(draft, words)
    sources = tuple(source for word in words for source in word.sources)
    new = [Element(head.tag, word=piece, sources=sources) for piece in text.split()]
    _gather(draft, words, head, new)
    return draft.finish(new[0])
