"""A formula as an equation of physics: its values are converted, and unlike ones are refused.

As a student would, it converts no more than it must. The values stay as they are given if that
yields the step's unit, or one of their own, from which the result alone is converted. If not, like
values are brought to one unit. If that will not do either, all go to SI units.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection
from itertools import product

from valvecalc.base import dimensions, units
from valvecalc.base.dimensions import Measure, measure_of, zero_of
from valvecalc.base.errors import InputError
from valvecalc.base.formula import PI, Binary, Call, Expr, Negative, Number, Symbol
from valvecalc.base.message import Msg, StrictNotice
from valvecalc.base.rounding import same, tidy
from valvecalc.base.units import Unit
from valvecalc.formulas.arithmetic import TRIGONOMETRY
from valvecalc.formulas.data_tables import Interpolation
from valvecalc.formulas.dimension_of import (
    NotCoherent,
    Powers,
    UnlikeUnits,
    own_nodes,
    powers_of,
    si_unit,
    size_of,
    unit_of,
    values_in,
)
from valvecalc.formulas.own_units import (
    DEGREE,
    MAY_BE_GAUGE,
    RADIAN,
    KnownZeros,
    Zero,
    as_difference,
    is_temperature,
    is_working_unit,
    name_of,
    stated_zero,
    with_zero,
    without_zero,
)
from valvecalc.formulas.pressures import Pressures, is_pressure
from valvecalc.formulas.readings import (
    Converted,
    Lone,
    ReadOff,
    Rounding,
    is_lone,
    is_number,
    unrounded,
)
from valvecalc.formulas.unit_rules import BareNumbers, conversion, converted, is_radian
from valvecalc.formulas.zeros import follows_degrees, is_free_of_zero

_OF_A_CIRCLE = (1, 2, math.pi, math.tau, 4 / math.pi, math.sqrt(4 / math.pi))


class CheckedUnits(BareNumbers):
    """The rules of a file with `units: checked`."""

    def __init__(self, guessed: Collection[str], zeros: KnownZeros) -> None:
        super().__init__(guessed, zeros)
        self._pressures = Pressures(zeros)

    def is_difference(self, tree: Expr) -> bool | None:
        tree = unrounded(tree)
        values = list(values_in(tree))
        scales = {zero_of(value.unit) for value in values if is_temperature(value.unit)}
        if not scales:  # a copy, a sum or a mean of differences is one
            return True if {each.unit.kind for each in values} == {"temperature"} else None
        if len(scales) > 1 and any(map(self.is_guessed, values)):
            return None  # those kelvins may be a difference
        return {0: True, 1: False, None: None}.get(follows_degrees(tree))

    def gives_temperature(self, tree: Expr) -> bool:
        return follows_degrees(unrounded(tree)) != 0

    def result(self, tree: Expr, unit: Unit) -> Expr:
        if is_number(tree):  # a number that stands alone is in the unit that is wanted
            return tree
        self._doubt_radians(tree)
        tree = self._prepared(tree, unit)
        zero = self._pressures.zero(tree) if is_pressure(unit) else None
        if zero and {zero, stated_zero(unit)} == {"gauge", "absolute"}:
            own = with_zero(unit, zero)
            return _on_other_zero(self._worked(tree, own), own, unit)
        return self._worked(tree, unit)

    def _worked(self, tree: Expr, unit: Unit) -> Expr:
        """A prepared formula with the conversions that it needs to give a value in `unit`."""
        to_absolute = self._pressures.needs_absolute(tree, unit)
        errors = []
        # A column of water may be a pressure or a head, among the values and as the result.
        for values_as_head, result_as_head in product((False, True), repeat=2):
            try:
                worked = _Conversion(tree, unit, values_as_head, result_as_head, to_absolute).tree()
            except UnlikeUnits as error:
                errors.append(error)
            else:
                self._doubt(tree, worked, unit)
                return worked
        raise _unknown_word(tree, unit) or errors[0]

    def sides(self, left: Expr, right: Expr, unit: Unit | None) -> tuple[Expr, Expr, Unit]:
        measured = [side for side in (left, right) if not is_number(side)]
        is_stated = unit is not None and stated_zero(unit) is not None
        if unit is None and not measured:
            unit = units.NONE
        if unit is None:
            lone = [side for side in measured if is_lone(side)]
            unit = self._own_unit((lone or measured)[0])
            number = next((side for side in (left, right) if is_number(side)), None)
            if number and number.evaluate({}) and is_working_unit(unit):
                raise InputError(Msg("formula.limit-needs-unit", unit=name_of(unit)))
        if len(measured) == 2 and is_pressure(unit) and not is_stated:
            unit = self._on_one_zero(unit, self._pressures.zero(left), self._pressures.zero(right))
        are_degrees = len(measured) == 2 and unit.kind == "temperature"
        if are_degrees and any(map(self.is_difference, measured)):
            unit = as_difference(unit)
            for side in measured:
                is_guess = any(map(self.is_guessed, values_in(side)))
                if self.is_difference(side) is False and not is_guess:
                    self.doubts.append(StrictNotice("formula.difference-for-temperature"))
        worked = []
        for side in (left, right):
            try:
                worked.append(self.result(side, unit))
            except _WrongResult as error:
                first, second = name_of(unit), name_of(error.found)
                raise UnlikeUnits(Msg("formula.unlike-sides", first=first, second=second)) from None
        return worked[0], worked[1], unit

    def _on_one_zero(self, unit: Unit, first: Zero | None, second: Zero | None) -> Unit:
        """The unit in which two pressures meet. A doubt is added if their zeros may differ."""
        if first and {first, second} == {"gauge", "absolute"}:
            return unit if stated_zero(unit) else with_zero(unit, first)
        for one, other in ((first, second), (second, first)):
            if one in MAY_BE_GAUGE and other in (None, "absolute"):
                self.doubts.append(StrictNotice("formula.unlike-zeros"))
        return unit

    def unit_in_table(self, tree: Expr, column: Symbol) -> Unit:
        if is_number(tree):
            return column.unit
        if is_temperature(column.unit) and self.is_difference(tree):
            return as_difference(column.unit)
        if is_pressure(column.unit) and not stated_zero(column.unit):
            zeros = self._pressures.zero(column), self._pressures.zero(tree)
            return self._on_one_zero(column.unit, *zeros)
        return column.unit

    def _own_unit(self, tree: Expr) -> Unit:
        tree = self._prepared(tree, None)
        try:
            unit = unit_of(tree, as_head=False)
        except UnlikeUnits:
            unit = unit_of(tree, as_head=True)
        if is_temperature(unit) and not self.gives_temperature(tree):
            return as_difference(unit)
        if stated_zero(unit) == "gauge" and self._pressures.zero(tree) == "absolute":
            found = (value.unit for value in values_in(tree) if is_pressure(value.unit))
            return next(each for each in found if stated_zero(each) != "gauge")
        return unit

    def _prepared(self, tree: Expr, unit: Unit | None, *, is_whole: bool = True) -> Expr:
        """The tree with the arguments of its functions in the units that those take."""
        if isinstance(tree, Rounding):
            own = self._unit_to_round_in(tree.arguments[0], unit, is_whole=is_whole)
            arguments = [self._argument(each, own, tree) for each in tree.arguments]
            return Rounding(tree.function, *arguments, unit=own)
        if isinstance(tree, ReadOff):
            pairs = zip(tree.arguments, tree.takes, strict=True)
            return tree.with_arguments([self._argument(*pair, tree) for pair in pairs])
        if isinstance(tree, Call) and tree.function in TRIGONOMETRY:
            return type(tree)(tree.function, self._in_degrees(tree.argument))
        return _with_parts(tree, lambda part: self._prepared(part, unit, is_whole=False))

    def _argument(self, tree: Expr, unit: Unit, function: ReadOff) -> Expr:
        if isinstance(function, Interpolation):
            unit = self.unit_in_table(tree, function.table.key.symbol)
        elif not isinstance(function, Rounding):
            if is_temperature(unit) and self.is_difference(tree):
                self.doubts.append(StrictNotice("formula.difference-for-temperature"))
            if is_pressure(unit) and self._pressures.zero(tree) == "difference":
                self.doubts.append(StrictNotice("formula.drop-for-pressure"))
        try:
            return self.result(tree, unit)
        except _WrongResult as error:
            wanted, found = name_of(unit), name_of(error.found)
            name = function.symbol
            message = Msg("formula.unlike-argument", name=name, wanted=wanted, found=found)
            raise InputError(message) from None

    def _unit_to_round_in(self, tree: Expr, step_unit: Unit | None, *, is_whole: bool) -> Unit:
        """The step's unit if the value is of that kind, and else the value's own.

        A part of a formula keeps its zero: the p of ceil(p) + p_atm is not made absolute.
        """
        if is_number(tree):
            return units.NONE
        own = self._own_unit(tree)
        if not step_unit or measure_of(own).powers != measure_of(step_unit).powers:
            return own
        if is_whole:
            return step_unit
        if is_temperature(step_unit) and not is_temperature(own):
            return as_difference(step_unit)
        zeros = {self._pressures.zero(tree), stated_zero(step_unit)}
        return own if zeros == {"gauge", "absolute"} else step_unit

    def _in_degrees(self, tree: Expr) -> Expr:
        """An angle's formula. A number in it is in degrees, unless its values are in radians."""
        found = [value.unit for value in values_in(tree)]
        if any(map(dimensions.has_radians, found)):
            return Converted(self.result(tree, units.NONE), RADIAN, DEGREE, 180 / math.pi, 0)
        if found and all(map(dimensions.is_angle, found)):
            return tree
        return self.result(tree, DEGREE if any(map(dimensions.is_angle, found)) else units.NONE)

    def _doubt(self, tree: Expr, worked: Expr, unit: Unit) -> None:
        """Notice what is sound physics, but may not be what the teacher meant."""
        if not (is_lone(tree) or is_free_of_zero(tree, unit)):
            for value in values_in(tree):
                is_shifted = is_temperature(value.unit) and zero_of(value.unit)
                if isinstance(value, Symbol) and is_shifted:
                    self.doubt_degrees(value)
        if is_lone(tree):
            self._doubt_gauge(worked, unit)
        elif self._pressures.misuses_gauge(tree, unit):
            self.doubts.append(StrictNotice("formula.gauge-pressure"))
        if _lacks_two_pi(tree, unit):
            self.doubts.append(StrictNotice("formula.turns-and-radians"))
        factors = [node.factor for node in worked.nodes() if isinstance(node, Converted)]
        for node in own_nodes(tree):
            if isinstance(node, Number) and _is_a_conversion(node.value, factors):
                self.doubts.append(StrictNotice("formula.converted-twice", number=node.value))
                break
            if isinstance(node, Number) and _holds_a_conversion(node, tree, unit):
                self.doubts.append(StrictNotice("formula.holds-conversion", number=node.value))
                break


