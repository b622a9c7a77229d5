"""Which questions a student was asked, which the student's own file cannot be trusted to tell."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from valvecalc.classroom.right_answers import RightAnswers
from valvecalc.classroom.submissions import Submission
from valvecalc.problems.method import Assignment
from valvecalc.problems.names import assignment_for


class Questions:
    """The questions of each assignment, judged by the files that hold one student's work each.

    If most files have Kv, Kvs and DN, a file with Kv alone has left two answers blank.
    `method` is the assignment of the rows that name none.
    """

    def __init__(
        self, rows: Sequence[Submission], method: str | None, among: Sequence[Assignment]
    ) -> None:
        by_assignment: dict[Assignment | None, list[Submission]] = {}
        for row in rows:
            if row.is_own_file:
                assignment = assignment_for(row.named_method or method or "", among)
                by_assignment.setdefault(assignment, []).append(row)
        self._set_on_forms = {
            each for each, own in by_assignment.items() if any(row.is_form for row in own)
        }
        self._usual = {each: _in_half_of(own) for each, own in by_assignment.items()}

    def asked(self, row: Submission, right: RightAnswers) -> set[str]:
        """The keys that a row is marked on."""
        if row.is_form or (row.in_folder and right.assignment in self._set_on_forms):
            return set(right.marked)
        asked = row.questions
        if row.is_own_file:
            asked |= self._usual.get(right.assignment, set())
        return asked & set(right.keys)


def _in_half_of(rows: Sequence[Submission]) -> set[str]:
    """The questions that at least half of the rows have."""
    counts = Counter(key for row in rows for key in row.questions)
    return {key for key, count in counts.items() if 2 * count >= len(rows)}
