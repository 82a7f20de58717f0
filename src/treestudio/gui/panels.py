"""The list of panels. To add one, write its module and add a line here.

A panel is a widget whose constructor names the services that it needs, out of `workspace`, `rules`,
`selection`, `jobs`, `runs`, `drawer` and `panes`. Its module is imported when it is first shown.
"""

from importlib import import_module
from typing import Any, NamedTuple

from treestudio.i18n import tr_later


class Panel(NamedTuple):
    id: str
    group: str
    title: str
    widget: str  # module:Class, under treestudio.gui


class MenuItem(NamedTuple):
    """An entry in the Tools menu, which shows a panel and calls one of its methods."""

    title: str
    panel: str
    method: str


class Check(NamedTuple):
    """An optional check in Problems: `function(sentences, progress)` yields (index, Problem), on a thread."""

    title: str
    function: str  # module:function, under treestudio.gui


GROUPS = {
    "trace": tr_later("Trace"),
    "rules": tr_later("Rules"),
    "evaluation": tr_later("Evaluation"),
    "problems": tr_later("Problems"),
    "search": tr_later("Search"),
    "parse": tr_later("Parse"),
    "lexicon": tr_later("Lexicon"),
    "studies": tr_later("Studies"),
}

PANELS = [
    Panel("trace", "trace", tr_later("Rules applied"), "trace:TracePanel"),
    Panel("why", "trace", tr_later("Why not?"), "bench.why:WhyPanel"),
    Panel("step", "trace", tr_later("Step through"), "bench.step:StepPanel"),
    Panel("rules", "rules", tr_later("Editor"), "rule_editor.panel:RulesPanel"),
    Panel("form", "rules", tr_later("Form"), "bench.form:FormPanel"),
    Panel("changes", "rules", tr_later("Changes"), "bench.changes:ChangesPanel"),
    Panel("blame", "rules", tr_later("Blame"), "bench.blame:BlamePanel"),
    Panel("suggest", "rules", tr_later("Suggest"), "bench.suggest:SuggestPanel"),
    Panel("evaluation", "evaluation", tr_later("Scores"), "scores:ScoresPanel"),
    Panel("gold", "evaluation", tr_later("Gold beside output"), "bench.gold:GoldPanel"),
    Panel("confusion", "evaluation", tr_later("Confusions"), "bench.confusion:ConfusionPanel"),
    Panel("annotators", "evaluation", tr_later("Two annotators"), "annotators:AnnotatorsPanel"),
    Panel("problems", "problems", tr_later("Problems"), "problems:ProblemsPanel"),
    Panel("search", "search", tr_later("Search"), "bench.search:SearchPanel"),
    Panel("parse", "parse", tr_later("Parse"), "parsing.panel:ParsePanel"),
    Panel("lexicon", "lexicon", tr_later("CCG lexicon"), "lexicon.panel:LexiconPanel"),
    Panel("frames", "lexicon", tr_later("Verb frames"), "lexicon.frames:FramesPanel"),
    Panel("spr", "studies", tr_later("Structure preferences"), "studies.preferences:PreferencesPanel"),
    Panel("recall", "studies", tr_later("Recall and growth"), "studies.experiments:ExperimentsPanel"),
    Panel("topics", "studies", tr_later("Topic and subject"), "studies.topics:TopicsPanel"),
    # More panels go above this line.
]

MENU_ITEMS: list[MenuItem] = [
    MenuItem(tr_later("Parse text…"), "parse", "focus_text"),
    MenuItem(tr_later("Train a parser…"), "parse", "train"),
    # Menu items go above this line.
]

# Built with the window, and given services as a panel is: for work that cannot wait until a panel is shown.
HELPERS: list[str] = [
    "lexicon.keeper:FramesKeeper",
    "bench.desk:Desk",
    # Helpers go above this line.
]

CHECKS: list[Check] = [
    Check(tr_later("Unusual bracketing"), "slips:find"),
    # Checks go above this line.
]


def resolve(name: str) -> Any:
    module, member = name.split(":")
    return getattr(import_module(f"treestudio.gui.{module}"), member)
