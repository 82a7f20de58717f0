import pytest
from hypothesis import given
from hypothesis import strategies as st

from treestudio.parsing import guess_form, sentences_of, split_sentences
from treestudio.parsing.text import read_tagged


@pytest.mark.parametrize(
    "expected",
    [
        "下雨了。|你带伞了吗？！|没有",
        "他说：“走吧。天黑了。”|我们就走了。",
        "他问“去吗？”，我没回答。",
        "《谁是凶手？》很好看。",
        "圆周率约是3.14。|见http://a.org/b?c=1吧。",
        '他说"好。"|"走。"',
        "“没有关上的引号。|下一句。",
    ],
)
def test_a_paragraph_is_split_into_sentences(expected):
    assert split_sentences(expected.replace("|", "")) == expected.split("|")


@given(st.text('他。？“”（）"，a/N \n\u3000', max_size=30), st.sampled_from(["raw", "segmented", "tagged"]))
def test_splitting_keeps_every_character(text, form):
    assert "".join("".join(sentences_of(text, form)).split()) == "".join(text.split())


def test_tagged_text_is_split_between_items():
    assert sentences_of("好/VA 。/PU 走/VV ！/PU", "tagged") == ["好/VA 。/PU", "走/VV ！/PU"]


def test_the_last_slash_parts_word_and_tag():
    expected = [("1/2", "CD"), ("/", "PU"), ("，", "，"), ("3/4", ""), ("书", "")]
    assert read_tagged("1/2/CD //PU ，/， 3/4 书") == expected


@pytest.mark.parametrize(
    ("text", "form"),
    [
        ("我用 Python 写程序。", "raw"),
        ("我 喜欢 音乐 。", "segmented"),
        ("我/PN 来/VV", "tagged"),
        ("", "raw"),
    ],
)
def test_the_form_is_guessed(text, form):
    assert guess_form(text) == form
