"""Changes to the text of a user's rule file, which holds only what differs from the set it extends.

Each function takes the file's text and returns new text, with the user's comments kept.
"""

import re
from collections.abc import Mapping
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Table

from treestudio.i18n import tr
from treestudio.rules.files import RULE_HEADER, VERSION, RuleError, parse_file
from treestudio.rules.merging import RULE_KEYS
from treestudio.rules.model import RuleSet

_OTHER_TABLE = re.compile(r"^[ \t]*\[[ \t]*(?:settings|lists|tables|heads)\b", re.MULTILINE)
_LEAD_IN = re.compile(r"(?:^[ \t]*\n)(?:^[ \t]*(?:#.*)?\n)*\Z", re.MULTILINE)


def new_rule_file(extends: str) -> str:
    return tomlkit.dumps({"version": VERSION, "extends": extends})


def format_rule(table: Mapping[str, Any]) -> str:
    """One `[[rule]]` entry as a user would write it."""
    keys = [key for key in RULE_KEYS if key in table]
    return "[[rule]]\n" + "".join(f"{key} = {_item(key, table[key]).as_string()}\n" for key in keys)


def read_rule(text: str) -> dict[str, Any]:
    """The keys of the single `[[rule]]` entry in `text`. Errors point into `text`."""
    try:
        rules = parse_file(f"version = {VERSION}\n{text}", None).data.get("rule", ())
    except RuleError as error:
        raise RuleError(error.cause, "", max(error.line - 1, 1), error.column) from None
    if len(rules) != 1 or not isinstance(rules[0], dict):
        raise RuleError(tr("write exactly one rule, under a line [[rule]]"), line=1)
    return dict(rules[0])


def own_rules(text: str) -> dict[str, tuple[int, int]]:
    """Where each of the file's own entries starts and ends. Comments above the next one are not its."""
    entries = parse_file(text, None).data.get("rule", ())
    starts = [header.start() for header in RULE_HEADER.finditer(text)]
    if len(starts) != len(entries):
        raise RuleError(tr("edit these rules in the whole file: not all stand under a line [[rule]]"))
    spans = {}
    for entry, start, end in zip(entries, starts, [*starts[1:], len(text)], strict=False):
        if table := _OTHER_TABLE.search(text, start, end):
            end = table.start()
        if end < len(text) and (lead_in := _LEAD_IN.search(text, start, end)):
            end = lead_in.start()
        spans[str(entry.get("id"))] = (start, end)
    return spans


def with_rule(text: str, table: Mapping[str, Any], base: RuleSet | None = None) -> str:
    """Add or replace a rule. Keys whose value `base`, the extended set, already has are left out."""
    inherited = base.by_id[table["id"]].table if base and table["id"] in base.by_id else {}
    changed = {key: value for key, value in table.items() if key == "id" or inherited.get(key) != value}
    if inherited and len(changed) == 1:
        return without_rule(text, table["id"])
    document = _document(text)
    entry = _entry(document, table["id"])
    if entry is None:
        return f"{text.rstrip()}\n\n{format_rule(changed)}"
    for key in [key for key in entry if key not in changed]:
        del entry[key]
    for key, value in changed.items():
        if entry.get(key) != value:
            entry[key] = _item(key, value)
    return tomlkit.dumps(document)


def without_rule(text: str, rule: str) -> str:
    """Take out the file's own entry for a rule: a new rule goes, an inherited one is as it was."""
    start, end = own_rules(text).get(rule, (0, 0))
    return text[:start].rstrip() + "\n" + text[end:] if end else text


def with_disabled(text: str, rule: str, disabled: bool, base: RuleSet | None = None) -> str:
    """Switch a rule off or on. One that `base` switches off comes back through an entry with its id."""
    document = _document(text)
    listed = document.get("disable", [])
    if disabled and rule not in listed:
        document.setdefault("disable", []).append(rule)
    elif not disabled and rule in listed:
        listed.remove(rule)
        if not listed:
            del document["disable"]
    text = tomlkit.dumps(document)
    if not disabled and base and rule in base.disabled and _entry(document, rule) is None:
        return f"{text.rstrip()}\n\n{format_rule({'id': rule})}"
    return text


def with_setting(text: str, name: str, value: str) -> str:
    document = _document(text)
    document.setdefault("settings", tomlkit.table())[name] = value
    return tomlkit.dumps(document)


def _document(text: str) -> tomlkit.TOMLDocument:
    try:
        return tomlkit.parse(parse_file(text, None).text)
    except TOMLKitError as error:
        raise RuleError(tr("not valid TOML: {cause}").format(cause=error)) from None


def _entry(document: tomlkit.TOMLDocument, rule: str) -> Table | None:
    return next((entry for entry in document.get("rule", ()) if entry.get("id") == rule), None)


def _item(key: str, value: Any) -> Any:
    if key == "match" and isinstance(value, str) and value.isprintable() and "'" not in value:
        return tomlkit.string(value, literal=True)  # backslashes in regular expressions stay single
    if isinstance(value, Mapping):
        table = tomlkit.inline_table()
        table.update(value)
        return table
    return tomlkit.item(list(value) if isinstance(value, tuple) else value)
