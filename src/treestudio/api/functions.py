"""Read, convert, search and score."""

import warnings
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, overload

from treestudio.api.results import Match, Sentence
from treestudio.errors import TreeStudioError
from treestudio.evaluation import pair_by_text
from treestudio.evaluation.scorers import scorer
from treestudio.formats import KINDS, SOURCE_KINDS, read_records
from treestudio.i18n import tr
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES
from treestudio.pipeline import Converter, count_frames
from treestudio.pipeline.converter import BUNDLED
from treestudio.query import compile_pattern
from treestudio.rules import load_rules
from treestudio.rules.files import unknown

FileName = str | PathLike[str]
Settings = Mapping[str, str] | None

_SAMPLES = {"ctb": SAMPLE_TREES, "stb": SAMPLE_GOLD, "tct": SAMPLE_TCT}


def read(path: FileName, *, kind: str | None = None, encoding: str | None = None) -> list[Sentence]:
    """The sentences of a file or folder. A bad sentence gives a warning with its place; the rest load."""
    if kind is not None:
        _require(kind, KINDS)
    sentences, notes = [], list[TreeStudioError]()
    for record in read_records(Path(path), kind, encoding, note=notes.append):
        try:
            sentences.append(Sentence._of(record.parse(), record.kind, record.id))
        except TreeStudioError as error:
            notes.append(error)
    for note in notes:
        warnings.warn(str(note), stacklevel=2)
    return sentences


def sample(kind: str = "ctb") -> list[Sentence]:
    """The bundled, model-labelled sample: "ctb" trees, their "stb" annotation, or "tct" trees."""
    _require(kind, _SAMPLES)
    return read(_SAMPLES[kind])


@overload
def convert(
    sentences: Sentence, to: str = ..., *, rules: FileName | None = ..., settings: Settings = ...
) -> Sentence: ...


@overload
def convert(
    sentences: Iterable[Sentence], to: str = ..., *, rules: FileName | None = ..., settings: Settings = ...
) -> list[Sentence]: ...


def convert(
    sentences: Sentence | Iterable[Sentence],
    to: str = "stb",
    *,
    rules: FileName | None = None,
    settings: Settings = None,
) -> Sentence | list[Sentence]:
    """Source trees to "stb" or "ccg". `rules` is a bundled name or a file; by default the best bundled."""
    _require(to, ("stb", "ccg"))
    sources = _listed(sentences)
    kinds = {source.kind for source in sources}
    if not kinds <= set(SOURCE_KINDS):
        raise TreeStudioError(tr("only CTB and TCT trees can be converted"))
    chosen = []
    for kind in kinds:
        name = rules if isinstance(rules, str) else Path(rules) if rules else BUNDLED[to, kind]
        rule_set = load_rules(name, settings)
        if (rule_set.target, rule_set.source) != (to, kind):
            message = tr("the rule set {name} does not convert {source} to {target}")
            raise TreeStudioError(message.format(name=rule_set.name, source=kind.upper(), target=to.upper()))
        chosen.append(rule_set)
    converter = Converter(chosen)
    if to == "ccg":
        converter = converter.with_frames(count_frames(map(_Parsed, sources), converter))
    results = []
    for source in sources:
        conversion = converter.convert(source._model, to, source.kind)
        results.append(Sentence._of(conversion.output, to, source.id, conversion))
    return results[0] if isinstance(sentences, Sentence) else results


def search(pattern: str, sentences: Sentence | Iterable[Sentence]) -> list[Match]:
    """Every node that a Tregex pattern matches, once each, in source trees, STB or CCG."""
    compiled = compile_pattern(pattern)
    return [
        Match(sentence, node) for sentence in _listed(sentences) for node in compiled.find(sentence._tree())
    ]


def score(gold: Sentence | Iterable[Sentence], test: Sentence | Iterable[Sentence]) -> dict[str, Any]:
    """Scores in percent, with the keys of `treestudio eval --json`. Sentences are paired by their text."""
    gold, test = _listed(gold), _listed(test)
    kinds = {sentence.kind for sentence in gold + test}
    if len(kinds) != 1:
        raise TreeStudioError(tr("gold and test must be sentences of one kind"))
    pairing = pair_by_text([sentence.text for sentence in gold], [sentence.text for sentence in test])
    compare, scores = scorer(kinds.pop())
    for in_gold, in_test in pairing.pairs:
        scores.add(compare(gold[in_gold]._model, test[in_test]._model))
    return {
        **scores.report(),
        "gold_only": [{"id": gold[number].id, "text": gold[number].text} for number in pairing.gold_only],
        "test_only": [{"id": test[number].id, "text": test[number].text} for number in pairing.test_only],
    }


class _Parsed:
    """A sentence in the shape of a file's record."""

    def __init__(self, sentence: Sentence) -> None:
        self.kind, self._model = sentence.kind, sentence._model

    def parse(self) -> Any:
        return self._model


def _listed(sentences: Sentence | Iterable[Sentence]) -> list[Sentence]:
    listed = [sentences] if isinstance(sentences, Sentence) else list(sentences)
    if not all(isinstance(sentence, Sentence) for sentence in listed):
        raise TypeError("expected Sentence objects; make them with read(path) or Sentence(text)")
    return listed


def _require(value: str, choices: Iterable[str]) -> None:
    if value not in (choices := list(choices)):
        raise TreeStudioError(unknown(tr("“{name}” cannot be used here."), value, choices))
