"""The builder's combinators and the checker's schemas, from one table."""

import pytest

from treestudio.ccg import Derivation, check, parse_category
from treestudio.ccg.grammar import grammar_of

STEPS = [
    (r"S/NP NP", "S", ">"),
    (r"NP S[dcl]\NP", "S[dcl]", "<"),
    (r"(S\NP)/(S\NP) S[dcl]\NP", r"S[dcl]\NP", ">"),
    (r"(S\NP)/(S\NP) (S[dcl]\NP)/NP", r"(S[dcl]\NP)/NP", ">B"),
    (r"PP\NP S\PP", r"S\NP", "<B"),
    (r"S/S S[dcl]\NP", r"S[dcl]\NP", ">Bx"),
    (r"(S[dcl]\NP)/NP (S\NP)\(S\NP)", r"(S[dcl]\NP)/NP", "<Bx"),
    (r"((S[dcl]\NP)/NP)/NP (S\NP)\(S\NP)", r"((S[dcl]\NP)/NP)/NP", "<Bx2"),
    (r"S/S (S[dcl]/NP)/PP", r"(S[dcl]/NP)/PP", ">B2"),
    (r"S/(S\NP) (S[dcl]\NP)/NP", "S[dcl]/NP", ">B"),
    ("NP", r"S/(S\NP)", ">T"),
    ("QP", r"(S\NP)\((S\NP)/QP)", "<T"),
    ("conj NP", "NP[conj]", "conj"),
    (", S[dcl]", "S[dcl][conj]", "conj"),
    ("NP NP[conj]", "NP", "&"),
    ("LQU NP", "NP", "lp"),
    ("S[dcl] .", "S[dcl]", "rp"),
    (r"S[dcl]\NP", "S[dcl]", "tc"),
    (", S[q]", "S[dcl][conj]", "tc"),
    # No rule allows these.
    (r"NP S/NP", "S", "?"),
    (r"S\NP NP", "S", "?"),
    (r"S/NP PP", "S", "?"),
    (r"S/NP NP", "NP", "?"),
    (r"PP/S[dcl] S[q]", "PP", "?"),
    (r"S/S S[dcl]", "S[q]", "?"),
    (r"(S[dcl]\NP)/NP (S\NP)\(S\NP)", r"(S[q]\NP)/NP", "?"),
    (r"S/NP NP[conj]", "S", "?"),
    ("PP NP[conj]", "PP", "?"),
    (". NP", "NP[conj]", "?"),
    ("NP QP", r"S[dcl]\NP", "?"),
    ("PP", "S/S", "?"),
    ("NP", r"S/(S\PP)", "?"),
]


@pytest.mark.parametrize(("children", "result", "symbol"), STEPS)
def test_builder_and_checker_agree_on_a_step(ctb, children, result, symbol):
    parts = [parse_category(text) for text in children.split()]
    assert grammar_of(ctb).name_step(parse_category(result), *parts) == symbol
    step = Derivation(parse_category(result), [Derivation(part, word="词") for part in parts], ">")
    assert any(problem.check == "ccg-underived" for problem in check(step, ctb)) == (symbol == "?")
