"""Boiling and cavitation of water in a valve: handbook §2.8 and §6.3.2."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial

from valvecalc.base import units
from valvecalc.base.formula import Formula, Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.model.citations import handbook
from valvecalc.model.remedies import down_to, up_to
from valvecalc.model.solution import Changes, Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import if97, medium
from valvecalc.sizing.water.symbols import P1_ABS, P_ATM, P_SAT, P_STATIC

FACTOR = Symbol("water.factor", units.NONE, "D")
DP_CAVITATION = Symbol("water.dp_cavitation", units.BAR, "Δp_cav", "Δp_кав")
DP_BOILING = Symbol("water.dp_boiling", units.BAR, "Δp_boil", "Δp_кип")
DEVELOPED = Formula(DP_CAVITATION, FACTOR * (P1_ABS - P_SAT), handbook("2.8"))
USUAL_FACTOR = 0.6
IF97 = Msg("water.if97")

CAVITATION = Rule("check.cavitation", "advice")
_BOILING = Rule("water.cavitation", "unfit")  # the worst outcome of the same check
UNCHECKED = Rule("check.cavitation", "unfit")  # skipped, so the answer lists it with the ratings
_BOILING_DROP = Formula(DP_BOILING, P1_ABS - P_SAT)


@cache
def _absolute(gauge: Symbol) -> Formula:
    return Formula(P1_ABS, gauge + P_ATM)


def work_absolute(sheet: Worksheet, gauge: Symbol) -> float:
    """Write the absolute pressure before the valve."""
    sheet.assume(P_ATM, units.ATMOSPHERE)
    return sheet.calc(_absolute(gauge))


def vapour_pressure(temp: float) -> float:
    """Water's. That of a glycol mixture or a brine is lower, so this errs on the safe side."""
    return if97.saturation_pressure(temp if temp > 0 else 0)


def check_cavitation(
    sheet: Worksheet,
    pressure: Symbol,
    drop: Symbol,
    factor: float | None,
    outlet: Symbol | None,
    *,
    hottest: Symbol,
) -> None:
    """Check a valve with its own `factor` for boiling, and then for developed cavitation.

    `outlet` is given for a regulator, whose two pressures are its duty: it is helped by a second
    stage. Any other valve is helped by a higher static pressure, if no other size or place will do.
    """
    if not sheet.can_check(UNCHECKED, hottest, pressure):
        return
    inlet = work_absolute(sheet, pressure)
    vapour = sheet.look_up(P_SAT, vapour_pressure(sheet[hottest]), IF97)
    if sheet.shown and medium.FLOW_WATER in sheet:
        sheet.note(Msg("medium.as-water"))
    sheet.assume(FACTOR, factor or USUAL_FACTOR)
    tries = None if outlet else partial(_higher_pressures, sheet, pressure, drop, P_SAT)
    if at_least(vapour, inlet):
        sheet.check(_BOILING, P_SAT, "<", P1_ABS, tries)
    elif at_least(sheet[drop], inlet - vapour):
        sheet.calc(_BOILING_DROP)
        sheet.check(_BOILING, drop, "<", DP_BOILING, tries, Msg("water.boils-after"))
    else:
        sheet.calc(DEVELOPED)
        calm = sheet.check(CAVITATION, drop, "<", DP_CAVITATION, tries)
        if outlet and not calm and sheet.shown:
            sheet.give_advice(CAVITATION, _stages(sheet, pressure, outlet))


def _stages(sheet: Worksheet, inlet: Symbol, outlet: Symbol) -> Msg:
    """Advice to reduce the pressure in two stages, with a round pressure to keep between them.

    From 9 bar to 2 in cold water, the first stage may go down to 3.0 bar and the second may start
    from 6.5, so the middle is 4.8.
    """
    factor, boiling = sheet[FACTOR], sheet[P_SAT] - units.ATMOSPHERE
    lowest = sheet[inlet] - factor * (sheet[inlet] - boiling)
    highest = (sheet[outlet] - factor * boiling) / (1 - factor) if factor < 1 else sheet[inlet]
    middle = round((lowest + min(highest, sheet[inlet])) / 2, 1)
    if lowest < middle < highest:
        return Msg("ordering.two-stages", middle=units.Quantity(middle, units.BARG))
    return Msg("ordering.more-stages")


def _higher_pressures(
    sheet: Worksheet, pressure: Symbol, drop: Symbol, vapour: Symbol
) -> Iterator[Changes]:
    needed = sheet[drop] / sheet[FACTOR] + sheet[vapour] - units.ATMOSPHERE
    if pressure.key not in sheet.given and P_STATIC in sheet:  # it rises with the static one
        return up_to(P_STATIC, sheet[P_STATIC] + needed - sheet[pressure])
    return up_to(pressure, needed)


def calmer_duties(
    sheet: Worksheet, pressure: Symbol, drop: Symbol, outlet: Symbol | None, vapour: Symbol = P_SAT
) -> Iterator[Changes]:
    """For a bare duty, with no valve to change: pressures that keep the drop below D·(p1 − ps).

    If none will do, cooler water.
    """
    factor, boiling = sheet[FACTOR], sheet[vapour] - units.ATMOSPHERE
    if outlet is None:
        yield from _higher_pressures(sheet, pressure, drop, vapour)
    else:
        if factor < 1:
            yield from down_to(pressure, (sheet[outlet] - factor * boiling) / (1 - factor))
        yield from up_to(outlet, sheet[pressure] - factor * (sheet[pressure] - boiling))
    for hottest in medium.temperatures(sheet)[-1:]:
        yield from ({hottest.key: temp} for temp in range(int(sheet[hottest] - 1) // 5 * 5, 0, -5))
