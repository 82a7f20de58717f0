"""Finding and reading rule files, and pointing at a place in one."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.paths import RESOURCES
from treestudio.storage import read_text

VERSION = 1
BUNDLED = RESOURCES / "rules"
MOST_CHARACTERS = 5_000_000
MOST_LAYERS = 50

_FILE_KEYS: dict[str, type] = {
    "version": int,
    "extends": str,
    "include": list,
    "disable": list,
    "target": str,
    "source": str,
    "about": str,
    "about_zh": str,
    "stages": list,
    "bottom_up": list,
    "empty_categories": str,
    "settings": dict,
    "lists": dict,
    "tables": dict,
    "heads": dict,
    "rule": list,
}
_TOML_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", re.DOTALL)
# A Chinese input method types full-width spaces, which TOML does not take for blanks. In text they stay.
_WIDE_BLANK_OR_TEXT = re.compile(
    r"""([\u3000\xa0])|#[^\n]*|"{3}.*?(?:"{3}|\Z)|'{3}.*?(?:'{3}|\Z)|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?""",
    re.DOTALL,
)
_WIDE_PUNCTUATION = "“”‘’＂＝，、［］【】｛｝＃．。"
RULE_HEADER = re.compile(r"^[ \t]*\[\[[ \t]*rule[ \t]*\]\].*\n?", re.MULTILINE)


class RuleError(TreeStudioError):
    """A fault in a rule file. `rule` is the id of the rule it lies in, if any."""

    rule = ""


@dataclass(frozen=True, eq=False)
class RuleFile:
    text: str
    path: Path | None
    data: dict[str, Any]

    @property
    def is_bundled(self) -> bool:
        return self.path is not None and BUNDLED in self.path.parents

    @property
    def name(self) -> str:
        if self.path is None:
            return tr("unsaved rules")
        return self.path.stem if self.is_bundled else str(self.path)

    def place(self, key: str = "", rule: str = "") -> tuple[int, int]:
        """The line of a key, at the top of the file or in one rule, and the column where its value starts."""
        start, end = 0, len(self.text)
        headers = [header.start() for header in RULE_HEADER.finditer(self.text)]
        for table, first, last in zip(self.data.get("rule", ()), headers, [*headers[1:], end], strict=False):
            if rule and isinstance(table, dict) and table.get("id") == rule:
                start, end = first, last
        assignment = re.compile(
            rf"""^[ \t]*"?{re.escape(key)}"?[ \t]*=[ \t]*('''|\"\"\"|['"])?\n?""", re.MULTILINE
        )
        found = assignment.search(self.text, start, end) if key else None
        offset = found.end() if found else start
        return self.text.count("\n", 0, offset) + 1, offset - self.text.rfind("\n", 0, offset)

    def error(self, cause: str, key: str = "", rule: str = "", within: str = "") -> RuleError:
        """`within` is the part of the key's value that comes before the fault."""
        line, column = self.place(key, rule)
        line += within.count("\n")
        column = len(within) - within.rfind("\n") if "\n" in within else column + len(within)
        if rule:
            cause = tr("rule {rule}: {cause}").format(rule=rule, cause=cause)
        error = RuleError(cause, str(self.path or ""), line, column)
        error.rule = rule
        return error

    def check_keys(self, table: dict[str, Any], types: dict[str, type], rule: str = "") -> None:
        kinds = {
            str: tr("text in quotes"),
            list: tr("a list in [ ]"),
            dict: tr("a table"),
            int: tr("a number"),
        }
        for key, value in table.items():
            if key not in types:
                raise self.error(unknown(tr("unknown key “{name}”."), key, types), key, rule)
            nested = key != "rule" and isinstance(value, list) and not all(isinstance(v, str) for v in value)
            if not isinstance(value, types[key]) or nested:
                kind = tr("a list of texts in quotes") if nested else kinds[types[key]]
                raise self.error(tr("“{key}” must be {kind}").format(key=key, kind=kind), key, rule)


class Layer(NamedTuple):
    """One link in a chain of `extends`: a file, and the files that it includes."""

    main: RuleFile
    included: tuple[RuleFile, ...]

    @property
    def files(self) -> tuple[RuleFile, ...]:
        return (self.main, *self.included)


