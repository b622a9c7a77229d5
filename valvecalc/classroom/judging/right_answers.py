"""What is right for one problem, and how far an answer is from it."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import dropwhile
from typing import Any

from valvecalc.base.message import Msg
from valvecalc.base.units import Quantity
from valvecalc.catalog import Catalog
from valvecalc.catalog.code_choices import series_and_dn
from valvecalc.catalog.series import Valves
from valvecalc.classroom.judging import designations
from valvecalc.classroom.judging.answers import TypedNumber
from valvecalc.classroom.judging.replay import Replay
from valvecalc.classroom.judging.value_kinds import CODES
from valvecalc.classroom.judging.verdicts import Verdict, VerdictKind
from valvecalc.model.solution import Item, Note, Section, Solution, Step
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.problem import Problem
from valvecalc.problems.slips import Slip

Answer = TypedNumber | str  # a designation stays text
Worked = Solution | Worksheet  # one way through the problem, with its values and designation


class MarkingSheet(Worksheet):
    """A sheet whose solution keeps only what answers are judged by, and cannot be shown.

    A group's solutions are all held until its last work is marked. A whole one also holds every
    valve that was tried, for its remedies and its list of candidates.
    """

    def finish(self, *names: Any, **details: Any) -> Solution:
        whole = super().finish(*names, **details)
        return whole.blank()._replace(
            values=whole.values,
            items=tuple(item for item in whole.items if _bears_on_answers(item)),
            selections=tuple(each._replace(lead=(), shortlist=None) for each in whole.selections),
        )


def _bears_on_answers(item: Item) -> bool:
    """The steps do, the sections that they stand in, and a warning such as the end of a series."""
    return isinstance(item, Step | Section) or (isinstance(item, Note) and item.warning)


class RightAnswers:
    """A problem, solved in each way that its source allows.

    keys      all that can be answered, in the order of the solution
    marked    those of them that a teacher marks
    optional  those that the source does not ask for, and that may be left blank
    accepted  the solution, and one more for each other value that an open input may take
    series    the valves that a designation may name; none for a device with no type code
    """

    def __init__(
        self,
        problem: Problem,
        catalog: Catalog,
        tolerance: float,
        sheet: type[Worksheet] = Worksheet,
    ) -> None:
        self.assignment = method = problem.assignment
        self.teaching = method.teaching
        self.solution = problem.solve(catalog, sheet)
        self.problem, self.catalog, self.tolerance = problem, catalog, tolerance
        self._sheet = sheet
        self.inputs = problem.inputs()
        self.accepted: list[Worked] = [self.solution]
        for changes in method.alternatives:
            if changes.keys().isdisjoint(self.inputs.numbers):
                self.accepted.append(method.solve_changed(self.inputs, catalog, changes, sheet))
        type_codes = self.teaching.type_codes
        self.series = catalog.valves(type_codes.kind) if type_codes else []
        self.water_temp: float | None = None
        if type_codes and type_codes.temperature:
            self.water_temp = self.inputs.numbers.get(type_codes.temperature)
        codes = [key for key in CODES if getattr(self.solution, key)]
        self.keys = [*self.solution.values, *codes]
        marked = method.marked_keys
        self.marked = [key for key in self.keys if key in marked]
        self.optional = _steps_beyond_source(self.solution)

    def verdict(
        self, key: str, kind: VerdictKind, typed: str = "", remark: Msg | None = None
    ) -> Verdict:
        """A verdict of the given kind, with the key's label and its right answer filled in."""
        is_choice = self.teaching.is_size(key) or key == "designation"
        if key in CODES:
            code = getattr(self.solution, key)
            return Verdict(key, CODES[key], typed, code, kind, remark=remark, is_choice=is_choice)
        symbol = self.solution.symbols[key]
        expected = Quantity(self.solution.values[key], symbol.unit)
        return Verdict(key, symbol, typed, expected, kind, remark=remark, is_choice=is_choice)

    def accepts(self, answer: Answer) -> bool:
        """Whether an answer is right as it stands, whatever came before it."""
        return any(self.agrees(answer, worked) for worked in self.accepted)

    def agrees(self, answer: Answer, worked: Worked) -> bool:
        return self.distance(answer, worked) is not None

    def distance(self, answer: Answer, worked: Worked) -> float | None:
        """How far an answer is from that of `worked`, as a share. None if it is too far to pass."""
        if isinstance(answer, str):
            return 0 if self._is_designation_of(answer, worked) else None
        values = worked.expected if isinstance(worked, Replay) else worked.values
        expected = values.get(answer.symbol.key)
        if expected is None or not answer.agrees(expected, self.tolerance):
            return None
        # Rounded, so that the noise of floats does not choose between two slips.
        return round(abs(answer.value - expected) / (abs(expected) or 1), 9)

    def _is_designation_of(self, typed: str, worked: Worked) -> bool:
        if worked.designation and not self.series:
            return designations.is_same_name(typed, worked.designation)
        return self.wrong_fields(typed, worked) == []

    def wrong_fields(self, typed: str, worked: Worked) -> list[str] | None:
        """Where a type code differs from that of `worked`. None if they cannot be compared."""
        if worked.designation is None:
            return None
        return designations.wrong_fields(
            typed,
            worked.designation,
            self.series,
            valid_ranges=worked.parts.get("valid_ranges", "").split(),
            water_temp=self.water_temp,
        )

    def designated_valve(self) -> tuple[Valves, int] | None:
        """The series and the DN that the right type code names, if there is such a code."""
        return series_and_dn(self.solution.designation or "", self.series)

    def replay(
        self, pinned: Mapping[str, float], slip: Slip | None = None, until: str | None = None
    ) -> Replay:
        """The problem worked again from a student's numbers, with a slip if one is given."""
        sheet = Replay(self.inputs, pinned, slip=slip, until=until)
        sheet.work(self.problem.method, self.catalog)
        return sheet


def _steps_beyond_source(solution: Solution) -> set[str]:
    """The keys of the steps from the first `extra` section on."""
    extra = dropwhile(lambda item: not (isinstance(item, Section) and item.extra), solution.items)
    return {item.id for item in extra if isinstance(item, Step)}
