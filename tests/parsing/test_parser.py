import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from treestudio.errors import Cancelled, TreeStudioError
from treestudio.parsing import Parser, Pin, Token, Treebank, brackets_of, tokens_of
from treestudio.parsing.text import read_tagged
from treestudio.parsing.treebanks import bare
from treestudio.trees import format_tree, parse_tree

TOKENS = read_tagged("小王/NR 在/P 家/NN 看/VV 哥哥/NN 的/DEG 书/NN 。/PU")


def test_a_new_sentence_is_put_together_from_fragments(parser):
    (parse,) = parser.parse(TOKENS)
    assert format_tree(parse.tree) == (
        "(IP (NP (NR 小王)) (VP (PP (P 在) (NP (NN 家))) "
        "(VP (VV 看) (NP (DNP (NP (NN 哥哥)) (DEG 的)) (NP (NN 书))))) (PU 。))"
    )
    evidence = parser.explain(parse)
    assert evidence.fragments[0].text.startswith("(IP")
    assert all(fragment.occurrences for fragment in evidence.fragments)
    assert evidence.similar[0].shared_tags >= 4


def test_a_treebank_sentence_gets_its_own_tree_from_raw_text(parser, treebank):
    for tree in map(bare, treebank.sentences):
        (parse,) = parser.parse(parser.tokens(tree.text()))
        assert (format_tree(parse.tree), parse.origin) == (format_tree(tree), "exact")


def test_the_best_few_differ_and_come_in_order(parser):
    parses = parser.parse(TOKENS, count=4)
    assert len({format_tree(parse.tree) for parse in parses}) == 4
    assert [parse.score for parse in parses] == sorted((parse.score for parse in parses), reverse=True)


@settings(max_examples=25)
@given(st.lists(st.tuples(st.integers(0, 7), st.integers(1, 8), st.sampled_from(["", "NP", "CLP", "NEW"]))))
def test_every_parse_has_every_pin(parser, drawn):
    pins = []
    for pin in (Pin(start, min(8, start + width), label) for start, width, label in drawn):
        pins += [pin] * (not any(map(pin.crosses, pins)))
    for parse in parser.parse(TOKENS, pins, 3):
        brackets = brackets_of(parse.tree)
        assert {*brackets, *(Pin(start, end) for start, end, _ in brackets)} >= set(pins)
        assert tokens_of(parse.tree) == TOKENS


def test_pins_that_cross_are_named(parser):
    with pytest.raises(TreeStudioError, match="“小王在” and “在家” cross"):
        parser.parse(TOKENS, [Pin(0, 2), Pin(1, 3)])


@given(
    st.text(st.sampled_from("的了我书，。“（)(/#<&1a𠀀😀\u200d ") | st.characters(), min_size=1, max_size=20)
)
def test_any_text_gets_a_tree_with_every_character(parser, text):
    if text.strip():
        (parse,) = parser.parse(parser.tokens(text))
        assert parse.tree.text() == "".join(text.split())
        assert not parse.tree.is_tag
        parser.explain(parse)


@pytest.mark.parametrize("tokens", [TOKENS * 17, [Token("想", "VV")] * 130])
def test_a_very_long_sentence_is_parsed_in_pieces_that_respect_the_pins(parser, tokens):
    pins = [Pin(2, 128, "NP"), Pin(118, 123, "VP")]
    (parse,) = parser.parse(tokens, pins)
    assert parse.origin == "pieces"
    assert set(pins) <= set(brackets_of(parse.tree))
    assert tokens_of(parse_tree(format_tree(parse.tree))) == tokens


def test_a_corrected_sentence_is_used_from_then_on(parser):
    tree = parse_tree("(IP (NP-SBJ (NR 阿尔法狗)) (VP (VV 下) (NP-OBJ (NN 围棋))) (EM ☺))")
    taught = parser.extended([tree])
    assert format_tree(taught.parse(taught.tokens(tree.text()))[0].tree) == format_tree(bare(tree))
    assert ("阿尔法狗", "NR") in taught.tokens("我喜欢阿尔法狗。")
    assert parser.parse(tokens_of(tree))[0].origin != "exact"
    assert taught.extended([tree]) is taught


@pytest.mark.parametrize("text", ["(NP (NN 书))", "(S (A 甲) (B 乙))", "(NP (NP (NP (NN 书) (NN 包))))"])
def test_one_tree_is_enough_to_parse_anything(text):
    parser = Parser.train(Treebank("ctb", [parse_tree(text)]))
    for line in ("好", "今天天气很好。"):
        parses = parser.parse(parser.tokens(line), count=3)
        assert {parse.tree.text() for parse in parses} == {line}
        parser.explain(parses[0])


def test_training_reports_progress_and_can_be_cancelled(treebank):
    seen = []

    def progress(done, total):
        seen.append(done / total)
        if seen[-1] > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        Parser.train(treebank, progress)
    assert seen == sorted(seen)
    assert seen[-1] < 0.35
