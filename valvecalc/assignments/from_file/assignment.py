"""A file's assignment: the same declaration as a built-in one, with steps in place of code."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, islice
from weakref import WeakKeyDictionary

from valvecalc.assignments.from_file.choices import ChoosingStep, TableChoice
from valvecalc.assignments.from_file.inputs import reads_otherwise
from valvecalc.assignments.from_file.scope import Scope
from valvecalc.assignments.from_file.steps import FileStep
from valvecalc.assignments.from_file.tables import RowInput
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol, Values
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.catalog import BUNDLED, Catalog
from valvecalc.formulas.unit_rules import guess_notice
from valvecalc.model.inputs import Field, Inputs, InputWanted
from valvecalc.model.outline import Trial
from valvecalc.model.solution import Notice, Solution, Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Assignment, Offers
from valvecalc.problems.problem import Problem
from valvecalc.problems.teaching import Teaching
from valvecalc.problems.variants import columns_of, problems_from_rows
from valvecalc.storage.nodes import Node
from valvecalc.tables.structured import Structured

_MOST_TRIED = 200  # variants, and then samples, in search of an example
_ANY_FIGURES = (0.1, 0.5, 1, 2, 5, 10, 20, 50, 100, 150)  # for an input that is given no values


class FileAssignment(Assignment):
    """`rows` are the file's variants as YAML gave them, and `input_lines` has each input's line."""

    figure_stamp: object = None  # of the figure's file, when it was read

    def __init__(
        self,
        name: str,
        fields: Sequence[Field],
        row_inputs: Sequence[RowInput],
        steps: Sequence[FileStep],
        scope: Scope,
        *,
        title: Msg,
        short: Msg,
        task: Msg,
        source: Msg | None,
        marked: Sequence[Symbol],
        designated: bool,
        rows: list[Node],
        input_lines: Mapping[str, int],
        notices: tuple[Notice, ...],
        teaching: Callable[[FileAssignment], Teaching],
    ) -> None:
        super().__init__(
            name,
            fields,
            self._work,
            example={},
            usage=(),
            options=row_inputs,
            marked=marked,
            title=title,
            short=short,
            task=task,
            designated=designated,
            teaching=teaching,
            variants=lambda _: self._problems(self._rows),
        )
        self.topic = scope.topic
        self.offers = Offers.EXAMPLE | Offers.VARIANTS | Offers.CATALOG | Offers.SET
        self.file: str = scope.file
        self.steps = steps
        self.choices = [step for step in steps if isinstance(step, ChoosingStep)]
        self.row_inputs = row_inputs
        self.hints = scope.hints
        self.tolerances = scope.tolerances
        self.guessed = scope.guessed
        self._typed_gauge = scope.typed_gauge
        self.data_tables = [table.whole() for table in scope.tables.values()]
        self.input_lines = input_lines
        self.source = source
        self._offered: WeakKeyDictionary[Catalog, list[Table]] = WeakKeyDictionary()
        self._rows = rows
        self.notices = notices
        self.example = self._find_example()

    def _work(self, sheet: Worksheet, catalog: Catalog) -> None:
        sheet.section("report.calculation")
        if self.source:
            sheet.note(Msg("assignment.source", text=self.source))
        for row in self.row_inputs:
            row.work(sheet)
        for step in self.steps:
            step.work(sheet, catalog)
            if sheet.found_nothing:
                break
        sheet.conclude(*(symbol for symbol in self.marked if symbol in sheet), first=True)

    def offered(self, catalog: Catalog) -> Sequence[Table]:
        if catalog not in self._offered:
            listed = [choice for choice in self.choices if not isinstance(choice, TableChoice)]
            self._offered[catalog] = [choice.listing(catalog) for choice in listed]
        return self._offered[catalog]

    def read(self, texts: Mapping[str, str], rows: Sequence[Values] = ()) -> Inputs:
        defaults = {row.key: row.default for row in self.row_inputs if row.default}
        inputs = super().read({**defaults, **texts}, rows)
        for row in self.row_inputs:
            if row.key not in inputs.options:
                message = Msg("assignment.no-row-given", name=row.label, id=row.key)
                raise InputWanted(message, row.key)
        return inputs

    def doubts(self, texts: Mapping[str, str]) -> list[Notice]:
        found = []
        for field in self.fields:
            if field.key not in texts:
                continue
            text, line = texts[field.key], str(self.input_lines[field.key])
            if reads_otherwise(text, field.symbol, self.guessed):
                message = Msg("assignment.doubt", line=line, text=guess_notice(field.symbol))
                found.append(Notice(self.file, message))
            if doubt := self._typed_gauge(text, field.symbol):
                message = StrictNotice("assignment.doubt", line=line, text=doubt)
                found.append(Notice(self.file, message))
        return found

    def known_in(self, solution: Solution) -> dict[str, float]:
        """All that a solution's formulas were worked with, the figures of its rows included."""
        known = {**solution.inputs, **solution.values}
        for row in self.row_inputs:
            known |= row.figures(solution.options)
        for choice in self.choices:
            if isinstance(choice, TableChoice) and choice.symbol.key in known:
                known |= choice.figures(known)
        return known

    def _problems(self, rows: list[Node]) -> list[Problem]:
        """The rows as new problems. The reader has refused any key that is no column."""
        records = list(Structured(rows).records(columns_of(self), notify=lambda message: None))
        problems = problems_from_rows(self, records, self.file)
        for problem in problems:
            problem.notices = self.notices
        return problems

    def samples(self) -> Iterator[dict[str, str]]:
        """Endless inputs from the fields' ranges, the same at every run."""
        from random import Random

        dice = Random(0)
        offered: dict[str, Sequence[float | str]] = {}
        offered |= {field.key: _figures_for(field) for field in self.fields if _varies(field)}
        offered |= {row.key: row.draw for row in self.word_columns}
        while True:
            yield {key: str(each[int(dice.random() * len(each))]) for key, each in offered.items()}

    def _find_example(self) -> Mapping[str, str]:
        """The first variant that can be worked to the end, or else such a sample."""
        variants = (row for node in self._rows[:_MOST_TRIED] for row in self._problems([node]))
        sound = (row.texts for row in variants if row.record and not row.record.error)
        # An input that has a default is still a column if it is drawn, or if a variant gives it.
        given = {key for row in self._rows if isinstance(row, dict) for key in row}
        defaults = {
            field.key: repr(field.default)
            for field in self.fields
            if field.default is not None and (field.draw or field.key in given)
        }
        for texts in chain(sound, islice(self.samples(), _MOST_TRIED)):
            try:
                if not self.solve(self.read(texts), BUNDLED, Trial).found_nothing:
                    return defaults | dict(texts)
            except InputError:
                continue
        return defaults | next(self.samples())


def _varies(field: Field) -> bool:
    return bool(field.draw) or field.default is None


def _figures_for(field: Field) -> list[float]:
    """A field's `draw` values, or else some round figures within its limits."""
    assert field.least is not None and field.most is not None
    within = [figure for figure in _ANY_FIGURES if field.least <= figure <= field.most]
    return list(field.draw) or within or [max(field.least, min(field.most, 0))]
