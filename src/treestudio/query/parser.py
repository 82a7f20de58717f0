"""Pattern text to syntax tree."""

import re
from collections.abc import Collection, Mapping
from typing import NoReturn

from treestudio.i18n import tr
from treestudio.query.labels import Regex, compile_regex, describe
from treestudio.query.relations import ALIASES, OPERATORS
from treestudio.query.syntax import Condition, Either, MarkTest, Maybe, Node, Not, PatternError, Relation

MAX_LENGTH = 20_000
MAX_NESTING = 30
MAX_RELATIONS = 400

_RESERVED = r"\s()|@!#%&=?\[\]><~.,$:{};"
LITERAL = re.compile(rf"(?!__)[^{_RESERVED}/0-9][^{_RESERVED}]*")
_ITEM = re.compile(rf"({LITERAL.pattern})|/((?:[^/\\]|\\.)*)/|%(\w[\w-]*)|__(?![^{_RESERVED}])", re.DOTALL)
_ALTERNATIVE = re.compile(r"\|(?=[^\s()|@!#&=?\[\]><~.,$:{};])")
_VARIABLE = re.compile(r"#([0-9]{1,3})%(\w+)")
_MARK = re.compile(r"\{\s*(?:!\s*([\w.-]+)|([\w.-]+)\s*(?:(!?=)([^{}]*))?)\s*\}")
_NAME = re.compile(r"\s*=(\w[\w-]*)")
_REFERENCE = re.compile(r"([=~])(\w[\w-]*)")
_SPACE = re.compile(r"\s*")
_SYMBOLS = sorted({*OPERATORS, *ALIASES} - {"<i", ">i", "<<<i", ":"}, key=len, reverse=True)
OPERATOR = re.compile(r"(<<<|<|>)(-?[0-9]{1,6})|" + "|".join(map(re.escape, _SYMBOLS)))
_CONDITION_AHEAD = re.compile(r"[\s(]*(?:[!?]\s*\(?\s*)*(?:[<>$.,\[]|==)")


