"""Translation of everything a user reads, for layers that must not import Qt.

The window plugs in Qt's translator. Without one, text stays English.
"""

from collections.abc import Callable

_translate: Callable[[str], str] = str
_language = "en"


def tr(text: str) -> str:
    """Translate an English literal. Fill in values afterwards, with `.format(name=...)`."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Mark a literal in a constant for the catalogue; `tr` translates it when it is shown."""
    return text


def language() -> str:
    """ "en" or "zh", for data that carries both, such as rule descriptions."""
    return _language


def set_language(code: str, translate: Callable[[str], str] = str) -> None:
    global _language, _translate
    _language, _translate = code, translate
