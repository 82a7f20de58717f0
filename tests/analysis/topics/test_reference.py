"""Marks read off trees, and the clauses and types that follow from them."""

import pytest

from treestudio.analysis.topics import corrections
from treestudio.analysis.topics.clauses import notation
from treestudio.analysis.topics.reference import read_marks
from treestudio.analysis.topics.scheme import load_scheme
from treestudio.analysis.topics.study import Marked, Ratios
from treestudio.errors import TreeStudioError
from treestudio.formats.tct import parse_tct
from treestudio.trees import parse_tree

CTB, TCT = load_scheme("ctb"), load_scheme("tct")
HE, SHE, COMMA = "(NP-SBJ (PN 他))", "(NP-SBJ (NN 妹妹))", "(PU ，)"
SING, DANCE = "(VP (VV 唱歌))", "(VP (VV 跳舞))"


def lines(words, parts):
    return [f"{x.label}: {notation(words, x)} {x.type}" for x in Marked.of(words, parts).clauses]


def read(tree):
    return read_marks(parse_tree(tree), CTB)


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (f"(IP {HE} (VP (ADVP (AD 带头)) (VP (VV 飞))))", ["SP0: [他] 带头 {飞} subject-predicate"]),
        ("(IP (NP-SBJ (-NONE- *pro*)) (VP (VV 下雨) (AS 了)))", ["P0: {下雨} 了 other"]),
        (
            f"(IP (NP-TPC (NN 民歌)) {COMMA} {HE} (VP (VV 会) (VP (VV 唱))))",
            ["SSP0: [民歌]，[他] {会} 唱 topic"],
        ),
        (f"(IP (PP (P 关于) (NP (NN 钱))) {COMMA} {HE} (VP (VV 懂)))", ["SP0: 关于钱，[他] {懂} topic"]),
        (f"(IP (NP (NT 昨天)) (NP (PN 他)) {SING})", ["SP0: 昨天 [他] {唱歌} subject-predicate"]),
        (
            f"(IP {HE} (VP (BA 把) (IP (NP-SBJ (NN 门)) (VP (VRD (VV 推) (VV 开))))))",
            ["SP0: [他] 把门 {推} 开 subject-predicate"],
        ),
        (
            f"(IP (NP-SBJ (CP (IP {SING}) (DEC 的)) (NP (NN 人))) (VP (VA 多)))",
            ["SP0: [唱歌的人] {多} subject-predicate"],
        ),
        (
            f"(IP (PP (P 在) (LCP (IP {HE} {SING}) (LC 时))) {COMMA} {SHE} {DANCE})",
            ["SP0: 在他唱歌时，[妹妹] {跳舞} subject-predicate"],
        ),
        (
            f"(IP (IP {SHE} (VP (QP-PRD (CD 八) (M 岁)))) {COMMA} (IP {HE} (VP (QP-PRD (CD 九) (M 岁)))))",
            ["SS1: [妹妹] [八岁]， other", "SS2: [他] [九岁] other"],
        ),
        (
            f"(IP {SHE} (VP {SING} {COMMA} {DANCE}))",
            ["SP1: [妹妹] {唱歌}， subject-predicate", "P2: {跳舞} topic"],
        ),
        (
            f"(IP (IP (NP-SBJ (NN 哥哥)) {SING}) {COMMA} (IP {HE} {DANCE}))",
            ["SP1: [哥哥] {唱歌}， subject-predicate", "SP2: [他] {跳舞} topic"],
        ),
        (
            f"(IP (IP {HE} {SING}) {COMMA} (IP {SHE} {DANCE}))",
            ["SP1: [他] {唱歌}， subject-predicate", "SP2: [妹妹] {跳舞} subject-predicate"],
        ),
        (
            "(IP (NP-SBJ (PU 《) (NN 家) (PU 》)) (VP (VA 好看)) (PU 。))",
            ["SP0: [《家》] {好看}。 subject-predicate"],
        ),
        ("(FRAG (PU 。))", ["0: 。 other"]),
        ("(IP (-NONE- *pro*))", []),
    ],
)
def test_a_ctb_tree_gives_these_clauses(tree, expected):
    assert lines(*read(tree)) == expected


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        ("[dj-ZW 大象/n [dj-ZW 鼻子/n [ap-ZZ 很/d 长/a ] ] ]", "SSP0: [大象] [鼻子] 很 {长} topic"),
        ("[dj-1 昨天/t [dj-1 他/r [vp-0 买/v 书/n ] ] ]", "SP0: 昨天 [他] {买} 书 subject-predicate"),
        ("[dj-ZW 所以/c 他/r 走/v ]", "SP0: 所以 [他] {走} subject-predicate"),
        ("[dj-1 今天/t 暖和/a ]", "SP0: [今天] {暖和} subject-predicate"),
    ],
)
def test_a_tct_tree_gives_this_clause(tree, expected):
    assert lines(*read_marks(parse_tct(tree), TCT)) == [expected]


@pytest.mark.parametrize("opening", ["IP-CND (ADVP (CS 如果))", "PP-PRP (P 因为)"])
def test_a_subordinate_clause_counts_as_one_with_its_main_clause(opening):
    marked = Marked.of(*read(f"(IP ({opening} (IP {SHE} {SING})) {COMMA} {HE} {DANCE})"))
    assert [clause.label for clause in marked.clauses] == ["SP1", "SP2"]
    assert marked.types() == ["subject-predicate"]


def test_ratios_are_kept_by_file_and_follow_a_change():
    ratios = Ratios()
    ratios.set(0, "a", ["topic", "other"])
    ratios.set(1, "b", ["topic"])
    ratios.set(0, "a", ["subject-predicate"])
    assert (ratios.counts("a"), ratios.percentages()) == ([0, 1, 0], [50, 50, 0])
    assert ratios.sentences(None, "topic") == [1]


SERIAL = f"(IP (NP-SBJ (NN 哥哥) {COMMA} (NN 妹妹)) (VP (VP (VV 带头)) (VP (VV 飞))))"


def test_corrections_are_stored_and_laid_over_the_marks():
    words, parts = read(SERIAL)
    changed = corrections.with_nominal(words, corrections.with_core(words, parts, (4, 5)), (0, 3))
    saved = corrections.stored(words, changed)
    assert lines(words, corrections.applied(words, parts, saved)) == [
        "SP0: [哥哥，妹妹] 带头 {飞} subject-predicate"
    ]
    other_words, other_parts = read(SERIAL.replace("飞", "跑"))
    assert corrections.applied(other_words, other_parts, saved) == other_parts
    assert lines(words, corrections.without_marks(words, changed, (4, 5))) == [
        "S0: [哥哥，妹妹] 带头飞 other"
    ]


@pytest.mark.parametrize(
    ("change", "span"),
    [
        (corrections.with_core, (2, 4)),
        (corrections.with_nominal, (4, 5)),
        (corrections.without_marks, (4, 5)),
    ],
)
def test_a_correction_that_makes_no_sense_is_refused(change, span):
    with pytest.raises(TreeStudioError):
        change(*read(SERIAL), span)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ({"version": 2}, "newer version"),
        ({"clauses": [{"start": 0, "end": 99, "core": None, "nominals": []}]}, "damaged"),
        ({"clauses": "x"}, "damaged"),
    ],
)
def test_saved_corrections_that_cannot_be_read_are_an_error(damage, cause):
    words, parts = read(SERIAL)
    with pytest.raises(TreeStudioError, match=cause):
        corrections.applied(words, parts, corrections.stored(words, parts) | damage)
