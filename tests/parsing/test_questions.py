from math import log

import pytest

from treestudio.parsing import Pin
from treestudio.parsing.questions import cuts, matches, patterns, question_position, weight
from treestudio.parsing.text import read_tagged
from treestudio.trees import parse_tree

QUESTIONS = [
    parse_tree(f"(IP (NP {subject}) (VP (VV {verb}) (NP (PN 哪儿))) (PU ？))")
    for subject, verb in [("(NR 泰山)", "位于"), ("(NN 学校) (NN 食堂)", "在"), ("(PN 你)", "去")]
]


@pytest.mark.parametrize(
    ("words", "position"),
    [
        ("谁 来 了 ？", "first"),
        ("你 为什么 笑", "middle"),
        ("他 在 哪儿 ？", "last"),
        ("谁 都 知道 。", None),
    ],
)
def test_the_place_of_the_question_word(words, position):
    assert question_position(words.split()) == position


def test_a_cut_covers_the_sentence_and_spells_out_the_question_word():
    found = {str(cut) for cut in cuts(QUESTIONS[0])}
    assert {"NP + VV + 哪儿 + PU", "泰山 + 位于 + 哪儿 + ？"} <= found
    assert len(found) == 3 * 2 * 2


def test_the_weight_is_the_papers():
    cut = next(cut for cut in cuts(QUESTIONS[0]) if str(cut) == "NP + VV + 哪儿 + PU")
    assert weight(cut, 3) == pytest.approx(log(3) * (2 + 3 + (5 + 25 + 20) + 2))


def test_the_heaviest_pattern_gives_the_top_of_the_tree():
    tokens = read_tagged("新/JJ 车站/NN 建/VV 哪儿/PN ？/PU")
    cut, pins = next(matches(patterns(QUESTIONS), tokens, lambda pin: 1))
    assert str(cut) == "NP + VV + 哪儿 + ？"
    assert set(pins) == {Pin(0, 5, "IP"), Pin(0, 2, "NP"), Pin(2, 4, "VP"), Pin(3, 4, "NP")}


def test_a_question_goes_by_exact_match_then_by_its_tags_then_by_pattern(parser):
    parser = parser.extended(QUESTIONS)
    subjects = ("你/PN", "他/PN", "那/DT 个/M 学生/NN")
    parses = [parser.parse(read_tagged(f"{subject} 去/VV 哪儿/PN ？/PU"))[0] for subject in subjects]
    assert [parse.origin for parse in parses] == ["exact", "template", "pattern"]
