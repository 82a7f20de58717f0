"""What the word-feature models learn from, and the outline that they see."""

import pytest

from treestudio.analysis.text import Token, no_progress
from treestudio.analysis.topics import examples
from treestudio.analysis.topics.clauses import text
from treestudio.analysis.topics.learning import Chooser
from treestudio.analysis.topics.marks import quasi_clauses
from treestudio.analysis.topics.outline import Outline
from treestudio.analysis.topics.scheme import load_scheme
from treestudio.trees import parse_tree

CTB = load_scheme("ctb")


def outline(line):
    return Outline(CTB.words([Token(*item.split("/")) for item in line.split()]))


def test_each_bundled_example_is_one_well_marked_quasi_clause():
    written = examples.written(CTB)
    assert written
    for words, marks in written:
        assert quasi_clauses(words) == [(0, len(words))]
        assert marks.core is None or "predicate" in words[marks.core].classes
        limit = len(words) if marks.core is None else marks.core
        assert all(start < end <= limit for start, end in marks.nominals)


def test_an_embedded_clause_is_an_example_of_its_own():
    tree = parse_tree(
        "(IP (NP-SBJ (PN 我)) (VP (VV 知道) (IP-OBJ (NP-SBJ (PN 他)) (VP (VV 来) (AS 了)))) (PU 。))"
    )
    ((words, marks),) = examples.within_tree(tree, CTB)
    assert (text(words, (0, len(words))), marks.core, marks.nominals) == ("他来了", 1, ((0, 1),))


@pytest.mark.parametrize(
    ("line", "bonds"),
    [
        ("买/VV 书/NN 的/DEC 人/NN 走/VV", ["relative", ""]),
        ("他/PN 高兴/VA 地/DEV 笑/VV 起来/VV", ["manner", "", "complement"]),
        ("驻/VV 华/NR 使馆/NN 开门/VV", ["compound", ""]),
        ("在/P 吃/VV 饭/NN 时/LC 说/VV", ["localized", ""]),
    ],
)
def test_the_outline_says_what_binds_each_predicate(line, bonds):
    assert list(outline(line).bonds.values()) == bonds


def test_a_group_of_features_counts_for_each_alternative_that_shares_it():
    chooser, shared = Chooser(decay=0.1, dropout=0), ["good"]
    chooser.add([[["bad"], ["x"]], [shared, ["x"]], [shared, ["y"]]], 1)
    chooser.train(no_progress)
    good, bad = chooser.probabilities([[["good"]], [["bad"]]])
    assert good > 0.8 > bad
