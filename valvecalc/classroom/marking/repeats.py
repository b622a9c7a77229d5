"""Which of a student's works on one variant, or attempts at one quiz, counts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from valvecalc.base.errors import InputError, printable
from valvecalc.base.message import Msg
from valvecalc.classroom.collecting.answer_columns import TIME
from valvecalc.classroom.collecting.folders import Unread
from valvecalc.classroom.collecting.submissions import Submission
from valvecalc.classroom.collecting.times import read_moment
from valvecalc.classroom.judging.scoring import Review, Work
from valvecalc.classroom.marking.grading import GradedRow
from valvecalc.classroom.names import identity
from valvecalc.model.solution import Notice
from valvecalc.storage.files import display_name

_BY_TIME_OF_SENDING = Msg("classroom.by-sent")


def without_spare_papers(
    rows: Sequence[GradedRow], tell: Callable[[Notice], None]
) -> tuple[list[GradedRow], list[Unread]]:
    """The rows that count, and the papers in a folder whose tables of results do not.

    Such a table gives way to a sheet of answers. If it cannot be marked, its paper is unread.
    """
    on_sheets = {
        row.work.key for row in rows if row.submission.caption is None and row.work.verdicts
    }
    kept = []
    papers: dict[str, Unread] = {}
    for row in rows:
        work, file = row.work, row.submission.origin
        is_spare = work.key in on_sheets
        if row.submission.caption is None or not file.is_in_folder or not (work.error or is_spare):
            kept.append(row)
            continue
        error = work.error or InputError(Msg("marks.spare-paper"), file=file.path)
        papers[file.path] = Unread(file, error, is_fault=False, student=work.student)
        tell(Notice(file.path, error.message))
    return kept, list(papers.values())


def without_repeats(rows: Sequence[GradedRow], tell: Callable[[Notice], None]) -> list[GradedRow]:
    """Of a student's rows for one variant, the last one sent that has answers.

    Rows with no question in common are different quizzes, and all of them count.
    """
    repeats: dict[object, list[GradedRow]] = {}
    last_dealt = _variants_of_last_attempts(rows)
    for number, row in enumerate(rows):
        work = row.work
        # A row that cannot be read, or is not the student's own, stands alone and is shown.
        stands_alone = work.error or work.is_misplaced
        key = number if stands_alone else (work.key, last_dealt.get(number, work.variant))
        repeats.setdefault(key, []).append(row)
    counted: list[GradedRow] = []
    notices: list[Notice] = []
    resent: list[tuple[Sequence[GradedRow], GradedRow]] = []
    for sent in repeats.values():
        filled = [row for row in sent if row.work.verdicts] or sent[-1:]
        if _share_a_question([row.work for row in filled]):
            counted.append(_last_sent(filled))
            resent.append((filled, counted[-1]))
        else:
            counted += filled
    held = [row.work for _, row in resent if _is_held_as_resent(row)]
    for sent_rows, row in resent:
        if not _is_held_as_resent(row):
            notices += _notices_of_repeats(sent_rows, held)
    for notice in {repr(each): each for each in notices}.values():  # a form's sheets give the same
        tell(notice)
    return counted


def _variants_of_last_attempts(rows: Sequence[GradedRow]) -> dict[int, int | str | None]:
    """The variant of the student's last attempt, by the place of each row that is from a quiz.

    Moodle deals a new variant for each attempt, and the last replaces the others all the same.
    Two questions of one attempt replace nothing, and nor does a classmate's question.
    """
    attempts: dict[object, dict[int, GradedRow]] = {}
    for number, row in enumerate(rows):
        work = row.work
        is_anothers = work.review and work.review.id in ("uploader", "wrong-variant")
        if row.submission.is_from_quiz and work.verdicts and not is_anothers:
            attempts.setdefault(work.key, {})[number] = row
    variants: dict[int, int | str | None] = {}
    for own in attempts.values():
        sent = list(own.values())
        lines = {(row.submission.origin.path, row.submission.record.line) for row in sent}
        if len(lines) == len(sent):
            place, _ = _place_of_latest([row.submission for row in sent])
            variants.update(dict.fromkeys(own, sent[place].work.variant))
    return variants


def _share_a_question(works: Sequence[Work]) -> bool:
    asked = [{verdict.id for verdict in work.verdicts} for work in works]
    return any(first & second for first, second in combinations(asked, 2))


def _last_sent(rows: Sequence[GradedRow]) -> GradedRow:
    """The latest row. If to count it may be unfair, the work is held."""
    place, by = _place_of_latest([row.submission for row in rows])
    latest = rows[place]
    return _amended(rows, latest, by) or _worse_than_earlier(rows, latest) or latest


def _is_held_as_resent(row: GradedRow) -> bool:
    return row.work.review is not None and row.work.review.id == "resent"


def _notices_of_repeats(rows: Sequence[GradedRow], held: Sequence[Work]) -> Iterator[Notice]:
    """Which of a student's rows is marked, and how it was told.

    The notice is about whole files, so it excepts the student's works that are `held` as resent.
    """
    sent = [row.submission for row in rows]
    place, by = _place_of_latest(sent)
    latest = rows[place]
    file = latest.submission.origin
    others = {printable(row.origin.name): None for row in sent if row.origin.path != file.path}
    if others:
        where = Msg("classroom.not-these", file=printable(file.name), files=tuple(others))
    else:
        where = Msg("classroom.on-line", line=str(latest.submission.record.line))
    name = latest.work.student
    own = [work.assignment for work in held if identity(work.student) == identity(name)]
    if excepted := tuple(assignment.short for assignment in own if assignment):
        where = Msg("classroom.but-held", where=where, methods=excepted)
    message = Msg("classroom.sent-twice", name=name, count=len(sent), by=by, where=where)
    yield Notice(display_name(file.path), message)
    for row in rows:
        review = row.work.review
        if row is not latest and review and review.id in ("other-variant", "example"):
            copied = Msg(
                "marks.earlier-copy", name=name, place=row.submission.place, why=review.why
            )
            yield Notice(display_name(file.path), copied)


def _amended(rows: Sequence[GradedRow], latest: GradedRow, by: Msg) -> GradedRow | None:
    """The fullest row, held, if another seems to hold only corrections to it."""
    fullest = max(rows, key=lambda row: len(_answered(row.work)))
    # Copying a folder changes its files' dates, so an "earlier" file may be the correction.
    in_doubt = [] if by == _BY_TIME_OF_SENDING else rows
    for row in [latest, *(row for row in in_doubt if _corrects(row.work, latest.work))]:
        if _only_amends(row.work, fullest.work):
            why = Msg("classroom.amended", few=_with_score(row), full=_with_score(fullest))
            return fullest.held(Review("resent", why))
    return None


def _worse_than_earlier(rows: Sequence[GradedRow], latest: GradedRow) -> GradedRow | None:
    """The latest row, held, if it would replace a better one from another file or address.

    It may be a classmate's, or an old attachment that was saved late.
    """
    best = max(rows, key=lambda row: row.work.credited)
    if best.work.credited == latest.work.credited or _source(best) == _source(latest):
        return None
    why = Msg("classroom.which-counts", best=_with_score(best), latest=_with_score(latest))
    return latest.held(Review("resent", why))


def _with_score(row: GradedRow) -> Msg:
    """Where a work is and what it earns, such as “Lee.xlsx” (10/11)."""
    score = f"{row.work.credited}/{len(row.work.verdicts)}"
    return Msg("classroom.place-and-score", place=row.submission.place, score=score)


def _source(row: GradedRow) -> tuple[str, str]:
    submission = row.submission
    return submission.origin.path, submission.address.casefold()


def _answered(work: Work) -> set[str]:
    return {verdict.id for verdict in work.verdicts if verdict.verdict != "blank"}


def _only_amends(work: Work, full: Work) -> bool:
    """Whether a work leaves most of another's answers out, or corrects some and leaves any out."""
    answered = _answered(full)
    if len(answered - _answered(work)) > len(answered) / 2:
        return True
    blank = {verdict.id for verdict in work.verdicts if verdict.verdict == "blank"}
    return _corrects(work, full) and bool(blank & answered)


def _corrects(work: Work, other: Work) -> bool:
    """Whether a work has a right answer that another lacks."""
    right = {verdict.id for verdict in work.verdicts if verdict.verdict == "correct"}
    return any(v.id in right and v.verdict != "correct" for v in other.verdicts)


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
    files = {row.origin.path: row.saved for row in rows}
    if len(files) > 1 and len(set(files.values())) == len(files):
        return _place_of_largest([row.saved for row in rows]), Msg("classroom.by-saved")
    return len(rows) - 1, Msg("classroom.by-order")


def _place_of_largest(times: Sequence[float]) -> int:
    """Of equal times, the later row's."""
    return max(range(len(times)), key=lambda place: (times[place], place))
