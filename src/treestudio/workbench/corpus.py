"""A rule set's results on a whole corpus, kept small, and brought up to date after an edit."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cached_property
from sys import intern
from typing import Any, NamedTuple

from treestudio import ccg, stb
from treestudio.errors import Problem, TreeStudioError
from treestudio.evaluation import Counts
from treestudio.evaluation.brackets import total
from treestudio.formats import SOURCE_KINDS
from treestudio.pipeline import Converter, map_chunks
from treestudio.query import PatternError
from treestudio.query.index import CorpusIndex, LocalTree, Numbers, local_trees
from treestudio.rules import Conversion, RuleSet
from treestudio.workbench.edits import affected
from treestudio.workbench.scoring import Error, Score, score
from treestudio.workbench.screening import Screen
from treestudio.workbench.sentences import Progress, Sentence, gold_of, located
from treestudio.workbench.targets import build, digest


class Outcome(NamedTuple):
    """What is kept of one conversion. `digest` is 0 if there is no output; `score` is None without gold.

    `fired` has one character for each firing, the rule's code. `idle` is the same for wins that set no mark.
    """

    digest: int = 0
    fired: str = ""
    idle: str = ""
    restored: bool = False
    score: Score | None = None
    problems: tuple[Problem, ...] = ()
    error: TreeStudioError | None = None


@dataclass(frozen=True, eq=False, repr=False)
class CorpusRun:
    """`outcomes[n]` is that of `sentences[n]`. A run never changes, so any thread may read or update it.

    `CorpusRun(target)` is the run on no sentences; `updated` gives all others. With `checks`, each output
    also goes through its validator.
    """

    target: str = "stb"
    checks: bool = False
    converter: Converter = field(default_factory=Converter)
    sentences: Sequence[Sentence] = ()
    outcomes: Sequence[Outcome] = ()
    converted: Sequence[int] = ()  # the sentences that the last update had to convert
    codes: dict[str, str] = field(default_factory=dict)
    index: CorpusIndex = field(default_factory=CorpusIndex)  # shared with the runs made from this one

    def updated(
        self,
        converter: Converter,
        sentences: Sequence[Sentence] | None = None,
        progress: Progress = None,
        jobs: int | None = None,
        local: bool = True,
    ) -> CorpusRun:
        """Converts the sentences that are new or edited, and those that a change of rules can affect."""
        sentences = self.sentences if sentences is None else tuple(sentences)
        fresh = self._fresh(converter, sentences)
        index, stale, suspects = self.index, set[int](), set[int]()
        screens: dict[str, Screen] = {}
        if len(fresh) == len(sentences):
            index = CorpusIndex()
        else:
            for kind, old in self.rule_sets.items():
                found = affected(old, converter.rules(self.target, kind), self.index, self.won)
                stale.update(self._of_kind(found.stale, kind))
                suspects.update(self._of_kind(found.suspects, kind))
                screens[kind] = found.screen
                if progress:  # a chance to cancel before any worker starts
                    progress(0, 0)
        stale |= fresh
        todo = sorted(number for number in stale | suspects if number < len(sentences))

        codes = dict(self.codes)
        for kind in {sentences[number].kind for number in todo}.intersection(SOURCE_KINDS):
            for rule in converter.rules(self.target, kind).rules:
                codes.setdefault(rule.id, chr(len(codes)))
        outcomes = [*self.outcomes[: len(sentences)], *[Outcome()] * (len(sentences) - len(self.outcomes))]
        task, done, converted = _Task(converter, self.target, self.checks, codes, screens), 0, []
        items = (_Item(number, sentences[number], number in fresh, number in stale) for number in todo)
        with closing(map_chunks(task, items, jobs, local)) as chunks:
            for size, results, holders in chunks:
                index.add(holders.items())
                for number, outcome in results:
                    outcomes[number] = _shared(outcome)
                    converted.append(number)
                done += size
                if progress:
                    progress(done, len(todo))
        return CorpusRun(self.target, self.checks, converter, sentences, outcomes, converted, codes, index)

    @cached_property
    def rule_sets(self) -> dict[str, RuleSet]:
        """By the kinds of tree that the corpus has."""
        kinds = {sentence.kind for sentence in self.sentences}
        return {kind: self.converter.rules(self.target, kind) for kind in SOURCE_KINDS if kind in kinds}

    def fired_in(self, rule: str) -> list[int]:
        code = self.codes.get(rule)
        return [n for n, outcome in enumerate(self.outcomes) if code in outcome.fired] if code else []

    def won(self, rules: Collection[str]) -> set[int]:
        """The sentences where one of the rules won a node, whether or not it set a mark."""
        codes = "".join(re.escape(self.codes[rule]) for rule in rules if rule in self.codes)
        if not codes:
            return set()
        has = re.compile(f"[{codes}]").search
        return {n for n, outcome in enumerate(self.outcomes) if has(outcome.fired) or has(outcome.idle)}

    def scores(self) -> Iterator[tuple[int, Score]]:
        """The sentences that have gold."""
        return ((number, outcome.score) for number, outcome in enumerate(self.outcomes) if outcome.score)

    def errors(self) -> Iterator[tuple[int, Error]]:
        return ((number, error) for number, scored in self.scores() for error in scored.errors)

    @cached_property
    def confusion(self) -> Counter[tuple[str, str]]:
        """By (gold label, output label). "" stands for no bracket; equal labels are the right ones."""
        matched: Counter[str] = Counter()
        for _, scored in self.scores():
            matched.update(scored.matched)
        table = Counter((error.gold_label, error.output_label) for _, error in self.errors())
        table.update({(label, label): count for label, count in matched.items()})
        return table

    @cached_property
    def labels(self) -> dict[str, Counts]:
        """The commonest in gold first."""
        labels: defaultdict[str, Counts] = defaultdict(Counts)
        for (gold, output), count in self.confusion.items():
            if gold == output:
                labels[gold].add(Counts(count, count, count))
        for _, error in self.errors():
            if error.scored:
                labels[error.gold_label].gold += 1
                labels[error.output_label].test += 1
        labels.pop("", None)
        return dict(sorted(labels.items(), key=lambda item: (-item[1].gold, item[0])))

    @property
    def overall(self) -> Counts | None:
        """None if no sentence has gold."""
        return total(self.labels.values()) if self.labels else None

    def _fresh(self, converter: Converter, sentences: Sequence[Sentence]) -> set[int]:
        """The sentences whose trees, as the rules will see them, may not be in the index."""
        if not self.sentences or converter.restore != self.converter.restore:
            return set(range(len(sentences)))
        fresh = set(range(len(self.sentences), len(sentences)))
        if sentences is not self.sentences:
            pairs = enumerate(zip(self.sentences, sentences, strict=False))
            fresh.update(number for number, (old, new) in pairs if old is not new and old != new)
        if any(
            old.drops_empties != converter.rules(self.target, kind).drops_empties
            for kind, old in self.rule_sets.items()
        ):
            return set(range(len(sentences)))
        outcomes = self.outcomes[: len(sentences)]
        fresh.update(number for number, outcome in enumerate(outcomes) if outcome.error)
        restored = [number for number, outcome in enumerate(outcomes) if outcome.restored]
        if restored and _written(self.converter.rules("tags")) != _written(converter.rules("tags")):
            fresh.update(restored)
        return fresh

    def _of_kind(self, numbers: Numbers, kind: str) -> Iterator[int]:
        size = len(self.sentences)
        every: Iterable[int] = range(size) if numbers is None else numbers
        return (number for number in every if number < size and self.sentences[number].kind == kind)


def _written(rules: RuleSet) -> tuple[object, ...]:
    return [file.text for layer in rules.layers for file in layer.files], rules.settings, rules.lists


def _shared(outcome: Outcome) -> Outcome:
    """A worker's results come with their own copies of each label and rule id."""
    if outcome.score is None:
        return outcome
    errors = (Error(*(intern(f) if isinstance(f, str) else f for f in e)) for e in outcome.score.errors)  # type: ignore[arg-type]
    return outcome._replace(score=Score(tuple(map(intern, outcome.score.matched)), tuple(errors)))


