"""Two valves in parallel that open one after the other: handbook §2.9.4.1."""

from __future__ import annotations

from itertools import chain
from operator import mul, truediv

from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.base.units import M3H, NONE, Quantity, Worked
from valvecalc.model.citations import handbook
from valvecalc.model.remedies import Tries
from valvecalc.model.selection import Device
from valvecalc.model.solution import OrderLine, Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import extremes, medium
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.choice import Choice, rank
from valvecalc.sizing.water.control import IN_RANGE, KV_MIN, check_range, reaches, usual_range
from valvecalc.sizing.water.duty import COARSEST, Need
from valvecalc.sizing.water.lineup import Valve, each_series, whole_lineup
from valvecalc.sizing.water.order import describe_with_cautions
from valvecalc.sizing.water.ratings import check_ratings
from valvecalc.sizing.water.specification import device_on, name_order_parts
from valvecalc.sizing.water.substitutes import is_no_worse, reaches_as_surely
from valvecalc.sizing.water.trials import Trials
from valvecalc.sizing.water.velocity import check_velocity

_DN_SMALL, _VELOCITY_SMALL = s.DN.suffixed("small"), s.VELOCITY.suffixed("small")
_FLOW_ALONE = s.FLOW.suffixed("alone")  # through the small valve, just before the large one opens
KVS_SMALL = Symbol("pairing.kvs_small", M3H, "Kvs_1")
KVS_LARGE = Symbol("pairing.kvs_large", M3H, "Kvs_2")
_RANGE_LARGE = Symbol("pairing.range_large", NONE, "r_2")
NEEDED_SMALL = Symbol("pairing.rangeability_small", NONE, "r_1")
_HANDOVER = Symbol("pairing.kv_handover", M3H, "Kv_2min", "Kv_2мин", "Kv_2мін")

_REACHES_MINIMUM = Rule("pairing.small_range", "advice")
_NO_GAP = Rule("pairing.handover", "advice")
SOURCE = handbook("2.9.4.1")


def check_pair(
    sheet: Worksheet, small: Valve, large: Valve, kv_min: Symbol, tries: Tries | None = None
) -> None:
    """The small valve must control from the minimum flow up to where the large one can."""
    sheet.record(KVS_SMALL, small.size.kvs)
    sheet.record(KVS_LARGE, large.size.kvs)
    sheet.assume(_RANGE_LARGE, large.series.rangeability)
    sheet.calc(Formula(NEEDED_SMALL, KVS_SMALL / kv_min, handbook("2.9")))
    check_range(sheet, _REACHES_MINIMUM, NEEDED_SMALL, small, tries)
    sheet.calc(Formula(_HANDOVER, KVS_LARGE / _RANGE_LARGE, handbook("2.4")))
    sheet.check(_NO_GAP, KVS_SMALL, "≥", _HANDOVER, tries)
    if not large.series.rangeability_known:
        sheet.note(usual_range(large.series))


def add_parallel_valve(choice: Choice) -> None:
    """Put a valve for low flows beside the one that is ordered, if the range of that is short."""
    sheet, main = choice.sheet, choice.ordered
    if main is None or s.FLOW_MIN not in sheet:
        return
    if KV_MIN not in sheet:  # the guide's series had no valve, and only the ordered one was worked
        sheet.assume(KV_MIN, choice.trials.worked(main)[KV_MIN])
    if reaches(main, sheet[KV_MIN]):
        return
    beside = sheet.branch()
    beside.known.pop(s.PIPE_DN.key, None)  # it has a pipe of its own
    trials = Trials(beside, choice.duty._replace(examine=_check_small_valve, flow=_FLOW_ALONE))
    trials.doubted = choice.trials.doubted
    small = _low_flow_valve(choice, main, trials)
    if small is None:
        if main.series.rangeability_known:
            sheet.give_advice(IN_RANGE, Msg("control.no-parallel"))
        return
    worked = trials.worked(small)
    device = device_on(worked, small)
    why = _why_this_one(sheet, small, main, device)
    line = OrderLine(Msg("control.parallel"), describe_with_cautions(device, worked))
    selection = sheet.selections[0]
    sheet.selections[0] = selection._replace(
        parallel=device, why_parallel=why, lead=[*selection.lead, line]
    )
    sheet.name_part("parallel_valve", device.designation)
    sheet.name_part("parallel_order_code", device.order_code)
    name_order_parts(sheet, device, "parallel")
    sheet.section("pairing.title")
    if main.series.rangeability_known:
        sheet.give_advice(IN_RANGE, why)
    else:  # the check was skipped, and the pair rests on the usual rangeability
        sheet.note(why)
    check_pair(sheet, small, main, KV_MIN)
    sheet.record(_DN_SMALL, small.size.dn)
    sheet.record(_VELOCITY_SMALL, worked[s.VELOCITY])
    sheet.conclude(line)


