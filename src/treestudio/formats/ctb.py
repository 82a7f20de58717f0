"""Files of round-bracketed trees, as the Penn Chinese Treebank and parsers write them."""

import re
from collections.abc import Iterable, Iterator

from treestudio.formats.splitting import Piece, Syntax, split_trees

# Markup has brackets too: "(完)" and "Treebank (version 2)" start no tree.
SIGNATURE = r"\(\s{0,200}[^\s()]{0,60}\s{0,200}\(|\([A-Z][-A-Z]{0,9}\s+[^\s()]+\)\s*(?:\)|\([\s(A-Z-])"
_LINE_OF_ITS_OWN = r"(?<![^\r\n])\((?:\s*\Z|\s*[A-Z][-A-Z=\d]*(?:\s*\Z|\s+[^\s()]*\s*(?:[()]|\Z)))"
_FULL_WIDTH = r"（\s*[A-Z][-A-Z=\d]*\s*（[A-Z]"
_TCT_TREE = r"(?<![^\r\n])(?:\d+[.:、]?[ \t]*)?\[[a-z]{2,4}(?:-[-\w]{1,9})?\s*(?:\[[a-z]{2}|[^\x00-\x7f]+/\w)"
_SYNTAX = Syntax(
    "()",
    f"{SIGNATURE}|{_LINE_OF_ITS_OWN}|{_FULL_WIDTH}|{_TCT_TREE}",
    wrapper=r"\(\s*(?:(?:ROOT|TOP)\s*)?(?=\([^)])",
)
_ID = re.compile(
    r"""<(?:s|su|seg|segment|sent|sentence)\s(?:[^<>]{0,200}\s)?id\s*=\s*["']?([^\s"'<>]+)"""
    r"|#\s*(?:sent_)?id\s*[=:]\s*(\S+)",
    re.IGNORECASE,
)


def split(pieces: Iterable[str]) -> Iterator[Piece]:
    return split_trees(pieces, _SYNTAX)


def sentence_id(markup: str, raw: str) -> str:
    """From `<S ID=643a>` or `# id = 7` before the tree."""
    found = _ID.findall(markup[-1000:]) if len(markup) > 5 else None
    return "".join(found[-1]) if found else ""