def unknown(message: str, name: str, known: Collection[str]) -> str:
    """`message` about a wrong name, followed by the names that would do."""
    offered = sorted(known) if len(known) <= 20 else get_close_matches(name, list(known), 5, 0.4)
    hint = " " + tr("Known: {names}").format(names=", ".join(offered)) if offered else ""
    return message.format(name=name) + hint


def bundled_names() -> list[str]:
    return list(_bundled_names())


@cache
def _bundled_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in BUNDLED.glob("*.toml")))


def locate(name: str | Path, beside: Path | None = None) -> Path:
    """The file that a bundled name or a path means. A path is taken from the folder of `beside`."""
    if isinstance(name, str) and name in bundled_names():
        return BUNDLED / f"{name}.toml"
    path = (beside.parent if beside else Path()) / name
    try:
        if path.is_file():
            return path
    except OSError:  # a name that no file can have
        pass
    message = tr("“{name}” is neither a rule file nor a bundled rule set.")
    raise RuleError(unknown(message, str(name), bundled_names()))


def read_file(path: Path) -> RuleFile:
    if path.is_relative_to(BUNDLED):  # read again after each edit to a file that extends it
        with suppress(OSError):
            return _read_unchanged(path, path.stat().st_mtime_ns)
    return parse_file(read_text(path).text, path)


@lru_cache(maxsize=128)
def _read_unchanged(path: Path, changed: int) -> RuleFile:
    return parse_file(read_text(path).text, path)


@lru_cache(maxsize=64)
def parse_file(text: str, path: Path | None) -> RuleFile:
    name = str(path or "")
    if len(text) > MOST_CHARACTERS:
        raise RuleError(
            tr("a rule file may hold at most {count} characters").format(count=MOST_CHARACTERS), name
        )
    text = re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff"))
    if "\u3000" in text or "\xa0" in text:
        text = _WIDE_BLANK_OR_TEXT.sub(lambda found: " " if found[1] else found[0], text)
    try:
        file = RuleFile(text, path, tomllib.loads(text))
    except (ValueError, RecursionError) as error:
        raise _syntax_error(str(error), text, name) from None
    version = file.data.get("version")
    if type(version) is not int or version < 1:
        raise file.error(tr("a rule file starts with “version = {number}”").format(number=VERSION), "version")
    if version > VERSION:
        message = tr("this rule file has version {number}, and needs a newer TreeStudio")
        raise file.error(message.format(number=version), "version")
    file.check_keys(file.data, _FILE_KEYS)
    return file


def _syntax_error(complaint: str, text: str, name: str) -> RuleError:
    found, lines = _TOML_PLACE.fullmatch(complaint), text.split("\n")
    cause, line, column = (found[1], int(found[2] or 0), int(found[3] or 0)) if found else (complaint, 0, 0)
    character = lines[line - 1][column - 1 : column] if line else ""
    if character and character in _WIDE_PUNCTUATION:
        message = tr("{character} is Chinese punctuation; outside quoted text, type it in English mode")
        return RuleError(message.format(character=character), name, line, column)
    return RuleError(tr("not valid TOML: {cause}").format(cause=cause), name, line or len(lines), column)


def read_layers(file: RuleFile) -> tuple[Layer, ...]:
    """The chain of rule sets that `file` stands on, the most basic first."""
    layers: list[Layer] = []
    while True:
        included = tuple(_referenced(file, "include", name) for name in file.data.get("include", ()))
        for part in included:
            for key in ("extends", "include"):
                if key in part.data:
                    raise part.error(tr("an included file cannot have “{key}”").format(key=key), key)
        layers.insert(0, Layer(file, included))
        if "extends" not in file.data:
            return tuple(layers)
        base = _referenced(file, "extends", file.data["extends"])
        seen = [layer.main.path.resolve() for layer in layers if layer.main.path]
        if base.path and base.path.resolve() in seen:
            chain = " → ".join([*(layer.main.name for layer in reversed(layers)), base.name])
            raise file.error(tr("the rule set extends itself: {chain}").format(chain=chain), "extends")
        if len(layers) >= MOST_LAYERS:
            message = tr("more than {count} rule sets extend one another")
            raise file.error(message.format(count=MOST_LAYERS), "extends")
        file = base


def _referenced(file: RuleFile, key: str, name: str) -> RuleFile:
    try:
        path = locate(name, file.path)
    except RuleError as error:
        raise file.error(error.cause, key) from None
    return read_file(path)
