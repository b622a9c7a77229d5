"""Which unit a text names. A unit is put together from parts, and each part is listed once.

    тыс. нм3/ч   a multiplier, a gas's reference state, a volume, per a time
    kBTU/h       a prefix, an energy, per a time
    ft H2O       a length of a liquid's column
    MPa-g        a prefix, a pressure, and the zero that it is measured from

Spellings are compared after `fold`, so one spelling serves where Latin and Cyrillic letters look
alike, as in `m3` and «м³», and case never tells two units apart.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from valvecalc.base import units
from valvecalc.base.text import fold
from valvecalc.base.units import TypedUnit

Sizes = dict[str, float]  # by folded spelling

_POUND = 0.45359237  # kg
_FOOT = 0.3048  # m
_BTU = 1.05505585262  # kJ, of the International Table, as is the calorie
_CALORIE = 0.0041868  # kJ
_GRAVITY = 9.80665  # m/s²
_SCF = _FOOT**3 * units.ZERO_CELSIUS / ((60 + 459.67) / 1.8)  # Nm³ in a cubic foot at 60 °F, 1 atm
_NOISE = str.maketrans("", "", ".()[]^*·⋅∙×°º˚")


def _sizes(spellings: Mapping[float, str]) -> Sizes:
    """`{1000: "t tonne"}` as `{"t": 1000, "tonne": 1000}`."""
    return {fold(name): size for size, names in spellings.items() for name in names.split()}


def _joined(first: Sizes, second: Sizes) -> Sizes:
    """Each of `first` followed by each of `second`: k and Pa give kPa, 1000 times as large."""
    return {
        start + end: start_size * end_size
        for start, start_size in first.items()
        for end, end_size in second.items()
    }


def _prefixed(spellings: Mapping[float, str], *prefixes: str) -> Sizes:
    """Units, alone and after each prefix. Each names its own, as `m` may be milli or mega."""
    sizes = _sizes(spellings)
    for prefix in prefixes:
        sizes |= _joined(_sizes(_PREFIXES[prefix]), _sizes(spellings))
    return sizes


_PREFIXES: dict[str, dict[float, str]] = {
    "milli": {1e-3: "m"},
    "centi": {1e-2: "c"},
    "deca": {10: "da да"},
    "hecto": {100: "h г"},
    "kilo": {1e3: "k"},
    "mega": {1e6: "m"},
    "giga": {1e9: "g г"},
    "million": {1e6: "mm"},  # American. A single M is a thousand there, so it is left out
}

_LENGTHS = _prefixed({1000: "m"}, "milli", "centi") | _sizes(
    {25.4: 'in inch inches " ″ ” дюйм дюйма дюйми дюймов дюймів', _FOOT * 1000: "ft feet"}
)
# The pressure under a millimetre of each liquid.
_LIQUIDS = _sizes({9.80665e-5: "h2o wc wg ws водст вст вс", 0.00133322387415: "hg ртст"})
# `m?` is what a Windows code page leaves of m³.
_METRIC_VOLUMES = _sizes({1: "m3 кубм мкуб m?", 1e-3: "l л dm3 дм3", 1e-6: "cm3"})
_AMERICAN_VOLUMES = _sizes({_FOOT**3: "ft3", units.GPM.size / 60: "gal usgal гал"})
_DEGREES = _sizes({1: "c oc 0c degc град градс k", 1 / 1.8: "f of degf"})

# What may stand alone, or on either side of a slash.
_PARTS: dict[str, Sizes] = {
    "number": _sizes({0.01: "%"}),
    "pressure": {
        **_prefixed({1: "bar bars бар"}, "milli"),
        **_prefixed({1e-5: "pa па"}, "deca", "hecto", "kilo", "mega"),
        **_sizes({1.01325: "atm атм", 0.980665: "ат", 0.06894757293168: "psi"}),
        **_joined(_LENGTHS, _LIQUIDS),
    },
    "temperature": _DEGREES,
    "length": _LENGTHS,
    "area": _sizes({1: "mm2", 100: "cm2", 1e6: "m2", 645.16: "in2"}),
    "power": _prefixed({0.001: "w вт"}, "kilo", "mega"),
    "viscosity": _sizes({1: "cst сст"}),
    "force": _prefixed({1: "n н"}, "kilo")
    | _sizes({_GRAVITY: "kgf кгс", _GRAVITY * _POUND: "lbf"}),
    "volume": _METRIC_VOLUMES | _AMERICAN_VOLUMES,  # in m³
    "normal-volume": {
        **_joined(_sizes({1: "n н норм"}), _METRIC_VOLUMES),
        **_joined(_METRIC_VOLUMES, _sizes({1: "n н"})),
        **_prefixed({_SCF: "scf"}, "million"),
    },
    "standard-volume": _sizes({1: "sm3"}),  # not litres: makers refer theirs to 0, 20 or 25 °C
    "gost-volume": _joined(_sizes({1: "ст станд"}), _METRIC_VOLUMES),
    "actual-volume": _joined(_sizes({1: "a раб роб"}), _METRIC_VOLUMES) | _sizes({_FOOT**3: "acf"}),
    "mass": _prefixed({0.001: "g г"}, "kilo") | _sizes({1000: "t", _POUND: "lb lbs"}),  # in kg
    "energy": {  # in kJ
        **_prefixed({0.001: "j дж", _CALORIE: "cal кал"}, "kilo", "mega", "giga"),
        **_prefixed({_BTU: "btu бте"}, "kilo", "million"),
    },
    "time": _sizes(  # in seconds
        {
            1: "s с сек sec",
            60: "min мин хв",
            3600: "h hr hour ч час год",
            86400: "d day сут сутки добу",
        }
    ),
    "moles": _prefixed({1: "mol моль"}, "kilo"),
}
_PARTS["mass-degree"] = _joined(_sizes({1: "kg кг", _POUND: "lb"}), _DEGREES)

# The kinds that say something without a slash. A mass or a time alone is no input's unit.
_WHOLE_KINDS = (
    "number",
    "pressure",
    "temperature",
    "length",
    "area",
    "power",
    "viscosity",
    "force",
)

# What one part per another is, and the size of that ratio when both parts have the size 1.
_RATIOS = {
    ("volume", "time"): TypedUnit("flow", 3600),
    ("normal-volume", "time"): TypedUnit("normal-flow", 3600),
    ("standard-volume", "time"): TypedUnit("standard-flow", 3600),
    ("gost-volume", "time"): TypedUnit("gost-flow", 3600),
    ("actual-volume", "time"): TypedUnit("actual-flow", 3600),
    ("mass", "time"): TypedUnit("mass-flow", 3600),
    ("energy", "time"): TypedUnit("power", 1),
    ("length", "time"): TypedUnit("velocity", 0.001),
    ("area", "time"): TypedUnit("viscosity", 1),
    ("force", "area"): TypedUnit("pressure", 10),
    ("mass", "area"): TypedUnit("pressure", 10 * _GRAVITY),  # кг/см² means кгс/см²
    ("mass", "volume"): TypedUnit("density", 1),
    ("mass", "moles"): TypedUnit("molar-mass", 1000),
    ("energy", "mass-degree"): TypedUnit("heat-capacity", 1),
}
_ABBREVIATIONS = {
    "m3h": "m3/h",
    "nm3h": "nm3/h",
    "sm3h": "sm3/h",
    "lps": "l/s",
    "lpm": "l/min",
    "lph": "l/h",
    "gpm": "gal/min",
    "gph": "gal/h",
    "scfm": "scf/min",
    "scfh": "scf/h",
    "scfd": "scf/d",
    "mmscfd": "mmscf/d",
    "acfm": "acf/min",
    "acfh": "acf/h",
    "btuh": "btu/h",
    "mbh": "kbtu/h",
}

# What may follow a pressure, and the zero that it names.
_PRESSURE_ENDINGS = {
    units.BARA: "absolute abs абс a",
    units.BARG: "gauge gage изб надл g и",
    units.BAR: "diff d",
}
# What may follow a flow, and the kind of gas flow that it makes of it.
_FLOW_ENDINGS = {
    "normal-flow": "ну прину 0c",
    "standard-flow": "15c",
    "gost-flow": "сту присту 20c",
}
_TEMPERATURE_ZEROS = {"k": units.KELVIN} | dict.fromkeys(("f", "of", "degf"), units.FAHRENHEIT)


def read_unit(text: str) -> TypedUnit | None:
    """The unit that `text` names, in signs or in words, or None.

    >>> read_unit("тыс. м3/ч")
    TypedUnit(kind='flow', size=1000.0, zero=None)
    >>> read_unit("MPa-g")
    TypedUnit(kind='pressure', size=10.0, zero=Unit('barg'))
    """
    if unit := _without_ending(_spelling(text)):
        return unit
    from valvecalc.base import unit_words  # most units are in signs, and start-up can skip it

    if unit_words.is_per_year(text):
        return None
    multiplier, text = unit_words.split_multiplier(text)
    # Words come before endings: «бари» is a plural, and not «бар» with «и».
    unit = _with_ending(_spelling(unit_words.abbreviated(text)))
    return unit._replace(size=unit.size * multiplier) if unit else None


@lru_cache(maxsize=4096)
def size_in(typed: str, declared: str) -> float | None:
    """How many of a `declared` unit make one `typed`, or None if they cannot be compared.

    The unit as a whole need not be known. On each side of the slash, the two must be spelled
    alike or be parts of one kind.

    >>> size_in("кВт/м", "Вт/м"), size_in("м³", "л"), size_in("Вт/м²К", "Вт/(м2·°C)")
    (1000.0, 1000.0, 1.0)
    >>> size_in("Вт/м2", "Вт/м"), size_in("м", "Па/м"), size_in("°C", "K")
    (None, None, None)
    """
    from valvecalc.base.unit_words import abbreviated

    ours = _spelling(declared) or fold(declared)  # a degree sign alone is all noise
    if (_spelling(typed) or fold(typed)) == ours:
        return 1.0
    typed_sides, own_sides = _sides(abbreviated(typed)), _sides(declared)
    if len(typed_sides) != len(own_sides):
        return None
    above, *below = map(_part_in, typed_sides, own_sides)
    for size in below:
        above = above / size if above and size else None
    return above


def _sides(unit: str) -> list[str]:
    """A unit's spellings between its slashes. In a ratio, °C is a difference and so a kelvin."""
    if "/" in unit:
        unit = re.sub(r"(?i)[°º˚] ?[cс]|℃", "K", unit)
    return _spelling(unit).split("/")


