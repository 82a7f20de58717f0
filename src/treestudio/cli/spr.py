"""treestudio spr"""

import argparse
import math
from collections.abc import Sequence
from typing import TextIO

from treestudio.analysis.spr import acquire, experiments, table
from treestudio.analysis.spr.examples import examples
from treestudio.analysis.spr.grammar import read_grammar
from treestudio.analysis.spr.structures import Side
from treestudio.cli.common import Reporter, positive, write_json, write_table
from treestudio.cli.study_input import StudyInput, add_study_options, open_result
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.storage import write_csv


def configure(parser: argparse.ArgumentParser) -> None:
    add_study_options(parser)
    add = parser.add_argument
    add("--sort", choices=("frequency", "ambiguity"), default="frequency", help=tr("the order of the list"))
    about = tr("only structures with this label, or with ^LABEL as the overlap; may be repeated")
    add("--label", action="append", default=[], help=about)
    add("--top", type=positive, metavar="N", help=tr("only the first N structures"))
    add("--examples", type=positive, metavar="N", help=tr("add N examples of each side"))
    add(
        "--all",
        action="store_true",
        help=tr("in trees, also list structures whose other grouping never occurs"),
    )
    about = tr("on text, the least expected frequency (default: 0.25)")
    add("--threshold", type=_not_negative, default=acquire.THRESHOLD, metavar="MU", help=about)
    about = tr("on text, the rounds of inside-outside (default: 1)")
    add("--iterations", type=int, choices=range(21), default=acquire.ITERATIONS, metavar="N", help=about)
    about = tr("on text, exact expectations or the paper's product of two")
    add("--estimate", choices=("exact", "product"), default="exact", help=about)
    about = tr(
        "in place of the list: how much of the trees' table their tags alone give, or how the table grows"
    )
    add("--experiment", choices=("recall", "growth"), help=about)
    add("--plot", metavar="OUT.svg|png", help=tr("draw the growth curve"))


def _not_negative(text: str) -> float:
    try:
        if 0 <= (number := float(text)) < math.inf:
            return number
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(tr("“{text}” is not a number from 0 up").format(text=text))


def run(args: argparse.Namespace) -> int:
    reporter = Reporter()
    source = StudyInput(args, reporter)
    if args.experiment == "recall" and source.has_text:
        raise TreeStudioError(tr("recall is measured against trees, and this input is text"))
    on_text = source.has_text or args.from_tags
    tables = {}
    if not on_text or args.experiment == "recall":
        tables[tr("from trees")] = table.from_trees(source.trees, reporter.progress)
    if on_text or args.experiment == "recall":
        tables[tr("from words and tags")] = _from_text(args, source, reporter)
    if not reporter.done:
        return reporter.status()
    found = list(tables.values())
    if args.plot:
        from treestudio.export import save
        from treestudio.export.studies import growth_chart

        save(growth_chart({name: experiments.growth(counted) for name, counted in tables.items()}), args.plot)
    with open_result(args) as output:
        if args.experiment == "recall":
            _write(args, output, [band.to_json() for band in experiments.recall(*found)])
        elif args.experiment == "growth":
            points = experiments.growth(found[0])
            _write(args, output, [{"sentences": read, "structures": known} for read, known in points])
        else:
            _write_relations(args, output, found[0], source, reporter)
    return reporter.status()


def _from_text(args: argparse.Namespace, source: StudyInput, reporter: Reporter) -> table.Table:
    grammar = read_grammar(source.training.trees, reporter.progress)
    source.sentences = list(source.sentences)  # read several times, and tagging is slow
    acquired = acquire.from_text(
        source.sentences, grammar, args.iterations, args.threshold, args.estimate, reporter.progress
    )
    if acquired.fragmented:
        note = tr("the grammar parsed {count} of {total} sentences only in fragments")
        reporter.note(note.format(count=len(acquired.fragmented), total=len(source.sentences)))
    return acquired.table


def _write(args: argparse.Namespace, output: TextIO, records: Sequence[dict[str, object]]) -> None:
    if args.json:
        write_json(output, records)
    else:
        rows: list[Sequence[object]] = [
            list(records[0]),
            *(["" if x is None else x for x in record.values()] for record in records),
        ]
        (write_csv if args.csv else write_table)(output, rows)


def _write_relations(
    args: argparse.Namespace, output: TextIO, counted: table.Table, source: StudyInput, reporter: Reporter
) -> None:
    relations = table.select(counted.relations(args.all), args.sort, args.label)[: args.top]
    if not relations and not args.all and table.select(counted.relations(True), labels=args.label):
        reporter.note(tr("no structure has both of its groupings in this corpus; --all lists the others"))

    def shown(relation: table.Relation, side: Side) -> list[str]:
        sentences = source.sentences if source.has_text or args.from_tags else None
        return [example.text for example in examples(relation, side, source.trees, sentences, args.examples)]

    if args.json:
        records = [relation.to_json() for relation in relations]
        for record, relation in zip(records, relations, strict=True) if args.examples else ():
            record.update({f"{side.name.lower()}_examples": shown(relation, side) for side in Side})
        write_json(output, records)
        return
    rows = table.rows(relations)
    if not args.csv:
        rows = [(tr("structure"), "LF", "RF", "LP", "RP", tr("tight"), tr("loose"))]
        rows += [(str(relation.structure), *relation.figures()) for relation in relations]
    if args.examples:
        headings = ("left_examples", "right_examples") if args.csv else (tr("left"), tr("right"))
        extra = [headings, *([" | ".join(shown(relation, side)) for side in Side] for relation in relations)]
        rows = [(*row, *cells) for row, cells in zip(rows, extra, strict=True)]
    (write_csv if args.csv else write_table)(output, rows)
