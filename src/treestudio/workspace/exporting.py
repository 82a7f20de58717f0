"""The whole corpus in one of the output formats: gold where a sentence has it, else what the rules make."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TextIO

from treestudio import storage
from treestudio.errors import TreeStudioError
from treestudio.export import latex
from treestudio.formats.stb_writer import DocumentWriter
from treestudio.i18n import tr
from treestudio.outputs import FORMATS
from treestudio.pipeline import Converter, ordered_map
from treestudio.workspace.loading import Corpus
from treestudio.workspace.sentence import Sentence


def export(
    corpus: Corpus,
    sentences: Sequence[Sentence],
    converter: Converter,
    path: Path,
    progress: Callable[[int, int], None],
) -> list[TreeStudioError]:
    """The sentences that could not be written. If that is all of them, the file is left as it was."""
    names = {format.suffix: name for name, format in FORMATS.items()}
    name = names.get(path.suffix.lower())
    if name is None:
        raise TreeStudioError(
            tr("the name must end in one of {suffixes}").format(suffixes=" ".join(names)), str(path)
        )
    if corpus.owns(path):
        cause = tr("the output would replace, or pass for, your trees or gold; choose another name or folder")
        raise TreeStudioError(cause, str(path))
    faults = []
    texts = ordered_map(partial(_text, converter, name), sentences, local=False)

    def sound() -> Iterable[str]:
        for done, text in enumerate(texts):
            progress(done, len(sentences))
            if isinstance(text, str):
                yield text
            else:
                faults.append(text)

    with storage.atomic_write(path) as stream, closing(texts):
        _write(name, sound(), stream)
        if faults and len(faults) == len(sentences):
            raise faults[0]
    return faults


def _write(name: str, texts: Iterable[str], stream: TextIO) -> None:
    if name == "stb":
        writer = DocumentWriter(stream)
        for text in texts:
            writer.sentence(text)
        writer.close()
    elif name == "latex":
        stream.write(latex.PREAMBLE)
        stream.writelines(texts)
        stream.write(latex.ENDING)
    else:
        stream.writelines(texts)


def _text(converter: Converter, name: str, sentence: Sentence) -> str | TreeStudioError:
    format = FORMATS[name]
    view = "stb" if "stb" in format.views else format.views[0]
    try:
        if view == sentence.view:
            return format.write(sentence.parse(), sentence.record, None)
        if sentence.view != "source":
            raise TreeStudioError(tr("This file has no source trees."))
        sentence.check_gold(view)
        model = sentence.gold(view) or converter.convert(sentence.parse(), view, sentence.kind).output
        return format.write(model, sentence.record, converter.rules(view, sentence.kind))
    except TreeStudioError as error:
        return TreeStudioError(error.cause, sentence.file, error.line if error.file else sentence.line)
