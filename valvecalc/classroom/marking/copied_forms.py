"""What one work of a student's shows about their others.

Chapter 1 has one own step, so a classmate's Kv often looks like a usual slip. Alone, such a work
gets a 4. Beside a work that is right for that same classmate's variant, it is held.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from valvecalc.base.message import Msg
from valvecalc.classroom.judging.scoring import FAIL, Rules, Work
from valvecalc.classroom.marking.grading import GradedRow, Grader
from valvecalc.classroom.marking.incidents import is_held_as_anothers
from valvecalc.classroom.names import Identity, identity


def holding_rest_of_copies(rows: Sequence[GradedRow], grader: Grader) -> list[GradedRow]:
    """The rows, with a review on each that fits the source of another of its student's works."""
    copies: dict[Identity, list[GradedRow]] = {}
    for row in rows:
        if row.source and row.work.student and not row.work.is_misplaced:
            copies.setdefault(identity(row.work.student), []).append(row)
    return [_beside(row, copies.get(identity(row.work.student), ()), grader) for row in rows]


def _beside(row: GradedRow, copies: Sequence[GradedRow], grader: Grader) -> GradedRow:
    work = row.work
    if row.source or work.review or not work.verdicts:
        return row
    for copy in copies:
        source, assignment = copy.source, copy.work.assignment
        if source and assignment and grader.fits_better(row, source.variant):
            id = "marks.same-example" if source.variant is None else "marks.same-source"
            why = Msg(id, method=assignment.short)
            verdicts = [verdict._replace(mistake=None) for verdict in work.verdicts]
            row = row._replace(work=work._replace(verdicts=verdicts))
            return row.doubted(source.review._replace(why=why))
    return row


def notices_of_passes(works: Sequence[Work], rules: Rules) -> Iterator[Msg]:
    """Name the works that pass although most of their student's are held as another's.

    They are not held: a classmate's answers that are right for one's own variant too cannot be
    told from honest ones.
    """
    for total in rules.totals(works):
        handed_in = [work for work in total.works if work.verdicts and not work.is_misplaced]
        held = [work for work in handed_in if is_held_as_anothers(work)]
        passed = [work for work in handed_in if rules.calculated_mark(work) not in (None, FAIL)]
        names = tuple(work.assignment.short for work in passed if work.assignment)
        if names and len(held) > len(handed_in) / 2:
            yield Msg("marks.passes-beside-held", name=total.student, methods=names)
