"""What `spr` and `topics` read: trees or text, and a treebank to learn from."""

import argparse
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TextIO

from treestudio.analysis import corpus
from treestudio.analysis.text import Token, tag_set, tokens_of
from treestudio.cli.common import Reporter, add_input, add_output, open_output, protect_input
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record, list_files, read_records, records_in
from treestudio.i18n import tr
from treestudio.storage import NotTextError, atomic_write, display_name, guess_note, read_text
from treestudio.trees import Tree

if TYPE_CHECKING:
    from treestudio.parsing import Form, Lexer, Parser

# Two labelled brackets in a row, a TCT phrase, or the other treebank formats: prose has none of these.
_TREEBANK = re.compile(
    r"\([A-Za-z][-=\w]*\s*\([-A-Za-z]|\[[a-z]+(?:-\w+?)?\s*[^\s\[\]/]+/[a-z]|<jbw\b|<ju\b|\(<[TL] ", re.ASCII
)


def add_study_options(parser: argparse.ArgumentParser) -> None:
    add_input(parser)
    about = tr("the files hold text of this form, one sentence a line (default: detected)")
    parser.add_argument("--input", choices=("raw", "segmented", "tagged"), help=about)
    parser.add_argument(
        "--split", action="store_true", help=tr("lines are paragraphs: split them into sentences")
    )
    about = tr("the treebank to learn from, for text (default: the bundled sample); may be repeated")
    parser.add_argument("--train", action="append", metavar="TREEBANK", help=about)
    about = tr("a parser model to segment and tag with (default: learnt from the treebank)")
    parser.add_argument("--model", help=about)
    parser.add_argument("--from-tags", action="store_true", help=tr("use only the words and tags of trees"))
    formats = parser.add_mutually_exclusive_group()
    formats.add_argument("--json", action="store_true", help=tr("give the result as JSON"))
    formats.add_argument("--csv", action="store_true", help=tr("give the result as CSV"))
    add_output(parser)


def open_result(args: argparse.Namespace) -> AbstractContextManager[TextIO]:
    """A CSV file starts with the mark by which Excel knows UTF-8."""
    if args.csv and args.output not in (None, "-"):
        return atomic_write(args.output, encoding="utf-8-sig")
    return open_output(args.output)


class Line(NamedTuple):
    file: str
    id: str
    text: str
    form: "Form"


class StudyInput:
    """The sentences of `args.files`. Each is parsed or tagged when it is asked for."""

    def __init__(self, args: argparse.Namespace, reporter: Reporter) -> None:
        protect_input([*args.files, *(args.train or ()), args.model], args.output)
        self._args, self._reporter = args, reporter
        self._broken: set[Record] = set()
        self.items: list[Record | Line] = []
        for path in args.files:
            files = list_files(path)
            if not files:
                reporter.fail(TreeStudioError(tr("the folder is empty"), display_name(path)))
            for file in files:
                self._add(file, in_folder=files != [path])
        if not self.items:
            raise TreeStudioError(tr("there is no sentence to study"))
        reporter.done = len(self.items)
        self.kind = self._kind()
        self.has_text = any(isinstance(item, Line) for item in self.items)
        self.trees: Sequence[Tree | None] = corpus.Lazy(self.items, self._tree)
        self.sentences: Sequence[list[Token]] = corpus.Lazy(self.items, self._tokens)

    def _add(self, file: str | os.PathLike[str], in_folder: bool) -> None:
        name, args = display_name(file), self._args
        try:
            decoded = read_text(file, args.encoding)
            text = decoded.text
            if decoded.guessed:
                self._reporter.note(guess_note(decoded.encoding, name))
            if not text.strip():
                raise NotTextError(tr("the file is empty"), name)
            if args.kind or (not args.input and _TREEBANK.search(text, 0, 100_000)):
                records = list(records_in(text, args.kind, name))
                if records[0].kind not in SOURCE_KINDS:
                    cause = tr("this file holds {kind}, but CTB or TCT trees or text are needed here")
                    raise TreeStudioError(cause.format(kind=records[0].kind.upper()), name)
                self.items += records
            else:
                self.items += self._lines(name, text)
        except TreeStudioError as error:
            stray = in_folder and isinstance(error, NotTextError)
            (self._reporter.note if stray else self._reporter.fail)(error)

    def _lines(self, name: str, text: str) -> Iterator[Line]:
        from treestudio.parsing import guess_form, sentences_of

        form = self._args.input or guess_form(text[:100_000])
        for number, line in enumerate(text.split("\n"), 1):
            parts = sentences_of(line, form) if self._args.split else [line] * bool(line.strip())
            for place, part in enumerate(parts, 1):
                yield Line(name, f"{number}-{place}" if len(parts) > 1 else str(number), part, form)

    def _tree(self, item: Record | Line) -> Tree | None:
        if isinstance(item, Line) or item in self._broken:
            return None
        try:
            tree: Tree = item.parse()
        except TreeStudioError as error:
            self._broken.add(item)
            self._reporter.done -= 1
            self._reporter.fail(error)
            return None
        return tree

    def _tokens(self, item: Record | Line) -> list[Token]:
        if isinstance(item, Record):
            return tokens_of(tree) if (tree := self._tree(item)) else []
        if (given := _given_tokens(item)) and all(token.tag for token in given):
            return given
        return [Token(*token) for token in self._lexer.tokens(item.text, item.form)]

    def _kind(self) -> str | None:
        """The tag set of the input; None if it has no tags yet."""
        kinds = {item.kind for item in self.items if isinstance(item, Record)}
        tagged = [_given_tokens(item) for item in self.items[:500] if isinstance(item, Line)]
        if any(token.tag for tokens in tagged for token in tokens):
            kinds.add(tag_set(tagged))
        if len(kinds) > 1:
            raise TreeStudioError(tr("the input mixes CTB and TCT; study one kind at a time"))
        return next(iter(kinds), None)

    @cached_property
    def training(self) -> corpus.Training:
        if paths := self._args.train:
            records = read_records(paths, note=self._reporter.note)
            found = corpus.training(", ".join(map(display_name, paths)), records, self._reporter.fail)
        else:
            found = corpus.bundled(self.kind or (self._model.kind if self._args.model else "ctb"))
        found.check_fits(self.kind or found.kind)
        self._reporter.note(tr("statistics from {treebank}").format(treebank=found))
        return found

    @cached_property
    def _model(self) -> "Parser":
        from treestudio.parsing import load_model

        return load_model(self._args.model)

    @cached_property
    def _lexer(self) -> "Lexer":
        from treestudio.parsing import Lexer

        if self._args.model:
            self.training.check_fits(self._model.kind)
            return self._model.lexer
        return Lexer.train([tree for tree in self.training.trees if tree], self._reporter.progress)


def _given_tokens(line: Line) -> list[Token]:
    from treestudio.parsing.text import read_tagged

    return [Token(*token) for token in read_tagged(line.text)] if line.form == "tagged" else []
