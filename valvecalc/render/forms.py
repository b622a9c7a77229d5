"""Tables for a teacher to hand out or fill in: of variants, and for answers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import GIVEN_DIGITS
from valvecalc.catalog import Catalog
from valvecalc.classroom.handing_out.allotment import Allotment
from valvecalc.classroom.handing_out.generator import Drawn
from valvecalc.model.illustration import Illustration
from valvecalc.model.solution import Solution, Table
from valvecalc.problems.method import Assignment, Method
from valvecalc.problems.problem import Problem
from valvecalc.render.owners import by_owner
from valvecalc.render.wording import gap_after_name, heading
from valvecalc.tables.headings import DRAWN_WITH
from valvecalc.tables.writing import NUMBER_TO_FILL, CellValue, Page, yaml_text


def _named(symbol: Symbol, lang: Language) -> str:
    """A symbol's name, then the symbol, then its unit, as one heading."""
    return lang.text(symbol.name) + gap_after_name(symbol, lang) + lang.text(heading(symbol))


def drawn_rows(variants: Iterable[Drawn], choices: Mapping[str, str]) -> list[Sequence[CellValue]]:
    """A row for each new variant: its number, its student if it has one, `choices`, its inputs."""
    rows: list[Sequence[CellValue]] = []
    for drawn in variants:
        whose = [drawn.student] if drawn.student else []
        rows.append((drawn.variant, *whose, *choices.values(), *drawn.figures.values()))
    return rows


def variants_page(
    method: Method, extra: Sequence[str], rows: Iterable[Sequence[CellValue]], lang: Language | None
) -> Page:
    """Rows of the variant, the `extra` columns of text, and the method's own columns.

    Without a language, the headings are the keys.
    """
    symbols = [field.symbol for field in method.columns]
    if lang is None:
        keys = [each.key for each in method.word_columns] + [symbol.key for symbol in symbols]
        return Page(method.name, ["variant", *extra, *keys], rows)
    words = [lang("classroom.student") if key == "student" else key for key in extra]
    words += [lang.text(option.label) for option in method.word_columns]
    headings = [lang("classroom.variant"), *words, *(_named(symbol, lang) for symbol in symbols)]
    return Page(method.name, headings, rows)


def naming_catalog(variants: Page, catalog: str) -> Page:
    """The table with a column by which later commands know that they need this catalogue."""
    rows = [(*row, catalog) for row in variants.rows]
    return variants._replace(headings=[*variants.headings, DRAWN_WITH.key], rows=rows)


def variants_yaml(method: Method, page: Page, comment: str, lang: Language) -> Iterator[str]:
    """A table of variants as YAML, under `comment` and a legend of its keys."""
    legend = [f"{option.key}: {lang.text(option.label)}" for option in method.word_columns]
    legend += [f"{field.key}: {_named(field.symbol, lang)}" for field in method.columns]
    return yaml_text(page, [comment, *legend])


def answers_page(
    title: str, assignments: Sequence[Assignment], rows: Sequence[Allotment], lang: Language | None
) -> Page:
    """A sheet for a group's answers to some assignments.

    It has a row for each student's task and an empty column for each marked value. Without a
    language, the headings are the keys.
    """
    symbols = {symbol.key: symbol for each in assignments for symbol in each.marked}
    labels = {key: heading(symbol) for key, symbol in symbols.items()}
    if any(each.designated for each in assignments):
        labels["designation"] = Msg("water.designation")
    headings = [*Allotment._fields, *labels]
    if lang:
        who = [lang(f"classroom.{key}") for key in Allotment._fields]
        headings = [*who, *map(lang.text, labels.values())]
    blanks = [None] * len(labels)
    names = [each.name for each in assignments]
    return Page(title, headings, [(*row, *blanks) for row in rows if row.method in names])


