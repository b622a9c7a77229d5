"""`grade`: a group's answers."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import combinations
from typing import TYPE_CHECKING

import click

from valvecalc.base.errors import InputError, printable, quoted
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.collecting.folders import Unread
from valvecalc.classroom.collecting.submissions import Submission, read_submissions
from valvecalc.classroom.judging.scoring import Total, read_rules
from valvecalc.classroom.marking.decision_files import is_workbook_of_marks, read_decisions
from valvecalc.classroom.marking.decisions import Decisions
from valvecalc.classroom.marking.forgotten_table import (
    most_miss_their_variants,
    most_state_other_variants,
)
from valvecalc.classroom.marking.grading import Grader
from valvecalc.classroom.marking.group import StudentGroup
from valvecalc.classroom.marking.group_marks import GroupMarks, mark_group
from valvecalc.classroom.marking.settings import Settings
from valvecalc.classroom.marking.unused_decisions import unused_decisions, workbooks_beside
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
from valvecalc.cli.output import SPREADSHEETS, Output, all_or_none, format_of_file
from valvecalc.cli.progress import progress
from valvecalc.model.solution import Notice
from valvecalc.problems.batch import apply_choices
from valvecalc.problems.method import Assignment
from valvecalc.registry import ASSIGNMENTS, with_built_in
from valvecalc.registry.lookup import assignment_named, assignments_named
from valvecalc.registry.variant_files import gather
from valvecalc.render import mark_book
from valvecalc.render.formats import DOCUMENTS, written
from valvecalc.render.gradebook import feedback_zip, gradebook
from valvecalc.render.marks import (
    disagreements,
    faults,
    grade_object,
    replaced_decisions,
    rules_in_words,
    show_grades,
)
from valvecalc.sizing.water.inputs import MARGIN, PICK
from valvecalc.storage.files import STDIN, display_name, is_same_file
from valvecalc.storage.paths import files_under
from valvecalc.tables.roster import read_students
from valvecalc.tables.writing import csv_text

if TYPE_CHECKING:
    from valvecalc.render.documents.blocks import Document

_USAGE = (
    "grade answers.xlsx",
    "grade answers.xlsx -o marks.xlsx --tolerance 2",
    "grade answers.xlsx --decisions marks.xlsx -o sheet.docx",
)
_MANY_WORKS = 100
_FORMATS = ("text", "json", *SPREADSHEETS, "gradebook", *DOCUMENTS)


class _GradeOptions(ReadingOptions, CatalogOptions, OutputOptions, ToleranceOptions):
    answers = argument_list("ANSWERS...", reads=True, required=True)
    files = files_flag("cli.graded-files")
    roster = text("--roster", "classroom.roster", "FILE", SOURCE, reads=True)
    method = text("--method", "cli.method", "NAME", SOURCE, choices=ASSIGNMENTS)
    methods = repeated("--methods", "assignment.graded-files", "FILES", SOURCE)
    counted = repeated("--counted", "marks.counted-help", "LIST", SOURCE)
    decisions = text("--decisions", "marks.decisions-help", "FILE", SOURCE, reads=True)
    format = format_flag(_FORMATS)
    mark_sheet = text("--mark-sheet", "marks.mark-sheet-help", "FILE", OUTPUT)
    gradebook = text("--gradebook", "marks.gradebook-help", "FILE", OUTPUT)
    feedback_zip = text("--feedback-zip", "marks.feedback-zip-help", "FILE", OUTPUT)
    out_dir = text("--out-dir", "classroom.out-dir", "DIR", OUTPUT)
    group = text("--group", "classroom.group", "TEXT", OUTPUT)
    teacher = text("--teacher", "classroom.teacher", "TEXT", OUTPUT)
    scale = text("--scale", "cli.scale", "3,4,5")
    follow_through = text("--follow-through", "classroom.follow-through-help", "PERCENT")
    weights = repeated("--weight", "classroom.weight-help", "KEY=N")
    strict = switch("--strict", "marks.strict-help", OUTPUT)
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
        """Those of `--method`, `--methods` and `--counted`, which may be files."""
        usual = [self.usual] if self.usual else []
        others = assignments_named(self.methods, "methods")
        return list(dict.fromkeys([*usual, *others, *self.in_total]))

    @cached_property
    def in_total(self) -> list[Assignment]:
        return assignments_named(self.counted, "counted")

    @cached_property
    def workbook(self) -> str | None:
        """The workbook of marks that this run writes, if it writes one."""
        if self.path in (None, STDIN):
            return None
        by_name = self.format is None and self.path.lower().endswith(".xlsx")
        return self.path if by_name or self.chosen_format(_FORMATS) == "xlsx" else None

    @cached_property
    def replaces_marks(self) -> bool:
        """Whether that workbook is there from an earlier run."""
        return bool(self.workbook and is_workbook_of_marks(self.workbook))

    @cached_property
    def rewrites_decisions(self) -> bool:
        """Whether `--decisions` names the workbook that this run writes again."""
        if not (self.workbook and self.decisions and is_same_file(self.workbook, self.decisions)):
            return False
        return self.replaces_marks

    @cached_property
    def written(self) -> list[str]:
        """The single files that this run writes."""
        paths = (self.path, self.mark_sheet, self.gradebook, self.feedback_zip)
        return [path for path in paths if path]

    @cached_property
    def replaces_results(self) -> bool:
        """Whether any of those files, or of the sheets of feedback, is there already."""
        if self.out_dir and os.path.isdir(self.out_dir) and any(files_under(self.out_dir)):
            return True
        return any(os.path.isfile(path) for path in self.written)

    def settings(self) -> Settings:
        """The rules that the flags set. Raises InputError for one that cannot be read."""
        weights = read_rules(
            self.scale, self.follow_through, self.weights, self.assignments
        ).weights
        typed = {
            "scale": self.scale,
            "tolerance": self.tolerance,
            "follow_through": self.follow_through,
            "weights": " ".join(f"{key}={weight:.10g}" for key, weight in weights.items()),
            "group": self.group,
            "teacher": self.teacher,
        }
        tables = [os.path.basename(display_name(file)) for file in self.files]
        counted = [each.name for each in self.in_total]
        return Settings(
            {key: text for key, text in typed.items() if text}, bool(counted), counted, tables
        )

    @cached_property
    def _files_in_folders(self) -> list[str]:
        return [file for path in self.answers for file in files_under(path)]

    @cached_property
    def _earlier_results(self) -> list[str]:
        return earlier_results(
            self._files_in_folders, self.assignments, marks=self.written, feedback=self.out_dir
        )

    def input_files(self) -> list[str]:
        """The files that are named, and the students' files inside the folders that are named."""
        named = super().input_files()
        if self.decisions and self.rewrites_decisions:
            named.remove(self.decisions)
        handed_in = [file for file in self._files_in_folders if file not in self._earlier_results]
        return named + handed_in

    def teachers_files(self) -> list[str]:
        """The files that hold no answers, even if they lie in a folder of answers."""
        named = [path for path in super().input_files() if path not in self.answers]
        return named + self._earlier_results


