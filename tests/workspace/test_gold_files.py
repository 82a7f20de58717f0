"""A project's gold files belong to the user, who may also change them with other tools."""

import pytest

from treestudio.errors import TreeStudioError
from treestudio.formats import read_records
from treestudio.trees import parse_tree
from treestudio.workspace import exporting
from treestudio.workspace.saving import save


def accept(workspace, index, *views):
    tree = workspace.sentences[index].tree()
    gold = {view: workspace.rules.converter.convert(tree, view).output for view in views or ("stb", "ccg")}
    workspace.edit(index, "Accept", status="done", **gold)


def change(path, *pairs):
    text = path.read_text(encoding="utf-8")
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new, 1)
    path.write_text(text, encoding="utf-8")
    return text


@pytest.fixture
def project(opened, treebank, tmp_path):
    workspace = opened(treebank.rename(treebank.with_name("a.fid")))
    accept(workspace, 0)
    accept(workspace, 2)
    save(workspace, tmp_path / "project")
    workspace.close()
    return workspace.folder


def test_comments_and_paragraphs_between_sentences_are_kept(project, opened):
    xml = change(
        project / "gold/a.xml",
        ("<jbw>", '<!-- 张 <b> -->\n<jbw by="张">\n<para>'),
        ('  <ju id="3"', '</para>\n  <!-- 存疑 -->\n  <ju id="3"'),
        ("</jbw>", "<!-- 完 -->\n</jbw>"),
    )
    auto = change(project / "gold/a.auto", ("ID=1", "# 张\nID=1"), ("ID=3", "# 存疑\nID=3"))
    workspace = opened(project)
    accept(workspace, 1)
    save(workspace)
    for name in ("a.xml", "a.auto"):
        text = (project / "gold" / name).read_text(encoding="utf-8")
        assert (
            text.index("张") < text.index("茶") < text.index("小猫") < text.index("存疑") < text.index("信")
        )
    assert len(list(read_records(project / "gold"))) == 6
    workspace.undo()
    save(workspace)
    assert [(project / "gold" / name).read_text(encoding="utf-8") for name in ("a.xml", "a.auto")] == [
        xml,
        auto,
    ]


def test_a_comment_outlives_the_gold_around_it(project, opened):
    change(project / "gold/a.xml", ("<jbw>", "<jbw>\n<!-- 存疑 -->"))
    workspace = opened(project)
    for index in (0, 2):
        workspace.discard_gold(index, "stb", "Discard")
    save(workspace)
    again = opened(project, crash=workspace)
    accept(again, 1)
    save(again, project.with_name("copy"))
    assert "存疑" in (again.folder / "gold/a.xml").read_text(encoding="utf-8")
    assert [record.id for record in read_records(again.folder / "gold/a.xml")] == ["2"]


def test_another_tools_gold_goes_by_its_words_and_not_by_its_id(project, opened):
    workspace = opened(project)
    workspace.discard_gold(0, "stb", "Discard")
    save(workspace)
    foreign = '<ju id="1"><xj><sbj><n>小猫</n></sbj><prd><v>正在睡觉</v><w>。</w></prd></xj></ju>'
    change(project / "gold/a.xml", ("<jbw>", f"<jbw>{foreign}"))
    again = opened(project, crash=workspace)
    assert [bool(sentence.stb) for sentence in again.sentences] == [False, True, True]
    again.edit(1, "Edit", tree=parse_tree("(IP (VV 来))"))
    assert again.sentences[1].is_flagged


def test_damaged_gold_is_neither_replaced_nor_exported_as_output(project, opened, tmp_path):
    damaged = change(project / "gold/a.xml", ("</sbj>", "</sbjx>"))
    workspace = opened(project)
    with pytest.raises(TreeStudioError, match="STB gold is damaged"):
        accept(workspace, 0, "stb")
    save(workspace)
    assert (project / "gold/a.xml").read_text(encoding="utf-8") == damaged
    faults = exporting.export(
        workspace.corpus, workspace.sentences, workspace.rules.converter, tmp_path / "o.xml", lambda *_: None
    )
    assert ["damaged" in fault.cause for fault in faults] == [True]


def test_accepting_one_gold_leaves_the_other_flagged(project, opened):
    workspace = opened(project)
    workspace.edit(0, "Edit", tree=parse_tree("(IP (VV 来))"))
    accept(workspace, 0, "stb")
    save(workspace)
    sentence = opened(project, crash=workspace).sentences[0]
    assert (sentence.is_outdated("stb"), sentence.is_outdated("ccg"), sentence.is_flagged) == (
        False,
        True,
        True,
    )


@pytest.mark.parametrize("in_project", [True, False])
def test_an_export_never_replaces_gold(project, opened, in_project):
    gold = project / "gold/a.xml"
    if not in_project:
        gold = gold.rename(project.with_name("a.xml"))
    before = gold.read_bytes()
    workspace = opened(project) if in_project else opened(project / "sources/a.fid", gold)
    with pytest.raises(TreeStudioError, match="would replace"):
        exporting.export(
            workspace.corpus, workspace.sentences, workspace.rules.converter, gold, lambda *_: None
        )
    assert gold.read_bytes() == before


def test_a_project_that_was_moved_while_open_is_not_half_made_again(project, opened):
    workspace = opened(project)
    accept(workspace, 1)
    project.rename(project.with_name("moved"))
    with pytest.raises(TreeStudioError, match="no longer here"):
        save(workspace)
    assert not project.exists()
    save(workspace, project.with_name("other"))
    assert opened(workspace.folder, crash=workspace).done_count == 3


def test_added_sentences_that_are_redone_go_into_the_new_project(project, opened):
    workspace = opened(project)
    workspace.append([parse_tree("(IP (VV 来))")])
    save(workspace)
    workspace.undo()
    save(workspace, project.with_name("copy"))
    workspace.redo()
    save(workspace)
    assert workspace.sentences[3].source.path == project.with_name("copy") / "sources/added.mrg"
