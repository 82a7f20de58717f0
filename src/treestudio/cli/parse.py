"""`treestudio parse`: one sentence a line to one tree a line."""

import argparse
from collections.abc import Iterator

from treestudio.cli.common import Reporter, add_output, open_output, protect_input
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, list_files
from treestudio.formats.stb_writer import write_stb
from treestudio.i18n import tr
from treestudio.parsing import FORMS, Parser, bundled_parser, load_model, sentences_of, to_element
from treestudio.storage import display_name, guess_note, read_text
from treestudio.trees import Tree, format_tree
from treestudio.trees.brackets import MAX_WORDS, check_text


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help=tr("a file, a folder, or - for standard input")
    )
    about = tr("a model from “treestudio train” (default: a rough one, from the bundled sample)")
    parser.add_argument("--model", help=about)
    about = tr("running text, words with spaces between, or word/TAG items (default: raw)")
    parser.add_argument("--input", choices=FORMS, default="raw", help=about)
    parser.add_argument(
        "--split", action="store_true", help=tr("lines are paragraphs: split them into sentences")
    )
    parser.add_argument("--words", metavar="LIST", help=tr("a file of words to keep whole, one a line"))
    parser.add_argument("--xml", action="store_true", help=tr("with an STB model, write one XML document"))
    parser.add_argument("--encoding", help=tr("the encoding, such as gbk or big5, if not detected"))
    add_output(parser)


def run(args: argparse.Namespace) -> int:
    protect_input([*args.files, args.model, args.words], args.output)
    reporter = Reporter()
    user_words = {line.split()[0] for line in _word_lines(args.words) if line.strip()}
    lines = list(_lines(args, reporter))
    if not lines and reporter.failed:
        return reporter.status()
    parser = load_model(args.model) if args.model else _bundled(reporter)
    if args.xml and parser.kind != "stb":
        raise TreeStudioError(tr("--xml needs a model trained on STB; use “treestudio convert --to stb”"))
    trees = _trees(parser, lines, args, user_words, reporter)
    with open_output(args.output) as stream:
        if args.xml:
            write_stb(stream, map(to_element, trees))
        elif parser.kind == "stb":
            stream.writelines(format_tree(to_element(tree).to_tree()) + "\n" for tree in trees)
        else:
            stream.writelines(KINDS[parser.kind].format(tree) + "\n" for tree in trees)
    return reporter.status()


def _word_lines(path: str | None) -> list[str]:
    return read_text(path).text.split("\n") if path else []


def _bundled(reporter: Reporter) -> Parser:
    reporter.note(tr("parsing with the bundled sample: drafts are rough; see “treestudio train”"))
    return bundled_parser(reporter.percent)


def _lines(args: argparse.Namespace, reporter: Reporter) -> Iterator[tuple[str, int, str]]:
    for file in (file for path in args.files for file in list_files(path)):
        name = display_name(file)
        try:
            decoded = read_text(file, args.encoding)
        except TreeStudioError as error:
            reporter.fail(error)
            continue
        if decoded.guessed:
            reporter.note(guess_note(decoded.encoding, name))
        yield from (
            (name, number, line) for number, line in enumerate(decoded.text.split("\n"), 1) if line.strip()
        )


def _trees(
    parser: Parser,
    lines: list[tuple[str, int, str]],
    args: argparse.Namespace,
    words: set[str],
    reporter: Reporter,
) -> Iterator[Tree]:
    for done, (file, number, line) in enumerate(lines):
        reporter.progress(done, len(lines))
        try:
            check_text(line, len(line))
        except TreeStudioError as error:  # no treebank file can hold what is not text
            reporter.fail(TreeStudioError(error.cause, file, number, error.column))
            continue
        for sentence in sentences_of(line, args.input) if args.split else [line]:
            tokens = parser.tokens(sentence, args.input, words)
            if len(tokens) > MAX_WORDS:
                cause = tr("this tree has over {limit} words, too many to open or convert; try --split")
                reporter.note(TreeStudioError(cause.format(limit=MAX_WORDS), file, number))
            reporter.done += 1
            yield parser.parse(tokens)[0].tree
