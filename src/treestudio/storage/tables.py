"""CSV in which a user's text stays text."""

import csv
import re
from collections.abc import Iterable
from typing import IO

# A spreadsheet would run such a cell as a formula. A plain signed number is harmless.
_FORMULA = re.compile(r"(?![-+]?\d+(?:\.\d+)?\Z)(?:[\t\r]|\s*[-=+@＝＋－＠])")


def write_csv(stream: IO[str], rows: Iterable[Iterable[object]], delimiter: str = ",") -> None:
    """Open a file for Excel with the encoding "utf-8-sig": without the mark it garbles Chinese."""
    csv.writer(stream, delimiter=delimiter, lineterminator="\r\n" if delimiter == "," else "\n").writerows(
        [f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row]
        for row in rows
    )
