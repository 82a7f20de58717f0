import json
from pathlib import Path

import pytest

from treestudio.cli import main

TREES = [f"(IP (NP-SBJ (PN {word})) (VP (VV 买) (NP-OBJ (NN 书))))\n" for word in "我你他"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("gold.mrg").write_text("".join(TREES), encoding="utf-8")
    other = "(IP (NP-SBJ (NN 他) (NN 买)) (VP (VV 书)))"
    Path("test.mrg").write_text(TREES[0] + other, encoding="utf-8")
    return lambda line: (main(line.split()), *capsys.readouterr())


@pytest.mark.parametrize("kind", ["ctb", "tct", "stb", "ccg"])
def test_eval_pairs_by_text_and_names_what_is_missing(run, kind):
    run(f"convert gold.mrg --to {kind} -o gold")
    run(f"convert test.mrg --to {kind} -o test")
    status, output, errors = run("eval gold test --json")
    report = json.loads(output)
    assert (status, report["sentences"], 0 < report["f1"] < 100) == (0, 2, True)
    assert {"precision", "recall", "labels"} < report.keys()
    assert [s["text"] for s in report["gold_only"]] == ["你买书"]
    assert [s["text"] for s in report["worst"]] == ["他买书"]
    assert "你买书" in errors
    assert f"{report['f1']:.2f}" in run("eval gold test")[1]


def test_gold_may_be_a_folder_that_also_holds_the_trees(run):
    Path("gold").mkdir()
    run("convert gold.mrg --to stb -o gold/a.xml")
    Path("test.mrg").rename("gold/trees.mrg")
    assert json.loads(run("eval gold gold/a.xml --json")[1])["f1"] == 100


def test_eval_needs_one_kind_and_a_common_sentence(run):
    run("convert gold.mrg --to stb -o gold.xml")
    Path("other.mrg").write_text("(NP (NN 猫))", encoding="utf-8")
    assert run("eval gold.xml gold.mrg")[:2] == run("eval gold.mrg other.mrg")[:2] == (2, "")


@pytest.mark.parametrize("kind", ["ctb", "stb", "ccg"])
def test_check_passes_sound_files(run, kind):
    run(f"convert gold.mrg --to {kind} -o file")
    assert run("check file") == (0, "", "sentences: 3; errors: 0; warnings: 0\n")


def test_warnings_alone_pass_and_can_be_filtered_and_counted(run):
    Path("odd.mrg").write_text(
        TREES[0] + "(IP (NP-SUBJ (PN 我)) (VP (VV 来) (PP (NN 家))))", encoding="utf-8"
    )
    status, output, _ = run("check odd.mrg --only unknown-label")
    assert status == 0
    assert (
        output == "odd.mrg:2: warning: “SUBJ” in NP-SUBJ is not a known tag (source 1: 我) [unknown-label]\n"
    )
    assert (
        run("check odd.mrg --view source --count --ignore unknown-label")[1] == "1  missing-head  warning\n"
    )
    report = json.loads(run("check odd.mrg --view source --json")[1])
    assert report["counts"] == {"unknown-label": 1, "missing-head": 1}


@pytest.mark.parametrize(
    "text",
    [
        TREES[0] + TREES[1][:-2],
        '<ju><xj><prd scp="V"><v>买</v></prd><obj><n>书</n></obj></xj></ju>',
        "(<T S[dcl] 0 2> (<L NP NN NN 猫 NP>) (<L PP P P 在 PP>) )",
    ],
)
def test_an_error_fails_the_check(run, text):
    Path("bad").write_text(text, encoding="utf-8")
    status, output, errors = run("check bad")
    assert (status, "bad:" in output + errors) == (1, True)


def test_check_refuses_a_misspelt_check(run):
    status, _, errors = run("check gold.mrg --only stb-links")
    assert (status, "stb-link," in errors) == (2, True)
