"""`generate` and `template`: tables for a teacher to hand out or fill in."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence

import click

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.classroom.handing_out import allotment
from valvecalc.classroom.handing_out.generator import USUAL_COUNT, USUAL_SEED, Generator, read_count
from valvecalc.cli import assignment_template, exit_codes, streams
from valvecalc.cli.command import make_command
from valvecalc.cli.flags import OUTPUT, SOURCE, argument_list, switch, text
from valvecalc.cli.options import (
    CatalogOptions,
    OutputOptions,
    ReadingOptions,
    choice_flags,
    files_flag,
    format_flag,
)
from valvecalc.cli.output import SPREADSHEETS, Output
from valvecalc.cli.progress import progress
from valvecalc.model.solution import Notice
from valvecalc.problems.method import Assignment, Method
from valvecalc.problems.problem import Problem
from valvecalc.registry import ASSIGNMENTS, all_assignments
from valvecalc.registry.lookup import assignments_named
from valvecalc.registry.variant_files import gather, sheets_left_out
from valvecalc.render import forms
from valvecalc.sizing.water.inputs import MARGIN, SERIES
from valvecalc.storage.files import display_name
from valvecalc.tables.roster import Student, read_students
from valvecalc.tables.table_file import Reading
from valvecalc.tables.writing import CellValue, Page

_GENERATE_USAGE = ("generate two-way --count 30 --seed 2027 --distinct -o group.yaml",)
_TEMPLATE_USAGE = (
    "template two-way -o group.xlsx",
    "template two-way --answers -o answers.xlsx",
    "template --assignment -o mine.yaml",
)
_FORMATS = ("yaml", *SPREADSHEETS)
_MANY_VARIANTS = 200  # from which on there is a progress bar


class _RosterOptions(ReadingOptions, OutputOptions):
    roster = text("--roster", "cli.roster", "FILE", SOURCE, reads=True)
    format = format_flag(_FORMATS)

    def students(self, reading: Reading) -> list[Student]:
        return read_students(self.roster, reading) if self.roster else []

    def tell(self, message: Msg) -> None:
        """Say something of the group."""
        self.reading.tell(Notice(display_name(self.roster) if self.roster else "", message))


class _GenerateOptions(_RosterOptions, CatalogOptions):
    methods = argument_list("METHOD...", choices=ASSIGNMENTS, required=True)
    count = text("--count -n", Msg("cli.count", count=USUAL_COUNT), "N", SOURCE)
    seed = text("--seed", "cli.seed", "TEXT", SOURCE)
    distinct = switch("--distinct", "roster.distinct-help", SOURCE)


class _TemplateOptions(_RosterOptions, CatalogOptions):
    methods = argument_list("[METHOD]...", choices=ASSIGNMENTS)
    answers = switch("--answers", "cli.answer-sheet", SOURCE)
    assignment = assignment_template.FLAG
    files = files_flag("cli.prefill")
    out_dir = text("--out-dir", "classroom.forms-dir", "DIR", OUTPUT)


def build(path: str, lang: Language) -> click.Command:
    if path == "template":
        return make_command(
            path, lang, usage=_TEMPLATE_USAGE, options=_TemplateOptions, run=_template
        )
    flags = {**choice_flags((MARGIN, SERIES)), **_GenerateOptions.declared_flags()}
    return make_command(
        path, lang, usage=_GENERATE_USAGE, options=_GenerateOptions, run=_generate, flags=flags
    )


def _write_variants(
    output: Output,
    tables: Sequence[tuple[Method, Iterable[Sequence[CellValue]]]],
    *,
    extra: Sequence[str],
    comment: str,
    catalog: str = "",
) -> None:
    """Write each method's rows: the variant's id, the `extra` columns, then the method's inputs.

    A YAML file starts with the `comment`. The name of a user's `catalog` goes in a last column.
    """
    words = None if output.format in ("yaml", "csv") else output.lang
    pages = [forms.variants_page(method, extra, rows, words) for method, rows in tables]
    if catalog:
        pages = [forms.naming_catalog(page, catalog) for page in pages]
    if output.format == "yaml":
        method, _ = tables[0]
        output.write_utf8(forms.variants_yaml(method, pages[0], comment, output.lang))
    else:
        output.write_spreadsheet(pages)


def _generate(options: _GenerateOptions) -> int:
    output = options.output(_FORMATS)
    output.sealing = False  # variants cannot be made again without their seed, so they are kept
    assignments = assignments_named(options.methods)
    if len(assignments) > 1 and output.format != "xlsx":
        raise InputError(Msg("classroom.needs-workbook"))
    if options.roster and options.count:
        raise InputError(Msg("error.either", first="--roster", second="--count"))
    count = read_count(options.count)
    seed = quoted(options.seed or USUAL_SEED)
    choices = options.inputs
    students = options.students(options.reading)
    if any(student.variant for student in students):
        options.tell(Msg("roster.new-numbers"))
    catalog = options.open_catalog()
    tables = []
    for method in assignments:
        generator = Generator(method, catalog, choices, seed, distinct=options.distinct)
        drawing = generator.personal(students) if students else generator.numbered(count)
        drawn = list(progress(drawing, len(students) or count, least=_MANY_VARIANTS))
        if notice := generator.twins_notice(drawn):
            streams.tell(options.lang.text(notice))
        tables.append((method, forms.drawn_rows(drawn, choices)))
    extra = ["student", *choices] if students else list(choices)
    comment = options.lang("cli.generated", seed=seed)
    _write_variants(output, tables, extra=extra, comment=comment, catalog=catalog.file_name)
    return exit_codes.SOLVED


def _template(options: _TemplateOptions) -> int:
    if options.assignment:
        return assignment_template.write(options, options.methods)
    assignments = assignments_named(options.methods)
    # --sheet and --encoding are about the table of variants, if there is one.
    reading = options.reading.of_other_files() if options.files else options.reading
    students = options.students(reading)
    if options.answers:
        problems = _answers_template(options, assignments, students)
        _tell_of_sheets_left_out(options, problems)
    else:
        _variants_template(options, assignments, students)
    return exit_codes.SOLVED


def _variants_template(
    options: _TemplateOptions, assignments: Sequence[Assignment], students: Sequence[Student]
) -> None:
    """An empty row for each student, or without a roster one row that holds the example."""
    if options.out_dir:
        raise InputError(Msg("classroom.needs-answers"), "out_dir")
    if len(assignments) != 1 or options.files:
        raise InputError(Msg("cli.one-method", choices=ASSIGNMENTS))
    method = assignments[0]
    given = method.read(method.example)
    example: list[str | float] = [given.options[option.key] for option in method.word_columns]
    example += [given.numbers[field.key] for field in method.columns]
    rows: list[Sequence[CellValue]]
    if students:
        blanks = [None] * len(example)
        numbers = allotment.own_numbers(students)
        rows = [(numbers[student.name], student.name, *blanks) for student in students]
        extra = ["student"]
    else:
        rows = [(1, *example)]
        extra = []
    output = options.output(_FORMATS)
    _write_variants(output, [(method, rows)], extra=extra, comment=options.lang("cli.fill-in"))


def _answers_template(
    options: _TemplateOptions, assignments: Sequence[Assignment], students: Sequence[Student]
) -> Sequence[Problem]:
    """One table for the group's answers, or with `--out-dir` a form for each student.

    Returns the variants that were handed out.
    """
    optional: list[Assignment] = []
    if options.files:
        problems = gather(assignments, options.files, options.reading)
        options.warn_of_other_catalog(problems, options.reading)
        assignments = list(dict.fromkeys(problem.assignment for problem in problems))
    else:
        if not assignments:
            assignments = all_assignments()
            optional = [each for each in assignments if not _is_set_by_guide(each)]
        problems = gather(assignments, [], Reading()) if students else []
    problems = allotment.hand_out(problems, students, options.tell)
    if options.out_dir:
        _write_forms(options, options.out_dir, problems, optional)
        return problems
    output = options.output(SPREADSHEETS)
    rows = allotment.allotted(problems)
    lang = None if output.format == "csv" else options.lang
    if output.format == "xlsx":
        pages = [forms.answers_page(each.name, [each], rows, lang) for each in assignments]
        output.write_spreadsheet(pages)
    else:
        output.write_spreadsheet([forms.answers_page("answers", assignments, rows, lang)])
    return problems


def _tell_of_sheets_left_out(options: _TemplateOptions, handed_out: Sequence[Problem]) -> None:
    """End with a warning if a sheet of variants gave no task: its assignment was not named."""
    for path in filter(os.path.isfile, options.files):
        if names := sheets_left_out(path, handed_out, options.reading):
            streams.tell(options.lang("roster.sheets-left-out", file=path, names=names))


def _is_set_by_guide(assignment: Assignment) -> bool:
    """Whether the course guide has a chapter for an assignment, and prints its variants."""
    return assignment.chapter is not None and assignment.variants_origin is None


def _write_forms(
    options: _TemplateOptions,
    folder: str,
    problems: Sequence[Problem],
    optional: Sequence[Assignment],
) -> None:
    """`optional` are the assignments that the teacher did not name, and the course may not set."""
    from valvecalc.cli.folder import write_folder

    def write(output: Output, pages: Sequence[Page]) -> None:
        output.write_spreadsheet(pages)

    if options.path:
        raise InputError(Msg("error.either", first="--out-dir", second="--output"))
    if not problems:
        raise InputError(Msg("classroom.needs-students"), "out_dir")
    workbook = options.output_to(None, options.chosen_format(("xlsx",)))
    books = forms.answer_forms(problems, options.open_catalog(), options.lang, optional)
    write_folder(folder, books, like=workbook, write=write)
    if optional:
        chapters = " ".join(str(a.chapter) for a in all_assignments() if _is_set_by_guide(a))
        names = tuple(each.name for each in optional)
        streams.tell(options.lang("roster.optional-sheets", methods=names, chapters=chapters))
