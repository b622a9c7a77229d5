"""Whose a work is: the name that it bears, checked against whoever handed it in."""

from __future__ import annotations

import re
from collections.abc import Sequence

from valvecalc.base.errors import printable, quoted
from valvecalc.base.message import Msg
from valvecalc.classroom.group import Group
from valvecalc.classroom.marking import Review, Work
from valvecalc.classroom.names import identity, may_be_one_person
from valvecalc.classroom.repeats import GradedRow
from valvecalc.classroom.submissions import Submission
from valvecalc.tables.headings import EMAIL

_CAPITALISED = r"[A-ZА-ЯЁІЇЄҐ][\w’'-]*\.?"
_AUTHOR = re.compile(
    r"(?i:выполнила?|викона(?:в|ла)|студент(?:ка)?|student|author)\s*:\s*"
    rf"({_CAPITALISED}(?: ?{_CAPITALISED}){{1,2}})"
)


def signed_by(row: Submission, work: Work, group: Group) -> str:
    """The name that a row bears, as the list spells it. A row with none is its sender's.

    The `work` has the row's assignment and variant, which may tell namesakes apart.
    """
    typed = row.student
    if not typed and (author := _AUTHOR.search(row.caption or "")):
        typed = author[1]
    if typed:
        name = group.full_name(typed, row.record.cells.get(EMAIL.key, ""))
        candidates = group.namesakes(name) or [name]
    else:
        name = ""
        candidates = group.senders_of(row.origin) if row.is_own_file else []
        candidates = candidates or group.names.mentioned_in(row.caption or "")
    if len(candidates) > 1 and work.method in group.tables:
        dues = {each: group.due(each, work.method) for each in candidates}
        candidates = [each for each, due in dues.items() if due and due.variant == work.variant]
    return candidates[0] if len(candidates) == 1 else name


def holding_misplaced(rows: Sequence[GradedRow], group: Group) -> list[GradedRow]:
    """The rows, with a review on each that bears one student's name and came from another.

    Such a row never stands beside the other student's own work, whose total it would hold up.
    """
    uploaders: dict[tuple[str, ...], set[str]] = {}  # by the name that a work bears
    for row in rows:
        uploaders.setdefault(identity(row.work.student), set()).add(row.submission.origin.uploader)
    senders = [
        _other_sender(row, group, is_sent_twice=len(uploaders[identity(row.work.student)]) > 1)
        for row in rows
    ]
    own = {
        (identity(row.work.student), row.work.method)
        for row, sender in zip(rows, senders, strict=True)
        if sender is None and row.work.status != "absent"
    }
    checked = []
    for row, sender in zip(rows, senders, strict=True):
        work, file = row.work, row.submission.origin
        if sender and work.status == "absent":
            work = work._replace(student=sender)
        elif sender and (file.uploader or (identity(work.student), work.method) in own):
            why = Msg("marks.uploader", file=printable(file.name), name=quoted(work.student))
            # A file's name alone is too little to hold up one who has handed in their own work.
            is_nobodys = not file.uploader and (identity(sender), work.method) in own
            work = work._replace(
                student="" if is_nobodys else sender, review=Review("uploader", why)
            )
        elif sender and not work.review:
            why = Msg("marks.named-after", file=printable(file.name), name=sender)
            work = work._replace(review=Review("uploader", why))
        checked.append(row._replace(work=work))
    return checked


def _other_sender(row: GradedRow, group: Group, *, is_sent_twice: bool) -> str | None:
    """Who handed a row in, if that is plainly not the student whose name it bears."""
    file, signed = row.submission.origin, row.work.student
    if not (file.uploader or row.submission.is_own_file) or not signed:
        return None
    senders = group.senders_of(file)
    if signed in senders or any(may_be_one_person(sender, signed) for sender in senders):
        return None
    if len(senders) != 1:
        return file.uploader or None
    # Moodle may spell a name in a way that the list does not, and then it shows nothing.
    is_unknown = group.has(signed) and not group.has(senders[0])
    return None if is_unknown and not is_sent_twice else senders[0]
