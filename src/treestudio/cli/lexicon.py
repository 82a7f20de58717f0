"""treestudio lexicon"""

import argparse
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, TextIO

from treestudio.ccg import VerbFrames
from treestudio.ccg.grammar import grammar_of
from treestudio.ccg.lexicon import Lexicon, Summary, summarise
from treestudio.ccg.tables import COLUMNS, STATISTICS, table, write_tsv
from treestudio.cli.common import (
    Reporter,
    add_input,
    add_jobs,
    add_json,
    add_output,
    open_output,
    protect_input,
    write_json,
    write_table,
)
from treestudio.cli.conversion import add_rules, converter_and_records
from treestudio.cli.task import blame, load_rules_for
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record
from treestudio.i18n import tr
from treestudio.pipeline import Converter, ordered_map

_FORMATS = ("text", "tsv", "nltk", "frames")
_BY_SUFFIX = {".tsv": "tsv", ".toml": "frames"}


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    parser.add_argument(
        "--to",
        choices=_FORMATS,
        help=tr("text to read (the default), tsv, a lexicon for nltk.ccg, or the verb frames for --frames"),
    )
    parser.add_argument(
        "--table",
        choices=list(COLUMNS),
        default="words",
        help=tr("for text and tsv: what to list (default: words)"),
    )
    parser.add_argument("--word", action="append", help=tr("list only this word's entries; can be repeated"))
    add_json(parser)
    add_rules(parser)
    add_output(parser)
    add_jobs(parser)


def _summary(converter: Converter, record: Record) -> tuple[str, Summary | TreeStudioError]:
    """Derivations that are read are counted as they are; trees are converted first."""
    place = f"{Path(record.file).name}:{record.line}"
    load_rules_for(record, converter, ["ccg"])
    try:
        model: Any = record.parse()
        if record.kind in SOURCE_KINDS:
            model = converter.to_ccg(model, record.kind).output
        return place, summarise(model)
    except Exception as error:
        return place, blame(error, record)


def run(args: argparse.Namespace) -> int:
    form = args.to or _BY_SUFFIX.get(Path(args.output or "").suffix.lower(), "text")
    if args.json and args.to:
        raise TreeStudioError(tr("choose either --json or --to"))
    protect_input(args.files, args.output)
    reporter, lexicon, places = Reporter(), Lexicon(every_sentence=False), dict[int, str]()
    with (
        converter_and_records(args, reporter, ["ccg"], (*SOURCE_KINDS, "ccg")) as (converter, records),
        closing(ordered_map(partial(_summary, converter), records, args.jobs)) as summaries,
    ):
        for number, (place, summary) in enumerate(summaries):
            if isinstance(summary, TreeStudioError):
                lexicon.failed += 1
                reporter.fail(summary)
                continue
            if lexicon.add(summary, number):
                places[number] = place
            reporter.done += 1
            reporter.progress(reporter.done)
    if not reporter.done:
        return 2
    with open_output(args.output) as output:
        if args.json:
            tables = {name: _rows(lexicon, name, places, args) for name in COLUMNS}
            named = {
                name: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
                for name, rows in tables.items()
            }
            write_json(output, {"statistics": lexicon.statistics(), **named})
        else:
            _write(output, form, lexicon, _rows(lexicon, args.table, places, args), converter)
    return reporter.status()


def _rows(
    lexicon: Lexicon, name: str, places: dict[int, str], args: argparse.Namespace
) -> list[tuple[Any, ...]]:
    """The column names, then the rows, each with the place where it first occurs."""
    rows = table(lexicon, name)
    if name == "growth":
        return [COLUMNS[name], *(row.cells for row in rows)]
    if name == "words" and args.word:
        rows = [row for row in rows if row.cells[0] in args.word]
    return [
        (*COLUMNS[name], "first_at"),
        *((*cells, places[tally.sentences[0]]) for cells, tally in rows if tally),
    ]


def _write(
    output: TextIO, form: str, lexicon: Lexicon, rows: list[tuple[Any, ...]], converter: Converter
) -> None:
    if form == "tsv":
        write_tsv(output, rows[0], rows[1:])
    elif form == "nltk":
        output.writelines(line + "\n" for line in lexicon.nltk_lines(grammar_of()))
    elif form == "frames":
        if not isinstance(converter.frames, VerbFrames):
            raise TreeStudioError(tr("there are no counted verb frames to write; leave out --frames"))
        output.write(converter.frames.to_text())
    else:
        write_table(output, ([f"{c:.4f}" if isinstance(c, float) else c for c in row] for row in rows))
        output.write("\n")
        write_table(output, ((tr(STATISTICS[name]), value) for name, value in lexicon.statistics().items()))
