"""Small controls that the workbench's panels share."""

import html
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QComboBox, QPushButton, QSplitter, QWidget

from treestudio.gui import dialogs, theme
from treestudio.gui.bench.desk import Desk
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.panes import Panes
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import ElidedLabel, button, column, named, plain_tip, row
from treestudio.i18n import tr, tr_later
from treestudio.layout import Difference
from treestudio.workbench import Table, save_report

_WITHIN_OPERATOR = re.compile(r"(?<=[!$<>+=-])(?=[$<>+=#-])")  # where a line must not break, as in $+
_TARGETS = {"stb": tr_later("STB rules"), "ccg": tr_later("CCG rules"), "tags": tr_later("Function tags")}


class TargetBox(QComboBox):
    """Chooses the rules that all the workbench's panels are about."""

    def __init__(self, desk: Desk, tags: bool = False) -> None:
        super().__init__()
        self._desk = desk
        self.setAccessibleName(tr("Rule set"))
        for target, title in _TARGETS.items():
            if tags or target != "tags":
                self.addItem(tr(title), target)
        self._follow()
        self.activated.connect(lambda: desk.set_target(self.currentData()))
        desk.target_changed.connect(self._follow)

    def _follow(self) -> None:
        self.setCurrentIndex(max(self.findData(self._desk.target), 0))


class Status(ElidedLabel):
    """One line of news. A fault has a sign as well as a colour."""

    def say(self, text: str, fault: bool = False) -> None:
        palette = QPalette()
        if fault:
            palette.setColor(QPalette.ColorRole.WindowText, theme.color("bad"))
        self.setPalette(palette)
        self.setText(f"⚠ {text}" if fault else text)


class PaneMarks(QObject):
    """Marks in the main panes, which stay only while their panel is shown."""

    def __init__(self, panel: QWidget, panes: Panes) -> None:
        super().__init__(panel)
        self._panel, self._panes = panel, panes
        self._view = "source"
        self._marks: Mapping[int, Difference] = {}
        self._model: object = None
        panel.installEventFilter(self)

    def show(self, view: str, marks: Mapping[int, Difference], reveal: bool = False) -> None:
        self._paint({})
        canvas = self._panes[view].canvas
        self._view, self._model = view, canvas.model
        self._marks = {node: mark for node, mark in marks.items() if node >= 0}
        if self._panel.isVisible():
            self._paint(self._marks)
            if reveal and self._marks:
                canvas.reveal(next(iter(self._marks)))

    def clear(self) -> None:
        self.show(self._view, {})

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Show, QEvent.Type.Hide):
            self._paint(self._marks if event.type() == QEvent.Type.Show else {})
        return False

    def _paint(self, marks: Mapping[int, Difference]) -> None:
        if self._marks and (canvas := self._panes[self._view].canvas).model is self._model:
            canvas.set_marks(marks)


def lay_out(panel: QWidget, controls: Sequence[QWidget], *parts: tuple[QWidget, int]) -> None:
    """A row of controls, whose `Status` takes the spare room, over parts that share the width as given."""
    top = row(*controls)
    top.setSpacing(6)
    for number, control in enumerate(controls):
        top.setStretch(number, isinstance(control, Status))
    column(panel, top, _side_by_side(*parts), margin=4, spacing=3).setStretch(1, 1)


def _side_by_side(*parts: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(childrenCollapsible=False, handleWidth=6)
    for number, (widget, share) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(number, 1)
        widget.setMinimumWidth(20 * share)
    splitter.setSizes([1000 * share for _, share in parts])
    return splitter


def choice(name: str, items: Iterable[tuple[str, object]], chosen: Callable[[], object]) -> QComboBox:
    box = named(QComboBox(), name)
    for text, value in items:
        box.addItem(text, value)
    box.activated.connect(lambda: chosen())
    return box


def tipped(text: str, tip: str, slot: Callable[[], object]) -> QPushButton:
    made = button(text, slot)
    made.setToolTip(plain_tip(tip))
    return made


def marked_html(text: str, span: tuple[int, int] | None) -> str:
    """Rich text with one part marked as a fault. All of `text` stays text."""
    start, end = span or (0, 0)
    before, part, after = (
        html.escape(_WITHIN_OPERATOR.sub("\u2060", piece))
        for piece in (text[:start], text[start:end], text[end:])
    )
    style = f"background:{theme.color('caution').name()}; color:{theme.color('bad').name()}"
    return f'<span style="white-space:pre-wrap">{before}<b><u style="{style}">{part}</u></b>{after}</span>'


def export_report(
    panel: QWidget,
    jobs: Jobs,
    selection: Selection,
    name: str,
    title: str,
    tables: Callable[[], Sequence[Table]],
) -> None:
    """Ask for a file and write a report to it. `tables` is called on another thread."""
    kinds = f"{tr('Web page')} (*.html);;CSV (*.csv)"
    if path := dialogs.save_file(panel, tr("Export report"), f"{name}.html", kinds):
        write_file(panel, jobs, selection, path, lambda _: save_report(path, title, tables()))


def write_file(
    panel: QWidget, jobs: Jobs, selection: Selection, path: Path, work: Callable[[Progress], object]
) -> None:
    """Run the work that writes `path` on another thread, and say how it went."""
    jobs.start(
        f"export {path}",
        tr("Writing {file}").format(file=path.name),
        work,
        lambda _: selection.say(tr("Saved {file}").format(file=path)),
        lambda error: dialogs.show_error(panel, error),
    )
