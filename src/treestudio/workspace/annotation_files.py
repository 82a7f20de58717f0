"""The three files that a project keeps beside each source: STB gold, CCG gold, and status and notes."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.formats import KINDS, NoSentencesError, records_in
from treestudio.formats.auto import format_header
from treestudio.i18n import tr
from treestudio.workspace.disk import Disk
from treestudio.workspace.project import VERSION, check_version
from treestudio.workspace.sentence import ANNOTATION, STATUSES, Sentence, gold_text, text_of

Annotation = dict[str, Any]  # the fields in `ANNOTATION` that are set, and the sentence's "text"

_TYPES = {"sentence": int, "text": str, "basis": str, "status": str, "note": str, "extras": dict}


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
    return replace(sentence, **{key: annotation[key] for key in ANNOTATION if key in annotation})


def read(folder: Path, name: str, disk: Disk, tick: Callable[[], None]) -> dict[int, Annotation]:
    """By the number that each sentence had at the last save."""
    found: dict[int, Annotation] = {}
    files = paths(folder, name)
    if files["notes"].exists():
        found = _read_notes(disk.read(files["notes"]), str(files["notes"]))
    for kind in ("stb", "ccg"):
        file = files[kind]
        if not file.exists():
            continue
        try:
            records = list(records_in(storage.decode(disk.read(file), None, str(file)).text, kind, str(file)))
        except NoSentencesError:
            continue
        for record in records:
            tick()
            raw = record.raw.strip()
            if kind == "ccg" and raw.startswith("ID="):
                raw = raw.partition("\n")[2].strip()
            number = int(record.id) if record.id.isdecimal() and len(record.id) < 10 else 0
            if number not in found or kind in found[number]:  # another tool put it here
                text = text_of(kind, raw)
                if not number or number in found:
                    number = min(0, *found, 0) - 1
                found[number] = {"text": text}
            found[number][kind] = raw
    return found


def render(annotations: Mapping[int, Annotation]) -> dict[str, bytes | None]:
    """The content of each file, or None for one with nothing to hold."""
    ordered = sorted(annotations.items())
    stb = "".join(f"  {entry['stb']}\n" for _, entry in ordered if "stb" in entry)
    rows = [
        {"sentence": number} | {k: v for k, v in entry.items() if k in _TYPES} for number, entry in ordered
    ]
    texts = {
        "stb": stb and f'<?xml version="1.0" encoding="utf-8"?>\n<jbw>\n{stb}</jbw>\n',
        "ccg": "".join(
            f"{format_header(str(n))}\n{entry['ccg']}\n" for n, entry in ordered if "ccg" in entry
        ),
        "notes": "".join(
            json.dumps(row, ensure_ascii=False) + "\n" for row in rows and [{"version": VERSION}, *rows]
        ),
    }
    # In JSON, the escape of a lone surrogate is the one that this error handler writes.
    return {key: text.encode(errors="backslashreplace") or None for key, text in texts.items()}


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