class _WrongResult(UnlikeUnits):
    """A formula is sound, but gives a value in the unit `found`, unlike the one that is wanted."""

    def __init__(self, formula: Expr, found: Unit, wanted: Unit) -> None:
        has_constant = any(_is_like_a_constant(node) for node in own_nodes(formula))
        id = "formula.unlike-result" if has_constant else "formula.unlike-result-of-ids"
        super().__init__(Msg(id, found=name_of(found), wanted=name_of(wanted)))
        self.found = found


def _is_like_a_constant(node: Expr) -> bool:
    """Whether a node is a number that may stand for a quantity, as 9.81 may and 2 may not."""
    return isinstance(node, Number) and node is not PI and node.value not in range(5)


def _unknown_word(tree: Expr, unit: Unit) -> UnlikeUnits | None:
    """The error for a word that only one unit of a formula has, and that is so likely a typo."""
    found = list(dict.fromkeys([*(value.unit for value in values_in(tree)), unit]))
    for each in found:
        others = set().union(*(dimensions.unknown_words(o) for o in found if o is not each))
        for word in sorted(dimensions.unknown_words(each) - others):
            return UnlikeUnits(Msg("formula.unknown-word", word=word, unit=name_of(each)))
    return None


class _Conversion:
    """Puts into a formula the conversions that make it give a value in `unit`.

    With `to_absolute`, each of its gauge pressures is first made absolute.
    """

    def __init__(
        self,
        formula: Expr,
        unit: Unit,
        values_as_head: bool,
        result_as_head: bool,
        to_absolute: bool = False,
    ) -> None:
        self._to_absolute = to_absolute
        self._formula, self._unit = formula, unit
        self._as_head = values_as_head
        self._wanted = measure_of(unit, as_head=result_as_head)
        self._values = list(values_in(formula))
        # Temperatures stay on one scale if its zero does not matter. Otherwise they are kelvins.
        scales = [each for each in (unit, *(v.unit for v in self._values)) if is_temperature(each)]
        is_free = is_free_of_zero(formula, unit)
        self._scale = scales[0] if scales and is_free else units.KELVIN

    def tree(self) -> Expr:
        powers = powers_of(self._formula, as_head=self._as_head)
        if is_lone(self._formula) and self._is_of_angles(self._formula.unit):
            found = conversion(self._formula.unit, self._unit)
            if found:
                return converted(self._formula, self._formula.unit, self._unit, *found)
        if powers == measure_of(DEGREE).powers and is_radian(self._unit):
            in_degrees = _Conversion(self._formula, DEGREE, self._as_head, False).tree()
            return Converted(in_degrees, DEGREE, self._unit, math.radians(1), 0)
        if powers != self._wanted.powers:
            own = unit_of(self._formula, as_head=self._as_head)
            raise _WrongResult(self._formula, own, self._unit)
        if is_lone(self._formula):
            own = self._formula.unit
            return _brought(self._formula, own, self._measure(own), self._unit, self._wanted)
        keeps_zero = not is_temperature(self._unit) or zero_of(self._scale) == zero_of(self._unit)
        for unit_for in (self._as_given, self._as_its_like) if keeps_zero else ():
            comes_in = self._unit_of_result(unit_for)
            if comes_in is self._unit:
                return self._with_values_in(unit_for)
            if comes_in:
                factor = tidy(self._own(comes_in).size / self._wanted.size)
                return converted(self._with_values_in(unit_for), comes_in, self._unit, factor)
        source = self._si_unit(self._unit, self._wanted.powers)
        in_si = Measure(1, self._wanted.powers)
        return _brought(self._with_values_in(self._in_si), source, in_si, self._unit, self._wanted)

    def _is_of_angles(self, unit: Unit) -> bool:
        """Whether a unit or the wanted one has radians, which become degrees or turns with a π."""
        return dimensions.has_radians(unit) or dimensions.has_radians(self._unit)

    def _unit_of_result(self, unit_for: Callable[[Lone], Unit]) -> Unit | None:
        """What values in these units give: the wanted unit, one of their own, or a plain number."""
        try:
            size = size_of(self._formula, lambda value: self._measure(unit_for(value)).size)
        except NotCoherent:
            return None
        if same(size, self._wanted.size):
            return self._unit
        for unit in (units.NONE, *map(unit_for, self._values)):
            measure = self._own(unit)
            if zero_of(unit) is not None or unit is self._unit or self._is_of_angles(unit):
                continue
            if measure.powers == self._wanted.powers and same(measure.size, size):
                return None if is_temperature(self._unit) else unit
        return None

    def _measure(self, unit: Unit) -> Measure:
        """The measure of a unit that a value may be brought to."""
        is_of_result = unit is self._unit and all(each.unit is not unit for each in self._values)
        return self._wanted if is_of_result else self._own(unit)

    def _own(self, unit: Unit) -> Measure:
        return measure_of(unit, as_head=self._as_head)

    def _as_given(self, value: Lone) -> Unit:
        if self._is_made_absolute(value):
            return self._unit if is_pressure(self._unit) else self._in_si(value)
        return self._scale if is_temperature(value.unit) else value.unit

    def _is_made_absolute(self, value: Lone) -> bool:
        return self._to_absolute and stated_zero(value.unit) == "gauge"

    def _as_its_like(self, value: Lone) -> Unit:
        """The step's unit if the value is of its kind, or else that of the first such value."""
        powers = self._own(value.unit).powers
        if self._is_made_absolute(value):
            return self._as_given(value)
        if is_temperature(value.unit) or not powers:
            return self._as_given(value) if powers else units.NONE
        for unit in (self._unit, *(other.unit for other in self._values)):
            if is_temperature(unit) or dimensions.turning_factor(value.unit.signs, unit.signs) != 1:
                continue
            if self._measure(unit).powers == powers:
                return unit
        return value.unit

    def _in_si(self, value: Lone) -> Unit:
        return self._si_unit(value.unit, self._own(value.unit).powers)

    def _si_unit(self, unit: Unit, powers: Powers) -> Unit:
        if is_temperature(unit):
            return self._scale if self._scale.size == 1 else units.KELVIN
        return si_unit(powers)

    def _with_values_in(self, unit_for: Callable[[Lone], Unit]) -> Expr:
        def convert(node: Expr) -> Expr:
            if isinstance(node, Call) and node.function in TRIGONOMETRY:
                return node
            if not is_lone(node):
                return _with_parts(node, convert)
            new = unit_for(node)
            old_measure, new_measure = self._own(node.unit), self._measure(new)
            if self._is_made_absolute(node):
                new = with_zero(new, "absolute")
            if is_temperature(node.unit) or self._is_made_absolute(node):
                return _brought(node, node.unit, old_measure, new, new_measure)
            if stated_zero(new) not in (None, stated_zero(node.unit)):  # only its size changes
                new = without_zero(new)
            return converted(node, node.unit, new, tidy(old_measure.size / new_measure.size))

        return convert(self._formula)


