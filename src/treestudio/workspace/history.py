"""Undo and redo, without limit. A step holds each sentence as it was and as it became."""

from typing import NamedTuple

from treestudio.workspace.sentence import Sentence


class Change(NamedTuple):
    """`before` is None for a sentence that was added, and `after` for one that was taken away."""

    position: int
    before: Sentence | None
    after: Sentence | None


class Step(NamedTuple):
    label: str
    changes: tuple[Change, ...]

    def inverse(self) -> "Step":
        return Step(self.label, tuple(Change(at, new, old) for at, old, new in reversed(self.changes)))


class History:
    def __init__(self) -> None:
        self.done: list[Step] = []
        self.undone: list[Step] = []

    def add(self, step: Step) -> None:
        self.done.append(step)
        self.undone.clear()

    def undo(self) -> Step:
        """The step that takes the last one back."""
        self.undone.append(self.done.pop())
        return self.undone[-1].inverse()

    def redo(self) -> Step:
        self.done.append(self.undone.pop())
        return self.done[-1]
