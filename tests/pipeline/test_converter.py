import pickle

from treestudio.formats.tct import parse_tct
from treestudio.pipeline import Converter
from treestudio.rules import load_rules
from treestudio.trees import format_tree, parse_tree

TAGGED = "(IP (NP-SBJ (PN 我)) (VP (VV 买) (NP-OBJ (NN 书))))"
BARE = "(IP (NP (PN 我)) (VP (VV 买) (NP (NN 书))))"


def test_function_tags_are_restored_only_where_there_are_none():
    converter = Converter()
    tagged, bare = (converter.to_stb(parse_tree(text)) for text in (TAGGED, BARE))
    assert (tagged.earlier, bare.earlier.rules.target) == (None, "tags")
    assert format_tree(bare.output.to_tree()) == format_tree(tagged.output.to_tree())
    assert Converter(restore=False).to_stb(parse_tree(BARE)).earlier is None


def test_a_given_set_serves_its_own_kind_of_tree_also_in_a_worker():
    converter = pickle.loads(pickle.dumps(Converter(load_rules("paper"))))
    assert converter.to_stb(parse_tree(TAGGED)).run.rules.name == "paper"
    assert converter.to_stb(parse_tct("[dj-ZW 我/rN 来/v ]"), "tct").run.rules.name == "tct"


def test_a_setting_goes_to_the_sets_that_have_it():
    converter = Converter(settings={"words": "off"})
    assert converter.rules("stb").settings["words"] == "off"
    assert "words" not in converter.rules("ccg").settings
