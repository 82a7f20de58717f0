"""Long work off the interface thread, with progress and Cancel."""

from __future__ import annotations

import ctypes
import threading
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from PySide6.QtCore import QAbstractEventDispatcher, QObject, Qt, QTimer, Signal

from treestudio.errors import Cancelled

_REPORT_EVERY = 0.1  # seconds
_GIVE_WAY_FOR = 0.2
_GRACE_MS = 700  # how long a cancelled job has to stop by itself


@dataclass(eq=False)
class Job:
    """One run of some work. The object is its own stamp: results of a job that was replaced are dropped."""

    key: str
    title: str
    done: Callable[[Any], object]
    failed: Callable[[Exception], object] | None
    partial: Callable[[Any], object] | None
    counts: tuple[int, int] = (0, 0)
    found: deque[Any] = field(default_factory=deque)  # partial results, not yet handed on
    stopped: bool = False
    working: int | None = None  # the id of the thread, while it is inside the work
    lock: threading.Lock = field(default_factory=threading.Lock)
    over: threading.Event = field(default_factory=threading.Event)
    outcome: tuple[str, Any] = ("cancelled", None)

    def interrupt(self) -> None:
        """Raise `Cancelled` inside work that never reports progress, such as a runaway pattern."""
        with self.lock:
            if self.working is not None:
                raise_in = ctypes.pythonapi.PyThreadState_SetAsyncExc
                raise_in(ctypes.c_ulong(self.working), ctypes.py_object(Cancelled))
                self.working = None


class Progress:
    """What the work calls as it goes."""

    def __init__(self, job: Job, post: Callable[[Job], None], idle: threading.Event) -> None:
        self._job, self._post, self._idle = job, post, idle
        self._reported = 0.0

    def __call__(self, done: int, total: int) -> None:
        # Threads share one interpreter lock, which the interface needs back after every call into Qt.
        if not self._idle.is_set() and not self._idle.wait(_GIVE_WAY_FOR):
            self._idle.set()
        if self._job.stopped:
            raise Cancelled
        self._job.counts = (done, total)
        if (now := time.monotonic()) - self._reported > _REPORT_EVERY:
            self._reported = now
            self._post(self._job)

    def send(self, found: Any) -> None:
        if self._job.stopped:
            raise Cancelled
        self._job.found.append(found)
        self._post(self._job)


class Jobs(QObject):
    changed = Signal()
    ended = Signal(str)
    cancelled = Signal(str)
    unhandled = Signal(object)  # the error of a job that has no `failed`
    _posted = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._jobs: dict[str, Job] = {}
        self._stopping: list[Job] = []
        self._idle = threading.Event()
        self._posted.connect(self._receive, Qt.ConnectionType.QueuedConnection)
        QAbstractEventDispatcher.instance().aboutToBlock.connect(self._interface_rests)
        self._idle.set()

    @property
    def busy(self) -> bool:
        return bool(self._jobs)

    @property
    def latest(self) -> Job | None:
        return next(reversed(self._jobs.values()), None)

    def running(self, key: str) -> bool:
        return key in self._jobs

    def start(
        self,
        key: str,
        title: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object],
        failed: Callable[[Exception], object] | None = None,
        partial: Callable[[Any], object] | None = None,
    ) -> None:
        """Run `work` on a thread, in place of any job of the same key. Callbacks run on this thread."""
        if key in self._jobs:
            self._stop(self._jobs.pop(key))
        job = self._jobs[key] = Job(key, title, done, failed, partial)
        threading.Thread(target=self._run, args=(job, work), name=key, daemon=True).start()
        self.changed.emit()

    def wait(self, key: str, seconds: float) -> bool:
        """Give a job a moment, so that quick work shows at once. Says whether it is over."""
        job = self._jobs.get(key)
        if job is not None and job.over.wait(seconds):
            self._receive(job)
        return job is None or job.over.is_set()

    def hold(self) -> None:
        """Make all jobs pause at their next report of progress, until the interface has caught up."""
        self._idle.clear()

    def cancel(self, key: str) -> None:
        if key in self._jobs:
            self._stop(self._jobs.pop(key))
            self.changed.emit()
            self.cancelled.emit(key)
            self.ended.emit(key)

    def cancel_all(self) -> None:
        for key in list(self._jobs):
            self.cancel(key)

    def shut_down(self) -> None:
        self.cancel_all()
        self._idle.set()
        for job in self._stopping:
            if not job.over.wait(_GRACE_MS / 1000):
                job.interrupt()
                job.over.wait(2)

    def _stop(self, job: Job) -> None:
        job.stopped = True
        self._stopping = [other for other in self._stopping if not other.over.is_set()] + [job]
        QTimer.singleShot(_GRACE_MS, self, job.interrupt)

    def _run(self, job: Job, work: Callable[[Progress], Any]) -> None:
        try:
            try:
                job.working = threading.get_ident()
                result = work(Progress(job, self._post, self._idle))
            finally:
                with job.lock:
                    job.working = None
            job.outcome = ("done", result)
        except Cancelled:
            pass
        except Exception as error:
            job.outcome = ("failed", error)
        finally:
            job.over.set()
        self._post(job)

    def _post(self, job: Job) -> None:
        if not job.stopped:
            self._posted.emit(job)

    def _receive(self, job: Job) -> None:
        over = job.over.is_set()
        while job.found and self._jobs.get(job.key) is job:
            found = job.found.popleft()
            if job.partial is not None:
                job.partial(found)
        if over and self._jobs.get(job.key) is job:
            self._finish(job)
        else:
            self.changed.emit()

    def _finish(self, job: Job) -> None:
        del self._jobs[job.key]
        what, value = job.outcome
        try:
            if what == "done":
                job.done(value)
            elif what == "failed":
                (job.failed or self.unhandled.emit)(value)
        finally:
            self.changed.emit()
            self.ended.emit(job.key)

    def _interface_rests(self) -> None:
        self._idle.set()