class _Item(NamedTuple):
    number: int
    sentence: Sentence
    fresh: bool  # not yet in the index
    stale: bool  # not to be screened


@dataclass
class _Task:
    converter: Converter
    target: str
    checks: bool
    codes: dict[str, str]
    screens: dict[str, Screen]

    def __call__(
        self, items: list[_Item]
    ) -> tuple[int, list[tuple[int, Outcome]], dict[LocalTree, list[int]]]:
        outcomes = []
        holders: defaultdict[LocalTree, list[int]] = defaultdict(list)
        for number, sentence, fresh, stale in items:
            outcome = Outcome()
            try:
                if sentence.kind in SOURCE_KINDS:
                    if not (conversion := self.convert(sentence, stale)):
                        continue
                    outcome = self.outcome(conversion, gold_of(sentence, self.target))
                    for local in local_trees(conversion.run.tree) if fresh else ():
                        holders[local].append(number)
            except TreeStudioError as error:
                place = located(error, sentence)
                if isinstance(error.__context__, PatternError):
                    raise place from None  # it would run away on sentence after sentence
                outcome = Outcome(error=TreeStudioError(place.cause, place.file, place.line, place.column))
            outcomes.append((number, outcome))
        return len(items), outcomes, holders

    def convert(self, sentence: Sentence, stale: bool) -> Conversion[Any] | None:
        """None if the sentence turns out to be unaffected."""
        tree, kind = sentence.parse(), sentence.kind
        if stale:
            return self.converter.convert(tree, self.target, kind)
        earlier = None if self.target == "tags" else self.converter.restored(tree, kind)
        run = self.screens[kind].run(
            earlier.output if earlier else tree, self.converter.rules(self.target, kind)
        )
        return replace(build(run), earlier=earlier.run if earlier else None) if run else None

    def outcome(self, conversion: Conversion[Any], gold: Any) -> Outcome:
        run, codes, problems = conversion.run, self.codes, list(conversion.problems)
        if self.checks and self.target == "stb":
            problems += stb.check(conversion.output, run.source)
        elif self.checks and self.target == "ccg":
            problems += ccg.check(conversion.output, run.rules)
        return Outcome(
            digest(conversion.output),
            "".join([codes[win[0]] for win in run.wins if len(win) > 2]),
            "".join([codes[win[0]] for win in run.wins if len(win) == 2]),
            conversion.earlier is not None,
            None if gold is None else score(conversion, gold),
            tuple(dict.fromkeys(problems)),
        )
