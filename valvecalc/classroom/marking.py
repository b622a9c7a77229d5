"""From verdicts to marks: a teacher's rules, one work's mark, and a student's total."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import parse_quantity
from valvecalc.base.rounding import at_least
from valvecalc.classroom.names import identity
from valvecalc.classroom.verdicts import Verdict, count_credited, score
from valvecalc.model.inputs import one_of
from valvecalc.problems.method import Assignment

_USUAL_SCALE = (50.0, 70.0, 85.0)  # per cent needed for a 3, a 4 and a 5
_FAIL = 2
TOP = 5


class Review(NamedTuple):
    """Why a person must look at a work before it gets a mark.

    other-variant  its answers are right for `variant`
    example        they are right for the source's worked example
    wrong-variant  `variant` was given to another student
    changed-task   the form shows other given values than `variant` has
    """

    id: Literal["other-variant", "example", "wrong-variant", "changed-task"]
    variant: int | str | None = None


class Work(NamedTuple):
    """A student's answers to one assignment. With no verdicts and no error it was not handed in."""

    student: str
    method: str | None
    variant: int | str | None
    verdicts: Sequence[Verdict] = ()
    error: InputError | None = None
    review: Review | None = None
    assignment: Assignment | None = None  # None if `method` names none

    @property
    def status(self) -> Literal["ok", "invalid", "absent"]:
        if self.error:
            return "invalid"
        return "ok" if self.verdicts else "absent"

    @property
    def score(self) -> float | None:
        return score(self.verdicts) if self.status == "ok" else None

    @property
    def credited(self) -> int:
        return count_credited(self.verdicts)

    @property
    def right_valve(self) -> bool:
        """Whether each size and the designation are correct, and do not just follow through."""
        chosen = (v for v in self.verdicts if v.is_choice)
        return all(verdict.verdict == "correct" for verdict in chosen)


class Total(NamedTuple):
    """A student's mark over all their works. It waits until each of them has one."""

    student: str
    works: Sequence[Work]
    score: float | None
    mark: int | None


class Rules(NamedTuple):
    """A teacher's rules of marking.

    scale           the per cent needed for a 3, a 4 and a 5
    follow_through  the share of its weight that such an answer earns
    weights         by key; an answer that is not listed weighs 1
    """

    scale: Sequence[float]
    follow_through: float
    weights: Mapping[str, float]

    def points(self, work: Work) -> float | None:
        """The weighted share that a work earns, if it is to be marked."""
        if work.status != "ok" or work.review:
            return None
        shares = {"correct": 1, "follow-through": self.follow_through}
        weighed = [(self.weights.get(v.id, 1), shares.get(v.verdict, 0)) for v in work.verdicts]
        most = sum(weight for weight, _ in weighed)
        return sum(weight * share for weight, share in weighed) / most if most else None

    def by_scale(self, points: float) -> int:
        """The mark for a share of the points, whichever valve was chosen.

        >>> [read_rules(None, None, []).by_scale(points) for points in (0.49, 0.5, 0.7, 0.85)]
        [2, 3, 4, 5]
        """
        reached = [needed for needed in self.scale if at_least(points * 100, needed)]
        return _FAIL + len(reached)

    def mark(self, work: Work) -> int | None:
        points = self.points(work)
        return None if points is None else min(self.by_scale(points), _highest_mark([work]))

    def totals(self, works: Sequence[Work]) -> list[Total]:
        """A total for each student, in which each assignment counts alike."""
        by_student: dict[tuple[str, ...], list[Work]] = {}
        for work in works:
            if work.student:
                by_student.setdefault(identity(work.student), []).append(work)
        return [self._total_of(own) for own in by_student.values()]

    def _total_of(self, works: Sequence[Work]) -> Total:
        student = works[0].student
        points = [each for work in works if (each := self.points(work)) is not None]
        one_for_each_assignment = len({work.method for work in works}) == len(works)
        if len(points) < len(works) or not one_for_each_assignment:
            return Total(student, works, score=None, mark=None)
        mean = sum(points) / len(points)
        mark = min(self.by_scale(mean), _highest_mark(works))
        return Total(student, works, score=mean, mark=mark)


def _highest_mark(works: Iterable[Work]) -> int:
    return TOP if all(work.right_valve for work in works) else TOP - 1


def read_rules(
    scale: str | None,
    follow_through: str | None,
    weights: Sequence[str],
    assignments: Sequence[Assignment] = (),
) -> Rules:
    """The rules that `--scale`, `--follow-through` and each `--weight` give.

    A weight is for a value that one of the `assignments` marks.

    >>> from valvecalc.problems.registry import all_assignments
    >>> read_rules("40,60,80", "50", ["kvs=2"], all_assignments())
    Rules(scale=[40.0, 60.0, 80.0], follow_through=0.5, weights={'kvs': 2.0})
    """
    steps = _USUAL_SCALE if scale is None else _read_scale(scale)
    keys = [symbol.key for assignment in assignments for symbol in assignment.marked]
    choices = dict.fromkeys([*keys, "designation"])
    weight_of = {}
    for weight in weights:
        name, _, number = weight.partition("=")
        key = one_of(name, choices, "weight")
        weight_of[key] = _read_up_to_100(number, "weight")
    percent = _read_up_to_100(follow_through or "100", "follow_through")
    return Rules(scale=steps, follow_through=percent / 100, weights=weight_of)


def _read_scale(text: str) -> list[float]:
    try:
        three, four, five = map(float, text.split(","))
    except ValueError:
        raise InputError(Msg("classroom.bad-scale"), "scale") from None
    if not 0 <= three <= four <= five <= 100:
        raise InputError(Msg("classroom.bad-scale"), "scale")
    return [three, four, five]


def _read_up_to_100(text: str, field: str) -> float:
    refusal = InputError(Msg("classroom.bad-share", text=quoted(text)), field)
    try:
        value = parse_quantity(text.strip().removesuffix("%"), units.NONE)
    except InputError:
        raise refusal from None
    if not 0 <= value <= 100:
        raise refusal
    return value


def commonest_mistakes(works: Sequence[Work]) -> list[tuple[str, int]]:
    """Each recognised slip with the number of students who made it."""
    made = {(identity(w.student), v.mistake) for w in works for v in w.verdicts if v.mistake}
    counts = Counter(mistake for _, mistake in made)
    return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))
