"""Whether it matters to a formula where a scale starts: at 0 °C or 0 K, the air or a vacuum."""

from __future__ import annotations

import math
from collections.abc import Callable
from zlib import crc32

from valvecalc.base.formula import Binary, Call, Expr, Negative
from valvecalc.base.rounding import same
from valvecalc.base.units import Unit
from valvecalc.formulas.arithmetic import TRIGONOMETRY
from valvecalc.formulas.own_units import is_temperature
from valvecalc.formulas.readings import Converted, Lone, is_lone, is_number


def is_free_of_zero(tree: Expr, unit: Unit) -> bool:
    """Whether a formula gives its value in `unit` on any scale of temperature alike.

    A difference t1 − t2 does, and so does the temperature of a mixture. p/(R·T) needs kelvins.
    """
    return follows_degrees(tree) == (1 if is_temperature(unit) else 0)


def follows_degrees(tree: Expr) -> int | None:
    """By how much a formula grows if each of its temperatures grows by one."""
    return follows_zero(tree, lambda value: is_temperature(value.unit))


def follows_zero(tree: Expr, moves: Callable[[Lone], bool]) -> int | None:
    """By how much a formula grows if each value that `moves` grows by one.

    It is 0 for t1 − t2, 1 for (t1 + t2)/2, and None for G · t, where it depends on the figures.
    """
    slope = _value_and_slope(tree, moves)[1]
    return round(slope) if math.isfinite(slope) and abs(slope - round(slope)) < 1e-9 else None


def _value_and_slope(node: Expr, moves: Callable[[Lone], bool]) -> tuple[float, float]:
    """A formula's value for arbitrary figures, and its slope there. A curve's slope is NaN."""
    if is_number(node):
        return node.evaluate({}), 0
    if is_lone(node):
        arbitrary = 1 + crc32(" ".join(each.key for each in node.symbols()).encode()) / 2**32
        return arbitrary, 1 if moves(node) else 0
    if isinstance(node, Call) and node.function in TRIGONOMETRY:
        return 0.5, 0
    parts = [_value_and_slope(part, moves) for part in node.parts]
    a, slope_a = parts[0]
    if isinstance(node, Converted):
        return a, slope_a
    if isinstance(node, Negative):
        return -a, -slope_a
    if isinstance(node, Binary) and node.op != "^":
        b, slope_b = parts[1]
        if node.op == "+":
            return a + b, slope_a + slope_b
        if node.op == "-":
            return a - b, slope_a - slope_b
        if node.op == "*":
            return a * b, slope_a * b + a * slope_b
        return (a / b, (slope_a - a / b * slope_b) / b) if b else (math.nan, math.nan)
    if isinstance(node, Call) and node.function in ("min", "max"):
        return a, slope_a if all(same(slope, slope_a) for _, slope in parts) else math.nan
    is_level = all(abs(slope) < 1e-9 for _, slope in parts)
    return math.sqrt(abs(a) + 1), 0 if is_level else math.nan
