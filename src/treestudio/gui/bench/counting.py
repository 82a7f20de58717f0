"""The live count of a pattern's matches in the corpus."""

from PySide6.QtCore import QObject, QTimer

from treestudio.errors import TreeStudioError
from treestudio.gui.bench.parts import Status
from treestudio.gui.jobs import Jobs, Progress
from treestudio.i18n import tr
from treestudio.query import PatternError
from treestudio.workbench import Query, count_matches
from treestudio.workspace import Workspace

_JOB = "count-matches"
_FEW = 5000  # sentences
_PAUSE_MS = 300
_REPORT_EVERY = 200  # sentences


class LiveCount(QObject):
    """Counts once the typing pauses. The count of an earlier pattern is dropped at the first key."""

    def __init__(self, status: Status, workspace: Workspace, jobs: Jobs) -> None:
        super().__init__(status)
        self._status, self._workspace, self._jobs = status, workspace, jobs
        self._query, self._kind = Query(""), "ctb"
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start)
        jobs.cancelled.connect(lambda key: status.say(tr("Stopped.")) if key == _JOB else None)

    def count(self, pattern: str, target: str, stage: str, kind: str) -> None:
        self._jobs.cancel(_JOB)
        self._query, self._kind = Query(pattern, target=target, stage=stage), kind
        self._status.say(tr("Counting…") if pattern.strip() else "")
        self._pause.start() if pattern.strip() else self._pause.stop()

    def flush(self) -> None:
        if self._pause.isActive():
            self._pause.stop()
            self._start()

    def _start(self) -> None:
        sentences = [sentence for sentence in self._workspace.sentences if sentence.kind == self._kind]
        query, converter = self._query, self._workspace.rules.converter

        def work(progress: Progress) -> tuple[int, int]:
            nodes = holders = 0
            for done, count in enumerate(
                count_matches(sentences, query, converter, progress, None, *sharing(query, len(sentences))), 1
            ):
                nodes, holders = nodes + count, holders + bool(count)
                if not done % _REPORT_EVERY:
                    progress.send(nodes)
            return nodes, holders

        self._jobs.start(_JOB, tr("Counting matches"), work, self._show, self._failed, self._show_so_far)

    def _show_so_far(self, nodes: int) -> None:
        self._status.say(tr("Matches: {nodes} so far…").format(nodes=nodes))

    def _show(self, counts: tuple[int, int]) -> None:
        self._status.say(
            tr("Matches: {nodes}. Sentences: {sentences}.").format(nodes=counts[0], sentences=counts[1])
        )

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, TreeStudioError):
            raise error
        self._status.say(describe_fault(error), fault=True)


def sharing(query: Query, sentences: int) -> tuple[int | None, bool]:
    """`jobs` and `local` for a search. One that converts nothing is over before a worker is up."""
    quick = query.scope in ("source", "text") and "{" not in query.text and sentences <= _FEW
    return (1, True) if quick else (None, False)


def describe_fault(error: TreeStudioError) -> str:
    if isinstance(error, PatternError) and error.column and not error.file:
        return tr("At character {column}: {cause}").format(column=error.column, cause=error.cause)
    return str(error)
