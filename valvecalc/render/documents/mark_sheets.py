"""A group's mark sheet, and a student's feedback sheet."""

from __future__ import annotations

from collections.abc import Sequence

from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg
from valvecalc.base.units import FRACTION, Quantity
from valvecalc.classroom.marking import Rules, Total, Work
from valvecalc.render import marks
from valvecalc.render.documents import blocks as doc
from valvecalc.render.documents.grids import grids
from valvecalc.render.documents.printed import Printed


def _line(lang: Language, text: Msg | str, keep: bool = False) -> doc.Paragraph:
    return doc.Paragraph(lang.runs(text), "where", keep)


def _feedback_line(line: str, work: Work, lang: Language) -> doc.Paragraph:
    """A line of `marks.feedback` as a paragraph, with its symbols' subscripts restored."""
    for verdict in work.verdicts:
        label = lang.text(verdict.label)
        if line.startswith(f"{label} = "):
            return doc.Paragraph(lang.runs(verdict.label, line.removeprefix(label)), "where")
    blank = tuple(verdict.label for verdict in work.verdicts if verdict.verdict == "blank")
    unanswered = Msg("classroom.left-blank", labels=blank)
    return _line(lang, unanswered if line == lang.text(unanswered) else line)


def _subject(work: Work, lang: Language) -> str:
    title = work.assignment.title if work.assignment else work.method
    variant = None if work.variant is None else Msg("report.variant", id=str(work.variant))
    return ". ".join(lang.text(part) for part in (title, variant) if part)


def mark_sheet(
    works: Sequence[Work], rules: Rules, code: str, group: str | None, teacher: str | None
) -> doc.Document:
    """The group's marks for the teacher to sign, with the works that need a look.

    `code` is the language's, such as "ru". A missing group or teacher is a ruled blank.
    """
    lang = Printed(code)
    title = lang("classroom.mark-sheet")
    blocks: list[doc.Block] = [
        doc.Heading(1, title, structural=True),
        _line(lang, Msg("report.labelled", label=Msg("classroom.group"), value=group or "_" * 16)),
    ]
    blocks += (_line(lang, line) for line in marks.legend(works))
    blocks += grids(marks.totals_table(works, rules), "1", lang, paged=True)
    blocks.append(_line(lang, Msg("classroom.scale-is", steps=tuple(rules.scale))))
    if held := [work for work in works if work.review or work.error]:
        blocks.append(doc.Heading(2, lang("classroom.to-review")))
        for work in held:
            if work.error:  # its cause alone, without the path of its file
                why = upper_first(lang.text(work.error.message))
            else:
                why = marks.feedback(work, rules, lang, reveal=False)[0]
            blocks.append(_line(lang, f"{work.student}. {_subject(work, lang)}. {why}"))
    signed = f"{'_' * 16} {teacher or '_' * 24}"
    signature = Msg("report.labelled", label=Msg("classroom.teacher"), value=signed)
    blocks.append(doc.Paragraph(lang.runs(signature), "lead", keep=True))
    blocks.append(doc.Paragraph(lang.runs(Msg("classroom.date", blank="_" * 16))))
    return doc.Document(title, lang, blocks)


def feedback_sheet(total: Total, rules: Rules, code: str, reveal: bool) -> doc.Document:
    """One student's marks and mistakes. It names no other student or variant."""
    lang = Printed(code)
    blocks: list[doc.Block] = [doc.Heading(1, total.student)]
    for work in total.works:
        blocks.append(doc.Heading(2, _subject(work, lang)))
        mark = rules.mark(work)
        if mark is None:
            said = "not-handed-in" if work.status == "absent" else "see-teacher"
            blocks.append(_line(lang, Msg(f"classroom.{said}")))
            continue
        right = tuple(verdict.label for verdict in work.verdicts if verdict.verdict == "correct")
        earned = Msg(
            "classroom.earned", mark=mark, credited=work.credited, asked=len(work.verdicts)
        )
        blocks.append(_line(lang, earned, keep=True))
        if right:
            blocks.append(_line(lang, Msg("classroom.were-right", labels=right)))
        for line in marks.feedback(work, rules, lang, reveal):
            blocks.append(_feedback_line(line, work, lang))
    if len(total.works) > 1 and total.mark:
        share = Quantity(round(total.score or 0, 2), FRACTION)
        blocks.append(doc.Heading(2, lang("classroom.overall", mark=total.mark)))
        blocks.append(_line(lang, Msg("classroom.mean-is", score=share)))
        blocks.append(_line(lang, Msg("classroom.scale-is", steps=tuple(rules.scale))))
    return doc.Document(total.student, lang, blocks)
