"""A table of one assignment's variants, and the rows of it that a user names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from functools import cache
from itertools import groupby

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import clean, fold
from valvecalc.model.inputs import Option
from valvecalc.problems.method import Assignment, Method
from valvecalc.problems.problem import Problem
from valvecalc.storage.bundled import PACKAGE
from valvecalc.tables.headings import (
    DRAWN_WITH,
    STUDENT,
    TENS,
    VARIANT,
    VARIANT_WORD,
    Column,
    Columns,
)
from valvecalc.tables.records import Record, Sheet
from valvecalc.tables.table_file import Reading, TableFile

_MOST_LISTED = 12  # variants in an error's message
_SPAN = r"\s*([0-9]{1,15})\s*[-–—−‑]\s*([0-9]{1,15})\s*"


def variant_id(text: str) -> int | str:
    """`07`, `7.0` and `Вариант № 7` are variant 7; any other text is an id as it stands."""
    if text.isascii() and text.isdigit() and len(text) < 16:
        return int(text)
    text = clean(text)
    number = re.fullmatch(rf"(?i){VARIANT_WORD}? ?№? ?([0-9]{{1,15}})([.,]0*|\))?", text)
    return int(number[1]) if number else text


def bundled_path(name: str) -> str:
    """In a wheel the tables are inside the package; in a checkout they are beside it."""
    inside = os.path.join(PACKAGE, "variants", f"{name}.yaml")
    beside = os.path.join(os.path.dirname(PACKAGE), "variants", f"{name}.yaml")
    return inside if os.path.exists(inside) else beside


@cache
def columns_of(method: Method) -> Columns:
    """The columns that a table of a method's variants may have."""
    fields = [Column.of(field) for field in method.fields]
    options = [_column_of(option) for option in method.options if option.in_tables]
    return Columns([VARIANT, STUDENT, DRAWN_WITH, *fields, *options], numbered=True)


def _column_of(option: Option) -> Column:
    names = ("".join(filter(str.isalnum, fold(name))) for name in option.names)
    return Column(option.key, "|".join(filter(None, names)))


def bundled(method: Assignment) -> list[Problem]:
    """An assignment's own variants: those that it declares, or else its table in the package."""
    if method.variants:
        return method.variants(method)
    source = TableFile(bundled_path(method.name), Reading(), bundled=True)
    problems = read_sheet(method, source, source.sheets[0])
    for problem in problems:
        problem.file = None
        problem.origin = method.variants_origin
        problem.published = method.variants_origin is None
    return problems


def read_sheet(method: Method, source: TableFile, sheet: Sheet) -> list[Problem]:
    """A problem for each row of a sheet that holds this method's variants."""
    return problems_from_rows(
        method, source.records(sheet, columns_of(method)), source.label(sheet)
    )


def problems_from_rows(method: Method, records: Sequence[Record], label: str) -> list[Problem]:
    """A problem for each row of the table `label`, with its id or else its number.

    A table by the record book has one for each pair of its digits.
    """
    if records and is_by_record_book(records[0]):
        from valvecalc.problems.record_book import combined

        records = combined(records, label)
    numbered = any(VARIANT.key in record.cells for record in records)
    problems: list[Problem] = []
    first_lines: dict[int | str, int] = {}
    for number, record in enumerate(records, 1):
        problem = Problem(method, record.cells)
        problem.record, problem.file = record, label
        problem.student = record.cells.pop(STUDENT.key, None)
        problem.drawn_with = record.cells.pop(DRAWN_WITH.key, "")
        problem.variant = _take_variant(record, first_lines) if numbered else number
        problems.append(problem)
    return problems


def is_by_record_book(record: Record | None) -> bool:
    """Whether a row is of a table that goes by the last two digits of a record book."""
    return record is not None and TENS.key in record.headings


def _take_variant(record: Record, first_lines: dict[int | str, int]) -> int | str | None:
    """Take the variant's id out of a row's cells. A missing or repeated id is the row's error.

    `first_lines` has the line on which each earlier id stood, and gains this one.
    """
    text = record.cells.pop(VARIANT.key, None)
    if text is None:
        if not record.error:
            record.spoil(VARIANT.key, InputError(Msg("table.no-id")))
        return None
    variant = variant_id(text)
    if variant in first_lines:
        first = str(first_lines[variant])
        record.spoil(
            VARIANT.key, InputError(Msg("table.repeated-id", variant=quoted(text), line=first))
        )
    first_lines.setdefault(variant, record.line)
    return variant


