import pytest

from treestudio.formats import read_records
from treestudio.paths import SAMPLE_TCT, SAMPLE_TREES
from treestudio.rules import apply_rules, bundled_names, load_rules


class NoIndex:
    """Offers every rule at every node."""

    def __init__(self, rules):
        self.stages = [
            tuple((0, rule) for rule in rules.rules if rule.stage == stage) for stage in rules.stages
        ]

    def visits(self, tree):
        return [[(node, 0, rules) for node in tree.nodes() if node.children] for rules in self.stages]


@pytest.mark.parametrize("name", bundled_names())
def test_the_index_never_hides_a_rule_that_would_fire(name):
    indexed, plain = load_rules(name), load_rules(name)
    vars(plain)["index"] = NoIndex(plain)
    for record in read_records(SAMPLE_TCT if indexed.source == "tct" else SAMPLE_TREES):
        ours, expected = (apply_rules(record.parse(), rules).firings for rules in (indexed, plain))
        assert [(f.rule.id, f.node.id) for f in ours] == [(f.rule.id, f.node.id) for f in expected]
