"""What a teacher should know of a group's works that no single work shows."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import cycle

from valvecalc.base.message import Msg
from valvecalc.classroom.marking import Work
from valvecalc.problems.problem import Problem

Variants = Mapping[str, Sequence[Problem]]  # by assignment


def group_notices(
    works: Sequence[Work], roster: Sequence[str], variants: Variants
) -> Iterator[Msg]:
    """Compare the works with the list of the group. With no list there is nothing to say."""
    marked = [work for work in works if work.verdicts]
    if not (roster and marked):
        return
    if strangers := tuple(dict.fromkeys(w.student for w in marked if w.student not in roster)):
        yield Msg("classroom.not-on-roster", names=strangers)
    yield from _shared_variants(marked, roster, variants)
    yield from _variants_out_of_turn(marked, roster, variants)
    handed_in = {work.method for work in works}
    given_by_name = [name for name, problems in variants.items() if problems[0].student]
    if left_out := tuple(name for name in given_by_name if name not in handed_in):
        yield Msg("classroom.not-in-total", methods=left_out)


def _shared_variants(
    works: Sequence[Work], roster: Sequence[str], variants: Variants
) -> Iterator[Msg]:
    """Students who answered the same variant, though there were enough to go round."""
    sharing: dict[tuple[str, str], list[str]] = {}
    for work in works:
        sharing.setdefault((work.method or "", str(work.variant)), []).append(work.student)
    for (name, variant), students in sharing.items():
        if len(students) > 1 and len(roster) <= len(variants[name]):
            names = tuple(students)
            yield Msg("classroom.shared-variant", method=name, variant=variant, names=names)


def _variants_out_of_turn(
    works: Sequence[Work], roster: Sequence[str], variants: Variants
) -> Iterator[Msg]:
    """Students whose variant is not the one that `template` gives to their place in the list.

    If that is more than half of them, the teacher has dealt the variants in some other way.
    """
    for name, problems in variants.items():
        if problems[0].student:
            continue
        due = dict(zip(roster, cycle(problem.variant for problem in problems)))
        listed = [work for work in works if work.method == name and work.student in due]
        out_of_turn = tuple(w.student for w in listed if w.variant != due[w.student])
        if out_of_turn and 2 * len(out_of_turn) <= len(listed):
            yield Msg("classroom.out-of-turn", method=name, names=out_of_turn)
