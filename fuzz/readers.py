"""Fuzz one reader with atheris: python fuzz/readers.py ctb|tct|stb|ccg|bytes -max_total_time=60

It is a fault if a reader raises anything but a TreeStudioError, loses text, reads back something other
than what was written, or gives XML that is not well formed.
"""

import io
import sys
from contextlib import suppress

import atheris
from lxml import etree

with atheris.instrument_imports(include=["treestudio.formats", "treestudio.storage", "treestudio.trees"]):
    import treestudio.formats.auto  # noqa: F401
    from treestudio.errors import TreeStudioError
    from treestudio.formats import KINDS, records_in
    from treestudio.formats.document import Document
    from treestudio.formats.stb_writer import DocumentWriter, format_sentence

COMMON = ["书", "，", "\n", "\r\n", "\n  ", "\u3000", "\ufeff", "😀", "\n# ", "-LRB-", "-U+0020-"]
PIECES = {
    "ctb": ["(IP ", "(NN 书)", ")", "( ", "(ROOT ", "(S ", "<S ID=1>", "</S>", "(NP (NN 书))", "（IP （NN"],
    "tct": [
        "[np ",
        "[vp-1",
        "[dj-ZW",
        "书/n",
        "，/，",
        "[/[",
        "]/w",
        "]",
        " ]",
        "/",
        "-SLASH-",
        "[np 书/n ]",
    ],
    "stb": [
        *("<ju>", "</ju>", '<ju id="1">', "<ju/>", "<jbw>", "</jbw>", "<para>", "</para>", "<xj>", "</xj>"),
        *(
            "<n>书</n>",
            '<n a:b="&amp;"/>',
            "<!--",
            "-->",
            "<![CDATA[",
            "]]>",
            "<?p ?>",
            "&#10;",
            "<!DOCTYPE a>",
        ),
    ],
    "ccg": [
        "(<T NP 0 1> ",
        "(<T S 1 2> ",
        "(<L NP NN NN 书 NP>)",
        "(<L S\\NP V V 来 S\\NP>)",
        " )",
        "\nID=1\n",
    ],
}


def try_text(kind, data):
    """Bytes from 128 up stand for whole tokens, so that many inputs get past the first bracket."""
    pieces = PIECES[kind] * 3 + COMMON
    text = "".join(chr(byte) if byte < 128 else pieces[(byte - 128) % len(pieces)] for byte in data)
    reader, output = KINDS[kind], io.StringIO()
    writer = DocumentWriter(output, own_root=True)
    with suppress(TreeStudioError):
        assert "".join(markup + raw for markup, raw in reader.split([text])) == text
        for record in records_in(text, kind):
            writer.markup(record.before)
            try:
                sentence = record.parse()
            except TreeStudioError as error:
                assert error.line >= record.line
            else:
                check_round_trip(kind, sentence)
                if kind == "stb":
                    writer.sentence(format_sentence(sentence))
            writer.markup(record.after)
        writer.close()
        etree.fromstring(output.getvalue().replace(":", "_").replace("xmlns", "_").encode())


def check_round_trip(kind, sentence):
    written = KINDS[kind].format(sentence)
    try:
        again = KINDS[kind].parse(written)
    except TreeStudioError as error:
        raise AssertionError(written) from error
    assert (KINDS[kind].format(again), again.words()) == (written, sentence.words()), written


def try_bytes(data):
    """Whatever the encoding turns out to be, a document's offsets must lead to its sentences."""
    for content in (data, data + "(NP (NN 图书))".encode("gbk"), data + "(NP (NN 图书))".encode("utf-16-le")):
        with suppress(TreeStudioError):
            document = Document("fuzz", data=content)
            assert [record.raw for record in document.records()] == [
                document[index].raw for index in range(len(document))
            ]
            assert document.render() == content


if __name__ == "__main__":
    name = sys.argv.pop(1)
    atheris.Setup(sys.argv, try_bytes if name == "bytes" else lambda data: try_text(name, data))
    atheris.Fuzz()
