"""CCGbank's PARG format: one line for each predicate–argument dependency."""

from html import escape

from treestudio.ccg import Derivation, dependencies
from treestudio.formats.auto import escape_word
from treestudio.rules import RuleSet


def format_parg(derivation: Derivation, id: str, rules: RuleSet | None = None) -> str:
    """One sentence's block. The header gives the position of the last word."""
    words = [escape_word(word) for word in derivation.words()]
    name = escape("_".join(id.split()))
    lines = [f'<s id="{name}"> {len(words) - 1}']
    for argument, functor, category, slot, long_range in dependencies(derivation, rules):
        mark = f"\t<X{long_range}>" if long_range else ""
        lines.append(f"{argument}\t{functor}\t{category}\t{slot}\t{words[argument]}\t{words[functor]}{mark}")
    return "\n".join(lines) + "\n<\\s>\n"
