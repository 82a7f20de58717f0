"""The one selection that all panes and panels share: a sentence, nodes in one view, and a rule."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal

from treestudio.errors import TreeStudioError
from treestudio.gui.jobs import Jobs
from treestudio.i18n import tr
from treestudio.workspace import Sentence, Workspace
from treestudio.workspace.analysis import Analysis
from treestudio.workspace.links import Model, Nodes, counterparts
from treestudio.workspace.sentence import gold_text

VIEWS = ("source", "stb", "ccg")
_JOB = "sentence"
_PATIENCE = 0.06  # seconds to wait for a conversion before the source tree is shown without it


class Place(NamedTuple):
    """Nodes of the source tree, of the output or, with `gold`, of the gold."""

    index: int  # type: ignore[assignment]
    view: str = "source"
    nodes: Sequence[int] = ()
    gold: bool = False


class Selection(QObject):
    sentence_changed = Signal()
    analysis_changed = Signal()
    node_changed = Signal()
    rule_changed = Signal()
    said = Signal(str)
    list_opened = Signal(str, object)
    rule_requested = Signal(str, str)

    def __init__(self, workspace: Workspace, jobs: Jobs, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._workspace, self._jobs = workspace, jobs
        self.index = -1
        self.sentence: Sentence | None = None
        self.analysis = Analysis()
        self.view = "source"
        self.rule = self.rule_target = ""
        self._nodes: tuple[int, ...] = ()
        self._wants_gold: dict[str, bool] = {}
        self._numbered: dict[str, Nodes] = {}
        workspace.reset.connect(self._start_over)
        workspace.resized.connect(self._keep_in_range)
        workspace.changed.connect(self._follow_edit)
        workspace.loaded.connect(lambda: self._follow_edit(self.index))
        workspace.rules.changed.connect(self._follow_rules)

    @property
    def nodes(self) -> tuple[int, ...]:
        numbered = self.numbered(self.view)
        return tuple(node for node in self._nodes if 0 <= node < len(numbered.all)) if numbered else ()

    @property
    def node(self) -> int | None:
        return nodes[-1] if (nodes := self.nodes) else None

    @property
    def converting(self) -> bool:
        return self._jobs.running(_JOB)

    def catch_up(self) -> None:
        """Wait a moment for a conversion under way, so that a quick key press finds its result."""
        self._jobs.wait(_JOB, 0.5)

    def shows_gold(self, view: str) -> bool:
        """Unless told otherwise, a pane shows the gold of a sentence that the user has worked on."""
        if self.sentence is None or self.analysis.gold(view) is None:
            return False
        return self.analysis.tree is None or self._wants_gold.get(view, self.sentence.status != "new")

    def shown(self, view: str) -> Any:
        if view == "source":
            return self.analysis.tree
        return self.analysis.gold(view) if self.shows_gold(view) else self.analysis.output(view)

    def numbered(self, view: str) -> Nodes | None:
        model = self.shown(view)
        if model is None:
            return None
        if view not in self._numbered or self._numbered[view].model is not model:
            self._numbered[view] = Nodes(model)
        return self._numbered[view]

    def counterparts(self, view: str) -> set[int]:
        origin, other = self.numbered(self.view), self.numbered(view)
        if origin is None or other is None or view == self.view:
            return set(self.nodes) if other else set()
        return counterparts(origin, self.nodes, other)

    def open(
        self, index: int, view: str = "source", node: int | Iterable[int] | None = None, gold: bool = False
    ) -> None:
        if not 0 <= index < len(self._workspace.sentences):
            return
        nodes = () if node is None else (node,) if isinstance(node, int) else tuple(node)
        shown = self.shown(view)
        if view != "source" and (nodes or gold):
            self._wants_gold[view] = gold
        self.view, self._nodes = view, nodes
        if index != self.index:
            self._load(index)
        elif self.shown(view) is not shown:
            self.analysis_changed.emit()
        self.node_changed.emit()

    def open_list(self, title: str, places: Iterable[int | Place]) -> None:
        listed = _merged([Place(place) if isinstance(place, int) else place for place in places])
        self.list_opened.emit(title, listed.values())
        if listed:
            self.open(*next(iter(listed.values())))

    def select(self, view: str, nodes: Iterable[int]) -> None:
        self.view, self._nodes = view, tuple(nodes)
        self.select_rule("")
        self.node_changed.emit()

    def select_rule(self, rule: str, target: str = "") -> None:
        if (rule, target) != (self.rule, self.rule_target):
            self.rule, self.rule_target = rule, target
            self.rule_changed.emit()

    def edit_rule(self, rule: str, target: str = "") -> None:
        self.rule_requested.emit(rule, target)

    def say(self, text: str) -> None:
        self.said.emit(text)

    def show_gold(self, view: str, gold: bool) -> None:
        before = self.shown(view)
        self._wants_gold[view] = gold
        if self.shown(view) is not before:
            self._announce(keep_nodes=self.view != view)

    def would_replace_gold(self, view: str) -> bool:
        """Whether the pane shows output, while the sentence has gold that says something else."""
        gold, shown = self.analysis.gold(view), self.shown(view)
        return not (gold is None or shown is None or gold is shown or gold_text(gold) == gold_text(shown))

    def commit(self, view: str, model: Model, label: str, nodes: Iterable[int] = ()) -> bool:
        """Store an edit of what a pane shows, as one step to undo."""
        if self.would_replace_gold(view):
            self.show_gold(view, True)
            self.say(
                tr("Nothing was changed: this sentence already has gold. The pane shows it now, to edit.")
            )
            return False
        self._wants_gold.pop(view, None)
        self.view, self._nodes = view, tuple(nodes)
        changes: dict[str, Any] = {"tree" if view == "source" else view: model}
        try:
            self._workspace.edit(self.index, label, **changes)
        except TreeStudioError as error:
            self.say(str(error))
            return False
        return True

    def _load(self, index: int) -> None:
        self._jobs.hold()
        self.index = index
        self.sentence = self._workspace.sentences[index] if index >= 0 else None
        self.analysis = Analysis.read(self.sentence) if self.sentence else Analysis()
        self._convert()
        self.sentence_changed.emit()
        self.analysis_changed.emit()

    def _convert(self) -> None:
        """Quick conversions are there when this returns. A slow one follows, and can be cancelled."""
        analysis, sentence, waiting = self.analysis, self.sentence, True
        if sentence is None or analysis.tree is None:
            self._jobs.cancel(_JOB)
            return
        converter = self._workspace.rules.converter

        def done(made: Analysis) -> None:
            self.analysis = replace(self.analysis, stb=made.stb, ccg=made.ccg, errors=made.errors)
            if not waiting:
                self._announce()

        title = tr("Converting the sentence")
        self._jobs.start(_JOB, title, lambda _: analysis.converted(converter, sentence.kind), done)
        self._jobs.wait(_JOB, _PATIENCE)
        waiting = False

    def _announce(self, keep_nodes: bool = True) -> None:
        self._jobs.hold()
        if not keep_nodes:
            self._nodes = ()
        self.analysis_changed.emit()
        self.node_changed.emit()

    def _start_over(self) -> None:
        self._wants_gold.clear()
        self._nodes = ()
        self.select_rule("")
        self._load(0 if self._workspace.sentences else -1)
        self.node_changed.emit()

    def _keep_in_range(self) -> None:
        index = min(max(self.index, 0), len(self._workspace.sentences) - 1)
        if index != self.index:
            self._nodes = ()
            self._load(index)
            self.node_changed.emit()

    def _follow_edit(self, index: int) -> None:
        if index != self.index or self.sentence is None:
            return
        old, new = self.sentence, self._workspace.sentences[index]
        self.sentence, read = new, Analysis.read(new)
        if old.raw != new.raw:
            self.analysis = read
            self._convert()
        elif (old.stb, old.ccg) != (new.stb, new.ccg):
            self.analysis = replace(self.analysis, gold_stb=read.gold_stb, gold_ccg=read.gold_ccg)
        self._announce()

    def _follow_rules(self, target: str) -> None:
        if self.analysis.tree is None:
            return
        before = self.numbered(self.view)
        self._convert()
        after = self.numbered(self.view)
        if before and after and before is not after:
            kept = [node for node in self._nodes if node < len(before.all)]
            self._nodes = tuple(sorted(counterparts(before, kept, after))[:1])
        self._announce()


def _merged(places: list[Place]) -> dict[int, Place]:
    """One place a sentence, in the order given, with all the nodes that were named in it."""
    merged: dict[int, Place] = {}
    for place in places:
        first = merged.setdefault(place.index, place)
        if first is not place and (first.view, first.gold) == (place.view, place.gold):
            merged[place.index] = first._replace(nodes=(*first.nodes, *place.nodes))
    return merged
