"""What the three editors share: one table of commands behind keys, menus and the list of shortcuts."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QMenu

from treestudio.editing.result import Edit
from treestudio.errors import TreeStudioError
from treestudio.gui.canvas import Canvas, navigation
from treestudio.gui.editing.picker import Picker
from treestudio.gui.editing.prompt import Prompt, Question
from treestudio.i18n import tr

_KEY_NAMES: dict[int, str] = {
    Qt.Key.Key_Return: "Enter",
    Qt.Key.Key_Enter: "Enter",
    Qt.Key.Key_F2: "Enter",
    Qt.Key.Key_Delete: "Del",
    Qt.Key.Key_Backspace: "Del",
}


class Command(NamedTuple):
    """`keys` are separated by spaces, and the first is the one shown. `group` names a submenu.

    With nothing selected, a command asks for one of its `targets`, or with `takes_run` for two.
    """

    keys: str
    text: str
    run: Callable[[], None]
    group: str = ""
    needs_selection: bool = True
    targets: Callable[[], Iterable[int]] | None = None
    takes_run: bool = False

    @property
    def key(self) -> str:
        return self.keys.split()[0]


def key_name(event: QKeyEvent) -> str:
    """Such as "S", "Shift+S", "/" or "Enter", whatever Caps Lock says. Empty if Ctrl or Alt is held."""
    modifiers = event.modifiers()
    if modifiers & ~(Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.KeypadModifier):
        return ""
    if Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z:
        return ("Shift+" if modifiers & Qt.KeyboardModifier.ShiftModifier else "") + chr(event.key())
    return _KEY_NAMES.get(event.key()) or unicodedata.normalize("NFKC", event.text())


class Editor(QObject):
    edited = Signal(object, str)  # the new model, and a name for the step to undo

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.canvas = canvas
        self.kind = "ctb"
        self.enabled = True
        self.prompt: Prompt | None = None
        self._picker = Picker(canvas)
        self._picker.ended.connect(self._let_go)
        self._borrowed = False  # the selection was picked for one command, and goes when that is over
        self._working = False
        canvas.can_drop = self._can_move_to
        canvas.installEventFilter(self)
        canvas.menu_requested.connect(self.fill_menu)
        canvas.activated.connect(self._activate)
        canvas.dropped.connect(self._move_to)
        canvas.replaced.connect(self._close_prompt)
        canvas.replaced.connect(self._let_go)

    # What each view supplies

    def own_commands(self) -> list[Command]:
        raise NotImplementedError

    def moved(self, target: int) -> Edit[Any]:
        """The model with the selection attached at `target`."""
        raise NotImplementedError

    def hint(self) -> str:
        """The main keys, in one line."""
        raise NotImplementedError

    def jump_targets(self) -> Iterable[int]:
        return self.canvas.drawing.tiers[0]

    # Commands

    def commands(self) -> list[Command]:
        return [
            *self.own_commands(),
            Command("M", tr("Attach to…"), self._pick_place),
            self._jump_command(),
        ]

    def shortcuts(self) -> list[tuple[str, str]]:
        return [(c.key, f"{c.group}: {c.text}" if c.group else c.text) for c in self.commands()]

    def fill_menu(self, menu: QMenu) -> None:
        submenus = {"": menu}
        for command in self.commands():
            if command.group not in submenus:
                submenus[command.group] = menu.addMenu(command.group)
            action = submenus[command.group].addAction(f"{command.text}\t{command.key}")
            action.triggered.connect(partial(self._run_from_menu, command))
            action.setEnabled(self._is_on)

    @property
    def _is_on(self) -> bool:
        return self.enabled and self.canvas.model is not None

    @property
    def nodes(self) -> tuple[int, ...]:
        return self.canvas.selection

    def _run_from_menu(self, command: Command, _checked: bool = False) -> None:
        self.canvas.setFocus()
        self._run(command)

    def _run(self, command: Command) -> None:
        def run_on(nodes: Sequence[int]) -> None:
            self.canvas.choose(nodes, reveal=False)
            self._borrowed = True
            command.run()

        self._borrowed = False
        if self.nodes or not command.needs_selection:
            self._guarded(command.run)
        else:
            self._pick_nodes(command, list((command.targets or self.jump_targets)()), run_on)

    def _guarded(self, work: Callable[[], None]) -> None:
        try:
            self._step(work)
        except TreeStudioError as error:
            self.canvas.message.emit(error.cause)

    def _step(self, work: Callable[[], None]) -> None:
        working, self._working = self._working, True
        try:
            work()
        finally:
            self._working = working
            self._let_go()

    def _let_go(self) -> None:
        """With nothing selected, the next key asks for its own word again."""
        if self._borrowed and not (self._working or self.prompt or self._picker.is_active):
            self._borrowed = False
            if nodes := self.nodes:
                self.canvas.choose([])
                self.canvas.set_highlight(nodes)

    def _command_for(self, key: str) -> Command | None:
        return next((c for c in self.commands() if key in c.keys.split()), None) if self._is_on else None

    def _activate(self) -> None:
        if command := self._command_for("Enter"):
            self._run(command)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if self._picker.is_active:
            return self._picker.press(event)
        command = self._command_for(key_name(event))
        if command and not event.isAutoRepeat():
            self._run(command)
        return command is not None

    # Steps that commands are made of

    def apply(self, edit: Edit[Any], name: str) -> None:
        before = self.canvas.model
        self.canvas.unfold_all()  # folds go by id, and an edit renumbers the nodes
        self.edited.emit(edit.model, name)
        if self.canvas.model is edit.model or self._shows_copy_of(edit, before):
            self.canvas.choose(edit.selection)

    def _shows_copy_of(self, edit: Edit[Any], before: object) -> bool:
        shown = self.canvas.model
        return shown is not None and shown is not before and len(shown.nodes()) == len(edit.model.nodes())

    def ask(self, question: Question, answer: Callable[[str], None]) -> None:
        """Open a field by the selection. It stays open, with the reason, while `answer` refuses."""
        self._close_prompt()
        self.canvas.reveal(self.nodes[-1])
        place = self.canvas.node_rect(self.nodes[-1])
        self.prompt = Prompt(self.canvas, place, question, lambda text: self._step(partial(answer, text)))
        self.prompt.closed.connect(partial(self._forget_prompt, self.prompt))

    def _forget_prompt(self, prompt: Prompt) -> None:
        if self.prompt is prompt:
            self.prompt = None
            self._let_go()

    def _close_prompt(self) -> None:
        if self.prompt:
            self.prompt.dismiss()

    def pick(self, request: str, targets: Sequence[int], picked: Callable[[int], None]) -> None:
        self._picker.start(request, targets, lambda node: self._guarded(partial(picked, node)))

    def _pick_nodes(
        self, command: Command, targets: Sequence[int], picked: Callable[[Sequence[int]], None]
    ) -> None:
        """One node; or, if it is picked with Shift, all from that one to a second."""
        name = command.text.rstrip("…")
        if not targets:
            self.canvas.message.emit(
                tr("{command}: this sentence has no node for that.").format(command=name)
            )
            return

        def first(start: int) -> None:
            if not (command.takes_run or self._picker.shifted):
                picked([start])
                return
            self.canvas.choose([start], reveal=False)
            self._borrowed = command.needs_selection
            request = tr("{command}: now the key of the last one.").format(command=name)
            self.pick(
                request, targets, lambda end: picked(navigation.between(self.canvas.drawing, start, end))
            )

        if command.takes_run:
            request = tr("{command}: press the key of the first word, or Esc.")
        else:
            request = tr("{command}: press a node's key; with Shift, the first of several. Esc cancels.")
        self.pick(request.format(command=name), targets, first)

    def _jump(self) -> None:
        self._pick_nodes(self._jump_command(), list(self.jump_targets()), self.canvas.choose)

    def _jump_command(self) -> Command:
        return Command("J", tr("Jump to…"), self._jump, needs_selection=False)

    def _can_move_to(self, target: int) -> bool:
        try:
            return self._is_on and bool(self.nodes) and bool(self.moved(target))
        except TreeStudioError:
            return False

    def places(self) -> Iterable[int]:
        """The nodes that it may be worth trying to attach the selection to."""
        return (node for node in self.canvas.drawing.parents if node not in self.canvas.drawing.tiers[0])

    def _pick_place(self) -> None:
        targets = [node for node in self.places() if self._can_move_to(node)]
        if not targets:
            raise TreeStudioError(tr("It can go nowhere else without changing the order of the words."))
        self.pick(tr("Attach to which node? Press its key or click it."), targets, self._move_to)

    def _move_to(self, target: int) -> None:
        if self._is_on and self.nodes:
            self._guarded(lambda: self.apply(self.moved(target), tr("Re-attach")))
