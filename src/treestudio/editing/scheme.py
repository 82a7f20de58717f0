"""The facts of the STB scheme that edits rely on, from resources/stb-editing.toml."""

import tomllib

from treestudio.paths import RESOURCES

_TABLE = tomllib.loads((RESOURCES / "stb-editing.toml").read_text(encoding="utf-8"))

OPENING: list[str] = _TABLE["opening"]
CLOSING: list[str] = _TABLE["closing"]
NOMINAL_LINKS: list[str] = _TABLE["nominal_links"]
SLOT_CLASSES: dict[str, str] = _TABLE["slot_classes"]
BETWEEN_MODIFIERS: dict[tuple[str, str], str] = {
    (modifier, modifier): link for modifier, link in _TABLE["modifier_links"].items()
}
