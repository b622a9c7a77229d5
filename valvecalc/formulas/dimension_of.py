"""The dimension of a formula, and the unit that it comes out in if nothing is converted."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping

from valvecalc.base import dimensions, units
from valvecalc.base.dimensions import NUMBER, Measure, measure_of
from valvecalc.base.errors import InputError
from valvecalc.base.formula import PI, Binary, Call, Expr, Negative, Number
from valvecalc.base.message import Msg
from valvecalc.base.rounding import same
from valvecalc.base.units import Unit
from valvecalc.formulas.arithmetic import TRIGONOMETRY
from valvecalc.formulas.own_units import name_of, our_unit
from valvecalc.formulas.readings import Lone, is_lone, is_number

Powers = Mapping[str, float]

# The SI units that have a name, or a usual way to be written. Others are spelled by base units.
_SI_UNITS = (
    *("Pa|Па", "N|Н", "J|Дж", "W|Вт", "Pa·s|Па·с", "Pa/m|Па/м", "J/kg|Дж/кг", "W/m|Вт/м"),
    *("J/(kg·K)|Дж/(кг·К)", "W/m²|Вт/м²", "W/K|Вт/К", "W/(m·K)|Вт/(м·К)", "K/W|К/Вт"),
    *("W/(m²·K)|Вт/(м²·К)", "m²·K/W|м²·К/Вт", "m·K/W|м·К/Вт", "J/K|Дж/К", "N/m|Н/м", "V|В"),
    *("J/(m³·K)|Дж/(м³·К)", "J/(mol·K)|Дж/(моль·К)", "J/mol|Дж/моль", "Ω|Ом"),
)
_IN_RUSSIAN = {"kg": "кг", "m": "м", "s": "с", "K": "К", "mol": "моль", "A": "А"}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class UnlikeUnits(InputError):
    """Two values meet in a formula that do not measure the same."""


class NotCoherent(Exception):
    """Two like values meet in units of different size, so one would have to be converted."""


def own_nodes(tree: Expr) -> Iterator[Expr]:
    """A formula's nodes, without the arguments of the functions that have units of their own."""
    is_angle = isinstance(tree, Call) and tree.function in TRIGONOMETRY
    if not (is_lone(tree) or is_angle):
        for part in tree.parts:
            yield from own_nodes(part)
    yield tree


def values_in(tree: Expr) -> Iterator[Lone]:
    return filter(is_lone, own_nodes(tree))


def _alike_parts(node: Expr) -> list[Expr] | None:
    """The parts of a sum, or of the like, which must be of one kind. Zero is of any kind."""
    is_sum = isinstance(node, Binary) and node.op in "+-"
    is_extreme = isinstance(node, Call) and node.function in ("min", "max", "abs")
    if not (is_sum or is_extreme or isinstance(node, Negative)):
        return None
    return [part for part in node.parts if not (is_number(part) and part.evaluate({}) == 0)]


def powers_of(node: Expr, *, as_head: bool) -> Powers:
    """A formula's dimension. Raises if unlike values meet in it."""
    if is_number(node) or (isinstance(node, Call) and node.function in TRIGONOMETRY):
        return {}
    if is_lone(node):
        return measure_of(node.unit, as_head=as_head).powers
    alike = _alike_parts(node)
    if alike:
        found = [Measure(1, powers_of(part, as_head=as_head)) for part in alike]
        for other, measure in zip(alike, found, strict=True):
            if measure != found[0]:
                raise _unlike(alike[0], other, as_head=as_head)
        return found[0].powers
    found = [Measure(1, powers_of(part, as_head=as_head)) for part in node.parts]
    if isinstance(node, Binary) and node.op in "*/":
        return found[0].times(found[1], 1 if node.op == "*" else -1).powers
    exponent = _constant_exponent(node)
    if exponent is not None:
        return NUMBER.times(found[0], exponent).powers
    for part, measure in zip(node.parts, found, strict=True):
        if measure.powers:  # under a logarithm, or in a power that is no constant
            unit = name_of(unit_of(part, as_head=as_head))
            raise UnlikeUnits(Msg("formula.needs-plain-number", unit=unit))
    return {}


def _unlike(first: Expr, second: Expr, *, as_head: bool) -> UnlikeUnits:
    names = [name_of(unit_of(term, as_head=as_head)) for term in (first, second)]
    for number, name in ((first, names[1]), (second, names[0])):
        if is_number(number):
            value = units.Quantity(number.evaluate({}), units.NONE, 8)
            return UnlikeUnits(Msg("formula.number-in-sum", number=value, unit=name))
    return UnlikeUnits(Msg("formula.unlike-terms", first=names[0], second=names[1]))


