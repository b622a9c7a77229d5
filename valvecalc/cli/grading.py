"""`grade`: a group's answers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import click

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.answers import read_tolerance
from valvecalc.classroom.grading import Grader
from valvecalc.classroom.marking import Rules, Total, Work, read_rules
from valvecalc.classroom.names import identity
from valvecalc.classroom.submissions import Submission, addresses_in, read_submissions
from valvecalc.cli import exit_codes, streams
from valvecalc.cli.answer_folders import earlier_results
from valvecalc.cli.command import make_command
from valvecalc.cli.flags import OUTPUT, SOURCE, argument_list, repeated, switch, text
from valvecalc.cli.options import (
    CatalogOptions,
    OutputOptions,
    ReadingOptions,
    ToleranceOptions,
    choice_flags,
    files_flag,
    format_flag,
)
from valvecalc.cli.output import SPREADSHEETS, Output
from valvecalc.cli.progress import progress
from valvecalc.problems import variants
from valvecalc.problems.batch import apply_choices
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_named, assignments_named
from valvecalc.problems.registry import ASSIGNMENTS, with_built_in
from valvecalc.render import marks
from valvecalc.render.formats import DOCUMENTS, written
from valvecalc.sizing.water.inputs import MARGIN, PICK
from valvecalc.storage.files import display_name
from valvecalc.storage.paths import files_under
from valvecalc.tables.headings import EMAIL
from valvecalc.tables.roster import read_roster
from valvecalc.tables.writing import csv_text

if TYPE_CHECKING:
    from valvecalc.render.documents.blocks import Document

_USAGE = ("grade answers.xlsx", "grade answers.xlsx -o marks.xlsx --tolerance 2")
_MANY_WORKS = 100
_FORMATS = ("text", "json", *SPREADSHEETS, "gradebook", *DOCUMENTS)


class _GradeOptions(ReadingOptions, CatalogOptions, OutputOptions, ToleranceOptions):
    answers = argument_list("ANSWERS...", reads=True, required=True)
    files = files_flag("cli.graded-files")
    roster = text("--roster", "classroom.roster", "FILE", SOURCE, reads=True)
    method = text("--method", "cli.method", "NAME", SOURCE, choices=ASSIGNMENTS)
    methods = repeated("--methods", "assignment.graded-files", "FILES", SOURCE)
    format = format_flag(_FORMATS)
    out_dir = text("--out-dir", "classroom.out-dir", "DIR", OUTPUT)
    group = text("--group", "classroom.group", "TEXT", OUTPUT)
    teacher = text("--teacher", "classroom.teacher", "TEXT", OUTPUT)
    scale = text("--scale", "cli.scale", "3,4,5")
    follow_through = text("--follow-through", "classroom.follow-through-help", "PERCENT")
    weights = repeated("--weight", "classroom.weight-help", "KEY=N")
    reveal = switch("--reveal", "cli.reveal")

    @cached_property
    def usual(self) -> Assignment | None:
        """The assignment of the rows that name none."""
        return assignment_named(self.method, "method") if self.method else None

    @cached_property
    def assignments(self) -> list[Assignment]:
        """All that a row may name."""
        return with_built_in(self.named)

    @cached_property
    def named(self) -> list[Assignment]:
        """Those of `--method` and `--methods`, which may be files."""
        usual = [self.usual] if self.usual else []
        return list(dict.fromkeys([*usual, *assignments_named(self.methods, "methods")]))

    @cached_property
    def _files_in_folders(self) -> list[str]:
        return [file for path in self.answers for file in files_under(path)]

    @cached_property
    def _earlier_results(self) -> list[str]:
        return earlier_results(
            self._files_in_folders, self.assignments, marks=self.path, feedback=self.out_dir
        )

    def input_files(self) -> list[str]:
        """The files that are named, and the students' files inside the folders that are named."""
        handed_in = [file for file in self._files_in_folders if file not in self._earlier_results]
        return super().input_files() + handed_in

    def teachers_files(self) -> list[str]:
        """The files that hold no answers, even if they lie in a folder of answers."""
        named = [path for path in (*self.files, self.roster, self.catalog) if path]
        return named + self._earlier_results


def build(path: str, lang: Language) -> click.Command:
    flags = {**choice_flags((MARGIN, PICK)), **_GradeOptions.declared_flags()}
    return make_command(path, lang, usage=_USAGE, options=_GradeOptions, run=_grade, flags=flags)


