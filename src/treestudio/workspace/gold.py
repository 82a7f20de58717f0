"""Gold from files: read, and paired with the open sentences by their words."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.evaluation import text_key
from treestudio.formats import SOURCE_KINDS, Record, read_records
from treestudio.i18n import tr
from treestudio.workspace.project import project_folder
from treestudio.workspace.sentence import Sentence, gold_text, text_of


class Paired(NamedTuple):
    records: dict[tuple[int, str], Record]  # by the sentence's index, and "stb" or "ccg"
    faults: list[TreeStudioError]


def read_gold(paths: Iterable[Path]) -> list[Record]:
    """The STB and CCG sentences in files, folders and projects."""
    places = [folder / "gold" if (folder := project_folder(path)) else path for path in paths]
    records = [record for record in read_records(places) if record.kind not in SOURCE_KINDS]
    if not records:
        raise TreeStudioError(tr("there is no STB or CCG gold here"), str(places[0]))
    return records


def pair(
    sentences: Sequence[Sentence], records: Sequence[Record], progress: Callable[[int, int], None]
) -> Paired:
    """Where the same words come several times, they are paired in order."""
    waiting: dict[tuple[str, str], list[Record]] = defaultdict(list)
    paired = Paired({}, [])
    total = len(records) + len(sentences)
    for done, record in enumerate(reversed(records)):
        progress(done, total)
        try:
            waiting[record.kind, text_key(text_of(record.kind, record.raw) or record.parse().text())].append(
                record
            )
        except TreeStudioError as error:
            paired.faults.append(error)
    for index, sentence in enumerate(sentences):
        progress(len(records) + index, total)
        for kind in ("stb", "ccg") if sentence.view == "source" else (sentence.kind,):
            if found := waiting.get((kind, text_key(sentence.text()))):
                paired.records[index, kind] = found.pop()
    cause = tr("no open sentence has the words of this gold sentence")
    paired.faults.extend(TreeStudioError(cause, r.file, r.line) for left in waiting.values() for r in left)
    paired.faults.sort(key=lambda fault: (fault.file, fault.line))
    return paired


def with_gold(sentences: Sequence[Sentence], paired: Paired, tick: Callable[[], None]) -> dict[int, Sentence]:
    """The sentences that gain gold. Gold that is there already stays."""
    changed: dict[int, Sentence] = {}
    for (index, kind), record in paired.records.items():
        tick()
        sentence = changed.get(index, sentences[index])
        if sentence.view == "source" and not getattr(sentence, kind):
            gold: dict[str, Any] = {kind: gold_text(record.parse(), sentence.number)}
            changed[index] = replace(sentence, **gold).based_on_its_tree([kind])
    return changed
