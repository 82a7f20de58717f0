"""Tables of results as CSV, or as one HTML page that needs no other file. Users' text stays text."""

import io
import re
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple

from treestudio.columns import display_width
from treestudio.i18n import language
from treestudio.storage import atomic_write, write_csv

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_STYLE = """
body { font: 15px/1.5 system-ui, "Noto Sans SC", "Microsoft YaHei", sans-serif; margin: 2em; color: #1b1f24 }
table { border-collapse: collapse; margin-bottom: 2em }
th, td { border-bottom: 1px solid #d0d7de; padding: .3em .8em; text-align: left; vertical-align: top }
th { background: #f0f3f6; position: sticky; top: 0 }
td { white-space: pre-wrap }
td.number { text-align: right; font-variant-numeric: tabular-nums }
mark { background: #ffe58a; font-weight: bold }
"""


class Marked(NamedTuple):
    """A text with one part highlighted. As plain text, the part stands in 【】."""

    before: str
    part: str
    after: str

    def __str__(self) -> str:
        return f"{self.before}【{self.part}】{self.after}"


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]


def point_at(text: Marked) -> str:
    """Two lines for a terminal: the text, and carets under its marked part."""
    before, part, after = (re.sub(r"\s", " ", piece) for piece in text)
    before, after = before[-70:], after[:70]
    gap, size = display_width(before), display_width(part)
    return f"    {before}{part}{after}\n    {' ' * gap}{'^' * max(size, 1)}"


def cell_text(cell: object) -> str:
    return "" if cell is None else f"{cell:.2f}" if isinstance(cell, float) else str(cell)


def format_csv(tables: Sequence[Table], heads: bool = True) -> str:
    """Several tables follow each other, each under its title."""
    stream = io.StringIO(newline="")
    for table in tables:
        if len(tables) > 1:
            write_csv(stream, [[table.title]] if table is tables[0] else [[], [table.title]])
        write_csv(stream, [*[table.columns] * heads, *(map(cell_text, row) for row in table.rows)])
    return stream.getvalue()


def format_html(title: str, tables: Iterable[Table]) -> str:
    lines = [
        f'<!DOCTYPE html>\n<html lang="{language()}">\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{escape(title)}</title>\n<style>{_STYLE}</style>\n<h1>{escape(title)}</h1>",
    ]
    for table in tables:
        heads = "".join(f"<th>{escape(column)}</th>" for column in table.columns)
        lines.append(f"<h2>{escape(table.title)}</h2>\n<table>\n<tr>{heads}</tr>")
        lines += [f"<tr>{''.join(map(_html_cell, row))}</tr>" for row in table.rows]
        lines.append("</table>")
    return "\n".join([*lines, "</html>\n"])


def save_report(path: Path, title: str, tables: Sequence[Table]) -> None:
    """CSV if the name ends in .csv, with the byte-order mark that Excel needs; otherwise HTML."""
    is_csv = path.suffix.lower() == ".csv"
    with atomic_write(path) as stream:
        stream.write("\ufeff" + format_csv(tables) if is_csv else format_html(title, tables))


def _html_cell(cell: object) -> str:
    if isinstance(cell, Marked):
        return f"<td>{escape(cell.before)}<mark>{escape(cell.part)}</mark>{escape(cell.after)}</td>"
    kind = ' class="number"' if isinstance(cell, int | float) else ""
    return f"<td{kind}>{escape(cell_text(cell))}</td>"
