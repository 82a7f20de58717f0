"""Finding the sentence that some annotation belongs to, in a file that another program may have changed."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from difflib import SequenceMatcher

from treestudio.workspace.sentence import Sentence

_ALIKE = 0.6


def anchor(
    sentences: Sequence[Sentence], wanted: Mapping[int, Collection[str]], tick: Callable[[], None]
) -> dict[int, int]:
    """For each wanted number, with the texts that it had, the sentence's number now, if it is still there.

    It is the one in the same place with the same words; else the nearest with the same words; else the
    one in the same place, if its words are much alike or it cannot be read.
    """
    found = {}
    for number, texts in wanted.items():
        tick()
        if 0 < number <= len(sentences) and sentences[number - 1].text() in texts:
            found[number] = number
    if len(found) == len(wanted):
        return found

    free: dict[str, list[int]] = defaultdict(list)
    for number, sentence in enumerate(sentences, 1):
        tick()
        if number not in found:
            free[sentence.text()].append(number)
    for number in sorted(wanted.keys() - found.keys()):
        places = [(abs(at - number), at, text) for text in wanted[number] if text for at in free[text]]
        if places:
            _, found[number], text = min(places)
            free[text].remove(found[number])

    taken = set(found.values())
    for number in wanted.keys() - found.keys() - taken:
        if 0 < number <= len(sentences):
            now = sentences[number - 1].text()
            if not now or any(SequenceMatcher(None, now, text).ratio() > _ALIKE for text in wanted[number]):
                found[number] = number
    return found
