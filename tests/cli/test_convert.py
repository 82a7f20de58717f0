import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from lxml import etree

from treestudio.cli import main

TREE = "(IP (NP-SBJ (PN 我)) (VP (VV 买) (NP-OBJ (NN 书))))"
COMPOUND = "(IP (NP-SBJ (NN 学校) (NN 食堂)) (VP (VV 开门)))"
COMMAND = [sys.executable, "-m", "treestudio", "convert"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals")


@pytest.fixture
def convert(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(text, *options):
        Path("in.mrg").write_text(text, encoding="utf-8")
        return main(["convert", "in.mrg", *options]), *capsys.readouterr()

    return run


@pytest.fixture
def large(tmp_path):
    path = tmp_path / "large.mrg"
    path.write_text("".join(TREE.replace("书", f"书{n}") + "\n" for n in range(30_000)), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("stb", '<jbw>\n  <ju id="1" txt="我买书">\n    <xj>\n      <sbj>\n        <r>我</r>'),
        ("stb-linear", "我║买│书\n"),
        ("stb-brackets", "(ju (xj (sbj (r 我)) (prd (v 买)) (obj (n 书))))\n"),
        ("ccg", "ID=1 PARSER=GOLD NUMPARSE=1\n(<T S[dcl] 1 2> "),
        ("ccg-deps", "2\t1\t(S[dcl]\\NP)/NP\t2\t书\t买\n"),
        ("ctb", TREE + "\n"),
        ("tct", "[IP [NP-SBJ 我/PN ] [VP 买/VV [NP-OBJ 书/NN ] ] ]\n"),
        ("latex", "\\end{document}"),
    ],
)
def test_each_format(convert, name, expected):
    status, output, errors = convert(f"( {TREE} )", "--to", name)
    assert (status, errors) == (0, "")
    assert expected in output


def test_failed_sentences_are_reported_and_the_rest_written(convert):
    status, _, errors = convert(f"{TREE}\n{TREE[:-1]}\n{TREE}\n", "--to", "stb", "-o", "out.xml")
    assert (status, errors.splitlines()[0]) == (1, "in.mrg:2:1: a closing bracket is missing")
    assert [ju.get("id") for ju in etree.parse("out.xml").getroot()] == ["1", "3"]


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (TREE[:-1], [], "closing bracket"),
        ("", [], "empty"),
        (TREE, ["--rules", "no-such-set"], "no-such-set"),
        (TREE, ["--rules", "ccg"], "makes CCG"),
        (TREE, ["--rules", "tct"], "holds CTB"),
        (TREE, ["--set", "word=off"], "words"),
        (TREE, ["--set", "words=no"], "off"),
        (TREE, ["--encoding", "klingon"], "unknown encoding"),
        (TREE, ["--from", "stb"], "no STB sentence"),
        (TREE, ["--trace", "in.mrg"], "replace a file of the input"),
        ("(<L NP NN NN 猫 NP>)", [], "holds CCG"),
    ],
)
def test_when_nothing_can_be_done_no_output_is_touched(convert, text, options, cause):
    Path("out.xml").write_text("old")
    status, _, errors = convert(text, "--to", "stb", "-o", "out.xml", *options)
    assert (status, Path("out.xml").read_text(), len(list(Path().iterdir()))) == (2, "old", 2)
    assert cause in errors
    assert convert(text, "--to", "stb", *options)[1] == ""


def test_settings(convert):
    assert "mod=" in convert(COMPOUND, "--to", "stb")[1]
    assert "mod=" not in convert(COMPOUND, "--to", "stb", "--set", "words=off")[1]


def test_the_tag_rules_can_be_run_alone(convert):
    bare = TREE.replace("-SBJ", "").replace("-OBJ", "")
    assert convert(bare, "--to", "ctb")[1] == bare + "\n"
    assert convert(bare, "--to", "ctb", "--rules", "function-tags")[1] == TREE + "\n"


def test_the_trace_leads_from_source_nodes_to_output_nodes(convert):
    convert(f"<S ID=7a>\n{TREE}\n</S>", "--to", "stb", "--trace", "trace.jsonl")
    (line,) = map(json.loads, Path("trace.jsonl").read_text(encoding="utf-8").splitlines())
    subject_phrase, subject_element = 1, 2
    assert line["id"] == "7a"
    assert any(f["source"] == subject_phrase and subject_element in f["target"] for f in line["firings"])


def test_any_number_of_jobs_gives_the_same_bytes(convert):
    text = "".join((TREE if n % 500 else TREE[:-1]).replace("书", f"书{n}") + "\n" for n in range(1200))
    assert convert(text, "--to", "ccg", "--jobs", "1") == convert(text, "--to", "ccg", "--jobs", "2")


def test_standard_input_in_a_locale_that_is_not_utf8_and_without_heavy_imports():
    text = TREE.replace("我", "约翰•史密斯")
    # In an ASCII locale, Python itself cannot start from a folder with Chinese in its name.
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0"} if __file__.isascii() else {}
    result = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "-", "--to", "ccg"],
        input=f"{text}\n(IP".encode("gb18030"),
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "gbk"} | locale,
    )
    assert "约翰•史密斯" in result.stdout.decode()
    assert (result.returncode, b"<stdin>:2:" in result.stderr) == (1, True)
    assert not any(name in result.stderr for name in (b"PySide6", b"nltk", b"numpy"))


@posix
def test_a_closed_pipe_ends_quietly(large):
    with subprocess.Popen([*COMMAND, large, "--to", "stb"], stdout=-1, stderr=-1) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_ends_quietly_and_leaves_no_file(large, number):
    with subprocess.Popen(
        [*COMMAND, large, "--to", "stb", "-j", "2", "-o", large.with_name("out.xml")],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    ) as process:
        while process.poll() is None and not any(p.stat().st_size for p in large.parent.glob(".out*")):
            time.sleep(0.01)
        os.killpg(process.pid, number)
        assert (process.stderr.read(), process.wait()) == (b"", 128 + number)
    assert list(large.parent.iterdir()) == [large]


def test_a_misspelt_command_is_not_taken_for_a_file(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["convret", "a.mrg"])
    assert "try convert" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_the_window_without_a_display_is_a_plain_error(monkeypatch, capsys):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    assert main([]) == 2
    assert "no display" in capsys.readouterr().err
