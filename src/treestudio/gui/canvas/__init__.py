"""The widget that shows a tree, a diagram, a derivation or a chart."""

from treestudio.gui.canvas.canvas import Canvas
from treestudio.gui.canvas.exporting import export_menu
from treestudio.gui.canvas.legend import LegendDialog

__all__ = ["Canvas", "LegendDialog", "export_menu"]
