"""The parser's accuracy and speed, on documents that it has not seen.

The documents are dealt into six folds. Settings were chosen on the first. Each of the next three
(with --full, five) is parsed after training on all others. Times are processor time.
"""

import time
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import accumulate, pairwise

import nltk
import numpy as np
import rjieba

from treestudio.evaluation import TreeScores, compare_trees
from treestudio.parsing import Parser, Treebank, read_treebank, tokens_of
from treestudio.parsing.numerics import one_thread
from treestudio.parsing.treebanks import bare
from treestudio.paths import sample_files
from treestudio.pipeline import Converter
from treestudio.trees import Tree, parse_tree

FOLDS = 6
LONG, SHORT = 40, 12


class Baseline:
    """The treebank's PCFG over tags, with parent annotation and second-order horizontal Markovisation."""

    def __init__(self, trees):
        counts, self.numbers = Counter(), defaultdict(lambda: len(self.numbers))
        for tree in trees:
            annotated = nltk.Tree("TOP", [tree.to_nltk()])
            for node in list(annotated.subtrees(lambda node: node.height() > 2)):
                for child in node:
                    if child.height() > 2:
                        child.set_label(f"{child.label()}~{node.label().partition('~')[0]}")
            annotated.chomsky_normal_form(horzMarkov=2)
            for rule in annotated.productions():
                if rule.is_nonlexical():
                    counts[tuple(self.numbers[str(symbol)] for symbol in (rule.lhs(), *rule.rhs()))] += 1
        self.names = list(self.numbers)
        totals = np.bincount([rule[0] for rule in counts], list(counts.values()))
        self.rules = {}
        for size in (2, 3):
            rules = sorted(rule for rule in counts if len(rule) == size)
            self.rules[size] = (
                *np.array(rules).T,
                np.log([counts[rule] / totals[rule[0]] for rule in rules]),
            )

    def parse(self, tokens):
        count = len(tokens)
        chart = np.full((count + 1, count + 1, len(self.names)), -np.inf)
        for place, token in enumerate(tokens):
            if token.tag in self.numbers:
                chart[place, place + 1, self.numbers[token.tag]] = 0
        for width in range(1, count + 1):
            for start in range(count - width + 1):
                cell = chart[start, start + width]
                if width > 1:
                    np.maximum.at(
                        cell, self.rules[3][0], self._joins(chart, start, start + width).max(axis=0)
                    )
                parents, children, weights = self.rules[2]
                for _ in range(5):
                    np.maximum.at(cell, parents, cell[children] + weights)
        if chart[0, count, self.numbers["TOP"]] == -np.inf:
            return Tree("IP", [Tree(tag, [Tree(word)]) for word, tag in tokens]).numbered()
        return self._trees(chart, tokens, 0, count, self.numbers["TOP"])[0].numbered()

    def _joins(self, chart, start, end):
        _, lefts, rights, weights = self.rules[3]
        return chart[start, start + 1 : end][:, lefts] + chart[start + 1 : end, end][:, rights] + weights

    def _trees(self, chart, tokens, start, end, symbol):
        name = self.names[symbol]
        if end - start == 1 and name == tokens[start].tag:
            return [Tree(name, [Tree(tokens[start].word)])]
        parents, children, weights = self.rules[2]
        unary = np.where(parents == symbol, chart[start, end, children] + weights, -np.inf)
        binary = np.where(self.rules[3][0] == symbol, self._joins(chart, start, end), -np.inf)
        if unary.max() > binary.max(initial=-np.inf):
            parts = [(start, end, children[unary.argmax()])]
        else:
            split, rule = np.unravel_index(binary.argmax(), binary.shape)
            parts = [
                (start, start + 1 + split, self.rules[3][1][rule]),
                (start + 1 + split, end, self.rules[3][2][rule]),
            ]
        trees = [tree for part in parts for tree in self._trees(chart, tokens, *part)]
        return trees if name == "TOP" or "|" in name else [Tree(name.partition("~")[0], trees)]


