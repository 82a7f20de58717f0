"""Saving: into the open files themselves, or as a project.

Every file is replaced atomically, and the recovery copy goes only when all of them are written. So a save
that is cut short at any point loses nothing.
"""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable
from copy import copy
from dataclasses import replace
from pathlib import Path

from treestudio.errors import Cancelled, TreeStudioError
from treestudio.formats.document import ChangedOnDiskError, Document
from treestudio.i18n import tr
from treestudio.storage import SaveError
from treestudio.workspace import annotation_files
from treestudio.workspace.disk import Disk, SecondWindowError, make_folder
from treestudio.workspace.gold_markup import PLAIN
from treestudio.workspace.loading import ranges
from treestudio.workspace.project import FILE_NAME, VERSION, Listed, Manifest, free_name, project_folder
from treestudio.workspace.rulebook import relative
from treestudio.workspace.sentence import Sentence, Source
from treestudio.workspace.workspace import Workspace

_SUBFOLDERS = ("sources", "gold", "notes", "rules", "data")
_SUFFIXES = {"ctb": ".mrg", "tct": ".tct", "stb": ".xml", "ccg": ".auto"}


class Save:
    """One attempt. `write` may run on another thread, while nothing is edited; `finish` follows it.

    With `new_folder`, everything is copied there as a new project, and the open files stay as they are.
    `overwrite` and `utf8` are the ways out of a file changed on disk and of a character it cannot hold.
    """

    def __init__(
        self,
        workspace: Workspace,
        new_folder: Path | None = None,
        overwrite: bool = False,
        utf8: bool = False,
    ) -> None:
        self._workspace, self._corpus = workspace, workspace.corpus
        self._sentences = list(workspace.sentences)
        self._is_new = new_folder is not None
        self._folder = new_folder.absolute() if new_folder else workspace.folder
        self._disk = Disk() if self._is_new else self._corpus.disk
        self._overwrite, self._utf8 = overwrite, utf8
        self._places: dict[Source, tuple[str, Path]] = {}
        self._edits: dict[Source, dict[int, str]] = {}
        self._copies: dict[Source, Document] = {}
        self._rules: dict[str, Path] = {}
        self._manifest = self._corpus.manifest
        if workspace.loading:
            raise TreeStudioError(tr("Nothing can be saved until all sentences have been read."))
        writes_to_open_files = workspace.folder is not None or any(workspace.unsaved.changes(self._sentences))
        if writes_to_open_files and not self._is_new and workspace.unsaved.in_second_window:
            raise SecondWindowError(tr("another window has this open"), str(self._corpus.opened[0]))
        if self._folder is not None and not self._is_new and project_folder(self._folder) is None:
            cause = tr("the project is no longer here; put it back, or save elsewhere")
            raise SaveError(cause, str(self._folder))

    def write(self, progress: Callable[[int, int], None] = lambda done, total: None) -> None:
        self._place_sources()
        self._place_rules()
        try:
            self._write(progress)
        except (TreeStudioError, Cancelled):
            if self._is_new and self._folder is not None:  # it was empty, and must be for another attempt
                for part in _SUBFOLDERS:
                    shutil.rmtree(self._folder / part, ignore_errors=True)
            raise

    def _write(self, progress: Callable[[int, int], None]) -> None:
        files: dict[Path, bytes | None] = {}
        for source, start, end in ranges(self._sentences):
            own = self._sentences[start:end]
            progress(start, len(self._sentences))
            self._edits[source] = {
                sentence.number - 1: sentence.edited for sentence in own if sentence.edited
            }
            if self._folder is not None:
                files |= self._files_for(source, own, self._folder, progress)
        if self._folder is not None:
            files |= self._project_files(self._folder)
        files = {path: data for path, data in files.items() if self._differs(path, data)}
        if not self._is_new:
            self._foresee_failure(files)
            self._workspace.unsaved.half_saved = True
        for slot, path in self._rules.items():
            self._disk.write(path, self._workspace.rules.text_at(slot, path).encode())
        for source in self._edits if self._is_new else ():
            if source.document:
                make_folder(self._places[source][1].parent)
                self._copies[source] = copy(source.document)
                self._copies[source].save(
                    self._edits[source], (), self._places[source][1], self._encoding(source)
                )
        for done, (path, data) in enumerate(files.items()):
            progress(done, len(files))
            self._disk.write(path, data)
        # Last, as project.toml must not go on naming an encoding that a file no longer has.
        for source, document in self._edited_in_place():
            document.save(self._edits[source], encoding=self._encoding(source), overwrite=self._overwrite)
            source.written = self._edits[source]
            if document.encoding.name == "utf-8":
                self._corpus.encodings.pop(str(document.path), None)

    def _edited_in_place(self) -> list[tuple[Source, Document]]:
        edited = [s for s, edits in self._edits.items() if edits != s.written and not self._is_new]
        return [(source, source.document) for source in edited if source.document]

    def finish(self) -> None:
        workspace, corpus = self._workspace, self._corpus
        unplaced = {}
        for source, (name, path) in self._places.items():
            unplaced[name] = corpus.unplaced.get(source.name, [])
            source.name, source.path, source.written = name, path, self._edits[source]
            source.document = self._copies.get(source, source.document)
        for slot, path in self._rules.items():
            workspace.rules.mark_saved(slot, path)
        workspace.unsaved.forget()
        if self._folder is not None:
            corpus.unplaced |= unplaced
            corpus.folder, corpus.opened = self._folder, [self._folder]
            corpus.manifest, corpus.disk = self._manifest, self._disk
        if self._is_new:
            workspace.unsaved.start(corpus.opened)
        workspace.renew_recovery_copy()
        workspace.state_changed.emit()

    def _encoding(self, source: Source) -> str | None:
        """With `utf8`, only a file that cannot hold its edits changes its encoding."""
        if self._utf8 and source.encoding:
            try:
                "".join(self._edits[source].values()).encode(source.encoding.name)
            except UnicodeEncodeError:
                return "utf-8"
        return None

    def _place_sources(self) -> None:
        folder, sources = self._folder, [source for source, _, _ in ranges(self._sentences)]
        if folder is None:
            return
        if self._is_new and folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise TreeStudioError(tr("a new project needs a new or empty folder"), str(folder))
        taken = set() if self._is_new else {listed.name.casefold() for listed in self._manifest.sources}
        # Added sentences that were undone while the project was copied still name the old folder.
        staying = {
            source: (source.name, source.path)
            for source in sources
            if source.path and not self._is_new and (source.document or folder in source.path.parents)
        }
        taken |= {source.name.casefold() for source in staying}
        for source in sources:
            if source in staying:
                self._places[source] = staying[source]
                continue
            suffix = source.path.suffix if source.path else _SUFFIXES[source.kind]
            name = free_name(source.name or (source.path.stem if source.path else "added"), taken)
            self._places[source] = (name, folder / "sources" / f"{name}{suffix}")

    def _place_rules(self) -> None:
        for slot, draft in self._workspace.rules.drafts.items():
            if self._folder is not None and not draft.is_plain and (self._is_new or draft.path is None):
                self._rules[slot] = self._folder / "rules" / f"{slot}.toml"
            elif draft.path is not None and draft.is_unsaved:
                self._rules[slot] = draft.path

    def _files_for(
        self, source: Source, own: list[Sentence], folder: Path, progress: Callable[[int, int], None]
    ) -> dict[Path, bytes | None]:
        name, path = self._places[source]
        files: dict[Path, bytes | None] = {}
        if source.document is None:
            files[path] = Document.new(path, source.kind).render({}, [sentence.raw for sentence in own])
        entries = {}
        for sentence in own:
            if sentence.is_annotated:
                progress(sentence.number, len(own))
                entries[sentence.number] = annotation_files.annotation_of(sentence)
        for number, entry in enumerate(self._corpus.unplaced.get(source.name, ()), len(own) + 1):
            entries[number] = annotation_files.renumbered(entry, number)
        paths = annotation_files.paths(folder, name)
        contents = annotation_files.render(entries, self._corpus.markup.get(source, PLAIN))
        return files | {paths[key]: data for key, data in contents.items()}

    def _project_files(self, folder: Path) -> dict[Path, bytes | None]:
        """`project.toml` is written after all that it lists, and before what it no longer lists goes."""
        workspace, files = self._workspace, dict[Path, bytes | None]()
        for name in workspace.values.keys() | workspace.unsaved.data.keys():
            table = {"version": VERSION, "value": workspace.values.get(name)}
            text = json.dumps(table, ensure_ascii=False, indent=1) + "\n"
            files[folder / "data" / f"{name}.json"] = text.encode() if name in workspace.values else None
        listed = {name: self._listed(source, folder) for source, (name, _) in self._places.items()}
        withdrawn: list[Path] = []  # the files of added sentences, all of which were undone
        if not self._is_new:
            for entry in self._manifest.sources:
                if entry.name not in listed and self._disk.knows(folder / entry.path):
                    withdrawn += [folder / entry.path, *annotation_files.paths(folder, entry.name).values()]
            kept = {
                entry.name: entry for entry in self._manifest.sources if folder / entry.path not in withdrawn
            }
            listed = kept | listed
        choices = workspace.rules.choices() | self._rules
        self._manifest = replace(
            Manifest() if self._is_new else self._manifest,
            sources=list(listed.values()),
            rules={slot: c if isinstance(c, str) else relative(c, folder) for slot, c in choices.items()},
            paths={name: relative(path, folder) for name, path in workspace.paths.items()},
        )
        return files | {folder / FILE_NAME: self._manifest.render()} | dict.fromkeys(withdrawn)

    def _listed(self, source: Source, folder: Path) -> Listed:
        name, path = self._places[source]
        encoding = self._encoding(source) or (source.encoding.name if source.encoding else "utf-8")
        return Listed(name, relative(path, folder), "" if encoding == "utf-8" else encoding)

    def _differs(self, path: Path, data: bytes | None) -> bool:
        return self._disk.knows(path) if data is None else not self._disk.holds(path, data)

    def _foresee_failure(self, files: dict[Path, bytes | None]) -> None:
        """What can be known beforehand stops the save before any file is touched."""
        rules = self._workspace.rules
        changed = [path for path in files if self._disk.has_changed(path)]
        changed += [path for slot, path in self._rules.items() if rules.changed_on_disk(slot, path)]
        changed += [document.path for _, document in self._edited_in_place() if document.changed_on_disk()]
        if changed and not self._overwrite:
            cause = tr("another program has changed the file since it was read")
            raise ChangedOnDiskError(cause, str(changed[0]))
        for source, document in self._edited_in_place():
            document.render(self._edits[source], encoding=self._encoding(source))


def save(
    workspace: Workspace, new_folder: Path | None = None, overwrite: bool = False, utf8: bool = False
) -> None:
    attempt = Save(workspace, new_folder, overwrite, utf8)
    attempt.write()
    attempt.finish()
