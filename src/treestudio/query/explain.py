"""Why a pattern does not match a node, found by walking the pattern step by step."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from treestudio.i18n import tr
from treestudio.query.compiler import any_label, too_costly
from treestudio.query.pattern import Pattern
from treestudio.query.relations import OPERATORS, related
from treestudio.query.syntax import NO_MARKS, Condition, Either, Marks, MarkTest, Node, Not, Relation
from treestudio.trees import Tree

_MAX_STEPS = 300_000
_SHOWN = 6

Bindings = dict[str, Tree | str]
Part = Node | MarkTest | Condition


class Failure(NamedTuple):
    """A condition that failed: `pattern.text[start:end]`, tried on `node`, which had only `found` there."""

    message: str
    start: int
    end: int
    node: Tree
    found: tuple[Tree, ...]
    part: Part


def explain(pattern: Pattern, node: Tree, marks: Marks = NO_MARKS) -> Failure | None:
    """The condition that stopped the attempt that got furthest. None if the pattern matches."""
    return _Walk(pattern, marks, []).run(node)


def closeness(pattern: Pattern, node: Tree, marks: Marks = NO_MARKS) -> tuple[list[Failure], int, int]:
    """Every condition that would have to go for a match; how many conditions are met, and of how many."""
    failures: list[Failure] = []
    total = _size(pattern.root)
    while failure := _Walk(pattern, marks, [failure.part for failure in failures]).run(node):
        failures.append(failure)
    missed = sum(1 if isinstance(f.part, Node) else _size(f.part) for f in failures)
    return failures, max(total - missed, 0), total


def name_node(node: Tree) -> str:
    """A node as a reader would point at it: NP-OBJ “他”."""
    if node.is_word:
        return f"“{node.label}”"
    text = node.text()
    return f"{node.label} “{text if len(text) <= 12 else text[:6] + '…' + text[-4:]}”" if text else node.label


def _size(part: Part) -> int:
    if isinstance(part, Node):
        return 1 + len(part.marks) + sum(map(_size, part.conditions))
    if isinstance(part, Relation):
        return _size(part.target)
    if isinstance(part, Either):
        return min(sum(map(_size, branch)) for branch in part.branches)
    return 1 if isinstance(part, MarkTest | Not) else 0


class _Attempt(NamedTuple):
    """A failure before it is put into words."""

    part: Part
    node: Tree
    found: Sequence[Tree]


class _Walk:
    def __init__(self, pattern: Pattern, marks: Marks, waived: list[Part]) -> None:
        self.pattern, self.marks = pattern, marks
        self.waived = set(map(id, waived))
        self.furthest: _Attempt | None = None
        self.steps = 0

    def run(self, node: Tree) -> Failure | None:
        root = self.pattern.root
        bound = self.label(root, node, {})
        if bound is None and id(root) not in self.waived:
            self.note(root, node)
        elif next(self.rest(root, node, bound or {}), None) is not None:
            return None
        assert self.furthest
        return self.word(self.furthest)

    def note(self, part: Part, node: Tree, found: Sequence[Tree] = ()) -> None:
        if self.furthest is None or part.start > self.furthest.part.start:
            self.furthest = _Attempt(part, node, found)

    def label(self, wanted: Node, node: Tree, bound: Bindings) -> Bindings | None:
        self.steps += 1
        if self.steps > _MAX_STEPS:
            too_costly()
        if wanted.same_node and bound.get(wanted.same_node) is not node:
            return None
        if wanted.same_label and getattr(bound.get(wanted.same_label), "label", None) != node.label:
            return None
        if description := wanted.description:
            if not description.test(node.label):
                return None
            for group, variable in description.variables:
                value = description.group(node.label, group)
                if bound.get(variable, value) != value:
                    return None
                bound = bound | {variable: value}
        return bound | {wanted.name: node} if wanted.name else bound

    def rest(self, wanted: Node, node: Tree, bound: Bindings) -> Iterator[Bindings]:
        for test in wanted.marks:
            mark = self.marks[test.key].get(node)
            holds = mark is not None and (test.values is None or mark[0] in test.values)
            if holds == test.negated and id(test) not in self.waived:
                self.note(test, node)
                return
        yield from self.all(wanted.conditions, node, bound)

    def all(self, conditions: list[Condition], node: Tree, bound: Bindings) -> Iterator[Bindings]:
        """Every way to meet the conditions. Ways that differ in nothing read later count as one."""
        ways = [bound]
        for condition in conditions:
            if id(condition) in self.waived:
                continue
            read = [key for key, at in self.pattern.last_use.items() if at >= condition.end]
            distinct: dict[tuple[object, ...], Bindings] = {}
            for way in ways:
                for further in self.one(condition, node, way):
                    distinct.setdefault(tuple(map(further.get, read)), further)
                    if not read:
                        break
            ways = list(distinct.values())
        return iter(ways)

    def apart(
        self, conditions: list[Condition], node: Tree, bound: Bindings
    ) -> tuple[list[Bindings], _Attempt | None]:
        """Try conditions whose failure need not be the pattern's."""
        outer, self.furthest = self.furthest, None
        ways = list(self.all(conditions, node, bound))
        inner, self.furthest = self.furthest, outer
        return ways, inner

    def one(self, condition: Condition, node: Tree, bound: Bindings) -> Iterator[Bindings]:
        if isinstance(condition, Relation):
            yield from self.relation(condition, node, bound)
        elif isinstance(condition, Either):
            yield from self.either(condition, node, bound)
        else:
            ways, _ = self.apart(condition.conditions, node, bound)
            if not isinstance(condition, Not):
                yield from ways or [bound]
            elif not ways:
                yield bound
            else:
                self.note(condition, node, self.offenders(condition.conditions[0], node, bound))

    def offenders(self, condition: Condition, node: Tree, bound: Bindings) -> list[Tree]:
        if not isinstance(condition, Relation):
            return []
        outer, target = self.furthest, condition.target
        found = [
            other
            for other in self.candidates(condition, node)
            if (further := self.label(target, other, bound)) is not None
            and next(self.rest(target, other, further), None) is not None
        ]
        self.furthest = outer
        return found

    def candidates(self, relation: Relation, node: Tree) -> Sequence[Tree]:
        via = relation.via and relation.via.description
        test = via.test if via else any_label
        return related(relation.operator, node, relation.number, test, self.pattern.heads.head)

    def relation(self, relation: Relation, node: Tree, bound: Bindings) -> Iterator[Bindings]:
        candidates, fitted = self.candidates(relation, node), False
        for other in candidates:
            further = self.label(relation.target, other, bound)
            if further is not None:
                fitted = True
                outer = self.furthest
                for way in self.rest(relation.target, other, further):
                    self.furthest = outer
                    yield way
        if not fitted:
            self.note(relation, node, node.children if relation.operator == "<..." else candidates)

    def either(self, either: Either, node: Tree, bound: Bindings) -> Iterator[Bindings]:
        results = [self.apart(branch, node, bound) for branch in either.branches]
        if any(ways for ways, _ in results):
            yield from (way for ways, _ in results for way in ways)
            return
        attempts = [
            (attempt.part.start - branch[0].start, attempt)
            for branch, (_, attempt) in zip(either.branches, results, strict=True)
            if attempt
        ]
        progress, attempt = max(attempts, key=lambda pair: pair[0])
        if progress or attempt.part is not either.branches[0][0]:
            self.note(*attempt)
        else:
            self.note(either, node, list(dict.fromkeys(n for _, a in attempts for n in a.found)))

    def word(self, attempt: _Attempt) -> Failure:
        part, node, found = attempt
        labels = list(dict.fromkeys(other.label for other in found))
        end, wanted, has = part.end, "", ", ".join(labels[:_SHOWN] + ["…"] * (len(labels) > _SHOWN))
        if isinstance(part, Node):
            message, wanted = tr("{node} is not {wanted}"), self.label_text(part)
        elif isinstance(part, MarkTest):
            mark = self.marks[part.key].get(node)
            wanted = part.key + ("=" + "|".join(sorted(part.values)) if part.values else "")
            has = f"{part.key}={mark[0]}" if mark else tr("none")
            message = tr("{node} needs the mark {wanted}; found {found}")
            if part.negated:
                message = tr("{node} must not have the mark {wanted}; found {found}")
        elif isinstance(part, Not):
            wanted = self.phrase(part.conditions, whole=True)
            message = tr("{node} is ruled out, as the pattern forbids it {wanted}")
            if has:
                message = tr("{node} is ruled out, as the pattern forbids it {wanted}; found {found}")
        else:
            message, wanted = tr("{node} needs {wanted}; found {found}"), self.phrase([part])
            if isinstance(part, Relation) and part.target.conditions and part.target.end > part.target.start:
                end = part.target.end
        message = message.format(node=name_node(node), wanted=wanted, found=has or tr("none"))
        return Failure(message, part.start, end, node, tuple(found), part)

    def label_text(self, node: Node) -> str:
        if node.same_node:
            return tr("(the node named {name})").format(name=node.same_node)
        if node.same_label:
            return tr("(with the label of {name})").format(name=node.same_label)
        text = self.pattern.text[node.start : node.marks[0].start if node.marks else node.end]
        if node.name and not node.marks:
            text = text.rpartition("=")[0].rstrip()
        if text.startswith("!"):
            return tr("other than {label}").format(label=text[1:])
        return tr("(of any kind)") if text == "__" else text

    def phrase(self, conditions: list[Condition], whole: bool = False) -> str:
        """The conditions in words: all of them, or only the first, up to its label."""
        first, text = conditions[0], self.pattern.text
        if isinstance(first, Either) and not conditions[1:]:
            return tr(", or ").join(self.phrase(branch, whole) for branch in first.branches)
        if not isinstance(first, Relation) or (whole and conditions[1:]):
            last = conditions[-1] if whole else first
            return tr("to match “{pattern}”").format(pattern=text[first.start : last.end])
        via = self.label_text(first.via) if first.via else ""
        target, label = first.target, self.label_text(first.target)
        if whole and (target.conditions or target.marks):
            label = text[first.start : first.end]
            label = (
                label[label.index("(") :] if target.conditions and not via else text[target.start : first.end]
            )
        return tr(OPERATORS[first.operator].about).format(i=first.number, via=via, label=label)
