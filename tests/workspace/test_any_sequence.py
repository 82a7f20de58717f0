"""Any sequence of edits, undone, gives the original; saved and loaded, or crashed and recovered, the same."""

import shutil
import tempfile
from pathlib import Path

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from treestudio.pipeline import Converter
from treestudio.trees import Tree, format_tree
from treestudio.workspace import Workspace
from treestudio.workspace.saving import save
from treestudio.workspace.sentence import STATUSES

ORIGINAL = (
    "# 标题\n( (IP (NP-SBJ (PN 我))\n    (VP (VV 来))) )\n\n(IP (VP (VV 走)))\n(IP (VP (VV 走)))\n".encode()
)
CONVERTER = Converter()

places = st.integers(0, 50)
words = st.sampled_from(["书", "走", "甲(乙", "<&>", "𠮷", "#", 'a"b'])
trees = st.builds(
    lambda subject, verb: Tree(
        "IP", [Tree("NP-SBJ", [Tree("NN", [Tree(subject)])]), Tree("VP", [Tree("VV", [Tree(verb)])])]
    ).numbered(),
    words,
    words,
)


def seen(workspace):
    return [
        (format_tree(s.tree()), s.stb, s.ccg, s.status, s.note, dict(s.extras), s.is_flagged)
        for s in workspace.sentences
    ]


class Annotating(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        (self.folder / "a.mrg").write_bytes(ORIGINAL)
        self.workspace = Workspace(self.folder / "recovery")
        self.workspace.open([self.folder / "a.mrg"])
        self.states = [seen(self.workspace)]  # after each step that can be undone
        self.reopened = False

    def at(self, place):
        return place % len(self.workspace.sentences)

    @rule(place=places, tree=trees)
    def edit_tree(self, place, tree):
        self.workspace.edit(self.at(place), "Edit", tree=tree)

    @rule(place=places, view=st.sampled_from(["stb", "ccg"]))
    def accept(self, place, view):
        output = CONVERTER.convert(self.workspace.sentences[self.at(place)].tree(), view).output
        self.workspace.edit(self.at(place), "Accept", status="done", **{view: output})

    @rule(place=places, view=st.sampled_from(["stb", "ccg"]))
    def discard_gold(self, place, view):
        self.workspace.discard_gold(self.at(place), view, "Discard")

    @rule(place=places, status=st.sampled_from(list(STATUSES)), note=st.text(max_size=4))
    def mark(self, place, status, note):
        self.workspace.edit(self.at(place), "Mark", status=status, note=note)

    @rule(place=places, value=st.none() | st.lists(st.integers(0, 3), max_size=2))
    def set_extra(self, place, value):
        self.workspace.set_extra(self.at(place), "marks", value, "Mark")

    @rule(added=st.lists(trees, min_size=1, max_size=2))
    def append(self, added):
        self.workspace.append(added)

    @precondition(lambda self: self.workspace.history.done)
    @rule()
    def undo(self):
        self.workspace.undo()
        assert seen(self.workspace) == self.states[len(self.workspace.history.done)]

    @precondition(lambda self: self.workspace.history.undone)
    @rule()
    def redo(self):
        self.workspace.redo()
        assert seen(self.workspace) == self.states[len(self.workspace.history.done)]

    @rule()
    def save_and_load(self):
        save(self.workspace, self.folder / "project" if self.workspace.needs_project else None)
        loaded = Workspace()
        loaded.open(self.workspace.corpus.opened)
        assert (seen(loaded), loaded.corpus.faults) == (seen(self.workspace), [])
        assert not self.workspace.is_modified

    @rule()
    def crash_and_recover(self):
        before, opened = seen(self.workspace), self.workspace.corpus.opened
        self.workspace.unsaved.close()
        self.workspace = Workspace(self.folder / "recovery")
        self.workspace.open(opened)
        assert seen(self.workspace) == before
        self.workspace.history.done.clear()
        self.states, self.reopened = [before], True

    @invariant()
    def record_state(self):
        history = self.workspace.history
        if not history.undone:
            self.states[len(history.done) :] = [seen(self.workspace)]
        assert self.workspace.done_count == sum(s.status == "done" for s in self.workspace.sentences)

    def teardown(self):
        try:
            while self.workspace.history.done:
                self.workspace.undo()
            assert seen(self.workspace) == self.states[0]
            self.save_and_load()
            if not self.reopened:
                assert self.workspace.sentences[0].source.path.read_bytes() == ORIGINAL
        finally:
            self.workspace.unsaved.close()
            shutil.rmtree(self.folder)


Annotating.TestCase.settings = settings(max_examples=20, stateful_step_count=20)
TestAnnotating = Annotating.TestCase
