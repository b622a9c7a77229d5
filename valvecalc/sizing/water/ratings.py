"""What a valve must withstand, and the checks of its maker's ratings against that."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from valvecalc.base import units
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least, shown
from valvecalc.catalog.series import UNRATED, Range, Size, Valves
from valvecalc.model.solution import Relation, Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import actuators, cavitation, medium
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.symbols import DP_LIMIT, P_STATIC, TEMP, THRUST

_HOT = Rule("check.temperature", "unfit")
_COLD = Rule("check.temperature_min", "unfit")
_MILD = Rule("check.temperature_min", "unfit", quiet=True)
_GLYCOL = Rule("check.glycol", "unfit")
_PN = Rule("check.pn", "unfit")
_PN_WHEN_HOT = Rule("ordering.pn", "unfit")
_CLOSING = Rule("check.dp_max", "unfit")
_CLOSING_AT_PN = Rule("drive.emergency", "unfit")
_DP_EMERGENCY = Symbol("drive.dp_emergency", units.BAR, "Δp_PN")
_P_LIMIT = Symbol("ordering.p_limit", units.BARG, "p_max", "p_макс")
_NO_LIMIT = Msg("check.no-limit")

_DERATED_ABOVE = 120  # °C: a hotter body may take less than its PN
_MILD_FROM = 5  # °C: a lower rating that the catalogue lacks is no concern for warmer water
_LASTING_DROP = 4  # bar; the guide's advice for the seat of a valve sized by thrust


def check_ratings(
    sheet: Worksheet,
    valve: Valve,
    pressure: Symbol,
    drop: Symbol,
    outlet: Symbol | None = None,
    temperatures: Sequence[Symbol] = (),
    setting: Range | None = None,
) -> None:
    """Check a valve at its inlet `pressure`, the largest `drop` across it, and the sheet's medium.

    `outlet` is given for a valve that holds the pressure after it. `temperatures` are those at its
    place, from the coldest; by default, all that were given. A regulator's `setting` range may
    limit the drop. A limit that the catalogue lacks, or an input that was not given, makes its
    check a skipped one.
    """
    series = valve.series
    temperatures = temperatures or medium.temperatures(sheet)
    hottest = temperatures[-1] if temperatures else TEMP
    _check(sheet, _HOT, hottest, "≤", series.temp_max)
    if temperatures:
        _check_coldest(sheet, series, temperatures[0])
    if medium.GLYCOL_SHARE in sheet:
        _check(sheet, _GLYCOL, medium.GLYCOL_SHARE, "≤", series.glycol_max)
    _check_pressure(sheet, series, pressure, drop, hottest)
    if not sheet.options or series.is_regulator:  # nothing is asked of an actuator
        _check_closing(sheet, valve, drop, setting)
    else:
        _check_closing(sheet, valve, drop, is_emergency=actuators.EMERGENCY.key in sheet.options)
        actuators.check_actuator(sheet, valve)
    cavitation.check_cavitation(
        sheet, pressure, drop, valve.size.cavitation_factor, outlet, hottest=hottest
    )


def _check(
    sheet: Worksheet, rule: Rule, symbol: Symbol, relation: Relation, limit: float | None
) -> None:
    if limit is None or limit == UNRATED:
        sheet.skip(rule, _NO_LIMIT)
    elif symbol.key in sheet.known or sheet.can_check(rule, symbol):
        sheet.check(rule, symbol, relation, limit)


def _check_coldest(sheet: Worksheet, series: Valves, coldest: Symbol) -> None:
    mild = series.temp_min is None and sheet[coldest] >= _MILD_FROM
    relation: Relation = ">" if series.temp_min == 0 else "≥"
    _check(sheet, _MILD if mild else _COLD, coldest, relation, series.temp_min)


def _check_pressure(
    sheet: Worksheet, series: Valves, pressure: Symbol, drop: Symbol, hottest: Symbol
) -> None:
    """The pressure against PN, or against the lower one that a hot body takes.

    A body behind a regulator meets the whole static pressure once the return is shut off.
    """
    temp, is_given = sheet.known.get(hottest.key), pressure.key in sheet.known
    is_elsewhere = is_given and pressure is not P_STATIC and P_STATIC in sheet
    if is_elsewhere and sheet[pressure] < sheet[P_STATIC]:
        pressure = P_STATIC
    limit = series.pn if temp is None else series.pressure_at(temp)
    if not is_given and sheet[drop] > limit:
        is_given = True
        pressure = drop  # no pressure is below the drop that it drives
        if sheet[drop] > series.pn:
            typed = shown(sheet[drop], 6)
            sheet.warn(Msg("water.kpa-meant", drop=sheet.quantity(drop), typed=typed))
    is_hot = temp is not None and temp > _DERATED_ABOVE
    if is_hot and not series.pressure_by_temp and is_given and sheet[pressure] <= limit:
        sheet.skip(_PN_WHEN_HOT, _NO_LIMIT)  # its PN holds only up to 120 °C
        return
    if limit == series.pn or not is_given:
        _check(sheet, _PN, pressure, "≤", limit)
        return
    how = Msg("ordering.derated", pn=series.pn, temp=sheet.quantity(hottest))
    sheet.look_up(_P_LIMIT, limit, how)
    sheet.check(_PN_WHEN_HOT, pressure, "≤", _P_LIMIT)


def least_thrust(size: Size, drop: float) -> tuple[float, float] | None:
    """The weakest actuator that closes the valve: its newtons, and the drop that it closes."""
    for newtons, closes in size.thrusts:
        if at_least(closes, drop):
            return newtons, closes
    return None


@cache
def _closes_against(drop: float) -> Msg:
    return Msg("water.least-thrust", limit=units.Quantity(drop, units.BAR))


def _check_closing(
    sheet: Worksheet,
    valve: Valve,
    drop: Symbol,
    setting: Range | None = None,
    *,
    is_emergency: bool = False,
) -> None:
    """The drop against the limits of the size, of its range, and of the actuator that it needs.

    An emergency valve must also close against its whole PN, and its actuator is sized for that.
    """
    size, held = valve.size, sheet[drop]
    if is_emergency and valve.series.pn != UNRATED:
        held = max(held, sheet.look_up(_DP_EMERGENCY, valve.series.pn, Msg("drive.whole-pn")))
    limits = [] if size.dp_max is None else [size.dp_max]
    if setting and setting.dp_max is not None:
        limits.append(setting.dp_max)
    thrust = least_thrust(size, held)
    if thrust:
        newtons, closes = thrust
        sheet.look_up(THRUST, newtons, _closes_against(closes))
        limits.append(closes)
    elif size.thrusts:
        limits.append(size.thrusts[-1][1])
    if not limits:
        sheet.skip(_CLOSING, _NO_LIMIT)
        if is_emergency:
            sheet.skip(_CLOSING_AT_PN, _NO_LIMIT)
        return
    sheet.assume(DP_LIMIT, min(limits))
    sheet.check(_CLOSING, drop, "≤", DP_LIMIT)
    if is_emergency and valve.series.pn == UNRATED:
        sheet.skip(_CLOSING_AT_PN, _NO_LIMIT)
    elif is_emergency:
        sheet.check(_CLOSING_AT_PN, _DP_EMERGENCY, "≤", DP_LIMIT)
    if size.thrusts and sheet[drop] > _LASTING_DROP:
        sheet.advise(Msg("water.seat-wear"))


def closing_limit(valve: Valve, thrust: float | None) -> float | None:
    """The drop that a valve closes against, with the actuator of this thrust if it needs one."""
    limits = [valve.size.dp_max, dict(valve.size.thrusts).get(thrust or 0)]
    return min(filter(None, limits), default=None)
