"""treestudio search"""

import argparse
from collections.abc import Iterable
from contextlib import closing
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
from treestudio.cli.conversion import add_rules, converter_and_records, make_converter
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.query import PatternError
from treestudio.workbench import (
    SCOPES,
    FileSentence,
    Hit,
    Query,
    count_matches,
    format_csv,
    format_html,
    search,
)
from treestudio.workbench.reports import Marked, point_at
from treestudio.workbench.tables import hits_table


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pattern", metavar="PATTERN", help=tr("a Tregex pattern, a text or a rule's id"))
    add_input(parser)
    parser.add_argument("--count", action="store_true", help=tr("print only the number of nodes that match"))
    about = tr(
        "search the file's own trees (default), their STB or CCG form, their text, or a rule's firings"
    )
    parser.add_argument("--in", dest="scope", choices=SCOPES, default="source", help=about)
    about = tr(
        "each match after its file and line (default), the bare subtrees, the whole sentences, or a table"
    )
    parser.add_argument(
        "--to", choices=("lines", "subtrees", "sentences", "csv", "html"), default="lines", help=about
    )
    add_rules(parser)
    add_output(parser)
    add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    protect_input(args.files, args.output)
    reporter = Reporter()
    if args.frames == "corpus" and not _converts_to_ccg(args):
        args.frames = "bundled"  # no need to count them
    with converter_and_records(args, reporter, ["stb", "ccg"]) as (converter, records):
        return _search(args, reporter, converter, records)


def _converts_to_ccg(args: argparse.Namespace) -> bool:
    named = make_converter(args, ["stb", "ccg"])
    if args.scope == "rule":
        return any(args.pattern in named.rules("ccg", kind).by_id for kind in SOURCE_KINDS)
    return args.scope == "ccg" or any(target == "ccg" for target, _ in named.given)


def _search(
    args: argparse.Namespace, reporter: Reporter, converter: Converter, records: Iterable[Record]
) -> int:
    given = [target for target, _ in converter.given]
    query = Query(args.pattern, args.scope, given[0] if given else "", whole=args.to == "sentences")
    unread = 0

    def progress(done: int, total: int) -> None:
        reporter.done = done - unread
        reporter.progress(done)

    def report(error: TreeStudioError) -> None:
        nonlocal unread
        unread += 1
        reporter.fail(error)

    work = (map(FileSentence, records), query, converter, progress, report, args.jobs)
    try:
        with open_output(args.output) as stream:
            if args.count:
                count = sum(count_matches(*work))
                if reporter.done:
                    print(count, file=stream)
            else:
                with closing(search(*work)) as hits:
                    _write(stream, hits, args)
            if reporter.status() == 2:
                raise NothingDone
    except NothingDone:
        pass
    except PatternError as error:
        cause = tr("pattern, column {column}: {cause}").format(column=error.column, cause=error.cause)
        at = max(error.column - 1, 0)
        shown = point_at(Marked(args.pattern[:at], args.pattern[at : at + 1], args.pattern[at + 1 :]))
        raise TreeStudioError(f"{cause}\n{shown}") from None
    return reporter.status()


def _write(stream: TextIO, hits: Iterable[Hit], args: argparse.Namespace) -> None:
    if args.to == "html":
        stream.write(format_html(args.pattern, [hits_table(hits)]))
    elif args.to == "csv":
        stream.write("\ufeff" * (args.output not in (None, "-")) + format_csv([hits_table(())]))
        stream.writelines(format_csv([hits_table([hit])], heads=False) for hit in hits)
    elif args.to == "lines":
        for hit in hits:
            print(
                f"{hit.file}:{hit.line}: {hit.context if args.scope == 'text' else hit.subtree}", file=stream
            )
    else:
        stream.writelines(hit.subtree + "\n" for hit in hits)
