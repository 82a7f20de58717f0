"""A conversion's firings as JSON."""

import json
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from treestudio.rules import Conversion, Firing


def format_trace(id: str, conversions: Iterable[Conversion[Any]]) -> str:
    """One line. `source` is the id of the matched node; `target` lists the output nodes that came of it."""
    firings = [firing for conversion in conversions for firing in _firings(conversion)]
    return json.dumps({"id": id, "firings": firings}, ensure_ascii=False) + "\n"


def _firings(conversion: Conversion[Any]) -> list[dict[str, Any]]:
    made: defaultdict[str, list[tuple[int, Any]]] = defaultdict(list)
    for number, node in enumerate(conversion.output.nodes()):
        for rule in getattr(node, "rules", ()):
            made[rule].append((number, node.sources))

    def describe(firing: Firing, view: str) -> dict[str, Any]:
        touched = {firing.node.id, *(node.id for _, node, _ in firing.marks)}
        target = [number for number, sources in made[firing.rule.id] if not touched.isdisjoint(sources)]
        return {"rule": firing.rule.id, "source": firing.node.id, "target": target, "view": view}

    runs = [run for run in (conversion.earlier, conversion.run) if run]
    return [describe(firing, run.rules.target) for run in runs for firing in run.firings]
