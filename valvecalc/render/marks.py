"""The results of checking and grading, for the terminal and as JSON."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from valvecalc.base import units
from valvecalc.base.errors import InputError, printable, quoted
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.units import Quantity
from valvecalc.classroom.judging.checker import Verdict, score
from valvecalc.classroom.judging.scoring import FAIL, TOP, Mark, Rules, Total, Work, counted_works
from valvecalc.classroom.marking.incidents import incidents
from valvecalc.model.solution import Notice, Solution, Table
from valvecalc.problems.method import Assignment
from valvecalc.render.jsonout import SCHEMA, error_object
from valvecalc.tables.writing import CellValue

if TYPE_CHECKING:
    from valvecalc.classroom.marking.group_marks import GroupMarks
    from valvecalc.classroom.marking.settings import Settings
    from valvecalc.render.terminal.screen import Screen

MARK_COLUMNS = ("student", "method", "variant", "credited", "asked", "score", "mark")
_MOST_STEPS = 10  # in the table of those that the group fails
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


def as_typed(verdict: Verdict, lang: Language) -> str:
    """An answer. A number that was read gets a decimal comma if the language has one."""
    if verdict.verdict == "unreadable" or not isinstance(verdict.expected, Quantity):
        return verdict.typed
    return re.sub(r"(?<=\d)\.(?=\d)", lang.point, verdict.typed)


def remark(verdict: Verdict, lang: Language, reveal: bool) -> str:
    """One answer's line: what was typed, the verdict, advice and, with `reveal`, the answer."""
    typed = f" = {as_typed(verdict, lang)}" if verdict.typed else ""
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


def named_mark(mark: Mark | None) -> Phrase:
    """A mark as it is printed: a figure, or a word such as «зачтено»."""
    return Msg(f"marks.mark-{mark}") if isinstance(mark, str) else mark


def in_figures(mark: Mark | None) -> int | None:
    """A mark for a column of numbers, where a word has no place."""
    return mark if isinstance(mark, int) else None


def starred(mark: Mark | None) -> Msg:
    return Msg("marks.with-star", mark=named_mark(mark))


def rules_in_words(settings: Settings) -> Msg:
    """The scale and the tolerance, and any other rule that is not the usual one."""
    rules, tolerance = settings.in_force()
    three, four, five = rules.scale
    words = Msg("marks.rules", three=three, four=four, five=five, tolerance=100 * tolerance)
    if rules.follow_through != 1:
        words = Msg("marks.and-follow-through", rules=words, percent=100 * rules.follow_through)
    if rules.weights:
        weights = tuple(f"{key}={weight:g}" for key, weight in rules.weights.items())
        words = Msg("marks.and-weights", rules=words, weights=weights)
    return words


def faults(marks: GroupMarks, lang: Language) -> list[InputError]:
    """The errors to tell. That of a whole form is told once, and not for each of its sheets."""
    repeated: set[InputError] = set()
    for works in incidents(marks.undecided_works):
        first: dict[str, InputError] = {}
        for error in filter(None, (work.error for work in works)):
            if first.setdefault(lang.text(error.message), error) is not error:
                repeated.add(error)
    return [error for error in marks.errors if error not in repeated]


def why_held(work: Work, lang: Language) -> str:
    """Why a work got no mark from its answers, with no path of a file. Empty if it did."""
    if work.review:
        return upper_first(lang.text(work.review.why))
    return upper_first(lang.text(work.error.message)) if work.error else ""


def disagreement(decided: Work | Total, rules: Rules) -> Msg | None:
    """What a work or a total would get without the teacher's mark, if that is another mark."""
    wording = "marks.calculated"
    if not decided.teachers_mark:
        return None
    earned: Mark | None
    if isinstance(decided, Work):
        earned = rules.calculated_mark(decided)
    else:
        earned = rules.totals(decided.works)[0].mark
        if any(work.teachers_mark for work in decided.works):
            wording = "marks.calculated-from-marks"
    if earned in (None, decided.teachers_mark):
        return None
    if isinstance(earned, int) and decided.teachers_mark == (
        "failed" if earned == FAIL else "passed"
    ):
        return None
    return Msg(wording, mark=named_mark(earned))


def overruled_marks(total: Total, rules: Rules) -> Iterator[tuple[Phrase, Phrase, Msg]]:
    """For each of a student's marks that differs: what it is for, the mark, and what is earned."""
    named: list[tuple[Phrase, Work | Total]] = [(short_name(w), w) for w in total.works]
    for name, decided in (*named, (Msg("marks.total"), total)):
        if earned := disagreement(decided, rules):
            yield name, named_mark(decided.teachers_mark), earned


