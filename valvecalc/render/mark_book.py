"""A group's marks as spreadsheets: the teacher's workbook, and the CSV for scripts."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from valvecalc.base.errors import printable
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.judging.scoring import TOP, Mark, Rules, Total, Work, counted_works
from valvecalc.classroom.marking.decisions import TOTAL, decision_key
from valvecalc.classroom.marking.group_marks import GroupMarks
from valvecalc.classroom.marking.incidents import incidents
from valvecalc.classroom.marking.settings import SETTINGS, Settings
from valvecalc.classroom.names import identity
from valvecalc.problems.names import assignment_for
from valvecalc.registry import with_built_in
from valvecalc.render import marks as shown
from valvecalc.tables.originals import hidden_copy
from valvecalc.tables.writing import CellValue, Page

_WORK_COLUMNS = (*shown.MARK_COLUMNS, "mistakes", "feedback")
# The sheet of decisions: each column's heading and width, and the places of those to fill in.
_DECISION_COLUMNS = {
    "classroom.student": 34,
    "classroom.method": 23,
    "marks.standing": 21,
    "classroom.mark": 11,
    "marks.comment": 28,
    "marks.why": 40,
    "marks.private": 24,
}
_TO_FILL_IN = (3, 4, 6)


def _slips(work: Work) -> list[str]:
    return list(dict.fromkeys(verdict.mistake for verdict in work.verdicts if verdict.mistake))


def _work_row(
    work: Work, slips: str, rules: Rules, lang: Language, reveal: bool
) -> list[CellValue]:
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


def _method_names(marks: GroupMarks, lang: Language) -> dict[str | None, str]:
    """The assignments' short names, or the id where that would be read back as another's."""
    assignments = with_built_in([work.assignment for work in marks.works if work.assignment])
    names: dict[str | None, str] = {"": lang("marks.total")}
    for each in assignments:
        short = lang.text(each.short)
        names[each.name] = short if assignment_for(short, assignments) is each else each.name
    return names


def _mark_cell(mark: Mark | None, lang: Language) -> CellValue:
    return lang.text(shown.named_mark(mark)) if isinstance(mark, str) else mark


def mark_pages(marks: GroupMarks, lang: Language, reveal: bool) -> list[Page]:
    """The marks, the commonest mistakes and, unless they repeat the marks, the totals."""

    def page(title: str, names: Sequence[str], cells: Iterable[Sequence[CellValue]]) -> Page:
        headings = [lang(f"classroom.{name}") for name in names]
        return Page(lang(f"classroom.{title}"), headings, cells, is_list=True)

    works, methods = [], _method_names(marks, lang)
    for work in marks.listed_works:
        slips = "; ".join(lang(f"slip.{slip}-name") for slip in _slips(work))
        row = dict(
            zip(_WORK_COLUMNS, _work_row(work, slips, marks.rules, lang, reveal), strict=True)
        )
        row["method"] = methods.get(work.method, work.method)
        row["mark"] = _mark_cell(marks.rules.mark(work), lang)
        works.append(list(row.values()))
    mistakes = [
        (lang(f"slip.{slip}-name"), count, lang(f"slip.{slip}"))
        for slip, count in marks.commonest_mistakes()
    ]
    pages = [
        page("marks", _WORK_COLUMNS, works),
        page("commonest", ("mistakes", "students", "feedback"), mistakes),
    ]
    if shown.has_own_totals(marks):
        totals = [
            (each.student, shown.earned_share(each), _mark_cell(each.mark, lang))
            for each in marks.totals
        ]
        pages.append(page("totals", ("student", "score", "mark"), totals))
    return pages


def workbook_pages(marks: GroupMarks, lang: Language, reveal: bool) -> list[Page]:
    """The `mark_pages`, the group's steps, the sheet of decisions, and a hidden copy of them all.

    By that copy `read_decisions` knows what the teacher has typed. It has no private notes,
    and it also keeps the rules of marking.
    """
    methods = _method_names(marks, lang)
    steps = [
        (methods[step.assignment.name], lang.text(step.label), step.credited, step.asked)
        for step in marks.steps()
    ]
    headings = ("classroom.method", "marks.step", "classroom.credited", "classroom.asked")
    steps_page = Page(lang("marks.steps"), [lang(each) for each in headings], steps, is_list=True)
    results = [*mark_pages(marks, lang, reveal), steps_page]
    decisions = _decisions_page(marks, lang)
    without_notes = decisions._replace(
        headings=decisions.headings[:-1], rows=[row[:-1] for row in decisions.rows]
    )
    settings = marks.decisions.settings or Settings({})
    kept = [without_notes, *results, Page(SETTINGS, [settings.as_text()], [])]
    return [*results, hidden_copy(kept, lang("marks.hidden-copy")), decisions]


class _BookRow(NamedTuple):
    """A row of the sheet of decisions. The `method` of a total is empty."""

    student: str
    method: str
    standing: Phrase
    why: str = ""
    is_waiting: bool = False


def _decisions_page(marks: GroupMarks, lang: Language) -> Page:
    """The rows to decide, with their private notes. A note with no row gets one at the end."""
    rows = [row for total in marks.totals for row in _rows_of(total, marks, lang)]
    rows += [_BookRow(d.student, d.method, Msg("marks.not-applied")) for d in marks.unapplied]
    listed = {decision_key(row.student, row.method) for row in rows}
    rows += [_BookRow(d.student, d.method, "") for d in marks.decisions if d.key not in listed]
    methods = _method_names(marks, lang)
    cells = []
    for row in rows:
        decision = marks.decisions.on(row.student, row.method)
        name, standing = methods.get(row.method, row.method), lang.text(row.standing)
        mark, note = _mark_cell(decision.mark, lang), decision.note or None
        cells.append([row.student, name, standing, mark, decision.comment, row.why, note])
    return Page(
        lang("marks.decisions"),
        [lang(heading) for heading in _DECISION_COLUMNS],
        cells,
        is_list=True,
        is_active=True,
        widths=list(_DECISION_COLUMNS.values()),
        to_fill_in=_TO_FILL_IN,
        highlighted={number for number, row in enumerate(rows) if row.is_waiting},
    )


def _rows_of(total: Total, marks: GroupMarks, lang: Language) -> list[_BookRow]:
    """A row for each of a student's assignments, and one for the total."""
    own = [each for each in marks.unread if identity(each.student) == identity(total.student)]
    files = tuple(printable(each.file.name) for each in own)

    def row(
        method: str, standing: Phrase, decided: Work | Total, works: Sequence[Work]
    ) -> _BookRow:
        held = list(filter(None, (shown.why_held(work, lang) for work in works)))
        remarks = [shown.disagreement(each, marks.rules) for each in (decided, *works)]
        if files and any(marks.rules.calculated_mark(work) not in (None, TOP) for work in works):
            remarks.append(Msg("marks.unread", files=files))  # a photo may hold the correction
        is_late = decided.teachers_mark == "absent" and any(
            decided is total or work in works for work in total.late_works
        )
        if isinstance(decided, Total):
            remarks += shown.why_lower(total, marks.rules) or [_why_no_total(total, marks.rules)]
        elif not decided.teachers_mark and shown.lacks_only_valve(decided, marks.rules):
            remarks.append(Msg("classroom.needs-valve"))
        is_open = not (decided.teachers_mark or total.teachers_mark)
        is_missing = is_open and bool(works) and not held and works[0].status == "absent"
        if is_missing:
            remarks.append(Msg("marks.missing"))
        if is_late:
            remarks.insert(0, Msg("marks.came-in"))
        why = dict.fromkeys([*held, *map(lang.text, filter(None, remarks))])
        is_waiting = is_missing or (is_open and bool(held))
        return _BookRow(total.student, method, standing, " ".join(why), is_waiting or is_late)

    by_method: dict[str, list[Work]] = {}
    for work in total.works:
        by_method.setdefault(work.method or "", []).append(work)
    of_no_assignment = by_method.pop("", [])
    standing_works = shown.standing_works(total)
    rows = []
    for method, works in by_method.items():
        now = [lang.text(_standing(work, marks.rules)) for work in works if work in standing_works]
        rows.append(
            row(method, "; ".join(dict.fromkeys(now)) or Msg("marks.in-total"), works[0], works)
        )
    if shown.has_own_totals(marks) or not by_method:
        rows.append(row(TOTAL, _total_standing(total), total, of_no_assignment))
    # If one incident holds up all the student's works, or none is in, only the total is waiting.
    is_one_incident = [len(works) for works in incidents(total.works)] == [len(total.works)]
    is_one_incident |= all(work.status == "absent" for work in total.works)
    if is_one_incident and len(by_method) > 1 and all(each.is_waiting for each in rows[:-1]):
        last = rows.pop()._replace(standing=Msg("marks.settles-all"), is_waiting=True)
        rows = [*(each._replace(is_waiting=False) for each in rows), last]
    return rows


