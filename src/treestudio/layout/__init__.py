"""Trees, diagrams and derivations as plain shapes with node ids, given a function that measures text."""

from collections.abc import Sequence

from treestudio.ccg import Derivation
from treestudio.layout.ccg import draw_ccg
from treestudio.layout.shapes import DEFAULT_OPTIONS, Difference, Drawing, Measure, Options, Role
from treestudio.layout.source import draw_source
from treestudio.layout.stb import draw_stb
from treestudio.stb.model import Element
from treestudio.trees import Tree

__all__ = [
    "DEFAULT_OPTIONS",
    "Difference",
    "Drawing",
    "Measure",
    "Model",
    "Options",
    "Role",
    "draw",
    "draw_ccg",
    "draw_source",
    "draw_stb",
    "rule_overlay",
]

Model = Tree | Element | Derivation


def draw(model: Model, measure: Measure, options: Options = DEFAULT_OPTIONS) -> Drawing:
    if isinstance(model, Tree):
        return draw_source(model, measure, options)
    if isinstance(model, Element):
        return draw_stb(model, measure, options)
    return draw_ccg(model, measure, options)


def rule_overlay(model: Element | Derivation) -> dict[int, str]:
    """The rule that decided each node, for `Options.overlay`."""
    nodes: Sequence[Element | Derivation] = model.nodes()
    return {number: node.rules[0] for number, node in enumerate(nodes) if node.rules}
