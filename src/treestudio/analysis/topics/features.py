"""What the word-feature models look at. `words` is one quasi-clause; classes come from the scheme."""

from bisect import bisect_left
from functools import cached_property, lru_cache
from itertools import groupby

from treestudio.analysis.text import Span
from treestudio.analysis.topics import evidence
from treestudio.analysis.topics.marks import trimmed
from treestudio.analysis.topics.outline import SIGHT, Outline
from treestudio.analysis.topics.scheme import Word, Words

_NOTHING = Word("", "", "", frozenset())

# The words that give a quasi-clause its frame, each with a letter to spell the frame.
_FRAME = {
    "predicate": "v",
    "de": "d",
    "subordinator": "s",
    "preposition": "p",
    "localizer": "l",
    "manner_marker": "m",
    "opening": "(",
    "closing": ")",
    "time": "t",
    "joiner": "&",
    "adverbial": "a",
    "aspect": "x",
    "punctuation": ",",
}


@lru_cache(maxsize=4096)
def _letter(classes: frozenset[str]) -> str:
    return next((letter for name, letter in _FRAME.items() if name in classes), "n")


@lru_cache(maxsize=20_000)
def _collapsed(letters: str, keep: str) -> str:
    return "".join([letter for letter, _ in groupby(x for x in letters if not keep or x in keep)])


