"""A group's marks as the page lists them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from valvecalc.base.formula import Symbol
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.classroom.judging.scoring import FAIL, Mark, Rules, Total, Work
from valvecalc.classroom.marking.decisions import TOTAL
from valvecalc.classroom.marking.forgotten_table import (
    most_miss_their_variants,
    most_state_other_variants,
)
from valvecalc.classroom.marking.group_marks import GroupMarks
from valvecalc.classroom.marking.incidents import incidents
from valvecalc.model.solution import Table
from valvecalc.problems.method import Assignment
from valvecalc.render import marks as worded
from valvecalc.web.bridge.group import notice_lines
from valvecalc.web.bridge.marking import Pile, page_key, pile_of
from valvecalc.web.bridge.request import Reply, Request
from valvecalc.web.markup import Markup, joined, tag


def marks(request: Request) -> Reply:
    """Each student's works and total, and apart from them the works that need the teacher.

    All is plain text but `failed_steps`, and a work's `remarks` and `answers`.
    """
    pile, lang, markup = pile_of(request), request.lang, Markup(request.lang)
    marked = pile.marks(request)
    rules = marked.rules
    in_order = sorted(marked.works, key=_place)
    assignments = list(dict.fromkeys(work.assignment for work in in_order if work.assignment))
    if len(assignments) > 1:
        columns = [(each.chapter, each.short) for each in assignments]
        columns.append((None, Msg("marks.total")))
    else:
        assignments, columns = [], [(None, Msg("classroom.mark"))]
    steps = worded.failed_steps(marked)
    failed_steps = [tag("h3", markup.text(steps.title)), markup.table(steps)] if steps else []
    plain = [each for each in marked.notices if not isinstance(each.message, StrictNotice)]
    return {
        "columns": [{"number": number, "name": lang.text(name)} for number, name in columns],
        "students": [_student(total, assignments, rules, markup) for total in marked.totals],
        "held": [
            *(_card(works, rules, markup) for works in incidents(marked.listed_works)),
            *(_late_card(total, rules, markup) for total in marked.late_totals),
        ],
        "has_uploads": bool(marked.uploads),
        "waiting": marked.waiting,
        "legend": [lang.text(line) for line in (Msg("web.marks-help"), *worded.footnotes(marked))],
        "failed_steps": joined(failed_steps),
        "faults": [error.describe(lang) for error in worded.faults(marked, lang)],
        "warnings": [lang.text(each) for each in _warnings(pile, marked, request)],
        "notices": pile.group.notices(lang) + notice_lines(plain, lang),
    }


def _warnings(pile: Pile, marked: GroupMarks, request: Request) -> Iterator[Msg]:
    """What may make all the marks wrong."""
    saved_tables = request["saved"]["tables"]  # of a workbook that was opened again
    if pile.unticked:
        yield Msg("web.unticked", names=tuple(each.short for each in pile.unticked))
    yield from (each.message for each in marked.notices if isinstance(each.message, StrictNotice))
    if pile.group.tables:
        return
    if saved_tables:
        yield Msg("web.table-forgotten", tables=tuple(saved_tables))
    elif most_state_other_variants(marked) or most_miss_their_variants(marked):
        yield Msg("web.table-perhaps")


def _place(work: Work) -> tuple[float, str]:
    """Works are listed by chapter, and those of no chapter after them."""
    chapter = work.assignment.chapter if work.assignment else None
    return chapter or math.inf, work.method or ""


def _student(
    total: Total, assignments: Sequence[Assignment], rules: Rules, markup: Markup
) -> Reply:
    """A row of the list: a cell for each of the `assignments` and the total, over the works."""
    lang = markup.lang
    works = sorted(total.works, key=_place)
    cells = []
    for assignment in assignments:
        own = [work for work in works if work.assignment is assignment]
        if own and own[0].teachers_mark:  # one mark stands for them all
            own = own[:1]
        cells.append([_badge(work, rules, lang) for work in own])
    return {
        "student": total.student,
        "cells": [*cells, [_total_badge(total, rules, lang)]],
        "flags": list(dict.fromkeys(lang.text(flag) for flag in _flags(total, rules))),
        "works": [*(_work(work, rules, markup) for work in works), _total(total, rules, markup)],
    }


def _look(mark: Mark) -> str:
    return "unfit" if mark in (FAIL, "failed", "absent") else "good"


def _badge(work: Work, rules: Rules, lang: Language) -> Reply:
    if mark := rules.mark(work):
        look = _look(mark)
    else:
        look = "advice" if work.review or work.error else "absent"
    return {"text": lang.text(worded.standing(work, rules)), "look": look}


def _total_badge(total: Total, rules: Rules, lang: Language) -> Reply:
    """The total, or why there is none yet. A work that waits for the teacher comes first."""
    if total.mark:
        text = worded.starred(total.mark) if total.is_decided else worded.named_mark(total.mark)
        return {"text": lang.text(text), "look": _look(total.mark)}
    unmarked = [work for work in total.works if rules.mark(work) is None]
    if held := [work for work in unmarked if work.review or work.error]:
        return _badge(held[0], rules, lang)
    if len(unmarked) == len(total.works):
        return _badge(unmarked[0], rules, lang)
    if unmarked:
        return {"text": lang("web.not-all-in"), "look": "absent"}
    return {"text": lang("classroom.is-review"), "look": "advice"}  # two works for one assignment


def _flags(total: Total, rules: Rules) -> Iterator[Msg]:
    """Each mark of the teacher's that is not what the answers earn, as after a late work."""
    for name, mark, earned in worded.overruled_marks(total, rules):
        yield Msg("web.overrides", name=name, mark=mark, earned=earned)


