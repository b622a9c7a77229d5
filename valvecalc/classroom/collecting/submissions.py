"""What a group handed in: the rows of one sheet, of several, or of a folder of forms."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from math import isclose
from typing import NamedTuple

from valvecalc.base.errors import InputError, printable, quoted
from valvecalc.base.i18n import LANGUAGES, Language, messages
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.collecting.answer_columns import (
    CATALOG,
    GIVEN,
    TIME,
    AnswerColumns,
    answer_columns,
)
from valvecalc.classroom.collecting.folders import HandedFile, Unread, handed_files
from valvecalc.classroom.collecting.quiz_responses import QuizExport, as_answers
from valvecalc.classroom.collecting.unknown_assignment import (
    AssignmentFileNeeded,
    refuse_unknown_form,
    with_likely_cause,
)
from valvecalc.classroom.judging.answers import split_windows
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_for
from valvecalc.problems.teaching import Window
from valvecalc.storage.files import STDIN, display_name, file_error
from valvecalc.tables.cell_formulas import CellFormulas
from valvecalc.tables.cell_sheet import CellSheet
from valvecalc.tables.headings import EMAIL, METHOD, STUDENT, VARIANT, VARIANT_WORD, Column, Columns
from valvecalc.tables.records import EmptyTable, Record, Sheet
from valvecalc.tables.rows import ABOVE
from valvecalc.tables.table_file import Reading, TableFile

_NOT_ANSWERS = (STUDENT.key, METHOD.key, VARIANT.key, TIME.key, EMAIL.key)
# What a teacher writes across the row of a student who did not come.
_NOT_HANDED_IN = re.compile(
    r"(?i)н/?[ябс]?\.?|нет|немає|не ?(явил|сда|з.?явив|з.?явил|зда|був|был)\w*|absent|n/a"
)
_MARKS = Columns([STUDENT, Column("mark", "оценка|оцінка", required=True)])
_FEWEST_RESULTS = 2  # in a paper's table; one alone may be a formula that is laid out as a table
_LONGEST_TAB = 31  # characters in the name of a workbook's sheet
_SAME_GIVEN = 1e-3  # a form shows its given values rounded


class Submission(NamedTuple):
    """A row, with its file's label and the method that its sheet is named after, if any."""

    file: str
    method: str | None
    record: Record
    origin: HandedFile
    is_form: bool = False  # one of ours, whatever is left of it
    caption: str | None = None  # the text above it, if it is a table of results in a paper
    saved: float = 0  # the file's time
    is_own_file: bool = False  # the file holds one student's work alone
    windows: Sequence[Window] = ()  # those that its columns may hold
    has_stray_answers: bool = False  # some stood beside a form's cells, and were read from there
    is_from_quiz: bool = False  # it is a response in Moodle's export

    @property
    def student(self) -> str:
        return self.record.cells.get(STUDENT.key, "")

    @property
    def address(self) -> str:
        return self.record.cells.get(EMAIL.key, "")

    @property
    def catalog(self) -> str:
        """The name of the teacher's catalogue, if this is a form that was made with one."""
        return self.record.cells.get(CATALOG.key, "")

    @property
    def place(self) -> Phrase:
        """Where a teacher finds it: a student's own file, or a line of a table."""
        file = printable(self.origin.name)
        if self.is_own_file:
            return file
        return Msg("marks.line-of", line=str(self.record.line), file=file)

    @property
    def named_method(self) -> str | None:
        return self.record.cells.get(METHOD.key) or self.method

    @property
    def questions(self) -> set[str]:
        """The keys of the row's columns, filled in or not."""
        keys = set(filter(_is_answer, self.record.headings))
        for window in self.windows:
            if window.key in keys:
                keys.update(window.ends)
        return keys

    @property
    def answers(self) -> dict[str, str]:
        """What is typed for each question. A row that only says "absent" has no answers."""
        typed = {key: text for key, text in self.record.cells.items() if _is_answer(key)}
        if all(map(_NOT_HANDED_IN.fullmatch, typed.values())):
            return {}
        return split_windows(typed, self.windows)

    @property
    def unreadable(self) -> dict[str, InputError]:
        """Why each spoiled cell cannot be read. A window's cell stands for both of its ends."""
        errors = dict(self.record.spoiled or {})
        for window in self.windows:
            if window.key in errors:
                errors = dict.fromkeys(window.ends, errors[window.key]) | errors
        return errors

    @property
    def is_blank(self) -> bool:
        """Whether the row asks questions and nothing is typed for any, not even unreadably."""
        asks = self.is_form or bool(self.questions)
        return asks and not (self.answers or self.record.error)

    def shows_other_task(self, inputs: Mapping[str, float]) -> bool:
        """Whether this is a form whose given values are not `inputs`."""
        for key, value in inputs.items():
            shown = re.search(r"-?\d+([.,]\d+)?(e-?\d+)?", self.record.cells.get(GIVEN + key, ""))
            if shown and not isclose(float(shown[0].replace(",", ".")), value, rel_tol=_SAME_GIVEN):
                return True
        return False


def _is_answer(key: str) -> bool:
    return key not in _NOT_ANSWERS and not key.startswith(GIVEN)


