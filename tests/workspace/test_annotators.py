from treestudio.formats import records_in
from treestudio.formats.stb_xml import parse_sentence
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TREES
from treestudio.pipeline import Converter
from treestudio.rules import load_rules
from treestudio.workspace import gold
from treestudio.workspace.annotators import agreement, is_settled, settle
from treestudio.workspace.sentence import gold_text

MINE = "<ju><xj><sbj><n>小猫</n></sbj><adv><d>正在</d></adv><prd scp='V'><v>睡觉</v><w>。</w></prd></xj></ju>"
THEIRS = MINE.replace("sbj", "ind").replace("adv", "cmp")


def compared(workspace, text):
    other = gold.pair(workspace.sentences, list(records_in(f"<jbw>{text}</jbw>")), lambda *_: None)
    return agreement(workspace.sentences, other, lambda *_: None)


def test_each_difference_is_settled_by_itself(opened, treebank):
    workspace = opened(treebank)
    workspace.edit(1, "Correct", stb=parse_sentence(MINE))
    found = compared(workspace, THEIRS)
    assert (found.labels["prd"].f1, found.labels["sbj"].f1, found.overall.f1) == (100, 0, 60)
    subject, adverbial = found.differing
    assert (subject.labels, subject.words) == (("sbj", "ind"), "小猫")
    settle(workspace, subject, theirs=True)
    assert [element.tag for element in workspace.sentences[1].gold_stb().children[0].children] == [
        "ind",
        "adv",
        "prd",
    ]
    settle(workspace, adverbial, theirs=False)
    assert [is_settled(workspace.sentences[1], left) for left in compared(workspace, THEIRS).differing] == [
        True
    ]


def test_taking_their_side_of_every_difference_ends_in_full_agreement(opened):
    workspace, converter = opened(SAMPLE_TREES, SAMPLE_GOLD), Converter(load_rules("paper"))
    for sentence in workspace.sentences[:30]:
        theirs = gold_text(converter.to_stb(sentence.tree()).output)
        for _ in range(30):
            if not (differing := compared(workspace, theirs).differing):
                break
            settle(workspace, differing[0], theirs=True)
        assert not differing
        assert workspace.sentences[sentence.number - 1].gold_stb().text() == sentence.text()
    assert workspace.history.done
