"""What joins the parts of an STB sentence: links, and the breaks between clauses."""

from itertools import pairwise

from treestudio.editing.components import classify, supply_subject
from treestudio.editing.result import Edit
from treestudio.editing.stb_draft import Draft, is_bare_link, is_clausal, is_omitted_subject, opens
from treestudio.editing.words import take_out
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.stb import Element
from treestudio.stb.model import SLOTS
from treestudio.stb.scheme import BETWEEN_MODIFIERS, NOMINAL_LINKS


def link(sentence: Element, node: int, function: str) -> Edit[Element]:
    """Link the selected part to the one before it, or change the link that is selected or already there.

    A selected conjunction becomes the link itself. COO between attributives is `coo`, and UNI or COO between
    adverbials is `uni`.
    """
    draft = Draft(sentence)
    element = draft.whole(take_out(draft, [node])[0] if function in NOMINAL_LINKS else node)
    holder = draft.parent(element)
    if function == "COO" and holder.tag == "pp" and _follows_word(draft, holder):
        holder.tag = "cc"  # 和 taken for a preposition
        classify(holder)
    if element.tag == "cc" or holder.tag == "cc":
        joint = element if element.tag == "cc" else holder
    elif element.tag == "c" and holder.tag not in SLOTS:
        joint = Element("cc", [element])
        draft.replace([holder if holder.children == [element] and holder.tag != "xj" else element], [joint])
    else:
        sisters, gap = _gap(draft, element, function)
        if sisters[gap - 1].tag != "cc":
            sisters.insert(gap, Element("cc"))
            gap += 1
        joint = sisters[gap - 1]
    sisters = draft.parent(joint).children
    position = sisters.index(joint)
    if position and is_bare_link(sisters[position - 1]):
        position -= 1
        del sisters[position]
    if function in ("COO", "UNI") and 0 < position < len(sisters) - 1:
        function = BETWEEN_MODIFIERS.get((sisters[position - 1].tag, sisters[position + 1].tag), function)
    joint.attributes["fun"], joint.rules = function, ()
    return draft.finish(element)


def _follows_word(draft: Draft, element: Element) -> bool:
    sisters = draft.parent(element).children
    return any(sister.is_word and sister.tag != "w" for sister in sisters[: sisters.index(element)])


def _gap(draft: Draft, element: Element, function: str) -> tuple[list[Element], int]:
    """The nearest place before `element` and its modifiers that has something to link on its left."""
    nominal, lineage = function in NOMINAL_LINKS, draft.lineage(element)
    for part, holder in pairwise(lineage[:-1]):
        sisters = holder.children
        gap = sisters.index(part) + (part.tag == "w" and not opens(part))
        if gap == len(sisters) or holder.tag in SLOTS:
            continue
        previous = next((sister for sister in reversed(sisters[:gap]) if not sister.link), part)
        coordinates = function == "COO" or (function == "UNI" and all(s.tag != "prd" for s in sisters[:gap]))
        if gap and coordinates and (previous.tag, part.tag) in BETWEEN_MODIFIERS:
            return sisters, gap
        while gap and (sisters[gap - 1].tag == ("att" if nominal else "adv") or opens(sisters[gap - 1])):
            gap -= 1
        if nominal:
            if any(sister.is_word and sister.tag != "w" for sister in sisters[:gap]):
                return sisters, gap
        elif all(any(sister.tag == "prd" for sister in side) for side in (sisters[:gap], sisters[gap:])):
            return sisters, gap
    inner = next((e for e in lineage[1:] if e.tag == "obj" and is_clausal(e)), None)
    if inner and not nominal:  # 要│走: what was taken for an object is the second predicate
        draft.replace([inner], inner.children)
        return _gap(draft, element, function)
    if nominal:
        raise TreeStudioError(tr("Select the second of two parts of one component."))
    raise TreeStudioError(tr("Select the second of two predicates in one clause."))


def split_clause(sentence: Element, node: int) -> Edit[Element]:
    """Start a new clause at the selection; if that is punctuation, after it."""
    draft = Draft(sentence)
    element = draft.whole(take_out(draft, [node])[0])
    if element.tag == "w" and not opens(element):
        following = draft.nodes[draft.nodes.index(element) :]
        start = next((e for e in following if e.word and (e.tag != "w" or opens(e))), None)
        if start is None:
            raise TreeStudioError(tr("No word follows to start a clause with."))
        element = draft.whole(draft.nodes.index(start))
    draft.parent(element)  # refuses the whole sentence
    old = draft.lineage(element)[-2]
    new = draft.cut(draft.with_punctuation(element, element)[0], draft.root)
    if new is old or not old.text():
        raise TreeStudioError(tr("A clause starts here already."))
    _drop_loose_links(old, -1)
    _drop_loose_links(new, 0)
    first = new.children[0]
    if first.link:  # 并且 joined predicates, and now joins clauses
        del first.attributes["fun"]
    if first.tag == "obj" and is_clausal(first):  # reported speech
        new.children[:1] = first.children
    supply_subject(new, Element("x"))
    return draft.finish(element)


def _drop_loose_links(element: Element, end: int) -> None:
    """At the start (`end` 0) or the end (-1) of a clause, at any depth."""
    while element.children:
        while is_bare_link(element.children[end]) and len(element.children) > 1:
            del element.children[end]
        element = element.children[end]


def join_clauses(sentence: Element, node: int) -> Edit[Element]:
    """Join the selection's clause to the one before; the first, to the one after."""
    draft = Draft(sentence)
    element, clauses = draft.nodes[node], draft.root.children
    if element is draft.root or len(clauses) < 2:
        raise TreeStudioError(tr("Select a word in one of two clauses."))
    position = max(1, clauses.index(draft.lineage(element)[-2]))
    second = clauses.pop(position)
    clauses[position - 1].children += [part for part in second.children if not is_omitted_subject(part)]
    kept = (
        element if element in draft.root.nodes() else next((e for e in second.nodes() if e.word), draft.root)
    )
    return draft.finish(kept)
