"""Which student answers which variant."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import NamedTuple

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.problems import variants
from valvecalc.problems.problem import Problem
from valvecalc.tables.roster import Student


class Allotment(NamedTuple):
    """Who answers which variant: the start of a row of an answer sheet."""

    student: str | None
    method: str
    variant: int | str | None


def allotted(problems: Sequence[Problem]) -> list[Allotment]:
    return [Allotment(p.student, p.method.name, p.variant) for p in problems]


def deal(problems: Sequence[Problem], students: Sequence[Student]) -> list[Problem]:
    """Each student's own copy of a variant of each assignment among `problems`, in their order.

    - A student gets the variant that the roster gives.
    - Any other gets the one at their place in the list. After the last variant comes the first.
    - A table that names its students is dealt already, and its rows are returned as they are.

    >>> from valvecalc.problems.names import assignment_named
    >>> guide = variants.bundled(assignment_named("two-way"))
    >>> group = [Student("Ann", place=1), Student("Bob", place=2, variant="7")]
    >>> [(problem.student, problem.variant) for problem in deal(guide, group)]
    [('Ann', 1), ('Bob', 7)]
    """
    tables: dict[str, list[Problem]] = {}
    for problem in problems:
        tables.setdefault(problem.method.name, []).append(problem)
    dealt = []
    for table in tables.values():
        if any(problem.student for problem in table):
            dealt += table
            continue
        for student, problem in zip(students, _rows_for(students, table), strict=True):
            own = copy(problem)
            own.student = student.name
            dealt.append(own)
    return dealt


def _rows_for(students: Sequence[Student], table: Sequence[Problem]) -> list[Problem]:
    """A row of one assignment's table for each student.

    If the teacher gave a student's turn to another, that student takes a row that nobody has.
    """
    rows = [_due_to(student, table) for student in students]
    given = {row for student, row in zip(students, rows, strict=True) if student.variant}
    taken = set(rows)
    spare = (row for row in table if row not in taken)
    for index, student in enumerate(students):
        if not student.variant and rows[index] in given:
            rows[index] = next(spare, rows[index])
    return rows


def _due_to(student: Student, table: Sequence[Problem]) -> Problem:
    if not student.variant:
        return table[(student.place - 1) % len(table)]
    try:
        return variants.choose(table, student.variant, None)
    except InputError:
        message = Msg(
            "roster.unknown-variant",
            name=quoted(student.name),
            variant=quoted(student.variant),
            method=table[0].method.name,
            known=variants.listed_ids(table),
        )
        raise InputError(message, "roster") from None
