"""A group's marks as the page lists them, and as the files that a teacher takes away."""

from __future__ import annotations

import math

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.classroom.decisions import Decision, read_decisions
from valvecalc.classroom.group_marks import GroupMarks
from valvecalc.classroom.marking import FAIL, Rules, Total, Work
from valvecalc.render import mark_book
from valvecalc.render import marks as worded
from valvecalc.render.documents.mark_sheets import feedback_sheet, mark_sheet
from valvecalc.render.formats import written
from valvecalc.tables.writing import csv_text, xlsx_bytes
from valvecalc.web.bridge.group import notice_lines, zipped
from valvecalc.web.bridge.marking import pile_of
from valvecalc.web.bridge.request import Reply, Request, download
from valvecalc.web.markup import Markup, joined, tag


def marks(request: Request) -> Reply:
    """Each student's works and total, and apart from them the works that need the teacher.

    All is plain text but `failed_steps`.
    """
    pile, lang = pile_of(request), request.lang
    marked = pile.marks(request)
    students = [
        {
            "student": total.student,
            "works": [_work(work, marked.rules, lang) for work in sorted(total.works, key=_place)],
            "total": _total(total, marked.rules, lang),
        }
        for total in marked.totals
    ]
    held = [work for work in marked.listed_works if work.review or work.error]
    markup, steps = Markup(lang), worded.failed_steps(marked)
    failed_steps = [tag("h3", markup.text(steps.title)), markup.table(steps)] if steps else []
    return {
        "students": students,
        "held": [_work(work, marked.rules, lang) for work in held],
        "waiting": len(marked.undecided_works),
        "legend": [lang.text(line) for line in _legend(marked)],
        "failed_steps": joined(failed_steps),
        "faults": [error.describe(lang) for error in marked.errors],
        "notices": pile.group.notices(lang) + notice_lines(marked.notices, lang),
    }


def _place(work: Work) -> tuple[float, str]:
    """Works are listed by chapter, and those of no chapter after them."""
    chapter = work.assignment.chapter if work.assignment else None
    return chapter or math.inf, work.method or ""


def _legend(marked: GroupMarks) -> list[Msg]:
    """What the signs in the list stand for."""
    lacks_mark = any(marked.rules.mark(work) is None for work in marked.works)
    signs = [Msg("classroom.signs")] if lacks_mark else []
    works = sorted(marked.works, key=_place)
    names = {work.method: work.assignment.short for work in works if work.assignment}
    return [Msg("web.marks-help", names=tuple(names.values())), *signs, *worded.footnotes(marked)]


def _look(mark: int | None) -> str:
    if mark is None:
        return "advice"
    return "unfit" if mark == FAIL else "good"


def _work(work: Work, rules: Rules, lang: Language) -> Reply:
    details = [] if work.variant is None else [lang("report.variant", id=str(work.variant))]
    if work.status == "ok" and not work.review:
        details.append(lang("web.score", right=work.credited, all=len(work.verdicts)))
    remarks = worded.feedback(work._replace(comment=""), rules, lang, reveal=True)
    return {
        "student": work.student,
        "method": work.method or "",
        "title": lang.text(worded.short_name(work)),
        "detail": " · ".join(details),
        "standing": lang.text(worded.standing(work, rules, short=True)),
        "look": _look(rules.mark(work)),
        "remarks": remarks,
    }


def _total(total: Total, rules: Rules, lang: Language) -> Reply:
    return {
        "student": total.student,
        "method": "",
        "title": lang("marks.total"),
        "detail": lang.text(worded.percent(worded.earned_share(total))),
        "standing": f"{total.mark}*" if total.is_decided else lang.text(total.mark),
        "look": _look(total.mark),
        "remarks": worded.teachers_word(total._replace(comment=""), rules, lang),
    }


def decisions_in_file(request: Request) -> Reply:
    """The page's decisions together with those of the file `name`, under the roster's names."""
    pile = pile_of(request)
    marked = pile.marks(request, earlier=read_decisions(request["name"], pile.group.reading))
    decisions = [
        *(
            Decision(w.student, w.method, w.teachers_mark, w.comment)
            for w in marked.works
            if w.method
        ),
        *(Decision(t.student, "", t.teachers_mark, t.comment) for t in marked.totals),
        *marked.unapplied,
    ]
    by_task: dict[tuple[str, str], Reply] = {}
    for each in (*decisions, *marked.notes):
        if each.mark or each.comment or each.note:
            whose = {"student": each.student, "method": each.method}
            said = {"mark": str(each.mark or ""), "comment": each.comment}
            entry = by_task.setdefault((each.student, each.method), whose | said)
            if each.note:  # the page only carries it into the next workbook
                entry["note"] = each.note
    return {"decisions": list(by_task.values())}


def marks_file(request: Request) -> Reply:
    """A file of one `kind`: gradebook, workbook, feedback (a zip) or mark_sheet."""
    marked, lang, kind = pile_of(request).marks(request), request.lang, request["kind"]
    if kind == "gradebook":
        return _gradebook(marked, request)
    if kind == "workbook":
        workbook = xlsx_bytes(mark_book.workbook_pages(marked, lang, reveal=False))
        return download(workbook, None if marked.has_decisions else "xlsx")
    if kind == "feedback":
        sheets = [
            (total.student, written(feedback_sheet(total, marked.rules, lang.code, False), "docx"))
            for total in marked.totals
        ]
        return download(zipped(sheets, "docx"), None)
    rules = request["rules"]
    sheet = mark_sheet(marked, lang.code, rules.get("group"), rules.get("teacher"))
    return download(written(sheet, "docx"), "docx")


def _gradebook(marked: GroupMarks, request: Request) -> Reply:
    lang = request.lang
    try:
        book = mark_book.gradebook(marked, lang)
    except InputError as error:
        raise (error.at(request["roster"]) if request["roster"] else error) from None
    notices = [lang.text(notice) for notice in book.notices]
    return download("".join(csv_text([book.page])).encode(), None) | {"notices": notices}
