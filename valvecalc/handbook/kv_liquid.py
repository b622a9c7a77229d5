"""Kv, flow or drop of a liquid: handbook §2.7.1, or IEC 60534-2-1 with F_L or a viscosity."""

from __future__ import annotations

import math
from typing import NamedTuple

from valvecalc.base import units
from valvecalc.base.errors import InputError, flag_name
from valvecalc.base.formula import Expr, Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.catalog import Catalog
from valvecalc.model.citations import IEC, LEAFLET, handbook
from valvecalc.model.conflicts import refuse_unless_below
from valvecalc.model.inputs import Field, MissingInput
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Method
from valvecalc.sizing.flow import boiling, duty, iec, pressures, viscosity
from valvecalc.sizing.flow.duty import MASS_FLOW
from valvecalc.sizing.flow.packing import PACKING, work_packing
from valvecalc.sizing.flow.pressures import DP, P1
from valvecalc.sizing.flow.viscosity import FD, FLOW, VISCOSITY
from valvecalc.sizing.water import if97, medium
from valvecalc.sizing.water import inputs as given
from valvecalc.sizing.water.cavitation import CAVITATION, IF97, UNCHECKED
from valvecalc.sizing.water.medium import DENSITY, GLYCOL_FACTOR
from valvecalc.sizing.water.symbols import KV, P1_ABS, P_SAT, TEMP


class _Formulas(NamedTuple):
    """The plain formula for one kind of liquid, written for Kv and for the drop."""

    kv: Formula
    drop: Formula


_SOURCE = handbook("2.7.1")
_WATER = _Formulas(Formula(KV, FLOW / sqrt(DP), _SOURCE), Formula(DP, (FLOW / KV) ** 2, _SOURCE))
_BY_DENSITY = _Formulas(
    Formula(KV, FLOW * sqrt(DENSITY / (1000 * DP)), _SOURCE),
    Formula(DP, DENSITY / 1000 * (FLOW / KV) ** 2, _SOURCE),
)
_GLYCOL = _Formulas(
    Formula(KV, FLOW / GLYCOL_FACTOR / sqrt(DP)),
    Formula(DP, (FLOW / (GLYCOL_FACTOR * KV)) ** 2),
)
_GLYCOL_BY_LEAFLET = _Formulas(
    Formula(KV, FLOW * GLYCOL_FACTOR / sqrt(DP), LEAFLET),
    Formula(DP, (FLOW * GLYCOL_FACTOR / KV) ** 2, LEAFLET),
)
# Of a single-seated globe valve.
_USUAL_FL = 0.9
_USUAL_FD = 0.46


def work(sheet: Worksheet, catalog: Catalog) -> None:
    """Find the one of Kv, the flow in m³/h and the drop that was not given."""
    unknown = duty.find_unknown(sheet, FLOW in sheet or MASS_FLOW in sheet)
    by_iec = iec.FL in sheet or VISCOSITY in sheet
    is_glycol = "glycol" in sheet.options
    is_water = not is_glycol and DENSITY not in sheet
    _refuse_unused(sheet)
    if is_glycol:
        _refuse_second_correction(sheet)
    medium.refuse_impossible_medium(sheet)
    medium.name_the_liquid(sheet)

    duty.work_given(sheet)
    vapour = _work_vapour_pressure(sheet, is_water)
    if is_glycol:
        medium.look_up_glycol(sheet)
    elif is_water and TEMP in sheet:
        _look_up_water_density(sheet)
    elif MASS_FLOW in sheet or by_iec:
        sheet.default(DENSITY, 1000)
    if MASS_FLOW in sheet:
        sheet.calc(Formula(FLOW, MASS_FLOW / DENSITY))

    if VISCOSITY in sheet:
        _assume_globe_valve(sheet)
    if by_iec:
        duty.solve(sheet, _by_iec, FLOW, unknown)
    else:
        _solve_by_handbook(sheet, unknown)
    if is_glycol and VISCOSITY not in sheet and TEMP in sheet and sheet[TEMP] < 0:
        sheet.advise(Msg("kv_liquid.cold-glycol"))
    duty.finish(sheet, FLOW, unknown)

    medium.check_glycol_direction(sheet, _WATER.kv.replace({DP: _sizing_drop(sheet)}), FLOW)
    if vapour:
        boiling.check_cavitation_and_flashing(sheet, vapour)
    else:  # show the check as skipped, with what it lacks
        rule = UNCHECKED if P1 in sheet else CAVITATION
        sheet.can_check(rule, P1, TEMP if is_water or is_glycol else iec.P_VAPOUR)
    if PACKING.key in sheet.options:
        sheet.require(TEMP)
        work_packing(sheet, sheet[TEMP], is_water=is_water or is_glycol)


