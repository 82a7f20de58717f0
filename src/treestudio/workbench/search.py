"""Searching a corpus by pattern, text or rule, with results as they are found."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sized
from contextlib import closing
from functools import cached_property
from typing import Any, NamedTuple

from treestudio.ccg import Derivation
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, SOURCE_KINDS
from treestudio.i18n import tr
from treestudio.pipeline import BUNDLED, Converter, ordered_map
from treestudio.query import NO_MARKS, Marks, Pattern, PatternError, compile_pattern
from treestudio.query.heads import DEFAULT_HEADS
from treestudio.rules import apply_rules
from treestudio.rules.engine import as_rules_see
from treestudio.rules.files import unknown
from treestudio.trees import Tree, format_tree
from treestudio.workbench.reports import Marked
from treestudio.workbench.sentences import Progress, Sentence, gold_of, located
from treestudio.workbench.stepping import visits
from treestudio.workbench.targets import Model, spans, word_of

SCOPES = ("source", "stb", "ccg", "text", "rule")


class Query(NamedTuple):
    """`text` is a pattern, unless `scope` is "text" or "rule".

    With a `target`, a source pattern sees the tree as those rules do, with their lists and marks;
    for a rule, it says which set to look in. The marks are the final ones, or those that `stage` meets.
    With `gold`, the scopes "stb" and "ccg" search the annotation instead of the converter's output.
    With `whole`, a sentence gives one hit, whose `subtree` is the sentence in the notation of its file.
    """

    text: str
    scope: str = "source"
    target: str = ""
    gold: bool = False
    whole: bool = False
    stage: str = ""


class Hit(NamedTuple):
    """`nodes` are ids in `view`: the match, then the nodes that the pattern names or the rule marked."""

    sentence: int
    id: str
    file: str
    line: int
    view: str
    nodes: tuple[int, ...]
    label: str
    context: Marked
    subtree: str


def search(
    sentences: Iterable[Sentence],
    query: Query,
    converter: Converter | None = None,
    progress: Progress = None,
    report: Callable[[TreeStudioError], None] | None = None,
    jobs: int | None = None,
    local: bool = True,
) -> Generator[Hit, None, None]:
    """In corpus order. Sentences that cannot be read or converted go to `report`; a bad query raises."""
    searcher = _Searcher(query, converter or Converter(), counting=False)
    for hits in _results(sentences, searcher, progress, report, jobs, local):
        yield from hits


def count_matches(
    sentences: Iterable[Sentence],
    query: Query,
    converter: Converter | None = None,
    progress: Progress = None,
    report: Callable[[TreeStudioError], None] | None = None,
    jobs: int | None = None,
    local: bool = True,
) -> Generator[int, None, None]:
    """The number of hits in each sentence that can be read. Quicker than `search`."""
    yield from _results(
        sentences, _Searcher(query, converter or Converter(), True), progress, report, jobs, local
    )


def format_sentence(sentence: Sentence) -> str:
    """A hit's whole sentence in its file's own notation; trees take one line."""
    return KINDS[sentence.kind].format(sentence.parse()).rstrip("\n")


def _results(
    sentences: Iterable[Sentence],
    searcher: "_Searcher",
    progress: Progress,
    report: Callable[[TreeStudioError], None] | None,
    jobs: int | None,
    local: bool,
) -> Iterator[Any]:
    total = len(sentences) if isinstance(sentences, Sized) else 0
    with closing(ordered_map(searcher, enumerate(sentences), jobs, local)) as results:
        for done, result in enumerate(results, 1):
            if not isinstance(result, TreeStudioError):
                yield result
            elif report:
                report(result)
            if progress:
                progress(done, total)


class _Match(NamedTuple):
    view: str
    model: Model
    ids: tuple[int, ...]
    node: Tree
    span: tuple[int, int] | None = None  # None: that of the first id


class _Searcher:
    def __init__(self, query: Query, converter: Converter, counting: bool) -> None:
        self.query, self.converter, self.counting = query, converter, counting
        self._patterns: dict[str, Pattern] = {}
        self._target = query.target or ("ccg" if query.scope == "ccg" else "stb")
        if query.scope == "text" and not query.text.strip():
            raise TreeStudioError(tr("there is no text to search for"))
        if query.scope == "rule":
            self._rule_sets  # noqa: B018 - an unknown rule is an error before any sentence is read
        elif query.scope != "text":  # so is a syntax error; which lists exist depends on the kind of tree
            Pattern(query.text, _AnyList(), DEFAULT_HEADS)

    @cached_property
    def _rule_sets(self) -> list[tuple[str, str]]:
        keys = [key for key in BUNDLED if self.query.target in ("", key[0])]
        having = [key for key in keys if self.query.text in self.converter.rules(*key).by_id]
        if not having:
            known = {id for key in keys for id in self.converter.rules(*key).by_id}
            raise TreeStudioError(unknown(tr("there is no rule “{name}”."), self.query.text, known))
        return having

    def pattern(self, kind: str) -> Pattern:
        kind = kind if kind in SOURCE_KINDS else "ctb"
        if kind not in self._patterns:
            text, key = self.query.text, (self._target, kind)
            if "%" in text or key in self.converter.given:
                rules = self.converter.rules(*key)
                self._patterns[kind] = compile_pattern(text, rules.lists, rules.heads)
            else:
                self._patterns[kind] = compile_pattern(text)
        return self._patterns[kind]

    def __call__(self, item: tuple[int, Sentence]) -> list[Hit] | int | TreeStudioError:
        number, sentence = item
        scope = self.query.scope
        if scope not in ("text", "rule"):
            self.pattern(sentence.kind)
        try:
            finder = self.by_text if scope == "text" else self.by_rule if scope == "rule" else self.by_pattern
            matches = list(finder(sentence, sentence.parse()))
        except TreeStudioError as error:
            if isinstance(error, PatternError) or isinstance(error.__context__, PatternError):
                raise located(error, sentence) from None
            return located(error, sentence)
        if self.query.whole and not self.counting:
            return [
                hit._replace(subtree=format_sentence(sentence))
                for hit in _hits(number, sentence, matches[:1])
            ]
        return len(matches) if self.counting else list(_hits(number, sentence, matches))

    def by_pattern(self, sentence: Sentence, model: Any) -> Iterator[_Match]:
        kind, scope = sentence.kind, self.query.scope
        pattern = self.pattern(kind)
        view = (kind if kind not in SOURCE_KINDS else "source") if scope == "source" else scope
        if view not in ("source", kind):
            if kind not in SOURCE_KINDS:
                return
            model = (
                gold_of(sentence, view)
                if self.query.gold
                else self.converter.convert(model, view, kind).output
            )
        if model is None:
            return
        ids: dict[Tree, int] = {}
        if view == "source" and (pattern.mark_keys or self.query.target):
            found = self.matches_in_run(pattern, model, kind)
        else:
            tree = model if view == "source" else model.to_tree()
            found = _matches(pattern, tree, NO_MARKS)
            if isinstance(model, Derivation):  # there a word and its category are one node
                count = -1
                for node in tree.nodes():
                    ids[node] = count = count + bool(node.children)
        for nodes in found:
            yield _Match(view, model, tuple(dict.fromkeys(ids.get(n, n.id) for n in nodes)), nodes[0])

    def matches_in_run(self, pattern: Pattern, tree: Tree, kind: str) -> list[list[Tree]]:
        rules = self.converter.rules(self._target, kind)
        restored = None if self._target == "tags" else self.converter.restored(tree, kind)
        tree = restored.output if restored else tree
        if not pattern.mark_keys:
            return _matches(pattern, as_rules_see(tree, rules), NO_MARKS)
        run = apply_rules(tree, rules)
        if self.query.stage not in rules.stages:
            return _matches(pattern, run.tree, run.marks)
        found = [
            [node, *named.values()]
            for node, marks in visits(run, self.query.stage)
            if (named := pattern.match(node, marks)) is not None
        ]
        return found[::-1] if self.query.stage in rules.bottom_up else found

    def by_text(self, sentence: Sentence, model: Any) -> Iterator[_Match]:
        wanted, text = "".join(self.query.text.split()), "".join(model.text().split())
        start = text.find(wanted)
        places = spans(model) if start >= 0 else {}
        while start >= 0:
            end = start + len(wanted)
            words = {
                n: word_of(w)
                for n, (w, (a, b)) in enumerate(places.items())
                if a < end and start < b and word_of(w)
            }
            view = "source" if sentence.kind in SOURCE_KINDS else sentence.kind
            yield _Match(view, model, tuple(words), Tree(" ".join(words.values())), (start, end))
            start = text.find(wanted, end)

    def by_rule(self, sentence: Sentence, model: Any) -> Iterator[_Match]:
        for target, kind in self._rule_sets:
            if kind != sentence.kind:
                continue
            made = (
                self.converter.restored(model)
                if target == "tags"
                else self.converter.convert(model, target, kind)
            )
            for rule, node, marks in made.run.firings if made else ():
                if rule.id == self.query.text:
                    ids = dict.fromkeys([node.id, *(marked.id for _, marked, _ in marks)])
                    yield _Match("source", model, tuple(ids), node)


class _AnyList(dict[str, tuple[str, ...]]):
    def __contains__(self, name: object) -> bool:
        return True

    def __missing__(self, name: str) -> tuple[str, ...]:
        return ()


def _matches(pattern: Pattern, tree: Tree, marks: Marks) -> list[list[Tree]]:
    """Each node that matches, followed by the nodes that the pattern names."""
    if not pattern.names:
        return [[node] for node in pattern.find(tree, marks)]
    return [[node, *(pattern.match(node, marks) or {}).values()] for node in pattern.find(tree, marks)]


def _hits(number: int, sentence: Sentence, matches: list[_Match]) -> Iterator[Hit]:
    if not matches:
        return
    model = matches[0].model
    places, text = list(spans(model).values()), "".join(model.text().split())
    for view, _, ids, node, span in matches:
        start, end = span or places[ids[0]]
        context = Marked(text[:start], text[start:end], text[end:])
        subtree = node.label if span else format_tree(node)
        yield Hit(number, sentence.id, sentence.file, sentence.line, view, ids, node.label, context, subtree)
