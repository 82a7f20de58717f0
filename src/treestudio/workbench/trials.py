"""Which single action on a single node mends an error, found by trying it in the real engine."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.rules import Action, Mark, Marks, RuleSet, Run, actions_for
from treestudio.rules.actions import MATCHED
from treestudio.rules.engine import follow
from treestudio.rules.trace import Win
from treestudio.rules.vocabulary.stb import NONE
from treestudio.trees import Tree
from treestudio.workbench.scoring import Error, ErrorKey, Score, error_keys, score
from treestudio.workbench.sentences import Progress
from treestudio.workbench.targets import Span, build, spans

MOST_TRIALS = 4000
_OF_ONE_KIND = 4  # errors with the same labels, on the same category
NODE, OTHER = "a", "b"


class Case(NamedTuple):
    """A sentence with gold, as the present rules convert it."""

    sentence: int
    run: Run
    gold: Any
    score: Score


class Fix(NamedTuple):
    """With `from_parent`, the rule has to start at the parent, to come before the rule that wins there."""

    case: Case
    node: Tree
    other: Tree | None
    action: Action
    value: str
    stage: str
    from_parent: bool
    mended: frozenset[ErrorKey] = frozenset()

    @property
    def do(self) -> str:
        slots = {"NODE": NODE if self.from_parent else MATCHED, "OTHER": OTHER, "VALUE": self.value}
        return " ".join(slots.get(word, word) for word in self.action.form.split())


def find_fixes(cases: list[Case], rules: RuleSet, progress: Progress = None) -> list[Fix]:
    """The commonest kinds of error come first, and the search stops after `MOST_TRIALS`."""
    bench, fixes = _Bench(rules), []
    tried: set[tuple[object, ...]] = set()
    done: defaultdict[int, set[ErrorKey]] = defaultdict(set)
    errors = _by_frequency(cases)
    for number, (case, error) in enumerate(errors):
        if len(tried) > MOST_TRIALS:
            break
        if error.key in done[case.sentence]:
            continue
        before, found = error_keys(case.score), []
        for fix in bench.proposals(case, error):
            if fix[1:] not in tried:
                tried.add(fix[1:])
                after = _errors_with(fix)
                if after is not None and after.total() < before.total():
                    found.append((after.total(), fix._replace(mended=frozenset(before - after))))
                if progress:
                    progress(max(len(tried), number * MOST_TRIALS // len(errors)), MOST_TRIALS)
        for _, fix in sorted(found, key=lambda pair: pair[0])[:3]:
            fixes.append(fix)
            done[case.sentence] |= fix.mended
    return fixes


def _by_frequency(cases: list[Case]) -> list[tuple[Case, Error]]:
    kinds: defaultdict[tuple[str, ...], list[tuple[Case, Error]]] = defaultdict(list)
    for case in cases:
        categories = {node.id: node.category for node in reversed(case.run.tree.nodes())}
        for error in case.score.errors:
            kinds[error.gold_label, error.output_label, categories.get(error.source, "")].append(
                (case, error)
            )
    groups = sorted(kinds.values(), key=len, reverse=True)
    # Short sentences first: they are quicker to try, and their errors have fewer causes.
    picked = [sorted(group, key=lambda pair: len(pair[0].run.firings))[:_OF_ONE_KIND] for group in groups]
    return [pair for round_ in zip_longest(*picked) for pair in round_ if pair]


def _run_with(fix: Fix) -> Run:
    """The case's run, had a first rule of the fix's stage matched its node and no other."""
    tree, rules = fix.case.run.tree, fix.case.run.rules
    stage, key = rules.stages.index(fix.stage), fix.action.mark

    def act(node: Tree, marks: Marks) -> Win:
        if fix.node in marks[key] and marks[key][fix.node].stage == stage:
            return "", node
        mark = marks[key][fix.node] = Mark(fix.value, "", fix.other, stage)
        return "", node, key, fix.node, mark

    start = fix.node.parent if fix.from_parent and fix.node.parent else fix.node
    nodes, plans = rules.index.plans(tree)
    if start in nodes:
        at = nodes.index(start)
        plans[at] = (*plans[at][:stage], (act,), *plans[at][stage + 1 :])
    return follow(Run(tree, tree, rules, defaultdict(dict), []), nodes, plans)


def _errors_with(fix: Fix) -> Counter[ErrorKey] | None:
    with suppress(TreeStudioError):
        return error_keys(score(build(_run_with(fix)), fix.case.gold))
    return None


class _Bench:
    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.actions = {action.mark: action for action in actions_for(rules.target)}

    def proposals(self, case: Case, error: Error) -> Iterator[Fix]:
        run = case.run
        places = {node: span for node, span in spans(run.tree).items() if node.children and span[0] < span[1]}
        propose = _ccg_marks if self.rules.target == "ccg" else self.stb_marks
        winners = {(firing.rule.stage, firing.node): firing.rule for firing in run.firings}
        for node, other, key, value in propose(run, places, error):
            mark = run.marks[key].get(node)
            if (mark.value if mark else NONE) == value and not other:
                continue
            for stage in self.stages(key, value, mark.stage if mark else None):
                yield Fix(case, node, other, self.actions[key], value, stage, False)
                above = winners.get((stage, node.parent)) if node.parent else None
                if above and any(step.mark == key and step.node != MATCHED for step in above.steps):
                    yield Fix(case, node, other, self.actions[key], value, stage, True)

    def stages(self, key: str, value: str, decided: int | None) -> list[str]:
        """The stage that usually sets this mark, the one that set it here, and the one after that."""
        setters = [(r.stage, s.value) for r in self.rules.rules for s in r.steps if s.mark == key]
        usual = Counter([stage for stage, v in setters if v == value] or [stage for stage, _ in setters])
        stages = [stage for stage, _ in usual.most_common(1)] or list(self.rules.stages[-1:])
        return list(
            dict.fromkeys([*stages, *(() if decided is None else self.rules.stages[decided : decided + 2])])
        )

    def stb_marks(
        self, run: Run, places: dict[Tree, Span], error: Error
    ) -> Iterator[tuple[Tree, Tree | None, str, str]]:
        start, end, wanted = error.start, error.end, error.gold_label
        same = [node for node, span in places.items() if span == (start, end)]
        first = [node for node, span in places.items() if span[0] == start and span[1] <= end][:1]
        last = [node for node, span in places.items() if span[1] == end and span[0] >= start][:1]
        if wanted in (self.actions["role"].values or ()):
            yield from ((node, None, "role", wanted) for node in same)
            if not same and first and last and first[0].parent is last[0].parent:
                yield first[0], last[0], "group", wanted
        elif wanted in (self.actions["link"].values or ()):
            yield from ((node, None, "link", wanted) for node in same[-1:])
            yield from ((node, None, "before", wanted) for node in first)
            yield from ((node, None, "after", wanted) for node in same or last)
            following = [node for node, span in places.items() if span[0] == end][:1]
            yield from ((node, None, "before", wanted) for node in following)
        elif wanted:
            yield from ((node, None, "split", "before") for node in first)
            yield from ((node, None, "split", "after") for node in last)
        for key in ("role", "link", "before", "after", "split") if error.output_label else ():
            for node, mark in run.marks[key].items():
                made_it = mark.value == error.output_label or (key == "split" and error.output_label == "xj")
                if made_it and {start, end} & set(places.get(node, ())):
                    yield node, None, key, NONE
        for node, mark in run.marks["attach"].items():
            if {start, end} & set(places.get(node, ())):
                yield from ((node, None, "attach", side) for side in ("left", "right") if side != mark.value)


def _ccg_marks(
    run: Run, places: dict[Tree, Span], error: Error
) -> Iterator[tuple[Tree, Tree | None, str, str]]:
    """A wrong category mostly comes from a wrong role: the node's own, or that of a sister or the parent."""
    same = [node for node, span in places.items() if span == (error.start, error.end)]
    if error.gold_label:
        yield from ((node, None, "category", error.gold_label) for node in same[:1])
    node = same[0] if same else next((node for node in places if node.id == error.source), run.tree)
    family = [
        other
        for other in (node.parent.children if node.parent and same else node.children)
        if other in places
    ]
    near = [other for other in family if not same or abs(other.position - node.position) <= 1]
    roles = next(action.values for action in actions_for("ccg") if action.mark == "role") or ()
    yield from ((other, None, "role", role) for other in near[:4] for role in roles)
