"""The most probable way to build one tree from the grammar's fragments."""

from math import log
from typing import NamedTuple

from treestudio.parsing.binarisation import Step, categories, is_part, steps_of
from treestudio.parsing.fragments import NONE, Grammar
from treestudio.trees import Tree

REST = "…"  # the other children of a phrase, when a fragment holds only some
_UNSEEN = -20.0
_SPLIT_PHRASE = -2.0  # a fragment that ends within a phrase is hard to read, so it is the last resort


class Piece(NamedTuple):
    """A fragment in use. A leaf of its tree is a word if it is under a tag, and otherwise an open site."""

    tree: Tree
    start: int
    end: int
    occurrences: int


def derive(grammar: Grammar, root: Step) -> list[Piece]:
    """The fragments, top down and left to right. A step that the treebank lacks has no occurrences."""
    first = grammar.first_state
    inside: dict[int, dict[int, float]] = {}  # by step and column: the score of all that is substituted in it
    best: dict[int, tuple[float, int]] = {}
    for step in steps_of(root):
        below = [inside[id(child)] for child in step.children]
        sites = [best[id(child)][0] + _SPLIT_PHRASE * is_part(child.label) for child in step.children]
        own = inside[id(step)] = {}
        options = [(sum(sites) + _UNSEEN * bool(sites), NONE)]
        for column in grammar.matches(step, [set(scores) for scores in below]):
            weight, parts = grammar.weights[column - first], grammar.states[column - first, 2:].tolist()
            if not step.children:
                own[column] = -log(weight)
                continue
            own[column] = sum(s.get(part, site) for s, part, site in zip(below, parts, sites, strict=False))
            if weight:
                options.append((own[column] + log(weight), column))
        best[id(step)] = max(options)

    def grown(step: Step, column: int, sites: list[Step]) -> list[Tree]:
        if not step.children:
            return [Tree(step.symbol[1:], [Tree(step.word)])]
        parts = [NONE, NONE] if column == NONE else grammar.states[column - first, 2:].tolist()
        children = []
        for child, part in zip(step.children, parts, strict=False):
            if part >= first:
                children += grown(child, part, sites)
            else:
                children.append(Tree(REST if is_part(child.label) else child.symbol.strip()))
                sites += [child] if child.children else []
        chain = categories(step.label)
        lower = len(categories(step.children[0].label)) if len(step.children) == 1 else 0
        for category in reversed(chain[: len(chain) - lower]):
            children = [Tree(category, children)]
        return children

    pieces, waiting = [], [root] if root.children else []
    while waiting:
        step = waiting.pop()
        column = best[id(step)][1]
        opened: list[Step] = []
        trees = grown(step, column, opened)
        tree = Tree(step.label.strip() + REST, trees) if is_part(step.label) else trees[0]
        count = 0 if column == NONE else int(grammar.counts[column - first])
        pieces.append(Piece(tree, step.start, step.end, count))
        waiting += reversed(opened)
    return pieces
