"""Whether a work that is wrong for its own variant is right for another, and so may be a copy."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence, Set

from valvecalc.classroom.judging.answers import TypedNumber, split_windows
from valvecalc.classroom.judging.checker import Checker
from valvecalc.classroom.judging.judge import read_answer
from valvecalc.classroom.judging.right_answers import Answer
from valvecalc.classroom.judging.value_kinds import CODES, KPA
from valvecalc.classroom.judging.verdicts import Verdict, count

_FEWEST_ANSWERS = 3  # fewer agree by chance too often
_LONG_WORK = 6  # answers, of which one may have been copied badly
_CHOICES = 12  # about so many different results come of one round given value
_BY_CHANCE = 0.05  # how often at most a stranger's work may be traced to one of a group
_NOISE = 1e-6  # of floats, as a share


class Sources:
    """All that a work on one assignment may have been copied from: the example and the variants.

    They are kept in the order of each value, so a large group is searched as fast as a small one.
    """

    def __init__(self, checkers: Sequence[Checker]) -> None:
        self._checkers = checkers
        self.variants = len([each for each in checkers if each.solution.variant is not None])
        self._by_variant = {each.solution.variant: each for each in checkers}
        self._by_value: dict[str, list[tuple[float, int]]] = {}

    def numbered(self, variant: int | str | None) -> Checker | None:
        """The variant that has this number, or with None the example."""
        return self._by_variant.get(variant)

    def accepting(self, answers: Iterable[Answer], tolerance: float) -> list[Checker]:
        """The sources for which any of the answers is right, in their own order."""
        places: set[int] = set()
        for answer in answers:
            near = self._near(answer, tolerance)
            places.update(place for place in near if self._checkers[place].accepts(answer))
        return [self._checkers[place] for place in sorted(places)]

    def spread(self, key: str) -> float:
        """How widely a value ranges: the logarithm of its largest over its least, or else 0."""
        values = [checker.solution.values.get(key, 0) for checker in self._checkers]
        return math.log(max(values) / min(values)) if min(values) > 0 else 0

    def _near(self, answer: Answer, tolerance: float) -> Iterable[int]:
        """The places of the sources whose value is close enough to be worth comparing."""
        if isinstance(answer, str):
            return range(len(self._checkers))
        key = answer.symbol.key
        if key not in self._by_value:
            self._by_value[key] = sorted(
                (worked.values[key], place)
                for place, checker in enumerate(self._checkers)
                for worked in checker.accepted
                if key in worked.values
            )
        values = self._by_value[key]
        reach = abs(answer.value) * (tolerance / (1 - tolerance) + _NOISE) + answer.last_digit
        start = bisect_left(values, (answer.value - reach, 0))
        end = bisect_right(values, (answer.value + reach, len(self._checkers)))
        return [place for _, place in values[start:end]]


def likely_source(
    answers: Mapping[str, str],
    heading_units: Mapping[str, str],
    *,
    own: Checker,
    verdicts: Sequence[Verdict],
    sources: Callable[[], Sources],
) -> Checker | None:
    """The one of the `sources` that the answers fit best, if any fits well enough.

    `verdicts` are those that the answers got for the student's `own` variant. If a known slip
    explains each wrong one, the work is the student's own, and the sources are not even solved.
    """
    answers = split_windows(answers, own.teaching.windows)
    wrong = [verdict for verdict in verdicts if verdict.verdict == "wrong"]
    if len(answers) < _FEWEST_ANSWERS or all(verdict.mistake for verdict in wrong):
        return None
    best, most = None, count(verdicts, "correct")
    needed = _agreements_needed(answers=len(answers), wrong=len(wrong))
    numbers = _numbers_of(own, verdicts, heading_units)
    for other in sources().accepting(_probes(own, verdicts, heading_units), own.tolerance):
        if other is own or most == len(answers) or not _shares_enough(other, numbers):
            continue
        shared = {key: text for key, text in answers.items() if key in other.keys}
        correct = count(other.judge(shared, heading_units, diagnose=False), "correct")
        if correct >= needed and correct > most:
            best, most = other, correct
    return best


def is_beyond_chance(
    source: Checker,
    verdicts: Sequence[Verdict],
    heading_units: Mapping[str, str],
    *,
    own_steps: Mapping[str, Set[str]],
    sources: Sources,
) -> bool:
    """Whether answers that get these `verdicts` for one of the `sources` point to that very one.

    They must not fit another as well. And only a right answer that brings in a new given value
    counts: `own_steps` has those that each rests on. Chapter 1 has a single such answer.
    """
    agreeing: dict[str, Answer] = {}
    for verdict in verdicts:
        if verdict.verdict == "correct":
            readings = _readings(source, verdict, heading_units)
            agreeing[verdict.id] = next(filter(source.accepts, readings), readings[0])
    telling = []
    seen: set[str] = set()
    for key, answer in agreeing.items():
        if isinstance(answer, TypedNumber) and not own_steps.get(key, set()) <= seen:
            telling.append(answer)
            seen |= own_steps[key]
    for rival in sources.accepting(telling, source.tolerance):
        if rival is not source and all(map(rival.accepts, agreeing.values())):
            return False
    chances = [_chance_of(answer, source, sources) for answer in telling]
    return sources.variants * math.prod(chances) <= _BY_CHANCE


def _chance_of(answer: TypedNumber, source: Checker, sources: Sources) -> float:
    """How often a stranger's number comes as near to the source's.

    Drawn variants have round given values, so last year's often gives the same result to the last
    digit. The guide's never change: there chance is a slip of the pen, which seldom hits 23.3.
    """
    exact = source.solution.values[answer.symbol.key]
    if source.problem.file is not None or not answer.last_digit:
        return 1 / _CHOICES
    spread = sources.spread(answer.symbol.key)
    if not spread:
        return 1 / _CHOICES
    width = max(2 * abs(answer.value - exact), answer.last_digit) / abs(exact)
    return min(width / spread, 1 / _CHOICES)


def _agreements_needed(answers: int, wrong: int) -> int:
    """How many of a work's answers must be right for another variant.

    One wrong step that the rest follow from looks honest, so such a work must agree in all.

    >>> _agreements_needed(answers=6, wrong=2), _agreements_needed(answers=6, wrong=1)
    (5, 6)
    """
    if answers >= _LONG_WORK and wrong > 1:
        return answers - 1
    return answers


def _probes(
    own: Checker, verdicts: Sequence[Verdict], heading_units: Mapping[str, str]
) -> list[Answer]:
    """Two answers that are not right. A variant that accepts neither need not be tried in full."""
    missed = [verdict for verdict in verdicts if verdict.verdict in ("wrong", "follow-through")]
    # Many variants share a size, so a calculated number rules out more of them.
    calculated = [v for v in missed if not own.teaching.is_size(v.id) and v.id not in CODES]
    chosen = [verdict for verdict in missed if verdict not in calculated]
    two = [*calculated, *chosen][:2]
    return [answer for verdict in two for answer in _readings(own, verdict, heading_units)]


def _readings(own: Checker, verdict: Verdict, heading_units: Mapping[str, str]) -> list[Answer]:
    """What an answer may mean: a drop with no unit is in bar or in kPa."""
    answer = read_answer(own, verdict.id, verdict.typed, heading_units.get(verdict.id, ""))
    if isinstance(answer, TypedNumber) and answer.is_bare_drop:
        return [answer, answer.scaled(KPA)]
    return [answer]


def _numbers_of(
    own: Checker, verdicts: Sequence[Verdict], heading_units: Mapping[str, str]
) -> list[list[Answer]]:
    """The readings of each answer that is a number."""
    numbers = [v for v in verdicts if v.id not in CODES and v.verdict != "unreadable"]
    return [_readings(own, verdict, heading_units) for verdict in numbers]


def _shares_enough(other: Checker, numbers: Sequence[Sequence[Answer]]) -> bool:
    """Whether half of a work's numbers are right for a variant. It is quicker than judging them."""
    shared = [readings for readings in numbers if any(map(other.accepts, readings))]
    return len(shared) >= len(numbers) // 2
