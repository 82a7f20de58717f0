"""A marked sentence, and what is counted over many: the ratios of sentence types, and accuracy."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import IO, Any, NamedTuple

from treestudio.analysis.topics.clauses import Clause, SentenceType, notation, regroup, text
from treestudio.analysis.topics.examples import local
from treestudio.analysis.topics.marker import Marker
from treestudio.analysis.topics.marks import QuasiClause, with_quotes
from treestudio.analysis.topics.scheme import Words
from treestudio.storage import write_csv

CLAUSE_COLUMNS = ("file", "id", "label", "type", "subordinate", "core", "marked")
RATIO_COLUMNS = ("file", "clauses", *SentenceType, *(f"{kind} %" for kind in SentenceType))


class Marked(NamedTuple):
    words: Words
    parts: Sequence[QuasiClause]
    clauses: Sequence[Clause]

    @staticmethod
    def of(words: Words, parts: Sequence[QuasiClause]) -> "Marked":
        return Marked(words, parts, regroup(words, parts))

    def types(self) -> list[SentenceType]:
        """What the ratios count: a subordinate clause goes with its main clause."""
        return [clause.type for clause in self.clauses if not clause.subordinate]

    def to_json(self, file: str, id: str) -> dict[str, Any]:
        words = self.words
        clauses = [
            {
                "text": text(words, (clause.start, clause.end)),
                "core": None if clause.core is None else words[clause.core].text,
                "label": clause.label,
                "type": clause.type.value,
                "subordinate": clause.subordinate,
                "nominals": [text(words, with_quotes(words, span)) for span in clause.nominals],
                "marked": notation(words, clause),
            }
            for clause in self.clauses
        ]
        kind = next(iter(self.types()), SentenceType.OTHER)
        return {"file": file, "id": id, "type": kind.value, "clauses": clauses}


def write_clauses(stream: IO[str], sentences: Iterable[tuple[str, str, Marked]], as_json: bool) -> None:
    """Sentences with their file and id, as they come: a JSON list of them, or CSV with a row a clause."""
    records = (marked.to_json(file, id) for file, id, marked in sentences)
    if as_json:
        stream.write("[")
        for number, record in enumerate(records):
            stream.write("," * bool(number) + "\n" + json.dumps(record, ensure_ascii=False))
        stream.write("\n]\n")
    else:
        clauses = (record | clause for record in records for clause in record["clauses"])
        write_csv(stream, chain([CLAUSE_COLUMNS], ([x[name] for name in CLAUSE_COLUMNS] for x in clauses)))


class Ratios:
    """The types in each sentence, by its number, and their totals by file."""

    def __init__(self) -> None:
        self._sentences: dict[int, tuple[str, list[SentenceType]]] = {}
        self._files: dict[str, Counter[SentenceType]] = {}

    def set(self, number: int, file: str, types: list[SentenceType]) -> None:
        self.remove(number)
        self._sentences[number] = file, types
        self._files.setdefault(file, Counter()).update(types)

    def remove(self, number: int) -> None:
        if old := self._sentences.pop(number, None):
            self._files[old[0]].subtract(old[1])

    @property
    def files(self) -> list[str]:
        return list(self._files)

    def counts(self, file: str | None = None) -> list[int]:
        """Of each type in turn, in one file or in all."""
        counters = self._files.values() if file is None else [self._files[file]]
        return [sum(counter[kind] for counter in counters) for kind in SentenceType]

    def percentages(self, file: str | None = None) -> list[float]:
        counts = self.counts(file)
        return [round(100 * count / max(sum(counts), 1), 2) for count in counts]

    def row(self, name: str, file: str | None = None) -> list[object]:
        """Under `RATIO_COLUMNS`."""
        return [name, sum(self.counts(file)), *self.counts(file), *self.percentages(file)]

    def sentences(self, file: str | None, kind: SentenceType | None) -> list[int]:
        return [
            number
            for number, (source, types) in self._sentences.items()
            if file in (None, source) and (kind is None or kind in types)
        ]


class Accuracy:
    """The share of quasi-clauses that are marked exactly as the reference has them.

    As in the paper, `nominals` is measured once the core has been put right. `both` is without that help.
    """

    MEASURES = ("core", "nominals", "both")

    def __init__(self) -> None:
        self.clauses = 0
        self.wrong: dict[str, list[int]] = {name: [] for name in self.MEASURES}  # a sentence for each error

    def add(self, number: int, marker: Marker, words: Words, reference: Sequence[QuasiClause]) -> None:
        for part, marks in (local(words, clause) for clause in reference):
            self.clauses += 1
            core, nominals = (
                marker.core(part) == marks.core,
                marker.nominals(part, marks.core) == marks.nominals,
            )
            for name, right in zip(self.MEASURES, (core, nominals, core and nominals), strict=True):
                self.wrong[name] += [] if right else [number]

    def percent(self, measure: str) -> float:
        return round(100 * (self.clauses - len(self.wrong[measure])) / max(self.clauses, 1), 2)
