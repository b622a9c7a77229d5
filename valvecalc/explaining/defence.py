"""The questions that a teacher asks at a defence, answered with one problem's own numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from valvecalc.assignments import diff_reg, grp, pressure_reg, three_way, two_way
from valvecalc.catalog import Catalog
from valvecalc.explaining import chapters, generic, station
from valvecalc.explaining.case import Case, Question
from valvecalc.model.solution import Solution
from valvecalc.problems.method import Method
from valvecalc.problems.problem import Problem

_OWN_QUESTIONS: dict[Method, Callable[[Case], Iterable[Question]]] = {
    pressure_reg.METHOD: chapters.pressure_regulator,
    diff_reg.METHOD: chapters.differential_regulator,
    two_way.METHOD: chapters.two_way_valve,
    three_way.METHOD: chapters.three_way_valve,
    grp.METHOD: station.questions,
}


class Defence(NamedTuple):
    solution: Solution
    questions: Sequence[Question]

    def blank(self) -> Defence:
        """The questions without their answers."""
        return self._replace(questions=[each._replace(answer=()) for each in self.questions])


def defence_of(problem: Problem, catalog: Catalog) -> Defence:
    """An assignment's own questions, or else those that follow from its steps and inputs."""
    case = Case(problem, catalog)
    ask = _OWN_QUESTIONS.get(problem.method, generic.questions)
    return Defence(case.solution, list(ask(case)))
