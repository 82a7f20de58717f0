"""The rule sets in use, with the user's changes."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path

import tomlkit

from treestudio import storage
from treestudio.ccg import VerbFrames
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.pipeline.converter import BUNDLED
from treestudio.rules import RuleError, RuleSet, bundled_names, load_rules, parse_rules
from treestudio.rules.editing import new_rule_file
from treestudio.rules.files import Layer, locate, parse_file, read_file, read_layers
from treestudio.rules.loading import assemble
from treestudio.workspace.events import Event


def slot_of(target: str, kind: str) -> str:
    """A slot is a target and a kind of source tree: stb, stb-tct, ccg, ccg-tct or tags."""
    return f"{target}-tct" if kind == "tct" and target != "tags" else target


SLOTS = {slot_of(*key): name for key, name in BUNDLED.items()}  # each with the set that it starts from


@dataclass(eq=False)
class Draft:
    """The user's own file for one slot. `good_text` is the last text that loaded, and gives `rules`."""

    text: str
    good_text: str
    saved_text: str
    path: Path | None = None
    error: TreeStudioError | None = None
    loaded: RuleSet | None = field(default=None, repr=False)

    @classmethod
    def extending(cls, name: str) -> Draft:
        text = new_rule_file(name)
        return cls(text, text, text)

    @property
    def extends(self) -> str:
        return str(parse_file(self.good_text, self.path).data.get("extends", ""))

    @property
    def is_plain(self) -> bool:
        """Whether this is a bundled set just as it came."""
        return self.path is None and self.text == new_rule_file(self.extends)

    @property
    def is_unsaved(self) -> bool:
        return self.text != self.saved_text and not self.is_plain

    @property
    def rules(self) -> RuleSet:
        if self.loaded is None:
            bundled = self.path is None and self.good_text == new_rule_file(self.extends)
            self.loaded = _bundled(self.extends) if bundled else parse_rules(self.good_text, self.path)
        return self.loaded

    @property
    def base(self) -> RuleSet | None:
        """The set that this one extends."""
        layers = self.rules.layers
        if layers[-1].main.is_bundled and layers[-1].main.path != self.path:
            return self.rules
        return _assembled(layers[:-1]) if len(layers) > 1 else None


