"""One worker process. It is spawned, never forked, so that every system and the frozen app behave alike."""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any

from treestudio.errors import TreeStudioError
from treestudio.i18n import in_this_language, tr
from treestudio.pipeline.workers import tune_collector


class Worker:
    """Runs `task` on each chunk that it is given, in order. It ends by itself if its parent dies.

    A thread for each direction keeps the pipe moving while the caller is busy.
    """

    def __init__(self, task: Callable[[Any], Any], in_background: bool = False) -> None:
        self.ready = False
        self._submitted = self._finished = 0
        self._outgoing: SimpleQueue[bytes | None] = SimpleQueue()
        self._results: SimpleQueue[bytes | None] = SimpleQueue()
        self._outgoing.put(pickle.dumps(in_this_language(task)))
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, in_background), daemon=True)
        with _interrupts_held():
            self._process.start()
            theirs.close()
            self._threads = [
                threading.Thread(target=loop, daemon=True) for loop in (self._send, self._receive)
            ]
            for thread in self._threads:
                thread.start()

    @property
    def load(self) -> int:
        return self._submitted - self._finished

    @property
    def has_result(self) -> bool:
        return not self._results.empty()

    def submit(self, chunk: object) -> None:
        self._submitted += 1
        self._outgoing.put(pickle.dumps(chunk))

    def result(self) -> Any:
        """That of the oldest chunk. What the task raised is raised here."""
        while True:
            with suppress(Empty):  # on Windows, Ctrl-C cannot end a wait that has no timeout
                message = self._results.get(timeout=0.2)
                break
        if message is None:
            raise TreeStudioError(tr("a worker process ended unexpectedly; memory may have run out"))
        result, error = pickle.loads(message)
        if error is not None:
            raise error
        return result

    def stop(self) -> None:
        self._outgoing.put(None)
        self._process.kill()
        self._process.join()
        for thread in self._threads:
            thread.join()
        self._pipe.close()

    def _send(self) -> None:
        with suppress(OSError):
            while message := self._outgoing.get():
                self._pipe.send_bytes(message)

    def _receive(self) -> None:
        with suppress(OSError, EOFError):
            self._pipe.recv_bytes()
            self.ready = True
            while True:
                self._results.put(self._pipe.recv_bytes())
                self._finished += 1
        self.ready = False
        self._results.put(None)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A child inherits the mask, so Ctrl-C cannot make it print a traceback while it starts."""
    if sys.platform == "win32":
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # starting it clears the mask
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Any, in_background: bool) -> None:
    if in_background and sys.platform != "win32":
        os.nice(10)  # with every core busy, the window still comes first
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides
    with suppress(OSError, EOFError):
        task = pipe.recv()
        tune_collector()
        pipe.send_bytes(b"ready")
        while True:
            chunk = pipe.recv()
            answer: tuple[Any, Exception | None]
            try:
                answer = (task(chunk), None)
            except Exception as error:
                answer = (None, error)
            pipe.send(answer)