def listed_ids(problems: Sequence[Problem]) -> str:
    """The variants that some rows have, as `1–20` if they run on."""
    ids = list(dict.fromkeys(p.variant for p in problems if p.variant is not None))
    known = ", ".join(map(str, ids[:_MOST_LISTED]))
    if len(ids) > _MOST_LISTED:
        known += ", ..."
    if len(ids) > 2 and isinstance(ids[0], int) and ids == list(range(ids[0], ids[0] + len(ids))):
        known = f"{ids[0]}–{ids[-1]}"
    return known


def unknown_variant(text: str, problems: Sequence[Problem], field: str = "variant") -> InputError:
    """The error for a variant that no row has. It lists those there are."""
    known = listed_ids(problems)
    return InputError(Msg("table.unknown-variant", text=quoted(text), known=known), field)


def choose(problems: Sequence[Problem], variant: str | None, student: str | None) -> Problem:
    """The row with a variant's id, or else with a student's name, or else the only row."""
    if variant is not None:
        wanted = variant_id(variant)
        found = [problem for problem in problems if problem.variant == wanted]
        if not found and _is_list(variant):
            several = Msg(
                "table.several-variants", text=quoted(variant), known=listed_ids(problems)
            )
            raise InputError(several, "variant")
        if not found:
            raise unknown_variant(variant, problems)
        return found[-1]  # if the id repeats, the later row carries that error
    if student and any(problem.student for problem in problems):
        found = [p for p in problems if fold(p.student or "") == fold(student)]
        if len(found) != 1:
            raise InputError(Msg("table.unknown-student", name=quoted(student)), "student")
        return found[0]
    if len(problems) > 1:
        raise InputError(Msg("table.which-variant", count=len(problems)), "variant")
    return problems[0]


def _is_list(text: str) -> bool:
    """Whether a text names several variants by their numbers, as `1-5,8` does."""
    items = text.split(",")
    return not text.strip().isdecimal() and all(
        item.strip().isdecimal() or re.fullmatch(_SPAN, item) for item in items
    )


def narrow(problems: Sequence[Problem], spec: str) -> list[Problem]:
    """The rows that a list such as `1-5,8` names. Each of its items must name at least one."""
    ids = {problem.variant for problem in problems}
    wanted: set[int | str | None] = set()
    for item in filter(str.strip, spec.split(",")):
        named = _ids_in_item(item, ids)
        if not named:
            raise _unknown_item(item, problems)
        wanted |= named
    if not wanted:
        raise unknown_variant(spec, problems, "variants")
    return [problem for problem in problems if problem.variant in wanted]


def _unknown_item(item: str, problems: Sequence[Problem]) -> InputError:
    """The error for an item of a list that names no row. Of a range, it blames the wrong end."""
    span = re.fullmatch(_SPAN, item)
    if not span:
        return unknown_variant(item, problems, "variants")
    for end in span.groups():
        if not any(problem.variant == int(end) for problem in problems):
            return unknown_variant(end, problems, "variants")
    turned = f"{span[2]}-{span[1]}"
    return InputError(Msg("table.backward-range", text=quoted(item), turned=turned), "variants")


def _ids_in_item(item: str, ids: set[int | str | None]) -> set[int | str | None]:
    """Those of the `ids` that `8` or `1-5` names. A range names none unless both its ends exist.

    If a row's own id is `1-5`, that row is meant.
    """
    span = re.fullmatch(_SPAN, item)
    if not span or item.strip() in ids:
        return ids & {variant_id(item)}
    first, last = int(span[1]), int(span[2])
    if first not in ids or last not in ids:
        return set()
    return {number for number in ids if isinstance(number, int) and first <= number <= last}


def one_of_each(
    problems: Sequence[Problem], variant: str | None, student: str | None
) -> list[Problem]:
    """A variant's or a student's row of each assignment."""
    groups = groupby(problems, lambda problem: problem.method)
    return [choose(list(rows), variant, clean(student or "")) for _, rows in groups]
