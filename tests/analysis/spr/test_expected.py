"""Expectations from the chart and the forest, against every parse written out."""

from collections import Counter, defaultdict
from functools import cache
from itertools import combinations, pairwise, product
from math import exp, prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

from treestudio.analysis.spr import expected
from treestudio.analysis.spr.acquire import LONGEST, from_text, pieces, refine
from treestudio.analysis.spr.chart import Chart
from treestudio.analysis.spr.forest import pack
from treestudio.analysis.spr.grammar import read_grammar
from treestudio.analysis.spr.structures import Side, Structure, branching, instances
from treestudio.analysis.text import Token
from treestudio.errors import Cancelled, TreeStudioError
from treestudio.trees import Tree, parse_tree

TREEBANK = [
    "(vp (d 不) (vp (v 看) (n 书)))",
    "(vp (d 不) (vp (v 看) (np (n 书))))",
    "(vp (vp (d 不) (v 看)) (n 书))",
    "(s (np (n 学生)) (vp (v 看) (np (n 历史) (n 小说))))",
    "(s (vp (vp (v 看) (n 书)) (vp (v 写) (n 字)) (vp (v 玩))))",
    "(s (np (np (vp (v 看) (n 书))) (n 时间)) (d 不) (vp (v 够)))",
]
GRAMMAR = read_grammar([parse_tree(text) for text in TREEBANK])


def every_parse(grammar, tags):
    chains = list(zip(grammar.chains, grammar.probability.chains, strict=True))
    rules = list(zip(grammar.rules, grammar.probability.rules, strict=True))

    @cache
    def feet(label, start, end):
        if end - start == 1:
            return [(f"({label} w)", 1)] if label == tags[start] else []
        return [
            (f"({label} {' '.join(text for text, _ in row)})", p * prod(q for _, q in row))
            for (parent, labels), p in rules
            if parent == label
            for cuts in combinations(range(start + 1, end), len(labels) - 1)
            for row in product(
                *(tops(x, *span) for x, span in zip(labels, pairwise((start, *cuts, end)), strict=True))
            )
        ]

    def tops(label, start, end):
        return [
            ("".join(f"({x} " for x in chain[:-1]) + text + ")" * (len(chain) - 1), p * q)
            for chain, p in chains
            if chain[0] == label
            for text, q in feet(chain[-1], start, end)
        ]

    roots = zip(grammar.symbols, grammar.probability.roots, strict=True)
    return [(parse_tree(text), p * q) for x, p in roots if p for text, q in tops(x, 0, len(tags))]


def sentence(tags):
    return [Token("字", tag) for tag in tags]


@given(st.lists(st.sampled_from(["d", "v", "n", "vn", "dv"]), min_size=1, max_size=3).map("".join))
def test_expectations_equal_the_mean_over_all_parses(tags):
    parses, chart = every_parse(GRAMMAR, tags), Chart(GRAMMAR, tags)
    assert chart.complete == bool(parses)
    if not parses:
        return
    total = sum(p for _, p in parses)
    structures, rules = defaultdict(float), defaultdict(float)
    for tree, p in parses:
        phrases = branching(tree)
        for phrase, labels in phrases.items():
            rules[phrase.category, labels] += p / total
        for instance in instances(phrases):
            structures[instance[:3]] += p / total
    assert exp(chart.log_probability) == pytest.approx(total)
    assert list(chart.counts().rules) == pytest.approx([rules[rule] for rule in GRAMMAR.rules])
    assert dict(expected.exact(pack(chart, 0))) == pytest.approx(dict(structures))


def test_the_papers_estimate_multiplies_the_two_constituents():
    parses = every_parse(GRAMMAR, "dvn")
    total, constituents = sum(p for _, p in parses), Counter()
    for tree, p in parses:
        for phrase, labels in branching(tree).items():
            constituents[labels, len(phrase.words())] += p / total
    found = expected.product(pack(Chart(GRAMMAR, "dvn"), 0))
    left = found[Structure(("d", "v", "n"), 1), Side.LEFT, True]
    assert left == pytest.approx(constituents[("d", "v"), 2] * constituents[("vp", "n"), 3])


def test_with_one_parse_both_estimates_are_the_trees_counts():
    tree = parse_tree("(s (np (m 一) (q 本)) (vp (d 不) (x (v 看) (n 书))) (w 。))")
    forest = pack(Chart(read_grammar([tree]), "mqdvnw"), 0)
    counts = Counter(instance[:3] for instance in instances(branching(tree)))
    assert dict(expected.exact(forest)) == pytest.approx(counts)
    assert dict(expected.product(forest)) == pytest.approx(counts)


def test_inside_outside_makes_the_text_likelier():
    text = ["dvn", "nvnn", "dvnvn", "nvnn"]
    refined = refine(GRAMMAR, [sentence(tags) for tags in text])
    likelihood = [sum(Chart(g, tags).log_probability for tags in text) for g in (GRAMMAR, refined)]
    assert likelihood[1] > likelihood[0]


def test_rare_structures_fall_below_the_threshold():
    table = from_text([sentence("dvnn")], GRAMMAR).table
    assert min(relation.total for relation in table.relations()) >= 0.25
    assert len(table.relations(threshold=0)) > len(table.relations())


def test_a_sentence_with_an_unknown_tag_is_read_in_fragments():
    acquired = from_text([sentence("dvn"), sentence("dvnXdvn"), []], GRAMMAR)
    assert acquired.fragmented == [1]
    weights = acquired.table.candidates[Structure(("d", "v", "n"), 1)].sentences(*Side)
    assert weights[1] > weights[0] > 0.5


def test_a_long_sentence_is_cut_after_punctuation():
    clause = [*sentence("dvn" * 10), Token("，", "w")]
    assert [len(piece) for piece in pieces(clause * 3)] == [31, 31, 31]
    assert [len(piece) for piece in pieces(sentence("n" * (LONGEST + 1)))] == [LONGEST, 1]


def test_a_treebank_without_phrases_is_refused():
    with pytest.raises(TreeStudioError, match="no phrases"):
        read_grammar([Tree("n", [Tree("书")]), None])


def test_acquisition_can_be_cancelled():
    def cancel(done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        from_text([sentence("dvn")], GRAMMAR, progress=cancel)
