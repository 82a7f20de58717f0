"""A rule from the form or from Suggest, written into the user's rule file."""

from collections.abc import Mapping
from typing import Any

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import RuleSet, parse_rules
from treestudio.rules.editing import with_disabled, with_rule, without_rule
from treestudio.workspace import Draft, RuleBook


def text_with(draft: Draft, table: Mapping[str, Any], on: bool = True, replaces: str = "") -> str:
    """`replaces` is the rule's old id. One of the user's own is renamed; an inherited one is copied."""
    if draft.error:
        raise TreeStudioError(tr("Your rule file has an error. Mend it in the Editor first."))
    text, base, rule = draft.text, draft.base, table["id"]
    if replaces and replaces != rule and not (base and replaces in base.by_id):
        text = _without(text, replaces)
    text = with_rule(text, table, base)
    is_off = bool(base and rule in base.disabled) or rule in draft.rules.disabled
    return with_disabled(text, rule, not on, base) if is_off or not on else text


def rules_with(draft: Draft, table: Mapping[str, Any], replaces: str = "") -> RuleSet:
    """The rules as they would be. Nothing is changed."""
    return parse_rules(text_with(draft, table, True, replaces), draft.path)


def write_rule(
    rules: RuleBook, target: str, kind: str, table: Mapping[str, Any], on: bool = True, replaces: str = ""
) -> None:
    _write(rules, target, kind, text_with(rules.draft(target, kind), table, on, replaces))


def remove_rule(rules: RuleBook, target: str, kind: str, rule: str) -> None:
    """A rule of the user's own goes; an inherited one is as it came."""
    _write(rules, target, kind, _without(rules.draft(target, kind).text, rule))


def is_changed(draft: Draft, rule: str) -> bool:
    """Whether the user's file says anything of this rule."""
    data = draft.rules.layers[-1].main.data
    named = [*(entry["id"] for entry in data.get("rule", ())), *data.get("disable", ())]
    return draft.rules is not draft.base and rule in named


def _without(text: str, rule: str) -> str:
    return with_disabled(without_rule(text, rule), rule, False)


def _write(rules: RuleBook, target: str, kind: str, text: str) -> None:
    """A text that does not load is taken back."""
    before = rules.draft(target, kind).text
    rules.set_text(target, kind, text)
    if error := rules.draft(target, kind).error:
        rules.set_text(target, kind, before)
        raise error
