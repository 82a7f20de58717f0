"""Light and dark, the font, and the few colours that mean something.

Good and bad are blue and vermilion, which colour-blind users can tell apart, and always come with a sign.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPalette
from PySide6.QtWidgets import QApplication

from treestudio.export.fonts import load_font
from treestudio.gui import settings

FONT_SIZES = range(8, 21)

_COLORS = {  # light, dark
    "window": ("#f3f4f6", "#25282d"),
    "base": ("#ffffff", "#1b1d21"),
    "stripe": ("#f7f8fa", "#212429"),
    "button": ("#fbfbfc", "#33373e"),
    "line": ("#d5d9df", "#3d424a"),
    "thumb": ("#bcc2cb", "#565d68"),
    "text": ("#1d2229", "#e3e6ea"),
    "muted": ("#626b77", "#9ba4b0"),
    "disabled": ("#a3aab4", "#666e79"),
    "accent": ("#1f66c1", "#6cb0ff"),
    "on-accent": ("#ffffff", "#0d1b2c"),
    "tint": ("#dfebfb", "#263b56"),
    "caution": ("#fdf1d6", "#4a3c19"),
    "good": ("#0072b2", "#56b4e9"),
    "bad": ("#c24400", "#ff9257"),
    "warning": ("#8f6400", "#f0c24b"),
    "string": ("#00735a", "#5fd0ae"),
    "keyword": ("#9a3d7c", "#e39bcb"),
}

_Role = QPalette.ColorRole
_ROLES = {
    "window": (_Role.Window,),
    "base": (_Role.Base, _Role.ToolTipBase, _Role.Light),
    "stripe": (_Role.AlternateBase, _Role.Midlight),
    "button": (_Role.Button,),
    "line": (_Role.Mid, _Role.Dark, _Role.Shadow),
    "text": (_Role.Text, _Role.WindowText, _Role.ButtonText, _Role.ToolTipText, _Role.BrightText),
    "muted": (_Role.PlaceholderText,),
    "accent": (_Role.Highlight, _Role.Link, _Role.LinkVisited, _Role.Accent),
    "on-accent": (_Role.HighlightedText,),
}

_STYLE = """
QToolBar { border: 0; border-bottom: 1px solid @line; padding: 2px 6px; spacing: 2px; background: @window; }
QToolBar::separator { background: @line; width: 1px; margin: 5px 6px; }
QToolButton[autoRaise="true"] { border: 1px solid transparent; border-radius: 4px; padding: 1px 3px; }
QToolButton[autoRaise="true"]:hover { background: @line; }
QToolButton[autoRaise="true"]:checked { background: @tint; }
QToolButton[autoRaise="true"]:focus { border-color: @accent; }
QToolButton[autoRaise="true"]::menu-indicator { image: none; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QStatusBar { border-top: 1px solid @line; }
QStatusBar::item { border: 0; }
QMainWindow::separator { background: @line; width: 1px; height: 1px; }
QMainWindow::separator:hover { background: @accent; }
QSplitter#flush::handle { background: @line; }
QTableView { border: 1px solid @line; selection-background-color: @tint; selection-color: @text; }
QTableView#flush { border: 0; }
QHeaderView::section { background: @base; color: @muted; border: 0; border-bottom: 1px solid @line;
    padding: 1px 6px; }
QTabBar#groups::tab { border: 0; border-bottom: 2px solid transparent; padding: 4px 11px; color: @muted; }
QTabBar#groups::tab:hover { color: @text; }
QTabBar#groups::tab:selected { border-color: @accent; color: @text; }
QTabBar#members::tab { border: 0; border-radius: 4px; padding: 1px 9px; margin: 3px 1px; color: @muted; }
QTabBar#members::tab:hover { color: @text; }
QTabBar#members::tab:selected { background: @tint; color: @text; }
QTabBar#groups::tab:focus, QTabBar#members::tab:focus { color: @accent; }
QFrame#header { border: 0; border-bottom: 1px solid @line; }
QFrame#header[active="true"] { border-bottom: 1px solid @accent; }
QFrame#notice { background: @tint; border-bottom: 1px solid @line; }
QFrame#notice[warning="true"] { background: @caution; }
QProgressBar#thin { border: 0; border-radius: 2px; background: @line; max-height: 5px; }
QProgressBar#thin::chunk { border-radius: 2px; background: @accent; }
QTableView::item { padding: 0 3px; border: 0; }
QTableView::item:selected { background: @tint; }
QLineEdit { border: 1px solid @line; border-radius: 3px; padding: 1px 2px; background: @base; }
QLineEdit:focus { border-color: @accent; }
QAbstractSpinBox QLineEdit, QComboBox QLineEdit { border: 0; padding: 0; }
QCheckBox { margin-right: 10px; }
QListWidget { selection-background-color: @tint; selection-color: @text; }
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked { border: 1px solid @disabled;
    border-radius: 1px; background: @base; width: 12px; height: 12px; }
QScrollBar { background: @base; border: 0; }
QScrollBar:vertical { width: 12px; }
QScrollBar:horizontal { height: 12px; }
QScrollBar::handle { background: @thumb; border-radius: 3px; margin: 3px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: @muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QToolTip { background: @base; color: @text; border: 1px solid @line; padding: 4px; }
"""

_dark = False
_applied: tuple[bool, int] | None = None


def color(name: str) -> QColor:
    return QColor(_COLORS[name][_dark])


def font_size() -> int:
    return min(max(settings.FONT_SIZE.get(), FONT_SIZES[0]), FONT_SIZES[-1])


def code_font() -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setFamilies([font.family(), "DejaVu Sans Mono", "Consolas", "Menlo", load_font()])
    font.setPointSize(font_size())
    return font


def apply() -> None:
    """Bring the application in line with the settings."""
    global _dark, _applied
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    choice = settings.THEME.get()
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _dark = choice == "dark" or (choice != "light" and system_is_dark)
    if _applied == (_dark, font_size()):
        return
    if _applied is None:
        app.setStyle("Fusion")
    _applied = (_dark, font_size())

    palette = QPalette()
    for name, roles in _ROLES.items():
        for role in roles:
            palette.setColor(role, color(name))
    for role in _ROLES["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, role, color("disabled"))
    style = _STYLE
    for name in _COLORS:
        style = style.replace(f"@{name};", f"{color(name).name()};")
    app.setPalette(palette)
    app.setFont(QFont(load_font(), font_size()))
    app.setStyleSheet(style)
