"""The commands of the source pane."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from treestudio.editing import source
from treestudio.editing.result import Edit
from treestudio.errors import TreeStudioError
from treestudio.gui import glossary
from treestudio.gui.editing.brackets import BracketDialog
from treestudio.gui.editing.editor import Command, Editor
from treestudio.gui.editing.prompt import Choice, Question, described, matching
from treestudio.i18n import tr
from treestudio.trees import EMPTY, Tree, parse_label
from treestudio.trees.tagsets import tag_set


def _latin(text: str) -> str:
    """A Chinese input method may give ＮＰ for NP. Punctuation that is its own tag stays as it is."""
    return unicodedata.normalize("NFKC", text) if any(map(str.isalnum, text)) else text


class SourceEditor(Editor):
    def own_commands(self) -> list[Command]:
        commands = [
            Command("Enter R", tr("Relabel…"), self._relabel),
            Command("F", tr("Add or remove a function tag…"), self._function_tag),
            Command("W", tr("Wrap in a phrase…"), self._wrap),
            Command("Del U", tr("Unwrap, or delete an empty category"), self._remove),
            Command("S", tr("Change or split the word…"), self._respell),
            Command("Shift+S", tr("Merge words"), self._merge),
        ]
        if tag_set(self.kind).empty_categories:
            commands += [
                Command("E", tr("Insert an empty category before…"), partial(self._insert, after=False)),
                Command("Shift+E", tr("Insert an empty category after…"), partial(self._insert, after=True)),
                Command("C", tr("Co-index with…"), self._coindex),
            ]
        return [
            *commands,
            Command("T", tr("Edit the brackets as text…"), self._edit_text, needs_selection=False),
        ]

    def hint(self) -> str:
        return tr("J jump · Enter relabel · F function tag · W wrap · Del unwrap · M attach · T text")

    @property
    def _tree(self) -> Tree:
        assert isinstance(self.canvas.model, Tree)
        return self.canvas.model

    @property
    def _node(self) -> Tree:
        return self._tree.nodes()[self.nodes[-1]]

    def jump_targets(self) -> Iterable[int]:
        words = set(self.canvas.drawing.tiers[1])
        return (node for node in self.canvas.drawing.parents if node not in words)

    def places(self) -> Iterable[int]:
        # Only a phrase that touches the selection can take it without reordering the words.
        nodes, spans = self._tree.nodes(), self._tree.spans()
        phrases = (n for n in super().places() if nodes[n].children)
        start, end = spans[nodes[min(self.nodes)]][0], spans[nodes[max(self.nodes)]][1]
        return (n for n in phrases if spans[nodes[n]][0] <= end and spans[nodes[n]][1] >= start)

    def moved(self, target: int) -> Edit[Tree]:
        return source.reattach(self._tree, self.nodes, target, self.kind)

    def _explain(self, label: str) -> str:
        return glossary.explain(label, "source", self.kind)

    def _choices(self, labels: Iterable[str], prefix: str = "") -> list[Choice]:
        return [described(prefix + label, self._explain(prefix + label)) for label in labels]

    def _labels(self, categories: Sequence[str]) -> Callable[[str], list[Choice]]:
        """Completion of the category, and after a hyphen of the next function tag."""

        def complete(typed: str) -> list[Choice]:
            typed = _latin(typed)
            *done, last = typed.split("-") if typed[:1] != "-" else [typed]
            known = {label.casefold(): label for label in (*tag_set(self.kind).function_tags, *categories)}
            prefix = "".join(known.get(part.casefold(), part) + "-" for part in done)
            choices = self._choices(tag_set(self.kind).function_tags if done else categories, prefix)
            found = matching(choices, prefix + last)
            if last and typed.isascii() and not any(c.text.casefold() == typed.casefold() for c in found):
                found.append(Choice(prefix + known.get(last.casefold(), last), tr("As typed")))
            return found

        return complete

    def _relabel(self) -> None:
        node, labels = self._node, tag_set(self.kind)
        if node.is_word:
            self._respell()
            return

        def answer(label: str) -> None:
            if label != node.label or len(self.nodes) > 1:
                self.apply(source.relabel(self._tree, self.nodes, _latin(label), self.kind), tr("Relabel"))

        self.ask(
            Question(tr("Label"), node.label, self._labels(labels.tags if node.is_tag else labels.phrases)),
            answer,
        )

    def _function_tag(self) -> None:
        phrase = self._node
        while (phrase.is_word or phrase.is_tag) and phrase.parent:
            phrase = phrase.parent
        present = parse_label(phrase.label).tags
        choices = [Choice(tag, tr("Remove")) for tag in present]
        for tag in tag_set(self.kind).function_tags:
            if tag not in present:
                choices.append(described(tag, self._explain(f"X-{tag}")))

        def answer(tag: str) -> None:
            edit = source.toggle_function_tag(self._tree, self.nodes[-1], _latin(tag), self.kind)
            self.apply(edit, tr("Change a function tag"))

        title = tr("Function tag to add to {label}, or to remove").format(label=phrase.label)
        self.ask(Question(title, "", lambda typed: matching(choices, _latin(typed))), answer)

    def _wrap(self) -> None:
        def wrapped(label: str) -> Edit[Tree]:
            return source.wrap(self._tree, self.nodes, _latin(label), self.kind)

        phrases = tag_set(self.kind).phrases
        wrapped(phrases[0])  # refuse now, not after the user has typed a label
        question = Question(tr("Label of the new phrase"), "", self._labels(phrases))
        self.ask(question, lambda label: self.apply(wrapped(label), tr("Wrap")))

    def _remove(self) -> None:
        self.apply(source.remove(self._tree, self.nodes, self.kind), tr("Unwrap"))

    def _respell(self) -> None:
        node = self._node
        if not (node.is_word or node.is_tag):
            raise TreeStudioError(tr("Select at least one word."))
        word = node.nodes()[-1].label

        def answer(text: str) -> None:
            if text != word:
                self.apply(source.respell(self._tree, self.nodes[-1], text, self.kind), tr("Change a word"))

        self.ask(Question(tr("Word; a space splits it"), word), answer)

    def _merge(self) -> None:
        self.apply(source.merge_words(self._tree, self.nodes, self.kind), tr("Merge words"))

    def _insert(self, after: bool) -> None:
        labels = tag_set(self.kind)

        def ask_label(category: str) -> None:
            def insert(label: str) -> None:
                edit = source.insert_empty(self._tree, self.nodes[-1], category, _latin(label), after)
                self.apply(edit, tr("Insert an empty category"))
                if category in labels.traces and self.nodes and self._node.label == EMPTY:
                    self._coindex()

            title = tr("Phrase above {category}, such as NP-SBJ; leave empty for none")
            self.ask(Question(title.format(category=category), "", self._labels(labels.phrases)), insert)

        choices = [c._replace(key=str(n)) for n, c in enumerate(self._choices(labels.empty_categories), 1)]
        self.ask(Question(tr("Empty category"), "", partial(matching, choices)), ask_label)

    def _coindex(self) -> None:
        word, trace = source.empty_category(self._node), self.nodes[-1]
        if word is None:
            raise TreeStudioError(tr("Select an empty category first."))
        nodes = self._tree.nodes()
        phrases = [n for n in super().places() if nodes[n].children and word not in nodes[n].nodes()]
        self.pick(
            tr("Which phrase is the antecedent? Press its key or click it."),
            phrases,
            lambda phrase: self.apply(source.coindex(self._tree, trace, phrase), tr("Co-index")),
        )

    def _edit_text(self) -> None:
        dialog = BracketDialog(self._tree, self.kind, self.canvas)
        dialog.applied.connect(self._replace_tree)
        self.canvas.replaced.connect(dialog.reject)
        dialog.open()

    def _replace_tree(self, tree: Tree) -> None:
        self.apply(Edit(tree), tr("Edit the brackets"))
