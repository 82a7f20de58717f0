"""treestudio topics"""

import argparse
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import TextIO

from treestudio.analysis.topics.clauses import notation
from treestudio.analysis.topics.marker import Marker
from treestudio.analysis.topics.reference import read_marks
from treestudio.analysis.topics.scheme import Scheme, load_scheme
from treestudio.analysis.topics.study import RATIO_COLUMNS, Accuracy, Marked, Ratios, write_clauses
from treestudio.cli.common import Reporter, write_json, write_table
from treestudio.cli.study_input import StudyInput, add_study_options, open_result
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.storage import write_csv

_Sentences = Iterator[tuple[str, str, Marked]]


def configure(parser: argparse.ArgumentParser) -> None:
    add_study_options(parser)
    about = tr("on text, add word features (the default) or use the paper's formula and rules alone")
    parser.add_argument("--method", choices=("words", "paper"), default="words", help=about)
    parser.add_argument("--classes", metavar="FILE", help=tr("your own word classes and patterns"))
    results = parser.add_mutually_exclusive_group()
    results.add_argument("--ratios", action="store_true", help=tr("give only the ratios of sentence types"))
    about = tr("mark trees from their words and tags, and score that against the trees")
    results.add_argument("--evaluate", action="store_true", help=about)
    parser.add_argument("--plot", metavar="OUT.svg|png", help=tr("draw the ratios"))


def run(args: argparse.Namespace) -> int:
    reporter = Reporter()
    source = StudyInput(args, reporter)
    kind = source.kind or source.training.kind
    scheme = load_scheme(args.classes or kind)
    scheme.check_fits(kind, args.classes)
    if args.evaluate:
        rows = _evaluate(args, source, scheme, reporter)
        with open_result(args) as output:
            _write_rows(args, output, rows)
        return reporter.status()
    ratios = Ratios()
    sentences = _marked(args, source, scheme, ratios, reporter)
    first = next(sentences, None)
    if first is None:
        return reporter.status()
    with open_result(args) as output:
        if args.ratios:
            for _ in sentences:
                pass
        else:
            _write_sentences(args, output, chain([first], sentences))
        if args.ratios or not (args.json or args.csv):
            rows = [RATIO_COLUMNS, *(ratios.row(file, file) for file in ratios.files), ratios.row(tr("all"))]
            _write_rows(args, output, rows)
    if args.plot:
        from treestudio.export import save
        from treestudio.export.studies import ratio_chart

        save(ratio_chart(ratios), args.plot)
    return reporter.status()


def _marked(
    args: argparse.Namespace, source: StudyInput, scheme: Scheme, ratios: Ratios, reporter: Reporter
) -> _Sentences:
    marker = None
    if source.has_text or args.from_tags:
        marker = Marker(source.training.trees, scheme, args.method, reporter.progress)
    for number, item in enumerate(source.items):
        reporter.progress(number, len(source.items))
        if not args.from_tags and (tree := source.trees[number]):
            marked = Marked.of(*read_marks(tree, scheme))
        elif marker and (words := scheme.words(source.sentences[number])):
            marked = Marked.of(words, marker.mark(words))
        else:
            continue
        ratios.set(number, item.file, marked.types())
        yield item.file, item.id, marked


def _write_sentences(args: argparse.Namespace, output: TextIO, sentences: _Sentences) -> None:
    if args.json or args.csv:
        write_clauses(output, sentences, args.json)
    else:
        for _, id, marked in sentences:
            for clause in marked.clauses:
                output.write(f"{id}\t{clause.label}: {notation(marked.words, clause)}\t{clause.type}\n")
            output.write("\n")


def _write_rows(args: argparse.Namespace, output: TextIO, rows: Sequence[Sequence[object]]) -> None:
    if args.json:
        write_json(output, [dict(zip(rows[0], row, strict=True)) for row in rows[1:]])
    else:
        (write_csv if args.csv else write_table)(output, rows)


def _evaluate(
    args: argparse.Namespace, source: StudyInput, scheme: Scheme, reporter: Reporter
) -> list[Sequence[object]]:
    if source.has_text:
        raise TreeStudioError(tr("accuracy is measured against trees, and this input is text"))
    if args.plot:
        raise TreeStudioError(tr("--plot draws the ratios, which --evaluate does not count"))
    marker, accuracy = Marker(source.training.trees, scheme, args.method, reporter.progress), Accuracy()
    for number, tree in enumerate(source.trees):
        reporter.progress(number, len(source.trees))
        if tree:
            accuracy.add(number, marker, *read_marks(tree, scheme))
    figures = (args.method, accuracy.clauses, *map(accuracy.percent, Accuracy.MEASURES))
    return [("method", "quasi_clauses", *Accuracy.MEASURES), figures]
