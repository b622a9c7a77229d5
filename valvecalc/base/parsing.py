"""Numbers and quantities as people type them. `unit_reader` knows the units' spellings."""

from __future__ import annotations

import math
import re
from functools import lru_cache

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.rounding import tidy
from valvecalc.base.text import clean as clean
from valvecalc.base.text import fold as fold
from valvecalc.base.units import TypedUnit, Unit

# Digits, which spaces may group in threes, with any points and commas; then an exponent.
_NUMBER = re.compile(r"([-+]?(?:\d{1,3}(?: \d{3})+(?!\d)|(?=[.,]?\d))[\d.,]*)(e[-+]?\d+)?", re.I)
# ·10^4, *10**(-2) or ×10⁴. Each form has its own group for the exponent.
_POWER_OF_TEN = r"[*·⋅∙•×xх] ?10 ?(?:(?:\^|\*\*) ?(?:\(([-+]?\d+)\)|([-+]?\d+))|([⁻⁺]?[⁰¹²³⁴-⁹]+))"
# What follows the first number of 7/2, 2·(3 + 1), 3…4, 3 ± 1 or 3½.
_SECOND_NUMBER = r"[-+±*·⋅∙•×xх/⁄:÷^…—~]+ ?[-(√]*[.,]?\d|[½⅓⅔¼¾⅛⅜⅝⅞]"
_PLAIN = re.compile(r"[0-9]{1,9}(\.[0-9]{1,9})?")
_RAISED_DIGITS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
# Those who write these units mark thousands with a comma.
_CUSTOMARY = r'gp[mh]|(us ?)?gal|psi|lb|(mm)?scf|acf|(k|mm)?btu|mbh|in|ft|feet|["″”]|(°|deg)? ?f$|℉'
_FRACTION_SIGNS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"
_SMALLEST, _LARGEST = 1e-9, 1e9
# The bundled catalogues are written in these, so a variant is solved without loading the reader.
_CATALOGUE_UNITS = {
    "mbar": TypedUnit("pressure", 0.001),
    "kPa": TypedUnit("pressure", 0.01),
    "bar": TypedUnit("pressure", 1),
    "MPa": TypedUnit("pressure", 10),
}

# The temperature that each kind of gas flow is referred to, in °C. The pressure is always 1 atm.
# A plain m³/h stands for a normal one where a gas flow is asked for.
_GAS_TEMPERATURES = {"flow": 0, "standard-flow": 15, "gost-flow": 20}
_ZEROS_IN_CELSIUS = {
    units.CELSIUS: 0,
    units.KELVIN: -units.ZERO_CELSIUS,
    units.FAHRENHEIT: -32 * units.FAHRENHEIT.size,
}


@lru_cache(maxsize=4096)
def find_unit(text: str) -> TypedUnit | None:
    """The kind, size and zero of the unit that `text` names, or None if it names none."""
    if text in _CATALOGUE_UNITS:
        return _CATALOGUE_UNITS[text]
    from valvecalc.base.unit_reader import read_unit

    return read_unit(text)


def split_number(text: str) -> tuple[str, str]:
    """The number that starts `text`, spelled for `float`, and what follows it.

    >>> split_number("1 200,5 м3/ч"), split_number("1,3·10^4 Па")
    (('1200.5', 'м3/ч'), ('1.3e4', 'Па'))
    """
    plain = clean(text).replace("−", "-").replace("–", "-")
    match = _NUMBER.match(plain)
    if not match:
        raise InputError(Msg("error.not-a-number", text=quoted(text)))
    digits = _without_thousands_marks(match[1]).replace(",", ".")
    exponent, rest = match[2] or "", plain[match.end() :].strip()
    is_ten = digits.lstrip("+-") == "10" and not exponent
    if is_ten and rest and re.match(_POWER_OF_TEN, "·10" + rest):
        digits, rest = digits.removesuffix("0"), "·10" + rest  # 10^4 is 1·10^4
    if "10" in rest and not exponent and (power := re.match(_POWER_OF_TEN, rest)):
        exponent = "e" + (power[1] or power[2] or power[3]).translate(_RAISED_DIGITS)
        rest = rest[power.end() :].strip()
    if digits.count(".") > 1 or rest[:1].isdigit():
        raise InputError(Msg("error.not-a-number", text=quoted(text)))
    return digits + exponent, rest


def _without_thousands_marks(digits: str) -> str:
    """`1 200,5` and `1.200,5` as `1200,5`. A lone point or comma is left as the decimal mark."""
    digits = digits.replace(" ", "")
    if "," in digits and "." in digits:
        decimal = max(",", ".", key=digits.rfind)
        thousands = "." if decimal == "," else ","
        if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}(\{thousands}\d{{3}})+\{decimal}\d+", digits):
            return digits.replace(thousands, "")
    return digits


