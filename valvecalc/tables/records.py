"""A table's rows as named cells, whatever file they came from."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg
from valvecalc.tables.cells import Cell, Numbers, is_bare, refuse_date, text_of
from valvecalc.tables.headings import Columns, HeaderMatch, Match
from valvecalc.tables.rows import Row

_NO_UNITS: Mapping[str, str] = {}


class EmptyTable(InputError):
    """A table has its header, and no rows."""

    def __init__(self) -> None:
        super().__init__(Msg("table.no-rows"))


class Record:
    """One row. A cell that could not be read is in `spoiled`; `fault` concerns the whole row."""

    __slots__ = ("cells", "fault", "headings", "line", "lines", "spoiled", "units")

    def __init__(self, line: int, headings: Mapping[str, str]) -> None:
        self.line = line
        self.headings = headings
        self.cells: dict[str, str] = {}
        self.units: Mapping[str, str] = _NO_UNITS  # those of the headings
        self.lines: Mapping[str, int] | None = None
        self.spoiled: dict[str, InputError] | None = None
        self.fault: InputError | None = None

    @property
    def error(self) -> InputError | None:
        """The row's fault, or else that of its first spoiled cell."""
        if self.fault or not self.spoiled:
            return self.fault
        return next(iter(self.spoiled.values()))

    def spoil(self, key: str, error: InputError) -> None:
        error.field = key
        self.spoiled = (self.spoiled or {}) | {key: error.with_traceback(None)}

    def place(self, error: InputError, file: str) -> InputError:
        """An error about one of the row's inputs, with its file, line and column."""
        key = error.field or ""
        return error.at(file, (self.lines or {}).get(key, self.line), self.headings.get(key))


class RowReader:
    """Makes records out of the rows under one header."""

    def __init__(self, found: Mapping[int, Match], numbers: Numbers) -> None:
        by_part = sorted(found.items(), key=lambda item: item[1].part)
        self._headings = {match.column.key: match.heading for _, match in sorted(found.items())}
        self._units = {match.column.key: match.unit for match in found.values()}
        self._numbers = numbers
        self._width = max(found, default=-1) + 1
        # A table repeats its cells, so each column keeps those that it has prepared.
        self._columns: list[tuple[int, Match, str, dict[Cell, str]]] = [
            (place, match, match.column.key, {}) for place, match in by_part
        ]

    def read(self, row: Row) -> Record:
        record = Record(row.line, self._headings)
        record.units = self._units
        cells = row.padded(self._width)
        for place, match, key, prepared in self._columns:
            cell = cells[place]
            text = prepared.get(cell)
            if text is None:
                try:
                    text = prepared[cell] = self._prepare(cell, match)
                except InputError as error:
                    record.spoil(key, error)
                    continue
            if text and match.part and key in record.cells:  # a name in several columns
                record.cells[key] += " " + text
            elif text:
                record.cells[key] = text
        return record

    def _prepare(self, cell: Cell, match: Match) -> str:
        if cell.fault == "date" and match.column.takes_dates:
            return cell.text
        text = self._numbers.prepare(cell, match.unit) if match.column.symbols else text_of(cell)
        if match.column.holds_range:
            refuse_date(text)
        if match.doubt and is_bare(text):
            raise InputError(match.doubt)
        return text


class Sheet:
    """A table in a file. `method` is set if the file says which assignment it is for."""

    name = ""
    method: str | None = None
    hidden = False
    notices: Sequence[Msg] = ()  # of what is struck or hidden in it

    def layout(self, columns: Columns) -> HeaderMatch | None:
        """How the sheet's header matches the columns, or None if it has no such header."""
        raise NotImplementedError

    def records(
        self, columns: Columns, notify: Callable[[Msg], None], lenient: bool = False
    ) -> Iterator[Record]:
        raise NotImplementedError
