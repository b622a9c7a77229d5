"""A problem to solve: a method with its inputs."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from functools import partial

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Values
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.model.deferred import Deferred
from valvecalc.model.inputs import Inputs
from valvecalc.model.solution import Notice, Solution
from valvecalc.model.worksheet import GuideSheet, Worksheet
from valvecalc.problems.method import Assignment, Method, Offers
from valvecalc.tables.headings import VARIANT, is_tag
from valvecalc.tables.records import Record


class Problem:
    """A method with its inputs as text, not yet read.

    texts          the inputs of a variant, a table's row or the example
    flags          the inputs from the command line, which override `texts`
    rows           the list or table that the method takes, if it takes one
    origin         a note on where the inputs are from
    changed        the keys of a variant's or an example's figures that the flags have changed
    published      whether it is a variant that the source itself prints
    file, record   the table and the row that it was read from, for an error to point to
    drawn_with     the name of the user's catalogue that its table says it was drawn with
    notices        what the table's reader passed over
    """

    __slots__ = (
        "changed",
        "drawn_with",
        "file",
        "flags",
        "method",
        "notices",
        "origin",
        "published",
        "record",
        "rows",
        "student",
        "texts",
        "variant",
    )

    def __init__(self, method: Method, texts: Mapping[str, str], origin: Msg | None = None) -> None:
        self.method = method
        self.texts = texts
        self.origin = origin
        self.changed: Sequence[str] = ()
        self.published = False
        self.flags: Mapping[str, str] = {}
        self.rows: Sequence[Values] = ()
        self.variant: int | str | None = None
        self.student: str | None = None
        self.record: Record | None = None
        self.file: str | None = None
        self.drawn_with = ""
        self.notices: tuple[Notice, ...] = ()

    @property
    def assignment(self) -> Assignment:
        """The method, where it is known to be one that is set to students."""
        assert isinstance(self.method, Assignment)
        return self.method

    def inputs(self) -> Inputs:
        """Read the texts and the flags. `--heat-load` drops a row's flow, and `--flow` its load."""
        if self.record and self.record.error:
            raise self.record.error
        texts = self.texts
        if self.flags:
            fields = self.method.fields
            dropped = {field.replaces for field in fields if field.key in self.flags}
            dropped |= {field.key for field in fields if field.replaces in self.flags}
            texts = {key: text for key, text in texts.items() if key not in dropped}
            texts.update(self.flags)
        return self.method.read(texts, self.rows)

    def solve(self, catalog: Catalog, kind: type[Worksheet] = Worksheet) -> Solution:
        try:
            sheet = self.method.solve(self.inputs(), catalog, kind)
        except InputError as error:
            raise self._placed(error) from None
        solution = sheet.finish(
            method=self.method.name,
            title=self.method.title,
            variant=self.variant,
            student=self.student,
            origin=self.origin,
            task=self.method.task,
            published=self.published,
        )
        if self.changed:
            solution = solution._replace(origin=self._origin_with_changes(solution))
        if sheet.shown and isinstance(self.method, Assignment):
            by_guide = None
            if (solution.selection or solution.station) and not sheet.keeps_guides_valve:
                by_guide = Deferred(partial(copy.copy(self).solve, catalog, GuideSheet))
            solution = solution._replace(is_variant=self._is_variant(), by_guide=by_guide)
        method = self.method
        offered = method.offered(catalog)
        if not (self.notices or method.source or offered or method.file):
            return solution
        return solution._replace(
            notices=(*self.notices, *self.doubts()),
            source=method.source,
            offered=offered,
            data_tables=method.data_tables,
            illustration=method.illustration,
        )

    def _origin_with_changes(self, solution: Solution) -> Msg:
        """The changed figures are named as the solution does: an oil has no water temperature."""
        symbols = {field.key: field.symbol for field in self.method.fields}
        symbols.update(solution.input_symbols)
        names = tuple(Msg("report.quoted", text=symbols[key].name) for key in self.changed)
        note = Msg("report.changed", symbols=names)
        return Msg("report.changed-origin", first=self.origin, second=note) if self.origin else note

    def _is_variant(self) -> bool:
        """Whether it is set to a student. A row under the heading "tag" is an engineer's duty."""
        if self.record and is_tag(self.record.headings.get(VARIANT.key, "")):
            return False
        return self.variant is not None or self.texts is self.method.example

    def doubts(self) -> Sequence[Notice]:
        """Notices of those of its inputs that are read by a guess."""
        return self.method.doubts({**self.texts, **self.flags})

    def _placed(self, error: InputError) -> InputError:
        """An error about a cell points to the cell; one about a flag, to the flag.

        One about a line of the method's own file gains the variant that it arose for.
        """
        if error.file and error.line and Offers.SET in self.method.offers:
            error.variant = self.variant
        is_about_a_flag = error.field in self.flags and not error.line
        if self.file is None or error.file or is_about_a_flag:
            return error
        if self.record:
            return self.record.place(error, self.file)
        return error.at(self.file) if error.line else error
