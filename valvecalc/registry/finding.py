"""Where one problem comes from: flags, a variant, a table of rows or a source's example."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Values
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean
from valvecalc.model.inputs import read_fields
from valvecalc.problems import variants
from valvecalc.problems.method import Assignment, Method, Offers
from valvecalc.problems.problem import Problem
from valvecalc.registry.variant_files import gather
from valvecalc.tables.headings import Column, Columns
from valvecalc.tables.table_file import Reading, TableFile


def find_problem(
    method: Method,
    flags: Mapping[str, str],
    reading: Reading,
    *,
    variant: str | None = None,
    student: str | None = None,
    example: bool = False,
    file: str | None = None,
    listed: Sequence[str] = (),
) -> Problem:
    """Start from the example, a variant or a file, if any is named, and lay `flags` over it."""
    student = clean(student or "") or None
    if example and (variant or file):
        other = "--file" if file else "--variant"
        raise InputError(Msg("error.either", first="--example", second=other))
    if file is None:
        reading.refuse_without_file()
    if example:
        problem = Problem(method, method.example, Msg("report.example"))
        if not any(field.key in flags for field in method.row_fields):
            problem.rows = method.example_rows
    elif file is not None and Offers.ROWS_FILE in method.offers:
        problem = _read_rows(method, TableFile(file, reading))
    elif variant is not None or file is not None:
        if not isinstance(method, Assignment):
            raise InputError(Msg("table.no-variants", method=method.name))
        rows = gather([method], [] if file is None else [file], reading)
        problem = variants.choose(rows, variant, student)
    else:
        problem = Problem(method, {})
        problem.rows = [_listed_row(method, text) for text in listed]
    problem.flags = flags
    problem.notices = problem.notices or method.notices
    for notice in (*method.notices, *problem.doubts()):
        reading.tell(notice)
    problem.student = problem.student or student
    if problem.variant is not None or example:
        problem.changed = [field.key for field in method.fields if field.key in flags]
    return problem


def _listed_row(method: Method, text: str) -> Values:
    """A row from one argument, such as the `40` of `combine parallel 40 1,6`."""
    try:
        return read_fields(method.row_fields, {method.row_fields[0].key: text}).numbers
    except InputError as error:
        raise InputError(error.message) from None  # an argument has no flag to name


def _read_rows(method: Method, table: TableFile) -> Problem:
    """A problem whose rows come from a file. Any bad row is an error."""
    columns = Columns([Column.of(field) for field in method.row_fields])
    sheet = table.only(table.fitting(columns))
    problem = Problem(method, {})
    problem.file = table.label(sheet)
    rows = []
    for record in table.records(sheet, columns):
        try:
            if record.error:
                raise record.error
            numbers = read_fields(method.row_fields, record.cells).numbers
        except InputError as error:
            raise record.place(error, problem.file) from None
        rows.append(numbers | {"line": record.line})
    table.report_unread([sheet])
    problem.rows, problem.notices = rows, table.notices
    return problem
