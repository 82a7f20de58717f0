"""Fuzz the pattern parser, compiler and explainer: python fuzz/patterns.py -max_total_time=120

Needs atheris. Any outcome but a PatternError, or two matchers that agree, is a fault.
"""

import sys

import atheris

with atheris.instrument_imports(include=["treestudio.query"]):
    from treestudio.query import PatternError, compile_pattern, explain
    from treestudio.query.relations import ALIASES, OPERATORS
from treestudio.trees import parse_tree

TREE = parse_tree("(A (B-1 (C 书) (A a)) (B (A (C b))))")
PIECES = [*OPERATORS, *ALIASES, *"()[]{}|&!?@;/ ABC书", "__", "=x", "=y", "~x", "%l", "{k}", "{k!=a|b}"]
PIECES += ["/(.)/#1%v", "<+(A)", "<2", ">-1", " < (A ", " [< B | < C=x] ", " < __=y "]


def try_pattern(data):
    """Bytes from 128 up stand for whole tokens, so that many inputs get past the parser."""
    text = "".join(chr(byte) if byte < 128 else PIECES[(byte - 128) % len(PIECES)] for byte in data)
    try:
        pattern = compile_pattern(text, {"l": ["A", "书"]})
        found = pattern.find(TREE)
        for node in TREE.nodes():
            assert (node in found) == (pattern.match(node) is not None) == (not explain(pattern, node)), text
    except PatternError as error:
        assert 0 <= error.column <= len(text) + 1, text


if __name__ == "__main__":
    atheris.Setup(sys.argv, try_pattern)
    atheris.Fuzz()
