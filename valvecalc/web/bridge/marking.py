"""Marking the works that a request names, as `grade` does, with the teacher's decisions."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from valvecalc.base.parsing import clean
from valvecalc.catalog import BUNDLED
from valvecalc.classroom.answers import read_tolerance
from valvecalc.classroom.decisions import Decision
from valvecalc.classroom.folders import Unread
from valvecalc.classroom.grading import Grader
from valvecalc.classroom.group import Group
from valvecalc.classroom.group_marks import GroupMarks, mark_group
from valvecalc.classroom.marking import read_rules
from valvecalc.classroom.repeats import GradedRow
from valvecalc.classroom.submissions import Submission, read_submissions
from valvecalc.model.solution import Notice
from valvecalc.problems.registry import with_built_in
from valvecalc.web.bridge.group import GroupFiles
from valvecalc.web.bridge.request import Request


class _RememberingGrader(Grader):
    """Grades each row once, since the marks are worked out again after every decision."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self._remembered: dict[int, GradedRow] = {}

    def grade(self, row: Submission, tell: Callable[[Notice], None]) -> GradedRow:
        if id(row) not in self._remembered:
            self._remembered[id(row)] = super().grade(row, tell)
        return self._remembered[id(row)]


class Pile:
    """The `works` of a request, read. A row that names no assignment is of the only one set."""

    def __init__(self, request: Request) -> None:
        self.group = group = GroupFiles(request)
        self._assignments = with_built_in(group.named)
        usual = group.set[0] if len(group.set) == 1 else None
        self._unread: list[Unread] = []
        self._rows = read_submissions(
            request["works"], group.reading, self._unread.append, self._assignments, usual=usual
        )
        variants = group.variants([])
        self._grader = _RememberingGrader(
            Group(variants, group.students),
            BUNDLED,
            tolerance=read_tolerance(request["rules"].get("tolerance")),
            method=usual.name if usual else None,
            assignments=self._assignments,
        )
        due = group.set or [problem.assignment for problem in variants if group.tables]
        self._due = list(dict.fromkeys(assignment.name for assignment in due))

    def marks(self, request: Request, earlier: Sequence[Decision] = ()) -> GroupMarks:
        """The marks with the request's `decisions`, which replace the `earlier` ones."""
        return mark_group(
            self._rows,
            self._unread,
            self._grader,
            read_rules(request["rules"].get("scale"), None, [], self._assignments),
            decisions=[earlier, *([_decision(each)] for each in request["decisions"])],
            counted=self._due if request["count_all"] else (),
            tell=self.group.reading.tell,
        )


def _decision(typed: Mapping[str, str]) -> Decision:
    mark = int(typed["mark"]) if typed["mark"] else None
    comment, note = clean(typed["comment"]), typed.get("note") or ""
    return Decision(typed["student"], typed["method"], mark, comment, note=note)


_last_pile: dict[str, Pile] = {}  # at most one, under all that it was read from


def pile_of(request: Request) -> Pile:
    """The request's works. They are read again only if a file or a setting has changed."""
    names = [request["roster"], request["table"], *request["opened"], *request["works"]]
    contents = [
        (name, hash(Path(name).read_bytes()), os.path.getmtime(name)) for name in names if name
    ]
    settings = (request.lang.code, request["set"], request["rules"].get("tolerance"))
    source = repr((names, contents, settings))
    if source not in _last_pile:
        _last_pile.clear()
        _last_pile[source] = Pile(request)
    return _last_pile[source]
