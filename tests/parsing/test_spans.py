import numpy as np

from treestudio.parsing.binarisation import binarise
from treestudio.parsing.spans import SpanScorer
from treestudio.trees import parse_tree


def test_the_gradient_is_the_slope_of_the_scores():
    scorer = SpanScorer.untrained([binarise(parse_tree("(IP (NP (N 猫)) (VP (V 吃) (N 鱼)))"), {})] * 3)
    scorer.weights = {name: weights.astype(float) for name, weights in scorer.weights.items()}
    random = np.random.default_rng(0)
    features = random.integers(1, len(scorer.features), (5, 2, 6))
    spans = np.array([[0, 0, 1], [0, 1, 0]]), np.array([[1, 3, 3], [2, 2, 1]])

    def run():
        return scorer._run(features, np.array([5, 4]), *spans, None)

    scores, backward = run()
    errors = random.standard_normal(scores.shape)
    rows, gradients = backward(errors)
    for name, gradient in gradients.items():
        part = rows if name == "embedding" else slice(None)
        nudge = 1e-8 * random.standard_normal(gradient.shape)
        scorer.weights[name][part] += nudge
        assert np.isclose(((run()[0] - scores) * errors).sum(), (gradient * nudge).sum(), 1e-3, 0), name
        scorer.weights[name][part] -= nudge
