"""The recovery copy of unsaved work, and the lock that tells a second window about the first.

Each change is appended as one line of JSON that holds new values, never a difference from the old ones.
So replaying is harmless after a save that was cut short, and a torn last line costs nothing but itself.
The lock is the operating system's, and goes when its process does.
"""

import contextlib
import hashlib
import json
import os
import sys
from collections.abc import Iterable, Sequence
from itertools import chain, count
from pathlib import Path
from typing import IO, Any

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr

VERSION = 1
Entry = dict[str, Any]


class Journal:
    def __init__(self, folder: Path, opened: Sequence[Path]) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._opened = sorted(str(path) for path in opened)
        self._folder = folder
        self._name = hashlib.sha256(os.fsencode("\n".join(self._opened))).hexdigest()[:20]
        left_over = sorted(path.with_suffix(".lock") for path in folder.glob(f"{self._name}.*.jsonl"))
        places = chain(left_over, map(self._lock_path, count()))
        path, self._lock = next((path, lock) for path in places if (lock := _take(path)))
        self.path = path.with_suffix(".jsonl")
        self._came_second = self._others_are_open()

    def is_for(self, opened: Sequence[Path]) -> bool:
        return self._opened == sorted(str(path) for path in opened)

    @property
    def is_second(self) -> bool:
        """Whether a window that had the same files open first still has them open."""
        self._came_second = self._came_second and self._others_are_open()
        return self._came_second

    def read(self) -> list[Entry]:
        """The last state of everything that an earlier run changed and did not save."""
        latest: dict[str, Entry] = {}
        with contextlib.suppress(FileNotFoundError):
            for line in self.path.read_bytes().splitlines():
                try:
                    entry = json.loads(line)
                except ValueError:
                    continue
                if not isinstance(entry, dict):
                    continue
                if entry.get("version", VERSION) != VERSION:
                    raise TreeStudioError(tr("this recovery copy needs a newer TreeStudio"), str(self.path))
                if "key" in entry:
                    latest.setdefault(entry["key"], {}).update(entry)
        return list(latest.values())

    def write(self, entries: Iterable[Entry]) -> None:
        with self.path.open("ab") as stream:
            stream.write(self._lines(entries, header=not stream.tell()))
            stream.flush()
            os.fsync(stream.fileno())

    def replace(self, entries: Sequence[Entry]) -> None:
        if not entries:
            self.path.unlink(missing_ok=True)
            return
        with storage.atomic_write(self.path, "wb") as stream:
            stream.write(self._lines(entries, header=True))

    def _lines(self, entries: Iterable[Entry], header: bool) -> bytes:
        # The line end comes first, so that a line torn by a crash does not take the next one with it.
        first = [{"version": VERSION, "opened": self._opened}] if header else []
        return "".join(f"\n{json.dumps(entry)}" for entry in (*first, *entries)).encode()

    def close(self) -> None:
        self._lock.close()
        with contextlib.suppress(OSError):
            self.path.with_suffix(".lock").unlink()

    def _lock_path(self, number: int) -> Path:
        return self._folder / f"{self._name}.{number}.lock"

    def _others_are_open(self) -> bool:
        for path in self._folder.glob(f"{self._name}.*.lock"):
            if path.stem != self.path.stem:
                lock = _take(path)
                if lock is None:
                    return True
                lock.close()
        return False


def _take(path: Path) -> IO[bytes] | None:
    stream = path.open("ab")
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(stream.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        stream.close()
        return None
    except OSError:
        pass  # a file system without locks
    return stream