def _work(work: Work, rules: Rules, markup: Markup) -> Reply:
    lang = markup.lang
    details = [] if work.variant is None else [lang("report.variant", id=str(work.variant))]
    if work.status == "ok" and not work.review:
        details.append(lang("web.score", right=work.credited, all=len(work.verdicts)))
    symbols = [verdict.label for verdict in work.verdicts if isinstance(verdict.label, Symbol)]
    remarks = worded.feedback(work._replace(comment=""), rules, lang, reveal=True)
    return {
        "student": work.student,
        "method": work.method or TOTAL,
        "key": page_key(work.student, work.method or TOTAL),
        "title": lang.text(worded.short_name(work)),
        "detail": " · ".join(details),
        "remarks": joined(tag("p", markup.typeset(line, symbols)) for line in remarks),
    }


def _card(works: Sequence[Work], rules: Rules, markup: Markup) -> Reply:
    """One incident. The mark that is given on its card goes to each of the works, `also`."""
    first, *others = (_work(work, rules, markup) for work in works)
    sheets = (_answers(work, rules, markup, is_named=bool(others)) for work in works)
    card = first | {"also": others, "sheets": list(filter(None, sheets))}
    if others:
        lang = markup.lang
        reasons = dict.fromkeys(worded.why_held(work, lang) for work in works)
        card["title"] = ", ".join(dict.fromkeys(each["title"] for each in (first, *others)))
        card["remarks"] = joined(tag("p", reason) for reason in reasons)
    return card


def _late_card(total: Total, rules: Rules, markup: Markup) -> Reply:
    """The marks of "absent" that stand over a student's works, to be emptied or changed."""
    works = total.late_works
    if total.teachers_mark == "absent":
        card = _total(total, rules, markup)
    else:
        card = _card(works, rules, markup)
    sheets = list(filter(None, (_answers(work, rules, markup, is_named=True) for work in works)))
    return card | {"remarks": tag("p", markup.text(Msg("marks.came-in"))), "sheets": sheets}


def _answers(work: Work, rules: Rules, markup: Markup, *, is_named: bool) -> Reply:
    """A held work's answers with their verdicts, and the mark that they would earn.

    `is_named` is for a card of several works.
    """
    mark = rules.calculated_mark(work._replace(review=None))
    if mark is None:
        return {}
    lang = markup.lang
    rows = [
        (
            each.label,
            worded.as_typed(each, lang),
            each.expected,
            upper_first(lang(f"classroom.{each.verdict}")),
        )
        for each in work.verdicts
    ]
    columns = [Msg("report.quantity"), Msg("web.typed"), Msg("web.expected"), Msg("web.judged")]
    variant, right = str(work.variant), work.credited
    name, wording = worded.short_name(work), "web.one-would-earn" if is_named else "web.would-earn"
    heading = tag("h3", markup.text(name)) if is_named else ""
    return {
        "would_earn": lang(
            wording, name=name, variant=variant, mark=mark, right=right, all=len(rows)
        ),
        "answers": joined([heading, markup.table(Table(Msg("web.show-answers"), columns, rows))]),
    }


def _total(total: Total, rules: Rules, markup: Markup) -> Reply:
    lang = markup.lang
    share = worded.percent(worded.earned_share(total))
    remarks = [lang.text(reason) for reason in worded.why_lower(total, rules)]
    remarks += worded.teachers_word(total._replace(comment=""), rules, lang)
    return {
        "student": total.student,
        "method": TOTAL,
        "key": page_key(total.student, TOTAL),
        "title": lang("marks.total"),
        "detail": lang.text(share) if share else "",
        "remarks": joined(tag("p", line) for line in remarks),
    }
