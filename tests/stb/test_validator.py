import pytest

from treestudio import stb
from treestudio.formats.stb_xml import parse_sentence
from treestudio.trees import parse_tree

VERB = '<prd scp="V"><v>走</v></prd>'


def clause(inside):
    return parse_sentence(f"<ju><xj>{inside}</xj></ju>")


def findings(sentence, source=None):
    return [(problem.check, sentence.nodes()[problem.node].label) for problem in stb.check(sentence, source)]


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        (f'<sbj><x/></sbj>{VERB}<cc fun="SER"/>{VERB}', []),
        ("<pp><obj><n>书</n></obj></pp>", [("stb-nesting", "obj")]),
        (f"<sbj><xj>{VERB}</xj></sbj>", [("stb-nesting", "xj")]),
        (f"{VERB}<obj><n>路</n></obj>", [("stb-scope", "prd")]),
        (f'{VERB}<cc fun="SYN"/><n>路</n>', [("stb-link", "cc-SYN")]),
        (f'{VERB}<cc fun="PVT"/>{VERB}', [("stb-link", "cc-PVT")]),
        ('<n>纸</n><cc fun="COO"><c>和</c></cc>', [("stb-link", "cc-COO")]),
        ('<n>纸</n><cc fun="coo"/><n>笔</n>', [("stb-link", "cc-coo")]),
        ('<n>纸</n><cc fun="AND"/><n>笔</n>', [("stb-link", "cc-AND")]),
        (f"<adv/>{VERB}", [("stb-empty", "adv")]),
    ],
)
def test_each_check_names_its_node(inside, expected):
    assert findings(clause(inside)) == expected


def test_a_lost_word_is_found_against_the_source():
    assert findings(clause(VERB), parse_tree("(VP (AD 快) (VV 走))")) == [("stb-words", "ju")]


def test_scopes_are_brought_up_to_date():
    sentence = clause(f"{VERB}<obj><n>路</n></obj><cmp><v>来</v></cmp>")
    stb.update_scopes(sentence)
    assert sentence.children[0].children[0].attributes["scp"] == "VOC"
