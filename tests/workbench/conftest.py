"""A small rule set of the tests' own, and the bundled sample."""

import pytest

from treestudio.formats import read_records
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TREES
from treestudio.rules import parse_rules
from treestudio.trees import parse_tree
from treestudio.workbench import with_gold

RULES = """
version = 1
stages = ["component", "pattern"]
disable = ["adverb"]
rule = [
  { id = "subject", stage = "component", match = "/-SBJ/", do = ["make it sbj"] },
  { id = "verb", stage = "component", match = "VV ?$+ @NP=object", do = ["make it prd", "make object obj"] },
  { id = "noun", stage = "component", match = "@NP", do = ["make it ind"] },
  { id = "agent", stage = "component", match = "@NP $+ VP > IP", do = ["make it sbj"] },
  { id = "adverb", stage = "component", match = "ADVP", do = ["make it adv"] },
  { id = "pivot", stage = "pattern", match = "VP < (VV $+ (@NP=n $+ IP))", do = ["link PVT after n"] },
  { id = "serial", stage = "pattern", match = "VV{role=prd} $-- @NP", do = ["make it cmp"] },
]
"""


@pytest.fixture
def small_text():
    return RULES


@pytest.fixture
def small():
    return parse_rules(RULES)


@pytest.fixture
def tree():
    """Ids: NP-SBJ 1, VP 4, ADVP 5, 请's VV 8, NP-OBJ 10, the inner VP 13."""
    return parse_tree("(IP (NP-SBJ (PN 我)) (VP (ADVP (AD 也)) (VV 请) (NP-OBJ (PN 他)) (VP (VV 来))))")


@pytest.fixture(scope="session")
def sample():
    return with_gold(read_records(SAMPLE_TREES), read_records(SAMPLE_GOLD))
