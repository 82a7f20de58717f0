"""What a rule can do. Every action puts one mark on one node, so a run always ends."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr, tr_later

MATCHED = "it"
_PLACEHOLDERS = ("NODE", "OTHER", "VALUE")


class Action(NamedTuple):
    """One form of the vocabulary, such as "link VALUE after NODE".

    NODE gets the mark named `mark`, which holds VALUE and points at OTHER. With `values` None, any
    single word is a value. With `mark` empty, the value itself names the mark.
    """

    form: str
    mark: str
    values: tuple[str, ...] | None = None
    about: str = ""


class Step(NamedTuple):
    """An action as one rule uses it. `node` and `other` are names from the rule's pattern."""

    mark: str
    node: str
    value: str
    other: str | None


NOTE = Action(
    "note NODE VALUE",
    mark="",
    about=tr_later("Leave a note on a node, which later patterns test as {VALUE}."),
)


def parse_step(text: str, actions: Sequence[Action], names: Collection[str]) -> Step:
    words = text.split()
    for action in actions:
        form = action.form.split()
        if len(form) != len(words):
            continue
        pairs = list(zip(form, words, strict=True))
        if all(slot in _PLACEHOLDERS or slot == word for slot, word in pairs):
            return _checked_step(text, action, dict(pairs), names)
    similar = [action for action in actions if action.form.split()[:1] == words[:1]]
    forms = "; ".join(action.form for action in similar or actions)
    raise TreeStudioError(tr("“{action}” is not an action. Use: {forms}").format(action=text, forms=forms))


def _checked_step(text: str, action: Action, filled: dict[str, str], names: Collection[str]) -> Step:
    node, other, value = filled["NODE"], filled.get("OTHER"), filled.get("VALUE", "")
    for name in (node, other):
        if name is not None and name != MATCHED and name not in names:
            raise TreeStudioError(
                tr("in “{action}”, the pattern names no node “{name}”. It has: {names}").format(
                    action=text, name=name, names=", ".join([MATCHED, *sorted(names)])
                )
            )
    if "VALUE" in filled and action.values is not None and value not in action.values:
        raise TreeStudioError(
            tr("in “{action}”, “{value}” is not one of: {values}").format(
                action=text, value=value, values=" ".join(action.values)
            )
        )
    return Step(action.mark or value, node, value, other)
