import pickle

import pytest

from treestudio.ccg import Atom, Functor, parse_category
from treestudio.ccg.category import is_modifier
from treestudio.errors import TreeStudioError


@pytest.mark.parametrize(
    "text", ["NP", ",", "S[dcl]", r"(S[dcl]\NP)/NP", r"((S\NP)\(S\NP))/M", "S[dcl][conj]", r"S[dcl]\NP[conj]"]
)
def test_a_category_is_written_as_it_was_read(text):
    category = parse_category(text)
    assert str(category) == text
    assert pickle.loads(pickle.dumps(category)) is category


@pytest.mark.parametrize("text", [r"[S\NP]/NP", r"S\NP/NP", r"((S\NP)/NP)", r"(S\NP)/NP~SB"])
def test_other_spellings_give_the_same_category(text):
    assert parse_category(text) is Functor(Functor(Atom("S"), "\\", Atom("NP")), "/", Atom("NP"))


def test_conj_belongs_to_the_whole_category():
    category = parse_category("S/NP[conj]")
    assert category.conj and not category.argument.conj


def test_an_adverb_is_a_modifier_and_a_modal_is_not():
    assert is_modifier(parse_category(r"(S\NP)/(S\NP)"))
    assert not is_modifier(parse_category(r"(S[dcl]\NP)/(S[dcl]\NP)"))


@pytest.mark.parametrize("text", ["", "S/", "(S", "S)", "S NP", "S[]", "NP[conj]/NP", "(" * 500, "[" * 1500])
def test_a_malformed_category_is_refused(text):
    with pytest.raises(TreeStudioError, match="category"):
        parse_category(text)
