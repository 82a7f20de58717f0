"""The list of shortcuts, and About."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QWidget

from treestudio import __version__
from treestudio.gui.pane import TITLES
from treestudio.gui.panels import GROUPS
from treestudio.gui.panes import Panes
from treestudio.gui.shortcuts import COMMANDS, group_key, key_names
from treestudio.gui.table import Column, DataTable
from treestudio.gui.widgets import column
from treestudio.i18n import tr


class ShortcutsDialog(QDialog):
    def __init__(self, parent: QWidget, panes: Panes, groups: list[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keyboard shortcuts"))
        self.resize(720, 560)
        anywhere = tr("Anywhere")
        rows = [(anywhere, key_names(n), tr(c.text).rstrip("…")) for n, c in COMMANDS.items() if c.keys]
        rows += [(tr("Panels"), group_key(n), tr(GROUPS[group])) for n, group in enumerate(groups, 1)]
        for pane in panes.each():
            rows += [(tr(TITLES[pane.view]), *entry) for entry in pane.editor.shortcuts()]
        self.table = DataTable([tr("Where"), tr("Keys"), Column(tr("Does"), stretch=True)], "shortcuts")
        self.table.set_rows(rows)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column(self, self.table, buttons, margin=12)
        self.table.export_button.setAutoDefault(False)
        self.table.filter.setFocus()


def show_about(parent: QWidget) -> None:
    about = tr("A tree editor and converter for Chinese treebanks. It works offline.")
    licence = tr("Free software under the MIT licence. It uses Qt, under the LGPL.")
    QMessageBox.about(parent, tr("About TreeStudio"), f"TreeStudio {__version__}\n\n{about}\n{licence}")
