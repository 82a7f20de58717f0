import pytest

from treestudio import paths, stb
from treestudio.formats import read_records
from treestudio.trees import EMPTY, parse_label
from treestudio.trees.check import check

PAIRS = [(paths.SAMPLE_TREES, paths.SAMPLE_GOLD), (paths.SAMPLE_TCT, paths.SAMPLE_TCT_GOLD)]
FILES = sorted(path for path in (paths.RESOURCES / "samples").rglob("*") if path.is_file())


def load(*files):
    return [record.parse() for record in read_records(list(files))]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_sample_file_says_that_it_is_model_labelled(path):
    assert "Model-labelled" in path.read_text("utf-8")[:100]


@pytest.mark.parametrize("path", [p for p in FILES if p.suffix != ".xml"], ids=lambda path: path.name)
def test_the_source_trees_have_no_problems(path):
    # The conjuncts of an argument cluster (买 [书三本] 和 [笔两支]) rightly have no verb of their own.
    records = [record for record in read_records(path) if "(VP (VP (NP-OBJ" not in record.raw]
    assert records
    assert [(r.line, problem) for r in records for problem in check(r.parse(), r.kind)] == []


@pytest.mark.parametrize(("trees", "gold"), PAIRS, ids=["ctb", "tct"])
def test_each_tree_has_a_valid_annotation_of_the_same_words(trees, gold):
    for tree, sentence in zip(load(trees), load(gold), strict=True):
        assert sentence.words() == tree.words()
        assert sentence.attributes["txt"] == tree.text()
        assert stb.check(sentence, tree) == [], tree.text()


def test_there_are_enough_sentences_and_no_two_are_alike():
    sample, tct, training = load(paths.SAMPLE_TREES), load(paths.SAMPLE_TCT), load(paths.SAMPLE_TRAINING)
    assert len(sample) >= 64
    assert len(tct) >= 44
    assert len(sample) + len(training) >= 420
    texts = [tree.text() for tree in sample + tct + training]
    assert len(set(texts)) == len(texts)


def test_the_first_sentence_shows_the_basic_pattern():
    tags = {element.tag for element in load(paths.SAMPLE_GOLD)[0].nodes()}
    assert {"sbj", "adv", "prd", "att", "obj"} <= tags


def test_the_sample_shows_the_special_constructions():
    nodes = [node for tree in load(paths.SAMPLE_TREES) for node in tree.nodes() if node.children]
    wanted = "BA LB SB DER DEV VRD VCD VNV VPT VSB VCP UCP PRN LST FRAG FLR"
    assert set(wanted.split()) <= {node.category for node in nodes}
    empties = {parse_label(node.children[0].label).category for node in nodes if node.label == EMPTY}
    assert empties == {"*pro*", "*PRO*", "*T*", "*OP*", "*RNR*", "*"}
    links = {element.link for sentence in load(paths.SAMPLE_GOLD) for element in sentence.nodes()}
    assert {"COO", "APP", "SYN", "UNI", "SER", "PVT"} <= links


def test_the_tct_sample_has_all_three_label_styles():
    roots = [parse_label(tree.label) for tree in load(paths.SAMPLE_TCT)]
    styles = {(bool(root.tags), bool(root.indices)) for root in roots}
    assert styles == {(True, False), (False, True), (False, False)}
