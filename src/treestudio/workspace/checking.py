"""Every problem of one sentence: in its tree, in what the rules make of it, and in its gold."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from typing import Any, NamedTuple

from treestudio import ccg, stb
from treestudio.errors import Problem, TreeStudioError
from treestudio.formats import KINDS
from treestudio.i18n import tr
from treestudio.pipeline import Converter, ordered_map
from treestudio.trees.check import check as check_tree
from treestudio.workspace.analysis import Analysis
from treestudio.workspace.sentence import Sentence

_SHOWN_CHARACTERS = 20


class Finding(NamedTuple):
    """`words` are those under the node. With `in_gold`, the node is the gold's, not the output's."""

    sentence: int
    problem: Problem
    words: str = ""
    in_gold: bool = False


def findings(index: int, sentence: Sentence, analysis: Analysis) -> Iterator[Finding]:
    tree = analysis.tree

    def located(problems: Iterable[Problem], model: Any, in_gold: bool = False) -> Iterator[Finding]:
        for problem in dict.fromkeys(problems):
            root = tree if problem.view == "source" else model
            nodes = root.nodes() if root else []
            words = nodes[problem.node].text() if 0 <= problem.node < len(nodes) else ""
            yield Finding(index, problem, words[:_SHOWN_CHARACTERS], in_gold and problem.view != "source")

    for view, error in analysis.errors.items():
        check = "unreadable" if view == sentence.view else "rule-failed"
        yield Finding(index, Problem(check, str(error), "source", 0))
    if tree is not None:
        yield from located(check_tree(tree, sentence.kind), tree)
    if analysis.stb:
        yield from located(
            [*analysis.stb.problems, *stb.check(analysis.stb.output, tree)], analysis.stb.output
        )
    if analysis.ccg:
        problems = [*analysis.ccg.problems, *ccg.check(analysis.ccg.output, analysis.ccg.run.rules)]
        yield from located(problems, analysis.ccg.output)
    if analysis.gold_stb:
        yield from located(stb.check(analysis.gold_stb, tree), analysis.gold_stb, in_gold=True)
    if analysis.gold_ccg:
        rules = analysis.ccg.run.rules if analysis.ccg else None
        yield from located(ccg.check(analysis.gold_ccg, rules), analysis.gold_ccg, in_gold=True)
    if any(getattr(sentence, view) and analysis.gold(view) is None for view in ("stb", "ccg")):
        yield Finding(
            index, Problem("gold-unreadable", tr("the gold in the project's file is damaged"), "source", 0)
        )
    if sentence.is_flagged:
        message = tr("The source tree changed after this gold was made")
        yield Finding(index, Problem("gold-outdated", message, "source", 0, "warning"))


def check_chunk(converter: Converter, chunk: list[tuple[int, Sentence]]) -> tuple[int, list[Finding]]:
    """How many sentences were checked, and what was found. It may run in a worker process."""
    found: list[Finding] = []
    for index, sentence in chunk:
        found += findings(index, sentence, Analysis.read(sentence).converted(converter, sentence.kind))
    return len(chunk), found


def unreadable(sentences: Sequence[Sentence], progress: Callable[[int, int], None]) -> list[int]:
    found = []
    texts = ((sentence.kind, sentence.raw) for sentence in sentences)
    with closing(ordered_map(_can_be_read, texts, jobs=1, local=False)) as answers:
        for index, readable in enumerate(answers):
            progress(index, len(sentences))
            if not readable:
                found.append(index)
    return found


def _can_be_read(text: tuple[str, str]) -> bool:
    try:
        KINDS[text[0]].parse(text[1])
    except TreeStudioError:
        return False
    return True
