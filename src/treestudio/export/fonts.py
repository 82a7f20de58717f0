"""The bundled Chinese font, for the window and for pictures alike. Needs no display."""

import threading
from functools import cache, lru_cache

import pylopdf_fonts_zh_cn
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QGuiApplication

from treestudio.errors import TreeStudioError
from treestudio.i18n import tr

_REFERENCE_SIZE = 100
_MEASURING = threading.Lock()  # a QFont may not be used by two threads at once


@cache
def _windowless_application() -> QGuiApplication:
    return QGuiApplication(["treestudio", "-platform", "offscreen"])


@cache
def load_font() -> str:
    """Register the font, starting Qt without a display if it is not running. Gives the family."""
    if QGuiApplication.instance() is None:
        _windowless_application()
    path = pylopdf_fonts_zh_cn.sans_path()
    families = QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(path)))
    if not families:
        raise TreeStudioError(tr("the bundled Chinese font cannot be loaded"), str(path))
    return families[0]


@cache
def font(size: int) -> QFont:
    """Unhinted, so that a text is as wide as it was measured at any zoom."""
    result = QFont(load_font())
    result.setPixelSize(size)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return result


@lru_cache(maxsize=20000)
def _advance(text: str) -> float:
    with _MEASURING:
        return QFontMetricsF(font(_REFERENCE_SIZE)).horizontalAdvance(text) / _REFERENCE_SIZE


def measure(text: str, size: int) -> float:
    return _advance(text) * size