def build(path: str, lang: Language) -> click.Command:
    flags = {**choice_flags((MARGIN, PICK)), **_GradeOptions.declared_flags()}
    return make_command(path, lang, usage=_USAGE, options=_GradeOptions, run=_grade, flags=flags)


def _grade(options: _GradeOptions) -> int:
    outputs = _outputs(options)
    decisions = _decisions(options)
    rules, tolerance = (decisions.settings or Settings({})).in_force()
    unread: list[Unread] = []
    rows = read_submissions(
        options.answers,
        options.reading,
        unread.append,
        options.assignments,
        usual=options.usual,
        apart=options.teachers_files(),
    )
    damaged = [each.error for each in unread if each.is_fault]
    if damaged and not rows and any(output.path for output in outputs):
        _complain(damaged, options)
        return exit_codes.BAD_INPUT  # an empty list must not take the place of the earlier marks

    def with_progress(rows: Sequence[Submission]) -> Iterable[Submission]:
        return progress(rows, len(rows), least=_MANY_WORKS)

    grader = _grader(options, tolerance)
    _check_that_no_catalog_is_forgotten(grader.catalogs_used(rows, decisions.settings), options)
    marks = mark_group(
        rows,
        unread,
        grader,
        rules,
        decisions=decisions,
        counted=[each.name for each in options.in_total],
        tell=options.reading.tell,
        paced=with_progress,
    )
    if not options.files:
        _check_that_no_table_is_forgotten(marks, options)
    list_of_students = options.roster or next(iter(options.files), options.answers[0])
    for file, message in marks.notices:
        options.reading.tell(Notice(file or display_name(list_of_students), message))
    for notice in replaced_decisions(marks):
        options.reading.tell(notice)
    unused = list(unused_decisions(_unused_workbooks(options, rows), marks, grader))
    for notice in unused:
        options.reading.tell(notice)
        if options.workbook and is_same_file(notice.file, options.workbook):
            outputs[0].force = False  # the marks that were typed there stay in its backup
    _complain(faults(marks, options.lang), options)
    with all_or_none():
        for output in outputs:
            _write_marks(output, marks, options)
        if options.out_dir:
            _write_feedback(options.out_dir, marks, options, beside=outputs)
    if outputs[0].path:  # or they were printed with the marks
        for line in dict.fromkeys(map(options.lang.text, disagreements(marks))):
            streams.tell(line)
    lost = len(unused)
    if any(output.format == "gradebook" for output in outputs):
        lost += len(marks.decided_without_address)
    return _last_word(marks, lost, options)


