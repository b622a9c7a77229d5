"""A group's marks as spreadsheets: the teacher's workbook, the CSV for scripts, and Moodle's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.group_marks import GroupMarks
from valvecalc.classroom.marking import Rules, Total, Work
from valvecalc.classroom.names import identity
from valvecalc.render import marks as shown
from valvecalc.tables.writing import Cell, Page

_WORK_COLUMNS = (*shown.MARK_COLUMNS, "mistakes", "feedback")
_TO_FILL_IN = (3, 4)  # the places of the mark and the comment on the sheet of decisions


def _slips(work: Work) -> list[str]:
    return list(dict.fromkeys(verdict.mistake for verdict in work.verdicts if verdict.mistake))


def _work_row(work: Work, slips: str, rules: Rules, lang: Language, reveal: bool) -> list[Cell]:
    feedback = shown.feedback(work, rules, lang, reveal)
    return [*shown.mark_cells(work, rules), slips, " ".join(feedback)]


def script_page(marks: GroupMarks, lang: Language, reveal: bool) -> Page:
    """The works under fixed headings, with the ids of their slips."""
    rows = []
    for work in marks.listed_works:
        review = work.open_review.id if work.open_review else None
        decided = "true" if work.teachers_mark else "false"
        cells = _work_row(work, " ".join(_slips(work)), marks.rules, lang, reveal)
        rows.append([*cells, work.status, review, decided])
    return Page("marks", (*_WORK_COLUMNS, "status", "review", "decided"), rows)


def mark_pages(marks: GroupMarks, lang: Language, reveal: bool) -> list[Page]:
    """The marks, the commonest mistakes and, unless they repeat the marks, the totals."""

    def page(title: str, names: Sequence[str], cells: Iterable[Sequence[Cell]]) -> Page:
        headings = [lang(f"classroom.{name}") for name in names]
        return Page(lang(f"classroom.{title}"), headings, cells)

    works = []
    for work in marks.listed_works:
        slips = "; ".join(lang(f"slip.{slip}-name") for slip in _slips(work))
        works.append(_work_row(work, slips, marks.rules, lang, reveal))
    mistakes = [
        (lang(f"slip.{slip}-name"), count, lang(f"slip.{slip}"))
        for slip, count in marks.commonest_mistakes()
    ]
    pages = [
        page("marks", _WORK_COLUMNS, works),
        page("commonest", ("mistakes", "students", "feedback"), mistakes),
    ]
    if shown.has_own_totals(marks):
        cells = [(total.student, total.score, total.mark) for total in marks.totals]
        pages.append(page("totals", ("student", "score", "mark"), cells))
    return pages


def workbook_pages(marks: GroupMarks, lang: Language, reveal: bool) -> list[Page]:
    """The `mark_pages`, the group's steps, and the sheet that `read_decisions` reads back."""
    steps = [
        (step.assignment.name, lang.text(step.label), step.credited, step.asked)
        for step in marks.steps()
    ]
    step_headings = ("classroom.method", "marks.step", "classroom.credited", "classroom.asked")
    headings = (
        *("classroom.student", "classroom.method", "marks.standing"),
        *("classroom.mark", "marks.comment", "marks.why"),
    )
    decisions = Page(
        lang("marks.decisions"),
        [lang(heading) for heading in headings],
        list(_decision_rows(marks, lang)),
        to_fill_in=_TO_FILL_IN,
    )
    steps_page = Page(lang("marks.steps"), [lang(heading) for heading in step_headings], steps)
    return [*mark_pages(marks, lang, reveal), steps_page, decisions]


def _decision_rows(marks: GroupMarks, lang: Language) -> Iterator[Sequence[Cell]]:
    """A row for each student's assignment and total, and for each decision that fits none."""
    with_totals = shown.has_own_totals(marks)
    for total in marks.totals:
        by_method: dict[str, list[Work]] = {}
        for work in total.works:
            if work.method:
                by_method.setdefault(work.method, []).append(work)
        for method, works in by_method.items():
            now = "; ".join(lang.text(_standing(work, marks.rules)) for work in works)
            why = " ".join(filter(None, (shown.why_held(work, lang) for work in works)))
            yield total.student, method, now, works[0].teachers_mark, works[0].comment, why
        if with_totals or not by_method:
            now = lang.text(_total_standing(total))
            why = " ".join(shown.why_held(work, lang) for work in total.works if not work.method)
            yield total.student, lang("marks.total"), now, total.teachers_mark, total.comment, why
    for each in marks.unapplied:
        method = each.method or lang("marks.total")
        yield each.student, method, lang("marks.not-applied"), each.mark, each.comment, None


def _standing(work: Work, rules: Rules) -> Phrase:
    """`4 (8/10)`. The brackets tell a mark that was written here from one typed over it."""
    mark = rules.mark(work) or shown.standing(work, rules)
    if not (work.teachers_mark or work.verdicts):
        return mark
    credited = f"{work.credited}/{len(work.verdicts)}"
    detail = Msg("marks.by-teacher") if work.teachers_mark else credited
    return Msg("marks.with-detail", mark=mark, detail=detail)


def _total_standing(total: Total) -> Phrase:
    if total.mark is None:
        return Msg("marks.no-mark")
    detail = Msg("marks.by-teacher") if total.teachers_mark else shown.percent(total.score)
    return Msg("marks.with-detail", mark=total.mark, detail=detail)


class Gradebook(NamedTuple):
    """The rows for Moodle, and the names of the students who are not among them."""

    page: Page
    without_mark: list[str]
    without_address: list[str]


def gradebook(marks: GroupMarks, lang: Language) -> Gradebook:
    """Moodle finds a student by the address, never by the name. Raises if nobody has one.

    The column `comment` is there only if the teacher has written any.
    """
    if not marks.addresses:
        raise InputError(Msg("classroom.no-addresses"))
    rows: list[list[Cell]] = []
    without_mark, without_address = [], []
    for total in marks.totals:
        address = marks.addresses.get(identity(total.student))
        if total.mark is None or total.score is None:
            without_mark.append(total.student)
        elif not address:
            without_address.append(total.student)
        else:
            percent = round(100 * total.score, 2)
            rows.append([address, total.student, total.mark, percent, _comments(total, lang)])
    headings = ["email", "student", "mark", "percent", "comment"]
    if not any(row[-1] for row in rows):
        headings, rows = headings[:-1], [row[:-1] for row in rows]
    return Gradebook(Page("gradebook", headings, rows), without_mark, without_address)


def _comments(total: Total, lang: Language) -> str:
    """All the teacher's comments to a student. Of several works, each is named."""
    commented = {work.method: work for work in total.works if work.comment}
    comments = [total.comment]
    for work in commented.values():
        named = lang("report.labelled", label=shown.short_name(work), value=work.comment)
        comments.append(named if len(total.works) > 1 else work.comment)
    return "; ".join(filter(None, comments))
