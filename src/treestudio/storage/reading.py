"""Files as text, whole or in pieces."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.storage.encodings import SAMPLE_BYTES, Encoding, detect_encoding

MAX_FILE_BYTES = 1 << 30  # for a file held whole; a stream has no limit
_PIECE_BYTES = 1 << 18
_MAX_ASCII_PIECES = 64
_UNDECODED = re.compile("[\ud800-\udfff]")


class Decoded(NamedTuple):
    text: str
    encoding: str
    bom: bytes = b""
    guessed: bool = False


class Copy(NamedTuple):
    """A temporary file that stands in for a stream. Messages give the stream's `name`."""

    path: Path
    name: str

    def __fspath__(self) -> str:
        return str(self.path)


def display_name(path: str | os.PathLike[str]) -> str:
    if isinstance(path, Copy):
        return path.name
    return "<stdin>" if path == "-" else os.fspath(path)


@contextmanager
def open_binary(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """The file, or standard input for "-". A failure to open or read it becomes a plain error."""
    try:
        if path == "-":
            yield sys.stdin.buffer
        else:
            with Path(path).open("rb") as stream:
                yield stream
    except OSError as error:
        if isinstance(error, IsADirectoryError):
            cause = tr("this is a folder, and a file is needed")
        elif isinstance(error, FileNotFoundError):
            cause = tr("there is no such file or folder")
        elif isinstance(error, PermissionError):
            cause = tr("you are not allowed to read this file")
        else:
            cause = tr("the file cannot be read: {reason}").format(reason=error.strerror or error)
        raise TreeStudioError(cause, display_name(path)) from None


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_FILE_BYTES) -> bytes:
    with open_binary(path) as stream:
        size = 0 if path == "-" else os.fstat(stream.fileno()).st_size
        pieces = []
        if size <= limit:
            wanted, size = size or _PIECE_BYTES, 0
            while size <= limit and (piece := stream.read(wanted)):
                pieces.append(piece)
                wanted, size = _PIECE_BYTES, size + len(piece)
    if size > limit:
        message = tr("the file is larger than the limit of {size} MB; split it")
        raise TreeStudioError(message.format(size=limit >> 20), display_name(path))
    return b"".join(pieces)


def decode(data: bytes, encoding: str | None = None, file: str = "") -> Decoded:
    """All of `data` as text, without its byte-order mark and with its line ends as they are."""
    found = detect_encoding(data, encoding, file)
    text = found.decode(data[len(found.bom) :])
    if bad := _UNDECODED.search(text):
        message = tr("these bytes are not valid {encoding}; the file is damaged or in another encoding")
        line = text.count("\n", 0, bad.start()) + 1
        raise TreeStudioError(message.format(encoding=found.label), file, line)
    return Decoded(text, found.name, found.bom, found.guessed)


def read_text(
    path: str | os.PathLike[str], encoding: str | None = None, limit: int = MAX_FILE_BYTES
) -> Decoded:
    """A whole file, or standard input for "-", with every line end as "\\n"."""
    decoded = decode(read_bytes(path, limit), encoding, display_name(path))
    return decoded._replace(text=decoded.text.replace("\r\n", "\n").replace("\r", "\n"))


def decode_stream(
    stream: BinaryIO, encoding: str | None = None, file: str = ""
) -> tuple[Encoding, Iterator[str]]:
    """The encoding, and the text in pieces. Bytes that it cannot decode come as lone surrogates."""
    head = [stream.read(_PIECE_BYTES)]
    while head[-1] and head[-1].isascii() and len(head) < _MAX_ASCII_PIECES:
        head.append(stream.read(_PIECE_BYTES))
    start = b"".join(head) + (stream.read(SAMPLE_BYTES) if head[-1] else b"")
    found = detect_encoding(start, encoding, file)

    def pieces() -> Iterator[str]:
        decoder = found.decoder()
        yield decoder.decode(start[len(found.bom) :])
        while piece := stream.read(_PIECE_BYTES):
            yield decoder.decode(piece)
        yield found.decode(decoder.getstate()[0])

    return found, pieces()