def _comma_may_mark_thousands(text: str, digits: str, unit_name: str) -> bool:
    """True for `1,250`, since nobody pads 1,25 so, and for `1,585 gpm`. False for `8,321`."""
    if "," not in text or "e" in digits:
        return False
    if not re.match(r"\s*[1-9]\d{0,2},\d{3}(?![\d.,eE])", text):
        return False
    return digits.endswith("0") or bool(re.match(_CUSTOMARY, unit_name, re.I))


def ambiguous_number(text: str) -> InputError:
    """The error for a number whose separator may mark either decimals or thousands."""
    digits = split_number(text)[0]
    small = digits.rstrip("0").rstrip(".") if digits.endswith("0") else digits + "0"
    large = digits.replace(".", "")
    return InputError(Msg("error.ambiguous-number", text=quoted(text), small=small, large=large))


def refuse_per_year(text: str, field: str) -> None:
    """For text in Russian, where «/год» is per year. In Ukrainian it is per hour."""
    if "год" in text.casefold() and re.search(r"/\s*год\b", text, re.I):
        raise InputError(Msg("error.per-year", text=quoted(text)), field)


def parse_any(
    text: str, accepted: tuple[Unit, ...], atmosphere: float = units.ATMOSPHERE
) -> tuple[float, Unit]:
    """Read a method's input in whichever of the `accepted` units is of its kind.

    A bare number is in the first of them. An input that has no unit may be a share.

    >>> parse_any("3.5 t/h", (units.M3H, units.KGH)), parse_any("1/4", (units.NONE,))
    ((3500.0, Unit('kg/h')), (0.25, Unit('')))
    """
    if accepted[0].kind == "number" and (share := _read_share(text)):
        return share, accepted[0]
    return _read_quantity(text, accepted, atmosphere)


def parse_quantity(text: str, unit: Unit, atmosphere: float = units.ATMOSPHERE) -> float:
    """Read a quantity in `unit`.

    Only a FRACTION may be written as 1/2. Any other plain number may be a count of per cent,
    where 1/2 would be taken for half a per cent.

    >>> parse_quantity("0,6 МПа", units.BAR), parse_quantity("2 l/s", units.M3H)
    (6.0, 7.2)
    """
    if unit is units.FRACTION and (share := _read_share(text)):
        return share
    return _read_quantity(text, (unit,), atmosphere)[0]


def _read_share(text: str) -> float | None:
    """The value of `1/3` or `⅓`, or None for a text that is not written as a fraction.

    What may be a date or a range is an error: `01/03`, `3/2027`, `31/3`, `1/3/27`, `0.2/0.3`.
    """
    plain = clean(text)
    if len(plain) == 1 and plain in _FRACTION_SIGNS:
        import unicodedata

        return unicodedata.numeric(plain)
    if not re.search(r"\d ?[/⁄] ?\d", plain):
        return None
    parts = re.fullmatch(r"([1-9][0-9]{0,2}) ?[/⁄] ?([1-9][0-9]{0,2})", plain)
    if not parts or int(parts[1]) > int(parts[2]):
        raise InputError(Msg("error.not-a-share", text=quoted(text)))
    return int(parts[1]) / int(parts[2])


def size_in_own(name: str, unit: Unit) -> float | None:
    """How many of a file's own `unit` make the one called `name`, by its spellings alone.

    None if they do not tell. A unit that is no mere label may still be known to `find_unit`.
    """
    if not (unit.spellings and name):
        return None
    if unit.kind != units.LABEL:
        return 1 if fold(name) in map(fold, unit.spellings) else None
    from valvecalc.base.dimensions import measure_of, read_measure, turning_factor
    from valvecalc.base.unit_reader import size_in

    for spelling in unit.spellings:
        size = size_in(name, spelling)
        if size:
            return size
    if not any(map(str.isalpha, name)) or "°" in name.strip()[:1]:
        return None
    typed, own = read_measure(name), measure_of(unit)
    if not own.powers or typed.powers != own.powers:
        return None
    return typed.size / own.size * turning_factor(name, unit.signs)


def split_own_unit(text: str, unit: Unit) -> tuple[str, str]:
    """A text, and the file's own `unit` at its end, or "" if that is not there.

    Such a unit may look like a part of the number or like an aside: `6 1/°C`, `2 Вт/(м·К)`.
    """
    if unit.spellings:
        for gap in re.finditer(r"(?<=[\d⁰¹²³⁴-⁹])(?:\s+|(?![\d.,]))", text):
            if size_in_own(text[gap.end() :], unit):
                return text[: gap.start()], text[gap.end() :]
    return text, ""


