"""A teacher's group, read from the files that a request names."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable, Sequence
from functools import cached_property

from valvecalc.base.errors import InputError
from valvecalc.base.i18n import Language, upper_first
from valvecalc.base.message import Msg
from valvecalc.model.solution import Notice
from valvecalc.problems.method import Assignment
from valvecalc.problems.problem import Problem
from valvecalc.registry.variant_files import gather
from valvecalc.storage.files import unused_name
from valvecalc.storage.seals import sealed
from valvecalc.tables.roster import Student, read_students
from valvecalc.tables.table_file import Reading
from valvecalc.web.bridge.request import Request, assignment_called


class GroupFiles:
    """The parts of a request that describe a group.

    roster, table   the names of a roster and of a table of variants, or None
    set             the assignments that are set to the group, unless a table names its own
    opened          the assignment files that the page has open, for which such a table may be
    """

    def __init__(self, request: Request) -> None:
        self.roster: str | None = request["roster"]
        self.tables: list[str] = [request["table"]] if request["table"] else []
        self.named = _distinct(request["opened"] if self.tables else request["set"])
        self.set = [] if self.tables else self.named
        self.reading = Reading(russian=request.lang.code == "ru").of_other_files()

    @cached_property
    def students(self) -> list[Student]:
        return read_students(self.roster, self.reading) if self.roster else []

    def variants(self, wanted: Sequence[Assignment]) -> list[Problem]:
        """The rows of the table, or else the own variants of the `wanted` assignments or of all."""
        return gather(wanted, self.tables, self.reading, among=self.named)

    @cached_property
    def due(self) -> list[str]:
        """The ids of the assignments that are ticked, or else that the table has."""
        tabled = [each.assignment for each in self.variants([])] if self.tables else []
        return list(dict.fromkeys(each.name for each in self.set or tabled))

    def set_variants(self) -> list[Problem]:
        if not (self.set or self.tables):
            raise InputError(Msg("web.needs-assignment"))
        return self.variants(self.set)

    def tell(self, message: Msg) -> None:
        """Say something of the group as a whole."""
        self.reading.tell(Notice(self.roster or "", message))

    def notices(self, lang: Language) -> list[str]:
        """All that has been told so far."""
        return notice_lines(self.reading.told.values(), lang)


def _distinct(names: Sequence[str]) -> list[Assignment]:
    """The assignments of these names. Two of one id are refused, as a work could be for either."""
    assignments = [assignment_called(name) for name in names]
    ids = [assignment.name for assignment in assignments]
    if repeated := [id for id in ids if ids.count(id) > 1]:
        raise InputError(Msg("assignment.same-id", id=repeated[0]))
    return assignments


def notice_lines(notices: Iterable[Notice], lang: Language) -> list[str]:
    return [
        f"{file}: {lang.text(text)}" if file else upper_first(lang.text(text))
        for file, text in notices
    ]


def zipped(files: Iterable[tuple[str, bytes]], format: str) -> bytes:
    """A zip of what `--out-dir` writes: a file for each label and content."""
    buffer = io.BytesIO()
    taken: set[str] = set()
    extension = "xml" if format == "moodle" else format
    with zipfile.ZipFile(buffer, "w") as archive:
        for label, data in files:
            name = f"{unused_name(label, taken)}.{extension}"
            archive.writestr(name, b"".join(sealed([data], format)))
    return buffer.getvalue()
