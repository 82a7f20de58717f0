"""Features from a quasi-clause's outline: how well each choice lets the words fall into phrases."""

from bisect import bisect_left
from itertools import combinations

from treestudio.analysis.topics.outline import SIGHT, Outline, present, reduced

_VERB_CLASSES = ("framing_verb", "judging_verb", "motion_verb", "complement_verb", "compounding_verb")


def _paired(name: str, facts: list[object]) -> list[str]:
    """Each fact alone, and with each other one."""
    named = [f"{name}{number} {fact}" for number, fact in enumerate(facts)]
    return named + [one + other for one, other in combinations(named, 2)]


def _verb(outline: Outline, at: int) -> str:
    word = outline.words[at]
    finer = (name for name in _VERB_CLASSES if name in word.classes and word.kind == word.tag)
    return next(finer, word.kind)


def _adverb(outline: Outline, at: int) -> str:
    """The most telling kind of adverb just before a predicate."""
    start = at
    while start > max(0, at - 4) and outline.letters[start - 1] == "a":
        start -= 1
    kinds = [word.kind for word in outline.words[start:at]]
    return "linking_adverb" if "linking_adverb" in kinds else "".join(kinds[:1])


def _opening(outline: Outline) -> str:
    at = outline.first
    while at < outline.last and outline.letters[at] in "ca(":
        at += 1
    return outline.letters[at : at + 1]


def no_core(outline: Outline) -> list[str]:
    free, words, last = outline.free, outline.words, outline.last
    shape = outline.shape(outline.first, last)
    facts: list[object] = [
        min(len(free), 2),
        _opening(outline),
        outline.letters[last - 1 : last],
        words[last].text if last < len(words) else "",
        bool(free) and "d" in outline.letters[free[-1] :],
        any(_adverb(outline, at) == "linking_adverb" for at in outline.bonds),
        "v" in shape,
    ]
    start = outline.first + (outline.letters[outline.first : last - 1][:1] in ("c", "a"))
    opener = words[start].text if start < last else ""
    return [
        *_paired("N", facts),
        f"N shape {shape[:5]}",
        f"N opener {opener}",
        *(f"N bond {x}" for x in dict.fromkeys(outline.bonds.values())),
    ]


def core(outline: Outline, at: int) -> list[str]:
    free, letters = outline.free, outline.letters
    place = bisect_left(free, at)
    later = free[place + (not outline.bonds[at]) :][:4]
    before, after = outline.shape(max(outline.first, at - SIGHT), at), outline.shape(at + 1, outline.last)
    rest = outline.spelt(at + 1, outline.last)
    next_verb = len(outline.words[at + 1].text) if rest[:1] == "v" else 0
    modified = letters[max(0, at - SIGHT) : at].rstrip("nq").endswith(("d", "g"))
    facts: list[object] = [
        outline.bonds[at],
        _verb(outline, at),
        _adverb(outline, at),
        _verb(outline, free[0]) if place else "",
        _verb(outline, later[0]) if later else "",
        any(_adverb(outline, x) == "linking_adverb" for x in later),
        present(before, "vps") + "n" * ("n" in before),
        after[:1],
        "v" in rest.rpartition("d")[2] if "d" in rest else "",
    ]
    return [
        *_paired("C", facts),
        f"C needed {outline.needed(at)}",
        f"C governed {outline.governed(at)}",
        f"C run {letters[at - 1 : at] == 'v'} {len(outline.words[at].text)} {next_verb}",
        f"C in phrase {modified} {rest[:1]} {bool(later)} {bool(place)}",
        f"C earlier {_verb(outline, free[place - 1]) if place else ''} {letters[at - 1 : at]}",
        f"C before {before[-5:]}",
        f"C after {after[:4]}",
        f"C around {before[-2:]} {after[:2]}",
        f"C end {after[-2:]} {bool(place)} {letters[outline.last - 1]}",
        f"C gap {outline.shape(at + 1, later[0])[:3] if later else '-'} {bool(place)}",
        f"C from {outline.shape(free[place - 1] + 1, at)[:3] if place else '-'} {facts[2]}",
    ]


