"""From a source tree to a derivation, in the three steps of Song, Huang and Kit.

The rules mark heads, complements and adjuncts; `binarise` makes the tree binary; `plan` assigns categories.
"""

import sys

from treestudio.ccg.binarise import Binariser
from treestudio.ccg.category import Atom
from treestudio.ccg.grammar import grammar_of
from treestudio.ccg.model import UNDERIVED, Derivation
from treestudio.errors import Problem, TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import Conversion, RuleSet, Run, apply_rules
from treestudio.trees import Tree

_UNKNOWN = Atom("X")


def convert(tree: Tree, rules: RuleSet) -> Conversion[Derivation]:
    return build(apply_rules(tree, rules))


def build(run: Run) -> Conversion[Derivation]:
    try:
        return _build(run)
    except RecursionError:
        # A flat phrase of a thousand words is a thousand steps deep.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 1000 + 6 * len(run.tree.nodes())))
        return _build(run)


def _build(run: Run) -> Conversion[Derivation]:
    grammar = grammar_of(run.rules)
    binariser = Binariser(run, grammar)
    plan = binariser.plan(run.tree)
    if plan is None:
        raise TreeStudioError(tr("the tree has no spoken word, so it has no derivation"))
    derivation = plan.derive(grammar, plan.own or _UNKNOWN)
    problems = [
        Problem(
            "ccg-no-category",
            tr("no rule gives a category to {label} “{text}”").format(label=node.label, text=node.text()),
            "source",
            node.id,
            "warning",
        )
        for node in binariser.uncategorised + ([] if plan.own else [run.tree])
    ]
    # The builder only takes steps that the grammar allows, unless a rule insists on a category.
    if run.marks["fix"]:
        problems += underived_steps(derivation)
    return Conversion(run, derivation, problems)


def underived_steps(derivation: Derivation) -> list[Problem]:
    message = tr("no rule derives {result} from {children}, at “{text}”")
    return [
        Problem(
            "ccg-underived",
            message.format(
                result=node.category,
                children="  ".join(child.category.text for child in node.children),
                text=node.text(),
            ),
            "ccg",
            number,
        )
        for number, node in enumerate(derivation.nodes())
        if node.combinator == UNDERIVED
    ]
