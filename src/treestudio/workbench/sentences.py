"""The sentences that the workbench works on."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, NamedTuple, Protocol

from treestudio.errors import TreeStudioError
from treestudio.evaluation import pair_by_text
from treestudio.formats import Record

Progress = Callable[[int, int], None] | None


class Sentence(Protocol):
    """Small, picklable and never changed. The window's sentences fit, and so does `FileSentence`."""

    @property
    def kind(self) -> str: ...
    @property
    def file(self) -> str: ...
    @property
    def line(self) -> int: ...
    @property
    def id(self) -> str: ...
    def parse(self) -> Any: ...
    def gold_stb(self) -> Any: ...
    def gold_ccg(self) -> Any: ...


class FileSentence(NamedTuple):
    record: Record
    gold: Record | None = None

    @property
    def kind(self) -> str:
        return self.record.kind

    @property
    def file(self) -> str:
        return self.record.file

    @property
    def line(self) -> int:
        return self.record.line

    @property
    def id(self) -> str:
        return self.record.id

    def parse(self) -> Any:
        return self.record.parse()

    def gold_stb(self) -> Any:
        return self.gold.parse() if self.gold and self.gold.kind == "stb" else None

    def gold_ccg(self) -> Any:
        return self.gold.parse() if self.gold and self.gold.kind == "ccg" else None


def gold_of(sentence: Sentence, target: str) -> Any:
    return sentence.gold_stb() if target == "stb" else sentence.gold_ccg() if target == "ccg" else None


def with_gold(records: Iterable[Record], gold: Iterable[Record] = ()) -> list[FileSentence]:
    """Gives each sentence the gold that has its text."""
    sentences, partners = [FileSentence(record) for record in records], list(gold)
    if partners:
        pairing = pair_by_text([_text(g) for g in partners], [_text(s.record) for s in sentences])
        for partner, position in pairing.pairs:
            sentences[position] = FileSentence(sentences[position].record, partners[partner])
    return sentences


def located(error: TreeStudioError, sentence: Sentence) -> TreeStudioError:
    return error if error.file else TreeStudioError(error.cause, sentence.file, sentence.line)


def _text(record: Record) -> str:
    with suppress(TreeStudioError):
        return str(record.parse().text())
    return f"{record.file}:{record.line}"  # pairs with nothing
