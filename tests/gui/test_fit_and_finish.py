import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QScrollArea,
    QScrollBar,
    QTabBar,
    QWidget,
)

from treestudio.formats import read_records
from treestudio.gui import glossary
from treestudio.gui.bench.desk import Desk
from treestudio.gui.panels import PANELS
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES
from treestudio.pipeline import Converter
from treestudio.rules.editing import with_disabled

FIELDS = (QComboBox, QLineEdit, QAbstractSpinBox, QAbstractScrollArea, QAbstractSlider, QTabBar)


def nameless(root):
    for part in root.findChildren(QWidget):
        inner = isinstance(part, QHeaderView | QScrollBar | QScrollArea) or isinstance(part.parent(), FIELDS)
        if inner or part.objectName().startswith("qt_") or part.window() is not root:
            continue
        if isinstance(part, QAbstractButton):
            if part.isVisibleTo(part.parent()) and not (part.accessibleName() or part.text()):
                yield part
        elif isinstance(part, FIELDS) and not part.accessibleName():
            yield part


def test_every_control_has_a_name_and_every_panel_fits_a_laptop(window, settle):
    too_wide = []
    for panel in PANELS:
        widget = window.drawer.show_panel(panel.id)
        settle(window)
        if widget.minimumSizeHint().width() > window.drawer.width():
            too_wide.append(panel.id)
    assert not "; ".join(f"{type(p).__name__} in {type(p.parent()).__name__}" for p in nameless(window))
    assert too_wide == []


@pytest.mark.parametrize("path", [SAMPLE_TREES, SAMPLE_TCT, SAMPLE_GOLD], ids=lambda path: path.name)
def test_every_label_is_explained(path):
    converter, unexplained = Converter(), set()
    for record in read_records([path]):
        models = [record.parse()]
        if record.kind != "stb":
            models += [converter.convert(models[0], view, record.kind).output for view in ("stb", "ccg")]
        for node in (node for model in models for node in model.nodes()):
            text = glossary.explain_node(node, record.kind)
            combinator = getattr(node, "combinator", "")
            if not text or (combinator and f"{combinator}: " not in text):
                unexplained.add(combinator or getattr(node, "label", "") or str(node.category))
    assert unexplained == set()


def test_quitting_asks_about_a_rule_that_was_not_applied(window, answers):
    form = window.drawer.show_panel("form")
    form.propose({"id": "my.rule", "stage": "clause", "match": "IP", "do": ["note it seen"]}, "stb")
    window.drawer.show_panel("trace")
    assert not window.close()
    assert window.drawer.current.id == "form"
    answers.will("Apply")
    assert not window.close()  # now the rule file is unsaved
    assert "my.rule" in window.rules.rule_set("stb").by_id
    assert answers.offered == ["Save", "Discard"]


def test_ccg_scores_have_categories_and_dependencies(window, settle):
    window.panes.activate("ccg")
    window.commands["accept"].trigger()
    panel = window.drawer.show_panel("evaluation")
    panel.target.setCurrentText("CCG")
    settle(window)
    rows = {row[0]: row[3:5] for row in panel.labels.rows}
    assert rows["Word categories (accuracy)"] == (100, len(window.selection.analysis.tree.words()))
    assert rows["Dependencies"][0] == 100
    assert rows["Dependencies"][1] > 0


def test_a_hover_explains_a_combinator_and_a_category_in_a_table(window, settle):
    canvas = window.panes["ccg"].canvas
    sign = next(text for text in canvas.drawing.texts() if text.text == ">")
    assert canvas.explain(canvas.drawing.node_at(sign.x + 2, sign.y - 3)).startswith(">: ")
    model = window.drawer.show_panel("lexicon").table.view.model()
    settle(window)
    tips = [model.index(1, column).data(Qt.ItemDataRole.ToolTipRole) for column in (1, 2)]
    assert f"{model.index(1, 1).data()}: " in tips[0]
    assert "takes" in tips[1]


def test_suggest_mends_a_ccg_rule_that_was_switched_off(open_window, settle, tmp_path):
    trees = tmp_path / "few.mrg"
    trees.write_text("\n".join(record.raw for record in list(read_records([SAMPLE_TREES]))[:6]), "utf-8")
    window = open_window(trees)
    settle(window)
    for index in range(6):
        window.selection.open(index)
        settle(window)
        window.workspace.edit(index, "Accept", ccg=window.selection.analysis.ccg.output)
    draft = window.rules.draft("ccg")
    window.rules.set_text("ccg", "ctb", with_disabled(draft.text, "complement.object", True, draft.base))
    window.drawer.helper(Desk).set_target("ccg")
    panel = window.drawer.show_panel("suggest")
    settle(window)
    before = window.runs.latest("ccg").overall.f1
    panel.suggest_button.click()
    settle(window)
    panel.add_button.click()
    settle(window)
    assert window.runs.latest("ccg").overall.f1 > before


def test_rows_on_a_small_screen_get_the_room_of_the_trace(window):
    window.commands["rows"].trigger()
    assert window.drawer.folded
    window.commands["rows"].trigger()
    assert not window.drawer.folded
