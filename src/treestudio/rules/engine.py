"""Runs a rule set on a tree.

Each stage visits each phrase and tag once, and the first rule that matches wins the node. A rule only
sets marks, and the tree stays as it is, so the work is bounded by stages × nodes × rules.
"""

from collections import defaultdict

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules.actions import MATCHED
from treestudio.rules.model import Rule, RuleSet
from treestudio.rules.trace import Firing, Mark, Marks, Run
from treestudio.trees import EMPTY, Tree

_new = tuple.__new__  # twice as fast as a named tuple's own constructor


def apply_rules(tree: Tree, rules: RuleSet) -> Run:
    working = (tree.without_empties() or tree) if rules.drops_empties and _has_empties(tree) else tree
    marks: Marks = defaultdict(dict)
    firings: list[Firing] = []
    idle: list[tuple[Rule, Tree]] = []
    for stage, visits in enumerate(rules.index.visits(working)):
        if rules.stages[stage] in rules.bottom_up:
            visits.reverse()
        try:
            for node, offered, candidates in visits:
                for needs, rule in candidates:
                    if needs & offered == needs and (named := rule.pattern.match(node, marks)) is not None:
                        if made := _act(rule, node, named, stage, marks):
                            firings.append(_new(Firing, (rule, node, made)))
                        else:
                            idle.append((rule, node))
                        break
        except TreeStudioError as error:
            cause = tr("rule {rule}: {cause}").format(rule=rule.id, cause=error.cause)
            raise TreeStudioError(cause) from None
    return Run(tree, working, rules, marks, firings, idle)


def _act(
    rule: Rule, node: Tree, named: dict[str, Tree], stage: int, marks: Marks
) -> list[tuple[str, Tree, Mark]]:
    """Set the rule's marks, except those that this stage has already decided."""
    made = []
    for key, name, value, other_name in rule.steps:
        target = node if name == MATCHED else named.get(name)
        other = None if other_name is None else node if other_name == MATCHED else named.get(other_name)
        if target is None or (other is None and other_name is not None):
            continue  # an optional part of the pattern found nothing
        marked = marks[key]
        if target not in marked or marked[target][3] != stage:
            mark = marked[target] = _new(Mark, (value, rule.id, other, stage))
            made.append((key, target, mark))
    return made


def _has_empties(tree: Tree) -> bool:
    pending = [tree]
    for node in pending:
        children = node.children
        if children and children[0].children:
            pending += children
        elif node.label == EMPTY:
            return True
    return False
