"""From rule files to a rule set: checks every rule and compiles its pattern. No code is ever run."""

from collections.abc import Collection, Mapping
from pathlib import Path

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.query import HeadFinder, PatternError, compile_pattern
from treestudio.rules.actions import MATCHED, Action, parse_step
from treestudio.rules.files import Layer, RuleError, locate, parse_file, read_file, read_layers, unknown
from treestudio.rules.merging import Draft, Merged, merge, setting_fault
from treestudio.rules.model import Example, Rule, RuleSet
from treestudio.rules.vocabulary import TARGETS, actions_for


def load_rules(name: str | Path, settings: Mapping[str, str] | None = None) -> RuleSet:
    """The rule set with this bundled name or path."""
    return assemble(read_layers(read_file(locate(name))), settings or {}, {})


def parse_rules(text: str, path: Path | None = None, settings: Mapping[str, str] | None = None) -> RuleSet:
    """The rule set that `text` would give if it were saved at `path`."""
    return assemble(read_layers(parse_file(text, path)), settings or {}, {})


def assemble(
    layers: tuple[Layer, ...], settings: Mapping[str, str], lists: Mapping[str, frozenset[str]]
) -> RuleSet:
    merged = merge(layers)
    for name, value in settings.items():
        if fault := setting_fault(merged.choices, name, value):
            raise RuleError(fault)
    merged.settings.update(settings)
    merged.lists.update(lists)

    top = merged.top.table
    target = _one_of(merged.top, "target", TARGETS)
    actions, heads = actions_for(target), _heads(merged)
    drafts = [merged.drafts[rule] for rule in merged.order]
    rules = [_compile(draft, merged, actions, heads) for draft in drafts]
    stages = tuple(dict.fromkeys(top.get("stages") or [rule.stage for rule in rules]))
    _check_names(rules, merged, stages, actions)
    rules.sort(key=lambda rule: stages.index(rule.stage))
    holding = {"", *(f"{name}={value}" for name, value in merged.settings.items())}
    return RuleSet(
        layers=layers,
        target=target,
        source=_one_of(merged.top, "source", ("ctb", "tct")),
        about=top.get("about", ""),
        about_zh=top.get("about_zh", ""),
        stages=stages,
        bottom_up=frozenset(top.get("bottom_up", ())),
        drops_empties=_one_of(merged.top, "empty_categories", ("keep", "drop")) == "drop",
        settings=merged.settings,
        choices=merged.choices,
        lists=merged.lists,
        tables=merged.tables,
        heads=heads,
        rules=tuple(rule for rule in rules if rule.id not in merged.disabled and rule.when in holding),
        by_id={rule.id: rule for rule in rules},
        disabled=frozenset(merged.disabled),
        given_settings=dict(settings),
        given_lists=dict(lists),
    )


def _one_of(top: Draft, key: str, values: tuple[str, ...]) -> str:
    value: str = top.table.get(key, values[0])
    if value not in values:
        raise top.set_in[key].error(unknown(tr("“{name}” is not a value of this key."), value, values), key)
    return value


def _heads(merged: Merged) -> HeadFinder | None:
    try:
        return HeadFinder(merged.heads) if merged.heads else None
    except TreeStudioError as error:
        raise merged.top.set_in["heads"].error(error.cause) from None


def _error(draft: Draft, key: str, cause: str, within: str = "") -> RuleError:
    return draft.set_in.get(key, draft.set_in["id"]).error(cause, key, draft.table["id"], within)


def _compile(draft: Draft, merged: Merged, actions: tuple[Action, ...], heads: HeadFinder | None) -> Rule:
    table = draft.table
    for key in ("stage", "match", "do"):
        if not table.get(key):
            raise _error(draft, key, tr("“{key}” is missing").format(key=key))
    try:
        pattern = compile_pattern(table["match"], merged.lists, heads)
    except PatternError as error:
        raise _error(draft, "match", error.cause, table["match"][: max(error.column - 1, 0)]) from None
    if MATCHED in pattern.names:
        raise _error(draft, "match", tr("“it” always means the matched node; choose another name"))
    try:
        steps = tuple(parse_step(text, actions, pattern.names) for text in table["do"])
    except TreeStudioError as error:
        raise _error(draft, "do", error.cause) from None

    when = "".join(table.get("when", "").split())
    name, _, value = when.partition("=")
    if when and (fault := setting_fault(merged.choices, name, value)):
        raise _error(draft, "when", fault)
    example = table.get("example")
    if example:
        draft.set_in["example"].check_keys(example, {"tree": str, "gives": str}, table["id"])
    return Rule(
        id=table["id"],
        stage=table["stage"],
        match=table["match"],
        do=tuple(table["do"]),
        pattern=pattern,
        steps=steps,
        about=table.get("about", ""),
        about_zh=table.get("about_zh", ""),
        cites=table.get("cites", ""),
        when=when,
        example=Example(example.get("tree", ""), example.get("gives", "")) if example else None,
        table=table,
        origin=draft.set_in["id"],
    )


def _check_names(
    rules: list[Rule], merged: Merged, stages: Collection[str], actions: tuple[Action, ...]
) -> None:
    """A misspelt stage or mark would make a rule that silently never fires."""
    no_such_stage = tr("there is no stage “{name}”.")
    for stage in merged.top.table.get("bottom_up", ()):
        if stage not in stages:
            raise merged.top.set_in["bottom_up"].error(unknown(no_such_stage, stage, stages), "bottom_up")
    marks = {action.mark for action in actions if action.mark}
    marks |= {step.mark for rule in rules for step in rule.steps}
    for rule in rules:
        draft = merged.drafts[rule.id]
        if rule.stage not in stages:
            raise _error(draft, "stage", unknown(no_such_stage, rule.stage, stages))
        for key in rule.pattern.mark_keys:
            if key not in marks:
                raise _error(draft, "match", unknown(tr("no action sets a mark “{name}”."), key, marks))
