"""Structure preferences from tagged text that has no trees (the paper's section 3)."""

import copy
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from treestudio.analysis.spr import expected
from treestudio.analysis.spr.chart import Chart
from treestudio.analysis.spr.forest import pack
from treestudio.analysis.spr.grammar import Grammar
from treestudio.analysis.spr.structures import Side, Structure
from treestudio.analysis.spr.table import Table
from treestudio.analysis.text import Progress, Sentence, no_progress, stage

Estimate = Literal["exact", "product"]

THRESHOLD = 0.25  # μ
ITERATIONS = 1
FLOOR = 1e-3  # parts of a forest, and instances in a sentence, that are expected less often are dropped
LONGEST = 50  # parsing time is cubic in length, so a longer sentence is parsed in pieces


class Acquired(NamedTuple):
    table: Table
    grammar: Grammar
    fragmented: list[int]  # the sentences that the grammar could parse only in fragments


def pieces(sentence: Sentence) -> Iterator[list[str]]:
    """The tags of a sentence, cut after punctuation into runs that are short enough to parse."""
    while len(sentence) > LONGEST:
        pauses = [
            end for end in range(1, LONGEST + 1) if unicodedata.category(sentence[end - 1].word[0]) == "Po"
        ]
        end = pauses[-1] if pauses else LONGEST
        yield [token.tag for token in sentence[:end]]
        sentence = sentence[end:]
    if sentence:
        yield [token.tag for token in sentence]


def refine(grammar: Grammar, sentences: Sequence[Sentence], progress: Progress = no_progress) -> Grammar:
    """One round of inside-outside. The treebank's counts are added to the text's, so no rule is lost."""
    counts = grammar.observed
    for number, sentence in enumerate(sentences):
        progress(number, len(sentences))
        for tags in pieces(sentence):
            counts = counts.plus(Chart(grammar, tags).counts())
    refined = copy.copy(grammar)
    refined.probability = grammar.normalised(counts)
    return refined


def from_text(
    sentences: Sequence[Sentence],
    grammar: Grammar,
    iterations: int = ITERATIONS,
    threshold: float = THRESHOLD,
    estimate: Estimate = "exact",
    progress: Progress = no_progress,
    floor: float = FLOOR,
) -> Acquired:
    """The paper's table B."""
    for iteration in range(iterations):
        grammar = refine(grammar, sentences, stage(progress, iteration, iterations + 1))
    progress = stage(progress, iterations, iterations + 1)
    table, fragmented = Table(len(sentences), threshold), []
    table.rules = dict.fromkeys(grammar.right_sides, 0)
    frequencies = expected.exact if estimate == "exact" else expected.product
    for number, sentence in enumerate(sentences):
        progress(number, len(sentences))
        found: dict[tuple[Structure, Side], list[float]] = {}
        complete = True
        for tags in pieces(sentence):
            chart = Chart(grammar, tags)
            complete &= chart.complete
            for (structure, side, tight), weight in frequencies(pack(chart, floor)).items():
                if structure.licensed_by(table.rules):
                    found.setdefault((structure, side), [0, 0])[tight] += weight
        for (structure, side), (loose_weight, tight_weight) in found.items():
            if loose_weight + tight_weight > floor:
                table.add(structure, number, side, loose_weight + tight_weight, tight_weight)
        if not complete:
            fragmented.append(number)
    return Acquired(table, grammar, fragmented)
