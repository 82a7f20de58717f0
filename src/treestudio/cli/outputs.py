"""The formats that `convert` writes, and the work on one sentence, which may run in a worker process."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record
from treestudio.formats.stb_linear import format_linear
from treestudio.formats.stb_writer import format_sentence
from treestudio.formats.tct import format_tct
from treestudio.i18n import tr
from treestudio.pipeline import Converter
from treestudio.pipeline.trace import format_trace
from treestudio.rules import RuleSet
from treestudio.trees import format_tree


class Format(NamedTuple):
    """`write` takes the sentence in its view, its record, and the rules that made it, if any did."""

    views: tuple[str, ...]
    write: Callable[[Any, Record, RuleSet | None], str]


def _xml(sentence: Any, record: Record, rules: RuleSet | None) -> str:
    return format_sentence(sentence, None if record.kind == "stb" else record.id)


def _auto(derivation: Any, record: Record, rules: RuleSet | None) -> str:
    from treestudio.formats.auto import format_auto

    return format_auto(derivation, record.id)


def _parg(derivation: Any, record: Record, rules: RuleSet | None) -> str:
    from treestudio.formats.parg import format_parg

    return format_parg(derivation, record.id, rules)


def _latex(sentence: Any, record: Record, rules: RuleSet | None) -> str:
    from treestudio.export.latex import to_latex

    return to_latex(sentence).rstrip("\n") + "\n\n"


FORMATS = {
    "stb": Format(("stb",), _xml),
    "stb-linear": Format(("stb",), lambda sentence, *_: format_linear(sentence) + "\n"),
    "stb-brackets": Format(("stb",), lambda sentence, *_: format_tree(sentence.to_tree()) + "\n"),
    "ccg": Format(("ccg",), _auto),
    "ccg-deps": Format(("ccg",), _parg),
    "ctb": Format(("source",), lambda tree, *_: format_tree(tree) + "\n"),
    "tct": Format(("source",), lambda tree, *_: format_tct(tree) + "\n"),
    "latex": Format(("source", "stb", "ccg"), _latex),
}


class Outcome(NamedTuple):
    """A sentence's text, or the error that it met, with what the XML around it needs."""

    text: str
    trace: str
    error: TreeStudioError | None
    doubtful: bool
    file: str
    before: str
    after: str


class Task(NamedTuple):
    converter: Converter
    format: str
    views: Sequence[str]
    traced: bool

    def convert(self, record: Record) -> Outcome:
        if record.kind in SOURCE_KINDS:
            for view in self.views:
                if view != "source":  # a broken rule set is no sentence's fault, and ends the run
                    self.converter.rules(view, record.kind)
        try:
            text, conversions = self._text(record)
        except Exception as error:
            return Outcome("", "", blame(error, record), False, record.file, record.before, record.after)
        trace = format_trace(record.id, conversions) if self.traced else ""
        doubtful = any(p.severity == "error" for conversion in conversions for p in conversion.problems)
        return Outcome(text, trace, None, doubtful, record.file, record.before, record.after)

    def _text(self, record: Record) -> tuple[str, list[Any]]:
        sentence, write = record.parse(), FORMATS[self.format].write
        if record.kind not in SOURCE_KINDS:
            return write(sentence, record, None), []
        text, conversions = "", []
        for view in self.views:
            if view != "source":
                conversion = self.converter.convert(sentence, view, record.kind)
            elif ("tags", record.kind) in self.converter.given:
                conversion = self.converter.convert(sentence, "tags", record.kind)
            else:
                text += write(sentence, record, None)
                continue
            conversions.append(conversion)
            text += write(conversion.output, record, conversion.run.rules)
        return text, conversions


def blame(error: Exception, record: Record) -> TreeStudioError:
    """Any failure as an error at the sentence's place, so that one sentence cannot end a long run."""
    if not isinstance(error, TreeStudioError):
        cause = tr("TreeStudio failed on this sentence, which is a bug: {error}").format(error=repr(error))
        return TreeStudioError(cause, record.file, record.line)
    return error if error.file == record.file else TreeStudioError(str(error), record.file, record.line)
