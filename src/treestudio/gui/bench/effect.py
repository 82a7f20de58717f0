"""The sentences that a change of rules affects, each shown before and after."""

from collections.abc import Sequence

from treestudio.gui.bench.pictures import BeforeAndAfter
from treestudio.gui.bench.results import Results, Toned
from treestudio.gui.selection import Selection
from treestudio.gui.table import Column
from treestudio.gui.table_model import LazyText
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.workbench import Change
from treestudio.workspace import Sentence


class Effect:
    """`table` and `pictures` are for the panel to place."""

    def __init__(self, selection: Selection) -> None:
        self._selection = selection
        self._sentences: Sequence[Sentence] = ()
        self._sides: tuple[str, Converter, Converter] | None = None
        self.table = Results(["#", tr("Result"), Column("F1", "{:+.1f}"), Column(tr("Text"), stretch=True)])
        self.pictures = BeforeAndAfter()
        self.table.picked.connect(self._open)

    def show(
        self,
        changes: Sequence[Change],
        sentences: Sequence[Sentence],
        target: str,
        old: Converter,
        new: Converter,
    ) -> None:
        """The worst come first. The open sentence is drawn if it is among them, and else the first."""
        self._sentences, self._sides = sentences, (target, old, new)
        ordered = sorted(changes, key=lambda change: (not change.gain, change.gain > 0, -abs(change.gain)))
        rows = [
            (c.sentence + 1, _verdict(c), c.gain or None, LazyText(sentences[c.sentence])) for c in ordered
        ]
        numbers = [change.sentence for change in ordered]
        self.table.set_rows(rows, numbers)
        for number in (1, 2):
            self.table.view.setColumnHidden(number, all(c.before is c.after is None for c in changes))
        self.pictures.clear()
        if numbers:
            number = self._selection.index if self._selection.index in numbers else numbers[0]
            self.table.mark(number)
            self._draw(number)

    def clear(self, hint: str) -> None:
        self._sides = None
        self.table.clear(hint)
        self.pictures.clear()

    def _open(self, number: int) -> None:
        self._selection.open(number)
        self._draw(number)

    def _draw(self, number: int) -> None:
        if self._sides:
            self.pictures.compare(self._sentences[number], *self._sides)


def _verdict(change: Change) -> Toned:
    if change.gain:
        return Toned(tr("▲ better"), "good") if change.gain > 0 else Toned(tr("▼ worse"), "bad")
    return Toned(tr("no gold") if change.before is None and change.after is None else tr("same F1"), "muted")
