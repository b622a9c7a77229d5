"""What a formula's pressure is measured from, as far as that follows from its values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache

from valvecalc.base import units
from valvecalc.base.dimensions import measure_of
from valvecalc.base.formula import Binary, Expr, Symbol
from valvecalc.base.units import Unit
from valvecalc.formulas.dimension_of import own_nodes, values_in
from valvecalc.formulas.own_units import MAY_BE_GAUGE, KnownZeros, Zero, is_temperature, stated_zero
from valvecalc.formulas.readings import Converted, Lone, Rounding, is_lone, is_number
from valvecalc.formulas.zeros import follows_zero

_ATMOSPHERES = (1, 0.1, 100, 1e5, 14.7, 760, 10)  # in bar, MPa, kPa, Pa, psi, mmHg and mH2O


def is_pressure(unit: Unit) -> bool:
    return measure_of(unit).powers == measure_of(units.BAR).powers


class Pressures:
    """Works out zeros from those that are `known`. None stands for one of which nothing is."""

    def __init__(self, known: KnownZeros) -> None:
        self._known = known
        self.zero = cache(self._zero)  # or nested roundings would be worked again and again

    def _zero(self, tree: Expr) -> Zero | None:
        """The zero of a formula that gives a pressure.

        A gauge pressure less a drop is gauge. With a pressure of which nothing is known, it is
        unsure, since that one may be a drop, the atmosphere or another gauge pressure.
        """
        if isinstance(tree, Converted):
            return stated_zero(tree.unit) if tree.shift else self.zero(tree.inner)
        if isinstance(tree, Rounding):
            return self.zero(tree.arguments[0])
        if is_lone(tree):
            symbol = tree if isinstance(tree, Symbol) else tree.symbol
            return stated_zero(symbol.unit) or self._known.get(symbol.id)
        if self._mixes_zeros(tree):
            return "absolute"
        absolute, unknown = self._slope(tree, "absolute"), self._slope(tree, None)
        if not self.has_gauge(tree) or any(map(self._adds_atmosphere, own_nodes(tree))):
            if unknown == 0 and absolute == 1:
                return "absolute"
            is_level = unknown == absolute == 0 and not self.has_gauge(tree)
            return "difference" if is_level and _may_be_drop(tree) else None
        if unknown == absolute == 0:
            if self._slope(tree, *MAY_BE_GAUGE) == 0:
                return "difference"
            if self._slope(tree, "gauge") == 1 and self._slope(tree, "unsure") == 0:
                return "gauge"
        return "unsure"

    def common_zero(self, cases: Sequence[Expr]) -> Zero | None:
        """The zero of a value that any of these formulas may give. A number suits every zero."""
        found = {self.zero(tree) for tree in cases if not is_number(tree)}
        if len(found) == 1:
            return found.pop()
        if found == {"gauge", "absolute"}:
            return "gauge"
        return None if found.isdisjoint(MAY_BE_GAUGE) else "unsure"

    def has_gauge(self, tree: Expr) -> bool:
        return any(self.zero(value) in MAY_BE_GAUGE for value in values_in(tree))

    def needs_absolute(self, tree: Expr, unit: Unit) -> bool:
        """Whether a formula for `unit` can only mean its gauge pressures as absolute ones."""
        if is_pressure(unit):
            return self._mixes_zeros(tree)
        # The gas law, such as p/(R·T) or m·R·T/p, has one pressure over one temperature.
        factors = list(_factors_of(tree))
        pressures = [(each, power) for each, power in factors if is_pressure(each.unit)]
        powers = [power for each, power in factors if is_temperature(each.unit)]
        if len(pressures) != 1 or len(factors) != len(list(values_in(tree))):
            return False
        pressure, power = pressures[0]
        return stated_zero(pressure.unit) == "gauge" and powers == [-power]

    def _mixes_zeros(self, tree: Expr) -> bool:
        """Whether a formula takes the least, the most or a mean of gauge and absolute pressures."""
        return (
            self._slope(tree, "gauge") is None
            and self._slope(tree, "gauge", "absolute") == 1
            and self._slope(tree, "unsure", None) == 0
        )

    def misuses_gauge(self, tree: Expr, unit: Unit) -> bool:
        """Whether a gauge pressure stands where its zero matters, with no atmosphere added."""
        wanted = stated_zero(unit)
        if self.needs_absolute(tree, unit) or not (wanted == "gauge" or self.has_gauge(tree)):
            return False
        if self._slope(tree, *MAY_BE_GAUGE) is None:
            return self._lacks_atmosphere(tree)
        # A gauge pressure is the absolute one less the atmosphere's, so the vacuums must cancel.
        vacuums = self._slope(tree, "absolute")
        if vacuums is None and wanted != "gauge":
            return self._lacks_atmosphere(tree)
        if vacuums is None:
            return not any(map(self._adds_atmosphere, own_nodes(tree)))
        return vacuums != (1 if (wanted or self.zero(tree)) == "absolute" else 0)

    def _lacks_atmosphere(self, node: Expr) -> bool:
        if self._slope(node, *MAY_BE_GAUGE) == 0 or self._adds_atmosphere(node):
            return False
        return is_lone(node) or any(map(self._lacks_atmosphere, node.parts))

    def _adds_atmosphere(self, node: Expr) -> bool:
        """Whether a node is the sum of a gauge pressure and an absolute one, or of p and 1.013."""
        if not (isinstance(node, Binary) and node.op == "+"):
            return False
        for gauge, other in (node.parts, node.parts[::-1]):
            if self.has_gauge(gauge) and not self.has_gauge(other):
                if is_number(other):
                    number = other.evaluate({})
                    return any(math.isclose(number, each, rel_tol=0.04) for each in _ATMOSPHERES)
                if isinstance(other, Symbol) and other.unit is units.NONE:
                    return True
                return self._slope(other, "absolute") != 0
        return False

    def _slope(self, tree: Expr, *zeros: Zero | None) -> int | None:
        """By how much a formula grows if each pressure with one of these zeros grows by one."""

        def moves(value: Lone) -> bool:
            zero = self.zero(value)
            return zero in zeros and (zero is not None or is_pressure(value.unit))

        return follows_zero(tree, moves)


def _factors_of(node: Expr, power: int = 1) -> Iterator[tuple[Lone, int]]:
    """The values that a product multiplies (1) and divides (−1) by, but none inside a sum."""
    if is_lone(node):
        yield node, power
    elif isinstance(node, Binary) and node.op in "*/":
        yield from _factors_of(node.left, power)
        yield from _factors_of(node.right, power if node.op == "*" else -power)


def _may_be_drop(tree: Expr) -> bool:
    """ρ·g·h and ζ·ρ·v²/2 are differences of pressure, but ρ·R·T and a bare number need not be."""
    return not is_number(tree) and all(each.unit.kind != "temperature" for each in values_in(tree))