def answer_forms(
    problems: Sequence[Problem],
    catalog: Catalog,
    lang: Language,
    optional: Sequence[Assignment] = (),
) -> list[tuple[str, list[Page]]]:
    """Each student's form: a label for its file, and its sheets, which `xlsx_bytes` writes.

    The sheet of an `optional` assignment says that it is to be left blank unless it was set.
    """
    by_name = {problem.method.name: problem.assignment for problem in problems}

    def page(task: Solution) -> Page:
        method = by_name[task.method]
        return form_page(
            method, task, lang, is_optional=method in optional, catalog=catalog.file_name
        )

    tasks = [problem.solve(catalog) for problem in problems]
    return [(label, [page(task) for task in own]) for label, own in by_owner(tasks)]


def _in_a_line(sizes: Table, lang: Language) -> Msg:
    """A list of sizes as a sentence: "Bore d, mm is chosen from: 27 (32×2.5); 33 (38×2.5)".

    The size is a row's last cell. The others go in brackets.
    """
    *columns, symbol = sizes.columns
    is_only_numbered = isinstance(columns[0], Msg) and columns[0].id == "assignment.size-number"
    assert isinstance(symbol, Symbol)
    listed = []
    for *cells, size in sizes.rows:
        assert isinstance(size, int | float)
        about = [
            f"{lang.text(column)} {lang.text(cell)}"
            if isinstance(column, Symbol)
            else lang.text(cell)
            for column, cell in zip(columns, cells, strict=True)
        ]
        figure = lang.number(size, GIVEN_DIGITS)
        listed.append(figure if is_only_numbered else f"{figure} ({', '.join(about)})")
    return Msg("assignment.sizes-to-choose", name=_named(symbol, lang), sizes="; ".join(listed))


def _bitmap(task: Solution) -> Illustration | None:
    if task.illustration is None:
        return None
    from valvecalc.render.documents.pdf import as_bitmap

    return as_bitmap(task.illustration)


def _handouts(task: Solution, lang: Language) -> Iterator[Phrase]:
    """Where the task's figure is, and its tables as lines, since a form has but two columns."""
    if task.illustration and _bitmap(task):
        yield Msg("assignment.figure-below")
    elif task.illustration:
        yield Msg("assignment.see-figure", name=task.illustration.name)
    for table in task.data_tables:
        headings = " | ".join(lang.text(heading(column)) for column in table.columns)
        yield Msg("report.labelled", label=table.title, value=headings)
        for row in table.rows:
            yield " | ".join(map(lang.text, row))


def form_page(
    method: Assignment,
    task: Solution,
    lang: Language,
    *,
    is_optional: bool = False,
    catalog: str = "",
) -> Page:
    """One student's task in two columns, with a cell for each answer. `grade` reads it back.

    `catalog` is the name of the teacher's own, which the works must then be marked against.
    """
    given: list[Sequence[CellValue]] = [
        (lang("classroom.given", name=_named(task.symbols[key], lang)), value)
        for key, value in task.inputs.items()
    ]
    given += [
        (lang("classroom.given", name=label), lang.text(value))
        for label, value in task.worded_options.values()
    ]
    if catalog:
        given.append((lang("classroom.given", name=Msg("classroom.own-catalog")), catalog))
    rows: list[Sequence[CellValue]] = []
    if is_optional:
        rows.append((lang("classroom.note", text=Msg("roster.only-if-set")), None))
    rows += [
        (lang("classroom.method"), lang.text(task.title)),
        (lang("classroom.variant"), task.variant),
        (lang("classroom.note", text=task.task), None),
        *given,
        *((lang("classroom.note", text=line), None) for line in _handouts(task, lang)),
        *((lang("classroom.note", text=_in_a_line(sizes, lang)), None) for sizes in task.offered),
        (lang("classroom.note", text=Msg("classroom.how-to-fill")), None),
        *((_named(symbol, lang), NUMBER_TO_FILL) for symbol in method.marked),
    ]
    if method.designated:
        rows.append((lang("water.designation"), ""))
    return Page(
        lang.text(method.short),
        (lang("classroom.student"), task.student or ""),
        rows,
        is_form=True,
        date_warning=lang("roster.not-a-date"),
        picture=_bitmap(task),
    )