def _part_in(typed: str, declared: str) -> float | None:
    """As `size_in`, for one side of a slash. «Год» may be an hour or a year, so it is neither."""
    if typed == declared:
        return 1.0
    if fold("год") in (typed, declared):
        return None
    for kind, sizes in _PARTS.items():
        if kind != "temperature" and typed in sizes and declared in sizes:
            return sizes[typed] / sizes[declared]
    return None


def _spelling(text: str) -> str:
    return fold(text.replace("℃", "c").replace("℉", "f").translate(_NOISE))


def _with_ending(name: str) -> TypedUnit | None:
    """A unit that may end in its zero or its reference state: `bar-g`, «м3/ч (н.у.)»."""
    if unit := _without_ending(name):
        return unit
    for zero, endings in _PRESSURE_ENDINGS.items():
        if unit := _before_ending(name, endings, "pressure"):
            return unit._replace(zero=zero)
    for kind, endings in _FLOW_ENDINGS.items():
        if unit := _before_ending(name, endings, "flow"):
            return unit._replace(kind=kind)
    return None


def _before_ending(name: str, endings: str, kind: str) -> TypedUnit | None:
    """The unit of this `kind` that is left when one of the `endings` is taken off `name`."""
    for ending in endings.split():
        if name.endswith(fold(ending)):
            unit = _without_ending(name.removesuffix(fold(ending)).rstrip("-_,"))
            if unit and unit.kind == kind:
                return unit
    return None


def _without_ending(name: str) -> TypedUnit | None:
    above, slash, below = _ABBREVIATIONS.get(name, name).partition("/")
    if slash:
        return _ratio(above, below)
    for kind in _WHOLE_KINDS:
        if name in _PARTS[kind]:
            return TypedUnit(kind, _PARTS[kind][name], _TEMPERATURE_ZEROS.get(name))
    return None


def _ratio(above: str, below: str) -> TypedUnit | None:
    for (above_kind, below_kind), ratio in _RATIOS.items():
        if above in _PARTS[above_kind] and below in _PARTS[below_kind]:
            size = ratio.size * _PARTS[above_kind][above] / _PARTS[below_kind][below]
            return TypedUnit(ratio.kind, size)
    return None
