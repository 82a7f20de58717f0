"""A canvas onto the clipboard or into a file, as it is folded and wrapped on screen."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from treestudio import export
from treestudio.errors import TreeStudioError
from treestudio.export.latex import to_latex, to_tikz
from treestudio.export.painting import to_image
from treestudio.gui import dialogs
from treestudio.i18n import tr, tr_later

if TYPE_CHECKING:
    from treestudio.gui.canvas.canvas import Canvas

_NAMES = {".svg": "SVG", ".png": "PNG", ".pdf": "PDF", ".tex": "LaTeX", ".txt": tr_later("Text")}
_MEDIA_TYPES = {".svg": "image/svg+xml", ".pdf": "application/pdf"}


def export_menu(current: Callable[[], Canvas], parent: QWidget) -> tuple[QMenu, QMenu]:
    """The "Copy as" and "Export as" menus, for whichever canvas is `current` when they are used."""

    def run(command: Callable[[Canvas, str], None], suffix: str) -> None:
        command(current(), suffix)

    def enable(menu: QMenu) -> None:
        canvas = current()
        for action, suffix in zip(menu.actions(), _NAMES, strict=True):
            action.setEnabled(bool(canvas.model if suffix == ".txt" else canvas.drawing.shapes))

    menus = QMenu(tr("Copy as"), parent), QMenu(tr("Export as"), parent)
    for menu, command, dots in zip(menus, (copy, save), ("", "…"), strict=True):
        for suffix, name in _NAMES.items():
            menu.addAction(tr(name) + dots, partial(run, command, suffix))
        menu.aboutToShow.connect(partial(enable, menu))
    return menus


def copy(canvas: Canvas, suffix: str) -> None:
    if not canvas.drawing.shapes:
        return
    try:
        QGuiApplication.clipboard().setMimeData(_for_clipboard(canvas, suffix))
    except TreeStudioError as error:
        dialogs.show_error(canvas, error)
    else:
        canvas.message.emit(tr("Copied as {format}.").format(format=tr(_NAMES[suffix])))


def _for_clipboard(canvas: Canvas, suffix: str) -> QMimeData:
    data, options = QMimeData(), canvas.options_at(canvas.scale)
    if suffix == ".png":
        data.setImageData(to_image(canvas.drawing))
    elif suffix == ".tex":
        data.setText(to_latex(canvas.model, options) if canvas.model else to_tikz(canvas.drawing))
    else:
        content = export.render(canvas.model or canvas.drawing, suffix, options)
        if suffix in _MEDIA_TYPES:
            data.setData(_MEDIA_TYPES[suffix], content)
        if suffix != ".pdf":
            data.setText(content.decode())
    return data


def save(canvas: Canvas, suffix: str) -> None:
    name = tr(_NAMES[suffix])
    title = tr("Export as {format}").format(format=name)
    path = dialogs.save_file(canvas, title, canvas.view + suffix, f"{name} (*{suffix})")
    if path is None:
        return
    if path.suffix.lower() not in export.SUFFIXES:
        path = path.with_name(path.name + suffix)
    try:
        export.save(canvas.model or canvas.drawing, path, canvas.options_at(canvas.scale))
    except TreeStudioError as error:
        dialogs.show_error(canvas, error)
    else:
        canvas.message.emit(tr("Saved {file}.").format(file=path.name))
