from math import exp, log

import pytest

from treestudio.parsing.memory import Memory
from treestudio.parsing.similarity import Similarity, outline
from treestudio.parsing.text import read_tagged
from treestudio.trees import Tree, parse_tree

SIMILARITY = Similarity({"NP": {"IP": 1, "VP": 1}, "QP": {"VP": 1}})


def fragment(root, *sites):
    return outline(Tree(root, [Tree(site) for site in sites]))


def test_the_distance_is_kullback_leibler_both_ways():
    expected = (0.5 - 0.005) * log(0.5 / 0.005) + (0.5 - 0.995) * log(0.5 / 0.995)
    assert SIMILARITY.distance("NP", "QP") == SIMILARITY.distance("QP", "NP") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        (("NP", "JJ", "NN"), ("NP", "JJ", "NN"), 1),
        (("NP", "JJ", "NN"), ("NP", "NN", "NN"), 2 * 3 / 10),
        (("NP", "CD"), ("QP", "CD"), exp(-SIMILARITY.distance("NP", "QP"))),
        (("NP", "谁"), ("NP", "谁"), 1.2),
        (("NP", "谁"), ("NP", "他"), 0.8 * 2 / 6),
    ],
)
def test_fragment_similarity_is_the_papers(one, other, expected):
    assert SIMILARITY.of_fragments(fragment(*one), fragment(*other)) == pytest.approx(expected)


def test_sentences_are_preselected_by_tags_and_then_by_words():
    rows = [
        "(N 猫) (V 吃) (N 鱼)",
        "(N 狗) (V 啃) (N 骨头)",
        "(V 走)",
        "(N 猫) (D 不) (V 吃) (N 鱼)",
        "(E 啊)",
    ]
    memory = Memory.of([parse_tree(f"(IP {row})") for row in rows])
    assert memory.neighbours(read_tagged("猫/N 吃/V 肉/N"), 9) == [(0, 3, 0), (1, 3, 0), (3, 3, 0), (2, 1, 0)]