def _grade(options: _GradeOptions) -> int:
    output = options.output(_FORMATS)
    rules = read_rules(options.scale, options.follow_through, options.weights, options.assignments)
    errors: list[InputError] = []

    def report(error: InputError) -> None:
        """Name a file or a row that cannot be marked. The rest are marked all the same."""
        errors.append(error)
        streams.complain(options.lang, options.placed(error))

    def with_progress(rows: Sequence[Submission]) -> Iterable[Submission]:
        return progress(rows, len(rows), least=_MANY_WORKS)

    rows = read_submissions(
        options.answers,
        options.reading,
        report,
        options.assignments,
        usual=options.usual,
        apart=options.teachers_files(),
    )
    if errors and not rows and output.path:
        return exit_codes.BAD_INPUT  # an empty list must not take the place of the earlier marks
    grader = _grader(options)
    works = grader.grade(rows, options.reading.tell, with_progress)
    for work in works:
        if work.error:
            report(work.error)
    if output.format == "gradebook":
        _write_gradebook(output, rules.totals(works), _addresses(rows, grader, options))
    else:
        _write_marks(output, works, rules, options)
    if options.out_dir:
        _write_feedback(options.out_dir, rules.totals(works), rules, options, beside=output)
    return exit_codes.BAD_INPUT if errors else exit_codes.SOLVED


def _grader(options: _GradeOptions) -> Grader:
    """A grader for the group's variants."""
    reading = options.reading.of_other_files()
    problems = variants.gather([], options.files, reading, among=options.named)
    catalog = options.open_catalog()
    # Without --file these are all the assignments, and the user's catalogue need not serve all.
    apply_choices(problems, options.inputs, catalog if options.files else BUNDLED)
    roster = read_roster(options.roster, reading) if options.roster else []
    list_of_students = options.roster or next(iter(options.files), "")
    return Grader(
        problems,
        catalog,
        tolerance=read_tolerance(options.tolerance),
        method=options.usual.name if options.usual else None,
        assignments=options.assignments,
        roster=roster,
        listed_in=display_name(list_of_students),
    )


def _write_marks(output: Output, works: list[Work], rules: Rules, options: _GradeOptions) -> None:
    lang, reveal = options.lang, options.reveal
    if output.format == "json":
        notices = options.reading.told.values()
        output.write_json(marks.grade_object(works, rules, lang, reveal=reveal, notices=notices))
    elif output.format == "text":
        with output.screen() as screen:
            marks.show_grades(screen, works, rules, reveal=reveal)
    elif output.format in SPREADSHEETS:
        keys = output.format == "csv"
        output.write_spreadsheet(marks.grade_pages(works, rules, lang, reveal=reveal, keys=keys))
    else:
        from valvecalc.render.documents.mark_sheets import mark_sheet

        sheet = mark_sheet(works, rules, lang.code, group=options.group, teacher=options.teacher)
        _write_sheet(output, sheet)


def _write_sheet(output: Output, sheet: Document) -> None:
    output.write_bytes([written(sheet, output.format, warn=output.warn)])


def _addresses(
    rows: Sequence[Submission], grader: Grader, options: _GradeOptions
) -> dict[tuple[str, ...], str]:
    """The students' e-mail addresses, by the `identity` of their names.

    An address in the roster outweighs the one that the student typed.
    """
    pairs = [(row.student, row.record.cells.get(EMAIL.key, "")) for row in rows]
    if options.roster:
        pairs += addresses_in(options.roster, options.reading)
    addresses = {identity(grader.names.find(name) or name): email for name, email in pairs if email}
    if not addresses:
        roster = display_name(options.roster) if options.roster else None
        raise InputError(Msg("classroom.no-addresses"), file=roster)
    return addresses


def _write_gradebook(
    output: Output, totals: Sequence[Total], addresses: dict[tuple[str, ...], str]
) -> None:
    """Write a row for each student who has a mark and an address, and name the others."""
    rows, without_mark, without_address = [], [], []
    for total in totals:
        email = addresses.get(identity(total.student))
        if not total.mark:
            without_mark.append(total.student)
        elif not email:
            without_address.append(total.student)
        else:
            rows.append((email, total))
    if without_mark:
        streams.tell(output.lang("classroom.not-in-gradebook", names=tuple(without_mark)))
    if without_address:
        streams.tell(output.lang("classroom.no-address", names=tuple(without_address)))
    output.write_utf8(csv_text([marks.gradebook_page(rows)]))


def _write_feedback(
    folder: str, totals: Sequence[Total], rules: Rules, options: _GradeOptions, *, beside: Output
) -> None:
    """Write a sheet of feedback for each student. `beside` is where the marks went."""
    from valvecalc.cli.folder import write_folder
    from valvecalc.render.documents.mark_sheets import feedback_sheet

    def write(output: Output, total: Total) -> None:
        _write_sheet(output, feedback_sheet(total, rules, options.lang.code, options.reveal))

    labelled = [(total.student, total) for total in totals]
    word_file = options.output_to(None, "docx")
    write_folder(folder, labelled, like=word_file, write=write, beside=beside)