def disagreements(marks: GroupMarks) -> Iterator[Msg]:
    """A line for each of the teacher's marks that differs from what the answers earn."""
    for total in marks.totals:
        for name, mark, earned in overruled_marks(total, marks.rules):
            yield Msg("marks.differs", whose=(total.student, name), mark=mark, earned=earned)


def replaced_decisions(marks: GroupMarks) -> Iterator[Notice]:
    """A notice for each mark and comment that a later file of decisions has replaced."""
    names = {work.method: short_name(work) for work in marks.works}
    for old, new in marks.decisions.replacements():
        whose = (new.student, names.get(new.method) or new.method or Msg("marks.total"))
        changes = (
            [(named_mark(old.mark), named_mark(new.mark))]
            if old.mark not in (None, new.mark)
            else []
        )
        if old.comment not in ("", new.comment):
            changes.append((quoted(old.comment), quoted(new.comment)))
        for was, now in changes:
            yield Notice(
                new.file, Msg("marks.replaces", whose=whose, old=was, new=now, file=old.file)
            )


def teachers_word(decided: Work | Total, rules: Rules | None, lang: Language) -> list[str]:
    """The teacher's mark and comment, as sentences. With `rules`, also what the answers earn."""
    lines = []
    if isinstance(decided.teachers_mark, str):
        lines.append(lang("marks.decided-in-words", mark=named_mark(decided.teachers_mark)))
    elif decided.teachers_mark:
        lines.append(lang("marks.decided", mark=decided.teachers_mark))
    earned = disagreement(decided, rules) if rules else None
    if earned:
        lines.append(lang.text(earned))
    if decided.comment:
        lines.append(lang("marks.commented", text=decided.comment))
    return lines


def feedback(work: Work, rules: Rules, lang: Language, reveal: bool) -> list[str]:
    """What is not right in a work, or why it has no mark, and then the teacher's word."""
    if work.error and not (work.review and work.review.id in ("unread", "uploader")):
        lines = [work.error.describe(lang)]
    elif work.review:
        lines = [why_held(work, lang)]
    elif work.status == "absent" and work.teachers_mark:
        lines = []
    elif work.status == "absent":
        lines = [
            lang("marks.part-of-total" if work.is_in_decided_total else "classroom.not-handed-in")
        ]
    else:
        lines = remarks(work, rules, lang, reveal)
    return lines + teachers_word(work, rules, lang)


def remarks(work: Work, rules: Rules, lang: Language, reveal: bool) -> list[str]:
    """A line for each answer that is not simply right."""
    lines = []
    for verdict in work.verdicts:
        simply_right = verdict.verdict == "correct" and not verdict.remark
        if verdict.verdict != "blank" and not simply_right:
            lines.append(remark(verdict, lang, reveal))
    if blank := tuple(verdict.label for verdict in work.verdicts if verdict.verdict == "blank"):
        lines.append(lang("classroom.left-blank", labels=blank))
    if lacks_only_valve(work, rules):
        lines.append(lang("classroom.needs-valve"))
    return lines


def lacks_only_valve(work: Work, rules: Rules) -> bool:
    """Whether a work has a 4 with the points of a 5."""
    return rules.mark(work) == TOP - 1 and rules.by_scale(rules.points(work) or 0) == TOP


def why_lower(total: Total, rules: Rules) -> list[Msg]:
    """Why a total is below the mark that the scale gives for its share, as that is printed."""
    share = earned_share(total)
    if share is None or not isinstance(total.mark, int):
        return []
    if rules.by_scale(share) == total.mark:
        if rules.by_scale(round(share, 2)) <= total.mark:
            return []
        exact = Quantity(rules.within_band(share, total.mark) / 100, units.FRACTION, 4)
        needed = rules.scale[total.mark - FAIL]
        return [Msg("marks.just-short", score=exact, mark=total.mark + 1, needed=needed)]
    reasons = []
    for work in counted_works(total.works):
        if rules.allows_top_total(work):
            continue
        if work.teachers_mark in (None, rules.calculated_mark(work)):
            reasons.append(Msg("marks.total-needs-valve", method=short_name(work)))
        else:
            mark = named_mark(work.teachers_mark)
            reasons.append(Msg("marks.total-needs-mark", method=short_name(work), mark=mark))
    return reasons


def standing(work: Work, rules: Rules, *, short: bool = False) -> Phrase:
    """A work's mark, or the word for why it has none. With `short`, a sign stands for the word.

    The teacher's own mark has a star.
    """
    if work.teachers_mark:
        return starred(work.teachers_mark)
    state = "review" if work.review else work.status
    if state == "ok":
        return named_mark(rules.mark(work))
    return Msg(f"classroom.is-{state}-short" if short else f"classroom.is-{state}")


