from itertools import repeat

import pytest

from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, read_records, records_in

A, B, C = (f"(IP (NP (PN {word})) (VP (VV 来)))" for word in "我你他")
SGML = """<DOC>
<HEADLINE> 标题 (图) </HEADLINE>
<S ID=12>
( (IP (NP (PN 我))
      (VP (VV 来))) )
</S>
<S ID=643a>\r
( (IP (NP (PN 你))\r
      (VP (VV 来))) )
( (IP (NP (PN 他)) (VP (VV 来))) )
</S>
</DOC>
"""


def outline(text):
    """Each sentence's words, or the line of its error."""
    found = []
    for record in records_in(text):
        try:
            found.append(record.parse().text())
        except TreeStudioError as error:
            found.append(error.line)
    return found


@pytest.mark.parametrize(
    "text",
    [
        SGML,
        SGML.replace("      ", ""),
        SGML.replace("\n", "\n\n"),
        SGML.replace("\r", "").replace("\n", "\r"),
        SGML.replace("\n", ""),
        SGML.replace(" (", "\u3000("),
        f"{A}\n{B}\n{C}",
        f"{A} {B}\n{C}\n\x1a",
        f"{A}{B}{C}",
        f"My treebank (version 2)\n(草稿)\n\n# (IP (VV 去))\n{A}\n# :)\n{B}\n\ufeff{C}\n",
        f"1\t{A}\n2\t{B}\n3\t{C}\n",
        f"(ROOT\n  {A})\n\n(TOP {B})\n(S {C})",
        f"  {A}\n{B}\n\t{C}\n",
        f"(\n{A}\n)\n(\n{B}\n)\n(\n{C}\n)\n",
        f"<!-- {A} -->\n{A}\n{B}\n{C}\n",
        "\n".join([A, B, C]).replace(" (", "\n("),
        "\n".join([A, B, C]).replace("))", ")\n)"),
    ],
)
def test_every_layout_gives_the_same_trees(text):
    assert outline(text) == ["我来", "你来", "他来"]


@pytest.mark.parametrize("wrapper", ["{}", "( {} )", "(ROOT {})", "(S {})", "7 {}", "<S ID=1>( {} )</S>"])
@pytest.mark.parametrize(
    "broken",
    [
        B[:-1],
        B + ")",
        B[1:],
        B[:15],
        B.replace("(VP", "((VP"),
        B.replace("你)", "你))"),
        B.replace("你)", "你"),
        B.replace("你", "("),
        B.replace("你", ")"),
        B.replace("IP", "FRAG")[:-2],
        B.replace("(", "（").replace(")", "）"),
    ],
)
def test_a_broken_tree_costs_only_itself(wrapper, broken):
    assert outline("\n".join(map(wrapper.format, [A, broken, C]))) == ["我来", 2, "他来"]


def test_a_missing_bracket_is_not_made_up_for_by_a_later_one():
    assert outline(f"{A[:-1]}\n{B}\n{C})\n") == [1, "你来", 3]
    assert outline(f"{A[:-1]}\n{B.replace('IP', 'CP')}\n{C.replace('IP', 'CP')}\n{A})") == [
        1,
        "你来",
        "他来",
        4,
    ]


@pytest.mark.parametrize("indent", ["      ", ""])
@pytest.mark.parametrize("damage", ["你", "你))"])
def test_no_part_of_a_broken_tree_passes_for_a_whole_one(indent, damage):
    found = outline(SGML.replace("      ", indent).replace("你)", damage))
    assert [item for item in found if isinstance(item, str)] == ["我来", "他来"]
    assert len(found) == 3


def test_the_phrases_of_a_tree_that_lost_its_first_bracket_are_not_trees():
    assert outline(f"{A}\nIP\n  (NP (PN 你))\n  (VP (VV 来)))\n{C}") == ["我来", 4, "他来"]


def test_wrappers_part_the_trees_of_one_line():
    assert outline(f"( {A}) ( {B} ( {C})") == ["我来", 1, "他来"]


@pytest.mark.parametrize("rest", ["(", "( (", "(IP", "(IP (NP (PN", "( (IP (NP (PN 你))\n  (VP"])
def test_a_file_that_ends_inside_a_tree_says_so(rest):
    first, second = outline(f"{A}\n{rest}")
    assert (first, second >= 2) == ("我来", True)


def test_ids_and_lines():
    assert [(r.id, r.line) for r in records_in(SGML)] == [("12", 4), ("643a", 8), ("643a-2", 10)]
    assert [r.id for r in records_in(f"{A}\n# sent_id = b7\n{B}\n{C}")] == ["1", "b7", "3"]


def test_an_error_has_the_line_and_column_of_the_file():
    with pytest.raises(TreeStudioError, match=r"^a.mrg:2:15: "):
        list(records_in(f"{A}\n12 (NP (NN 书) (PU ))", file="a.mrg"))[1].parse()


