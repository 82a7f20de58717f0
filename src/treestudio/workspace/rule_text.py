"""One rule as text to edit, and back into the user's rule file with the comments that were typed."""

import re

import tomlkit
from tomlkit.exceptions import TOMLKitError

from treestudio.i18n import tr
from treestudio.rules import RuleError, RuleSet
from treestudio.rules.editing import format_rule, read_rule
from treestudio.rules.files import parse_file

_HEADER = re.compile(r"^[ \t]*\[\[[ \t]*rule[ \t]*\]\].*\n?", re.MULTILINE)
_OTHER_TABLE = re.compile(r"^[ \t]*\[[ \t]*(?:settings|lists|tables|heads)\b", re.MULTILINE)
_LEAD_IN = re.compile(r"(?:^[ \t]*\n)(?:^[ \t]*(?:#.*)?\n)*\Z", re.MULTILINE)


def own_rules(text: str) -> dict[str, tuple[int, int]]:
    """Where each of the file's own entries starts and ends. Comments above the next one are not its."""
    entries = parse_file(text, None).data.get("rule", ())
    starts = [header.start() for header in _HEADER.finditer(text)]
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


def show_rule(text: str, rule: str, base: RuleSet | None) -> str:
    """The whole rule: the user's entry as they wrote it, then the keys that it inherits."""
    inherited = base.by_id[rule].table if base and rule in base.by_id else {}
    span = own_rules(text).get(rule)
    if span is None:
        return format_rule(inherited)
    own = text[span[0] : span[1]].rstrip() + "\n"
    rest = {key: value for key, value in inherited.items() if key not in read_rule(own)}
    if "#" not in own:
        return format_rule({**rest, **read_rule(own)}) if rest else own
    lines = own.splitlines(keepends=True)
    at = next((n for n, line in enumerate(lines) if line.lstrip().startswith("[rule.")), len(lines))
    return "".join([*lines[:at], format_rule(rest).partition("\n")[2], *lines[at:]])


def put_rule(text: str, rule: str, edited: str, base: RuleSet | None) -> tuple[str, str]:
    """The file with `edited` in place of `rule`, less what is inherited; and the id that it now has."""
    table = read_rule(edited)
    spans, new_id = own_rules(text), table.get("id")
    inherited = base.by_id if base else {}
    if not isinstance(new_id, str) or not new_id:
        raise RuleError(tr("“{key}” is missing").format(key="id"), line=1)
    if new_id != rule and (new_id in spans or new_id in inherited):
        line = edited.count("\n", 0, edited.find(new_id)) + 1
        raise RuleError(tr("there is already a rule “{rule}”").format(rule=new_id), line=line)

    header = _HEADER.search(edited)
    if header is None:
        raise RuleError(tr("write exactly one rule, under a line [[rule]]"), line=1)
    try:
        document = tomlkit.parse(f"{header[0]}{edited[: header.start()]}{edited[header.end() :]}\n")
    except TOMLKitError as error:
        raise RuleError(tr("not valid TOML: {cause}").format(cause=error)) from None
    entry = document.get("rule", ())[0]
    if new_id in inherited:
        for key, value in inherited[new_id].table.items():
            if key != "id" and table.get(key) == value and not entry.item(key).trivia.comment:
                del entry[key]
    block = tomlkit.dumps(document).rstrip() + "\n"
    if (
        new_id in inherited
        and block == format_rule({"id": new_id})
        and not (base and new_id in base.disabled)
    ):
        return drop_rule(text, rule), new_id
    if rule not in spans:
        return f"{text.rstrip()}\n\n{block}", new_id
    start, end = spans[rule]
    return text[:start] + block + text[end:], new_id


def drop_rule(text: str, rule: str) -> str:
    """The file without its own entry for a rule."""
    start, end = own_rules(text).get(rule, (0, 0))
    return text[:start].rstrip() + "\n" + text[end:] if end else text
