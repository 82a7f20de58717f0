"""Each rule's record on a corpus: how often it fired, how often wrongly, or why it never does."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from typing import Literal, NamedTuple

from treestudio.pipeline import Converter, ordered_map
from treestudio.rules import Marks, Run
from treestudio.rules.actions import MATCHED
from treestudio.workbench.corpus import CorpusRun
from treestudio.workbench.edits import marks_filter
from treestudio.workbench.sentences import Progress, Sentence

EXAMPLES = 20

Status = Literal["fires", "shadowed", "never", "off"]


class RuleRecord(NamedTuple):
    """`judged` counts the firings in sentences with gold, and `wrong` the source nodes there with its errors.

    "shadowed": it matches, but the rules in `shadowed_by` always win the node or set its marks first.
    """

    rule: str
    stage: str
    status: Status
    fired: int
    sentences: int
    judged: int
    wrong: int
    examples: tuple[int, ...]  # sentences where it fired, or was shadowed
    wrong_examples: tuple[int, ...]
    shadowed_by: tuple[str, ...]


def blame(
    run: CorpusRun, progress: Progress = None, jobs: int | None = None, local: bool = True
) -> list[RuleRecord]:
    """In the order of the rules. Sentences that a silent rule could match are converted again, to see why."""
    fired: Counter[str] = Counter()
    judged: Counter[str] = Counter()
    reach: Counter[str] = Counter()
    for number, outcome in enumerate(run.outcomes):
        fired.update(outcome.fired)
        reach.update(set(outcome.fired))
        if outcome.score:
            judged.update(outcome.fired)
        if progress and not number % 200:
            progress(number, len(run.outcomes))
    wrong: defaultdict[str, set[tuple[int, int]]] = defaultdict(set)
    for number, error in run.errors():
        wrong[error.rule].add((number, error.source))

    in_force = {rule.id for rules in run.rule_sets.values() for rule in rules.rules}
    shadows = _shadows(run, {rule for rule in in_force if not fired[run.codes[rule]]}, progress, jobs, local)
    records = []
    for rule in {id: rule for rules in run.rule_sets.values() for id, rule in rules.by_id.items()}.values():
        code, lost = run.codes.get(rule.id, ""), shadows.get(rule.id, [])
        places = (n for n, outcome in enumerate(run.outcomes) if code in outcome.fired)
        records.append(
            RuleRecord(
                rule.id,
                rule.stage,
                _status(rule.id in in_force, bool(fired[code]), bool(lost)),
                fired[code],
                reach[code],
                judged[code],
                len(wrong[rule.id]),
                tuple(islice(places if fired[code] else dict(lost), min(EXAMPLES, reach[code] or EXAMPLES))),
                tuple(sorted({number for number, _ in wrong[rule.id]})[:EXAMPLES]),
                tuple(winner for winner, _ in Counter(winner for _, winner in lost).most_common()),
            )
        )
    return records


def _status(is_on: bool, fires: bool, loses: bool) -> Status:
    if not is_on:
        return "off"
    return "fires" if fires else "shadowed" if loses else "never"


def _shadows(
    run: CorpusRun, silent: set[str], progress: Progress, jobs: int | None, local: bool
) -> dict[str, list[tuple[int, str]]]:
    """For each silent rule that matches anywhere: the sentences, and who came first."""
    worth_trying: set[int] = set()
    for rules in run.rule_sets.values():
        for rule in (rule for rule in rules.rules if rule.id in silent):
            found = run.index.could_match(rule.pattern, marks_filter(rules, run.won))
            worth_trying.update(range(len(run.outcomes)) if found is None else found)
            if progress:
                progress(0, len(worth_trying))
    numbers = sorted(n for n in worth_trying if n < len(run.outcomes) and run.outcomes[n].digest)
    shadows: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
    task, sentences = _Probe(run.converter, run.target, silent), (run.sentences[n] for n in numbers)
    with closing(ordered_map(task, sentences, jobs, local)) as results:
        for done, (number, losses) in enumerate(zip(numbers, results, strict=True), 1):
            for loser, winner in losses:
                shadows[loser].append((number, winner))
            if progress:
                progress(done, len(numbers))
    return shadows


@dataclass
class _Probe:
    converter: Converter
    target: str
    silent: set[str]

    def __call__(self, sentence: Sentence) -> list[tuple[str, str]]:
        run = self.converter.convert(sentence.parse(), self.target, sentence.kind).run
        return list(dict.fromkeys(self.losses(run)))

    def losses(self, run: Run) -> Iterator[tuple[str, str]]:
        """Goes through the run again, trying the silent rules at each node with the marks of that moment."""
        firings = {(firing.rule.stage, firing.node): firing for firing in run.firings}
        idle = {(rule.stage, node): rule for rule, node in run.idle}
        marks: Marks = defaultdict(dict)
        visits = run.rules.index.candidates(run.tree).items()
        for stage in run.rules.stages:
            for node, candidates in reversed(visits) if stage in run.rules.bottom_up else visits:
                firing = firings.get((stage, node))
                winner = firing.rule if firing else idle.get((stage, node))
                for rule in candidates if winner else ():
                    if rule.stage != stage:
                        continue
                    if rule.id not in self.silent or (named := rule.pattern.match(node, marks)) is None:
                        continue
                    if winner and winner is not rule:
                        yield rule.id, winner.id
                        continue
                    for step in rule.steps:
                        target = node if step.node == MATCHED else named.get(step.node)
                        if target and (mark := marks[step.mark].get(target)):
                            yield rule.id, mark.rule
                for key, marked, mark in firing.marks if firing else ():
                    marks[key][marked] = mark
