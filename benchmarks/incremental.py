"""An edit to a rule that fires in about 1% of sentences, as a share of a full run.

No rule is picked by hand: each of the rules nearest to 1% is switched off, narrowed and widened.
"""

import statistics
import sys
import time

from treestudio.formats import read_records
from treestudio.pipeline import Converter
from treestudio.rules import parse_rules
from treestudio.rules.editing import new_rule_file, with_disabled, with_rule
from treestudio.workbench import CorpusRun, with_gold

RULES = 7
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


def run(bench):
    sentences = with_gold(read_records(bench.corpus()))
    for target, name in (("stb", "default"), ("ccg", "ccg")):
        full, seconds = timed_update(CorpusRun(target), Converter(), sentences)
        bench.report(f"{target}: full run", seconds, "s")
        reach = {rule: len(full.fired_in(rule.id)) / len(sentences) for rule in full.rule_sets["ctb"].rules}
        shares = {"switch off": [], "narrow": [], "widen": []}
        for rule in sorted(reach, key=lambda rule: abs(reach[rule] - 0.01))[:RULES]:
            off = with_disabled(new_rule_file(name), rule.id, True)
            matches = (f"({rule.match}) !> FRAG", f"{rule.match} | FRAG > FRAG")
            changed = [with_rule(new_rule_file(name), {"id": rule.id, "match": match}) for match in matches]
            for times, text in zip(shares.values(), (off, *changed), strict=True):
                times.append(100 * timed_update(full, Converter(parse_rules(text)))[1] / seconds)
        for edit, times in shares.items():
            bench.report(
                f"{target}: {edit} a 1% rule, median", statistics.median(times), "% of full", "under 10"
            )
            bench.report(f"{target}: {edit} a 1% rule, worst", max(times), "% of full", "under 10")
    if bench.full:
        measured = bench.process([sys.executable, "-c", BOTH_RUNS, bench.corpus(WHOLE_TREEBANK)])
        bench.report("130,000 sentences with an STB and a CCG run", measured.megabytes, "MB", "under 1,000")