def no_nominal(outline: Outline, limit: int, bare: bool) -> list[str]:
    shape, letters = outline.shape(outline.first, limit), outline.masked[:limit]
    opening = next((at for at in outline.prepositions if at < limit), limit)
    return [
        f"O phrase {outline.attributive(opening, limit)}",
        f"O unattached {letters.rstrip('a()')[-1:]} {present(letters, 'pd')} {bare}",
        f"O {shape[:5]} {bare}",
        f"O has {present(shape, 'nv')} {shape.lstrip('as')[:1]} {bare}",
        f"O end {shape.rstrip('ap')[-2:]}",
    ]


def left_edge(outline: Outline, at: int) -> list[str]:
    shape, letters = outline.shape(outline.first, at), outline.masked
    closer = next((x for x in letters[at : at + SIGHT] if x in "dgv"), "")
    word = outline.words[at]
    return [
        f"L {shape[-4:]}",
        f"L loose {present(shape, 'nvpd')}",
        f"L cut {letters[at - 1 : at]} {letters[at]} {closer}",
        f"L cut {shape[-1:]} {word.kind} {closer}",
        f"L word {word.text} {closer}",
        f"L after {outline.words[at - 1].kind if at else ''} {present(letters[:at], 'v')} {letters[at]}",
        f"L period {outline.has(at - 1, 'period_noun')} {outline.has(at, 'period_noun')}",
    ]


def right_edge(outline: Outline, at: int, limit: int, bare: bool) -> list[str]:
    shape, skipped = outline.shape(at, limit), outline.masked[at:limit]
    return [
        f"R {shape[:4]} {bare}",
        f"R loose {present(shape, 'nvd')} {bare}",
        f"R cut {skipped[:1]} {present(skipped, 'dg')} {present(skipped, 'v')} {bare}",
        f"R next {reduced(skipped[:1])} {skipped.lstrip('q')[:2]} {skipped[:1] == 'q'}",
        f"R phrase {outline.attributive(at, limit)}",
        f"R last {outline.words[at - 1].text} {bool(skipped)} {bare}",
        f"R period {outline.has(at - 1, 'period_noun')} {outline.has(at, 'period_noun')}",
    ]


def stretch(outline: Outline, start: int, end: int, bare: bool) -> list[str]:
    letters, shape = outline.masked[start:end], outline.shape(start, end)
    closed = max(letters.rfind("d"), letters.rfind("g"))
    head, tail = letters[: closed + 1], letters[closed + 1 :]
    orphan = "d" in letters and "v" not in letters.partition("d")[0]
    return [
        f"S {shape[:5]}",
        f"S {shape[:3]} {bare}",
        f"S opens {letters[0]} {present(head, 'dg')} {'v' in tail}",
        *(
            f"S phrase {outline.attributive(at, end)} {at == start}"
            for at in outline.prepositions
            if start <= at < end
        ),
        f"S list {start < outline.list_mark}",
        f"S adverb {'na' in letters or 'ra' in letters} {'d' in letters} {bare}",
        f"S orphan {orphan}",
        f"S clause {'v' in letters.rpartition('d')[2]} {bare}",
        *(f"S open {letter}" for letter in present(tail, "vplascty,")),
    ]


def division(outline: Outline, start: int, gap: tuple[int, int], end: int, core: int | None) -> list[str]:
    one, between, other = outline.shape(start, gap[0]), outline.shape(*gap), outline.shape(gap[1], end)
    verb = "" if core is None else "adjective" if outline.has(core, "adjective") else "verb"
    attribute = outline.has(end - 1, "attribute_noun")
    return [
        f"D {one[-2:]} {between[:2]} {other[:2]}",
        f"D attribute {attribute} {min(end - gap[1], 3)} {verb}",
        f"D attribute {attribute} {end - gap[1] == 1} {outline.words[gap[0] - 1].tag} {verb}",
        f"D attribute {attribute and end - gap[1] == 1 and verb == 'adjective'}",
        f"D adverb {'a' in between or 's' in between} {core is None}",
        f"D letters {outline.letters[gap[0] - 1]} {outline.letters[gap[1]]} {bool(between)} {verb}",
    ]
