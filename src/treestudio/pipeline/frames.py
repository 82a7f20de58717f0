"""The first pass of a CCG conversion: which objects each verb takes in this corpus."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any, Protocol

from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS
from treestudio.pipeline.converter import Converter
from treestudio.pipeline.workers import map_chunks

if TYPE_CHECKING:
    from treestudio.ccg import VerbFrames


class Parsable(Protocol):
    """A file's record, or any sentence that can stand for one."""

    @property
    def kind(self) -> str: ...

    def parse(self) -> Any: ...


def count_frames(
    records: Iterable[Parsable],
    converter: Converter,
    jobs: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> VerbFrames:
    """Broken trees are passed over: the conversion itself reports them."""
    from treestudio.ccg import VerbFrames

    frames, done = VerbFrames(), 0
    total = len(records) if isinstance(records, Sequence) else 0
    for size, counted in map_chunks(partial(_count, converter), records, jobs):
        frames.update(counted)
        done += size
        if progress:
            progress(done, total)
    return frames


def _count(converter: Converter, records: list[Parsable]) -> tuple[int, VerbFrames]:
    from treestudio.ccg import VerbFrames

    frames = VerbFrames()
    for record in records:
        if record.kind in SOURCE_KINDS:
            rules = converter.rules("ccg", record.kind)
            with suppress(TreeStudioError):
                frames.count(record.parse(), rules)
    return len(records), frames
