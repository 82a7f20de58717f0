"""The controls for brackets that the next parse must have."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QMenu, QPushButton, QWidget

from treestudio.gui.parsing.draft import Draft
from treestudio.gui.widgets import button, plain_tip, row
from treestudio.i18n import tr
from treestudio.parsing import Pin


class PinControls(QWidget):
    pin_wanted = Signal()
    unpinned = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.pin_button = button(tr("Pin as"), self.pin_wanted.emit)
        tip = tr(
            "Select a phrase or several words, in the tree or in the line above, to make them one bracket."
        )
        self.pin_button.setToolTip(plain_tip(tip))
        self.labels = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.labels.setAccessibleName(tr("Label of the pinned bracket"))
        self.unpin_button = QPushButton()
        self.unpin_menu = QMenu(self)
        self.unpin_button.setMenu(self.unpin_menu)
        self.setLayout(row(self.pin_button, self.labels, self.unpin_button))
        self.set_labels(())
        self.show_draft(None)

    @property
    def label(self) -> str:
        return str(self.labels.currentData())

    def propose(self, label: str) -> None:
        self.labels.setCurrentIndex(max(self.labels.findData(label), 0))

    def set_labels(self, labels: Sequence[str]) -> None:
        self.labels.clear()
        self.labels.addItem(tr("any label"), "")
        for label in labels:
            self.labels.addItem(label, label)

    def show_draft(self, draft: Draft | None) -> None:
        result, pins = (draft.result, draft.pins) if draft else (None, [])
        self.setEnabled(result is not None)
        self.unpin_button.setText(tr("Unpin ({count})").format(count=len(pins)))
        self.unpin_button.setEnabled(bool(pins))
        self.unpin_menu.clear()
        if draft and result:
            text = "".join(token.word for token in result.tokens)
            for pin in pins:
                name = f"{pin.label} {text[pin.start : pin.end][:30]}".strip().replace("&", "&&")
                self.unpin_menu.addAction(name, partial(self._unpin, draft, [pin]))
            self.unpin_menu.addSeparator()
            self.unpin_menu.addAction(tr("All"), lambda: self._unpin(draft, pins))

    def _unpin(self, draft: Draft, pins: list[Pin]) -> None:
        draft.pins = [pin for pin in draft.pins if pin not in pins]
        self.unpinned.emit()
