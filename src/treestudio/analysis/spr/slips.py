"""Bracketings that go against a strong preference, and so may be slips."""

from treestudio.analysis.spr.structures import Side, Structure, branching, instances
from treestudio.analysis.spr.table import Table
from treestudio.errors import Problem
from treestudio.i18n import tr
from treestudio.trees import Tree

CHECK = "structure-preference"
LEAST_FREQUENCY = 20
LEAST_SHARE = 0.95

Preferences = dict[Structure, tuple[Side, float, float]]  # the usual side, its frequency and the total


def strong_preferences(table: Table) -> Preferences:
    return {
        relation.structure: (side, relation.frequency(side), relation.total)
        for relation in table.candidates.values()
        if relation.total >= LEAST_FREQUENCY
        for side in Side
        if relation.frequency(side) >= LEAST_SHARE * relation.total
    }


def check(tree: Tree, preferences: Preferences) -> list[Problem]:
    """One warning for each phrase that is grouped the rare way."""
    problems: dict[int, Problem] = {}
    for instance in instances(branching(tree)):
        preference = preferences.get(instance.structure)
        if preference and preference[0] is not instance.side and instance.phrase.id not in problems:
            side, frequency, total = preference
            message = tr(
                "{words} is grouped as {rare}, but the corpus has {usual} in {count} of {total} cases"
            )
            message = message.format(
                words=instance.bracketed(),
                rare=instance.structure.bracketed(instance.side),
                usual=instance.structure.bracketed(side),
                count=round(frequency),
                total=round(total),
            )
            problems[instance.phrase.id] = Problem(CHECK, message, "source", instance.phrase.id, "warning")
    return list(problems.values())
