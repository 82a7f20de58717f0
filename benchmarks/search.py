"""Common patterns on trees in memory, against nltk.tgrep. Both must find the same number of nodes."""

import gc
import warnings
from itertools import islice

from nltk import ParentedTree, tgrep

from treestudio.formats import read_records
from treestudio.query import compile_pattern

TREES = 1000
# Tregex, and the same for tgrep.
PATTERNS = {
    "NN": "NN",
    "NP < NN": "NP < NN",
    "@NP < DNP": "/^NP(-|=|$)/ < DNP",
    "VP < (VV $+ /^NP.*-OBJ/)": "VP < (VV $. /^NP.*-OBJ/)",
    "IP << BA": "IP << BA",
    "VP !< VV": "VP !< VV",
    "VV . AS": "VV . AS",
    "/^NP/ >> (PP < (P < 在))": '/^NP/ >> (PP < (P < "在"))',
}


def run(bench):
    trees = [record.parse() for record in islice(read_records(bench.corpus(TREES)), TREES)]
    copies = [ParentedTree.convert(tree.to_nltk()) for tree in trees]
    gc.collect()
    warnings.simplefilter("ignore", DeprecationWarning)
    for ours, theirs in PATTERNS.items():
        pattern, oracle = compile_pattern(ours), tgrep.tgrep_compile(theirs)

        def find(pattern=pattern):
            return sum(len(pattern.find(tree)) for tree in trees)

        def find_with_tgrep(oracle=oracle):
            return sum(map(len, tgrep.tgrep_positions(oracle, copies)))

        assert find() == find_with_tgrep(), ours
        ratio = bench.time(find_with_tgrep, 2) / bench.time(find, 10)
        bench.report(f"search {ours}", ratio, "× tgrep", "at least 10, aim 30")