def numerals_of(works: Sequence[Work]) -> dict[Assignment, str]:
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


def short_name(work: Work) -> Phrase:
    return work.assignment.short if work.assignment else work.method


def legend(marks: GroupMarks) -> list[Msg]:
    """What the headings and the signs of `totals_table` stand for."""
    numerals = numerals_of(marks.works)
    if len(numerals) < 2:
        return [Msg("classroom.word", text=assignment.title) for assignment in numerals]
    lines = [
        Msg("classroom.numbered", number=numeral, title=assignment.title)
        for assignment, numeral in numerals.items()
    ]
    listed = (work for total in marks.totals for work in standing_works(total))
    if any(marks.rules.mark(work) is None for work in listed):
        lines.append(Msg("classroom.signs"))
    return lines


def footnotes(marks: GroupMarks) -> list[Msg]:
    """What the star after a mark stands for, if any mark has one."""
    works_have = any(work.teachers_mark for work in marks.works)
    totals_have = any(total.teachers_mark for total in marks.totals)
    return [Msg("marks.starred")] if works_have or totals_have else []


def percent(share: float | None) -> Quantity | None:
    return None if share is None else Quantity(round(share, 2), units.FRACTION)


def earned_share(total: Total) -> float | None:
    """The share that a total follows from. A mark that the teacher set follows from none."""
    return None if total.is_decided else total.score


def standing_works(total: Total) -> list[Work]:
    """A student's works, without those that the teacher's total has settled: held or absent."""
    if not total.teachers_mark:
        return list(total.works)
    return [
        work
        for work in total.works
        if work.teachers_mark or (work.status == "ok" and not work.review)
    ]


def has_own_totals(marks: GroupMarks) -> bool:
    """Whether the totals say more than the works' marks do."""
    if len({work.method for work in marks.works}) > 1:
        return True
    return any(total.teachers_mark or total.comment for total in marks.totals)


def totals_table(marks: GroupMarks) -> Table:
    """A row for each student, and a column for each assignment if there are several."""
    numerals, rules = numerals_of(marks.works), marks.rules
    with_own_column = numerals if len(numerals) > 1 else {}
    rows: list[Sequence[Phrase]] = []
    for number, total in enumerate(marks.totals, 1):
        row: list[Phrase] = [str(number), total.student]
        for assignment in with_own_column:
            attempts = [work for work in standing_works(total) if work.assignment is assignment]
            if attempts and attempts[0].teachers_mark:  # one mark stands for them all
                attempts = attempts[:1]
            row.append(tuple(standing(work, rules, short=True) for work in attempts) or None)
        mark = named_mark(total.mark)
        if total.is_decided:
            mark = starred(total.mark)
        elif not mark and len(total.works) == 1:
            mark = standing(total.works[0], rules)
        rows.append([*row, percent(earned_share(total)), mark])
    titles = [Msg("classroom.word", text=numeral) for numeral in with_own_column.values()]
    columns = [Msg("key.number"), Msg("classroom.student"), *titles]
    columns += [Msg("classroom.score"), Msg("classroom.mark")]
    return Table(Msg("classroom.totals"), columns, rows)


def failed_steps(marks: GroupMarks, *, by_title: bool = False) -> Table | None:
    """The steps that the largest shares of the group fail, or None if nobody fails any."""
    failed = [step for step in marks.steps() if step.credited < step.asked]
    failed.sort(key=lambda step: step.credited / step.asked)
    rows: list[Sequence[Phrase]] = [
        (
            step.assignment.title if by_title else step.assignment.short,
            step.label,
            Msg("marks.out-of", count=step.asked - step.credited, all=step.asked),
        )
        for step in failed[:_MOST_STEPS]
    ]
    columns = [Msg("classroom.method"), Msg("marks.step"), Msg("marks.failed")]
    return Table(Msg("marks.failed-steps"), columns, rows) if rows else None


def mark_cells(work: Work, rules: Rules) -> list[CellValue]:
    """A work's cells under `MARK_COLUMNS`."""
    counts = (work.credited, len(work.verdicts)) if work.status == "ok" else (None, None)
    return [
        work.student,
        work.method,
        work.variant,
        *counts,
        work.score,
        in_figures(rules.mark(work)),
    ]


