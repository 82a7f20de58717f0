"""Two drawings of one sentence beside each other, with their differences marked."""

from collections.abc import Collection, Mapping
from itertools import chain

from PySide6.QtGui import QAction, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import glossary, theme
from treestudio.gui.canvas import Canvas
from treestudio.gui.widgets import ElidedLabel, column, row, tool_button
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
        self.caption.setMinimumHeight(self.fontMetrics().height() + 4)
        self.head = row(self.caption)
        column(self, self.head, self.canvas, margin=0, spacing=2).setStretch(1, 1)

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

    def marked_spans(self) -> set[Span]:
        return {self._nodes.spans[node] for node in self.canvas.marks} if self._nodes else set()

    def look_at(self, span: Span | None) -> None:
        """At the mark on just these characters, or else at the word where they start."""
        if self._nodes and span:
            spans = self._nodes.spans
            marked = (node for node in self.canvas.marks if spans[node] == span)
            words = (n for n in reversed(range(len(spans))) if spans[n][0] <= span[0] < spans[n][1])
            self._focus = next(chain(marked, words), len(spans) - 1)
            self._centre()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._centre()

    def showEvent(self, event: QShowEvent) -> None:
        self._centre()

    def _centre(self) -> None:
        if self._focus is not None:
            offset = self.canvas.node_center(self._focus) - self.canvas.viewport().rect().center()
            across, down = self.canvas.horizontalScrollBar(), self.canvas.verticalScrollBar()
            across.setValue(across.value() + offset.x())
            down.setValue(down.value() + offset.y())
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
        self._places: list[Span] = []
        self._place: Span | None = None
        action = QAction(tr("Next difference"), self)
        action.triggered.connect(self._look_further)
        self.next_button = tool_button(action)
        self.next_button.setFixedHeight(self.right.caption.minimumHeight())
        self.right.head.addWidget(self.next_button)
        self.next_button.hide()
        self._layout = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for picture in (self.left, self.right):
            self._layout.addWidget(picture, 1)

    def clear(self, hint: str = "") -> None:
        self.left.clear(hint)
        self.right.clear()
        self.next_button.hide()

    def look_at(self, span: Span | None = None) -> None:
        """Scroll both to these characters, or else to the first difference."""
        self._places = innermost(self.left.marked_spans() | self.right.marked_spans())
        self._place = span or next(iter(self._places), None)
        self.next_button.setVisible(len(self._places) > 1)
        self._arrange()
        self.left.look_at(self._place)
        self.right.look_at(self._place)

    def _look_further(self) -> None:
        later = (span for span in self._places if self._place and span > self._place)
        self.look_at(next(later, None))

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


def innermost(spans: Collection[Span]) -> list[Span]:
    """Those that hold no other, from left to right: a change inside a clause also changes the clause."""
    return sorted(s for s in spans if not any(o != s and s[0] <= o[0] and o[1] <= s[1] for o in spans))
