"""What a group handed in: the rows of one sheet, of several, or of a folder of forms."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import isclose
from typing import NamedTuple

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import LANGUAGES, Language, messages
from valvecalc.base.message import Msg
from valvecalc.classroom.answer_columns import GIVEN, TIME, AnswerColumns, answer_columns
from valvecalc.classroom.answers import split_windows
from valvecalc.classroom.folders import find_tables
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_for
from valvecalc.problems.teaching import Window
from valvecalc.storage.files import STDIN, display_name, file_error
from valvecalc.tables.headings import EMAIL, METHOD, STUDENT, VARIANT, Column, Columns
from valvecalc.tables.records import Record, Sheet
from valvecalc.tables.table_file import Reading, TableFile

_NOT_ANSWERS = (STUDENT.key, METHOD.key, VARIANT.key, TIME.key, EMAIL.key)
# What a teacher writes across the row of a student who did not come.
_NOT_HANDED_IN = re.compile(
    r"(?i)н/?[ябс]?\.?|нет|немає|не ?(явил|сда|з.?явив|з.?явил|зда|був|был)\w*|absent|n/a"
)
_LONGEST_TAB = 31  # characters in the name of a workbook's sheet
_SAME_GIVEN = 1e-3  # a form shows its given values rounded


class Submission(NamedTuple):
    """A row, with its file's label and the method that its sheet is named after, if any."""

    file: str
    method: str | None
    record: Record
    is_form: bool = False  # one of ours, whatever is left of it
    in_folder: bool = False
    saved: float | None = None  # the file's time, if it holds one student's work alone
    windows: Sequence[Window] = ()  # those that its columns may hold

    @property
    def student(self) -> str:
        return self.record.cells.get(STUDENT.key, "")

    @property
    def named_method(self) -> str | None:
        return self.record.cells.get(METHOD.key) or self.method

    @property
    def is_own_file(self) -> bool:
        return self.saved is not None

    @property
    def questions(self) -> set[str]:
        """The keys of the row's columns, filled in or not."""
        keys = set(self.record.headings)
        for window in self.windows:
            if window.key in keys:
                keys.update(window.ends)
        return keys

    @property
    def answers(self) -> dict[str, str]:
        """What is typed for each question. A row that only says "absent" has no answers."""
        typed = {
            key: text
            for key, text in self.record.cells.items()
            if key not in _NOT_ANSWERS and not key.startswith(GIVEN)
        }
        if all(map(_NOT_HANDED_IN.fullmatch, typed.values())):
            return {}
        return split_windows(typed, self.windows)

    def shows_other_task(self, inputs: Mapping[str, float]) -> bool:
        """Whether this is a form whose given values are not `inputs`."""
        for key, value in inputs.items():
            shown = re.search(r"-?\d+([.,]\d+)?(e-?\d+)?", self.record.cells.get(GIVEN + key, ""))
            if shown and not isclose(float(shown[0].replace(",", ".")), value, rel_tol=_SAME_GIVEN):
                return True
        return False


def read_submissions(
    paths: Sequence[str],
    reading: Reading,
    complain: Callable[[InputError], None],
    assignments: Sequence[Assignment],
    usual: Assignment | None = None,
    apart: Sequence[str] = (),
) -> list[Submission]:
    """The rows of some files and folders. `complain` gets each that cannot be read.

    If that one is all that there is, its error is raised instead. `apart` are the teacher's own
    files, which are not answers even if they lie in a folder. The rows may answer any of the
    `assignments`, and `usual` is that of the rows that name none.
    """
    files: list[tuple[str, bool]] = []
    errors: list[InputError] = []
    for path in paths:
        if os.path.isdir(path):
            contents = find_tables(path, apart, reading.tell)
            files += [(table, True) for table in contents.tables]
            errors += contents.errors
        else:
            files.append((path, False))
    is_all_there_is = len(files) + len(errors) == 1
    columns, rows = answer_columns(tuple(assignments), usual), list[Submission]()
    for file, in_folder in files:
        try:
            rows += _read_file(file, reading, columns, in_folder=in_folder)
        except InputError as error:
            errors.append(error if error.file else error.at(display_name(file)))
        except OSError as error:
            errors.append(file_error(error, display_name(file)))
        except MemoryError:
            errors.append(InputError(Msg("classroom.no-memory"), file=display_name(file)))
    if errors and is_all_there_is:
        raise errors[0]
    for unread in errors:
        complain(unread)
    return rows


