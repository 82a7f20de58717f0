"""The language of the interface: the system's, unless the user chose one."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from treestudio import i18n
from treestudio.gui import settings
from treestudio.paths import TRANSLATIONS

CATALOGUE = TRANSLATIONS.with_suffix(".qm")
CONTEXT = "treestudio"

T = TypeVar("T")


def wanted() -> str:
    choice = settings.LANGUAGE.get()
    if choice in ("en", "zh"):
        return choice
    preferred = QLocale.system().uiLanguages()
    return "zh" if preferred and preferred[0].startswith("zh") else "en"


def apply() -> None:
    """Widgets take their text when they are built, so the window is built again after a switch."""
    code = wanted()
    if code != i18n.language():
        qts = _translator(f"{QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)}/qtbase_zh_CN.qm")
        (QCoreApplication.installTranslator if code == "zh" else QCoreApplication.removeTranslator)(qts)
        _use(code)


def carried(task: Callable[[Any], T]) -> Callable[[Any], T]:
    """The task, such that a worker process words its messages in this window's language."""
    return task if i18n.language() == "en" else partial(_in_language, i18n.language(), task)


def _in_language(code: str, task: Callable[[Any], T], item: Any) -> T:
    if code != i18n.language():
        _use(code)
    return task(item)


def _use(code: str) -> None:
    if code == "en":
        i18n.set_language(code)
    else:
        ours = _translator(str(CATALOGUE))
        i18n.set_language(code, cache(lambda text: ours.translate(CONTEXT, text) or text))


@cache
def _translator(file: str) -> QTranslator:
    translator = QTranslator()
    translator.load(file)
    return translator
