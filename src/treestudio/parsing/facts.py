"""The facts of the language that `parser.toml` gives the parser."""

import tomllib
from functools import cache
from typing import NamedTuple

from treestudio.paths import RESOURCES

FACTS_FILE = RESOURCES / "parser.toml"


class Facts(NamedTuple):
    sentence_ends: frozenset[str]
    pauses: tuple[frozenset[str], ...]
    closing: dict[str, str]  # by opening mark
    title_ends: frozenset[str]
    repeated: frozenset[str]
    clause_classes: frozenset[str]
    tags_by_class: dict[str, list[str]]
    tags_by_word: dict[str, list[str]]
    question_words: frozenset[str]
    question_marks: frozenset[str]
    heads: dict[str, dict[str, list[str]]]  # by kind of treebank, then by phrase


def _inverted(table: dict[str, str]) -> dict[str, list[str]]:
    tags: dict[str, list[str]] = {}
    for tag, items in table.items():
        for item in items.split():
            tags.setdefault(item, []).append(tag)
    return tags


@cache
def facts() -> Facts:
    data = tomllib.loads(FACTS_FILE.read_text("utf-8"))
    punctuation = data["punctuation"]
    return Facts(
        frozenset(punctuation["sentence_ends"]),
        tuple(map(frozenset, punctuation["pauses"])),
        {pair[0]: pair[1] for pair in punctuation["pairs"]},
        frozenset(punctuation["title_ends"]),
        frozenset(punctuation["repeated"]),
        frozenset(data["tagger"]["clause_classes"]),
        _inverted(data["tagger"]["classes"]),
        _inverted(data["tagger"]["words"]),
        frozenset(data["questions"]["words"]),
        frozenset(data["questions"]["marks"]),
        data["heads"],
    )