def _refuse_unused(sheet: Worksheet) -> None:
    """Refuse an input that cannot be used without another, rather than ignore it."""
    if VISCOSITY in sheet:
        # Glycol circuits have ordinary globe valves, whose size can be told from their Kv.
        has_pipes = iec.D_INLET in sheet or iec.D_OUTLET in sheet
        if has_pipes or "glycol" not in sheet.options:
            sheet.require(iec.D_VALVE)
    else:
        if iec.FL in sheet and iec.D_OUTLET in sheet:
            sheet.require(iec.D_VALVE)
        if FD in sheet:
            raise InputError(Msg("iec.needs-factor", flag="--viscosity"), FD.key)
        iec.refuse_without(sheet, iec.FL, iec.D_OUTLET)
    if iec.P_CRITICAL in sheet and TEMP not in sheet:
        sheet.require(iec.P_VAPOUR)


def _refuse_second_correction(sheet: Worksheet) -> None:
    """Glycol's factor k stands in for the density, and the leaflet's k·Q is no part of IEC."""
    if DENSITY in sheet:
        raise InputError(Msg("error.either", first="--glycol", second="--density"), "glycol")
    if MASS_FLOW in sheet:
        raise InputError(Msg("kv_liquid.glycol-by-mass"), "glycol")
    for symbol in (VISCOSITY, iec.FL):
        if symbol in sheet and medium.by_leaflet(sheet):
            message = Msg(
                "error.either", first="--glycol-rule leaflet", second=flag_name(symbol.key)
            )
            raise InputError(message, "glycol_rule")


def _require_figures_for_choking(sheet: Worksheet, is_water: bool) -> None:
    """Ask at once for all that `--fl` lacks. Water's temperature gives its vapour pressure."""
    needed = [P1] if is_water else [P1, iec.P_VAPOUR, iec.P_CRITICAL]
    lacking = [
        Msg("kv_liquid.figure", flag=flag_name(symbol.key), name=symbol.name)
        for symbol in needed
        if symbol not in sheet
    ]
    if is_water and TEMP not in sheet and iec.P_VAPOUR not in sheet:
        lacking.append(Msg("kv_liquid.temp-or-vapour"))
    if lacking:
        raise InputError(Msg("kv_liquid.fl-needs", figures=tuple(lacking)), iec.FL.key)


def _work_vapour_pressure(sheet: Worksheet, is_water: bool) -> Symbol | None:
    """Find the vapour and the critical pressure, which choking and cavitation need.

    Returns the symbol that holds the vapour pressure: p_v if it was given, or p_s if it is
    water's at the given temperature. Returns None if the inputs do not tell.
    """
    if iec.FL in sheet and VISCOSITY not in sheet:
        _require_figures_for_choking(sheet, is_water)
    elif iec.P_VAPOUR in sheet:
        sheet.require(P1)

    if iec.P_VAPOUR in sheet:
        vapour = iec.P_VAPOUR
        if is_water and TEMP in sheet:
            boiling.work_saturation(sheet)
    elif P1 in sheet and TEMP in sheet:
        vapour = P_SAT
        boiling.work_saturation(sheet, "cavitation.boiling" if is_water else "kv_liquid.may-boil")
        if not is_water:
            sheet.note(Msg("medium.as-water"))
        sheet.record(iec.P_VAPOUR, sheet[P_SAT])
    else:
        return None

    if iec.P_CRITICAL in sheet and at_least(sheet[vapour], sheet[iec.P_CRITICAL]):
        message = Msg(
            "kv_liquid.low-critical",
            critical=sheet.quantity(iec.P_CRITICAL),
            vapour=sheet.quantity(vapour),
        )
        raise InputError(message, iec.P_CRITICAL.key)
    sheet.default(iec.P_CRITICAL, if97.CRITICAL_PRESSURE)  # a lower one would choke later
    refuse_unless_below(sheet, iec.P_VAPOUR, iec.P_CRITICAL)
    refuse_unless_below(sheet, iec.P_VAPOUR, P1_ABS)
    return vapour


