"""An edit to a rule that fires in about 1% of sentences, as a share of a full run.

No rule is picked by hand: each of the rules nearest to 1% is switched off, narrowed, and widened in
three ways. An edit after which the rule fires in over 3% of sentences is reported apart.
"""

import statistics
import sys
import time
from collections import defaultdict
from contextlib import suppress

from treestudio.errors import TreeStudioError
from treestudio.formats import read_records
from treestudio.pipeline import Converter
from treestudio.rules import parse_rules
from treestudio.rules.editing import new_rule_file, with_disabled, with_rule
from treestudio.workbench import CorpusRun, with_gold

RULES = 7
MOST_TOUCHED = 0.03
BROADENED = "widen past 3%"
WHOLE_TREEBANK = 130_000
BOTH_RUNS = """
import sys
from treestudio.formats import read_records
from treestudio.pipeline import Converter
from treestudio.workbench import CorpusRun, with_gold
sentences = with_gold(read_records(sys.argv[1]))
runs = [CorpusRun(target).updated(Converter(), sentences, jobs=1) for target in ("stb", "ccg")]
"""


def timed_update(run, converter, sentences=None):
    start = time.perf_counter()
    updated = run.updated(converter, sentences)
    return updated, time.perf_counter() - start


def edits(rule, name):
    """Rule files by the kind of edit. An edit that leaves no valid rule is passed over."""
    conditions = rule.pattern.root.conditions
    matches = {
        "narrow": f"({rule.match}) !> FRAG",
        "add an alternative to": f"{rule.match} | FRAG > FRAG",
        "add a label to": rule.match.replace("@", "@FRAG|", 1),
        "drop a condition of": rule.match[: conditions[-1].start] if conditions else rule.match,
    }
    yield "switch off", parse_rules(with_disabled(new_rule_file(name), rule.id, True))
    for edit, match in matches.items():
        if match != rule.match:
            with suppress(TreeStudioError):
                yield edit, parse_rules(with_rule(new_rule_file(name), {"id": rule.id, "match": match}))


def run(bench):
    sentences = with_gold(read_records(bench.corpus()))
    for target, name in (("stb", "default"), ("ccg", "ccg")):
        full, seconds = timed_update(CorpusRun(target), Converter(), sentences)
        bench.report(f"{target}: full run", seconds, "s")
        reach = {rule: len(full.fired_in(rule.id)) / len(sentences) for rule in full.rule_sets["ctb"].rules}
        shares = defaultdict(list)
        for rule in sorted(reach, key=lambda rule: abs(reach[rule] - 0.01))[:RULES]:
            for edit, rules in edits(rule, name):
                updated, taken = timed_update(full, Converter(rules))
                touched = len({*full.fired_in(rule.id), *updated.fired_in(rule.id)}) / len(sentences)
                shares[edit if touched <= MOST_TOUCHED else BROADENED].append(100 * taken / seconds)
        for edit, times in shares.items():
            figures = f"{statistics.median(times):.1f}; {max(times):.1f}"
            title = f"{target}: {edit} a 1% rule ({len(times)}): median; worst"
            bench.report(title, figures, "% of full", "" if edit == BROADENED else "under 10")
    if bench.full:
        few, many = WHOLE_TREEBANK // 100, WHOLE_TREEBANK // 20
        low, high = (bench.process([sys.executable, "-c", BOTH_RUNS, bench.corpus(n)]) for n in (few, many))
        projected = low.megabytes + (high.megabytes - low.megabytes) * (WHOLE_TREEBANK - few) / (many - few)
        bench.report("STB and CCG runs on 130,000, projected from 6,500", projected, "MB", "under 1,000")
