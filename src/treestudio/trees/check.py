"""Named checks on a source tree. All give warnings: such a tree still loads and converts."""

from collections.abc import Callable, Iterator

from treestudio.errors import Problem
from treestudio.i18n import tr
from treestudio.trees.label import parse_label
from treestudio.trees.tagsets import TagSet, tag_set
from treestudio.trees.tree import EMPTY, Tree

Findings = Iterator[tuple[Tree, str]]


def check(tree: Tree, kind: str = "ctb") -> list[Problem]:
    nodes, labels = [node for node in tree.nodes() if node.children], tag_set(kind)
    problems = [
        Problem(name, message, "source", node.id, "warning")
        for name, find in CHECKS.items()
        for node, message in find(nodes, labels)
    ]
    return sorted(problems, key=lambda problem: problem.node)


def _unknown_labels(nodes: list[Tree], known: TagSet) -> Findings:
    for node in nodes:
        label = parse_label(node.label)
        if not node.is_tag:
            if label.category not in known.phrases:
                yield node, tr("“{label}” is not a known phrase label").format(label=label.category)
        elif known.is_punctuation(node.label):
            continue
        elif known.word_class(label.category) not in known.tags:
            yield node, tr("“{label}” is not a known part of speech").format(label=label.category)
        elif node.label == EMPTY and _empty_category(node)[0] not in known.empty_categories:
            yield node, tr("“{label}” is not a known empty category").format(label=node.children[0].label)
        for tag in label.tags:
            if tag not in known.function_tags and not tag.replace(",", "").isdecimal():
                yield node, tr("“{tag}” in {label} is not a known tag").format(tag=tag, label=node.label)


def _empty_category(node: Tree) -> tuple[str, tuple[int, ...]]:
    label = parse_label(node.children[0].label)
    return label.category, label.indices


def _dangling_indices(nodes: list[Tree], known: TagSet) -> Findings:
    if known.numbered_heads:
        return
    carriers = [(node, index) for node in nodes for index in parse_label(node.label).indices]
    carried = [index for _, index in carriers]
    used = {parse_label(node.label).gap_index for node in nodes}
    empties = [node for node in nodes if node.label == EMPTY and node.is_tag]
    for node in empties:
        category, indices = _empty_category(node)
        used.update(indices)
        if category in known.traces and not indices:
            yield node, tr("the trace {trace} has no index").format(trace=category)
        for index in set(indices).difference(carried):
            message = tr("no phrase has the index {index} of {trace}")
            yield node, message.format(index=index, trace=node.children[0].label)
    # Where the empty categories were stripped, the indices that they pointed to are harmless leftovers.
    for node, index in carriers if empties else ():
        if index not in used and carried.count(index) == 1:
            yield node, tr("nothing refers to the index of {label}").format(label=node.label)


def _missing_heads(nodes: list[Tree], known: TagSet) -> Findings:
    for node in nodes:
        label = parse_label(node.label)
        if node.is_tag:
            continue
        if known.numbered_heads and any(index >= len(node.children) for index in label.indices):
            message = tr("{label} names a head beyond its {count} children, which count from 0")
            yield node, message.format(label=node.label, count=len(node.children))
        heads = known.heads.get(label.category)
        if heads and not any(_can_head(child, heads) for child in node.children) and not _shares_head(node):
            children = " ".join(child.label for child in node.children[:8])
            yield node, tr("{label} has no head among {children}").format(label=node.label, children=children)


def _shares_head(node: Tree) -> bool:
    """买[书三本]和[笔两支]: conjuncts may leave their head to the phrase above the coordination."""
    coordination = node.parent
    if coordination is None or coordination.parent is None:
        return False
    conjuncts = sum(sister.category == node.category for sister in coordination.children)
    return conjuncts > 1 and node.category == coordination.category == coordination.parent.category


def _can_head(child: Tree, heads: frozenset[str]) -> bool:
    label = parse_label(child.label)
    return label.category in heads or any(f"-{tag}" in heads for tag in label.tags)


CHECKS: dict[str, Callable[[list[Tree], TagSet], Findings]] = {
    "unknown-label": _unknown_labels,
    "dangling-index": _dangling_indices,
    "missing-head": _missing_heads,
}
