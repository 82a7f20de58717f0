import io

import pytest

from treestudio.errors import TreeStudioError
from treestudio.storage import NotTextError, decode, decode_stream, read_bytes, read_text, write_csv

SIMPLIFIED = "(IP (NP-SBJ (NN 学校) (NN 图书馆)) (VP (VV 购买) (NP-OBJ (NN 杂志))) (PU 。))\n"
TRADITIONAL = "(IP (NP-SBJ (NN 學校) (NN 圖書館)) (VP (VV 購買) (NP-OBJ (NN 雜誌))) (PU 。))\n"


@pytest.mark.parametrize(
    ("text", "saved_as", "detected", "guessed"),
    [
        (SIMPLIFIED, "utf-8", "utf-8", False),
        (SIMPLIFIED, "utf-8-sig", "utf-8", False),
        (SIMPLIFIED, "utf-16-le", "utf-16-le", False),
        (SIMPLIFIED, "utf-16-be", "utf-16-be", False),
        (SIMPLIFIED, "utf-32-be", "utf-32-be", False),
        ("我们喜欢音乐。\n他们喜欢一本书。\n", "utf-16-le", "utf-16-le", False),
        (SIMPLIFIED, "gb2312", "gbk", True),
        (TRADITIONAL, "gbk", "gbk", True),
        (SIMPLIFIED + "(NP (NR 𠮷田))", "gb18030", "gb18030", True),
        (TRADITIONAL, "big5", "cp950", True),
        ("(NP (NN 学))", "gbk", "gbk", True),
        ("(NP (NN 猫))", "gbk", "gbk", True),
        ("(CLP (M 位))", "gbk", "gbk", True),
        ("(NP (FW École))", "utf-8", "utf-8", False),
        ("(NP (FW café))", "utf-8", "utf-8", False),
    ],
)
def test_the_encoding_is_detected(text, saved_as, detected, guessed):
    decoded = decode(text.encode(saved_as))
    assert (decoded.text, decoded.encoding, decoded.guessed) == (text, detected, guessed)


@pytest.mark.parametrize("encoding", ["utf-16", "utf-32"])
def test_a_byte_order_mark_is_not_text(encoding):
    assert decode(SIMPLIFIED.encode(encoding)).text == SIMPLIFIED


def test_a_guess_can_be_overridden():
    data = "(NN 中)".encode("big5")
    assert decode(data, "big5").text == "(NN 中)"
    assert decode(data, "gbk").text == "(NN い)"


def test_utf8_outranks_a_stale_xml_declaration():
    text = '<?xml version="1.0" encoding="gb2312"?><n>图书馆</n>'
    assert decode(text.encode()).text == decode(text.encode("gbk")).text == text


def test_bad_bytes_are_reported_with_their_line():
    with pytest.raises(TreeStudioError, match=r"a.txt:3: .*not valid UTF-8"):
        decode(SIMPLIFIED.encode() * 2 + b"\xff\n", file="a.txt")


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), b"(NN caf\xe9)"])
def test_what_is_in_no_known_encoding_is_refused(data):
    with pytest.raises(NotTextError):
        decode(data)


@pytest.mark.parametrize("name", ["klingon", "zlib", "unicode_escape"])
def test_an_unknown_encoding_lists_the_usual_ones(name):
    with pytest.raises(TreeStudioError, match="gbk"):
        decode(b"x", name)


def test_a_stream_is_judged_by_its_first_chinese_however_late():
    text = "# comment\n" * 60_000 + SIMPLIFIED * 5000
    encoding, pieces = decode_stream(io.BytesIO(text.encode("gbk")))
    assert (encoding.name, "".join(pieces)) == ("gbk", text)


def test_read_text_gives_one_kind_of_line_end(tmp_path):
    (tmp_path / "文本").write_bytes(b"a\r\nb\rc\n")
    assert read_text(tmp_path / "文本").text == "a\nb\nc\n"


def test_a_file_over_the_limit_is_refused(tmp_path):
    (tmp_path / "big").write_bytes(bytes(2 << 20))
    with pytest.raises(TreeStudioError, match="limit of 1 MB"):
        read_bytes(tmp_path / "big", limit=1 << 20)


def test_csv_cells_never_become_formulas():
    stream = io.StringIO()
    write_csv(stream, [["=1+1", "-NONE-", " @x", "-2.5", -3, "书,本"]])
    assert stream.getvalue() == "'=1+1,'-NONE-,' @x,-2.5,-3,\"书,本\"\r\n"


def test_a_short_utf8_text_with_a_stray_byte_is_not_taken_for_gbk():
    with pytest.raises(TreeStudioError, match="not valid UTF-8"):
        decode("图书馆".encode() + b"\xe9s")
