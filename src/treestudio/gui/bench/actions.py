"""A menu that spells out an action, one choice at a time."""

import re
from collections import Counter
from collections.abc import Callable, Mapping

from PySide6.QtWidgets import QMenu

from treestudio.gui.bench.offers import explained
from treestudio.gui.widgets import plain_tip
from treestudio.i18n import tr
from treestudio.rules import RuleSet, actions_for
from treestudio.rules.actions import Action, parse_step

GAP = "\u2003"  # between an entry and what it means
_LONGEST_ABOUT = 44
_MOST_VALUES = 24
_NOTE = "my-note"


def fill_action_menu(
    menu: QMenu, rules: RuleSet, nodes: Mapping[str, str], take: Callable[[str], None]
) -> None:
    """`nodes` has each name in the pattern, with what it stands for."""
    menu.clear()
    menu.setToolTipsVisible(True)
    for action in actions_for(rules.target):
        if "OTHER" in action.form and len(nodes) < 2:
            continue
        choices = {"NODE": dict(nodes), "OTHER": dict(nodes), "VALUE": _values(action, rules)}
        title = re.sub(r"[A-Z]+( [A-Z]+)*", "…", action.form)
        about = tr(action.about).replace("{VALUE}", f"{{{_NOTE}}}")
        _add(menu, f"{title}\t{about}", action.form.split(), choices, take)


def usual_stage(rules: RuleSet, action: str, names: list[str]) -> str:
    """The stage in which the rules most often do what this action does."""
    mark = parse_step(action, actions_for(rules.target), names).mark
    stages = Counter(rule.stage for rule in rules.by_id.values() for step in rule.steps if step.mark == mark)
    return max(stages, key=stages.__getitem__, default=rules.stages[0])


def _values(action: Action, rules: RuleSet) -> dict[str, str]:
    used = Counter(step.value for rule in rules.rules for step in rule.steps if step.mark == action.mark)
    values = action.values or [value for value, _ in used.most_common(_MOST_VALUES) if value] or [_NOTE]
    return explained(values, rules.target)


def _add(
    menu: QMenu,
    title: str,
    words: list[str],
    choices: Mapping[str, Mapping[str, str]],
    take: Callable[[str], None],
) -> None:
    """An entry if no slot is left to choose for, and else a submenu for the first that is."""
    only = {slot: next(iter(values)) for slot, values in choices.items() if len(values) == 1}
    words = [only.get(word, word) for word in words]
    slot = next((word for word in words if word in choices), None)
    name, _, about = title.partition("\t")
    brief = re.split(r"[:.：。\n]", about)[0]
    text = f"{name}{GAP}{brief[:_LONGEST_ABOUT]}{'…' * (len(brief) > _LONGEST_ABOUT)}".strip().replace(
        "&", "&&"
    )
    if slot is None:
        menu.addAction(text, lambda: take(" ".join(words))).setToolTip(plain_tip(about))
        return
    submenu = menu.addMenu(text)
    submenu.menuAction().setToolTip(plain_tip(about))
    for value, meaning in choices[slot].items():
        filled = [value if word == slot else word for word in words]
        shown = " ".join("…" if word in choices else word for word in filled)
        _add(submenu, f"{shown}\t{meaning}", filled, choices, take)
