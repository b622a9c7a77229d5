"""The teacher's decisions: a table of marks and comments, or the workbook that `grade` wrote.

student       method    mark   comment
Примеров Ян   two-way   4      Defended orally
Образцов Ян             5                         with no method, it is the total
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import messages
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean
from valvecalc.classroom.marking import FAIL, TOP
from valvecalc.classroom.names import identity
from valvecalc.tables.cell_sheet import CellSheet
from valvecalc.tables.cells import Spoiled, text_cell
from valvecalc.tables.headings import METHOD, STUDENT, Column, Columns
from valvecalc.tables.rows import HEADER_WITHIN, cell_at, column_letters
from valvecalc.tables.table_file import Reading, TableFile

_MARK = Column("mark", "grade|(итоговая|підсумкова)?(оценка|оцінка)")
_COMMENT = Column("comment", "comments|notes?|комментари[йи]|коментарі?|примечание|примітка")
_STANDING = Column("standing", "сейчас|зараз|now")  # of our own sheet: what the last run gave
_SCORE = Column("score", "доля|частка")  # of our own sheets of marks and of totals
_COLUMNS = Columns([STUDENT, METHOD, _MARK, _COMMENT, _STANDING, _SCORE])
_A_MARK = rf"([{FAIL}-{TOP}])(?:[.,]0+)?"


class Decision(NamedTuple):
    """A teacher's mark, comment or both, as typed. With no `method` it is for the total."""

    student: str
    method: str
    mark: int | None
    comment: str
    file: str = ""
    line: int | None = None


class _Row:
    """A row under a table's header. `places` has the place of each known column."""

    def __init__(self, file: str, line: int, cells: Sequence[str], places: dict[str, int]) -> None:
        self.file, self.line, self._cells, self._places = file, line, cells, places

    def has(self, column: Column) -> bool:
        return column.key in self._places

    def error(self, column: Column, cause: Msg) -> InputError:
        cell = f"{column_letters(self._places[column.key])}{self.line}"
        message = Msg("marks.in-cell", cell=cell, cause=cause)
        return InputError(message, column.key, file=self.file, line=self.line)

    def text(self, column: Column) -> str:
        if not self.has(column):
            return ""
        cell = cell_at(self._cells, self._places[column.key])
        if isinstance(cell, Spoiled):
            raise self.error(column, Msg("marks.not-text"))
        return text_cell(cell)

    @property
    def task(self) -> tuple[tuple[str, ...], str]:
        """Whose work the row is about, and which."""
        return identity(self.text(STUDENT)), self._method

    @property
    def _method(self) -> str:
        method = self.text(METHOD)
        return "" if method.capitalize() in messages("marks")["total"] else method

    @property
    def mark(self) -> int | None:
        text = self.text(_MARK)
        found = re.fullmatch(_A_MARK, text)
        if text and not found:
            raise self.error(_MARK, Msg("marks.bad-mark", text=quoted(text)))
        return int(found[1]) if found else None

    def decision(self, width: int) -> Decision:
        """What is typed in the row. Text beyond the table's `width` goes on the comment."""
        beyond = [clean(cell) for cell in self._cells[width:] if not isinstance(cell, Spoiled)]
        comment = ", ".join(filter(None, [self.text(_COMMENT), *beyond]))
        student, mark = self.text(STUDENT), self.mark
        if not student and (mark or comment):
            raise self.error(STUDENT, Msg("marks.whose"))
        return Decision(student, self._method, mark, comment, self.file, self.line)


class _Table(NamedTuple):
    sheet: CellSheet
    columns: set[str]
    rows: list[_Row]
    width: int


def read_decisions(path: str, reading: Reading) -> list[Decision]:
    """The decisions in a file. A bad mark raises InputError, which names its cell."""
    source = TableFile(path, reading)
    tables = list(_tables_in(source))
    if not tables:
        raise InputError(Msg("marks.no-decisions"), file=source.name)
    return _decisions_in(tables, source)


def is_workbook_of_marks(path: str) -> bool:
    """Whether a file is a workbook with the sheet of decisions that `grade` writes."""
    if not os.path.isfile(path):
        return False
    try:
        source = TableFile(path, Reading())
    except InputError as error:
        if error.message.id == "file.denied":  # it may well hold decisions
            raise
        return False
    return any(_STANDING.key in table.columns for table in _tables_in(source))


def _tables_in(source: TableFile) -> Iterator[_Table]:
    """The sheets that have a column of students, and one of marks or of comments."""
    for sheet in source.sheets:
        if not isinstance(sheet, CellSheet):
            continue
        for index, (line, headings) in enumerate(sheet.rows[:HEADER_WITHIN]):
            layout = _COLUMNS.layout(headings)
            places = {match.column.key: place for place, match in layout.found.items()}
            if STUDENT.key not in places or places.keys().isdisjoint((_MARK.key, _COMMENT.key)):
                continue
            file = source.label(sheet)
            if layout.problem:
                raise layout.problem.at(file, line)
            if len(layout.found) > len(places):
                raise InputError(Msg("marks.name-in-parts"), file=file, line=line)
            rows = [
                _Row(file, number, cells, places)
                for number, cells in sheet.rows[index + 1 :]
                if cells != headings
            ]
            yield _Table(sheet, set(places), rows, width=max(layout.titled) + 1)
            break


def _decisions_in(tables: Sequence[_Table], source: TableFile) -> list[Decision]:
    """In our own workbook the calculated marks are no decisions, unless they were typed over."""
    ours = [table for table in tables if _STANDING.key in table.columns]
    calculated = [table for table in tables if ours and _SCORE.key in table.columns]
    decisions = []
    for table in tables:
        source.report_unseen(table.sheet)
        if table not in calculated:
            decisions += [row.decision(table.width) for row in table.rows]
    written = [row for table in ours for row in table.rows if row.text(_STANDING)]
    shown = {row.task: _marks_shown(row) for row in written}
    for table in calculated:
        for row in table.rows:
            if row.task in shown or not row.text(_SCORE):  # with no score, nothing was calculated
                decisions = _with_overtyped(decisions, row, table.width, shown.get(row.task, ()))
    return [decision for decision in decisions if decision.mark or decision.comment]


def _marks_shown(row: _Row) -> list[int]:
    """The marks that the last run gave: `4 (8/10)` and `4 (teacher)` both give [4]."""
    standing = row.text(_STANDING)
    if re.fullmatch(_A_MARK, standing):
        raise row.error(_STANDING, Msg("marks.wrong-column"))
    return [int(mark) for mark in re.findall(r"(\d) \(", standing)]


def _with_overtyped(
    decisions: list[Decision], row: _Row, width: int, shown: Sequence[int]
) -> list[Decision]:
    """The decisions, with what a teacher has typed into a row of calculated marks."""
    typed = row.decision(width)
    if typed.mark is None or typed.mark in shown:
        return [*decisions, typed._replace(mark=None)] if typed.comment else decisions
    # It takes the place of the decision that the last run showed. A new one may contradict it.
    return [
        each._replace(mark=None)
        if (identity(each.student), each.method) == row.task and each.mark in shown
        else each
        for each in decisions
    ] + [typed]
