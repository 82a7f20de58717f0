"""The actions of rule sets that build sentence patterns, and the values that they take."""

from treestudio.i18n import tr_later
from treestudio.rules.actions import Action

TRUNK = ("sbj", "prd", "obj")
MODIFIERS = ("att", "adv", "cmp", "ind")
COMPONENTS = TRUNK + MODIFIERS
SLOTS = ("pp", "ff", "cc", "uu", "un", "uv")
LINKS = ("COO", "APP", "SYN", "UNI", "SER", "PVT", "coo", "uni")
WORD_CLASSES = ("n", "t", "f", "m", "q", "r", "v", "a", "d", "p", "c", "u", "e", "o", "w", "x")
RELATIONS = ("↗", "→", "←", "…", "｜", "‖", "·", "-", "◇")

# The value that decides against an action, so that no later rule of the stage takes it.
NONE = "none"
_ROLES = (*COMPONENTS, *SLOTS, NONE)
_LINKS = (*LINKS, NONE)

ACTIONS = (
    Action(
        "make NODE VALUE",
        "role",
        _ROLES,
        tr_later("Make a node a component or a slot. With “none”, its parts stand for themselves."),
    ),
    Action(
        "group NODE through OTHER as VALUE",
        "group",
        _ROLES,
        tr_later("Make one component of all the words from one node through a later one."),
    ),
    Action("link VALUE before NODE", "before", _LINKS, tr_later("Put an empty link before a node.")),
    Action("link VALUE after NODE", "after", _LINKS, tr_later("Put an empty link after a node.")),
    Action("link VALUE on NODE", "link", _LINKS, tr_later("Make a conjunction a link.")),
    Action(
        "split VALUE NODE",
        "split",
        ("before", "after", NONE),
        tr_later("Start a new clause before or after a node, closing every open component."),
    ),
    Action(
        "supply VALUE in NODE",
        "supply",
        ("sbj", NONE),
        tr_later("Give an omitted subject to each clause in a node that has a predicate and no subject."),
    ),
    Action("class NODE VALUE", "class", WORD_CLASSES, tr_later("Set the class of a word.")),
    Action(
        "attach NODE VALUE",
        "attach",
        ("left", "right", NONE),
        tr_later("Put a word, usually punctuation, into the component of the word on its left or right."),
    ),
    Action(
        "join NODE by VALUE",
        "join",
        (*RELATIONS, NONE),
        tr_later("Join a node's first word to the word before it, as a dynamic word with this relation."),
    ),
    Action(
        "compound NODE VALUE",
        "compound",
        WORD_CLASSES,
        tr_later("Set the class of the dynamic word that a word is part of."),
    ),
)
