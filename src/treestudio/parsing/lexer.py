"""From a line of text to tagged words."""

from __future__ import annotations

import random
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.parsing.engine import Token, tokens_of
from treestudio.parsing.labelling import Labeller
from treestudio.parsing.numerics import one_thread
from treestudio.parsing.progress import Progress, Tick, stage, ticks
from treestudio.parsing.segmentation import PLACES, Segmenter
from treestudio.parsing.tagging import Tagger
from treestudio.parsing.text import Form, read_tagged
from treestudio.parsing.treebanks import Sentence, bare
from treestudio.trees import Tree

FEW = 50


@dataclass(frozen=True)
class Lexer:
    segmenter: Segmenter
    tagger: Tagger
    known: dict[str, list[str]]  # by text: a treebank sentence's words and its tags, each joined by spaces

    @staticmethod
    def empty() -> Lexer:
        return Lexer(Segmenter(Labeller.empty(PLACES), set()), Tagger(Labeller.empty()), {})

    @staticmethod
    def train(sentences: Iterable[Sentence], progress: Progress | None = None) -> Lexer:
        if not (trees := [tree for tree in map(bare, sentences) if tree]):
            raise TreeStudioError(tr("there is no tree with a phrase in it to learn from"))
        return Lexer.empty().extended(trees, ticks(progress))

    def extended(self, trees: Sequence[Tree], tick: Tick) -> Lexer:
        """One that also knows these bare trees. Some old sentences are rehearsed among them."""
        rows = [tokens_of(tree) for tree in trees]
        known = self.known | {
            "".join(t.word for t in row): [" ".join(column) for column in zip(*row, strict=True)]
            for row in rows
        }
        if self.known and len(rows) < FEW:
            rows *= 4  # a correction must outweigh what was learnt before
        rehearsed = random.Random(0).sample(list(self.known), min(len(self.known), len(rows) + 50))
        rows += [list(map(Token, *(column.split(" ") for column in known[text]))) for text in rehearsed]
        with one_thread():
            segmenter = self.segmenter.trained([[t.word for t in row] for row in rows], stage(tick, 0, 0.5))
            return Lexer(segmenter, self.tagger.trained(rows, stage(tick, 0.5, 1)), known)

    @property
    def tags(self) -> list[str]:
        return sorted(self.tagger.labeller.labels)

    def tokens(self, line: str, form: Form = "raw", user_words: Collection[str] = ()) -> list[Token]:
        """The tagged words of one sentence."""
        if form == "tagged":
            return self.tag(read_tagged(line))
        words = line.split() if form == "segmented" else self.segment(line, user_words)
        return self.tag([Token(word, "") for word in words])

    def segment(self, text: str, user_words: Collection[str] = ()) -> list[str]:
        stretches = text.split()
        text = "".join(stretches)
        if text in self.known:
            words = self.known[text][0].split(" ")
            obeys_spaces = {*accumulate(map(len, stretches))} <= {*accumulate(map(len, words))}
            if obeys_spaces and all(word in words for word in user_words if word in text):
                return words
        return self.segmenter.segment(" ".join(stretches), user_words)

    def tag(self, tokens: Sequence[Token]) -> list[Token]:
        """Fill in the tags that are empty, in keeping with those that are not."""
        if all(token.tag for token in tokens):
            return list(tokens)
        words = [token.word for token in tokens]
        spaced, tags = self.known.get("".join(words), ("", ""))
        same = spaced == " ".join(words)
        guesses = tags.split(" ") if same else self._tags(tokens)
        return [Token(word, tag or guess) for (word, tag), guess in zip(tokens, guesses, strict=True)]

    def familiar(self, tokens: Sequence[Token]) -> list[Token]:
        """With a tag of the treebank standing in for each that it lacks."""
        if set(self.tags).issuperset(token.tag for token in tokens):
            return list(tokens)
        return [Token(token.word, tag) for token, tag in zip(tokens, self._tags(tokens), strict=True)]

    def _tags(self, tokens: Sequence[Token]) -> list[str]:
        return self.tagger.tag([t.word for t in tokens], [t.tag for t in tokens], self.segmenter.vocabulary)
