"""Keeps the window's verb frames: counted when a corpus opens, with the user's choices laid over them."""

from functools import partial

from treestudio.ccg import VerbFrames
from treestudio.errors import TreeStudioError
from treestudio.gui.jobs import Jobs
from treestudio.gui.lexicon.counting import count_verb_frames
from treestudio.i18n import tr
from treestudio.workspace import RuleBook, Workspace
from treestudio.workspace.events import Event

SOURCES = ("corpus", "bundled", "off")
_DATA = _JOB = "verb-frames"


class FramesKeeper:
    """`own` is what the project stores: the user's choices, and counts that were loaded from a file."""

    def __init__(self, workspace: Workspace, rules: RuleBook, jobs: Jobs) -> None:
        self._workspace, self._rules, self._jobs = workspace, rules, jobs
        self.changed = Event()
        self.source, self.own, self.counted = SOURCES[0], VerbFrames(), VerbFrames()
        self.fault: TreeStudioError | None = None
        workspace.reset.connect(self._start_over)
        workspace.loaded.connect(self.count)
        workspace.resized.connect(self.count)
        workspace.data_changed.connect(lambda name: self._read() if name == _DATA else None)
        self._read()
        self.count()

    @property
    def frames(self) -> VerbFrames:
        frames = VerbFrames()
        if self.source == "corpus":
            frames.update(self.counted)
        frames.update(self.own)
        return frames

    def count(self) -> None:
        if self._workspace.loading or not self._workspace.sentences:
            return
        work = partial(count_verb_frames, list(self._workspace.sentences), self._rules.converter)

        def done(counted: VerbFrames) -> None:
            self.counted = counted
            self._apply()

        self._jobs.start(_JOB, tr("Counting verb frames"), work, done)

    def store(self, source: str, own: VerbFrames) -> None:
        is_default = source == SOURCES[0] and own == VerbFrames()
        self._workspace.set_data(_DATA, None if is_default else {"source": source, "frames": own.to_data()})

    def choose(self, verb: str, frame: str, takes: bool | None) -> None:
        own = VerbFrames()
        own.update(self.own)
        own.choose(verb, frame, takes)
        self.store(self.source, own)

    def _start_over(self) -> None:
        self.counted = VerbFrames()
        self._read()

    def _read(self) -> None:
        stored = self._workspace.data(_DATA)
        self.source, self.own, self.fault = SOURCES[0], VerbFrames(), None
        if isinstance(stored, dict) and isinstance(stored.get("frames"), dict):
            try:
                self.own = VerbFrames.from_data(stored["frames"])
            except TreeStudioError as error:
                self.fault = error
            if stored.get("source") in SOURCES:
                self.source = stored["source"]
        self._apply()

    def _apply(self) -> None:
        frames: VerbFrames | bool = self.source != "off" and self.frames
        if frames == VerbFrames():
            frames = True
        if frames != self._rules.frames:  # new frames make every view convert again
            self._rules.set_frames(frames)
        self.changed.emit()
