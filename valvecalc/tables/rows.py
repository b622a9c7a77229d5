"""A sheet's rows of cells, and its merged ranges.

A row has a line, which counts from 1 as in the file. A cell has a place, which counts from 0.
"""

from collections.abc import Sequence
from string import ascii_uppercase
from typing import NamedTuple

from valvecalc.base.message import Msg
from valvecalc.storage import limits
from valvecalc.tables.headings import Layout

Row = tuple[int, Sequence[str]]  # the line, and the cells
Note = tuple[int, str]  # the line, and a text that is not data: a title, a remark
ABOVE = -1  # the line of a caption or a comment, which has none of its own
HEADER_WITHIN = 50  # rows that are not empty


class Merge(NamedTuple):
    """A merged range, by its lines and its places in a row. The ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


def is_blank(cells: Sequence[str]) -> bool:
    """Whether a row has only spaces and dashes."""
    return not "".join(cells).replace("\xa0", "").strip(" \t\r\n-–—")


def cell_at(cells: Sequence[str], place: int) -> str:
    return cells[place] if place < len(cells) else ""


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

    >>> filled_down([(1, ["a", "70"]), (2, ["b"])], [Merge(top=1, left=1, bottom=2, right=1)])
    [(1, ['a', '70']), (2, ['b', '70'])]
    """
    rows = list(written)
    if not merges:
        return rows
    index_of = {line: index for index, (line, _) in enumerate(rows)}
    for merge in merges:
        top = index_of.get(merge.top)
        if top is None or not (value := cell_at(rows[top][1], merge.left)):
            continue
        for index in range(top + 1, len(rows)):
            line, cells = rows[index]
            if line > merge.bottom:
                break
            filled = _widened(cells, merge.left + 1)
            filled[merge.left] = value
            rows[index] = line, filled
    return rows


def merged_across(merges: Sequence[Merge], layout: Layout) -> dict[int, list[Merge]]:
    """By line, the ranges that give one number to several inputs."""
    found: dict[int, list[Merge]] = {}
    for merge in merges:
        match = layout.found.get(merge.left)
        if merge.right > merge.left and match and match.column.symbols:
            for line in range(merge.top, min(merge.bottom, merge.top + limits.MAX_COLUMNS) + 1):
                found.setdefault(line, []).append(merge)
    return found


def filled_across(cells: Sequence[str], merges: Sequence[Merge]) -> list[str]:
    """A row, where a value that is merged across several cells is written in each."""
    filled = list(cells)
    for merge in merges:
        right = min(merge.right, limits.MAX_COLUMNS)
        filled = _widened(filled, right + 1)
        for place in range(merge.left + 1, right + 1):
            filled[place] = filled[merge.left]
    return filled


def turned(rows: Sequence[Row], merges: Sequence[Merge]) -> tuple[list[Row], list[Merge]]:
    """A sheet's columns as rows. Their lines are the columns' numbers.

    >>> turned([(3, ["flow", "6"]), (4, ["temp", "70"])], [])
    ([(1, ['flow', 'temp']), (2, ['6', '70'])], [])
    """
    new_rows: list[Row] = []
    for place in range(max(len(cells) for _, cells in rows)):
        column = [cell_at(cells, place) for _, cells in rows]
        if not is_blank(column):
            new_rows.append((place + 1, column))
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


def _widened(cells: Sequence[str], width: int) -> list[str]:
    return [*cells, *[""] * (width - len(cells))]
