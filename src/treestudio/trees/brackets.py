"""One tree to and from bracket notation."""

import re

from treestudio.columns import display_width
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.trees.tree import Tree

MAX_DEPTH = 200
MAX_WORDS = 5000
MAX_CHARACTERS = 250_000
WRAPPERS = frozenset(("", "ROOT", "TOP", "S"))

# Lone surrogates stand for bytes that could not be decoded; the rest cannot be written as XML.
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1b\ud800-\udfff\ufffe\uffff]")
_TOKEN = re.compile(r"[()]|[^\s()]+")
_UNSAFE = re.compile(r"[()\s]")
_ESCAPED = re.compile(r"-(LRB|RRB|U\+[0-3][0-9A-F]{3})-")
_LINE_END = re.compile(r"\r\n?|\n")


def parse_tree(text: str) -> Tree:
    """The numbered tree that `text` holds, without its wrapper. An error has a line and column in `text`."""
    check_text(text)
    try:
        root = _build(text)
    except (ValueError, IndexError):
        raise _find_fault(text) from None
    while root.label in WRAPPERS and len(root.children) == 1 and root.children[0].children:
        root = root.children[0]
    root.parent = None
    return root.numbered() if root.id else root


def _build(text: str) -> Tree:
    """Every corpus passes through here, so it only notices that a text is wrong, not where.

    Between two opening brackets stands either `LABEL` or `TAG word)` with more closing brackets.
    Nodes are made without `__init__`, which would cost a call and a loop for each.
    """
    before, *pieces = text.split("(")
    number = 0
    while pieces[-number].strip() in WRAPPERS:
        number -= 1
    if before.strip() or (len(pieces) > MAX_WORDS and sum(")" in piece for piece in pieces) > MAX_WORDS):
        raise ValueError
    new, escapes = Tree.__new__, "B-" in text or "-U+" in text
    sisters: list[Tree] = []
    parent: Tree | None = None
    above: list[tuple[Tree | None, list[Tree]]] = []
    for piece in pieces:
        node = new(Tree)
        node.id = number
        node.parent = parent
        node.position = len(sisters)
        sisters.append(node)
        if ")" in piece:
            inside, _, closers = piece.partition(")")
            node.label, spelling = inside.split()
            word = new(Tree)
            word.label = unescape_word(spelling) if escapes else spelling
            word.children = ()
            word.id = number + 1
            word.parent = node
            word.position = 0
            node.children = [word]
            number += 2
            if closers != " ":
                for character in closers.strip():
                    if character == ")":
                        parent, sisters = above.pop()
                    elif not character.isspace():
                        raise ValueError
        else:
            if number < 0:
                node.label = piece.strip() or "ROOT"
            else:
                (node.label,) = piece.split()
            above.append((parent, sisters))
            if len(above) > MAX_DEPTH:
                raise ValueError
            parent = node
            node.children = sisters = []
            number += 1
    (root,) = sisters
    if above:
        raise ValueError
    return root


def _find_fault(text: str) -> TreeStudioError:
    opened: list[tuple[int, list[str]]] = []  # each open bracket's offset, and what it holds so far
    words, finished = 0, False
    for match in _TOKEN.finditer(text):
        token, at = match[0], match.start()
        held = opened[-1][1] if opened else []
        if not opened and (token != "(" or finished):
            if token == ")" or (finished and text.count(")") > text.count("(")):
                return error_at(text, at, tr("there is a closing bracket too many"))
            if token.startswith("（"):
                return error_at(text, at, tr("full-width brackets （ ） stand where ( ) are needed"))
            if finished:
                return error_at(text, at, tr("there is more text after the end of the tree"))
            return error_at(text, at, tr("an opening bracket is missing"))
        if token == ")":
            if len(held) < 2 and held != ["("]:
                message = tr("“({label})” needs both a tag and a word; write a bracket as -LRB- or -RRB-")
                return error_at(text, opened[-1][0], message.format(label="".join(held)[:40]))
            opened.pop()
            finished = not opened
        elif len(held) >= 2 and held[-1] != "(" and token == "(":
            message = tr("a closing bracket is missing after “{word}”, or the word has no tag")
            return error_at(text, at, message.format(word=held[-1][:40]))
        elif token == "(":
            if opened and not held and not WRAPPERS.issuperset(text[:at].replace("(", " ").split()):
                return error_at(text, opened[-1][0], tr("this bracket has no label"))
            held.append(token)
            opened.append((at, []))
            if len(opened) > MAX_DEPTH + 1:
                return error_at(text, at, too_deep())
        elif len(held) >= 2 or held == ["("]:
            return error_at(text, at, tr("the word “{word}” has no tag").format(word=token[:40]))
        else:
            words += len(held)
            held.append(token)
            if words > MAX_WORDS:
                return error_at(text, at, too_many_words())
    if opened:
        return error_at(text, opened[-1][0], tr("a closing bracket is missing"))
    return error_at(text, 0, too_deep() if finished else tr("there is no tree here"))


def too_deep() -> str:
    return tr("the tree is nested deeper than the limit of {limit} levels").format(limit=MAX_DEPTH)


def too_many_words() -> str:
    return tr("the sentence has more words than the limit of {limit}").format(limit=MAX_WORDS)


def check_text(text: str, limit: int = MAX_CHARACTERS) -> None:
    """Refuse a sentence, in any notation, that is too long or holds something other than text."""
    if len(text) > limit:
        message = tr("the sentence is longer than the limit of {limit} characters")
        raise error_at(text, 0, message.format(limit=limit))
    if found := _NOT_TEXT.search(text):
        if "\ud800" <= found[0] <= "\udfff":
            cause = tr("these bytes are not valid in the file's encoding; the file is damaged or in another")
        else:
            cause = tr("there is a control character (U+{code})").format(code=f"{ord(found[0]):04X}")
        raise error_at(text, found.start(), cause)


def error_at(text: str, offset: int, cause: str) -> TreeStudioError:
    lines = _LINE_END.split(text[:offset])
    return TreeStudioError(cause, line=len(lines), column=len(lines[-1]) + 1)


def escape_word(word: str) -> str:
    """Brackets become -LRB- and -RRB-, as in the treebank, and a space becomes -U+0020-."""
    return word if word.isalnum() else _UNSAFE.sub(_escape, word)


def _escape(match: re.Match[str]) -> str:
    return {"(": "-LRB-", ")": "-RRB-"}.get(match[0]) or f"-U+{ord(match[0]):04X}-"


def unescape_word(word: str) -> str:
    return _ESCAPED.sub(_unescape, word) if "-" in word else word


def _unescape(match: re.Match[str]) -> str:
    character = {"LRB": "(", "RRB": ")"}.get(match[1]) or chr(int(match[1][2:], 16))
    return character if _UNSAFE.match(character) else match[0]


def format_tree(tree: Tree) -> str:
    """The tree on one line, with brackets in words escaped."""
    if not tree.children:
        return escape_word(tree.label)
    return f"({escape_word(tree.label)} {' '.join(map(format_tree, tree.children))})"


def format_indented(tree: Tree, width: int = 72, indent: int = 0) -> str:
    """The tree on several lines, for editing as text. A phrase that fits in `width` columns stays on one."""
    line = format_tree(tree)
    columns = indent + display_width(line[:width])
    if tree.is_word or tree.is_tag or (columns <= width and len(line) <= width):
        return line
    margin = "\n" + " " * (indent + 2)
    children = "".join(margin + format_indented(child, width, indent + 2) for child in tree.children)
    return f"({escape_word(tree.label)}{children})"