def _check_that_no_catalog_is_forgotten(used_before: Sequence[str], options: _GradeOptions) -> None:
    if used_before and not (options.catalog or options.force):
        raise InputError(Msg("marks.catalog-forgotten", names=tuple(map(quoted, used_before))))


def _check_that_no_table_is_forgotten(marks: GroupMarks, options: _GradeOptions) -> None:
    """Keep marks against the guide's variants from replacing those against the group's own."""
    if not options.replaces_results:
        return
    if most_state_other_variants(marks) and not options.force:
        raise InputError(Msg("marks.other-variants-stated"))
    if most_miss_their_variants(marks):
        options.reading.tell(Notice(display_name(options.answers[0]), Msg("marks.most-miss")))


def _last_word(marks: GroupMarks, lost_decisions: int, options: _GradeOptions) -> int:
    """Say what is left to do, and return the exit code."""
    held = marks.waiting
    if options.workbook and held:
        streams.tell(options.lang("marks.how-to-decide", count=held, file=options.workbook))
    if marks.errors:
        if any(work.status == "ok" for work in marks.works):
            streams.tell(options.lang("marks.rest-is-marked"))
        return exit_codes.BAD_INPUT
    unread = len([file for file in marks.unread if not file.student])
    unused = len(marks.unapplied) + lost_decisions
    if options.strict and (held or unread or unused):
        streams.tell(options.lang("marks.strict-failed", held=held, unread=unread, unused=unused))
        return exit_codes.STRICT_FAILED
    return exit_codes.SOLVED


def _unused_workbooks(options: _GradeOptions, rows: Sequence[Submission]) -> list[str]:
    """The workbooks beside the run's inputs and outputs that it has not read."""
    inputs = [*options.answers, *options.files, options.roster, options.decisions]
    named = [
        path for path in (*inputs, *options.written, options.out_dir) if path not in (None, STDIN)
    ]
    read = [*inputs, *{row.origin.path for row in rows}]
    if options.replaces_marks:
        read.append(options.workbook)
    known = {os.path.realpath(path) for path in read if path}
    beside = workbooks_beside(filter(None, named))
    return [path for path in beside if os.path.realpath(path) not in known]


def _outputs(options: _GradeOptions) -> list[Output]:
    """The main output, then those of `--mark-sheet`, `--gradebook` and `--feedback-zip`."""
    outputs = [options.output(_FORMATS)]
    if options.mark_sheet:
        format = format_of_file(options.mark_sheet, DOCUMENTS, flag="mark_sheet")
        outputs.append(options.output_to(options.mark_sheet, format))
    if options.gradebook:
        outputs.append(options.output_to(options.gradebook, "gradebook"))
    if options.feedback_zip:
        outputs.append(options.output_to(options.feedback_zip, "zip"))
    for first, second in combinations(outputs, 2):
        first.refuse_same_file(second)
    return outputs


