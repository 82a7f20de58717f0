import pytest

from treestudio.errors import TreeStudioError
from treestudio.formats import records_in
from treestudio.formats.tct import format_tct, parse_tct


@pytest.mark.parametrize(
    ("text", "spaced"),
    [
        ("[dj-1 [np-1 学校/n 图书馆/n ] [vp-0 买/v 书/n ] ]", None),
        ("[np-0-2 猫/n 和/c 狗/n ]", None),
        ("[mp 1/2/m km/h/q http://a.cn/b/x //w ]", None),
        ("12 [np 书/n]", "[np 书/n ]"),
        (
            "[zj-XX[dj-ZW[np-DZ我/rN姐姐/n][vp来/v]]。/w]",
            "[zj-XX [dj-ZW [np-DZ 我/rN 姐姐/n ] [vp 来/v ] ] 。/w ]",
        ),
        ("[fj好/a，/，他/r来/v……/……]", "[fj 好/a ，/， 他/r 来/v ……/…… ]"),
        ("[mp-13/m个/qN]", "[mp-1 3/m 个/qN ]"),
        ("[np-DZIBM/nO的/uJDE3/m号/n]", "[np-DZ IBM/nO 的/uJDE 3/m 号/n ]"),
        ("[np\u3000(/( 注/n )/)\n]", "[np (/( 注/n )/) ]"),
        ("[np [/[ 注/n ]/] ]", "[np -LSB-/-LSB- 注/n -RSB-/-RSB- ]"),
    ],
)
def test_every_form_is_read_and_written_with_spaces(text, spaced):
    assert format_tct(parse_tct(text)) == (spaced or text)
    (record,) = records_in(text)
    assert (record.kind, format_tct(record.parse())) == ("tct", spaced or text)


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("[np 书 ]", 5, "no tag"),
        ("[np 我/r姐姐 ]", 5, "no tag"),
        ("[np [vp ] ]", 5, "holds no word"),
        ("[np 书/n", 1, "closing bracket is missing"),
        ("[np 书/n ] ]", 11, "too many"),
        ("[ 书/n ]", 1, "no label"),
        ("[np " * 300, 801, "nested deeper"),
    ],
)
def test_an_error_points_at_its_place(text, column, cause):
    with pytest.raises(TreeStudioError, match=cause) as caught:
        parse_tct(text)
    assert caught.value.column == column


def test_numbers_are_ids_and_a_broken_tree_costs_only_itself():
    records = list(records_in("语料 [1]\n7 [dj 我/r 来/v ]\n8 [dj [np 你/r 来/v ]\n9 [np 书/n ]\n"))
    assert [(r.id, r.raw) for r in records] == [
        ("7", "[dj 我/r 来/v ]"),
        ("8", "[dj [np 你/r 来/v ]"),
        ("9", "[np 书/n ]"),
    ]


@pytest.mark.parametrize("untagged", ["[dj 坏 ]", "[dj坏]", "[dj-ZW 坏 ]"])
def test_a_tree_without_any_tag_is_not_taken_for_markup(untagged):
    assert [record.raw for record in records_in(f"[np 书/n ]\n{untagged}\n")] == ["[np 书/n ]", untagged]
