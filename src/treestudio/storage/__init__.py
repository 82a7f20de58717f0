"""The only code that decodes files, replaces files and writes CSV."""

from treestudio.storage.atomic import (
    DiskFullError,
    ReadOnlyError,
    SaveError,
    UnencodableError,
    atomic_write,
)
from treestudio.storage.encodings import Encoding, NotTextError, detect_encoding, guess_note
from treestudio.storage.reading import (
    Copy,
    Decoded,
    decode,
    decode_stream,
    display_name,
    open_binary,
    read_bytes,
    read_text,
)
from treestudio.storage.tables import write_csv

__all__ = [
    "Copy",
    "Decoded",
    "DiskFullError",
    "Encoding",
    "NotTextError",
    "ReadOnlyError",
    "SaveError",
    "UnencodableError",
    "atomic_write",
    "decode",
    "decode_stream",
    "detect_encoding",
    "display_name",
    "guess_note",
    "open_binary",
    "read_bytes",
    "read_text",
    "write_csv",
]
