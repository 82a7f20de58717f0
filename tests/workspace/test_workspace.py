import pickle

import pytest

from treestudio.errors import TreeStudioError
from treestudio.formats.stb_xml import parse_sentence
from treestudio.outputs import FORMATS
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES
from treestudio.stb import Element
from treestudio.trees import parse_tree
from treestudio.workspace import Workspace, exporting
from treestudio.workspace.analysis import Analysis
from treestudio.workspace.links import Nodes, counterparts
from treestudio.workspace.loading import Corpus

COFFEE = parse_tree("(IP (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (NN 咖啡))) (PU 。))")
GOLD = "<ju><xj><sbj><r>我</r></sbj><prd scp='V'><v>喝</v><n>茶</n><w>。</w></prd></xj></ju>"


def test_each_action_is_one_step_to_undo(opened, treebank):
    workspace = opened(treebank)
    original = list(workspace.sentences)
    workspace.edit(0, "Edit", tree=COFFEE)
    workspace.edit(2, "Note", note="check", status="doubtful")
    assert workspace.undo().changes[0].position == 2
    assert workspace.sentences[0].text() == "我喝咖啡。"
    workspace.undo()
    assert workspace.sentences == original
    assert not workspace.is_modified
    workspace.redo()
    assert workspace.is_modified


def test_an_edit_that_changes_nothing_is_no_step(opened, treebank):
    workspace = opened(treebank)
    workspace.edit(0, "Edit", tree=workspace.sentences[0].tree())
    assert not workspace.history.done


def test_gold_is_flagged_when_its_source_changes_until_it_is_accepted_again(opened, treebank):
    workspace = opened(treebank)
    workspace.edit(0, "Correct", stb=parse_sentence(GOLD))
    assert (workspace.sentences[0].status, workspace.sentences[0].is_flagged) == ("progress", False)
    workspace.edit(0, "Edit", tree=COFFEE)
    assert workspace.sentences[0].is_flagged
    assert workspace.sentences[0].gold_stb().text() == "我喝茶。"
    workspace.edit(0, "Accept", status="done")
    assert (workspace.sentences[0].is_flagged, workspace.done_count) == (False, 1)


def test_stb_opened_with_trees_is_their_gold_and_alone_is_the_corpus(opened):
    both, alone = opened(SAMPLE_GOLD, SAMPLE_TREES), opened(SAMPLE_GOLD)
    assert all(s.kind == "ctb" and s.gold_stb().text() == s.text() for s in both.sentences)
    assert not both.corpus.faults
    assert not both.is_modified
    assert {(s.kind, s.tree()) for s in alone.sentences} == {("stb", None)}


def test_gold_without_a_sentence_is_reported_with_its_line(opened, treebank, tmp_path):
    (tmp_path / "gold.xml").write_text(f"<jbw>\n{GOLD}\n{GOLD.replace('茶', '水')}\n</jbw>", encoding="utf-8")
    workspace = opened(treebank, tmp_path / "gold.xml")
    assert [sentence.has_gold for sentence in workspace.sentences] == [True, False, False]
    assert [fault.line for fault in workspace.corpus.faults] == [3]


def test_a_folder_loads_past_strays_and_broken_trees(opened, tmp_path):
    folder = tmp_path / "bank"
    folder.mkdir()
    (folder / "a.mrg").write_text("(IP (VV 来))\n(IP (VV 去)\n(IP (VV 走))\n", encoding="utf-8")
    (folder / "b.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)))
    (folder / "c.tct").write_bytes(SAMPLE_TCT.read_bytes())
    workspace = opened(folder)
    assert [sentence.text() for sentence in workspace.sentences[:3]] == ["来", "", "走"]
    assert Analysis.read(workspace.sentences[1]).errors["source"].line == 2
    assert workspace.sentences[3].kind == "tct"
    assert [fault.file for fault in workspace.corpus.faults] == [str(folder / "b.png")]


@pytest.mark.parametrize("content", [b"", b"just some words\n", None])
def test_a_file_without_sentences_is_refused_and_what_is_open_stays(opened, treebank, tmp_path, content):
    workspace, other = opened(treebank), tmp_path / "other.txt"
    if content is not None:
        other.write_bytes(content)
    with pytest.raises(TreeStudioError, match=r"other\.txt"):
        workspace.open([other])
    assert len(workspace.sentences) == 3


def test_nothing_changes_while_reading(treebank):
    workspace = Workspace()
    workspace.begin(Corpus.at([treebank], {}))
    with pytest.raises(TreeStudioError, match="until all sentences have been read"):
        workspace.append([COFFEE])


def test_a_sentence_goes_to_a_worker_without_its_whole_file(opened):
    sentence = opened(SAMPLE_TREES).sentences[0]
    data = pickle.dumps(sentence)
    assert len(data) < 2000
    assert pickle.loads(data).text() == sentence.text()


def test_output_is_linked_by_its_sources_and_gold_by_its_words(opened, treebank):
    workspace = opened(treebank)
    analysis = Analysis.read(workspace.sentences[0]).converted(workspace.rules.converter, "ctb")
    tree = Nodes(analysis.tree)
    for model in (analysis.stb.output, parse_sentence(GOLD)):
        subject = [node.tag for node in model.nodes()].index("sbj")
        assert "NP-SBJ" in {tree.label(node) for node in counterparts(Nodes(model), [subject], tree)}
        assert subject in counterparts(tree, [1], Nodes(model))


def test_a_space_in_a_gold_word_does_not_shift_the_links():
    tree = Nodes(parse_tree("(IP (NP (NR AB)) (VP (VV 走)) (PU 。))"))
    gold = Element("xj", [Element("n", word="A B"), Element("v", word="走"), Element("w", word="。")])
    assert {tree.label(node) for node in counterparts(Nodes(gold), [2], tree)} == {"VP", "VV", "走"}


@pytest.mark.parametrize("suffix", [format.suffix for format in FORMATS.values()])
def test_export_writes_every_sentence(opened, treebank, tmp_path, suffix):
    workspace, path = opened(treebank), tmp_path / f"out{suffix}"
    assert (
        exporting.export(
            workspace.corpus, workspace.sentences, workspace.rules.converter, path, lambda *_: None
        )
        == []
    )
    assert all(word in path.read_text(encoding="utf-8") for word in ("茶", "小猫", "信"))


def test_export_prefers_gold_and_never_replaces_an_open_file(opened, tmp_path):
    source = tmp_path / "a.mrg"
    source.write_text("(IP (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (NN 茶))) (PU 。))", encoding="utf-8")
    workspace = opened(source)
    workspace.edit(0, "Correct", stb=parse_sentence(GOLD))
    exporting.export(
        workspace.corpus,
        workspace.sentences,
        workspace.rules.converter,
        tmp_path / "out.xml",
        lambda *_: None,
    )
    assert "<obj>" not in (tmp_path / "out.xml").read_text(encoding="utf-8")
    with pytest.raises(TreeStudioError, match="would replace"):
        exporting.export(
            workspace.corpus, workspace.sentences, workspace.rules.converter, source, lambda *_: None
        )
