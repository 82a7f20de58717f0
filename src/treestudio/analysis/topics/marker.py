"""Marks from words and tags alone, with statistics from a treebank."""

from collections.abc import Iterator, Sequence
from typing import Literal, TypeVar

from treestudio.analysis.text import Progress, Span, no_progress, stage
from treestudio.analysis.topics.approach import Approach, Collocations
from treestudio.analysis.topics.features import Features
from treestudio.analysis.topics.formula import HeadFrequencies, predicates
from treestudio.analysis.topics.learning import Chooser
from treestudio.analysis.topics.marks import Candidate, QuasiClause, quasi_clauses
from treestudio.analysis.topics.reference import read_marks
from treestudio.analysis.topics.scheme import Scheme, Words, fit
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.trees import Tree

Method = Literal["words", "paper"]

MOST_EXAMPLES = 12_000  # quasi-clauses whose word features are held in memory; the paper's counts use all
_REACH = 24  # how many words from each side an edge is sought
_LONGEST_GAP = 8  # words between two nominals

_Choice = TypeVar("_Choice")
_Example = tuple[Words, QuasiClause]


def local(words: Words, marks: QuasiClause) -> _Example:
    """A quasi-clause on its own, with positions counted from its first word."""
    return words[marks.start : marks.end], _moved(marks, -marks.start)


def _moved(marks: QuasiClause, by: int) -> QuasiClause:
    nominals = tuple((start + by, end + by) for start, end in marks.nominals)
    return QuasiClause(
        marks.start + by, marks.end + by, None if marks.core is None else marks.core + by, nominals
    )


