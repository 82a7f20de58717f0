"""A rule's example, taken from the open sentence."""

from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS
from treestudio.i18n import tr
from treestudio.rules import RuleSet, Run, apply_rules
from treestudio.rules.model import Example
from treestudio.workbench import why_in_sentence
from treestudio.workbench.targets import brackets, build


def example_from(shown: Run | None, rules: RuleSet, rule: str) -> Example:
    """`gives` is the first part of the output that the rule made, or else all of it."""
    if shown is None:
        raise TreeStudioError(tr("This sentence has no source tree, so no rules ran."))
    run = apply_rules(shown.source, rules)
    if not any(firing.rule.id == rule for firing in run.firings):
        cause = why_in_sentence(run, rule)[0].message
        raise TreeStudioError(tr("The rule does not fire. {cause}").format(cause=cause))
    output = build(run).output
    whole = brackets(output)
    parts = (brackets(node) for node in output.nodes() if rule in getattr(node, "rules", ()))
    tree = " ".join(KINDS[rules.source].format(shown.source).split())
    return Example(tree, next((part for part in parts if part in whole), whole))
