"""Editing in the panes, by keyboard, context menu and mouse."""

from treestudio.gui.canvas import Canvas
from treestudio.gui.editing.ccg import CcgEditor
from treestudio.gui.editing.editor import Editor
from treestudio.gui.editing.source import SourceEditor
from treestudio.gui.editing.stb import StbEditor

__all__ = ["Editor", "attach_editor"]


def attach_editor(canvas: Canvas) -> Editor:
    """The editor for the canvas's view. Its `edited` signal must put the new model on the canvas."""
    editors: dict[str, type[Editor]] = {"source": SourceEditor, "stb": StbEditor, "ccg": CcgEditor}
    return editors[canvas.view](canvas)
