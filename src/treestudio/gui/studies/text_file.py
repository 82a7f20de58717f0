"""A text file as sentences of the corpus: a study reads their words and tags, the panes their trees."""

from collections.abc import Collection
from pathlib import Path

from treestudio.analysis.text import Progress
from treestudio.errors import TreeStudioError
from treestudio.formats import SOURCE_KINDS
from treestudio.i18n import tr
from treestudio.storage import read_text
from treestudio.trees import Tree


def parse_file(
    path: Path, model: Path | None, user_words: Collection[str], progress: Progress
) -> tuple[str, list[Tree]]:
    from treestudio.parsing import bundled_parser, guess_form, load_model, sentences_of

    text = read_text(path).text
    form = guess_form(text[:100_000])
    lines, trees = sentences_of(text, form), []
    if not lines:
        raise TreeStudioError(tr("the file is empty"), str(path))
    parser = load_model(model) if model else None
    if parser is None or parser.kind not in SOURCE_KINDS:
        parser = bundled_parser(progress)
    for number, line in enumerate(lines):
        progress(number, len(lines))
        trees.append(parser.parse(parser.tokens(line, form, user_words))[0].tree)
    return parser.kind, trees
