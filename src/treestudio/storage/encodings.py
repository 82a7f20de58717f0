"""Which encoding a file is in, judged from a sample of its bytes."""

import codecs
import re
from functools import lru_cache
from typing import NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr

SAMPLE_BYTES = 16384
NOT_ASCII = re.compile(rb"[\x80-\xff]")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_WIDE = ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([\w.-]{1,40})""")
_IN_LATIN_WORD = re.compile(rb"[a-z][\x80-\xff]|[\x80-\xff][A-Za-z]")
_UNDECODED = re.compile("[\udc80-\udcff]")


def _mark_bad_unit(error: UnicodeError) -> tuple[str, int]:
    return "\udc80", getattr(error, "end", 0)


codecs.register_error("treestudio-wide", _mark_bad_unit)


class NotTextError(TreeStudioError):
    """The file is binary, or in no encoding that can be recognised."""


class Encoding(NamedTuple):
    """`guessed` is true when nothing in the file marks the encoding, so the user should see the choice."""

    name: str = "utf-8"
    bom: bytes = b""
    guessed: bool = False

    @property
    def codec(self) -> str:
        """What to read with: files called GB2312 or GBK often hold a few characters beyond it."""
        return "gb18030" if self.name in ("gb2312", "gbk") else self.name

    @property
    def label(self) -> str:
        return "Big5" if self.name in ("big5", "cp950") else self.name.upper()

    def decoder(self) -> codecs.IncrementalDecoder:
        """Bad bytes become lone surrogates, so that they spoil one sentence and not the file."""
        return codecs.getincrementaldecoder(self.codec)(self._errors)

    @property
    def _errors(self) -> str:
        return "treestudio-wide" if self.name in _WIDE else "surrogateescape"

    def decode(self, data: bytes, final: bool = True) -> str:
        return data.decode(self.codec, self._errors) if final else self.decoder().decode(data)

    def hides_utf8(self, text: str) -> bool:
        """Whether `text` is UTF-8 that was misread, as in a file joined from two of different encodings."""
        try:
            return _mostly_utf8(text.encode(self.codec, "surrogateescape").decode("utf-8"))
        except UnicodeError:
            return False

    def size(self, text: str) -> int:
        """The number of bytes that `text` was decoded from."""
        return len(text.encode(self.codec, "surrogatepass" if self.name in _WIDE else "surrogateescape"))


def detect_encoding(head: bytes, chosen: str | None = None, file: str = "") -> Encoding:
    """The encoding of a file that starts with `head`. A byte-order mark outranks even a `chosen` one."""
    name = _codec_name(chosen) if chosen else None
    if chosen and name is None:
        message = tr("unknown encoding “{name}”; try utf-8, gbk, gb18030, big5 or utf-16")
        raise TreeStudioError(message.format(name=chosen))
    for mark, marked in _MARKS:
        if head.startswith(mark):
            return Encoding(marked, mark)
    if name in ("utf-16", "utf-32"):
        return Encoding(max((f"{name}-le", f"{name}-be"), key=lambda wide: _plausibility(head, wide)))
    if name:
        return Encoding(name)
    if b"\0" in head[:1024].rstrip(b"\0") or head[1:2] == b"\0":
        return _wide_or_damaged(head, file)
    return _narrow(head, file)


def guess_note(encoding: str, file: str) -> TreeStudioError:
    """What the command line says of a file whose encoding was guessed."""
    message = tr("read as {encoding}, which is a guess; --encoding overrides it")
    return TreeStudioError(message.format(encoding=Encoding(encoding).label), file)


def _codec_name(name: str) -> str | None:
    try:
        found = codecs.lookup(name).name
        "(".encode(found)  # refuses codecs that are not for text, such as zlib
    except (LookupError, ValueError):
        return None
    stateful = found.startswith(("iso2022", "hz", "utf-7", "idna", "punycode")) or "escape" in found
    return None if stateful else found.removesuffix("-sig")


def _wide_or_damaged(head: bytes, file: str) -> Encoding:
    best = max((*_WIDE, "utf-8"), key=lambda name: _plausibility(head[:2048], name))
    if _plausibility(head[:2048], best) < 0.85:
        raise NotTextError(tr("this is not a text file; save it as plain text"), file)
    return Encoding(best)


def _narrow(head: bytes, file: str) -> Encoding:
    first = NOT_ASCII.search(head)
    if first is None:
        return Encoding()
    sample = head[first.start() : first.start() + SAMPLE_BYTES]
    final = len(sample) < SAMPLE_BYTES
    as_utf8 = Encoding().decode(sample, final)
    in_latin_word = bool(_IN_LATIN_WORD.search(head, max(0, first.start() - 1), first.start() + 200))
    if not _UNDECODED.search(as_utf8) and not _utf8_by_chance(as_utf8, sample, in_latin_word):
        return Encoding()  # whatever is declared: editors re-save a file and leave its declaration
    declared = _DECLARED.match(head)
    name = _codec_name(declared[1].decode()) if declared else None
    if name and not name.startswith("utf") and not _UNDECODED.search(Encoding(name).decode(sample, final)):
        return Encoding(name)
    if _mostly_utf8(as_utf8):
        return Encoding()
    scores = {name: _plausibility(sample, name, only_chinese=True) for name in ("gbk", "cp950", "utf-8")}
    best = max(scores, key=lambda name: scores[name])
    if scores[best] < 0.5 and _UNDECODED.search(Encoding(best).decode(sample, final)):
        message = tr("the encoding is not UTF-8, UTF-16, GBK or Big5; name it with --encoding")
        raise NotTextError(message, file, head.count(b"\n", 0, first.start()) + 1)
    if best == "gbk" and not _fits(_UNDECODED.sub("", Encoding(best).decode(sample, final)), "gbk"):
        best = "gb18030"
    return Encoding(best, guessed=best != "utf-8")


def _mostly_utf8(text: str) -> bool:
    """UTF-8 with a few damaged bytes. Of GBK or Big5, well under half passes for UTF-8."""
    sound = sum(len(character.encode("utf-8", "ignore")) for character in text if character > "\u07ff")
    return sound >= max(6, 4 * len(_UNDECODED.findall(text)))


def _utf8_by_chance(text: str, sample: bytes, in_latin_word: bool) -> bool:
    """学 and 猫 in GBK are also the UTF-8 of ѧ and è. Only a very short text can be so throughout."""
    highest = max(text, default="")
    rare = highest >= "\u0250" and not _fits(text, "gbk")
    odd = "\xc0" <= highest < "\u0800" and (rare or not in_latin_word)
    return odd and len(NOT_ASCII.findall(sample)) < 24 and _plausibility(sample, "gbk", True) == 1


def _fits(text: str, codec: str) -> bool:
    try:
        text.encode(codec)
    except UnicodeError:
        return False
    return True


def _plausibility(sample: bytes, name: str, only_chinese: bool = False) -> float:
    """The share of everyday characters when `sample` is read as `name`."""
    text = Encoding(name).decode(sample[:SAMPLE_BYTES], final=False)
    characters = [c for c in text if c > "\x7f"] if only_chinese else text
    return sum(map(_is_everyday, characters)) / len(characters) if characters else 0.0


@lru_cache(maxsize=8192)
def _is_everyday(character: str) -> bool:
    """ASCII, punctuation, or in the frequent-character level of GB2312 or of Big5."""
    if character <= "\x7f":
        return character >= " " or character in "\t\r\n"
    simplified = character.encode("gb2312", "ignore")
    if simplified[:1] in (b"\xa1", b"\xa3") or b"\xb0" <= simplified < b"\xd8":
        return True
    return b"\xa4\x40" <= character.encode("big5", "ignore") <= b"\xc6\x7e"
