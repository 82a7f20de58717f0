"""The rule workbench: why a rule did not fire, what an edit changed, which rule to blame."""

from treestudio.workbench.blame import RuleRecord, blame
from treestudio.workbench.changes import Change, Changes, compare_runs, differing_nodes
from treestudio.workbench.completion import Completion, complete_action, complete_pattern
from treestudio.workbench.corpus import CorpusRun, Outcome
from treestudio.workbench.drafting import Option, PatternDraft
from treestudio.workbench.examples import ExampleResult, check_example, check_examples
from treestudio.workbench.reports import Marked, Table, format_csv, format_html, save_report
from treestudio.workbench.scoring import Error, Score, score
from treestudio.workbench.search import SCOPES, Hit, Query, count_matches, format_sentence, search
from treestudio.workbench.sentences import FileSentence, Sentence, with_gold
from treestudio.workbench.stepping import Step, after_steps, steps
from treestudio.workbench.suggest import Suggestion, suggest
from treestudio.workbench.why import Answer, near_misses, why_in_sentence, why_not

__all__ = [
    "SCOPES",
    "Answer",
    "Change",
    "Changes",
    "Completion",
    "CorpusRun",
    "Error",
    "ExampleResult",
    "FileSentence",
    "Hit",
    "Marked",
    "Option",
    "Outcome",
    "PatternDraft",
    "Query",
    "RuleRecord",
    "Score",
    "Sentence",
    "Step",
    "Suggestion",
    "Table",
    "after_steps",
    "blame",
    "check_example",
    "check_examples",
    "compare_runs",
    "complete_action",
    "complete_pattern",
    "count_matches",
    "differing_nodes",
    "format_csv",
    "format_html",
    "format_sentence",
    "near_misses",
    "save_report",
    "score",
    "search",
    "steps",
    "suggest",
    "why_in_sentence",
    "why_not",
    "with_gold",
]
