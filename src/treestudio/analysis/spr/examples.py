"""The words behind a relation's figures."""

from collections.abc import Sequence
from typing import NamedTuple

from treestudio.analysis.spr.structures import Side, branching, instances
from treestudio.analysis.spr.table import Relation
from treestudio.analysis.text import Progress, Sentence, no_progress
from treestudio.trees import Tree


class Example(NamedTuple):
    sentence: int
    text: str
    nodes: tuple[int, ...] = ()  # the phrase that was formed first, and the rest of the structure
    tight: bool | None = None
    weight: float = 1


def examples(
    relation: Relation,
    side: Side,
    trees: Sequence[Tree | None],
    sentences: Sequence[Sentence] | None,
    limit: int,
    progress: Progress = no_progress,
) -> list[Example]:
    """The first instances in the trees or, for a table from `sentences`, the likeliest sentences."""
    weights = relation.sentences(side)
    if sentences is not None:
        likeliest = sorted(weights, key=lambda number: -weights[number])[:limit]
        return [
            Example(n, "".join(token.word for token in sentences[n]), weight=weights[n]) for n in likeliest
        ]
    found: list[Example] = []
    for number in weights:
        progress(len(found), limit)
        if len(found) >= limit:
            break
        for instance in instances(branching(tree)) if (tree := trees[number]) else ():
            if instance.structure == relation.structure and instance.side is side:
                nodes = (*(other.id for other in instance.others), instance.phrase.id)
                found.append(Example(number, instance.bracketed(), nodes, instance.tight))
    return found[:limit]
