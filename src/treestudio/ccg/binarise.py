"""From a tree and its marks to a plan: every phrase binarised around its head.

Complements and whatever stands before them on the right join the head first, then all on the left, then
the rest on the right. So final particles and punctuation come last, at the top.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from treestudio.ccg import plan as plans
from treestudio.ccg.category import BACKWARD, FORWARD, Category, Functor, parse_category
from treestudio.ccg.grammar import Grammar
from treestudio.ccg.plan import Gap, Plan
from treestudio.errors import TreeStudioError
from treestudio.i18n import tr
from treestudio.rules import Mark, Marks, Run
from treestudio.rules.vocabulary.ccg import ADJUNCT, COMPLEMENT, CONJUNCT, CONJUNCTION, HEAD, PUNCTUATION
from treestudio.trees import EMPTY, Tree

_MISSING = "missing"
_HEADING = frozenset((HEAD, CONJUNCT))
_KNOWN: dict[str, Category] = {}  # the categories that rules name, by their text


class _Hole(Plan):
    """Where an argument is missing, among the parts of a phrase."""

    __slots__ = ("slash",)

    def __init__(self, node: Tree, mark: Mark, slash: str) -> None:
        self.node, self.role, self.rules, self.slash = node, _MISSING, (mark.rule,), slash
        self.own = _category(mark)
        self.gap = None if mark.other is None else Gap(self.own, mark.other)


def _category(mark: Mark) -> Category:
    try:
        category = parse_category(mark.value)
        if category.conj:
            raise TreeStudioError(tr("only a conjunction can make a category [conj]"))
    except TreeStudioError as error:
        raise TreeStudioError(tr("rule {rule}: {cause}").format(rule=mark.rule, cause=error.cause)) from None
    _KNOWN[mark.value] = category
    return category


class Binariser:
    def __init__(self, run: Run, grammar: Grammar) -> None:
        self.marks = marks = run.marks
        self.grammar = grammar
        self.roles, self.categories, self.merged = marks["role"], marks["category"], marks["merge"]
        self.uncategorised: list[Tree] = []
        self.shared_verbs = {verb.parent.parent: verb for verb in marks["share"] if verb.parent}
        self.lifted = _lifted(marks)
        self.fillers = {gap.other: gap.rule for key in ("gap", "gap_in") for gap in marks[key].values()}
        # Most nodes have only a role and a category. These sets let them skip all other questions.
        self.wrapped = {*marks["change"], *marks["fix"], *marks["gap_in"], *self.fillers}
        rearranged = (*marks["gap"], *marks["drop_before"], *marks["drop_after"], *marks["flatten"])
        self.grouped = {node.parent for node in marks["attach"]}
        self.special = {node.parent for node in (*rearranged, *self.lifted)}
        self.special.update([after.parent for after, _ in self.lifted.values()])
        self.special.update(self.grouped, self.merged, self.shared_verbs)

    def plan(self, node: Tree) -> Plan | None:
        """None if the node has no spoken word."""
        children = node.children
        plan: Plan | None
        if not children:
            plan = plans.Word(node.label, node.parent.label if node.parent else "", (node.id,))
            plan.role = ADJUNCT
        elif len(children) == 1 and not children[0].children:
            if node.label == EMPTY:
                return None
            plan = plans.Word(children[0].label, node.label, (node.id, children[0].id))
            plan.role = ADJUNCT
        else:
            if node in self.special:
                plan = self._special(node)
            elif len(children) == 1:
                plan = self.plan(children[0])
            else:
                parts = []
                for child in children:
                    if part := self.plan(child):
                        parts.append(part)
                plan = self._joined(parts, node)
            if plan is None:
                return None
            if plan.sources[-1] != node.id:
                plan.sources += (node.id,)

        if category := self.categories.get(node):
            plan.own = _KNOWN.get(category[0]) or _category(category)
            plan.rules += (category[1],)
        role, name = self.roles.get(node), plan.role
        if node in self.wrapped:
            plan = self._wrapped(node, plan)
        if role:
            plan.why = why = role[1]
            plan.rules = (why,) + plan.rules if type(plan) is plans.Word else plan.rules + (why,)  # noqa: RUF005
            # A phrase of nothing but punctuation is punctuation.
            plan.role = PUNCTUATION if name == PUNCTUATION and role[0] == ADJUNCT else role[0]
        else:
            plan.role = PUNCTUATION if name == PUNCTUATION else ADJUNCT
            plan.why = ""
        plan.node = node
        return plan

    def _merged(self, node: Tree) -> Plan | None:
        if not (tokens := node.tokens()):
            return None
        word = plans.Word(node.text(), tokens[0].label, tuple(part.id for part in node.nodes()[::-1]))
        word.role, word.rules = ADJUNCT, (self.merged[node].rule,)
        return word

    def _wrapped(self, node: Tree, plan: Plan) -> Plan:
        if gap := self.marks["gap_in"].get(node):
            plan = self._pair(plan, _Hole(node, gap, FORWARD), 0, node)
        if plan.gap and plan.gap.filler is node and plan.own:
            category = Functor(plan.own, FORWARD, plan.gap.category)
            plan = plans.GappedClause(plan, category, node, self.fillers[node])
            plan.own, plan.gap = category, None
        if fix := self.marks["fix"].get(node):
            plan = plans.Fixed(plan, _category(fix), node, fix.rule)
            plan.changes, plan.gap = plan.category, None
            if node not in self.categories:
                plan.own = plan.category
        elif (change := self.marks["change"].get(node)) and plan.own:
            plan = plans.Change(plan, plan.own, node, change.rule)
            plan.changes = plan.own
        return plan

    def _special(self, node: Tree) -> Plan | None:
        if node in self.merged:
            return self._merged(node)
        if node in self.shared_verbs and (clusters := self._clusters(node, self.shared_verbs[node])):
            return clusters
        parts = self._rearranged_parts(node)
        if node in self.grouped:
            parts = self._grouped(parts, node)
        return self._joined(parts, node)

    def _rearranged_parts(self, node: Tree) -> list[Plan]:
        marks, parts = self.marks, list[Plan]()
        for child in node.children:
            if mark := marks["drop_before"].get(child):
                parts.append(_Hole(child, mark, BACKWARD))
            if child in self.lifted:
                parts.append(_Hole(child, self.lifted[child][1], FORWARD))
            elif child in marks["flatten"] and child.children and not child.is_tag:
                parts += self._rearranged_parts(child)
            elif part := self.plan(child):
                parts.append(part)
            if mark := marks["gap"].get(child) or marks["drop_after"].get(child):
                parts.append(_Hole(child, mark, FORWARD))
            for shared, (after, _) in self.lifted.items():
                if after is child and (part := self.plan(shared)):
                    part.role = COMPLEMENT
                    parts.append(part)
        return parts

    def _grouped(self, parts: list[Plan], phrase: Tree) -> list[Plan]:
        """Join each run of parts that is attached to one of them, the shortest run first."""
        attached = self.marks["attach"]
        runs: dict[Tree, list[int]] = {}
        for child in phrase.children:
            if (mark := attached.get(child)) and mark.other and mark.other.parent is phrase:
                runs.setdefault(mark.other, [mark.other.position]).append(child.position)
        for target, positions in sorted(runs.items(), key=lambda run: max(run[1]) - min(run[1])):
            first, last = min(positions), max(positions)
            inside = [
                at
                for at, part in enumerate(parts)
                if part.node.parent is phrase and first <= part.node.position <= last
            ]
            head = next(
                (at for at in inside if parts[at].node is target and parts[at].role != _MISSING), None
            )
            if head is not None and len(inside) > 1:
                role, why = parts[head].role, parts[head].why
                group = self._around(
                    parts[head], parts[inside[0] : head], parts[head + 1 : inside[-1] + 1], phrase
                )
                group.role, group.node, group.why = role, target, why
                parts[inside[0] : inside[-1] + 1] = [group]
        return parts

    def _joined(self, parts: list[Plan], phrase: Tree) -> Plan | None:
        if len(parts) == 2 and (parts[0].role == HEAD) != (parts[1].role == HEAD):  # the usual phrase
            side = parts[1].role == HEAD
            if parts[not side].role != CONJUNCT:
                pair = self._pair(parts[side], parts[not side], int(side), phrase)
                pair.role = HEAD
                return pair
        heads = [at for at, part in enumerate(parts) if part.role in _HEADING]
        role = HEAD
        if not heads:
            spoken = [at for at, part in enumerate(parts) if part.role != _MISSING]
            heads = [at for at in spoken if parts[at].role != PUNCTUATION][-1:]
            if not heads:
                heads, role = spoken[:1], PUNCTUATION
            if not heads:
                return None
        head = parts[heads[0]] if len(heads) == 1 else self._coordinated(parts, heads, phrase)
        joined = self._around(head, parts[: heads[0]], parts[heads[-1] + 1 :], phrase)
        joined.role = role
        return joined

    def _coordinated(self, parts: list[Plan], heads: list[int], phrase: Tree) -> Plan:
        """What stands between two conjuncts goes with the one on its side of the conjunction."""
        conjuncts: list[Plan] = []
        links: list[Plan | None] = []
        before: list[Plan] = []
        why = parts[heads[0]].why
        for this, following in pairwise(heads):
            between = parts[this + 1 : following]
            at = self._link(between)
            links.append(None if at is None else between[at])
            conjuncts.append(self._around(parts[this], before, between[: at or 0], phrase))
            before = between if at is None else between[at + 1 :]
        rest = self._around(parts[heads[-1]], before, [], phrase)
        for conjunct, link in zip(reversed(conjuncts), reversed(links), strict=True):
            rest = plans.Coordination(conjunct, link, rest, phrase, why)
        return rest

    def _link(self, between: list[Plan]) -> int | None:
        """The last conjunction, or else the first mark of punctuation that can join, or else any."""
        conjunctions = [at for at, part in enumerate(between) if part.role == CONJUNCTION]
        marks = [at for at, part in enumerate(between) if part.role == PUNCTUATION]
        joining = [at for at in marks if between[at].own in self.grammar.joining]
        if conjunctions:
            between[conjunctions[-1]].own = None
        return next(iter(conjunctions[-1:] + joining + marks), None)

    def _around(self, head: Plan, before: list[Plan], after: list[Plan], phrase: Tree) -> Plan:
        inner = len(after)
        while inner and after[inner - 1].role != COMPLEMENT and after[inner - 1].role != _MISSING:
            inner -= 1
        for part in after[:inner]:
            head = self._pair(head, part, 0, phrase)
        for part in reversed(before):
            head = self._pair(head, part, 1, phrase)
        for part in after[inner:]:
            head = self._pair(head, part, 0, phrase)
        return head

    def _pair(self, head: Plan, part: Plan, side: int, phrase: Tree) -> Plan:
        role = part.role
        pair: Plan
        if role == _MISSING:
            assert isinstance(part, _Hole) and part.own
            pair = plans.Missing(head, part.own, phrase, part.rules[0])
            pair.slash, pair.is_gap, pair.gap = part.slash, part.gap is not None, part.gap or head.gap
            if not _has_words(part.node):
                pair.sources = (*(empty.id for empty in part.node.nodes()), phrase.id)
        elif head.gap and head.gap.filler is part.node:
            pair = (plans.Topic if side else plans.SharedComplement)(head, part, side, phrase)
            pair.gap = None
            pair.rules = (self.fillers[part.node],)
        elif role == COMPLEMENT and part.own:
            pair = plans.Complement(head, part, side, phrase)
            if not side and not head.gap:
                pair.gap = part.gap
        elif role in (PUNCTUATION, CONJUNCTION) and part.own in self.grammar.punctuation:
            pair = plans.Punctuation(head, part, side, phrase)
            pair.changes = head.changes
        else:
            if role == COMPLEMENT:
                self.uncategorised.append(part.node)
            pair = plans.Adjunct(head, part, side, phrase)
        return pair

    def _clusters(self, phrase: Tree, verb: Tree) -> Plan | None:
        """None unless the verb's phrase comes first and every conjunct has as many arguments as it."""
        first, rule = verb.parent, self.marks["share"][verb].rule
        if first is not phrase.children[0] or self.lifted:
            return None
        shared = [part for child in first.children[: verb.position + 1] if (part := self.plan(child))]
        parts: list[Plan] = []
        categories: list[Category] = []
        for child in phrase.children:
            role = self.roles.get(child)
            if child is first or (role and role.value in (HEAD, CONJUNCT) and not child.is_tag):
                nodes = child.children[verb.position + 1 :] if child is first else child.children
                arguments = [argument for node in nodes if (argument := self.plan(node))]
                if child is first:
                    categories = [argument.own for argument in arguments if argument.own]
                if not arguments or len(arguments) != len(categories):
                    return None
                cluster = plans.Cluster(arguments, child, rule)
                cluster.role, cluster.node, cluster.why = CONJUNCT, child, rule
                parts.append(cluster)
            elif part := self.plan(child):
                if part.role not in (CONJUNCTION, PUNCTUATION):
                    return None
                parts.append(part)
        head, clusters = self._joined(shared, first), self._joined(parts, phrase)
        # Only a conjunction or a mark may stand between clusters: no modifier fits them.
        if head is None or clusters is None or any(a.role == b.role for a, b in pairwise(parts)):
            return None
        clusters.why = rule
        plan = plans.SharedVerb(head, clusters, 0, phrase)
        plan.categories, plan.gap, plan.role = categories, None, HEAD
        return plan


