"""Words in running text: jieba's cut, brought closer to the treebank's own.

jieba's proposal and the treebank's vocabulary are both evidence for a labeller, which marks where
words begin and end. The user's words overrule it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, pairwise

import numpy as np
import regex

from treestudio.parsing import dictionary
from treestudio.parsing.dictionary import character_kind, folded
from treestudio.parsing.facts import facts
from treestudio.parsing.labelling import NEVER, Labeller, Lesson, keys_of
from treestudio.parsing.progress import Tick, stage

PLACES = ("S", "B", "E", "M")  # a word by itself, the beginning, the end, the middle
_BEGINS, _ENDS = np.array([True, True, False, False]), np.array([True, False, True, False])
_LONGEST_ENTRY = 6
_FOLDS = 8
TRUST = 1500  # in jieba's cut: it falls as the treebank's vocabulary outgrows this


@dataclass
class Segmenter:
    labeller: Labeller
    vocabulary: set[str]

    def segment(self, text: str, user_words: Collection[str] = ()) -> list[str]:
        """Every character is kept but white space, which always ends a word."""
        stretches = text.split()
        text = "".join(stretches)
        if not text:
            return []
        breaks = {0, *accumulate(map(len, stretches))}
        edges = _atom_edges(stretches)
        joined: set[int] = set()
        for start, end in _occurrences(text, edges, breaks, user_words):
            breaks |= {start, end}
            joined.update(range(start + 1, end))
        for start, end in pairwise(edges):
            if end - start == 1 and text[start] in _marks():
                breaks |= {start, end} - joined
        atoms = [text[start:end] for start, end in pairwise(edges)]
        must, cannot = (np.array([edge in group for edge in edges])[:, None] for group in (breaks, joined))
        allowed = ~(must[:-1] & ~_BEGINS | must[1:] & ~_ENDS | cannot[:-1] & _BEGINS | cannot[1:] & _ENDS)
        proposed = np.isin(edges, [0, *accumulate(len(word) for word, _ in dictionary.cut(text))])[:, None]
        agreement = (proposed[:-1] == _BEGINS).astype(float) + (proposed[1:] == _ENDS)
        leaning = np.where(allowed, agreement * min(1, TRUST / len(self.vocabulary)), NEVER)
        keys = keys_of(_features(atoms, self.vocabulary))
        places = self.labeller.best(keys, leaning, _ENDS[:, None] == _BEGINS)
        starts = [edge for edge, place in zip(edges, places, strict=False) if place in PLACES[:2]]
        return [text[start:end] for start, end in pairwise([*starts, len(text)])]

    def trained(self, sentences: Sequence[Sequence[str]], tick: Tick) -> Segmenter:
        lessons: list[Lesson] = []
        size = len(sentences) // _FOLDS + 1
        folds = [sentences[start : start + size] for start in range(0, len(sentences), size)]
        entries = [{folded(word) for words in fold for word in words} for fold in folds]
        spread = Counter(word for fold in entries for word in fold)
        vocabulary = self.vocabulary | set(spread)
        for fold, own in zip(folds, entries, strict=True):
            # New text has words that the treebank lacks, so each part is seen without those only it has.
            known = vocabulary - {word for word in own if spread[word] == 1}
            for words in fold:
                tick(0.4 * len(lessons) / len(sentences))
                text, breaks = "".join(words), {0, *accumulate(map(len, words))}
                spans = list(pairwise(_atom_edges([text])))
                places = [PLACES[2 * (start not in breaks) + (end not in breaks)] for start, end in spans]
                lessons.append((keys_of(_features([text[a:b] for a, b in spans], known)), places))
        return Segmenter(self.labeller.trained(lessons, stage(tick, 0.4, 1)), vocabulary)


@cache
def _marks() -> frozenset[str]:
    known = facts()
    return known.sentence_ends.union(*known.pauses, known.closing, known.closing.values())


@cache
def _atom() -> regex.Pattern[str]:
    """What is never split: an address, a number, a run of letters, ……, or one character as it is seen."""
    return regex.compile(
        r"(?:https?://|www\.)[!#-&*-;=?-Z_a-z~]*[\w/](?<=[ -~])|(?a:[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+)"
        r"|\d+(?:(?:[.．:]|,(?=\d{3}(?!\d)))\d+)*[%％‰]?|(?:[\p{Lu}\p{Ll}]\p{M}*)+"
        rf"|([{regex.escape(''.join(sorted(facts().repeated)))}])\1+|\X"
    )


def _atom_edges(stretches: Iterable[str]) -> list[int]:
    return [0, *accumulate(len(found[0]) for stretch in stretches for found in _atom().finditer(stretch))]


def _occurrences(
    text: str, edges: list[int], breaks: set[int], words: Collection[str]
) -> list[tuple[int, int]]:
    """Of the user's words, from the left and the longest first."""
    found, free, ends = [], 0, set(edges)
    lengths = sorted({len(word) for word in words if word}, reverse=True)
    for start in edges if lengths else ():
        for end in (start + length for length in lengths if start >= free):
            if end in ends and text[start:end] in words and breaks.isdisjoint(range(start + 1, end)):
                found.append((start, free := end))
    return found


