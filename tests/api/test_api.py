import doctest
from pathlib import Path
from xml.etree import ElementTree

import nltk
import pytest

import treestudio as ts

TREE = "(IP (NP-SBJ (NN 猫)) (VP (VV 吃) (AS 了) (NP-OBJ (NN 鱼))))"


def test_the_examples_in_the_manual_run():
    page = Path(__file__).parents[2] / "docs" / "api.md"
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 10) == (0, True)


def test_the_public_surface():
    assert ts.__all__ == [
        "Match",
        "Sentence",
        "TreeStudioError",
        "convert",
        "read",
        "sample",
        "score",
        "search",
    ]
    assert all(getattr(ts, name) for name in ts.__all__)


def test_a_bad_tree_is_a_warning_and_the_rest_load(tmp_path):
    path = tmp_path / "树库.mrg"
    path.write_text(f"{TREE}\n(NP (NN 书) (PU ))\n{TREE}\n", "utf-8")
    with pytest.warns(UserWarning, match=r"树库\.mrg:2"):
        assert [sentence.text for sentence in ts.read(path)] == ["猫吃了鱼"] * 2


@pytest.mark.parametrize("to", [None, "stb", "ccg"])
def test_every_kind_is_drawn_and_read_back_from_its_notation(qapp, to):
    sentence = ts.convert(ts.Sentence(TREE), to) if to else ts.Sentence(TREE)
    assert "猫" in "".join(ElementTree.fromstring(sentence._repr_svg_()).itertext())
    again = ts.Sentence(str(sentence))
    assert (again.kind, ts.score(sentence, again)["f1"]) == (to or "ctb", 100)


def test_a_match_is_drawn_by_itself(qapp):
    (match,) = ts.search("VP", ts.Sentence.from_nltk(nltk.Tree.fromstring(TREE)))
    assert "鱼" in match._repr_svg_()
    assert "猫" not in match._repr_svg_()


def test_settings_reach_the_rules():
    assert "word.aspect" in ts.convert(ts.Sentence(TREE), settings={"aspect": "word"}).rules


@pytest.mark.parametrize(
    "arguments",
    [{"to": "xml"}, {"to": "ccg", "rules": "paper"}, {"rules": "tct"}, {"settings": {"no": "such"}}],
)
def test_a_request_that_cannot_be_met_is_an_error(arguments):
    with pytest.raises(ts.TreeStudioError):
        ts.convert(ts.Sentence(TREE), **arguments)
