"""Keeps the Chinese catalogue in step with the source.

    python packaging/translations.py

adds every literal in `tr(…)` and `tr_later(…)` to the .ts file, drops those that are gone, and compiles
the .qm file that the window loads. Translate the unfinished entries, in Qt Linguist or an editor, and
run it again.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from treestudio.i18n import read_translations
from treestudio.paths import TRANSLATIONS

SOURCE = Path(__file__).resolve().parents[1] / "src" / "treestudio"

# Qt's own text, where its Chinese catalogue has none or an awkward one.
QT_GAPS = {
    "QFileDialog": {"&Look in:": "位置(&L)：", "Files of &type:": "文件类型(&T)："},
    "QAbstractFileIconProvider": {"Folder": "文件夹", "File Folder": "文件夹", "File": "文件"},
    "QFileSystemModel": {"Size": "大小"},
    "QShortcut": {"Up": "↑", "Down": "↓", "Left": "←", "Right": "→"},
}


def calls() -> Iterator[tuple[Path, ast.Call]]:
    """Every call of `tr` or `tr_later`, in the order of the source."""
    for path in sorted(SOURCE.rglob("*.py")):
        nodes = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(nodes, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("tr", "tr_later") and call.args:
                yield path, call


def literals() -> list[str]:
    found: dict[str, None] = {}
    for _, call in calls():
        text = call.args[0]
        options = (text.body, text.orelse) if isinstance(text, ast.IfExp) else (text,)
        found.update({str(option.value): None for option in options if isinstance(option, ast.Constant)})
    return list(found)


def write(translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="zh_CN", sourcelanguage="en")
    contexts = {"treestudio": {text: translations.get(text, "") for text in literals()}, **QT_GAPS}
    for name, messages in contexts.items():
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for english, chinese in messages.items():
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = english
            state = {} if chinese else {"type": "unfinished"}
            ElementTree.SubElement(message, "translation", state).text = chinese
    ElementTree.indent(root)
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    TRANSLATIONS.write_text(header + ElementTree.tostring(root, "unicode") + "\n", "utf-8", newline="\n")
    subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), TRANSLATIONS], check=True)


if __name__ == "__main__":
    write(read_translations())
