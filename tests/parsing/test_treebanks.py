import pytest

from treestudio.errors import TreeStudioError
from treestudio.evaluation import compare_sentences
from treestudio.parsing import read_treebank, to_element
from treestudio.parsing.treebanks import Suffixes, bare
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES
from treestudio.stb import check
from treestudio.trees import format_tree, parse_tree


def test_function_tags_and_empty_categories_are_not_learnt():
    tree = parse_tree("(IP-HLN (NP-SBJ (-NONE- *pro*)) (VP (VV 来)))")
    assert format_tree(bare(tree)) == "(IP (VP (VV 来)))"
    assert bare(parse_tree("(IP (-NONE- *pro*))")) is None


def test_an_stb_sentence_comes_back_with_its_links_and_omitted_subjects():
    for sentence in read_treebank(SAMPLE_GOLD).sentences:
        again = to_element(bare(sentence))
        assert [e.label for e in again.nodes() if not e.is_word] == [
            e.label for e in sentence.nodes() if not e.is_word
        ]
        assert compare_sentences(sentence, again).f1 == 100
        assert not [problem for problem in check(again) if problem.severity == "error"]


def test_a_head_position_is_only_given_to_a_phrase_with_as_many_children():
    suffixes = Suffixes({}).extended([parse_tree("(np-2 (n 甲) (c 和) (n 乙))")], "tct")
    assert suffixes.applied(parse_tree("(np (nS 丙) (c 与) (n 丁))")).label == "np-2"
    assert suffixes.applied(parse_tree("(np (n 丙) (n 丁))")).label == "np"


def test_two_kinds_of_treebank_are_refused():
    with pytest.raises(TreeStudioError, match="this file is TCT, the earlier ones are CTB"):
        read_treebank([SAMPLE_TREES, SAMPLE_TCT])
