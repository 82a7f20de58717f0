"""The closed set of actions of each conversion target."""

from importlib import import_module

from treestudio.rules.actions import NOTE, Action

TARGETS = ("stb", "ccg", "tags")


def actions_for(target: str) -> tuple[Action, ...]:
    return (*import_module(f"{__name__}.{target}").ACTIONS, NOTE)
