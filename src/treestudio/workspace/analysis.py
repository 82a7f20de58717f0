"""One sentence, ready to be shown: its tree, what the rules make of it, and its gold."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from treestudio.ccg import Derivation
from treestudio.errors import TreeStudioError
from treestudio.pipeline import Converter
from treestudio.rules import Conversion, Rule, Run
from treestudio.stb import Element
from treestudio.trees import Tree
from treestudio.workspace.sentence import Sentence


@dataclass(frozen=True)
class Analysis:
    """`errors` says, by view, why there is nothing to show in it, or nothing new."""

    tree: Tree | None = None
    stb: Conversion[Element] | None = None
    ccg: Conversion[Derivation] | None = None
    gold_stb: Element | None = None
    gold_ccg: Derivation | None = None
    errors: dict[str, TreeStudioError] = field(default_factory=dict)

    @classmethod
    def read(cls, sentence: Sentence) -> Analysis:
        """Everything but the conversions."""
        read = cls(gold_stb=sentence.gold_stb(), gold_ccg=sentence.gold_ccg())
        try:
            model = sentence.parse()
        except TreeStudioError as error:
            return replace(read, errors={sentence.view: error})
        return replace(read, tree=model) if isinstance(model, Tree) else read

    def converted(self, converter: Converter, kind: str) -> Analysis:
        """Where the rules fail, the conversion that there was stays."""
        if self.tree is None:
            return self
        made: dict[str, Any] = {}
        errors = {}
        for view, convert in (("stb", converter.to_stb), ("ccg", converter.to_ccg)):
            try:
                made[view] = convert(self.tree, kind)
            except TreeStudioError as error:
                errors[view] = error
        return replace(self, errors=errors, **made)

    def conversion(self, view: str) -> Conversion[Any] | None:
        return self.stb if view == "stb" else self.ccg if view == "ccg" else None

    def output(self, view: str) -> Element | Derivation | None:
        conversion = self.conversion(view)
        return None if conversion is None else conversion.output

    def gold(self, view: str) -> Element | Derivation | None:
        return self.gold_stb if view == "stb" else self.gold_ccg if view == "ccg" else None

    def runs(self) -> list[Run]:
        """The run that restored function tags, if there was one, then those for STB and CCG."""
        conversions = [conversion for conversion in (self.stb, self.ccg) if conversion is not None]
        earlier = [conversion.earlier for conversion in conversions if conversion.earlier is not None]
        return [*earlier[:1], *(conversion.run for conversion in conversions)]

    def rule(self, id: str, target: str = "") -> Rule | None:
        found = (run.rules.by_id.get(id) for run in self.runs() if target in ("", run.rules.target))
        return next((rule for rule in found if rule is not None), None)
