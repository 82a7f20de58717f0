"""The nominals before a core predicate, by approach from both sides (the paper's section 3)."""

from collections import Counter
from math import log2

from treestudio.analysis.text import Span
from treestudio.analysis.topics.marks import trimmed
from treestudio.analysis.topics.scheme import Scheme, Words, fit, fits


class Collocations:
    """How strongly each preposition goes with the later, non-adjacent words of its quasi-clause."""

    def __init__(self) -> None:
        self._words: Counter[str] = Counter()
        self._pairs: Counter[tuple[str, str]] = Counter()
        self._size = 0

    def learn(self, words: Words) -> None:
        self._size += len(words)
        self._words.update(word.text for word in words)
        for position, word in enumerate(words):
            if "preposition" in word.classes:
                self._pairs.update((word.text, later.text) for later in words[position + 2 :])

    def strength(self, preposition: str, word: str) -> float:
        """The probability of co-occurrence times the mutual information."""
        together = self._pairs[preposition, word]
        if not together:
            return 0
        return (
            together / self._size * log2(together * self._size / self._words[preposition] / self._words[word])
        )


class Approach:
    """`words` is always one quasi-clause, and `limit` its core's position or, without one, its end."""

    def __init__(self, scheme: Scheme, collocations: Collocations) -> None:
        self.scheme, self.collocations = scheme, collocations

    def nominals(self, words: Words, core: int | None) -> tuple[Span, ...]:
        limit = trimmed(words, 0, len(words))[1] if core is None else core
        left = self.left_edge(words, limit)
        right = self.right_edge(words, left, limit)
        return self._divide(words, *trimmed(words, left, right), core) if left < right else ()

    def left_edge(self, words: Words, limit: int) -> int:
        """Pass over connectives, list marks and the adverbials that stand before the subject."""
        left = 0
        while left < limit:
            classes = words[left].classes
            if classes & {"opener", "punctuation", "subordinator"}:
                if _modifies_predicate(words, left, limit):
                    break
                left += 1
            elif left == 0 and is_list_mark(words[:limit]):
                left = 2
            elif end := self._opening_adverbial(words, left, limit):
                left = end
            else:
                break
        return left

    def _opening_adverbial(self, words: Words, start: int, limit: int) -> int:
        """The end of a time word or a phrase closed by a localizer, unless 的 makes it an attributive."""
        end = start
        if start + 1 < limit and "noun" not in words[start].classes and "time" in words[start + 1].classes:
            end += "nominal" in words[start].classes  # 这天, 三年
        while end < limit and "time" in words[end].classes:
            end += 1
        if end == start:
            for position in range(start + 1, limit):
                if words[position].classes & {"localizer", "time"}:
                    closed = "localizer" in words[position].classes or "preposition" in words[start].classes
                    end = position + 1 if closed else start
                    break
                if words[position].classes & {"preposition", "subordinator"}:
                    break
        attributive = end < limit and "de" in words[end].classes
        followed = end < limit and "preposition" not in words[end].classes
        return (
            0 if end == start or attributive or (followed and _modifies_predicate(words, end, limit)) else end
        )

    def right_edge(self, words: Words, left: int, limit: int) -> int:
        """Steps 1 and 2 of the paper's algorithm: pass leftwards over the core's adverbials."""
        right = pointer = limit
        while pointer > left:
            pointer -= 1
            classes, adjacent = words[pointer].classes, pointer == right - 1
            if adjacent and classes & {"adverbial", "punctuation"}:
                right = pointer
                if "measure" in classes and pointer > left:  # 每年, 三次
                    right = pointer = pointer - 1
            elif adjacent and "manner_marker" in classes:
                right = pointer = self._manner_start(words, left, pointer)
            elif "preposition" in classes:
                if self.phrase_end(words, pointer, limit) < right:
                    break  # the phrase is inside the nominal: 因故障发生的事故
                right = pointer
        while right > left and "nominal" not in words[right - 1].classes:
            right -= 1
            if "localizer" in words[right].classes:  # open on the left: back to a subject, if one is in sight
                nouns = [at + 1 for at in range(left, right - 1) if "resuming_pronoun" in words[at].classes]
                right = nouns[0] if nouns else left
        return right

    def _manner_start(self, words: Words, left: int, marker: int) -> int:
        starts = (marker - len(pattern) for pattern in self.scheme.manner)
        pairs = zip(starts, self.scheme.manner, strict=True)
        return min((x for x, pattern in pairs if x >= left and fit(words[x:marker], pattern)), default=marker)

    def phrase_end(self, words: Words, preposition: int, limit: int) -> int:
        """Where a prepositional phrase ends: at, or just before, its strongest fitting collocate."""
        text, markers = words[preposition].text, self.scheme.edge_markers
        items = markers.get(text, markers["*"])
        strengths = {
            position: self.collocations.strength(text, words[position].text)
            for position in range(preposition + 2, min(limit + 1, len(words)))
            if any(fits(words[position], item) for item in items)
        }
        best = max(strengths, key=lambda position: strengths[position], default=None)
        if best is None or strengths[best] <= 0:
            # Nothing is known of this preposition: its phrase runs to the next predicate.
            return next(
                (at for at in range(preposition + 2, limit) if "predicate" in words[at].classes), limit
            )
        return best + bool(words[best].classes & {"noun", "time", "place", "localizer"})

    def _divide(self, words: Words, start: int, end: int, core: int | None) -> tuple[Span, ...]:
        """Step 3: a major and a minor subject, or a subject and a nominal predicate."""
        spans, patterns = [], self.scheme.boundary + self.scheme.nominal_predicate * (core is None)
        for position in range(start + 1, end):
            if any(fit(words[position - 1 : position + 1], pattern) for pattern in patterns):
                spans.append((start, position))
                start = position
        return (*spans, (start, end)) if start < end else ()


def is_list_mark(words: Words) -> bool:
    """二、创新之处, but not 三、四十岁."""
    if len(words) < 3 or "numeral" in words[2].classes:
        return False
    return "numeral" in words[0].classes and "punctuation" in words[1].classes


def _modifies_predicate(words: Words, position: int, limit: int) -> bool:
    """Whether adverbials from here on belong to an attributive clause, as in 最年轻的军长."""
    if position < limit and "preposition" in words[position].classes:  # 因故障发生的事故
        return any("de" in word.classes and "genitive" not in word.classes for word in words[position:limit])
    if position < limit and words[position].classes & {"subordinator", "punctuation", "joiner"}:
        return False
    while position < limit and words[position].classes & {"adverbial", "predicate"} == {"adverbial"}:
        position += 1
    if position == limit or "predicate" not in words[position].classes:
        return False
    return any("de" in word.classes for word in words[position:limit])
