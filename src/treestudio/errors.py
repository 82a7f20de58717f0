"""What goes wrong with a user's input, and where."""

from typing import Literal, NamedTuple


class TreeStudioError(Exception):
    """A fault that the user can mend. Shown as `file:line:column: cause`, never as a traceback.

    Lines and columns count from 1; 0 means unknown.
    """

    def __init__(self, cause: str, file: str = "", line: int = 0, column: int = 0) -> None:
        super().__init__(cause, file, line, column)
        self.cause, self.file, self.line, self.column = cause, file, line, column

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return f"{place}: {self.cause}" if place else self.cause


class Cancelled(Exception):
    """Raised by a progress callback to stop the long work that calls it."""


class Problem(NamedTuple):
    """A validator's finding. `node` is a preorder position in the tree that `view` names."""

    check: str
    message: str
    view: Literal["source", "stb", "ccg"]
    node: int
    severity: Literal["error", "warning"] = "error"
