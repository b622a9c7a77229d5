"""What a unit measures: its size in SI units, and the powers of the base units in it.

`unit_reader` knows the kinds of quantity that the built-in methods have. A teacher's file may have
any unit, so here one is put together from its signs. Case counts: mPa is not MPa.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from valvecalc.base import units

GRAVITY = 9.80665  # m/s²
_WATER_COLUMN = (
    r"(?i)(?<![^\W\d_])(мм|mm|см|cm|м|m) ?(?:(?:вод|в)\.? ?ст\.?|в\. ?с\.|h2o|w\.?[cg]\.?)"
)
_MERCURY_COLUMN = r"(?i)(?:мм|mm) ?(?:рт\.? ?ст\.?|hg)"
_RADIANS = r"\b(rad|рад)\b"
_TURNS = r"\b(rpm|rev|об|Hz|Гц)\b|^1/(min|мин|хв)|^(min|мин|хв)\^?[-⁻]"
_PLAIN_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–", "0123456789---")
_SIGN = re.compile(r"[ .·*]*(?:(?P<sign>[/()])|(?P<name>[^\W\d_]+|[%‰°])|(?P<number>10\^?-?\d*|1))")
_POWER = re.compile(  # 2, ^-0.5, ^(1,5) or ^(2/3)
    r"\^?(-?(?:\d\d?[.,]\d+|[1-9]\d?))|\^\((-?\d+(?:[.,]\d+)?)(?:/([1-9]\d?))?\)"
)


class Measure(NamedTuple):
    """`size` SI units of the dimension `powers`. 1 km/h is 0.278 of {"m": 1, "s": -1}."""

    size: float
    powers: Mapping[str, float] = {}

    def times(self, other: Measure, power: float = 1) -> Measure:
        """This one multiplied by a `power` of the other."""
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = round(powers.get(base, 0) + exponent * power, 6)
        kept = {base: exponent for base, exponent in powers.items() if abs(exponent) > 1e-5}
        return Measure(self.size * math.pow(other.size, power), kept)


NUMBER = Measure(1)
_LENGTH, _MASS, _TIME, _KELVIN = {"m": 1}, {"kg": 1}, {"s": 1}, {"K": 1}
_VOLUME, _FORCE = {"m": 3}, {"kg": 1, "m": 1, "s": -2}
_PRESSURE = {"kg": 1, "m": -1, "s": -2}
_ENERGY, _POWER_OF_WORK = {"kg": 1, "m": 2, "s": -2}, {"kg": 1, "m": 2, "s": -3}
_FOOT, _POUND = 0.3048, 0.45359237

_PREFIXES = {
    "n н": 1e-9,
    "µ μ u мк": 1e-6,
    "m м": 1e-3,
    "c с": 1e-2,
    "d д": 0.1,
    "da да": 10,
    "h г": 100,
    "k к K К": 1e3,
    "M М": 1e6,
    "G Г": 1e9,
}
_WITH_PREFIXES = {
    "m м": Measure(1, _LENGTH),
    "g г": Measure(1e-3, _MASS),
    "s с": Measure(1, _TIME),
    "mol моль": Measure(1, {"mol": 1}),
    "l L л": Measure(1e-3, _VOLUME),
    "N Н": Measure(1, _FORCE),
    "Pa Па": Measure(1, _PRESSURE),
    "bar бар": Measure(1e5, _PRESSURE),
    "J Дж": Measure(1, _ENERGY),
    "cal кал": Measure(4.1868, _ENERGY),  # of the International Table
    "W Вт": Measure(1, _POWER_OF_WORK),
    "Hz Гц": Measure(1, {"s": -1}),
    "St Ст": Measure(1e-4, {"m": 2, "s": -1}),
    "P П Пз": Measure(0.1, {"kg": 1, "m": -1, "s": -1}),
    "A А": Measure(1, {"A": 1}),
    "V В": Measure(1, {**_POWER_OF_WORK, "A": -1}),
    "Ω Ohm ohm Ом": Measure(1, {**_POWER_OF_WORK, "A": -2}),
}
_WITHOUT_PREFIXES = {
    "K К C С degC град": Measure(1, _KELVIN),
    "F degF R degR": Measure(1 / 1.8, _KELVIN),
    "t т": Measure(1000, _MASS),
    "sec сек": Measure(1, _TIME),
    "min мин хв": Measure(60, _TIME),
    "h hr ч час": Measure(3600, _TIME),
    "d day сут сутки добу доба": Measure(86400, _TIME),
    "kgf кгс": Measure(GRAVITY, _FORCE),
    "tf тс": Measure(1000 * GRAVITY, _FORCE),
    "atm атм": Measure(101325, _PRESSURE),
    "at ат": Measure(1e4 * GRAVITY, _PRESSURE),
    "mmHg": Measure(133.322387415, _PRESSURE),
    "wc": Measure(1000 * GRAVITY, {"kg": 1, "m": -2, "s": -2}),  # the weight of a m³ of water
    "hp": Measure(550 * _FOOT * _POUND * GRAVITY, _POWER_OF_WORK),
    "лс": Measure(75 * GRAVITY, _POWER_OF_WORK),
    "in": Measure(0.0254, _LENGTH),
    "ft": Measure(_FOOT, _LENGTH),
    "gal": Measure(0.003785411784, _VOLUME),
    "bbl": Measure(42 * 0.003785411784, _VOLUME),  # of oil
    "lb lbm": Measure(_POUND, _MASS),
    "slug": Measure(_POUND * GRAVITY / _FOOT, _MASS),
    "lbf": Measure(_POUND * GRAVITY, _FORCE),
    "psi": Measure(_POUND * GRAVITY / 0.0254**2, _PRESSURE),
    "Btu BTU": Measure(1055.05585262, _ENERGY),
    "rpm": Measure(1 / 60, {"s": -1}),
    "rev об rad рад pcs шт": NUMBER,
    "%": Measure(0.01),
    "‰": Measure(0.001),
    "тыс тис": Measure(1e3),
    "млн": Measure(1e6),
    "° deg": Measure(1, {"°": 1}),  # an angle, apart from plain numbers so that 90 − α is no slip
}
# The first unit of each kind that `unit_reader` knows.
_KINDS = {
    "number": NUMBER,
    "pressure": Measure(1e5, _PRESSURE),
    "temperature": Measure(1, _KELVIN),
    "length": Measure(1e-3, _LENGTH),
    "area": Measure(1e-6, {"m": 2}),
    "velocity": Measure(1, {"m": 1, "s": -1}),
    "flow": Measure(1 / 3600, {"m": 3, "s": -1}),
    "normal-flow": Measure(1 / 3600, {"m": 3, "s": -1}),
    "mass-flow": Measure(1 / 3600, {"kg": 1, "s": -1}),
    "density": Measure(1, {"kg": 1, "m": -3}),
    "specific-volume": Measure(1, {"m": 3, "kg": -1}),
    "power": Measure(1e3, _POWER_OF_WORK),
    "heat-capacity": Measure(1e3, {"m": 2, "s": -2, "K": -1}),
    "molar-mass": Measure(1e-3, {"kg": 1, "mol": -1}),
    "viscosity": Measure(1e-6, {"m": 2, "s": -1}),
    "force": Measure(1, _FORCE),
}
# Where each scale starts, in kelvins or in pascals above a vacuum.
_ZEROS = {
    units.KELVIN: 0.0,
    units.CELSIUS: units.ZERO_CELSIUS,
    units.FAHRENHEIT: 459.67 / 1.8,
    units.BARA: 0.0,
    units.BARG: units.ATMOSPHERE * 1e5,
}


def measure_of(unit: units.Unit, *, as_head: bool = False) -> Measure:
    """A unit's measure. `as_head` takes a column of water for its height, not for its pressure."""
    if unit.kind == units.LABEL or (as_head and is_water_column(unit)):
        return read_measure(unit.signs, as_head=as_head)
    return _KINDS[unit.kind].times(Measure(unit.size))


