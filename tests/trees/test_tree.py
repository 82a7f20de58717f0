import subprocess
import sys

import nltk
import pytest

from treestudio.trees import Label, Tree, format_tree, parse_label, parse_tree

DROPPED_SUBJECT = "(IP (NP-SBJ (-NONE- *pro*)) (VP (VV 买) (NP-OBJ (NN 书))))"


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("NP", Label("NP")),
        ("NP-PN-SBJ-1", Label("NP", ("PN", "SBJ"), (1,))),
        ("NP=2", Label("NP", gap_index=2)),
        ("-NONE-", Label("-NONE-")),
        ("NR-SHORT", Label("NR", ("SHORT",))),
        ("np-0-2", Label("np", indices=(0, 2))),
    ],
)
def test_a_label_is_taken_apart_and_put_together(text, label):
    assert parse_label(text) == label
    assert str(label) == text


def test_an_id_is_the_position_in_preorder():
    nodes = parse_tree(DROPPED_SUBJECT).nodes()
    assert [node.id for node in nodes] == list(range(len(nodes)))


def test_an_empty_category_is_no_word_and_has_no_width():
    tree = parse_tree(DROPPED_SUBJECT)
    subject, predicate = tree.children
    assert tree.words() == ["买", "书"]
    assert (tree.spans()[subject], tree.spans()[predicate]) == ((0, 0), (0, 2))


def test_a_copy_without_empties_keeps_the_ids():
    tree = parse_tree(DROPPED_SUBJECT)
    copy = tree.without_empties()
    assert format_tree(copy) == "(IP (VP (VV 买) (NP-OBJ (NN 书))))"
    assert all(tree.nodes()[node.id].label == node.label for node in copy.nodes())


def test_trees_go_to_and_from_nltk():
    theirs = nltk.Tree.fromstring(DROPPED_SUBJECT)
    assert parse_tree(DROPPED_SUBJECT).to_nltk() == theirs
    assert format_tree(Tree.from_nltk(theirs)) == DROPPED_SUBJECT


def test_nltk_is_imported_only_when_needed():
    code = "import sys, treestudio.stb; print('nltk' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