@pytest.mark.parametrize("separator", ["\r\n", " ", "\n# note\n"])
def test_sentences_across_the_pieces_of_a_large_file(tmp_path, separator):
    trees = [f"(IP (NP (CD {number}))\n  (VP (VV {'来' * 100})))" for number in range(5000)]
    (tmp_path / "big").write_bytes(separator.join(trees).encode("gbk"))
    records = list(read_records(tmp_path / "big"))
    assert [record.raw for record in records] == trees
    assert records[-1].line == 1 + 4999 * (1 + separator.count("\n"))


@pytest.mark.parametrize("kind", KINDS)
def test_long_markup_is_passed_over(kind):
    text = "# (IP (VV 去)) [vp 去/v ] (<L NP\n" * 50_000
    assert list(KINDS[kind].split([text[:700_001], text[700_001:]])) == [(text, "")]


def test_bad_bytes_cost_one_sentence(tmp_path):
    (tmp_path / "a").write_bytes(f"{A}\n{B}\n{C}".encode().replace("你".encode(), b"\xe4\xbd"))
    first, second, third = read_records(tmp_path / "a")
    assert (first.parse().text(), third.parse().text()) == ("我来", "他来")
    with pytest.raises(TreeStudioError, match=r":2:13: .*not valid"):
        second.parse()


def test_a_folder_is_read_in_order_and_its_strays_are_named(tmp_path):
    (tmp_path / "乙").mkdir()
    files = {"a.fid": A.encode("utf-16"), "b": B.encode("gbk"), "乙/c.mrg": C.encode(), ".hidden": A.encode()}
    strays = {
        "README": b"Trees (see the manual)",
        "empty": b"",
        "x.png": b"\x89PNG\0\0\0\r" + bytes(range(99)),
    }
    for name, data in (files | strays).items():
        (tmp_path / name).write_bytes(data)
    notes = []
    records = list(read_records(tmp_path, note=notes.append))
    assert [(r.id, r.parse().text()) for r in records] == [("1", "我来"), ("2", "你来"), ("3", "他来")]
    assert {note.file for note in notes} == {str(tmp_path / name) for name in [*strays, "b"]}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        ("", "empty"),
        ("我们喜欢音乐。", "no CTB, TCT, STB or CCG sentence"),
        ('<s id="1"> 1\n0\t1\tS\\NP\t1\t猫\t来\n<\\s>\n', "PARG"),
    ],
)
def test_a_named_file_without_sentences_is_reported_and_the_rest_are_read(tmp_path, content, cause):
    (tmp_path / "good").write_text(A, encoding="utf-8")
    if content is not None:
        (tmp_path / "bad").write_text(content, encoding="utf-8")
    errors = []
    assert len(list(read_records([tmp_path / "bad", tmp_path / "good"], report=errors.append))) == 1
    assert [(error.file, cause in error.cause) for error in errors] == [(str(tmp_path / "bad"), True)]


def test_a_derivation_that_lost_its_start_is_reported():
    leaf = "(<L NP NN NN 猫 NP>)"
    text = f"ID=a PARSER=GOLD\n{leaf}\nID=b\n{leaf[1:]}\nID=c\nID=d\n{leaf}\n"
    assert outline(text) == ["猫", 4, 5, "猫"]
    assert [record.id for record in records_in(text)] == ["a", "b", "c", "d"]


def test_every_real_tree_is_read(real_data):
    assert len([record.parse() for record in read_records(real_data / "ctb")]) == 1084


def test_utf8_joined_to_a_gbk_file_is_not_misread(tmp_path):
    (tmp_path / "a").write_bytes(f"{A}\n".encode("gbk") * 9 + "(NP (NN 图书))".encode())
    *_, sound, joined = read_records(tmp_path / "a")
    assert sound.parse().text() == "我来"
    with pytest.raises(TreeStudioError, match=r":10: .*in UTF-8"):
        joined.parse()


def test_endless_text_without_a_sentence_is_refused():
    with pytest.raises(TreeStudioError, match="hold no sentence"):
        list(KINDS["stb"].split(repeat("文" * 100_000)))


TCT = "[dj [np 她/r ] [vp 来/v ] ]"


@pytest.mark.parametrize(
    ("first", "other"),
    [
        (A, TCT),
        (A, "7 [dj-ZW她/rN[vp来/v]]"),
        (A, "[dj [np 她/r ]\n    [vp 来/v ] ]"),
        (TCT, A),
        (TCT, "( (IP (NP (PN 我))\n      (VP (VV 来))) )"),
    ],
)
def test_a_tree_in_the_other_notation_is_reported(first, other):
    text = f"{first}\n{other}\n{first}\n"
    assert outline(text) == [*outline(first), 2, *outline(first)]
    with pytest.raises(TreeStudioError, match="a file of its own"):
        list(records_in(text))[1].parse()


@pytest.mark.parametrize("line", ["[ 书/n ]", "5 好/a", "5\t好/a 。/。"])
def test_tagged_words_with_no_label_are_reported(line):
    assert outline(f"{TCT}\n{line}\n{TCT}\n") == ["她来", 2, "她来"]


def test_bracketed_remarks_in_markup_are_no_trees():
    assert outline(f"<TEXT>(BBC 讯) (图)</TEXT>\n{A}\n") == ["我来"]
