"""`treestudio compare`: STB parsed directly, against parsed and gold trees with rules."""

import argparse
import sys

from treestudio.cli.common import Reporter, add_input, add_json, positive, write_json, write_table
from treestudio.cli.conversion import add_rules, make_converter
from treestudio.errors import TreeStudioError
from treestudio.evaluation.stb import GROUPS, NAMES
from treestudio.i18n import tr
from treestudio.parsing import FORMS, read_treebank
from treestudio.parsing.comparison import METHODS, compare_methods
from treestudio.stb import Element
from treestudio.trees import Tree


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser, metavar="TREEBANK")
    about = tr("STB annotation of some or all of the treebank's sentences")
    parser.add_argument("--gold", nargs="+", metavar="STB", required=True, help=about)
    about = tr("parse the shared sentences in N parts, each after learning from all others (default: 5)")
    parser.add_argument("--folds", type=positive, default=5, metavar="N", help=about)
    about = tr("what the parsers are given: the text, its words, or words and tags (default: tagged)")
    parser.add_argument("--input", choices=FORMS, default="tagged", help=about)
    add_rules(parser, frames=False)
    add_json(parser)


def run(args: argparse.Namespace) -> int:
    reporter = Reporter()
    converter = make_converter(args, ["stb"])
    source = read_treebank(args.files, args.kind, args.encoding, reporter.fail, reporter.note)
    annotated = read_treebank(args.gold, None, None, reporter.fail, reporter.note)
    trees = [tree for tree in source.sentences if isinstance(tree, Tree)]
    gold = [sentence for sentence in annotated.sentences if isinstance(sentence, Element)]
    if not (trees and gold):
        raise TreeStudioError(tr("give CTB or TCT files first, and STB files after --gold"))
    scores = compare_methods(
        trees,
        source.kind,
        gold,
        converter,
        args.folds,
        args.input,
        reporter.percent,
    )
    reporter.done = scores["gold"].sentences
    message = tr("scored on the {count:,} sentences that {trees:,} trees and {gold:,} STB sentences share")
    reporter.note(message.format(count=reporter.done, trees=len(trees), gold=len(gold)))
    if args.json:
        write_json(sys.stdout, {method: score.report() for method, score in scores.items()})
    else:
        header = [tr("method"), *(tr(NAMES[group]) for group in GROUPS), tr("precision"), tr("recall"), "F1"]
        rows = [
            [
                tr(METHODS[method]),
                *(s.groups[g].f1 for g in GROUPS),
                s.overall.precision,
                s.overall.recall,
                s.overall.f1,
            ]
            for method, s in scores.items()
        ]
        write_table(sys.stdout, [header, *rows])
    return reporter.status()
