"""treestudio rules diff, stats and suggest."""

import argparse
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from treestudio.cli.common import (
    Reporter,
    add_input,
    add_jobs,
    open_output,
    positive,
    protect_input,
    write_json,
    write_table,
    wrong_kind,
)
from treestudio.cli.conversion import add_rules, converter_and_records, make_converter
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, read_records
from treestudio.i18n import tr
from treestudio.pipeline import Converter, count_frames
from treestudio.rules import load_rules
from treestudio.workbench import (
    CorpusRun,
    Table,
    blame,
    compare_runs,
    save_report,
    suggest,
    tables,
    with_gold,
)

_SHOWN_ROWS = 30


def configure(add: Callable[[str, Any, str], argparse.ArgumentParser]) -> None:
    diff = add("diff", _diff, tr("compare what two rule sets make of the same trees"))
    diff.add_argument("old", metavar="OLD", help=tr("a rule file or a bundled name"))
    diff.add_argument("new", metavar="NEW", help=tr("a rule file or a bundled name"))
    stats = add("stats", _stats, tr("count how often each rule fires, and with gold how often wrongly"))
    suggestions = add("suggest", _suggest, tr("propose rules that mend differences to gold"))
    about = tr("the most rules to propose (default: 10)")
    suggestions.add_argument("--limit", type=positive, default=10, metavar="N", help=about)
    for command in (diff, stats, suggestions):
        add_input(command)
        about = tr("STB or AUTO annotation of the same sentences; can be repeated")
        command.add_argument(
            "--gold", action="append", default=[], required=command is suggestions, metavar="GOLD", help=about
        )
        add_rules(command)
        about = tr("write the full report to this file: CSV if its name ends in .csv, otherwise HTML")
        command.add_argument("-o", "--output", metavar="OUT", help=about)
        add_jobs(command)


def _first_run(args: argparse.Namespace, reporter: Reporter) -> CorpusRun:
    protect_input([*args.files, *args.gold], args.output)
    gold = list(read_records(args.gold, report=reporter.fail, note=reporter.note))
    targets = [load_rules(name).target for name in args.rules]
    target = next(
        (t for t in targets if t != "tags"), gold[0].kind if gold else targets[0] if targets else "stb"
    )
    if wrong := next((record for record in gold if record.kind != target or target in SOURCE_KINDS), None):
        raise wrong_kind(wrong, ("stb", "ccg") if target in SOURCE_KINDS else [target])
    with converter_and_records(args, reporter, [target], SOURCE_KINDS) as (converter, records):
        sentences = with_gold(records, gold)
    if unpaired := len(gold) - sum(sentence.gold is not None for sentence in sentences):
        reporter.note(tr("gold sentences with no tree of the same text: {count}").format(count=unpaired))
    run = CorpusRun(target).updated(converter, sentences, reporter.progress, args.jobs)
    for outcome in run.outcomes:
        if outcome.error:
            reporter.fail(outcome.error)
    reporter.done = sum(not outcome.error for outcome in run.outcomes)
    if not reporter.done:
        raise TreeStudioError(tr("no sentence could be converted"))
    return run


def _print(args: argparse.Namespace, title: str, data: object, shown: Sequence[Table]) -> None:
    """On a screen, every table but the first is cut short."""
    if args.json:
        with open_output(args.output) as stream:
            write_json(stream, data)
    elif args.output:
        save_report(Path(args.output), title, shown)
    else:
        print(title)
        for table in (table for table in shown if table.rows):
            rows = table.rows if table is shown[0] else table.rows[:_SHOWN_ROWS]
            print()
            write_table(sys.stdout, [table.columns, *(["" if c is None else c for c in row] for row in rows)])
            if len(rows) < len(table.rows):
                print(tr("… and {count} more; -o writes them all").format(count=len(table.rows) - len(rows)))


def _diff(args: argparse.Namespace) -> int:
    reporter, old_rules, new_rules = Reporter(), load_rules(args.old), load_rules(args.new)
    if (old_rules.target, old_rules.source) != (new_rules.target, new_rules.source):
        raise TreeStudioError(tr("the two rule sets do not convert from and to the same formats"))
    others, args.rules = args.rules, [*args.rules, args.old]
    old = _first_run(args, reporter)
    args.rules = [*others, args.new]
    converter: Converter = make_converter(args, [old.target])
    if old.target == "ccg" and args.frames == "corpus":
        converter = converter.with_frames(count_frames(old.sentences, converter, args.jobs))
    new = old.updated(converter, None, reporter.progress, args.jobs)
    for before, after in zip(old.outcomes, new.outcomes, strict=True):
        if after.error and not before.error:
            reporter.fail(after.error)
    changes = compare_runs(old, new)
    data: dict[str, Any] = {"changed": len(changes.changed), "sentences": reporter.done}
    title = tr("Sentences changed: {changed} of {sentences}").format(**data)
    if changes.before and changes.after:
        data |= {"better": len(changes.better), "worse": len(changes.worse)}
        data |= {"before": changes.before.report(), "after": changes.after.report()}
        data["labels"] = {
            label: {"before": a.report(), "after": b.report()} for label, (a, b) in changes.labels.items()
        }
        title = tr("Sentences changed: {changed} of {sentences}; {better} better, {worse} worse").format(
            **data
        )
    data["changes"] = [
        {**c._asdict(), "sentence": c.sentence + 1, "id": new.sentences[c.sentence].id}
        for c in changes.changed
    ]
    shown = [] if args.json else [tables.scores_table(changes), tables.changes_table(changes, new.sentences)]
    _print(args, title, data, shown)
    return reporter.status()


def _stats(args: argparse.Namespace) -> int:
    reporter = Reporter()
    run = _first_run(args, reporter)
    records = blame(run, reporter.progress, args.jobs)
    rules = [
        record._asdict()
        | {key: [n + 1 for n in getattr(record, key)] for key in ("examples", "wrong_examples")}
        for record in records
    ]
    data: dict[str, Any] = {"sentences": reporter.done, "rules": rules}
    title, shown = tr("Sentences: {sentences}").format(**data), [tables.blame_table(records)]
    if run.overall:
        data |= {"f1": round(run.overall.f1, 2)}
        data["confusion"] = [
            {"gold": g, "output": o, "count": n} for (g, o), n in run.confusion.most_common()
        ]
        title = tr("Sentences: {sentences}; F1 {f1:.2f}").format(**data)
        shown += [tables.confusion_table(run), *([tables.errors_table(run)] if args.output else [])]
    _print(args, title, data, shown)
    return reporter.status()


def _suggest(args: argparse.Namespace) -> int:
    reporter = Reporter()
    run = _first_run(args, reporter)
    if not run.overall:
        raise TreeStudioError(tr("no gold sentence has the text of one of the trees"))
    found = suggest(run, args.limit, reporter.progress)
    if args.json or args.output:
        data = [
            {"rule": s.table, "mended": s.mended, "caused": s.caused, "gain": round(s.gain, 2)} for s in found
        ]
        _print(args, tr("Suggested rules"), data, [tables.suggestions_table(found)])
        return reporter.status()
    note = tr("Errors mended: {mended}, caused: {caused}; F1 {gain:+.2f}. Sentences: {sentences}")
    for s in found:
        sentences = " ".join(str(change.sentence + 1) for change in s.changes[:10])
        print(
            f"# {note.format(mended=s.mended, caused=s.caused, gain=s.gain, sentences=sentences)}\n{s.text}"
        )
    if not found:
        reporter.note(tr("found no rule that mends more errors than it causes"))
    return reporter.status()
