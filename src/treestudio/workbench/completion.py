"""What can be typed next in a rule's pattern or in one of its actions."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from treestudio.i18n import tr
from treestudio.query.relations import OPERATORS
from treestudio.rules import RuleSet, actions_for
from treestudio.rules.actions import MATCHED
from treestudio.workbench.drafting import quote

_DECLARED = re.compile(r"(?<=[^\s(=<>$.,#:+-])=(\w[\w-]*)")
_MARKS = re.compile(r"\{[^{}]*\}")
_SPELT = {"<i": "<2", ">i": ">2", "<<<i": "<<<2", "<...": "<... { }"}
_SPELT |= {operator: f"{operator}(VP)" for operator in ("<+", ">+", ".+", ",+")}
_SHOWN_ITEMS = 8


class Completion(NamedTuple):
    """`text` replaces what stands from `start` up to the cursor."""

    text: str
    kind: str  # label, operator, list, mark, value, name, action or keyword
    about: str
    start: int


def complete_pattern(before: str, rules: RuleSet, labels: Mapping[str, str]) -> list[Completion]:
    """`before` is the pattern up to the cursor; `labels` has the labels to offer, with their meanings."""
    if found := re.search(r"\S\{([\w.-]+)!?=(?:[^{}]*\|)?([^{}|]*)$", before):
        values = _marks(rules).get(found[1], ())
        return _starting(found[2], before, "value", ((value, "") for value in values))
    if found := re.search(r"[^\s.]\{!?([\w.-]*)$", before):
        marks = ((key, " ".join(values[:_SHOWN_ITEMS])) for key, values in _marks(rules).items())
        return _starting(found[1], before, "mark", marks)
    if found := re.search(r"%([\w-]*)$", before):
        lists = ((name, " ".join(sorted(items)[:_SHOWN_ITEMS])) for name, items in rules.lists.items())
        return _starting(found[1], before, "list", sorted(lists))
    if found := re.search(r"[\s(][=~](\w*)$", before):
        return _starting(found[1], before, "name", ((name, "") for name in pattern_names(before)))
    if len(re.findall(r"(?<!\\)/", before)) % 2:
        return []  # inside a regular expression
    if found := re.search(r"[<>$.,][<>$.,+#:=-]*$|(?<=[\w/)}*])\s+[!?\[]*$|\s[!?]?\[\s*[!?]?$", before):
        typed = found[0] if found[0][0] in "<>$.," else ""
        if typed or not re.search(r"[<>]-?\d+\s+!?$|\+\([^()]*\)\s+!?$", before):
            operators = (
                (_SPELT.get(symbol, symbol), tr(operator.about).format(i=2, via="VP", label="…"))
                for symbol, operator in OPERATORS.items()
            )
            return _starting(typed, before, "operator", operators)
    typed = re.split(r"[\s()|@!<>$.,;{]", before)[-1]
    return _starting(typed, before, "label", ((quote(label), about) for label, about in labels.items()))


def complete_action(before: str, rules: RuleSet, pattern: str) -> list[Completion]:
    """`before` is the action up to the cursor; `pattern` is the rule's, which names the nodes."""
    *done, typed = re.split(r"\s+", before.lstrip())
    offers: dict[str, tuple[str, str]] = {}
    for action in actions_for(rules.target):
        form = action.form.split()
        if len(form) <= len(done) or any(
            slot.islower() and slot != word for slot, word in zip(form, done, strict=False)
        ):
            continue
        slot = form[len(done)]
        if slot == "VALUE":
            used = _marks(rules).get(action.mark, ())
            offers |= dict.fromkeys(action.values or used, ("value", ""))
        elif slot.isupper():
            offers |= dict.fromkeys([MATCHED, *pattern_names(pattern)], ("name", ""))
        else:
            offers.setdefault(slot, ("keyword" if done else "action", f"{action.form}: {tr(action.about)}"))
    start = len(before) - len(typed)
    return [Completion(text, *offer, start) for text, offer in offers.items() if text.startswith(typed)]


def pattern_names(pattern: str) -> list[str]:
    """The names that a pattern declares, even one that is still unfinished."""
    return list(dict.fromkeys(_DECLARED.findall(_MARKS.sub("", re.sub(r"/(\\.|[^/\\])*/", "_", pattern)))))


def _marks(rules: RuleSet) -> dict[str, list[str]]:
    marks = {action.mark: list(action.values or ()) for action in actions_for(rules.target) if action.mark}
    for rule in rules.by_id.values():
        for step in rule.steps:
            values = marks.setdefault(step.mark, [])
            if step.value and step.value not in values:
                values.append(step.value)
    return marks


def _starting(typed: str, before: str, kind: str, offers: Iterable[tuple[str, str]]) -> list[Completion]:
    start = len(before) - len(typed)
    return [
        Completion(text, kind, about, start)
        for text, about in offers
        if text.lower().startswith(typed.lower())
    ]
