"""Notice of a change, without Qt."""

from collections.abc import Callable
from typing import Any


class Event:
    def __init__(self) -> None:
        self._listeners: list[Callable[..., object]] = []

    def __len__(self) -> int:
        return len(self._listeners)

    def connect(self, listener: Callable[..., object]) -> None:
        self._listeners.append(listener)

    def disconnect(self, listener: Callable[..., object]) -> None:
        self._listeners.remove(listener)

    def emit(self, *values: Any) -> None:
        for listener in list(self._listeners):
            listener(*values)

    def keep_first(self, count: int = 0) -> None:
        del self._listeners[count:]
