"""What units do in a formula that works on bare numbers. `checked_units` has the other rules.

Such a formula is left as it is written. Only a lone value, whose unit is beyond doubt, is converted
to the unit that it is wanted in.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from typing import TypeGuard

from valvecalc.base import units
from valvecalc.base.formula import PI, Binary, Call, Expr, Negative, Number, Symbol
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.base.rounding import same, tidy
from valvecalc.base.units import Unit
from valvecalc.formulas.arithmetic import TRIGONOMETRY
from valvecalc.formulas.own_units import (
    DEGREE,
    MAY_BE_GAUGE,
    KnownZeros,
    is_temperature,
    name_of,
    stated_zero,
)
from valvecalc.formulas.readings import Converted, ReadOff, Rounding, is_lone, is_number


def is_radian(unit: Unit) -> bool:
    return unit.signs.rstrip(".") in ("rad", "рад")


def conversion(source: Unit, target: Unit) -> tuple[float, float] | None:
    """The factor and the shift that bring a value to another unit. None if the two are unlike.

    >>> conversion(units.METRE, units.MM), conversion(units.CELSIUS, units.KELVIN)
    ((1000.0, 0.0), (1.0, 273.15))
    """
    if source is target:
        return 1.0, 0.0
    from valvecalc.base.dimensions import is_angle, measure_of, turning_factor, zero_of

    if is_angle(source) and is_radian(target):
        return math.radians(1), 0.0
    if is_radian(source) and is_angle(target):
        return math.degrees(1), 0.0
    for as_head in (False, True):
        old, new = measure_of(source, as_head=as_head), measure_of(target, as_head=as_head)
        if old.powers == new.powers:
            old_zero, new_zero = zero_of(source), zero_of(target)
            shift = 0 if old_zero is None or new_zero is None else old_zero - new_zero
            factor = old.size / new.size * turning_factor(source.signs, target.signs)
            return tidy(factor), tidy(shift / new.size)
    return None


def converted(tree: Expr, source: Unit, target: Unit, factor: float, shift: float = 0) -> Expr:
    """The tree itself, if the conversion changes nothing."""
    if same(factor, 1) and not shift:
        return tree
    return Converted(tree, source, target, factor, shift)


class BareNumbers:
    """The rules of a file without `units: checked`, and of a step that is `empirical`.

    `guessed` are the keys of the degrees of which the file does not say whether they are a
    difference, and `zeros` is what is known of pressures beyond their units. What may be a slip is
    added to `doubts`. A step that `is_empirical` is spared most of them.
    """

    def __init__(
        self, guessed: Collection[str], zeros: KnownZeros, *, is_empirical: bool = False
    ) -> None:
        self._zeros = zeros
        self.doubts: list[Msg] = []
        self._guessed = guessed
        self.is_empirical = is_empirical

    def is_difference(self, tree: Expr) -> bool | None:
        """Whether a formula gives a difference of temperatures. None if it does not show."""
        return None

    def gives_temperature(self, tree: Expr) -> bool:
        """Whether a formula's degrees are on a scale, as far as that shows."""
        return is_temperature(tree.unit) if is_lone(tree) else True

    def result(self, tree: Expr, unit: Unit) -> Expr:
        """A formula that is to give its value in `unit`."""
        self._doubt_radians(tree)
        tree = self._with_arguments_converted(tree, unit)
        if not self.is_empirical:
            self._doubt_sums(tree, unit)
            self._doubt_margin(tree, unit)
            self._doubt_sizes(tree, unit)
        if not (isinstance(tree, Symbol) and self.is_empirical):
            tree = self._in_unit(tree, unit)
        self._doubt_gauge(tree, unit)
        return tree

    def sides(self, left: Expr, right: Expr, unit: Unit | None) -> tuple[Expr, Expr, Unit]:
        """Two formulas that are compared, and the unit that both are then in."""
        own = [side.unit for side in (left, right) if is_lone(side)]
        if unit is None:
            unit = own[0] if own else units.NONE
        have_units = len(own) == 2 and units.NONE not in own
        if have_units and not self.is_empirical and conversion(*own) is None:
            self._doubt_unlike(*own)
        if len(own) == 2 and not stated_zero(unit):
            self._doubt_gauge(left, own[1])
        return self._side(left, unit), self._side(right, unit), unit

    def _side(self, tree: Expr, unit: Unit) -> Expr:
        """One side of a comparison, where a lone id is converted even in an empirical step."""
        if self.is_empirical and isinstance(tree, Symbol):
            tree = self._in_unit(tree, unit)
        return self.result(tree, unit)

    def _with_arguments_converted(self, tree: Expr, unit: Unit) -> Expr:
        def convert(node: Expr) -> Expr:
            if _is_trigonometric(node) and is_lone(node.argument):
                return type(node)(node.function, _lone_in(node.argument, DEGREE))
            if not isinstance(node, ReadOff):
                return node
            pairs = zip(node.arguments, node.takes, strict=True)
            arguments = [_lone_in(argument, wanted) for argument, wanted in pairs]
            self._doubt_gauge(arguments[0], node.takes[0])
            return node.with_arguments(arguments)

        if any(isinstance(node, ReadOff) or _is_trigonometric(node) for node in tree.nodes()):
            tree = tree.rewrite(convert)
        if isinstance(tree, Rounding):  # what is rounded is then the step's value
            value, *step = tree.arguments
            value = value if self.is_empirical else _lone_in(value, unit)
            return Rounding(tree.function, value, *step, unit=unit)
        return tree

    def _in_unit(self, tree: Expr, unit: Unit) -> Expr:
        found = _lone_in(tree, unit)
        if isinstance(found, Converted) and found.shift and isinstance(tree, Symbol):
            self.doubt_degrees(tree)
        return found

    def unit_in_table(self, tree: Expr, column: Symbol) -> Unit:
        """The unit in which a formula's value is looked for among the figures of a column."""
        return column.unit

    def is_guessed(self, value: Expr) -> bool:
        return isinstance(value, Symbol) and value.key in self._guessed

    def doubt_degrees(self, symbol: Symbol) -> None:
        """Say that a value is taken for a temperature, if that is only a guess."""
        if self.is_guessed(symbol):
            self.doubts.append(guess_notice(symbol))

    def _doubt_gauge(self, tree: Expr, unit: Unit) -> None:
        """Notice a gauge pressure that stands unconverted where an absolute one is wanted."""
        if stated_zero(unit) != "absolute":
            return
        from valvecalc.formulas.pressures import Pressures

        zero = Pressures(self._zeros).zero(tree)
        value = tree.inner if isinstance(tree, Converted) else tree
        if zero in MAY_BE_GAUGE and isinstance(value, Symbol) and not stated_zero(value.unit):
            self.doubts.append(StrictNotice("formula.taken-as-absolute", id=value.key))
        elif zero == "gauge":
            self.doubts.append(StrictNotice("formula.no-atmosphere"))

    def _doubt_unlike(self, first: Unit, second: Unit) -> None:
        notice = StrictNotice("formula.bare-units", first=name_of(first), second=name_of(second))
        self.doubts.append(notice)

    def _doubt_radians(self, tree: Expr) -> None:
        """Notice tan(β · π / 180), as a spreadsheet wants it. x · 180 / π gives degrees."""
        for call in filter(_is_trigonometric, tree.nodes()):
            nodes = list(call.argument.nodes())
            divisors = [node.right for node in nodes if isinstance(node, Binary) and node.op == "/"]
            if any(map(_is_for_radians, nodes)) and not any(map(_is_pi, divisors)):
                self.doubts.append(StrictNotice("formula.takes-degrees", name=call.function))

    def _doubt_sizes(self, tree: Expr, unit: Unit) -> None:
        """Notice V · D / ν with D in millimetres: sound physics, with no factor for its units."""
        if self.doubts or is_lone(tree) or is_number(tree):
            return
        from valvecalc.formulas.dimension_of import missing_factor

        factor = missing_factor(tree, unit)
        if factor:
            self.doubts.append(StrictNotice("formula.missing-factor", factor=factor))

    def _doubt_sums(self, tree: Expr, unit: Unit) -> None:
        """Notice 0.6 MPa − 40 kPa, and a sum of kilopascals that is said to be in megapascals."""
        for node in tree.nodes():
            terms = list(_terms_of(node))
            found = [term.unit for term in terms if is_lone(term) and term.unit is not units.NONE]
            if len(terms) < 2 or not found:
                continue
            is_whole = node is tree and len(found) == len(terms)
            if is_whole and unit is not units.NONE and conversion(found[0], unit):
                found.append(unit)
            for other in found[1:]:
                if not _are_alike(found[0], other):
                    self._doubt_unlike(found[0], other)
                    return

    def _doubt_margin(self, tree: Expr, unit: Unit) -> None:
        """Notice 1.1 · d in metres where millimetres are wanted. 1000 · d converts itself."""
        if not (isinstance(tree, Binary) and tree.op == "*") or unit is units.NONE:
            return
        for factor, value in (tree.parts, tree.parts[::-1]):
            if isinstance(factor, Number) and 0.5 <= factor.value <= 2 and is_lone(value):
                found = conversion(value.unit, unit) if value.unit is not units.NONE else None
                if found and not 0.25 < found[0] < 4:
                    self._doubt_unlike(value.unit, unit)


