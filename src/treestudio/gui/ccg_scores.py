"""The CCG scores that a corpus run does not keep. Worker processes import this, so it imports no Qt."""

from collections.abc import Callable
from contextlib import closing
from functools import partial

from treestudio.evaluation import Counts
from treestudio.evaluation.ccg import compare_derivations
from treestudio.pipeline import Converter, ordered_map
from treestudio.workbench.corpus import CorpusRun
from treestudio.workbench.sentences import Sentence, gold_of

Scores = tuple[Counts, Counts, Counts]  # lexical categories; labelled and unlabelled dependencies


def _compare(converter: Converter, sentence: Sentence) -> Scores:
    output = converter.to_ccg(sentence.parse(), sentence.kind).output
    pair = compare_derivations(gold_of(sentence, "ccg"), output)
    return pair.categories.counts, pair.dependencies, pair.unlabelled


def ccg_scores(run: CorpusRun, progress: Callable[[int, int], None]) -> Scores:
    sentences = [run.sentences[number] for number, _ in run.scores()]
    totals = Counts(), Counts(), Counts()
    with closing(ordered_map(partial(_compare, run.converter), sentences, local=False)) as results:
        for done, scores in enumerate(results):
            progress(done, len(sentences))
            for total, counts in zip(totals, scores, strict=True):
                total.add(counts)
    return totals
