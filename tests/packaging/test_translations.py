"""The Chinese catalogue: against the source, in worker processes and in the window."""

import ast
import re
import runpy
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt, QTranslator
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QFileDialog,
    QHeaderView,
    QLabel,
    QMenu,
    QTabBar,
    QWidget,
)

from treestudio import i18n
from treestudio.gui import language, settings
from treestudio.gui.app import Studio
from treestudio.gui.canvas.legend import LegendDialog
from treestudio.gui.help import ShortcutsDialog
from treestudio.gui.panels import GROUPS, PANELS
from treestudio.gui.parsing.training import TrainingDialog
from treestudio.paths import RESOURCES
from treestudio.pipeline import ordered_map
from treestudio.pipeline.workers import SMALL_INPUT
from treestudio.rules import actions_for, load_rules

TOOL = runpy.run_path(str(Path(__file__).resolve().parents[2] / "packaging" / "translations.py"))
PATTERN = '<span style="white-space:pre-wrap">.*</span>'
NOT_TRANSLATED = (
    "TreeStudio|English|Language|Tregex|LaTeX|Big5|nltk.ccg|log P|sample.mrg|my-note"
    "|Ctrl|Shift|Alt|Enter|Del|Esc|PgUp|PgDown"
)


@pytest.fixture(scope="module")
def translations():
    return i18n.read_translations()


def test_the_catalogue_has_every_literal_and_no_other(translations):
    translated = {english for english, chinese in translations.items() if chinese}
    assert translated == set(TOOL["literals"]()), "run packaging/translations.py, and translate what is new"


def test_no_text_is_put_together_before_it_is_translated():
    built = [
        f"{path.name}:{call.lineno}"
        for path, call in TOOL["calls"]()
        if isinstance(call.args[0], ast.JoinedStr | ast.BinOp)
    ]
    assert built == []


@pytest.mark.parametrize(
    "part",
    [r"\{[^{}]*\}", r"\(\*[^)]*\)", r"&(?=\w)", r"(?<!\w)--[a-z]+", r"(?<! )…$"],
    ids=["placeholders", "file filters", "mnemonics", "options", "the dots of a command"],
)
def test_a_translation_keeps(part, translations):
    differing = {
        english: chinese
        for english, chinese in translations.items()
        if chinese and sorted(re.findall(part, english)) != sorted(re.findall(part, chinese))
    }
    assert differing == {}


def test_the_compiled_catalogue_agrees_with_its_source(qapp, translations):
    compiled = QTranslator()
    assert compiled.load(str(language.CATALOGUE))
    assert {
        english: compiled.translate(language.CONTEXT, english) or "" for english in translations
    } == translations


@pytest.mark.parametrize(("code", "expected"), [("zh", "主语"), ("en", "Subject")])
def test_a_worker_speaks_the_language_of_its_parent(code, expected):
    i18n.set_language(code)  # with no translator here, Chinese can come only from the worker
    try:
        words = set(ordered_map(i18n.tr, ["Subject"] * (SMALL_INPUT + 1), jobs=1, local=False))
    finally:
        i18n.set_language("en")
    assert words == {expected}


def test_a_worker_translates_without_qt():
    script = (
        "import sys; from treestudio import i18n; i18n.set_language('zh');"
        "task = i18n.in_this_language(i18n.tr); i18n.set_language('en');"
        "print(task('Subject') != 'Subject', 'PySide6' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["True", "False"]


@pytest.fixture
def studio(qtbot, tmp_path, monkeypatch):
    monkeypatch.setenv("TREESTUDIO_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)  # the window installs its own
    settings.LANGUAGE.set("en")
    made = Studio()
    settle(qtbot, made.window)
    yield made
    made.window.hand_over()
    made.window.workspace.close()
    made.window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    settings.LANGUAGE.set("en")
    language.apply()


def settle(qtbot, window):
    window.drawer.flush()
    QCoreApplication.processEvents()
    qtbot.waitUntil(lambda: not (window.jobs.busy or window.runs.busy), timeout=120_000)


def choose_language(qtbot, studio, name):
    old = studio.window
    next(action for action in old.findChildren(QAction) if action.text() == name).trigger()
    qtbot.waitUntil(lambda: studio.window is not old)
    settle(qtbot, studio.window)
    return studio.window


def interface_texts(window):
    """What the program itself says. The cells of tables and the contents of fields are the user's data."""
    for menu in window.findChildren(QMenu):
        menu.aboutToShow.emit()
        for action in menu.actions():
            yield from (action.text(), action.toolTip())
    for widget in window.findChildren(QWidget):
        yield from (widget.toolTip(), widget.accessibleName(), widget.windowTitle())
        yield widget.property("placeholderText")
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QHeaderView) and widget.orientation() == Qt.Orientation.Horizontal:
            for role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
                yield from (
                    widget.model().headerData(n, widget.orientation(), role) for n in range(widget.count())
                )


def notation():
    """Labels, and the words of the rule language: the same in every language."""
    yield from tomllib.loads((RESOURCES / "glossary.toml").read_text("utf-8"))["stb"]
    for name in ("default", "paper", "tct", "ccg", "ccg-tct", "function-tags"):
        rules = load_rules(name)
        yield from (name, *rules.by_id, *rules.stages)
        yield from (f"{setting} = {value}" for setting, values in rules.choices.items() for value in values)
        yield from (action for rule in rules.rules for action in rule.do)
        for action in actions_for(rules.target):
            yield re.sub(r"[A-Z]+( [A-Z]+)*", "…", action.form)
            yield from action.values or ()


def test_the_window_switches_to_chinese_and_back(qtbot, studio):
    studio.window.selection.open(3)
    for name, menu in (("简体中文", "文件(&F)"), ("English", "&File")):
        window = choose_language(qtbot, studio, name)
        assert (window.menuBar().actions()[0].text(), window.selection.index) == (menu, 3)


def test_no_english_is_left_in_the_chinese_window(qtbot, studio):
    window = choose_language(qtbot, studio, "简体中文")
    window.selection.select("source", [1])
    for panel in PANELS:
        window.drawer.show_panel(panel.id)
        settle(qtbot, window)
    ShortcutsDialog(window, window.panes, list(GROUPS))
    LegendDialog(window)
    TrainingDialog(window, window.workspace.sentences)
    texts = {text for text in interface_texts(window) if isinstance(text, str)}
    assert texts >= {"句式结构图", "混淆矩阵", "退出"}
    names = "|".join(map(re.escape, sorted(set(notation()), key=len, reverse=True)))
    allowed = re.compile(rf"{PATTERN}|<[^>]*>|&\w+;|(?<![A-Za-z])(?:{names}|{NOT_TRANSLATED})(?![A-Za-z])")
    assert {text for text in texts if re.search("[a-z]{2}", allowed.sub("", text))} == set()


def test_qts_file_dialog_is_chinese_too(qtbot, studio, tmp_path):
    dialog = QFileDialog(choose_language(qtbot, studio, "简体中文"), directory=str(tmp_path))
    dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
    labels = [label.text() for label in dialog.findChildren(QLabel)]
    assert labels
    assert [text for text in labels if re.search("[a-z]{2}", text)] == []
