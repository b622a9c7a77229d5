"""Checked units against pint, on seeded formulas: the same value, or the same refusal."""

import math
import random

import pint
import pytest

from valvecalc.base.dimensions import measure_of
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.formulas.checked_units import CheckedUnits
from valvecalc.formulas.dimension_of import si_unit
from valvecalc.formulas.own_units import declared_unit
from valvecalc.formulas.parser import parse_formula

PINT = pint.UnitRegistry()
# By kind: each unit as a teacher spells it, and as pint does.
UNITS = [
    {"-": "", "%": "percent", "‰": "permille"},
    {"м": "m", "mm": "mm", "см": "cm", "км": "km", "in": "inch", "ft": "ft", "мкм": "um"},
    {"м2": "m^2", "см²": "cm^2", "mm2": "mm^2", "ft2": "ft^2"},
    {"м3": "m^3", "л": "liter", "cm³": "cm^3", "gal": "gallon", "дм3": "dm^3", "мл": "ml"},
    {"с": "s", "s": "s", "мин": "min", "h": "hour", "ч": "hour", "сут": "day"},
    {"кг": "kg", "т": "tonne", "g": "g", "lb": "lb"},
    {"м/с": "m/s", "km/h": "km/hour", "ft/s": "ft/s", "мм/мин": "mm/min"},
    {"м/с2": "m/s^2", "ft/s2": "ft/s^2"},
    {"м3/ч": "m^3/hour", "л/с": "liter/s", "gpm": "gallon/min", "см3/с": "cm^3/s"},
    {"кг/с": "kg/s", "т/ч": "tonne/hour", "kg/h": "kg/hour", "lb/min": "lb/min"},
    {"кг/м3": "kg/m^3", "г/см3": "g/cm^3", "lb/ft3": "lb/ft^3", "т/м3": "tonne/m^3"},
    {"Па": "Pa", "кПа": "kPa", "МПа": "MPa", "bar": "bar", "psi": "psi", "ГПа": "GPa"},
    {"кгс/см2": "kgf/cm^2", "атм": "atm", "мм рт. ст.": "mmHg", "Н/мм2": "N/mm^2"},
    {"Н": "N", "кН": "kN", "кгс": "kgf", "lbf": "lbf"},
    {"Дж": "J", "кВт·ч": "kWh", "Гкал": "Gcal_it", "Н·м": "N*m", "Btu": "Btu_it", "kWh": "kWh"},
    {"Вт": "W", "kW": "kW", "Гкал/ч": "Gcal_it/hour", "hp": "hp", "мВт": "mW", "МВт": "MW"},
    {"Па·с": "Pa*s", "mPa·s": "mPa*s", "сП": "cP", "кг/(м·с)": "kg/m/s", "мПа·с": "mPa*s"},
    {"м2/с": "m^2/s", "сСт": "cSt", "Ст": "St", "мм2/с": "mm^2/s"},
    {"K": "K", "°C": "delta_degC", "°F": "delta_degF"},  # differences
    {"кДж/(кг·К)": "kJ/kg/K", "ккал/(кг·°С)": "kcal_it/kg/K", "Btu/(lb·°F)": "Btu_it/lb/degR"},
    {"Вт/(м2·К)": "W/m^2/K", "ккал/(м²·ч·°С)": "kcal_it/m^2/hour/K", "W/m2K": "W/m^2/K"},
    {"кДж/°C": "kJ/K", "Дж/К": "J/K"},
    {"кДж/кг": "kJ/kg", "Btu/lb": "Btu_it/lb", "ккал/кг": "kcal_it/kg"},
    {"Па/м": "Pa/m", "кПа/км": "kPa/km", "Н/м3": "N/m^3"},
    {"м/(м3/ч)^2": "m/(m^3/hour)^2", "с2/м5": "s^2/m^5"},
]
SPELLINGS = {ours: theirs for kind in UNITS for ours, theirs in kind.items()}


def unit(spelling, *, is_difference=True):
    return declared_unit((spelling,) * 3, is_difference=is_difference)


