"""The results of checking and grading, for the terminal, for spreadsheets and as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from valvecalc.base import units
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.units import Quantity
from valvecalc.classroom.checker import Verdict, score
from valvecalc.classroom.marking import TOP, Rules, Total, Work, commonest_mistakes
from valvecalc.model.solution import Notice, Solution, Table
from valvecalc.problems.method import Assignment
from valvecalc.render.jsonout import SCHEMA, error_object
from valvecalc.tables.writing import Cell, Page

if TYPE_CHECKING:
    from valvecalc.render.terminal.screen import Screen

_MARK_COLUMNS = ("student", "method", "variant", "credited", "asked", "score", "mark")
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_LOOKS = {"correct": ("✓ ", "green"), "follow-through": ("~ ", "yellow")}  # a sign and a style
_WRONG_LOOK = ("✗ ", "red")


def _answer_object(verdict: Verdict, lang: Language, reveal: bool) -> dict[str, Any]:
    found: dict[str, Any] = {
        "id": verdict.id,
        "verdict": verdict.verdict,
        "mistake": verdict.mistake,
        "given": verdict.typed,
        "message": lang.text(verdict.advice) if verdict.advice else None,
    }
    if reveal:
        expected = verdict.expected
        found["expected"] = expected.value if isinstance(expected, Quantity) else expected
    return found


def _notice_objects(notices: Iterable[Notice], lang: Language) -> list[dict[str, str]]:
    return [{"id": message.key, "message": lang.text(message)} for _, message in notices]


def check_object(
    solution: Solution, verdicts: Sequence[Verdict], lang: Language, reveal: bool
) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "method": solution.method,
        "variant": solution.variant,
        "score": score(verdicts),
        "answers": [_answer_object(verdict, lang, reveal) for verdict in verdicts],
        "notices": _notice_objects(solution.notices, lang),
    }


def remark(verdict: Verdict, lang: Language, reveal: bool) -> str:
    """One answer's line: what was typed, the verdict, advice and, with `reveal`, the answer."""
    typed = f" = {verdict.typed}" if verdict.typed else ""
    parts = [f"{lang.text(verdict.label)}{typed}: {lang(f'classroom.{verdict.verdict}')}."]
    if verdict.advice:
        parts.append(upper_first(lang.text(verdict.advice)))
    if reveal:
        parts.append(lang("classroom.the-answer", value=verdict.expected))
    return " ".join(parts)


def show_check(
    screen: Screen, solution: Solution, verdicts: Sequence[Verdict], reveal: bool
) -> None:
    screen.heading(solution)
    screen.line()
    for verdict in verdicts:
        sign, style = _LOOKS.get(verdict.verdict, _WRONG_LOOK)
        screen.line(remark(verdict, screen.lang, reveal), style, bullet=sign)
    screen.line()
    share = Quantity(round(score(verdicts), 2), units.FRACTION)
    screen.line(Msg("classroom.score-is", score=share), "bold")


def feedback(work: Work, rules: Rules, lang: Language, reveal: bool) -> list[str]:
    """What is not right in a work, or why it has no mark."""
    if work.error:
        return [work.error.describe(lang)]
    if work.review:
        return [lang(f"classroom.review-{work.review.id}", variant=str(work.review.variant))]
    if work.status == "absent":
        return [lang("classroom.not-handed-in")]
    lines = []
    for verdict in work.verdicts:
        simply_right = verdict.verdict == "correct" and not verdict.remark
        if verdict.verdict != "blank" and not simply_right:
            lines.append(remark(verdict, lang, reveal))
    if blank := tuple(verdict.label for verdict in work.verdicts if verdict.verdict == "blank"):
        lines.append(lang("classroom.left-blank", labels=blank))
    if not work.right_valve and rules.by_scale(rules.points(work) or 0) == TOP:
        lines.append(lang("classroom.needs-valve"))
    return lines


def standing(work: Work, rules: Rules, *, short: bool = False) -> Phrase:
    """A work's mark, or the word for why it has none. With `short`, a sign stands for the word."""
    state = "review" if work.review else work.status
    if state == "ok":
        return rules.mark(work)
    return Msg(f"classroom.is-{state}-short" if short else f"classroom.is-{state}")


