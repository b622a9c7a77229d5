"""From what a group handed in to its marks, with the teacher's decisions.

`mark_group` is the whole of `grade`: a caller only reads the files and shows the result.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from valvecalc.base.errors import InputError, printable, quoted
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.collecting.folders import Unread
from valvecalc.classroom.collecting.submissions import Submission
from valvecalc.classroom.judging.scoring import FAIL, Rules, Total, Work
from valvecalc.classroom.judging.verdicts import Verdict, count_credited
from valvecalc.classroom.marking.absences import empty_work, set_to_all, with_absences
from valvecalc.classroom.marking.authorship import attributed
from valvecalc.classroom.marking.comparing import (
    group_notices,
    holding_out_of_turn,
    holding_short_works,
)
from valvecalc.classroom.marking.copied_forms import holding_rest_of_copies, notices_of_passes
from valvecalc.classroom.marking.decisions import TOTAL, Decision, Decisions
from valvecalc.classroom.marking.grading import GradedRow, Grader
from valvecalc.classroom.marking.group import StudentGroup
from valvecalc.classroom.marking.incidents import incidents
from valvecalc.classroom.marking.repeats import without_repeats, without_spare_papers
from valvecalc.classroom.marking.uploads import Upload, uploaders
from valvecalc.classroom.names import Identity, identity
from valvecalc.model.solution import Notice
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_for


class StepCount(NamedTuple):
    """How many of a group's works were asked one value, and how many earned credit for it."""

    assignment: Assignment
    id: str
    label: Phrase
    asked: int
    credited: int


@dataclass(frozen=True)
class GroupMarks:
    """A group's marks.

    works      in the order in which they were read, and then those that were not handed in
    totals     in the order of the roster
    unread     the files that gave no answers, each with its student if that is known
    notices    what a teacher should know before signing. Those with no file are about the list
    decisions  all of the teacher's, under the names that the works have
    unapplied  those of them that name no known student or assignment
    addresses  by the `identity` of a student's name
    uploads    the folders of Moodle's zip, with their students
    """

    works: Sequence[Work]
    totals: Sequence[Total]
    rules: Rules
    group: StudentGroup
    unread: Sequence[Unread]
    notices: Sequence[Notice]
    decisions: Decisions
    unapplied: Sequence[Decision]
    addresses: Mapping[Identity, str]
    uploads: Sequence[Upload]

    @property
    def listed_works(self) -> list[Work]:
        """The works in the order of the roster."""
        return sorted(self.works, key=lambda work: self.group.place_of(work.student))

    @property
    def undecided_works(self) -> list[Work]:
        """The works that are held or unreadable, and that no decision has settled."""
        held = [work for work in self.listed_works if work.review or work.error]
        return [work for work in held if not (work.teachers_mark or work.is_in_decided_total)]

    @property
    def errors(self) -> list[InputError]:
        """The faults in files and rows. One that the teacher's marks have settled is left out."""
        undecided = [work.error for work in self.undecided_works if work.error]
        settled = {work.error for work in self.works if work.error} - set(undecided)
        of_files = {each.error for each in self.unread}
        faults = [each.error for each in self.unread if each.is_fault and each.error not in settled]
        return faults + [error for error in undecided if error not in of_files]

    @property
    def decided_without_address(self) -> list[Total]:
        """The totals that rest on a mark of the teacher's, and cannot go into the gradebook."""
        unaddressed = [each for each in self.totals if identity(each.student) not in self.addresses]
        return [
            total
            for total in unaddressed
            if total.teachers_mark or any(work.teachers_mark for work in total.works)
        ]

    @property
    def late_totals(self) -> list[Total]:
        """Those of the students who are marked absent, and have handed in work all the same."""
        return [total for total in self.totals if total.late_works]

    @property
    def waiting(self) -> int:
        """How many decisions the teacher has yet to make."""
        return len(incidents(self.undecided_works)) + len(self.late_totals)

    def commonest_mistakes(self) -> list[tuple[str, int]]:
        """Each recognised slip with the number of students who made it."""
        made = {
            (identity(work.student), verdict.mistake)
            for work in self.works
            for verdict in work.verdicts
            if verdict.mistake
        }
        counts = Counter(mistake for _, mistake in made)
        return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))

    def steps(self) -> list[StepCount]:
        """Each value that was asked. A work that was held shows nothing, and is not counted."""
        verdicts: dict[Assignment, dict[str, list[Verdict]]] = {}
        for work in self.works:
            if work.assignment and not work.review:
                for verdict in work.verdicts:
                    of_assignment = verdicts.setdefault(work.assignment, {})
                    of_assignment.setdefault(verdict.id, []).append(verdict)
        return [
            StepCount(assignment, key, given[0].label, len(given), count_credited(given))
            for assignment, by_key in verdicts.items()
            for key, given in by_key.items()
        ]


