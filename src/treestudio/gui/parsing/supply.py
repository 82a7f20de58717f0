"""The parser in force: the chosen model, and on top of it the sentences that the user has marked done."""

import threading
from collections.abc import Sequence
from pathlib import Path

from treestudio.parsing import Parser, bundled_parser, load_model
from treestudio.parsing.progress import Progress
from treestudio.parsing.treebanks import Sentence as Model
from treestudio.workspace import Sentence


class Supply:
    """Asked from background jobs, of which a cancelled one may still be running."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._stamp: object = None
        self._base: Parser | None = None
        self._taught: tuple[Parser, frozenset[str]] | None = None

    def parser(
        self, model: Path | None, sentences: Sequence[Sentence], progress: Progress
    ) -> tuple[Parser, int]:
        """The parser, and how many done sentences it has."""
        with self._lock:
            stamp = (model, model.stat().st_mtime_ns if model and model.is_file() else 0)
            if self._base is None or stamp != self._stamp:
                base = load_model(model) if model else bundled_parser(progress)
                self._base, self._stamp, self._taught = base, stamp, None
            kind = self._base.kind
            done = {_text(s, kind): s for s in sentences if s.status == "done" and _text(s, kind)}
            # Nothing can be unlearnt, so after a change of mind learning starts again from the model.
            still_true = self._taught and self._taught[1] <= done.keys()
            parser, learnt = self._taught if self._taught and still_true else (self._base, frozenset[str]())
            new = []
            for text, sentence in done.items():
                progress(0, len(done))
                if text not in learnt and (found := model_of(sentence, kind)):
                    new.append(found)
            self._taught = (parser.extended(new, progress), frozenset(done))
            return self._taught[0], len(done)


def model_of(sentence: Sentence, kind: str) -> Model | None:
    """What a parser of this kind can learn from the sentence."""
    if kind == "stb":
        return sentence.gold_stb()
    return sentence.tree() if sentence.kind == kind else None


def _text(sentence: Sentence, kind: str) -> str:
    return sentence.raw if sentence.kind == kind else sentence.stb if kind == "stb" else ""
