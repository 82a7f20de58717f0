"""A rule, and a rule set ready to run."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from treestudio.i18n import language
from treestudio.query import HeadFinder, Pattern
from treestudio.rules.actions import Step
from treestudio.rules.files import Layer, RuleFile
from treestudio.rules.index import RuleIndex


class Example(NamedTuple):
    tree: str
    gives: str


@dataclass(frozen=True, eq=False, repr=False)
class Rule:
    """`table` holds the rule's keys as TOML gave them, with overrides applied; `origin` last set any."""

    id: str
    stage: str
    match: str
    do: tuple[str, ...]
    pattern: Pattern
    steps: tuple[Step, ...]
    about: str
    about_zh: str
    cites: str
    when: str
    example: Example | None
    table: Mapping[str, Any]
    origin: RuleFile

    def __repr__(self) -> str:
        return f"<Rule {self.id}>"

    @property
    def description(self) -> str:
        return (self.about_zh or self.about) if language() == "zh" else (self.about or self.about_zh)


@dataclass(frozen=True, eq=False, repr=False)
class RuleSet:
    """`rules` are those in force, in the order they are tried. `by_id` also has those that are off.

    A rule is off when `disabled` names it or its `when` does not hold.
    """

    layers: tuple[Layer, ...]  # the most basic first
    target: str
    source: str
    about: str
    about_zh: str
    stages: tuple[str, ...]
    bottom_up: frozenset[str]
    drops_empties: bool
    settings: Mapping[str, str]
    choices: Mapping[str, tuple[str, ...]]  # the values that each setting can take
    lists: Mapping[str, frozenset[str]]
    tables: Mapping[str, Mapping[str, Any]]
    heads: HeadFinder | None
    rules: tuple[Rule, ...]
    by_id: Mapping[str, Rule]
    disabled: frozenset[str]
    given_settings: Mapping[str, str] = field(default_factory=dict)
    given_lists: Mapping[str, frozenset[str]] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<RuleSet {self.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        # Compiled patterns cannot be pickled: a worker process compiles the same texts again.
        from treestudio.rules.loading import assemble

        return assemble, (self.layers, self.given_settings, self.given_lists)

    @property
    def name(self) -> str:
        return self.layers[-1].main.name

    @cached_property
    def index(self) -> RuleIndex:
        return RuleIndex(self)

    def with_settings(self, settings: Mapping[str, str]) -> RuleSet:
        from treestudio.rules.loading import assemble

        return assemble(self.layers, {**self.given_settings, **settings}, self.given_lists)

    def with_lists(self, lists: Mapping[str, Collection[str]]) -> RuleSet:
        """The same rules with some lists replaced, as by verb frames counted over a corpus."""
        from treestudio.rules.loading import assemble

        given = {name: frozenset(items) for name, items in lists.items()}
        return assemble(self.layers, self.given_settings, {**self.given_lists, **given})
