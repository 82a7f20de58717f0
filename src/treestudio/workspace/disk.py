"""What the files held when they were last read or written, so that another program's change is noticed."""

import hashlib
from pathlib import Path

from treestudio import storage
from treestudio.storage.atomic import save_error


class SecondWindowError(storage.SaveError):
    """Another window had these files open first."""


class Disk:
    def __init__(self) -> None:
        self._digests: dict[Path, bytes] = {}

    def read(self, path: Path) -> bytes:
        data = storage.read_bytes(path)
        self._digests[path] = _digest(data)
        return data

    def knows(self, path: Path) -> bool:
        return path in self._digests

    def holds(self, path: Path, data: bytes) -> bool:
        return self._digests.get(path) == _digest(data) and path.exists()

    def has_changed(self, path: Path) -> bool:
        """A file that has gone does not count: writing it again loses nothing."""
        return path.exists() and _digest(storage.read_bytes(path)) != self._digests.get(path)

    def write(self, path: Path, data: bytes | None) -> None:
        """None removes the file."""
        if data is None:
            try:
                path.unlink(missing_ok=True)
            except OSError as error:
                raise save_error(error, str(path)) from error
            self._digests.pop(path, None)
            return
        make_folder(path.parent)
        with storage.atomic_write(path, "wb") as stream:
            stream.write(data)
        self._digests[path] = _digest(data)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise save_error(error, str(folder)) from error


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()
