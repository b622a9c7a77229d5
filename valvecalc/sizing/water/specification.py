"""Specifying a chosen valve: its setting range and its type code."""

from valvecalc.base import units
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import at_most, fixed, same
from valvecalc.catalog import selection, typecode
from valvecalc.catalog.series import UNRATED, Range
from valvecalc.model.selection import Device
from valvecalc.model.solution import OrderLine, Rule, Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import actuators
from valvecalc.sizing.water.duty import OVERSIZED
from valvecalc.sizing.water.lineup import Valve, free_fields, is_silent_on, listed_in
from valvecalc.sizing.water.ratings import closing_limit
from valvecalc.sizing.water.symbols import KVS, TEMP, THRUST

RETURN_LINE_LIMIT = 2.5  # bar: a differential regulator that takes more goes in the supply pipe
_RANGE_COLUMNS = (Msg("code.code"), Msg("code.field-range"), Msg("water.holds"))
_CAN_BE_SET = Rule("ordering.setting_range", "unfit")
_ON_SCALE = "outcome.on-scale"  # only its form for a paper uses all the figures


def _made(valve: Valve) -> list[Range]:
    return [r for r in valve.series.ranges if r.made_in(valve.size.dn)]


def _valid(valve: Valve, point: float, drop: float) -> list[Range]:
    return [r for r in _made(valve) if selection.holds(r, point) and selection.allows(r, drop)]


def _preferred(valid: list[Range], gauges: bool) -> list[Range]:
    """Those of the valid ranges that have gauges or lack them, as was asked, or else all."""
    return [setting for setting in valid if setting.gauges == gauges] or valid


def _position(setting: Range, point: float) -> float:
    """Where the set point stands on a range's scale, in per cent: 64 in 25–70 is at 86.7."""
    return 100 * (point - setting.low) / (setting.high - setting.low)


def _place_on_scale(setting: Range, point: float) -> Msg:
    """`_position` as "87 %". A paper works it out, in kPa: "(64 − 25)/(70 − 25) ≈ 87 %"."""
    low, high, percent = 100 * setting.low, 100 * setting.high, fixed(_position(setting, point), 0)
    return Msg(_ON_SCALE, point=100 * point, low=low, high=high, percent=percent)


def _why_this_range(best: Range, preferred: list[Range], point: float) -> Msg:
    """The set point's place on the scale of the range taken, against that of the next best."""
    target, span = units.kpa(point), typecode.range_text(best)
    rivals = [r for r in preferred if r is not best and not same(r.low, r.high)]
    if rivals:
        rival = selection.best_range(rivals, point)
        here, there = _position(best, point), _position(rival, point)
        tied = same(here, there) or same(here + there, 100)
        if not (tied and same(best.high - best.low, rival.high - rival.low)):
            nearer = "outcome.range-nearest" if len(rivals) > 1 else "outcome.range-nearer"
            return Msg(
                "outcome.range-narrower" if tied else nearer,
                code=best.code,
                span=span,
                point=target,
                here=_place_on_scale(best, point),
                rival=rival.code,
                other_span=typecode.range_text(rival),
                there=_place_on_scale(rival, point),
            )
    return Msg("outcome.range-taken", point=target, code=best.code, span=span)


def choose_range(
    sheet: Worksheet, valve: Valve, set_point: Symbol, drop: float, kvs: Symbol = KVS
) -> Range | None:
    """Take a setting range as a step. `drop` is the largest across the regulator.

    None if no range holds the set point, and then the sheet has found nothing; or if the ranges
    are not known, which is only a skipped check.
    """
    if not valve.series.ranges:
        sheet.skip(_CAN_BE_SET, Msg("check.no-limit"))
        return None
    point, gauges = sheet[set_point], "gauges" in sheet.options
    made, valid = _made(valve), _valid(valve, point, drop)
    preferred = _preferred(valid, gauges)
    best = selection.best_range(preferred, point) if valid else None
    rows: list[tuple[Phrase, ...]] = [
        (r.code, typecode.range_text(r), _verdict(r, selection.holds(r, point), r in valid))
        for r in made
    ]
    target = units.kpa(point)
    if best is None:
        reason = Msg("water.no-range", point=target)
    elif len(valid) == 1:
        span = typecode.range_text(best)
        reason = Msg("water.only-range", point=target, code=best.code, span=span)
    else:
        reason = _why_this_range(best, preferred, point)
    chosen = made.index(best) if best else None
    table = Table(Msg("water.setting"), _RANGE_COLUMNS, rows, chosen, reason, role="ranges")
    sheet.table(table._replace(source=listed_in(valve.series)))
    if best is None:
        needed = Msg("water.need-range", point=target, kvs=sheet.quantity(kvs))
        sheet.no_fit(needed, (valve.series.name,))
        return None
    sheet.name_part("range", best.code)
    sheet.name_part("valid_ranges", " ".join([r.code for r in valid]))
    others = [r for r in valid if r is not best]
    if others:
        spans = tuple(
            Msg("water.range-is", code=r.code, span=typecode.range_text(r)) for r in others
        )
        sheet.note(Msg("water.other-ranges", ranges=spans), extra=True)
    if gauges and not best.gauges:
        sheet.warn(Msg("water.no-gauges"))
    sheet.conclude((Msg("code.field-range"), typecode.range_text(best)))
    return best


def _verdict(setting: Range, holds: bool, valid: bool) -> Msg:
    if holds and not valid and setting.dp_max:
        return Msg("water.drop-too-high", limit=units.kpa(setting.dp_max))
    return Msg("report.yes" if valid else "report.no")


def guide_temperature(sheet: Worksheet, valve: Valve) -> float:
    return typecode.guide_temperature(valve.series, sheet.known.get(TEMP.key))


