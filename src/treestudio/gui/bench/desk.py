"""What the workbench's panels share: which rules are being worked on, and the way in from a node."""

from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QMenu

from treestudio.gui.drawer import Drawer
from treestudio.gui.panes import Panes
from treestudio.gui.selection import Selection
from treestudio.i18n import tr
from treestudio.rules import RuleSet, Run
from treestudio.workspace import Workspace


class Desk(QObject):
    """`target` is "stb", "ccg" or "tags". It follows the nodes picked and the rules edited."""

    target_changed = Signal()

    def __init__(self, workspace: Workspace, selection: Selection, panes: Panes, drawer: Drawer) -> None:
        super().__init__(drawer)
        self._rules, self._selection, self._drawer = workspace.rules, selection, drawer
        self.target = "stb"
        self._last_rule = ("", "")
        workspace.rules.edited.connect(self._follow_editor)
        selection.rule_changed.connect(self._remember_rule)
        for pane in panes.each():
            pane.canvas.menu_requested.connect(self._fill_menu)
            if pane.view != "source":
                pane.canvas.selection_changed.connect(lambda _, view=pane.view: self.set_target(view))

    @property
    def formalism(self) -> str:
        """The output that is scored. Function tags are judged by the diagrams that they lead to."""
        return "ccg" if self.target == "ccg" else "stb"

    @property
    def kind(self) -> str:
        sentence = self._selection.sentence
        return "tct" if sentence and sentence.kind == "tct" else "ctb"

    def set_target(self, target: str) -> None:
        if target and target != self.target:
            self.target = target
            self.target_changed.emit()

    def rule_set(self) -> RuleSet:
        return self._rules.rule_set(self.target, self.kind)

    def run(self, target: str = "") -> Run | None:
        """What the rules did to the open sentence."""
        runs = self._selection.analysis.runs()
        return next((run for run in runs if run.rules.target == (target or self.target)), None)

    def why_no_run(self) -> str:
        selection = self._selection
        if selection.sentence is None:
            return tr("Open a treebank to see its rules at work.")
        if selection.analysis.tree is None:
            return tr("This sentence has no source tree, so no rules ran.")
        if selection.converting:
            return tr("Converting…")
        if self.target == "tags":
            return tr("The function-tag rules run only on CTB trees that have no function tags.")
        return str(selection.analysis.errors.get(self.target, tr("Not converted.")))

    def source_nodes(self) -> list[int]:
        """A node of the source tree for each selected node, in whichever pane that is."""
        selection = self._selection
        numbered = selection.numbered(selection.view)
        if selection.view == "source" or numbered is None:
            return list(selection.nodes)
        sources = [source for node in selection.nodes for source in numbered.sources(node)[:1] if source >= 0]
        return sources or sorted(selection.counterparts("source"))[:1]

    def show(self, panel: str) -> Any:
        return self._drawer.show_panel(panel)

    def edit_rule(self, rule: str, target: str) -> None:
        self.show("form").open_rule(rule, target)

    def _follow_editor(self, slot: str) -> None:
        focus = QApplication.focusWidget()
        if self._drawer.current.id == "rules" and focus and self._drawer.isAncestorOf(focus):
            self.set_target(slot.partition("-")[0])

    def _remember_rule(self) -> None:
        if self._selection.rule:
            self._last_rule = (self._selection.rule, self._selection.rule_target)

    def _fill_menu(self, menu: QMenu) -> None:
        if not self._selection.nodes or self._selection.analysis.tree is None:
            return
        menu.addSeparator()
        menu.addAction(tr("Why not? Rules that nearly matched"), lambda: self.show("why").ask())
        rule, target = self._last_rule
        if rule and self._selection.analysis.rule(rule, target):
            text = tr("Why not {rule}?").format(rule=rule.replace("&", "&&"))
            menu.addAction(text, lambda: self.show("why").ask(rule, target))
        menu.addAction(tr("Make a rule for this…"), lambda: self.show("form").start_from_selection())
        menu.addAction(tr("Search for others like this"), lambda: self.show("search").search_like_selection())