def read_submissions(
    paths: Sequence[str],
    reading: Reading,
    set_aside: Callable[[Unread], None],
    assignments: Sequence[Assignment],
    usual: Assignment | None = None,
    apart: Sequence[str] = (),
) -> list[Submission]:
    """The rows of some files, folders and zips. `set_aside` gets each file that cannot be read.

    If a faulty file is all that there is, its error is raised instead. `apart` are the teacher's
    own files, which are not answers even if they lie in a folder. The rows may answer any of the
    `assignments`, and `usual` is that of the rows that name none.
    """
    columns = answer_columns(tuple(assignments), usual)
    rows: list[Submission] = []
    unread: list[Unread] = []
    for found in handed_files(paths, apart, reading.tell):
        read = found if isinstance(found, Unread) else _rows_or_cause(found, reading, columns)
        if isinstance(read, Unread):
            unread.append(read)
        else:
            rows += read
    if not rows and len(unread) == 1 and unread[0].is_fault:
        raise unread[0].error
    faults = [file.error for file in unread if file.is_fault]
    if not rows and faults and all(isinstance(error, AssignmentFileNeeded) for error in faults):
        raise faults[0]  # once, and not for each student
    for file in unread:
        set_aside(file)
    return rows


def _rows_or_cause(
    file: HandedFile, reading: Reading, columns: AnswerColumns
) -> list[Submission] | Unread:
    try:
        return _read_file(file, reading, columns)
    except InputError as error:
        return Unread(file, error if error.file else error.at(display_name(file.path)))
    except OSError as error:
        return Unread(file, file_error(error, display_name(file.path)))
    except MemoryError:
        return Unread(file, InputError(Msg("classroom.no-memory"), file=display_name(file.path)))


def _read_file(
    file: HandedFile, reading: Reading, columns: AnswerColumns
) -> list[Submission] | Unread:
    source = TableFile(file.path, reading, data=file.unpack() if file.unpack else None)
    source.sheets = [as_answers(sheet, columns.assignments) for sheet in source.sheets]
    sheets = _sheets_with_names(source, columns)
    if file.is_in_folder and sheets:
        own_columns = _columns_for(sheets[0], columns)
        if _is_answer_key(sheets[0], own_columns):
            source.notify(Msg("classroom.is-key"))
            return []
        if lists_marks(sheets[0], own_columns):
            source.notify(Msg("marks.is-marks"))
            return []
    if file.path.lower().endswith(".docx") and not _have_answers(sheets, columns):
        rows = _results_in_paper(file, source, columns)
        if not rows and file.is_in_folder:
            error = InputError(Msg("marks.no-results-table"), file=source.name)
            source.notify(error.message)
            return Unread(file, error, is_fault=False)
        if rows:
            return rows
    sheets = sheets or source.fitting(columns)  # the nearest one's error says what it lacks
    filled = _rows_by_sheet(file, source, sheets, columns)
    drafts = _drafts_among(filled)
    source.report_unread([sheet for sheet in sheets if sheet not in drafts])
    rows = [row for sheet, own in filled.items() if sheet not in drafts for row in own]
    if file.path == STDIN:
        return rows
    saved, is_own_file = file.saved_at(), _are_one_students(rows)
    return [row._replace(saved=saved, is_own_file=is_own_file) for row in rows]


def _are_one_students(rows: Sequence[Submission]) -> bool:
    """Whether a file's rows bear one name, or are the sheets of one form whatever they bear."""
    has_one_name = len({row.student for row in rows} - {""}) <= 1
    assignments = {row.named_method for row in rows if row.is_form}
    return has_one_name or len(assignments) == len(rows)


def _sheets_with_names(source: TableFile, columns: AnswerColumns) -> list[Sheet]:
    """The sheets that have a column for the student."""
    sheets = []
    for sheet in source.sheets:
        layout = sheet.layout(_columns_for(sheet, columns))
        if layout and not columns.lacking(layout):
            sheets.append(sheet)
    return sheets


def _have_answers(sheets: Sequence[Sheet], columns: AnswerColumns) -> bool:
    """Whether any has a column of numbers. A title page may be a table with a name alone."""
    layouts = (sheet.layout(_columns_for(sheet, columns)) for sheet in sheets)
    return any(layout.numeric_places for layout in layouts if layout)


def _columns_for(sheet: Sheet, columns: AnswerColumns) -> AnswerColumns:
    """The columns of the assignment that a sheet is named after, or else the usual ones."""
    named_after = _named_after(sheet.name, columns.assignments)
    return answer_columns(columns.assignments, named_after) if named_after else columns


