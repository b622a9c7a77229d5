"""Telling a row of data from the other rows that a table has: units, totals, remarks."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from valvecalc.base.parsing import find_unit
from valvecalc.tables.headings import STUDENT, Layout
from valvecalc.tables.rows import cell_at

_SUMMARY = re.compile(r"(?i)\s*(среднее|середнє|итого|всего|разом|усього|average|total):?\s*")
_POWERS_OF_TEN = ("10^", "10²", "10³", "10⁴", "10⁵", "10⁶", "10⁻")  # how one starts
_COLUMN_LETTERS = ("А", "Б", "В", "A", "B")


def has_number(cells: Sequence[str]) -> bool:
    """Whether a cell starts with a number. A power of ten before a unit is not one.

    >>> has_number(["flow", "3,5 л/с"]), has_number(["м3/ч", "10³ Па"])
    (True, False)
    """
    texts = map(str.lstrip, cells)
    return any(text[:1].isdigit() and not text.startswith(_POWERS_OF_TEN) for text in texts)


def is_column_numbers(cells: Sequence[str], least: int) -> bool:
    """Whether a row numbers at least `least` columns, as under the header of a printed table.

    >>> is_column_numbers(["А", "1", "2", "3"], 3), is_column_numbers(["1", "6", "40"], 3)
    (True, False)
    """
    texts = [text for cell in cells if (text := cell.strip(" \xa0()."))]
    while len(texts) > 3 and texts[0] in _COLUMN_LETTERS:
        texts.pop(0)
    if len(texts) < least or not all(text.isdecimal() and len(text) < 4 for text in texts):
        return False
    numbers = list(map(int, texts))
    gaps = 2 if len(numbers) > 4 else 0  # a column or two may have been taken out of a wide table
    return all(a < b for a, b in pairwise(numbers)) and numbers[-1] <= len(cells) + gaps


def is_summary(cells: Sequence[str]) -> bool:
    """Whether a row starts with a word such as «Итого»."""
    return bool(_SUMMARY.fullmatch(next(filter(None, cells), "")))


def is_unit_row(cells: Sequence[str], layout: Layout) -> bool:
    """Whether a row has a unit in a column of numbers."""
    for place in layout.numeric_places:
        cell = cell_at(cells, place)
        if find_unit(cell) or layout.found[place].column.takes(cell):
            return True
    return False


def is_remark(cells: Sequence[str], layout: Layout) -> bool:
    """A subtitle or a signature: one cell of text that is not a student's name."""
    filled = [place for place, cell in enumerate(cells) if cell.strip()]
    if len(filled) != 1:
        return False
    match = layout.found.get(filled[0])
    return match is None or match.column is not STUDENT
