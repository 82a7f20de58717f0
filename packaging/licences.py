"""Gathers the licences of everything that the standalone app bundles."""

import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib.metadata import distribution
from pathlib import Path

HERE = Path(__file__).parent

QT_NOTICE = """
Qt and PySide6 are used under the GNU Lesser General Public License, version 3 (LGPL-3.txt, which adds
to GPL-3.txt). They are unmodified shared libraries in the folder PySide6, and may be replaced. Their
source, with the licences of the code that they contain, is at https://download.qt.io/.
"""


def gather(app: Path, folder: Path) -> None:
    folder.mkdir(parents=True)
    shutil.copy(HERE.parent / "LICENSE", folder / "TreeStudio.txt")
    for text in (HERE / "licence-texts").iterdir():
        shutil.copy(text, folder)
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    shutil.copy(next(p for place in places if (p := place / "LICENSE.txt").exists()), folder / "Python.txt")
    lines = [
        "TreeStudio bundles Python and these packages:",
        "",
        *(_package(name, folder) for name in _bundled()),
    ]
    if system := _debian_packages(app, folder):
        lines += ["", "and libraries from these Debian packages:", "", *system]
    (folder / "README.txt").write_text("\n".join(lines) + "\n" + QT_NOTICE, "utf-8")


def _bundled() -> list[str]:
    """The dependencies, less NLTK, which is left out; PySide6's runtime; and PyInstaller's boot loader."""
    project = tomllib.loads((HERE.parent / "pyproject.toml").read_text("utf-8"))["project"]
    names = {re.split(r"[^\w-]", requirement)[0] for requirement in project["dependencies"]}
    return sorted(names - {"nltk"} | {"shiboken6", "pyinstaller"}, key=str.lower)


def _package(name: str, folder: Path) -> str:
    package = distribution(name)
    texts = [
        f"==== {file.name} ====\n{file.read_text('utf-8')}"
        for file in package.files or ()
        if file.parts[0].endswith(".dist-info") and file.name.upper().startswith(("LICEN", "COPYING"))
    ]
    if texts:
        (folder / f"{name}.txt").write_text("\n".join(texts), "utf-8")
    licence = package.metadata.get("License-Expression") or package.metadata.get("License") or ""
    return f"{name} {package.version}: {licence.splitlines()[0] if licence else f'see {name}.txt'}"


def _debian_packages(app: Path, folder: Path) -> list[str]:
    libraries = [
        f"*/{library.name}" for library in (app / "_internal").glob("*.so*") if not library.is_symlink()
    ]
    if not libraries or not shutil.which("dpkg"):
        return []
    owners = subprocess.run(["dpkg", "--search", *libraries], capture_output=True, text=True).stdout
    notices = {
        name: Path("/usr/share/doc", name, "copyright")
        for name in (line.split(":")[0] for line in owners.splitlines())
    }
    for name, notice in notices.items():
        if notice.exists():
            shutil.copy(notice, folder / f"{name}.txt")
    return sorted(notices)