def _results_in_paper(
    file: HandedFile, source: TableFile, columns: AnswerColumns
) -> list[Submission]:
    """The tables of a student's own document that give one figure each for marked values.

    The student and the variant stand in the text above, as here:

        Практическая работа №3. Вариант 2. Выполнила: Примерова Яна

        Параметр    Значение
        Kv, м³/ч    5,35
        Kvs, м³/ч   6,3
    """
    columns = answer_columns(columns.assignments, columns.usual, needs_student=False)
    rows = []
    for sheet in source.sheets:
        layout = sheet.layout(columns)
        if not isinstance(sheet, CellSheet) or not layout:
            continue
        try:
            (record,) = sheet.records(columns, notify=lambda message: None, lenient=True)
        except ValueError:  # it has several figures for a value, or a figure that is no answer
            continue
        filled = [key for key in columns.marked_in(layout) if key in record.cells]
        if len(filled) < _FEWEST_RESULTS:
            continue
        source.report_unseen(sheet)
        caption = " ".join(cells[0].text for line, cells in sheet.rows if line == ABOVE)
        variant = re.search(rf"(?i)\b{VARIANT_WORD} ?[№:]? ?(\d+)", caption)
        if variant:
            record.cells.setdefault(VARIANT.key, variant[1])
        row = Submission(source.label(sheet), None, record, file, caption=caption)
        rows.append(row._replace(saved=file.saved_at(), is_own_file=True, windows=columns.windows))
    return rows


def lists_marks(sheet: Sheet, columns: AnswerColumns) -> bool:
    """Whether a sheet has a column of marks and none of answers, as what `grade` writes has."""
    layout = sheet.layout(columns)
    if layout and columns.marked_in(layout):
        return False
    marks = sheet.layout(_MARKS)
    return marks is not None and not _MARKS.lacking(marks)


def _is_answer_key(sheet: Sheet, columns: AnswerColumns) -> bool:
    """Whether a sheet has an order code and a status, as only those of `key` have."""
    layout = sheet.layout(columns)
    if layout is None or all(match.column.key != "order_code" for match in layout.found.values()):
        return False
    return any(heading in layout.ignored for heading in ("status", *messages("key")["status"]))


def _rows_by_sheet(
    file: HandedFile, source: TableFile, sheets: Sequence[Sheet], columns: AnswerColumns
) -> dict[Sheet, list[Submission]]:
    """A template has a sheet for each assignment, so an empty one is no error unless all are."""
    filled: dict[Sheet, list[Submission]] = {}
    for sheet in sheets:
        try:
            filled[sheet] = _read_sheet(file, source, sheet, columns)
        except EmptyTable:
            if sheet is sheets[-1] and not filled:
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


def _read_sheet(
    file: HandedFile, source: TableFile, sheet: Sheet, columns: AnswerColumns
) -> list[Submission]:
    named_after = _named_after(sheet.name, columns.assignments)
    columns = _columns_for(sheet, columns)
    if not named_after:
        refuse_unknown_form(sheet, columns)
    try:
        first, *later = source.records(sheet, columns, lenient=True)
    except InputError as error:
        raise with_likely_cause(error, sheet, columns) from None
    # A form has lines with the task. If they were deleted, it still has its assignment's name
    # and its questions down the side, each on a line of its own.
    has_task = any(key.startswith(GIVEN) for key in first.headings)
    is_form = has_task or bool(named_after and first.lines)
    records = [first]
    stray: dict[str, str] = {}
    for record in later:
        if is_form and not record.cells.get(STUDENT.key):
            answers = _answers_beside(first, record)
            stray = answers | stray
            notes = [text for key, text in record.cells.items() if key not in answers]
            if notes:
                text = quoted(" ".join(dict.fromkeys(notes)))
                source.notify(Msg("classroom.beside-form", text=text), sheet)
        else:
            records.append(record)
    first.cells.update(stray)
    if isinstance(sheet, CellSheet):
        _work_out_formulas(records, sheet)
    label = source.label(sheet)
    method = sheet.method or (named_after.name if named_after else None)
    return [
        Submission(
            label,
            method,
            record,
            file,
            is_form=is_form,
            windows=columns.windows,
            has_stray_answers=bool(stray),
            is_from_quiz=isinstance(sheet, QuizExport),
        )
        for record in records
    ]


def _answers_beside(form: Record, beside: Record) -> dict[str, str]:
    """The figures in a column beside a form's own, where the form's cell is empty."""
    return {
        key: text
        for key, text in beside.cells.items()
        if _is_answer(key) and key not in form.cells and re.search(r"\d", text)
    }


def _work_out_formulas(records: Sequence[Record], sheet: CellSheet) -> None:
    """Put its value in place of each answer such as `=B5/КОРЕНЬ(B13)`, if it has one."""
    formulas = CellFormulas(sheet.rows)
    for record in records:
        for key, text in record.cells.items():
            if text.startswith("=") and _is_answer(key):
                value = formulas.value_of(text)
                if value is not None:
                    record.cells[key] = f"{value:.6g} {record.units.get(key, '')}".rstrip()


@lru_cache(maxsize=256)
def _named_after(tab: str, assignments: tuple[Assignment, ...]) -> Assignment | None:
    """The assignment that a sheet's tab names. A form's tab has its short title, or the start."""
    if tab.isdigit():
        return None
    named = assignment_for(tab, assignments)
    if named:
        return named
    for assignment in assignments:
        shorts = (Language(code).text(assignment.short)[:_LONGEST_TAB] for code in LANGUAGES)
        if tab.strip() in map(str.strip, shorts):
            return assignment
    return None
