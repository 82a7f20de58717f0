"""Marks from words and tags alone, with statistics from a treebank."""

from collections.abc import Iterator, Sequence
from typing import Literal, TypeVar

from treestudio.analysis.text import Progress, Span, no_progress, stage, tokens_of
from treestudio.analysis.topics import examples
from treestudio.analysis.topics.approach import Approach, Collocations
from treestudio.analysis.topics.examples import Example, moved
from treestudio.analysis.topics.features import Features
from treestudio.analysis.topics.formula import HeadFrequencies, predicates
from treestudio.analysis.topics.learning import Alternative, Chooser
from treestudio.analysis.topics.marks import Candidate, QuasiClause, quasi_clauses
from treestudio.analysis.topics.scheme import Scheme, Words, fit
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.trees import Tree

Method = Literal["words", "paper"]

MOST_EXAMPLES = 12_000  # quasi-clauses whose word features are held in memory; the paper's counts use all
_REACH = 24  # how many words from each side an edge is sought
_SMALL_TREEBANK = 2_000  # trees; the phrases within their quasi-clauses are learnt from too
_STAGES = 5  # reading, describing, and training each of the three models
_LONGEST_GAP = 8  # words between two nominals

_Choice = TypeVar("_Choice")


class Marker:
    """The paper's method, and with `method="words"` three choices by word features on top of it.

    Those are the core, the stretch from the first nominal to the last, and where that stretch divides.
    They learn from the bundled sample and examples as well as from `trees`.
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
        self._cores = Chooser(decay=3, dropout=0.3)
        self._stretches, self._divisions = (Chooser(decay=0.6, dropout=0.15) for _ in range(2))
        stages = _STAGES if method == "words" else 1
        clauses: list[Example] = []
        inner: list[Example] = []
        reading = stage(progress, 0, stages)
        for number, tree in enumerate(trees):
            reading(number, len(trees))
            if tree:
                clauses += examples.of_tree(tree, scheme)
                if method == "words" and len(trees) <= _SMALL_TREEBANK:
                    inner += examples.within_tree(tree, scheme)
        if all(marks.core is None for _, marks in clauses):
            raise TreeStudioError(
                tr("the treebank has no core predicates to learn from; do its tags fit the text's?")
            )
        for part, marks in clauses:
            self.frequencies.learn(part, marks.core)
            collocations.learn(part)
        if method == "words":
            self._train(clauses[:: -(-len(clauses) // MOST_EXAMPLES)], inner, progress)

    def _train(self, clauses: list[Example], inner: list[Example], progress: Progress) -> None:
        known = {tuple(part) for part, _ in clauses}
        for tree in examples.sample_trees(self.scheme):
            words = self.scheme.words(tokens_of(tree))
            if any(tuple(words[start:end]) not in known for start, end in quasi_clauses(words)):
                clauses += [x for x in examples.of_tree(tree, self.scheme) if tuple(x[0]) not in known]
                inner += examples.within_tree(tree, self.scheme)
        clauses += examples.written(self.scheme) * 2
        for number, (part, marks) in enumerate(clauses + inner):
            stage(progress, 1, _STAGES)(number, len(clauses) + len(inner))
            features = Features(part)
            # Inner phrases would mislead the choice of a core: they lack the punctuation that it goes by.
            if number < len(clauses):
                _teach(self._cores, self._core_options(features), marks.core)
            self._learn_nominals(features, marks)
        for number, chooser in enumerate((self._cores, self._stretches, self._divisions), 2):
            chooser.train(stage(progress, number, _STAGES))

    def mark(self, words: Words) -> list[QuasiClause]:
        clauses = []
        for start, end in quasi_clauses(words):
            part = words[start:end]
            core = self.core(part)
            clauses.append(moved(QuasiClause(0, len(part), core, self.nominals(part, core)), start))
        return clauses

    def candidates(self, words: Words, span: Span) -> list[Candidate]:
        """The scores behind the choice of a core in one quasi-clause of a sentence."""
        part = words[span[0] : span[1]]
        found = self.frequencies.candidates(part)
        odds: dict[int | None, float] = {}
        if self._cores.trained:
            options = self._core_options(Features(part))
            odds = dict(zip(options, self._cores.probabilities(options.values()), strict=True))
        return [
            Candidate(at + span[0], frequencies, odds.get(at, 0.0) if odds else None)
            for at, frequencies, _ in found
        ]

    def core(self, part: Words) -> int | None:
        return (
            _best(self._cores, self._core_options(Features(part)))
            if self._cores.trained
            else self.frequencies.core(part)
        )

    def _core_options(self, features: Features) -> dict[int | None, Alternative]:
        part = features.words
        options: dict[int | None, Alternative] = {None: [features.no_core()]}
        for at in predicates(part):
            if not any(fit(part[at : at + len(pattern)], pattern) for pattern in self.scheme.never_core):
                options[at] = [features.core(at)]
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

    def _learn_nominals(self, features: Features, marks: QuasiClause) -> None:
        part, nominals = features.words, marks.nominals
        by_rule = self.approach.nominals(part, marks.core)
        _teach(self._stretches, _stretch_options(features, marks.core, by_rule), _stretch(nominals))
        for number, (start, end) in enumerate(nominals, 1):
            options = _division_options(features, (start, nominals[-1][1]), marks.core, by_rule)
            _teach(self._divisions, options, (end, nominals[number][0]) if number < len(nominals) else None)


def _teach(chooser: Chooser, options: dict[_Choice, Alternative], right: _Choice) -> None:
    if right in options:
        chooser.add(list(options.values()), list(options).index(right))


def _best(chooser: Chooser, options: dict[_Choice, Alternative]) -> _Choice:
    scores = chooser.scores(options.values()) if len(options) > 1 else [0.0]
    return list(options)[scores.index(max(scores))]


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
) -> dict[Span | None, Alternative]:
    words, limit, ruled = features.words, features.last if core is None else core, _stretch(by_rule)
    options: dict[Span | None, Alternative] = {None: [features.no_nominal(core, not by_rule)]}
    rights = {end: features.right_edge(end, core) for end in _ends(words, max(0, limit - _REACH), limit)}
    for start in _starts(words, features.outline.list_mark, min(limit, _REACH)):
        if start >= max(rights, default=0):
            break
        left = features.left_edge(start)
        for end, right in rights.items():
            if start < end:
                options[start, end] = left, right, features.stretch(start, end, core is None, ruled)
    return options


def _division_options(
    features: Features, stretch: Span, core: int | None, by_rule: Sequence[Span]
) -> dict[Span | None, Alternative]:
    (start, end), words = stretch, features.words
    options: dict[Span | None, Alternative] = {None: [features.whole(start, end, core, len(by_rule) < 2)]}
    ruled = {first for first, _ in by_rule[1:]}
    for last in _ends(words, start, min(end - 1, start + _REACH)):
        for first in _starts(words, last, min(end, last + _LONGEST_GAP + 1)):
            options[last, first] = [features.division(start, (last, first), end, core, first in ruled)]
    return options