def mark_group(
    rows: Sequence[Submission],
    unread: Sequence[Unread],
    grader: Grader,
    rules: Rules,
    *,
    decisions: Decisions,
    counted: Sequence[str] = (),
    not_set: Container[str] = (),
    tell: Callable[[Notice], None] = lambda notice: None,
    paced: Callable[[Sequence[Submission]], Iterable[Submission]] = iter,
) -> GroupMarks:
    """Mark the `rows` and the `unread` files that `read_submissions` gave.

    counted    the assignments that make up a total; without them, those that were answered
    not_set    the assignments whose decisions are kept, and not applied
    tell       hears of what is passed over in a single row
    paced      goes through the rows, and may show the progress
    """
    group = grader.group
    notices: list[Notice] = []

    def tell_of_group(message: Msg) -> None:
        notices.append(Notice("", message))

    other_catalog = grader.catalog.doubt_about(grader.catalogs_used(rows, decisions.settings))
    if other_catalog:
        tell_of_group(other_catalog)
    group.learn_names(rows)
    decisions = decisions.respelled(grader.spelled_out)
    if decisions.settings:
        decisions.settings = decisions.settings._replace(catalog=grader.catalog.file_name)
    graded = [grader.grade(row, tell) for row in paced(rows)]
    graded = attributed(graded, group, tell_of_group)
    uploads = uploaders(graded, unread, group)
    graded, papers = without_spare_papers(graded, tell)
    files = [each._replace(student=_sender_of(each, group, uploads)) for each in (*unread, *papers)]
    for file in files:
        senders = tuple(group.senders_of(file.file))
        if len(senders) > 1 and not file.student:
            tell_of_group(Msg("marks.may-be-of", file=printable(file.file.name), names=senders))
    graded = without_repeats(graded, notices.append)
    graded = holding_short_works(holding_out_of_turn(graded, group, tell_of_group))
    graded = holding_rest_of_copies(graded, grader)
    works = [_held_if_passing(row, rules) for row in graded]
    if counted:
        works = _only_counted(works, counted, tell_of_group)
    dealt_by_moodle = {row.work.method for row in graded if row.submission.is_from_quiz}
    answered = dict.fromkeys(work.method for work in works if work.verdicts)
    for message in (
        *group.unknown_variants(answered),
        *group_notices(works, group, dealt_by_moodle),
        *notices_of_passes(works, rules),
    ):
        tell_of_group(message)
    owed: Sequence[str | None] = (
        counted or set_to_all(works, group, tell_of_group) or [grader.method]
    )
    works = with_absences(works, owed, files, group)

    applied, unapplied = _sorted_out(decisions, works, group, not_set)
    for decision in unapplied:
        if decision.method not in not_set:
            notices.append(_unapplied_notice(decision, grader.assignments))
    known = {identity(name) for name in (*group.listed, *(work.student for work in works))}
    added = [each.student for each in applied if identity(each.student) not in known]
    if added:
        tell_of_group(Msg("marks.only-decided", names=tuple(dict.fromkeys(added))))
    works = _decided_works(works, applied, group)
    totals = [_decided_total(total, applied, rules) for total in rules.totals(works)]
    late = tuple(total.student for total in totals if total.late_works)
    if late:
        tell_of_group(Msg("marks.absent-with-work", names=late))
    settled = {identity(total.student) for total in totals if total.teachers_mark}
    typed_addresses = {}
    for row in graded:
        review = row.work.review
        is_resent = review and review.id == "resent" and not row.submission.is_from_quiz
        if row.submission.address and not (row.work.is_misplaced or is_resent):  # may be another's
            typed_addresses[identity(row.work.student)] = row.submission.address
    return GroupMarks(
        works=[
            work._replace(is_in_decided_total=identity(work.student) in settled) for work in works
        ],
        uploads=list(uploads.values()),
        totals=sorted(totals, key=lambda total: group.place_of(total.student)),
        rules=rules,
        group=group,
        unread=sorted(files, key=lambda each: group.place_of(each.student)),
        notices=notices,
        unapplied=unapplied,
        decisions=decisions,
        addresses=typed_addresses | group.addresses,
    )


