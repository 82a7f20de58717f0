"""The workbench's results as tables, for the window, the command line and reports alike."""

from collections.abc import Iterable, Sequence
from contextlib import suppress

from treestudio.errors import TreeStudioError
from treestudio.evaluation import Counts
from treestudio.i18n import tr, tr_later
from treestudio.workbench.blame import RuleRecord
from treestudio.workbench.changes import Changes
from treestudio.workbench.corpus import CorpusRun
from treestudio.workbench.reports import Marked, Table
from treestudio.workbench.search import Hit
from treestudio.workbench.sentences import Sentence
from treestudio.workbench.suggest import Suggestion

STATUSES = {
    "fires": tr_later("fires"),
    "shadowed": tr_later("always shadowed"),
    "never": tr_later("never fires"),
    "off": tr_later("off"),
}
ERROR_KINDS = {
    "missing": tr_later("missing"),
    "extra": tr_later("extra"),
    "mislabelled": tr_later("mislabelled"),
}
_SHOWN_EXAMPLES = 5


def hits_table(hits: Iterable[Hit]) -> Table:
    columns = [tr("Sentence"), tr("File"), tr("Line"), tr("Label"), tr("Text"), tr("Tree")]
    rows = [(hit.sentence + 1, hit.file, hit.line, hit.label, hit.context, hit.subtree) for hit in hits]
    return Table(tr("Matches"), columns, rows)


def blame_table(records: Iterable[RuleRecord]) -> Table:
    columns = [tr("Rule"), tr("Stage"), tr("Status"), tr("Fired"), tr("Sentences"), tr("Fired on gold")]
    columns += [tr("Wrong"), tr("Examples"), tr("Shadowed by")]
    rows = [
        (
            *(r.rule, r.stage, tr(STATUSES[r.status]), r.fired, r.sentences, r.judged, r.wrong),
            " ".join(str(n + 1) for n in (r.wrong_examples or r.examples)[:_SHOWN_EXAMPLES]),
            " ".join(r.shadowed_by[:_SHOWN_EXAMPLES]),
        )
        for r in records
    ]
    return Table(tr("Rules"), columns, rows)


def confusion_table(run: CorpusRun) -> Table:
    """One row for each pair of labels that was confused, the commonest first."""
    blamed: dict[tuple[str, str], list[str]] = {}
    for _, error in run.errors():
        blamed.setdefault((error.gold_label, error.output_label), []).append(error.rule)
    rows = [
        (
            gold or tr("none"),
            output or tr("none"),
            len(rules),
            max(dict.fromkeys(rules), key=rules.count) or tr("no rule"),
        )
        for (gold, output), rules in sorted(blamed.items(), key=lambda item: -len(item[1]))
    ]
    return Table(tr("Confusions"), [tr("Gold"), tr("Output"), tr("Count"), tr("Mostly from")], rows)


def errors_table(run: CorpusRun) -> Table:
    """In the order of `run.errors()`."""
    rows = []
    for number, scored in run.scores():
        text = _text(run.sentences[number]) if scored.errors else ""
        for e in scored.errors:
            context = Marked(text[: e.start], text[e.start : e.end], text[e.end :])
            rows.append((number + 1, tr(ERROR_KINDS[e.kind]), e.gold_label, e.output_label, e.rule, context))
    return Table(
        tr("Errors"), [tr("Sentence"), tr("Error"), tr("Gold"), tr("Output"), tr("Rule"), tr("Text")], rows
    )


def scores_table(changes: Changes) -> Table:
    """F1 overall, then for each label whose counts changed."""
    pairs: list[tuple[str, Counts, Counts]] = []
    if changes.before and changes.after:
        pairs.append((tr("all"), changes.before, changes.after))
    pairs += [(label, old, new) for label, (old, new) in changes.labels.items() if old != new]
    rows = [(label, new.gold, old.f1, new.f1, new.f1 - old.f1) for label, old, new in pairs]
    return Table(tr("Scores"), [tr("Label"), tr("Gold"), tr("F1 before"), tr("F1 after"), tr("Change")], rows)


def changes_table(changes: Changes, sentences: Sequence[Sentence]) -> Table:
    """In the order of `changes.changed`. It reads each changed sentence, for its text."""
    columns = [tr("Sentence"), tr("F1 before"), tr("F1 after"), tr("Mended"), tr("Caused"), tr("Text")]
    rows = [
        (c.sentence + 1, c.before, c.after, c.mended, c.caused, _text(sentences[c.sentence]))
        for c in changes.changed
    ]
    return Table(tr("Changed sentences"), columns, rows)


def suggestions_table(suggestions: Iterable[Suggestion]) -> Table:
    columns = [tr("Mended"), tr("Caused"), tr("F1 change"), tr("Stage"), tr("Pattern"), tr("Action")]
    rows = [
        (s.mended, s.caused, s.gain, s.table["stage"], s.table["match"], s.table["do"][0])
        for s in suggestions
    ]
    return Table(tr("Suggested rules"), columns, rows)


def _text(sentence: Sentence) -> str:
    with suppress(TreeStudioError):
        return "".join(sentence.parse().text().split())
    return ""
