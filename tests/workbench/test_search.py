import csv

import pytest
from lxml import html

from treestudio.errors import TreeStudioError
from treestudio.formats import records_in
from treestudio.pipeline import Converter
from treestudio.query import PatternError
from treestudio.trees import format_tree
from treestudio.workbench import Marked, Query, Table, count_matches, save_report, search, with_gold


@pytest.fixture
def sentences(tree):
    return with_gold(records_in(format_tree(tree)))


@pytest.mark.parametrize(
    ("query", "view", "nodes", "context"),
    [
        (Query("@NP $- VV=verb"), "source", (10, 8), "我也请【他】来"),
        (Query("__{role=obj}"), "source", (10,), "我也请【他】来"),
        (Query("sbj", "stb"), "stb", (2,), "【我】也请他来"),
        (Query("也 请", "text"), "source", (7, 9), "我【也请】他来"),
        (Query("subject", "rule"), "source", (1,), "【我】也请他来"),
    ],
)
def test_each_scope(sentences, small, query, view, nodes, context):
    (hit,) = search(sentences, query, Converter(small))
    assert (hit.view, hit.nodes, str(hit.context)) == (view, nodes, context)
    assert list(count_matches(sentences, query, Converter(small))) == [1]


def test_a_hit_in_a_derivation_has_the_derivations_id(sentences, tree):
    (hit,) = search(sentences, Query("__ < 他", "ccg"))
    assert Converter().to_ccg(tree).output.nodes()[hit.nodes[0]].word == "他"


def test_with_a_target_a_pattern_sees_what_the_rules_see():
    sentences = with_gold(records_in("(IP (NP-SBJ (-NONE- *pro*)) (VP (VV 来)))"))
    counts = [sum(count_matches(sentences, Query("-NONE-", target=t))) for t in ("", "stb", "ccg")]
    assert counts == [1, 0, 1]


def test_with_a_stage_a_pattern_sees_the_marks_of_that_moment(sentences, small):
    queries = [Query("@NP{!role}", target="stb", stage=stage) for stage in ("", "component")]
    assert [[hit.label for hit in search(sentences, q, Converter(small))] for q in queries] == [
        [],
        ["NP-SBJ"],
    ]


def test_hits_come_before_the_search_ends(sample):
    seen = []
    next(search(sample, Query("VV"), progress=lambda done, total: seen.append(done)))
    assert len(seen) < len(sample) / 2


def test_a_broken_sentence_is_reported_and_the_rest_searched(sentences):
    errors, broken = [], with_gold(records_in("(IP (VV 来) ())", "ctb"))
    assert [hit.sentence for hit in search(broken + sentences, Query("IP"), report=errors.append)] == [1]
    assert len(errors) == 1


def test_a_bad_query_is_an_error_even_with_no_sentences():
    with pytest.raises(PatternError):
        list(search([], Query("VV <")))
    with pytest.raises(TreeStudioError, match="no rule"):
        list(search([], Query("no.such", "rule", "stb")))


def test_users_text_stays_text_in_reports(tmp_path):
    nasty = "=1+<script>&"
    table = Table(nasty, [nasty, "n"], [(Marked(nasty, "<b>", ""), -1.5)])
    save_report(tmp_path / "r.html", nasty, [table])
    save_report(tmp_path / "r.csv", nasty, [table])
    page = html.parse(str(tmp_path / "r.html"))
    assert not page.xpath("//script | //b | //*[@src or @href]")
    assert page.xpath("string(//td)") == nasty + "<b>"
    rows = list(csv.reader((tmp_path / "r.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert rows == [["'" + nasty, "n"], [f"'{nasty}【<b>】", "-1.50"]]
