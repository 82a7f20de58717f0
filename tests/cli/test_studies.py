import csv
import io
import json

import pytest

from treestudio.cli import main
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES

TCT = "[vp [vp 不/d 看/v ] 书/n ]\n" + "[vp 不/d [vp 看/v 书/n ] ]\n" * 3
TAGGED = "他/PN 买/VV 了/AS 书/NN ，/PU 回/VV 家/NN 。/PU\n\n好/JJ 书/NN ！/PU\n"


@pytest.fixture
def run(qapp, capsys, tmp_path, monkeypatch):
    """Runs a command in a folder that has `trees.tct` and `tagged.txt`; gives status, output and messages."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "trees.tct").write_text(TCT, "utf-8")
    (tmp_path / "tagged.txt").write_text(TAGGED, "utf-8")

    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        output, messages = capsys.readouterr()
        return status, json.loads(output) if "--json" in arguments and output else output, messages

    return command


def test_spr_lists_the_relations_of_a_treebank(run):
    status, (relation,), _ = run("spr", "trees.tct", "--json", "--examples", 1)
    assert status == 0
    assert [relation[key] for key in ("structure", "overlap", "left", "right")] == [["d", "v", "n"], 1, 1, 3]
    assert (relation["left_examples"], relation["right_examples"]) == (["[不 看] 书"], ["不 [看 书]"])
    assert run("spr", "trees.tct")[1].splitlines()[1].split()[:7] == [
        "d",
        "^v",
        "n",
        "1",
        "3",
        "0.25",
        "0.75",
    ]
    assert run("spr", "trees.tct", "--csv")[1].splitlines()[1] == "d v n,1,1,3,0.25,0.75,4,0"
    assert run("spr", "trees.tct", "--json", "--label", "q")[1] == []


def test_spr_on_text_gives_expected_frequencies_and_names_the_grammar(run, tmp_path):
    (tmp_path / "text.txt").write_text("没/d 写/v 信/n\n", "utf-8")
    _, (relation,), messages = run("spr", "text.txt", "--input", "tagged", "--train", "trees.tct", "--json")
    assert relation["left"] + relation["right"] == pytest.approx(1)
    assert 0 < relation["left"] < relation["right"]
    assert "trees.tct (4 sentences)" in messages
    assert run("spr", "text.txt", "--train", "trees.tct", "--json", "--threshold", 2)[1] == []


def test_spr_runs_the_papers_experiments(run, tmp_path):
    arguments = "spr", "trees.tct", "--train", "trees.tct", "--json", "--experiment"
    assert [band["recall"] for band in run(*arguments, "recall")[1]] == [None, 1, None, 1]
    assert run(*arguments, "growth", "--plot", "growth.svg")[1][-1] == {"sentences": 4, "structures": 1}
    assert "Structures" in (tmp_path / "growth.svg").read_text("utf-8")


def test_topics_gives_an_item_for_each_line_of_text(run):
    status, (first, second), _ = run("topics", "tagged.txt", "--json")
    assert status == 0
    assert [[x[key] for key in ("text", "core", "label", "type")] for x in first["clauses"]] == [
        ["他买了书，", "买", "SP1", "subject-predicate"],
        ["回家。", "回", "P2", "topic"],
    ]
    assert (second["id"], second["clauses"][0]["core"], second["type"]) == ("3", None, "other")


@pytest.mark.parametrize("line", ["妹妹喜欢音乐。", "妹妹 喜欢 音乐 。"])
def test_raw_and_segmented_text_is_tagged_first(run, tmp_path, line):
    (tmp_path / "text.txt").write_text(line, "gb18030")
    tree = "(IP (NP-SBJ (NN 妹妹)) (VP (VV 喜欢) (NP-OBJ (NN 音乐))) (PU 。))\n"
    (tmp_path / "trees.mrg").write_text(tree * 3, "utf-8")
    output = run("topics", "text.txt", "--train", "trees.mrg", "--encoding", "gb18030")[1]
    assert "SP0: [妹妹] {喜欢} 音乐。" in output


def test_paragraphs_are_split_on_request(run, tmp_path):
    (tmp_path / "text.txt").write_text("他/r 笑/v 。/w 她/r 哭/v 。/w", "utf-8")
    sentences = run("topics", "text.txt", "--split", "--json")[1]
    assert [(x["id"], x["clauses"][0]["label"]) for x in sentences] == [("1-1", "SP0"), ("1-2", "SP0")]


def test_topics_counts_ratios_by_file_and_writes_csv_and_plots(run, tmp_path):
    rows = run("topics", "trees.tct", SAMPLE_TCT, "--ratios", "--json", "--plot", "ratios.png")[1]
    assert (rows[0]["other %"], rows[2]["clauses"]) == (100, 4 + rows[1]["clauses"])
    assert (tmp_path / "ratios.png").read_bytes().startswith(b"\x89PNG")
    assert next(csv.DictReader(io.StringIO(run("topics", "trees.tct", "--csv")[1])))["marked"] == "不 {看} 书"


def test_topics_scores_its_marks_against_the_trees(run):
    (scores,) = run("topics", "trees.tct", "--train", "trees.tct", "--evaluate", "--json")[1]
    assert (scores["quasi_clauses"], scores["core"]) == (4, 100)


@pytest.mark.parametrize("command", ["spr", "topics"])
def test_a_broken_tree_is_reported_once_and_the_rest_are_studied(run, tmp_path, command):
    (tmp_path / "trees.tct").write_text("[vp 不/d [vp 看/v 书/n ]\n" + TCT, "utf-8")
    status, output, messages = run(command, "trees.tct", "--json")
    assert (status, bool(output), messages.count("trees.tct:1")) == (1, True, 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["spr", "missing.mrg"], "missing.mrg"),
        (["topics", SAMPLE_GOLD], "holds STB"),
        (["spr", "trees.tct", SAMPLE_TREES], "mixes CTB and TCT"),
        (["topics", "tagged.txt", "--train", "trees.tct"], "has TCT tags"),
        (["topics", "tagged.txt", "--evaluate"], "against trees"),
        (["spr", "tagged.txt", "--experiment", "recall"], "against trees"),
        (["topics", "trees.tct", "--plot", "ratios.doc"], "must end in"),
    ],
)
def test_what_cannot_be_done_is_said_plainly(run, arguments, cause):
    status, _, messages = run(*arguments)
    assert status == 2
    assert cause in messages


def test_word_classes_for_the_other_treebank_are_refused(tmp_path, capsys):
    trees, classes = tmp_path / "trees.tct", tmp_path / "classes.toml"
    trees.write_text("[dj-ZW 他/rN [vp-PO 买/v 书/n ] ]", encoding="utf-8")
    for kind, status in (("ctb", 2), ("tct", 0)):
        classes.write_text(f'version = 1\nextends = "{kind}"', encoding="utf-8")
        assert main(["topics", str(trees), "--classes", str(classes)]) == status
    assert "is for CTB trees" in capsys.readouterr().err
