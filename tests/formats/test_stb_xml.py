import pytest
from lxml import etree

from treestudio.cli import main
from treestudio.errors import TreeStudioError
from treestudio.formats import read_records, records_in
from treestudio.formats.stb_linear import format_linear
from treestudio.formats.stb_xml import parse_sentence

JU = '<ju id="1"><xj><prd scp="V"><v sen="001">来</v></prd></xj></ju>'
RICH = f"""<?xml version="1.0" encoding="utf-8"?>
<!-- model-labelled -->
<chapter title="甲 &amp; 乙" xmlns:my="urn:mine">
  <head>标题 &lt;1&gt;</head>
  <paras><para n="1">{JU}<!-- <ju>no</ju> --></para><para/><para>
    <ju dct="0" my:note="a:b&#10;&quot;c&quot;" xml:lang="zh">
      <xj upt="-1:1:s"><!-- why --><sbj><x/></sbj><odd k="v"><w>&lt;&amp;</w>loose<w> </w></odd>
      <!-- end --></xj>
    </ju>
  </para></paras>
  <foot/>
</chapter>
"""


def shape(node):
    tag = node.tag if isinstance(node.tag, str) else "comment"
    return (
        tag,
        dict(node.attrib),
        (node.text or "").strip(),
        (node.tail or "").strip(),
        list(map(shape, node)),
    )


def converted(capsys, *paths):
    status = main(["convert", *map(str, paths), "--to", "stb"])
    return status, etree.fromstring(capsys.readouterr().out.encode())


@pytest.mark.parametrize("text", [RICH, f'<jbw v="2">{JU}{JU}</jbw>', f"<para>{JU}</para>"])
def test_converting_keeps_every_element_attribute_and_comment(tmp_path, capsys, text):
    (tmp_path / "a.xml").write_text(text, encoding="utf-8")
    status, root = converted(capsys, tmp_path / "a.xml")
    assert (status, shape(root)) == (0, shape(etree.fromstring(text.encode())))


def test_real_files_survive(real_data, capsys):
    for path in (real_data / "stb").glob("*.xml"):
        assert shape(converted(capsys, path)[1]) == shape(etree.parse(path).getroot())


def test_several_files_become_one_document(tmp_path, capsys):
    for name, text in {"a": JU, "b": f"<jbw>{JU}</jbw>", "c": f"<para>{JU}</para>"}.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    _, root = converted(capsys, tmp_path)
    assert (root.tag, [child.tag for child in root]) == ("jbw", ["ju", "ju", "para"])


@pytest.mark.parametrize(
    "damaged",
    [
        JU.replace("</v>", ""),
        JU.replace("来", "&"),
        JU[:-5],
        JU.replace("<ju", "<uj"),
        JU[1:],
        JU.replace("ju", "Ju"),
    ],
)
def test_a_broken_sentence_is_reported_and_the_rest_are_written(tmp_path, capsys, damaged):
    (tmp_path / "a.xml").write_text(f"<jbw>\n{JU}\n{damaged}\n{JU}\n</jbw>", encoding="utf-8")
    assert main(["convert", str(tmp_path / "a.xml"), "--to", "stb"]) == 1
    output, errors = capsys.readouterr()
    assert len(etree.fromstring(output.encode()).findall("ju")) == 2
    assert "a.xml:3: " in errors or "a.xml:4: " in errors


def test_a_file_cut_off_between_sentences_says_so(tmp_path):
    (tmp_path / "a.xml").write_text(f"<jbw><para>{JU}", encoding="utf-8")
    errors = []
    assert len(list(read_records(tmp_path / "a.xml", report=errors.append))) == 1
    assert "ends before" in errors[0].cause


def test_an_entity_bomb_is_refused():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    with pytest.raises(TreeStudioError, match="entities"):
        list(records_in(f'<!DOCTYPE jbw [<!ENTITY e0 "哈">{entities}]><jbw><ju><n>&e9;</n></ju></jbw>'))


def test_external_entities_are_never_read(tmp_path):
    (tmp_path / "other.dtd").write_text('<!ENTITY x "elsewhere">')
    body, address = "<jbw><ju><n>&x;</n></ju></jbw>", (tmp_path / "other.dtd").as_uri()
    with pytest.raises(TreeStudioError, match="entities"):
        list(records_in(f'<!DOCTYPE jbw [<!ENTITY x SYSTEM "{address}">]>{body}'))
    with pytest.raises(TreeStudioError, match="not defined"):
        next(records_in(f'<!DOCTYPE jbw SYSTEM "{address}">{body}')).parse()


@pytest.mark.parametrize("depth", [220, 5000])
def test_nesting_has_a_limit(depth):
    with pytest.raises(TreeStudioError, match="nested deeper"):
        parse_sentence("<ju>" + "<att>" * depth + "</att>" * depth + "</ju>")


@pytest.mark.parametrize(
    ("clauses", "line"),
    [
        (
            "<sbj><att><r>我</r><uu><u>的</u></uu></att><n>猫</n></sbj>"
            "<adv><pp><p>在</p></pp><n>家</n><ff><f>里</f></ff></adv><prd><v>吃</v></prd><obj><n>鱼</n></obj>",
            "﹙我的﹚猫║﹝在∧家□里﹞吃│鱼",
        ),
        (
            '<sbj><x/></sbj><prd><v>请</v></prd><obj><r>他</r></obj><cc fun="PVT"/><prd><v>来</v></prd>'
            "</xj><xj><prd><v>想</v></prd><obj><sbj><r>他</r></sbj><prd><v>走</v></prd></obj>",
            "×║请│他⫽来 想│﹛他║走﹜",
        ),
    ],
)
def test_the_one_line_notation(clauses, line):
    assert format_linear(parse_sentence(f"<ju><xj>{clauses}</xj></ju>")) == line


def test_a_title_keeps_its_text_exactly(tmp_path, capsys):
    path = tmp_path / "titled.xml"
    path.write_text(
        f"<chapter><title n='1'> 甲 &amp; 乙</title><p><p>{JU}</p>尾</p></chapter>", encoding="utf-8"
    )
    assert main(["convert", str(path), "--to", "stb"]) == 0
    root = etree.fromstring(capsys.readouterr().out.encode())
    assert root.findtext("title") == " 甲 & 乙"
    assert root.find("p/p").tail.strip() == "尾"
