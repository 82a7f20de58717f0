"""Whatever the tree, and whatever marks rules put on it, the words are kept and the checker is content."""

import random
from collections import defaultdict

import pytest
from nltk.ccg import chart, combinator, lexicon

from treestudio.ccg import (
    VerbFrames,
    build,
    check,
    convert,
    dependencies,
    lambda_term,
    parse_category,
)
from treestudio.ccg.category import atoms
from treestudio.ccg.grammar import grammar_of
from treestudio.ccg.lexicon import Lexicon, summarise
from treestudio.formats import read_records
from treestudio.formats.auto import format_derivation, parse_auto
from treestudio.formats.tct import parse_tct
from treestudio.paths import SAMPLE_TCT, SAMPLE_TREES
from treestudio.rules import Mark, Run
from treestudio.rules.vocabulary.ccg import ACTIONS
from treestudio.trees import Tree, format_tree, parse_tree


def odd_trees(rules, count, seed=0):
    """The rules' examples, with subtrees swapped, dropped, added and relabelled at random."""
    chance = random.Random(seed)
    parse = parse_tct if rules.source == "tct" else parse_tree
    examples = [parse(rule.example.tree) for rule in rules.rules]
    parts = [node for tree in examples for node in tree.nodes() if node.children]
    labels = [node.label for node in parts if not node.is_tag] + ["ODD"]

    def mutated(node, depth):
        if depth < 6 and chance.random() < 0.08:
            node = chance.choice(parts)
        if node.is_tag:
            return node.copy()
        children = [child for child in node.children if chance.random() > 0.06] or [node.children[0]]
        while depth < 6 and chance.random() < 0.15:
            children.insert(chance.randint(0, len(children)), chance.choice(parts))
        label = chance.choice(labels) if chance.random() < 0.06 else node.label
        return Tree(label, [mutated(child, depth + 1) for child in children])

    trees = (mutated(chance.choice(examples), 0).numbered() for _ in range(count))
    return [tree for tree in trees if tree.words()]


@pytest.mark.parametrize("kind", ["ctb", "tct"])
def test_any_tree_gets_a_valid_derivation_of_its_words(request, kind):
    rules = request.getfixturevalue(kind)
    for tree in odd_trees(rules, 700):
        conversion = convert(tree, rules)
        derivation, shown = conversion.output, format_tree(tree)
        assert derivation.words() == tree.words(), shown
        assert not check(derivation, rules) and not conversion.problems, shown
        assert all(node.valid and node.sources for node in derivation.nodes()), shown
        assert all(d.argument != d.functor for d in dependencies(derivation, rules))
        assert "?(" not in lambda_term(derivation, 0, rules)
        line = format_derivation(derivation)
        assert format_derivation(parse_auto(line)) == line


def test_any_marks_keep_the_words_and_every_underived_step_is_reported(ctb):
    chance = random.Random(1)
    values = ["NP", "S[dcl]", r"S[dcl]\NP", "QP", ",", "NP/NP"]
    for tree in odd_trees(ctb, 700, seed=1):
        nodes, marks = tree.nodes(), defaultdict(dict, convert(tree, ctb).run.marks)
        for action in chance.choices([action for action in ACTIONS if action.mark != "merge"], k=6):
            other = chance.choice(nodes) if "OTHER" in action.form else None
            marks[action.mark][chance.choice(nodes)] = Mark(
                chance.choice(action.values or values), "any", other
            )
        conversion = build(Run(tree, tree, ctb, marks, []))
        assert conversion.output.words() == tree.words(), format_tree(tree)
        found = [problem for problem in check(conversion.output, ctb) if problem.severity == "error"]
        assert found == [problem for problem in conversion.problems if problem.severity == "error"]


# NLTK's ready-made backward rules are narrowed to suit English.
BACKWARD_COMPOSITION = combinator.BackwardCombinator(
    combinator.UndirectedComposition(), combinator.backwardOnly
)
NLTK_RULES = {
    ">": chart.ForwardApplication,
    "<": chart.BackwardApplication,
    ">B": chart.ForwardComposition,
    ">Bx": chart.ForwardComposition,
    "<B": BACKWARD_COMPOSITION,
    "<Bx": BACKWARD_COMPOSITION,
}


def test_nltk_agrees_on_every_application_and_composition(ctb, tct):
    steps = set()
    for rules, path in ((ctb, SAMPLE_TREES), (tct, SAMPLE_TCT)):
        for tree in [record.parse() for record in read_records(path)] + odd_trees(rules, 200):
            for node in convert(tree, rules).output.nodes():
                categories = tuple(part.category.bare for part in (*node.children, node))
                is_plain = all(atom.name.isalpha() for category in categories for atom in atoms(category))
                if node.combinator in NLTK_RULES and is_plain:
                    steps.add((node.combinator, categories))
    assert {symbol for symbol, _ in steps} >= {">", "<", ">B", "<Bx"}
    for symbol, categories in steps:
        names = sorted({atom.name for category in categories for atom in atoms(category)})
        left, right, result = (
            lexicon.augParseCategory(category.text, names, {})[0] for category in categories
        )
        assert NLTK_RULES[symbol].can_combine(left, right), categories
        assert [parse_category(str(one)) for one in NLTK_RULES[symbol].combine(left, right)] == [
            parse_category(str(result))
        ]


def test_nltk_parses_with_the_exported_lexicon(derive):
    found = Lexicon()
    for tree in (
        "(IP (NP-SBJ (NN 猫) (CC 和) (NN 狗))"
        " (VP (VV 会) (VP (ADVP (AD 不)) (VP (VV 吃) (NP-OBJ (NN 鱼))))) (PU 。))",
        "(NP (NN #1) (NN a=>b) (NN :-) (NN a::b))",
    ):
        found.add(summarise(derive(tree)), 0)
    loaded = lexicon.fromstring("\n".join(found.nltk_lines(grammar_of())))
    parser = chart.CCGChartParser(loaded, chart.ApplicationRuleSet)
    assert list(parser.parse(["鱼", "和", "狗", "会", "不", "吃", "猫", "。"]))
    assert not list(parser.parse(["吃", "猫", "鱼"]))


def test_the_real_trees_meet_the_targets(real_data, ctb):
    trees = [record.parse() for record in read_records(real_data / "ctb" / "mixed-genres.mrg")]
    frames, found = VerbFrames(), Lexicon()
    for tree in trees:
        frames.count(tree, ctb)
    rules = frames.applied_to(ctb)
    for tree in trees:
        derivation = convert(tree, rules).output
        assert derivation.words() == tree.words()
        assert check(derivation, rules) == []
        assert all(node.rules for node in derivation.nodes())
        found.add(summarise(derivation), 0)
    assert found.statistics()["categories"] <= 400
    assert found.statistics()["special_binary_steps"] <= 2
