"""CCGbank's AUTO format: a header line, then the derivation on one line."""

import re

from treestudio.ccg import Derivation, parse_category
from treestudio.ccg.grammar import grammar_of
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import RuleSet

_SPACE = re.compile(r"\s")
_NODE = re.compile(
    r"\s*(?:\(<T +(?P<result>\S+) +(?P<head>[01]) +(?P<count>[12]) *>"
    r"|\(<L +(?P<category>\S+) +(?P<tag>\S+) +\S+ +(?P<word>[^ \t]+) +(?P<indexed>[^\s>]+) *>\s*\)"
    r"|(?P<close>\)))"
)


def format_header(id: str) -> str:
    return f"ID={_SPACE.sub('_', id)} PARSER=GOLD NUMPARSE=1"


def escape_word(word: str) -> str:
    """A word as one field. Round brackets are written as in the Penn treebanks."""
    if word.isalnum():
        return word
    return _SPACE.sub("_", word).replace("(", "-LRB-").replace(")", "-RRB-") or "_"


def format_derivation(derivation: Derivation) -> str:
    """The derivation's line, without a header."""
    parts: list[str] = []
    stack: list[Derivation | None] = [derivation]
    while stack:
        node = stack.pop()
        if node is None:
            parts.append(")")
            continue
        while children := node.children:
            if len(children) == 2:
                parts.append(f"(<T {node.category.text} {'1' if node.head else '0'} 2>")
                stack += (None, children[1])
            else:
                parts.append(f"(<T {node.category.text} {node.head} {len(children)}>")
                stack += (None, *children[:0:-1])
            node = children[0]
        category, tag, word = node.category.text, node.tag, node.word
        if not (tag.isalnum() and word.isalnum()):
            tag, word = escape_word(tag), escape_word(word)
        parts.append(f"(<L {category} {tag} {tag} {word} {node.indexed or category}>)")
    return " ".join(parts)


def format_auto(derivation: Derivation, id: str) -> str:
    """Both lines, each with its line end."""
    return f"{format_header(id)}\n{format_derivation(derivation)}\n"


def parse_auto(text: str, rules: RuleSet | None = None) -> Derivation:
    """Read one derivation, with or without its header. An error's line and column count within `text`.

    The file does not name combinators, so each is worked out, with the type changes of `rules`.
    """
    grammar = grammar_of(rules)
    header = re.match(r"\s*ID=.*", text)
    at = header.end() if header else 0

    def fault(cause: str) -> TreeStudioError:
        place = len(text.rstrip()) if not text[at:].strip() else len(text) - len(text[at:].lstrip())
        return TreeStudioError(cause, "", text.count("\n", 0, place) + 1, place - text.rfind("\n", 0, place))

    unclosed: list[tuple[Derivation, int]] = []
    while found := _NODE.match(text, at):
        if found["close"]:
            if not unclosed:
                break
            node, count = unclosed.pop()
            if len(node.children) != count or node.head >= count:
                message = tr("the step to {category} does not have the children that it announces")
                raise fault(message.format(category=node.category))
            node.combinator = grammar.name_step(node.category, *(child.category for child in node.children))
        else:
            try:
                node = Derivation(parse_category(found["result"] or found["category"]))
            except TreeStudioError as error:
                raise fault(error.cause) from None
            if found["result"]:
                node.head = int(found["head"])
                unclosed.append((node, int(found["count"])))
                at = found.end()
                continue
            node.word = found["word"].replace("-LRB-", "(").replace("-RRB-", ")")
            node.tag = found["tag"]
            node.indexed = found["indexed"] if "_" in found["indexed"] else ""
        at = found.end()
        if not unclosed:
            if text[at:].strip():
                raise fault(tr("there is more text after the derivation"))
            return node
        parent = unclosed[-1][0]
        parent.children = (*parent.children, node)
    if unclosed and not text[at:].strip():
        raise fault(tr("a closing bracket is missing"))
    raise fault(
        tr("expected a step, (<T category head children>, or a word, (<L category tag tag word category>)")
    )