def _look_up_water_density(sheet: Worksheet) -> None:
    """At the inlet pressure, or on the saturation line if that pressure is not given."""
    if P1 in sheet:
        volume = if97.state(sheet[P1_ABS], sheet[TEMP]).volume
    else:
        volume = if97.saturated(sheet[TEMP], dryness=0).volume
        if if97.saturation_pressure(sheet[TEMP]) > units.ATMOSPHERE:
            sheet.advise(Msg("kv_liquid.hot-water"))
    sheet.look_up(DENSITY, 1 / volume, IF97)


def _assume_globe_valve(sheet: Worksheet) -> None:
    """Assume the F_L, F_d and size that a viscous flow needs, where they were not given."""
    assumed = []
    for factor, usual in ((iec.FL, _USUAL_FL), (FD, _USUAL_FD)):
        if factor not in sheet:
            sheet.assume(factor, usual)
            assumed.append(Msg("report.equals", symbol=factor, value=usual))
    if iec.D_VALVE not in sheet:
        sheet.assume(iec.D_VALVE, _usual_size(sheet))
        assumed.append(Msg("report.equals", symbol=iec.D_VALVE, value=sheet.quantity(iec.D_VALVE)))
    if assumed:
        sheet.advise(Msg("kv_liquid.factors-assumed", figures=tuple(assumed)))


def _usual_size(sheet: Worksheet) -> float:
    """The smallest DN in which the duty's Kv is a reduced trim: 15 up to Kv 3.1, 20 up to 5.5."""
    for size in iec.BODY_SIZES:
        most_kv = viscosity.FULL_TRIM_FROM * size**2 * (1 - 1e-9)
        if KV in sheet:
            needed_kv = sheet[KV]
        else:
            valve = {iec.D_VALVE: size, iec.KV_ASSUMED: most_kv}
            needed_kv = duty.try_out(sheet, _by_iec, valve).kv
        if needed_kv <= most_kv:
            return size
    raise MissingInput(iec.D_VALVE)


def _iec_formula(sheet: Worksheet, flow: Expr, drop: Symbol) -> Formula:
    """Kv for a corrected flow. For glycol, the factor k stands in for the density."""
    if GLYCOL_FACTOR in sheet:
        return Formula(KV, flow / GLYCOL_FACTOR / sqrt(drop), IEC)
    return Formula(KV, flow * sqrt(DENSITY / (999.1 * drop)), IEC)


def _by_iec(sheet: Worksheet) -> duty.Regime:
    """IEC 60534-2-1, with choking, reducers and viscosity as far as the inputs allow."""
    corrected_flow, drop = iec.work_liquid_factors(sheet, FLOW)
    regime = "not-choked" if iec.P_VAPOUR in sheet else "turbulent"
    turbulent = _iec_formula(sheet, corrected_flow, drop)
    if VISCOSITY in sheet:
        viscosity.work_factor(sheet)
        # The standard's viscous formula knows neither reducers nor choking. The larger Kv holds.
        viscous = _iec_formula(sheet, FLOW / viscosity.FR, DP)
        if viscous.expr.evaluate(sheet.known) > turbulent.expr.evaluate(sheet.known):
            return duty.Regime(viscous, "viscous" if sheet[viscosity.FR] < 1 else regime)
    return duty.Regime(turbulent, "choked" if drop is iec.DP_CHOKED else regime)


def _sizing_drop(sheet: Worksheet) -> Symbol:
    """The drop that the plain formula takes: the choking one, if the flow reaches it."""
    return iec.DP_CHOKED if iec.DP_CHOKED in sheet else DP