class Parser:
    """Reads one pattern, and notes what it declares and uses."""

    def __init__(self, text: str, lists: Mapping[str, Collection[str]]) -> None:
        self.text, self.lists = text, lists
        self.at = 0
        self.end = 0  # of the last thing read, without the space after it
        self.depth = self.deepest = self.negations = self.relations = 0
        self.in_scope: set[str] = set()
        self.names: dict[str, None] = {}
        self.mark_keys: set[str] = set()
        self.list_names: set[str] = set()
        self.operators: set[str] = set()
        self.last_use: dict[str, int] = {}  # by name, or by "%variable"

    def parse(self) -> Node:
        if len(self.text) > MAX_LENGTH:
            self.fail(tr("the pattern is longer than {limit} characters").format(limit=MAX_LENGTH))
        self.advance(0)
        root = self.alternatives()
        if self.at < len(self.text):
            if self.peek() in ")]}":
                self.fail(tr("“{bracket}” closes nothing").format(bracket=self.peek()))
            self.expected(tr("an operator such as < or $+"))
        return root

    def fail(self, cause: str, at: int | None = None) -> NoReturn:
        raise PatternError(cause, column=(self.at if at is None else at) + 1)

    def expected(self, what: str) -> NoReturn:
        rest = self.text[self.at :].split()
        if not rest:
            self.fail(tr("expected {what}, but the pattern ends").format(what=what))
        self.fail(tr("expected {what}, but found “{text}”").format(what=what, text=rest[0][:20]))

    def peek(self) -> str:
        return self.text[self.at : self.at + 1]

    def advance(self, to: int) -> None:
        self.end = to
        self.at = _SPACE.match(self.text, to).end()  # type: ignore[union-attr]

    def take(self, symbol: str) -> bool:
        found = self.text.startswith(symbol, self.at)
        if found:
            self.advance(self.at + len(symbol))
        return found

    def open(self, bracket: str) -> int:
        start = self.at
        if not self.take(bracket):
            self.expected(f"“{bracket}”")
        self.depth += 1
        self.deepest = max(self.deepest, self.depth)
        if self.depth > MAX_NESTING:
            self.fail(tr("the pattern is nested too deeply"), start)
        return start

    def close(self, bracket: str, opened: int) -> None:
        self.depth -= 1
        if not self.peek():
            self.fail(tr("“{bracket}” is never closed").format(bracket=self.text[opened]), opened)
        if not self.take(bracket):
            self.expected(tr("an operator or “{bracket}”").format(bracket=bracket))

    def relate(
        self, operator: str, target: Node, start: int, number: int = 0, via: Node | None = None
    ) -> Relation:
        self.relations += 1
        if self.relations > MAX_RELATIONS:
            self.fail(tr("the pattern has more than {limit} relations").format(limit=MAX_RELATIONS), start)
        self.operators.add(operator)
        return Relation(operator, target, start, self.end, number, via)

    def alternatives(self) -> Node:
        """`A < B | C < D` is read as `__ [== (A < B) | == (C < D)]`."""
        start, before = self.at, set(self.in_scope)
        first = self.segments()
        if self.peek() != "|":
            return first
        branches: list[list[Condition]] = [[self.relate("==", first, start)]]
        while self.take("|"):
            declared, self.in_scope, at = self.in_scope, set(before), self.at
            branches.append([self.relate("==", self.segments(), at)])
            self.in_scope |= declared
        node = Node(start, start)
        node.conditions.append(Either(branches, start, self.end))
        return node

    def segments(self) -> Node:
        node, start = self.chain(), self.at
        while self.take(":"):
            node.conditions.append(self.relate(":", self.chain(), start))
            start = self.at
        return node

    def chain(self) -> Node:
        node = self.operand()
        if _CONDITION_AHEAD.match(self.text, self.at):
            node.conditions += self.disjunction()
        return node

    def operand(self) -> Node:
        if self.peek() != "(":
            return self.node()
        opened = self.open("(")
        node = self.alternatives()
        self.close(")", opened)
        return node

    def disjunction(self) -> list[Condition]:
        start, before = self.at, set(self.in_scope)
        branches = [self.conjunction()]
        while self.peek() == "|" and _CONDITION_AHEAD.match(self.text, self.at + 1):
            self.take("|")
            declared, self.in_scope = self.in_scope, set(before)
            branches.append(self.conjunction())
            self.in_scope |= declared
        return branches[0] if len(branches) == 1 else [Either(branches, start, self.end)]

    def conjunction(self) -> list[Condition]:
        conditions = self.condition()
        while self.take("&") or _CONDITION_AHEAD.match(self.text, self.at):
            conditions += self.condition()
        return conditions

    def condition(self) -> list[Condition]:
        start, modifier = self.at, self.peek()
        if modifier not in ("!", "?"):
            return self.group()
        self.take(modifier)
        if self.peek() in ("!", "?"):
            self.fail(tr("a relation takes one ! or one ?, not both"))
        self.negations += modifier == "!"
        conditions = self.group()
        self.negations -= modifier == "!"
        return [(Not if modifier == "!" else Maybe)(conditions, start, self.end)]

    def group(self) -> list[Condition]:
        bracket = self.peek()
        if bracket not in ("[", "("):
            return self.relation()
        opened = self.open(bracket)
        conditions = self.disjunction()
        self.close("]" if bracket == "[" else ")", opened)
        return conditions

    def relation(self) -> list[Condition]:
        start = self.at
        found = OPERATOR.match(self.text, start)
        if not found:
            self.expected(tr("an operator such as < or $+"))
        self.advance(found.end())
        if found[1]:
            if not int(found[2]):
                self.fail(tr("children and words are counted from 1"), start)
            return [self.relate(found[1] + "i", self.operand(), start, int(found[2]))]
        operator, via = ALIASES.get(found[0], found[0]), None
        if operator == "<...":
            return self.children(start)
        if operator in ("<+", ">+", ".+", ",+"):
            opened = self.open("(")
            via = self.node()
            variables = via.description and via.description.variables
            if via.name or via.marks or via.same_node or via.same_label or variables or self.peek() != ")":
                self.fail(tr("only a label can stand here, as in <+(VP)"), via.start)
            self.close(")", opened)
        return [self.relate(operator, self.operand(), start, via=via)]

    def children(self, start: int) -> list[Condition]:
        opened = self.open("{")
        children: list[Condition] = []
        while not children or self.take(";"):
            at = self.at
            children.append(self.relate("<i", self.chain(), at, len(children) + 1))
        self.close("}", opened)
        return [self.relate("<...", Node(start, start), start, len(children)), *children]

    def node(self) -> Node:
        text, node = self.text, Node(self.at, self.at)
        if reference := _REFERENCE.match(text, self.at):
            name, at = reference[2], reference.end()
            if name not in self.in_scope:
                self.fail(tr("the name “{name}” is used before it is declared").format(name=name))
            self.last_use[name] = self.at
            node.same_node, node.same_label = (name, "") if reference[1] == "=" else ("", name)
        else:
            at = self.description(node)
        while text.startswith("{", at):
            at = self.mark_test(node, at)
        if named := _NAME.match(text, at):
            node.name, at = named[1], named.end()
            if self.negations:
                self.fail(tr("a node under ! cannot have a name"), named.start(1))
            if node.name in self.in_scope:
                self.fail(tr("the name “{name}” is declared twice").format(name=node.name), named.start(1))
            self.in_scope.add(node.name)
            self.names[node.name] = None
        node.end = at
        self.advance(at)
        return node

    def description(self, node: Node) -> int:
        negated, basic = self.take("!"), self.take("@")
        text, at, anything = self.text, self.at, False
        literals: set[str] = set()
        regexes: list[Regex] = []
        while True:
            item = _ITEM.match(text, at) or self.no_label(at)
            if item[1]:
                literals.add(item[1])
            elif item[2] is not None:
                try:
                    regexes.append(compile_regex(item[2]))
                except PatternError as error:
                    self.fail(error.cause, at + 1 + error.column)
            elif item[3]:
                literals.update(self.word_list(item[3], at))
            else:
                anything = True
            at = item.end()
            if not _ALTERNATIVE.match(text, at):
                break
            at += 1
        variables = []
        while variable := _VARIABLE.match(text, at):
            if negated or anything or literals or len(regexes) != 1:
                self.fail(tr("a variable needs a single regular expression, without !"), at)
            if int(variable[1]) > regexes[0].groups:
                self.fail(tr("the regular expression has no group {number}").format(number=variable[1]), at)
            variables.append((int(variable[1]), "%" + variable[2]))
            self.last_use["%" + variable[2]] = at
            at = variable.end()
        if not anything:
            node.description = describe(frozenset(literals), tuple(regexes), basic, negated, tuple(variables))
        elif negated:
            node.description = describe(frozenset(), (), False, False, ())
        return at

    def no_label(self, at: int) -> NoReturn:
        self.at = at
        if self.peek() == "/":
            self.fail(tr("“{bracket}” is never closed").format(bracket="/"))
        if self.peek().isdigit():
            self.fail(tr("a label cannot start with a digit; write it as a regular expression, like /^12$/"))
        self.expected(tr("a label"))

    def word_list(self, name: str, at: int) -> Collection[str]:
        if name not in self.lists:
            message = tr("there is no list “{name}”; the lists are: {names}")
            self.fail(message.format(name=name, names=", ".join(sorted(self.lists)) or tr("none")), at)
        self.list_names.add(name)
        return self.lists[name]

    def mark_test(self, node: Node, at: int) -> int:
        mark = _MARK.match(self.text, at)
        values = frozenset(map(str.strip, mark[4].split("|"))) if mark and mark[3] else None
        if not mark or (values and "" in values):
            self.fail(tr("a mark test is written {key}, {!key}, {key=a|b} or {key!=a|b}"), at)
        for name in sorted(value for value in values or () if value.startswith("%")):
            values = (values or frozenset()) - {name} | frozenset(self.word_list(name[1:], at))
        key = mark[1] or mark[2]
        self.mark_keys.add(key)
        node.marks += (MarkTest(key, values, bool(mark[1]) or mark[3] == "!=", at, mark.end()),)
        return mark.end()
