"""A treebank file that is open for editing. A save changes the edited sentences and no other byte."""

from __future__ import annotations

import hashlib
import os
import re
from array import array
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from io import BytesIO
from itertools import chain
from pathlib import Path

from treestudio.errors import TreeStudioError
from treestudio.formats.kinds import detect_kind
from treestudio.formats.records import Record, count_lines, no_sentences, scan
from treestudio.formats.stb_xml import MarkupChecker
from treestudio.formats.surroundings import addition, in_place_of
from treestudio.i18n import tr
from treestudio.storage import Encoding, SaveError, atomic_write, decode_stream, detect_encoding, read_bytes
from treestudio.storage.atomic import unencodable

_LINE_END = re.compile(r"\r\n?|\n")
_DECLARED = re.compile(r"""\A(\s*<\?xml[^>]*encoding\s*=\s*["'])[^"']*""")
_EMPTY_STB = b'<?xml version="1.0" encoding="utf-8"?>\n<jbw>\n</jbw>\n'


class ChangedOnDiskError(SaveError):
    """Another program has changed the file since it was opened or last saved."""


class Document:
    """Holds the file's bytes as they were opened, and where each sentence lies in them.

    Opening only reads and detects. The sentences are found by `records`, or when first needed.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        kind: str | None = None,
        encoding: str | None = None,
        data: bytes | None = None,
    ) -> None:
        self.path = Path(path)
        self._seen = self._stamp()
        self._data = read_bytes(self.path) if data is None else data
        self._opened_as, pieces = decode_stream(BytesIO(self._data), encoding, str(path))
        self.encoding = self._opened_as
        head = next(pieces)
        self.kind = kind or detect_kind(head, str(path))
        self.faults: list[TreeStudioError] = []
        self._line_end = found[0] if (found := _LINE_END.search(head)) else "\n"
        self._places: array[int] | None = None  # start, end, line and column of each sentence
        self._ids: list[str] = []
        self._saved_digest: bytes | None = None

    @classmethod
    def new(cls, path: str | os.PathLike[str], kind: str) -> Document:
        """An empty document, for a file that the first save makes."""
        return cls(path, kind, data=_EMPTY_STB if kind == "stb" else b"")

    def records(self) -> Iterator[Record]:
        """The sentences as opened, broken ones included, each as soon as it is found."""
        encoding, file = self._opened_as, str(self.path)
        data, step = self._data, 1 << 18
        decoder = encoding.decoder()
        pieces = (decoder.decode(data[at : at + step]) for at in range(len(encoding.bom), len(data), step))
        rest = (encoding.decode(decoder.getstate()[0]) for _ in range(1))
        checker = MarkupChecker(file) if self.kind == "stb" else None
        places, ids, faults, end = array("q"), [], [], len(encoding.bom)
        for markup, record in scan(chain(pieces, rest), file, self.kind):
            if checker and (fault := checker.check(markup, count_lines(record.raw), not record.raw)[1]):
                faults.append(fault)
            if record.raw:
                start = end + encoding.size(markup)
                end = start + encoding.size(record.raw)
                places.extend((start, end, record.line, record.column))
                ids.append(record.id)
                yield record
            elif not ids and markup.strip() and "<jbw" not in markup:
                faults.append(no_sentences(file, markup))
        self._ids, self.faults, self._places = ids, faults, places

    def __len__(self) -> int:
        return len(self._index()) // 4

    def __bool__(self) -> bool:
        return True  # without this, a truth test would scan the file

    def __getitem__(self, index: int) -> Record:
        index = range(len(self))[index]
        start, end, line, column = self._index()[4 * index : 4 * index + 4]
        return Record(
            self.kind, str(self.path), line, self._ids[index], self._text(start, end), index + 1, column
        )

    def render(
        self,
        changed: Mapping[int, str] | None = None,
        appended: Sequence[str] = (),
        encoding: str | None = None,
    ) -> bytes:
        """The file as opened, with the sentences at these indices replaced and others added at the end."""
        return b"".join(self._parts(changed or {}, appended, self._target(encoding)))

    def save(
        self,
        changed: Mapping[int, str] | None = None,
        appended: Sequence[str] = (),
        path: str | os.PathLike[str] | None = None,
        encoding: str | None = None,
        overwrite: bool = False,
    ) -> None:
        """Write what `render` gives. A new `path` or `encoding` also holds for later saves.

        Changes count from the file as opened, not as last saved, so that undoing one restores its bytes.
        """
        path, target = Path(path or self.path), self._target(encoding)
        if path == self.path and not overwrite and self._differs_on_disk():
            raise ChangedOnDiskError(tr("another program has changed the file since it was read"), str(path))
        parts, digest = self._parts(changed or {}, appended, target), hashlib.sha256()
        with atomic_write(path, "wb") as stream:
            for part in parts:
                stream.write(part)
                digest.update(part)
        self.path, self.encoding, self._saved_digest = path, target, digest.digest()
        self._seen = self._stamp()

    def changed_on_disk(self) -> bool:
        """Cheap enough to ask whenever the window comes to the front."""
        stamp = self._stamp()
        if stamp != self._seen and not self._differs_on_disk():
            self._seen = stamp
        return stamp != self._seen

    def _stamp(self) -> tuple[int, int, int] | None:
        with suppress(OSError):
            status = self.path.stat()
            return status.st_mtime_ns, status.st_size, status.st_ino
        return None

    def _differs_on_disk(self) -> bool:
        """A file that is gone does not: saving it again loses nobody's work."""
        with suppress(OSError), self.path.open("rb") as stream:
            expected = self._saved_digest or hashlib.sha256(self._data).digest()
            return hashlib.file_digest(stream, "sha256").digest() != expected
        return False

    def _index(self) -> array[int]:
        if self._places is None:
            for _ in self.records():
                pass
        assert self._places is not None
        return self._places

    def _text(self, start: int, end: int) -> str:
        return self._opened_as.decode(self._data[start:end])

    def _target(self, name: str | None) -> Encoding:
        if name is None or (target := detect_encoding(b"", name)).name == self.encoding.name:
            return self.encoding
        return target._replace(
            bom="\ufeff".encode(target.name) if target.name[:6] in ("utf-16", "utf-32") else b""
        )

    def _edits(
        self, changed: Mapping[int, str], appended: Sequence[str]
    ) -> Iterator[tuple[int, int, str, int]]:
        """Each stretch of bytes to replace, in order, with its new text and its line."""
        places, bom = self._index(), len(self._opened_as.bom)
        last = self[-1] if places and appended else None
        start, end = (places[-4], places[-3]) if last else (bom, bom)
        before = self._text(places[-7] if len(self) > 1 else bom, start) if appended else ""
        after = self._text(end, len(self._data)) if appended else ""
        needs_root = last and self.kind == "stb" and len(self) == 1 and "</" not in after
        if needs_root:
            yield start, start, "<jbw>\n", 0
        for index in sorted(changed):
            old = self[index]
            if changed[index] != old.raw:
                yield places[4 * index], places[4 * index + 1], in_place_of(old, changed[index]), old.line
        if appended:
            offset, text = addition(self.kind, last, before, after, appended)
            at = min(end + self._opened_as.size(after[:offset]), len(self._data))
            yield at, at, text + ("\n</jbw>" if needs_root else ""), 0

    def _parts(
        self, changed: Mapping[int, str], appended: Sequence[str], target: Encoding
    ) -> list[bytes | memoryview]:
        parts: list[bytes | memoryview] = [target.bom]
        position = len(self._opened_as.bom)
        for start, end, text, line in self._edits(changed, appended):
            parts.append(self._kept(position, start, target))
            parts.append(self._encode(_LINE_END.sub(self._line_end, text), target, line))
            position = end
        return [*parts, self._kept(position, len(self._data), target)]

    def _kept(self, start: int, end: int, target: Encoding) -> bytes | memoryview:
        if target.name == self._opened_as.name:
            return memoryview(self._data)[start:end]
        name = target.name.removesuffix("-le").removesuffix("-be").replace("cp950", "big5")
        return self._encode(_DECLARED.sub(rf"\g<1>{name}", self._text(start, end)), target, 0)

    def _encode(self, text: str, target: Encoding, line: int) -> bytes:
        try:
            return text.encode(target.name)
        except UnicodeEncodeError as error:
            if target == self._opened_as and self._goes_beyond_gbk():
                with suppress(UnicodeEncodeError):
                    return text.encode(target.codec)
            if "\ud800" <= text[error.start] <= "\udfff":
                cause = tr("some bytes are not valid {encoding}; correct the sentence that holds them first")
                raise SaveError(cause.format(encoding=self._opened_as.label), str(self.path), line) from None
            raise unencodable(error, target.label, str(self.path), line) from None

    def _goes_beyond_gbk(self) -> bool:
        """Detection sees only the start of a file, and GB18030 may show itself later."""
        if self._opened_as.codec != "gb18030":
            return False
        text = self._data.decode("gb18030", "ignore")
        return text.encode("gbk", "ignore").decode("gbk") != text
