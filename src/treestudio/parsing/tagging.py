"""Parts of speech, learnt from the treebank."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from treestudio.parsing.dictionary import folded, shape, word_class
from treestudio.parsing.engine import Token
from treestudio.parsing.facts import facts
from treestudio.parsing.labelling import NEVER, Labeller, keys_of
from treestudio.parsing.progress import Tick, stage

WORD_LEANING = 5.0
TRUST = 9000  # in jieba's word classes: it falls as the treebank's vocabulary grows
_WORD_COLUMN = 1  # of the features


@dataclass
class Tagger:
    labeller: Labeller

    def tag(self, words: Sequence[str], given: Sequence[str], seen: Collection[str]) -> list[str]:
        """A tag of the treebank for each word. Those of the `given` tags that it has are kept.

        `seen` holds the treebank's words, folded.
        """
        labels = np.array(self.labeller.labels)
        leaning = np.zeros((len(words), len(labels)))
        trust = min(WORD_LEANING, TRUST / len(seen))
        for place, word in enumerate(words):
            if folded(word) not in seen:
                listed = facts().tags_by_word.get(word)
                tags = listed or facts().tags_by_class.get("".join(word_class(word).partition("+")[:2]), [])
                leaning[place] = np.isin(labels, tags) * (WORD_LEANING if listed else trust)
        for place, tag in enumerate(given):
            # A tag with a subclass that the treebank lacks falls back on its class: vN on v.
            known = [start for n in range(len(tag), 0, -1) if (start := tag[:n]) in self.labeller.labels]
            if known:
                leaning[place] = NEVER * (labels != known[0])
        return self.labeller.best(keys_of(_features(words)), leaning)

    def trained(self, sentences: Sequence[Sequence[Token]], tick: Tick) -> Tagger:
        lessons = []
        for done, tokens in enumerate(sentences):
            tick(0.2 * done / len(sentences))
            lessons.append((keys_of(_features([t.word for t in tokens])), [t.tag for t in tokens]))
        # A name that the user has tagged once should keep its tag in any other sentence.
        telling = _WORD_COLUMN if self.labeller.labels else None
        return Tagger(self.labeller.trained(lessons, stage(tick, 0.2, 1), telling))


def _features(words: Sequence[str]) -> list[list[str]]:
    forms = [" ", " ", *map(folded, words), " ", " "]
    shapes = ["", "", *map(shape, words), "", ""]
    classes = ["^", "^", *map(word_class, words), "$", "$"]
    pauses = frozenset().union(*facts().pauses)
    clause: list[str] = []
    rows = []
    for at, word in enumerate(words, 2):
        form, own, size = forms[at], classes[at], min(len(word), 5)
        before, after = classes[at - 1], classes[at + 1]
        recent = "".join(sorted(set(clause) & facts().clause_classes))
        rows.append(
            [
                shapes[at],
                form,
                form,
                " ".join(facts().tags_by_word.get(word, ())),
                own,
                f"{own[:1]} {size}",
                f"{own[-1:]} {shapes[at]}",
                form[0],
                form[-1],
                form[:2],
                form[-2:],
                f"{form[-1]} {size}",
                f"{word_class(word[0])} {word_class(word[-1])} {size}",
                forms[at - 1],
                forms[at + 1],
                forms[at - 2],
                forms[at + 2],
                before,
                after,
                f"{before[:1]} {own}",
                f"{own} {after[:1]}",
                f"{before[:1]} {own[:1]} {after[:1]}",
                f"{classes[at - 2][:1]} {before[:1]}",
                f"{after[:1]} {classes[at + 2][:1]}",
                f"{form} {before[:1]}",
                f"{form} {after[:1]}",
                f"{forms[at - 1]} {own[:1]}",
                f"{own[:1]} {forms[at + 1]}",
                f"{form} {recent}",
                f"{own[:1]} {recent}",
            ]
        )
        clause = [] if word in pauses else [*clause[-3:], own[:1]]
    return rows
