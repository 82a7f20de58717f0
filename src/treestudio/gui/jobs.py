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
_BEHIND_AFTER = 0.025
_PULSE_MS = 10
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
    awaited: bool = False  # the interface is waiting for it, so it must not wait for the interface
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


class _RightOfWay:
    """Threads share one interpreter lock, which the interface needs back after every call into Qt.

    So work pauses when the interface asks for that, or has not come to rest for a while.
    """

    def __init__(self) -> None:
        self._free = threading.Event()
        self.release()

    def claim(self) -> None:
        self._free.clear()

    def release(self) -> None:
        self._rested = time.monotonic()
        self._free.set()

    def give(self) -> None:
        if time.monotonic() - self._rested > _BEHIND_AFTER:
            self.claim()
        if not self._free.is_set() and not self._free.wait(_GIVE_WAY_FOR):
            self.release()


class Progress:
    """What the work calls as it goes."""

    def __init__(self, job: Job, post: Callable[[Job], None], way: _RightOfWay) -> None:
        self._job, self._post, self._way = job, post, way
        self._reported = 0.0

    def __call__(self, done: int, total: int) -> None:
        if not (self._job.awaited or self._job.stopped):
            self._way.give()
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
        self._way = _RightOfWay()
        self._pulse = QTimer(self, interval=_PULSE_MS)  # an idle interface comes to rest again and again
        self._pulse.timeout.connect(self._stop_pulse_if_idle)
        self._posted.connect(self._receive, Qt.ConnectionType.QueuedConnection)
        QAbstractEventDispatcher.instance().aboutToBlock.connect(self._interface_rests)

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
        self._pulse.start()
        if key in self._jobs:
            self._stop(self._jobs.pop(key))
        job = self._jobs[key] = Job(key, title, done, failed, partial)
        threading.Thread(target=self._run, args=(job, work), name=key, daemon=True).start()
        self.changed.emit()

    def wait(self, key: str, seconds: float) -> bool:
        """Give a job a moment, so that quick work shows at once. Says whether it is over."""
        job = self._jobs.get(key)
        if job is None:
            return True
        job.awaited = True
        self._way.release()
        self._way.claim()  # from all the others
        if job.over.wait(seconds):
            self._receive(job)
        job.awaited = False
        return job.over.is_set()

    def hold(self) -> None:
        """Make all jobs pause at their next report of progress, until the interface has caught up."""
        self._way.claim()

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
        self._way.release()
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
                result = work(Progress(job, self._post, self._way))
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
        self._way.release()

    def _stop_pulse_if_idle(self) -> None:
        if not self._jobs:
            self._pulse.stop()
