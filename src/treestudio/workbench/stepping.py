"""A conversion one firing at a time, forwards and back."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from treestudio.i18n import tr
from treestudio.query import name_node
from treestudio.rules import Conversion, Marks, Run
from treestudio.trees import Tree
from treestudio.workbench.targets import build


class Step(NamedTuple):
    """One firing. Nodes are source ids."""

    stage: str
    rule: str
    node: int
    marked: tuple[int, ...]
    message: str


def steps(run: Run) -> list[Step]:
    found = []
    for rule, node, marks in run.firings:
        effects = [
            tr("{node} gets {mark}").format(
                node=name_node(marked),
                mark=key
                + (f"={mark.value}" if mark.value not in ("", key) else "")
                + (f" → {name_node(mark.other)}" if mark.other else ""),
            )
            for key, marked, mark in marks
        ]
        ids = tuple(dict.fromkeys(marked.id for _, marked, _ in marks))
        found.append(Step(rule.stage, rule.id, node.id, ids, "; ".join(effects)))
    return found


def after_steps(run: Run, count: int) -> Conversion[Any]:
    """What the builder makes of the first `count` firings alone."""
    return build(run.replay(count))


def visits(run: Run, stage: str) -> Iterator[tuple[Tree, Marks]]:
    """Each node in the order that the stage visits it, with the marks of that moment. They are one mapping,
    which changes as the walk goes on."""
    earlier = run.rules.stages[: run.rules.stages.index(stage)]
    marks = run.replay(sum(firing.rule.stage in earlier for firing in run.firings)).marks
    made = {firing.node: firing.marks for firing in run.firings if firing.rule.stage == stage}
    nodes = [node for node in run.tree.nodes() if node.children]
    for node in reversed(nodes) if stage in run.rules.bottom_up else nodes:
        yield node, marks
        for key, marked, mark in made.get(node, ()):
            marks[key][marked] = mark
