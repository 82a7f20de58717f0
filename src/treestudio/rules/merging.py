"""Lays each rule file's changes over the set that it extends."""

from dataclasses import dataclass, field
from typing import Any

from treestudio.i18n import tr
from treestudio.rules.files import Layer, RuleFile, unknown

RULE_KEYS: dict[str, type] = {
    "id": str,
    "stage": str,
    "about": str,
    "about_zh": str,
    "cites": str,
    "when": str,
    "before": str,
    "after": str,
    "match": str,
    "do": list,
    "example": dict,
}
_PLAIN_KEYS = ("target", "source", "about", "about_zh", "stages", "bottom_up", "empty_categories")


@dataclass
class Draft:
    """A rule not yet compiled. `set_in` names the file that gave each key its value."""

    table: dict[str, Any]
    set_in: dict[str, RuleFile]


@dataclass
class Merged:
    top: Draft = field(default_factory=lambda: Draft({}, {}))
    settings: dict[str, str] = field(default_factory=dict)
    choices: dict[str, tuple[str, ...]] = field(default_factory=dict)
    lists: dict[str, frozenset[str]] = field(default_factory=dict)
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    heads: dict[str, Any] = field(default_factory=dict)
    drafts: dict[str, Draft] = field(default_factory=dict)
    order: list[str] = field(default_factory=list)
    disabled: set[str] = field(default_factory=set)


def merge(layers: tuple[Layer, ...]) -> Merged:
    merged = Merged()
    for layer in layers:
        for file in layer.files:
            _merge_data(merged, file)
        _merge_rules(merged, layer)
    return merged


def _merge_data(merged: Merged, file: RuleFile) -> None:
    for key in _PLAIN_KEYS:
        if key in file.data:
            merged.top.table[key], merged.top.set_in[key] = file.data[key], file
    for name, value in file.data.get("settings", {}).items():
        _merge_setting(merged, file, name, value)
    for name, value in file.data.get("lists", {}).items():
        merged.lists[name] = _merged_list(merged.lists.get(name), file, name, value)
    for name, table in file.data.get("tables", {}).items():
        file.check_keys({name: table}, {name: dict})
        merged.tables[name] = {**merged.tables.get(name, {}), **table}
    if "heads" in file.data:
        merged.heads.update(file.data["heads"])
        merged.top.set_in["heads"] = file


def _merge_setting(merged: Merged, file: RuleFile, name: str, value: Any) -> None:
    """A list declares a setting's values, the default first. A single value picks one of them."""
    file.check_keys({name: value}, {name: list if isinstance(value, list) and value else str})
    if isinstance(value, list):
        merged.choices[name], merged.settings[name] = tuple(value), value[0]
    elif fault := setting_fault(merged.choices, name, value):
        raise file.error(fault, name)
    else:
        merged.settings[name] = value


def setting_fault(choices: dict[str, tuple[str, ...]], name: str, value: str) -> str | None:
    if name not in choices:
        return unknown(tr("the rule set has no setting “{name}”."), name, choices)
    if value not in choices[name]:
        return unknown(tr("“{name}” is not a value of this setting."), value, choices[name])
    return None


def _merged_list(inherited: frozenset[str] | None, file: RuleFile, name: str, value: Any) -> frozenset[str]:
    """A list is given whole, or as `{ add = …, remove = … }`, which keeps up with the inherited one."""

    def items(given: Any) -> frozenset[str]:
        file.check_keys({name: given}, {name: str if isinstance(given, str) else list})
        return frozenset(given.split() if isinstance(given, str) else given)

    if not isinstance(value, dict):
        return items(value)
    if inherited is None or not value.keys() <= {"add", "remove"}:
        message = tr("“add” and “remove” change an inherited list; write “{name}” as a plain list")
        raise file.error(message.format(name=name), name)
    return (inherited | items(value.get("add", []))) - items(value.get("remove", []))


def _merge_rules(merged: Merged, layer: Layer) -> None:
    own: dict[str, tuple[dict[str, Any], RuleFile]] = {}
    for file in layer.files:
        for number, table in enumerate(file.data.get("rule", ()), 1):
            if not isinstance(table, dict) or not isinstance(table.get("id"), str) or not table["id"].strip():
                raise file.error(tr("rule number {number} has no id").format(number=number))
            file.check_keys(table, RULE_KEYS, table["id"])
            if table["id"] in own:
                raise file.error(tr("two rules have this id"), "id", table["id"])
            own[table["id"]] = table, file

    # New rules come first, so that they win over inherited ones. An override keeps its place.
    merged.order[:0] = [rule for rule in own if rule not in merged.drafts]
    for rule, (table, file) in own.items():
        draft = merged.drafts.setdefault(rule, Draft({}, {}))
        example = {**draft.table.get("example", {}), **table.get("example", {})}
        draft.table.update({**table, "example": example} if example else table)
        draft.set_in.update(dict.fromkeys(table, file))
        merged.disabled.discard(rule)

    no_such_rule = tr("there is no rule “{name}”.")
    for rule, (table, file) in own.items():
        for key in ("before", "after"):
            if key in table:
                merged.order.remove(rule)
                if table[key] not in merged.order:
                    raise file.error(unknown(no_such_rule, table[key], merged.order), key, rule)
                merged.order.insert(merged.order.index(table[key]) + (key == "after"), rule)
    for file in layer.files:
        for rule in file.data.get("disable", ()):
            if rule not in merged.drafts:
                raise file.error(unknown(no_such_rule, rule, merged.order), "disable")
            merged.disabled.add(rule)
