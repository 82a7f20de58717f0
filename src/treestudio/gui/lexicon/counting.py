"""Counts over the open corpus. Worker processes import this, so it imports no Qt."""

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple

from treestudio.ccg import VerbFrames
from treestudio.ccg.lexicon import Lexicon, Summary, summarise
from treestudio.ccg.tables import Row, table
from treestudio.errors import TreeStudioError
from treestudio.pipeline import Converter, map_chunks, ordered_map
from treestudio.workspace import Sentence


class Counted(NamedTuple):
    lexicon: Lexicon
    tables: dict[str, list[Row]]
    statistics: dict[str, int | float]


def _summary(converter: Converter, sentence: Sentence) -> Summary | None:
    """Of the user's gold if there is one, and else of the output."""
    try:
        return summarise(sentence.gold_ccg() or converter.to_ccg(sentence.parse(), sentence.kind).output)
    except TreeStudioError:
        return None


def count_lexicon(
    sentences: Sequence[Sentence], converter: Converter, progress: Callable[[int, int], None]
) -> Counted:
    indices = [index for index, sentence in enumerate(sentences) if sentence.kind != "stb"]
    lexicon = Lexicon()
    task = partial(_summary, converter)
    with closing(ordered_map(task, (sentences[index] for index in indices), local=False)) as summaries:
        for done, (index, summary) in enumerate(zip(indices, summaries, strict=True)):
            progress(done, len(indices))
            if summary is None:
                lexicon.failed += 1
            else:
                lexicon.add(summary, index)
    tables = {name: table(lexicon, name) for name in ("words", "categories", "rules")}
    return Counted(lexicon, tables, lexicon.statistics())


def _frames(converter: Converter, sentences: list[Sentence]) -> tuple[int, VerbFrames]:
    frames = VerbFrames()
    for sentence in sentences:
        if tree := sentence.tree():
            frames.count(tree, converter.rules("ccg", sentence.kind))
    return len(sentences), frames


def count_verb_frames(
    sentences: Sequence[Sentence], converter: Converter, progress: Callable[[int, int], None]
) -> VerbFrames:
    """A large corpus is left to one worker process, since nobody asked for this work and it can wait."""
    frames, done = VerbFrames(), 0
    with closing(map_chunks(partial(_frames, converter), sentences, jobs=1, local=False)) as chunks:
        for size, counted in chunks:
            frames.update(counted)
            done += size
            progress(done, len(sentences))
    return frames
