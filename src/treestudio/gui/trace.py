"""The rules behind the selected node; or, with none selected, all that fired in the sentence."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from treestudio.gui.selection import Selection
from treestudio.gui.table import Column, Columns, DataTable
from treestudio.gui.widgets import ElidedLabel, WhenVisible, button, column
from treestudio.i18n import tr, tr_later
from treestudio.rules import Firing, Rule
from treestudio.trees import Tree

_TARGETS = {"stb": "STB", "ccg": "CCG", "tags": tr_later("Tags")}
_WORDS_SHOWN = 8


class _Entry(NamedTuple):
    target: str
    rule: Rule
    firing: Firing | None


class TracePanel(QWidget):
    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        columns: Columns = [
            tr("For"),
            tr("Rule"),
            tr("At"),
            Column(tr("Why"), stretch=True),
            Column(tr("Does"), widest=200),
        ]
        self.table = DataTable(columns, "trace")
        self.heading = ElidedLabel()
        self.edit_button = button(tr("Edit rule"), lambda: self._edit(self.table.current() or self._first))
        self.table.add_control(self.heading, 100)
        self.table.add_control(self.edit_button)
        self._first: list[_Entry] = []
        column(self, self.table, margin=4)
        self.table.picked.connect(lambda entry: selection.select_rule(entry[0].rule.id, entry[0].target))
        self.table.activated.connect(self._edit)
        refresh = WhenVisible(self, self._refresh)
        selection.node_changed.connect(refresh.__call__)

    def _edit(self, entry: list[_Entry] | None) -> None:
        if entry:
            self._selection.edit_rule(entry[0].rule.id, entry[0].target)

    def _refresh(self) -> None:
        selection, node = self._selection, self._selection.node
        numbered = selection.numbered(selection.view)
        everything = [
            _Entry(run.rules.target, f.rule, f) for run in selection.analysis.runs() for f in run.firings
        ]
        if node is None or numbered is None:
            entries = everything
            text = tr("All rules that fired in this sentence. Click a node for its own.")
            self.heading.setText(text if entries else "")
        else:
            entries = list(self._behind(node, everything))
            words = numbered.all[node].text()[: 2 * _WORDS_SHOWN]
            name = words if numbered.label(node) == words else f"{numbered.label(node)} {words}".strip()
            if numbered.rules(node):
                text = tr("{node} was made by {rule}. Double-click a rule to change it.")
            elif selection.shows_gold(selection.view):
                text = tr("{node} is gold, which no rule made. These rules fired on its words.")
            else:
                text = tr("The rules that fired on {node}. Double-click a rule to change it.")
            self.heading.setText(text.format(node=name, rule="".join(numbered.rules(node)[:1])))
        self.table.set_empty(self._why_none())
        self.table.set_rows(map(_row, entries), [[entry] for entry in entries])
        self._first = entries[:1]
        self.edit_button.setEnabled(bool(entries))

    def _behind(self, node: int, everything: list[_Entry]) -> Iterator[_Entry]:
        """The rules that made the node, the deciding one first, then others that touched its source."""
        selection, view = self._selection, self._selection.view
        numbered = selection.numbered(view)
        assert numbered is not None
        sources = set(numbered.sources(node)) or selection.counterparts("source")
        near = [entry for entry in everything if entry.firing and _touches(entry.firing, sources)]
        for id in dict.fromkeys(numbered.rules(node)):
            own = [entry for entry in (*near, *everything) if (entry.target, entry.rule.id) == (view, id)]
            if own:
                yield own[0]
            elif rule := selection.analysis.rule(id):
                yield _Entry(view, rule, None)
        yield from (e for e in near if e.target != view or e.rule.id not in numbered.rules(node))

    def _why_none(self) -> str:
        selection = self._selection
        if selection.sentence is None:
            return tr("Open a treebank to see its rules at work.")
        if selection.analysis.tree is None:
            return tr("This sentence has no source tree, so no rules ran.")
        return tr("No rule fired here.")


def _touches(firing: Firing, sources: set[int]) -> bool:
    return firing.node.id in sources or any(node.id in sources for _, node, _ in firing.marks)


@lru_cache(maxsize=64)  # many rules fire on one node
def _brief(node: Tree) -> str:
    words = node.text()
    return f"{node.label} {words[:_WORDS_SHOWN]}{'…' * (len(words) > _WORDS_SHOWN)}"


def _row(entry: _Entry) -> tuple[str, ...]:
    at = _brief(entry.firing.node) if entry.firing else ""
    return tr(_TARGETS[entry.target]), entry.rule.id, at, entry.rule.description, "; ".join(entry.rule.do)
