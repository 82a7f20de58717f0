"""The list of panels. To add one, write its module and add a line here.

A panel is a widget whose constructor names the services that it needs, out of `workspace`, `rules`,
`selection`, `jobs`, `runs`, `drawer` and `panes`. Its module is imported when it is first shown.
"""

from typing import NamedTuple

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
    Panel("rules", "rules", tr_later("Editor"), "rule_editor.panel:RulesPanel"),
    Panel("evaluation", "evaluation", tr_later("Scores"), "scores:ScoresPanel"),
    Panel("annotators", "evaluation", tr_later("Two annotators"), "annotators:AnnotatorsPanel"),
    Panel("problems", "problems", tr_later("Problems"), "problems:ProblemsPanel"),
    # More panels go above this line.
]

MENU_ITEMS: list[MenuItem] = [
    # Menu items go above this line.
]