def _read_quantity(text: str, accepted: tuple[Unit, ...], atmosphere: float) -> tuple[float, Unit]:
    if _PLAIN.fullmatch(text):  # as most of a catalogue's and a table's figures are
        return float(text), accepted[0]
    number, own_name = split_own_unit(text, accepted[0])
    digits, unit_name = split_number(number)
    unit_name = f"{unit_name} {own_name}".strip()
    if _comma_may_mark_thousands(text, digits, unit_name):
        raise ambiguous_number(text)
    value, unit = float(digits), accepted[0]
    if not math.isfinite(value):
        raise InputError(Msg("error.not-a-number", text=quoted(text)))
    if unit_name:
        _refuse_second_number(text, value, unit_name, unit)
        value, unit = _convert(value, unit_name, accepted, atmosphere)
    if value and not _SMALLEST <= abs(value) <= _LARGEST:
        raise InputError(Msg("error.magnitude", text=quoted(text)))
    return value, unit


def _refuse_second_number(text: str, first: float, rest: str, unit: Unit) -> None:
    """Arithmetic or a range is not to be taken for a number with a strange unit."""
    if not re.match(_SECOND_NUMBER, rest) or size_in_own(rest, unit) or find_unit(rest):
        return
    divisor = re.fullmatch(r"[/⁄] ?([1-9]\d{0,2})(?: ?[^\W\d_].*)?", rest)
    if divisor:
        value = units.Quantity(first / int(divisor[1]), units.NONE)
        raise InputError(Msg("error.fraction", text=quoted(text), value=value))
    raise InputError(Msg("error.not-one-number", text=quoted(text)))


def _convert(
    value: float, name: str, accepted: tuple[Unit, ...], atmosphere: float
) -> tuple[float, Unit]:
    """A value in the unit called `name`, brought to the accepted unit of the same kind."""
    if size := size_in_own(name, accepted[0]):
        return (value if size == 1 else tidy(value * size)), accepted[0]
    typed = _known_unit(name, accepted[0])
    if typed.kind != accepted[0].kind and (accepted[0].spellings or accepted[0] is units.METRE):
        size = _size_as_head(name, accepted[0])
        if size:
            return tidy(value * size), accepted[0]
    for unit in accepted:
        if unit.kind == typed.kind:
            value *= typed.size / unit.size
            shift = _shift_of_zero(name, typed.zero, unit.zero or unit, atmosphere)
            return tidy(value + shift / unit.size), unit
    if units.NM3H in accepted and typed.kind in _GAS_TEMPERATURES:
        kelvins = units.ZERO_CELSIUS + _GAS_TEMPERATURES[typed.kind]
        return tidy(value * typed.size * (units.ZERO_CELSIUS / kelvins)), units.NM3H
    expected = Msg(f"unit.kind-{accepted[0].kind}")
    raise InputError(Msg("error.wrong-unit", unit=quoted(name), expected=expected))


def _size_as_head(name: str, unit: Unit) -> float | None:
    """How many of `unit` make the one called `name`, if both are heads: «м» and «м вод. ст.»."""
    from valvecalc.base.dimensions import measure_of, read_measure

    typed, own = read_measure(name, as_head=True), measure_of(unit, as_head=True)
    return typed.size / own.size if typed.powers == own.powers == {"m": 1} else None


def _known_unit(name: str, wanted: Unit) -> TypedUnit:
    """The unit called `name`, or else an error that says how to write the `wanted` one."""
    typed = find_unit(name)
    if typed is None:
        from valvecalc.base.unit_words import is_per_year

        if is_per_year(name):
            raise InputError(Msg("error.per-year", text=quoted(name)))
        expected = Msg(f"unit.kind-{wanted.kind}")
        raise InputError(Msg("error.unknown-unit", unit=quoted(name), expected=expected))
    if name.casefold() == "бара":  # the Russian for both "bars" and "bara"
        if wanted is units.BARG:
            raise InputError(Msg("error.ambiguous-bar"))
        return typed._replace(zero=None)
    return typed


def _shift_of_zero(name: str, zero: Unit | None, unit: Unit, atmosphere: float) -> float:
    """What to add to a value that is measured from `zero`, to measure it as `unit` does."""
    if unit in _ZEROS_IN_CELSIUS:
        return _ZEROS_IN_CELSIUS[zero or units.CELSIUS] - _ZEROS_IN_CELSIUS[unit]
    if zero is units.BARA and unit is units.BARG:
        return -atmosphere
    if zero is units.BARG and unit is units.BARA:
        return atmosphere
    if zero is units.BARA and unit is units.BAR:
        raise InputError(Msg("error.absolute-drop", unit=quoted(name)))
    if zero is units.BAR and unit in (units.BARG, units.BARA):
        raise InputError(Msg("error.drop-for-pressure", unit=quoted(name)))
    return 0
