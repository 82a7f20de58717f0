"""What the fields offer to complete, each item with its meaning."""

from collections.abc import Iterable
from functools import cache

from treestudio.gui import glossary
from treestudio.i18n import language, tr
from treestudio.rules import Rule, RuleSet
from treestudio.trees.tagsets import tag_set
from treestudio.workbench import Completion, complete_action

ACTION_SEPARATOR = ";"


def source_labels(kind: str) -> dict[str, str]:
    """The labels of a kind of tree, each with its meaning."""
    return _source_labels(kind, language())


@cache
def _source_labels(kind: str, _language: str) -> dict[str, str]:
    tags = tag_set(kind)
    return explained((*tags.phrases, *tags.tags), "source", kind)


def explained(labels: Iterable[str], view: str, kind: str = "ctb") -> dict[str, str]:
    own = {"none": tr("Decide against it, so that no later rule does it")}
    return {
        label: own.get(label) or glossary.explain(label, view, kind).removeprefix(f"{label}: ")
        for label in labels
    }


def offer_rules(before: str, rules: Iterable[Rule]) -> list[Completion]:
    """Rules whose id starts with the text or holds it, then those whose description does."""
    wanted = before.strip().casefold()
    found = [rule for rule in rules if wanted in f"{rule.id}\n{rule.description}".casefold()]
    found.sort(key=lambda rule: (not rule.id.startswith(wanted), wanted not in rule.id.casefold(), rule.id))
    return [Completion(rule.id, "rule", rule.description, 0) for rule in found]


def offer_actions(before: str, rules: RuleSet, pattern: str) -> list[Completion]:
    """For the last of the actions in the text."""
    start = before.rfind(ACTION_SEPARATOR) + 1
    offers = complete_action(before[start:], rules, pattern)
    meanings = explained((offer.text for offer in offers if offer.kind == "value"), rules.target)
    meanings["it"] = tr("the node where the pattern starts")
    return [o._replace(start=start + o.start, about=o.about or meanings.get(o.text, "")) for o in offers]