def _constant_exponent(node: Expr) -> float | None:
    if isinstance(node, Call) and node.function == "sqrt":
        return 0.5
    if isinstance(node, Binary) and node.op == "^" and is_number(node.right):
        return node.right.evaluate({})
    return None


def size_of(node: Expr, size_of_value: Callable[[Lone], float]) -> float:
    """The size, in SI units, of the unit in which a formula comes out if nothing is converted."""
    if is_number(node) or (isinstance(node, Call) and node.function in TRIGONOMETRY):
        return 1
    if is_lone(node):
        return size_of_value(node)
    alike = _alike_parts(node)
    sizes = [size_of(part, size_of_value) for part in alike or node.parts]
    if isinstance(node, Binary) and node.op in "*/":
        return sizes[0] * sizes[1] if node.op == "*" else sizes[0] / sizes[1]
    exponent = _constant_exponent(node)
    if exponent is not None and abs(exponent * math.log10(sizes[0])) < 100:
        return math.pow(sizes[0], exponent)
    size = sizes[0] if alike else 1
    if not all(same(each, size) for each in sizes):
        raise NotCoherent
    return size


def missing_factor(tree: Expr, unit: Unit) -> float | None:
    """What a formula of physics lacks to give `unit` from bare numbers. None if nothing shows.

    Any constant but π or a small whole number may be that very factor, as 18.8 is in a bore.
    """
    exponents = [node.right for node in tree.nodes() if isinstance(node, Binary) and node.op == "^"]
    for node in tree.nodes():
        is_factor = isinstance(node, Number) and node is not PI and node not in exponents
        if is_factor and node.evaluate({}) not in range(9):
            return None
    try:
        if powers_of(tree, as_head=False) != measure_of(unit).powers:
            return None
        factor = size_of(tree, lambda value: measure_of(value.unit).size) / measure_of(unit).size
    except (UnlikeUnits, NotCoherent, ArithmeticError, ValueError):
        return None
    return None if 1 / 9 < factor < 9 or not 1e-15 < factor < 1e15 else factor


def unit_of(tree: Expr, *, as_head: bool) -> Unit:
    """The unit that a formula comes out in by itself: one of its values', or else the SI unit."""
    if is_lone(tree):
        return tree.unit
    powers = powers_of(tree, as_head=as_head)
    try:
        size = size_of(tree, lambda value: measure_of(value.unit, as_head=as_head).size)
    except NotCoherent:
        return si_unit(powers)
    for value in values_in(tree):
        measure = measure_of(value.unit, as_head=as_head)
        if measure.powers == powers and same(measure.size, size):
            return value.unit
    has_mass = any("kg" in measure_of(value.unit).powers for value in values_in(tree))
    return si_unit(powers, by_name=has_mass)


def si_unit(powers: Powers, *, by_name: bool = True) -> Unit:
    """The SI unit of a dimension: J/kg `by_name`, and else m²/s².

    >>> si_unit({"kg": 1, "m": -1, "s": -2}).signs, si_unit({"m": 3, "s": -1}).signs
    ('Pa', 'm³/s')
    """
    if not powers:
        return units.NONE
    for names in _SI_UNITS if by_name else ():
        english, russian = names.split("|")
        if dimensions.read_measure(english).powers == powers:
            return our_unit(english, russian)
    in_russian = {_IN_RUSSIAN.get(base, base): power for base, power in powers.items()}
    return our_unit(_spelled(powers), _spelled(in_russian).replace(".", ","))


def _exponent(power: float) -> str:
    """
    >>> [_exponent(power) for power in (2, 3.5, 0.666667)]
    ['2', '3.5', '(2/3)']
    """
    if abs(power - round(power, 4)) > 1e-5:
        for divisor in range(3, 13):
            if abs(power * divisor - round(power * divisor)) < 1e-4:
                return f"({round(power * divisor)}/{divisor})"
    return f"{round(power, 5):g}"


def _spelled(powers: Powers) -> str:
    above: list[str] = []
    below: list[str] = []
    for base, power in powers.items():
        exponent = _exponent(abs(power))
        raised = exponent.translate(_RAISED) if exponent.isdigit() else f"^{exponent}"
        (above if power > 0 else below).append(base if exponent == "1" else base + raised)
    top, bottom = "·".join(above) or "1", "·".join(below)
    if len(below) > 1:
        return f"{top}/({bottom})"
    return f"{top}/{bottom}" if below else top
