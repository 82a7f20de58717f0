"""Random patterns on random trees: against nltk.tgrep, and the compiler against the explainer."""

import itertools
import random
import re
from collections import defaultdict

import pytest
from nltk import ParentedTree, tgrep

from treestudio.query import PatternError, closeness, compile_pattern, explain
from treestudio.query.compiler import Compiler
from treestudio.query.implication import additions, without_marks
from treestudio.query.index import CorpusIndex, local_trees
from treestudio.query.relations import OPERATORS
from treestudio.trees import Tree

# Tregex, and the same in tgrep.
SHARED = {op: op for op in "< > << >> <, >, <- >- <2 >2 <-2 >-2 <: >: <<, >>, <<: >>: . , .. ,, $".split()}  # noqa: SIM905
SHARED |= {"<<-": "<<'", ">>-": ">>'", "$+": "$.", "$-": "$,", "$++": "$..", "$--": "$,,"}
ALL = [op.replace("i", "-2").replace("+", "+(A|B)" if op[0] != "$" else "+") for op in OPERATORS]
ALL = [op for op in ALL if op not in (":", "<...")]


def random_tree(rng):
    words = iter(range(1000))  # all different, as nltk compares subtrees by value

    def grow(depth):
        if not depth or (depth < 3 and rng.random() < 0.3):
            return Tree(rng.choice("ABC"), [Tree(f"w{next(words)}")])
        return Tree(rng.choice("ABC"), [grow(depth - 1) for _ in range(rng.randint(1, 3))])

    return grow(3).numbered()


def shared_pattern(rng, depth):
    """Each label is a phrase's or tag's: in nltk a word is a string, which knows no parent."""
    ours = theirs = rng.choice(["A", "B", "C", "/[AB]/", "/[A-C]/", "A|C"])
    for number in range(rng.randint(depth > 1, 2) if depth else 0):
        join = rng.choice([" ", " ", " | "] if number else [" "]) + rng.choice(["", "", "!"])
        operator, (our_target, their_target) = rng.choice(list(SHARED)), shared_pattern(rng, depth - 1)
        ours += f"{join}{operator} ({our_target})"
        theirs += f"{join}{SHARED[operator]} ({their_target})"
    return ours, theirs


def any_pattern(rng, depth, names):
    text = rng.choice(["A", "!B", "__", "__", "@A|C", "/(.)/#1%v", *[rng.choice("=~") + n for n in names]])
    if rng.random() < 0.3:
        names.append(rng.choice("pqrstuxyz"))
        text += "=" + names[-1]
    return f"{text} {conditions(rng, depth, names)}" if depth and rng.random() < 0.8 else text


def conditions(rng, depth, names):
    parts = []
    for number in range(rng.randint(1, 3)):
        parts.append(rng.choice(["", "", "| "] if number else [""]) + rng.choice(["", "", "", "", "!", "?"]))
        if rng.random() < 0.2:
            parts.append(f"[{conditions(rng, depth, names)}]")
        else:
            parts.append(f"{rng.choice(ALL)} ({any_pattern(rng, depth - 1, names)})")
    return " ".join(parts)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_matches_are_those_of_tgrep():
    rng = random.Random(1)
    trees = [random_tree(rng) for _ in range(4)]
    copies = [ParentedTree.convert(tree.to_nltk()) for tree in trees]
    parser, total = tgrep._build_tgrep_parser(True), 0
    for _ in range(200):
        ours, theirs = shared_pattern(rng, 2)
        pattern, oracle = compile_pattern(ours), parser.parse_string(theirs, parse_all=True)[0]
        for tree, copy in zip(trees, copies, strict=True):
            expected = [n for n, position in enumerate(copy.treepositions()) if oracle(copy[position])]
            assert [node.id for node in pattern.find(tree)] == expected, ours
            total += len(expected)
    assert total > 1000


def test_a_failure_is_explained_exactly_when_there_is_no_match():
    rng, compiled = random.Random(2), 0
    while compiled < 250:
        try:
            pattern = compile_pattern(any_pattern(rng, 2, []))
        except PatternError:
            continue
        compiled += 1
        tree = random_tree(rng)
        found = pattern.find(tree)
        for node in tree.nodes():
            matches = pattern.match(node) is not None
            assert (explain(pattern, node) is None) == matches == (node in found), pattern
            if matches:
                assert pattern.root_test(node.label)
                assert all(any(test(n.label) for n in node.children) for test in pattern.child_tests)
        failures, met, total = closeness(pattern, tree)
        assert (not failures) == (tree in found)
        assert 0 <= met <= total


def test_the_index_never_misses_a_tree_and_rules_out_many():
    rng, index, ruled_out = random.Random(3), CorpusIndex(), 0
    trees = [child.copy() for _ in range(15) for child in random_tree(rng).children]
    for number, tree in enumerate(trees):
        index.add((local, [number]) for local in local_trees(tree))
    for number in range(600):
        try:
            pattern = compile_pattern(any_pattern(rng, 2, []) if number % 2 else shared_pattern(rng, 2)[0])
        except PatternError:
            continue
        if (possible := index.could_match(pattern)) is not None:
            assert possible >= {n for n, tree in enumerate(trees) if pattern.find(tree)}, pattern
            ruled_out += len(trees) - len(possible)
    assert ruled_out > 1000


def edited(rng, text):
    found = rng.choice(list(re.finditer(r"\((A\|C|[ABC]|__|!B)(?=[ ){])|\)|\Z", text)))
    if found[1]:
        change = "(" + rng.choice(["A", "A|C", "A|B|C", "__", "!B", "!A|B", "/[AB]/", found[1] + "{seen}"])
    else:
        change = (
            rng.choice([" < B", " !$+ A", " !> __{seen}", " [< A | $- C]", " | < C", " ?< A{!seen}=n"])
            + found[0]
        )
    return text[: found.start()] + change + text[found.end() :]


def test_what_an_edit_newly_matches_fits_one_of_its_additions_with_or_without_marks():
    rng, narrower, gained = random.Random(4), 0, 0
    trees = [random_tree(rng) for _ in range(3)]
    marks = defaultdict(dict, seen={n: ("",) for tree in trees for n in tree.nodes() if rng.random() < 0.5})

    def found(pattern, *roots):
        finders = [Compiler(pattern.last_use, pattern.heads.head).finder(root) for root in roots]
        return {node for find in finders for tree in trees for node in find(tree, marks)}

    for number in range(400):
        text = edited(rng, shared_pattern(rng, 2)[0] if number % 3 else any_pattern(rng, 1, []))
        try:
            pair = [compile_pattern(text), compile_pattern(edited(rng, text))]
        except PatternError:
            continue
        for new, old in itertools.permutations(pair):
            parts, extra = additions(new, old), found(new, new.root) - found(old, old.root)
            assert extra <= found(new, *parts) <= found(new, new.root), (new, old)
            assert extra <= found(new, *(without_marks(part) or part for part in parts)), (new, old)
            narrower += not parts
            gained += bool(extra)
    assert narrower > 50
    assert gained > 50
