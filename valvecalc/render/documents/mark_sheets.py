"""A group's mark sheet, and a student's feedback sheet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from valvecalc.base.errors import printable
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.judging.scoring import Rules, Total, Work
from valvecalc.classroom.marking.group_marks import GroupMarks
from valvecalc.classroom.names import identity, without_address
from valvecalc.model.solution import Table
from valvecalc.render import marks as shown
from valvecalc.render.documents import blocks as doc
from valvecalc.render.documents.grids import grids
from valvecalc.render.documents.printed import Printed

_SIGNATURE_HEIGHT = 55  # mm, with the footnotes above it
# Once the teacher has marked a work that was held for one of these, its student sees the mistakes.
_OWN_THOUGH_HELD = ("not-own-data", "in-words", "unread", "fewer-questions", "resent")


def _line(lang: Language, text: Msg | str, keep: bool = False) -> doc.Paragraph:
    return doc.Paragraph(lang.runs(text), "where", keep)


def _lines(lang: Language, texts: Iterable[str]) -> list[doc.Paragraph]:
    """A paragraph for each line, since a teacher's comment may have several."""
    return [_line(lang, line) for text in texts for line in text.splitlines() if line]


def _feedback_line(line: str, work: Work, lang: Language) -> doc.Paragraph:
    """A line of feedback as a paragraph, with its symbols' subscripts restored."""
    for verdict in work.verdicts:
        label = lang.text(verdict.label)
        if line.startswith(f"{label} = "):
            return doc.Paragraph(lang.runs(verdict.label, line.removeprefix(label)), "where")
    blank = tuple(verdict.label for verdict in work.verdicts if verdict.verdict == "blank")
    unanswered = Msg("classroom.left-blank", labels=blank)
    return _line(lang, unanswered if line == lang.text(unanswered) else line)


def _title(work: Work) -> Phrase:
    return work.assignment.title if work.assignment else work.method


def _subject(work: Work, lang: Language) -> str:
    """The assignment and its variant. That of a held work may be another's, and is left out."""
    is_known = work.variant is not None and not (work.review or work.error)
    variant = Msg("report.variant", id=str(work.variant)) if is_known else None
    return ". ".join(lang.text(part) for part in (_title(work), variant) if part)


def mark_sheet(
    marks: GroupMarks, code: str, group: str | None = None, teacher: str | None = None
) -> doc.Document:
    """The group's marks for the teacher to sign, and on a page of its own, all that is in doubt.

    `code` is the language's, such as "ru". A missing group or teacher is a ruled blank.
    """
    lang = Printed(code)
    title = lang("classroom.mark-sheet")
    blocks: list[doc.Block] = [
        doc.Heading(1, title, structural=True),
        _line(lang, Msg("report.labelled", label=Msg("classroom.group"), value=group or "_" * 16)),
    ]
    blocks += (_line(lang, line) for line in shown.legend(marks))
    totals = _with_record_books(_without_addresses(shown.totals_table(marks)), marks)
    *first_parts, last_part = grids(totals, "1", lang, paged=True, spare=_SIGNATURE_HEIGHT)
    blocks += [*first_parts, last_part._replace(keep=True)]  # with the signature
    scale = Msg("classroom.scale-is", steps=tuple(marks.rules.scale))
    blocks += (_line(lang, line, keep=True) for line in (*shown.footnotes(marks), scale))
    signed = f"{'_' * 16} {teacher or '_' * 24}"
    signature = Msg("report.labelled", label=Msg("classroom.teacher"), value=signed)
    blocks.append(doc.Paragraph(lang.runs(signature), "lead", keep=True))
    blocks.append(doc.Paragraph(lang.runs(Msg("classroom.date", blank="_" * 16))))
    held = [(work, shown.why_held(work, lang)) for work in marks.undecided_works]
    sections = {
        "classroom.to-review": _about_works(held, lang),
        "marks.teachers-word": list(_decisions(marks, lang)),
        "marks.lower-totals": list(_lower_totals(marks, lang)),
        "marks.unread-files": list(_unread_files(marks, lang)),
        "marks.namesakes": list(_namesakes(marks, lang)),
        "marks.notes": [upper_first(lang.text(notice.message)) for notice in marks.notices],
    }
    private: list[doc.Block] = []
    for heading, lines in sections.items():
        if lines:
            private += [doc.Heading(2, lang(heading)), *_lines(lang, lines)]
    steps = shown.failed_steps(marks, by_title=True)
    if steps:
        private += grids(steps, "2", lang, paged=True)
    if private:  # the signed page goes to the dean's office
        blocks += [doc.Heading(1, lang("marks.for-teacher"), structural=True), *private]
    return doc.Document(title, lang, blocks)


def _without_addresses(totals: Table) -> Table:
    """The table of totals with names alone, since the signed page leaves the teacher's hands."""
    rows = [[number, without_address(str(name)), *rest] for number, name, *rest in totals.rows]
    return totals._replace(rows=rows)


def _namesakes(marks: GroupMarks, lang: Language) -> Iterator[str]:
    """Which row of the signed page is whose, where only an address tells."""
    for number, total in enumerate(marks.totals, 1):
        if without_address(total.student) != total.student:
            yield lang("marks.namesake-in-row", number=str(number), name=total.student)


