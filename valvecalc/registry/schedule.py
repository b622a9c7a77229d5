"""A table of circuits. Each row names its circuit, and fills the columns which that one needs."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce

from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg, Phrase
from valvecalc.catalog import Catalog
from valvecalc.model.inputs import Option, one_of
from valvecalc.model.solution import Solution, WayOut, unfit_checks
from valvecalc.problems.batch import RowResult
from valvecalc.problems.method import Method
from valvecalc.problems.problem import Problem
from valvecalc.problems.variants import problems_from_rows
from valvecalc.registry import CIRCUITS, load_method
from valvecalc.tables.headings import STUDENT, TAG, VARIANT, Column, Columns
from valvecalc.tables.records import Record
from valvecalc.tables.table_file import Reading, TableFile

_CIRCUIT = "circuit"
_TAG = Column(VARIANT.key, f"{VARIANT.pattern}|{TAG.pattern}")


def read_schedule(path: str, usual: str | None, reading: Reading) -> list[Problem]:
    """The rows of a file. With a `usual` circuit, a row need not name its own."""
    methods = {name: load_method(f"{_CIRCUIT} {name}") for name in CIRCUITS}
    first = methods[usual or CIRCUITS[0]]
    columns = _columns(methods.values(), first.options, needs_circuit=not usual)
    source = TableFile(path, reading)
    sheet = source.only(source.fitting(columns))
    source.report_unread([sheet])
    problems = problems_from_rows(first, source.records(sheet, columns), source.label(sheet))
    for problem in problems:
        assert problem.record
        problem.notices = source.notices
        if name := _circuit_of(problem.record, usual):
            problem.method = methods[name]
            _refuse_needless(problem.record, problem.method)
    return problems


def what_would_help(problem: Problem, entry: RowResult, catalog: Catalog) -> Phrase:
    """For a row that is unfit or has no valve, what its full solution says would help.

    A schedule's `entry` may be a bare outline, so such a row is solved again.
    """
    if not isinstance(entry, Solution) or entry.fit:
        return None
    solution = problem.solve(catalog)
    advice = [line.text for line in solution.answer if isinstance(line, WayOut)]
    if not advice:
        advice = [check.message for check in unfit_checks(solution.items)]
    return reduce(_joined, advice) if advice else None


def _joined(first: Phrase, second: Phrase) -> Phrase:
    return Msg("network.and", first=first, second=second)


def _columns(methods: Iterable[Method], options: Iterable[Option], needs_circuit: bool) -> Columns:
    """The columns of all circuits. No input is required, as each row is told what it lacks."""
    inputs = {field.key: Column.of(field) for method in methods for field in method.fields}
    for column in inputs.values():
        column.required = False
    circuit = Column(_CIRCUIT, "схема|тип[ау]?схем[ыи]|scheme", required=needs_circuit)
    words = [Column(option.key) for option in options if option.in_tables]
    return Columns([_TAG, STUDENT, circuit, *inputs.values(), *words], numbered=True)


def _circuit_of(record: Record, usual: str | None) -> str | None:
    """The circuit that a row names. If there is none, the row gets an error."""
    typed = record.cells.pop(_CIRCUIT, usual)
    try:
        if typed:
            return one_of(typed, CIRCUITS)
        record.spoil(_CIRCUIT, InputError(Msg("circuit.not-named", choices=CIRCUITS)))
    except InputError as error:
        record.spoil(_CIRCUIT, error)
    return None


def _refuse_needless(record: Record, method: Method) -> None:
    """Give the row an error if it fills a cell that its circuit has no use for."""
    for key in record.cells:
        if key not in method.keys:
            record.spoil(key, InputError(Msg("circuit.needless-cell", method=method.name)))
