import pytest

from treestudio.ccg import Atom, Derivation
from treestudio.errors import TreeStudioError
from treestudio.formats.auto import format_auto, format_derivation, parse_auto
from treestudio.formats.parg import format_parg

LINE = (
    r"(<T S[dcl] 1 2> (<L NP NN NN 狗 NP>) (<T S[dcl]\NP 0 2> "
    r"(<L (S[dcl]\NP)/NP VV VV 追 (S[dcl]\NP)/NP>) (<L NP NN NN 球 NP>) ) )"
)


def test_a_derivation_is_written_as_it_was_read_and_gets_its_combinators():
    text = f"ID=a.1 PARSER=GOLD NUMPARSE=1\n{LINE}\n"
    derivation = parse_auto(text)
    assert format_auto(derivation, "a.1") == text
    assert [node.combinator for node in derivation.nodes()] == ["<", "", ">", "", ""]


@pytest.mark.parametrize("word", ["(", ")", ">)", "<", "甲(乙", "😀"])
def test_any_word_survives(word):
    assert parse_auto(format_derivation(Derivation(Atom("NP"), word=word, tag="NN"))).word == word


@pytest.mark.parametrize(
    ("text", "cause", "column"),
    [
        (LINE[:-1], "closing bracket is missing", len(LINE) - 1),
        (LINE + " )", "more text", len(LINE) + 2),
        ("(<T NP 0 2> (<L NP NN NN 球 NP>) )", "children", 33),
        ("(<T NP 0 1> (<L NP/ NN NN 球 NP>) )", "not a category", 13),
        ("(<L NP 球>)", "expected a step", 1),
    ],
)
def test_a_fault_is_placed(text, cause, column):
    with pytest.raises(TreeStudioError, match=cause) as caught:
        parse_auto("ID=1\n" + text)
    assert (caught.value.line, caught.value.column) == (2, column)


def test_dependencies_are_written_as_parg():
    assert format_parg(parse_auto(LINE), "a.1").splitlines() == [
        '<s id="a.1"> 2',
        "0\t1\t(S[dcl]\\NP)/NP\t1\t狗\t追",
        "2\t1\t(S[dcl]\\NP)/NP\t2\t球\t追",
        "<\\s>",
    ]
