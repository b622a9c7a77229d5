"""A sheet's rows of cells, and its merged ranges.

A row has a line, which counts from 1 as in the file. A cell has a place, which counts from 0.
"""

from collections.abc import Iterable, Sequence
from string import ascii_uppercase
from typing import NamedTuple

from valvecalc.base.message import Msg
from valvecalc.storage import limits
from valvecalc.tables.cells import EMPTY, Cell

Note = tuple[int, str]  # the line, and a text that is not data: a title, a remark
ABOVE = -1  # the line of a caption or a comment, which has none of its own
HEADER_WITHIN = 50  # rows that are not empty


class Row(NamedTuple):
    line: int
    cells: Sequence[Cell]

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]

    def cell(self, place: int) -> Cell:
        """A row may be shorter than the others. The cells beyond its end are empty."""
        return self.cells[place] if place < len(self.cells) else EMPTY

    def padded(self, width: int) -> list[Cell]:
        """The cells, with as many empty ones after them as make up the `width`."""
        return [*self.cells, *[EMPTY] * (width - len(self.cells))]

    def with_cell(self, place: int, cell: Cell) -> "Row":
        cells = self.padded(place + 1)
        cells[place] = cell
        return Row(self.line, cells)


def text_row(line: int, texts: Iterable[str]) -> Row:
    return Row(line, list(map(Cell, texts)))


class Merge(NamedTuple):
    """A merged range, by its lines and its places in a row. The ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


def is_blank(cells: Sequence[Cell]) -> bool:
    """Whether a row has only spaces and dashes."""
    return not any(cell.text.strip(" \xa0\t\r\n-–—") for cell in cells)


def text_at(texts: Sequence[str], place: int) -> str:
    return texts[place] if place < len(texts) else ""


def column_letters(place: int) -> str:
    """A column's name in a spreadsheet.

    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    rounds, last = divmod(place, len(ascii_uppercase))
    return (column_letters(rounds - 1) if rounds else "") + ascii_uppercase[last]


def line_name(line: int) -> str | Msg:
    """A line's number for a message, or "above the table" for a caption or a comment."""
    return Msg("table.apart") if line == ABOVE else str(line)


def filled_down(written: Sequence[Row], merges: Sequence[Merge]) -> list[Row]:
    """The rows, where a value that is merged down several of them is written in each.

    >>> rows = [text_row(1, ["a", "70"]), text_row(2, ["b"])]
    >>> filled_down(rows, [Merge(top=1, left=1, bottom=2, right=1)])[1].texts
    ['b', '70']
    """
    rows = list(written)
    if not merges:
        return rows
    index_of = {row.line: index for index, row in enumerate(rows)}
    for merge in merges:
        top = index_of.get(merge.top)
        cell = EMPTY if top is None else rows[top].cell(merge.left)
        if top is None or not cell.text:
            continue
        for index in range(top + 1, len(rows)):
            if rows[index].line > merge.bottom:
                break
            rows[index] = rows[index].with_cell(merge.left, cell)
    return rows


def merged_across(merges: Sequence[Merge], numeric_places: Sequence[int]) -> dict[int, list[Merge]]:
    """By line, the ranges that give one number to several inputs."""
    found: dict[int, list[Merge]] = {}
    for merge in merges:
        if merge.right > merge.left and merge.left in numeric_places:
            for line in range(merge.top, min(merge.bottom, merge.top + limits.MAX_COLUMNS) + 1):
                found.setdefault(line, []).append(merge)
    return found


def filled_across(row: Row, merges: Sequence[Merge]) -> Row:
    """A row, where a value that is merged across several cells is written in each."""
    for merge in merges:
        for place in range(merge.left + 1, min(merge.right, limits.MAX_COLUMNS) + 1):
            row = row.with_cell(place, row.cell(merge.left))
    return row


def turned(rows: Sequence[Row], merges: Sequence[Merge]) -> tuple[list[Row], list[Merge]]:
    """A sheet's columns as rows. Their lines are the columns' numbers.

    >>> rows, _ = turned([text_row(3, ["flow", "6"]), text_row(4, ["temp", "70"])], [])
    >>> [(row.line, row.texts) for row in rows]
    [(1, ['flow', 'temp']), (2, ['6', '70'])]
    """
    new_rows = []
    for place in range(max(len(row.cells) for row in rows)):
        column = [row.cell(place) for row in rows]
        if not is_blank(column):
            new_rows.append(Row(place + 1, column))
    lines = [line for line, _ in rows]
    new_merges = []
    for merge in merges:
        covered = [index for index, line in enumerate(lines) if merge.top <= line <= merge.bottom]
        if covered and lines[covered[0]] == merge.top:
            new_merges.append(
                Merge(
                    top=merge.left + 1, left=covered[0], bottom=merge.right + 1, right=covered[-1]
                )
            )
    return new_rows, new_merges