def zero_of(unit: units.Unit) -> float | None:
    """Where a unit's scale starts, in SI units. None for a difference, and for most quantities."""
    return _ZEROS.get(unit.zero or unit)


def unknown_words(unit: units.Unit) -> set[str]:
    """The words of a unit that are taken for dimensions of their own: a currency, or a typo."""
    return set(measure_of(unit).powers) - {"m", "kg", "s", "K", "mol", "A", "°"}


def is_water_column(unit: units.Unit) -> bool:
    return bool(re.search(_WATER_COLUMN, unit.signs))


def is_angle(unit: units.Unit) -> bool:
    return measure_of(unit).powers == {"°": 1}


def has_radians(unit: units.Unit) -> bool:
    return bool(re.search(_RADIANS, unit.signs))


def has_turns(unit: units.Unit) -> bool:
    return bool(re.search(_TURNS, unit.signs))


def turning_factor(source: str, target: str) -> float:
    """What sizes leave out between two units, since a turn and a radian are both plain numbers.

    >>> [round(turning_factor(*pair), 3) for pair in (("rpm", "rad/s"), ("рад/с", "Гц"))]
    [6.283, 0.159]
    """
    if re.search(_TURNS, source) and re.search(_RADIANS, target):
        return math.tau
    if re.search(_RADIANS, source) and re.search(_TURNS, target):
        return 1 / math.tau
    return 1


