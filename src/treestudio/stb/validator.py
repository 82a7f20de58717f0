"""Named checks on an STB sentence, whether converted, edited or read from a file."""

from collections.abc import Callable, Iterator
from itertools import zip_longest

from treestudio.errors import Problem
from treestudio.i18n import tr
from treestudio.stb.model import COMPONENTS, LINKS, SLOTS, Element
from treestudio.stb.scheme import BETWEEN_MODIFIERS, PREDICATE_LINKS, SCOPES
from treestudio.stb.scope import scopes
from treestudio.trees import Tree

Findings = Iterator[tuple[Element, str]]

_PARTS = frozenset(COMPONENTS + SLOTS)
_MODIFIER_LINKS = {link: modifier for (modifier, _), link in BETWEEN_MODIFIERS.items()}


def check(sentence: Element, source: Tree | None = None) -> list[Problem]:
    """Every problem of a sentence. With its source tree, also whether all words are there."""
    elements = sentence.nodes()
    ids = {element: number for number, element in enumerate(elements)}
    problems = [
        Problem(name, message, "stb", ids[culprit], "warning" if name in _WARNINGS else "error")
        for element in elements
        for name, test in _CHECKS.items()
        for culprit, message in test(element)
    ]
    expected = source.text() if source else sentence.attributes.get("txt")
    if expected is not None and (message := _lost_words(sentence.text(), expected)):
        problems.append(Problem("stb-words", message, "stb", 0))
    return problems


def _nesting(element: Element) -> Findings:
    for child in element.children:
        if child.tag == "#text":
            yield child, tr("text stands outside any word")
            continue
        if element.tag == "ju":
            legal = child.tag == "xj"
        elif element.is_word or element.tag in SLOTS:
            legal = child.is_word
        else:
            legal = child.is_word or child.tag in _PARTS
        if not legal:
            yield (
                child,
                tr("{child} cannot stand inside {parent}").format(child=child.tag, parent=element.tag),
            )


def _empty(element: Element) -> Findings:
    if not (element.children or element.word or element.link or element.tag == "x"):
        yield element, tr("{tag} is empty").format(tag=element.tag)


def _scope(element: Element) -> Findings:
    for predicate, scope in scopes(element.children).items():
        if (given := predicate.attributes.get("scp", "")) != scope:
            message = tr("scp is “{given}”, but the objects and complements here make it {scope}")
            yield predicate, message.format(given=given, scope=scope)


def _unusual_scope(element: Element) -> Findings:
    if (scope := element.attributes.get("scp")) and scope not in SCOPES:
        yield element, tr("{scope} is not one of the scheme's predicate patterns").format(scope=scope)


def _links(element: Element) -> Findings:
    for position, part in enumerate(element.children):
        if not (link := part.link):
            continue
        left = [other for other in element.children[:position] if other.tag != "cc"]
        right = [other for other in element.children[position + 1 :] if other.tag != "cc"]
        if link not in LINKS:
            yield part, tr("unknown link {link}").format(link=link)
        elif link in PREDICATE_LINKS:
            if not all(any(other.tag == "prd" for other in side) for side in (left, right)):
                yield part, tr("{link} needs a predicate on each side").format(link=link)
            elif link == "PVT" and not any(other.tag == "obj" for other in left):
                yield part, tr("PVT needs an object before it, as the pivot")
        elif not (left and right):
            yield part, tr("{link} needs something to join on each side").format(link=link)
        elif (tag := _MODIFIER_LINKS.get(link)) and not left[-1].tag == right[0].tag == tag:
            yield part, tr("{link} needs {tag} on each side").format(link=link, tag=tag)


def _lost_words(text: str, expected: str) -> str | None:
    text, expected = "".join(text.split()), "".join(expected.split())
    if text == expected:
        return None
    start = next(at for at, (ours, theirs) in enumerate(zip_longest(text, expected)) if ours != theirs)
    message = tr("the words differ from the sentence: expected “{expected}”, found “{found}”")
    return message.format(expected=expected[start : start + 10], found=text[start : start + 10])


_CHECKS: dict[str, Callable[[Element], Findings]] = {
    "stb-nesting": _nesting,
    "stb-empty": _empty,
    "stb-scope": _scope,
    "stb-unusual-scope": _unusual_scope,
    "stb-link": _links,
}
CHECK_NAMES = (*_CHECKS, "stb-words")
_WARNINGS = ("stb-empty", "stb-unusual-scope")
