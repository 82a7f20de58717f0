from collections import defaultdict

import pytest

from treestudio.query import closeness, compile_pattern, explain
from treestudio.trees import parse_tree

VP = parse_tree("(VP (VV 请) (NP-OBJ (PN 他)) (VP (VV 来)))")
MARKS = defaultdict(dict, role={VP.children[1]: ("obj",)})


@pytest.mark.parametrize(
    ("text", "marked", "message"),
    [
        ("@IP=x < VV", "@IP=x", "VP “请他来” is not @IP"),
        ("VP < (VV $+ (@NP=pivot $+ IP))", "$+ IP", "NP-OBJ “他” needs a right sister IP; found VP"),
        ("VP < (BA $+ IP)", "< (BA", "VP “请他来” needs a child BA; found VV, NP-OBJ, VP"),
        ("VP < VV > IP", "> IP", "VP “请他来” needs a parent IP; found none"),
        ("VP < @NP{role=sbj}", "{role=sbj}", "NP-OBJ “他” needs the mark role=sbj; found role=obj"),
        ("VP < @NP{!role}", "{!role}", "NP-OBJ “他” must not have the mark role; found role=obj"),
        ("VP !< VP", "!< VP", "VP “请他来” is ruled out, as the pattern forbids it a child VP; found VP"),
        ("VP [<, BA | <, LB]", "<, BA | <, LB", "needs a first child BA, or a first child LB; found VV"),
        ("VP [< BA | < (VV < 让)]", "< 让", "VV “请” needs a child 让; found 请"),
        ("VP <... {VV; NP}", "<... {VV; NP}", "needs exactly 2 children; found VV, NP-OBJ, VP"),
        ("VP ?< BA < (__ < PN) < IP", "< IP", "needs a child IP; found VV, NP-OBJ, VP"),
    ],
)
def test_the_failed_condition_is_marked_and_put_in_words(text, marked, message):
    failure = explain(compile_pattern(text), VP, MARKS)
    assert text[failure.start : failure.end] == marked
    assert failure.message.endswith(message)


def test_a_failure_points_into_the_tree():
    failure = explain(compile_pattern("VP < (@NP $+ IP)"), VP)
    assert (failure.node, failure.found) == (VP.children[1], (VP.children[2],))


def test_closeness_counts_all_that_is_in_the_way():
    failures, met, total = closeness(compile_pattern("VP < (BA $+ IP) < VV < AS"), VP)
    assert (len(failures), met, total) == (2, 2, 5)
