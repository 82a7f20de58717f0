"""The lexicon of a CCG treebank and its statistics, as in section 4.1 of Song, Huang and Kit."""

from __future__ import annotations

import math
from array import array
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from treestudio.ccg import combinators
from treestudio.ccg.category import CONJUNCTION, atoms, parse_category
from treestudio.ccg.grammar import Grammar
from treestudio.ccg.model import UNDERIVED, Derivation

FREQUENT = 10


class Summary(NamedTuple):
    """What the lexicon needs of one derivation: plain strings, which pass cheaply between processes."""

    words: list[tuple[str, str, str]]  # word, tag, category
    rules: list[tuple[str, str]]  # `NP S\NP → S`, combinator


def spelled_rule(step: Derivation) -> str:
    return "  ".join([child.category.text for child in step.children]) + " → " + step.category.text


def summarise(derivation: Derivation) -> Summary:
    nodes = derivation.nodes()
    return Summary(
        [(node.word, node.tag, node.category.text) for node in nodes if not node.children],
        [(spelled_rule(node), node.combinator) for node in nodes if node.children],
    )


class Tally:
    """How often something occurs, and the numbers of the sentences that have it."""

    __slots__ = ("count", "sentences")

    def __init__(self) -> None:
        self.count = 0
        self.sentences = array("I")


class Entry(NamedTuple):
    """A row of the paper's Table 4.1. `tags` has the commonest first; the logarithm is natural."""

    word: str
    tags: str
    category: str
    tally: Tally
    log_probability: float


class Growth(NamedTuple):
    sentences: int
    words: int
    categories: int
    rules: int


class Lexicon:
    """Without `every_sentence`, a row keeps only its first sentence, so memory grows with types alone."""

    def __init__(self, every_sentence: bool = True) -> None:
        self.every_sentence = every_sentence
        self.sentences = self.valid = self.words = self.failed = 0
        self.pairs: dict[tuple[str, str], Tally] = {}
        self.categories: dict[str, Tally] = {}
        self.rules: dict[tuple[str, str], Tally] = {}
        self._tags = Counter[tuple[str, str, str]]()
        self._growth = [Growth(0, 0, 0, 0)]

    def add(self, summary: Summary, sentence: int) -> bool:
        """Count one derivation. True if it is the first to have some row."""
        rows = len(self.pairs) + len(self.rules)
        self._tags.update(summary.words)
        self._tally(self.pairs, [(word, category) for word, _, category in summary.words], sentence)
        self._tally(self.categories, [category for _, _, category in summary.words], sentence)
        self._tally(self.rules, summary.rules, sentence)
        self.sentences += 1
        self.words += len(summary.words)
        self.valid += all(symbol != UNDERIVED for _, symbol in summary.rules)
        if self._growth[-1][2:] != (len(self.categories), len(self.rules)):
            self._growth.append(self._size())
        return rows != len(self.pairs) + len(self.rules)

    def _tally(self, tallies: dict[Any, Tally], keys: list[Any], sentence: int) -> None:
        for key in keys:
            tally = tallies.get(key) or tallies.setdefault(key, Tally())
            if not tally.count or (self.every_sentence and tally.sentences[-1] != sentence):
                tally.sentences.append(sentence)
            tally.count += 1

    def _size(self) -> Growth:
        return Growth(self.sentences, self.words, len(self.categories), len(self.rules))

    def growth(self) -> list[Growth]:
        """The points of the paper's Figure 4.1: each sentence that brought a new category or rule."""
        return list(dict.fromkeys([*self._growth, self._size()]))

    def entries(self) -> list[Entry]:
        """The commonest words first, and a word's categories together."""
        totals, tags = Counter[str](), dict[tuple[str, str], list[str]]()
        for (word, tag, category), count in self._tags.most_common():
            totals[word] += count
            tags.setdefault((word, category), []).append(tag)
        entries = [
            Entry(word, "|".join(tags[word, category]), category, tally, math.log(tally.count / totals[word]))
            for (word, category), tally in self.pairs.items()
        ]
        return sorted(entries, key=lambda e: (-totals[e.word], e.word, -e.tally.count, e.category))

    def category_counts(self) -> list[tuple[str, Tally]]:
        return sorted(self.categories.items(), key=lambda item: (-item[1].count, item[0]))

    def rule_counts(self) -> list[tuple[tuple[str, str], Tally]]:
        return sorted(self.rules.items(), key=lambda item: (-item[1].count, item[0]))

    def statistics(self) -> dict[str, int | float]:
        """Shares are in percent. Coverage counts the sentences that gave no derivation at all too."""
        binary = [(symbol, tally.count) for (rule, symbol), tally in self.rules.items() if "  " in rule]
        special = sum(count for symbol, count in binary if symbol in (combinators.TYPE_CHANGE, UNDERIVED))
        categories = [tally.count for tally in self.categories.values()]
        return {
            "sentences": self.sentences + self.failed,
            "valid": self.valid,
            "coverage": round(100 * self.valid / max(self.sentences + self.failed, 1), 2),
            "tokens": self.words,
            "word_types": len({word for word, _ in self.pairs}),
            "entries": len(self.pairs),
            "categories": len(categories),
            "frequent_categories": sum(count > FREQUENT for count in categories),
            "categories_seen_once": categories.count(1),
            "rules": len(self.rules),
            "frequent_rules": sum(tally.count > FREQUENT for tally in self.rules.values()),
            "special_binary_steps": round(100 * special / max(sum(count for _, count in binary), 1), 2),
        }

    def nltk_lines(self, grammar: Grammar) -> Iterator[str]:
        """A lexicon for `nltk.ccg.lexicon.fromstring`.

        NLTK does not pass features through modifiers, so they are left out. It has no rules for
        conjunctions and punctuation either, so these get its variable categories.
        """
        conjunction, absorbed = ["var\\.,var/.,var"], ["var\\.,var", "var/.,var"]
        lines, names = dict[str, None](), {"S": None}
        for word, text in sorted(self.pairs):
            category = parse_category(text).bare
            if category is CONJUNCTION:
                spellings = conjunction
            elif category in grammar.punctuation:
                spellings = absorbed + conjunction * (category in grammar.joining)
            elif all(atom.name.isascii() and atom.name.isalpha() for atom in atoms(category)):
                spellings = [category.text]
                names.update((atom.name, None) for atom in atoms(category))
            else:
                continue  # NLTK's atoms are letters only
            lines.update((f"{_nltk_word(word)} => {spelling}", None) for spelling in spellings)
        yield ":- " + ", ".join(names)
        yield from lines


def _nltk_word(word: str) -> str:
    """Full-width forms stand in for NLTK's own syntax: #, ::, :-, arrows and their starts."""
    word = "_".join(word.split()).replace("#", "＃").replace("::", "：：").replace(":-", "：-")
    word = word.replace("=>", "=＞").replace("->", "-＞") or "_"
    return word[:-1] + {"-": "－", "=": "＝"}.get(word[-1], word[-1])
