import json

import pytest
from PySide6.QtCore import Qt

from treestudio.gui.table import DataTable


@pytest.fixture
def table(qtbot):
    made = DataTable(["Word", "Count"])
    qtbot.addWidget(made)
    made.set_rows([("书", 10), ("=1+1", 9), ("<b>long and bold</b>", None)], ["a", "b", "c"])
    made.show()
    return made


def test_numbers_sort_as_numbers_and_payloads_follow_their_rows(table, qtbot):
    table.view.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    table.append_rows([("笔", 9.5)], ["d"])
    assert [row[1] for row in table.rows] == [10, 9.5, 9, None]
    picked = []
    table.picked.connect(picked.append)
    for _ in range(2):
        cell = table.view.visualRect(table.view.model().index(1, 0)).center()
        qtbot.mouseClick(table.view.viewport(), Qt.MouseButton.LeftButton, pos=cell)
    assert picked == ["d", "d"]


def test_export_has_the_rows_shown_and_text_stays_text(table, tmp_path):
    assert "&lt;b&gt;" in table.view.model().index(2, 0).data(Qt.ItemDataRole.ToolTipRole)
    table.filter.setText("1+")
    table.export(tmp_path / "t.csv")
    table.export(tmp_path / "t.json")
    assert (tmp_path / "t.csv").read_text(encoding="utf-8-sig").splitlines() == ["Word,Count", "'=1+1,9"]
    assert json.loads((tmp_path / "t.json").read_text(encoding="utf-8")) == [{"Word": "=1+1", "Count": 9}]


def test_enter_on_a_row_that_is_not_selected_takes_that_row(table, qtbot):
    table.view.selectRow(1)
    table.view.clearSelection()
    with qtbot.waitSignal(table.activated) as signal:
        qtbot.keyClick(table.view, Qt.Key.Key_Return)
    assert signal.args == ["b"]
