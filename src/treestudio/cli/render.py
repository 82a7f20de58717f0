"""`treestudio render`: one sentence as a picture."""

import argparse
from pathlib import Path

from treestudio import export
from treestudio.cli.common import add_input, open_output, positive, protect_input
from treestudio.cli.conversion import add_rules, converter_and_sentence
from treestudio.errors import TreeStudioError
from treestudio.export.text import to_text
from treestudio.formats import SOURCE_KINDS
from treestudio.i18n import tr
from treestudio.layout import Model, Options, rule_overlay
from treestudio.trees import Tree

_PAGE_WIDTH = 1200


def configure(parser: argparse.ArgumentParser) -> None:
    add_input(parser, nargs=1)
    about = tr("what to draw (default: what the file holds)")
    parser.add_argument("--view", choices=("source", "stb", "ccg"), help=about)
    parser.add_argument(
        "--sentence", type=positive, default=1, metavar="N", help=tr("which sentence, from 1")
    )
    about = tr("a file ending in .svg, .png, .pdf, .tex or .txt (default: text on standard output)")
    parser.add_argument("-o", "--output", metavar="OUT", help=about)
    about = tr("wrap into rows of this many pixels (default: {width})").format(width=_PAGE_WIDTH)
    parser.add_argument("--width", type=positive, default=_PAGE_WIDTH, metavar="N", help=about)
    parser.add_argument("--no-wrap", action="store_true", help=tr("draw one row, however long"))
    parser.add_argument("--overlay", action="store_true", help=tr("STB, CCG: name the rule on every node"))
    parser.add_argument("--dependencies", action="store_true", help=tr("CCG: draw dependency arcs"))
    parser.add_argument("--plain", action="store_true", help=tr("STB: leave out word classes and names"))
    add_rules(parser)


def run(args: argparse.Namespace) -> int:
    protect_input(args.files, args.output, in_folders=False)  # a picture is never read as input
    converter, record = converter_and_sentence(args, [args.view] if args.view in ("stb", "ccg") else [])
    own_view = "source" if record.kind in SOURCE_KINDS else record.kind
    view = args.view or own_view
    model: Model = record.parse()
    if view != own_view:
        if not isinstance(model, Tree):
            message = tr("this file holds {kind}, so only --view {view} can be drawn")
            raise TreeStudioError(message.format(kind=record.kind.upper(), view=own_view), record.file)
        model = converter.convert(model, view, record.kind).output
    options = Options(
        width=None if args.no_wrap else args.width,
        overlay=rule_overlay(model) if args.overlay and not isinstance(model, Tree) else None,
        dependencies=args.dependencies,
        square_brackets=record.kind == "tct",
        word_classes=not args.plain,
    )
    if args.output in (None, "-"):
        with open_output(None) as stream:
            stream.write(to_text(model, options))
    else:
        export.save(model, Path(args.output), options)
    return 0
