"""Three ways to an STB sentence, scored against gold: Table 8 of Xie, Hu, Yang, Liao and Yang (CCL 2022)."""

from collections.abc import Sequence

from treestudio.errors import TreeStudioError
from treestudio.evaluation import StbScores, compare_sentences, pair_by_text, text_key
from treestudio.i18n import tr, tr_later
from treestudio.parsing.engine import tokens_of
from treestudio.parsing.parser import Parser
from treestudio.parsing.progress import Progress, Tick, stage, ticks
from treestudio.parsing.text import Form
from treestudio.parsing.treebanks import Sentence, Treebank, bare, to_element
from treestudio.pipeline import Converter
from treestudio.stb import Element
from treestudio.trees import Tree

METHODS = {
    "direct": tr_later("STB parsed directly"),
    "parsed": tr_later("parsed trees + rules"),
    "gold": tr_later("gold trees + rules"),
}


def compare_methods(
    trees: Sequence[Tree],
    kind: str,
    gold: Sequence[Element],
    converter: Converter,
    folds: int = 5,
    form: Form = "tagged",
    progress: Progress | None = None,
) -> dict[str, StbScores]:
    """Scores by method, on the sentences that both treebanks have.

    These are cut into `folds` runs. Each run is parsed by parsers that learnt from all other sentences.
    """
    trees, gold = [tree for tree in trees if bare(tree)], [sentence for sentence in gold if bare(sentence)]
    pairs = pair_by_text([sentence.text() for sentence in gold], [tree.text() for tree in trees]).pairs
    if not pairs:
        raise TreeStudioError(tr("no sentence is in both the treebank and the gold STB"))
    scores, folds = {method: StbScores() for method in METHODS}, min(folds, len(pairs))
    for fold in range(folds):
        tick = stage(ticks(progress), fold / folds, (fold + 1) / folds)
        tested = [
            (gold[g], trees[t])
            for g, t in pairs[len(pairs) * fold // folds : len(pairs) * (fold + 1) // folds]
        ]
        held_out = {text_key(tree.text()) for _, tree in tested}
        direct = _trained("stb", gold, held_out, stage(tick, 0, 0.45))
        phrasal = _trained(kind, trees, held_out, stage(tick, 0.45, 0.9))
        for done, (sentence, tree) in enumerate(tested):
            tick(0.9 + 0.1 * done / len(tested))
            outputs = (
                to_element(_parsed(direct, sentence, form)),
                converter.to_stb(_parsed(phrasal, tree, form), kind).output,
                converter.to_stb(tree, kind).output,
            )
            for method, output in zip(METHODS, outputs, strict=True):
                scores[method].add(compare_sentences(sentence, output))
    return scores


def _trained(kind: str, sentences: Sequence[Sentence], held_out: set[str], tick: Tick) -> Parser:
    rest = [sentence for sentence in sentences if text_key(sentence.text()) not in held_out]
    if not rest:
        cause = tr("no {kind} sentence is left to learn from; give more sentences or more folds")
        raise TreeStudioError(cause.format(kind=kind.upper()))
    return Parser.train(Treebank(kind, rest), lambda done, total: tick(done / total))


def _parsed(parser: Parser, sentence: Sentence, form: Form) -> Tree:
    tree = bare(sentence)
    assert tree is not None
    tokens = tokens_of(tree)
    if form != "tagged":
        tokens = parser.tokens((" " if form == "segmented" else "").join(tree.words()), form)
    return parser.parse(tokens)[0].tree
