"""`scp`: the objects and complements that a predicate takes, in order."""

from treestudio.stb.model import Element

_LETTERS = {"obj": "O", "cmp": "C"}


def scopes(parts: list[Element]) -> dict[Element, str]:
    """The scope of each predicate among the parts of one clause or component."""
    found: dict[Element, str] = {}
    predicate, fronted = None, ""
    for part in parts:
        tag = part.tag
        if tag == "prd":
            predicate, found[part], fronted = part, fronted + "V", ""
        elif tag in _LETTERS:
            if predicate is not None:
                found[predicate] += _LETTERS[tag]
            elif tag == "obj":
                fronted = "O"  # 什么都不吃, with 什么 read as the object
    return found


def update_scopes(root: Element) -> None:
    """Set `scp` on every predicate under `root`, in place, and take it off all else."""
    for element in root.nodes():
        if element.tag != "prd":
            element.attributes.pop("scp", None)
        for predicate, scope in scopes(element.children).items():
            predicate.attributes["scp"] = scope
