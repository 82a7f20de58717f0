"""The menus and the tool bar: where each command is, and what it calls."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from treestudio.gui import settings, shortcuts, theme
from treestudio.gui.canvas import LegendDialog, export_menu
from treestudio.gui.help import ShortcutsDialog, show_about
from treestudio.gui.opening import SAMPLE, TCT_SAMPLE
from treestudio.gui.panels import GROUPS, MENU_ITEMS, PANELS, MenuItem
from treestudio.gui.selection import VIEWS
from treestudio.gui.transfer import export_all, import_gold
from treestudio.gui.widgets import styled
from treestudio.i18n import tr

if TYPE_CHECKING:
    from treestudio.gui.main_window import MainWindow

Entry = str | QMenu | None  # a command's name, a submenu, or a separator


def make_actions(window: MainWindow) -> dict[str, QAction]:
    panes, annotator, sentences = window.panes, window.annotator, window.sentence_list
    commands: dict[str, Callable[[], object]] = {
        "open": window.opener.ask_for_files,
        "open-folder": window.opener.ask_for_folder,
        "save": window.saver.save,
        "save-project": window.saver.save_as_project,
        "export": partial(export_all, window, window.workspace, window.selection, window.jobs),
        "import-gold": partial(import_gold, window, window.workspace, window.selection, window.jobs),
        "quit": window.close,
        "undo": annotator.undo,
        "redo": annotator.redo,
        "previous": partial(sentences.step, -1),
        "next": partial(sentences.step, 1),
        "next-to-do": sentences.next_to_do,
        "go-to": annotator.go_to,
        "filter": partial(window.focus_in_list, sentences.search),
        "note": partial(window.focus_in_list, sentences.note),
        "accept": annotator.accept,
        "discard-gold": annotator.discard_gold,
        "show-gold": annotator.switch_side,
        "doubtful": annotator.toggle_doubt,
        "next-pane": panes.activate_next,
        **{view: partial(panes.activate, view) for view in VIEWS},
        "larger": partial(_change_font, window, 1),
        "smaller": partial(_change_font, window, -1),
        "run": window.runs.run_all,
        "shortcuts": lambda: ShortcutsDialog(window, panes, window.drawer.groups).show(),
    }
    switches: dict[str, tuple[Callable[[bool], object], bool]] = {
        "rows": (panes.set_rows, False),
        "maximise": (panes.set_maximised, False),
        "overlay": (panes.set_overlay, False),
        "arcs": (lambda on: panes["ccg"].canvas.set_options(dependencies=on), False),
        "square": (lambda on: panes["ccg"].canvas.set_options(square_brackets=on), False),
        "classes": (lambda on: panes["stb"].canvas.set_options(word_classes=on), True),
        "wrap": (panes.set_wrap, True),
        "list": (sentences.setVisible, True),
        "drawer": (lambda on: window.drawer.set_folded(not on), True),
    }
    actions = {name: shortcuts.action(name, window, slot) for name, slot in commands.items()}
    actions |= {name: shortcuts.action(name, window, *switch) for name, switch in switches.items()}
    panes.maximised_changed.connect(actions["maximise"].setChecked)
    window.drawer.folded_changed.connect(lambda folded: actions["drawer"].setChecked(not folded))
    panes["ccg"].add_tool(actions["arcs"])
    return actions


def make_menus(window: MainWindow, actions: dict[str, QAction]) -> None:
    def add(title: str, *entries: Entry) -> QMenu:
        menu = window.menuBar().addMenu(title)
        for entry in entries:
            if isinstance(entry, str):
                menu.addAction(actions[entry])
            elif entry is None:
                menu.addSeparator()
            else:
                menu.addMenu(entry)
        return menu

    recent, samples = QMenu(tr("Open recent"), window), QMenu(tr("Open a sample"), window)
    recent.aboutToShow.connect(lambda: window.opener.fill_recent(recent))
    samples.addAction("CTB", lambda: window.opener.open(SAMPLE))
    samples.addAction("TCT", lambda: window.opener.open(TCT_SAMPLE))
    copy, export = export_menu(lambda: window.panes.active.canvas, window)
    copy.setTitle(tr("Copy the pane as"))
    export.setTitle(tr("Export the pane as"))
    nodes = QMenu(tr("Selected nodes"), window)
    nodes.aboutToShow.connect(nodes.clear)
    nodes.aboutToShow.connect(lambda: window.panes.active.editor.fill_menu(nodes))
    themes = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
    languages = {"system": tr("As the system"), "en": "English", "zh": "简体中文"}

    opening = ("open", "open-folder", recent, samples, window.status.encoding_menu)
    add(
        tr("&File"),
        *opening,
        None,
        "save",
        "save-project",
        None,
        "import-gold",
        "export",
        export,
        None,
        "quit",
    )
    add(tr("&Edit"), "undo", "redo", None, nodes, copy)
    moving = ("previous", "next", "next-to-do", "go-to", "filter")
    add(tr("&Sentence"), *moving, None, "accept", "show-gold", "discard-gold", None, "doubtful", "note")
    add(
        tr("&View"),
        *("rows", "maximise", "list", "drawer", None, *VIEWS, None),
        *("overlay", "wrap", "classes", "arcs", "square", None, "larger", "smaller"),
        _choice_menu(window, tr("Theme"), settings.THEME, themes, theme.apply),
        _choice_menu(window, "Language / 语言", settings.LANGUAGE, languages, window.language_chosen.emit),
    )
    _add_panels(window, add(tr("&Tools"), "run", None))
    help = add(tr("&Help"), "shortcuts")
    help.addAction(tr("Diagram legend"), lambda: LegendDialog(window).show())
    help.addAction(tr("About TreeStudio"), lambda: show_about(window))


def make_tool_bar(window: MainWindow, actions: dict[str, QAction], score: QWidget) -> QToolBar:
    bar = styled(QToolBar(tr("Tools"), window, movable=False, iconSize=QSize(16, 16)), "tools")
    bar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
    groups = (
        ("open", "save"),
        ("undo", "redo"),
        ("previous", "next"),
        ("accept", "next-to-do"),
        ("overlay", "rows"),
    )
    for number, names in enumerate(groups):
        if number:
            bar.addSeparator()
        for name in names:
            bar.addAction(actions[name])
            button = bar.widgetForAction(actions[name])
            assert isinstance(button, QToolButton)
            button.setAccessibleName(actions[name].iconText())
            if name not in ("undo", "redo", "previous", "next"):
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    gap = QWidget()
    gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    bar.addWidget(gap)
    bar.addWidget(score)
    return bar


def _add_panels(window: MainWindow, menu: QMenu) -> None:
    def call(item: MenuItem) -> None:
        getattr(window.drawer.show_panel(item.panel), item.method)()

    for item in MENU_ITEMS:
        menu.addAction(tr(item.title), partial(call, item))
    menu.addSeparator()
    for number, group in enumerate(window.drawer.groups, 1):
        members = [panel for panel in PANELS if panel.group == group]
        show = QAction(tr(GROUPS[group]), window)
        show.setShortcut(shortcuts.group_key(number))
        show.triggered.connect(lambda _=False, group=group: window.drawer.enter_group(group))
        window.addAction(show)
        if len(members) == 1:
            menu.addAction(show)
            continue
        submenu = menu.addMenu(tr(GROUPS[group]))
        for panel in members:
            submenu.addAction(tr(panel.title), partial(window.drawer.show_panel, panel.id))


def _choice_menu(
    window: QWidget,
    title: str,
    setting: settings.Setting[str],
    choices: dict[str, str],
    apply: Callable[[], None],
) -> QMenu:
    def choose(action: QAction) -> None:
        setting.set(action.data())
        apply()

    menu = QMenu(title, window)
    group = QActionGroup(menu)
    for value, text in choices.items():
        action = QAction(text, group, checkable=True, checked=value == setting.get())
        action.setData(value)
        menu.addAction(action)
    group.triggered.connect(choose)
    return menu


def _change_font(window: MainWindow, by: int) -> None:
    if theme.font_size() + by in theme.FONT_SIZES:
        settings.FONT_SIZE.set(theme.font_size() + by)
        theme.apply()
        window.panes.follow_font()
        window.drawer.follow_font()
