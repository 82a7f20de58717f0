"""treestudio check"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

from treestudio import ccg, stb
from treestudio.cli.common import Reporter, add_input, add_jobs, add_json, write_json, write_table
from treestudio.cli.conversion import add_rules, converter_and_records
from treestudio.cli.task import blame, load_rules_for
from treestudio.errors import Problem, TreeStudioError
from treestudio.formats import Record
from treestudio.i18n import tr
from treestudio.pipeline import Converter, ordered_map
from treestudio.pipeline.workers import tune_collector
from treestudio.rules.files import unknown
from treestudio.trees.check import CHECKS
from treestudio.trees.check import check as check_tree

VIEWS = ("source", "stb", "ccg")
_CHECK_NAMES = (*CHECKS, *stb.validator.CHECK_NAMES, *ccg.checker.CHECK_NAMES)
_SHOWN_CHARACTERS = 24


class Finding(NamedTuple):
    """`text` is the words under the node, so that it can be found without the window."""

    file: str
    line: int
    sentence: int
    id: str
    severity: str
    check: str
    view: str
    node: int
    text: str
    message: str

    def __str__(self) -> str:
        where = f"{self.view} {self.node}: {self.text}"
        return f"{self.file}:{self.line}: {self.severity}: {self.message} ({where}) [{self.check}]"


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    parser.add_argument(
        "--view",
        action="append",
        choices=VIEWS,
        help=tr("for source trees: check only the tree itself, its STB or its CCG; can be repeated"),
    )
    names: dict[str, Any] = {"metavar": "CHECK,…", "action": "extend", "type": lambda text: text.split(",")}
    parser.add_argument("--only", **names, default=[], help=tr("report only these checks"))
    parser.add_argument("--ignore", **names, default=[], help=tr("do not report these checks"))
    parser.add_argument("--count", action="store_true", help=tr("give only the number for each check"))
    add_json(parser)
    add_rules(parser)
    add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    for name in args.only + args.ignore:
        if name not in _CHECK_NAMES:
            raise TreeStudioError(unknown(tr("there is no check “{name}”."), name, _CHECK_NAMES))
    views, reporter = args.view or VIEWS, Reporter()
    targets = [view for view in views if view != "source"]
    counts: Counter[tuple[str, str]] = Counter()
    listed = []
    with converter_and_records(args, reporter, targets) as (converter, records):
        tune_collector()
        with closing(ordered_map(partial(_examine, converter, views), records, args.jobs)) as results:
            for finding in _wanted(results, args, reporter):
                counts[finding.check, finding.severity] += 1
                if args.json and not args.count:
                    listed.append(finding._asdict())
                elif not args.count:
                    print(finding)
    errors = sum(count for (_, severity), count in counts.items() if severity == "error")
    totals = {
        "sentences": reporter.done,
        "errors": errors + reporter.failed,
        "warnings": counts.total() - errors,
    }
    if args.json:
        by_check = Counter(check for check, _ in counts.elements())
        write_json(sys.stdout, totals | {"counts": dict(by_check.most_common()), "problems": listed})
    elif args.count:
        write_table(sys.stdout, [(count, *key) for key, count in counts.most_common()])
    reporter.note(tr("sentences: {sentences}; errors: {errors}; warnings: {warnings}").format(**totals))
    return max(reporter.status(), 1 if errors else 0)


def _wanted(
    results: Iterable[list[Finding] | TreeStudioError], args: argparse.Namespace, reporter: Reporter
) -> Iterator[Finding]:
    for result in results:
        if isinstance(result, TreeStudioError):
            reporter.fail(result)
            continue
        reporter.done += 1
        reporter.progress(reporter.done)
        yield from (f for f in result if f.check not in args.ignore and f.check in (args.only or [f.check]))


def _examine(converter: Converter, views: Iterable[str], record: Record) -> list[Finding] | TreeStudioError:
    load_rules_for(record, converter, views)
    try:
        return [
            _finding(record, problem, model)
            for model, problems in _problems(converter, views, record)
            for problem in dict.fromkeys(problems)
        ]
    except Exception as error:
        return blame(error, record)


def _problems(
    converter: Converter, views: Iterable[str], record: Record
) -> Iterator[tuple[dict[str, Any], list[Problem]]]:
    """Problems, with the trees that their node ids may point into."""
    sentence = record.parse()
    if record.kind == "stb":
        yield {"stb": sentence}, stb.check(sentence)
    elif record.kind == "ccg":
        yield {"ccg": sentence}, ccg.check(sentence, converter.given.get(("ccg", "ctb")))
    else:
        for view in views:
            if view == "source":
                yield {view: sentence}, check_tree(sentence, record.kind)
                continue
            conversion = converter.convert(sentence, view, record.kind)
            output = conversion.output
            found = stb.check(output, sentence) if view == "stb" else ccg.check(output, conversion.run.rules)
            yield {"source": sentence, view: output}, [*conversion.problems, *found]


def _finding(record: Record, problem: Problem, trees: dict[str, Any]) -> Finding:
    nodes = trees[problem.view].nodes()
    text = nodes[problem.node].text() if 0 <= problem.node < len(nodes) else ""
    return Finding(
        record.file,
        record.line,
        record.number,
        record.id,
        problem.severity,
        problem.check,
        problem.view,
        problem.node,
        text if len(text) <= _SHOWN_CHARACTERS else text[:_SHOWN_CHARACTERS] + "…",
        problem.message,
    )
