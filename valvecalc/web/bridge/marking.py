"""Marking the works that a request names, as `grade` does, with the teacher's decisions."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from valvecalc.catalog import BUNDLED
from valvecalc.classroom.collecting.folders import Unread
from valvecalc.classroom.collecting.submissions import Submission, read_submissions
from valvecalc.classroom.judging.answers import read_tolerance
from valvecalc.classroom.marking.decision_files import mark_in
from valvecalc.classroom.marking.decisions import Decision, Decisions, decision_key, tidy_comment
from valvecalc.classroom.marking.grading import GradedRow, Grader
from valvecalc.classroom.marking.group import StudentGroup
from valvecalc.classroom.marking.group_marks import GroupMarks, mark_group
from valvecalc.classroom.marking.settings import Settings
from valvecalc.model.solution import Notice
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_for
from valvecalc.registry import with_built_in
from valvecalc.web.bridge.group import GroupFiles
from valvecalc.web.bridge.request import Request, assignment_called
from valvecalc.web.bridge.settings import settings_of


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
    """The `works` of a request, read. A row that names no assignment is of the only one set.

    The works for an assignment that is not set are put aside, and `unticked` lists those.
    """

    def __init__(self, request: Request) -> None:
        self.group = group = GroupFiles(request)
        opened = [assignment_called(name) for name in request["opened"]]
        self.assignments = with_built_in([*opened, *group.named])
        self._not_set = [
            each.name for each in self.assignments if not (group.tables or each.name in group.due)
        ]
        usual = group.set[0] if len(group.set) == 1 else None
        self._unread: list[Unread] = []
        rows = read_submissions(
            request["works"], group.reading, self._unread.append, self.assignments, usual=usual
        )
        self._rows = [row for row in rows if not self._unticked(row.named_method)]
        answered = (self._unticked(row.named_method) for row in rows if not row.is_blank)
        self.unticked = list(dict.fromkeys(each for each in answered if each))
        self._grader = _RememberingGrader(
            StudentGroup(group.variants([]), group.students),
            BUNDLED,
            tolerance=read_tolerance(request["rules"].get("tolerance")),
            method=usual.name if usual else None,
            assignments=self.assignments,
        )
        self._grader.group.learn_names(self._rows)

    def _unticked(self, method: str | None) -> Assignment | None:
        """The assignment that a row names, if it is not set."""
        named = assignment_for(method, self.assignments) if method else None
        return named if named and named.name in self._not_set else None

    def spelled(self, decisions: Decisions) -> Decisions:
        return decisions.respelled(self._grader.spelled_out)

    def marks(self, request: Request) -> GroupMarks:
        settings = settings_of(request, self.group)
        rules, _ = settings.in_force()
        return mark_group(
            self._rows,
            self._unread,
            self._grader,
            rules,
            decisions=decisions_of(request, settings),
            counted=settings.set if settings.count_all else (),
            not_set=self._not_set,
            tell=self.group.reading.tell,
        )


def decisions_of(request: Request, settings: Settings | None = None) -> Decisions:
    """The page's decisions. Each is a source of its own, so that two never clash."""
    sources = []
    for typed in request["decisions"]:
        mark = mark_in(typed["mark"])
        comment, note = tidy_comment(typed["comment"]), typed.get("note") or ""
        sources.append([Decision(typed["student"], typed["method"], mark, comment, note)])
    return Decisions(*sources, settings=settings)


def page_key(student: str, method: str) -> str:
    """What the page keeps a decision under."""
    return repr(decision_key(student, method))


def for_page(decisions: Decisions) -> dict[str, dict[str, str]]:
    return {
        page_key(each.student, each.method): {
            "student": each.student,
            "method": each.method,
            "mark": str(each.mark or ""),
            "comment": each.comment,
            "note": each.note,
        }
        for each in decisions
    }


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
