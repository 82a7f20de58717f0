import json
import math

import pytest
from nltk.ccg import lexicon

from treestudio.cli import main

TREES = """\
(IP (NP-SBJ (PN 我)) (VP (VV 淘) (NP-OBJ (NN =画))))
(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV 淘))) (DEC 的)) (NP (NN 书)))
(IP (NP-SBJ (NN 孩子)) (VP (VA 淘)))
"""


@pytest.fixture
def corpus(tmp_path):
    path = tmp_path / "trees.mrg"
    path.write_text(TREES, encoding="utf-8")
    return str(path)


def output(capsys, *arguments):
    assert main(["lexicon", *arguments]) == 0
    return capsys.readouterr().out


def test_a_words_entries_have_counts_probabilities_and_a_place(corpus, capsys):
    report = json.loads(output(capsys, corpus, "--json", "--word", "淘"))
    assert [tuple(row.values()) for row in report["words"]] == [
        ("淘", "VV", r"(S[dcl]\NP)/NP", 2, math.log(2 / 3), "trees.mrg:1"),
        ("淘", "VA", r"S[dcl]\NP", 1, math.log(1 / 3), "trees.mrg:3"),
    ]
    assert (report["statistics"]["coverage"], report["statistics"]["categories"]) == (100, 4)
    assert [(point["words"], point["categories"]) for point in report["growth"]] == [
        (0, 0),
        (3, 2),
        (7, 3),
        (9, 4),
    ]


def test_an_auto_file_gives_the_same_lexicon_as_its_trees(corpus, tmp_path, capsys):
    auto = str(tmp_path / "bank.auto")
    assert main(["convert", corpus, "--to", "ccg", "-o", auto]) == 0
    one, other = (
        [line.split("\t")[:5] for line in output(capsys, path, "--to", "tsv").splitlines()]
        for path in (corpus, auto)
    )
    assert one == other
    assert one[0] == ["word", "tag", "category", "count", "log_probability"]
    assert "'=画" in [row[0] for row in one]


def test_nltk_loads_the_lexicon(corpus, capsys):
    assert len(lexicon.fromstring(output(capsys, corpus, "--to", "nltk")).categories("淘")) == 2


def test_frames_can_be_saved_edited_and_used_again(corpus, tmp_path, capsys):
    frames = tmp_path / "frames.toml"
    output(capsys, corpus, "-o", str(frames))
    gap = r"(NP/NP)\(S[dcl]/NP)"
    assert gap in output(capsys, corpus, "--frames", str(frames))
    text = frames.read_text(encoding="utf-8").replace("[choices]", '[choices]\n"淘" = { transitive = false }')
    frames.write_text(text, encoding="utf-8")
    assert gap not in output(capsys, corpus, "--frames", str(frames))


def test_a_broken_tree_is_reported_and_counts_against_coverage(tmp_path, capsys):
    path = tmp_path / "trees.mrg"
    path.write_text(TREES + "(IP (NP (-NONE- *pro*)))\n", encoding="utf-8")
    assert main(["lexicon", str(path), "--json"]) == 1
    written = capsys.readouterr()
    assert "trees.mrg:4" in written.err
    assert json.loads(written.out)["statistics"]["coverage"] == 75
