import pytest

from treestudio.evaluation import StbScores, compare_sentences, pair_by_text, stb_brackets
from treestudio.formats.stb_xml import parse_sentence


def ju(clause):
    return parse_sentence(f"<ju><xj>{clause}</xj></ju>")


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("<sbj><x/></sbj><prd><v>来</v><uv/></prd>", [("prd", 0, 1)]),
        (
            '<prd><v>能</v></prd><cc fun="SYN"/><prd><v>参加</v></prd>',
            [("prd", 0, 1), ("SYN", 0, 1), ("prd", 1, 3)],
        ),
        (
            '<prd><v>去</v></prd><cc fun="SER"/><prd><v>参加</v></prd>',
            [("prd", 0, 1), ("SER", 1, 3), ("prd", 1, 3)],
        ),
        ('<n>猫</n><cc fun="COO"><c>和</c></cc><n>狗</n>', [("COO", 1, 2)]),
        ('<n>猫</n><w>、</w><cc fun="COO"/><n>狗</n>', [("COO", 1, 2)]),
        ('<n><n>数学</n><n>老师</n></n><cc fun="APP"/><n>小王</n>', [("APP", 2, 4)]),
        ('<n>猫</n><obj><x/></obj><cc fun="PVT"/>', []),
        ('<cc fun="COO"/><cc><c>但</c></cc><cc fun="SER"/>', [("cc", 0, 1)]),
        ("<sbj><n>New York</n></sbj>", [("sbj", 0, 7)]),
    ],
)
def test_the_brackets_that_are_scored(clause, expected):
    sentence = ju(clause)
    brackets = stb_brackets(sentence)
    assert [bracket.label for bracket in brackets[:2]] == ["ju", "xj"]
    assert [bracket[:3] for bracket in brackets[2:]] == expected
    assert all(sentence.nodes()[b.node].label.endswith(b.label) for b in brackets)


def test_word_classes_and_segmentation_are_not_scored():
    assert compare_sentences(ju("<sbj><n>图书馆</n></sbj>"), ju("<sbj><v>图书</v><n>馆</n></sbj>")).f1 == 100


GOLD = ju("<adv><t>今天</t></adv><prd><v>买</v></prd><obj><att><a>新</a></att><n>书</n></obj>")
TEST = ju("<sbj><t>今天</t></sbj><prd><v>买</v><uv><a>新</a></uv></prd><obj><n>书</n></obj>")


def test_differences_name_their_elements():
    found = [
        (d.kind, d.gold and d.gold.node, d.test and d.test.node)
        for d in compare_sentences(GOLD, TEST).differences()
    ]
    assert found == [
        ("mislabelled", 2, 2),
        ("extra", None, 4),
        ("missing", 4, None),
        ("missing", 6, None),
        ("mislabelled", 7, 6),
        ("extra", None, 8),
    ]


def test_scores_are_over_the_corpus_and_not_a_mean_of_sentences():
    scores, short = StbScores(), ju("<prd><v>来</v></prd>")
    scores.add(compare_sentences(GOLD, TEST))
    scores.add(compare_sentences(short, short))
    report = scores.report()
    assert (report["matched"], report["gold"], report["f1"], report["sentences"]) == (5, 9, 55.56, 2)
    assert [report["weighted"][key] for key in ("matched", "gold", "test")] == [8, 20, 21]
    assert (report["labels"]["prd"]["f1"], report["groups"]["clause"]["f1"]) == (50, 100)


def test_sentences_pair_by_text():
    assert pair_by_text(["甲", "乙", "丙 A？"], ["丙Ａ?", "丁", "甲"]) == ([(0, 2), (2, 0)], [1], [1])


def test_repeats_pair_in_order_unless_ids_tell_which_is_missing():
    assert pair_by_text(["完"] * 3, ["完"] * 2) == ([(0, 0), (1, 1)], [2], [])
    assert pair_by_text(["完"] * 3, ["完"] * 2, ["1", "2", "3"], ["1", "3"]) == ([(0, 0), (2, 1)], [1], [])
