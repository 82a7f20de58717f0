import pytest

from treestudio.ccg import VerbFrames, without_frames
from treestudio.errors import TreeStudioError
from treestudio.formats.tct import parse_tct
from treestudio.trees import parse_tree


def relative(verb):
    return f"(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV {verb}))) (DEC 的)) (NP (NN 书)))"


def counted(rules, *verbs):
    frames = VerbFrames()
    for verb in verbs:
        frames.count(parse_tree(f"(IP (NP-SBJ (PN 我)) (VP (VV {verb}) (AS 了) (NP-OBJ (NN 画))))"), rules)
    return frames


def test_a_verb_seen_with_an_object_gets_a_gap(ctb, derive, relations):
    assert "淘2书" not in relations(derive(relative("淘")))
    assert "淘2书" in relations(derive(relative("淘"), counted(ctb, "淘").applied_to(ctb)))


def test_frames_are_counted_in_tct_too(tct, derive, relations):
    frames = VerbFrames()
    frames.count(parse_tct("[vp-PO [vp-AD 淘/v 了/uA ] 画/n ]"), tct)
    assert "淘2书" in relations(derive("[np [dj 他/rN 淘/v ] 的/uJDE 书/n ]", frames.applied_to(tct)))


def test_the_bundled_list_serves_one_sentence_and_can_be_switched_off(ctb, derive, relations):
    assert "买2书" in relations(derive(relative("买")))
    assert "买2书" not in relations(derive(relative("买"), without_frames(ctb)))


def test_a_choice_wins_over_counts_and_lists_until_it_is_withdrawn(ctb):
    frames = counted(ctb, "淘", "来")
    assert "来" not in frames.lists(ctb)["transitive"]
    for verb, takes in (("淘", False), ("买", False), ("来", True)):
        frames.choose(verb, "transitive", takes)
    assert frames.lists(ctb)["transitive"] & {"淘", "买", "来"} == {"来"}
    frames.choose("淘", "transitive", None)
    assert "淘" in frames.lists(ctb)["transitive"] and "淘" not in frames.choices


def test_counts_add_up_in_any_order_and_survive_a_file(ctb):
    frames = counted(ctb, '淘"', "买")
    frames.update(counted(ctb, "买"))
    assert frames.to_text() == counted(ctb, "买", "买", '淘"').to_text()
    frames.choose("睡", "transitive", False)
    assert VerbFrames.from_text(frames.to_text()) == frames


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("version = 2", "newer"),
        ("(IP", "not a file of verb frames"),
        ('version = 1\nextends = "ccg"', "not a file of verb frames"),
        ('version = 1\n[counts]\n"买" = { uses = "x" }', "买"),
    ],
)
def test_a_bad_file_gets_a_plain_error(text, cause):
    with pytest.raises(TreeStudioError, match=f"frames.toml: .*{cause}"):
        VerbFrames.from_text(text, "frames.toml")