def _held_if_passing(row: GradedRow, rules: Rules) -> Work:
    """No work passes unseen without the student's own data. One that fails needs no look."""
    if row.if_passing and rules.calculated_mark(row.work) not in (None, FAIL):
        return row.held(row.if_passing).work
    return row.work


def _sender_of(unread: Unread, group: StudentGroup, uploads: Mapping[str, Upload]) -> str:
    senders = group.senders_of(unread.file)
    if len(senders) == 1:
        return senders[0]
    upload = uploads.get(unread.file.uploader_id)
    return unread.student or (upload.student if upload else "")


def _only_counted(
    works: Sequence[Work], counted: Sequence[str], tell: Callable[[Msg], None]
) -> list[Work]:
    others = [work for work in works if work.assignment and work.method not in counted]
    answered = dict.fromkeys(work.assignment for work in others if work.status != "absent")
    names = tuple(each.short for each in answered if each)
    if names:
        tell(Msg("marks.not-counted", methods=names))
    return [work for work in works if not work.assignment or work.method in counted]


def _sorted_out(
    decisions: Decisions, works: Sequence[Work], group: StudentGroup, not_set: Container[str]
) -> tuple[Decisions, list[Decision]]:
    """The marks and comments that fit a student and an assignment, and those that do not."""
    students = {identity(work.student) for work in works}
    methods = {TOTAL, *group.tables, *(work.method for work in works)}
    fitting, unapplied = [], []
    for decision in decisions:
        if decision.is_only_note:
            continue
        student, method = decision.student, decision.method
        # With no list of the group, a mark is all that shows a student who sent no table.
        is_known = identity(student) in students or group.has(student) or not group.listed
        if is_known and method in methods and method not in not_set:
            fitting.append(decision)
        else:
            unapplied.append(decision)
    return Decisions(fitting), unapplied


def _unapplied_notice(decision: Decision, assignments: Sequence[Assignment]) -> Notice:
    named = assignment_for(decision.method, assignments)
    method = named.short if named else quoted(decision.method)
    whose = tuple(filter(None, (quoted(decision.student), method)))
    return Notice(decision.file, Msg("marks.unapplied", whose=whose))


def _decided_works(works: Sequence[Work], decisions: Decisions, group: StudentGroup) -> list[Work]:
    """The works with their decisions. A decision about a work that is not there adds it."""
    complete = list(works)
    present = {work.key for work in works}
    for decision in decisions:
        if decision.method != TOTAL and decision.key not in present:
            complete.append(empty_work(decision.student, decision.method, group))
    students = {identity(work.student) for work in complete}
    for decision in decisions:
        if identity(decision.student) not in students:  # only the total is decided
            complete.append(empty_work(decision.student, None, group))
    decided = []
    for work in complete:
        if work.method:
            decision = decisions.on(work.student, work.method)
            work = work._replace(teachers_mark=decision.mark, comment=decision.comment)
        decided.append(work)
    return decided


def _decided_total(total: Total, decisions: Decisions, rules: Rules) -> Total:
    decision = decisions.on(total.student, TOTAL)
    if decision.mark:
        total = rules.overruled(total, decision.mark)
    return total._replace(comment=decision.comment)
