"""A parser on disk: a ZIP archive of `model.json` and arrays of numbers. Loading one runs no code from it."""

import io
import json
import os
import zipfile
import zlib
from typing import Any, BinaryIO

import numpy as np

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.parsing.engine import Data
from treestudio.parsing.labelling import Labeller
from treestudio.parsing.lexer import Lexer
from treestudio.parsing.parser import ENGINES, Parser
from treestudio.parsing.segmentation import PLACES, Segmenter
from treestudio.parsing.tagging import Tagger
from treestudio.parsing.treebanks import KINDS, Suffixes
from treestudio.storage import atomic_write, display_name, read_bytes

FORMAT = "treestudio-parser"
VERSION = 1
SUFFIX = ".tsmodel"
MOST_BYTES = 1 << 30  # unpacked; a model of a whole treebank has about a fifth of that
_INDEX = "model.json"
_ARRAY = "array of"  # has a space, so no label or word can be mistaken for this key
_TYPES = ("<f4", "<f8", "<i4", "<u4")
# All that a wrong value, in any place of a file, can make the code that reads or uses it raise.
_DAMAGE = (
    *(ArithmeticError, AttributeError, EOFError, LookupError, OSError, RuntimeError, TypeError, ValueError),
    *(zipfile.BadZipFile, zlib.error),
)


def save_model(parser: Parser, path: str | os.PathLike[str]) -> None:
    with atomic_write(path, "wb") as stream:
        write_model(parser, stream)


def write_model(parser: Parser, stream: BinaryIO) -> None:
    """The same parser always gives the same bytes."""
    members: dict[str, bytes] = {}

    def stored(array: Any) -> Data:
        array = array.astype(array.dtype.newbyteorder("<"))
        members[name := f"arrays/{len(members)}"] = array.tobytes()
        return {_ARRAY: array.dtype.str, "shape": array.shape, "member": name}

    data = {
        "format": FORMAT,
        "version": VERSION,
        "kind": parser.kind,
        "root": parser.root,
        "categories": parser.categories,
        "size": parser.size,
        "known": parser.lexer.known,
        "suffixes": parser.suffixes.counts,
        "segmenter": vars(parser.lexer.segmenter.labeller),
        "vocabulary": sorted(parser.lexer.segmenter.vocabulary),
        "tagger": vars(parser.lexer.tagger.labeller),
        "engine": parser.engine.name,
        "engine_data": parser.engine.to_data(),
    }
    index = json.dumps(data, ensure_ascii=False, default=stored).encode("utf-8")
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in {_INDEX: index, **members}.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 1)
    stream.write(packed.getbuffer())


def load_model(path: str | os.PathLike[str]) -> Parser:
    name, content = display_name(path), read_bytes(path, MOST_BYTES)
    if not content.startswith(b"PK"):
        raise TreeStudioError(tr("this is not a parser model; “treestudio train” makes one"), name)
    damaged = TreeStudioError(tr("the parser model is damaged; train it again"), name)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            data = _read(archive)
        version = data["version"] if data["format"] == FORMAT else 0
        if version > VERSION or data["engine"] not in ENGINES:
            raise TreeStudioError(tr("a newer TreeStudio made this parser model; upgrade to use it"), name)
        if version != VERSION:
            raise damaged
        try:
            return _parser(data)
        except TreeStudioError:
            raise damaged from None
    except _DAMAGE:
        raise damaged from None


def _read(archive: zipfile.ZipFile) -> Any:
    members = archive.infolist()
    if sum(member.file_size for member in members) > MOST_BYTES:
        raise ValueError
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise ValueError
    unread = {member.filename: member for member in members}

    def content(name: str) -> bytes:
        member = unread.pop(name)
        with archive.open(member) as stream:
            return stream.read(member.file_size + 1)

    def restored(value: Data) -> Any:
        if value.get(_ARRAY) not in _TYPES:
            return value
        array = np.frombuffer(content(value["member"]), value[_ARRAY]).reshape(value["shape"])
        if not np.isfinite(array).all():
            raise ValueError
        return array

    return json.loads(content(_INDEX), object_hook=restored)


def _parser(data: Data) -> Parser:
    segmenter = Segmenter(Labeller(**data["segmenter"]), set(data["vocabulary"]))
    tagger = Tagger(Labeller(**data["tagger"]))
    sound = segmenter.labeller.is_sound() and tagger.labeller.is_sound() and data["kind"] in KINDS
    rows = data["known"].items()
    aligned = all(text == w.replace(" ", "") and w.count(" ") == t.count(" ") for text, (w, t) in rows)
    if not (sound and aligned and segmenter.labeller.labels == list(PLACES)):
        raise ValueError
    engine = ENGINES[data["engine"]].from_data(data["engine_data"])
    suffixes, root, size = Suffixes(data["suffixes"]), data["root"].strip(), int(data["size"])
    parser = Parser(
        data["kind"],
        Lexer(segmenter, tagger, data["known"]),
        engine,
        suffixes,
        root,
        [*map(str, data["categories"])],
        size,
    )
    # A fault is better met here, with the file's name, than in the middle of the user's text.
    parser.parse(parser.tokens("1 + 1"))
    return parser
