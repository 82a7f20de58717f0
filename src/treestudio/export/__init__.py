"""Drawings as SVG, PNG, PDF, LaTeX and text. Qt is loaded only to measure text or to paint."""

from pathlib import Path
from typing import Any

from treestudio.errors import TreeStudioError
from treestudio.export import latex
from treestudio.export.svg import to_svg
from treestudio.export.text import to_text
from treestudio.i18n import tr
from treestudio.layout import DEFAULT_OPTIONS, Drawing, Model, Options, draw
from treestudio.storage import atomic_write

SUFFIXES = (".svg", ".png", ".pdf", ".tex", ".txt")


def picture(model: Model, **options: Any) -> Drawing:
    """A model laid out with the bundled font. The keywords are those of `Options`."""
    from treestudio.export.fonts import measure

    return draw(model, measure, Options(**options))


def render(subject: Model | Drawing, suffix: str, options: Options = DEFAULT_OPTIONS) -> bytes:
    """The bytes of a file of the kind that `suffix` names."""
    if suffix not in SUFFIXES or (suffix == ".txt" and isinstance(subject, Drawing)):
        suffixes = ", ".join(SUFFIXES[:-1] if isinstance(subject, Drawing) else SUFFIXES)
        raise TreeStudioError(tr("the file name must end in one of {suffixes}").format(suffixes=suffixes))
    if isinstance(subject, Drawing):
        if suffix == ".tex":
            return (latex.PREAMBLE + latex.to_tikz(subject) + latex.ENDING).encode()
    elif suffix == ".tex":
        return latex.document([subject], options).encode()
    elif suffix == ".txt":
        return to_text(subject, options).encode()
    else:
        subject = picture(subject, **vars(options))
    if suffix == ".svg":
        return to_svg(subject).encode()
    from treestudio.export.painting import to_pdf, to_png

    return to_png(subject) if suffix == ".png" else to_pdf(subject)


def save(subject: Model | Drawing, path: str | Path, options: Options = DEFAULT_OPTIONS) -> None:
    """Write a model or a finished drawing, in the format that the file's suffix names."""
    data = render(subject, Path(path).suffix.lower(), options)
    with atomic_write(path, "wb") as stream:
        stream.write(data)
