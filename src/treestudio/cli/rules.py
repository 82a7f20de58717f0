"""treestudio rules: show, test and why. The commands that run on a corpus are in `rules_corpus`."""

import argparse
import sys
from collections import Counter, defaultdict
from typing import Any

from treestudio.cli import rules_corpus
from treestudio.cli.common import add_input, add_json, positive, write_json, write_table
from treestudio.cli.conversion import add_rules, converter_and_sentence, make_converter
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS, Record
from treestudio.i18n import tr
from treestudio.pipeline import BUNDLED, Converter
from treestudio.query import name_node
from treestudio.rules import Rule, RuleSet, apply_rules, bundled_names, load_rules
from treestudio.rules.editing import format_rule
from treestudio.rules.files import unknown
from treestudio.workbench import Marked, check_examples, why_in_sentence, why_not
from treestudio.workbench.reports import point_at
from treestudio.workbench.why import find_rule, why_off

_SHOWN_MISSES = 3


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def add(name: str, work: Any, about: str) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=about, description=about)
        command.set_defaults(work=work)
        add_json(command)
        return command

    a_set = tr("a rule file or a bundled name")
    show = add(
        "show", _show, tr("list the rules of a set in the order they are tried, or print some in full")
    )
    show.add_argument("names", nargs="*", metavar="SET [RULE]", help=a_set)
    show.add_argument("--rules", metavar="SET", help=a_set)
    test = add("test", _test, tr("check each rule's example"))
    test.add_argument("names", nargs="*", metavar="SET", help=tr("default: every bundled set"))
    test.add_argument("--rules", action="append", default=[], metavar="SET", help=a_set)
    why = add("why", _why, tr("explain one rule on one sentence"))
    why.add_argument("rule", metavar="RULE", help=tr("the rule's id"))
    add_input(why, nargs=1)
    why.add_argument("--sentence", type=positive, default=1, metavar="N", help=tr("its number, from 1"))
    why.add_argument(
        "--node", type=int, metavar="ID", help=tr("only this node: its position in preorder, from 0")
    )
    add_rules(why)
    rules_corpus.configure(add)


def run(args: argparse.Namespace) -> int:
    status: int = args.work(args)
    return status


def _show(args: argparse.Namespace) -> int:
    name, *ids = [args.rules, *args.names] if args.rules else args.names or ["default"]
    rules = load_rules(name)
    chosen = [find_rule(rules, id) for id in ids] or list(rules.by_id.values())
    if args.json:
        write_json(sys.stdout, [{**rule.table, "off": rule not in rules.rules} for rule in chosen])
    elif ids:
        print("\n".join(_in_full(rules, rule) for rule in chosen), end="")
    else:
        off = tr("(off)") + " "
        write_table(
            sys.stdout, [(r.stage, r.id, off * (r not in rules.rules) + r.description) for r in chosen]
        )
    return 0


def _place(rule: Rule) -> str:
    return f"{rule.origin.path}:{rule.origin.place('id', rule.id)[0]}"


def _in_full(rules: RuleSet, rule: Rule) -> str:
    notes = [_place(rule), why_off(rules, rule)]
    return "".join(f"# {note}\n" for note in notes if note) + format_rule(rule.table)


def _test(args: argparse.Namespace) -> int:
    report: list[dict[str, str]] = []
    for name in [*args.names, *args.rules] or bundled_names():
        rules = load_rules(name)
        results = check_examples(rules)
        report += ({"set": name, **result._asdict()} for result in results)
        if args.json:
            continue
        for result in results:
            if result.status == "failed":
                rule = rules.by_id[result.rule]
                print(f"{_place(rule)}: {rule.id}: {result.message}")
                print(f"    {result.output}")
        counts = Counter(result.status.replace(" ", "_") for result in results)
        summary = tr(
            "{name}: {passed} passed, {failed} failed, {overridden} overridden, {no_example} without example"
        )
        print(summary.format_map(defaultdict[str, object](int, counts, name=name)))
    if args.json:
        write_json(sys.stdout, report)
    return int(any(result["status"] == "failed" for result in report))


def _rules_and_sentence(args: argparse.Namespace) -> tuple[Converter, RuleSet, Record]:
    """Without --rules, the rule is looked for in each bundled set."""
    named = make_converter(args, ["stb", "ccg"])
    keys = list(named.given or BUNDLED)
    having = [key for key in keys if args.rule in named.rules(*key).by_id]
    if not having:
        known = [id for key in keys for id in named.rules(*key).by_id]
        raise TreeStudioError(unknown(tr("there is no rule “{name}”."), args.rule, known))
    if all(target != "ccg" for target, _ in having):
        args.frames = "bundled"  # no need to count them
    converter, record = converter_and_sentence(args, ["stb", "ccg"], SOURCE_KINDS)
    key = next((key for key in having if key[1] == record.kind), None)
    if key is None:
        message = tr("the rule set is for {wanted} trees, but the file holds {kind}")
        raise TreeStudioError(
            message.format(wanted=having[0][1].upper(), kind=record.kind.upper()), record.file
        )
    return converter, converter.rules(*key), record


def _why(args: argparse.Namespace) -> int:
    converter, rules, record = _rules_and_sentence(args)
    tree, rule = record.parse(), rules.by_id[args.rule]
    nodes = tree.nodes()
    if args.node is not None and not 0 <= args.node < len(nodes):
        message = tr("there is no node {number}: the last is {count}")
        raise TreeStudioError(message.format(number=args.node, count=len(nodes) - 1))
    restored = None if rules.target == "tags" else converter.restored(tree, record.kind)
    trace = apply_rules(restored.output if restored else tree, rules)
    answers = why_in_sentence(trace, rule.id) if args.node is None else [why_not(trace, rule.id, args.node)]
    if args.json:
        write_json(sys.stdout, [answer._asdict() for answer in answers])
        return 0
    print(f"{tree.text()}\n{rule.id}: {rule.description}")
    misses = [answer for answer in answers if answer.span]
    for answer in [answer for answer in answers if not answer.span] + misses[:_SHOWN_MISSES]:
        print(
            "\n" + tr("Node {number}, {node}").format(number=answer.node, node=name_node(nodes[answer.node]))
        )
        print(f"  {answer.message}")
        if answer.span:
            start, end = answer.span
            print(point_at(Marked(rule.match[:start], rule.match[start:end], rule.match[end:])))
    if len(misses) > _SHOWN_MISSES:
        print(
            "\n"
            + tr("Nodes that are further from matching: {count}").format(count=len(misses) - _SHOWN_MISSES)
        )
    return 0
