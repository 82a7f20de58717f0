"""Any supported file or folder as a stream of sentences that are parsed only when asked."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.formats.kinds import KINDS, detect_kind
from treestudio.formats.stb_xml import MarkupChecker
from treestudio.i18n import tr
from treestudio.storage import (
    Encoding,
    NotTextError,
    decode_stream,
    detect_encoding,
    display_name,
    guess_note,
    open_binary,
)

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
Report = Callable[[TreeStudioError], None]

_UNPRINTABLE = re.compile("[\x00-\x20\ud800-\udfff\ufffe\uffff]")
_OTHER_BRACKETS = {"ctb": re.compile(r"[\d.:、\s]*\["), "tct": re.compile(r"\(")}


class NoSentencesError(TreeStudioError):
    """The file is readable, but is no treebank."""


class Record(NamedTuple):
    """One sentence as the file has it.

    `id` is the file's own id for it, or else `number`: its place in the whole input, from 1.
    `before` and `after` hold the XML around an STB sentence; only a file's last sentence has `after`.
    """

    kind: str
    file: str
    line: int
    id: str
    raw: str
    number: int = 0
    column: int = 1
    before: str = ""
    after: str = ""
    fault: str = ""  # known before parsing

    def parse(self) -> Any:
        """A `Tree` (ctb, tct), an `Element` (stb) or a `Derivation` (ccg)."""
        if self.fault:
            raise TreeStudioError(self.fault, self.file, self.line)
        try:
            return KINDS[self.kind].parse(self.raw)
        except TreeStudioError as error:
            if self.kind in _OTHER_BRACKETS and _OTHER_BRACKETS[self.kind].match(self.raw):
                message = tr(
                    "this tree is not in {kind} notation, as the file's first is; give it a file of its own"
                )
                raise TreeStudioError(message.format(kind=self.kind.upper()), self.file, self.line) from None
            line = max(error.line, 1)
            column = error.column + (self.column - 1 if error.column and line == 1 else 0)
            raise TreeStudioError(error.cause, self.file, self.line + line - 1, column) from None


def read_records(
    paths: Paths,
    kind: str | None = None,
    encoding: str | None = None,
    report: Report | None = None,
    note: Report | None = None,
) -> Iterator[Record]:
    """The sentences of files, folders and "-" (standard input), in order.

    A file that cannot be read goes to `report`, and the rest are read; without `report` it raises.
    `note` hears of what is no failure: a guessed encoding, or a stray file in a folder.
    """
    detect_encoding(b"", encoding)  # an unknown name is the fault of no one file
    count = 0
    guesses: set[str] = set()
    for path in [paths] if isinstance(paths, str | os.PathLike) else paths:
        files, before = list_files(path), count
        in_folder = files != [path]
        for file in files:
            name = display_name(file)
            try:
                with open_binary(file) as stream:
                    found, pieces = decode_stream(stream, encoding, name)
                    for record in _records(pieces, name, kind, count, report):
                        if found.guessed and note and found.name not in guesses:
                            guesses.add(found.name)
                            note(guess_note(found.name, name))
                        count += 1
                        yield _checked(record, found) if found.guessed else record
            except (NoSentencesError, NotTextError) as error:
                if not in_folder or error.line:  # with a line it is text, so perhaps a treebank
                    _tell(report, error)
                elif note:
                    note(TreeStudioError(tr("skipped: {reason}").format(reason=error.cause), name))
            except TreeStudioError as error:
                _tell(report, TreeStudioError(error.cause, name, error.line, error.column))
        if in_folder and count == before:
            _tell(report, NoSentencesError(tr("the folder holds no treebank file"), display_name(path)))


def _checked(record: Record, encoding: Encoding) -> Record:
    if not encoding.hides_utf8(record.raw):
        return record
    message = tr("this sentence is in UTF-8, but the rest of the file is in {encoding}")
    return record._replace(fault=message.format(encoding=encoding.label))


def records_in(text: str, kind: str | None = None, file: str = "") -> Iterator[Record]:
    """The sentences in a text, such as one that was pasted."""
    return _records(iter([text]), file, kind, 0, None)


def list_files(path: str | os.PathLike[str]) -> list[str | os.PathLike[str]]:
    """The path itself, or the files under a folder in order of name, less hidden ones and backups."""
    if path == "-" or not os.path.isdir(path):  # noqa: PTH112  (Path.is_dir raises on an overlong name)
        return [path]
    found: list[str | os.PathLike[str]] = []
    _walk(Path(path), set(), found)
    return found


def _walk(folder: Path, seen: set[str], found: list[str | os.PathLike[str]]) -> None:
    seen.add(os.path.realpath(folder))  # a link may lead back to a folder above
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError:
        found.append(folder)  # reading it reports why
        return
    for entry in entries:
        if entry.name.startswith((".", "__MACOSX")) or entry.name.endswith("~"):
            continue
        if not os.path.isdir(entry):  # noqa: PTH112
            if os.path.isfile(entry) or not os.path.exists(entry):  # noqa: PTH110, PTH113  (a pipe would block)
                found.append(folder / entry.name)
        elif os.path.realpath(entry) not in seen:
            _walk(folder / entry.name, seen, found)


def _tell(report: Report | None, error: TreeStudioError) -> None:
    if report is None:
        raise error
    report(error)


def count_lines(text: str) -> int:
    return text.count("\n") + (text.count("\r") - text.count("\r\n") if "\r" in text else 0)


def scan(pieces: Iterable[str], file: str, kind: str, count: int = 0) -> Iterator[tuple[str, Record]]:
    """Each sentence with the markup before it. The last record has no text: it ends the file."""
    split, sentence_id = KINDS[kind].split, KINDS[kind].sentence_id
    line = column = 1
    group, in_group = "", 0
    for markup, raw in split(pieces):
        line, column = _advance(line, column, markup)
        count += 1
        if name := sentence_id(markup, raw):
            group = name = name if name.isalnum() else _UNPRINTABLE.sub("_", name)
            in_group = 1 if "<" in markup and kind == "ctb" else 0
        elif in_group and "<" not in markup:  # a second tree in one <S>
            in_group += 1
            name = f"{group}-{in_group}"
        else:
            in_group = 0
        yield markup, Record(kind, file, line, name or str(count), raw, count, column)
        line, column = _advance(line, column, raw)


def _advance(line: int, column: int, text: str) -> tuple[int, int]:
    if lines := count_lines(text):
        return line + lines, len(text) - max(text.rfind("\n"), text.rfind("\r"))
    return line, column + len(text)


def _records(
    pieces: Iterator[str], file: str, kind: str | None, count: int, report: Report | None
) -> Iterator[Record]:
    head = next(pieces, "")
    chosen = kind or detect_kind(head, file)
    found = scan(chain([head], pieces), file, chosen, count)
    records = _with_markup(found, file, report) if chosen == "stb" else (r for _, r in found if r.raw)
    first = next(records, None)
    if first is None:
        raise no_sentences(file, head, kind)
    yield first
    yield from records


def no_sentences(file: str, text: str, kind: str | None = None) -> NoSentencesError:
    if not text.strip():
        return NoSentencesError(tr("the file is empty"), file)
    if kind:
        return NoSentencesError(
            tr("there is no {kind} sentence in this file").format(kind=kind.upper()), file
        )
    return NoSentencesError(tr("there is no CTB, TCT, STB or CCG sentence in this file"), file)


def _with_markup(found: Iterator[tuple[str, Record]], file: str, report: Report | None) -> Iterator[Record]:
    checker, waiting = MarkupChecker(file), None
    for markup, record in found:
        if not record.raw and waiting is None:
            return
        markup, fault = checker.check(markup, count_lines(record.raw), last=not record.raw)
        if waiting:
            yield waiting if record.raw else waiting._replace(after=markup)
        if fault:
            _tell(report, fault)
        waiting = record._replace(before=markup)
