import pytest

from treestudio.parsing import Lexer, Token
from treestudio.trees import parse_tree


def test_the_treebank_corrects_the_dictionary():
    trees = [
        parse_tree(f"(IP (QP (CD {number}) (M 个)) (NN {noun}))")
        for number in "一两三"
        for noun in ("苹果", "学生", "问题", "办法")
    ]
    assert Lexer.train(trees).tokens("一个朋友") == [("一", "CD"), ("个", "M"), ("朋友", "NN")]


def test_the_users_words_are_kept_whole_and_the_longest_wins(parser):
    assert "喜欢音" in parser.lexer.segment("弟弟喜欢音乐。", {"喜欢", "喜欢音"})


def test_a_space_always_ends_a_word(parser):
    assert parser.lexer.segment("图书\u3000馆", {"图书馆"}) == ["图书", "馆"]


@pytest.mark.parametrize("atom", ["3.14", "1,000", "café", "……", "👨‍👩‍👧", "https://a.org/b?c=1", "me@a.org"])
def test_what_is_one_thing_is_never_split(parser, atom):
    assert any(atom in word for word in parser.lexer.segment(f"他写了{atom}就走了"))


def test_given_tags_stay_and_missing_ones_are_filled(parser):
    assert parser.tokens("他们/XX 喜欢 音乐/VV", "tagged") == [("他们", "XX"), ("喜欢", "VV"), ("音乐", "VV")]


def test_a_subclass_that_the_treebank_lacks_falls_back_on_its_class(parser):
    assert parser.lexer.familiar([Token("走", "NR-SHORT")]) == [("走", "NR")]


def test_a_listed_function_word_needs_no_example(parser):
    assert "倘若" not in parser.lexer.segmenter.vocabulary
    assert parser.tokens("倘若 他 来", "segmented")[0].tag == "CS"
