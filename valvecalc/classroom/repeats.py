"""Which of a student's works on one variant counts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import NamedTuple

from valvecalc.base.message import Msg
from valvecalc.classroom.answer_columns import TIME
from valvecalc.classroom.marking import Work
from valvecalc.classroom.names import identity
from valvecalc.classroom.submissions import Submission
from valvecalc.classroom.times import read_moment
from valvecalc.model.solution import Notice


class GradedRow(NamedTuple):
    submission: Submission
    work: Work


def without_repeats(rows: Sequence[GradedRow], tell: Callable[[Notice], None]) -> list[Work]:
    """Of a student's rows for one variant, the last one sent that has answers.

    Rows with no question in common are different quizzes, and all of them count.
    """
    groups: dict[object, list[GradedRow]] = {}
    for number, row in enumerate(rows):
        work = row.work
        # A row that could not be read stands alone, so that its error is shown.
        key = number if work.error else (identity(work.student), work.method, work.variant)
        groups.setdefault(key, []).append(row)
    works: list[Work] = []
    for group in groups.values():
        filled = [row for row in group if row.work.verdicts] or group[-1:]
        if _share_a_question([row.work for row in filled]):
            works.append(_last_sent(filled, tell))
        else:
            works += [row.work for row in filled]
    return works


def _share_a_question(works: Sequence[Work]) -> bool:
    asked = [{verdict.id for verdict in work.verdicts} for work in works]
    return any(first & second for first, second in combinations(asked, 2))


def _last_sent(rows: Sequence[GradedRow], tell: Callable[[Notice], None]) -> Work:
    """The work of the latest row. A notice says which that is, and how it was told."""
    sent = [row.submission for row in rows]
    place, by = _place_of_latest(sent)
    submission, work = rows[place]
    if others := tuple(dict.fromkeys(s.file for s in sent if s.file != submission.file)):
        where = Msg("classroom.not-these", files=others)
    else:
        where = Msg("classroom.on-line", line=str(submission.record.line))
    message = Msg("classroom.sent-twice", name=work.student, count=len(sent), by=by, where=where)
    tell(Notice(submission.file, message))
    return work


def _place_of_latest(rows: Sequence[Submission]) -> tuple[int, Msg]:
    """Go by the times of sending, else by the files' dates, else by the order of the rows."""
    moments = [read_moment(row.record.cells.get(TIME.key, "")) for row in rows]
    latest = set()
    for reading in ([m.day_first for m in moments], [m.month_first for m in moments]):
        times = [time.total_seconds() for time in reading if time is not None]
        if len(times) == len(rows):
            latest.add(_place_of_largest(times))
    if len(latest) == 1:  # the possible readings agree
        return latest.pop(), Msg("classroom.by-sent")
    saved = [row.saved for row in rows if row.saved]
    if len(set(saved)) == len(rows):
        return _place_of_largest(saved), Msg("classroom.by-saved")
    return len(rows) - 1, Msg("classroom.by-order")


def _place_of_largest(times: Sequence[float]) -> int:
    """Of equal times, the later row's."""
    return max(range(len(times)), key=lambda place: (times[place], place))
