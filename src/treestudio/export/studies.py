"""The charts of the corpus studies."""

from collections.abc import Mapping, Sequence

from treestudio.analysis.topics.clauses import TYPE_NAMES, SentenceType
from treestudio.analysis.topics.study import Ratios
from treestudio.export.fonts import measure
from treestudio.i18n import tr
from treestudio.layout import Drawing
from treestudio.layout.plot import bar_chart, line_chart


def growth_chart(
    curves: Mapping[str, Sequence[tuple[int, int]]], width: float = 640, height: float = 360
) -> Drawing:
    series = {name: [(0, 0), *points] for name, points in curves.items()}
    labels = tr("Sentences"), tr("Structures")
    return line_chart(series, measure, x_label=labels[0], y_label=labels[1], width=width, height=height)


def ratio_chart(ratios: Ratios, file: str | None = None) -> Drawing:
    bars = [
        (tr(TYPE_NAMES[x]), share) for x, share in zip(SentenceType, ratios.percentages(file), strict=True)
    ]
    title = tr("Sentence types, in percent of {count} clauses").format(count=sum(ratios.counts(file)))
    return bar_chart(bars, measure, title=title)
