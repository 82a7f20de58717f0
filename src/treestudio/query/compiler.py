"""Syntax tree to a Python function of plain tests and loops.

No text of the pattern enters the source: labels, names and keys are constants in its namespace.

A relation normally stops at its first match and is never tried again. Its loop stays open for
backtracking only if it binds a name or variable that a later part of the pattern reads.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, NoReturn

from treestudio.i18n import tr
from treestudio.query.labels import Description
from treestudio.query.relations import HELPERS, OPERATORS, Head
from treestudio.query.syntax import (
    NO_MARKS,
    Condition,
    Either,
    Marks,
    MarkTest,
    Node,
    Not,
    PatternError,
    Relation,
    nodes_in,
)
from treestudio.trees import Tree

MAX_STEPS = 3_000_000
_DESCENDING = ("<<", "<+")
_COUNTED_BREADTH = 4  # loops nested this widely count their steps; ordinary patterns pay nothing


def too_costly() -> NoReturn:
    raise PatternError(tr("the pattern tries too many combinations of nodes in one tree; make it narrower"))


def any_label(label: str) -> bool:
    return True


class Compiler:
    """Writes one function. Each test gives up by running the statement `self.fail`."""

    def __init__(self, last_use: Mapping[str, int], head: Head) -> None:
        self.last_use = last_use
        self.namespace = {**HELPERS, "head": head, "too_costly": too_costly, "NO_MARKS": NO_MARKS}
        self.lines: list[str] = []
        self.loops: list[tuple[int, str]] = []  # the breadth of each open loop, and `fail` outside it
        self.fail = "return None"
        self.bound: dict[str, str] = {}  # name or variable: the local that holds it
        self.unsure: set[str] = set()  # locals that may hold None
        self.locals = 0
        self.counts_steps = False

    def matcher(self, root: Node) -> Any:
        """`match(node, marks)` gives the named nodes, or None."""
        self.node(root, "node")
        names = [(self.constant(key), local) for key, local in self.bound.items() if key[0] != "%"]
        sure = ", ".join(f"{key}: {local}" for key, local in names if local not in self.unsure)
        self.emit(f"found = {{{sure}}}")
        for key, local in names:
            if local in self.unsure:
                self.emit(f"if {local} is not None: found[{key}] = {local}")
        self.emit("return found")
        return self.finish()

    def finder(self, root: Node) -> Callable[[Tree, Marks], list[Tree]]:
        """`find(tree, marks)` gives the matching nodes breadth first, the cheapest walk there is."""
        self.emit("found = []; queue = [node]")
        self.open("for node in queue:", 0)
        self.emit("queue += node.children")
        start = len(self.lines)
        self.node(root, "node")
        self.emit("found.append(node)")
        if len(self.loops) > 1:
            self.leave(1, start)
        self.close(0)
        self.emit("return found")
        finder: Callable[[Tree, Marks], list[Tree]] = self.finish()
        return finder

    def finish(self) -> Any:
        budget = [f" steps = {MAX_STEPS}"] if self.counts_steps else []
        source = "\n".join(["def function(node, marks=NO_MARKS):", *budget, *self.lines])
        try:
            exec(compile(source, "<pattern>", "exec"), self.namespace)
        except SyntaxError:  # Python allows 20 nested loops
            raise PatternError(tr("the pattern is nested too deeply"), column=1) from None
        return self.namespace["function"]

    def emit(self, line: str) -> None:
        self.lines.append(" " * (len(self.loops) + 1) + line)

    def local(self) -> str:
        self.locals += 1
        return f"v{self.locals}"

    def constant(self, value: object) -> str:
        name = f"c{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def refuse_if(self, test: str) -> None:
        self.emit(f"if {test}: {self.fail}")

    def open(self, header: str, breadth: int, fail: str = "continue") -> None:
        self.emit(header)
        self.loops.append((breadth, self.fail))
        self.fail = fail

    def is_counted(self, breadth: int) -> bool:
        return breadth + sum(outer for outer, _ in self.loops) >= _COUNTED_BREADTH

    def loop(self, target: str, items: str, breadth: int) -> None:
        if self.is_counted(breadth):
            self.counts_steps = True
            self.emit(f"items = {items}; steps -= len(items) + 5")
            self.emit("if steps < 0: too_costly()")
            items = "items"
        self.open(f"for {target} in {items}:", breadth)

    def close(self, depth: int, flag: str = "") -> None:
        """End the loops deeper than `depth`. With a flag, all are left as soon as it is set."""
        while len(self.loops) > depth:
            _, self.fail = self.loops.pop()
            if len(self.loops) > depth:
                if self.fail == "break":
                    self.emit("break")
                elif flag:
                    self.emit(f"if {flag}: break")

    def leave(self, depth: int, start: int) -> str:
        """Success: leave the loops opened since line `start`. The flag returned tells if it came to this."""
        flag = self.local()
        self.lines.insert(start, " " * (depth + 1) + f"{flag} = False")
        self.emit(f"{flag} = True; break")
        self.close(depth, flag)
        return flag

    def node(self, node: Node, local: str) -> None:
        if node.description:
            self.label(node.description, local)
        elif node.same_node:
            self.refuse_if(f"{local} is not {self.bound[node.same_node]}")
        elif node.same_label:
            other = self.bound[node.same_label]
            self.refuse_if(f"{other} is None or {local}.label != {other}.label")
        for mark in node.marks:
            self.mark(mark, local)
        if node.name:
            self.bound[node.name] = local
        for condition in node.conditions:
            self.condition(condition, local)

    def label(self, description: Description, local: str) -> None:
        if description.basic or description.regexes:
            refused, accepted = self.constant(description.refused), self.constant(description.accepted)
            label, test = f"{local}.label", self.constant(description.test)
            self.refuse_if(f"{label} in {refused} or {label} not in {accepted} and not {test}({label})")
        elif len(description.literals) == 1:
            literal = self.constant(*description.literals)
            self.refuse_if(f"{local}.label {'==' if description.negated else '!='} {literal}")
        else:
            literals = self.constant(description.literals)
            self.refuse_if(f"{local}.label {'in' if description.negated else 'not in'} {literals}")
        for group, variable in description.variables:
            value = self.local()
            self.emit(f"{value} = {self.constant(description.group)}({local}.label, {group})")
            if earlier := self.bound.get(variable):
                self.refuse_if(f"{earlier} is not None and {earlier} != {value}")
            self.bound[variable] = value

    def mark(self, mark: MarkTest, local: str) -> None:
        table = f"marks[{self.constant(mark.key)}]"
        if mark.values is None:
            test = f"{local} in {table}"
        else:
            test = f"(mark := {table}.get({local})) is not None and mark[0] in {self.constant(mark.values)}"
        self.refuse_if(test if mark.negated else f"not ({test})")

    def binds(self, condition: Condition) -> list[str]:
        keys: dict[str, None] = {}
        for node in nodes_in(condition):
            if node.name:
                keys[node.name] = None
            if node.description:
                keys.update((variable, None) for _, variable in node.description.variables)
        return list(keys)

    def read_later(self, condition: Condition) -> bool:
        later = [key for key, at in self.last_use.items() if at >= condition.end]
        return bool(later) and any(key in later for key in self.binds(condition))

    def condition(self, condition: Condition, local: str) -> None:
        depth, start = len(self.loops), len(self.lines)
        if isinstance(condition, Relation):
            self.relation(condition, local)
            if len(self.loops) == depth or self.read_later(condition):
                return
            if len(self.loops) == depth + 1:
                self.emit("break")
                self.close(depth)
                self.emit(f"else: {self.fail}")
            else:
                self.refuse_if(f"not {self.leave(depth, start)}")
        elif isinstance(condition, Not):
            bound = dict(self.bound)
            self.attempt(condition.conditions, local)
            self.bound = bound
            self.refuse_if(self.leave(depth, start))
        else:
            branches = condition.branches if isinstance(condition, Either) else [condition.conditions]
            choose = self.every_branch if self.read_later(condition) else self.first_branch
            choose(branches, self.binds(condition), local, not isinstance(condition, Either))

    def relation(self, relation: Relation, local: str) -> None:
        operator, target = OPERATORS[relation.operator], self.local()
        via = relation.via and relation.via.description
        test = self.constant(lru_cache(1024)(via.test) if via else any_label) if relation.via else ""
        code = operator.code.format(n=local, i=relation.number, via=test)
        if relation.operator in _DESCENDING and not (
            self.binds(relation) or self.is_counted(operator.breadth)
        ):
            # Any descendant will do, so they are gathered only as far as needed, the highest first.
            queue = self.local()
            self.emit(f"{queue} = [*{local}.children]")
            self.open(f"for {target} in {queue}:", operator.breadth)
            passable = f"{target}.children" + (f" and {test}({target}.label)" if test else "")
            self.emit(f"if {passable}: {queue} += {target}.children")
        elif operator.breadth:
            self.loop(target, f"({code})", operator.breadth)
        else:
            self.emit(f"{target} = {code}")
            self.refuse_if(f"{target} is None")
        self.node(relation.target, target)

    def attempt(self, conditions: list[Condition], local: str) -> None:
        """Open a block whose end is reached once for each match, and whose failure is not the pattern's."""
        only = conditions[0]
        if len(conditions) == 1 and isinstance(only, Relation) and OPERATORS[only.operator].breadth:
            self.relation(only, local)
        else:
            self.open("while True:", 0, "break")
            for condition in conditions:
                self.condition(condition, local)

    def first_branch(
        self, branches: list[list[Condition]], keys: list[str], local: str, optional: bool
    ) -> None:
        depth, before, flag = len(self.loops), self.bound, self.local()
        results = {key: self.local() for key in keys}
        self.emit(f"{flag} = False")
        for key, result in results.items():
            self.emit(f"{result} = {before.get(key)}")
        for number, branch in enumerate(branches):
            self.bound = dict(before)
            if number:
                self.open(f"while not {flag}:", 0, "break")
            self.attempt(branch, local)
            for key, result in results.items():
                self.emit(f"{result} = {self.bound.get(key)}")
            self.emit(f"{flag} = True; break")
            self.close(depth, flag)
        if not optional:
            self.refuse_if(f"not {flag}")
        self.bound = before | results
        self.unsure.update(results.values())

    def every_branch(
        self, branches: list[list[Condition]], keys: list[str], local: str, optional: bool
    ) -> None:
        """Gather all the ways of matching, then loop over them: what follows is written only once."""
        depth, before, ways = len(self.loops), self.bound, self.local()

        def way(bound: dict[str, str]) -> str:
            return "(" + "".join(f"{bound.get(key)}, " for key in keys) + ")"

        self.emit(f"{ways} = {{}}")
        for branch in branches:
            self.bound = dict(before)
            self.attempt(branch, local)
            self.emit(f"{ways}[{way(self.bound)}] = None; {self.fail}")
            self.close(depth)
        results = {key: self.local() for key in keys}
        self.loop(way(results), f"({ways} or [{way(before)}])" if optional else ways, 2)
        self.bound = before | results
        self.unsure.update(results.values())
