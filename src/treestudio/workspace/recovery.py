"""Unsaved changes as entries of the journal, and back."""

import os
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from treestudio.workspace.anchoring import anchor
from treestudio.workspace.annotation_files import renumbered
from treestudio.workspace.history import Change
from treestudio.workspace.journal import Entry
from treestudio.workspace.loading import Corpus, ranges
from treestudio.workspace.sentence import ANNOTATION, Sentence


class Recovered(NamedTuple):
    """`homeless` sentences were added in the window, or are no longer in their file."""

    changed: dict[int, Sentence]
    homeless: list[Entry]
    others: list[Entry]  # rule sets and project data


def entry_for(change: Change) -> Entry:
    """Only the fields that changed are restored, so another program's change to the rest stands."""
    before, after = change.before, change.after
    sentence = after or before
    assert sentence is not None
    fields = [
        key
        for key in ("raw", *ANNOTATION)
        if before is None or getattr(before, key) != getattr(sentence, key)
    ]
    return {
        "key": f"sentence {change.position}",
        "file": sentence.file,
        "number": sentence.number,
        "kind": sentence.kind,
        "removed": after is None,
        "whole": sentence.raw,
        f"text {(before or sentence).text()}": True,  # a key, so that the texts of all entries add up
        f"text {sentence.text()}": True,
        **{key: getattr(sentence, key) for key in fields},
    }


def recover(corpus: Corpus, entries: Sequence[Entry], tick: Callable[[], None]) -> Recovered:
    recovered = Recovered({}, [], [entry for entry in entries if "number" not in entry])
    by_file: dict[str, dict[int, Entry]] = defaultdict(dict)
    real = cache(os.path.realpath)  # the same file may have been reached by another way
    for entry in entries:
        if "number" in entry and not entry["removed"]:
            if entry["file"]:
                by_file[real(entry["file"])][entry["number"]] = entry
            else:
                recovered.homeless.append(entry)
    for source, start, end in ranges(corpus.sentences):
        own = by_file.get(real(str(source.path)), {})
        texts = {n: [key[5:] for key in entry if key.startswith("text ")] for n, entry in own.items()}
        for number, now in anchor(corpus.sentences[start:end], texts, tick).items():
            sentence = corpus.sentences[start + now - 1]
            if (restored := with_entry(sentence, own.pop(number))) != sentence:
                recovered.changed[start + now - 1] = restored
    recovered.homeless.extend(entry for own in by_file.values() for entry in own.values())
    return recovered


def with_entry(sentence: Sentence, entry: Entry) -> Sentence:
    if entry.get("stb") and entry["number"] != sentence.number:
        entry = renumbered(entry, sentence.number)
    fields: dict[str, Any] = {key: entry[key] for key in ANNOTATION if key in entry}
    if "raw" in entry:
        fields["edited"] = "" if entry["raw"] == sentence.record.raw else entry["raw"]
    return replace(sentence, **fields)
