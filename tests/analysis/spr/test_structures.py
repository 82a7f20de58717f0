import pytest

from treestudio.analysis.spr import experiments, slips, table
from treestudio.analysis.spr.examples import examples
from treestudio.analysis.spr.structures import Side, Structure, branching, instances
from treestudio.formats.tct import parse_tct
from treestudio.trees import parse_tree

LEFT = parse_tree("(vp (vp (d 不) (v 看)) (n 书))")
RIGHT = parse_tree("(vp (d 不) (vp (v 看) (n 书)))")
DVN = Structure(("d", "v", "n"), 1)


def found(text):
    return sorted(
        (x.structure.bracketed(x.side), "tight" if x.tight else "loose")
        for x in instances(branching(parse_tree(text)))
    )


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        ("(X (Y (a 1) (b 2)) (c 3))", [("[a b] c", "tight")]),
        ("(X (a 1) (Y (b 2) (c 3)))", [("a [b c]", "tight")]),
        ("(X (Y (a 1) (b 2)) (c 3) (d 4))", [("[a b] c", "loose"), ("[a b] c d", "tight")]),
        # a and Y begin X, and Y and d end it: the paper counts neither as loose.
        ("(X (a 1) (Y (b 2) (c 3)) (d 4))", []),
        (
            "(X (Y (a 1) (b 2)) (Z (c 3) (d 4)))",
            [("Y [c d]", "tight"), ("[a b] Z", "tight"), ("[a b] c", "loose"), ("b [c d]", "loose")],
        ),
        ("(X (Y (a 1)) (b 2))", []),
        ("(X (Y-SBJ-1 (a 1) (Z (-NONE- *T*)) (b 2)) (c 3))", [("[a b] c", "tight")]),
        ("(X (-NONE- *pro*))", []),
    ],
)
def test_instances_are_those_of_section_2(tree, expected):
    assert found(tree) == expected


def test_a_relation_has_frequencies_and_probabilities():
    (relation,) = table.from_trees([LEFT, RIGHT, None, RIGHT, RIGHT]).relations()
    assert str(relation.structure) == "d ^v n"
    assert relation.figures() == [1, 3, 0.25, 0.75, 4, 0]
    assert list(relation.sentences(Side.RIGHT)) == [1, 3, 4]
    assert relation.sentences(*Side, tight=False) == {}


def test_a_structure_overlaps_only_if_both_groupings_are_rules():
    assert table.from_trees([LEFT]).relations() == []
    assert len(table.from_trees([LEFT]).relations(unlicensed=True)) == 1
    (relation,) = table.from_trees([LEFT, parse_tree("(vp (v 看) (n 书))")]).relations()
    assert (relation.left, relation.right) == (1, 0)


def test_tct_relations_and_head_positions_are_not_part_of_a_label():
    trees = [parse_tct("[vp-PO [vp-ZZ 不/d 看/v ] 书/n ]"), parse_tct("[vp-1 不/d [vp-0 看/v 书/n ] ]")]
    assert table.from_trees(trees).candidates[DVN].figures()[:2] == [1, 1]


def test_relations_are_sorted_and_filtered():
    lopsided = parse_tree("(np (mp (m 一) (q 本)) (n 书))")
    relations = table.from_trees([LEFT, RIGHT, *[lopsided] * 3]).relations(unlicensed=True)

    def names(*how):
        return [str(relation.structure) for relation in table.select(relations, *how)]

    assert names("frequency") == ["m ^q n", "d ^v n"]
    assert names("ambiguity") == ["d ^v n", "m ^q n"]
    assert names("frequency", ["n", "^v"]) == ["d ^v n"]
    assert names("frequency", ["^n"]) == []


def test_examples_lead_to_nodes():
    trees = [LEFT, RIGHT, RIGHT]
    (example,) = examples(table.from_trees(trees).candidates[DVN], Side.RIGHT, trees, None, limit=1)
    assert (example.sentence, example.text) == (1, "不 [看 书]")
    assert [RIGHT.nodes()[node].label for node in example.nodes] == ["d", "vp"]


def test_a_relation_joins_the_growth_curve_once_both_its_rules_are_known():
    assert experiments.growth(table.from_trees([LEFT, LEFT, RIGHT])) == [(1, 0), (2, 0), (3, 1)]


def test_recall_is_counted_by_band_with_and_without_the_threshold():
    text = table.Table(11, threshold=0.25)
    text.rules = {("d", "v"): 0, ("v", "n"): 0}
    text.add(DVN, 0, Side.LEFT, 0.2, 0)
    trees = table.from_trees([LEFT] + [RIGHT] * 10)
    high, middle, _, total = experiments.recall(trees, text)
    assert (high.recall, high.recall_at_all, middle.recall, total.size) == (0, 1, None, 1)
    text.add(DVN, 1, Side.RIGHT, 0.1, 0)
    assert experiments.recall(trees, text)[0].recall == 1


def test_only_a_bracketing_against_a_strong_preference_is_flagged():
    preferences = slips.strong_preferences(table.from_trees([LEFT] + [RIGHT] * 30))
    (problem,) = slips.check(LEFT, preferences)
    assert problem.message == "[不 看] 书 is grouped as [d v] n, but the corpus has d [v n] in 30 of 31 cases"
    assert LEFT.nodes()[problem.node].text() == "不看"
    assert slips.check(RIGHT, preferences) == []
    assert slips.strong_preferences(table.from_trees([LEFT] * 9 + [RIGHT] * 30)) == {}
