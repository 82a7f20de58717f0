"""New rules from the differences to gold, ranked by errors mended less errors caused.

`trials` finds actions that mend an error on one node. Each is generalised to the patterns that describe
that node, and the most promising are measured by converting the gold sentences with them.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import suppress
from itertools import combinations, count
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.evaluation import Counts
from treestudio.evaluation.brackets import total
from treestudio.i18n import tr
from treestudio.query import compile_pattern
from treestudio.query.heads import DEFAULT_HEADS
from treestudio.query.relations import heads_below
from treestudio.rules import RuleSet, apply_rules
from treestudio.rules.editing import format_rule
from treestudio.rules.files import VERSION, Layer, parse_file
from treestudio.rules.loading import assemble
from treestudio.rules.vocabulary.stb import NONE
from treestudio.trees import Tree, parse_label
from treestudio.workbench.changes import Change, change_of
from treestudio.workbench.corpus import CorpusRun
from treestudio.workbench.drafting import describe_category, describe_tagged, quote
from treestudio.workbench.scoring import ErrorKey, error_keys, score
from treestudio.workbench.sentences import Progress, gold_of
from treestudio.workbench.targets import build, spans
from treestudio.workbench.trials import NODE, OTHER, Case, Fix, find_fixes

MOST_SENTENCES = 1000
MOST_MEASURED = 60
_NEIGHBOURS = 4


class Suggestion(NamedTuple):
    """`table` holds the rule's keys, and `rules` is the rule set with it. `gain` is in points of F1."""

    table: dict[str, Any]
    kind: str
    mended: int
    caused: int
    gain: float
    changes: list[Change]
    rules: RuleSet

    @property
    def text(self) -> str:
        return format_rule(self.table)


class _Draft(NamedTuple):
    match: str
    do: str
    stage: str
    first: bool  # before the other rules of its stage, or after them


def suggest(run: CorpusRun, limit: int = 10, progress: Progress = None) -> list[Suggestion]:
    """Each is measured on its own, on up to `MOST_SENTENCES` with gold, spread evenly over the corpus."""
    found = [s for kind in run.rule_sets for s in _suggest(run, kind, limit, progress or (lambda *_: None))]
    return sorted(found, key=lambda s: s.caused - s.mended)[:limit]