class RuleBook:
    def __init__(self) -> None:
        self.changed = Event()  # (target): the rules in force are others now
        self.edited = Event()  # (slot): a draft's text, file or error changed
        self.drafts = {slot: Draft.extending(name) for slot, name in SLOTS.items()}
        self.frames: VerbFrames | bool = True

    def draft(self, target: str, kind: str = "ctb") -> Draft:
        return self.drafts[slot_of(target, kind)]

    def rule_set(self, target: str, kind: str = "ctb") -> RuleSet:
        return self.converter.rules(target, "tct" if slot_of(target, kind).endswith("tct") else "ctb")

    @cached_property
    def converter(self) -> Converter:
        """A bundled set that no sentence needs is never loaded."""
        own = [
            d.rules
            for slot, d in self.drafts.items()
            if d.loaded or d.good_text != new_rule_file(SLOTS[slot])
        ]
        return Converter(own, frames=self.frames)

    def set_text(self, target: str, kind: str, text: str) -> None:
        """A text that does not load is kept, with its error, and the rules stay as they were."""
        slot = slot_of(target, kind)
        draft = self.drafts[slot]
        if text == draft.text:
            return
        draft.text, draft.error = text, None
        if text != draft.good_text:
            try:
                draft.loaded, draft.good_text = _fitting(parse_rules(text, draft.path), slot), text
            except TreeStudioError as error:
                draft.error = error
            else:
                self._renew(slot)
        self.edited.emit(slot)

    def set_frames(self, frames: VerbFrames | bool) -> None:
        """The verb frames for CCG: True for those of the rule set, False for none."""
        if frames is not self.frames:
            self.frames = frames
            self._renew("ccg")

    def use(self, slot: str, choice: str | Path) -> None:
        """Start from a bundled set, by name, or from a file. Changes that were not saved are dropped."""
        if isinstance(choice, str):
            draft = Draft.extending(choice)
        else:
            text = storage.read_text(choice).text
            draft = Draft(text, text, text, choice.absolute())
        _fitting(draft.rules, slot)
        self.put(slot, draft)

    def restore(self, slot: str, text: str, path: Path | None, saved_text: str) -> None:
        """Take up a text that may be broken, as from a project or a recovery copy."""
        fallback = new_rule_file(SLOTS[slot])
        self.put(slot, Draft(fallback, fallback, saved_text, path))
        target, _, kind = slot.partition("-")
        self.set_text(target, kind, text)

    def put(self, slot: str, draft: Draft) -> None:
        self.drafts[slot] = draft
        self._renew(slot)
        self.edited.emit(slot)

    def choices(self) -> dict[str, str | Path]:
        """What each slot uses, where that is not its usual set: a bundled name or a file."""
        used = {slot: draft.path or draft.extends for slot, draft in self.drafts.items()}
        return {slot: choice for slot, choice in used.items() if choice not in ("", SLOTS[slot])}

    def snapshot(self) -> dict[str, Draft]:
        return {slot: replace(draft) for slot, draft in self.drafts.items()}

    def differs_from(self, snapshot: dict[str, Draft]) -> bool:
        return any(self.drafts[slot].good_text != draft.good_text for slot, draft in snapshot.items())

    def go_back_to(self, snapshot: dict[str, Draft]) -> None:
        for slot, old in snapshot.items():
            now = self.drafts[slot]
            if now.text != old.text:
                self.put(
                    slot, replace(old, saved_text=now.saved_text) if now.path == old.path else replace(old)
                )

    def revert(self) -> None:
        for slot, draft in self.drafts.items():
            if draft.is_unsaved:
                self.restore(slot, draft.saved_text, draft.path, draft.saved_text)

    def reset(self) -> None:
        for slot, name in SLOTS.items():
            if self.drafts[slot].path or self.drafts[slot].text != new_rule_file(name):
                self.put(slot, Draft.extending(name))

    def changed_on_disk(self, slot: str, path: Path) -> bool:
        draft = self.drafts[slot]
        return path.exists() and storage.read_text(path).text not in (draft.saved_text, draft.text)

    def read_again(self, slot: str) -> None:
        draft, (target, _, kind) = self.drafts[slot], slot.partition("-")
        if draft.path is not None:
            draft.saved_text = storage.read_text(draft.path).text
            self.set_text(target, kind, draft.saved_text)

    def text_at(self, slot: str, path: Path) -> str:
        """What the slot's file must hold if it is saved at `path`."""
        return _moved(self.drafts[slot].text, self.drafts[slot].path, path)

    def save(self, slot: str, path: Path) -> None:
        draft = self.drafts[slot]
        below = [file.path for layer in (draft.base.layers if draft.base else ()) for file in layer.files]
        if path.resolve() in [file.resolve() for file in below if file]:
            raise RuleError(tr("your rules extend this file, and cannot replace it"), str(path))
        with storage.atomic_write(path) as stream:
            stream.write(self.text_at(slot, path))
        self.mark_saved(slot, path)

    def mark_saved(self, slot: str, path: Path) -> None:
        draft = self.drafts[slot]
        draft.good_text = _moved(draft.good_text, draft.path, path)
        draft.text = draft.saved_text = self.text_at(slot, path)
        draft.path = path.absolute()
        self.edited.emit(slot)

    def _renew(self, slot: str) -> None:
        self.__dict__.pop("converter", None)
        self.changed.emit(slot.partition("-")[0])


def bundled_for(slot: str) -> list[str]:
    """The bundled sets that can stand in a slot, the best first."""
    names = []
    for name in bundled_names():
        keys = {k: v for layer in read_layers(read_file(locate(name))) for k, v in layer.main.data.items()}
        if slot_of(keys.get("target", "stb"), keys.get("source", "ctb")) == slot:
            names.append(name)
    return sorted(names, key=lambda name: name != SLOTS[slot])


_bundled = lru_cache(maxsize=16)(load_rules)


@lru_cache(maxsize=len(SLOTS))
def _assembled(layers: tuple[Layer, ...]) -> RuleSet:
    return assemble(layers, {}, {})


def _slot_for(rules: RuleSet) -> str:
    return slot_of(rules.target, rules.source)


def _fitting(rules: RuleSet, slot: str) -> RuleSet:
    if _slot_for(rules) != slot:
        message = tr("these rules convert {source} to {target}, and cannot be used here")
        raise RuleError(message.format(source=rules.source.upper(), target=rules.target.upper()), line=1)
    return rules


def _moved(text: str, old: Path | None, new: Path) -> str:
    """The text with its references to other files made right for a new folder."""
    if old is None or old.parent == new.absolute().parent:
        return text

    def moved(name: str) -> str:
        return name if name in bundled_names() else relative(old.parent / name, new.parent)

    try:
        document = tomlkit.parse(parse_file(text, old).text)
    except TreeStudioError:
        return text
    if "extends" in document:
        document["extends"] = moved(str(document["extends"]))
    if "include" in document:
        document["include"] = [moved(name) for name in document.get("include", ())]
    return tomlkit.dumps(document)


def relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()
