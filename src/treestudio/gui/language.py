"""The language of the interface: the system's, unless the user chose one."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from treestudio import i18n
from treestudio.gui import settings
from treestudio.paths import RESOURCES

CATALOGUE = RESOURCES / "translations" / "treestudio_zh_CN.qm"
CONTEXT = "treestudio"

_installed: list[QTranslator] = []


def wanted() -> str:
    choice = settings.LANGUAGE.get()
    if choice in ("en", "zh"):
        return choice
    preferred = QLocale.system().uiLanguages()
    return "zh" if preferred and preferred[0].startswith("zh") else "en"


def apply() -> None:
    """Widgets take their text when they are built, so the window is built again after a switch."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if wanted() == "en":
        i18n.set_language("en")
        return
    ours, qts = QTranslator(), QTranslator()
    qts.load("qtbase_zh_CN", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    ours.load(str(CATALOGUE))
    for translator in (qts, ours):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
    i18n.set_language("zh", lambda text: ours.translate(CONTEXT, text) or text)
