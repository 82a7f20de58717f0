"""The commands of the CCG pane. After each, the derivation is rebuilt round the change."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from treestudio import ccg
from treestudio.ccg import Category, Derivation
from treestudio.editing.result import Edit
from treestudio.errors import TreeStudioError
from treestudio.gui.canvas import Canvas
from treestudio.gui.editing.editor import Command, Editor
from treestudio.gui.editing.prompt import Choice, Question, matching
from treestudio.i18n import tr
from treestudio.layout.ccg import category_text

# What a Chinese input method gives for the keys [ ] and \.
_FROM_CHINESE = str.maketrans("【】、", "[]\\")


def _category(text: str) -> Category:
    return ccg.parse_category(unicodedata.normalize("NFKC", text).translate(_FROM_CHINESE).strip())


class CcgEditor(Editor):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._seen: defaultdict[str, Counter[Category]] = defaultdict(Counter)  # by kind, for completion
        canvas.replaced.connect(self._learn_categories)

    def _learn_categories(self) -> None:
        if isinstance(self.canvas.model, Derivation):
            leaves = self.canvas.model.leaves()
            self._seen[self.kind].update(leaf.category for leaf in leaves if any(map(str.isalnum, leaf.word)))

    def own_commands(self) -> list[Command]:
        return [
            Command("Enter R", tr("Change the category…"), self._recategorise),
            Command("W B", tr("Bracket the selection"), self._bracket, takes_run=True),
            Command("[", tr("Bracket with the word before"), lambda: self._bracket(before=1)),
            Command("]", tr("Bracket with the word after"), lambda: self._bracket(after=1)),
        ]

    def hint(self) -> str:
        return tr("Enter category · W bracket · [ ] bracket with a neighbour · J jump")

    @property
    def _derivation(self) -> Derivation:
        assert isinstance(self.canvas.model, Derivation)
        return self.canvas.model

    def _span(self, nodes: Sequence[int]) -> tuple[int, int]:
        steps, spans = self._derivation.nodes(), self._derivation.spans()
        return min(spans[steps[n]][0] for n in nodes), max(spans[steps[n]][1] for n in nodes)

    def _bracketed(self, start: int, end: int) -> Edit[Derivation]:
        spans = self._derivation.spans()
        if start < 0 or end > spans[self._derivation][1] or end - start < 2:
            raise TreeStudioError(tr("Select two or more words to bracket."))
        if (start, end) in spans.values():
            raise TreeStudioError(tr("These words are one constituent already."))
        new = ccg.bracket(self._derivation, start, end)
        return Edit(new, _lowest_over(new, (start, end)))

    def places(self) -> Iterable[int]:
        start, end = self._span(self.nodes)
        steps, spans = self._derivation.nodes(), self._derivation.spans()
        beside = {spans[steps[node]]: node for node in self.canvas.drawing.parents}
        return (node for (first, last), node in beside.items() if last == start or first == end)

    def moved(self, target: int) -> Edit[Derivation]:
        return self._bracketed(*self._span([*self.nodes, target]))

    def _bracket(self, before: int = 0, after: int = 0) -> None:
        start, end = self._span(self.nodes)
        self.apply(self._bracketed(start - before, end + after), tr("Change a bracket"))

    def _recategorise(self) -> None:
        derivation, node = self._derivation, self.nodes[-1]
        old = derivation.nodes()[node]
        fitting = ccg.suggest_categories(derivation, node)
        familiar = [category for category, _ in self._seen[self.kind].most_common()]
        offered = [category for category in dict.fromkeys(fitting + familiar) if category != old.category]
        choices = [
            Choice(self._written(category), tr("Combines here") * (category in fitting), str(n) * (n < 10))
            for n, category in enumerate(offered, 1)
        ]

        def complete(typed: str) -> list[Choice]:
            """A whole category is taken as typed, even if a suggestion starts with it."""
            found = matching(choices, typed)
            try:
                whole = self._written(_category(typed))
            except TreeStudioError:
                return found
            if typed.isdigit() or any(choice.text.casefold() == whole.casefold() for choice in found):
                return found
            return [Choice(whole, tr("As typed")), *found]

        def answer(text: str) -> None:
            if (category := _category(text)) != old.category:
                new = ccg.set_category(derivation, node, category)
                self.apply(Edit(new, _lowest_over(new, self._span([node]))), tr("Change a category"))

        title = tr("Category: type one, or press a number")
        self.ask(Question(title, self._written(old.category), complete, _category), answer)

    def _written(self, category: Category) -> str:
        return category_text(category, self.canvas.options.square_brackets)


def _lowest_over(derivation: Derivation, span: tuple[int, int]) -> tuple[int, ...]:
    spans = derivation.spans()
    return tuple(number for number, node in enumerate(derivation.nodes()) if spans[node] == span)[-1:]
