"""STB scores, as in Xie, Hu, Yang, Liao and Yang (CCL 2022): their Table 6 by label, Table 8 by group."""

from collections import defaultdict
from itertools import count
from typing import Any

from treestudio.evaluation.brackets import Bracket, Comparison, Counts, compare_brackets, total, width
from treestudio.i18n import tr_later
from treestudio.stb.model import COMPONENTS, LINKS, SLOTS, TRUNK, Element

GROUPS = {"clause": ("ju", "xj"), "component": COMPONENTS, "slot": SLOTS, "pattern": LINKS}
WEIGHTS = dict.fromkeys(TRUNK, 4) | dict.fromkeys(("att", "adv", "cmp"), 2)
NAMES = {
    "clause": tr_later("clauses"),
    "component": tr_later("components"),
    "slot": tr_later("function-word slots"),
    "pattern": tr_later("sentence patterns"),
    "ju": tr_later("sentence"),
    "xj": tr_later("clause"),
    "sbj": tr_later("subject"),
    "prd": tr_later("predicate"),
    "obj": tr_later("object"),
    "att": tr_later("attributive"),
    "adv": tr_later("adverbial"),
    "cmp": tr_later("complement"),
    "ind": tr_later("independent element"),
    "pp": tr_later("preposition"),
    "ff": tr_later("localizer"),
    "cc": tr_later("clause connective"),
    "uu": tr_later("structural particle"),
    "un": tr_later("particle on a nominal"),
    "uv": tr_later("particle on a predicate"),
    "COO": tr_later("coordination"),
    "APP": tr_later("apposition"),
    "SYN": tr_later("compound predicate"),
    "UNI": tr_later("joined predicates"),
    "SER": tr_later("serial verbs"),
    "PVT": tr_later("pivot"),
    "coo": tr_later("joined attributives"),
    "uni": tr_later("joined adverbials"),
}
_WRAPS_RIGHT = "SER"


def stb_brackets(sentence: Element) -> list[Bracket]:
    """The spans that are scored. A link is labelled with its function, as `COO`."""
    brackets: list[Bracket] = []
    ids = count()

    def visit(element: Element, start: int) -> list[tuple[int, int]]:
        """The spans that the element leaves among its sisters: a dynamic word leaves those of its words."""
        node, end = next(ids), start + width(element.word)
        spans: list[tuple[int, int]] = []
        links: list[tuple[str, int, int]] = []
        for child in element.children:
            if child.link and not child.text().strip():
                links.append((child.link, len(spans) - (child.link != _WRAPS_RIGHT), next(ids)))
                for _ in child.nodes()[1:]:
                    next(ids)
            else:
                spans += visit(child, end)
                end = spans[-1][1]
        for label, sister, link in links:
            if 0 <= sister < len(spans) and spans[sister][0] < spans[sister][1]:
                brackets.append(Bracket(label, *spans[sister], link))
        if element.is_word:
            return spans or [(start, end)]
        # An unknown element that holds text directly is a word of a class that we do not know.
        if end > start and (element.children or element.tag in NAMES):
            brackets.append(Bracket(element.link or element.tag, start, end, node))
        return [(start, end)]

    visit(sentence, 0)
    return sorted(brackets, key=lambda bracket: bracket.node)


def compare_sentences(gold: Element, test: Element) -> Comparison:
    return compare_brackets(stb_brackets(gold), stb_brackets(test))


class StbScores:
    """Scores over a corpus: brackets are summed, sentences are not averaged."""

    def __init__(self) -> None:
        self.sentences = 0
        self.exact = 0
        self._labels: defaultdict[str, Counts] = defaultdict(Counts)

    def add(self, comparison: Comparison) -> None:
        self.sentences += 1
        self.exact += not (comparison.missing or comparison.extra)
        comparison.count_into(self._labels)

    @property
    def labels(self) -> dict[str, Counts]:
        """The labels that occur, in the order of the paper's table."""
        order = [label for labels in GROUPS.values() for label in labels] + sorted(self._labels)
        return {label: self._labels[label] for label in order if label in self._labels}

    @property
    def groups(self) -> dict[str, Counts]:
        return {
            group: total(self._labels[label] for label in labels if label in self._labels)
            for group, labels in GROUPS.items()
        }

    @property
    def overall(self) -> Counts:
        return total(self._labels.values())

    @property
    def weighted(self) -> Counts:
        result = Counts()
        for label, counts in self._labels.items():
            result.add(counts, WEIGHTS.get(label, 1))
        return result

    def report(self) -> dict[str, Any]:
        return self.overall.report() | {
            "sentences": self.sentences,
            "exact_match": round(100 * self.exact / max(self.sentences, 1), 2),
            "weighted": self.weighted.report(),
            "groups": {group: counts.report() for group, counts in self.groups.items()},
            "labels": {label: counts.report() for label, counts in self.labels.items()},
        }
