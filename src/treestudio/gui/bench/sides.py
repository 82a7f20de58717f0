"""The choice of a rule set to compare: the user's as kept or as they are, a bundled one, or a file."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox

from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.rules import load_rules
from treestudio.workbench import CorpusRun
from treestudio.workspace.rulebook import bundled_for, slot_of

KEPT, NOW, _ASK = ":kept", ":now", ":ask"

_bundled_for = cache(bundled_for)


class SideBox(QComboBox):
    """`side` is KEPT, NOW, a bundled name or the path of a file."""

    chosen = Signal()

    def __init__(self, name: str, usual: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        self.side = self._usual = usual
        self._slots: list[str] | None = None
        self.offer("stb", ())
        self.activated.connect(self._choose)

    def offer(self, target: str, kinds: Sequence[str]) -> None:
        slots = [slot_of(target, kind) for kind in kinds]
        if slots == self._slots:
            return
        self._slots = slots
        self.clear()
        self.addItem(tr("Last kept"), KEPT)
        self.addItem(tr("Rules now"), NOW)
        for name in (name for slot in slots for name in _bundled_for(slot)):
            self.addItem(name, name)
        self.addItem(tr("A file…"), _ASK)
        self.set_side(self._usual)

    def set_side(self, side: str) -> None:
        self.side = side
        self.setCurrentIndex(self.findData(side))

    def _choose(self) -> None:
        side = self.currentData()
        if side == _ASK:
            paths = dialogs.open_files(self, tr("Compare with a rule file"), "TOML (*.toml)")
            side = str(paths[0].absolute()) if paths else self.side
            if self.findData(side) < 0:
                self.insertItem(self.count() - 1, Path(side).name, side)
        self.set_side(side)
        self.chosen.emit()


def converter_with(run: CorpusRun, side: str) -> Converter:
    """The run's converter, with the rule set of this name or path in place of its own."""
    rules, own = load_rules(side), run.converter
    if rules.target not in (run.target, "tags") or rules.source not in run.rule_sets:
        message = tr("these rules convert {source} to {target}, and cannot be used here")
        raise TreeStudioError(message.format(source=rules.source.upper(), target=rules.target.upper()), side)
    return Converter(
        [*own.given.values(), rules], settings=own.settings, frames=own.frames, restore=own.restore
    )
