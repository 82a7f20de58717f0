"""The three files that a project keeps beside each source: STB gold, CCG gold, and status and notes."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, Record
from treestudio.formats.auto import format_header
from treestudio.formats.records import count_lines, no_sentences, scan
from treestudio.formats.stb_xml import MarkupChecker
from treestudio.i18n import tr
from treestudio.workspace.disk import Disk
from treestudio.workspace.gold_markup import PLAIN, Markup
from treestudio.workspace.project import VERSION, check_version
from treestudio.workspace.sentence import ANNOTATION, GOLD, STATUSES, Sentence, gold_text, text_of

Annotation = dict[str, Any]  # the fields in `ANNOTATION` that are set, and the sentence's "text"

_TYPES = {"sentence": int, "text": str, "basis": dict, "status": str, "note": str, "extras": dict}


def paths(folder: Path, name: str) -> dict[str, Path]:
    gold = folder / "gold"
    return {
        "stb": gold / f"{name}.xml",
        "ccg": gold / f"{name}.auto",
        "notes": folder / "notes" / f"{name}.jsonl",
    }


def annotation_of(sentence: Sentence) -> Annotation:
    return {"text": sentence.text()} | {key: value for key in ANNOTATION if (value := getattr(sentence, key))}


def renumbered(annotation: Annotation, number: int) -> Annotation:
    """STB gold carries the number of its sentence."""
    try:
        return annotation | {"stb": gold_text(KINDS["stb"].parse(annotation["stb"]), number)}
    except (KeyError, TreeStudioError):
        return annotation


def annotated(sentence: Sentence, annotation: Annotation) -> Sentence:
    """Gold that another tool put into the project is taken to be for the tree as it is now."""
    fields = {key: annotation[key] for key in ANNOTATION if key in annotation}
    basis = {view: tree for view, tree in fields.pop("basis", {}).items() if view in GOLD and view in fields}
    return replace(sentence, basis=basis, **fields).based_on_its_tree(v for v in GOLD if v not in basis)


def read(
    folder: Path, name: str, disk: Disk, tick: Callable[[], None]
) -> tuple[dict[int, Annotation], dict[str, Markup]]:
    """By the number that each sentence had at the last save; and what else the gold files hold."""
    found: dict[int, Annotation] = {}
    markup, files = dict(PLAIN), paths(folder, name)
    if files["notes"].exists():
        found = _read_notes(disk.read(files["notes"]), str(files["notes"]))
    by_text: defaultdict[str, list[int]] = defaultdict(list)
    for number, entry in found.items():
        by_text[entry["text"]].append(number)
    for kind in GOLD:
        if not files[kind].exists():
            continue
        *pieces, (after, _) = _read_gold(disk.read(files[kind]), kind, str(files[kind]))
        before = []
        for text, record in pieces:
            tick()
            raw = record.raw.strip()
            if kind == "ccg" and raw.startswith("ID="):
                raw = raw.partition("\n")[2].strip()
            number = int(record.id) if record.id.isdecimal() and len(record.id) < 10 else 0
            entry = found.get(number, {})
            if kind in entry or kind not in entry.get("basis", ()):  # another tool put it here
                words = text_of(kind, raw)
                alike = [n for n in by_text[words] if kind not in found[n]]
                if alike:
                    number = number if number in alike else alike[0]
                else:
                    number = number if number and not entry else -len(found) - 1
                    found[number] = {"text": words}
                    by_text[words].append(number)
            found[number][kind] = raw
            before.append((number, text))
        markup[kind] = Markup.of(kind, before, after)
    return found, markup


def render(annotations: Mapping[int, Annotation], markup: Mapping[str, Markup]) -> dict[str, bytes | None]:
    """The content of each file, or None for one with nothing to hold."""
    ordered = sorted(annotations.items())
    stb = {n: f"  {entry['stb']}\n" for n, entry in ordered if "stb" in entry}
    ccg = {n: f"{format_header(str(n))}\n{entry['ccg']}\n" for n, entry in ordered if "ccg" in entry}
    rows = [
        {"sentence": number} | {k: v for k, v in entry.items() if k in _TYPES} for number, entry in ordered
    ]
    xml = '<?xml version="1.0" encoding="utf-8"?>\n' + markup["stb"].around(stb)
    texts = {
        "stb": xml if stb or markup["stb"] != PLAIN["stb"] else "",
        "ccg": markup["ccg"].around(ccg),
        "notes": "".join(
            json.dumps(row, ensure_ascii=False) + "\n" for row in rows and [{"version": VERSION}, *rows]
        ),
    }
    # In JSON, the escape of a lone surrogate is the one that this error handler writes.
    return {key: text.encode(errors="backslashreplace") or None for key, text in texts.items()}


def _read_gold(data: bytes, kind: str, file: str) -> list[tuple[str, Record]]:
    """Each sentence with the text before it. The last record is empty."""
    pieces = list(scan([storage.decode(data, None, file).text], file, kind))
    if kind == "stb":
        checker = MarkupChecker(file)
        for text, record in pieces:
            if fault := checker.check(text, count_lines(record.raw), last=not record.raw)[1]:
                raise fault
        if len(pieces) == 1 and pieces[0][0].strip() and "<" not in pieces[0][0]:
            raise no_sentences(file, pieces[0][0], kind)
    return pieces


def _read_notes(data: bytes, file: str) -> dict[int, Annotation]:
    found: dict[int, Annotation] = {}
    lines = enumerate(storage.decode(data, None, file).text.split("\n"), 1)
    for count, (line, text) in enumerate(entry for entry in lines if entry[1].strip()):
        try:
            row = json.loads(text)
        except (ValueError, RecursionError):
            row = None
        if not count and row is not None:
            check_version(row, file)
        elif _is_sound(row) and row["sentence"] not in found:
            found[row["sentence"]] = {"text": ""} | {k: v for k, v in row.items() if k != "sentence"}
        else:
            raise TreeStudioError(tr("this line is damaged or repeated; mend it or take it out"), file, line)
    return found


def _is_sound(row: Any) -> bool:
    return (
        isinstance(row, dict)
        and "sentence" in row
        and all(isinstance(value, _TYPES.get(key, ())) for key, value in row.items())
        and row.get("status", "new") in STATUSES
    )
