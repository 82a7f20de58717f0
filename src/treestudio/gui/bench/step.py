"""A conversion one firing at a time, with the drawing as it stood."""

from itertools import chain

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSlider, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui.bench.desk import Desk
from treestudio.gui.bench.parts import PaneMarks, Status, TargetBox, lay_out, tipped
from treestudio.gui.bench.pictures import Picture, innermost
from treestudio.gui.bench.results import Results
from treestudio.gui.drawer import Drawer
from treestudio.gui.panes import Panes
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import WhenVisible, button, named
from treestudio.i18n import tr
from treestudio.layout import Difference
from treestudio.rules import Run
from treestudio.workbench import Step, after_steps, differing_nodes, steps
from treestudio.workbench.targets import spans


class StepPanel(QWidget):
    def __init__(self, selection: Selection, panes: Panes, drawer: Drawer) -> None:
        super().__init__()
        self._selection, self._desk = selection, drawer.helper(Desk)
        self._marks = PaneMarks(self, panes)
        self._run: Run | None = None
        self._steps: list[Step] = []
        self._place = (-1, "")
        self.slider = named(QSlider(Qt.Orientation.Horizontal), tr("Step"))
        self.slider.setFixedWidth(140)
        self.back_button = button(tr("← Back"), lambda: self.slider.setValue(self.slider.value() - 1))
        self.next_button = button(tr("Forward →"), lambda: self.slider.setValue(self.slider.value() + 1))
        self.node_button = tipped(
            tr("To the node"),
            tr("Go to the next step that touches the selected node"),
            self._next_on_selection,
        )
        self.edit_button = button(tr("Edit rule"), self._edit)
        self.heading = Status()
        self.table = Results([tr("Step"), tr("Stage"), tr("Rule"), Column(tr("Effect"), stretch=True)])
        self.table.view.setSortingEnabled(False)
        self.picture = Picture(tr("The drawing at this step"))
        moving = (self.back_button, self.slider, self.next_button, self.heading)
        controls = (TargetBox(self._desk, tags=True), *moving, self.node_button, self.edit_button)
        lay_out(self, controls, (self.table, 11), (self.picture, 10))
        self.setFocusProxy(self.slider)

        refresh = WhenVisible(self, self._refresh)
        for signal in (selection.analysis_changed, self._desk.target_changed):
            signal.connect(refresh.__call__)
        selection.node_changed.connect(lambda: self.node_button.setEnabled(bool(self._on_selection())))
        self.slider.valueChanged.connect(self._show)
        self.table.picked.connect(self.slider.setValue)
        self.table.activated.connect(self._edit)

    def _refresh(self) -> None:
        self._run = run = self._desk.run()
        self._steps = steps(run) if run else []
        rows = [(n, step.stage, step.rule, step.message) for n, step in enumerate(self._steps, 1)]
        self.table.set_empty(tr("No rule fired here.") if run else self._desk.why_no_run())
        self.table.set_rows(rows, range(1, len(rows) + 1))
        self.table.view.setColumnWidth(2, 170)
        place = (self._selection.index, self._desk.target)
        self.slider.blockSignals(True)
        self.slider.setRange(0, len(rows))
        self.slider.setValue(self.slider.value() if place == self._place else 0)
        self.slider.blockSignals(False)
        self._place = place
        self._show(self.slider.value())

    def _show(self, count: int) -> None:
        self.back_button.setEnabled(count > 0)
        self.next_button.setEnabled(count < len(self._steps))
        self.edit_button.setEnabled(count > 0)
        self.node_button.setEnabled(bool(self._on_selection()))
        self.table.mark(count)
        if self._run is None:
            self.heading.say("")
            self.picture.clear()
            self._marks.clear()
            return
        step = self._steps[count - 1] if count else None
        text = tr("{number} of {all}: {effect}") if step else tr("{number} of {all}")
        self.heading.say(text.format(number=count, all=len(self._steps), effect=step.message if step else ""))
        about = self._run.rules.by_id[step.rule].description or step.rule if step else ""
        self.picture.caption.setText(about or tr("Before any rule has fired"))
        self._marks.show(
            "source", dict.fromkeys(step.marked if step else (), Difference.CHANGED), reveal=True
        )
        try:
            self._draw(self._run, count, step)
        except TreeStudioError as error:
            self.picture.clear(tr("Nothing can be drawn at this step: {cause}").format(cause=error.cause))

    def _draw(self, run: Run, count: int, step: Step | None) -> None:
        output = after_steps(run, count).output
        changed = differing_nodes(after_steps(run, count - 1).output, output)[1] if step else set()
        self.picture.show_model(
            output, dict.fromkeys(changed, Difference.CHANGED), keep_view=step is not None
        )
        if step:
            places = (span for node, span in spans(run.tree).items() if node.id in step.marked)
            self.picture.look_at(next(chain(places, innermost(self.picture.marked_spans())), None))

    def _on_selection(self) -> list[int]:
        picked = set(self._desk.source_nodes())
        if self._run and picked:
            picked |= {
                n.parent.id for n in self._run.tree.nodes() if n.id in picked and n.is_word and n.parent
            }
        return [n for n, step in enumerate(self._steps, 1) if picked & {step.node, *step.marked}]

    def _next_on_selection(self) -> None:
        if numbers := self._on_selection():
            self.slider.setValue(next((n for n in numbers if n > self.slider.value()), numbers[0]))

    def _edit(self) -> None:
        if self.slider.value():
            self._desk.edit_rule(self._steps[self.slider.value() - 1].rule, self._desk.target)
