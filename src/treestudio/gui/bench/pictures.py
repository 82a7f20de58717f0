"""Two drawings of one sentence beside each other, with their differences marked."""

from collections.abc import Mapping

from PySide6.QtGui import QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import glossary, theme
from treestudio.gui.canvas import Canvas
from treestudio.gui.widgets import ElidedLabel, column
from treestudio.i18n import tr
from treestudio.layout import Difference
from treestudio.pipeline import Converter
from treestudio.stb import Element
from treestudio.trees import Tree
from treestudio.workbench import differing_nodes
from treestudio.workspace import Sentence
from treestudio.workspace.links import Model, Nodes, Span

_TALL = 400  # from this height on, two diagrams go one above the other, where their words line up


class Picture(QWidget):
    """A drawing under a caption, scrolled to what matters in it."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.caption = ElidedLabel(name)
        self.caption.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.canvas = Canvas("stb")
        self.canvas.setAccessibleName(name)
        self.canvas.set_options(wrap=False)
        self.canvas.explain = self._explain
        self._nodes: Nodes | None = None
        self._focus: int | None = None
        column(self, self.caption, self.canvas, margin=0, spacing=2).setStretch(1, 1)

    def show_model(self, model: Model, marks: Mapping[int, Difference], keep_view: bool = False) -> None:
        self._nodes, self._focus = Nodes(model), None
        self.canvas.view = (
            "stb" if isinstance(model, Element) else "source" if isinstance(model, Tree) else "ccg"
        )
        self.canvas.set_font_size(theme.font_size())
        self.canvas.set_model(model, keep_view)
        self.canvas.set_marks(marks)

    def clear(self, hint: str = "") -> None:
        self._nodes = self._focus = None
        self.canvas.set_placeholder(hint)
        self.canvas.set_model(None)

    def narrowest_mark(self) -> Span | None:
        spans = [self._nodes.spans[node] for node in self.canvas.marks] if self._nodes else []
        return min(spans, key=lambda span: (span[1] - span[0], span), default=None)

    def look_at(self, span: Span | None) -> None:
        if self._nodes and span:
            near = self._nodes.covering(span) or self._nodes.covering((span[0], span[0] + 1))
            self._focus = min(near & self.canvas.marks.keys() or near, default=None)
            self._centre()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._centre()

    def showEvent(self, event: QShowEvent) -> None:
        self._centre()

    def _centre(self) -> None:
        if self._focus is not None:
            bar, middle = self.canvas.horizontalScrollBar(), self.canvas.viewport().width() // 2
            bar.setValue(bar.value() + self.canvas.node_center(self._focus).x() - middle)
            self.canvas.reveal(self._focus)

    def _explain(self, node: int) -> str:
        if self._nodes is None:
            return ""
        rules = [tr("Made by {rule}").format(rule=rule) for rule in self._nodes.rules(node)[:1]]
        return "\n".join(filter(None, [glossary.explain_node(self._nodes.all[node], "ctb"), *rules]))


class Pair(QWidget):
    def __init__(self, left: str, right: str) -> None:
        super().__init__()
        self.left, self.right = Picture(left), Picture(right)
        self._layout = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for picture in (self.left, self.right):
            self._layout.addWidget(picture, 1)

    def clear(self, hint: str = "") -> None:
        self.left.clear(hint)
        self.right.clear()

    def look_at(self, span: Span | None = None) -> None:
        """Scroll both to these characters, or else to the smallest difference."""
        spans = [found for side in (self.left, self.right) if (found := side.narrowest_mark())]
        span = span or min(spans, key=lambda span: (span[1] - span[0], span), default=None)
        self._arrange()
        self.left.look_at(span)
        self.right.look_at(span)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        stacked = self.height() >= _TALL and self.left.canvas.view == "stb"
        self._layout.setDirection(
            QBoxLayout.Direction.TopToBottom if stacked else QBoxLayout.Direction.LeftToRight
        )


class BeforeAndAfter(Pair):
    def __init__(self) -> None:
        super().__init__(tr("Before"), tr("After"))

    def compare(self, sentence: Sentence, target: str, old: Converter, new: Converter) -> None:
        outputs = []
        for side, converter in ((self.left, old), (self.right, new)):
            try:
                outputs.append((side, converter.convert(sentence.parse(), target, sentence.kind).output))
            except TreeStudioError as error:
                side.clear(str(error))
        differing = differing_nodes(outputs[0][1], outputs[1][1]) if len(outputs) == 2 else (set(), set())
        for (side, output), nodes in zip(outputs, differing, strict=False):
            side.show_model(output, dict.fromkeys(nodes, Difference.CHANGED))
        self.look_at()