class Population:
    """Draws formulas. Most sums are of like values, and the rest are there to be refused."""

    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.units, self.figures = {}, {}

    def value(self, kind):
        id = f"x{len(self.units)}"
        self.units[id] = self.dice.choice(list(kind))
        self.figures[id] = round(self.dice.uniform(0.5, 90), 2)
        return id

    def formula(self, depth):
        dice = self.dice
        kind = dice.choice(UNITS)
        other = kind if dice.random() < 0.85 else dice.choice(UNITS)
        if depth == 0:
            return dice.choice([self.value(kind), f"({self.value(kind)} + {self.value(other)})"])
        a = self.formula(depth - 1)
        return dice.choice(
            [
                lambda: f"{a} * {self.formula(depth - 1)}",
                lambda: f"{a} / ({self.formula(depth - 1)})",
                lambda: f"({a})^{dice.choice([2, 3, -1])}",
                lambda: f"sqrt({a}) * sqrt({self.value(kind)} * {self.value(kind)}) * sqrt({a})",
                lambda: f"{a} * ln(2 + {self.value(kind)} / {self.value(other)})",
                lambda: f"{a} * max({self.value(kind)}, {self.value(other)})",
                lambda: f"abs({self.value(kind)} - 0.37 * {self.value(other)}) * {a} / 4",
            ]
        )()

    def by_pint(self, text):
        names = {id: PINT.Quantity(x, SPELLINGS[self.units[id]]) for id, x in self.figures.items()}
        names |= {"sqrt": lambda x: x**0.5, "ln": lambda x: math.log(x.to("").magnitude)}
        return eval(text.replace("^", "**"), names)

    def by_us(self, text, wanted):
        tree = parse_formula(text, lambda id: Symbol(f"a.{id}", unit(self.units[id]), id)).tree
        return CheckedUnits((), {}).result(tree, wanted).evaluate(self.figures)


def units_for(quantity):
    """The units of our list that suit a result, or else the SI unit, each with pint's value."""
    found = [
        (unit(ours), quantity.to(theirs).magnitude)
        for ours, theirs in SPELLINGS.items()
        if PINT.Unit(theirs).dimensionality == quantity.dimensionality
    ]
    bases = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[temperature]": "K"}
    powers = {bases[base]: round(power, 6) for base, power in quantity.dimensionality.items()}
    return found or [(si_unit(powers), quantity.to_base_units().magnitude)]


@pytest.mark.parametrize("ours", SPELLINGS)
def test_each_unit_has_the_size_that_pint_gives_it(ours):
    size = PINT.Quantity(1, SPELLINGS[ours]).to_base_units().magnitude
    assert measure_of(unit(ours)).size == pytest.approx(size, rel=1e-6)


def test_a_formula_gives_pints_value_or_is_refused_as_by_pint():
    agreed = refused = 0
    for seed in range(1500):
        population = Population(seed)
        text = population.formula(depth=seed % 3)
        try:
            expected = population.by_pint(text)
        except (pint.DimensionalityError, ValueError):
            with pytest.raises(InputError, match=r"unlike values|has no unit|under a logarithm"):
                population.by_us(text, unit("-"))
            refused += 1
            continue
        wanted, value = population.dice.choice(units_for(expected))
        assert population.by_us(text, wanted) == pytest.approx(value, rel=1e-5), text
        wrong = "кг" if expected.dimensionality != PINT.kg.dimensionality else "м"
        with pytest.raises(InputError, match="is wanted"):
            population.by_us(text, unit(wrong))
        agreed += 1
    assert agreed > 1000 and refused > 200


SCALES = {"°C": "degC", "K": "K", "°F": "degF"}


@pytest.mark.parametrize("seed", range(40))
def test_temperatures_on_any_scales_give_what_kelvins_do(seed):
    dice = random.Random(seed)
    first, second, result = (dice.choice(list(SCALES)) for _ in range(3))
    figures = {"a": dice.uniform(300, 400), "b": dice.uniform(10, 90), "x": dice.random()}
    units = {"a": unit(first, is_difference=False), "b": unit(second, is_difference=False)}
    a = PINT.Quantity(figures["a"], SCALES[first]).to("K")
    b = PINT.Quantity(figures["b"], SCALES[second]).to("K")

    def ours(text, wanted):
        tree = parse_formula(text, lambda id: Symbol(f"a.{id}", units.get(id, unit("-")), id)).tree
        return CheckedUnits((), {}).result(tree, wanted).evaluate(figures)

    mixed = (figures["x"] * a + (1 - figures["x"]) * b).to(SCALES[result]).magnitude
    assert ours("x * a + (1 - x) * b", unit(result, is_difference=False)) == pytest.approx(mixed)
    assert ours("a - b", unit(result)) == pytest.approx((a - b).to(SPELLINGS[result]).magnitude)
    assert ours("1 - b / a", unit("%")) == pytest.approx(100 * (1 - b / a).magnitude)
    mean = ((a * b) ** 0.5).to(SCALES[result]).magnitude
    assert ours("sqrt(a * b)", unit(result, is_difference=False)) == pytest.approx(mean)
