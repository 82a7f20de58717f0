"""Components and slots of an STB sentence: making, dissolving and moving them."""

from collections.abc import Sequence

from treestudio.editing.result import Edit
from treestudio.editing.stb_draft import Draft, is_bare_link, is_clausal, is_omitted_subject
from treestudio.editing.words import take_out
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.stb import Element
from treestudio.stb.model import COMPONENTS, SLOTS, TRUNK
from treestudio.stb.scheme import CLOSING, OPENING, SLOT_CLASSES


def assign(sentence: Element, nodes: Sequence[int], tag: str, nest: bool = False) -> Edit[Element]:
    """Make the selection a component or slot, and put that where the scheme has it.

    A component, or all of its head words, is relabelled; anything else is gathered into a new element.
    With `nest`, the new element is made just where the selection is, and nothing else changes.
    """
    draft = Draft(sentence)
    nodes = take_out(draft, nodes)
    first, last = draft.ends(nodes)
    if first.tag in ("ju", "xj") and first.children:
        first, last = first.children[0], last.children[-1] if last.tag in ("ju", "xj") else last
    first, last = draft.with_punctuation(first, last) if first.is_word else (first, last)
    run = draft.isolate(first, last)
    holder = draft.parent(run[0])
    if holder.tag in SLOTS:  # a slot holds only words
        run = [draft.cut(run[-1], draft.parent(holder), after=True)]
        run = [draft.cut(first, draft.parent(run[0]))]
    elif not nest and _stands_for(run, holder, tag):
        run = [holder]
    was_slot = run[0].tag in SLOTS
    if len(run) == 1 and not run[0].is_word and (not nest or (was_slot and tag in SLOTS)):
        made = run[0]
        if made.tag == tag == "prd" and (outer := draft.parent(made)).tag in TRUNK:
            draft.replace([outer], outer.children)  # 继续│看: the inner predicate is the clause's own
            return draft.finish(*(draft.nodes[node] for node in nodes))
        if made.label == tag:
            raise TreeStudioError(tr("It is {tag} already.").format(tag=tag))
        made.tag, made.rules = tag, ()
        made.attributes.pop("fun", None)
    else:
        sources = tuple(source for element in run for source in element.sources)
        made = Element(tag, list(run) if nest else _merged(run, tag), sources=sources)
        draft.replace(run, [made])
    if tag in SLOTS:
        made.children = _words(made)
        classify(made)
    if not made.children:
        raise TreeStudioError(tr("Select at least one word."))
    if not nest:
        _settle(draft, made, was_slot)
    if tag == "sbj" and made.text():
        sisters = draft.parent(made).children
        sisters[:] = [sister for sister in sisters if not is_omitted_subject(sister)]
    chosen = [element for node in nodes if (element := draft.nodes[node]) in made.nodes()]
    return draft.finish(*(chosen if len(nodes) == 1 and chosen else [made]))


def classify(slot: Element) -> None:
    """Give the one word in a slot the class that the slot is for."""
    words = [word for word in slot.children if word.tag != "w"]
    if len(words) == 1 and words[0].word:
        words[0].tag = SLOT_CLASSES[slot.tag]


def _words(element: Element) -> list[Element]:
    return [element] if element.is_word else [word for child in element.children for word in _words(child)]


def _stands_for(run: list[Element], holder: Element, tag: str) -> bool:
    """Whether the user who selects `run` means the component that holds it."""
    if holder.tag not in COMPONENTS:
        return False
    rest = [child for child in holder.children if child not in run and child.tag != "w"]
    if tag in SLOTS or is_clausal(holder):
        return not rest
    return any(element.is_word for element in run) and not any(element.is_word for element in rest)


def _merged(run: list[Element], tag: str) -> list[Element]:
    """What a new component holds: a clause as it is, and other components dissolved into one phrase."""
    tags = {element.tag for element in run}
    if "prd" in tags and (tag != "prd" or "sbj" in tags):
        return [element for element in run if not is_omitted_subject(element)]
    parts: list[Element] = []
    for element in run:
        if element.tag in COMPONENTS and (element.tag != "att" or element is run[-1]):
            parts += element.children
        elif not (is_bare_link(element) and "prd" in tags):
            parts.append(element)
    return parts