def _why_no_total(total: Total, rules: Rules) -> Msg | None:
    """The assignments that a total waits for: those with no mark, or with several."""
    if total.mark is not None:
        return None
    counted = counted_works(total.works)
    methods = [work.method for work in counted]
    waiting = [w for w in counted if rules.mark(w) is None or methods.count(w.method) > 1]
    names = tuple(dict.fromkeys(shown.short_name(work) for work in waiting if work.method))
    return Msg("marks.total-waits", methods=names) if names else None


def _standing(work: Work, rules: Rules) -> Phrase:
    """A mark with its ground, such as `4 (8/10)`, or the word for why there is none."""
    mark = shown.named_mark(rules.mark(work)) or shown.standing(work, rules)
    if not (work.teachers_mark or work.verdicts):
        return mark
    credited = f"{work.credited}/{len(work.verdicts)}"
    detail = Msg("marks.by-teacher") if work.teachers_mark else credited
    return Msg("marks.with-detail", mark=mark, detail=detail)


def _total_standing(total: Total) -> Phrase:
    if total.mark is None:
        return Msg("marks.no-mark")
    detail = Msg("marks.by-teacher") if total.is_decided else shown.percent(total.score)
    return Msg("marks.with-detail", mark=shown.named_mark(total.mark), detail=detail)
