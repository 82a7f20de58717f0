# PyInstaller's description of the app. Run packaging/build.py, which prepares the icon that it names.
import re
import sys
from pathlib import Path

import pylopdf_fonts_zh_cn
from PyInstaller.utils.hooks import collect_submodules

from treestudio import __version__

PROJECT = Path(SPECPATH).parent
ICON = PROJECT / "build" / {"win32": "icon.ico", "darwin": "icon.icns"}.get(sys.platform, "icon.png")

UNUSED_MODULES = [
    # Only Tree.to_nltk needs NLTK, and the app has no way to call it.
    "nltk",
    # GNU Readline is under the GPL.
    "readline",
    *"tkinter ssl _ssl _hashlib sqlite3 curses unittest pydoc doctest setuptools pytest hypothesis mypy".split(),
    *(f"PySide6.Qt{name}" for name in "Network Qml Quick OpenGL Sql Test Xml DBus PrintSupport".split()),
]
# Plugins pull in whole libraries: GTK, QML for the virtual keyboard, PDF reading, embedded displays.
UNUSED_FILES = re.compile(
    r"Qt6?(Qml|Quick|Pdf|VirtualKeyboard|Network|EglF|EglFS|OpenGL)"
    r"|plugins/(egl|generic|tls|network|xcbgl|wayland-graphics)"
    r"|q(gtk3|virtualkeyboard|pdf|tiff|webp|tga|wbmp|gif|jpeg|eglfs|linuxfb|vnc|vkkhr|minimal)"
    r"|^lib(gtk|gdk|atk|cairo|pango|pixman|thai|datrie|fribidi|jpeg|gssapi|krb5|k5crypto|com_err|keyutils)"
    r"|opengl32sw|translations/(?!qtbase_zh_CN|treestudio)"
)


def wanted(entries):
    return [entry for entry in entries if not UNUSED_FILES.search(Path(entry[0]).as_posix())]


analysis = Analysis(
    [str(PROJECT / "packaging" / "launcher.py")],
    # Commands, panels and vocabularies are imported by name.
    hiddenimports=collect_submodules("treestudio"),
    datas=[
        (str(PROJECT / "resources"), "treestudio/resources"),
        (str(pylopdf_fonts_zh_cn.sans_path()), "pylopdf_fonts_zh_cn"),
    ],
    excludes=UNUSED_MODULES,
)
modules = PYZ(analysis.pure)
options = [("X utf8", None, "OPTION")]  # paths with Chinese in them work in any locale


def program(name, console):
    return EXE(modules, analysis.scripts, options, exclude_binaries=True, name=name, console=console, icon=icon)


icon = None if sys.platform == "linux" else str(ICON)
# Windows and macOS tell window programs from console programs, so there the app has one of each.
programs = [] if sys.platform == "linux" else [program("TreeStudio Window", console=False)]
programs.append(program("treestudio", console=True))
folder = COLLECT(*programs, wanted(analysis.binaries), wanted(analysis.datas), name="TreeStudio")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="TreeStudio.app",
        icon=icon,
        version=__version__,
        info_plist={
            "CFBundleExecutable": "TreeStudio Window",
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
        },
    )
