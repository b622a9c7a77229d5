"""From verdicts to marks: a teacher's rules, one work's mark, and a student's total."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import parse_quantity
from valvecalc.base.rounding import at_least
from valvecalc.classroom.judging.verdicts import Verdict, count_credited, score
from valvecalc.classroom.names import Identity, identity
from valvecalc.model.inputs import one_of
from valvecalc.problems.method import Assignment

_USUAL_SCALE = (50.0, 70.0, 85.0)  # per cent needed for a 3, a 4 and a 5
FAIL = 2
TOP = 5

# A teacher may also give «зачтено», «не зачтено» or «не явился».
WordMark = Literal["passed", "failed", "absent"]
Mark = int | WordMark
WORD_MARKS: tuple[WordMark, ...] = ("passed", "failed", "absent")


class Review(NamedTuple):
    """Why a person must look at a work before it gets a mark. `why` says it in words.

    other-variant    its answers are right for `variant`
    example          they are right for the source's worked example
    not-own-data     it would pass, but was not worked from its variant's given values
    wrong-variant    `variant` was not given to this student
    changed-task     the form shows other given values than `variant` has
    uploader         the name that it bears is not that of the student whom it stands against
    resent           it was sent twice, and it is not plain which of the two should count
    in-words         an answer is given in words
    unread           a file, a formula, a sign or a size could not be read
    fewer-questions  its table lacks questions that the rest of the group has
    """

    id: Literal[
        "other-variant",
        "example",
        "not-own-data",
        "wrong-variant",
        "changed-task",
        "uploader",
        "resent",
        "in-words",
        "unread",
        "fewer-questions",
    ]
    why: Msg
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
    teachers_mark: Mark | None = None
    comment: str = ""  # the teacher's
    is_in_decided_total: bool = False  # whether the teacher has set the student's total
    file: str = ""  # the path of the file that it came in

    @property
    def key(self) -> tuple[Identity, str | None]:
        """What is the same in all of one student's works on one assignment."""
        return identity(self.student), self.method

    @property
    def status(self) -> Literal["ok", "invalid", "absent"]:
        if self.error:
            return "invalid"
        return "ok" if self.verdicts else "absent"

    @property
    def is_misplaced(self) -> bool:
        """Whether the work may not be this student's at all."""
        return self.review is not None and self.review.id == "uploader"

    @property
    def open_review(self) -> Review | None:
        """The review, unless the teacher has settled it with a mark."""
        return None if self.teachers_mark else self.review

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
    mark: Mark | None
    teachers_mark: Mark | None = None
    comment: str = ""  # the teacher's

    @property
    def is_decided(self) -> bool:
        """Whether the teacher set this total, or the mark of every work in it."""
        return bool(self.teachers_mark) or all(work.teachers_mark for work in self.works)

    @property
    def late_works(self) -> list[Work]:
        """The works that «не явился» stands over, which may have come in since."""
        handed_in = [work for work in self.works if work.status != "absent"]
        return [work for work in handed_in if "absent" in (work.teachers_mark, self.teachers_mark)]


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
        """The share that a work earns, if it has a mark."""
        if work.teachers_mark and work.teachers_mark != self.calculated_mark(work):
            return self.points_for(work.teachers_mark)
        return self._calculated_points(work)

    def _calculated_points(self, work: Work) -> float | None:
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
        return FAIL + len(reached)

    def points_for(self, mark: Mark) -> float | None:
        """What a teacher's own mark is worth: all for a 5, and else the middle of the mark's band.

        «Не зачтено» is worth a 2, and «не явился» nothing. «Зачтено» has no points to average.

        >>> [read_rules(None, None, []).points_for(mark) for mark in (2, 3, 4, 5, *WORD_MARKS)]
        [0.25, 0.6, 0.775, 1, None, 0.25, 0]
        """
        if isinstance(mark, str):
            return {"passed": None, "failed": self.points_for(FAIL), "absent": 0}[mark]
        if mark == TOP:
            return 1
        edges = [0, *self.scale]
        return (edges[mark - FAIL] + edges[mark - FAIL + 1]) / 200

    def within_band(self, points: float, mark: int) -> float:
        """A share in per cent, kept under the threshold of the next mark.

        With a wrong valve, 90.7 % is a 4. It must not stand above another student's 5 of 87.7 %.

        >>> rules = read_rules(None, None, [])
        >>> rules.within_band(0.907, 4), rules.within_band(0.877, 5)
        (84.99, 87.7)
        """
        percent = round(100 * points, 2)
        if mark == TOP:
            return percent
        return min(percent, max(0, round(self.scale[mark - FAIL] - 0.01, 2)))

    def calculated_mark(self, work: Work) -> int | None:
        """The mark that the answers earn, whatever the teacher decided."""
        points = self._calculated_points(work)
        if points is None:
            return None
        highest = TOP if work.right_valve else TOP - 1
        return min(self.by_scale(points), highest)

    def mark(self, work: Work) -> Mark | None:
        return work.teachers_mark or self.calculated_mark(work)

    def totals(self, works: Sequence[Work]) -> list[Total]:
        """A total for each student, in which each assignment counts alike."""
        by_student: dict[Identity, list[Work]] = {}
        for work in works:
            if work.student:
                by_student.setdefault(identity(work.student), []).append(work)
        return [self._total_of(own) for own in by_student.values()]

    def _total_of(self, works: Sequence[Work]) -> Total:
        student = works[0].student
        counted = counted_works(works)
        marks = [self.mark(work) for work in counted]
        one_for_each_assignment = len({work.method for work in counted}) == len(counted)
        if None in marks or not one_for_each_assignment:
            return Total(student, works, score=None, mark=None)
        figures = [mark for mark in marks if isinstance(mark, int)]
        if not figures:  # all are words: the same one, or else the student has not passed
            word = marks[0] if len(set(marks)) == 1 else "failed"
            return Total(student, works, score=None, mark=word)
        points = [share for share in map(self.points, counted) if share is not None]
        mean = sum(points) / len(points)
        highest = max(figures)
        if not all(self.allows_top_total(work) for work in counted):
            highest = min(highest, TOP - 1)
        return Total(student, works, score=mean, mark=min(self.by_scale(mean), highest))

    def allows_top_total(self, work: Work) -> bool:
        """A total of 5 needs the right valve, or a 4 or a 5 where the teacher has overruled."""
        if work.teachers_mark and work.teachers_mark != self.calculated_mark(work):
            return work.teachers_mark in (TOP - 1, TOP, "passed")
        return work.right_valve

    def overruled(self, total: Total, mark: Mark) -> Total:
        """A total that the teacher has set. Its score stays if it gave the same mark."""
        points = total.score if total.mark == mark else self.points_for(mark)
        if isinstance(mark, str):
            points = None
        return total._replace(score=points, mark=mark, teachers_mark=mark)


def counted_works(works: Sequence[Work]) -> list[Work]:
    """The works that make a total. A teacher's mark stands for all those of its assignment."""
    decided = {work.method: work for work in works if work.teachers_mark}
    return [*decided.values(), *(work for work in works if work.method not in decided)]


def read_rules(
    scale: str | None,
    follow_through: str | None,
    weights: Sequence[str],
    assignments: Sequence[Assignment] | None = None,
) -> Rules:
    """The rules that `--scale`, `--follow-through` and each `--weight` give.

    A weight is for a value that one of the `assignments` marks, if they are given.

    >>> from valvecalc.registry import all_assignments
    >>> read_rules("40,60,80", "50", ["kvs=2"], all_assignments())
    Rules(scale=[40.0, 60.0, 80.0], follow_through=0.5, weights={'kvs': 2.0})
    """
    steps = _USUAL_SCALE if scale is None else _read_scale(scale)
    keys = [symbol.key for assignment in assignments or () for symbol in assignment.marked]
    choices = dict.fromkeys([*keys, "designation"])
    weight_of = {}
    for weight in weights:
        name, _, number = weight.partition("=")
        key = name if assignments is None else one_of(name, choices, "weight")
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
