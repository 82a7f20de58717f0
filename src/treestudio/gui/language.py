"""The language of the interface: the system's, unless the user chose one."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from treestudio import i18n
from treestudio.gui import settings
from treestudio.paths import TRANSLATIONS

CATALOGUE = TRANSLATIONS.with_suffix(".qm")
CONTEXT = "treestudio"


def wanted() -> str:
    choice = settings.LANGUAGE.get()
    if choice in ("en", "zh"):
        return choice
    preferred = QLocale.system().uiLanguages()
    return "zh" if preferred and preferred[0].startswith("zh") else "en"


def apply() -> None:
    """Widgets take their text when they are built, so the window is built again after a switch."""
    code = wanted()
    if code == i18n.language():
        return
    qts = _translator(f"{QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)}/qtbase_zh_CN.qm")
    ours = _translator(str(CATALOGUE))
    if code == "zh":
        QCoreApplication.installTranslator(qts)
        QCoreApplication.installTranslator(ours)  # it also fills the gaps in Qt's
        i18n.set_language(code, cache(lambda text: ours.translate(CONTEXT, text) or text))
    else:
        QCoreApplication.removeTranslator(ours)
        QCoreApplication.removeTranslator(qts)
        i18n.set_language(code)


@cache
def _translator(file: str) -> QTranslator:
    translator = QTranslator()
    translator.load(file)
    return translator
