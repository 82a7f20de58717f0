"""The core predicate by the paper's formula (1): SCORE = HF(V) × HF(L2, L1, V) × HF(V, R1, R2)."""

from collections import Counter

from treestudio.analysis.topics.marks import Candidate, trimmed
from treestudio.analysis.topics.scheme import Scheme, Words, fit

_Context = tuple[str, ...]


def predicates(words: Words) -> list[int]:
    return [position for position, word in enumerate(words) if "predicate" in word.classes]


class HeadFrequencies:
    """How often a predicate is the core, by its tag and its neighbours'. `words` is one quasi-clause."""

    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self._seen: Counter[_Context] = Counter()
        self._core: Counter[_Context] = Counter()

    def learn(self, words: Words, core: int | None) -> None:
        for position in predicates(words):
            contexts = _contexts(words, position)
            self._seen.update(contexts)
            self._core.update(contexts if position == core else ())

    def candidates(self, words: Words) -> list[Candidate]:
        def frequency(context: _Context) -> float:
            seen = self._seen[context]
            return self._core[context] / seen if seen else self.scheme.unseen_context

        found = []
        for position in predicates(words):
            tag, left, right = map(frequency, _contexts(words, position))
            found.append(Candidate(position, (tag, left, right)))
        return found

    def core(self, words: Words) -> int | None:
        best = max(self.candidates(words), key=lambda candidate: candidate.score, default=None)
        if best is None or best.score <= self.scheme.threshold or never_has_core(words, self.scheme):
            return None
        return best.position


def never_has_core(words: Words, scheme: Scheme) -> bool:
    """在会见院士时，"""
    start, end = trimmed(words, 0, len(words))
    if end - start < 2 or "full_stop" in words[-1].classes or "delimiter" not in words[-1].classes:
        return False
    return any(fit((words[start], words[end - 1]), pattern) for pattern in scheme.no_core)


def _contexts(words: Words, position: int) -> tuple[_Context, _Context, _Context]:
    far_left, left, tag, right, far_right = (
        words[at].tag if 0 <= at < len(words) else "" for at in range(position - 2, position + 3)
    )
    return (tag,), ("L", far_left, left, tag), ("R", tag, right, far_right)