@cache
def read_measure(text: str, *, as_head: bool = False) -> Measure:
    """The measure of a unit in signs. All that follows a slash divides, as in W/m²·K.

    A word that is no unit, such as a currency, is a dimension of its own.

    >>> read_measure("мПа·с")
    Measure(size=0.001, powers={'kg': 1, 'm': -1, 's': -1})
    >>> round(read_measure("ккал/(м²·ч·°С)").size, 3), read_measure("руб/т")
    (1.163, Measure(size=0.001, powers={'руб': 1, 'kg': -1}))
    """
    plain = text.translate(_PLAIN_DIGITS).strip()
    if plain.lower().rstrip(".") in ("град", "градус"):  # alone, it is an angle
        plain = "°"
    plain = re.sub(_WATER_COLUMN, r"\1 " if as_head else r"\1 wc ", plain)
    plain = re.sub(_MERCURY_COLUMN, "mmHg ", plain)
    plain = re.sub(r"[°º˚] ?(?=[CСFRKК])|℃", lambda sign: " C" if sign[0] == "℃" else " ", plain)
    plain = re.sub(r"\bл\. ?с\.?", "лс", plain)
    try:
        measure, rest = _read_product(plain)
    except (OverflowError, ValueError):
        rest = text
    return Measure(1, {text: 1}) if rest.strip(" .") or not measure.size else measure


def _read_product(text: str) -> tuple[Measure, str]:
    """The signs up to a closing bracket or the end, and the text that is left after them."""
    total, direction = NUMBER, 1
    while True:
        found = _SIGN.match(text)
        if not found or found["sign"] == ")":
            return total, text
        text = text[found.end() :]
        if found["sign"] == "/":
            direction = -1
            continue
        if found["sign"] == "(":
            factor, text = _read_product(text)
            text = text.lstrip(" .").removeprefix(")")
        elif found["number"]:
            exponent = found["number"][2:].lstrip("^")
            factor = Measure(10.0 ** int(exponent or len(found["number"]) - 1))
        else:
            *earlier, factor = _factors_named(found["name"])
            for each in earlier:
                total = total.times(each, direction)
        power = _POWER.match(text)
        if power:
            text = text[power.end() :]
            dividend = float((power[1] or power[2]).replace(",", "."))
            factor = NUMBER.times(factor, dividend / int(power[3] or 1))
        total = total.times(factor, direction)


def _factors_named(name: str) -> list[Measure]:
    """One unit, or two that are written together, as in kWh and «кгК»."""
    known = _known_signs()
    if name in known:
        return [known[name]]
    for cut in range(len(name) - 1, 0, -1):
        if name[cut:] in ("h", "ч", "K", "К", "s", "с") and name[:cut] in known:
            return [known[name[:cut]], known[name[cut:]]]
    return [Measure(1, {name: 1})]


@cache
def _known_signs() -> dict[str, Measure]:
    known = {}
    for prefixes, factor in (*_PREFIXES.items(), ("", 1)):
        for names, measure in _WITH_PREFIXES.items():
            for prefix in prefixes.split(" "):
                for name in names.split():
                    known[prefix + name] = Measure(measure.size * factor, measure.powers)
    for names, measure in _WITHOUT_PREFIXES.items():
        known.update(dict.fromkeys(names.split(), measure))
    known["Nm"] = known["Нм"] = Measure(1, _ENERGY)  # a torque
    known["нм"] = known["m"]  # «нм³» is a normal cubic metre: nobody here measures in nanometres
    return known
