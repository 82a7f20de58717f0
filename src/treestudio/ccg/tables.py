"""A lexicon as tables, for the command line and the window alike."""

from collections.abc import Iterable, Sequence
from typing import IO, Any, NamedTuple

from treestudio.ccg.lexicon import Lexicon, Tally
from treestudio.i18n import tr_later
from treestudio.storage import write_csv

STATISTICS = {
    "sentences": tr_later("sentences"),
    "valid": tr_later("wholly valid derivations"),
    "coverage": tr_later("coverage (%)"),
    "tokens": tr_later("words in the corpus"),
    "word_types": tr_later("different words"),
    "entries": tr_later("lexical entries"),
    "categories": tr_later("lexical categories"),
    "frequent_categories": tr_later("categories seen over 10 times"),
    "categories_seen_once": tr_later("categories seen once"),
    "rules": tr_later("rule instances"),
    "frequent_rules": tr_later("rule instances seen over 10 times"),
    "special_binary_steps": tr_later("binary steps beyond the standard rules (%)"),
}

# The names of the columns in files and in JSON.
COLUMNS = {
    "words": ("word", "tag", "category", "count", "log_probability"),
    "categories": ("category", "count", "words"),
    "rules": ("rule", "combinator", "count"),
    "growth": ("sentences", "words", "categories", "rules"),
}


class Row(NamedTuple):
    cells: tuple[Any, ...]
    tally: Tally | None = None


def table(lexicon: Lexicon, name: str) -> list[Row]:
    if name == "words":
        return [
            Row((e.word, e.tags, e.category, e.tally.count, e.log_probability), e.tally)
            for e in lexicon.entries()
        ]
    if name == "categories":
        words = dict.fromkeys(lexicon.categories, 0)
        for _, category in lexicon.pairs:
            words[category] += 1
        return [
            Row((category, tally.count, words[category]), tally)
            for category, tally in lexicon.category_counts()
        ]
    if name == "rules":
        return [Row((*rule, tally.count), tally) for rule, tally in lexicon.rule_counts()]
    return [Row(tuple(point)) for point in lexicon.growth()]


def write_tsv(stream: IO[str], columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    write_csv(stream, [columns, *rows], delimiter="\t")
