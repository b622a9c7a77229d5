"""CSV and TSV text."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice

from valvecalc import limits
from valvecalc.errors import InputError
from valvecalc.message import Msg
from valvecalc.tables.grid import Grid, Row, add_row
from valvecalc.tree import too_many_rows

_DELIMITERS = ("\t", ";", "|", ",")
_MOST_LINES = 10 * limits.MAX_ROWS  # empty ones included


def read_delimited(text: str) -> Grid:
    if max(text.count("\n"), text.count("\r")) > _MOST_LINES:
        raise too_many_rows()
    declared = re.match(r'"?sep=(.)"?[;,\t ]*(\r\n?|\n)', text, re.I)
    if declared:
        text = "\n" + text[declared.end() :]
    delimiter = declared[1] if declared and declared[1] not in '"\r' else _guess_delimiter(text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and _swallowed(cells, delimiter):
                raise InputError(Msg("table.open-quote"), line=line)
            add_row(rows, line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(Msg("table.open-quote"), line=line) from None
    return Grid(rows, delimiter)


def _swallowed(cells: list[str], delimiter: str) -> bool:
    """Whether a quote that was never closed has taken the following rows into one cell."""
    row = re.compile(
        rf"[\r\n][^\r\n]*({re.escape(delimiter)}\s?\d[^\r\n{re.escape(delimiter)}]*){{2}}"
    )
    return any(row.search(cell[:2000]) for cell in cells)


def _guess_delimiter(text: str) -> str:
    """The delimiter that splits the top lines most. A comma counts only if nothing else does."""
    lines = list(islice(filter(str.strip, io.StringIO(text[:200_000], newline=None)), 60))
    bare = [re.sub(r'"[^"]*"', "", line).rstrip("\n") for line in lines]

    def share(delimiter: str) -> float:
        return sum(delimiter in line.strip() for line in bare) / max(1, len(bare))

    best = max(_DELIMITERS[:-1], key=share)
    return best if share(best) > share(",") / 2 else ","
