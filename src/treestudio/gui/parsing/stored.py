"""What a project keeps for the parser: the path of its model, and the user's word list."""

from treestudio.workspace import Workspace

MODEL, USER_WORDS = "parser-model", "user-words"


def user_words(workspace: Workspace) -> list[str]:
    stored = workspace.data(USER_WORDS)
    return [word for word in stored if isinstance(word, str)] if isinstance(stored, list) else []
