"""The tick boxes that loosen or tighten a pattern for the selected nodes."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from treestudio.gui.widgets import paint_hint, plain_tip
from treestudio.i18n import tr
from treestudio.query import name_node
from treestudio.rules import Run
from treestudio.workbench import PatternDraft

_State = Qt.CheckState
# The style's own empty box cannot be seen in the dark theme.
_EMPTY_BOX = (
    "::indicator:unchecked { border: 1px solid palette(placeholder-text); width: 11px; height: 11px; }"
)


class Ticks(QTreeWidget):
    """One group of boxes for each node, under the name that actions call it by."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setItemsExpandable(False)
        self.setIndentation(8)
        self.setStyleSheet(_EMPTY_BOX)
        self.setAccessibleName(tr("Conditions"))
        self.boxes: dict[str, QTreeWidgetItem] = {}
        self.named: dict[str, str] = {}  # each name in the pattern, with the node that it stands for
        self._draft: PatternDraft | None = None
        self.itemChanged.connect(self.changed)

    def offer(self, run: Run, nodes: list[int]) -> None:
        draft = PatternDraft(run.tree, nodes, run.rules.heads)
        self.forget()
        self._draft = draft
        described = {node.id: name_node(node) for node in run.tree.nodes()}
        names = {node: name for name, node in draft.names.items()}
        self.named = {name: described[node] for name, node in draft.names.items()}
        groups: dict[int, QTreeWidgetItem] = {}
        self.blockSignals(True)
        for option in draft.options:
            node = described[option.node]
            if option.node not in groups:
                title = f"{names[option.node]} = {node}" if option.node in names else node
                group = groups[option.node] = QTreeWidgetItem(self, [title])
                font = self.font()
                font.setBold(True)
                group.setFont(0, font)
                group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            box = QTreeWidgetItem(groups[option.node], [option.text.removeprefix(f"{node}: ")])
            box.setToolTip(0, plain_tip(option.text))
            box.setCheckState(0, _State.Checked if option.default else _State.Unchecked)
            self.boxes[option.key] = box
        self.blockSignals(False)
        self.expandAll()

    def forget(self) -> None:
        self._draft, self.boxes, self.named = None, {}, {}
        self.clear()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._draft is None:
            hint = tr("Select nodes and press the button above, to make a pattern by ticking boxes.")
            paint_hint(self, hint, 12)

    def pattern(self) -> str:
        ticked = {key for key, box in self.boxes.items() if box.checkState(0) == _State.Checked}
        return self._draft.pattern(ticked) if self._draft else ""
