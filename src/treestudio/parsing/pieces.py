"""A sentence too long for an engine is cut at its pauses, parsed in pieces and joined again."""

from collections.abc import Sequence

from treestudio.parsing.engine import Engine, Parse, Pin, Token, brackets_of, build_tree
from treestudio.parsing.facts import facts
from treestudio.parsing.progress import Tick, stage


def parse_in_pieces(
    engine: Engine, tokens: Sequence[Token], pins: Sequence[Pin], root: str, tick: Tick
) -> Parse:
    count = len(tokens)
    inner = [pin for pin in pins if pin[:2] != (0, count)]
    brackets = [pin for pin in pins if pin.label and pin[:2] == (0, count)] or [Pin(0, count, root)]
    within_pin = {place for pin in inner for place in range(pin.start + 1, pin.end)}
    start, score = 0, 0.0
    while start < count:
        tick(start / count)
        end = _next_cut(tokens, start, engine.longest, within_pin)
        own = [Pin(a - start, b - start, label) for a, b, label in inner if start <= a and b <= end]
        if end - start > engine.longest:
            part = parse_in_pieces(
                engine, tokens[start:end], own, root, stage(tick, start / count, end / count)
            )
        else:
            (part,) = engine.parse(tokens[start:end], own, 1)
        brackets += [Pin(a + start, b + start, label) for a, b, label in brackets_of(part.tree)]
        score += part.score * (end - start) / count
        start = end
    return Parse(build_tree(tokens, brackets), score, "pieces")


def _next_cut(tokens: Sequence[Token], start: int, longest: int, within_pin: set[int]) -> int:
    """After the last of the strongest pauses that is in reach; failing that, as late as the pins allow."""
    if len(tokens) - start <= longest:
        return len(tokens)
    places = [place for place in range(start + longest, start, -1) if place not in within_pin]
    for marks in facts().pauses:
        for place in places:
            if tokens[place - 1].word in marks and place - start > longest // 10:
                return place
    beyond = (place for place in range(start + longest, len(tokens) + 1) if place not in within_pin)
    return places[0] if places else next(beyond)
