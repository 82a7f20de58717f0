"""Messages above the panes, each with its way out, that wait for the user without stopping them."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QPushButton, QWidget

from treestudio.gui.icons import icon
from treestudio.gui.widgets import button, column, plain_label, row, tool_button
from treestudio.i18n import tr

Offer = tuple[str, Callable[[], object]]


class Notice(QFrame):
    def __init__(self, text: str, offers: Sequence[Offer], warning: bool, close: Callable[[], None]) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.setProperty("warning", warning)
        self.label = plain_label(text)
        self.label.setWordWrap(True)
        self.buttons: list[QPushButton] = [button(*offer) for offer in offers]
        dismiss = QAction(icon("close"), tr("Close"), self)
        dismiss.triggered.connect(close)
        layout = row(self.label, *self.buttons, tool_button(dismiss))
        layout.setStretch(0, 1)
        layout.setContentsMargins(10, 3, 3, 3)
        self.setLayout(layout)


class Notices(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: dict[str, Notice] = {}
        self._layout = column(self, margin=0, spacing=0)

    def post(self, key: str, text: str, *offers: Offer, warning: bool = False) -> Notice:
        self.remove(key)
        notice = self.shown[key] = Notice(text, offers, warning, lambda: self.remove(key))
        self._layout.addWidget(notice)
        return notice

    def remove(self, key: str) -> None:
        if notice := self.shown.pop(key, None):
            notice.hide()
            notice.deleteLater()

    def clear(self) -> None:
        for key in list(self.shown):
            self.remove(key)
