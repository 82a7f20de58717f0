"""A rule as one Python function that tests a node and sets the marks."""

from collections.abc import Callable
from functools import lru_cache

from treestudio.query import Pattern
from treestudio.query.compiler import Compiler
from treestudio.rules.actions import MATCHED, Step
from treestudio.rules.needs import rest_of
from treestudio.rules.trace import Mark, Marks, Win
from treestudio.trees import Tree

Attempt = Callable[[Tree, Marks], Win | None]


@lru_cache(maxsize=4096)  # after an edit, all rules but one are as they were
def compile_rule(id: str, pattern: Pattern, steps: tuple[Step, ...], stage: int) -> Attempt:
    """The function takes the pattern's `Needs` for granted: it is only for nodes that the index offers."""
    code = Compiler(pattern.last_use, pattern.heads.head)
    code.node(rest_of(pattern), "node")
    nodes = code.bound | {MATCHED: "node"}
    rule = code.constant(id)
    if len(steps) > 1:
        code.emit(f"win = ({rule}, node)")
    for step in steps:
        if step.node not in nodes or (step.other and step.other not in nodes):
            continue
        key, target, other = code.constant(step.mark), nodes[step.node], nodes.get(step.other or "")
        if other:
            mark = f"{code.constant(Mark)}({code.constant(step.value)}, {rule}, {other}, {stage})"
        else:
            mark = code.constant(Mark(step.value, id, None, stage))
        found = [f"{local} is not None" for local in (target, other) if local in code.unsure]
        undecided = f"({target} not in marked or marked[{target}][3] != {stage})"
        code.emit(f"marked = marks[{key}]")
        code.emit(f"if {' and '.join([*found, undecided])}:")
        code.emit(f" marked[{target}] = mark = {mark}")
        made = f"{key}, {target}, mark"
        code.emit(f" win += ({made})" if len(steps) > 1 else f" return {rule}, node, {made}")
    code.emit("return win" if len(steps) > 1 else f"return {rule}, node")
    attempt: Attempt = code.finish()
    attempt.__name__ = id
    return attempt
