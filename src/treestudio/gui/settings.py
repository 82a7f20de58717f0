"""Everything that the window remembers between runs, and where it keeps it."""

import json
import os
from pathlib import Path
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QSettings, QStandardPaths

T = TypeVar("T")


def home() -> Path:
    """The folder of the settings and the recovery copies. TREESTUDIO_HOME moves it."""
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("TREESTUDIO_HOME") or Path(usual) / "TreeStudio")


def _store() -> QSettings:
    return QSettings(str(home() / "settings.ini"), QSettings.Format.IniFormat)


class Setting(Generic[T]):
    """A value of the default's type. One that is damaged, or of another type, reads as the default."""

    def __init__(self, name: str, default: T) -> None:
        self._key, self._default = f"v1/{name}", default

    def get(self) -> T:
        try:
            value = json.loads(str(_store().value(self._key, "")))
        except ValueError:
            return self._default
        return value if isinstance(value, type(self._default)) else self._default

    def set(self, value: T) -> None:
        _store().setValue(self._key, json.dumps(value, ensure_ascii=False))


LANGUAGE = Setting("language", "system")  # system, en, zh
THEME = Setting("theme", "system")  # system, light, dark
FONT_SIZE = Setting("font-size", 10)
WELCOMED = Setting("welcomed", False)
FOLDER = Setting("folder", "")
RECENT: Setting[list[list[str]]] = Setting("recent", [])
LAST_OPEN: Setting[list[str]] = Setting("last-open", [])
POSITIONS: Setting[dict[str, int]] = Setting("positions", {})
ENCODINGS: Setting[dict[str, str]] = Setting("encodings", {})
RULES: Setting[dict[str, str]] = Setting("rules", {})  # outside projects
LAYOUT: Setting[dict[str, Any]] = Setting("layout", {})
