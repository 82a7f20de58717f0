import pytest

from treestudio.ccg import convert, dependencies
from treestudio.formats.tct import parse_tct
from treestudio.rules import load_rules
from treestudio.trees import parse_tree


@pytest.fixture(scope="session")
def ctb():
    return load_rules("ccg")


@pytest.fixture(scope="session")
def tct():
    return load_rules("ccg-tct")


@pytest.fixture(scope="session")
def derive(ctb, tct):
    """The derivation of a CTB tree in round brackets, or of a TCT tree in square ones."""

    def derive(text, rules=None):
        tree, bundled = (parse_tct(text), tct) if text[0] == "[" else (parse_tree(text), ctb)
        return convert(tree, rules or bundled).output

    return derive


@pytest.fixture(scope="session")
def relations():
    """Dependencies as `买2书`: functor, slot, argument."""

    def relations(derivation):
        words = derivation.words()
        return {f"{words[d.functor]}{d.slot}{words[d.argument]}" for d in dependencies(derivation)}

    return relations
