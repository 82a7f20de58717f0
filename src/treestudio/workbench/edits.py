"""Which sentences an edit to a rule set can affect.

Two runs on a sentence are the same until the first node that one rule wins in the old run and another, or
none, in the new. Up to there the marks are the old run's. So either a rule that was changed, moved or
removed won a node in the old run, or a new pattern matches, with marks that the old run had set, where the
rule's old pattern did not.
"""

from collections.abc import Callable, Collection
from difflib import SequenceMatcher
from typing import NamedTuple

from treestudio.ccg.grammar import grammar_of
from treestudio.query.implication import additions
from treestudio.query.index import CorpusIndex, Numbers, intersection, union
from treestudio.query.syntax import MarkTest
from treestudio.rules import Rule, RuleSet
from treestudio.workbench.screening import Gain, Screen

Won = Callable[[Collection[str]], set[int]]  # the sentences in which any of these rules won a node


class Affected(NamedTuple):
    """`stale` must be converted again. Of `suspects`, only those that `screen` does not clear. None: all."""

    stale: Numbers
    suspects: Numbers
    screen: Screen


def affected(old: RuleSet, new: RuleSet, index: CorpusIndex, won: Won) -> Affected:
    if old is new:
        return Affected(set(), set(), Screen([]))
    if _frame(old, new) != _frame(new, old):
        return Affected(None, set(), Screen([]))
    before, after = ([(rule.id, rule.stage) for rule in rules.rules] for rules in (old, new))
    blocks = SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks()
    in_place = {old.rules[a + n].id for a, _, size in blocks for n in range(size)}
    marked = marks_filter(old, won)
    changed = [
        rule.id
        for rule in old.rules
        if rule.id not in in_place
        or (rule.match, rule.steps) != (new.by_id[rule.id].match, new.by_id[rule.id].steps)
    ]
    stale: list[Numbers] = [won(changed)]
    suspects: list[Numbers] = []
    gains = []
    for rule in new.rules:
        was = old.by_id[rule.id] if rule.id in in_place else None
        within: Numbers = None
        if was and was.match == rule.match:
            if not (items := _changed_items(was, rule)):
                continue
            if not any(step.value in items for other in old.rules for step in other.steps):
                within = index.holding(items)
            stale.append(intersection([within, won([rule.id])]))
        if parts := additions(rule.pattern, was.pattern) if was else [rule.pattern.root]:
            gains.append(Gain(rule.id, new.stages.index(rule.stage), parts, rule.pattern.last_use))
            suspects += (intersection([within, index.could_match(part, marked)]) for part in parts)
    return Affected(union(stale), union(suspects), Screen(gains, new.heads))


def marks_filter(rules: RuleSet, won: Won) -> Callable[[MarkTest], Numbers]:
    def marked(test: MarkTest) -> Numbers:
        return won(
            [
                rule.id
                for rule in rules.rules
                if any(
                    s.mark == test.key and (test.values is None or s.value in test.values) for s in rule.steps
                )
            ]
        )

    return marked


def _changed_items(old: Rule, new: Rule) -> set[str]:
    return {item for name, items in old.pattern.lists.items() for item in items ^ new.pattern.lists[name]}


def _frame(rules: RuleSet, other: RuleSet) -> tuple[object, ...]:
    """All that bears on every sentence. A list or setting that no rule names may be the builder's."""
    everyone = [*rules.by_id.values(), *other.by_id.values()]
    named = {name for rule in everyone for name in rule.pattern.list_names}
    asked = {rule.when.partition("=")[0] for rule in everyone}
    grammar = grammar_of(rules) if rules.target == "ccg" else None
    return (
        (rules.target, rules.stages, rules.bottom_up, rules.drops_empties, rules.tables),
        rules.heads.table if rules.heads else {},
        {name: items for name, items in rules.lists.items() if name not in named},
        {name: value for name, value in rules.settings.items() if name not in asked},
        (grammar.punctuation, grammar.joining) if grammar else None,
    )
