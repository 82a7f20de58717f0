"""The verb frames: what each verb was seen with, and the user's own word on it."""

from collections import Counter

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from treestudio import storage
from treestudio.ccg import VerbFrames
from treestudio.ccg.frames import USES, frame_names
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS
from treestudio.gui import dialogs
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.lexicon.keeper import SOURCES, FramesKeeper
from treestudio.gui.selection import Place, Selection
from treestudio.gui.table import Column, DataTable
from treestudio.gui.widgets import WhenVisible, button, column, hint_label, plain_label, row
from treestudio.i18n import tr, tr_later
from treestudio.workspace import RuleBook, Workspace

_SOURCE_NAMES = (
    tr_later("This corpus and the bundled list"),
    tr_later("Without this corpus"),
    tr_later("Off"),
)
_UNSEEN = Counter[str]()
_FRAME_NAMES = {
    "transitive": tr_later("Object"),
    "ditransitive": tr_later("Two objects"),
    "clausal": tr_later("Clause"),
}


def _title(frame: str) -> str:
    return tr(_FRAME_NAMES[frame]) if frame in _FRAME_NAMES else frame


class FramesPanel(QWidget):
    def __init__(
        self, workspace: Workspace, rules: RuleBook, selection: Selection, jobs: Jobs, drawer: Drawer
    ) -> None:
        super().__init__()
        self._workspace, self._rules, self._selection, self._jobs = workspace, rules, selection, jobs
        self._keeper = drawer.helper(FramesKeeper)
        self._lists: dict[str, frozenset[str]] = {}
        self.boxes: dict[str, QCheckBox] = {}

        self.source = QComboBox()
        self.source.setAccessibleName(tr("Where the verb frames come from"))
        self.source.addItems([tr(name) for name in _SOURCE_NAMES])
        self.source.activated.connect(lambda number: self._keeper.store(SOURCES[number], self._keeper.own))
        self.table = DataTable([], "verb-frames")
        self.table.picked.connect(self._pick)
        self.table.activated.connect(self._show_sentences)
        self.count_button = button(tr("Count again"), self._keeper.count)
        self.load_button = button(tr("Load…"), self._load)
        self.save_button = button(tr("Save…"), self._save)
        for control in (self.source, self.count_button, self.load_button, self.save_button):
            self.table.add_control(control)

        self.verb = QLineEdit(placeholderText=tr("Choose or type a verb"))
        self.verb.setAccessibleName(tr("Verb"))
        self.verb.textChanged.connect(self._show_verb)
        self.reset_button = button(tr("Withdraw my choices"), self._withdraw)
        self.hint = hint_label()
        self._side = QWidget()
        self._side.setFixedWidth(self.fontMetrics().height() * 13)
        takes = plain_label(tr("This verb takes:"))
        self._form = column(
            self._side, self.verb, takes, self.reset_button, self.hint, None, margin=0, spacing=4
        )
        both = row(self.table, self._side)
        both.setSpacing(12)
        column(self, both)

        refresh = WhenVisible(self, self._refresh)
        self._keeper.changed.connect(refresh)
        rules.changed.connect(lambda target: refresh() if target == "ccg" else None)

    def _refresh(self) -> None:
        keeper, sentences = self._keeper, self._workspace.sentences
        kind = "tct" if sentences and sentences[0].kind == "tct" else "ctb"
        rules, frames, is_on = self._rules.draft("ccg", kind).rules, keeper.frames, keeper.source != "off"
        names = frame_names(rules)
        self._lists = frames.lists(rules)
        if names != list(self.boxes):
            self._set_frames(names)
        verbs = {*frames.counts, *frames.choices}.union(*self._lists.values()) if is_on else set()
        order = sorted(verbs, key=lambda verb: (-frames.counts.get(verb, _UNSEEN)[USES], verb))
        place = self.table.view.verticalScrollBar().value()
        self.table.set_rows((self._row(verb, frames, names) for verb in order), order)
        self.table.set_empty(
            tr("No verb is known.") if is_on else tr("Verb frames are off: no gap is guessed from them.")
        )
        self.table.mark(self.verb.text().strip())
        self.table.view.verticalScrollBar().setValue(place)
        self.source.setCurrentIndex(SOURCES.index(keeper.source))
        self.count_button.setEnabled(keeper.source == "corpus")
        for control in (self._side, self.save_button):
            control.setEnabled(is_on)
        usual = tr(
            "Where a tree has no traces, these tell whether a verb's object is missing, as in 他买的书."
        )
        self.hint.setText(str(keeper.fault) if keeper.fault else usual)
        self._show_verb()

    def _row(self, verb: str, frames: VerbFrames, names: list[str]) -> list[str | int]:
        counts = frames.counts.get(verb, _UNSEEN)
        taken = ", ".join(_title(name) for name in names if verb in self._lists[name]) or tr("none of these")
        seen = any(counts.get(name) for name in names)
        reason = tr("my choice") if verb in frames.choices else tr("corpus") if counts else tr("bundled list")
        if verb not in frames.choices and counts and seen != any(verb in self._lists[name] for name in names):
            reason = tr("bundled list")
        return [verb, *(counts.get(name, 0) for name in (USES, *names)), taken, reason]

    def _set_frames(self, names: list[str]) -> None:
        tip = tr("How often the verb was seen with this")
        counts = [Column(_title(name), tip=tip) for name in names]
        self.table.set_columns(
            [tr("Verb"), tr("Uses"), *counts, tr("Takes"), Column(tr("According to"), stretch=True)]
        )
        for box in self.boxes.values():
            box.deleteLater()
        self.boxes = {name: QCheckBox(_title(name).replace("&", "&&")) for name in names}
        previous: QWidget = self.verb
        for place, (name, box) in enumerate(self.boxes.items(), 2):
            box.clicked.connect(
                lambda takes, name=name: self._keeper.choose(self.verb.text().strip(), name, takes)
            )
            self._form.insertWidget(place, box)
            self.setTabOrder(previous, box)
            previous = box

    def _pick(self, verb: str | None) -> None:
        if verb:
            self.verb.setText(verb)

    def _show_verb(self) -> None:
        verb = self.verb.text().strip()
        for name, box in self.boxes.items():
            box.setEnabled(bool(verb))
            box.setChecked(verb in self._lists[name])
        self.reset_button.setEnabled(verb in self._keeper.own.choices)

    def _withdraw(self) -> None:
        own = VerbFrames()
        own.update(self._keeper.own)
        own.choices.pop(self.verb.text().strip(), None)
        self._keeper.store(self._keeper.source, own)

    def _show_sentences(self, verb: str) -> None:
        sentences = list(self._workspace.sentences)

        def find(progress: Progress) -> list[Place]:
            places = []
            for index, sentence in enumerate(sentences):
                progress(index, len(sentences))
                if sentence.kind in SOURCE_KINDS and verb in sentence.raw and (tree := sentence.tree()):
                    nodes = [token.id for token in tree.tokens() if token.children[0].label == verb]
                    places += [Place(index, "source", nodes)] if nodes else []
            return places

        def show(places: list[Place]) -> None:
            if places:
                self._selection.open_list(verb, places)
            else:
                self._selection.say(tr("No sentence has “{word}”.").format(word=verb))

        self._jobs.start("verb-sentences", tr("Finding sentences"), find, show)

    def _load(self) -> None:
        """The file's counts replace any loaded before. Its choices join the user's."""
        for path in dialogs.open_files(self, tr("Load verb frames"), tr("Verb frames (*.toml)"))[:1]:
            try:
                loaded = VerbFrames.from_text(storage.read_text(path).text, str(path))
            except TreeStudioError as error:
                dialogs.show_error(self, error)
                return
            own = VerbFrames()
            own.choices = {verb: dict(choices) for verb, choices in self._keeper.own.choices.items()}
            own.update(loaded)
            self._keeper.store(self._keeper.source, own)

    def _save(self) -> None:
        path = dialogs.save_file(self, tr("Save verb frames"), "verb-frames.toml", tr("Verb frames (*.toml)"))
        if path:
            try:
                with storage.atomic_write(path) as stream:
                    stream.write(self._keeper.frames.to_text())
            except TreeStudioError as error:
                dialogs.show_error(self, error)
