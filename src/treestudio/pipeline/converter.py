"""The rule sets in force, applied to one tree at a time."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from treestudio import restoration
from treestudio.rules import Conversion, RuleSet, load_rules
from treestudio.trees import Tree

if TYPE_CHECKING:
    from treestudio.ccg import Derivation, VerbFrames
    from treestudio.stb import Element

Given = RuleSet | Iterable[RuleSet] | None

BUNDLED = {
    ("stb", "ctb"): "default",
    ("stb", "tct"): "tct",
    ("ccg", "ctb"): "ccg",
    ("ccg", "tct"): "ccg-tct",
    ("tags", "ctb"): "function-tags",
}
"""The best bundled rule set for each target and kind of source tree."""


class Converter:
    """Converts with the given rule sets, each for the kind of tree that it names, and else the bundled.

    Each of `settings` goes to the sets that have it. `frames` are the verb frames for CCG: True for
    those in the rule set, False for none. With `restore`, a CTB tree that has no function tags gets them
    first. A converter can be pickled, and never changes.
    """

    def __init__(
        self,
        stb: Given = None,
        ccg: Given = None,
        tags: Given = None,
        *,
        settings: Mapping[str, str] | None = None,
        frames: VerbFrames | bool = True,
        restore: bool = True,
    ) -> None:
        sets = [
            s for given in (stb, ccg, tags) for s in ([given] if isinstance(given, RuleSet) else given or ())
        ]
        self.given = {(rules.target, rules.source): rules for rules in sets}
        self.settings = dict(settings or {})
        self.frames = frames
        self.restore = restore
        self._ready: dict[tuple[str, str], RuleSet] = {}

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_ready": {}}

    def with_frames(self, frames: VerbFrames | bool) -> Converter:
        changed = Converter(self.given.values(), settings=self.settings, frames=frames, restore=self.restore)
        changed._ready = {key: rules for key, rules in self._ready.items() if key[0] != "ccg"}
        return changed

    def rules(self, target: str, kind: str = "ctb") -> RuleSet:
        """The set in force for "stb", "ccg" or "tags". It is loaded when first needed."""
        rules = self._ready.get((target, kind))
        if rules is None:
            rules = self.given.get((target, kind)) or load_rules(BUNDLED[target, kind])
            changes = {
                n: v for n, v in self.settings.items() if n in rules.choices and rules.settings[n] != v
            }
            if changes:
                rules = rules.with_settings(changes)
            if target == "ccg" and self.frames is not True:
                from treestudio.ccg import without_frames

                rules = without_frames(rules) if self.frames is False else self.frames.applied_to(rules)
            self._ready[target, kind] = rules
        return rules

    def restored(self, tree: Tree, kind: str = "ctb") -> Conversion[Tree] | None:
        """The restoration of function tags, if this tree is to have one."""
        if not self.restore or kind != "ctb" or not restoration.needs_restoring(tree):
            return None
        return restoration.convert(tree, self.rules("tags"))

    def to_stb(self, tree: Tree, kind: str = "ctb") -> Conversion[Element]:
        return self.convert(tree, "stb", kind)

    def to_ccg(self, tree: Tree, kind: str = "ctb") -> Conversion[Derivation]:
        return self.convert(tree, "ccg", kind)

    def convert(self, tree: Tree, target: str, kind: str = "ctb") -> Conversion[Any]:
        """To "stb", "ccg" or "tags"."""
        earlier = None if target == "tags" else self.restored(tree, kind)
        rules = self.rules(target, kind)
        conversion: Conversion[Any] = _formalism(target).convert(earlier.output if earlier else tree, rules)
        if earlier:
            conversion.earlier = earlier.run
        return conversion


@cache
def _formalism(target: str) -> Any:
    """Each is imported only when it is used, to keep start-up short."""
    if target == "stb":
        from treestudio import stb

        return stb
    if target == "ccg":
        from treestudio import ccg

        return ccg
    return restoration
