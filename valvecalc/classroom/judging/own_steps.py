"""The steps that show whether a work was done on the student's own given values.

The window, the size and the code follow from any Kv, so last year's answers earn most of the
credit for them. Only a step that takes a given value tells this year's variant from another.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence, Set

from valvecalc.classroom.judging.checker import Checker
from valvecalc.classroom.judging.right_answers import RightAnswers
from valvecalc.classroom.judging.value_kinds import CODES
from valvecalc.classroom.judging.verdicts import Verdict, count_credited


def own_steps(
    right: RightAnswers, givens: Set[str], skipped: Collection[str] = ()
) -> dict[str, set[str]]:
    """Each marked number whose formula takes any of the `givens`, with those that it takes.

    A step that is not marked passes its given values on: Kv takes the heat load through the flow.
    So does one that the student has `skipped`: with no Kv, the window shows whose flow was used.

    >>> from valvecalc.catalog import BUNDLED
    >>> from valvecalc.problems.variants import bundled
    >>> from valvecalc.registry import load_assignment
    >>> right = RightAnswers(bundled(load_assignment("three-way"))[0], BUNDLED, 0.01)
    >>> own_steps(right, {"flow", "dp_pump"})
    {'dp_valve': {'dp_pump'}, 'kv': {'flow'}, 'dp_open': {'flow'}}
    >>> list(own_steps(right, {"flow", "dp_pump"}, skipped={"kv"}))
    ['dp_valve', 'kvs_min', 'kvs_max', 'dp_open']
    """
    rests_on = {key: {key} for key in givens}
    own = {}
    for step in right.solution.steps:
        taken: set[str] = set()
        for symbol in step.expr.symbols() if step.expr else ():
            taken |= rests_on.get(symbol.key, set())
        if step.id not in right.marked or step.id in skipped:
            rests_on[step.id] = taken
        elif taken and not right.teaching.is_size(step.id):
            own[step.id] = taken
    return own


def lacking(verdicts: Sequence[Verdict], right: RightAnswers, givens: Set[str]) -> list[Verdict]:
    """The own steps that are skipped or unexplained, if too few others show the given values.

    More than half must show them, unless the rest of the work makes up for what is skipped.
    """
    own = own_steps(right, givens)
    asked = [verdict for verdict in verdicts if verdict.id in own]
    failed = [verdict for verdict in asked if not _is_explained(verdict)]
    if 2 * len(failed) < len(asked):
        return []
    skipped = {verdict.id for verdict in asked if verdict.is_skipped}
    if skipped and _makes_up_for(skipped, verdicts, own_steps(right, givens, skipped)):
        return []
    return failed


def _is_explained(verdict: Verdict) -> bool:
    """Whether an answer is right, follows through, or shows a slip or a rounding."""
    return bool(verdict.is_credited or verdict.mistake or verdict.is_rough)


def _makes_up_for(skipped: Set[str], verdicts: Sequence[Verdict], own: Collection[str]) -> bool:
    """Whether a work has an `own` step that earns credit for each one that is `skipped`.

    Nor may any of them, or a size, be wrong for no known reason: a copier skips what would betray
    the copy, and keeps the valve.
    """
    answered = [verdict for verdict in verdicts if not verdict.is_skipped]
    steps = [verdict for verdict in answered if verdict.id in own]
    sizes = [verdict for verdict in answered if verdict.is_choice and verdict.id not in CODES]
    return count_credited(steps) >= len(skipped) and all(map(_is_explained, [*steps, *sizes]))


def slips_on_any_data(
    verdicts: Sequence[Verdict],
    own: Collection[str],
    heading_units: Mapping[str, str],
    others: Iterable[Checker],
) -> bool:
    """Whether each own step is a slip, and would count on each of the `others` as well.

    A slip that leaves the given value out, as t = Δt for t = t₀ + Δt, shows nobody's own data.
    """
    slips = {verdict.id: verdict.mistake for verdict in verdicts if verdict.id in own}
    if not slips or not all(slips.values()):
        return False
    is_compared = False
    for other in others:
        answers = {each.id: each.typed for each in verdicts if each.typed and each.id in other.keys}
        for verdict in other.judge(answers, heading_units):
            if verdict.id in slips and not (verdict.is_credited or verdict.mistake):
                return False
        is_compared = True
    return is_compared
