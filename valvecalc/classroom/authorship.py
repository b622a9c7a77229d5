"""Whose a work is: the name that it bears, checked against whoever handed it in."""

from __future__ import annotations

import re
from collections.abc import Sequence

from valvecalc.base.errors import printable, quoted
from valvecalc.base.message import Msg
from valvecalc.classroom.folders import HandedFile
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


def likely_author(row: Submission, work: Work, group: Group) -> str | None:
    """Whose work this probably is, if it bears no name or one that is not on the list.

    The variant must be that student's. A word of the name or of the file's must agree as well,
    as «Примерова Соня» does with Примерова Софья, unless there is no name and the variant is theirs
    alone.
    """
    if work.method not in group.tables or group.has(work.student) or group.namesakes(work.student):
        return None
    hinted = [*group.names.mentioned_in(work.student), *group.senders_of(row.origin)]
    if not work.student and group.is_dealt_by_name(work.method):
        hinted = group.listed
    dues = {student: group.due(student, work.method) for student in hinted}
    owners = [student for student, due in dues.items() if due and due.variant == work.variant]
    return owners[0] if len(owners) == 1 else None


def holding_misplaced(rows: Sequence[GradedRow], group: Group) -> list[GradedRow]:
    """The rows, with a review on each that bears one student's name and came from another.

    Such a row never stands beside the other student's own work, whose total it would hold up.
    """
    signers = _Signers(rows)
    senders = [_other_sender(row, group, signers) for row in rows]
    own = {
        (identity(row.work.student), row.work.method)
        for row, sender in zip(rows, senders, strict=True)
        if sender is None and row.work.status != "absent" and not row.work.is_misplaced
    }
    checked = []
    for row, sender in zip(rows, senders, strict=True):
        work, file = row.work, row.submission.origin
        has_own = (identity(work.student), work.method) in own
        if sender and work.status == "absent":
            work = work._replace(student=sender)
        elif sender and (file.uploader or has_own):
            why = Msg("marks.uploader", file=printable(file.name), name=quoted(work.student))
            # A file's name alone is too little to hold up one who has handed in their own work.
            is_nobodys = not file.uploader and (identity(sender), work.method) in own
            work = work._replace(
                student="" if is_nobodys else sender, review=Review("uploader", why)
            )
        elif sender and not work.review:
            why = Msg("classroom.sent-by-another", file=printable(file.name), name=sender)
            work = work._replace(review=Review("uploader", why))
        elif work.is_misplaced and has_own:  # the likely author is not the author, after all
            work = work._replace(student=row.submission.student)
        checked.append(row._replace(work=work))
    return _holding_namesakes_uploads(checked, group)


class _Signers:
    """Which names stand in which files. A name is known by its `identity`."""

    def __init__(self, rows: Sequence[GradedRow]) -> None:
        self._names: dict[str, dict[tuple[str, ...], str]] = {}  # by a file's path
        self._files: dict[tuple[str, ...], dict[str, HandedFile]] = {}  # by a name
        for row in rows:
            file, name = row.submission.origin, row.work.student
            if name and not row.work.is_misplaced:  # a likely author is no signature
                self._names.setdefault(file.path, {})[identity(name)] = name
                self._files.setdefault(identity(name), {})[file.path] = file

    def has_several_uploaders(self, name: str) -> bool:
        return len({file.uploader for file in self._files[identity(name)].values()}) > 1

    def borrower_of(self, file: HandedFile) -> str | None:
        """Who took a classmate's form and left the old name on some of its sheets, if anyone.

        That is the one who has no other file, or else the one on the first sheet.
        """
        names = self._names[file.path]
        if len(names) == 1:
            return None
        with_no_other = [name for key, name in names.items() if len(self._files[key]) == 1]
        return (with_no_other or list(names.values()))[0]


def _other_sender(row: GradedRow, group: Group, signers: _Signers) -> str | None:
    """Who handed a row in, if that is plainly not the student whose name it bears."""
    file, signed = row.submission.origin, row.work.student
    if not (file.uploader or row.submission.is_own_file) or not signed or row.work.is_misplaced:
        return None
    borrower = None if file.uploader else signers.borrower_of(file)
    senders = [borrower] if borrower else group.senders_of(file)
    if signed in senders or any(may_be_one_person(sender, signed) for sender in senders):
        return None
    if len(senders) != 1:
        return file.uploader or None
    # Moodle may spell a name in a way that the list does not, and then it shows nothing.
    is_unknown = group.has(signed) and not group.has(senders[0])
    return None if is_unknown and not signers.has_several_uploaders(signed) else senders[0]


def _holding_namesakes_uploads(rows: Sequence[GradedRow], group: Group) -> list[GradedRow]:
    """The rows, with a review on those that two namesakes uploaded for the same student.

    Nothing tells which upload is whose, so each namesake gets one of them.
    """
    uploads: dict[tuple[str, str | None], dict[str, None]] = {}  # Moodle's numbers, by the work
    for submission, work, _ in rows:
        file = submission.origin
        if file.uploader and work.verdicts and len(group.senders_of(file)) > 1:
            uploads.setdefault((work.student, work.method), {})[file.uploader_id] = None
    checked = []
    for row in rows:
        work, file = row.work, row.submission.origin
        numbers = list(uploads.get((work.student, work.method), ()))
        if len(numbers) > 1 and file.uploader_id in numbers:
            others = [name for name in group.senders_of(file) if (name, work.method) not in uploads]
            student = dict(zip(numbers[1:], others, strict=False)).get(file.uploader_id)
            why = Msg("classroom.namesakes-sent", file=printable(file.inner), name=work.student)
            work = work._replace(student=student or work.student, review=Review("uploader", why))
        checked.append(row._replace(work=work))
    return checked
