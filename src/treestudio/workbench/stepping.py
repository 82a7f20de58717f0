"""A conversion one firing at a time, forwards and back."""

from typing import Any, NamedTuple

from treestudio.i18n import tr
from treestudio.query import name_node
from treestudio.rules import Conversion, Run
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
