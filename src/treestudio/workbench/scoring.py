"""One output beside its gold: each error, and the rule behind it."""

from collections import Counter, defaultdict
from typing import Any, NamedTuple

from treestudio.evaluation import Bracket, Counts, Difference
from treestudio.rules import Conversion
from treestudio.rules.vocabulary.stb import NONE
from treestudio.trees import Tree
from treestudio.workbench.targets import Span, compare, spans

ErrorKey = tuple[str, str, int, int]


class Error(NamedTuple):
    """`kind` is missing, extra or mislabelled. A side that has no bracket has the label "" and no node.

    `rule` is "" where no rule acted, and `source` is then the node to ask “why not?” about.
    """

    kind: str
    gold_label: str
    output_label: str
    gold_node: int | None
    output_node: int | None
    source: int
    rule: str
    start: int
    end: int
    scored: bool = True  # the category of a word in CCG is not part of F1

    @property
    def key(self) -> ErrorKey:
        """The same for the same error in another output."""
        return self.gold_label, self.output_label, self.start, self.end


class Score(NamedTuple):
    matched: tuple[str, ...]  # the label of each bracket that is right
    errors: tuple[Error, ...]

    @property
    def counts(self) -> Counts:
        right, errors = len(self.matched), [error for error in self.errors if error.scored]
        gold, output = sum(bool(e.gold_label) for e in errors), sum(bool(e.output_label) for e in errors)
        return Counts(right, right + gold, right + output)

    @property
    def f1(self) -> float:
        return self.counts.f1


def error_keys(scored: Score) -> Counter[ErrorKey]:
    return Counter(error.key for error in scored.errors)


def score(conversion: Conversion[Any], gold: Any) -> Score:
    comparison, words = compare(gold, conversion.output)
    matched = tuple(bracket.label for bracket, _ in comparison.matched)
    if not (comparison.missing or comparison.extra or words.missing):
        return Score(matched, ())
    blame = _Blame(conversion, comparison.extra)
    unscored = (blame.error(difference)._replace(scored=False) for difference in words.differences())
    return Score(matched, (*map(blame.error, comparison.differences()), *unscored))


class _Blame:
    def __init__(self, conversion: Conversion[Any], extra: list[Bracket]) -> None:
        self._run, self._extra = conversion.run, extra
        self._output_spans = spans(conversion.output)
        self._output = list(self._output_spans)
        self._source_spans: dict[Tree, Span] = spans(conversion.run.tree)
        self._sources: defaultdict[Span, list[Tree]] = defaultdict(list)
        for node, span in self._source_spans.items():
            if node.children:
                self._sources[span].append(node)

    def error(self, difference: Difference) -> Error:
        kind, gold, output = difference
        bracket = output or gold
        assert bracket
        span = (bracket.start, bracket.end)
        if output:
            made = self._output[output.node]
            source = made.sources[0] if made.sources else self._source(span).id
            rule = made.rules[0] if made.rules else self._enclosing_rule(span)
        else:
            source, rule = self._source(span).id, self._rule_for_missing(bracket)
        labels = (gold.label if gold else "", output.label if output else "")
        return Error(
            kind, *labels, gold.node if gold else None, output.node if output else None, source, rule, *span
        )

    def _source(self, span: Span) -> Tree:
        """The highest node with the span, or else the lowest that covers it."""
        if span in self._sources:
            return self._sources[span][0]
        covering = [
            nodes[-1] for (start, end), nodes in self._sources.items() if start <= span[0] and span[1] <= end
        ]
        return covering[-1] if covering else self._run.tree

    def _rule_for_missing(self, gold: Bracket) -> str:
        """The rule that made the same thing with other bounds, or else one that decided against it."""
        overlaps = [
            (shared, other.node)
            for other in self._extra
            if other.label == gold.label
            and (shared := min(other.end, gold.end) - max(other.start, gold.start)) > 0
        ]
        if overlaps and (rules := self._output[max(overlaps)[1]].rules):
            return str(rules[0])
        span = (gold.start, gold.end)
        if self._run.rules.target == "ccg":
            return self._enclosing_rule(span)
        for node in self._sources.get(span, ()):
            for marks in self._run.marks.values():
                if (mark := marks.get(node)) and mark.value in (NONE, gold.label):
                    return mark.rule
        return ""

    def _enclosing_rule(self, span: Span) -> str:
        for node, (start, end) in reversed(self._output_spans.items()):
            if start <= span[0] and span[1] <= end and node.rules:
                return str(node.rules[0])
        return ""
