"""The word classes and patterns of one tag set, loaded from editable data."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple

from treestudio.analysis.text import Sentence, Token
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.paths import RESOURCES
from treestudio.storage import read_text

VERSION = 1
BUNDLED = {kind: RESOURCES / "studies" / f"{kind}.toml" for kind in ("ctb", "tct")}


class Word(NamedTuple):
    """A token with what the scheme says of it."""

    text: str
    tag: str
    kind: str  # the tag, or a finer kind
    classes: frozenset[str]


Words = Sequence[Word]


class Scheme:
    def __init__(self, data: dict[str, Any], tag_set: str) -> None:
        self.tag_set = tag_set
        self.unseen_context = float(data["unseen_context"])
        self.threshold = float(data["threshold"])
        self.classes: dict[str, list[str]] = data["classes"]
        self.kinds: list[str] = data["patterns"]["kinds"]
        self.no_core, self.never_core, self.manner, self.boundary, self.nominal_predicate = (
            [pattern.split() for pattern in data["patterns"][name]]
            for name in ("no_core", "never_core", "manner", "boundary", "nominal_predicate")
        )
        self.edge_markers: dict[str, list[str]] = {
            word: items for words, items in data["prepositions"].items() for word in words.split("|")
        }
        self.trees: dict[str, Any] = data["trees"]
        self._words: dict[Token, Word] = {}
        self._listed = {
            word
            for items in self.classes.values()
            for item in items
            for word in item.lstrip("!").rpartition("/")[0].split("|")
        }
        self._classes: dict[Token, frozenset[str]] = {}

    def check_fits(self, kind: str, file: str) -> None:
        """Classes for the other treebank's tags would match no word, and every clause would be "other"."""
        if kind != self.tag_set:
            cause = tr("the rule set is for {wanted} trees, but the file holds {kind}")
            raise TreeStudioError(cause.format(wanted=self.tag_set.upper(), kind=kind.upper()), file)

    def words(self, sentence: Sentence) -> list[Word]:
        return [self._words.get(token) or self._describe(token) for token in sentence]

    def _describe(self, token: Token) -> Word:
        alike = token if token.word in self._listed else Token("", token.tag)
        if alike not in self._classes:
            self._classes[alike] = frozenset(name for name in self.classes if self._in_class(alike, name))
        classes = self._classes[alike]
        kind = next((name for name in self.kinds if name in classes), token.tag)
        word = self._words[token] = Word(token.word, token.tag, kind, classes)
        return word

    def _in_class(self, token: Token, name: str) -> bool:
        def fits(item: str) -> bool:
            return self._in_class(token, item[1:]) if item[0] == "%" else _fits(token.word, token.tag, item)

        items = self.classes[name]
        included = any(fits(item) for item in items if item[0] != "!")
        return included and not any(fits(item[1:]) for item in items if item[0] == "!")


def _fits(text: str, tag: str, item: str) -> bool:
    words, _, tags = item.rpartition("/")
    return (not words or text in words.split("|")) and fnmatchcase(tag, tags)


def fits(word: Word, item: str) -> bool:
    return item[1:] in word.classes if item[0] == "%" else _fits(word.text, word.tag, item)


def fit(words: Words, pattern: Sequence[str]) -> bool:
    return len(words) == len(pattern) and all(map(fits, words, pattern))


def load_scheme(name_or_path: str | Path) -> Scheme:
    """`ctb`, `tct`, or a user's file, whose entries replace those of the one that it extends."""
    path = BUNDLED.get(str(name_or_path), Path(name_or_path))
    data, base = _read(path), path.stem
    if path not in BUNDLED.values():
        base = data.pop("extends", "ctb")
        if not isinstance(base, str) or base not in BUNDLED:
            raise TreeStudioError(tr("“extends” must be “ctb” or “tct”"), str(path))
        data = _extended(_read(BUNDLED[base]), data, path)
        _check(data, path)
    return Scheme(data, base)


def _read(path: Path) -> dict[str, Any]:
    try:
        data = tomllib.loads(read_text(path).text)
    except tomllib.TOMLDecodeError as error:
        raise TreeStudioError(tr("not valid TOML: {cause}").format(cause=error), str(path)) from None
    version = data.get("version")
    if not isinstance(version, int):
        raise TreeStudioError(tr("the file must say “version = 1”"), str(path))
    if version > VERSION:
        raise TreeStudioError(tr("the file was made by a newer version of TreeStudio"), str(path))
    return data


def _extended(base: dict[str, Any], changes: dict[str, Any], path: Path) -> dict[str, Any]:
    def shaped_like(value: Any, model: Any) -> bool:
        if isinstance(model, list):
            return isinstance(value, list) and all(shaped_like(x, model[0] if model else "") for x in value)
        if isinstance(model, str):
            return isinstance(value, str) and bool(value.strip("!% "))
        return isinstance(value, type(model) if isinstance(model, dict | bool) else int | float)

    def replace(table: dict[str, Any], key: str, value: Any, is_open: bool) -> None:
        if key not in table and not is_open:
            cause = tr("unknown key “{key}”; the keys are {keys}").format(key=key, keys=", ".join(table))
            raise TreeStudioError(cause, str(path))
        if not shaped_like(value, table.get(key, [])):
            cause = tr("“{key}” must have the same form as in the bundled file").format(key=key)
            raise TreeStudioError(cause, str(path))
        if isinstance(value, dict):
            for name, entry in value.items():
                replace(table[key], name, entry, key in ("classes", "prepositions"))
        else:
            table[key] = value

    for key, value in changes.items():
        replace(base, key, value, False)
    return base


def _check(data: dict[str, Any], path: Path) -> None:
    """Every `%class` exists, and none is defined by itself."""
    classes = data["classes"]

    def follow(items: Iterable[str], through: tuple[str, ...] = ()) -> None:
        for name in (item.lstrip("!")[1:] for item in items if item.lstrip("!").startswith("%")):
            if name not in classes:
                raise TreeStudioError(tr("there is no class “{name}”").format(name=name), str(path))
            if name in through:
                raise TreeStudioError(tr("the class “{name}” contains itself").format(name=name), str(path))
            follow(classes[name], (*through, name))

    follow("%" + name for name in (*classes, *data["patterns"]["kinds"]))
    for table in ("patterns", "prepositions"):
        follow(item for entries in data[table].values() for entry in entries for item in entry.split())
