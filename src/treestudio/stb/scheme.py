"""The facts of the STB scheme that edits and checks rely on, from resources/stb-scheme.toml."""

import tomllib

from treestudio.paths import RESOURCES

_TABLE = tomllib.loads((RESOURCES / "stb-scheme.toml").read_text(encoding="utf-8"))

OPENING: list[str] = _TABLE["opening"]
CLOSING: list[str] = _TABLE["closing"]
NOMINAL_LINKS: list[str] = _TABLE["nominal_links"]
PREDICATE_LINKS: list[str] = _TABLE["predicate_links"]
SCOPES: list[str] = _TABLE["scopes"]
SLOT_CLASSES: dict[str, str] = _TABLE["slot_classes"]
BETWEEN_MODIFIERS: dict[tuple[str, str], str] = {
    (modifier, modifier): link for modifier, link in _TABLE["modifier_links"].items()
}