def _lifted(marks: Marks) -> dict[Tree, tuple[Tree, Mark]]:
    """Each filler at the right edge of a later conjunct, with that conjunct and the gap that it leaves."""
    lifted: dict[Tree, tuple[Tree, Mark]] = {}
    for node, gap in marks["gap"].items():
        filler = top = gap.other
        if top is None or filler is None or filler.id <= node.id or filler.is_word:
            continue
        above = set(_upward(node))
        while top.parent and top.parent not in above and not _has_words_after(top):
            top = top.parent
        if top is filler or top.parent not in above or top.parent is node:
            continue
        # Lifting out of a merged phrase, or one lifting inside another, would disturb the words.
        nested = any(other in _upward(top) or top in _upward(other) for other, _ in lifted.values())
        if not nested and marks["merge"].keys().isdisjoint(_upward(filler)):
            lifted[filler] = (top, gap)
    return lifted


def _upward(node: Tree | None) -> Iterator[Tree]:
    while node:
        yield node
        node = node.parent


def _has_words(node: Tree) -> bool:
    """As `bool(node.words())`, but it stops at the first."""
    if not node.children or (node.is_tag and node.label != EMPTY):
        return True
    return any(_has_words(child) for child in node.children if child.children)


def _has_words_after(node: Tree) -> bool:
    return any(map(_has_words, node.parent.children[node.position + 1 :])) if node.parent else False
