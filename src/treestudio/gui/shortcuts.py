"""Every command of the window with its keys. The keys inside a pane are listed by that pane's editor."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QWidget

from treestudio.gui.icons import icon
from treestudio.i18n import tr, tr_later


class Command(NamedTuple):
    """`plain` is a key without Ctrl, which works in the panes, where nothing else wants it."""

    text: str
    keys: tuple[str, ...] = ()
    icon: str = ""
    plain: str = ""


COMMANDS = {
    "open": Command(tr_later("Open…"), ("Ctrl+O",), "open"),
    "open-folder": Command(tr_later("Open folder or project…"), ("Ctrl+Shift+O",)),
    "save": Command(tr_later("Save"), ("Ctrl+S",), "save"),
    "save-project": Command(tr_later("Save as project…"), ("Ctrl+Shift+S",)),
    "export": Command(tr_later("Export all sentences…"), ("Ctrl+E",)),
    "import-gold": Command(tr_later("Import gold…")),
    "quit": Command(tr_later("Quit"), ("Ctrl+Q",)),
    "undo": Command(tr_later("Undo"), ("Ctrl+Z",), "undo"),
    "redo": Command(tr_later("Redo"), ("Ctrl+Shift+Z", "Ctrl+Y"), "redo"),
    "previous": Command(tr_later("Previous sentence"), ("Ctrl+Up",), "up", "PgUp"),
    "next": Command(tr_later("Next sentence"), ("Ctrl+Down",), "down", "PgDown"),
    "next-to-do": Command(tr_later("Next to do"), ("F3",), "next", "N"),
    "go-to": Command(tr_later("Go to sentence…"), ("Ctrl+G",)),
    "filter": Command(tr_later("Filter the sentences"), ("Ctrl+F",)),
    "accept": Command(tr_later("Accept as gold"), ("F4",), "accept", "G"),
    "discard-gold": Command(tr_later("Discard gold")),
    "show-gold": Command(tr_later("Switch between gold and output"), ("Ctrl+T",)),
    "doubtful": Command(tr_later("Mark as doubtful"), ("Ctrl+D",)),
    "note": Command(tr_later("Write a note"), ("Ctrl+N",)),
    "rows": Command(tr_later("Panes as rows"), ("Ctrl+L",), "rows"),
    "maximise": Command(tr_later("Maximise the pane"), ("Ctrl+M",), "maximise"),
    "next-pane": Command(tr_later("Next pane"), ("F6",)),
    "source": Command(tr_later("Go to the source tree"), ("Ctrl+1",)),
    "stb": Command(tr_later("Go to the STB diagram"), ("Ctrl+2",)),
    "ccg": Command(tr_later("Go to the CCG derivation"), ("Ctrl+3",)),
    "overlay": Command(tr_later("Rule overlay"), ("Ctrl+R",), "overlay"),
    "arcs": Command(tr_later("Dependency arcs"), ("Ctrl+Shift+D",), "arcs"),
    "square": Command(tr_later("Square brackets in categories")),
    "classes": Command(tr_later("Word classes in the diagram")),
    "wrap": Command(tr_later("Wrap long sentences")),
    "list": Command(tr_later("Sentence list"), ("Ctrl+B",)),
    "drawer": Command(tr_later("Panels"), ("Ctrl+J",)),
    "larger": Command(tr_later("Larger text"), ("Ctrl++", "Ctrl+=")),
    "smaller": Command(tr_later("Smaller text"), ("Ctrl+-",)),
    "run": Command(tr_later("Run the rules on all sentences"), ("F5",), "run"),
    "shortcuts": Command(tr_later("Keyboard shortcuts"), ("F1",)),
}


def group_key(number: int) -> str:
    """The key of a group of panels, by its place among the tabs, from 1."""
    return f"Alt+{number}"


def key_names(name: str) -> str:
    command, native = COMMANDS[name], QKeySequence.SequenceFormat.NativeText
    return ", ".join(QKeySequence(key).toString(native) for key in (command.plain, *command.keys) if key)


def plain_command(event: QKeyEvent) -> str:
    if event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier:
        return ""
    pressed = QKeySequence(event.key()).toString()
    return next((name for name, command in COMMANDS.items() if pressed and command.plain == pressed), "")


def action(name: str, owner: QWidget, slot: Callable[..., object], checked: bool | None = None) -> QAction:
    """The command as an action of `owner`. With `checked` it is a switch, and `slot` gets its state."""
    command = COMMANDS[name]
    made = QAction(tr(command.text), owner)
    made.setObjectName(name)
    made.setShortcuts([QKeySequence(key) for key in command.keys])
    if command.keys:
        made.setToolTip(f"{made.iconText()}  ({key_names(name)})")
    if command.plain:
        made.setIconText(made.iconText())
        made.setText(f"{made.text()}\t{command.plain}")
    if command.icon:
        made.setIcon(icon(command.icon))
        made.setIconVisibleInMenu(False)
    if checked is None:
        made.triggered.connect(lambda: slot())
    else:
        made.setCheckable(True)
        made.setChecked(checked)
        made.toggled.connect(slot)
    owner.addAction(made)
    return made