def _numerals(works: Sequence[Work]) -> dict[Assignment, str]:
    """The works' assignments in order, numbered by chapter; those with none come after.

    The numbers are Roman, so that they cannot be taken for marks.
    """
    assignments = dict.fromkeys(work.assignment for work in works if work.assignment)
    numbers = {each: each.chapter for each in assignments if each.chapter}
    for assignment in assignments:
        numbers.setdefault(assignment, max(numbers.values(), default=0) + 1)
    return {
        assignment: "X" * (number // 10) + _ROMAN_UNITS[number % 10]
        for assignment, number in sorted(numbers.items(), key=lambda pair: pair[1])
    }


def _short_name(work: Work) -> Phrase:
    return work.assignment.short if work.assignment else work.method


def legend(works: Sequence[Work]) -> list[Msg]:
    """What the headings and the signs of `totals_table` stand for."""
    numerals = _numerals(works)
    if len(numerals) < 2:
        return [Msg("classroom.word", text=assignment.title) for assignment in numerals]
    lines = [
        Msg("classroom.numbered", number=numeral, title=assignment.title)
        for assignment, numeral in numerals.items()
    ]
    if any(work.review or work.status != "ok" for work in works):
        lines.append(Msg("classroom.signs"))
    return lines


def totals_table(works: Sequence[Work], rules: Rules) -> Table:
    """A row for each student, and a column for each assignment if there are several."""
    numerals = _numerals(works)
    with_own_column = numerals if len(numerals) > 1 else {}
    rows: list[Sequence[Phrase]] = []
    for number, total in enumerate(rules.totals(works), 1):
        row: list[Phrase] = [str(number), total.student]
        for assignment in with_own_column:
            attempts = [work for work in total.works if work.assignment is assignment]
            row.append(tuple(standing(work, rules, short=True) for work in attempts) or None)
        percent = None if total.score is None else Quantity(round(total.score, 2), units.FRACTION)
        mark: Phrase = total.mark or None
        if not mark and len(total.works) == 1:
            mark = standing(total.works[0], rules)
        rows.append([*row, percent, mark])
    titles = [Msg("classroom.word", text=numeral) for numeral in with_own_column.values()]
    columns = [Msg("key.number"), Msg("classroom.student"), *titles]
    columns += [Msg("classroom.score"), Msg("classroom.mark")]
    return Table(Msg("classroom.totals"), columns, rows)


def _mark_cells(work: Work, rules: Rules) -> list[Cell]:
    """A work's cells under `_MARK_COLUMNS`."""
    counts = (work.credited, len(work.verdicts)) if work.status == "ok" else (None, None)
    return [work.student, work.method, work.variant, *counts, work.score, rules.mark(work)]


def grade_object(
    works: Sequence[Work],
    rules: Rules,
    lang: Language,
    reveal: bool,
    notices: Iterable[Notice] = (),
) -> dict[str, Any]:
    students = [
        dict(zip(_MARK_COLUMNS, _mark_cells(work, rules), strict=True))
        | {
            "status": work.status,
            "points": rules.points(work),
            "review": work.review and work.review._asdict(),
            "answers": [_answer_object(verdict, lang, reveal) for verdict in work.verdicts],
            "feedback": feedback(work, rules, lang, reveal),
            "error": error_object(work.error, lang) if work.error else None,
        }
        for work in works
    ]
    mistakes = [
        {"id": slip, "students": count, "message": lang(f"slip.{slip}")}
        for slip, count in commonest_mistakes(works)
    ]
    return {
        "schema": SCHEMA,
        "students": students,
        "totals": [
            {"student": total.student, "score": total.score, "mark": total.mark}
            for total in rules.totals(works)
        ],
        "mistakes": mistakes,
        "notices": _notice_objects(notices, lang),
    }


def grade_pages(
    works: Sequence[Work], rules: Rules, lang: Language, reveal: bool, keys: bool
) -> list[Page]:
    """The marks, the commonest mistakes and, over several assignments, the totals.

    With `keys`, the marks alone under fixed headings.
    """
    columns = (*_MARK_COLUMNS, "mistakes", "feedback")
    rows: list[list[Cell]] = []
    for work in works:
        slips = dict.fromkeys(verdict.mistake for verdict in work.verdicts if verdict.mistake)
        row = _mark_cells(work, rules)
        row += [" ".join(slips), " ".join(feedback(work, rules, lang, reveal))]
        if keys:
            row += [work.status, work.review.id if work.review else None]
        rows.append(row)
    if keys:
        return [Page("marks", (*columns, "status", "review"), rows)]

    def page(title: str, names: Sequence[str], cells: Iterable[Sequence[Cell]]) -> Page:
        return Page(
            lang(f"classroom.{title}"), [lang(f"classroom.{name}") for name in names], cells
        )

    mistakes = [(slip, count, lang(f"slip.{slip}")) for slip, count in commonest_mistakes(works)]
    pages = [
        page("marks", columns, rows),
        page("commonest", ("mistakes", "students", "feedback"), mistakes),
    ]
    totals = rules.totals(works)
    tasks = {(work.student, work.method) for work in works}
    if len(tasks) > len(totals):  # some student has more than one assignment
        cells = [(total.student, total.score, total.mark) for total in totals]
        pages.append(page("totals", ("student", "score", "mark"), cells))
    return pages


def gradebook_page(totals: Iterable[tuple[str, Total]]) -> Page:
    """Rows for Moodle's gradebook, from pairs of an e-mail address and a student's total.

    Moodle finds a student by the address, never by the name.
    """
    rows = [(email, total.student, total.mark) for email, total in totals]
    return Page("gradebook", ("email", "student", "mark"), rows)


def show_grades(screen: Screen, works: Sequence[Work], rules: Rules, reveal: bool) -> None:
    """Print the marks, the totals, each work's feedback and the commonest mistakes."""
    rows: list[Sequence[Phrase]] = [
        (
            work.student,
            _short_name(work),
            None if work.variant is None else str(work.variant),
            f"{work.credited}/{len(work.verdicts)}" if work.status == "ok" else None,
            standing(work, rules),
        )
        for work in works
    ]
    columns = [Msg(f"classroom.{name}") for name in (*_MARK_COLUMNS[:4], "mark")]
    screen.section(Msg("classroom.marks"))
    screen.table(Table(Msg("classroom.marks"), columns, rows))
    if len({work.method for work in works}) > 1:
        screen.section(Msg("classroom.totals"))
        screen.table(totals_table(works, rules))
        for note in legend(works):
            screen.line(note, "dim")
    screen.section(Msg("classroom.feedback"))
    for work in works:
        whose = tuple(part for part in (work.student, _short_name(work)) if part)
        screen.line(whose, "bold")
        lines = feedback(work, rules, screen.lang, reveal)
        for line in lines or [screen.lang("classroom.all-correct")]:
            screen.line(line, indent=2, bullet="- ")
    if mistakes := commonest_mistakes(works):
        screen.section(Msg("classroom.commonest"))
        for slip, count in mistakes:
            screen.line(Msg(f"slip.{slip}"), bullet=f"{count:>3} × ")
