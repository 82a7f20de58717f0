"""Marked quasi-clauses to learn from: those of a treebank, and those that are bundled."""

import tomllib
from collections.abc import Iterator

from treestudio.analysis.corpus import bundled
from treestudio.analysis.text import Token
from treestudio.analysis.topics.marks import QuasiClause
from treestudio.analysis.topics.reference import read_inner_marks, read_marks
from treestudio.analysis.topics.scheme import Scheme, Words
from treestudio.paths import RESOURCES
from treestudio.storage import read_text
from treestudio.trees import Tree

Example = tuple[Words, QuasiClause]


def local(words: Words, marks: QuasiClause) -> Example:
    """A quasi-clause on its own, with positions counted from its first word."""
    return words[marks.start : marks.end], moved(marks, -marks.start)


def moved(marks: QuasiClause, by: int) -> QuasiClause:
    nominals = tuple((start + by, end + by) for start, end in marks.nominals)
    return QuasiClause(
        marks.start + by, marks.end + by, None if marks.core is None else marks.core + by, nominals
    )


def of_tree(tree: Tree, scheme: Scheme) -> list[Example]:
    words, clauses = read_marks(tree, scheme)
    return [local(words, clause) for clause in clauses]


def within_tree(tree: Tree, scheme: Scheme) -> list[Example]:
    """Embedded clauses and the phrases that hold them, each as if it were a quasi-clause."""
    words, phrases = read_inner_marks(tree, scheme)
    return [local(words, phrase) for phrase in phrases]


def sample_trees(scheme: Scheme) -> Iterator[Tree]:
    return filter(None, bundled(scheme.tag_set).trees)


def written(scheme: Scheme) -> list[Example]:
    path = RESOURCES / "studies" / f"{scheme.tag_set}-examples.toml"
    lines = tomllib.loads(read_text(path).text)["examples"] if path.is_file() else []
    return [_from_notation(line.split(), scheme) for line in lines]


def _from_notation(items: list[str], scheme: Scheme) -> Example:
    """`[他/PN] {来/VV} 了/AS`"""
    words = scheme.words([Token(*item.strip("[]{}").split("/")) for item in items])
    starts = [at for at, item in enumerate(items) if item[0] == "["]
    ends = [at + 1 for at, item in enumerate(items) if item[-1] == "]"]
    core = next((at for at, item in enumerate(items) if item[0] == "{"), None)
    return words, QuasiClause(0, len(words), core, tuple(zip(starts, ends, strict=True)))