def _with_record_books(totals: Table, marks: GroupMarks) -> Table:
    """The table of totals, with each student's record book after the name if the roster has any."""
    books = marks.group.record_books
    if not books:
        return totals
    rows = [
        [*row[:2], books.get(identity(total.student)), *row[2:]]
        for row, total in zip(totals.rows, marks.totals, strict=True)
    ]
    columns = [*totals.columns[:2], Msg("marks.record-book"), *totals.columns[2:]]
    return totals._replace(columns=columns, rows=rows)


def _sentences(*parts: str) -> str:
    """The parts that are not empty, with one full stop between each two."""
    *first, last = filter(None, parts)
    return " ".join([*(part.removesuffix(".") + "." for part in first), last])


def _about_works(remarks: Iterable[tuple[Work, str]], lang: Language) -> list[str]:
    """A line for each remark on a student's works. Works with the same remark share a line."""
    subjects: dict[tuple[str, str], list[str]] = {}
    for work, remark in remarks:
        if remark:
            subject = lang.text(_title(work) or "")
            subjects.setdefault((work.student, remark), []).append(subject)
    return [
        _sentences(student, "; ".join(dict.fromkeys(named)), remark)
        for (student, remark), named in subjects.items()
    ]


def _decisions(marks: GroupMarks, lang: Language) -> Iterator[str]:
    """A line for each of the teacher's marks and comments."""
    for total in marks.totals:
        words = [" ".join(shown.teachers_word(work, marks.rules, lang)) for work in total.works]
        yield from _about_works(zip(total.works, words, strict=True), lang)
        if on_total := shown.teachers_word(total, marks.rules, lang):
            yield _sentences(total.student, lang("marks.total"), " ".join(on_total))


def _lower_totals(marks: GroupMarks, lang: Language) -> Iterator[str]:
    for total in marks.totals:
        if reasons := shown.why_lower(total, marks.rules):
            yield _sentences(total.student, *map(lang.text, reasons))


def _unread_files(marks: GroupMarks, lang: Language) -> Iterator[str]:
    for each in marks.unread:
        cause = lang("report.labelled", label=printable(each.file.name), value=each.error.message)
        yield _sentences(each.student or lang("marks.sender-unknown"), cause)


def feedback_sheet(total: Total, rules: Rules, code: str, reveal: bool) -> doc.Document:
    """One student's marks and mistakes. It names no other student or variant."""
    lang = Printed(code)
    blocks: list[doc.Block] = [doc.Heading(1, total.student)]
    by_method: dict[str | None, list[Work]] = {}
    for work in shown.standing_works(total):
        by_method.setdefault(work.method, []).append(work)
    for works in by_method.values():
        blocks += _assignment_section(works, rules, lang, reveal)
    if total.teachers_mark or (len(total.works) > 1 and total.mark):
        blocks.append(doc.Heading(2, lang("classroom.overall", mark=shown.named_mark(total.mark))))
    if len(total.works) > 1 and (share := shown.earned_share(total)) is not None:
        blocks.append(_line(lang, Msg("classroom.mean-is", score=shown.percent(share))))
        blocks.append(_line(lang, Msg("classroom.scale-is", steps=tuple(rules.scale))))
        blocks += (_line(lang, reason) for reason in shown.why_lower(total, rules))
    blocks += _lines(lang, shown.teachers_word(total, None, lang))
    settled = [work for work in total.works if work.method and work.method not in by_method]
    if names := tuple(dict.fromkeys(_title(work) for work in settled)):
        blocks.append(_line(lang, Msg("marks.only-in-total", names=names)))
    for work in {work.method: work for work in settled if work.comment}.values():
        comment = lang("marks.commented", text=work.comment)
        blocks += _lines(lang, [_sentences(lang.text(_title(work)), comment)])
    return doc.Document(total.student, lang, blocks)


def _assignment_section(
    works: Sequence[Work], rules: Rules, lang: Language, reveal: bool
) -> Iterator[doc.Block]:
    """All that a student is told of one assignment, however many works were sent for it."""
    marked = [work for work in works if rules.calculated_mark(work)]
    first = (marked or works)[0]
    if subject := _subject(first, lang):
        yield doc.Heading(2, subject)
    for work in marked:
        yield from _result_of(work, rules, lang, reveal)
    is_own = first.review and first.review.id in _OWN_THOUGH_HELD and len(works) == 1
    if first.teachers_mark and is_own:
        for line in shown.remarks(first._replace(teachers_mark=None), rules, lang, reveal):
            yield _feedback_line(line, first, lang)
    if not first.teachers_mark and len(marked) < len(works):
        is_absent = all(work.status == "absent" for work in works)
        yield _line(lang, Msg("classroom.not-handed-in" if is_absent else "classroom.see-teacher"))
    yield from _lines(lang, shown.teachers_word(first, None, lang))


def _result_of(work: Work, rules: Rules, lang: Language, reveal: bool) -> Iterator[doc.Paragraph]:
    """What a work's answers earned."""
    mark, asked = shown.named_mark(rules.mark(work)), len(work.verdicts)
    earned = Msg("classroom.earned", mark=mark, credited=work.credited, asked=asked)
    yield _line(lang, earned, keep=True)
    if right := tuple(verdict.label for verdict in work.verdicts if verdict.verdict == "correct"):
        yield _line(lang, Msg("classroom.were-right", labels=right))
    for line in shown.remarks(work, rules, lang, reveal):
        yield _feedback_line(line, work, lang)
