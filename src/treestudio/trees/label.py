"""A label taken apart: `NP-PN-SBJ-1` is a category, two function tags and an index."""

import re
from functools import lru_cache
from typing import NamedTuple

_PART = re.compile(r"([-=])([^-=]+)")


class Label(NamedTuple):
    category: str
    tags: tuple[str, ...] = ()
    indices: tuple[int, ...] = ()  # CTB: the co-index. TCT: the positions of the heads.
    gap_index: int | None = None  # NP=2

    def __str__(self) -> str:
        text = "-".join((self.category, *self.tags, *map(str, self.indices)))
        return text if self.gap_index is None else f"{text}={self.gap_index}"


@lru_cache(maxsize=16384)
def parse_label(text: str) -> Label:
    first = _PART.search(text)
    if first is None or text[0] in "-=":  # -NONE-
        return Label(text)
    tags, indices, gap_index = [], [], None
    for separator, part in _PART.findall(text):
        if not (part.isdecimal() and len(part) < 10):
            tags.append(part)
        elif separator == "=":
            gap_index = int(part)
        else:
            indices.append(int(part))
    return Label(text[: first.start()], tuple(tags), tuple(indices), gap_index)
