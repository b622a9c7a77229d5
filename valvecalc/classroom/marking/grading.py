"""Grading one row of answers: which variant it answers, and how well."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from functools import cache, partial
from typing import NamedTuple

from valvecalc.base.errors import InputError, printable, quoted
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.classroom.collecting.quiz_responses import LostInExport
from valvecalc.classroom.collecting.submissions import Submission
from valvecalc.classroom.collecting.unknown_assignment import with_word_on_files
from valvecalc.classroom.judging.checker import Checker
from valvecalc.classroom.judging.likeness import Sources, is_beyond_chance, likely_source
from valvecalc.classroom.judging.own_steps import lacking, own_steps, slips_on_any_data
from valvecalc.classroom.judging.right_answers import MarkingSheet
from valvecalc.classroom.judging.scoring import Review, Work
from valvecalc.classroom.judging.value_kinds import CODES
from valvecalc.classroom.judging.verdicts import Verdict, count
from valvecalc.classroom.marking.decisions import Decision
from valvecalc.classroom.marking.doubts import doubt_about, wrong_variant
from valvecalc.classroom.marking.group import StudentGroup
from valvecalc.classroom.marking.settings import Settings
from valvecalc.classroom.marking.signatures import signature_of
from valvecalc.classroom.names import identity
from valvecalc.model.inputs import one_of
from valvecalc.model.solution import Notice
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_among, assignment_for
from valvecalc.problems.problem import Problem
from valvecalc.problems.variants import choose, listed_ids, variant_id
from valvecalc.tables.cells import UnreadableCell
from valvecalc.tables.headings import METHOD, STUDENT, VARIANT
from valvecalc.tables.records import Record


class Source(NamedTuple):
    """The other variant that a work's answers are right for, or with None the example."""

    variant: int | str | None
    review: Review  # which names the variant only if the match is beyond chance


class GradedRow(NamedTuple):
    submission: Submission
    work: Work
    optional: Set[str] = frozenset()  # the questions that may be left blank
    is_guess: bool = False  # whether little but the variant tells the work's student
    if_passing: Review | None = None  # the reason to hold the work, unless it fails anyway
    source: Source | None = None

    def held(self, review: Review) -> GradedRow:
        return self._replace(work=self.work._replace(review=review))

    def doubted(self, review: Review) -> GradedRow:
        """This row held, or only if it passes where no more is known than `not-own-data`."""
        if review.id == "not-own-data":
            return self._replace(if_passing=review)
        return self.held(review)


