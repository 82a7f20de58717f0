"""One of the three drawings of the sentence, under its header."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QPalette, QResizeEvent
from PySide6.QtWidgets import QFrame, QMenu, QToolButton, QWidget

from treestudio import layout
from treestudio.ccg import lambda_term
from treestudio.gui import glossary
from treestudio.gui.canvas import Canvas, export_menu
from treestudio.gui.editing import attach_editor
from treestudio.gui.icons import icon
from treestudio.gui.mending import MendDialog
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import ElidedLabel, button, column, plain_label, row, styled, tool_button
from treestudio.i18n import tr, tr_later
from treestudio.workbench.targets import compare
from treestudio.workspace.links import Model

TITLES = {
    "source": tr_later("Source tree"),
    "stb": tr_later("STB diagram"),
    "ccg": tr_later("CCG derivation"),
}


class Pane(QWidget):
    maximise_requested = Signal()

    def __init__(self, view: str, selection: Selection) -> None:
        super().__init__()
        self.view, self._selection = view, selection
        self._index = -1
        self._overlay = False
        self.canvas = Canvas(view)
        self.canvas.setFrameShape(QFrame.Shape.NoFrame)
        self.canvas.setAccessibleName(tr(TITLES[view]))
        self.canvas.explain = self._explain
        self.editor = attach_editor(self.canvas)
        self.setFocusProxy(self.canvas)

        self.header = self._build_header()
        self.footer = ElidedLabel()
        self.footer.setContentsMargins(8, 2, 8, 2)
        self.footer.setAccessibleName(tr("λ-term"))
        self.footer.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.footer.addAction(tr("Copy"), self.footer.copy)
        self.footer.setVisible(view == "ccg")
        self.mend_button = button(tr("Mend the text…"), self._mend)
        self.mend_button.hide()
        column(self, self.header, self.canvas, self.footer, margin=0, spacing=0)
        column(self.canvas, None, row(None, self.mend_button, None), margin=16)

        self.canvas.selection_changed.connect(lambda nodes: selection.select(view, nodes))
        self.canvas.message.connect(selection.say)
        self.canvas.menu_requested.connect(self._add_rules_to)
        self.editor.edited.connect(self._commit)
        selection.analysis_changed.connect(self._show_analysis)
        selection.node_changed.connect(self._show_selection)
        selection.rule_changed.connect(self._show_selection)

    def _build_header(self) -> QFrame:
        title = plain_label(tr(TITLES[self.view]))
        title.setContentsMargins(8, 0, 2, 0)
        self.info = ElidedLabel()
        self.info.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        sides = QActionGroup(self)
        self.output_action, self.gold_action = sides.addAction(tr("Output")), sides.addAction(tr("Gold"))
        self.output_action.setToolTip(tr("What the rules make of the source tree"))
        self.gold_action.setToolTip(tr("Your own annotation, which rules never change"))
        for side in sides.actions():
            side.setCheckable(True)
        sides.triggered.connect(lambda side: self._selection.show_gold(self.view, side is self.gold_action))
        self._sides = [tool_button(side) for side in sides.actions()]

        fit = QAction(icon("fit"), tr("Fit to the pane"), self)
        fit.triggered.connect(
            lambda: self.canvas.fit() if self.canvas.zoom == 1 else self.canvas.reset_zoom()
        )
        self.maximise_action = QAction(icon("maximise"), tr("Maximise the pane"), self, checkable=True)
        self.maximise_action.triggered.connect(self.maximise_requested)
        self.menu = QMenu(self)
        self.menu.addAction(tr("Zoom in"), self.canvas.zoom_in)
        self.menu.addAction(tr("Zoom out"), self.canvas.zoom_out)
        self.menu.addAction(tr("Actual size"), self.canvas.reset_zoom)
        self.menu.addAction(tr("Unfold all"), self.canvas.unfold_all)
        self.menu.addSeparator()
        for submenu in export_menu(lambda: self.canvas, self):
            self.menu.addMenu(submenu)
        more = tool_button(QAction(icon("more"), tr("More"), self))
        more.setMenu(self.menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

        header = styled(QFrame(), "header")
        self._tools = row(
            title, *self._sides, self.info, tool_button(fit), tool_button(self.maximise_action), more
        )
        self._tools.setContentsMargins(0, 1, 2, 1)
        self._tools.setSpacing(2)
        self._tools.setStretchFactor(self.info, 1)
        self.info.setContentsMargins(6, 0, 0, 0)
        header.setLayout(self._tools)
        header.setMinimumHeight(self._sides[0].sizeHint().height() + 3)
        for side_button in self._sides:
            side_button.hide()
        return header

    def add_tool(self, action: QAction) -> None:
        self._tools.insertWidget(self._tools.indexOf(self.info) + 1, tool_button(action))

    def set_active(self, active: bool) -> None:
        self.header.setProperty("active", active)
        self.header.style().unpolish(self.header)
        self.header.style().polish(self.header)
        self.header.update()

    def set_overlay(self, on: bool) -> None:
        self._overlay = on
        self.canvas.set_options(overlay=self._overlay_texts())

    def _overlay_texts(self) -> dict[int, str] | None:
        model = self._selection.shown(self.view)
        if not self._overlay or model is None:
            return None
        if self.view != "source":
            return layout.rule_overlay(model)
        conversion = self._selection.analysis.stb
        if conversion is None:
            return {}
        fired = {firing.node.id: firing.rule.id for firing in conversion.run.firings}
        made = [element for element in conversion.output.nodes() if element.sources and element.rules]
        return fired | {element.sources[0]: element.rules[0] for element in reversed(made)}

    def _commit(self, model: Model, label: str) -> None:
        self._selection.commit(self.view, model, label, self.canvas.selection)

    def _mend(self) -> None:
        if sentence := self._selection.sentence:
            dialog = MendDialog(self, sentence)
            dialog.accepted.connect(lambda: self._commit(dialog.model, tr("Mend the text")))
            dialog.finished.connect(dialog.deleteLater)
            dialog.open()

    def _show_analysis(self) -> None:
        selection, view = self._selection, self.view
        model, sentence = selection.shown(view), selection.sentence
        if sentence is not None:
            self.editor.kind = "tct" if sentence.kind == "tct" else "ctb"
        self.mend_button.setVisible(model is None and sentence is not None and sentence.view == view)
        if model is None:
            self.canvas.set_placeholder(self._why_empty())
        if model is not self.canvas.model:
            self.canvas.set_model(model, keep_view=selection.index == self._index)
            if selection.index != self._index:
                self._reveal_words()
        if self._overlay and self._overlay_texts() != self.canvas.options.overlay:
            self.set_overlay(True)
        self._index = selection.index

        gold, output = selection.analysis.gold(view), selection.analysis.output(view)
        for side in self._sides:
            side.setVisible(gold is not None and output is not None)
        (self.gold_action if selection.shows_gold(view) else self.output_action).setChecked(True)
        if view == "source":
            restored = selection.analysis.stb is not None and selection.analysis.stb.earlier is not None
            text = tr("{format}, function tags restored by rule") if restored else "{format}"
            self.info.setText(text.format(format=sentence.kind.upper()) if sentence and model else "")
        elif view in selection.analysis.errors and model is not None:
            self.info.setText(f"⚠ {selection.analysis.errors[view]}")
        elif gold is not None and sentence is not None and sentence.is_outdated(view):
            self.info.setText("⚠ " + tr("The source tree changed after this gold was made"))
        else:
            self.info.setText(
                "" if gold is None or output is None else f"F1 {compare(gold, output)[0].f1:.1f}"
            )

    def _reveal_words(self) -> None:
        """A low pane shows the foot of a tree, not its top."""
        if self.view == "source" and (tiers := self.canvas.drawing.tiers) and tiers[0]:
            self.canvas.reveal(tiers[0][0])

    def _why_empty(self) -> str:
        selection = self._selection
        if selection.sentence is None:
            return tr("No sentences. Open a treebank file with Ctrl+O, or drop one here.") * (
                self.view == "source"
            )
        if error := selection.analysis.errors.get(self.view):
            own = self.view == selection.sentence.view and error.line
            place = tr("{file}, line {line}").format(file=Path(error.file).name, line=error.line)
            return f"{place}\n{error.cause}" if own and error.file else str(error)
        if selection.converting:
            return tr("Converting…")
        if selection.sentence.view != "source":
            return tr("This file has no source trees.")
        return tr("There is no tree to convert.") if selection.analysis.tree is None else tr("Not converted.")

    def _show_selection(self) -> None:
        selection, view = self._selection, self.view
        numbered = selection.numbered(view)
        if numbered is None or numbered.model is not self.canvas.model:
            self._show_term("")
            return
        own = selection.nodes if selection.view == view else ()
        if own != self.canvas.selection:
            self.canvas.select(own)
        linked = selection.counterparts(view)
        if selection.rule and (made := self._made_by_rule()):
            self.canvas.set_highlight(made, reveal=not own)
        else:
            self.canvas.set_highlight(() if own else linked)
        if view == "ccg":
            node = own[-1] if own else min(linked, default=None)
            term = "" if node is None else lambda_term(selection.shown(view), node)
            self._show_term("" if node is None else f"{numbered.label(node)} : {term}")

    def resizeEvent(self, event: QResizeEvent) -> None:
        if node := self.canvas.selection[-1:] or sorted(self.canvas.highlight)[:1]:
            self.canvas.reveal(node[0])
        elif not self.canvas.verticalScrollBar().value():
            self._reveal_words()

    def _show_term(self, text: str) -> None:
        role = QPalette.ColorRole.WindowText if text else QPalette.ColorRole.PlaceholderText
        self.footer.setForegroundRole(role)
        self.footer.setText(text or (tr("Select a step to see its λ-term") if self.canvas.model else ""))

    def _made_by_rule(self) -> set[int]:
        selection = self._selection
        if self.view != "source":
            numbered = selection.numbered(self.view)
            return (
                numbered.made_by(selection.rule)
                if numbered and selection.rule_target in ("", self.view)
                else set()
            )
        runs = [run for run in selection.analysis.runs() if selection.rule_target in ("", run.rules.target)]
        firings = [firing for run in runs for firing in run.firings if firing.rule.id == selection.rule]
        return {node.id for firing in firings for _, node, _ in firing.marks if node.id >= 0}

    def _explain(self, node: int) -> str:
        numbered, sentence = self._selection.numbered(self.view), self._selection.sentence
        if numbered is None or sentence is None or node >= len(numbered.all):
            return ""
        lines = [glossary.explain_node(numbered.all[node], sentence.kind)]
        for id in numbered.rules(node)[:1]:
            rule = self._selection.analysis.rule(id, self.view)
            lines.append(tr("Rule {rule}: {about}").format(rule=id, about=rule.description if rule else ""))
        return "\n".join(filter(None, lines))

    def _add_rules_to(self, menu: QMenu) -> None:
        numbered = self._selection.numbered(self.view)
        if numbered is not None and self.canvas.selection:
            menu.addSeparator()
            for id in numbered.rules(self.canvas.selection[-1])[:3]:
                text = tr("Edit rule {rule}").format(rule=id.replace("&", "&&"))
                menu.addAction(text, partial(self._selection.edit_rule, id, self.view))
