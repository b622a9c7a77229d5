"""Which of a student's works on one variant counts."""

from __future__ import annotations

from collections.abc import Callable, Sequence, Set
from itertools import combinations
from typing import NamedTuple

from valvecalc.base.errors import printable
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.answer_columns import TIME
from valvecalc.classroom.marking import Review, Work
from valvecalc.classroom.names import identity
from valvecalc.classroom.submissions import Submission
from valvecalc.classroom.times import read_moment
from valvecalc.model.solution import Notice

_BY_TIME_OF_SENDING = Msg("classroom.by-sent")


class GradedRow(NamedTuple):
    submission: Submission
    work: Work
    optional: Set[str] = frozenset()  # the questions that may be left blank


def without_repeats(rows: Sequence[GradedRow], tell: Callable[[Notice], None]) -> list[GradedRow]:
    """Of a student's rows for one variant, the last one sent that has answers.

    Rows with no question in common are different quizzes, and all of them count.
    """
    groups: dict[object, list[GradedRow]] = {}
    for number, row in enumerate(rows):
        work = row.work
        # A row that cannot be read, or is not the student's own, stands alone and is shown.
        stands_alone = work.error or (work.review and work.review.id == "uploader")
        key = number if stands_alone else (identity(work.student), work.method, work.variant)
        groups.setdefault(key, []).append(row)
    counted: list[GradedRow] = []
    for group in groups.values():
        filled = [row for row in group if row.work.verdicts] or group[-1:]
        if _share_a_question([row.work for row in filled]):
            counted.append(_last_sent(filled, tell))
        else:
            counted += filled
    return counted


def _share_a_question(works: Sequence[Work]) -> bool:
    asked = [{verdict.id for verdict in work.verdicts} for work in works]
    return any(first & second for first, second in combinations(asked, 2))


def _last_sent(rows: Sequence[GradedRow], tell: Callable[[Notice], None]) -> GradedRow:
    """The latest row, with a notice of how it was told. If one only amends another, it is held."""
    sent = [row.submission for row in rows]
    place, by = _place_of_latest(sent)
    latest = rows[place]
    fullest = max(rows, key=lambda row: len(_answered(row.work)))
    # Copying a folder changes its files' dates, so an "earlier" file may be the correction.
    in_doubt = [] if by == _BY_TIME_OF_SENDING else rows
    for row in [latest, *(row for row in in_doubt if _corrects(row.work, latest.work))]:
        if _is_mostly_blank(row.work, beside=fullest.work):
            why = Msg("marks.resent", few=_place(row.submission), full=_place(fullest.submission))
            return fullest._replace(work=fullest.work._replace(review=Review("resent", why)))
    submission, work = latest.submission, latest.work
    if others := tuple(dict.fromkeys(s.file for s in sent if s.file != submission.file)):
        where = Msg("classroom.not-these", files=others)
    else:
        where = Msg("classroom.on-line", line=str(submission.record.line))
    message = Msg("classroom.sent-twice", name=work.student, count=len(sent), by=by, where=where)
    tell(Notice(submission.file, message))
    return latest


def _answered(work: Work) -> set[str]:
    return {verdict.id for verdict in work.verdicts if verdict.verdict != "blank"}


def _is_mostly_blank(work: Work, *, beside: Work) -> bool:
    """Whether a work leaves out more than half of the answers that another has."""
    answered = _answered(beside)
    return len(answered - _answered(work)) > len(answered) / 2


def _corrects(work: Work, other: Work) -> bool:
    """Whether a work has a right answer that another lacks."""
    right = {verdict.id for verdict in work.verdicts if verdict.verdict == "correct"}
    return any(v.id in right and v.verdict != "correct" for v in other.verdicts)


def _place(row: Submission) -> Phrase:
    """A student's own file, or a line of a table."""
    if row.is_own_file:
        return printable(row.origin.name)
    return Msg("marks.line-of", line=str(row.record.line), file=printable(row.origin.name))


def _place_of_latest(rows: Sequence[Submission]) -> tuple[int, Msg]:
    """Go by the times of sending, else by the files' dates, else by the order of the rows."""
    moments = [read_moment(row.record.cells.get(TIME.key, "")) for row in rows]
    latest = set()
    for reading in ([m.day_first for m in moments], [m.month_first for m in moments]):
        times = [time.total_seconds() for time in reading if time is not None]
        if len(times) == len(rows):
            latest.add(_place_of_largest(times))
    if len(latest) == 1:  # the possible readings agree
        return latest.pop(), _BY_TIME_OF_SENDING
    saved = [row.saved for row in rows if row.saved]
    if len(set(saved)) == len(rows):
        return _place_of_largest(saved), Msg("classroom.by-saved")
    return len(rows) - 1, Msg("classroom.by-order")


def _place_of_largest(times: Sequence[float]) -> int:
    """Of equal times, the later row's."""
    return max(range(len(times)), key=lambda place: (times[place], place))