def _is_trigonometric(node: Expr) -> TypeGuard[Call]:
    return isinstance(node, Call) and node.function in TRIGONOMETRY


def _is_pi(node: Expr) -> bool:
    return node is PI or (isinstance(node, Number) and round(node.value, 2) == 3.14)


def _is_for_radians(node: Expr) -> bool:
    """Whether a node is π, or a division by the 57.3 degrees of a radian."""
    if isinstance(node, Binary) and node.op == "/" and isinstance(node.right, Number):
        return round(node.right.value, 1) == 57.3
    return _is_pi(node)


def guess_notice(symbol: Symbol) -> Msg:
    if is_temperature(symbol.unit):
        return Msg("formula.guessed-temperature", id=symbol.key)
    return Msg("formula.guessed-difference", id=symbol.key)


def _lone_in(tree: Expr, unit: Unit) -> Expr:
    """A lone value in `unit`, if it has a unit of that kind. Anything else stays as it is."""
    if not is_lone(tree) or units.NONE in (tree.unit, unit):
        return tree
    found = conversion(tree.unit, unit)
    return converted(tree, tree.unit, unit, *found) if found else tree


def _terms_of(node: Expr) -> Iterator[Expr]:
    """What a node adds, subtracts or takes the least of. Any other node is its own one term."""
    is_sum = isinstance(node, Binary) and node.op in "+-"
    is_extreme = isinstance(node, Call) and node.function in ("min", "max")
    if is_sum or is_extreme or isinstance(node, Negative):
        for part in node.parts:
            yield from _terms_of(part)
    else:
        yield node


def _are_alike(first: Unit, second: Unit) -> bool:
    """Whether bare numbers in two units may be added, as degrees Celsius and kelvins may."""
    found = conversion(first, second)
    return found is not None and same(found[0], 1)