def _decisions(options: _GradeOptions) -> Decisions:
    """Those in the workbook that is about to be replaced, those of `--decisions`, and the flags."""
    flags = options.settings()
    paths = []
    if options.workbook and options.replaces_marks and not options.rewrites_decisions:
        paths.append(options.workbook)
    if options.decisions:
        paths.append(options.decisions)
    decisions, keeper = Decisions(), ""
    for path in paths:
        read = read_decisions(path, options.reading.of_other_files())
        decisions = decisions.outweighed_by(read)
        if read.settings:
            keeper = path
    kept = decisions.settings
    if kept and kept.tables and not options.files:
        tables = tuple(map(printable, kept.tables))
        if not options.force:
            raise InputError(Msg("marks.table-forgotten", tables=tables), file=keeper)
        options.reading.tell(Notice(keeper, Msg("marks.table-dropped", tables=tables)))
        decisions.settings = kept = kept._replace(tables=())
    if kept and kept.set:
        if not options.counted:
            options.reading.tell(
                Notice(keeper, Msg("marks.counted-dropped", names=tuple(map(printable, kept.set))))
            )
        decisions.settings = kept = kept._replace(count_all=False, set=())
    if kept:
        now = kept.outweighed_by(flags)
        if now.in_force() != kept.in_force():
            old, new = rules_in_words(kept), rules_in_words(now)
            options.reading.tell(Notice(keeper, Msg("marks.rules-replaced", old=old, new=new)))
        elif now.in_force() != flags.in_force():
            options.reading.tell(Notice(keeper, Msg("marks.rules-kept", rules=rules_in_words(now))))
    return decisions.outweighed_by(Decisions(settings=flags))


def _complain(errors: Iterable[InputError], options: _GradeOptions) -> None:
    for error in errors:
        streams.complain(options.lang, options.placed(error))


def _grader(options: _GradeOptions, tolerance: float) -> Grader:
    """A grader for the group's variants."""
    reading = options.reading.of_other_files()
    problems = gather([], options.files, reading, among=options.named)
    catalog = options.open_catalog()
    # Without --file these are all the assignments, and the user's catalogue need not serve all.
    apply_choices(problems, options.inputs, catalog if options.files else BUNDLED)
    students = read_students(options.roster, reading) if options.roster else []
    return Grader(
        StudentGroup(problems, students),
        catalog,
        tolerance=tolerance,
        method=options.usual.name if options.usual else None,
        assignments=options.assignments,
    )


def _write_marks(output: Output, marks: GroupMarks, options: _GradeOptions) -> None:
    lang, reveal = options.lang, options.reveal
    if output.format == "json":
        output.write_json(grade_object(marks, lang, reveal, options.reading.told.values()))
    elif output.format == "text":
        with output.screen() as screen:
            show_grades(screen, marks, reveal)
    elif output.format == "gradebook":
        _write_gradebook(output, marks, options.roster)
    elif output.format == "zip":
        zipped, notices = feedback_zip(marks, lang, reveal)
        for notice in notices:
            streams.tell(lang.text(notice))
        output.write_bytes([zipped])
    elif output.format == "csv":
        output.write_spreadsheet([mark_book.script_page(marks, lang, reveal)])
    elif output.format == "csv-excel":
        output.write_spreadsheet(mark_book.mark_pages(marks, lang, reveal))
    elif output.format == "xlsx":
        # With no seal, a workbook that holds decisions is kept whatever is written over it.
        output.sealing = not marks.decisions
        if options.replaces_marks:
            output.force = False  # some of what was typed there may be kept only in the backup
        output.write_spreadsheet(mark_book.workbook_pages(marks, lang, reveal))
    else:
        from valvecalc.render.documents.mark_sheets import mark_sheet

        typed = (marks.decisions.settings or Settings({})).rules
        _write_sheet(output, mark_sheet(marks, lang.code, typed.get("group"), typed.get("teacher")))


def _write_sheet(output: Output, sheet: Document) -> None:
    output.write_bytes([written(sheet, output.format, warn=output.warn)])


def _write_gradebook(output: Output, marks: GroupMarks, roster: str | None) -> None:
    """Write a row for each student who has a mark and an address, and name the others."""
    try:
        book = gradebook(marks, output.lang)
    except InputError as error:
        raise (error.at(display_name(roster)) if roster else error) from None
    for notice in book.notices:
        streams.tell(output.lang.text(notice))
    output.write_utf8(csv_text([book.page]))


def _write_feedback(
    folder: str, marks: GroupMarks, options: _GradeOptions, *, beside: Sequence[Output]
) -> None:
    """Write a sheet of feedback for each student. `beside` is where the marks went."""
    from valvecalc.cli.folder import write_folder
    from valvecalc.render.documents.mark_sheets import feedback_sheet

    def write(output: Output, total: Total) -> None:
        _write_sheet(output, feedback_sheet(total, marks.rules, options.lang.code, options.reveal))

    labelled = [(total.student, total) for total in marks.totals]
    word_file = options.output_to(None, "docx")
    write_folder(folder, labelled, like=word_file, write=write, beside=beside)
