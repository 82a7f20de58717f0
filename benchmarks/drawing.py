"""Laying out and painting a new sentence in a pane, against painting the same pane empty."""

import os
import statistics
import time

from treestudio.formats import read_records
from treestudio.pipeline import Converter

SENTENCES = 200


def run(bench):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtWidgets import QApplication

    from treestudio.gui.canvas import Canvas

    application = QApplication.instance() or QApplication([])
    trees = [record.parse() for record in read_records(bench.data / "ctb")]
    trees, converter = trees[:: max(1, len(trees) // SENTENCES)], Converter()
    for view in ("source", "stb", "ccg"):
        models = (
            trees if view == "source" else [converter.convert(tree, view, "ctb").output for tree in trees]
        )
        canvas = Canvas(view)
        canvas.resize(380, 600)
        canvas.show()
        application.processEvents()
        empty = statistics.median(_milliseconds(canvas, None) for _ in range(20))
        times = sorted(_milliseconds(canvas, model) for model in models)
        bench.report(f"{view}: a new sentence, median", statistics.median(times), "ms", "one frame")
        bench.report(f"{view}: a new sentence, 95th percentile", times[len(times) * 95 // 100], "ms")
        bench.report(f"{view}: median against an empty pane", statistics.median(times) / empty, "×")
        canvas.close()


def _milliseconds(canvas, model):
    start = time.thread_time()
    canvas.set_model(model)
    canvas.viewport().repaint()
    return (time.thread_time() - start) * 1000
