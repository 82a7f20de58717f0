"""`treestudio train`: a parser model from treebank files."""

import argparse
from pathlib import Path

from treestudio.cli.common import Reporter, add_input
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.parsing import Parser, read_treebank, write_model
from treestudio.storage import atomic_write


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser, metavar="TREEBANK")
    parser.add_argument("-o", "--output", metavar="MODEL", required=True, help=tr("the model file to write"))


def run(args: argparse.Namespace) -> int:
    reporter = Reporter()
    if Path(args.output).resolve() in (Path(file).resolve() for file in args.files):
        raise TreeStudioError(tr("the model would replace the treebank; choose another name"), args.output)
    treebank = read_treebank(args.files, args.kind, args.encoding, reporter.fail, reporter.note)
    if not treebank.sentences and reporter.failed:
        return reporter.status()
    with atomic_write(args.output, "wb") as stream:  # opened first, so that a wrong path costs no training
        message = tr("learning from {count:,} {kind} sentences")
        reporter.note(message.format(count=len(treebank.sentences), kind=treebank.kind.upper()))
        parser = Parser.train(treebank, reporter.percent)
        write_model(parser, stream)
    reporter.done = parser.size
    if wordless := len(treebank.sentences) - parser.size:
        reporter.note(tr("{count:,} of them had no phrase to learn from").format(count=wordless))
    return reporter.status()
