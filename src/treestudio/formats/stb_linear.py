"""The one-line notation used in teaching: ﹙我的﹚朋友║﹝也﹞喜欢│音乐。"""

from treestudio.stb.model import TRUNK, Element

_AROUND = {
    "sbj": ("", "║"),
    "obj": ("│", ""),
    "att": ("﹙", "﹚"),
    "adv": ("﹝", "﹞"),
    "cmp": ("﹤", "﹥"),
    "ind": ("〖", "〗"),
    "pp": ("", "∧"),
    "ff": ("□", ""),
}
_LINKS = {"SYN": "∶", "SER": "／", "PVT": "⫽", "APP": "＝"}
_JOINED = "⋯"  # on the midline, so that it is not taken for an ellipsis in the text
_OMITTED = "×"


def format_linear(sentence: Element) -> str:
    """The sentence on one line, with a space between clauses."""
    return " ".join(" ".join(map(_format, sentence.children)).split()) or sentence.word


def _format(element: Element) -> str:
    inside = element.word + "".join(map(_format, element.children))
    if element.link:
        return _LINKS.get(element.link, "" if inside else _JOINED) + inside
    if element.tag == "x" and not inside:
        return _OMITTED
    if element.tag in TRUNK and any(child.tag == "prd" for child in element.children):
        inside = f"﹛{inside}﹜"
    before, after = _AROUND.get(element.tag, ("", ""))
    return before + inside + after
