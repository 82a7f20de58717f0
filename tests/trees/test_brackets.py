import pytest

from treestudio.errors import TreeStudioError
from treestudio.trees import Tree, format_tree, parse_tree
from treestudio.trees.brackets import MAX_DEPTH, MAX_WORDS, format_indented

TREE = "(IP (NP-SBJ (PN 我)) (VP (VV 买) (NP-OBJ (NN 书))))"


@pytest.mark.parametrize(
    "form", ["{}", "( {} )", "({})", "(ROOT {})", "(TOP\n\t{}\r\n)", "(S {})", "( (ROOT {}))", "\u3000{} \n"]
)
def test_wrappers_are_stripped_and_nodes_numbered(form):
    tree = parse_tree(form.format(TREE))
    assert (format_tree(tree), tree.parent) == (TREE, None)
    assert [node.id for node in tree.nodes()] == list(range(10))
    assert all(node.parent.children[node.position] is node for node in tree.nodes()[1:])


def test_a_wrapper_round_several_phrases_stays():
    tree = parse_tree("( (NP (NN 书)) (PU 。))")
    assert format_tree(tree) == "(ROOT (NP (NN 书)) (PU 。))"
    assert [node.id for node in tree.nodes()] == list(range(6))


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("(NP (NN 书) (PU ))", 1, 12, "needs both a tag and a word"),
        ("(NP (NN 书)\n  (NN 本)", 1, 1, "closing bracket is missing"),
        ("(NP (NN 书\n  (NN 本))", 2, 3, "closing bracket is missing after “书”"),
        ("(NP (NN 书)))", 1, 12, "closing bracket too many"),
        ("(NP (NN 书) 本)", 1, 12, "“本” has no tag"),
        ("(NP (NN 书 本))", 1, 11, "“本” has no tag"),
        ("(NP (NN 书) ((NN 本)))", 1, 12, "no label"),
        ("(NP (NN 书)) (NP (NN 本))", 1, 13, "more text"),
        ("NP (NN 书))", 1, 1, "opening bracket is missing"),
        ("（NP （NN 书））", 1, 1, "full-width"),
        ("(NP (NN \x01))", 1, 9, "U+0001"),
        ("  ", 1, 1, "no tree"),
    ],
)
def test_an_error_points_at_its_place(text, line, column, cause):
    with pytest.raises(TreeStudioError) as caught:
        parse_tree(text)
    assert (caught.value.line, caught.value.column) == (line, column)
    assert cause in caught.value.cause


@pytest.mark.parametrize("word", ["甲(乙", ")", "New York", "\u3000", "<", "&", "#", "😀", "𠮷", "-U+0041-"])
def test_any_word_survives(word):
    assert parse_tree(format_tree(Tree("NP", [Tree("NN", [Tree(word)])]))).words() == [word]


def test_the_limits():
    deepest = "(NP " * MAX_DEPTH + "(NN 书)" + ")" * MAX_DEPTH
    assert format_tree(parse_tree(deepest).copy()) == deepest
    with pytest.raises(TreeStudioError, match="nested deeper"):
        parse_tree(f"(NP {deepest})")
    with pytest.raises(TreeStudioError, match="more words"):
        parse_tree("(NP " + "(NN 书)" * (MAX_WORDS + 1) + ")")


def test_the_indented_form_breaks_only_phrases_that_are_too_wide():
    text = format_indented(parse_tree(TREE), width=34)
    assert text == "(IP\n  (NP-SBJ (PN 我))\n  (VP (VV 买) (NP-OBJ (NN 书))))"
    assert format_tree(parse_tree(text)) == TREE