def _suggest(run: CorpusRun, kind: str, limit: int, progress: Any) -> list[Suggestion]:
    rules, cases = run.rule_sets[kind], []
    numbers = [number for number, _ in run.scores() if run.sentences[number].kind == kind]
    for number in numbers[:: len(numbers) // (MOST_SENTENCES + 1) + 1] if rules.rules else ():
        sentence = run.sentences[number]
        conversion = run.converter.convert(sentence.parse(), run.target, kind)
        gold = gold_of(sentence, run.target)
        cases.append(Case(number, conversion.run, gold, score(conversion, gold)))
        progress(0, 100)
    fixes = find_fixes(cases, rules, lambda done, of: progress(50 * done // of, 100))
    features = _Features(cases, rules, progress) if fixes else None
    promise: dict[_Draft, float] = {}
    for fix in fixes:
        promise.update(features.drafts(fix) if features else ())
        progress(50, 100)
    drafts = sorted(promise, key=lambda draft: -promise[draft])[:MOST_MEASURED]
    measured = []
    for number, draft in enumerate(drafts):
        with suppress(TreeStudioError):
            measured.append(
                _measure(draft, cases, rules, lambda n=number: progress(50 + 50 * n // len(drafts), 100))
            )

    chosen: list[tuple[Suggestion, set[Hashable]]] = []
    ids = (id for number in count(1) if (id := f"suggested.{number}") not in rules.by_id)
    for suggestion, mended in sorted(
        measured, key=lambda pair: (pair[0].caused - pair[0].mended, pair[0].caused)
    ):
        # One that mends little but what a better one mends is the same idea again.
        if suggestion.mended > suggestion.caused and not any(
            2 * len(mended & m) > len(mended) for _, m in chosen
        ):
            table = suggestion.table | {"id": next(ids)}
            chosen.append((suggestion._replace(table=table, rules=_with_rule(rules, table)), mended))
        if len(chosen) == limit:
            break
    return [suggestion for suggestion, _ in chosen]


def _with_rule(rules: RuleSet, table: dict[str, Any]) -> RuleSet:
    file = parse_file(f"version = {VERSION}\n{format_rule(table)}", None)
    return assemble((*rules.layers, Layer(file, ())), rules.given_settings, rules.given_lists)


def _measure(draft: _Draft, cases: list[Case], rules: RuleSet, tick: Any) -> tuple[Suggestion, set[Hashable]]:
    table = {"id": "suggested.", "stage": draft.stage, "about": tr("Suggested from the differences to gold.")}
    if peers := [rule.id for rule in rules.rules if rule.stage == draft.stage]:
        table |= {"before": peers[0]} if draft.first else {"after": peers[-1]}
    keys: dict[str, Any] = table | {"match": draft.match, "do": [draft.do]}
    extended, pattern = _with_rule(rules, keys), compile_pattern(draft.match, heads=rules.heads)
    changes: list[Change] = []
    mended: set[Hashable] = set()
    before, after = total(case.score.counts for case in cases), Counts()
    for case in cases:
        scored = case.score
        if pattern.find(case.run.tree):
            tick()
            scored = score(build(apply_rules(case.run.source, extended)), case.gold)
            if error_keys(scored) != error_keys(case.score):
                changes.append(change_of(case.sentence, case.score, scored))
                mended.update((case.sentence, key) for key in error_keys(case.score) - error_keys(scored))
        after.add(scored.counts)
    sums = sum(change.mended for change in changes), sum(change.caused for change in changes)
    return Suggestion(keys, rules.source, *sums, after.f1 - before.f1, changes, extended), mended


class _Features:
    """For each thing that can be said of a node, the nodes it is true of, as the bits of one number."""

    def __init__(self, cases: list[Case], rules: RuleSet, progress: Any) -> None:
        self._head = (rules.heads or DEFAULT_HEADS).head
        self._numbers: dict[Tree, int] = {}
        self._nodes: defaultdict[Hashable, list[int]] = defaultdict(list)
        self._masks: dict[Hashable, int] = {}
        for case in cases:
            progress(50, 100)
            errors = list(error_keys(case.score))
            for node, span in spans(case.run.tree).items():
                if node.children:
                    number = self._numbers[node] = len(self._numbers)
                    for feature in (*_labels(node), *self._context(node), *_errors_at(errors, span)):
                        self._nodes[feature].append(number)
            for key, marks in case.run.marks.items():
                for node, mark in marks.items():
                    if node in self._numbers and mark.value != NONE:
                        self._nodes["mark", key].append(self._numbers[node])
                        self._nodes["mark", key, mark.value].append(self._numbers[node])
            for rule, node in [*(firing[:2] for firing in case.run.firings), *case.run.idle]:
                self._nodes["won", rule.stage].append(self._numbers[node])

    def mask(self, feature: Hashable) -> int:
        if feature not in self._masks:
            bits = bytearray(len(self._numbers) // 8 + 1)
            for number in self._nodes.get(feature, ()):
                bits[number >> 3] |= 1 << (number & 7)
            self._masks[feature] = int.from_bytes(bits, "little")
        return self._masks[feature]

    def drafts(self, fix: Fix) -> Iterator[tuple[_Draft, float]]:
        """The patterns that take in most nodes with the same error, and change fewest others."""
        node, key, own = fix.node, fix.action.mark, 1 << self._numbers[fix.node]
        mends = own
        for feature in _errors_at(list(fix.mended), spans(fix.case.run.tree)[node]):
            mends |= self.mask(feature)
        changes = self.mask(("mark", key)) if fix.value == NONE else ~self.mask(("mark", key, fix.value))
        context, needed = self._context(node), []
        if fix.from_parent:
            needed.append(context.pop(0))
        if fix.other:
            operator = "$+" if fix.other.position == node.position + 1 else "$++"
            needed.append(f"{operator} {describe_category(fix.other.label)}")
        context = [feature for feature in context if feature not in needed]
        free = ~self.mask(("won", fix.stage))
        for first in (False, True) if own & free and not fix.from_parent else (True,):
            ranked = []
            for label in _labels(node):
                for extra in (part for size in range(3) for part in combinations(context, size)):
                    nodes = self.mask(label) & changes & (-1 if first else free)
                    for feature in (*needed, *extra):
                        nodes &= self.mask(feature)
                    right = (nodes & mends).bit_count()
                    # Of equals, the shorter wins, and one that names a word loses.
                    cost = sum(0.1 if "@" in feature or "__" in feature else 0.3 for feature in extra)
                    value = (right - (nodes.bit_count() - right) * 0.7) * len(fix.mended) ** 0.5 - cost
                    ranked.append((value, label, extra))
            for value, label, extra in sorted(ranked, key=lambda item: -item[0])[:2]:
                parts = [*needed[fix.from_parent : -1], f"{needed[-1]}={OTHER}"] if fix.other else []
                match = " ".join([label + (f"={NODE}" if fix.from_parent else ""), *parts, *extra])
                if fix.from_parent:
                    match = f"{needed[0].removeprefix('> ')} < ({match})"
                yield _Draft(match, fix.do, fix.stage, first), value

    def _context(self, node: Tree) -> list[str]:
        """Conditions that hold of the node, that on its parent first."""
        parent, found = node.parent, []
        if parent:
            before = parent.children[: node.position][::-1][:_NEIGHBOURS]
            after = parent.children[node.position + 1 :][:_NEIGHBOURS]
            found += [f"> {label}" for label in _labels(parent)]
            for near, far, sisters in (("$-", "$--", before), ("$+", "$++", after)):
                found.append(f"{near} {describe_category(sisters[0].label)}" if sisters else f"!{near} __")
                found += [f"{far} {label}" for sister in sisters for label in _labels(sister)]
                if sisters and sisters[0].is_tag:
                    found.append(
                        f"{near} ({quote(sisters[0].label)} < {quote(sisters[0].children[0].label)})"
                    )
        else:
            found.append("!> __")
        if node.is_tag:
            found.append(f"< {quote(node.children[0].label)}")
        else:
            found += [f"< {describe_category(child.label)}" for child in node.children[:_NEIGHBOURS]]
            found.append(f"<<# {quote(heads_below(node, self._head)[-1].label)}")
        return list(dict.fromkeys(found))


def _labels(node: Tree) -> list[str]:
    labels = [describe_category(node.label)]
    for tag in parse_label(node.label).tags:
        tagged = f"{node.category}-{tag}"
        labels += [describe_tagged(tagged, category=False), describe_tagged(tagged)]
    return labels


def _errors_at(errors: list[ErrorKey], span: tuple[int, int]) -> list[Hashable]:
    """The labels of the errors that share an edge with the span, and which edges."""
    edges = [
        (gold, output, (start == span[0], end == span[1], end == span[0]))
        for gold, output, start, end in errors
    ]
    return [feature for feature in edges if any(feature[2])]