def _range_taken(sheet: Worksheet, valve: Valve) -> Range | None:
    return next((r for r in _made(valve) if r.code == sheet.parts.get("range")), None)


def _range_to_order(sheet: Worksheet, valve: Valve, taken: Range | None) -> Range | None:
    """Where springs overlap, the order takes the lower one, unless its maker wants otherwise."""
    if taken is None or not valve.series.orders_lower_range:
        return taken
    valid_codes = sheet.parts.get("valid_ranges", "").split(" ")
    valid = [setting for setting in _made(valve) if setting.code in valid_codes] or [taken]
    return selection.lowest_range(_preferred(valid, "gauges" in sheet.options))


def codes(sheet: Worksheet, valve: Valve, setting: Range | None = None) -> tuple[str, str, Table]:
    """The code in the guide's form, the code to order, and the first explained."""
    series, size = valve
    temp, free = guide_temperature(sheet, valve), free_fields(sheet.options)
    designation, order_code, table = typecode.type_code(series, size, setting, temp, free)
    to_order = setting and _range_to_order(sheet, valve, setting)
    if to_order != setting:
        _, order_code, _ = typecode.type_code(series, size, to_order, temp, free)
    return designation, order_code, table


def write_code(sheet: Worksheet, valve: Valve, setting: Range | None = None) -> None:
    """Designate the valve as a step, and offer it for order until that is decided."""
    designation, order_code, table = codes(sheet, valve, setting)
    sheet.designate(designation)
    sheet.offer(order_code)
    if sheet.shown:
        sheet.conclude((Msg("water.designation"), designation))
    if valve.series.is_typed or not (sheet.shown or sheet.options):
        return
    sheet.table(table)
    for field, choice in free_fields(sheet.options):
        if is_silent_on(valve.series, field):
            _, worded = sheet.inputs.worded[field]
            sheet.advise(Msg("ordering.option-unknown", series=valve.series.name, choice=worded))
        elif not typecode.offered(valve.series, field, choice):
            sheet.warn(Msg("water.option-not-made", series=valve.series.name, choice=choice))


def device_on(sheet: Worksheet, valve: Valve) -> Device:
    """The record of a valve, with the setting range and the thrust that a sheet found for it."""
    series, size = valve
    setting = _range_taken(sheet, valve)
    to_order = _range_to_order(sheet, valve, setting)
    actuator = next(iter(actuators.suitable(valve, sheet.options)), None)
    thrust = sheet.values.get(THRUST.key)
    drive = None if series.is_regulator else actuators.in_words(actuator, thrust, sheet.options)
    designation, order_code, _ = codes(sheet, valve, setting)
    free = dict(free_fields(sheet.options))
    return Device(
        series=series.name,
        maker=series.maker,
        dn=size.dn,
        kvs=size.kvs,
        designation=designation,
        order_code=order_code,
        printed_temp=guide_temperature(sheet, valve),
        rated_temp=series.temp_max,
        rated_in=series.rated_in,
        range_dp_max=setting.dp_max if setting else None,
        guide_chapter=series.guide_chapter,
        rangeability=series.rangeability if series.rangeability_known else None,
        setting=setting.code if setting else None,
        span=typecode.range_text(setting) if setting else None,
        order_setting=to_order.code if to_order else None,
        order_span=typecode.range_text(to_order) if to_order else None,
        thrust=thrust,
        is_regulator=series.is_regulator,
        actuator=actuator.name if actuator else None,
        drive=drive,
        lacks_actuator_number=series.actuator_number and actuator is None,
        pn=None if series.pn == UNRATED else series.pn,
        dp_max=closing_limit(valve, thrust) or (to_order.dp_max if to_order else None),
        connection=typecode.connection_of(series, free),
        features=typecode.features_of(series, free) if series.is_regulator else (),
        characteristic=typecode.word(size.characteristic) if size.characteristic else None,
    )


def name_order_parts(sheet: Worksheet, device: Device, role: str = "") -> None:
    """Keep what completes an order among the parts: `actuator`, or `regulator_order_range`."""
    prefix = f"{role}_" if role else ""
    if device.actuator:
        sheet.name_part(f"{prefix}actuator", device.actuator)
    if device.order_setting:
        sheet.name_part(f"{prefix}order_range", device.order_setting)


def is_oversized(valve: Valve, kv: float) -> bool:
    return not at_most(valve.size.kvs / kv, OVERSIZED)


def remark_on_order(sheet: Worksheet, valve: Valve, kv: float) -> None:
    """Tell the buyer if the valve is far larger than `kv`, and what completes its order."""
    if is_oversized(valve, kv):
        sheet.advise(Msg("water.oversized", ratio=round(valve.size.kvs / kv, 1)))
    if not sheet.shown:
        return
    device = device_on(sheet, valve)
    if device.actuator:
        sheet.note(
            Msg("drive.taken", name=device.actuator, figures=device.drive, code=device.full_code)
        )
    elif device.lacks_actuator_number:
        sheet.note(Msg("code.add-actuator"))
    if device.order_setting != device.setting:
        sheet.note(Msg("ordering.lower-spring", code=device.order_setting, span=device.order_span))


def explain_order_code(sheet: Worksheet, valve: Valve) -> None:
    """Put the order code in the answer, and say why its temperature is not the designation's."""
    guide = guide_temperature(sheet, valve)
    if guide != valve.series.temp_max:
        rating = units.Quantity(valve.series.temp_max, units.CELSIUS)
        sheet.note(Msg("water.two-codes", guide=guide, rating=rating, code=sheet.order_code))
    sheet.conclude(OrderLine(Msg("water.order-code"), sheet.order_code))
