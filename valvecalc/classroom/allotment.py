"""Which student answers which variant."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from itertools import cycle
from typing import NamedTuple

from valvecalc.problems import variants
from valvecalc.problems.method import Assignment
from valvecalc.problems.problem import Problem
from valvecalc.tables.table_file import Reading


class Allotment(NamedTuple):
    """Who answers which variant: the start of a row of an answer sheet."""

    student: str | None
    method: str
    variant: int | str | None


def allotted(problems: Sequence[Problem]) -> list[Allotment]:
    return [Allotment(p.student, p.method.name, p.variant) for p in problems]


def in_turn(assignments: Sequence[Assignment], students: Sequence[str]) -> list[Problem]:
    """The students take the bundled variants of each assignment in turn, and then again."""
    dealt = []
    for assignment in assignments:
        for student, problem in zip(students, cycle(variants.gather([assignment], [], Reading()))):
            own = copy(problem)
            own.student = student
            dealt.append(own)
    return dealt
