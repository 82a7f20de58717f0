"""Finding each gold sentence's partner by its text: gold files skip sentences and segment differently."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


class Pairing(NamedTuple):
    """Positions in the two lists. `pairs` are (gold, test), in gold order."""

    pairs: list[tuple[int, int]]
    gold_only: list[int]
    test_only: list[int]


def text_key(text: str) -> str:
    """What two texts must share to be one sentence: all but spaces and the width of ASCII characters."""
    return "".join(text.split()).translate(_HALF_WIDTH)


def pair_by_text(
    gold: Sequence[str], test: Sequence[str], gold_ids: Sequence[str] = (), test_ids: Sequence[str] = ()
) -> Pairing:
    """Each sentence is used once. Repeats pair in order; if one side has fewer, equal ids go first."""
    places: defaultdict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for side, texts in enumerate((gold, test)):
        for position, text in enumerate(texts):
            places[text_key(text)][side].append(position)
    partners: dict[int, int] = {}
    for in_gold, in_test in places.values():
        if len(in_gold) != len(in_test) and gold_ids and test_ids:
            by_id = {test_ids[position]: position for position in reversed(in_test)}
            same = {g: by_id.pop(gold_ids[g]) for g in in_gold if gold_ids[g] in by_id}
            partners |= same
            taken = set(same.values())
            in_gold, in_test = [g for g in in_gold if g not in same], [t for t in in_test if t not in taken]
        partners.update(zip(in_gold, in_test, strict=False))
    taken = set(partners.values())
    return Pairing(
        sorted(partners.items()),
        [position for position in range(len(gold)) if position not in partners],
        [position for position in range(len(test)) if position not in taken],
    )
