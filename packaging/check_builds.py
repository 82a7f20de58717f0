"""Runs the main job in each form that users get: the standalone app, a wheel, and an install from git.

Run packaging/build.py first. Each form runs outside the checkout, in a folder with Chinese and a space
in its name. Name forms (app, wheel, git) to check only those.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
SAMPLES = PROJECT / "resources" / "samples"
COPIES = 30  # enough sentences that worker processes start


def run(*command: object, folder: Path, environment: dict[str, str] | None = None) -> str:
    arguments = [str(part) for part in command]
    done = subprocess.run(
        arguments, cwd=folder, env=environment, stdout=subprocess.PIPE, check=True, timeout=1200
    )
    return done.stdout.decode()


def require(holds: bool, what: str) -> None:
    if not holds:
        sys.exit(f"FAILED: {what}")
    print(f"  ok: {what}", flush=True)


def main_job(program: Path, folder: Path, environment: dict[str, str]) -> None:
    def treestudio(*arguments: object) -> str:
        return run(program, *arguments, folder=folder, environment=environment)

    (folder / "树库.mrg").write_text((SAMPLES / "sample.mrg").read_text("utf-8") * COPIES, "utf-8")
    (folder / "句子.txt").write_text("我们明天去图书馆看书。\n", "utf-8")
    treestudio("convert", "树库.mrg", "--to", "stb", "--jobs", 2, "-o", "结果.xml")
    alone = treestudio("convert", "树库.mrg", "--to", "stb", "--jobs", 1)
    require((folder / "结果.xml").read_text("utf-8") == alone, "two workers give the same STB as one")
    treestudio("convert", SAMPLES / "sample.mrg", "--to", "stb", "-o", "样例.xml")
    require(json.loads(treestudio("eval", SAMPLES / "sample.xml", "样例.xml", "--json"))["f1"] > 90, "scores")
    require("(<L NP" in treestudio("convert", SAMPLES / "sample.mrg", "--to", "ccg"), "converts to CCG")
    require("图书馆" in treestudio("parse", "句子.txt"), "parses a sentence")
    treestudio("render", "树库.mrg", "--view", "stb", "-o", "图.png")
    require((folder / "图.png").stat().st_size > 1000, "draws with no display")
    if sys.platform == "linux":
        opens = run(
            "xvfb-run",
            "-a",
            sys.executable,
            __file__,
            "--window",
            program,
            json.dumps(environment),
            folder=folder,
        )
        require(opens.strip() == "1", "opens one window")


def count_windows(program: str, environment: dict[str, str]) -> None:
    """Inside Xvfb: open a corpus that needs workers, and print how many windows there are."""
    display = {name: os.environ[name] for name in ("DISPLAY", "XAUTHORITY")}
    search = ["xdotool", "search", "--sync", "--onlyvisible", "--class", "TreeStudio"]
    with subprocess.Popen([program, "树库.mrg"], env=environment | display, stdout=sys.stderr) as app:
        try:
            subprocess.run(search, timeout=60, check=True, capture_output=True)
            time.sleep(5)  # a worker that opened its own window, or an error dialog, would show by now
            print(len(subprocess.check_output(search, timeout=60).split()) if app.poll() is None else 0)
        finally:
            app.kill()


def unpacked_app(folder: Path) -> Path:
    (archive,) = (PROJECT / "dist").glob("TreeStudio-*")
    shutil.unpack_archive(archive, folder)
    app = folder / "TreeStudio"
    require((app / "licences" / "LGPL-3.txt").exists(), "has its licences")
    if sys.platform == "linux":
        require(any(app.rglob("libibusplatforminputcontextplugin.so")), "has an input-method plugin")
    return next(
        path
        for path in sorted(app.rglob("treestudio*"))
        if path.name in ("treestudio", "treestudio.exe") and path.is_file()
    )


def installed(requirement: object, folder: Path) -> Path:
    run(sys.executable, "-m", "venv", "venv", folder=folder)
    scripts = folder / "venv" / ("Scripts" if sys.platform == "win32" else "bin")
    run(
        scripts / "python",
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        requirement,
        folder=folder,
    )
    code = "import treestudio as ts; print(ts.convert(ts.sample()[0]).kind)"
    require(run(scripts / "python", "-c", code, folder=folder).strip() == "stb", "the Python API converts")
    return scripts / "treestudio"


def installed_wheel(folder: Path) -> Path:
    run(sys.executable, "-m", "build", "--outdir", folder, PROJECT, folder=folder)
    return installed(next(folder.glob("*.whl")), folder)


FORMS = {
    "app": unpacked_app,
    "wheel": installed_wheel,
    "git": lambda folder: installed(f"git+{PROJECT.as_uri()}", folder),
}


def main(forms: list[str]) -> None:
    for form in forms or FORMS:
        print(f"{form}:", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "树库 工具")
            folder.mkdir()
            # No Python on the path, no locale, and nothing of the user's own settings.
            bare = {"HOME": scratch, "PATH": scratch}
            main_job(FORMS[form](folder), folder, dict(os.environ) if sys.platform == "win32" else bare)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--window"]:
        count_windows(sys.argv[2], json.loads(sys.argv[3]))
    else:
        main(sys.argv[1:])
