"""Properties of water and steam by IAPWS-IF97, in bar absolute and °C."""

from __future__ import annotations

import math
from functools import lru_cache

from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg
from valvecalc.base.units import BARA, CELSIUS, ZERO_CELSIUS, Quantity

TRIPLE_POINT = 0.01  # °C
CRITICAL_TEMPERATURE = 373.946  # °C
CRITICAL_PRESSURE = 220.64  # bar
_LEAST_PRESSURE = 0.00611213  # bar: water boils at 0 °C here, and the library goes no lower
_MOST_TEMPERATURE = 2000  # °C
# Table 34 of the release on IAPWS-IF97.
_SATURATION = (
    *(0.11670521452767e4, -0.72421316703206e6, -0.17073846940092e2, 0.12020824702470e5),
    *(-0.32325550322333e7, 0.14915108613530e2, -0.48232657361591e4, 0.40511340542057e6),
    *(-0.23855557567849, 0.65017534844798e3),
)


def _refuse_pressure_outside(pressure: float, most: float, field: str) -> None:
    """Raise an error for the input `field` if IF97 does not reach this pressure."""
    needed = Quantity(pressure, BARA)
    if pressure < _LEAST_PRESSURE:
        limit = Quantity(_LEAST_PRESSURE, BARA)
        raise InputError(Msg("medium.pressure-below-if97", pressure=needed, limit=limit), field)
    if pressure > most:
        limit = Quantity(most, BARA)
        raise InputError(Msg("medium.pressure-above-if97", pressure=needed, limit=limit), field)


def _refuse_temperature_outside(temp: float, most: float) -> None:
    if not 0 <= temp <= most:
        given, limit = Quantity(temp, CELSIUS), Quantity(most, CELSIUS)
        raise InputError(Msg("medium.temp-outside-if97", temp=given, limit=limit), "temp")


@lru_cache(maxsize=256)
def saturation_pressure(temp: float) -> float:
    """The pressure at which water boils: 1.014 bar at 100 °C.

    Equation 30 of IF97 is written out, so that the assignments need not load the native library.
    """
    _refuse_temperature_outside(temp, CRITICAL_TEMPERATURE)
    n1, n2, n3, n4, n5, n6, n7, n8, n9, n10 = _SATURATION
    kelvin = max(temp, TRIPLE_POINT) + ZERO_CELSIUS
    theta = kelvin + n9 / (kelvin - n10)
    a = theta**2 + n1 * theta + n2
    b = n3 * theta**2 + n4 * theta + n5
    c = n6 * theta**2 + n7 * theta + n8
    return 10 * (2 * c / (math.sqrt(b**2 - 4 * a * c) - b)) ** 4


def saturation_temperature(pressure: float) -> float:
    """The temperature at which water boils at the inlet pressure: 179.9 °C at 10 bar."""
    import seuif97

    if pressure > CRITICAL_PRESSURE:
        limit = Quantity(CRITICAL_PRESSURE, BARA)
        raise InputError(Msg("medium.no-saturation", limit=limit), "p1")
    _refuse_pressure_outside(pressure, CRITICAL_PRESSURE, "p1")
    return float(seuif97.px2t(pressure / 10, 1))


def specific_volume(pressure: float, temp: float, pressure_field: str = "p1") -> float:
    """The volume of water or of superheated steam, in m³/kg.

    `pressure_field` is the input that sets the pressure, for an error to name.
    """
    import seuif97

    _refuse_temperature_outside(temp, _MOST_TEMPERATURE)
    most_pressure = 1000 if temp <= 800 else 500
    _refuse_pressure_outside(pressure, most_pressure, pressure_field)
    return float(seuif97.pt2v(pressure / 10, temp))


def saturated_volume(temp: float, dryness: float) -> float:
    """The volume on the saturation line, in m³/kg. `dryness` is 0 for water and 1 for steam."""
    import seuif97

    _refuse_temperature_outside(temp, CRITICAL_TEMPERATURE)
    return float(seuif97.tx2v(max(temp, TRIPLE_POINT), dryness))
