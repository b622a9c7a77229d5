"""Collecting a file's sheets row by row, for the readers of every format.

The limits are held here as each row arrives. So is the account of what a person does not see:
struck or hidden text is left out, hidden rows and columns are read, and each gets a notice.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg, Phrase
from valvecalc.storage import limits
from valvecalc.storage.nodes import too_many_rows
from valvecalc.tables.cell_sheet import CellSheet
from valvecalc.tables.looks import Amended
from valvecalc.tables.rows import ABOVE, HEADER_WITHIN, Merge, Row, column_letters, is_blank
from valvecalc.tables.unit_notes import units_in

_EDGE = 10  # a row that fills one of this many last columns, and goes on, is too wide
_MOST_NAMED = 20  # places in one notice


def most_rows() -> int:
    """How many rows a sheet may have, with its titles and its header."""
    return limits.MAX_ROWS + HEADER_WITHIN


class Book:
    """The sheets of one file, as far as they have been read."""

    def __init__(self) -> None:
        self.sheets: list[SheetBuilder] = []
        self._cells = 0

    def new_sheet(self, name: str = "", *, hidden: bool = False) -> SheetBuilder:
        self.sheets.append(SheetBuilder(self, name, hidden))
        return self.sheets[-1]

    def count_cells(self, rows: int, width: int) -> None:
        """Refuse a file whose sheets are too much together, though each is within its limits."""
        self._cells += rows * max(width, limits.LEAST_ROW_CELLS)
        if self._cells > limits.MAX_CELLS:
            raise InputError(Msg("file.too-many-cells", limit=limits.MAX_CELLS))


class SheetBuilder:
    """One sheet while it is read. Lines count from 1, and places in a row from 0."""

    def __init__(self, book: Book, name: str, hidden: bool) -> None:
        self.name = name
        self.rows: list[Row] = []
        self.merges: list[Merge] = []
        self._book = book
        self.hidden = hidden
        self._comments: list[tuple[int, int, str]] = []
        self._hidden_lines: list[int] = []
        self._hidden_places: set[int] = set()
        self._left_out: list[tuple[int, str]] = []
        self._strays: list[tuple[int, str]] = []

    def add_row(
        self, line: int, cells: Sequence[str], *, hidden: bool = False, times: int = 1
    ) -> None:
        """Keep a row unless it is empty. With `times`, the lines after it are the same."""
        if len(cells) > limits.MAX_COLUMNS:
            cells = self._without_strays(line, cells)
        if left_out := [cell.left_out for cell in cells if isinstance(cell, Amended)]:
            self._left_out.append((line, " ".join(left_out)))
        if is_blank(cells):
            return
        if len(self.rows) + times > most_rows():
            raise too_many_rows()
        self._book.count_cells(times, len(cells))
        for number in range(line, line + times):
            self.rows.append((number, cells))
            if hidden:
                self._hidden_lines.append(number)

    def hide_columns(self, first: int, last: int) -> None:
        self._hidden_places.update(range(max(first, 0), min(last + 1, limits.MAX_COLUMNS)))

    def add_comment(self, line: int, place: int, text: str) -> None:
        self._comments.append((line, place, text))

    def _without_strays(self, line: int, cells: Sequence[str]) -> Sequence[str]:
        """A row cut at the last column. A cell beyond it is a stray if a gap comes before it."""
        near, far = cells[: limits.MAX_COLUMNS], cells[limits.MAX_COLUMNS :]
        if not is_blank(far):
            if not is_blank(near[-_EDGE:]):
                raise InputError(Msg("file.too-many-columns", limit=limits.MAX_COLUMNS), line=line)
            self._strays.append((line, " ".join(filter(None, far))[:200]))
        last = max((place for place, cell in enumerate(near) if _is_written(cell)), default=-1)
        return near[: last + 1]

    def finish(self, delimiter: str = "") -> CellSheet:
        rows = sorted(self.rows, key=lambda row: row[0])
        if about_units := [text for _, _, text in self._comments if units_in(text)]:
            rows.insert(0, (ABOVE, ["* " + "; ".join(about_units)]))
        sheet = CellSheet(rows, delimiter, self.merges)
        sheet.name = self.name
        sheet.hidden = self.hidden
        sheet.notices = self._notices()
        sheet.struck = self._left_out
        sheet.comments = self._comments
        return sheet

    def _notices(self) -> list[Msg]:
        notices = []
        if self._left_out:
            notices.append(Msg("table.struck", places=_texts_by_line(self._left_out)))
        if self._hidden_lines:
            notices.append(Msg("table.hidden-rows", lines=_spans(self._hidden_lines)))
        if letters := [column_letters(place) for place in self._filled_hidden_places()]:
            notices.append(Msg("table.hidden-columns", columns=_first_few(letters)))
        if self._strays:
            notices.append(Msg("table.stray-cells", places=_texts_by_line(self._strays)))
        return notices

    def _filled_hidden_places(self) -> list[int]:
        if not self._hidden_places:
            return []
        filled = {place for _, cells in self.rows for place, cell in enumerate(cells) if cell}
        return sorted(filled & self._hidden_places)


def put_cell(cells: list[str], place: int, cell: str) -> None:
    """Put a cell at its place in a row. Those beyond the last column are packed after it.

    >>> cells = ["a"]
    >>> put_cell(cells, 2, "c")
    >>> cells
    ['a', '', 'c']
    """
    if not _is_written(cell):
        return
    if place >= limits.MAX_COLUMNS:
        place = max(len(cells), limits.MAX_COLUMNS)
    cells.extend([""] * (place + 1 - len(cells)))
    cells[place] = cell


def _is_written(cell: str) -> bool:
    return bool(cell) or isinstance(cell, Amended)


def _first_few(items: Sequence[Phrase]) -> tuple[Phrase, ...]:
    if len(items) > _MOST_NAMED:
        return (*items[:_MOST_NAMED], "…")
    return tuple(items)


def _texts_by_line(texts: Sequence[tuple[int, str]]) -> tuple[Phrase, ...]:
    named = texts[: _MOST_NAMED + 1]
    return _first_few([Msg("table.text-at", line=str(n), text=quoted(text)) for n, text in named])


def _spans(lines: Iterable[int]) -> tuple[Phrase, ...]:
    """
    >>> _spans([3, 7, 8, 9])
    ('3', '7–9')
    """
    spans: list[tuple[int, int]] = []
    for line in sorted(lines):
        if spans and spans[-1][1] + 1 == line:
            spans[-1] = spans[-1][0], line
        else:
            spans.append((line, line))
    return _first_few([str(first) if first == last else f"{first}–{last}" for first, last in spans])
