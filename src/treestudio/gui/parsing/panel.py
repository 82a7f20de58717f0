"""The Parse panel: paste text, correct and pin, choose a parse, add it to the corpus."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QMenu, QPlainTextEdit, QSplitter, QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.drawer import Drawer
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.parsing.chooser import Chooser
from treestudio.gui.parsing.draft import Draft, Result
from treestudio.gui.parsing.pins import PinControls
from treestudio.gui.parsing.results import Results
from treestudio.gui.parsing.stored import MODEL, USER_WORDS
from treestudio.gui.parsing.supply import Supply
from treestudio.gui.parsing.words import WordsEdit
from treestudio.gui.selection import Selection
from treestudio.gui.widgets import button, column, plain_tip, row
from treestudio.i18n import tr
from treestudio.parsing import FORMS, Parser, Pin, guess_form, sentences_of
from treestudio.parsing.text import read_tagged
from treestudio.workspace import Workspace

_JOB = "parse"
_Work = Callable[[Parser, frozenset[str], Progress], Any]


class ParsePanel(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection, jobs: Jobs, drawer: Drawer) -> None:
        super().__init__()
        self._workspace, self._selection, self._jobs = workspace, selection, jobs
        self._supply = Supply()
        self._drawer = drawer
        self._warmed = self._borrowed = False
        self.drafts: list[Draft] = []
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.text.setPlaceholderText(tr("Type or paste sentences or paragraphs"))
        self.text.setAccessibleName(tr("Text to parse"))
        self.form = QComboBox()
        self.form.addItems([tr("Detect the form"), tr("Raw text"), tr("Segmented"), tr("Word/TAG")])
        self.form.setAccessibleName(tr("Form of the text"))
        self.parse_button = button(tr("Parse"), self.parse_text)
        self.parse_button.setToolTip(plain_tip(tr("Parse the text (Ctrl+Enter)")))
        self.chooser = Chooser(workspace, selection, jobs)
        self.sentences = QComboBox(
            sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.sentences.setMinimumContentsLength(16)
        self.sentences.setAccessibleName(tr("Sentence"))
        self.words, self.pins, self.results = WordsEdit(), PinControls(), Results()
        self.add_button = button(tr("Add to corpus"), self.add)
        self.add_all_button = button(tr("Add all"), self.add_all)
        self.add_all_button.setToolTip(plain_tip(tr("Add every sentence that has not been added yet")))
        self._arrange()
        self._connect()
        self._show()

    def _arrange(self) -> None:
        left, right, splitter = QWidget(), QWidget(), QSplitter()
        column(
            left, self.text, row(self.form, self.parse_button), self.chooser, margin=0, spacing=4
        ).setStretch(0, 1)
        controls = row(self.sentences, self.pins, self.add_button, self.add_all_button)
        controls.setStretch(0, 1)
        controls.insertSpacing(2, 24)
        column(right, self.words, self.results, controls, margin=0, spacing=4).setStretch(1, 1)
        splitter.addWidget(left)
        splitter.addWidget(right)
        splitter.setStretchFactor(1, 1)
        splitter.setChildrenCollapsible(False)
        splitter.setSizes([270, 830])
        column(self, splitter)
        self.setFocusProxy(self.text)

    def _connect(self) -> None:
        for keys in ("Ctrl+Return", "Ctrl+Enter"):
            shortcut = QShortcut(QKeySequence(keys), self.text, self.parse_text)
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.text.textChanged.connect(self._text_changed)
        self.sentences.currentIndexChanged.connect(self._open_draft)
        self.words.corrected.connect(self._correct)
        self.words.word_listed.connect(self.chooser.add_word)
        self.words.selectionChanged.connect(self._words_selected)
        self.words.pin_wanted.connect(self.pin)
        self.pins.pin_wanted.connect(self.pin)
        self.pins.unpinned.connect(self._parse_draft)
        self.results.chosen.connect(self._enable)
        self.results.canvas.selection_changed.connect(self._nodes_selected)
        self.results.canvas.menu_requested.connect(self._offer_pin)
        self.results.canvas.message.connect(self._selection.say)
        self._workspace.data_changed.connect(self._data_changed)
        self._workspace.reset.connect(self.chooser.describe)
        self._jobs.ended.connect(self._enable)
        self._jobs.ended.connect(self._show_hint)

    @property
    def draft(self) -> Draft | None:
        return self.drafts[self.sentences.currentIndex()] if self.sentences.count() else None

    def train(self) -> None:
        self.chooser.train()

    def focus_text(self) -> None:
        self.text.setFocus()

    def parse_text(self) -> None:
        text = self.text.toPlainText()
        form = FORMS[self.form.currentIndex() - 1] if self.form.currentIndex() else guess_form(text)
        self.sentences.clear()
        self.drafts = [Draft(line, form) for line in sentences_of(text, form)]
        self.sentences.addItems([self._title(number) for number in range(len(self.drafts))])
        if self.drafts and not self._drawer.enlarged:  # a tree needs more height than the drawer has
            self._borrowed = True
            self._drawer.enlarge(True)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous() and self._drawer.current.id != "parse":
            self._give_back_room()

    def _give_back_room(self) -> None:
        if self._borrowed:
            self._borrowed = False
            self._drawer.enlarge(False)

    def pin(self) -> None:
        draft, span = self.draft, self._span()
        if not (draft and draft.result and span):
            self._selection.say(
                tr("First select a phrase or several words, in the tree or in the line of words.")
            )
            return
        if self.words.isModified():
            draft.correct(self.words.tokens())
        edges = (
            draft.result._replace(tokens=self.words.tokens()).edges()
            if self._in_line
            else draft.result.edges()
        )
        draft.pin(Pin(edges[span.start], edges[span.end], self.pins.label))
        self._parse_draft()

    def add(self) -> None:
        if (draft := self.draft) and draft.result and self._append([(draft, draft.result)]):
            later = [
                n for n, other in enumerate(self.drafts) if not other.added and n > self.drafts.index(draft)
            ]
            self.sentences.setCurrentIndex(later[0] if later else self.sentences.currentIndex())

    def add_all(self) -> None:
        waiting = [draft for draft in self.drafts if not draft.added]

        def work(parser: Parser, words: frozenset[str], progress: Progress) -> list[tuple[Draft, Result]]:
            results = []
            for done, draft in enumerate(waiting):
                progress(done, len(waiting))
                results.append((draft, draft.current or draft.parsed(parser, words, progress, 1)))
            return results

        self._start(work, self._append)

    def _append(self, parsed: list[tuple[Draft, Result]]) -> bool:
        models: list[Any] = [
            result.model(draft.chosen if result is draft.result else 0) for draft, result in parsed
        ]
        try:
            added = self._workspace.append(models, parsed[0][1].kind, tr("Add parsed sentences"))
        except TreeStudioError as error:
            dialogs.show_error(self, error.cause)
            return False
        for draft, _ in parsed:
            draft.added = True
        self._give_back_room()
        self._selection.open(added[0])
        self._enable()
        return True

    def _start(self, work: _Work, done: Callable[[Any], object], quiet: bool = False) -> None:
        """Run work that needs the parser, which is first made or brought up to date."""
        model, sentences = self.chooser.model, list(self._workspace.sentences)
        words = frozenset(self.chooser.user_words)

        def run(progress: Progress) -> tuple[Parser, int, Any]:
            parser, taught = self._supply.parser(model, sentences, progress)
            return parser, taught, work(parser, words, progress)

        def finish(outcome: tuple[Parser, int, Any]) -> None:
            parser, taught, result = outcome
            self.chooser.describe(taught)
            self.words.tags = parser.lexer.tags
            self.pins.set_labels(parser.categories)
            done(result)

        if quiet:  # under a key of its own: a parse then waits for it, and does not start the learning anew
            self._jobs.start("prepare parser", tr("Preparing the parser"), run, finish, lambda _: None)
        else:
            self._jobs.start(_JOB, tr("Parsing"), run, finish)
        self._show_hint()
        self._enable()

    def _text_changed(self) -> None:
        self._enable()
        if not self._warmed:
            self._warmed = True
            self._start(lambda *_: None, lambda _: None, quiet=True)

    def _open_draft(self) -> None:
        self._show()
        if self.draft and self.draft.current is None:
            self._parse_draft()

    def _parse_draft(self) -> None:
        if (draft := self.draft) is None:
            return

        def show(result: Result) -> None:
            draft.accept(result)
            if unknown := sorted({token.tag for token in result.tokens}.difference(self.words.tags)):
                message = tr("The parser's treebank does not have these tags: {tags}")
                self._selection.say(message.format(tags=" ".join(unknown)))
            self._show()

        draft.outdated = True
        self._start(replace(draft, pins=list(draft.pins)).parsed, show)

    def _correct(self) -> None:
        if self.draft and (tokens := self.words.tokens()):
            self.draft.correct(tokens)
            self._parse_draft()

    def _data_changed(self, name: str) -> None:
        if name == MODEL:
            self.chooser.describe()
        stale = [d for d in self.drafts if name == MODEL or (name == USER_WORDS and d.form == "raw")]
        for draft in stale:
            draft.result = None
        if self.draft in stale:
            self._open_draft()

    @property
    def _in_line(self) -> bool:
        return self.words.hasSelectedText()

    def _span(self) -> Pin | None:
        if not self._in_line:
            return self.results.selected_span()
        chosen = self.words.selected()
        return Pin(chosen.start, chosen.stop) if chosen else None

    def _words_selected(self) -> None:
        if self._in_line:
            self.results.canvas.select(())
            self.pins.propose("")

    def _nodes_selected(self) -> None:
        self.words.deselect()
        span = self.results.selected_span()
        self.pins.propose(span.label if span else "")

    def _offer_pin(self, menu: QMenu) -> None:
        if self.results.selected_span():
            menu.addAction(tr("Pin as a bracket"), self.pin)

    def _show_hint(self) -> None:
        if not self._jobs.running(_JOB):
            hint = tr("Not parsed yet.") if self.draft else tr("Paste some text and press Parse.")
        elif self.words.tags:
            hint = tr("Parsing")
        else:
            hint = tr("The parser is getting ready. The first time, it learns for some seconds.")
        self.results.canvas.set_placeholder(hint)

    def _show(self) -> None:
        draft = self.draft
        self.words.show_tokens(draft.result.tokens if draft and draft.result else [])
        self._show_hint()
        self.results.show_draft(draft)
        self.pins.show_draft(draft)
        self._enable()

    def _enable(self) -> None:
        draft, busy = self.draft, self._jobs.running(_JOB)
        self.parse_button.setEnabled(bool(self.text.toPlainText().strip()))
        self.sentences.setEnabled(bool(draft))
        self.words.setEnabled(bool(draft and draft.result))
        self.add_button.setEnabled(bool(draft and draft.result and not draft.added and not busy))
        self.add_all_button.setEnabled(not busy and not all(draft.added for draft in self.drafts))
        for number in range(self.sentences.count()):
            if self.drafts[number].added != self.sentences.itemText(number).startswith("✓"):
                self.sentences.setItemText(number, self._title(number))

    def _title(self, number: int) -> str:
        draft = self.drafts[number]
        text = (
            "".join(t.word for t in read_tagged(draft.line[:200])) if draft.form == "tagged" else draft.line
        )
        return f"{'✓ ' * draft.added}{number + 1}/{len(self.drafts)}  {text[:24]}"
