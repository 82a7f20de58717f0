"""What the commands share: input and output options, messages, and the exit status."""

import argparse
import json
import os
import sys
import time
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Any, TextIO

from treestudio.columns import display_width
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, Record, list_files, read_records
from treestudio.i18n import tr
from treestudio.storage import atomic_write


def add_input(parser: argparse.ArgumentParser, nargs: str | int | None = "+", metavar: str = "FILE") -> None:
    """`args.files` (always a list; `nargs=None` adds none), `args.kind` and `args.encoding`."""
    if nargs is not None:
        about = tr("a file, a folder, or - for standard input")
        parser.add_argument("files", nargs=nargs, metavar=metavar, help=about)
    parser.add_argument("--from", dest="kind", choices=sorted(KINDS), help=tr("the format, if not detected"))
    parser.add_argument("--encoding", help=tr("the encoding, such as gbk or big5, if not detected"))


def add_output(parser: argparse.ArgumentParser) -> None:
    about = tr("write to this file, not to standard output")
    parser.add_argument("-o", "--output", metavar="OUT", help=about)


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("give the result as JSON"))


def add_jobs(parser: argparse.ArgumentParser) -> None:
    about = tr("the most processes to use (default: one for each core, up to 5)")
    parser.add_argument("-j", "--jobs", type=positive, metavar="N", help=about)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(tr("“{text}” is not a whole number from 1 up").format(text=text))
    return int(text)


def open_output(path: str | os.PathLike[str] | None) -> AbstractContextManager[TextIO]:
    """Standard output, or a file that appears only if the block ends without an exception."""
    return nullcontext(sys.stdout) if path is None or path == "-" else atomic_write(path)


def protect_input(inputs: Iterable[str | None], *outputs: str | None, in_folders: bool = True) -> None:
    """Refuse an output that is one of `inputs` or, with `in_folders`, an existing file under one."""
    paths = [path for path in inputs if path and path != "-"]
    for name in outputs:
        if not name or name == "-" or not os.path.isfile(name):  # noqa: PTH113  (a name may be overlong)
            continue
        files = (file for path in paths for file in (list_files(path) if in_folders else [path]))
        if os.path.realpath(name) in map(os.path.realpath, files):
            message = tr("the output would replace a file of the input; choose another name or folder")
            raise TreeStudioError(message, name)


def write_json(stream: TextIO, value: object) -> None:
    stream.write(json.dumps(value, ensure_ascii=False, indent=2) + "\n")


def write_table(stream: TextIO, rows: Iterable[Sequence[object]]) -> None:
    """Columns aligned by display width: numbers to the right, with two decimals, and text to the left."""
    table = [[(f"{c:.2f}" if isinstance(c, float) else str(c), c) for c in row] for row in rows]
    columns = [[row[n] for row in table if n < len(row)] for n in range(max(map(len, table), default=0))]
    widths = [max(display_width(text) for text, _ in column) for column in columns]
    numeric = [any(isinstance(cell, int | float) for _, cell in column) for column in columns]
    for row in table:
        cells = []
        for (text, _), size, right in zip(row, widths, numeric, strict=False):
            padding = " " * (size - display_width(text))
            cells.append(padding + text if right else text + padding)
        stream.write("  ".join(cells).rstrip() + "\n")


class NothingDone(Exception):
    """Raised within `open_output`, so that an existing file stays as it was."""


class Reporter:
    """Tells the user what failed, on standard error, and keeps count for the exit status."""

    def __init__(self) -> None:
        self.done = 0
        self.failed = 0
        self._on_terminal = sys.stderr.isatty()
        self._next_progress = time.monotonic() + 1
        self._progress_shown = False

    def fail(self, error: TreeStudioError) -> None:
        self.failed += 1
        self.note(error)

    def note(self, message: TreeStudioError | str) -> None:
        self._clear_progress()
        print(message, file=sys.stderr)

    def progress(self, done: int, total: int = 0) -> None:
        """A counter that only a terminal sees, and only once the work has taken a while."""
        if self._on_terminal and time.monotonic() >= self._next_progress:
            self._next_progress, self._progress_shown = time.monotonic() + 0.2, True
            sys.stderr.write(f"{done:,} / {total:,}\r" if total else f"{done:,}\r")
            sys.stderr.flush()

    def percent(self, done: int, total: int) -> None:
        """Progress for work whose steps mean nothing to the user."""
        self.progress(100 * done // total, 100)

    def status(self) -> int:
        """0 all done; 1 some sentences failed; 2 nothing could be done."""
        self._clear_progress()
        return 0 if not self.failed else 1 if self.done else 2

    def _clear_progress(self) -> None:
        if self._progress_shown:
            self._progress_shown = False
            sys.stderr.write(" " * 30 + "\r")


def input_records(
    args: argparse.Namespace,
    reporter: Reporter,
    kinds: Collection[str] = KINDS,
    files: Iterable[str | os.PathLike[str]] | None = None,
) -> Iterator[Record]:
    """The sentences of `args.files`, unparsed. A file of a kind that is not in `kinds` fails once."""
    refused = ""
    paths = args.files if files is None else files
    for record in read_records(paths, args.kind, args.encoding, reporter.fail, reporter.note):
        if record.kind in kinds:
            yield record
        elif record.file != refused:
            refused = record.file
            reporter.fail(wrong_kind(record, kinds))


def wrong_kind(record: Record, kinds: Collection[str]) -> TreeStudioError:
    message = tr("this file holds {kind}, but {kinds} is needed here")
    needed = " / ".join(kind.upper() for kind in kinds)
    return TreeStudioError(message.format(kind=record.kind.upper(), kinds=needed), record.file)


def input_sentences(
    args: argparse.Namespace,
    reporter: Reporter,
    kinds: Collection[str] = KINDS,
    files: Iterable[str | os.PathLike[str]] | None = None,
) -> Iterator[tuple[Record, Any]]:
    """Each sentence that can be read, with its parse. The reporter counts these, and hears of the rest."""
    for record in input_records(args, reporter, kinds, files):
        try:
            sentence = record.parse()
        except TreeStudioError as error:
            reporter.fail(error)
        else:
            reporter.done += 1
            reporter.progress(reporter.done)
            yield record, sentence


def nth_record(
    args: argparse.Namespace,
    number: int,
    kinds: Collection[str] = KINDS,
    files: Iterable[str | os.PathLike[str]] | None = None,
) -> Record:
    """Sentence `number` of `args.files`, from 1. Broken sentences count, as they do in the window."""
    count = 0
    for count, record in enumerate(read_records(files or args.files, args.kind, args.encoding), 1):
        if record.kind not in kinds:
            raise wrong_kind(record, kinds)
        if count == number:
            return record
    raise TreeStudioError(
        tr("there is no sentence {number}: the last is {count}").format(number=number, count=count)
    )
