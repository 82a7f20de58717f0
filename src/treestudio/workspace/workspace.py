"""The open corpus, and every change to it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from treestudio import storage
from treestudio.ccg import Derivation
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, Record
from treestudio.i18n import tr
from treestudio.paths import RESOURCES
from treestudio.rules import bundled_names
from treestudio.stb import Element
from treestudio.trees import Tree
from treestudio.workspace.events import Event
from treestudio.workspace.history import Change, History, Step
from treestudio.workspace.journal import Entry
from treestudio.workspace.loading import Corpus
from treestudio.workspace.recovery import Recovered, with_entry
from treestudio.workspace.rulebook import RuleBook
from treestudio.workspace.sentence import ANNOTATION, GOLD, Sentence, Source, gold_text
from treestudio.workspace.unsaved import Unsaved


class Workspace:
    """Opening has three steps, so that the slow one can run on another thread: `begin`, `Corpus.read`
    feeding `receive`, and `finish`. `open` takes all three. Nothing can be changed in between.
    """

    def __init__(self, recovery_folder: Path | None = None) -> None:
        self.reset = Event()
        self.resized = Event()
        self.loaded = Event()
        self.changed = Event()  # (index)
        self.data_changed = Event()  # (name)
        self.state_changed = Event()  # there is more, or less, to save or to undo
        self.rules = RuleBook()
        self.corpus = Corpus()
        self.sentences: list[Sentence] = []
        self.history = History()
        self.unsaved = Unsaved(self.rules, recovery_folder)
        self.loading = False
        self.done_count = 0
        self.paths: dict[str, Path] = {}
        self.values: dict[str, Any] = {}
        self.rules.edited.connect(self._note_rules)

    @property
    def folder(self) -> Path | None:
        return self.corpus.folder

    @property
    def is_sample(self) -> bool:
        return any(RESOURCES in path.parents for path in self.corpus.opened)

    @property
    def is_modified(self) -> bool:
        return self.unsaved.any(self.sentences, self.folder is not None)

    @property
    def needs_project(self) -> bool:
        """Whether there are changes that the open files themselves have no place for."""
        if self.folder is not None:
            return False
        return bool(self.unsaved.data) or any(
            self.is_sample
            or old is None
            or new is None
            or any(getattr(old, k) != getattr(new, k) for k in ANNOTATION)
            for _, old, new in self.unsaved.changes(self.sentences)
        )

    def events(self) -> list[Event]:
        owners = (self, self.rules, self.unsaved)
        return [member for owner in owners for member in vars(owner).values() if isinstance(member, Event)]

    def open(self, paths: Sequence[Path], encodings: Mapping[str, str] | None = None) -> bool:
        """Says whether unsaved work came back."""
        corpus = Corpus.at(paths, encodings or {})
        reading = corpus.start_reading()
        self.begin(corpus)
        corpus.read(reading, lambda done, total: None, self.receive)
        return self.finish(self.unsaved.recover(corpus, lambda: None))

    def begin(self, corpus: Corpus) -> None:
        """What was not saved stays in the recovery copy, unless `discard` came first."""
        self.loading = True
        self.sentences, self.history, self.done_count = [], History(), 0
        left_project, self.corpus = self.folder is not None, corpus
        self.values = {name: value for name, value in corpus.data.items() if value is not None}
        self.paths = {name: _within(corpus, path) for name, path in corpus.manifest.paths.items()}
        self.unsaved.start(corpus.opened)
        self.reset.emit()
        self.rules.revert()
        if left_project or corpus.folder:
            self.rules.reset()
        for slot, name in corpus.manifest.rules.items():
            self._use_rules(slot, name)
        self.state_changed.emit()

    def receive(self, sentences: list[Sentence]) -> None:
        self.sentences += sentences
        self.resized.emit()

    def finish(self, recovered: Recovered) -> bool:
        self.sentences[:] = self.corpus.sentences
        self.done_count = sum(sentence.status == "done" for sentence in self.sentences)
        self.loading = False
        self.unsaved.saved_rules = self.rules.choices()
        self.loaded.emit()
        self._restore(recovered)
        self.renew_recovery_copy()
        self.state_changed.emit()
        return self.is_modified

    def renew_recovery_copy(self) -> None:
        """Leave in it only what is unsaved now: an edit that was undone must not hide another's change."""
        if not self.loading:
            self.unsaved.rewrite(self.sentences)

    def discard(self) -> None:
        """Give up the recovery copy, as the user has chosen not to save."""
        if not self.loading:
            self.unsaved.forget()

    def close(self) -> None:
        if not self.is_modified:
            self.discard()
        self.unsaved.close()

    def edit(
        self,
        index: int,
        label: str,
        *,
        tree: Tree | None = None,
        stb: Element | None = None,
        ccg: Derivation | None = None,
        status: str | None = None,
        note: str | None = None,
    ) -> None:
        """One step to undo. STB and CCG become the sentence's gold, unless they are what its file holds."""
        sentence = self.sentences[index]
        models = {"source": tree, "stb": stb, "ccg": ccg}
        fields: dict[str, Any] = {}
        if (own := models.pop(sentence.view)) is not None:
            fields["edited"] = _source_text(sentence, own)
        for view, model in models.items():
            if isinstance(model, Element | Derivation):
                sentence.check_gold(view)
                fields[view] = gold_text(model, sentence.number)
                KINDS[view].parse(fields[view])  # what could not be read back is refused now
                fields["status"] = "progress" if sentence.status == "new" else sentence.status
        checked = [view for view in GOLD if view in fields] or (GOLD if status == "done" else ())
        fields |= {key: value for key, value in (("status", status), ("note", note)) if value is not None}
        self.replace({index: replace(sentence, **fields).based_on_its_tree(checked)}, label)

    def keep_typed_note(self, index: int, note: str) -> None:
        """Put a note that is still being typed into the recovery copy. It is no step to undo yet."""
        if not self.loading and 0 <= index < len(self.sentences):
            self.unsaved.note_typing(index, self.sentences[index], note)

    def discard_gold(self, index: int, view: str, label: str) -> None:
        basis = {other: tree for other, tree in self.sentences[index].basis.items() if other != view}
        sentence = replace(self.sentences[index], basis=basis, **dict[str, Any]({view: ""}))
        if not (sentence.stb or sentence.ccg):
            sentence = replace(sentence, status="doubtful" if sentence.status == "doubtful" else "new")
        self.replace({index: sentence}, label)

    def set_extra(self, index: int, name: str, value: Any, label: str) -> None:
        extras = {**self.sentences[index].extras, name: value}
        if value is None:
            del extras[name]
        self.replace({index: replace(self.sentences[index], extras=extras)}, label)

    def replace(self, sentences: Mapping[int, Sentence], label: str) -> None:
        self._do(label, [Change(at, self.sentences[at], new) for at, new in sentences.items()])

    def append(self, trees: Iterable[Tree], kind: str = "ctb", label: str = "") -> range:
        start = len(self.sentences)
        added = self._new_sentences([(kind, KINDS[kind].format(tree)) for tree in trees])
        for sentence in added:
            sentence.parse()
        self._do(label or tr("Add sentences"), [Change(at, None, new) for at, new in enumerate(added, start)])
        return range(start, len(self.sentences))

    def undo(self) -> Step:
        return self._apply(self.history.undo())

    def redo(self) -> Step:
        return self._apply(self.history.redo())

    def data(self, name: str, default: Any = None) -> Any:
        return self.values.get(name, default)

    def set_data(self, name: str, value: Any) -> None:
        self._set(self.values, name, value, {"key": f"data {name}", "data": name, "value": value})

    def path(self, name: str) -> Path | None:
        return self.paths.get(name)

    def set_path(self, name: str, path: Path | None) -> None:
        path = path and Path(path).absolute()
        self._set(self.paths, name, path, {"key": f"path {name}", "path": name, "value": path and str(path)})

    def _set(self, table: dict[str, Any], name: str, value: Any, entry: Entry) -> None:
        if table.get(name) == value:
            return
        table[name] = value
        if value is None:
            del table[name]
        self.unsaved.note_data(name, entry)
        self.data_changed.emit(name)
        self.state_changed.emit()

    def _do(self, label: str, changes: list[Change]) -> None:
        if self.loading:
            raise TreeStudioError(tr("Nothing can be changed until all sentences have been read."))
        if real := tuple(change for change in changes if change.before != change.after):
            self.history.add(Step(label, real))
            self._apply(self.history.done[-1])

    def _apply(self, step: Step) -> Step:
        count = len(self.sentences)
        for at, before, after in step.changes:
            self.sentences[at : at + 1] = [] if after is None else [after]
            self.done_count += _is_done(after) - _is_done(before)
        self.unsaved.note(step.changes)
        if len(self.sentences) != count:
            self.resized.emit()
        for at, before, after in step.changes:
            if before is not None and after is not None:
                self.changed.emit(at)
        self.state_changed.emit()
        return step

    def _new_sentences(self, texts: Sequence[tuple[str, str]]) -> list[Sentence]:
        """They go on in the file of the last added sentences, if it is of their kind."""
        made: list[Sentence] = []
        last = self.sentences[-1] if self.sentences else None
        for kind, raw in texts:
            if last is not None and last.source.document is None and last.kind == kind:
                source, number = last.source, last.number + 1
            else:
                source, number = Source(kind), 1
            last = Sentence(
                source, number, Record(kind, "", 0, str(len(self.sentences) + len(made) + 1), raw)
            )
            made.append(last)
        return made

    def _restore(self, recovered: Recovered) -> None:
        changes = [Change(at, self.sentences[at], new) for at, new in recovered.changed.items()]
        added = self._new_sentences([(entry["kind"], entry["whole"]) for entry in recovered.homeless])
        for at, (sentence, entry) in enumerate(
            zip(added, recovered.homeless, strict=True), len(self.sentences)
        ):
            changes.append(Change(at, None, with_entry(sentence, entry)))
        self._do(tr("Restore unsaved work"), changes)
        for entry in recovered.others:
            if "data" in entry:
                self.set_data(entry["data"], entry["value"])
            elif "path" in entry:
                self.set_path(entry["path"], entry["value"] and Path(entry["value"]))
            elif entry.get("rules") in self.rules.drafts:
                file = entry["file"] and Path(entry["file"])
                self.rules.restore(entry["rules"], entry["text"], file or None, entry["saved"])

    def _use_rules(self, slot: str, name: str) -> None:
        try:
            if name in bundled_names():
                self.rules.use(slot, name)
                return
            path = _within(self.corpus, name)
            text = storage.read_text(path).text
            self.rules.restore(slot, text, path, text)
            if error := self.rules.drafts[slot].error:
                raise error
        except TreeStudioError as error:
            self.corpus.faults.append(error)

    def _note_rules(self, slot: str) -> None:
        if not self.loading:
            self.unsaved.note_rules(slot)
            self.state_changed.emit()


def _is_done(sentence: Sentence | None) -> bool:
    return sentence is not None and sentence.status == "done"


def _within(corpus: Corpus, path: str) -> Path:
    return Path(os.path.normpath((corpus.folder or Path()) / path))


def _source_text(sentence: Sentence, model: Any) -> str:
    """ "" if the model is what the file has, so that the file's own layout stays."""
    kind = KINDS[sentence.kind]
    text = kind.format(model)
    kind.parse(text)
    try:
        return "" if text == kind.format(sentence.record.parse()) else text
    except TreeStudioError:
        return text
