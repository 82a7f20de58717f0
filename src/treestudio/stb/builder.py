"""Builds a sentence from the marks that the rules left on a tree.

The builder walks the words from left to right, opening and closing components around them, so no
rule can lose a word or change their order.
"""

from collections import defaultdict
from collections.abc import Sequence

from treestudio.rules import Conversion, Mark, RuleSet, Run, apply_rules
from treestudio.rules.vocabulary.stb import NONE, SLOTS
from treestudio.stb.dynamic import structure
from treestudio.stb.model import Element
from treestudio.stb.scope import scopes
from treestudio.trees import EMPTY, Tree

_STRUCTURE_MARKS = ("split", "before", "after", "group", "link", "join", "supply")


def convert(tree: Tree, rules: RuleSet) -> Conversion[Element]:
    return build(apply_rules(tree, rules))


def build(run: Run) -> Conversion[Element]:
    return Conversion(run, _Builder(run).sentence())


class _Builder:
    """Components and links wait in `_waiting` until a word needs them, so none is ever left empty."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._roles, self._classes = run.marks["role"], run.marks["class"]
        self._attached, self._compound_classes = run.marks["attach"], run.marks["compound"]
        self._group_ends: dict[Tree, list[Element]] = {}
        self._special: defaultdict[Tree, dict[str, Mark]] = defaultdict(dict)  # its structure marks, by key
        for key in _STRUCTURE_MARKS:
            for node, mark in run.marks[key].items():
                if mark[0] != NONE:
                    self._special[node][key] = mark
                    if key == "group" and mark.other:
                        self._special.setdefault(mark.other, {})

        self._clauses: list[Element] = []
        self._open: list[Element] = []  # from the clause down to the innermost component
        self._waiting: list[tuple[Element, Element]] = []  # (parent, child), in order
        self._openers: list[Element] = []  # words that go with the next one
        self._last_holder: Element | None = None  # the element that holds the latest word
        self._joining: Mark | None = None
        self._supplying: Mark | None = None
        self._supplied: dict[Element, Mark] = {}
        self._relations: dict[Element, list[str]] = {}
        self._with_predicate: dict[Element, None] = {}

    def sentence(self) -> Element:
        tree = self._run.tree
        first = next((win for win in self._run.wins if len(win) > 2), None)
        self._start_clause(tree, first[:1] if first and first[1] is tree else ())
        self._visit([tree])
        if self._openers:
            (self._last_holder or self._open[0]).children += self._openers
        self._finish_dynamic_words()
        for holder in self._with_predicate:
            for predicate, scope in scopes(holder.children).items():
                predicate.attributes["scp"] = scope
        for clause, mark in self._supplied.items():
            tags = [part.tag for part in clause.children]
            if "prd" in tags and mark.value not in tags[: tags.index("prd")]:
                omitted = Element("x", sources=clause.sources, rules=(mark.rule,))
                clause.children.insert(
                    0, Element(mark.value, [omitted], "", None, omitted.sources, omitted.rules)
                )
        clauses = [clause for clause in self._clauses if clause.children]
        return Element("ju", clauses, sources=(tree.id,), rules=self._clauses[0].rules)

    def _visit(self, nodes: Sequence[Tree]) -> None:
        roles, specials = self._roles, self._special
        for node in nodes:
            children = node.children
            if not children:
                continue
            role, component = roles.get(node), None
            if special := node in specials:
                component = self._enter(node, role, specials[node])
            elif role is not None and role[0] != NONE:
                component = self._push(role[0], node, role[1])

            if children[0].children:
                self._visit(children)
            elif node.label != EMPTY:
                self._add_word(node)

            if component is not None:
                if self._open[-1] is component and not self._waiting:
                    self._open.pop()
                else:
                    self._close(component)
            if special:
                self._leave(node, specials[node])

    def _enter(self, node: Tree, role: Mark | None, marks: dict[str, Mark]) -> Element | None:
        if supply := marks.get("supply"):
            self._supplying = self._supplied[self._open[0]] = supply
        if (split := marks.get("split")) and split.value == "before":
            self._start_clause(node, (split.rule,))
        if link := marks.get("before"):
            self._add_link(node, link)
        if (group := marks.get("group")) and group.other:
            element = self._push(group.value, node, group.rule)
            if group.other is not node:
                element.sources += (group.other.id,)
            self._group_ends.setdefault(group.other, []).append(element)
        self._joining = marks.get("join", self._joining)
        if link := marks.get("link"):
            element = self._push("cc", node, link.rule)
            element.attributes["fun"] = link.value
            return element
        return self._push(role.value, node, role.rule) if role and role.value != NONE else None

    def _leave(self, node: Tree, marks: dict[str, Mark]) -> None:
        for element in self._group_ends.pop(node, ()):
            self._close(element)
        if link := marks.get("after"):
            self._add_link(node, link)
        if "supply" in marks:
            self._supplying = None
        if (split := marks.get("split")) and split.value == "after":
            parent, position = node.parent, node.position + 1
            following = parent.children[position] if parent and position < len(parent.children) else node
            self._start_clause(following, (split.rule,))

    def _start_clause(self, node: Tree, rules: tuple[str, ...]) -> None:
        if self._clauses and not self._clauses[-1].children:
            # Two splits met, or the sentence starts here: the clause and all that waits for it stand.
            self._clauses[-1].rules = self._clauses[-1].rules or rules
            return
        clause = Element("xj", None, "", None, (node.id,), rules)
        self._clauses.append(clause)
        self._open, self._waiting, self._joining = [clause], [], None
        if self._supplying:
            self._supplied[clause] = self._supplying

    def _push(self, tag: str, node: Tree, rule: str) -> Element:
        element = Element(tag, [], "", {}, (node.id,), (rule,))
        self._waiting.append((self._open[-1], element))
        self._open.append(element)
        return element

    def _close(self, element: Element) -> None:
        """Close a component and all that is open inside it. A clause split may have closed it already."""
        opened = self._open
        if opened[-1] is element:
            opened.pop()
        elif element in opened:
            del opened[opened.index(element) :]
        else:
            return
        if self._waiting:
            # What still waits inside it got no word.
            self._waiting = [
                (parent, child)
                for parent, child in self._waiting
                if parent in opened and (child in opened or child.link)
            ]

    def _add_link(self, node: Tree, mark: Mark) -> None:
        parent = self._open[-1]
        if self._waiting and self._waiting[-1][1].link and self._waiting[-1][0] is parent:
            return  # one rule linked after a node, and another before its sister
        if parent.children:
            link = Element("cc", None, "", {"fun": mark.value}, (node.id,), (mark.rule,))
            self._waiting.append((parent, link))

    def _add_word(self, node: Tree) -> None:
        word_class = self._classes.get(node)
        tag, rules = ("x", ()) if word_class is None else (word_class[0], (word_class[1],))
        word = Element(tag, [], node.children[0].label, {}, (node.id,), rules)
        joining, self._joining = self._joining, None
        holder = self._last_holder
        side = self._attached.get(node)
        if side is not None and side[0] != NONE:
            if side[1] not in rules:
                word.rules += (side[1],)
            if side[0] == "left" and holder is not None and not self._openers:
                holder.children.append(word)
            else:
                self._openers.append(word)
        elif joining and holder is not None and self._can_join(holder, node):
            self._join(holder, word, joining)
        else:
            if self._waiting:
                for parent, child in self._waiting:
                    parent.children.append(child)
                    if child.tag == "prd":
                        self._with_predicate[parent] = None
                self._waiting.clear()
            holder = self._last_holder = self._open[-1]
            if self._openers:
                holder.children += self._openers
                self._openers = []
            holder.children.append(word)

    def _can_join(self, holder: Element, node: Tree) -> bool:
        """Words join inside one component only, but a function word may give up its slot: 买了."""
        if self._openers or holder.children[-1].tag == "w":
            return False
        if not self._waiting:
            return holder is self._open[-1]
        first = self._waiting[0][1]
        return first.tag in SLOTS and first.sources == (node.id,) and not first.link

    def _join(self, holder: Element, word: Element, mark: Mark) -> None:
        compound = holder.children[-1]
        if compound not in self._relations:
            compound = holder.children[-1] = Element(compound.tag, [compound], sources=compound.sources)
            self._relations[compound] = []
        self._relations[compound].append(mark.value)
        compound.children.append(word)
        compound.sources += word.sources
        if mark.rule not in compound.rules:
            compound.rules += (mark.rule,)

    def _finish_dynamic_words(self) -> None:
        if not self._relations:
            return
        chosen = {node.id: mark for node, mark in self._compound_classes.items()}
        heads = self._run.rules.tables.get("dynamic_word_head", {})
        for compound, relations in self._relations.items():
            compound.attributes["mod"] = structure(compound.children, relations)
            for relation, part in zip(relations, compound.children[1:], strict=True):
                if heads.get(relation) == "right":
                    compound.tag = part.tag
            if chosen and (mark := next((chosen[one] for one in compound.sources if one in chosen), None)):
                compound.tag = mark.value
                if mark.rule not in compound.rules:
                    compound.rules += (mark.rule,)
