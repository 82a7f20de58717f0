"""Reading files, folders and projects, in batches, so that the first sentence shows at once."""

from __future__ import annotations

import json
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, NoSentencesError, Record, list_files
from treestudio.formats.document import Document
from treestudio.i18n import tr
from treestudio.workspace import annotation_files, gold
from treestudio.workspace.anchoring import anchor
from treestudio.workspace.annotation_files import Annotation
from treestudio.workspace.disk import Disk
from treestudio.workspace.gold_markup import Markup
from treestudio.workspace.project import FILE_NAME, Manifest, check_version, project_folder
from treestudio.workspace.sentence import Sentence, Source

_FIRST_BATCH = 50
_BATCH_SECONDS = 0.2


@dataclass
class Corpus:
    """What was opened. `read` fills it in; that can take seconds, and may run on another thread."""

    opened: list[Path] = field(default_factory=list)
    encodings: dict[str, str] = field(default_factory=dict)  # by path, where the user chose one
    folder: Path | None = None
    manifest: Manifest = field(default_factory=Manifest)
    data: dict[str, Any] = field(default_factory=dict)
    disk: Disk = field(default_factory=Disk)
    sources: list[Source] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)
    faults: list[TreeStudioError] = field(default_factory=list)
    unplaced: dict[str, list[Annotation]] = field(default_factory=dict)  # gold whose sentence is gone
    markup: dict[Source, dict[str, Markup]] = field(default_factory=dict)  # of the gold files
    _gold: list[Record] = field(default_factory=list)
    _gold_files: list[Path] = field(default_factory=list)

    @classmethod
    def at(cls, paths: Sequence[Path], encodings: Mapping[str, str]) -> Corpus:
        opened = list(dict.fromkeys(path.absolute() for path in paths))
        folder = next(filter(None, map(project_folder, opened)), None)
        if folder is None:
            return cls(opened, dict(encodings))
        if any(project_folder(path) != folder for path in opened):
            raise TreeStudioError(tr("a project is opened by itself, without other files"), str(folder))
        corpus = cls([folder], dict(encodings), folder)
        corpus.manifest = Manifest.parse(corpus.disk.read(folder / FILE_NAME), str(folder / FILE_NAME))
        for path in sorted(folder.glob("data/*.json")):
            try:
                table = json.loads(storage.decode(corpus.disk.read(path), None, str(path)).text)
            except (ValueError, RecursionError) as error:
                cause = tr("not valid JSON: {cause}").format(cause=error)
                raise TreeStudioError(cause, str(path)) from None
            check_version(table, str(path))
            corpus.data[path.stem] = table.get("value")
        return corpus

    def owns(self, path: Path) -> bool:
        """Whether writing there would replace source trees or gold, or pass for a project's gold."""
        files = [*self._gold_files, *(source.path for source in self.sources if source.path)]
        if path.exists() and any(file.exists() and path.samefile(file) for file in files):
            return True
        place = path.resolve().parent
        return place.name in ("gold", "sources") and project_folder(place.parent) is not None

    def start_reading(self) -> Iterator[Sentence]:
        """The sentences, for `read`. Raises at once if there is none."""
        if self.folder:
            return self._project_sentences(self.folder)
        found = self._file_sentences()
        first = next(found, None)
        if first is None:
            raise self.faults[-1]
        return chain([first], found)

    def read(
        self,
        reading: Iterator[Sentence],
        progress: Callable[[int, int], None],
        deliver: Callable[[list[Sentence]], None],
    ) -> None:
        """`deliver` gets the sentences as they come, bare. In the end `sentences` has their gold too."""
        delivered, last = 0, time.monotonic()
        for count, sentence in enumerate(reading, 1):
            self.sentences.append(sentence)
            progress(count, 0)
            if count == _FIRST_BATCH or time.monotonic() - last > _BATCH_SECONDS:
                deliver(self.sentences[delivered:])
                delivered, last = count, time.monotonic()
        deliver(self.sentences[delivered:])

        def tick() -> None:
            progress(0, 0)

        if self.folder:
            self._annotate(self.folder, tick)
        elif self._gold:
            paired = gold.pair(self.sentences, self._gold, progress)
            self.faults += paired.faults
            for index, sentence in gold.with_gold(self.sentences, paired, tick).items():
                self.sentences[index] = sentence
            self._gold.clear()

    def _project_sentences(self, folder: Path) -> Iterator[Sentence]:
        for listed in self.manifest.sources:
            if document := self._document(folder / listed.path, listed.encoding):
                yield from self._sentences(document, listed.name)

    def _file_sentences(self) -> Iterator[Sentence]:
        """STB and AUTO files that are opened together with source trees are their gold."""
        later: list[Document] = []
        for opened in self.opened:
            files, before = [Path(file) for file in list_files(opened)], len(self.sources) + len(later)
            for path in files:
                document = self._document(path)
                if document and document.kind in SOURCE_KINDS:
                    yield from self._sentences(document)
                elif document:
                    later.append(document)
            if files != [opened] and before == len(self.sources) + len(later):
                self.faults.append(NoSentencesError(tr("the folder holds no treebank file"), str(opened)))
        has_trees = bool(self.sources)
        for document in later:
            if has_trees:
                self._gold += self._records(document)
                self._gold_files.append(document.path)
            else:
                yield from self._sentences(document)

    def _document(self, path: Path, encoding: str = "") -> Document | None:
        try:
            return Document(path, encoding=self.encodings.get(str(path)) or encoding or None)
        except TreeStudioError as error:
            self.faults.append(TreeStudioError(error.cause, str(path), error.line))
            return None

    def _records(self, document: Document) -> Iterator[Record]:
        file, record = str(document.path), None
        try:
            for record in document.records():
                yield record
        except TreeStudioError as error:
            self.faults.append(TreeStudioError(error.cause, file, error.line))
            return
        self.faults += document.faults
        if record is None and not document.faults:
            self.faults.append(NoSentencesError(tr("there is no sentence in this file"), file))

    def _sentences(self, document: Document, name: str = "") -> Iterator[Sentence]:
        source = Source(document.kind, document.path, name, document)
        for number, record in enumerate(self._records(document), 1):
            if number == 1:
                self.sources.append(source)
            yield Sentence(source, number, record)

    def _annotate(self, folder: Path, tick: Callable[[], None]) -> None:
        for source, start, end in ranges(self.sentences):
            found, markup = annotation_files.read(folder, source.name, self.disk, tick)
            places = anchor(
                self.sentences[start:end], {n: [entry["text"]] for n, entry in found.items()}, tick
            )
            self.markup[source] = {kind: kept.renumbered(places) for kind, kept in markup.items()}
            for number, entry in found.items():
                now = places.get(number)
                if now is None:
                    self.unplaced.setdefault(source.name, []).append(entry)
                    message = tr("“{text}” is no longer in this file; its gold and notes stay in the project")
                    self.faults.append(
                        TreeStudioError(message.format(text=entry["text"][:30]), str(source.path))
                    )
                else:
                    entry = entry if now == number else annotation_files.renumbered(entry, now)
                    self.sentences[start + now - 1] = annotation_files.annotated(
                        self.sentences[start + now - 1], entry
                    )


def ranges(sentences: Sequence[Sentence]) -> list[tuple[Source, int, int]]:
    """Each file, with the indices at which its sentences start and end."""
    found, end = [], len(sentences)
    while end:
        last = sentences[end - 1]
        found.append((last.source, end - last.number, end))
        end -= last.number
    return found[::-1]
