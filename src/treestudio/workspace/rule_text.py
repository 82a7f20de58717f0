"""One rule as text to edit, and back into the user's rule file with the comments that were typed."""

import tomlkit
from tomlkit.exceptions import TOMLKitError

from treestudio.i18n import tr
from treestudio.rules import RuleError, RuleSet
from treestudio.rules.editing import format_rule, own_rules, read_rule, without_rule
from treestudio.rules.files import RULE_HEADER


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

    header = RULE_HEADER.search(edited)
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
        return without_rule(text, rule), new_id
    if rule not in spans:
        return f"{text.rstrip()}\n\n{block}", new_id
    start, end = spans[rule]
    return text[:start] + block + text[end:], new_id
