"""The work on one sentence, which may run in a worker process and must not end the run."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record
from treestudio.i18n import tr
from treestudio.outputs import FORMATS
from treestudio.pipeline import Converter
from treestudio.pipeline.trace import format_trace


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
        load_rules_for(record, self.converter, self.views)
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


def load_rules_for(record: Record, converter: Converter, views: Iterable[str]) -> None:
    """Call it before `try`: a broken rule set is no sentence's fault, and ends the run."""
    if record.kind in SOURCE_KINDS:
        for view in views:
            if view != "source":
                converter.rules(view, record.kind)


def blame(error: Exception, record: Record) -> TreeStudioError:
    """Any failure as an error at the sentence's place, so that one sentence cannot end a long run."""
    if not isinstance(error, TreeStudioError):
        cause = tr("TreeStudio failed on this sentence, which is a bug: {error}").format(error=repr(error))
        return TreeStudioError(cause, record.file, record.line)
    return error if error.file == record.file else TreeStudioError(str(error), record.file, record.line)
