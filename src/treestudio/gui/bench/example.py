"""A rule of the form, tried on the open sentence and on its own example."""

from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS
from treestudio.i18n import tr
from treestudio.rules import RuleSet, Run, apply_rules
from treestudio.rules.model import Example
from treestudio.workbench import check_example, why_in_sentence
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


def verdict(shown: Run | None, rules: RuleSet, rule: str) -> tuple[str, bool]:
    """What to say of a rule that was just applied, and whether that is a fault."""
    result = check_example(rules, rules.by_id[rule])
    if result.status == "failed":
        return tr("Applied, but its example fails. {cause}").format(cause=result.message), True
    if shown is None or result.status == "off":
        return tr("✓ Applied."), False
    try:
        answer = why_in_sentence(apply_rules(shown.source, rules), rule)[0]
    except TreeStudioError as error:
        return error.cause, True
    if answer.verdict == "fired":
        return tr("✓ Applied. It fires in this sentence."), False
    return tr("Applied. No effect in this sentence: {cause}").format(cause=answer.message), False
