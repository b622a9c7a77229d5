"""The four flow characteristics, Φ(h), and their inverses (handbook §2.3)."""

from __future__ import annotations

import math

from valvecalc.base.formula import Expr, Formula, Number, exp, ln, sqrt
from valvecalc.model.citations import handbook
from valvecalc.sizing.water.symbols import PHI, STROKE

PHI_CLOSED = 0.0183
_SPAN = 0.9817
# Of h, h², ... h⁶. The handbook misprints the last as 0.0443.
_SPLINE = (0.269, -0.380, 1.096, -0.194, -0.265, 0.443)


def _spline_polynomial() -> Expr:
    """The spline as it is printed: 0.0183 + 0.269·h − 0.38·h² + …"""
    total: Expr = Number(PHI_CLOSED)
    for power, coefficient in enumerate(_SPLINE, 1):
        term = abs(coefficient) * (STROKE**power if power > 1 else STROKE)
        total = total + term if coefficient > 0 else total - term
    return total


CURVES = {
    "linear": Formula(PHI, PHI_CLOSED + _SPAN * STROKE, handbook("2.3.2")),
    "equal-percentage": Formula(PHI, PHI_CLOSED * exp(4 * STROKE), handbook("2.3.3")),
    "parabolic": Formula(PHI, PHI_CLOSED + _SPAN * STROKE**2, handbook("2.3.4")),
    "spline": Formula(PHI, _spline_polynomial(), handbook("2.3.5")),
}
INVERSES = {
    "linear": Formula(STROKE, (PHI - PHI_CLOSED) / _SPAN, handbook("2.3.2")),
    "equal-percentage": Formula(STROKE, ln(PHI / PHI_CLOSED) / 4, handbook("2.3.3")),
    "parabolic": Formula(STROKE, sqrt((PHI - PHI_CLOSED) / _SPAN), handbook("2.3.4")),
}


def phi_at(curve: str, stroke: float) -> float:
    """Φ = Kv/Kvs at a stroke from 0 to 1. A linear valve has 0.509 at 0.5."""
    return CURVES[curve].expr.evaluate({STROKE.key: stroke})


PHI_OPEN = {curve: phi_at(curve, 1) for curve in CURVES}


def stroke_at(curve: str, phi: float) -> float:
    """The stroke, from 0 to 1, at which Kv/Kvs is `phi`.

    The spline and the equal-percentage curve end just short of Φ = 1. Above a curve's end the
    valve is fully open.
    """
    if phi <= PHI_CLOSED:
        return 0
    if phi >= PHI_OPEN[curve]:
        return 1
    if curve in INVERSES:
        return INVERSES[curve].expr.evaluate({PHI.key: phi})
    return _spline_stroke(phi)


def _spline_stroke(phi: float) -> float:
    """Invert the spline by Newton's method."""
    stroke = math.sqrt(phi)  # a good first guess, as the spline is close to a parabola
    while True:
        # Horner's scheme gives the polynomial and its derivative together.
        value = slope = 0.0
        for coefficient in reversed(_SPLINE):
            slope = slope * stroke + value + coefficient
            value = (value + coefficient) * stroke
        change = (value + PHI_CLOSED - phi) / slope
        stroke -= change
        if abs(change) < 1e-7:
            return stroke
