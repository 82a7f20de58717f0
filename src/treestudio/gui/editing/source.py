"""The commands of the source pane."""

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import chain

from treestudio.editing import source
from treestudio.editing.result import Edit
from treestudio.editing.usage import Usage
from treestudio.errors import TreeStudioError
from treestudio.gui import glossary
from treestudio.gui.canvas import Canvas
from treestudio.gui.editing.brackets import BracketDialog
from treestudio.gui.editing.editor import Command, Editor
from treestudio.gui.editing.prompt import Choice, Question, described, matching
from treestudio.i18n import tr
from treestudio.trees import EMPTY, Tree, parse_label
from treestudio.trees.tagsets import tag_set


def _latin(text: str) -> str:
    """A Chinese input method may give ＮＰ for NP. Punctuation that is its own tag stays as it is."""
    return unicodedata.normalize("NFKC", text) if any(map(str.isalnum, text)) else text


def _numbered(choices: Iterable[Choice]) -> list[Choice]:
    return [choice._replace(key=str(n) * (n < 10)) for n, choice in enumerate(choices, 1)]


class SourceEditor(Editor):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._usage: defaultdict[str, Usage] = defaultdict(Usage)  # by kind
        canvas.replaced.connect(self._learn_labels)

    def _learn_labels(self) -> None:
        if isinstance(self.canvas.model, Tree):
            self._usage[self.kind].learn(self.canvas.model)

    def own_commands(self) -> list[Command]:
        commands = [
            Command("Enter R", tr("Relabel…"), self._relabel, targets=self._phrases),
            Command("K", tr("Change the word's tag…"), self._retag, targets=self._tags),
            Command("F", tr("Add or remove a function tag…"), self._function_tag, targets=self._phrases),
            Command("W", tr("Wrap in a phrase…"), self._wrap),
            Command(
                "Del U", tr("Unwrap, or delete an empty category"), self._remove, targets=self._removable
            ),
            Command("S", tr("Change or split the word…"), self._respell, targets=self._tags),
            Command("Shift+S", tr("Merge words"), self._merge, targets=self._tags),
        ]
        if tag_set(self.kind).empty_categories:
            commands += [
                Command("E", tr("Insert an empty category before…"), partial(self._insert, after=False)),
                Command("Shift+E", tr("Insert an empty category after…"), partial(self._insert, after=True)),
                Command("C", tr("Co-index with…"), self._coindex, targets=self._empties),
            ]
        return [
            *commands,
            Command("T", tr("Edit the brackets as text…"), self._edit_text, needs_selection=False),
        ]

    def hint(self) -> str:
        return tr("Enter relabel · K word tag · F function tag · W wrap · Del unwrap · M attach · T text")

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

    def _tags(self) -> list[int]:
        return self.canvas.drawing.tiers[0]

    def _phrases(self) -> list[int]:
        nodes = self._tree.nodes()
        return [node for node in self.jump_targets() if not nodes[node].is_tag]

    def _empties(self) -> list[int]:
        nodes = self._tree.nodes()
        return [node for node in self._tags() if nodes[node].label == EMPTY]

    def _removable(self) -> list[int]:
        return [*self._phrases(), *self._empties()]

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

    def _labels(self, categories: Sequence[str], likely: Sequence[str] = ()) -> Callable[[str], list[Choice]]:
        """Likely labels by number; else completion of the category, and after a hyphen of a function tag."""
        offered = _numbered(self._choices(dict.fromkeys((*likely[:9], *categories))))

        def complete(typed: str) -> list[Choice]:
            typed = _latin(typed)
            if not typed or typed.isdigit():
                return matching(offered, typed)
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
        if self._node.is_word:
            self._respell()
        else:
            self._ask_label(self._node)

    def _retag(self) -> None:
        tag = self._node.parent if self._node.is_word else self._node
        if tag is None or not tag.is_tag:
            raise TreeStudioError(tr("Select at least one word."))
        self._ask_label(tag)

    def _ask_label(self, node: Tree) -> None:
        labels, old = tag_set(self.kind), parse_label(node.label)
        likely = [
            str(parse_label(label)._replace(indices=old.indices, gap_index=old.gap_index))
            for label in self._usage[self.kind].likely(node.children)
        ]
        others = [label for label in likely if label != node.label]

        def answer(label: str) -> None:
            if label != node.label or len(self.nodes) > 1:
                self.apply(source.relabel(self._tree, self.nodes, _latin(label), self.kind), tr("Relabel"))

        complete = self._labels(labels.tags if node.is_tag else labels.phrases, others)
        self.ask(Question(tr("Label: type one, or press a number"), node.label, complete), answer)

    def _function_tag(self) -> None:
        phrase = self._node
        while (phrase.is_word or phrase.is_tag) and phrase.parent:
            phrase = phrase.parent
        present = parse_label(phrase.label).tags
        choices = [Choice(tag, tr("Remove")) for tag in present]
        likely = (parse_label(label).tags for label in self._usage[self.kind].likely(phrase.children))
        for tag in dict.fromkeys(chain(*likely, tag_set(self.kind).function_tags)):
            if tag not in present:
                choices.append(described(tag, self._explain(f"X-{tag}")))
        choices = _numbered(choices)

        def answer(tag: str) -> None:
            edit = source.toggle_function_tag(self._tree, self.nodes[-1], _latin(tag), self.kind)
            self.apply(edit, tr("Change a function tag"))

        title = tr("Function tag to add to {label}, or to remove").format(label=phrase.label)
        self.ask(Question(title, "", lambda typed: matching(choices, _latin(typed))), answer)

    def _wrap(self) -> None:
        def wrapped(label: str) -> Edit[Tree]:
            return source.wrap(self._tree, self.nodes, _latin(label), self.kind)

        phrases = tag_set(self.kind).phrases
        trial = wrapped(phrases[0])  # refuse now, not after the user has typed a label
        likely = self._usage[self.kind].likely(trial.model.nodes()[trial.selection[0]].children)
        question = Question(tr("Label of the new phrase"), "", self._labels(phrases, likely))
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
            likely = self._usage[self.kind].likely([Tree(EMPTY, [Tree(category)])])
            self.ask(
                Question(title.format(category=category), "", self._labels(labels.phrases, likely)), insert
            )

        choices = _numbered(self._choices(labels.empty_categories))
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
