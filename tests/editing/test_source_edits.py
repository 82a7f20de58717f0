import random

import pytest

from treestudio.editing import source
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS
from treestudio.formats.tct import format_tct, parse_tct
from treestudio.trees import format_tree, parse_label, parse_tree

TREE = "(IP (NP-SBJ (PN 他)) (VP (ADVP (AD 也)) (VV 买) (NP-OBJ (JJ 新) (NN 书))))"
RELATIVE = "(NP (CP (WHNP (-NONE- *OP*)) (IP (NP-SBJ (-NONE- *T*)) (VP (VV 来))) (DEC 的)) (NP (NN 人)))"


def at(tree, *labels):
    return [next(node.id for node in tree.nodes() if node.label == label) for label in labels]


def test_relabelling_leaves_the_original_alone():
    tree = parse_tree(TREE)
    edit = source.relabel(tree, at(tree, "NP-OBJ"), "NP-PRD")
    assert format_tree(edit.model) == TREE.replace("OBJ", "PRD")
    assert format_tree(tree) == TREE


@pytest.mark.parametrize("label", ["", "N P", "NP)", "N\x00P"])
def test_a_label_that_could_not_be_read_back_is_refused(label):
    with pytest.raises(TreeStudioError):
        source.relabel(parse_tree(TREE), [0], label)


def test_a_function_tag_goes_before_the_index_and_comes_off_again():
    tree = parse_tree("(IP (NP-SBJ-1 (NR 小王)))")
    tagged = source.toggle_function_tag(tree, at(tree, "小王")[0], "PN").model
    assert tagged.children[0].label == "NP-SBJ-PN-1"
    assert source.toggle_function_tag(tagged, 1, "SBJ").model.children[0].label == "NP-PN-1"


def test_wrapping_words_takes_the_phrases_that_they_fill():
    tree = parse_tree(TREE)
    edit = source.wrap(tree, at(tree, "买", "书"), "VP")
    assert format_tree(edit.model.nodes()[edit.selection[0]]) == "(VP (VV 买) (NP-OBJ (JJ 新) (NN 书)))"
    assert format_tree(source.remove(edit.model, edit.selection).model) == TREE


def test_wrapping_across_a_phrase_is_refused():
    tree = parse_tree(TREE)
    with pytest.raises(TreeStudioError, match="cuts across"):
        source.wrap(tree, at(tree, "买", "新"), "VP")


@pytest.mark.parametrize(
    ("node", "target", "expected"),
    [
        ("ADVP", "IP", "(IP (NP-SBJ (PN 他)) (ADVP (AD 也)) (VP (VV 买) (NP-OBJ (JJ 新) (NN 书))))"),
        ("也", "他", "(IP (NP-SBJ (PN 他) (AD 也)) (VP (VV 买) (NP-OBJ (JJ 新) (NN 书))))"),
        ("书", "IP", "(IP (NP-SBJ (PN 他)) (VP (ADVP (AD 也)) (VV 买) (NP-OBJ (JJ 新))) (NN 书))"),
    ],
)
def test_reattaching(node, target, expected):
    tree = parse_tree(TREE)
    assert format_tree(source.reattach(tree, at(tree, node), at(tree, target)[0]).model) == expected


@pytest.mark.parametrize(("node", "target", "cause"), [("买", "IP", "order"), ("VP", "NP-OBJ", "itself")])
def test_impossible_attachments_are_refused(node, target, cause):
    tree = parse_tree(TREE)
    with pytest.raises(TreeStudioError, match=cause):
        source.reattach(tree, at(tree, node), at(tree, target)[0])


def test_words_merge_and_split():
    tree = parse_tree(TREE)
    merged = source.merge_words(tree, at(tree, "新"))
    assert "(NP-OBJ (NN 新书))" in format_tree(merged.model)
    assert "(NN 新) (NN 书)" in format_tree(source.respell(merged.model, merged.selection[0], "新　书").model)


def test_an_empty_category_is_inserted_and_deleted_with_its_phrase():
    tree = parse_tree("(IP (VP (VV 来)))")
    edit = source.insert_empty(tree, 1, "*pro*", "NP-SBJ")
    assert format_tree(edit.model) == "(IP (NP-SBJ (-NONE- *pro*)) (VP (VV 来)))"
    assert format_tree(source.remove(edit.model, edit.selection).model) == "(IP (VP (VV 来)))"


def test_an_index_moves_with_its_trace_and_goes_with_it():
    tree = parse_tree(RELATIVE)
    trace, operator, head = at(tree, "*T*", "WHNP", "人")
    linked = source.coindex(tree, trace, operator).model
    assert format_tree(linked) == RELATIVE.replace("WHNP", "WHNP-1").replace("*T*", "*T*-1")
    relinked = format_tree(source.coindex(linked, trace, head).model)
    assert "(WHNP " in relinked and "(NP-1 (NN 人))" in relinked
    assert "-1" not in format_tree(source.remove(linked, [trace]).model)


def test_tct_head_positions_follow_their_heads():
    tree = parse_tct("[np-2 新/a 学校/n 图书馆/n ]")
    wrapped = source.wrap(tree, at(tree, "新", "学校"), "np-1", "tct")
    assert format_tct(wrapped.model) == "[np-1 [np-1 新/a 学校/n ] 图书馆/n ]"
    assert format_tct(source.remove(wrapped.model, wrapped.selection, "tct").model) == format_tct(tree)


@pytest.mark.parametrize("kind", ["ctb", "tct"])
def test_no_sequence_of_edits_reorders_words_or_spoils_the_tree(samples, kind):
    rng, made = random.Random(6), 0
    for original in samples[kind]:
        tree = original
        for _ in range(25):
            before, count = format_tree(tree), len(tree.nodes())
            nodes, other = rng.sample(range(count), rng.choice((1, 1, 2))), rng.randrange(count)
            edits = [
                (source.wrap, nodes, "np", kind),
                (source.remove, nodes, kind),
                (source.reattach, nodes, other, kind),
                (source.reattach, nodes, max(0, nodes[0] - rng.randrange(6)), kind),
                (source.merge_words, nodes, kind),
                (source.toggle_function_tag, other, "DZ", kind),
            ]
            if kind == "ctb":
                edits += [(source.insert_empty, other, "*T*", "NP"), (source.coindex, nodes[0], other)]
            function, *arguments = rng.choice(edits)
            try:
                edit = function(tree, *arguments)
            except TreeStudioError:
                continue
            assert format_tree(tree) == before
            tree, made = edit.model, made + 1
            assert tree.text() == original.text()
            assert [node.id for node in tree.nodes()] == list(range(len(tree.nodes())))
            assert all(0 <= node < len(tree.nodes()) for node in edit.selection)
            assert all(
                c.parent is n and n.children[c.position] is c for n in tree.nodes() for c in n.children
            )
            if not tree.is_tag:
                assert format_tree(KINDS[kind].parse(KINDS[kind].format(tree))) == format_tree(tree)
            if kind == "tct":
                phrases = [node for node in tree.nodes() if node.children]
                assert all(i < len(n.children) for n in phrases for i in parse_label(n.label).indices)
    assert made > 300
