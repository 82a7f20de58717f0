"""Why a rule did or did not fire on a node, and which rules nearly did."""

from typing import Literal, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.query import closeness, name_node
from treestudio.query.relations import ancestors
from treestudio.rules import Marks, Rule, RuleSet, Run
from treestudio.rules.actions import MATCHED
from treestudio.rules.files import unknown
from treestudio.trees import Tree
from treestudio.workbench.stepping import visits

Verdict = Literal["fired", "replaced", "blocked", "lost", "off", "failed", "unseen"]
_NEAR = 2  # a rule with more failed conditions is no near miss


class Answer(NamedTuple):
    """What became of `rule` at `node`, the node where its pattern starts. Nodes are source ids."""

    verdict: Verdict
    message: str
    rule: str
    node: int
    other_rule: str = ""  # the rule that won, blocked or replaced it
    span: tuple[int, int] | None = None  # the failed condition in `rule.match`
    at: int | None = None  # the node that failed the condition, or whose mark another rule set
    found: tuple[int, ...] = ()  # what stood where the condition looked
    met: int = 0
    conditions: int = 0
    failures: int = 0


def find_rule(rules: RuleSet, rule_id: str) -> Rule:
    if rule_id not in rules.by_id:
        raise TreeStudioError(unknown(tr("there is no rule “{name}”."), rule_id, rules.by_id))
    return rules.by_id[rule_id]


def why_off(rules: RuleSet, rule: Rule) -> str:
    """Empty if the rule is in force."""
    if rule.id in rules.disabled:
        return tr("The rule is switched off.")
    if rule not in rules.rules:
        return tr("The rule is off: it needs the setting {setting}.").format(setting=rule.when)
    return ""


def why_not(run: Run, rule_id: str, node_id: int) -> Answer:
    """Users pick the node that they want changed, so a rule that starts nearby is followed from there."""
    rule, node = find_rule(run.rules, rule_id), _visited(run, node_id)
    if node is None:
        message = tr("These rules do not see this node: empty categories are dropped before they run.")
        return Answer("unseen", message, rule_id, node_id)
    for firing in run.firings:
        if firing.rule is rule and any(node in (marked, mark.other) for _, marked, mark in firing.marks):
            return _answer(run, rule, firing.node)
    if rule.pattern.root_test(node.label) or not rule.pattern.names:
        return _answer(run, rule, node)
    above, sisters = ancestors(node), node.parent.children if node.parent else ()
    for group in (above[:1], [*sisters, *node.children], above[1:]):
        if starts := [other for other in group if other.children and rule.pattern.root_test(other.label)]:
            answer = max((_answer(run, rule, other) for other in starts), key=_rank)
            start = name_node(next(other for other in starts if other.id == answer.node))
            message = tr("The pattern starts at {node}. {answer}").format(node=start, answer=answer.message)
            return answer._replace(message=message)
    return _answer(run, rule, node)


def why_in_sentence(run: Run, rule_id: str) -> list[Answer]:
    """The rule on each node that it could start at: firings first, then the closest misses."""
    rule = find_rule(run.rules, rule_id)
    nodes = [node for node in run.tree.nodes() if node.children and rule.pattern.root_test(node.label)]
    if not nodes:
        root = rule.pattern.root
        message = tr("No phrase or tag of this sentence is {wanted}, where the pattern starts.")
        span = (root.start, root.end) if root.end > root.start else (0, len(rule.match))
        message = why_off(run.rules, rule) or message.format(wanted=rule.match[slice(*span)])
        return [
            Answer("failed" if rule in run.rules.rules else "off", message, rule_id, run.tree.id, span=span)
        ]
    return sorted((_answer(run, rule, node) for node in nodes), key=_rank, reverse=True)


def near_misses(run: Run, node_id: int, limit: int = 12) -> list[Answer]:
    """Rules that matched the node to no effect, then those that lacked a condition or two, closest first."""
    node = _visited(run, node_id)
    if node is None:
        return []
    answers = []
    for rule in run.rules.by_id.values():
        pattern, parent = rule.pattern, node.parent
        if pattern.root_test(node.label):
            answers.append(_answer(run, rule, node))
        elif parent and pattern.root_test(parent.label) and any(t(node.label) for t in pattern.child_tests):
            answers.append(_answer(run, rule, parent))
    near = [a for a in answers if a.verdict != "fired" and a.failures <= _NEAR and a.met >= a.failures]
    return sorted(near, key=_rank, reverse=True)[:limit]


def _winner(run: Run, stage: str, node: Tree, marks: Marks) -> Rule | None:
    possible = (
        rule for rule in run.rules.rules if rule.stage == stage and rule.pattern.root_test(node.label)
    )
    return next((rule for rule in possible if rule.pattern.match(node, marks) is not None), None)


def _visited(run: Run, node_id: int) -> Tree | None:
    node = next((node for node in run.tree.nodes() if node.id == node_id), None)
    return node.parent if node and node.is_word else node


def _rank(answer: Answer) -> tuple[bool, int, float, int]:
    return answer.verdict == "fired", -answer.failures, answer.met / (answer.conditions + 1), -answer.node


def _answer(run: Run, rule: Rule, node: Tree) -> Answer:
    marks = next((marks for other, marks in visits(run, rule.stage) if other is node), run.marks)
    failures, met, conditions = closeness(rule.pattern, node, marks)
    answer = Answer("fired", "", rule.id, node.id, met=met, conditions=conditions, failures=len(failures))
    off = why_off(run.rules, rule)
    if failures:
        first = failures[0]
        message = tr("{off} It would not match either: {cause}") if off else "{cause}"
        return answer._replace(
            verdict="off" if off else "failed",
            message=message.format(off=off, cause=first.message),
            span=(first.start, first.end),
            at=first.node.id,
            found=tuple(other.id for other in first.found),
        )
    if off:
        return answer._replace(verdict="off", message=tr("{off} It would match here.").format(off=off))
    won = _winner(run, rule.stage, node, marks)
    if won and won is not rule:
        message = tr("The pattern matches {node}, but {rule} comes earlier in the stage {stage} and won it.")
        message = message.format(node=name_node(node), rule=won.id, stage=rule.stage)
        return answer._replace(verdict="lost", message=message, other_rule=won.id)
    return _effect(run, rule, node, marks, answer)


def _effect(run: Run, rule: Rule, node: Tree, marks: Marks, answer: Answer) -> Answer:
    """The rule won the node; its marks may still have been set already, or replaced later."""
    named = {**(rule.pattern.match(node, marks) or {}), MATCHED: node}
    for action, step in zip(rule.do, rule.steps, strict=True):
        target = named.get(step.node)
        final = run.marks[step.mark].get(target) if target else None
        if not (target and final) or final.rule == rule.id:
            continue
        earlier = marks[step.mark].get(target)
        verdict: Verdict
        if earlier and earlier.stage == run.rules.stages.index(rule.stage):
            verdict, final = "blocked", earlier
            message = tr("The rule matches, but “{action}” did nothing: {rule} had given {node} {mark}.")
        elif final.value != step.value and final is not earlier:
            verdict = "replaced"
            message = tr("The rule fired, but “{action}” did not last: {rule} later gave {node} {mark}.")
        else:
            continue
        mark = f"{step.mark}={final.value}" if final.value else step.mark
        message = message.format(action=action, rule=final.rule, node=name_node(target), mark=mark)
        return answer._replace(verdict=verdict, message=message, other_rule=final.rule, at=target.id)
    message = tr("The rule fired on {node}: {actions}.")
    return answer._replace(message=message.format(node=name_node(node), actions="; ".join(rule.do)))
