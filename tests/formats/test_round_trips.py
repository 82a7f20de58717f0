"""Writing and then reading gives the same sentences, in every format; and no text can crash a reader."""

import io
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from treestudio.ccg import Derivation, parse_category
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, records_in
from treestudio.formats.auto import format_auto
from treestudio.formats.stb_writer import write_stb
from treestudio.stb import Element
from treestudio.trees import Tree

AWKWARD = "书馆𠮷😀aZ3()[]（）<>&#/\\\"'-*:，"
words = st.text(AWKWARD + " \u3000", min_size=1, max_size=4)


def trees(phrases, tags):
    def phrase(children):
        return st.builds(Tree, st.sampled_from(phrases), st.lists(children, min_size=1, max_size=3))

    tokens = st.builds(lambda tag, word: Tree(tag, [Tree(word)]), st.sampled_from(tags), words)
    return st.lists(phrase(st.recursive(tokens, phrase, max_leaves=6)), min_size=1, max_size=3)


def shape(tree):
    return tree.label, list(map(shape, tree.children))


def read_back(text):
    return [record.parse() for record in records_in(text)]


@given(trees(["IP", "NP-PN-SBJ-1", "NP=2"], ["NN", "PU", "-NONE-"]))
def test_ctb(written):
    text = "\n".join(map(KINDS["ctb"].format, written))
    assert list(map(shape, read_back(text))) == list(map(shape, written))


@given(trees(["np", "vp-0-2", "dj-ZW"], ["n", "uJDE", "，", "/", "["]))
def test_tct(written):
    text = "\n".join(map(KINDS["tct"].format, written))
    assert list(map(shape, read_back(text))) == list(map(shape, written))


attributes = st.dictionaries(st.sampled_from(["sen", "fun", "新"]), st.text(AWKWARD + " \n\t", max_size=4))
elements = st.recursive(
    st.builds(Element, st.sampled_from("nx"), word=st.text(AWKWARD, max_size=4), attributes=attributes),
    lambda inner: st.builds(
        Element, st.sampled_from(["xj", "cc", "v", "new"]), st.lists(inner, max_size=3), attributes=attributes
    ),
    max_leaves=6,
)


@given(st.lists(elements, min_size=1, max_size=3))
def test_stb(written):
    def content(element):
        return [(node.tag, node.word, node.attributes, len(node.children)) for node in element.nodes()]

    stream = io.StringIO()
    write_stb(stream, [Element("ju", [element]) for element in written])
    assert [content(ju.children[0]) for ju in read_back(stream.getvalue())] == list(map(content, written))


def derivation(category, word="", children=()):
    node = Derivation(parse_category(category))
    node.word, node.tag, node.children = word, "NN" if word else "", tuple(children)
    return node


categories = st.sampled_from(["NP", "(S[dcl]\\NP)/NP", "NP/NP"])
derivations = st.recursive(
    st.builds(derivation, categories, st.text(AWKWARD, min_size=1, max_size=4)),
    lambda inner: st.builds(derivation, categories, children=st.lists(inner, min_size=1, max_size=2)),
    max_leaves=6,
)


@given(st.lists(derivations, min_size=1, max_size=3))
def test_auto(written):
    text = "".join(format_auto(root, "1") for root in written)
    assert [shape(root.to_tree()) for root in read_back(text)] == [shape(root.to_tree()) for root in written]


FRAGMENTS = [
    *"()[]/ \n\r#书（",
    "(IP ",
    "( (",
    "[np ",
    "书/n",
    "<ju>",
    "</ju>",
    "<!--",
    "(<T NP 0 1>",
    "ID=1",
]


@pytest.mark.parametrize("kind", KINDS)
@given(st.lists(st.sampled_from(FRAGMENTS), max_size=25).map("".join))
def test_any_text_is_cut_without_loss_and_fails_plainly(kind, text):
    pieces = list(KINDS[kind].split([text]))
    assert "".join(markup + raw for markup, raw in pieces) == text
    for _, raw in pieces:
        with suppress(TreeStudioError):
            KINDS[kind].parse(raw)
