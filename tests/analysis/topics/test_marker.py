"""Marks from words and tags alone."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from treestudio.analysis.corpus import bundled
from treestudio.analysis.text import Token
from treestudio.analysis.topics.approach import Approach, Collocations
from treestudio.analysis.topics.clauses import notation, text
from treestudio.analysis.topics.formula import HeadFrequencies
from treestudio.analysis.topics.marker import Marker
from treestudio.analysis.topics.marks import quasi_clauses
from treestudio.analysis.topics.scheme import BUNDLED, load_scheme
from treestudio.analysis.topics.study import Marked
from treestudio.errors import TreeStudioError

CTB = load_scheme("ctb")


def words(line, scheme=CTB):
    return scheme.words([Token(*item.split("/")) for item in line.split()])


@pytest.fixture(scope="module")
def markers():
    trees = list(bundled("ctb").trees)
    return Marker(trees, CTB), Marker(trees, CTB, "paper")


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("他/PN 说/VV ：/PU “/PU 好/VA 。/PU ”/PU 走/VV", ["他说：", "“好。”", "走"]),
        ("提/VV “/PU 快/VA ，/PU 好/VA ”/PU 的/DEC 口号/NN", ["提“快，好”的口号"]),
        ("书/NN 、/PU 笔/NN", ["书、笔"]),
        ("", []),
    ],
)
def test_quasi_clauses_end_at_punctuation(line, expected):
    assert [text(words(line), span) for span in quasi_clauses(words(line))] == expected


def test_the_score_is_the_product_of_three_frequencies():
    frequencies, seen = HeadFrequencies(CTB), words("他/PN 想/VV 走/VV")
    frequencies.learn(seen, 1)
    assert [x.frequencies for x in frequencies.candidates(seen)] == [(0.5, 1, 1), (0.5, 0, 0)]
    assert frequencies.core(seen) == 1
    unseen = words("也/AD 来/VV 了/AS")
    assert frequencies.candidates(unseen)[0].score == 0.125
    assert frequencies.core(unseen) == 1
    frequencies.learn(words("吃/VV 的/DEC"), None)  # HF(V) falls to 1/3, and the score under 0.1
    assert frequencies.core(unseen) is None


def test_a_prepositional_phrase_before_a_comma_has_no_core():
    assert HeadFrequencies(CTB).core(words("在/P 会见/VV 客人/NN 时/LC ，/PU")) is None


@pytest.mark.parametrize(
    ("before_core", "expected"),
    [
        ("二/CD 、/PU 创新/NN 之/DEG 处/NN", ["创新之处"]),
        ("但是/AD 昨天/NT 老师/NN 已经/AD", ["老师"]),
        ("我们/PN 有/VE 计划/NN 有/VE 组织/NN 地/DEV", ["我们"]),
        ("他/PN 一/CD 下/M 一/CD 下/M 地/DEV", ["他"]),
        ("官兵/NN 正在/AD 用/P 智慧/NN 为/P 国家/NN", ["官兵"]),
        ("学生/NN 在/P 教室/NN 里/LC", ["学生"]),
        ("住/VV 在/P 村子/NN 里/LC 的/DEC 人/NN 都/AD", ["住在村子里的人"]),
        ("因/P 故障/NN 发生/VV 的/DEC 事故/NN 已/AD", ["因故障发生的事故"]),
        ("最/AD 年轻/VA 的/DEC 军长/NN", ["最年轻的军长"]),
        ("这/DT 本/M 书/NN 我/PN 也/AD", ["这本书", "我"]),
        ("会议/NN 之后/LC 立刻/AD", []),
    ],
)
def test_the_nominals_are_approached_from_both_sides(before_core, expected):
    collocations = Collocations()
    collocations.learn(words("猫/NN 在/P 屋/NN 里/LC 睡/VV"))
    clause = words(before_core + " 动/VV")
    assert [
        text(clause, x) for x in Approach(CTB, collocations).nominals(clause, len(clause) - 1)
    ] == expected


def test_collocation_strength_is_probability_times_mutual_information():
    collocations = Collocations()
    collocations.learn(words("在/P 屋/NN 里/LC 睡/VV"))
    assert collocations.strength("在", "里") == 1 / 4 * 2
    assert collocations.strength("在", "屋") == 0  # adjacent


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (
            "没有/AD 飞/VV 过/AS 的/DEC 课目/NN ，/PU 他/PN 带头/AD 飞/VV 。/PU",
            ["SSP0: [没有飞过的课目]，[他] 带头 {飞}。"],
        ),
        ("他/PN 买/VV 了/AS 书/NN ，/PU 回/VV 家/NN 。/PU", ["SP1: [他] {买} 了书，", "P2: {回} 家。"]),
        ("大象/NN 鼻子/NN 很/AD 长/VA 。/PU", ["SSP0: [大象] [鼻子] 很 {长}。"]),
        ("她/PN 带头/VV 走/VV 。/PU", ["SP0: [她] 带头 {走}。"]),
        ("工人/NN 有/VE 计划/NN 有/VE 组织/NN 地/DEV 撤离/VV", ["SP0: [工人] 有计划有组织地 {撤离}"]),
        ("因/P 天气/NN 发生/VV 的/DEC 延误/NN 已/AD 减少/VV", ["SP0: [因天气发生的延误] 已 {减少}"]),
        ("三/CD 、/PU 市场/NN 规则/NN 。/PU", ["S0: 三、[市场规则]。"]),
    ],
)
def test_text_is_marked_in_the_papers_notation(markers, line, expected):
    marked = Marked.of(words(line), markers[0].mark(words(line)))
    assert [f"{x.label}: {notation(marked.words, x)}" for x in marked.clauses] == expected


ITEMS = "书/NN 他/PN 看/VV 好/VA 的/DEC 的/DEG 地/DEV 在/P 里/LC 很/AD 三/CD 年/M"
ITEMS += " ，/PU 。/PU “/PU ”/PU 、/PU 因为/P x/?"


@given(st.lists(st.sampled_from(ITEMS.split()), max_size=14))
def test_any_words_get_well_formed_marks(markers, items):
    sentence = words(" ".join(items))
    for marker in markers:
        clauses = Marked.of(sentence, marker.mark(sentence)).clauses
        shown = "".join(notation(sentence, clause) for clause in clauses)
        assert shown.translate(dict.fromkeys(map(ord, "[]{} "))) == text(sentence, (0, len(sentence)))
        assert shown.count("[") == shown.count("]")
        for clause in clauses:
            limit = clause.end if clause.core is None else clause.core
            edges = [clause.start, *(edge for span in clause.nominals for edge in span), limit]
            assert all(one <= other for one, other in pairwise(edges))


def test_tct_text_is_marked_from_the_tct_sample():
    scheme = load_scheme("tct")
    sentence = words("姐姐/n 正在/d 写/v 信/n 。/。", scheme)
    (part,) = Marker(bundled("tct").trees, scheme).mark(sentence)
    assert (part.core, part.nominals) == (2, ((0, 1),))


def test_a_users_file_replaces_only_its_own_entries(tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text('version = 1\nthreshold = 0.3\n[classes]\npredicate = ["V*", "!VC"]', "utf-8")
    scheme = load_scheme(path)
    assert (scheme.threshold, scheme.unseen_context) == (0.3, 0.5)
    assert ["predicate" in word.classes for word in words("是/VC 看/VV", scheme)] == [False, True]


@pytest.mark.parametrize("kind", BUNDLED)
def test_a_copy_of_a_bundled_file_passes_every_check(tmp_path, kind):
    (tmp_path / "copy.toml").write_bytes(BUNDLED[kind].read_bytes())
    assert load_scheme(tmp_path / "copy.toml").classes.keys() == CTB.classes.keys()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("version = 2", "newer version"),
        ("version = 1\nthreshold =", "not valid TOML"),
        ("version = 1\ntreshold = 0.2", "unknown key “treshold”"),
        ('version = 1\n[classes]\nnoun = "NN"', "same form"),
        ('version = 1\n[classes]\nnoun = ["%name"]', "no class “name”"),
        ('version = 1\n[classes]\nnoun = ["%nominal"]', "contains itself"),
    ],
)
def test_a_faulty_file_is_named_with_its_cause(tmp_path, content, cause):
    (tmp_path / "mine.toml").write_text(content, "utf-8")
    with pytest.raises(TreeStudioError, match=f"mine.toml.*{cause}"):
        load_scheme(tmp_path / "mine.toml")
