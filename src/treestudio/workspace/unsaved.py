"""What has changed since the last save, kept in step with the recovery copy on disk."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from treestudio.errors import TreeStudioError
from treestudio.workspace.events import Event
from treestudio.workspace.history import Change
from treestudio.workspace.journal import Entry, Journal
from treestudio.workspace.loading import Corpus
from treestudio.workspace.recovery import Recovered, entry_for, recover
from treestudio.workspace.rulebook import RuleBook
from treestudio.workspace.sentence import Sentence


class Unsaved:
    """A recovery copy that cannot be written never stops an edit: `failed` tells the user, once.

    It catches up with the next edit for which there is room.
    """

    def __init__(self, rules: RuleBook, folder: Path | None) -> None:
        self.failed = Event()  # (error)
        self.fault: Exception | None = None
        self.data: dict[str, Entry] = {}  # the latest entry for each value or path of the project
        self.half_saved = False  # a save began and did not end, so the files may match no state of ours
        self.saved_rules = rules.choices()
        self._rules, self._folder = rules, folder
        self._saved: dict[int, Sentence | None] = {}
        self._journal: Journal | None = None
        self._owed: list[Entry] = []  # entries that could not be written yet

    @property
    def is_kept(self) -> bool:
        return self._journal is not None and self.fault is None

    @property
    def in_second_window(self) -> bool:
        return self._journal is not None and self._journal.is_second

    def start(self, opened: Sequence[Path]) -> None:
        """Reading the same files again keeps the journal, and so this window's place before a second one."""
        self._saved, self.data, self.fault, self._owed = {}, {}, None, []
        self.half_saved = False
        places = [path.resolve() for path in opened]
        if self._journal is not None and self._journal.is_for(places):
            return
        self.close()
        if self._folder is not None and opened:
            try:
                self._journal = Journal(self._folder, places)
            except OSError as error:
                self._fail(error)

    def close(self) -> None:
        if self._journal is not None:
            self._journal.close()
        self._journal = None

    def recover(self, corpus: Corpus, tick: Callable[[], None]) -> Recovered:
        return recover(corpus, self._journal.read() if self._journal else [], tick)

    def changes(self, sentences: Sequence[Sentence]) -> Iterator[Change]:
        for at, saved in self._saved.items():
            now = sentences[at] if at < len(sentences) else None
            if now != saved:
                yield Change(at, saved, now)

    def any(self, sentences: Sequence[Sentence], in_project: bool) -> bool:
        return (
            bool(self.data)
            or self.half_saved
            or any(draft.is_unsaved for draft in self._rules.drafts.values())
            or (in_project and self.saved_rules != self._rules.choices())
            or any(self.changes(sentences))
        )

    def note(self, changes: Sequence[Change]) -> None:
        for change in changes:
            self._saved.setdefault(change.position, change.before)
        self._write(map(entry_for, changes))

    def note_typing(self, position: int, sentence: Sentence, note: str) -> None:
        self._write([entry_for(Change(position, sentence, sentence)) | {"note": note}])

    def note_data(self, name: str, entry: Entry) -> None:
        self.data[name] = entry
        self._write([entry])

    def note_rules(self, slot: str) -> None:
        self._write([self._rules_entry(slot)])

    def forget(self) -> None:
        self._saved, self.data, self.half_saved = {}, {}, False
        self.saved_rules = self._rules.choices()
        self._attempt(lambda journal: journal.replace([]))

    def rewrite(self, sentences: Sequence[Sentence]) -> None:
        """Make the recovery copy hold what is unsaved now, and nothing else."""
        entries = [entry_for(change) for change in self.changes(sentences)]
        entries += [self._rules_entry(slot) for slot, draft in self._rules.drafts.items() if draft.is_unsaved]
        entries += self.data.values()
        self._attempt(lambda journal: journal.replace(entries))

    def _rules_entry(self, slot: str) -> Entry:
        draft = self._rules.drafts[slot]
        file = str(draft.path or "")
        return {
            "key": f"rules {slot}",
            "rules": slot,
            "text": draft.text,
            "saved": draft.saved_text,
            "file": file,
        }

    def _write(self, entries: Iterable[Entry]) -> None:
        self._owed += entries
        self._attempt(lambda journal: journal.write(self._owed))

    def _attempt(self, write: Callable[[Journal], None]) -> None:
        try:
            if self._journal is not None:
                write(self._journal)
        except (OSError, TreeStudioError) as error:
            self._fail(error)
        else:
            self._owed = []
            self.fault = None if self._journal else self.fault

    def _fail(self, error: Exception) -> None:
        first, self.fault = self.fault is None, error
        if first:
            self.failed.emit(error)
