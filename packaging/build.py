"""Builds the standalone app for this system, as a folder and an archive in dist/."""

import platform
import shutil
import subprocess
import sys
from pathlib import Path

import licences
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from treestudio import __version__

PROJECT = Path(__file__).resolve().parents[1]
ICON = PROJECT / "resources" / "icons" / "treestudio.svg"
DIST = PROJECT / "dist"
MOST_MEGABYTES = 150


def draw_icon() -> None:
    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    (PROJECT / "build").mkdir(exist_ok=True)
    for suffix in ("png", "ico", "icns"):
        image.save(str(PROJECT / "build" / f"icon.{suffix}"))


def archive(app: Path) -> Path:
    name = DIST / f"TreeStudio-{__version__}-{platform.system()}-{platform.machine()}"
    return Path(shutil.make_archive(str(name), "zip" if sys.platform == "win32" else "gztar", DIST, app.name))


def main() -> None:
    draw_icon()
    shutil.rmtree(DIST, ignore_errors=True)
    spec = PROJECT / "packaging" / "treestudio.spec"
    subprocess.run([sys.executable, "-m", "PyInstaller", "--log-level=WARN", spec], cwd=PROJECT, check=True)

    app = DIST / "TreeStudio"
    if sys.platform == "darwin":  # files added inside the bundle would break its signature
        shutil.rmtree(app)
        app.mkdir()
        shutil.move(DIST / "TreeStudio.app", app)
    if sys.platform == "linux":
        for file in (
            ICON,
            *(PROJECT / "packaging" / name for name in ("treestudio.desktop", "add-to-menu.sh")),
        ):
            shutil.copy(file, app)
    licences.gather(app, app / "licences")
    shutil.copytree(PROJECT / "docs", app / "docs")
    shutil.copy(PROJECT / "README.md", app)

    packed = archive(app)
    megabytes = packed.stat().st_size / 1e6
    print(f"{packed.relative_to(PROJECT)}: {megabytes:.0f} MB")
    if megabytes > MOST_MEGABYTES:
        sys.exit(f"The archive is over the limit of {MOST_MEGABYTES} MB.")


if __name__ == "__main__":
    main()
