"""What must hold of every drawing, checked on the samples and on real treebanks."""

import pytest

from treestudio.export.fonts import measure
from treestudio.formats import read_records
from treestudio.layout import Options, Role, draw, rule_overlay
from treestudio.layout.shapes import WORD_SIZE, Line
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES
from treestudio.pipeline import Converter
from treestudio.trees import Tree

pytestmark = pytest.mark.usefixtures("qapp")


def views(records):
    converter = Converter()
    for record in records:
        model = record.parse()
        yield model
        if isinstance(model, Tree):
            yield converter.to_stb(model, record.kind).output
            yield converter.to_ccg(model, record.kind).output


def faults(model, options):
    drawing = draw(model, measure, options)
    boxes = sorted((text.bounds.grown(-0.05, -0.05), text.text) for text in drawing.texts())
    for number, (box, text) in enumerate(boxes):
        if box.left < 0 or box.top < 0 or box.right > drawing.width or box.bottom > drawing.height:
            yield f"{text} is outside"
        for other, other_text in boxes[number + 1 :]:
            if other.left >= box.right:
                break
            if box.overlaps(other):
                yield f"{text} overlaps {other_text}"
    for line in drawing.shapes:
        if isinstance(line, Line) and not line.curved and len(line.points) == 2:
            bounds = line.bounds
            if bounds.area == 0:
                yield from (f"a line crosses {text}" for box, text in boxes if box.overlaps(bounds))
    words = "".join(t.text for t in drawing.texts() if t.size == WORD_SIZE and t.role is Role.WORD)
    if not options.folded and words != model.text():
        yield f"the words read {words}"
    for node in drawing.parents:
        if drawing.place_of(node) is None:
            yield f"node {node} has no place"


def variants(model):
    count = len(model.nodes())
    overlay = dict.fromkeys(range(count), "some.rule") if isinstance(model, Tree) else rule_overlay(model)
    yield Options()
    yield Options(width=380, word_classes=False)
    yield Options(width=900, overlay=overlay, dependencies=True)
    yield Options(width=600, folded=frozenset(range(5, count, 7)))


def assert_clean(models):
    for model in models:
        for options in variants(model):
            assert not list(faults(model, options)), (model.text(), options.width)


@pytest.mark.parametrize("path", [SAMPLE_TREES, SAMPLE_TCT, SAMPLE_GOLD])
def test_the_samples_are_drawn_whole_and_without_overlap(path):
    assert_clean(views(list(read_records([path]))[::3]))


@pytest.fixture(scope="module")
def longest(real_data):
    records = sorted(read_records([real_data / "ctb"]), key=lambda record: -len(record.parse().words()))
    assert len(records[0].parse().words()) >= 100
    return list(views(records[:1] + records[4:40:12]))


def test_the_longest_real_sentences_are_drawn_whole_and_without_overlap(longest):
    assert_clean(longest)


def test_the_longest_real_sentences_fit_the_width_of_a_laptop(longest):
    assert max(draw(model, measure, Options(width=1100)).width for model in longest) <= 1100


def test_real_annotation_is_drawn_whole_and_without_overlap(real_data):
    assert_clean(views(read_records(sorted((real_data / "stb").glob("*.xml")))))
