import pytest

from treestudio.cli import main

TREES = "(IP (NP-SBJ (PN 我)) (VP (VV 买) (NP-OBJ (NN 书))))\n(IP (NP-SBJ (NN 猫)) (VP (VV 睡)))\n"


@pytest.fixture
def corpus(tmp_path):
    path = tmp_path / "trees.mrg"
    path.write_text(TREES, encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("arguments", "output"),
    [
        (["@NP", "--count"], "3\n"),
        (["PP", "--count"], "0\n"),
        (["@NP <<# 猫"], "{file}:2: (NP-SBJ (NN 猫))\n"),
        (["NN", "--to", "subtrees"], "(NN 书)\n(NN 猫)\n"),
        (["@NP", "--to", "sentences"], TREES),
        (["obj", "--in", "stb", "--to", "subtrees"], "(obj (n 书))\n"),
        (["买书", "--in", "text"], "{file}:1: 我【买书】\n"),
        (["猫", "--to", "csv"], "Sentence,File,Line,Label,Text,Tree\r\n2,{file},2,猫,【猫】睡,猫\r\n"),
    ],
)
def test_output(corpus, capsys, arguments, output):
    assert main(["search", arguments[0], corpus, *arguments[1:]]) == 0
    assert capsys.readouterr().out == output.format(file=corpus)


def test_a_syntax_error_is_pointed_at(corpus, capsys):
    assert main(["search", "书 < (NN", corpus]) == 2
    error = capsys.readouterr().err
    assert "column 5" in error
    assert error.endswith("    书 < (NN\n         ^\n")


def test_a_broken_tree_is_reported_and_the_rest_counted(tmp_path, capsys):
    path = tmp_path / "broken.mrg"
    path.write_text(TREES + "(IP (VV 来) ())\n", encoding="utf-8")
    assert main(["search", "VV", str(path), "--count"]) == 1
    captured = capsys.readouterr()
    assert captured.out == "2\n"
    assert "broken.mrg:3" in captured.err


def test_a_missing_file_leaves_the_output_as_it_was(tmp_path):
    output = tmp_path / "hits.txt"
    output.write_text("earlier")
    assert main(["search", "VV", str(tmp_path / "none.mrg"), "-o", str(output)]) == 2
    assert output.read_text() == "earlier"


@pytest.mark.parametrize("pattern", ["-NONE-", "-NONE-|-LRB-", "-NONE- < *pro*"])
def test_a_pattern_may_start_with_a_dash(tmp_path, capsys, pattern):
    path = tmp_path / "empty.mrg"
    path.write_text("(IP (NP-SBJ (-NONE- *pro*)) (VP (VV 走)))", encoding="utf-8")
    assert main(["search", "--count", pattern, str(path)]) == 0
    assert capsys.readouterr().out == "1\n"
