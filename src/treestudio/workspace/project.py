"""`project.toml`: which files a project is made of. docs/projects.md describes the whole folder."""

from __future__ import annotations

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import tomlkit

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.workspace.rulebook import SLOTS

VERSION = 1
FILE_NAME = "project.toml"
_UNSAFE = re.compile(r'[\\/:*?"<>|\x00-\x1f]|^\.')


class Listed(NamedTuple):
    """A source file. Its gold and notes are in files called after `name`."""

    name: str
    path: str
    encoding: str = ""


@dataclass
class Manifest:
    """Paths are relative to the project's folder. A rule set is a path or a bundled name."""

    sources: list[Listed] = field(default_factory=list)
    rules: dict[str, str] = field(default_factory=dict)
    paths: dict[str, str] = field(default_factory=dict)
    text: str = ""  # as it was read, for its comments

    @classmethod
    def parse(cls, data: bytes, file: str) -> Manifest:
        text = storage.decode(data, None, file).text
        try:
            table = tomllib.loads(text)
        except (ValueError, RecursionError) as error:
            line = re.search(r"at line (\d+)", str(error))
            cause = tr("not valid TOML: {cause}").format(cause=error)
            raise TreeStudioError(cause, file, int(line[1]) if line else 0) from None
        check_version(table, file)
        listed, rules, paths = table.get("source", []), table.get("rules", {}), table.get("paths", {})
        if not isinstance(listed, list) or not all(_is_text(entry) and "path" in entry for entry in listed):
            raise TreeStudioError(tr("each [[source]] needs a “path”, in quotes"), file)
        if not _is_text(rules) or not _is_text(paths) or not rules.keys() <= SLOTS.keys():
            message = tr("[rules] and [paths] hold texts in quotes; the keys of [rules] are {names}")
            raise TreeStudioError(message.format(names=", ".join(SLOTS)), file)
        sources, names = [], set[str]()
        for entry in listed:
            name = free_name(entry.get("name") or Path(entry["path"]).stem, names)
            sources.append(Listed(name, entry["path"], entry.get("encoding", "")))
        return cls(sources, rules, paths, text)

    def render(self) -> bytes:
        document = tomlkit.parse(self.text or "# A TreeStudio project. Paths start from this folder.\n")
        document["version"] = VERSION
        sources = [{key: value for key, value in entry._asdict().items() if value} for entry in self.sources]
        for key, value in (("source", sources), ("rules", self.rules), ("paths", self.paths)):
            if not value:
                document.pop(key, None)
            elif document.get(key) != value:
                document[key] = value
        return tomlkit.dumps(document).encode()


def check_version(table: Any, file: str) -> None:
    version = table.get("version") if isinstance(table, dict) else None
    if type(version) is not int or version < 1:
        raise TreeStudioError(tr("this is not a file of a TreeStudio project: it has no version"), file)
    if version > VERSION:
        message = tr("this project file has version {number}, and needs a newer TreeStudio")
        raise TreeStudioError(message.format(number=version), file)


def project_folder(path: Path) -> Path | None:
    """The project that a path means: its folder, or its `project.toml`."""
    folder = path.parent if path.name == FILE_NAME else path
    try:
        return folder if (folder / FILE_NAME).is_file() else None
    except OSError:
        return None


def free_name(wanted: str, taken: set[str]) -> str:
    """A name that any file system takes and tells apart from those taken, to which it is added."""
    name = stem = _UNSAFE.sub("_", wanted) or "sentences"
    count = 1
    while name.casefold() in taken:
        count += 1
        name = f"{stem}-{count}"
    taken.add(name.casefold())
    return name


def _is_text(table: Any) -> bool:
    return isinstance(table, dict) and all(isinstance(value, str) for value in table.values())
