"""treestudio eval"""

import argparse
import sys
from pathlib import Path
from typing import Any, NamedTuple

from treestudio.cli.common import Reporter, add_input, add_json, input_sentences, write_json, write_table
from treestudio.errors import TreeStudioError
from treestudio.evaluation import pair_by_text
from treestudio.evaluation.scorers import scorer
from treestudio.evaluation.stb import GROUPS, NAMES
from treestudio.formats import Record
from treestudio.i18n import tr, tr_later

_UNPAIRED_SHOWN = 20
_TEXT_SHOWN = 30
_LABELS_SHOWN = 30
_FIGURES = {
    "sentences": tr_later("sentences scored"),
    "exact_match": tr_later("exact match"),
    "average_crossing": tr_later("crossing brackets a sentence"),
    "no_crossing": tr_later("sentences with no crossing"),
    "tagging_accuracy": tr_later("tagging accuracy"),
    "category_accuracy": tr_later("category accuracy"),
    "sentence_accuracy": tr_later("sentence accuracy"),
}


class _Sentence(NamedTuple):
    """Kept as text and parsed again when scored: a treebank of trees would not fit in memory."""

    record: Record
    text: str

    def describe(self) -> dict[str, Any]:
        return {"file": self.record.file, "line": self.record.line, "id": self.record.id, "text": self.text}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD", help=tr("the right answers: a file or a folder"))
    parser.add_argument("test", metavar="TEST", help=tr("what to score: a file, a folder, or -"))
    add_input(parser, nargs=None)
    add_json(parser)
    parser.add_argument(
        "--worst", type=int, default=10, metavar="N", help=tr("list the N worst sentences (default: 10)")
    )
    parser.add_argument(
        "--no-punctuation", action="store_true", help=tr("for bracketed files: leave punctuation out")
    )


def run(args: argparse.Namespace) -> int:
    reporter = Reporter()
    gold, test = _read(args, reporter)
    if not gold or not test:
        return 2
    texts = [[sentence.text for sentence in side] for side in (gold, test)]
    ids = [[sentence.record.id for sentence in side] for side in (gold, test)]
    pairing = pair_by_text(texts[0], texts[1], ids[0], ids[1])
    if not pairing.pairs:
        raise TreeStudioError(tr("no sentence has the same text in GOLD and in TEST"))
    compare, scores = scorer(gold[0].record.kind, not args.no_punctuation)
    ranked = []
    for done, (g, t) in enumerate(pairing.pairs):
        pair = compare(gold[g].record.parse(), test[t].record.parse())
        scores.add(pair)
        ranked.append((pair.f1, g, t))
        reporter.progress(done, len(pairing.pairs))
    worst = [entry for entry in sorted(ranked)[: max(args.worst, 0)] if entry[0] < 100]
    report = scores.report() | {
        "worst": [
            test[t].describe() | {"f1": round(f1, 2), "gold_id": gold[g].record.id} for f1, g, t in worst
        ],
        "gold_only": [gold[g].describe() for g in pairing.gold_only],
        "test_only": [test[t].describe() for t in pairing.test_only],
    }
    _name_unpaired(report["gold_only"], tr("not in TEST, so not scored: {text}"), reporter)
    _name_unpaired(report["test_only"], tr("not in GOLD, so not scored: {text}"), reporter)
    if args.json:
        write_json(sys.stdout, report)
    else:
        _print(report)
    return reporter.status()


def _read(args: argparse.Namespace, reporter: Reporter) -> tuple[list[_Sentence], list[_Sentence]]:
    """Both sides, of one kind. A folder may hold other kinds too, such as the source trees."""
    gold, test = (
        [_Sentence(record, model.text()) for record, model in input_sentences(args, reporter, files=[path])]
        for path in (args.gold, args.test)
    )
    if not gold or not test:
        return gold, test
    in_gold, in_test = ({sentence.record.kind for sentence in side} for side in (gold, test))
    if len(in_gold & in_test) != 1:
        message = tr("GOLD holds {gold} and TEST holds {test}; they must have one kind in common")
        names = (" + ".join(sorted(kinds)).upper() for kinds in (in_gold, in_test))
        raise TreeStudioError(message.format(gold=next(names), test=next(names)))
    (kind,) = in_gold & in_test
    return [s for s in gold if s.record.kind == kind], [s for s in test if s.record.kind == kind]


def _short(text: str) -> str:
    return text if len(text) <= _TEXT_SHOWN else text[:_TEXT_SHOWN] + "…"


def _name_unpaired(sentences: list[dict[str, Any]], message: str, reporter: Reporter) -> None:
    for sentence in sentences[:_UNPAIRED_SHOWN]:
        cause = message.format(text=_short(sentence["text"]))
        reporter.note(TreeStudioError(cause, sentence["file"], sentence["line"]))
    if len(sentences) > _UNPAIRED_SHOWN:
        reporter.note(
            tr("… and {count} more; --json lists them").format(count=len(sentences) - _UNPAIRED_SHOWN)
        )


def _print(report: dict[str, Any]) -> None:
    def row(name: str, scores: dict[str, Any]) -> list[object]:
        return [name, *(scores.get(key, "") for key in ("precision", "recall", "f1", "gold", "test"))]

    labels = dict(report["labels"])
    rows: list[list[object]] = [["", "P", "R", "F1", tr("gold"), tr("test")]]
    for group, scores in report.get("groups", {}).items():
        rows.append(row(tr(NAMES[group]), scores))
        rows += [
            row(f"  {name:<4}{tr(NAMES[name])}", labels.pop(name)) for name in GROUPS[group] if name in labels
        ]
    rows += [row(label, scores) for label, scores in list(labels.items())[:_LABELS_SHOWN]]
    if len(labels) > _LABELS_SHOWN:
        rows.append([tr("… and {count} more; --json lists them").format(count=len(labels) - _LABELS_SHOWN)])
    rows += [[], row(tr("all"), report)]
    heads = report.get("heads", {})
    extras = {
        tr("weighted"): report.get("weighted"),
        tr("up to 40 words"): report.get("up_to_40_words"),
        tr("with partial heads"): heads.get("partial"),
        tr("with complete heads"): heads.get("complete"),
        tr("words"): report.get("words"),
        tr("dependencies"): report.get("dependencies"),
    }
    rows += [row(name, scores) for name, scores in extras.items() if scores]
    write_table(sys.stdout, rows)
    print()
    figures = [[tr(name), report[key]] for key, name in _FIGURES.items() if key in report]
    figures += [
        [tr("only in GOLD"), len(report["gold_only"])],
        [tr("only in TEST"), len(report["test_only"])],
    ]
    write_table(sys.stdout, figures)
    if report["worst"]:
        print("\n" + tr("Worst first:"))
        places = (
            (s["f1"], f"{Path(s['file']).name}:{s['line']}", _short(s["text"])) for s in report["worst"]
        )
        write_table(sys.stdout, places)
