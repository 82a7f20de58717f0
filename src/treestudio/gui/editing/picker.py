"""Choosing a node by typing the key that is shown on it, or by clicking it."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent

from treestudio.gui.canvas import Canvas

_KEYS = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789"  # none that looks like another
_UNSHIFTED = str.maketrans("@#$%^&*(", "23456789")
_SHORTCUT = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
_SCROLLING: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


def key_codes(count: int) -> list[str]:
    """As many codes of one key as can be, then longer ones. None starts another."""
    codes = list(_KEYS)
    while len(codes) < count:
        shortest = len(codes[0])
        prefix = codes.pop(max(n for n, code in enumerate(codes) if len(code) == shortest))
        codes += [prefix + key for key in _KEYS]
    return codes[:count]


class Picker(QObject):
    ended = Signal()

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.shifted = False  # whether Shift was held for the node that was picked
        self._picked: Callable[[int], None] | None = None
        canvas.installEventFilter(self)
        canvas.viewport().installEventFilter(self)
        canvas.replaced.connect(self._stop)

    @property
    def is_active(self) -> bool:
        return self._picked is not None

    def start(self, request: str, targets: Sequence[int], picked: Callable[[int], None]) -> None:
        canvas, self._picked, self.shifted = self._canvas, picked, False
        in_view = canvas.viewport().rect()
        visible_first = sorted(targets, key=lambda node: not in_view.intersects(canvas.node_rect(node)))
        self._show(dict(zip(visible_first, key_codes(len(targets)), strict=True)))
        canvas.message.emit(request)

    def press(self, event: QKeyEvent) -> bool:
        """Take a key. Arrows scroll, and a key that is on no node ends the choice."""
        canvas, typed = self._canvas, event.text().upper().translate(_UNSHIFTED)
        if event.key() in _SCROLLING:
            bars = canvas.horizontalScrollBar(), canvas.verticalScrollBar()
            for bar, step in zip(bars, _SCROLLING[event.key()], strict=True):
                bar.setValue(bar.value() + step * bar.pageStep() // 2)
        elif event.isAutoRepeat() or event.modifiers() & _SHORTCUT:
            pass  # the key that began the choice may still be down, and Alt+3 does not mean node 3
        elif typed or event.key() == Qt.Key.Key_Escape:
            self.shifted |= bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            left = {node: code[1:] for node, code in canvas.jump_keys.items() if code[0] == typed}
            if left and all(left.values()):
                self._show(left)
            else:
                self._finish(next(iter(left), None))
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not self.is_active:
            return False
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and event.text().isalnum()
            and not event.modifiers() & _SHORTCUT
        ):
            event.accept()  # the window's own single keys are on nodes now
            return True
        if isinstance(event, QMouseEvent) and event.type() == QEvent.Type.MouseButtonPress:
            node = self._canvas.node_at(event.position().toPoint())
            self.shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            wanted = node in self._canvas.jump_keys
            self._finish(node if wanted else None)
            return wanted
        if event.type() == QEvent.Type.FocusOut:
            self._finish(None)
        return False

    def _show(self, keys: dict[int, str]) -> None:
        self._canvas.jump_keys = keys
        self._canvas.viewport().update()

    def _stop(self) -> None:
        self._picked = None
        self._show({})

    def _finish(self, node: int | None) -> None:
        picked = self._picked
        self._stop()
        self._canvas.message.emit("")
        if picked and node is not None:
            picked(node)
        self.ended.emit()
