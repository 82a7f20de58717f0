"""Scoring against gold: one pair's comparison, scores over a corpus, and pairing by text."""

from treestudio.evaluation.brackets import Bracket, Comparison, Counts, Difference, compare_brackets
from treestudio.evaluation.pairing import Pairing, pair_by_text, text_key
from treestudio.evaluation.parseval import TreePair, TreeScores, compare_trees
from treestudio.evaluation.stb import StbScores, compare_sentences, stb_brackets

__all__ = [
    "Bracket",
    "Comparison",
    "Counts",
    "Difference",
    "Pairing",
    "StbScores",
    "TreePair",
    "TreeScores",
    "compare_brackets",
    "compare_sentences",
    "compare_trees",
    "pair_by_text",
    "stb_brackets",
    "text_key",
]
