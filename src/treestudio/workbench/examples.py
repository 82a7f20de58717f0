"""Each rule's example is a test: the rule must fire on its tree, and the output must hold `gives`."""

from typing import Literal, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS
from treestudio.i18n import tr
from treestudio.rules import Rule, RuleSet, apply_rules
from treestudio.rules.loading import assemble
from treestudio.workbench.targets import brackets, build
from treestudio.workbench.why import why_in_sentence


class ExampleResult(NamedTuple):
    """ "overridden": an inherited example that holds in its own set, but not under the later files."""

    rule: str
    status: Literal["passed", "failed", "overridden", "no example", "off"]
    message: str = ""
    output: str = ""


def check_examples(rules: RuleSet) -> list[ExampleResult]:
    bases: dict[int, RuleSet] = {}
    results = []
    for rule in rules.by_id.values():
        result = check_example(rules, rule)
        depth = next(n for n, layer in enumerate(rules.layers, 1) if rule.origin in layer.files)
        if result.status == "failed" and depth < len(rules.layers):
            base = bases[depth] = bases.get(depth) or assemble(rules.layers[:depth], {}, {})
            if check_example(base, base.by_id[rule.id]).status == "passed":
                result = result._replace(status="overridden")
        results.append(result)
    return results


def check_example(rules: RuleSet, rule: Rule) -> ExampleResult:
    """A rule that waits for a setting is tried with that setting."""
    if rule.id in rules.disabled:
        return ExampleResult(rule.id, "off")
    if not rule.example:
        return ExampleResult(rule.id, "no example")
    if rule not in rules.rules:
        name, _, value = rule.when.partition("=")
        rules = rules.with_settings({name: value})
    try:
        kind = "tct" if rule.example.tree.lstrip().startswith("[") else "ctb"
        run = apply_rules(KINDS[kind].parse(rule.example.tree), rules)
        output = brackets(build(run).output)
        if not any(firing.rule.id == rule.id for firing in run.firings):
            message = tr("The rule does not fire. {cause}")
            message = message.format(cause=why_in_sentence(run, rule.id)[0].message)
        elif " ".join(rule.example.gives.split()) not in output:
            message = tr("The output does not hold {gives}").format(gives=rule.example.gives)
        else:
            return ExampleResult(rule.id, "passed", "", output)
    except TreeStudioError as error:
        message, output = tr("The example cannot be converted: {cause}").format(cause=error.cause), ""
    return ExampleResult(rule.id, "failed", message, output)