def _settle(draft: Draft, made: Element, was_slot: bool) -> None:
    holder = draft.parent(made)
    sisters, position = holder.children, holder.children.index(made)
    others = Element(holder.tag, [sister for sister in sisters if sister is not made])
    if made.tag == holder.tag == "att" and not position and is_clausal(others):
        sisters.remove(made)
        draft.replace([holder], [made, holder])
        return
    if made.tag in OPENING + CLOSING:
        beside = position + (1 if made.tag in OPENING else -1)
        host = sisters[beside] if 0 <= beside < len(sisters) else None
        is_loose = is_clausal(others) if made.tag in OPENING else holder.tag == "xj"
        if is_loose and host and host.tag in COMPONENTS and host.text():
            sisters.remove(made)
            host.children.insert(0 if made.tag in OPENING else len(host.children), made)
        return
    is_phrase = holder.tag in TRUNK or (was_slot and holder.tag in ("adv", "cmp"))
    if is_phrase and not is_clausal(others) and position in (0, len(sisters) - 1):
        sisters.remove(made)
        draft.replace([holder], [holder, made] if position else [made, holder])


def dissolve(sentence: Element, nodes: Sequence[int]) -> Edit[Element]:
    """Remove components, slots, links, omitted elements and dynamic words, but keep their words.

    A plain word stands for what holds it.
    """
    draft, selection = Draft(sentence), []
    chosen = [draft.nodes[node] for node in sorted(nodes)]
    for element in dict.fromkeys(draft.parent(e) if e.word else e for e in chosen):
        if element.tag in ("ju", "xj"):
            raise TreeStudioError(tr("There is no component, slot or link here to remove."))
        if element not in draft.root.nodes():
            continue
        order = draft.root.nodes()
        following = [e for e in order[order.index(element) + 1 :] if e.word]
        selection = [e for e in chosen if e.word] or element.children or following[:1]
        if draft.parent(element).is_word:
            raise TreeStudioError(tr("Ungroup the outer dynamic word first."))
        draft.replace([element], element.children if element.text() else [])
    return draft.finish(*selection)


def reattach(sentence: Element, nodes: Sequence[int], target: int) -> Edit[Element]:
    """Move the selection into a component or clause; if `target` is a word, into the one that holds it."""
    draft = Draft(sentence)
    first, last = draft.ends(nodes)
    host = next((e for e in draft.lineage(draft.nodes[target]) if e.tag in (*COMPONENTS, "xj")), None)
    if host is None or first.tag in ("ju", "xj"):
        raise TreeStudioError(tr("Words and components can be moved into a component or a clause."))
    selection = [draft.whole(node) for node in nodes]
    if (holder := draft.parent(first)).tag in SLOTS and first is last:
        first = last = holder
    run = draft.isolate(*draft.with_punctuation(first, last))
    if any(element in draft.lineage(host) for element in run):
        raise TreeStudioError(tr("A component cannot be moved inside itself."))
    if draft.parent(run[0]) is host:
        raise TreeStudioError(tr("It is attached there already."))
    order = {element: number for number, element in enumerate(draft.root.nodes())}
    draft.replace(run, [])
    before = [child for child in host.children if order[_start(child)] < order[run[0]]]
    host.children[len(before) : len(before)] = run
    return draft.finish(*selection)


def _start(element: Element) -> Element:
    return next((e for e in element.nodes() if e.word), element)


def insert_omitted(sentence: Element, node: int) -> Edit[Element]:
    """Put × before the selection: as the subject, if that is a predicate or adverbial that has none."""
    draft = Draft(sentence)
    element, omitted = draft.whole(node), Element("x")
    if element.tag in ("ju", "xj") or draft.parent(element).tag in SLOTS:
        raise TreeStudioError(tr("Select a word or a component, outside a slot."))
    clause = next((e for e in draft.lineage(element)[1:] if is_clausal(e)), None)
    part = next((e for e in draft.lineage(element) if clause and e in clause.children), element)
    if not (clause and part.tag in ("prd", "adv") and supply_subject(clause, omitted)):
        draft.replace([element], [omitted, element])
    return draft.finish(omitted)


def supply_subject(clause: Element, omitted: Element) -> bool:
    """Give a clause that has a predicate but no subject an omitted one, after any connectives."""
    tags = [child.tag for child in clause.children]
    if "sbj" in tags or "prd" not in tags:
        return False
    start = next(position for position, tag in enumerate(tags) if tag not in ("cc", "ind"))
    clause.children.insert(start, Element("sbj", [omitted]))
    return True
