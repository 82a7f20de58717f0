"""CTB, TCT and STB sentences as the bare trees that an engine learns, and back again."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.formats import read_records
from treestudio.formats.records import Paths, Report
from treestudio.i18n import tr
from treestudio.parsing.progress import Progress
from treestudio.stb.model import Element
from treestudio.stb.scope import update_scopes
from treestudio.trees import Tree

KINDS = ("ctb", "tct", "stb")
# An STB element without words is kept as a bracket around a sister: `>cc-SYN` stands after that sister,
# and `<sbj` (an omitted subject) before it.
_AFTER, _BEFORE = ">", "<"

Sentence = Tree | Element


class Treebank(NamedTuple):
    kind: str
    sentences: list[Sentence]


def read_treebank(
    paths: Paths,
    kind: str | None = None,
    encoding: str | None = None,
    report: Report | None = None,
    note: Report | None = None,
    progress: Progress | None = None,
) -> Treebank:
    """All readable sentences. One that is not goes to `report`; without `report` it raises."""
    found, sentences = "", []
    for record in read_records(paths, kind, encoding, report, note):
        if progress:
            progress(0, 1000)
        if record.kind not in KINDS:
            raise TreeStudioError(tr("a parser learns from CTB, TCT or STB files only"), record.file)
        if record.kind != (found := found or record.kind):
            cause = tr("this file is {other}, the earlier ones are {kind}; a parser learns from one kind")
            raise TreeStudioError(cause.format(other=record.kind.upper(), kind=found.upper()), record.file)
        try:
            sentences.append(record.parse())
        except TreeStudioError as error:
            if report is None:
                raise
            report(error)
    return Treebank(found or "ctb", sentences)


def bare(sentence: Sentence) -> Tree | None:
    """Categories and spoken words only; None if there is no phrase to learn from."""
    if isinstance(sentence, Element):
        trees = _encoded(sentence)
    else:
        spoken = sentence.without_empties()
        trees = [_stripped(spoken)] if spoken and spoken.children else []
    return trees[0].numbered() if trees and not trees[0].is_tag else None


def _stripped(node: Tree) -> Tree:
    if node.is_tag:
        return Tree(_unspaced(node.category), [Tree(_unspaced(node.children[0].label))])
    return Tree(_unspaced(node.category), [_stripped(child) for child in node.children])


def _unspaced(text: str) -> str:
    return "".join(text.split()) or "_"


def _encoded(element: Element) -> list[Tree]:
    if element.is_word:  # a dynamic word gives its parts
        words = (part for part in element.nodes() if part.word.strip())
        return [Tree(part.tag, [Tree(_unspaced(part.word))]) for part in words]
    children: list[Tree] = []
    waiting: list[str] = []
    for child in element.children:
        if trees := _encoded(child):
            while waiting:
                trees[0] = Tree(_BEFORE + waiting.pop(), trees[:1])
            children += trees
        elif child.link and children:
            children[-1] = Tree(_AFTER + _unspaced(child.label), children[-1:])
        elif child.children:
            waiting.append(child.tag)
    return [Tree(_unspaced(element.label), children)] if children else []


def to_element(tree: Tree) -> Element:
    """The STB sentence that a tree from a parser trained on STB stands for."""
    clauses: list[Element] = []
    loose: list[Element] | None = None
    for part in _decoded(tree, top=True):
        if part.tag == "xj":
            clauses.append(part)
            loose = None
        else:
            if loose is None:
                clauses.append(Element("xj", loose := []))
            loose.append(part)
    sentence = Element("ju", clauses)
    update_scopes(sentence)
    return sentence


def _decoded(node: Tree, top: bool = False) -> list[Element]:
    if node.is_tag:
        word = Element(node.label, word=node.children[0].label)
        word.tag = word.tag if word.is_word else "x"
        return [word]
    tag, _, link = node.label.lstrip(_AFTER + _BEFORE).partition("-")
    element = Element(tag, attributes={"fun": link} if link else None)
    parts = [part for child in node.children for part in _decoded(child, top and tag == "ju")]
    if node.label.startswith(_AFTER):
        return [*parts, element]
    if node.label.startswith(_BEFORE):
        element.children = [Element("x")]
        return [element, *parts]
    element.children = parts
    return parts if tag == "ju" or (tag == "xj" and not top) else [element]


class Suffixes:
    """TCT's relations and head positions (np-DZ, vp-1), as the commonest for a phrase with such children."""

    def __init__(self, counts: dict[str, dict[str, int]]) -> None:
        self.counts = counts

    def extended(self, sentences: Iterable[Sentence], kind: str) -> Suffixes:
        counts = {key: Counter(labels) for key, labels in self.counts.items()}
        for tree in sentences:
            for node in tree.nodes() if kind == "tct" and isinstance(tree, Tree) else ():
                for key in _contexts(node) if node.children and not node.is_tag else ():
                    counts.setdefault(key, Counter())[node.label] += 1
        return Suffixes({key: dict(labels) for key, labels in counts.items()})

    def applied(self, node: Tree) -> Tree:
        if node.is_tag or node.is_word or not self.counts:
            return node.copy()
        seen = next((self.counts[key] for key in _contexts(node) if key in self.counts), None)
        label = max(seen, key=seen.__getitem__) if seen and node.label == node.category else node.label
        return Tree(label, [self.applied(child) for child in node.children], node.id)


def _contexts(node: Tree) -> Sequence[str]:
    """From the closest to the loosest. All fix the number of children, which a head position needs."""
    children = [child.category for child in node.children]
    return (
        " ".join([node.category, "=", *children]),
        " ".join([node.category, "~", *(category[0] for category in children)]),
        f"{node.category} {len(children)}",
    )
