"""Keeps Python's cycle collector from stalling the window.

A full collection walks through every live object, which with a whole treebank open takes longer than the
window may stand still. So what outlives a slow collection is set aside, and is not walked through again
until other files are opened.
"""

import gc
import time

_SLOW = 0.012  # seconds
_WORTH_A_PAUSE = 500_000  # objects
_started = 0.0


def install() -> None:
    if _watch not in gc.callbacks:
        gc.freeze()  # Qt's modules and ours
        gc.callbacks.append(_watch)


def release() -> None:
    """Let the collector see again what it set aside, most of which is garbage now."""
    if _watch in gc.callbacks and gc.get_freeze_count() > _WORTH_A_PAUSE:
        gc.unfreeze()


def _watch(phase: str, info: dict[str, int]) -> None:
    global _started
    if phase == "start":
        _started = time.perf_counter()
    elif info["generation"] == 2 and time.perf_counter() - _started > _SLOW:
        gc.freeze()
