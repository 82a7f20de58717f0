"""What the workbench needs of a formalism, so that all the rest treats STB and CCG alike."""

from hashlib import blake2b
from typing import Any

from treestudio import ccg, restoration, stb
from treestudio.ccg import Derivation
from treestudio.evaluation import Bracket, Comparison, compare_brackets, compare_sentences
from treestudio.evaluation.brackets import width
from treestudio.rules import Conversion, Run
from treestudio.stb import Element
from treestudio.trees import EMPTY, Tree, format_tree

Model = Tree | Element | Derivation
Span = tuple[int, int]


def build(run: Run) -> Conversion[Any]:
    if run.rules.target == "stb":
        return stb.build(run)
    return ccg.build(run) if run.rules.target == "ccg" else restoration.build(run)


def compare(gold: Any, output: Any) -> tuple[Comparison, Comparison]:
    """The brackets that F1 counts, and those that it does not: the categories of words."""
    if isinstance(gold, Element):
        return compare_sentences(gold, output), Comparison([], [], [])
    (gold_steps, gold_words), (steps, words) = _categories(gold), _categories(output)
    return compare_brackets(gold_steps, steps), compare_brackets(gold_words, words)


def _categories(derivation: Derivation) -> tuple[list[Bracket], list[Bracket]]:
    steps: list[Bracket] = []
    words: list[Bracket] = []
    for number, (node, (start, end)) in enumerate(spans(derivation).items()):
        (steps if node.children else words).append(Bracket(node.category.text, start, end, number))
    return steps, words


def brackets(model: Model) -> str:
    return format_tree(model if isinstance(model, Tree) else model.to_tree())


def word_of(node: Model) -> str:
    if not isinstance(node, Tree):
        return node.word
    return "" if node.children or (node.parent and node.parent.label == EMPTY) else node.label


def spans(root: Model) -> dict[Any, Span]:
    """Each node's place in the sentence, in characters less spaces, as scores count. In preorder."""
    found: dict[Any, Span] = {}
    nodes: list[Any] = root.nodes()
    at = 0
    for node in nodes:
        found[node] = (at, at := at + width(word_of(node)))
    for node in reversed(nodes):
        if node.children:
            found[node] = (found[node][0], found[node.children[-1]][1])
    return found


def signature(node: Model) -> str:
    """All that a file says of one node, but for its children."""
    if isinstance(node, Element):
        return (
            f"{node.tag} {node.word} {sorted(node.attributes.items())}"
            if node.attributes
            else node.tag + node.word
        )
    if isinstance(node, Derivation):
        return f"{node.category.text} {node.word} {node.head}"
    return node.label


def digest(output: Model) -> int:
    """Equal for equal outputs, in any process, whichever rules made them."""
    text = "\n".join([f"{len(node.children)}{signature(node)}" for node in output.nodes()])
    return int.from_bytes(blake2b(text.encode("utf-8", "replace"), digest_size=8).digest())
