"""What a tag, component, category or combinator means, from `resources/glossary.toml`."""

import re
import tomllib
from collections.abc import Sequence
from functools import cache
from typing import Any

from treestudio.ccg import Category, Derivation, Functor, parse_category
from treestudio.errors import TreeStudioError
from treestudio.i18n import language, tr
from treestudio.paths import RESOURCES
from treestudio.stb import Element
from treestudio.trees import EMPTY, parse_label
from treestudio.workspace.links import Model


@cache
def _tables() -> dict[str, Any]:
    return tomllib.loads((RESOURCES / "glossary.toml").read_text(encoding="utf-8"))


def _line(key: str, *tables: str) -> str:
    for table in tables:
        if entry := _tables().get(table, {}).get(key):
            return f"{key}: {entry[language()]}"
    return ""


def _joined(*lines: str) -> str:
    return "\n".join(dict.fromkeys(filter(None, lines)))


def explain(label: str, view: str, kind: str = "ctb") -> str:
    """One line for each part of the label that the glossary knows."""
    if view == "stb":
        return _line(label.removeprefix("cc-"), "stb", "stb_relation")
    if view == "ccg":
        atoms = [_line(atom, "ccg_atom", "tct") for atom in re.findall(r"(?<![\[\w])[^\s/\\()\[\]]+", label)]
        features = [_line(feature, "ccg_feature") for feature in re.findall(r"\[(\w+)\]", label)]
        return _line(label, "combinator") or _joined(*atoms, *features)
    parts = parse_label(label)
    if kind == "tct":
        word_class = re.match(r"[a-z]*", parts.category)
        category = _line(parts.category, "tct", "tct_tag") or _line(
            word_class[0] if word_class else "", "tct_tag"
        )
        if not any(letter.isalnum() for letter in label):  # punctuation is its own tag
            category = _line("w", "tct_tag").replace("w", label, 1)
        return _joined(category, *(_line(tag, "tct_relation") for tag in parts.tags))
    return _joined(
        _line(parts.category, "ctb", "ctb_empty"), *(_line(tag, "ctb_function") for tag in parts.tags)
    )


def explain_node(node: Model, kind: str) -> str:
    if isinstance(node, Element):
        structure = node.attributes.get("mod", "")
        scope = node.attributes.get("scp")
        takes = tr("{scope}: the verb (V), its objects (O) and complements (C), in order") if scope else ""
        relations = [_line(sign, "stb_relation") for sign in structure if not sign.isalnum()]
        return _joined(explain(node.label, "stb"), takes.format(scope=scope), structure, *relations)
    if isinstance(node, Derivation):
        return _joined(
            _line(node.combinator, "combinator"), _in_words(node.category), explain(node.category.text, "ccg")
        )
    if node.children or node.parent is None:
        return explain(node.label, "source", kind)
    if node.parent.label == EMPTY:
        return _line(re.sub(r"-\d+$", "", node.label), "ctb_empty")
    return explain(node.parent.label, "source", kind)


def explain_in(model: Model | None, node: int) -> str:
    """For a drawing that may be of either kind of tree. CTB and TCT share no label."""
    nodes: Sequence[Model] = model.nodes() if model else []
    return (explain_node(nodes[node], "ctb") or explain_node(nodes[node], "tct")) if node < len(nodes) else ""


def explain_cell(view: str, text: str) -> str:
    """For a table's cell that starts with a label."""
    label = "".join(text.split()[:1])
    if view != "ccg":
        return _joined(*(explain(tag, view) or explain(tag, view, "tct") for tag in label.split("|")))
    try:
        return _line(label, "combinator") or _joined(_in_words(parse_category(label)), explain(label, view))
    except TreeStudioError:
        return ""


def _in_words(category: Category) -> str:
    if not isinstance(category, Functor):
        return ""
    forward = category.slash == "/"
    text = (
        tr("{category}: takes {argument} on its right, and gives {result}")
        if forward
        else tr("{category}: takes {argument} on its left, and gives {result}")
    )
    return text.format(category=category, argument=category.argument, result=category.result)