def _read_file(
    path: str, reading: Reading, columns: AnswerColumns, *, in_folder: bool
) -> list[Submission]:
    source = TableFile(path, reading)
    sheets = source.fitting(columns)
    if in_folder and _is_answer_key(sheets[0], columns):
        source.notify(Msg("classroom.is-key"))
        return []
    filled = _rows_by_sheet(source, sheets, columns)
    drafts = _drafts_among(filled)
    source.report_unread([sheet for sheet in sheets if sheet not in drafts])
    rows = [row for sheet, own in filled.items() if sheet not in drafts for row in own]
    is_one_students = path != STDIN and len({row.student for row in rows}) == 1
    saved = os.path.getmtime(path) if is_one_students else None
    return [row._replace(in_folder=in_folder, saved=saved) for row in rows]


def _is_answer_key(sheet: Sheet, columns: AnswerColumns) -> bool:
    """Whether a sheet has an order code and a status, as only those of `key` have."""
    layout = sheet.layout(columns)
    if layout is None or all(match.column.key != "order_code" for match in layout.found.values()):
        return False
    return any(heading in layout.ignored for heading in ("status", *messages("key")["status"]))


def _rows_by_sheet(
    source: TableFile, sheets: Sequence[Sheet], columns: AnswerColumns
) -> dict[Sheet, list[Submission]]:
    """A template has a sheet for each assignment, so an empty one is no error unless all are."""
    filled: dict[Sheet, list[Submission]] = {}
    for sheet in sheets:
        try:
            filled[sheet] = _read_sheet(source, sheet, columns)
        except InputError as error:
            all_are_empty = sheet is sheets[-1] and not filled
            if error.message.id != "table.no-rows" or all_are_empty:
                raise
    return filled


def _drafts_among(sheets: Mapping[Sheet, Sequence[Submission]]) -> list[Sheet]:
    """The sheets that a student added to a form: their own, and renamed copies of ours."""
    first_rows = {sheet: rows[0] for sheet, rows in sheets.items()}
    forms = [row for row in first_rows.values() if row.is_form]
    if not forms:
        return []
    originals = {form.named_method for form in forms if form.method}
    drafts = []
    for sheet, row in first_rows.items():
        is_renamed_copy = not row.method and row.named_method in originals
        if not row.is_form or is_renamed_copy:
            drafts.append(sheet)
    return drafts


def _read_sheet(source: TableFile, sheet: Sheet, columns: AnswerColumns) -> list[Submission]:
    named_after = _named_after(sheet, columns.assignments)
    if named_after:
        columns = answer_columns(columns.assignments, named_after)
    first, *later = source.records(sheet, columns, lenient=True)
    # A form has lines with the task. If they were deleted, it still has its assignment's name
    # and its questions down the side, each on a line of its own.
    has_task = any(key.startswith(GIVEN) for key in first.headings)
    is_form = has_task or bool(named_after and first.lines)
    records = [first]
    for record in later:
        if is_form and not record.cells.get(STUDENT.key):
            notes = quoted(" ".join(dict.fromkeys(record.cells.values())))
            source.notify(Msg("classroom.beside-form", text=notes), sheet)
        else:
            records.append(record)
    label = source.label(sheet)
    method = sheet.method or (named_after.name if named_after else None)
    return [
        Submission(label, method, record, is_form=is_form, windows=columns.windows)
        for record in records
    ]


def _named_after(sheet: Sheet, assignments: Sequence[Assignment]) -> Assignment | None:
    """The assignment that a sheet's tab names. A form's tab has its short title, or the start."""
    if sheet.name.isdigit():
        return None
    if named := assignment_for(sheet.name, assignments):
        return named
    for assignment in assignments:
        shorts = (Language(code).text(assignment.short)[:_LONGEST_TAB] for code in LANGUAGES)
        if sheet.name.strip() in map(str.strip, shorts):
            return assignment
    return None


def addresses_in(roster: str, reading: Reading) -> Iterator[tuple[str, str]]:
    """The names and e-mail addresses of a roster that has a column of them."""
    source = TableFile(roster, Reading(russian=reading.russian))
    columns = Columns([STUDENT, Column(EMAIL.key, EMAIL.pattern, required=True)])
    for sheet in source.sheets:
        if (layout := sheet.layout(columns)) and not columns.lacking(layout):
            for record in source.records(sheet, columns):
                yield record.cells.get(STUDENT.key, ""), record.cells.get(EMAIL.key, "")
