"""Verb subcategorisation frames, as in section 3.2 of Song, Huang and Kit.

A tree without traces does not say whether a verb's object is missing. The corpus does: a verb that is
never seen with an object is taken to have none. The rule set's `frames` table says what to count, and each
frame's verbs join the list of the same name, which the gap rules read.
"""

from __future__ import annotations

import json
import tomllib
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.query import Pattern, compile_pattern
from treestudio.rules import RuleSet
from treestudio.trees import Tree

VERSION = 1
USES = "uses"  # the table's entry that says what a verb is


class _Counter:
    def __init__(self, rules: RuleSet) -> None:
        self.patterns: dict[str, Pattern] = {}
        for name, text in rules.tables.get("frames", {}).items():
            try:
                self.patterns[name] = compile_pattern(str(text), rules.lists, rules.heads)
            except TreeStudioError as error:
                raise TreeStudioError(
                    tr("frame {name}: {cause}").format(name=name, cause=error.cause)
                ) from None
        self.verb = self.patterns.pop(USES, None)
        self.is_verb_label = lru_cache(maxsize=4096)(
            self.verb.root_test if self.verb else lambda label: False
        )


_counter = lru_cache(maxsize=8)(_Counter)


def frame_names(rules: RuleSet) -> list[str]:
    return [name for name in rules.tables.get("frames", {}) if name != USES]


def without_frames(rules: RuleSet) -> RuleSet:
    """The paper's standard conversion: no verb is known to take anything."""
    return rules.with_lists(dict.fromkeys(frame_names(rules), ()))


class VerbFrames:
    """`counts[verb][frame]` is from the corpus. `choices[verb][frame]` is the user's word, which wins."""

    def __init__(self) -> None:
        self.counts: dict[str, Counter[str]] = {}
        self.choices: dict[str, dict[str, bool]] = {}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, VerbFrames) and (self.counts, self.choices) == (other.counts, other.choices)

    def count(self, tree: Tree, rules: RuleSet) -> None:
        counter = _counter(rules)
        if counter.verb is None:
            return
        is_verb, is_verb_label, pending = counter.verb.match, counter.is_verb_label, [tree]
        for node in pending:
            if not (children := node.children):
                continue
            if children[0].children:
                pending += children
            elif is_verb_label(node.label) and is_verb(node) is not None:
                word = children[0].label
                counts = self.counts.get(word) or self.counts.setdefault(word, Counter())
                counts[USES] += 1
                for name, pattern in counter.patterns.items():
                    if pattern.match(node) is not None:
                        counts[name] += 1

    def update(self, other: VerbFrames) -> None:
        for verb, counts in other.counts.items():
            own = self.counts.get(verb) or self.counts.setdefault(verb, Counter())
            for frame, count in counts.items():  # a few entries, for which `Counter.update` is slow
                own[frame] += count
        for verb, choices in other.choices.items():
            self.choices.setdefault(verb, {}).update(choices)

    def choose(self, verb: str, frame: str, takes: bool | None) -> None:
        """Say whether a verb takes a frame, or with None leave it to the counts again."""
        choices = self.choices.setdefault(verb, {})
        if takes is None:
            choices.pop(frame, None)
        else:
            choices[frame] = takes
        if not choices:
            del self.choices[verb]

    def lists(self, rules: RuleSet) -> dict[str, frozenset[str]]:
        """For each frame, its verbs: those that `rules` lists, those seen with it, and the user's choices.

        The verbs of a list `never_FRAME` are not taken from the corpus: 来 is seen before a noun, but not
        before its object.
        """
        lists = {}
        for frame in frame_names(rules):
            verbs = {verb for verb, counts in self.counts.items() if counts[frame]}
            verbs -= rules.lists.get(f"never_{frame}", frozenset())
            verbs |= rules.lists.get(frame, frozenset())
            for verb, choices in self.choices.items():
                if frame in choices:
                    (verbs.add if choices[frame] else verbs.discard)(verb)
            lists[frame] = frozenset(verbs)
        return lists

    def applied_to(self, rules: RuleSet) -> RuleSet:
        return rules.with_lists(self.lists(rules))

    def to_data(self) -> dict[str, Any]:
        return {
            "version": VERSION,
            "choices": {verb: dict(sorted(row.items())) for verb, row in sorted(self.choices.items())},
            "counts": {verb: dict(sorted(row.items())) for verb, row in sorted(self.counts.items())},
        }

    def to_text(self) -> str:
        """TOML, one verb a line."""
        lines = ["# Verb frames. A choice (true or false) wins over the counts.", f"version = {VERSION}"]
        data = self.to_data()
        for part in ("choices", "counts"):
            lines += ["", f"[{part}]"]
            for verb, row in data[part].items():
                cells = ", ".join(f"{_key(frame)} = {json.dumps(value)}" for frame, value in row.items())
                lines.append(f"{_key(verb)} = {{ {cells} }}")
        return "\n".join(lines) + "\n"

    @staticmethod
    def from_data(data: Mapping[str, Any], file: str = "") -> VerbFrames:
        version = data.get("version")
        if type(version) is not int or not data.keys() <= {"version", "choices", "counts"}:
            raise TreeStudioError(tr("this is not a file of verb frames"), file)
        if version > VERSION:
            raise TreeStudioError(tr("these verb frames were saved by a newer TreeStudio"), file)
        frames = VerbFrames()
        frames.choices = _rows(data.get("choices", {}), bool, file)
        frames.counts = {verb: Counter(row) for verb, row in _rows(data.get("counts", {}), int, file).items()}
        return frames

    @staticmethod
    def from_text(text: str, file: str = "") -> VerbFrames:
        try:
            data = tomllib.loads(text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            cause = tr("this is not a file of verb frames: {cause}").format(cause=error)
            raise TreeStudioError(cause, file) from None
        return VerbFrames.from_data(data, file)


def _key(text: str) -> str:
    is_bare = text.isascii() and text.isidentifier()
    return text if is_bare else json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def _rows(table: Any, kind: type, file: str) -> dict[str, dict[str, Any]]:
    if not isinstance(table, dict):
        raise TreeStudioError(tr("this is not a file of verb frames"), file)
    for verb, row in table.items():
        if not isinstance(row, dict) or any(type(value) is not kind for value in row.values()):
            message = tr(
                "the frames of “{verb}” must be numbers under [counts], true or false under [choices]"
            )
            raise TreeStudioError(message.format(verb=verb), file)
    return {verb: dict(row) for verb, row in table.items()}
