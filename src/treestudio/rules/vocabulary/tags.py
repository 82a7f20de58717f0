"""The actions of rule sets that restore function tags and empty categories."""

from treestudio.i18n import tr_later
from treestudio.rules.actions import Action

# The value that decides against an action, so that no later rule of the stage takes it.
NONE = "none"

ACTIONS = (
    Action(
        "tag NODE VALUE", "function", None, tr_later("Give a phrase its function in the clause, such as SBJ.")
    ),
    Action(
        "qualify NODE VALUE",
        "kind",
        None,
        tr_later("Give a phrase a tag for its kind, such as PN, which stands before its function."),
    ),
    Action(
        "insert VALUE before NODE",
        "before",
        None,
        tr_later("Put an empty category before a node. Write it as label/word: NP-SBJ/*pro*."),
    ),
    Action("insert VALUE after NODE", "after", None, tr_later("Put an empty category after a node.")),
    Action(
        "insert VALUE into NODE",
        "operator",
        None,
        tr_later("Make an empty category a phrase's first child. It binds the traces bound by that phrase."),
    ),
    Action(
        "insert VALUE before NODE bound by OTHER",
        "before",
        None,
        tr_later("Put a trace before a node, with the same index as another node."),
    ),
    Action(
        "insert VALUE after NODE bound by OTHER",
        "after",
        None,
        tr_later("Put a trace after a node, with the same index as another node."),
    ),
)
