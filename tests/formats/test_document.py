import pytest
from lxml import etree

from treestudio.formats import read_records
from treestudio.formats.document import ChangedOnDiskError, Document
from treestudio.storage import ReadOnlyError, UnencodableError

TEXT = (
    "<DOC>\r\n# 注解\r\n<S ID=1>\r\n( (IP (NP (PN 我))\r\n   (VP (VV 看))) )\r\n</S>\n"
    "<S ID=2>\n( (IP (NP (PN 你) (VP (VV 看))) )\n</S>\r<S ID=3>\n(ROOT (NP  (NN 文字)))\n</S>\n</DOC>"
)
NEW = "(NP (NN 甲-LRB-乙))"
JU = '<ju id="9">\n    <xj/>\n  </ju>'


@pytest.fixture
def open_as(tmp_path):
    def make(data):
        (tmp_path / "树库").write_bytes(data if isinstance(data, bytes) else data.encode())
        return Document(tmp_path / "树库")

    return make


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "gbk", "big5"])
def test_a_save_changes_only_the_edited_tree(open_as, encoding):
    document = open_as(TEXT.encode(encoding))
    document.save({2: NEW})
    assert document.path.read_bytes() == TEXT.replace("(NP  (NN 文字))", NEW).encode(encoding)
    assert Document(document.path)[2].parse().words() == ["甲(乙"]
    document.save()
    assert document.path.read_bytes() == TEXT.encode(encoding)


def test_bytes_that_text_cannot_give_back_are_kept(open_as):
    twice_in_big5, damaged = b"\xa2\xcc", b"\xff"
    data = TEXT.encode("big5").replace(b"</DOC>", twice_in_big5).replace(b"# ", b"# " + damaged)
    assert open_as(data).render({2: NEW}) == data.replace(
        "(NP  (NN 文字))".encode("big5"), NEW.encode("big5")
    )


def test_a_mended_tree_keeps_its_wrapper(open_as):
    assert f"<S ID=2>\n( {NEW})\n</S>".encode() in open_as(TEXT).render({1: NEW})


@pytest.mark.parametrize(
    ("text", "raw", "expected"),
    [
        (TEXT, NEW, TEXT.replace("\n</DOC>", f"\r\n<S ID=4>\r\n(ROOT {NEW})\r\n</S>\n</DOC>")),
        ("(NP (NN 书))\n# end", NEW, f"(NP (NN 书))\n# end\n{NEW}\n"),
        ("7 [np 书/n ]\n", "[np 猫/n ]", "7 [np 书/n ]\n8 [np 猫/n ]\n"),
        ("<jbw>\n  <ju/>\n</jbw>", JU, f"<jbw>\n  <ju/>\n  {JU}\n</jbw>"),
    ],
)
def test_new_sentences_follow_the_habits_of_the_file(open_as, text, raw, expected):
    assert open_as(text).render(appended=[raw]).decode() == expected


def test_a_bare_sentence_gets_a_root_when_another_joins_it(open_as):
    root = etree.fromstring(open_as('<?xml version="1.0"?>\n<ju/>\n').render({0: JU}, [JU]))
    assert (root.tag, len(root)) == ("jbw", 2)


@pytest.mark.parametrize(("kind", "raw"), [("ctb", NEW), ("stb", JU), ("ccg", "(<L NP NN NN 猫 NP>)")])
def test_a_new_document(tmp_path, kind, raw):
    Document.new(tmp_path / "new", kind).save(appended=[raw, raw])
    assert [(record.kind, record.raw) for record in read_records(tmp_path / "new")] == [(kind, raw)] * 2


def test_a_character_beyond_the_encoding_has_a_way_out(open_as):
    document, emoji = open_as(TEXT.encode("gbk")), "(NP (NN 😀))"
    with pytest.raises(UnencodableError, match=r":11: GBK cannot hold the character 😀"):
        document.save({2: emoji})
    assert document.path.read_bytes() == TEXT.encode("gbk")
    document.save({2: emoji}, encoding="utf-8")
    document.save({2: emoji})
    assert document.path.read_bytes() == TEXT.replace("(NP  (NN 文字))", emoji).encode()


def test_the_xml_declaration_follows_the_encoding(open_as):
    document = open_as('<?xml version="1.0" encoding="GBK"?><ju><n>图书</n></ju>'.encode("gbk"))
    assert etree.fromstring(document.render(encoding="utf-8"))[0].text == "图书"


def test_a_read_only_file_can_be_saved_elsewhere(open_as, tmp_path):
    document = open_as(TEXT)
    document.path.chmod(0o444)
    with pytest.raises(ReadOnlyError):
        document.save({0: NEW})
    document.save({0: NEW}, path=tmp_path / "copy")
    assert (document.path.name, Document(document.path)[0].raw) == ("copy", f"( {NEW} )")


def test_the_work_of_another_program_is_not_overwritten_unasked(open_as):
    document = open_as(TEXT)
    document.path.write_bytes(TEXT.encode())
    assert not document.changed_on_disk()
    document.path.write_text("theirs")
    assert document.changed_on_disk()
    with pytest.raises(ChangedOnDiskError):
        document.save({0: NEW})
    document.save(overwrite=True)
    assert (document.path.read_bytes(), document.changed_on_disk()) == (TEXT.encode(), False)


def test_a_sentence_that_ends_in_half_a_character_is_found_whole(tmp_path):
    (tmp_path / "a").write_bytes(b"(NP (NN \xdc11\n" + "(NP (NN 图书))".encode("gbk"))
    document = Document(tmp_path / "a", encoding="gbk")
    assert [document[0], document[1]] == list(document.records())