class Grader:
    """Grades rows of answers against the variants that were set to a `group`.

    A row may name any of the `assignments`, and `method` is that of the rows that name none.
    """

    def __init__(
        self,
        group: StudentGroup,
        catalog: Catalog,
        *,
        tolerance: float,
        method: str | None,
        assignments: Sequence[Assignment],
    ) -> None:
        self.group = group
        self.catalog = catalog
        self.assignments = assignments
        only = next(iter(group.tables)) if len(group.tables) == 1 else None
        self.method = method or only
        self._checker = cache(lambda problem: Checker(problem, catalog, tolerance, MarkingSheet))
        self._sources = cache(self._example_and_variants)
        self._givens = cache(self._givens_that_vary)
        self._assignment_for = cache(lambda text: assignment_for(text, assignments))

    def grade(self, row: Submission, tell: Callable[[Notice], None]) -> GradedRow:
        """One row, graded. A row that cannot be has its error, and all that was learnt of it."""
        variant = row.record.cells.get(VARIANT.key)
        work = Work(
            student="",
            method=row.named_method or self.method,
            variant=variant_id(variant) if variant else None,
            file=row.origin.path,
        )
        named = self._assignment_for(work.method or "")
        if named:
            work = work._replace(method=named.name, assignment=named)
        signer, is_guess = signature_of(row, work, self.group)
        work = work._replace(student=signer)
        try:
            assignment = self._assignment_of(row.record, work)
            work = work._replace(method=assignment.name, assignment=assignment)
            if row.is_blank:
                return GradedRow(row, work)
            problem = self._problem_of(work, assignment.name)
            work = work._replace(variant=problem.variant)
            if problem.student and identity(problem.student) != identity(work.student):
                error = self._not_their_variant(work.student, problem.student)
                why = Msg("marks.given-to", variant=str(work.variant), owner=problem.student)
                work = work._replace(review=Review("wrong-variant", why, work.variant))
                raise error
            checker = self._checker(problem)
            # A form asks all its questions, deleted or not. Any other table asks its columns.
            asked = set(checker.marked) if row.is_form else row.questions & set(checker.keys)
            for key in sorted(row.answers.keys() - asked):
                heading = row.record.headings.get(key, key)
                message = Msg("classroom.not-asked", column=heading, method=assignment.short)
                tell(Notice(row.file, message))
            verdicts, source = self._verdicts_and_source(row, checker, asked)
            review = _review_of(row, checker, verdicts, source)
            if_passing = self._doubt_of_data(verdicts, checker, row.record)
            due = self.group.due(work.student, assignment.name)
            if verdicts and due and due.is_stated and due.variant != work.variant:
                review = wrong_variant(work.variant, due=due.variant)
            work = work._replace(verdicts=verdicts)
            graded = GradedRow(row, work, checker.optional, is_guess, if_passing, source)
            return graded.doubted(review) if review else graded
        except InputError as error:
            placed = error if error.file else row.record.place(error, row.file)
            return GradedRow(row, work._replace(error=placed), is_guess=is_guess)

    def catalogs_used(self, rows: Sequence[Submission], earlier: Settings | None) -> list[str]:
        """The teacher's catalogues: of the variants, of most forms, and of the `earlier` marks."""
        names = [each.drawn_with for table in self.group.tables.values() for each in table]
        forms = Counter(row.method for row in rows if row.is_form)
        naming = Counter((row.method, row.catalog) for row in rows if row.is_form)
        names += [name for (method, name), many in naming.items() if many > forms[method] / 2]
        if earlier:
            names.append(earlier.catalog)
        return list(dict.fromkeys(filter(None, names)))

    def fits_better(self, row: GradedRow, variant: int | str | None) -> bool:
        """Whether all of a work's numbers are right for another variant, and not for its own.

        With None, that is the example. The type code is left out, as its source may have erred.
        """
        work = row.work
        other = self._sources(work.method).numbered(variant)
        if other is None:
            return False
        numbers = [v for v in work.verdicts if v.typed and v.id in other.keys and v.id not in CODES]
        answers = {verdict.id: verdict.typed for verdict in numbers}
        verdicts = other.judge(answers, row.submission.record.units, diagnose=False)
        return count(numbers, "correct") < count(verdicts, "correct") == len(numbers)

    def spelled_out(self, decision: Decision) -> Decision:
        """A decision with the student's full name and the assignment's own."""
        named = self._assignment_for(decision.method)
        student = self.group.full_name(decision.student)
        return decision._replace(student=student, method=named.name if named else decision.method)

    def _assignment_of(self, record: Record, work: Work) -> Assignment:
        """A row's assignment. Raises if the row does not say whose or what it is."""
        if record.fault:
            raise record.fault
        for column in (STUDENT, METHOD, VARIANT):
            if record.spoiled and column.key in record.spoiled:
                raise record.spoiled[column.key]
        if not work.student:
            raise InputError(Msg("table.no-name"), STUDENT.key)
        if work.method is None:
            raise InputError(Msg("classroom.no-method"), METHOD.key)
        try:
            named = work.assignment or assignment_among(work.method, self.assignments, METHOD.key)
        except InputError as error:
            raise with_word_on_files(error) from None
        return self.group.assignment(one_of(named.name, self.group.tables, METHOD.key))

    def _problem_of(self, work: Work, method: str) -> Problem:
        """The variant with the typed number, or else the one that was given to the student."""
        group, variant = self.group, work.variant
        by_name = group.is_dealt_by_name(method)
        namesakes = group.namesakes(work.student)
        if namesakes and not (variant is not None and by_name):
            raise InputError(Msg("classroom.which-student", names=tuple(namesakes)), STUDENT.key)
        due = group.due(work.student, method)
        if variant is None and due and due.is_stated:
            variant = due.variant
        problem = group.variant(method, variant)
        if variant is not None and problem:
            return problem
        if variant is None and len(group.tables[method]) > 1 and not by_name:
            raise InputError(Msg("classroom.no-variant"), VARIANT.key)
        if variant is not None and group.tables[method][0].file is None:  # a bundled table
            known = listed_ids(group.tables[method])
            message = Msg("classroom.not-bundled", variant=quoted(str(variant)), known=known)
            raise InputError(message, VARIANT.key)
        return choose(group.tables[method], None if variant is None else str(variant), work.student)

    def _not_their_variant(self, student: str, owner: str) -> InputError:
        if self.group.has(student):
            return InputError(Msg("classroom.not-own-variant", owner=quoted(owner)), VARIANT.key)
        return InputError(Msg("classroom.unknown-name", owner=quoted(owner)), VARIANT.key)

    def _verdicts_and_source(
        self, row: Submission, checker: Checker, asked: set[str]
    ) -> tuple[Sequence[Verdict], Source | None]:
        """The verdicts on the questions `asked`, and what the answers may be copied from."""
        record, solution = row.record, checker.solution
        if not asked:
            raise InputError(Msg("classroom.no-answer-columns", keys=tuple(checker.keys)))
        answers = {key: text for key, text in row.answers.items() if key in asked}
        for key in answers.keys() & checker.optional:
            if not any(map(str.isdigit, answers[key])):  # «не проходили» is as good as a blank
                del answers[key]
        spoiled = row.unreadable
        if not answers and asked.isdisjoint(spoiled):
            return (), None
        verdicts = checker.judge(answers, record.units)
        sources = partial(self._sources, solution.method)
        source = likely_source(
            answers, record.units, own=checker, verdicts=verdicts, sources=sources
        )
        if source:  # its errors are then no slips of the student's own
            verdicts = [verdict._replace(mistake=None) for verdict in verdicts]
        verdicts = list(_with_blanks(checker, verdicts, spoiled, asked))
        if source is None:
            return verdicts, None
        return verdicts, Source(source.solution.variant, self._copied_from(source, answers, record))

    def _copied_from(self, source: Checker, answers: Mapping[str, str], record: Record) -> Review:
        """The review of a work that is right for the example, or for another variant.

        A classmate's variant is named only if the answers fit it beyond chance.
        """
        variant, student = source.solution.variant, source.solution.student
        if variant is None:
            return Review("example", Msg("classroom.review-example"))
        name = source.assignment.name
        own = own_steps(source, self._givens(name))
        shared = {key: text for key, text in answers.items() if key in source.keys}
        verdicts = source.judge(shared, record.units, diagnose=False)
        sources = self._sources(name)
        if not is_beyond_chance(source, verdicts, record.units, own_steps=own, sources=sources):
            return Review("not-own-data", Msg("marks.other-data"))
        whose = f"{variant} ({student})" if student else str(variant)
        return Review(
            "other-variant", Msg("classroom.review-other-variant", variant=whose), variant
        )

    def _doubt_of_data(
        self, verdicts: Sequence[Verdict], checker: Checker, record: Record
    ) -> Review | None:
        """The review of a work in which too few steps show the variant's given values."""
        if all(verdict.is_credited for verdict in verdicts):
            return None
        givens = self._givens(checker.assignment.name)
        failed = lacking(verdicts, checker, givens)
        wrong = tuple(verdict.label for verdict in failed if not verdict.is_skipped)
        skipped = tuple(verdict.label for verdict in failed if verdict.is_skipped)
        if wrong:
            return Review("not-own-data", Msg("marks.not-own-data", labels=wrong))
        if skipped:
            return Review("not-own-data", Msg("marks.own-steps-skipped", labels=skipped))
        own = own_steps(checker, givens)
        if slips_on_any_data(verdicts, own, record.units, self._others(checker)):
            return Review("not-own-data", Msg("marks.no-own-data"))
        return None

    def _others(self, checker: Checker) -> Iterator[Checker]:
        """The assignment's variants with other given values, each solved once it is asked for."""
        for problem in self.group.tables[checker.assignment.name]:
            try:
                other = self._checker(problem)
            except InputError:
                continue
            if other.solution.inputs != checker.solution.inputs:
                yield other

    def _givens_that_vary(self, name: str) -> set[str]:
        """The inputs that tell an assignment's variants apart. If none does, all of them."""
        values: dict[str, set[float]] = {}
        for problem in self.group.tables[name]:
            with suppress(InputError):
                for key, value in problem.inputs().numbers.items():
                    values.setdefault(key, set()).add(value)
        return {key for key, taken in values.items() if len(taken) > 1} or set(values)

    def _example_and_variants(self, name: str) -> Sources:
        problems = self.group.tables[name]
        example = Problem(problems[0].method, problems[0].method.example)
        found = []
        for problem in (example, *problems):
            try:
                found.append(self._checker(problem))
            except InputError:
                continue
        return Sources(found)