class Marker:
    """The paper's method, and with `method="words"` three choices by word features on top of it.

    Those are the core, the stretch from the first nominal to the last, and where that stretch divides.
    """

    def __init__(
        self,
        trees: Sequence[Tree | None],
        scheme: Scheme,
        method: Method = "words",
        progress: Progress = no_progress,
    ) -> None:
        self.scheme, self.method = scheme, method
        self.frequencies, collocations = HeadFrequencies(scheme), Collocations()
        self.approach = Approach(scheme, collocations)
        self._cores, self._stretches, self._divisions = Chooser(0.6), Chooser(0.3), Chooser(0.3)
        stages = 5 if method == "words" else 1
        examples: list[_Example] = []
        reading = stage(progress, 0, stages)
        for number, tree in enumerate(trees):
            reading(number, len(trees))
            words, clauses = read_marks(tree, scheme) if tree else ([], [])
            for part, marks in (local(words, clause) for clause in clauses):
                self.frequencies.learn(part, marks.core)
                collocations.learn(part)
                examples.append((part, marks))
        if all(marks.core is None for _, marks in examples):
            raise TreeStudioError(
                tr("the treebank has no core predicates to learn from; do its tags fit the text's?")
            )
        if method == "words":
            examples = examples[:: -(-len(examples) // MOST_EXAMPLES)]
            describing = stage(progress, 1, stages)
            for number, example in enumerate(examples):
                describing(number, len(examples))
                self._learn(*example)
            for number, chooser in enumerate((self._cores, self._stretches, self._divisions), 2):
                chooser.train(stage(progress, number, stages))

    def mark(self, words: Words) -> list[QuasiClause]:
        clauses = []
        for start, end in quasi_clauses(words):
            part = words[start:end]
            core = self.core(part)
            clauses.append(_moved(QuasiClause(0, len(part), core, self.nominals(part, core)), start))
        return clauses

    def candidates(self, words: Words, span: Span) -> list[Candidate]:
        """The scores behind the choice of a core in one quasi-clause of a sentence."""
        part = words[span[0] : span[1]]
        found = self.frequencies.candidates(part)
        odds: dict[int | None, float] = {}
        if self._cores.trained:
            options = self._core_options(part)
            odds = dict(zip(options, self._cores.probabilities(options.values()), strict=True))
        return [
            Candidate(at + span[0], frequencies, odds.get(at, 0.0) if odds else None)
            for at, frequencies, _ in found
        ]

    def core(self, part: Words) -> int | None:
        return (
            _best(self._cores, self._core_options(part))
            if self._cores.trained
            else self.frequencies.core(part)
        )

    def _core_options(self, part: Words) -> dict[int | None, list[str]]:
        features = Features(part)
        options: dict[int | None, list[str]] = {None: features.no_core()}
        for at in predicates(part):
            if not any(fit(part[at : at + len(pattern)], pattern) for pattern in self.scheme.never_core):
                options[at] = features.core(at)
        return options

    def nominals(self, part: Words, core: int | None) -> tuple[Span, ...]:
        by_rule = self.approach.nominals(part, core)
        if not self._stretches.trained:
            return by_rule
        features = Features(part)
        rest, nominals = _best(self._stretches, _stretch_options(features, core, by_rule)), []
        while rest:
            gap = _best(self._divisions, _division_options(features, rest, core, by_rule))
            nominals.append((rest[0], gap[0]) if gap else rest)
            rest = gap and (gap[1], rest[1])
        return tuple(nominals)

    def _learn(self, part: Words, marks: QuasiClause) -> None:
        _teach(self._cores, self._core_options(part), marks.core)
        features, nominals = Features(part), marks.nominals
        by_rule = self.approach.nominals(part, marks.core)
        _teach(self._stretches, _stretch_options(features, marks.core, by_rule), _stretch(nominals))
        for number, (start, end) in enumerate(nominals, 1):
            options = _division_options(features, (start, nominals[-1][1]), marks.core, by_rule)
            _teach(self._divisions, options, (end, nominals[number][0]) if number < len(nominals) else None)


def _teach(chooser: Chooser, options: dict[_Choice, list[str]], right: _Choice) -> None:
    if right in options:
        chooser.add(list(options.values()), list(options).index(right))


def _best(chooser: Chooser, options: dict[_Choice, list[str]]) -> _Choice:
    odds = chooser.probabilities(options.values()) if len(options) > 1 else [1.0]
    return list(options)[odds.index(max(odds))]


def _stretch(nominals: Sequence[Span]) -> Span | None:
    return (nominals[0][0], nominals[-1][1]) if nominals else None


def _starts(words: Words, start: int, end: int) -> Iterator[int]:
    return (at for at in range(start, end) if not words[at].classes & {"punctuation", "de", "localizer"})


def _ends(words: Words, start: int, end: int) -> Iterator[int]:
    """A nominal ends in a nominal word, and never between a numeral and its measure word."""
    for at in range(start, end):
        if "nominal" in words[at].classes and not (
            at + 1 < len(words) and "measure" in words[at + 1].classes
        ):
            yield at + 1


def _stretch_options(
    features: Features, core: int | None, by_rule: Sequence[Span]
) -> dict[Span | None, list[str]]:
    words, limit, ruled = features.words, features.last if core is None else core, _stretch(by_rule)
    options: dict[Span | None, list[str]] = {None: features.no_nominal(core, not by_rule)}
    rights = {end: features.right_edge(end, core) for end in _ends(words, max(0, limit - _REACH), limit)}
    for start in _starts(words, 0, min(limit, _REACH)):
        left = features.left_edge(start)
        for end, right in rights.items():
            if start < end:
                options[start, end] = left + right + features.stretch(start, end, ruled)
    return options


def _division_options(
    features: Features, stretch: Span, core: int | None, by_rule: Sequence[Span]
) -> dict[Span | None, list[str]]:
    (start, end), words = stretch, features.words
    options: dict[Span | None, list[str]] = {None: features.whole(start, end, core, len(by_rule) < 2)}
    ruled = {first for first, _ in by_rule[1:]}
    for last in _ends(words, start, min(end - 1, start + _REACH)):
        for first in _starts(words, last, min(end, last + _LONGEST_GAP + 1)):
            options[last, first] = features.division(start, (last, first), end, core, first in ruled)
    return options
