"""A sentence's best parses: the list to choose from, the chosen tree, and what stands behind it."""

from collections import Counter

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QTabWidget

from treestudio.gui.canvas import Canvas
from treestudio.gui.parsing.draft import Draft, Result
from treestudio.gui.table import Column, DataTable
from treestudio.i18n import tr, tr_later
from treestudio.parsing import Parse, Pin, brackets_of, to_element
from treestudio.parsing.engine import Fragment, Similar
from treestudio.stb import Element
from treestudio.trees import Tree

_ORIGINS = {
    "exact": tr_later("this very sentence is in the treebank"),
    "template": tr_later("a treebank question has the same tags"),
    "pattern": tr_later("question pattern {pattern}"),
    "fragments": tr_later("combined from fragments"),
    "pieces": tr_later("very long, so parsed in pieces"),
}


class Results(QSplitter):
    chosen = Signal()

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.draft: Draft | None = None
        self.canvas = Canvas("source")
        self._own = True  # whether the canvas shows the parse, and not a similar sentence
        score_tip = tr("The parser's own guess at how much of the tree is right, in percent")
        self.parses = DataTable(
            [
                "#",
                Column(tr("Score"), tip=score_tip),
                Column(tr("Source, or difference from 1"), stretch=True),
            ],
            searchable=False,
        )
        seen_tip = tr("How often the treebank has this fragment")
        self.fragments = DataTable(
            [Column(tr("Seen"), tip=seen_tip), Column(tr("Fragment"), stretch=True)],
            searchable=False,
        )
        self.similar = DataTable(
            [
                Column(
                    tr("Likeness"), "{:.2f}", tip=tr("Of its fragments to those of this parse, from 0 to 1")
                ),
                Column(tr("Same tags"), tip=tr("How many tags it shares with this sentence, in order")),
                Column(tr("Treebank sentence"), stretch=True),
            ],
            searchable=False,
        )
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.parses, tr("Parses"))
        self.tabs.addTab(self.fragments, tr("Fragments"))
        self.tabs.addTab(self.similar, tr("Similar"))
        for table in (self.parses, self.fragments, self.similar):
            table.export_button.hide()
        self.addWidget(self.canvas)
        self.addWidget(self.tabs)
        self.setStretchFactor(0, 1)
        self.setChildrenCollapsible(False)
        self.setSizes([560, 330])
        self.parses.picked.connect(self._choose)
        self.fragments.picked.connect(self._point_at)
        self.similar.picked.connect(self._show_similar)
        self.tabs.currentChanged.connect(lambda: self._draw())

    def show_draft(self, draft: Draft | None) -> None:
        self.draft = draft
        parses = draft.result.parses if draft and draft.result else []
        rows = [(n, 100 * parse.score, _describe(parse, parses[0])) for n, parse in enumerate(parses, 1)]
        self.parses.set_rows(rows, list(range(len(rows))))
        if draft and rows:
            self.parses.mark(draft.chosen)
        self._fill()

    def selected_span(self) -> Pin | None:
        """The words under what is selected in the drawing, with the label if it is one phrase."""
        model = self.canvas.model
        if not (self._own and self.canvas.selection and isinstance(model, Tree | Element)):
            return None
        brackets = _spans(model)
        chosen = [
            brackets[number] for number in self.canvas.selection if brackets[number][0] < brackets[number][1]
        ]
        if len(chosen) < 2:
            return chosen[0] if chosen else None
        return Pin(min(pin.start for pin in chosen), max(pin.end for pin in chosen))

    def _choose(self, number: int) -> None:
        if self.draft and number != self.draft.chosen:
            self.draft.chosen, self.draft.added = number, False
            self._fill()
            self.chosen.emit()

    def _fill(self) -> None:
        draft = self.draft
        fragments, similar = draft.result.evidence[draft.chosen] if draft and draft.result else ([], [])
        self.fragments.set_rows([(piece.occurrences, piece.text) for piece in fragments], fragments)
        self.similar.set_rows([(s.similarity, s.shared_tags, s.tree.text()) for s in similar], similar)
        self._draw()

    def _draw(self) -> None:
        self._own, draft = True, self.draft
        if draft is None or draft.result is None:
            self.canvas.set_model(None)
            return
        model, edges = draft.result.model(draft.chosen), draft.result.edges()
        self._set_model(draft.result, model)
        pinned = {pin[:2]: pin.label for pin in draft.pins}
        overlay = {
            number: tr("pinned")
            for number, (start, end, label) in enumerate(_spans(model))
            if label and pinned.get((edges[start], edges[end])) in ("", label)
        }
        self.canvas.set_options(overlay=overlay or None)
        if draft.chosen:
            extra = Counter(_spans(model)) - Counter(_spans(draft.result.model(0)))
            self.canvas.set_highlight([n for n, bracket in enumerate(_spans(model)) if bracket in extra])

    def _set_model(self, result: Result, model: Tree | Element) -> None:
        self.canvas.view = "stb" if result.kind == "stb" else "source"
        self.canvas.set_options(overlay=None)
        self.canvas.set_model(model)

    def _point_at(self, fragment: Fragment) -> None:
        if isinstance(model := self.canvas.model, Tree | Element):
            nodes = zip((node.is_word for node in model.nodes()), _spans(model), strict=True)
            self.canvas.set_highlight(
                number
                for number, (is_word, (start, end, _)) in enumerate(nodes)
                if (start, end) == fragment[1:3] or (is_word and fragment.start <= start < fragment.end)
            )

    def _show_similar(self, similar: Similar) -> None:
        if self.draft and (result := self.draft.result):
            self._own = False
            self._set_model(result, to_element(similar.tree) if result.kind == "stb" else similar.tree)


def _spans(model: Tree | Element) -> list[Pin]:
    """By node id: its words, and its category if it is a phrase."""
    if isinstance(model, Tree):
        spans = model.spans()
        return [Pin(*spans[n], "" if n.is_word or n.is_tag else n.category) for n in model.nodes()]
    found, start = [], 0
    for element in model.nodes():
        found.append(Pin(start, start + len(element.words()), "" if element.is_word else element.label))
        start += bool(element.word)
    return found


def _describe(parse: Parse, best: Parse) -> str:
    """Where the first parse comes from, and which brackets set any other apart from it."""
    origin = tr(_ORIGINS[parse.origin]).format(pattern=parse.pattern)
    if parse is best:
        return origin
    words = parse.tree.words()
    own, other = (Counter(brackets_of(tree)) for tree in (parse.tree, best.tree))

    def named(sign: str, bracket: Pin) -> str:
        text = "".join(words[bracket.start : bracket.end])
        return f"{sign}{bracket.label} {text if len(text) < 9 else text[:3] + '…' + text[-3:]}"

    changes = [named("+", b) for b in own - other] + [named("−", b) for b in other - own]
    return ", ".join(changes + [origin] * (parse.origin != "fragments" or not changes))
