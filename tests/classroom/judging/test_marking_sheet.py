"""A group's variants are kept without their working, and are judged as the whole solutions are."""

import gc
import weakref

import pytest

from tests.classroom.students import ERRORS, TASKS, work
from valvecalc.base.i18n import Language
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.judging.checker import Checker
from valvecalc.classroom.judging.right_answers import MarkingSheet
from valvecalc.problems.variants import bundled
from valvecalc.registry import load_assignment


def said(verdicts):
    words = Language("en").text
    return [(v.id, words(v.expected), v.verdict, v.advice and words(v.advice)) for v in verdicts]


@pytest.mark.parametrize(("method", "variant"), TASKS)
def test_the_verdicts_are_those_of_the_whole_solution(method, variant):
    problem = bundled(load_assignment(method))[variant - 1]
    whole, cut = Checker(problem, BUNDLED, 0.01), Checker(problem, BUNDLED, 0.01, MarkingSheet)
    assert (cut.keys, cut.optional) == (whole.keys, whole.optional)
    for error in (None, *ERRORS[:3]):
        answers = {key: str(value) for key, value in work(method, variant, error=error).items()}
        if "order_code" in whole.keys:
            answers["order_code"] = answers["designation"]
        assert said(cut.judge(answers)) == said(whole.judge(answers))


def test_no_sheet_outlives_its_solution():
    sheets = []

    class Watched(MarkingSheet):
        def finish(self, **details):
            sheets.append(weakref.ref(self))
            return super().finish(**details)

    problems = bundled(load_assignment("two-way"))
    checkers = [Checker(problem, BUNDLED, 0.01, Watched) for problem in problems]
    gc.collect()
    assert len(sheets) == len(checkers) == 20
    assert not any(sheet() for sheet in sheets)
