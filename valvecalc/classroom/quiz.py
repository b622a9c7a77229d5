"""What a quiz accepts for each answer, and what it says to each usual slip."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from valvecalc.base import units
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import shown
from valvecalc.classroom.answers import DEFAULT_TOLERANCE, Number
from valvecalc.classroom.checker import Checker
from valvecalc.classroom.designations import equivalents
from valvecalc.classroom.right_answers import RightAnswers
from valvecalc.classroom.value_kinds import is_drop


class Band(NamedTuple):
    """A value with the error allowed in it. It is right unless it has `advice`."""

    value: float
    error: float
    advice: Msg | None = None


def bands(checker: Checker, symbol: Symbol) -> list[Band]:
    """The right answers, then the slips' results. A quiz takes the first band that holds."""
    key, tolerance = symbol.key, checker.tolerance
    accepted = [worked for reading in _readings(checker) for worked in reading.accepted]
    right = dict.fromkeys(worked.values[key] for worked in accepted if key in worked.values)
    is_size = checker.teaching.is_size(key)
    if is_size:
        found = [Band(value, 0) for value in right]
    else:
        found = [band for value in right for band in _right_bands(symbol, value, tolerance)]
    for slip, value in _slipped_values(checker, symbol):
        slipped = Number(symbol, value, is_size=is_size)
        is_taken = any(slipped.agrees(band.value, tolerance) for band in found)
        if value > 0 and not is_taken:
            error = 0 if is_size else tolerance * value
            found.append(Band(value, error, Msg(f"slip.{slip}")))
    return found


def _readings(checker: Checker) -> list[RightAnswers]:
    return [checker, checker.other_reading] if checker.other_reading else [checker]


def _right_bands(symbol: Symbol, value: float, tolerance: float) -> list[Band]:
    """The tolerance, and the roundings outside it that `check` takes too.

    >>> from valvecalc.sizing.water.symbols import KV
    >>> [(band.value, band.error) for band in _right_bands(KV, 1.24, 0.01)]
    [(1.24, 0.0124), (1.2, 0)]
    """
    error = tolerance * abs(value)
    roundings = []
    if tolerance >= DEFAULT_TOLERANCE:
        roundings.append(float(shown(value, 2)))
        if symbol.unit is units.MM:
            roundings.append(float(int(value)))
    return [Band(value, error), *(Band(near, 0) for near in roundings if abs(near - value) > error)]


def _slipped_values(checker: Checker, symbol: Symbol) -> Iterator[tuple[str, float]]:
    """Each usual slip with the answer that it leads to."""
    if is_drop(symbol):
        yield "kpa-for-bar", checker.solution.values[symbol.key] * 100
    for slip in checker.teaching.slips(checker.solution, symbol.key):
        expected = checker.replay({}, slip, until=symbol.key).expected
        if symbol.key in expected:
            yield slip.id, expected[symbol.key]


def designations(checker: Checker) -> list[str]:
    """Each right designation: with any temperature that `check` takes, and any valid range."""
    found = []
    for reading in _readings(checker):
        solution = reading.solution
        if solution.designation is None:
            continue
        found.append(solution.designation)
        ranges = solution.parts.get("valid_ranges", "").split()
        found += equivalents(solution.designation, checker.series, ranges, reading.water_temp)
    # The guide's table 1.3 gives D3 or D4 where its example has V1.
    misprinted = [text.replace(" V1", misprint) for text in found for misprint in (" D3", " D4")]
    return list(dict.fromkeys([*found, *misprinted]))
