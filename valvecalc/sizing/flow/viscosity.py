"""The Reynolds number factor of IEC 60534-2-1, for a liquid whose flow may not be turbulent."""

from __future__ import annotations

from typing import NamedTuple

from valvecalc.base import units
from valvecalc.base.formula import Formula, Number, Symbol, Values, ln, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most
from valvecalc.model.citations import IEC
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.flow.iec import D_VALVE, FL, KV_ASSUMED, KV_PER_AREA, PER_AREA

VISCOSITY = Symbol("iec.viscosity", units.CST, "ν")
FD = Symbol("iec.fd", units.NONE, "F_d")
FLOW = Symbol("kv.flow", units.M3H, "Q")
REYNOLDS = Symbol("iec.reynolds", units.NONE, "Re")
TRIM = Symbol("iec.trim", units.NONE, "n")
FR = Symbol("iec.fr", units.NONE, "F_R")

TURBULENT = 10_000
_LAMINAR_BELOW = 10  # Re
FULL_TRIM_FROM = 0.01384  # Kv/d² from which a trim counts as full-size
_MOST_PER_AREA = 0.04  # the largest Kv/d² that the formula for n takes

_REYNOLDS = Formula(
    REYNOLDS,  # the standard's 0.0707 is for m²/s
    70_700
    * FD
    * FLOW
    / (VISCOSITY * sqrt(KV_ASSUMED * FL))
    * (FL**2 * KV_PER_AREA**2 / 0.0016 + 1) ** 0.25,
    IEC,
)
_REDUCED_TRIM = Formula(TRIM, 1 + 140 * KV_PER_AREA ** (2 / 3), IEC)
_FULL_TRIM = Formula(TRIM, 0.0016 / KV_PER_AREA**2, IEC)
_WIDEST_TRIM = _FULL_TRIM.replace({KV_PER_AREA: Number(_MOST_PER_AREA)})
_TRANSITIONAL = Formula(
    FR, 1 + 0.33 * sqrt(FL) / TRIM**0.25 * (ln(REYNOLDS / TURBULENT) / ln(Number(10))), IEC
)
_LAMINAR = Formula(FR, 0.026 / FL * sqrt(TRIM * REYNOLDS), IEC)


class _Factor(NamedTuple):
    """F_R, with the formulas that give it. There are none where it is 1."""

    value: float
    formulas: list[Formula]


def _trim_formula(per_area: float) -> Formula:
    """The formula for the trim coefficient n at this Kv/d²."""
    if per_area < FULL_TRIM_FROM:
        return _REDUCED_TRIM
    if per_area > _MOST_PER_AREA:
        return _WIDEST_TRIM
    return _FULL_TRIM


def _factor_at(known: Values, kv: float) -> _Factor:
    """F_R by the standard for a valve of this Kv: the least of the formulas that apply, or 1."""
    values = {**known, KV_ASSUMED.key: kv}
    per_area = values[KV_PER_AREA.key] = PER_AREA.expr.evaluate(values)
    reynolds = values[REYNOLDS.key] = _REYNOLDS.expr.evaluate(values)
    trim = _trim_formula(per_area)
    values[TRIM.key] = trim.expr.evaluate(values)
    applying = [_LAMINAR]
    if reynolds >= _LAMINAR_BELOW:
        applying.append(_TRANSITIONAL)
    least = min(applying, key=lambda formula: formula.expr.evaluate(values))
    factor = least.expr.evaluate(values)
    if reynolds >= TURBULENT or factor >= 1:
        return _Factor(1, [])
    return _Factor(factor, [trim, least])


def _best_effective_kv(known: Values, kv: float) -> float:
    """The largest Kv·F_R that the valve has at any opening up to `kv`.

    With a full-size trim, the formulas can give a wider opening less flow than a narrower one.
    So that range is searched on a grid, which is narrowed six times round its best point.
    """

    def effective(opening: float) -> float:
        return opening * _factor_at(known, opening).value

    best = effective(kv)
    low = FULL_TRIM_FROM * known[D_VALVE.key] ** 2 * (1 - 1e-12)  # the widest reduced trim
    high = kv
    if low >= high:
        return best
    for _ in range(6):
        grid = [low * (high / low) ** (step / 16) for step in range(17)]
        found, place = max((effective(opening), step) for step, opening in enumerate(grid))
        best = max(best, found)
        low, high = grid[max(place - 1, 0)], grid[min(place + 1, 16)]
    return best


def work_factor(sheet: Worksheet) -> None:
    """Write the steps to F_R at the assumed Kv."""
    if KV_PER_AREA not in sheet:
        sheet.calc(PER_AREA)
    sheet.calc(_REYNOLDS)
    kv = sheet[KV_ASSUMED]
    factor = _factor_at(sheet.known, kv)
    if not factor.formulas:
        sheet.look_up(FR, 1, Msg("iec.turbulent"))
        return
    by_best_opening = _best_effective_kv(sheet.known, kv) / kv
    if at_most(by_best_opening, factor.value):
        for formula in factor.formulas:
            sheet.calc(formula)
    else:
        sheet.look_up(FR, by_best_opening, Msg("iec.held"))
        sheet.advise(Msg("iec.fr-held", factor=factor.value))
