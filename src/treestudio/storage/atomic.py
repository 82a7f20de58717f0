"""Replacing a file so that a reader, or a crash, finds either all of the old or all of the new."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import IO, Any, BinaryIO, Literal, TextIO, overload

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr


class SaveError(TreeStudioError):
    """A file could not be written. What was on disk is unchanged."""


class ReadOnlyError(SaveError):
    """The file or its folder may not be written to."""


class DiskFullError(SaveError):
    """The disk, or the user's share of it, is full."""


class UnencodableError(SaveError):
    """The text has a character that the file's encoding cannot hold."""


@overload
def atomic_write(
    path: str | os.PathLike[str], mode: Literal["w"] = "w", encoding: str = "utf-8"
) -> AbstractContextManager[TextIO]: ...
@overload
def atomic_write(path: str | os.PathLike[str], mode: Literal["wb"]) -> AbstractContextManager[BinaryIO]: ...
def atomic_write(
    path: str | os.PathLike[str], mode: str = "w", encoding: str = "utf-8"
) -> AbstractContextManager[IO[Any]]:
    """A stream that becomes the file when the block ends without an exception. Line ends stay as written."""
    return _replacing(Path(path), mode, {} if "b" in mode else {"encoding": encoding, "newline": ""})


@contextmanager
def _replacing(path: Path, mode: str, options: dict[str, Any]) -> Iterator[IO[Any]]:
    temporary = None
    try:
        old_mode = path.stat().st_mode if path.exists() else None
        if old_mode is not None and not stat.S_ISREG(old_mode):  # a device or pipe must not be replaced
            with path.open(mode, **options) as stream:
                yield stream
            return
        if old_mode is not None and not (old_mode & 0o222 and os.access(path, os.W_OK)):
            raise PermissionError(errno.EACCES, "")
        target = path.resolve()  # a symbolic link stays one
        temporary = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp")
        with temporary.open(mode.replace("w", "x"), **options) as stream:
            if old_mode is not None:
                with suppress(OSError):  # some file systems have no permissions
                    temporary.chmod(stat.S_IMODE(old_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise save_error(error, str(path)) from error
    except UnicodeEncodeError as error:
        raise unencodable(error, error.encoding.upper(), str(path)) from None
    finally:
        if temporary is not None:
            with suppress(OSError):
                temporary.unlink()


def unencodable(error: UnicodeEncodeError, encoding: str, file: str, line: int = 0) -> UnencodableError:
    character = error.object[error.start]
    message = tr("{encoding} cannot hold the character {character} (U+{code}); save the file as UTF-8")
    shown = character if character.isprintable() else "?"
    cause = message.format(encoding=encoding, character=shown, code=f"{ord(character):04X}")
    return UnencodableError(cause, file, line)


def save_error(error: OSError, file: str) -> SaveError:
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC)):
        return DiskFullError(tr("the disk is full; free some space or save elsewhere"), file)
    if error.errno == errno.EISDIR:
        return SaveError(tr("this is a folder, and a file is needed"), file)
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return ReadOnlyError(tr("the file or its folder is read-only or in use; save elsewhere"), file)
    if error.errno == errno.ENOENT:
        return SaveError(tr("its folder does not exist"), file)
    return SaveError(tr("the file cannot be written: {reason}").format(reason=error.strerror or error), file)
