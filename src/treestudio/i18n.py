"""Translation of everything a user reads, for layers that must not import Qt.

The window plugs in Qt's translator. Without one, text stays English. A worker process has no Qt, so it reads
the file that the translator's catalogue is compiled from.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from treestudio.paths import TRANSLATIONS

T = TypeVar("T")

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


def read_translations() -> dict[str, str]:
    """The Chinese for each English literal; empty where there is none yet."""
    from xml.etree import ElementTree

    messages = ElementTree.parse(TRANSLATIONS).iterfind("context[name='treestudio']/message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def in_this_language(task: Callable[[Any], T]) -> Callable[[Any], T]:
    """The task, such that another process words its messages as this one does."""
    return task if _language == "en" else partial(_in_chinese, task)


def _in_chinese(task: Callable[[Any], T], item: Any) -> T:
    if _language != "zh":
        translations = read_translations()
        set_language("zh", lambda text: translations.get(text) or text)
    return task(item)
