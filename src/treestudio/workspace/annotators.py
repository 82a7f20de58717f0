"""Two gold sets side by side: how far they agree, and each difference."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from treestudio.evaluation import Comparison, Counts, Difference, text_key
from treestudio.evaluation.brackets import total
from treestudio.i18n import tr
from treestudio.stb import Element, update_scopes
from treestudio.workbench.targets import compare, spans
from treestudio.workspace.gold import Paired
from treestudio.workspace.sentence import Sentence
from treestudio.workspace.workspace import Workspace

_KEPT = "kept-against-other"  # a sentence's extra: the differences in which the user kept their own side


class Disagreement(NamedTuple):
    """`difference` takes the user's own annotation for gold, and the other's for the test."""

    sentence: int
    view: str
    theirs: Any
    difference: Difference

    @property
    def span(self) -> tuple[int, int]:
        brackets = [bracket for bracket in self.difference[1:] if bracket]
        return min(bracket.start for bracket in brackets), max(bracket.end for bracket in brackets)

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(bracket.label if bracket else "—" for bracket in self.difference[1:])

    @property
    def words(self) -> str:
        return "".join(self.theirs.text().split())[slice(*self.span)]

    @property
    def key(self) -> str:
        return " ".join(map(str, (self.view, *self.labels, *self.span)))


class Agreement(NamedTuple):
    """Agreement on a label is F1, which is the same whichever side is taken for gold."""

    compared: int
    labels: dict[str, Counts]
    differing: list[Disagreement]

    @property
    def overall(self) -> Counts:
        return total(self.labels.values())


def combined(mine: Any, theirs: Any) -> Comparison:
    """Two derivations also differ in the categories of their words."""
    steps, words = compare(mine, theirs)
    return Comparison(steps.matched + words.matched, steps.missing + words.missing, steps.extra + words.extra)


def agreement(
    sentences: Sequence[Sentence], other: Paired, progress: Callable[[int, int], None]
) -> Agreement:
    labels: defaultdict[str, Counts] = defaultdict(Counts)
    differing, compared = [], 0
    for done, ((index, view), record) in enumerate(other.records.items()):
        progress(done, len(other.records))
        if index >= len(sentences):
            continue
        mine = sentences[index].gold(view)
        if mine is None or text_key(mine.text()) != text_key((theirs := record.parse()).text()):
            continue
        comparison = combined(mine, theirs)
        comparison.count_into(labels)
        compared += 1
        differing += [
            Disagreement(index, view, theirs, difference) for difference in comparison.differences()
        ]
    return Agreement(compared, dict(sorted(labels.items(), key=lambda item: -item[1].gold)), differing)


def is_settled(sentence: Sentence, difference: Disagreement) -> bool:
    return difference.key in sentence.extras.get(_KEPT, ())


def settle(workspace: Workspace, difference: Disagreement, theirs: bool) -> None:
    index, sentence = difference.sentence, workspace.sentences[difference.sentence]
    if not theirs:
        workspace.set_extra(index, _KEPT, [*sentence.extras.get(_KEPT, ()), difference.key], tr("Keep mine"))
    elif difference.view == "ccg":  # categories depend on one another throughout a derivation
        workspace.edit(index, tr("Take theirs"), ccg=difference.theirs)
    elif mine := sentence.gold_stb():
        workspace.edit(index, tr("Take theirs"), stb=grafted(mine, difference))


def grafted(mine: Element, difference: Disagreement) -> Element:
    """My sentence, with their analysis of the least stretch of words that settles the difference.

    That is a run of sisters, in an element that both sides have, with the same bounds on both sides.
    """
    start, end = difference.span
    theirs: Element = difference.theirs
    their_spans = spans(theirs)
    partners = {(element.tag, span): element for element, span in reversed(their_spans.items())}
    for number, (element, span) in reversed(list(enumerate(spans(mine).items()))):
        partner = partners.get((element.tag, span))
        if partner is None or element.is_word or not (span[0] <= start and end <= span[1]):
            continue
        result = mine.copy()
        own_spans, own = spans(result), result.nodes()[number]
        bounds = {at for c in own.children for at in own_spans[c]} & {
            at for c in partner.children for at in their_spans[c]
        }
        left = max((at for at in bounds if at <= start), default=span[0])
        right = min((at for at in bounds if at >= end), default=span[1])
        taken = [
            c.copy() for c in partner.children if left <= their_spans[c][0] and their_spans[c][1] <= right
        ]
        before = [c for c in own.children if own_spans[c][0] < left]
        own.children = [*before, *taken, *(c for c in own.children if own_spans[c][1] > right)]
        update_scopes(result)
        left_over = (difference._replace(difference=d).key for d in combined(result, theirs).differences())
        if result.text() == mine.text() and difference.key not in left_over:
            return result
    return theirs.copy()
