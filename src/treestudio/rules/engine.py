"""Runs a rule set on a tree.

Each stage visits each phrase and tag once, and the first rule that matches wins the node. A rule only
sets marks, and the tree stays as it is, so the work is bounded by stages × nodes × rules.
"""

from collections import defaultdict
from collections.abc import Sequence

from treestudio.errors import TreeStudioError
from treestudio.rules.index import Plan, in_rule
from treestudio.rules.model import RuleSet
from treestudio.rules.trace import Run
from treestudio.trees import EMPTY, Tree

_ALL = slice(None)


def apply_rules(tree: Tree, rules: RuleSet) -> Run:
    working = as_rules_see(tree, rules)
    return follow(Run(tree, working, rules, defaultdict(dict), []), *rules.index.plans(working))


def as_rules_see(tree: Tree, rules: RuleSet) -> Tree:
    return (tree.without_empties() or tree) if rules.drops_empties and _has_empties(tree) else tree


def follow(run: Run, nodes: list[Tree], plans: Sequence[Plan], stages: slice = _ALL) -> Run:
    """Takes a run through its stages, trying on each node what its plan lists."""
    marks, wins, names = run.marks, run.wins, run.rules.stages
    visits = list(zip(nodes, plans, strict=True))
    for stage in range(len(names))[stages]:
        try:
            for node, plan in reversed(visits) if names[stage] in run.rules.bottom_up else visits:
                if plan[stage]:
                    for attempt in plan[stage]:
                        if (win := attempt(node, marks)) is not None:
                            wins.append(win)
                            break
        except TreeStudioError as error:
            raise in_rule(attempt.__name__, error) from None
    return run


def _has_empties(tree: Tree) -> bool:
    pending = [tree]
    for node in pending:
        children = node.children
        if children and children[0].children:
            pending += children
        elif node.label == EMPTY:
            return True
    return False
