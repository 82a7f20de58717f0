"""The commands on the current sentence: undo and redo, gold, status."""

from PySide6.QtWidgets import QInputDialog, QWidget

from treestudio.gui import dialogs
from treestudio.gui.panes import Panes
from treestudio.gui.selection import Selection
from treestudio.i18n import tr
from treestudio.workspace import Workspace
from treestudio.workspace.history import Step


class Annotator:
    def __init__(self, window: QWidget, workspace: Workspace, selection: Selection, panes: Panes) -> None:
        self._window, self._workspace, self._selection, self._panes = window, workspace, selection, panes

    def undo(self) -> None:
        if self._workspace.history.done:
            self._show(self._workspace.undo(), tr("Undone in sentence {number}: {action}"))

    def redo(self) -> None:
        if self._workspace.history.undone:
            self._show(self._workspace.redo(), tr("Redone in sentence {number}: {action}"))

    def accept(self) -> None:
        """What the STB or the CCG pane shows, whichever was used last, becomes gold."""
        selection, view = self._selection, self._panes.target
        selection.catch_up()
        model = selection.shown(view)
        if model is None:
            selection.say(tr("There is nothing to accept."))
            return
        if selection.would_replace_gold(view):
            question = tr("This sentence has gold that differs from the output.")
            choice = dialogs.choose(self._window, question, "", [tr("Show the gold"), tr("Replace the gold")])
            if choice == 0:
                selection.show_gold(view, True)
            if choice != 1:
                return
        self._workspace.edit(selection.index, tr("Accept as gold"), status="done", **{view: model})
        selection.say(tr("{view} accepted as gold. N goes to the next to do.").format(view=view.upper()))

    def discard_gold(self) -> None:
        selection, view = self._selection, self._panes.target
        if selection.sentence is None or not getattr(selection.sentence, view):
            selection.say(tr("This sentence has no {view} gold.").format(view=view.upper()))
        else:
            self._workspace.discard_gold(selection.index, view, tr("Discard gold"))

    def switch_side(self) -> None:
        self._selection.show_gold(self._panes.target, not self._selection.shows_gold(self._panes.target))

    def toggle_doubt(self) -> None:
        if sentence := self._selection.sentence:
            otherwise = "progress" if sentence.has_gold else "new"
            status = otherwise if sentence.status == "doubtful" else "doubtful"
            self._workspace.edit(self._selection.index, tr("Change the status"), status=status)

    def go_to(self) -> None:
        if count := len(self._workspace.sentences):
            prompt = tr("Sentence, from 1 to {count}:").format(count=count)
            now = self._selection.index + 1
            number, agreed = QInputDialog.getInt(self._window, tr("Go to sentence"), prompt, now, 1, count)
            if agreed:
                self._selection.open(number - 1)

    def _show(self, step: Step, message: str) -> None:
        index = min(change.position for change in step.changes)
        if index != self._selection.index:
            self._selection.open(index)
        for _, before, after in step.changes[:1]:
            for view in ("stb", "ccg") if before and after else ():
                if getattr(before, view) != getattr(after, view) and getattr(after, view):
                    self._selection.show_gold(view, True)
        self._selection.say(message.format(number=index + 1, action=step.label))
