"""The whole corpus in one of the output formats: gold where a sentence has it, else what the rules make."""

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.export import latex
from treestudio.formats import KINDS
from treestudio.formats.auto import format_auto
from treestudio.formats.parg import format_parg
from treestudio.formats.stb_linear import format_linear
from treestudio.formats.stb_writer import format_sentence
from treestudio.i18n import tr, tr_later
from treestudio.pipeline import Converter, ordered_map
from treestudio.trees import format_tree
from treestudio.workspace.sentence import Sentence


class Output(NamedTuple):
    title: str
    view: str
    write: Callable[[Any, Sentence], str]
    opening: str = ""
    ending: str = ""


OUTPUTS = {  # by suffix
    ".xml": Output(
        tr_later("STB as XML"),
        "stb",
        lambda model, sentence: format_sentence(model, sentence.id) + "\n",
        '<?xml version="1.0" encoding="utf-8"?>\n<jbw>\n',
        "</jbw>\n",
    ),
    ".txt": Output(tr_later("STB in one-line notation"), "stb", lambda model, _: format_linear(model) + "\n"),
    ".stb": Output(tr_later("STB in brackets"), "stb", lambda model, _: format_tree(model.to_tree()) + "\n"),
    ".tex": Output(
        tr_later("STB diagrams in LaTeX"),
        "stb",
        lambda m, _: latex.to_latex(m) + "\n\n",
        latex.PREAMBLE,
        latex.ENDING,
    ),
    ".auto": Output(
        tr_later("CCG derivations"), "ccg", lambda model, sentence: format_auto(model, sentence.id)
    ),
    ".parg": Output(
        tr_later("CCG dependencies"), "ccg", lambda model, sentence: format_parg(model, sentence.id)
    ),
    ".mrg": Output(tr_later("Source trees"), "source", lambda tree, s: KINDS[s.kind].format(tree) + "\n"),
}


def export(
    sentences: Sequence[Sentence], converter: Converter, path: Path, progress: Callable[[int, int], None]
) -> list[TreeStudioError]:
    """The sentences that could not be written. If that is all of them, the file is left as it was."""
    suffix = path.suffix.lower()
    if suffix not in OUTPUTS:
        raise TreeStudioError(
            tr("the name must end in one of {suffixes}").format(suffixes=" ".join(OUTPUTS)), str(path)
        )
    if path.exists() and any(
        Path(file).exists() and path.samefile(file) for file in {s.file for s in sentences} - {""}
    ):
        raise TreeStudioError(
            tr("the output would replace a file of the input; choose another name or folder"), str(path)
        )
    faults = []
    texts = ordered_map(partial(_text, converter, suffix), sentences, local=False)
    with storage.atomic_write(path) as stream, closing(texts):
        stream.write(OUTPUTS[suffix].opening)
        for done, text in enumerate(texts):
            progress(done, len(sentences))
            if isinstance(text, str):
                stream.write(text)
            else:
                faults.append(text)
        if faults and len(faults) == len(sentences):
            raise faults[0]
        stream.write(OUTPUTS[suffix].ending)
    return faults


def _text(converter: Converter, suffix: str, sentence: Sentence) -> str | TreeStudioError:
    view = OUTPUTS[suffix].view
    try:
        model = sentence.gold_stb() if view == "stb" else sentence.gold_ccg() if view == "ccg" else None
        if model is None and view == sentence.view:
            model = sentence.parse()
        elif model is None and sentence.view == "source":
            model = converter.convert(sentence.parse(), view, sentence.kind).output
        elif model is None:
            raise TreeStudioError(tr("This file has no source trees."))
        return OUTPUTS[suffix].write(model, sentence)
    except TreeStudioError as error:
        return TreeStudioError(error.cause, sentence.file, error.line if error.file else sentence.line)
