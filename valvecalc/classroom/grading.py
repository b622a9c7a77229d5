"""Grading a group's works: whose each is, which counts, and who handed in none."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.classroom.checker import Checker
from valvecalc.classroom.group_notices import group_notices
from valvecalc.classroom.likeness import likely_source
from valvecalc.classroom.marking import Review, Work
from valvecalc.classroom.names import Names, fullest, identity
from valvecalc.classroom.questions import Questions
from valvecalc.classroom.repeats import GradedRow, without_repeats
from valvecalc.classroom.submissions import Submission
from valvecalc.classroom.verdicts import Verdict, count
from valvecalc.model.inputs import one_of
from valvecalc.model.solution import Notice
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_among, assignment_for
from valvecalc.problems.problem import Problem
from valvecalc.problems.variants import choose, variant_id
from valvecalc.tables.headings import METHOD, STUDENT, VARIANT
from valvecalc.tables.records import Record


class Grader:
    """Grades rows of answers against `problems`, the variants that were set.

    A row may name any of the `assignments`, and `method` is that of the rows that name none.
    `roster` names the students if the variants do not, and
    `listed_in` is the file that names them, for the notices.
    """

    def __init__(
        self,
        problems: Sequence[Problem],
        catalog: Catalog,
        tolerance: float,
        method: str | None,
        assignments: Sequence[Assignment],
        roster: Sequence[str] = (),
        listed_in: str = "",
    ) -> None:
        self._listed_in = listed_in
        self._assignments = assignments
        self._problems: dict[str, list[Problem]] = {}
        for problem in problems:
            self._problems.setdefault(problem.method.name, []).append(problem)
        only = next(iter(self._problems)) if len(self._problems) == 1 else None
        self._method = method or only
        self._roster = list(dict.fromkeys([*roster, *(p.student for p in problems if p.student)]))
        self._checker = cache(lambda problem: Checker(problem, catalog, tolerance))
        self._sources = cache(self._example_and_variants)
        self.names = Names(self._roster, complete=True)

    def grade(
        self,
        submissions: Sequence[Submission],
        tell: Callable[[Notice], None],
        paced: Callable[[Sequence[Submission]], Iterable[Submission]] = iter,
    ) -> list[Work]:
        """A work for each row that counts, and then for each student who has none.

        `paced` goes through the rows, and may show the progress.
        """
        questions = Questions(submissions, self._method, self._assignments)
        rows = [GradedRow(row, self._work_of(row, questions, tell)) for row in paced(submissions)]
        if not self._roster:
            self.names = fullest(row.work.student for row in rows)
            rows = [
                GradedRow(submission, work._replace(student=self._full_name(work.student)))
                for submission, work in rows
            ]
        works = without_repeats(rows, tell)
        works += self._missing_from(works)
        for message in group_notices(works, self._roster, self._problems):
            tell(Notice(self._listed_in, message))
        return works

    def _full_name(self, typed: str) -> str:
        return self.names.find(typed) or typed

    def _missing_from(self, works: Sequence[Work]) -> list[Work]:
        """An empty work for each student who has none for an assignment that others handed in."""
        handed_in = {(identity(work.student), work.method) for work in works}
        missing = []
        for name in dict.fromkeys(work.method for work in works):
            if name is None or name not in self._problems:
                continue
            variant_of = {p.student: p.variant for p in self._problems[name] if p.student}
            assignment = self._problems[name][0].assignment
            for student in variant_of or self._roster:
                if (identity(student), name) not in handed_in:
                    missing.append(
                        Work(student, name, variant_of.get(student), assignment=assignment)
                    )
        return missing

    def _work_of(
        self, row: Submission, questions: Questions, tell: Callable[[Notice], None]
    ) -> Work:
        """One row, graded. A row that cannot be has its error, and all that was learnt of it."""
        variant = row.record.cells.get(VARIANT.key)
        work = Work(
            student=self._full_name(row.student),
            method=row.named_method or self._method,
            variant=variant_id(variant) if variant else None,
        )
        if named := assignment_for(work.method or "", self._assignments):
            work = work._replace(method=named.name, assignment=named)
        try:
            assignment = self._assignment_of(row.record, work)
            work = work._replace(method=assignment.name, assignment=assignment)
            if not variant and not row.answers:
                return work
            problem = self._problem_of(work, variant)
            work = work._replace(variant=problem.variant)
            owner = problem.student
            if owner and owner in self._namesakes(work.student):  # the number tells them apart
                work = work._replace(student=owner)
            if owner and identity(owner) != identity(work.student):
                work = work._replace(review=Review("wrong-variant", problem.variant))
                raise self._not_their_variant(work.student, owner)
            checker = self._checker(problem)
            asked = questions.asked(row, checker)
            for key in sorted(row.answers.keys() - asked):
                heading = row.record.headings.get(key, key)
                message = Msg("classroom.not-asked", column=heading, method=work.method)
                tell(Notice(row.file, message))
            verdicts, review = self._verdicts_and_review(row, checker, asked)
            return work._replace(verdicts=verdicts, review=review)
        except InputError as error:
            return work._replace(error=error if error.file else row.record.place(error, row.file))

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
        named = work.assignment or assignment_among(work.method, self._assignments, METHOD.key)
        return self._problems[one_of(named.name, self._problems, METHOD.key)][0].assignment

    def _namesakes(self, typed: str) -> list[str]:
        """The students whom a name may mean, if it is not plainly one of them."""
        return [] if typed in self._roster else self.names.like(typed)

    def _problem_of(self, work: Work, variant: str | None) -> Problem:
        """The variant with the typed number, or else the one that was given to the student."""
        problems = self._problems[work.method or ""]
        given_by_name = any(problem.student for problem in problems)
        namesakes = self._namesakes(work.student)
        if namesakes and not (variant and given_by_name):
            raise InputError(Msg("classroom.which-student", names=tuple(namesakes)), STUDENT.key)
        if not variant and len(problems) > 1 and not given_by_name:
            raise InputError(Msg("classroom.no-variant"), VARIANT.key)
        return choose(problems, variant, work.student)

    def _not_their_variant(self, student: str, owner: str) -> InputError:
        if student in self._roster:
            return InputError(Msg("classroom.not-own-variant", owner=quoted(owner)), VARIANT.key)
        return InputError(Msg("classroom.unknown-name", owner=quoted(owner)), VARIANT.key)

    def _verdicts_and_review(
        self, row: Submission, checker: Checker, asked: set[str]
    ) -> tuple[Sequence[Verdict], Review | None]:
        """The verdicts on the questions `asked`, and the reason to hold the work, if any."""
        record, solution = row.record, checker.solution
        if not asked:
            raise InputError(Msg("classroom.no-answer-columns", keys=tuple(checker.keys)))
        answers = {key: text for key, text in row.answers.items() if key in asked}
        if not answers and asked.isdisjoint(record.spoiled or ()):
            return (), None
        review = None
        verdicts = checker.judge(answers, record.units, diagnose=False)
        if count(verdicts, "wrong") > 0:
            others = self._sources(solution.method)
            source = likely_source(
                answers, record.units, own=checker, verdicts=verdicts, others=others
            )
            if source is None:  # the errors are the student's own, and worth explaining
                verdicts = checker.judge(answers, record.units)
            elif source.solution.variant is None:
                review = Review("example")
            else:
                review = Review("other-variant", source.solution.variant)
        if review is None and row.shows_other_task(solution.inputs):
            review = Review("changed-task", solution.variant)
        return list(_with_blanks(checker, verdicts, record, asked)), review

    def _example_and_variants(self, name: str) -> list[Checker]:
        """All that a work on an assignment may have been copied from."""
        problems = self._problems[name]
        example = Problem(problems[0].method, problems[0].method.example)
        found = []
        for problem in (example, *problems):
            try:
                found.append(self._checker(problem))
            except InputError:
                continue
        return found


def _with_blanks(
    checker: Checker, verdicts: Sequence[Verdict], record: Record, asked: set[str]
) -> Iterator[Verdict]:
    """A verdict for each filled cell, and for each empty one that the source asks for."""
    judged = {verdict.id: verdict for verdict in verdicts}
    for key in checker.keys:
        if key in judged:
            yield judged[key]
        elif record.spoiled and key in record.spoiled:
            yield checker.unanswered(key, "unreadable", why=record.spoiled[key].message)
        elif key in checker.marked and key in asked and key not in checker.optional:
            yield checker.unanswered(key, "blank")
