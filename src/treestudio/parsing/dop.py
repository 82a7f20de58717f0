"""Data-oriented parsing: Guo, Xing, Li and Li, "Research on Chinese Syntax Structure-Tree Based on DOP".

Their steps, in their order: an exact match; for a question, a treebank question with the same tags, or a
question pattern; fragment combination; and ranking by similarity to pre-selected sentences.
"""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import ClassVar

from treestudio.parsing import questions
from treestudio.parsing.binarisation import Step, binarise, joins
from treestudio.parsing.combination import Combiner
from treestudio.parsing.derivation import Piece, derive
from treestudio.parsing.engine import (
    Data,
    Evidence,
    Fragment,
    Origin,
    Parse,
    Pin,
    Similar,
    Token,
    brackets_of,
    build_tree,
    tokens_of,
)
from treestudio.parsing.facts import facts
from treestudio.parsing.fragments import Grammar, extract
from treestudio.parsing.memory import Memory, Neighbour
from treestudio.parsing.progress import Tick, stage
from treestudio.parsing.similarity import Outline, Similarity, count_contexts, outline
from treestudio.parsing.spans import SpanScorer
from treestudio.trees import Tree, format_tree

CANDIDATES = 6
NEIGHBOURS = 3
MOST_UNMATCHED = 2  # the paper's threshold for pre-selection
SIMILARITY_WEIGHT = 0.02
QUESTION_BONUS = 0.02
EPOCHS = 12
REBUILD_LIMIT = 5000  # a larger treebank keeps its fragments when a few sentences are added


