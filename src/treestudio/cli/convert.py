"""treestudio convert"""

import argparse
import os
from collections.abc import Iterable
from contextlib import ExitStack, closing
from itertools import chain
from pathlib import Path
from typing import TextIO

from treestudio.cli.common import (
    NothingDone,
    Reporter,
    add_input,
    add_jobs,
    add_output,
    open_output,
    protect_input,
)
from treestudio.cli.conversion import add_rules, converter_and_records
from treestudio.cli.task import Outcome, Task
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS
from treestudio.formats.stb_writer import DocumentWriter
from treestudio.i18n import tr
from treestudio.outputs import FORMATS
from treestudio.pipeline import ordered_map
from treestudio.pipeline.workers import tune_collector


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    parser.add_argument("--to", required=True, choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))
    add_rules(parser)
    parser.add_argument(
        "--view",
        action="append",
        choices=FORMATS["latex"].views,
        help=tr("for latex: draw only this view; can be repeated"),
    )
    add_output(parser)
    parser.add_argument("--trace", metavar="OUT.jsonl", help=tr("write the rules that fired to this file"))
    add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    views = args.view or FORMATS[args.to].views
    if args.view and args.to != "latex":
        raise TreeStudioError(tr("--view is only for --to latex"))
    outputs = [os.path.realpath(name) for name in (args.output, args.trace) if name and name != "-"]
    if len(set(outputs)) < len(outputs):
        raise TreeStudioError(tr("the output and the trace must be different files"), args.trace)
    protect_input(args.files, args.output, args.trace)
    targets = [view for view in views if view != "source"]
    reporter = Reporter()
    with ExitStack() as stack:
        converter, records = stack.enter_context(
            converter_and_records(args, reporter, targets, (*SOURCE_KINDS, *targets))
        )
        tune_collector()
        task = Task(converter, args.to, views, bool(args.trace))
        outcomes = stack.enter_context(closing(ordered_map(task.convert, records, args.jobs)))
        try:
            with open_output(args.output) as output, ExitStack() as tracing:
                trace = tracing.enter_context(open_output(args.trace)) if args.trace else None
                _write(args, _reported(outcomes, reporter, trace), output)
        except NothingDone:
            return reporter.status()
    if reporter.failed:
        reporter.note(
            tr("converted: {done}; failed: {failed}").format(done=reporter.done, failed=reporter.failed)
        )
    return reporter.status()


def _reported(outcomes: Iterable[Outcome], reporter: Reporter, trace: TextIO | None) -> Iterable[Outcome]:
    doubtful = 0
    for outcome in outcomes:
        if outcome.error:
            reporter.fail(outcome.error)
        else:
            reporter.done += 1
            reporter.progress(reporter.done)
            doubtful += outcome.doubtful
            if trace:
                trace.write(outcome.trace)
        yield outcome
    if not reporter.done:
        raise NothingDone
    if doubtful:
        message = tr("sentences written with a problem: {count}; “treestudio check” lists them")
        reporter.note(message.format(count=doubtful))


def _write(args: argparse.Namespace, outcomes: Iterable[Outcome], output: TextIO) -> None:
    outcomes, held = iter(outcomes), []
    for outcome in outcomes:  # not even a header is written until there is a sentence to follow it
        if outcome.text or outcome.before or outcome.after:
            held.append(outcome)
        if outcome.text:
            break
    outcomes = chain(held, outcomes)
    if args.to == "stb":
        _write_xml(
            outcomes, DocumentWriter(output, len(args.files) == 1 and not Path(args.files[0]).is_dir())
        )
    elif args.to == "latex":
        from treestudio.export.latex import ENDING, PREAMBLE

        output.writelines(chain([PREAMBLE], (outcome.text for outcome in outcomes), [ENDING]))
    else:
        output.writelines(outcome.text for outcome in outcomes)


def _write_xml(outcomes: Iterable[Outcome], writer: DocumentWriter) -> None:
    file = ""
    for outcome in outcomes:
        if outcome.file != file:
            file = outcome.file
            writer.end_file()
        if outcome.before:
            writer.markup(outcome.before)
        if outcome.text:
            writer.sentence(outcome.text)
        if outcome.after:
            writer.markup(outcome.after)
    writer.close()
