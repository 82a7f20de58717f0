"""Why a rule did not fire on the selected node, or which rules nearly did."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QScrollArea, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import theme
from treestudio.gui.bench.desk import Desk
from treestudio.gui.bench.fields import Field
from treestudio.gui.bench.offers import offer_rules
from treestudio.gui.bench.parts import PaneMarks, Status, TargetBox, lay_out, marked_html
from treestudio.gui.bench.results import Results, Toned
from treestudio.gui.drawer import Drawer
from treestudio.gui.panes import Panes
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.widgets import WhenVisible, button, column, hint_label, plain_label, row
from treestudio.i18n import tr, tr_later
from treestudio.layout import Difference
from treestudio.query import name_node
from treestudio.rules import Rule, Run
from treestudio.trees import Tree
from treestudio.workbench import Answer, near_misses, why_in_sentence, why_not

_VERDICTS = {
    "fired": (tr_later("✓ fired"), "good"),
    "replaced": (tr_later("overruled later"), "warning"),
    "blocked": (tr_later("already decided"), "warning"),
    "lost": (tr_later("another rule won"), "warning"),
    "off": (tr_later("switched off"), "muted"),
    "failed": (tr_later("no match"), "text"),
    "unseen": (tr_later("not seen"), "muted"),
}


class WhyPanel(QWidget):
    def __init__(self, selection: Selection, panes: Panes, drawer: Drawer) -> None:
        super().__init__()
        self._desk = drawer.helper(Desk)
        self._marks = PaneMarks(self, panes)
        self._answer: Answer | None = None
        self.rule = Field(
            tr("Rule"),
            lambda before: offer_rules(before, self._desk.rule_set().by_id.values()),
            tr("Ask about one rule…"),
        )
        self.rule.setClearButtonEnabled(True)
        self.rule.add_list_button(tr("All rules"))
        self.rule.setFixedWidth(290)
        self.heading = Status()
        self.table = Results([tr("Rule"), tr("At"), Column(tr("Would do"), stretch=True), tr("Result")])
        self.detail = _Detail()
        self.edit_button = button(tr("Edit rule"), self._edit)
        self.other_button = button("", lambda: self.ask(self._answer.other_rule if self._answer else ""))
        self.new_button = button(tr("New rule"), lambda: self._desk.show("form").start_from_selection())
        right = QWidget()
        buttons = row(self.edit_button, self.other_button, None, self.new_button)
        buttons.setSpacing(6)
        column(right, self.detail, buttons, margin=0, spacing=4)
        controls = (TargetBox(self._desk, tags=True), self.rule, self.heading)
        lay_out(self, controls, (self.table, 11), (right, 10))

        self._refresh = WhenVisible(self, self._explain)
        for signal in (selection.node_changed, self._desk.target_changed, self.rule.textChanged):
            signal.connect(self._refresh.__call__)
        self.table.picked.connect(self._show)
        self.table.activated.connect(self._edit)

    def ask(self, rule: str = "", target: str = "") -> None:
        """About the selected node: this rule, or with none, all that came close."""
        self._desk.set_target(target)
        self.rule.setText(rule)
        self._refresh()

    def _explain(self) -> None:
        run, rule = self._desk.run(), self.rule.text().strip()
        self.heading.say("")
        answers: list[Answer] = []
        nodes = {node.id: node for node in run.tree.nodes()} if run else {}
        if run is None:
            hint = self._desk.why_no_run()
        elif rule and rule not in run.rules.by_id:
            hint = tr("There is no rule “{rule}” here. Choose one from the list.").format(rule=rule)
        else:
            try:
                answers, hint = self._answers(run, rule, nodes)
            except TreeStudioError as error:
                hint = str(error)
        shown = self._answer.rule if self._answer else ""
        self.table.set_empty(hint)
        self.table.set_rows(
            [_row(a, nodes, run.rules.by_id[a.rule]) for a in answers] if run else [], [[a] for a in answers]
        )
        self.table.narrow({0: 210, 1: 140})
        self.table.view.setColumnHidden(1, all([a.node] == self._desk.source_nodes() for a in answers))
        if answers:
            self.table.pick_row(next((n for n, [a] in enumerate(self.table.payloads) if a.rule == shown), 0))
        else:
            self._show([])

    def _answers(self, run: Run, rule: str, nodes: dict[int, Tree]) -> tuple[list[Answer], str]:
        picked = self._desk.source_nodes()[-1:]
        if not picked:
            if not rule:
                return [], tr("Click the node that came out wrong, in any pane, or choose a rule above.")
            self.heading.say(tr("The rule in this sentence. Click a node to ask about that one."))
            return why_in_sentence(run, rule), ""
        node = nodes.get(picked[0])
        if node is None and not rule:
            return [], tr("These rules do not see this node: empty categories are dropped before they run.")
        name = name_node(node.parent if node.is_word and node.parent else node) if node else "∅"
        if rule:
            self.heading.say(tr("The rule at {node}").format(node=name))
            return [why_not(run, rule, picked[0])], ""
        self.heading.say(tr("Rules that nearly matched {node}, the closest first").format(node=name))
        return near_misses(run, picked[0]), tr("No rule came close. Try the node above it, or choose a rule.")

    def _show(self, picked: list[Answer]) -> None:
        run = self._desk.run()
        self._answer = answer = picked[0] if picked and run else None
        self.edit_button.setEnabled(answer is not None)
        self.other_button.setVisible(bool(answer and answer.other_rule))
        if answer is None or run is None:
            self.detail.clear()
            self._marks.clear()
            return
        self.other_button.setText(tr("Look at {rule}").format(rule=answer.other_rule.replace("&", "&&")))
        self.detail.explain(answer, run.rules.by_id[answer.rule])
        failed = () if answer.at is None else (answer.at, *answer.found)
        self._marks.show("source", dict.fromkeys(failed, Difference.FAILED), reveal=True)

    def _edit(self) -> None:
        if self._answer:
            self._desk.edit_rule(self._answer.rule, self._desk.target)


class _Detail(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.message, self.actions_label, self.about = plain_label(), plain_label(), hint_label()
        self.pattern = QLabel(textFormat=Qt.TextFormat.RichText)
        bold = self.message.font()
        bold.setBold(True)
        self.message.setFont(bold)
        labels = (self.message, self.pattern, self.actions_label, self.about)
        for label in labels:
            label.setWordWrap(True)
            label.setMinimumWidth(1)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        body = QWidget()
        column(body, *labels, None, margin=4)
        self.setWidget(body)

    def clear(self) -> None:
        for label in (self.message, self.pattern, self.actions_label, self.about):
            label.clear()

    def explain(self, answer: Answer, rule: Rule) -> None:
        self.message.setText(answer.message)
        self.pattern.setFont(theme.code_font())
        self.pattern.setText(marked_html(rule.match, answer.span))
        text = tr("Where it matches, in the stage {stage}: {actions}")
        self.actions_label.setText(text.format(stage=rule.stage, actions="; ".join(rule.do)))
        self.about.setText(rule.description)


def _row(answer: Answer, nodes: dict[int, Tree], rule: Rule) -> tuple[str, ...]:
    verdict, tone = _VERDICTS[answer.verdict]
    text = tr(verdict)
    if answer.verdict == "failed" and answer.conditions:
        text = tr("{met} of {all} conditions").format(met=answer.met, all=answer.conditions)
    at = name_node(nodes[answer.node]) if answer.node in nodes else ""
    return answer.rule, at, "; ".join(rule.do), Toned(text, tone)
