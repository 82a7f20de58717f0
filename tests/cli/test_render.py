import os
import subprocess
import sys

import pytest

from treestudio.cli import main

FILES = {
    "ctb": "(IP (NP-SBJ (NN 风)) (VP (VV 停)))\n(IP (NP-SBJ (NN 鸟)) (VP (VV 捉) (NP-OBJ (NN 虫))))\n",
    "tct": "[dj-ZW 风/n 停/v ]\n[dj-ZW 鸟/n [vp-PO 捉/v 虫/n ] ]\n",
    "stb": "<jbw><ju><xj><prd><v>停</v></prd></xj></ju><ju><xj><sbj><n>鸟</n></sbj></xj></ju></jbw>",
    "ccg": "ID=1\n(<L NP NN NN 风 NP>)\nID=2\n(<L NP NN NN 鸟 NP>)\n",
}


@pytest.fixture
def file(tmp_path, qapp):
    def write(kind):
        (tmp_path / "输入").write_text(FILES[kind], encoding="utf-8")
        return str(tmp_path / "输入")

    return write


@pytest.mark.parametrize(
    ("kind", "view"),
    [
        *((kind, view) for kind in ("ctb", "tct") for view in ("source", "stb", "ccg")),
        ("stb",) * 2,
        ("ccg",) * 2,
    ],
)
def test_the_sentence_asked_for_is_drawn(file, tmp_path, kind, view):
    assert main(["render", file(kind), "--view", view, "--sentence", "2", "-o", str(tmp_path / "a.svg")]) == 0
    svg = (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert ">鸟</text>" in svg and "风" not in svg


def test_tct_derivations_are_in_square_brackets(file, capsys):
    assert main(["render", file("tct"), "--view", "ccg", "--sentence", "2"]) == 0
    assert "[S\\NP]/NP" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("kind", "options", "cause"),
    [("stb", ["--view", "ccg"], "only --view stb"), ("ctb", ["--sentence", "3"], "no sentence 3")],
)
def test_what_cannot_be_drawn_is_explained(file, capsys, kind, options, cause):
    assert main(["render", file(kind), *options]) == 2
    assert cause in capsys.readouterr().err


def test_no_display_is_needed(file, tmp_path):
    environment = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY")}
    code = "import sys; from treestudio.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", code, "render", file("ctb"), "-o", tmp_path / "a.png"]
    run = subprocess.run(command, env=environment | {"QT_QPA_PLATFORM": "xcb"}, capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_a_derivation_is_drawn_with_the_verb_frames_of_its_file(tmp_path, capsys):
    path = tmp_path / "trees.mrg"
    relative = "(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV 篆刻))) (DEC 的)) (NP (NN 印章)))\n"
    path.write_text(relative + "(VP (VV 篆刻) (NP-OBJ (NN 印章)))\n", encoding="utf-8")
    for frames, has_gap in (("corpus", True), ("off", False)):
        assert main(["render", str(path), "--view", "ccg", "--frames", frames]) == 0
        assert ("S[dcl]/NP" in capsys.readouterr().out) == has_gap