class Features:
    def __init__(self, words: Words) -> None:
        self.words, self.outline = words, Outline(words)
        self.first, self.last = trimmed(words, 0, len(words))
        self.letters = "".join([_letter(word.classes) for word in words])

    def _at(self, position: int) -> Word:
        return self.words[position] if 0 <= position < len(self.words) else _NOTHING

    def _frame(self, start: int, end: int, keep: str = "") -> str:
        """The letters from start to end, or just those in `keep`, with repeats written once."""
        seen = self.letters[start:end]
        if len(seen) > 2 * SIGHT:
            seen = seen[:SIGHT] + seen[-SIGHT:]
        return _collapsed(seen, keep)

    def _loose(self, start: int, end: int) -> str:
        """The nouns and predicates of a span that no preposition, localizer or 地 accounts for."""
        letters = self.letters[start:end]
        closed = max(letters.rfind("l"), letters.rfind("m"), letters.rfind("t"))
        rest = letters[closed + 1 :].partition("p")[0]
        return "".join(letter for letter in "nvd" if letter in rest)

    @cached_property
    def _relatives(self) -> list[int]:
        """Each 的 that can close a relative clause."""
        return [
            at
            for at, word in enumerate(self.words[: self.last - 1])
            if word.classes & {"de", "genitive"} == {"de"}
        ]

    def no_core(self) -> list[str]:
        first, last, mark = self._at(self.first), self._at(self.last - 1), self._at(self.last)
        frame = self._frame(self.first, self.last, "vdpl")
        return [
            *evidence.no_core(self.outline),
            "none",
            f"none first {first.kind}",
            f"none first word {first.text}",
            f"none last {last.kind}",
            f"none last word {last.text}",
            f"none last {last.kind} {mark.text}",
            f"none ends {first.kind} {last.kind}",
            f"none mark {mark.text}",
            f"none frame {frame[:6]}",
            f"none frame start {frame[:2]}",
            f"none frame end {frame[-2:]}",
            f"none free {min(len(self._free), 2)} {frame[:1]} {bool(self._relatives)}",
        ]

    def core(self, at: int) -> list[str]:
        far_left, left, verb, right, far_right = map(self._at, range(at - 2, at + 3))
        letters, kind = self.letters, verb.kind
        start, end = max(0, at - SIGHT), min(self.last, at + SIGHT)
        before, after = self._frame(start, at, "vdpl()m"), self._frame(at + 1, end, "vdpl()m")
        near_before, near_after = self._frame(start, at), self._frame(at + 1, end)
        earlier, later = letters.rfind("v", 0, at), letters.find("v", at + 1)
        previous, following = self._at(earlier), self._at(later)
        preposition = letters.rfind("p", 0, at)
        governor = self._at(preposition).text if "v" not in letters[preposition + 1 : at] else "v"
        free = self._free[: bisect_left(self._free, at)]
        rival, enclosed = self._at(free[0] if free else -1), self._enclosed(at)
        adverbs = at - len(letters[:at].rstrip("a"))
        de = letters.find("d", at)
        to_de = self._frame(at + 1, min(de, end)) if de >= 0 else "none"
        features = [
            *evidence.core(self.outline, at),
            f"tag {verb.tag}",
            f"kind {kind}",
            f"word {verb.text}",
            f"length {verb.tag} {min(len(verb.text), 4)}",
            f"last character {verb.text[-1:]}",
            f"first character {verb.text[:1]}",
            f"left {left.kind}",
            f"left {left.kind} {kind}",
            f"left word {left.text}",
            f"left two {far_left.kind} {left.kind}",
            f"right {right.kind}",
            f"right {right.kind} {kind}",
            f"right word {right.text}",
            f"right two {right.kind} {far_right.kind}",
            f"around {left.tag} {verb.tag} {right.tag}",
            f"earlier {min(letters.count('v', 0, at), 3)} {min(letters.count('v', at + 1), 2)}",
            f"previous {previous.kind} {self._frame(earlier + 1, at)[:3] if earlier >= 0 else ''}",
            f"previous word {previous.text}",
            f"following {following.kind} {self._frame(at + 1, later)[:3] if later >= 0 else ''}",
            f"following word {following.text}",
            f"free {min(len(free), 2)} {enclosed}",
            f"free {bool(free)} {enclosed} {kind}",
            f"rival {rival.kind} {kind}",
            f"rival word {rival.text}",
            f"rival {bool(free)} left word {left.text if adverbs else ''}",
            f"enclosed {enclosed} {left.kind}",
            f"governor {governor} {min(adverbs, 1)}",
            f"to de {to_de[:3]} {verb.tag}",
            f"de {self._at(de).tag} {'v' in to_de} {de >= 0 and 'v' in letters[de:]} {bool(free)}",
            f"frame {before[-2:]} {after[:2]}",
            f"whole frame {before[-4:]} {after[:4]}",
        ]
        closed = bisect_left(self._relatives, at)
        closer = self._relatives[closed] if closed < len(self._relatives) else -1
        opener = self._relatives[closed - 1] if closed else -1
        beyond = letters.find("v", closer) if closer >= 0 else -1
        opening = self._at(self.first).text if letters[self.first] in "ps" else ""
        later_adverb = self._at(later - 1).text if later > at + 1 and letters[later - 1] == "a" else ""
        features += [
            f"relative {closer >= 0} {beyond >= 0} {'v' in letters[at + 1 : max(closer, 0)]} {bool(free)}",
            f"relative {closer >= 0} {self._at(beyond).kind} {letters[beyond - 1] if beyond > 0 else ''}",
            f"relative {closer >= 0} {self._frame(start, at)[-2:]}",
            f"past relative {opener >= 0} {self._frame(max(start, opener + 1), at)[:4]}",
            f"opened by {letters[self.first]} {self._at(self.last).text} {bool(free)} {bool(adverbs)}",
            f"opened by word {opening}",
            f"following adverb {later_adverb}",
            f"loose {self._loose(start, at)} {min(adverbs, 1)}",
        ]
        features += [f"adverb {word.text} {bool(free)}" for word in self.words[at - adverbs : at]]
        features += [
            f"later kind {x}"
            for x in dict.fromkeys(w.kind for w in self.words[at + 1 : end] if "predicate" in w.classes)
        ]
        for size in (1, 2, 3):
            features += [f"before {size} {before[-size:]}", f"after {size} {after[:size]}"]
            features += [f"near before {size} {near_before[-size - 1 :]}"]
            features += [f"near after {size} {near_after[: size + 1]}"]
        return features

    @cached_property
    def _free(self) -> list[int]:
        return [at for at, letter in enumerate(self.letters) if letter == "v" and not self._enclosed(at)]

    def _enclosed(self, at: int) -> str:
        """What seems to shut a predicate in: 的 or 地 after it, a localizer, or quotation marks."""
        letters = self.letters
        if letters.count("(", 0, at) > letters.count(")", 0, at) and ")" in letters[at : self.last]:
            return "quoted"
        rest = letters[at + 1 : self.last]
        if rest.lstrip("xv&")[:1] in ("d", "m") and len(rest) > 1:
            return "modifier"
        closer = next((letter for letter in rest if letter in "vdl"), "")
        if closer == "d" and "v" in rest:
            return "relative"
        if closer == "l" and ("p" in letters[:at] or "v" in rest):
            return "localized"
        return ""

    def no_nominal(self, core: int | None, by_rule: bool) -> list[str]:
        limit = self.last if core is None else core
        frame, verb = self._frame(self.first, limit), self._at(-1 if core is None else core)
        return [
            *evidence.no_nominal(self.outline, limit, core is None),
            f"none {core is None}",
            f"none rule {by_rule}",
            f"none frame {frame[:6]} {core is None}",
            f"none start {frame[:2]}",
            f"none end {frame[-2:]} {core is None}",
            f"none first {self._at(self.first).text}",
            f"none last {self._at(limit - 1).text}",
            f"none core {verb.text}",
            f"none tags {self._at(self.first).kind} {self._at(limit - 1).kind}",
        ]

    def left_edge(self, at: int) -> list[str]:
        far_left, left, first, second = map(self._at, range(at - 2, at + 2))
        skipped = self._frame(self.first, at)
        return [
            *evidence.left_edge(self.outline, at),
            f"< {first.kind}",
            f"< word {first.text}",
            f"< after {left.kind}",
            f"< after word {left.text}",
            f"< pair {left.kind} {first.kind}",
            f"< two {first.kind} {second.kind}",
            f"< after two {far_left.kind} {left.kind}",
            f"< letters {skipped[-1:]} {self._frame(at, self.last)[:3]}",
            f"< skipped {skipped[-5:]}",
            f"< skipped end {skipped[-2:]}",
            *(f"< skipped has {letter}" for letter in dict.fromkeys(skipped)),
        ]

    def right_edge(self, at: int, core: int | None) -> list[str]:
        far_left, last, right, far_right = map(self._at, range(at - 2, at + 2))
        skipped, bare = self._frame(at, self.last if core is None else core), core is None
        return [
            *evidence.right_edge(self.outline, at, self.last if core is None else core, bare),
            f"> {last.kind} {bare}",
            f"> word {last.text}",
            f"> character {last.text[-1:]}",
            f"> before {right.kind}",
            f"> before word {right.text}",
            f"> pair {last.kind} {right.kind}",
            f"> two {far_left.kind} {last.kind}",
            f"> before two {right.kind} {far_right.kind}",
            f"> skipped {skipped[:5]} {bare}",
            f"> de {'d' in skipped} {skipped.lstrip('at,()')[:1]} {bare}",
            f"> skipped start {skipped[:2]}",
            f"> skipped first {skipped.lstrip('at,()')[:1]}",
            f"> skipped frame {self._frame(at, self.last if bare else core or 0, 'vdpl')[:3]}",
        ]

    def stretch(self, start: int, end: int, bare: bool, by_rule: Span | None) -> list[str]:
        frame = self._frame(start, end, "vdplm")
        return [
            f"rule {by_rule and (start == by_rule[0], end == by_rule[1])}",
            *evidence.stretch(self.outline, start, end, bare),
            f"shape {self._frame(start, end)[:6]}",
            f"frame {frame[:4]}",
            f"frame end {frame[-2:]}",
            f"frame {frame[-1:]} after {self._frame(self.first, start, 'vdpl')[-1:]}",
            f"ends {self.words[start].kind} {self.words[end - 1].kind}",
            f"size {min(end - start, 4)} {self.words[end - 1].kind}",
            f"quotes {self.letters.count('(', start, end) - self.letters.count(')', start, end)}",
        ]

    def whole(self, start: int, end: int, core: int | None, by_rule: bool) -> list[str]:
        return [f"whole {core is None}", f"whole rule {by_rule}", f"whole {self._frame(start, end)[:6]}"]

    def division(self, start: int, gap: Span, end: int, core: int | None, by_rule: bool) -> list[str]:
        """Two nominals between start and end, with the words of `gap` between them."""
        last, first, final = self.words[gap[0] - 1], self.words[gap[1]], self.words[end - 1]
        between, bare = self._frame(*gap), core is None
        one, other = self._frame(start, gap[0]), self._frame(gap[1], end)
        return [
            *evidence.division(self.outline, start, gap, end, core),
            f"gap {between[:4]}",
            f"gap start {between[:1]} {other[:2]}",
            f"rule {by_rule}",
            f"pair {last.kind} {between[:2]} {first.kind}",
            f"pair {last.kind} {first.kind} {bare}",
            f"last {last.kind}",
            f"first {first.kind} {bare}",
            f"last word {last.text}",
            f"first word {first.text}",
            f"second {first.kind} {final.kind} {bare}",
            f"second size {min(end - gap[1], 3)} {first.kind} {bare}",
            f"final word {final.text} {end - gap[1] == 1}",
            f"one {one[-3:]}",
            f"other {other[:4]}",
            f"core {self._at(-1 if core is None else core).kind}",
        ]