def _places(parts: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """For each character of a cut: its place in its word with that word's length, and the word's note."""
    return [
        (f"{min(at, 2)}{min(len(word) - at, 3)}", note) for word, note in parts for at in range(len(word))
    ]


def _features(atoms: Sequence[str], vocabulary: Collection[str]) -> list[list[str]]:
    text, count = "".join(atoms), len(atoms)
    cut = dictionary.cut(text)
    guessed, words = _places(cut), _places((word, word) for word, _ in cut)
    listed = _places((word, str(folded(word) in vocabulary)) for word in dictionary.known_words(text))
    own = [folded(atom) for atom in atoms]
    begun, ended, within = [0] * (count + 1), [0] * (count + 1), [0] * (count + 1)
    for start in range(count):
        for end in range(start + 2, min(count, start + _LONGEST_ENTRY) + 1):
            if "".join(own[start:end]) in vocabulary:
                begun[start], ended[end] = end - start, max(ended[end], end - start)
                within[start + 1 : end] = [max(end - start, longest) for longest in within[start + 1 : end]]
    kinds = ["", *(character_kind(atom[0]) for atom in atoms), ""]
    forms = [
        "",
        "",
        *(form if character_kind(form[0]) not in "9A" else character_kind(form[0]) for form in own),
    ]
    forms += ["", ""]
    offsets = [0, *accumulate(map(len, atoms))]
    classes = ["", *(guessed[offset][1] for offset in offsets[:-1]), ""]
    rows = []
    for at, offset in enumerate(offsets[:-1]):
        far_left, left, form, right, far_right = forms[at : at + 5]
        (place, kind), word, (strict, known) = guessed[offset], words[offset][1], listed[offset]
        rows.append(
            [
                left,
                form,
                right,
                f"{far_left} {left}",
                f"{left} {form}",
                f"{form} {right}",
                f"{right} {far_right}",
                " ".join(kinds[at : at + 3]),
                f"{kinds[at]} {form}",
                f"{kinds[at + 1]} {right}",
                f"{left == form} {form == right} {far_left == form} {left == right} {form == far_right}",
                place,
                f"{place} {kind}",
                f"{place} {form}",
                f"{place} {right}",
                f"{place} {left}",
                f"{place} {word}",
                f"{place} {strict} {known}",
                f"{strict} {known} {kind}",
                f"{place} {classes[at]} {kind}",
                f"{place} {kind} {classes[at + 2]}",
                f"{place} {dictionary.word_class(left + form) if left else ''}",
                f"{place} {dictionary.word_class(form + right) if right else ''}",
                f"{begun[at]} {ended[at]} {within[at]}",
                f"{begun[at + 1]} {ended[at + 1]} {within[at + 1]}",
                f"{place} {begun[at] > 0} {ended[at + 1] > 0} {own[at] in vocabulary}",
            ]
        )
    return rows
