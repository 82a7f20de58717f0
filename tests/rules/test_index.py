"""The indexed, compiled engine against a plain one that tries every pattern at every node."""

import random
from collections import defaultdict

import pytest

from treestudio.errors import TreeStudioError
from treestudio.formats import read_records
from treestudio.paths import SAMPLE_TCT, SAMPLE_TREES
from treestudio.rules import Mark, apply_rules, bundled_names, load_rules, parse_rules
from treestudio.trees import Tree, parse_tree

OPERATORS = "< <, <- <: <2 <-2 <<: << > >, >- >: $ $+ $- $++ $-- == .".split()  # noqa: SIM905
LABELS = ["A", "B", "!C", "A|C", "/[AB]/", "@B", "__", "__", "x", "x|y", "__{seen}", "A{!seen}", "/(.)/#1%v"]


def plain_wins(tree, rules):
    marks, wins = defaultdict(dict), []
    nodes = [node for node in tree.nodes() if node.children]
    for number, stage in enumerate(rules.stages):
        candidates = [rule for rule in rules.rules if rule.stage == stage]
        for node in reversed(nodes) if stage in rules.bottom_up else nodes:
            rule = next((rule for rule in candidates if rule.pattern.match(node, marks) is not None), None)
            if rule is None:
                continue
            named, win = {"it": node, None: None, **rule.pattern.match(node, marks)}, (rule.id, node)
            for key, name, value, other in rule.steps:
                if name in named and other in named:
                    earlier = marks[key].get(named[name])
                    if earlier is None or earlier.stage != number:
                        marks[key][named[name]] = mark = Mark(value, rule.id, named[other], number)
                        win += (key, named[name], mark)
            wins.append(win)
    return wins


@pytest.mark.parametrize("name", bundled_names())
def test_the_index_never_hides_a_rule_that_would_fire(name):
    rules = load_rules(name)
    for record in read_records(SAMPLE_TCT if rules.source == "tct" else SAMPLE_TREES):
        run = apply_rules(record.parse(), rules)
        assert run.wins == plain_wins(run.tree, rules)


def random_tree(rng, depth=3):
    if not depth or (depth < 3 and rng.random() < 0.3):
        return Tree(rng.choice("ABC"), [Tree(rng.choice("xyA"))])
    return Tree(rng.choice("ABC"), [random_tree(rng, depth - 1) for _ in range(rng.randint(1, 3))])


def random_conditions(rng, depth):
    def one():
        inner = random_conditions(rng, depth - 1) if depth and rng.random() < 0.3 else ""
        return f"{rng.choice(['', '', '', '!', '?'])}{rng.choice(OPERATORS)} ({rng.choice(LABELS)} {inner})"

    return " ".join(f"[{one()} | {one()}]" if rng.random() < 0.2 else one() for _ in range(rng.randint(1, 2)))


def test_random_rules_win_the_same_nodes_as_without_the_index():
    rng, won = random.Random(6), 0
    trees = [random_tree(rng) for _ in range(6)]
    for _ in range(30):
        entries = "".join(
            f"[[rule]]\nid = 'r{n}'\nstage = 's{n // 2}'\ndo = ['note {rng.choice(['it', 'o'])} seen']\n"
            f"match = '{rng.choice(LABELS)} {random_conditions(rng, 1)} ?$+ A=o'\n"
            for n in range(20)
        )
        rules = parse_rules(f"version = 1\nbottom_up = ['s1']\n{entries}")
        for tree in trees:
            wins = apply_rules(tree, rules).wins
            assert wins == plain_wins(tree, rules), entries
            won += len(wins)
    assert won > 5000


@pytest.mark.parametrize("match", ["/^(a|aa)+$/", "NP << /^(a|aa)+$/"])
def test_a_runaway_regular_expression_names_its_rule(match, monkeypatch):
    monkeypatch.setattr("treestudio.query.labels.REGEX_SECONDS", 0.01)
    entry = f"[[rule]]\nid = 'slow'\nstage = 'a'\nmatch = '{match}'\ndo = ['note it x']"
    with pytest.raises(TreeStudioError, match=r"rule slow: .* takes too long"):
        apply_rules(parse_tree(f"(NP ({'a' * 60}b 书))"), parse_rules(f"version = 1\n{entry}"))
