"""The whole way from text to trees: segmenter, tagger and engine, learnt from one treebank."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.parsing.dop import DopEngine
from treestudio.parsing.engine import Engine, Evidence, Parse, Pin, Token, brackets_of, build_tree, tokens_of
from treestudio.parsing.lexer import Lexer
from treestudio.parsing.numerics import one_thread
from treestudio.parsing.pieces import parse_in_pieces
from treestudio.parsing.progress import Progress, Tick, stage, ticks
from treestudio.parsing.text import Form
from treestudio.parsing.treebanks import Sentence, Suffixes, Treebank, bare
from treestudio.trees import Tree

ENGINES: dict[str, type[Engine]] = {DopEngine.name: DopEngine}
DEEPEST = 100  # phrases within phrases; well under what the readers and converters take


@dataclass(frozen=True)
class Parser:
    """Never changed once made, so it may be shared between threads."""

    kind: str
    lexer: Lexer
    engine: Engine
    suffixes: Suffixes
    root: str  # the treebank's commonest
    categories: list[str]  # of its phrases
    size: int  # sentences learnt from

    @staticmethod
    def train(treebank: Treebank, progress: Progress | None = None, engine: str = DopEngine.name) -> Parser:
        tick, kind = ticks(progress), treebank.kind
        trees = _bare_trees(treebank.sentences, stage(tick, 0, 0.01))
        if not trees:
            raise TreeStudioError(tr("there is no tree with a phrase in it to learn from"))
        lexer = Lexer.empty().extended(trees, stage(tick, 0.01, 0.2))
        with one_thread():
            trained = ENGINES[engine].train(trees, kind, stage(tick, 0.2, 1))
        suffixes = Suffixes({}).extended(treebank.sentences, kind)
        ((root, _),) = Counter(tree.label for tree in trees).most_common(1)
        return Parser(kind, lexer, trained, suffixes, root, _categories(trees), len(trees))

    def extended(self, sentences: Sequence[Sentence], progress: Progress | None = None) -> Parser:
        """A parser that also knows these sentences, of its own kind. Quicker than training anew."""
        tick = ticks(progress)
        trees = [tree for tree in _bare_trees(sentences, stage(tick, 0, 0.01)) if not self.engine.knows(tree)]
        if not trees:
            return self
        lexer = self.lexer.extended(trees, stage(tick, 0.01, 0.3))
        with one_thread():
            engine = self.engine.extended(trees, stage(tick, 0.3, 1))
        categories = list(dict.fromkeys(self.categories + _categories(trees)))
        suffixes = self.suffixes.extended(sentences, self.kind)
        return Parser(self.kind, lexer, engine, suffixes, self.root, categories, self.size + len(trees))

    def tokens(self, line: str, form: Form = "raw", user_words: Collection[str] = ()) -> list[Token]:
        return self.lexer.tokens(line, form, user_words)

    def parse(
        self,
        tokens: Sequence[Token],
        pins: Sequence[Pin] = (),
        count: int = 1,
        progress: Progress | None = None,
    ) -> list[Parse]:
        """From one to `count` trees, best first, each with exactly these words and tags and every pin."""
        tokens, pins = self.lexer.tag(tokens), list(dict.fromkeys(pins))
        _check(tokens, pins)
        familiar = self.lexer.familiar(tokens)
        with one_thread():
            if len(tokens) > self.engine.longest:
                parses = [parse_in_pieces(self.engine, familiar, pins, self.root, ticks(progress))]
            else:
                parses = self.engine.parse(familiar, pins, count)
        trees = (build_tree(tokens, _shallow(brackets_of(parse.tree), pins)) for parse in parses)
        return [p._replace(tree=self.suffixes.applied(tree)) for p, tree in zip(parses, trees, strict=True)]

    def explain(self, parse: Parse) -> Evidence:
        """The fragments and the similar treebank sentences behind a parse."""
        tree = parse.tree if self.kind == "stb" else bare(parse.tree) or parse.tree
        return self.engine.explain(build_tree(self.lexer.familiar(tokens_of(tree)), brackets_of(tree)))


def _bare_trees(sentences: Sequence[Sentence], tick: Tick) -> list[Tree]:
    trees = []
    for done, sentence in enumerate(sentences):
        tick(done / len(sentences))
        if tree := bare(sentence):
            trees.append(tree)
    return trees


def _categories(trees: Iterable[Tree]) -> list[str]:
    """Commonest first, less the brackets that stand for STB's empty elements."""
    counts = Counter(bracket.label for tree in trees for bracket in brackets_of(tree))
    return [label for label, _ in counts.most_common() if label[0].isalpha()]


def _check(tokens: Sequence[Token], pins: Sequence[Pin]) -> None:
    if not tokens or not all(token.word for token in tokens):
        raise TreeStudioError(tr("there is no word to parse"))
    if not all(0 <= pin.start < pin.end <= len(tokens) for pin in pins):
        raise TreeStudioError(tr("a pinned bracket lies outside the sentence"))
    for one, other in combinations(pins, 2):
        if one.crosses(other):
            first, second = ("".join(t.word for t in tokens[pin.start : pin.end]) for pin in (one, other))
            cause = tr("the pinned brackets “{first}” and “{second}” cross")
            raise TreeStudioError(cause.format(first=first, second=second))


def _shallow(brackets: Iterable[Pin], pins: Sequence[Pin]) -> list[Pin]:
    """Without the unpinned brackets that lie too deep, as they may in a hundred verbs in a row."""
    kept: list[Pin] = []
    ends: list[int] = []
    pinned = {pin[:2] for pin in pins}
    for bracket in brackets:
        while ends and ends[-1] <= bracket.start:
            ends.pop()
        if len(ends) < DEEPEST or bracket[:2] in pinned:
            kept.append(bracket)
            ends.append(bracket.end)
    return kept