def _low_flow_valve(choice: Choice, main: Valve, trials: Trials) -> Valve | None:
    """The best fit valve that controls from the minimum flow up to where `main` can.

    If that is another maker's, one of the same maker as `main` is taken where it is no worse.
    """
    sheet, handover = choice.sheet, main.size.kvs / main.series.rangeability
    least = max(sheet[s.MARGIN_MIN] * sheet[KV_MIN], handover)
    need = Need(kv=least, low=least, high=least, passing=least, least=least, most=COARSEST * least)
    candidates = rank(each_series(choice.catalog, choice.duty.kind, None), need, trials)
    if sheet.keeps_guides_valve:  # the smallest of the guide's comes first
        of_guide = whole_lineup(choice.catalog, choice.duty.kind, {}).valves
        large_enough = [valve for valve in of_guide if at_least(valve.size.kvs, least)]
        tried = ((valve, trials.faults(valve)) for valve in large_enough)
        candidates = chain(((v, faults) for v, faults in tried if faults is not None), candidates)
    able = (valve for valve, faults in candidates if faults.fit and reaches(valve, sheet[KV_MIN]))
    best = next(able, None)
    if best is None or best.series.maker == main.series.maker or sheet.keeps_guides_valve:
        return best
    for valve in able:
        if (
            valve.series.maker == main.series.maker
            and is_no_worse(trials, valve, best)
            and reaches_as_surely(valve, best, sheet[KV_MIN])
        ):
            return valve
    return best


def _check_small_valve(sheet: Worksheet, valve: Valve) -> None:
    """Its velocity is highest when it is fully open and the large valve is still closed."""
    drop = extremes.largest_drop(sheet)
    flow = medium.FLOW_WATER if medium.FLOW_WATER in sheet else s.FLOW
    losses = (flow / s.KVS) ** 2 + s.DP_PIPE + s.DP_CONSUMER  # as they would be at nominal flow
    sheet.calc(Formula(_FLOW_ALONE, s.FLOW * sqrt(drop / losses)))
    check_velocity(sheet, _FLOW_ALONE)
    check_ratings(sheet, valve, s.P_STATIC, drop)


def _why_this_one(sheet: Worksheet, small: Valve, main: Valve, device: Device) -> Msg:
    large, ratio = main.size.kvs, main.series.rangeability
    needed, limit = small.size.kvs / sheet[KV_MIN], small.series.rangeability
    kv_min, factor = sheet[KV_MIN], sheet[s.MARGIN_MIN]
    if at_least(large / ratio, factor * kv_min):
        least = Worked(truediv, (large, ratio), M3H, None)
        condition = Msg("control.no-gap", symbol=KVS_SMALL, large=large, ratio=ratio, least=least)
    else:
        condition = Msg(
            "control.passes-least",
            symbol=KVS_SMALL,
            factor=factor,
            name=KV_MIN,
            kv_min=kv_min,
            least=Worked(mul, (factor, kv_min), M3H, 2),
        )
    digits = 2 if needed < limit - 1 else 4  # 49.6 is not 50
    advice = Msg(
        "control.parallel-remedy",
        condition=condition,
        code=device.designation,
        symbol=KVS_SMALL,
        kvs=Quantity(small.size.kvs, M3H),
        own_ratio=NEEDED_SMALL,
        small=small.size.kvs,
        kv_min=kv_min,
        needed=Worked(truediv, (small.size.kvs, kv_min), NONE, digits),
        limit=limit,
    )
    if not small.series.rangeability_known:
        advice = Msg("report.sentences", first=advice, second=usual_range(small.series))
    if device.thrust:
        actuator = Msg("control.parallel-thrust", thrust=device.thrust)
        return Msg("report.sentences", first=advice, second=actuator)
    return advice
