"""The formats that sentences are written in, for the command line and the window alike."""

from collections.abc import Callable
from typing import Any, NamedTuple

from treestudio.formats import Record
from treestudio.formats.stb_linear import format_linear
from treestudio.formats.stb_writer import format_sentence
from treestudio.formats.tct import format_tct
from treestudio.i18n import tr_later
from treestudio.rules import RuleSet
from treestudio.trees import format_tree


class Format(NamedTuple):
    """`write` takes the sentence in its view, its record, and the rules that made it, if any did."""

    title: str
    suffix: str
    views: tuple[str, ...]
    write: Callable[[Any, Record, RuleSet | None], str]


def _xml(sentence: Any, record: Record, rules: RuleSet | None) -> str:
    return format_sentence(sentence, None if record.kind == "stb" else record.id)


def _linear(sentence: Any, record: Record, rules: RuleSet | None) -> str:
    return format_linear(sentence) + "\n"


def _brackets(sentence: Any, record: Record, rules: RuleSet | None) -> str:
    return format_tree(sentence.to_tree()) + "\n"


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
    "stb": Format(tr_later("STB as XML"), ".xml", ("stb",), _xml),
    "stb-linear": Format(tr_later("STB in one-line notation"), ".txt", ("stb",), _linear),
    "stb-brackets": Format(tr_later("STB in brackets"), ".stb", ("stb",), _brackets),
    "ccg": Format(tr_later("CCG derivations"), ".auto", ("ccg",), _auto),
    "ccg-deps": Format(tr_later("CCG dependencies"), ".parg", ("ccg",), _parg),
    "ctb": Format(tr_later("Source trees, as CTB"), ".mrg", ("source",), lambda t, *_: format_tree(t) + "\n"),
    "tct": Format(tr_later("Source trees, as TCT"), ".tct", ("source",), lambda t, *_: format_tct(t) + "\n"),
    "latex": Format(tr_later("STB diagrams in LaTeX"), ".tex", ("source", "stb", "ccg"), _latex),
}
