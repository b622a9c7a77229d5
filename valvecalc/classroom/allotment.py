"""Which student answers which variant."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from itertools import cycle
from typing import NamedTuple

from valvecalc.problems import variants
from valvecalc.problems.problem import Problem
from valvecalc.problems.registry import load_assignment


class Allotment(NamedTuple):
    """Who answers which variant: the start of a row of an answer sheet."""

    student: str | None
    method: str
    variant: int | str | None


def allotted(problems: Sequence[Problem]) -> list[Allotment]:
    return [Allotment(p.student, p.method.name, p.variant) for p in problems]


def in_turn(names: Sequence[str], students: Sequence[str]) -> list[Problem]:
    """The students take the bundled variants of each assignment in turn: the 21st gets no. 1."""
    dealt = []
    for name in names:
        for student, problem in zip(students, cycle(variants.bundled(load_assignment(name)))):
            own = copy(problem)
            own.student = student
            dealt.append(own)
    return dealt
