"""The topic study of a corpus, as its jobs run it. The user's corrections lie over the marks."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from treestudio.analysis.text import Progress, stage
from treestudio.analysis.topics import corrections
from treestudio.analysis.topics.marker import Marker
from treestudio.analysis.topics.reference import read_marks
from treestudio.analysis.topics.scheme import load_scheme
from treestudio.analysis.topics.study import Accuracy, Marked, Ratios, write_clauses
from treestudio.errors import TreeStudioError
from treestudio.gui.studies.source import Snapshot
from treestudio.i18n import tr
from treestudio.storage import atomic_write
from treestudio.workspace import Sentence

EXTRA = "topics"


class Marking:
    def __init__(self, snapshot: Snapshot, method: str, classes: Path | None, progress: Progress) -> None:
        self.snapshot, self.from_trees = snapshot, method == "trees"
        self.scheme = load_scheme(classes or snapshot.kind)
        self.scheme.check_fits(snapshot.kind, str(classes))
        training = snapshot.training(stage(progress, 0, 2))
        self.teacher = str(training)
        # With trees, the statistics only give the scores on hover.
        self.marker = Marker(
            training.trees, self.scheme, "paper" if method == "paper" else "words", stage(progress, 0, 2)
        )
        self.ratios, self.accuracy = Ratios(), Accuracy()
        progress, sentences = stage(progress, 1, 2), snapshot.sentences
        for index in range(snapshot.first, len(sentences)):
            progress(index - snapshot.first, len(sentences) - snapshot.first)
            self.count(index, sentences[index])
            # The trees of a text file are the parser's, and so no reference.
            if not self.from_trees and not snapshot.is_text and (tree := snapshot.tree(sentences[index])):
                self.accuracy.add(index, self.marker, *read_marks(tree, self.scheme))

    def mark(self, sentence: Sentence, strict: bool = False) -> Marked | None:
        """With `strict`, corrections that cannot be read raise; otherwise they are passed over."""
        if (tree := self.snapshot.tree(sentence)) is None:
            return None
        words, parts = read_marks(tree, self.scheme)
        marked = Marked.of(words, parts if self.from_trees else self.marker.mark(words))
        with suppress(*([] if strict else [TreeStudioError])):
            marked = Marked.of(words, corrections.applied(words, marked.parts, sentence.extras.get(EXTRA)))
        return marked

    def count(self, index: int, sentence: Sentence | None) -> None:
        """Take a sentence into the ratios, in place of what was at its index."""
        if sentence and (marked := self.mark(sentence)):
            self.ratios.set(index, sentence.file, marked.types())
        else:
            self.ratios.remove(index)

    def export(self, path: Path, sentences: list[Sentence], progress: Progress) -> None:
        def marked() -> Iterator[tuple[str, str, Marked]]:
            for number, sentence in enumerate(sentences):
                progress(number, len(sentences))
                if found := self.mark(sentence):
                    yield sentence.file, sentence.id, found

        as_json = path.suffix.lower() == ".json"
        with atomic_write(path, encoding="utf-8" if as_json else "utf-8-sig") as stream:
            write_clauses(stream, marked(), as_json)


def file_name(file: str) -> str:
    return Path(file).name or tr("added sentences")