def grade_object(
    marks: GroupMarks, lang: Language, reveal: bool, notices: Iterable[Notice] = ()
) -> dict[str, Any]:
    """A group's marks as `schemas/grade.json` describes them."""
    totals = []
    for total in marks.totals:
        row = {"student": total.student, "score": total.score, "mark": in_figures(total.mark)}
        totals.append(
            {**row, "decided": total.is_decided, **_words_object(total.mark, total.comment)}
        )
    mistakes = [
        {"id": slip, "students": count, "message": lang(f"slip.{slip}")}
        for slip, count in marks.commonest_mistakes()
    ]
    steps = [
        {
            "method": step.assignment.name,
            "id": step.id,
            "asked": step.asked,
            "credited": step.credited,
        }
        for step in marks.steps()
    ]
    unread = [
        {
            "student": each.student or None,
            "file": printable(each.file.path),
            "message": lang.text(each.error.message),
        }
        for each in marks.unread
    ]
    return {
        "schema": SCHEMA,
        "students": [_work_object(work, marks.rules, lang, reveal) for work in marks.works],
        "totals": totals,
        "mistakes": mistakes,
        "steps": steps,
        "unread": unread,
        "notices": _notice_objects(notices, lang),
    }


def _work_object(work: Work, rules: Rules, lang: Language, reveal: bool) -> dict[str, Any]:
    review = work.open_review
    return {
        **dict(zip(MARK_COLUMNS, mark_cells(work, rules), strict=True)),
        "status": work.status,
        "points": rules.points(work),
        "review": {"id": review.id, "variant": review.variant} if review else None,
        "decided": work.teachers_mark is not None,
        **_words_object(work.teachers_mark, work.comment),
        "answers": [_answer_object(verdict, lang, reveal) for verdict in work.verdicts],
        "feedback": feedback(work, rules, lang, reveal),
        "error": error_object(work.error, lang) if work.error else None,
    }


def _words_object(mark: Mark | None, comment: str) -> dict[str, str]:
    """The keys that a row has only if the teacher has written them."""
    words = {"result": mark} if isinstance(mark, str) else {}
    return {**words, "comment": comment} if comment else {**words}


def _show_feedback(screen: Screen, whose: Phrase, lines: Iterable[str]) -> None:
    screen.line(whose, "bold")
    for line in lines:
        first, *later = line.split("\n")  # a comment may have several lines
        screen.line(first, indent=2, bullet="- ")
        for text in later:
            screen.line(text, indent=4)


def show_grades(screen: Screen, marks: GroupMarks, reveal: bool) -> None:
    """Print the marks, the totals, each work's feedback, and where the group goes wrong."""
    works, rules = marks.listed_works, marks.rules
    rows: list[Sequence[Phrase]] = [
        (
            work.student,
            short_name(work),
            None if work.variant is None else str(work.variant),
            f"{work.credited}/{len(work.verdicts)}" if work.status == "ok" else None,
            standing(work, rules),
        )
        for work in works
    ]
    columns = [Msg(f"classroom.{name}") for name in (*MARK_COLUMNS[:4], "mark")]
    screen.section(Msg("classroom.marks"))
    screen.table(Table(Msg("classroom.marks"), columns, rows))
    notes = footnotes(marks)
    has_totals = has_own_totals(marks)
    if has_totals:
        screen.section(Msg("classroom.totals"))
        screen.table(totals_table(marks))
        notes = legend(marks) + notes
    for note in notes:
        screen.line(note, "dim")
    screen.section(Msg("classroom.feedback"))
    together = {id(work): held for held in incidents(works) for work in held}
    for work in works:
        shared = together.get(id(work), [work])
        if work is shared[0]:
            whose = (work.student, *dict.fromkeys(map(short_name, shared)))
            # The error of a form's first sheet stands for those of the others.
            lines = [
                line
                for each in shared
                if each is work or not each.error or each.teachers_mark or each.comment
                for line in feedback(each, rules, screen.lang, reveal)
            ]
            lines = list(dict.fromkeys(lines)) or [screen.lang("classroom.all-correct")]
            _show_feedback(screen, tuple(filter(None, whose)), lines)
    for total in marks.totals:
        lines = [*map(screen.lang.text, why_lower(total, rules))] if has_totals else []
        lines += teachers_word(total, rules, screen.lang)
        if lines:
            _show_feedback(screen, (total.student, Msg("marks.total")), lines)
    if steps := failed_steps(marks):
        screen.section(steps.title)
        screen.table(steps)
    if mistakes := marks.commonest_mistakes():
        screen.section(Msg("classroom.commonest"))
        for slip, count in mistakes:
            screen.line(Msg(f"slip.{slip}"), bullet=f"{count:>3} × ")
