"""Help on reading the three drawings."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from treestudio.export.fonts import measure
from treestudio.gui.canvas.canvas import Canvas
from treestudio.gui.canvas.emphasis import DIFFERENCES
from treestudio.i18n import tr
from treestudio.layout.legend import draw_legend


class LegendDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Diagram legend"))
        self.canvas = Canvas(parent=self)
        self.canvas.setAccessibleName(self.windowTitle())
        drawing = draw_legend(measure, [tr(meaning) for _, _, meaning in DIFFERENCES.values()])
        self.canvas.set_drawing(drawing)
        self.canvas.set_marks(dict(enumerate(DIFFERENCES)))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.canvas)
        layout.addWidget(buttons)
        self.resize(int(drawing.width) + 50, 640)