def _review_of(
    row: Submission, checker: Checker, verdicts: Sequence[Verdict], source: Source | None
) -> Review | None:
    """The reason to hold a work that the row itself gives, if any."""
    if not verdicts:
        return None
    spoiled, solution = row.unreadable, checker.solution
    lost = tuple(v.label for v in verdicts if isinstance(spoiled.get(v.id), LostInExport))
    if lost:
        return Review("unread", Msg("quiz.cut", labels=lost))
    if source:
        return source.review
    if row.shows_other_task(solution.inputs):
        return Review("changed-task", Msg("classroom.review-changed-task"), solution.variant)
    if row.has_stray_answers:
        return Review("unread", Msg("classroom.answers-beside", file=printable(row.origin.name)))
    return doubt_about(verdicts, has_type_code=bool(checker.series))


def _with_blanks(
    checker: Checker,
    verdicts: Sequence[Verdict],
    spoiled: Mapping[str, InputError],
    asked: set[str],
) -> Iterator[Verdict]:
    """A verdict for each filled cell, and for each empty one that the source asks for."""
    judged = {verdict.id: verdict for verdict in verdicts}
    for key in checker.keys:
        if key in judged:
            yield judged[key]
        elif key in spoiled:
            error = spoiled[key]
            fault = error.fault if isinstance(error, UnreadableCell) else None
            yield checker.unanswered(key, "unreadable", error.message)._replace(cell_fault=fault)
        elif key in checker.marked and key in asked and key not in checker.optional:
            yield checker.unanswered(key, "blank")