def _formula_for(sheet: Worksheet, formulas: _Formulas, unknown: duty.Unknown) -> Formula:
    """The plain formula, rearranged for the unknown."""
    if unknown == "dp":
        return formulas.drop
    kv = formulas.kv.replace({DP: _sizing_drop(sheet)})
    return kv if unknown == "kv" else kv.solved_for(FLOW)


def _solve_by_handbook(sheet: Worksheet, unknown: duty.Unknown) -> None:
    """Work the plain formula, up to the drop at which a usual valve chokes."""
    if GLYCOL_FACTOR in sheet:
        formulas = _GLYCOL_BY_LEAFLET if medium.by_leaflet(sheet) else _GLYCOL
    else:
        formulas = _BY_DENSITY if DENSITY in sheet else _WATER
    if unknown == "dp":
        sheet.calc(formulas.drop)
        _work_choking(sheet, unknown)
        _refuse_impossible_drop(sheet)
    else:
        _work_choking(sheet, unknown)
        sheet.calc(_formula_for(sheet, formulas, unknown))
    if formulas is _GLYCOL:
        medium.mention_leaflet(sheet, _formula_for(sheet, _GLYCOL_BY_LEAFLET, unknown))
    sheet.note(Msg("medium.turbulent"))


def _refuse_impossible_drop(sheet: Worksheet) -> None:
    """Refuse a flow that needs the whole inlet pressure, or a drop that no valve takes."""
    if P1 in sheet:
        most, cause = sheet[P1_ABS], "kv_liquid.drop-too-high"
    else:
        most, cause = duty.MOST_DROP, "kv_liquid.drop-unreal"
    if at_least(sheet[DP], most):
        message = Msg(cause, drop=sheet.quantity(DP), flag=duty.coefficient_flag(sheet))
        raise InputError(message, "flow")


def _work_choking(sheet: Worksheet, unknown: duty.Unknown) -> None:
    """Write the steps to the choking drop of a valve of F_L 0.9, if the drop reaches it."""
    if iec.P_VAPOUR not in sheet:
        return
    steps = (iec.CRITICAL_RATIO, iec.CHOKING_DROP)
    choking_drop = sheet.tabulate(steps, {iec.FL.key: _USUAL_FL})[iec.DP_CHOKED.key]
    if not at_least(sheet[DP], choking_drop):
        return
    share_passed = math.sqrt(choking_drop / sheet[DP])
    if unknown == "dp" and share_passed < 1 - duty.ROUNDING:
        raise duty.flow_too_high(sheet, units.Quantity(sheet[FLOW] * share_passed, FLOW.unit))
    sheet.assume(iec.FL, _USUAL_FL)
    for formula in steps:
        sheet.calc(formula)
    duty.name_regime(sheet, "choked")
    sheet.advise(Msg("kv_liquid.fl-assumed", fl=_USUAL_FL))


METHOD = Method(
    "kv liquid",
    (
        Field(FLOW, required=False, others=(MASS_FLOW,)),
        pressures.gauge_field(P1),
        *pressures.DROP_FIELDS,
        *duty.COEFFICIENT_FIELDS,
        medium.DENSITY_FIELD,
        given.TEMP,
        Field(VISCOSITY, required=False),
        Field(iec.FL, required=False, least=0.1, most=1),
        Field(FD, required=False, least=0.01, most=1),
        Field(iec.P_VAPOUR, required=False, least=0),
        Field(iec.P_CRITICAL, required=False),
        *iec.REDUCER_FIELDS,
    ),
    work,
    options=(*medium.GLYCOL_OPTIONS, given.MARGIN, PACKING),
    example={"flow": "6", "dp": "55 kPa"},
    usage=(
        "kv liquid --flow 6 --dp 55kPa --glycol ethylene:30",
        "kv liquid --kv 10 --flow 2t/h --temp 90",
        "kv liquid --flow 360 --p1 6.8bara --p2 2.2bara --temp 90 --fl 0.6",
        "kv liquid --flow 5 --dp 1 --density 900 --viscosity 100 --d-valve 25",
    ),
)
