"""The actions of rule sets that build CCG derivations."""

from treestudio.i18n import tr_later
from treestudio.rules.actions import Action

HEAD, CONJUNCT = "head", "conjunct"
COMPLEMENT, ADJUNCT = "complement", "adjunct"
CONJUNCTION, PUNCTUATION = "conjunction", "punctuation"
ROLES = (HEAD, COMPLEMENT, ADJUNCT, CONJUNCT, CONJUNCTION, PUNCTUATION)

ACTIONS = (
    Action(
        "make NODE VALUE",
        "role",
        ROLES,
        tr_later("Say what a node is in its phrase. The conjuncts of a phrase together are its head."),
    ),
    Action(
        "give NODE category VALUE",
        "category",
        about=tr_later("Give a node its own category: the one it has as a complement or as the root."),
    ),
    Action(
        "change NODE",
        "change",
        about=tr_later("Build a node in its own category, then type-change it, if a declared rule allows."),
    ),
    Action(
        "fix NODE as VALUE",
        "fix",
        about=tr_later("Insist on a category. If the node's place needs another, the step is reported."),
    ),
    Action(
        "gap VALUE after NODE for OTHER",
        "gap",
        about=tr_later(
            "An argument has moved away from here. It belongs to another node: the clause around it, "
            "a topic before it or a shared phrase after it."
        ),
    ),
    Action(
        "gap VALUE in NODE for OTHER",
        "gap_in",
        about=tr_later("The same, where the node itself lacks the argument, as a verb with no phrase does."),
    ),
    Action(
        "drop VALUE before NODE",
        "drop_before",
        about=tr_later("An argument on the left goes unspoken. The verb keeps its slot."),
    ),
    Action(
        "drop VALUE after NODE",
        "drop_after",
        about=tr_later("An argument on the right goes unspoken. The verb keeps its slot."),
    ),
    Action(
        "attach NODE to OTHER",
        "attach",
        about=tr_later("Combine a node with a sister first. The two take the sister's place."),
    ),
    Action("flatten NODE", "flatten", about=tr_later("Treat a phrase's children as children of its parent.")),
    Action(
        "share NODE",
        "share",
        about=tr_later("The verb of the first conjunct serves them all: what is left of each is a cluster."),
    ),
    Action("merge NODE", "merge", about=tr_later("Make one token of all the words of a phrase.")),
)
