"""Trees in steps of two, as the chart needs them.

Every span of a binarised tree has one *label*: its categories from the top down, joined by spaces
("IP VP"); "" for a word with only its tag; or, for a part of a longer phrase, a space and that
phrase's category (" VP"). No category holds a space, so the three cannot be confused.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from treestudio.trees import Tree

Heads = Mapping[str, Sequence[str]]


class Step(NamedTuple):
    """A node with two children, with one (a whole unary chain) or with none (a tag and its word)."""

    symbol: str  # what a fragment must be rooted in to be substituted here
    label: str
    start: int
    end: int
    children: tuple[Step, ...] = ()
    word: str = ""


def is_part(label: str) -> bool:
    return label.startswith(" ")


def categories(label: str) -> list[str]:
    """The brackets that a label stands for, outermost first."""
    return [] if is_part(label) else label.split()


def bottom(label: str) -> str:
    return label if is_part(label) else label.rpartition(" ")[2]


def binarise(tree: Tree, heads: Heads, start: int = 0) -> Step:
    chain = []
    while len(tree.children) == 1 and not tree.is_tag:
        chain.append(tree.label)
        tree = tree.children[0]
    if tree.is_tag:
        step = Step(f"\t{tree.label}", "", start, start + 1, word=tree.children[0].label)
    else:
        step = _phrase(tree, heads, start)
    if chain:
        return Step(chain[0], " ".join(chain + categories(step.label)), start, step.end, (step,))
    return step


def _phrase(tree: Tree, heads: Heads, start: int) -> Step:
    steps = []
    for child in tree.children:
        steps.append(binarise(child, heads, start))
        start = steps[-1].end
    wanted = heads.get(tree.label, ())
    head = next((child.position for child in tree.children if child.label in wanted), len(steps) - 1)
    built, part = steps[head], f" {tree.label}"
    for sister in steps[head + 1 :]:
        built = Step(f"{part}\t>", part, built.start, sister.end, (built, sister))
    for sister in reversed(steps[:head]):
        built = Step(f"{part}\t<", part, sister.start, built.end, (sister, built))
    return built._replace(symbol=tree.label, label=tree.label)


def steps_of(root: Step) -> list[Step]:
    """Every step, children before their parents."""
    found, stack = [], [root]
    while stack:
        found.append(stack.pop())
        stack += found[-1].children
    return found[::-1]


def labelled_spans(root: Step) -> dict[tuple[int, int], str]:
    return {(step.start, step.end): step.label for step in steps_of(root)}


def joins(root: Step) -> Iterator[tuple[str, str, str]]:
    """Each join of two spans, as the phrase's category and the `outer` names of the two."""
    for step in steps_of(root):
        if len(step.children) == 2:
            left, right = (outer(child.label, child.symbol[1:]) for child in step.children)
            yield step.label.strip(), left, right


def outer(label: str, tag: str) -> str:
    """What a span is to its parent: its top category, its part label, or else its word's tag."""
    return label if is_part(label) else label.partition(" ")[0] or tag
