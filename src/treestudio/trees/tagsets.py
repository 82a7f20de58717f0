"""The labels that each source treebank uses, from resources/tagsets.toml."""

import re
import tomllib
from functools import cache
from typing import NamedTuple

from treestudio.paths import RESOURCES

_CLASS = re.compile("[a-z]+")


class TagSet(NamedTuple):
    """For TCT, `function_tags` are the relations, and `tags` the word classes."""

    phrases: tuple[str, ...]
    tags: tuple[str, ...]
    function_tags: tuple[str, ...]
    empty_categories: tuple[str, ...]
    traces: tuple[str, ...]
    punctuation: tuple[str, ...]
    heads: dict[str, frozenset[str]]
    subclasses: bool
    numbered_heads: bool
    sentence: str  # the label of a whole sentence, where the notation needs one

    def word_class(self, tag: str) -> str:
        """The tag without its subclass: `v` for `vN`."""
        found = _CLASS.match(tag) if self.subclasses else None
        return found[0] if found else tag

    def is_punctuation(self, tag: str) -> bool:
        """Also true of punctuation that is its own tag, as in `，/，`."""
        return self.word_class(tag) in self.punctuation or not any(map(str.isalnum, tag))


@cache
def tag_set(kind: str) -> TagSet:
    """That of "ctb" or "tct"."""
    table = tomllib.loads((RESOURCES / "tagsets.toml").read_text(encoding="utf-8"))[kind]

    def labels(key: str) -> tuple[str, ...]:
        return tuple(table.get(key, "").split())

    heads = {phrase: frozenset(text.split()) for phrase, text in table.get("heads", {}).items()}
    anywhere = heads.pop("any", frozenset())
    return TagSet(
        labels("phrases"),
        labels("tags"),
        labels("function_tags"),
        labels("empty_categories"),
        labels("traces"),
        labels("punctuation"),
        {phrase: own | anywhere for phrase, own in heads.items()},
        table.get("subclasses", False),
        table.get("numbered_heads", False),
        table.get("sentence", ""),
    )
