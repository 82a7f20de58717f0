"""The commands of the STB pane: one key for each component, slot and link."""

from collections.abc import Iterable
from functools import partial

from treestudio.editing import components, links, words
from treestudio.editing.result import Edit
from treestudio.errors import TreeStudioError
from treestudio.gui import glossary
from treestudio.gui.editing.editor import Command, Editor
from treestudio.gui.editing.prompt import Choice, Question, described, matching
from treestudio.i18n import tr, tr_later
from treestudio.stb import Element
from treestudio.stb.model import COMPONENTS, RELATIONS, WORD_CLASSES

_COMPONENTS = (
    ("S", "sbj", tr_later("Subject")),
    ("P", "prd", tr_later("Predicate")),
    ("O", "obj", tr_later("Object")),
    ("A", "att", tr_later("Attributive")),
    ("D", "adv", tr_later("Adverbial")),
    ("C", "cmp", tr_later("Complement")),
    ("I", "ind", tr_later("Independent element")),
)
_SLOTS = (
    ("1", "pp", tr_later("Preposition (pp)")),
    ("2", "ff", tr_later("Localizer (ff)")),
    ("3", "cc", tr_later("Conjunction (cc)")),
    ("4", "uu", tr_later("Structural particle (uu)")),
    ("5", "un", tr_later("Particle on a nominal (un)")),
    ("6", "uv", tr_later("Particle on a predicate (uv)")),
)
_LINKS = (
    (", 、", "COO", tr_later("Coordination (COO)")),
    ("=", "APP", tr_later("Apposition (APP)")),
    ("; :", "SYN", tr_later("Modal or copula and verb (SYN)")),
    (". 。", "UNI", tr_later("Joined predicates (UNI)")),
    ("/", "SER", tr_later("Serial verbs (SER)")),
    ("\\", "PVT", tr_later("Pivot (PVT)")),
)


class StbEditor(Editor):
    def own_commands(self) -> list[Command]:
        assign, nest = self._assign, partial(self._assign, nest=True)
        on_word = partial(Command, targets=self._words)
        return [
            *(
                on_word(key, tr(name), partial(assign, tag), tr("Component"))
                for key, tag, name in _COMPONENTS
            ),
            *(
                on_word(f"Shift+{key}", tr(name), partial(nest, tag), tr("Nested component"))
                for key, tag, name in _COMPONENTS
            ),
            *(on_word(key, tr(name), partial(assign, tag), tr("Slot")) for key, tag, name in _SLOTS),
            *(Command(keys, tr(name), partial(self._link, fun), tr("Link")) for keys, fun, name in _LINKS),
            Command("Del", tr("Remove the component, slot, link or grouping"), self._dissolve),
            on_word("B", tr("Begin a new clause here"), self._split),
            on_word("Shift+B", tr("Join to the clause before"), self._join),
            on_word("Enter K", tr("Word class…"), self._word_class),
            on_word("W", tr("Group a dynamic word…"), self._group),
            on_word("T", tr("Split words…"), self._resegment),
            on_word("Shift+T", tr("Merge words"), self._merge),
            Command("X", tr("Insert an omitted element"), self._omit),
        ]

    def hint(self) -> str:
        return tr("S P O A D C I component · 1–6 slot · , = ; . / \\ link · B clause · K class · F1 all keys")

    @property
    def _sentence(self) -> Element:
        assert isinstance(self.canvas.model, Element)
        return self.canvas.model

    def jump_targets(self) -> Iterable[int]:
        """The parts of dynamic words come last, so that whole words keep the short keys."""
        elements, parents = self._sentence.nodes(), self.canvas.drawing.parents
        parts = [node for node, parent in parents.items() if parent >= 0 and elements[parent].is_word]
        parts = [node for node in parts if elements[node].word]
        return (node for node in (*super().jump_targets(), *parts) if elements[node].tag != "w")

    def _words(self) -> Iterable[int]:
        elements = self._sentence.nodes()
        return (node for node in self.jump_targets() if elements[node].text())

    def places(self) -> Iterable[int]:
        elements = self._sentence.nodes()
        return (node for node in super().places() if elements[node].tag in (*COMPONENTS, "xj"))

    def moved(self, target: int) -> Edit[Element]:
        return components.reattach(self._sentence, self.nodes, target)

    def _assign(self, tag: str, nest: bool = False) -> None:
        self.apply(components.assign(self._sentence, self.nodes, tag, nest), tr("Make {tag}").format(tag=tag))

    def _link(self, function: str) -> None:
        edit = links.link(self._sentence, max(self.nodes), function)
        self.apply(edit, tr("Link by {function}").format(function=function))

    def _dissolve(self) -> None:
        self.apply(components.dissolve(self._sentence, self.nodes), tr("Remove an element"))

    def _split(self) -> None:
        self.apply(links.split_clause(self._sentence, min(self.nodes)), tr("Split a clause"))

    def _join(self) -> None:
        self.apply(links.join_clauses(self._sentence, max(self.nodes)), tr("Join clauses"))

    def _omit(self) -> None:
        self.apply(
            components.insert_omitted(self._sentence, min(self.nodes)), tr("Insert an omitted element")
        )

    def _word_class(self) -> None:
        word = self._sentence.nodes()[self.nodes[-1]]
        if not word.is_word:
            raise TreeStudioError(tr("To relabel this, press the key of a component, slot or link."))
        choices = [described(tag, glossary.explain(tag, "stb"), key=tag) for tag in WORD_CLASSES]

        def answer(tag: str) -> None:
            if tag != word.tag or len(self.nodes) > 1:
                self.apply(words.set_class(self._sentence, self.nodes, tag), tr("Change a word class"))

        title = tr("Word class: press its letter")
        self.ask(Question(title, word.tag, partial(matching, choices), one_letter=True), answer)

    def _group(self) -> None:
        def grouped(relation: str) -> Edit[Element]:
            return words.group(self._sentence, self.nodes, relation)

        grouped(RELATIONS[0])  # refuse now, not after the user has chosen a relation
        choices = [
            described(sign, glossary.explain(sign, "stb"), str(n)) for n, sign in enumerate(RELATIONS, 1)
        ]
        question = Question(
            tr("Relation between the parts: press its number"), "", partial(matching, choices)
        )
        self.ask(question, lambda relation: self.apply(grouped(relation), tr("Group a dynamic word")))

    def _merge(self) -> None:
        self.apply(words.merge(self._sentence, self.nodes), tr("Merge words"))

    def _resegment(self) -> None:
        before = words.spaced(self._sentence, self.nodes)

        def answer(text: str) -> None:
            self.apply(words.resegment(self._sentence, self.nodes, text), tr("Split or merge words"))

        places = [at for at in range(1, len(before)) if " " not in before[at - 1 : at + 1]]
        splits = [Choice(f"{before[:at]} {before[at:]}", "", str(n)) for n, at in enumerate(places[:9], 1)]

        def complete(typed: str) -> list[Choice]:
            return [split for split in splits if typed in ("", split.key)]

        self.ask(Question(tr("Add a space to split, or remove one to merge"), before, complete), answer)
