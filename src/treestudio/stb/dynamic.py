"""Dynamic words: words made of words, with their structure in `mod`."""

from collections.abc import Sequence

from treestudio.stb.model import Element


def structure(parts: Sequence[Element], relations: Sequence[str]) -> str:
    """Each part's class and length, with the relations between: 旅游 计划 is `v2↗n2`."""
    mod = ""
    for relation, part in zip(("", *relations), parts, strict=True):
        length = len(part.word or part.text())
        mod += f"{relation}{part.tag}{length}" if length > 1 else relation + part.tag
    return mod
