"""Saving a study's chart."""

from PySide6.QtWidgets import QWidget

from treestudio import export
from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.i18n import tr
from treestudio.layout import Drawing


def save_chart(parent: QWidget, name: str, chart: Drawing) -> None:
    if path := dialogs.save_file(parent, tr("Save plot"), f"{name}.svg", "SVG (*.svg);;PNG (*.png)"):
        try:
            export.save(chart, path)
        except (TreeStudioError, OSError) as error:
            dialogs.show_error(parent, error)
