"""The colour of each role.

Hues are Okabe and Ito's ("Color Universal Design"), darkened or lightened until text has a contrast of
4.5 to 1. Shape or a label always says the same as colour does.
"""

from collections.abc import Mapping
from typing import NamedTuple

from treestudio.layout.shapes import Difference, Role


class Palette(NamedTuple):
    background: str
    roles: Mapping[Role, str]
    differences: Mapping[Difference, str]
    selection: str  # outline; the fills below lie behind text
    selection_fill: str
    selection_span: str
    highlight: str
    highlight_fill: str
    highlight_span: str


def _colours(
    ink: str, grey: str, line: str, faint: str, blue: str, green: str, orange: str, purple: str, red: str
) -> tuple[dict[Role, str], dict[Difference, str]]:
    roles = {
        Role.WORD: ink,
        Role.MUTED: grey,
        Role.EDGE: line,
        Role.GRID: faint,
        Role.PHRASE: blue,
        Role.FUNCTION: orange,
        Role.TAG: green,
        Role.TRACE: purple,
        Role.TRUNK: ink,
        Role.ATTRIBUTIVE: blue,
        Role.ADVERBIAL: green,
        Role.COMPLEMENT: orange,
        Role.SLOT: purple,
        Role.RULE: purple,
        Role.INVALID: red,
    }
    differences = {
        Difference.MISSING: blue,
        Difference.EXTRA: red,
        Difference.MISLABELLED: purple,
        Difference.CHANGED: green,
        Difference.FAILED: red,
    }
    return roles, differences


LIGHT = Palette(
    "#ffffff",
    *_colours(
        "#1c2128", "#636c76", "#8b949e", "#e3e7eb", "#0b62a4", "#00745a", "#a85400", "#9a3f7c", "#c4291c"
    ),
    selection="#0b62a4",
    selection_fill="#cfe5fa",
    selection_span="#e9f3fd",
    highlight="#b07d00",
    highlight_fill="#ffe9a8",
    highlight_span="#fff7dd",
)
DARK = Palette(
    "#1b1d21",
    *_colours(
        "#e8ebef", "#9ea7b1", "#77818c", "#363c44", "#6cbcf2", "#4fcfa8", "#f0ad4a", "#e3a0cb", "#ff8a75"
    ),
    selection="#6cbcf2",
    selection_fill="#1f4466",
    selection_span="#213244",
    highlight="#e0b43c",
    highlight_fill="#54451a",
    highlight_span="#37331f",
)
