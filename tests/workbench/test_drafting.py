import random

import pytest

from treestudio.query import compile_pattern
from treestudio.rules import parse_rules
from treestudio.trees import Tree
from treestudio.workbench import PatternDraft, complete_action, complete_pattern
from treestudio.workbench.drafting import quote


def test_default_patterns(tree):
    assert PatternDraft(tree, [9]).pattern() == "@VV < 请 > @VP"
    draft = PatternDraft(tree, [8, 10, 13])
    assert draft.pattern() == "@VP < (@VV=a $+ (/^NP-(.*-)?OBJ/=b $+ @VP=c))"
    assert draft.pattern([]) == "__ < __=a < __=b < __=c"
    assert draft.names == {"it": 4, "a": 8, "b": 10, "c": 13}


def test_the_picked_nodes_always_match_and_a_tick_only_narrows(sample):
    rng = random.Random(1)
    for sentence in sample:
        tree = sentence.parse()
        draft = PatternDraft(tree, [node.id for node in rng.sample(tree.nodes(), rng.randint(1, 4))])
        keys = [option.key for option in draft.options]
        loose, tight = (compile_pattern(draft.pattern(k)) for k in (rng.sample(keys, len(keys) // 2), keys))
        assert draft.root in tight.find(tree)
        assert set(tight.find(tree)) <= set(loose.find(tree))


@pytest.mark.parametrize("word", ["1997", "(", "S[dcl]\\NP", "a/b", "/", "__", "%", "...", "*T*-1", "书"])
def test_any_word_can_be_quoted(word):
    pattern = compile_pattern(quote(word))
    assert (pattern.match(Tree(word)), pattern.match(Tree(word + "x"))) == ({}, None)


@pytest.mark.parametrize(
    ("before", "completed"),
    [
        ("V", "VP"),
        ("VP < @N", "VP < @NP"),
        ("VP <2 ", "VP <2 NP"),
        ("VP ", "VP <"),
        ("VP !", "VP !<"),
        ("VP < !", "VP < !NP"),
        ("VP $+", "VP $++"),
        ("VV < %m", "VV < %modal"),
        ("NP{ro", "NP{role"),
        ("NP{role=sbj|o", "NP{role=sbj|obj"),
        ("NP{role=sbj}=first $ ~", "NP{role=sbj}=first $ ~first"),
    ],
)
def test_pattern_completion(small_text, before, completed):
    rules = parse_rules(small_text + '[lists]\nmodal = "能"')
    first = complete_pattern(before, rules, {"NP": "noun phrase", "VP": "verb phrase"})[0]
    assert before[: first.start] + first.text == completed


@pytest.mark.parametrize(
    ("before", "offers"),
    [("li", ["link"]), ("link P", ["PVT"]), ("link PVT a", ["after"]), ("link PVT after ", ["it", "pivot"])],
)
def test_action_completion(small, before, offers):
    assert [offer.text for offer in complete_action(before, small, "VP < NP{role=obj}=pivot")] == offers
