import random

import pytest

from treestudio.ccg import bracket, check, parse_category, set_category, suggest_categories
from treestudio.errors import TreeStudioError
from treestudio.formats.auto import format_derivation

SENTENCE = "(IP (NP-SBJ (NN 猫)) (VP (ADVP (AD 不)) (VP (VV 吃) (NP-OBJ (NN 鱼)))) (PU 。))"


def at(derivation, word):
    return [node.word for node in derivation.nodes()].index(word)


def changed(derivation, word, category):
    return set_category(derivation, at(derivation, word), parse_category(category))


def faults(derivation):
    return [node.text() for node in derivation.nodes() if not node.valid]


def test_only_the_step_that_no_longer_combines_is_marked(derive):
    original = derive(SENTENCE)
    before = format_derivation(original)
    broken = changed(original, "鱼", "QP")
    assert faults(broken) == ["吃鱼"]
    assert format_derivation(original) == before
    assert format_derivation(changed(broken, "鱼", "NP")) == before


def test_the_first_suggestion_mends_the_step(derive):
    broken = changed(derive(SENTENCE), "鱼", "QP")
    suggestion = suggest_categories(broken, at(broken, "吃"))[0]
    assert str(suggestion) == r"(S[dcl]\NP)/QP"
    assert faults(changed(broken, "吃", str(suggestion))) == []


def test_two_changes_make_a_gapless_clause_an_object_relative(derive, relations):
    derivation = derive("(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV 淘))) (DEC 的)) (NP (NN 书)))")
    derivation = changed(changed(derivation, "淘", r"(S[dcl]\NP)/NP"), "的", r"(NP/NP)\(S[dcl]/NP)")
    assert check(derivation) == []
    assert "淘2书" in relations(derivation)


def test_a_new_bracket_brings_raising_and_composition(derive, relations):
    original = derive(SENTENCE)
    derivation = bracket(original, 0, 3)
    assert [str(node.category) for node in derivation.nodes() if node.text() == "猫不吃"] == ["S[dcl]/NP"]
    assert check(derivation) == []
    assert relations(derivation) == relations(original)


def test_a_step_can_be_type_changed_or_given_a_category_that_does_not_follow(derive):
    assert set_category(derive(SENTENCE), 0, parse_category("S/S")).combinator == "tc"
    assert faults(set_category(derive(SENTENCE), 0, parse_category("PP"))) == ["猫不吃鱼。"]


def test_impossible_edits_are_refused(derive):
    with pytest.raises(TreeStudioError):
        bracket(derive(SENTENCE), 2, 9)
    with pytest.raises(TreeStudioError):
        changed(derive(SENTENCE), "猫", "NP[conj]")


def test_any_edits_keep_the_words_and_mark_what_the_checker_finds(ctb, derive):
    chance = random.Random(0)
    for rule in ctb.rules:
        derivation = derive(rule.example.tree)
        words = derivation.words()
        for _ in range(2):
            start = chance.randrange(len(words))
            end = chance.randint(start + 1, len(words))
            derivation = bracket(derivation, start, end)
            assert (start, end) in derivation.spans().values()
            category = parse_category(chance.choice(["NP", "S/S", r"(S[dcl]\NP)/NP", "conj", ","]))
            derivation = set_category(derivation, chance.randrange(len(derivation.nodes())), category)
        assert derivation.words() == words
        marked = [number for number, node in enumerate(derivation.nodes()) if not node.valid]
        assert marked == [problem.node for problem in check(derivation) if problem.check == "ccg-underived"]