@dataclass
class DopEngine:
    name: ClassVar[str] = "dop"
    longest: ClassVar[int] = 120

    kind: str
    memory: Memory
    combiner: Combiner
    similarity: Similarity
    similarity_weight: float = SIMILARITY_WEIGHT

    @classmethod
    def train(cls, trees: Sequence[Tree], kind: str, tick: Tick) -> DopEngine:
        steps = _binarised(trees, kind, stage(tick, 0, 0.01))
        grammar = extract(steps, stage(tick, 0.01, 0.07))
        lessons = _lessons(steps)
        # A larger treebank needs fewer passes.
        epochs = max(3, min(EPOCHS, round(EPOCHS * (30000 / sum(step.end for step in steps)) ** 0.4)))
        scorer = SpanScorer.untrained(lessons).trained(lessons, epochs, stage(tick, 0.07, 1))
        combiner = Combiner(grammar, scorer, _joins(steps), dict(Counter(tree.label for tree in trees)))
        return cls(kind, Memory.of(trees), combiner, Similarity(count_contexts(trees, {})))

    def extended(self, trees: Sequence[Tree], tick: Tick) -> DopEngine:
        memory, old = Memory.of(trees, self.memory), self.combiner
        new, grammar = _binarised(trees, self.kind, stage(tick, 0, 0.05)), old.grammar
        if len(memory) <= REBUILD_LIMIT:
            latest = {words: number for number, words in enumerate(memory.words)}  # a correction replaces
            everything = _binarised([*map(memory.tree, latest.values())], self.kind, stage(tick, 0.05, 0.1))
            grammar = extract(everything, stage(tick, 0.1, 0.3))
        # Old sentences are rehearsed among the new, or the network would forget them.
        rehearsed = random.Random(0).sample(range(len(self.memory)), min(len(self.memory), len(new) + 30))
        lessons = _lessons(new + _binarised([*map(memory.tree, rehearsed)], self.kind, stage(tick, 0.3, 0.3)))
        scorer = old.scorer.trained(lessons, 4, stage(tick, 0.3, 1), min(0.5, 0.1 + len(new) / 200))
        roots = Counter(old.roots) + Counter(tree.label for tree in trees)
        combiner = Combiner(grammar, scorer, old.joins | _joins(new), dict(roots))
        return DopEngine(
            self.kind, memory, combiner, Similarity(count_contexts(trees, self.similarity.contexts))
        )

    def knows(self, tree: Tree) -> bool:
        number = self.memory.exact(tokens_of(tree))
        return number is not None and brackets_of(self.memory.tree(number)) == brackets_of(tree)

    def parse(self, tokens: Sequence[Token], pins: Sequence[Pin], count: int) -> list[Parse]:
        found: dict[tuple[Pin, ...], Parse] = {}
        if (number := self.memory.exact(tokens)) is not None:
            tree = self.memory.tree(number)
            if _obeys(brackets := brackets_of(tree), pins):
                found[tuple(brackets)] = Parse(tree, 1.0, "exact")
                if count == 1:
                    return list(found.values())
        neighbours = [n for n in self.memory.neighbours(tokens, NEIGHBOURS) if n.unmatched <= MOST_UNMATCHED]
        examples = [self._outlines(self.memory.tree(n.number)) for n in neighbours if self.similarity_weight]
        for brackets, score, origin, pattern in self._candidates(tokens, pins, neighbours, count):
            tree = build_tree(tokens, brackets)
            if (key := tuple(brackets_of(tree))) not in found:
                own = self._outlines(tree) if examples else []
                likeness = max((self.similarity.of_trees(own, other) for other in examples), default=0)
                score += self.similarity_weight * likeness + QUESTION_BONUS * (origin != "fragments")
                found[key] = Parse(tree, score / (1 + SIMILARITY_WEIGHT + QUESTION_BONUS), origin, pattern)
        return sorted(found.values(), key=lambda parse: -parse.score)[:count]

    def _candidates(
        self, tokens: Sequence[Token], pins: Sequence[Pin], neighbours: list[Neighbour], count: int
    ) -> Iterator[tuple[list[Pin], float, Origin, str]]:
        chart = self.combiner.chart(tokens, pins)
        if questions.question_position([token.word for token in tokens]):
            for neighbour in neighbours:
                tree = self.memory.tree(neighbour.number)
                same_tags = neighbour.shared_tags == len(tokens) == len(tree.tokens())
                if same_tags and _obeys(brackets := brackets_of(tree), pins):
                    yield brackets, chart.score(brackets), "template", ""
            for cut, frame in islice(questions.matches(self.memory.patterns, tokens, chart.chance), 3):
                if not any(pin.crosses(other) for pin in pins for other in frame):
                    (brackets,) = chart.best(1, frame)
                    if _obeys(brackets, [*frame, *pins]):
                        yield brackets, chart.score(brackets), "pattern", str(cut)
        for brackets in chart.best(max(count, CANDIDATES if neighbours else 1)):
            yield brackets, chart.score(brackets), "fragments", ""

    def explain(self, tree: Tree) -> Evidence:
        pieces = self._pieces(tree)
        own = [outline(piece.tree) for piece in pieces]
        similar = []
        for neighbour in self.memory.neighbours(tokens_of(tree), 5):
            other = self.memory.tree(neighbour.number)
            similar.append(
                Similar(other, neighbour.shared_tags, self.similarity.of_trees(own, self._outlines(other)))
            )
        similar.sort(key=lambda sentence: -sentence.similarity)
        return Evidence([Fragment(format_tree(piece.tree), *piece[1:]) for piece in pieces], similar)

    def _pieces(self, tree: Tree) -> list[Piece]:
        if len(tree.tokens()) > 2 * self.longest:
            return []
        return derive(self.combiner.grammar, binarise(tree, self._heads))

    def _outlines(self, tree: Tree) -> list[Outline]:
        return [outline(piece.tree) for piece in self._pieces(tree)]

    @cached_property
    def _heads(self) -> dict[str, list[str]]:
        return facts().heads.get(self.kind, {})

    def to_data(self) -> Data:
        grammar, scorer = self.combiner.grammar, self.combiner.scorer
        return {
            "kind": self.kind,
            "memory": {"trees": self.memory.trees, "words": self.memory.words, "tags": self.memory.tags},
            "grammar": {name: getattr(grammar, name) for name in Grammar.__dataclass_fields__},
            "scorer": {"features": list(scorer.features), "labels": scorer.labels, "weights": scorer.weights},
            "joins": sorted(self.combiner.joins),
            "roots": self.combiner.roots,
            "contexts": self.similarity.contexts,
        }

    @classmethod
    def from_data(cls, data: Data) -> DopEngine:
        grammar, stored = Grammar(**data["grammar"]), data["scorer"]
        features = {feature: number for number, feature in enumerate(stored["features"], 3)}
        scorer = SpanScorer(features, stored["labels"], stored["weights"])
        if not (grammar.is_sound() and scorer.is_sound()):
            raise ValueError
        combiner = Combiner(grammar, scorer, set(map(tuple, data["joins"])), data["roots"])
        return cls(data["kind"], Memory(**data["memory"]), combiner, Similarity(data["contexts"]))


def _binarised(trees: Sequence[Tree], kind: str, tick: Tick) -> list[Step]:
    heads = facts().heads.get(kind, {})
    steps: list[Step] = []
    for tree in trees:
        tick(len(steps) / len(trees))
        steps.append(binarise(tree, heads))
    return steps


def _lessons(steps: list[Step]) -> list[Step]:
    """What the network learns from: of a sentence too long for the chart, its largest phrases."""
    lessons, waiting = [], steps[::-1]
    while waiting:
        step = waiting.pop()
        if step.end - step.start > 2 * DopEngine.longest:
            waiting += step.children
        else:
            lessons.append(_moved(step, step.start) if step.start else step)
    return lessons


def _moved(step: Step, shift: int) -> Step:
    children = tuple(_moved(child, shift) for child in step.children)
    return step._replace(start=step.start - shift, end=step.end - shift, children=children)


def _joins(steps: Sequence[Step]) -> set[tuple[str, str, str]]:
    return {join for step in steps for join in joins(step)}


def _obeys(brackets: Sequence[Pin], pins: Sequence[Pin]) -> bool:
    return {*brackets, *(Pin(start, end) for start, end, _ in brackets)}.issuperset(pins)
