from pathlib import Path

import pytest

from treestudio.ccg.lexicon import summarise
from treestudio.cli import main

TREE = "(IP (NP-SBJ (PN 我)) (VP (VV 买) (NP-OBJ (NN 书))))\n"


@pytest.fixture(autouse=True)
def corpus(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("corpus").mkdir()
    for name in ("corpus/trees.txt", "other.mrg"):
        Path(name).write_text(TREE, encoding="utf-8")


@pytest.mark.parametrize(
    "command",
    [
        "convert corpus --to stb",
        "lexicon corpus",
        "search NP corpus/trees.txt",
        "search NP corpus",
        "render corpus/trees.txt",
        "parse corpus/trees.txt",
        "rules stats corpus",
        "rules stats other.mrg --gold corpus",
        "spr corpus/trees.txt",
        "topics other.mrg --train corpus",
    ],
)
def test_a_result_never_replaces_the_input(command, capsys):
    assert main([*command.split(), "-o", "./corpus/trees.txt"]) == 2
    assert "would replace a file of the input" in capsys.readouterr().err
    assert Path("corpus/trees.txt").read_text(encoding="utf-8") == TREE


def test_an_earlier_result_is_replaced():
    Path("count.txt").write_text("old", encoding="utf-8")
    assert main(["search", "@NP", "corpus", "--count", "-o", "count.txt"]) == 0
    assert Path("count.txt").read_text(encoding="utf-8") == "2\n"


@pytest.mark.parametrize("command", ["convert --to ctb", "topics"])
def test_a_guess_of_big5_is_named_as_users_know_it(command, capsys):
    Path("big5.mrg").write_bytes("(IP (NP-SBJ (PN 我們)) (VP (VV 喜歡) (NP-OBJ (NN 這本書))))".encode("big5"))
    assert main([*command.split(), "big5.mrg"]) == 0
    assert "read as Big5" in capsys.readouterr().err


def test_csv_on_standard_output_has_no_byte_order_mark(capsys):
    assert main(["search", "NN", "corpus", "--to", "csv", "-o", "-"]) == 0
    assert capsys.readouterr().out.startswith("Sentence,")


def test_a_bug_on_one_sentence_does_not_end_the_lexicon(monkeypatch, capsys):
    def fragile(derivation):
        return summarise(derivation) if "书" in derivation.words() else 1 / 0

    monkeypatch.setattr("treestudio.cli.lexicon.summarise", fragile)
    Path("two.mrg").write_text(TREE.replace("书", "菜") + TREE, encoding="utf-8")
    assert main(["lexicon", "two.mrg"]) == 1
    written = capsys.readouterr()
    assert "two.mrg:1: TreeStudio failed on this sentence" in written.err
    assert "书" in written.out
