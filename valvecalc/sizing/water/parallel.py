"""A smaller valve beside a two-way valve that cannot control the minimum flow."""

from __future__ import annotations

from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.base.units import M3H, NONE, Quantity
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import pairing, specification
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.candidates import Search
from valvecalc.sizing.water.control import IN_RANGE, KV_MIN
from valvecalc.sizing.water.duty import Need
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.ratings import check_ratings, least_thrust
from valvecalc.sizing.water.support import support_second_valve

DN_SMALL = s.DN.suffixed("small")


def add_parallel_valve(search: Search, main: Valve) -> None:
    """Put a valve for low flows beside `main`, the one that is ordered, if its range is short."""
    sheet = search.sheet
    if KV_MIN not in sheet or _controls(sheet, main):
        return
    small = _low_flow_valve(search, main)
    if small is None:
        if main.series.rangeability_known:
            sheet.give_advice(IN_RANGE, Msg("control.no-parallel"))
        return
    code, order_code, _ = specification.codes(sheet, small)
    sheet.name_part("parallel_valve", code)
    sheet.name_part("parallel_order_code", order_code)
    why = _why_this_one(sheet, small, main, code)
    sheet.section("pairing.title")
    if main.series.rangeability_known:
        sheet.give_advice(IN_RANGE, why)
    else:  # the check was skipped, and the pair rests on the usual rangeability
        sheet.note(why)
    pairing.check_pair(sheet, small, main, KV_MIN)
    if "order_series" not in sheet.parts:
        support_second_valve(sheet, small.series, main.series)
    sheet.record(DN_SMALL, small.size.dn)
    kvs = Quantity(small.size.kvs, M3H)
    named = Msg("water.replacement", code=order_code, kvs=kvs, dn=small.size.dn)
    sheet.conclude((Msg("control.parallel"), named))


def _controls(sheet: Worksheet, valve: Valve) -> bool:
    """Whether the minimum flow lies within a valve's range."""
    return not at_least(valve.size.kvs / sheet[KV_MIN], valve.series.rangeability)


def _low_flow_valve(search: Search, main: Valve) -> Valve | None:
    """The best fit valve that controls from the minimum flow up to where `main` can."""
    sheet, handover = search.sheet, main.size.kvs / main.series.rangeability
    least = max(sheet[s.MARGIN_MIN] * sheet[KV_MIN], handover)
    need = Need(kv=least, low=least, high=least, passing=least, least=least)
    beside = sheet.branch()
    beside.options.pop("pick", None)
    duty = search.duty._replace(examine=_examine, checks_velocity=False)
    for valve, candidate in Search(beside, search.catalog, duty, need, series=None).ranked():
        if candidate.fit and _controls(sheet, valve):
            return valve
    return None


def _examine(sheet: Worksheet, valve: Valve) -> None:
    check_ratings(sheet, valve, s.P_STATIC, s.DP_AVAILABLE)


def _why_this_one(sheet: Worksheet, small: Valve, main: Valve, code: str) -> Msg:
    large, ratio = main.size.kvs, main.series.rangeability
    needed, limit = small.size.kvs / sheet[KV_MIN], small.series.rangeability
    advice = Msg(
        "control.parallel-remedy",
        code=code,
        symbol=pairing.KVS_SMALL,
        kvs=Quantity(small.size.kvs, M3H),
        large=large,
        ratio=ratio,
        least=Quantity(large / ratio, M3H),
        own_ratio=pairing.NEEDED_SMALL,
        small=small.size.kvs,
        kv_min=sheet[KV_MIN],
        needed=Quantity(needed, NONE, 2 if needed < limit - 1 else 4),  # 49.6 is not 50
        limit=limit,
    )
    if not small.series.rangeability_known:
        advice = Msg("report.sentences", first=advice, second=pairing.usual_range(small.series))
    if thrust := least_thrust(small.size, sheet[s.DP_AVAILABLE]):
        actuator = Msg("control.parallel-thrust", thrust=thrust[0])
        return Msg("report.sentences", first=advice, second=actuator)
    return advice
