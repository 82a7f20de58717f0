"""The open corpus: its sentences, edits to undo, projects, saving and recovery. No Qt."""

from treestudio.workspace.rulebook import Draft, RuleBook
from treestudio.workspace.sentence import Sentence, trees
from treestudio.workspace.workspace import Workspace

__all__ = ["Draft", "RuleBook", "Sentence", "Workspace", "trees"]
