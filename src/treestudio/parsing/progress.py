"""Progress of long work that has stages within stages."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
Tick = Callable[[float], None]  # takes the share of one stage that is done


def ticks(progress: Progress | None) -> Tick:
    return lambda share: progress(int(1000 * share), 1000) if progress else None


def stage(tick: Tick, start: float, end: float) -> Tick:
    return lambda share: tick(start + share * (end - start))
