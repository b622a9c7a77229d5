"""A sheet of cells, as in a spreadsheet, a CSV file or Word, read as records."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.text import UNKNOWN_SIGN
from valvecalc.storage import limits
from valvecalc.storage.nodes import too_many_rows
from valvecalc.tables.cells import Cell, Numbers
from valvecalc.tables.headings import VARIANT, BadHeading, Columns, HeaderMatch
from valvecalc.tables.locating import Located, locate
from valvecalc.tables.looks import Unseen
from valvecalc.tables.records import Record, RowReader, Sheet
from valvecalc.tables.row_kinds import has_number
from valvecalc.tables.rows import (
    HEADER_WITHIN,
    Merge,
    Note,
    Row,
    column_letters,
    filled_across,
    filled_down,
    merged_across,
    turned,
)
from valvecalc.tables.sections import Splitter, TableSection
from valvecalc.tables.unit_notes import doubt_units, has_factor

_MOST_TURNED_LINES = 2 * HEADER_WITHIN  # a longer sheet surely has its variants in rows


class CellSheet(Sheet):
    """A table whose items are in rows or, if more columns are named that way, in columns."""

    unseen = Unseen()
    comments: Sequence[tuple[int, int, str]] = ()  # on cells: the line, the place and the text

    def __init__(self, rows: list[Row], delimiter: str = "", merges: Sequence[Merge] = ()) -> None:
        self.delimiter = delimiter
        self._written = rows
        self._merges = merges
        self._file_lines: Sequence[int] = ()  # of a turned sheet: where each column is written
        self._oriented: dict[Columns, tuple[CellSheet, Located | None]] = {}

    @cached_property
    def rows(self) -> list[Row]:
        """The rows, where a value merged down several of them belongs to each."""
        return filled_down(self._written, self._merges)

    def layout(self, columns: Columns) -> HeaderMatch | None:
        _, located = self._orient_once(columns)
        return located.top.layout if located else None

    def records(
        self, columns: Columns, notify: Callable[[Msg], None], lenient: bool = False
    ) -> Iterator[Record]:
        sheet, located = self._orient_once(columns)
        del self._oriented[columns]  # reading adds to its layout, so it cannot serve again
        if located is None:
            wanted = tuple(key for key, column in columns.by_key.items() if column.required)
            raise InputError(Msg("table.no-header", columns=wanted or tuple(columns.by_key)))
        return sheet._records(located, columns, notify, lenient)

    def _orient_once(self, columns: Columns) -> tuple[CellSheet, Located | None]:
        if columns not in self._oriented:
            self._oriented[columns] = self._orient(columns)
        return self._oriented[columns]

    def _orient(self, columns: Columns) -> tuple[CellSheet, Located | None]:
        """This sheet or the same one turned, whichever names more columns, and its top rows."""
        upright = locate(self.rows, self._merges, columns)
        count = len(upright.top.layout.found) if upright else 0
        if count < len(self._written) <= _MOST_TURNED_LINES:
            sideways = locate(self._turned.rows, self._turned._merges, columns)
            if sideways and len(sideways.top.layout.found) > max(count, 1):
                return self._turned, sideways
        return self, upright

    @cached_property
    def _turned(self) -> CellSheet:
        rows, merges = turned(self._written, self._merges)
        sheet = CellSheet(rows, self.delimiter, merges)
        sheet.comments = self.comments
        sheet._file_lines = [line for line, _ in self._written]
        return sheet

    def _records(
        self, located: Located, columns: Columns, notify: Callable[[Msg], None], lenient: bool
    ) -> Iterator[Record]:
        if len(self.rows) - located.end > limits.MAX_ROWS:
            raise too_many_rows()
        titles = [(row.line, " ".join(row.texts)) for row in self.rows[: located.start]]
        titles += located.top.titles()
        splitter = Splitter(self.rows, self._merges, columns, notify, self._file_line)
        sections = splitter.sections(located, titles)
        notes = [*titles, *(remark for section in sections for remark in section.remarks)]
        for section in sections:
            ends_the_sheet = section.last_top_row is self.rows[-1]
            if not section.rows and not ends_the_sheet:
                continue
            self._refuse_factors(section, columns)
            problem = section.layout.problem
            if problem:
                raise self._at_header(section, problem)
            if columns.numbered:
                section.find_variants(notify)
            if not lenient:
                doubt_units(section.layout, self._notes_near(section, notes))
            self._check_columns(section, columns, notify)
            yield from self._read_rows(section, columns, lenient)

    def _at_header(self, section: TableSection, error: InputError) -> InputError:
        line = None if self._file_lines else section.last_top_row.line
        return error.at(None, line)

    def _refuse_factors(self, section: TableSection, columns: Columns) -> None:
        """Name the true cause if a column is missed for a factor in its heading, as `Q·10³`."""
        if section.layout.problem or columns.lacking(section.layout):
            for heading in section.layout.ignored:
                if has_factor(heading):
                    error = BadHeading(Msg("table.factor-in-heading"), column=heading)
                    raise self._at_header(section, error)

    def _notes_near(self, section: TableSection, notes: Sequence[Note]) -> list[Note]:
        """All the text around a section's numbers, with its lines in the file."""
        near = [(self._file_line(line), text) for line, text in notes]
        for place, (line, text) in section.side_notes():
            near.append((self._file_line(line, place), text))
        for line, place, text in self.comments:
            near.append((line, f"{column_letters(place)}{line}: {text}"))
        return near

    def _check_columns(
        self, section: TableSection, columns: Columns, notify: Callable[[Msg], None]
    ) -> None:
        """Report the columns that are not read, and refuse a table that lacks a required one."""
        layout = section.layout
        for place in sorted(layout.titled - layout.found.keys()):
            heading = section.top.headings[place]
            unread = [row.cell(place) for row in section.rows]
            if UNKNOWN_SIGN in heading and has_number(unread):  # it may well be an input
                error = BadHeading(Msg("table.sign-in-heading"), column=quoted(heading))
                raise self._at_header(section, error)
            columns.check_unread(heading, (cell.text for cell in unread))
        for message in columns.passed_over(layout.ignored, layout):
            notify(message)
        lacking = columns.lacking(layout)
        if lacking:
            message = Msg("table.no-column", columns=tuple(lacking))
            raise self._at_header(section, InputError(message))

    def _read_rows(
        self, section: TableSection, columns: Columns, lenient: bool
    ) -> Iterator[Record]:
        """A record for each row: under `flow, l/s`, the cell `3,5` gives flow = `3,5 l/s`."""
        numbers = Numbers(
            lambda: self._numeric_cells(section), semicolons=self.delimiter == ";", lenient=lenient
        )
        reader = RowReader(section.layout.found, numbers)
        across = merged_across(self._merges, section.layout.numeric_places)
        split_rows = self._split_by_commas(section) if self.delimiter == "," else {}
        for row in section.rows:
            line = row.line
            if line in across:
                row = filled_across(row, across[line])
            record = reader.read(row)
            record.fault = split_rows.get(line)
            if line in section.subtitled and VARIANT.key in columns.by_key:
                record.cells.setdefault(VARIANT.key, section.subtitled[line])
            if self._file_lines:
                self._place_in_file(record, section.layout)
            yield record

    def _numeric_cells(self, section: TableSection) -> Iterator[Cell]:
        header_line = section.last_top_row.line
        below = [row.cells for row in self.rows if row.line > header_line]
        for place in section.layout.numeric_places:
            yield from {cells[place] for cells in below if place < len(cells)}

    def _split_by_commas(self, section: TableSection) -> dict[int, InputError]:
        """By line, the rows in which a decimal comma has made two cells of one number.

        `1,3,5,0.4` under three headings is such a row. In a turned sheet the extra cell shifts
        every later variant, so there the whole table is refused.
        """
        width = max(len(section.last_top_row.cells), max(section.layout.found) + 1)
        usual = _usual_width(section.rows)
        faults = {}
        for line, cells in section.rows:
            extra = cells[width:]
            if extra and (len(cells) > usual or any(cell.text.strip() for cell in extra)):
                faults[line] = InputError(Msg("table.extra-cells", found=len(cells), width=width))
        if self._file_lines and section.rows and self._is_ragged(section.layout):
            raise InputError(Msg("table.ragged"))
        return faults

    def _is_ragged(self, layout: HeaderMatch) -> bool:
        """Whether only some lines of a turned sheet reach its last column."""
        for place, match in layout.found.items():
            is_needed = match.column.required or match.column is VARIANT
            if is_needed and not self.rows[-1].cell(place).text.strip():
                return True
        return False

    def _file_line(self, line: int, place: int = 0) -> int:
        """The line of the file that a cell is written on."""
        if not self._file_lines:
            return line
        return self._file_lines[min(place, len(self._file_lines) - 1)]

    def _place_in_file(self, record: Record, layout: HeaderMatch) -> None:
        """Give a turned sheet's record its column's letter, and each of its cells its line."""
        letters = column_letters(record.line - 1)
        record.headings = {
            key: sys.intern(f"{letters}: {text}")  # a group's forms all have the same
            for key, text in record.headings.items()
        }
        record.lines = {
            match.column.key: self._file_lines[place] for place, match in layout.found.items()
        }
        record.line = min(record.lines.values())


def _usual_width(rows: Sequence[Row]) -> int:
    """The commonest number of cells, which a delimiter at the end of each line raises by one."""
    if len(rows) < 2:
        return 0
    counts = Counter(len(cells) for _, cells in rows)
    return min(counts, key=lambda width: (-counts[width], width))