def _with_parts(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """An operation of arithmetic with each of its own parts changed."""
    if isinstance(node, Binary):
        return type(node)(node.op, change(node.left), change(node.right))
    if isinstance(node, Call):
        return type(node)(node.function, *map(change, node.arguments))
    return Negative(change(node.operand)) if isinstance(node, Negative) else node


def _brought(tree: Expr, source: Unit, old: Measure, target: Unit, new: Measure) -> Expr:
    """A value in another unit, and on its scale if both have a zero."""
    old_zero, new_zero = zero_of(source), zero_of(target)
    shift = 0 if old_zero is None or new_zero is None else (old_zero - new_zero) / new.size
    return converted(tree, source, target, tidy(old.size / new.size), tidy(shift))


def _on_other_zero(worked: Expr, own: Unit, unit: Unit) -> Expr:
    """A gauge pressure as an absolute one, or the reverse. Two conversions are shown as one."""
    zero = stated_zero(own)
    assert zero is not None
    if isinstance(worked, Converted):
        own = with_zero(worked.source, zero)
        worked = worked.inner
    elif is_lone(worked) and stated_zero(worked.unit) == zero:
        own = worked.unit
    return _brought(worked, own, measure_of(own), unit, measure_of(unit))


def _is_a_conversion(number: float, factors: list[float]) -> bool:
    """Whether a constant, such as 1000 or 3600, repeats a conversion that is made anyway."""
    if number <= 0 or 1 / 50 < number < 50:
        return False
    return any(same(number, factor) or same(number * factor, 1) for factor in factors)


def _holds_a_conversion(number: Number, tree: Expr, unit: Unit) -> bool:
    """Whether a constant is all of a formula's conversions and some π, as in 9550 · N / n."""
    if number is PI or number.value in range(9):
        return False
    try:
        size = size_of(tree, lambda value: measure_of(value.unit).size) / measure_of(unit).size
    except NotCoherent:
        return False
    if 1 / 3 < size < 3:
        return False
    for rest in (number.value / size, number.value * size):
        if any(math.isclose(max(rest, 1 / rest), each, rel_tol=0.005) for each in _OF_A_CIRCLE):
            return True
    return False


def _lacks_two_pi(tree: Expr, unit: Unit) -> bool:
    found = [unit, *(value.unit for value in values_in(tree))]
    has_both = any(map(dimensions.has_turns, found)) and any(map(dimensions.has_radians, found))
    return has_both and not is_lone(tree) and PI not in tree.nodes()