def documents(path):
    """The trees by document, which the comment before each names: `# file: 0001,3`.

    Some documents repeat others, and an exact match would flatter the parser: each sentence is kept once.
    """
    found, seen, name = {}, set(), ""
    for line in path.read_text("utf-8").splitlines():
        if line.startswith("#"):
            name = line.partition(",")[0]
            found.setdefault(name, [])
        elif line.strip() and (tree := bare(parse_tree(line))).text() not in seen:
            seen.add(tree.text())
            found[name].append(tree)
    return [found[name] for name in sorted(found)]


def timed(work, *arguments):
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def word_f1(pairs):
    spans = [[set(pairwise([0, *accumulate(map(len, words))])) for words in pair] for pair in pairs]
    return 200 * sum(len(gold & test) for gold, test in spans) / sum(len(a) + len(b) for a, b in spans)


def run(bench):
    texts = documents(bench.data / "ctb" / "mixed-genres.mrg")
    sample, seconds = timed(Parser.train, read_treebank(sample_files()))
    bench.report(f"learning the bundled sample, {sample.size} trees", seconds, "s")
    scores, words, tags = defaultdict(TreeScores), defaultdict(list), defaultdict(list)
    sizes, training, parsing = [], [], []
    for fold in range(1, FOLDS if bench.full else 4):
        known = [tree for number, text in enumerate(texts) if number % FOLDS != fold for tree in text]
        parser, seconds = timed(Parser.train, Treebank("ctb", known))
        sizes.append(len(known))
        training.append(seconds)
        baseline, unranked = (
            Baseline(known),
            replace(parser, engine=replace(parser.engine, similarity_weight=0)),
        )
        for gold in (tree for text in texts[fold::FOLDS] for tree in text if len(tree.words()) <= LONG):
            tokens, spaced = tokens_of(gold), " ".join(gold.words())
            (best,), seconds = timed(parser.parse, tokens)
            parsing += [seconds] * (23 <= len(tokens) <= 27)
            with one_thread():
                trees = {"parent-annotated PCFG": baseline.parse(tokens), "parser": best.tree}
            trees["without similarity ranking"] = unranked.parse(tokens)[0].tree
            trees["bundled sample"] = sample.parse(tokens)[0].tree
            words["jieba alone"].append((gold.words(), rjieba.cut(gold.text())))
            for name, model in (("parser", parser), ("bundled sample", sample)):
                own = model.tokens(spaced, "segmented")
                trees[f"{name}, own tags"] = model.parse(own)[0].tree
                tags[name] += [a == b for a, b in zip(tokens, own, strict=True)]
                words[name].append((gold.words(), model.lexer.segment(gold.text())))
            for name, tree in trees.items():
                for limit in (LONG, SHORT):
                    if len(tokens) <= limit:
                        scores[limit, name].add(compare_trees(gold, tree))
    for limit, target in ((LONG, "78"), (SHORT, "82")):
        bench.report(f"test sentences of up to {limit} words", scores[limit, "parser"].sentences)
        for (own_limit, name), score in scores.items():
            if own_limit == limit:
                bench.report(f"  {name}", score.overall.f1, "F1", target if name == "parser" else "")
    for name, pairs in words.items():
        bench.report(f"words: {name}", word_f1(pairs), "F1")
    for name, hits in tags.items():
        bench.report(f"tags of gold words: {name}", 100 * float(np.mean(hits)), "%")
    bench.report(f"training on {min(sizes)} to {max(sizes)} trees, at most", max(training), "s", "60")
    bench.report("parsing 23 to 27 tagged words, mean", float(np.mean(parsing)), "s", "0.2")
    raw_text(bench, sample)


def raw_text(bench, parser):
    lines, converter, whole = (
        (bench.data / "text" / "wikipedia.txt").read_text("utf-8").splitlines(),
        Converter(),
        0,
    )
    for line in lines:
        tree = parser.parse(parser.tokens(line))[0].tree
        outputs = (converter.to_stb(tree).output, converter.to_ccg(tree).output)
        whole += all(output.text() == "".join(line.split()) for output in outputs)
    bench.report("raw lines that reach STB and CCG with every character", whole, "", str(len(lines)))
