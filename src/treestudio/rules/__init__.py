"""Rules as data, and the one engine that runs them and records what it did."""

from treestudio.rules.actions import Action, Step
from treestudio.rules.engine import apply_rules
from treestudio.rules.files import RuleError, bundled_names
from treestudio.rules.loading import load_rules, parse_rules
from treestudio.rules.model import Example, Rule, RuleSet
from treestudio.rules.trace import Conversion, Firing, Mark, Marks, Run
from treestudio.rules.vocabulary import actions_for

__all__ = [
    "Action",
    "Conversion",
    "Example",
    "Firing",
    "Mark",
    "Marks",
    "Rule",
    "RuleError",
    "RuleSet",
    "Run",
    "Step",
    "actions_for",
    "apply_rules",
    "bundled_names",
    "load_rules",
    "parse_rules",
]
