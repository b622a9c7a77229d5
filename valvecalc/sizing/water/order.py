"""Writing what `choice.py` decided: the order, its lines in the answer, and its record."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most
from valvecalc.base.units import Quantity
from valvecalc.model.deferred import Deferred
from valvecalc.model.selection import Device, Selection
from valvecalc.model.solution import OrderLine, Rule, WayOut
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import comparison, control, medium, own_size, specification, window
from valvecalc.sizing.water.choice import Choice
from valvecalc.sizing.water.comparison import Help, failures, show_candidates
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.specification import device_on, is_oversized, remark_on_order
from valvecalc.sizing.water.symbols import (
    AUTHORITY,
    DN,
    DP_OPEN,
    DP_OPEN_PEAK,
    FLOW_MAX,
    KV,
    KVS,
    THRUST,
    VELOCITY,
)
from valvecalc.sizing.water.trials import SOUND, work_valve

_OTHER_SIZE = Rule("ordering.window", "note", quiet=True)


def write_order(choice: Choice) -> None:
    """Finish an assignment, whose sheet has the guide's valve worked out."""
    sheet, ordered = choice.sheet, choice.ordered
    if not sheet.orders:
        return
    if ordered is None:
        sheet.offer(None)
    elif ordered != choice.first:
        sheet.name_part("order_series", ordered.series.name)
    if not sheet.shown:  # a row of a key needs the code alone
        if ordered and ordered != choice.first:
            sheet.offer(choice.trials.worked(ordered).order_code)
        return

    comparison.offer_other_sizes(choice)
    designated = _worked_device(sheet, choice.first)
    if ordered is None:
        if _has_candidates(choice):
            _start_on_order(choice)
            _write_nothing_ordered(choice)
        _record(choice, designated, None, sheet)
    elif ordered == choice.first:
        _write_as_designated(choice, ordered)
        _record(choice, designated, designated, sheet)
    else:
        branch = _write_replacement(choice, ordered)
        _record(choice, designated, device_on(branch, ordered), branch)


def _write_as_designated(choice: Choice, valve: Valve) -> None:
    sheet = choice.sheet
    remark_on_order(sheet, valve, choice.need.kv)
    conclude_actuator(sheet, valve)
    _name_closer_size(choice, valve)
    is_own, has_two_codes = own_size.is_given(sheet.options), sheet.order_code != sheet.designation
    if is_own or has_two_codes:
        sheet.section("water.to-order")
    if is_own:
        show_candidates(choice, Msg("ordering.beside-own"))
    if has_two_codes:
        specification.explain_order_code(sheet, valve)


def _name_closer_size(choice: Choice, valve: Valve) -> None:
    """Beside a valve that is far too large, name the first candidate if that is smaller."""
    if is_oversized(valve, choice.need.kv) or control.cannot_control(choice.sheet):
        closer = choice.best(any_series=True)
        if closer and closer.size.kvs < valve.size.kvs:
            named = describe(device_on(choice.trials.worked(closer), closer))
            choice.sheet.conclude(WayOut(Msg("ordering.closer"), named))


def conclude_actuator(sheet: Worksheet, valve: Valve) -> None:
    """Name the actuator of the sheet's own valve in the answer, or the thrust that it needs."""
    if THRUST.key in sheet.values:
        sheet.conclude(THRUST)
    actuator = device_on(sheet, valve).actuator
    if actuator:
        sheet.conclude(OrderLine(Msg("drive.actuator"), actuator))


def _write_replacement(choice: Choice, valve: Valve) -> Worksheet:
    """Work out the valve that is ordered in the guide's place, and return the sheet of that."""
    sheet = choice.sheet
    sheet.reject_since(choice.mark)
    branch = sheet.branch()
    work_valve(branch, choice.duty, valve)
    remark_on_order(branch, valve, choice.need.kv)
    sheet.offer(branch.order_code)
    _start_on_order(choice)
    named = describe(device_on(branch, valve))
    show_candidates(choice, Msg("ordering.took-best", valve=named))
    sheet.include_replacement(branch)
    label = "water.order-instead" if sheet.designation else "ordering.order-other"
    sheet.conclude(OrderLine(Msg(label), named), _its_figures(choice, branch))
    return branch


def _start_on_order(choice: Choice) -> None:
    """Open the section. If the guide's valve is fit, say why it is not ordered."""
    sheet = choice.sheet
    sheet.order_section()
    if choice.first and choice.reason == "too-large":
        ratio = round(choice.first.size.kvs / choice.need.kv, 1)
        sheet.advise(Msg("ordering.too-large", ratio=ratio), "note")
    elif choice.reason == "better":
        sheet.advise(Msg("choice.better"), "note")


def write_design(choice: Choice, why: Msg | None = None) -> Valve | None:
    """Write the valve of a circuit or a pair, and return it. `record_design` must follow.

    With nothing to order, it is the window's size, so that the reader sees what that fails.
    `why` is said of a valve that is ordered though another comes first by itself.
    """
    sheet, first, ordered = choice.sheet, choice.first, choice.ordered
    if ordered and ordered != first:
        window.show_sizes(sheet, choice.lineup, first, taken=False)
        series, size = ordered
        named = Msg("ordering.size", series=series.name, kvs=size.kvs, dn=size.dn)
        if why and sheet.shown and ordered != choice.best():
            show_candidates(choice, Msg("ordering.took-other", valve=named, why=why))
        else:
            show_candidates(choice, Msg("ordering.took-best", valve=named))
        sheet.name_part("series", series.name)
        sheet.conclude(KV, KVS, DN)
        sheet.record(KVS, size.kvs)
        window.compare_with_window(sheet, _OTHER_SIZE)
        work_valve(sheet, choice.duty, ordered)
    elif window.take_size(sheet, choice.lineup, first) and first:
        if ordered and own_size.is_given(sheet.options):
            show_candidates(choice, Msg("ordering.beside-own"))
        choice.duty.examine(sheet, first)
    medium.check_glycol_direction(sheet, choice.duty.kv)
    if ordered:
        remark_on_order(sheet, ordered, choice.need.kv)
        specification.name_order_parts(sheet, device_on(sheet, ordered))
        if sheet.shown and control.cannot_control(sheet):
            _name_closer_size(choice, ordered)
    else:
        sheet.offer(None)
        if sheet.shown and _has_candidates(choice):
            _write_nothing_ordered(choice)
    return None if sheet.found_nothing else ordered or first


def record_design(choice: Choice, tried: Sequence[Help] = ()) -> None:
    """Keep the record of a circuit's valve. `tried` is help that the circuit has found to work."""
    device = _worked_device(choice.sheet, choice.ordered or choice.first)
    _record(choice, device, device if choice.ordered else None, choice.sheet, tried)


def _worked_device(sheet: Worksheet, valve: Valve | None) -> Device | None:
    return device_on(sheet, valve) if valve and sheet.designation else None


def _record(
    choice: Choice,
    designated: Device | None,
    ordered: Device | None,
    worked: Worksheet,
    tried: Sequence[Help] = (),
) -> None:
    """Keep the `Selection`, and end the answer with what would help.

    `worked` is the sheet that has the figures of the valve that is `ordered`.
    """
    sheet, lead = choice.sheet, []
    if ordered:
        specification.name_order_parts(sheet, ordered)
        lead = [OrderLine(Msg("choice.to-order"), describe(ordered)), _its_figures(choice, worked)]
    if worked is sheet and any(check.id == "erosion" for check in sheet.failed()):
        sheet.conclude(VELOCITY)
    cured = {id for help in tried for id in help.cures}
    general = [] if ordered else comparison.what_would_help(choice)
    if ordered and control.cannot_control(worked) and not sheet.keeps_guides_valve:
        general.append(Help(Msg("choice.help-authority")))
    helps = [help for help in general if cured.isdisjoint(help.cures)] + list(tried)
    selection = Selection(
        kind=choice.duty.kind,
        flow=sheet[choice.duty.flow],
        kv=choice.window.kv,
        designated=designated,
        ordered=ordered,
        reason=choice.reason,
        lead=lead,
        would_help=[help.advice for help in helps],
        shortlist=Deferred(partial(comparison.shortlist, choice)),
        nearest=_nearest_if_smaller(choice),
        first_series=choice.lineup.first.name,
    )
    sheet.selections.append(selection)
    for advice in selection.would_help:
        sheet.conclude(WayOut(Msg("ordering.would-help"), advice))


def _nearest_if_smaller(choice: Choice) -> Device | None:
    """The size below the guide's, if it lies nearer to the window. It may be below Kv too."""
    first, window = choice.first, choice.window
    if not choice.duty.says_nearest or first is None or own_size.is_given(choice.sheet.options):
        return None
    smaller = [valve for valve in choice.lineup.valves if valve.size.kvs < first.size.kvs]
    if not smaller or at_most(first.size.kvs - window.high, window.low - smaller[-1].size.kvs):
        return None
    return device_on(choice.sheet.branch(), smaller[-1])


def _has_candidates(choice: Choice) -> bool:
    """If not, no valve is large enough, which the answer has already said."""
    return choice.first is not None or any(choice.candidates(any_series=True))


def _write_nothing_ordered(choice: Choice) -> None:
    _, faults = next(choice.candidates(), (None, SOUND))
    if choice.reason == "unconfirmed" or (faults.doubtful and not choice.is_named):
        why, verdict = Msg("choice.none-confirmed"), Msg("choice.not-until-confirmed")
    elif choice.is_named:
        why, verdict = Msg("ordering.own-unfit"), Msg("ordering.not-replaced")
    else:
        why, verdict = Msg("water.none-fit"), Msg("water.nothing-to-order")
    show_candidates(choice, why)
    choice.sheet.conclude((Msg("water.order-code"), verdict))


def _its_figures(choice: Choice, worked: Worksheet) -> OrderLine:
    """What an engineer asks first: the set point, the open drop, the authority and the velocity."""
    symbols = [symbol for symbol in (DP_OPEN, AUTHORITY, VELOCITY) if symbol.key in worked.values]
    if FLOW_MAX in worked:  # the authority and the velocity are of the largest flow
        symbols[:1] = [FLOW_MAX, DP_OPEN_PEAK]
    if choice.duty.set_point:
        symbols.insert(0, choice.duty.set_point)
    figures = [Msg("report.equals", symbol=each, value=worked.quantity(each)) for each in symbols]
    return OrderLine(Msg("ordering.its-figures"), Msg("ordering.listed", items=tuple(figures)))


def describe(device: Device) -> Msg:
    """A valve as an order names it: its code, Kvs, DN, and its spring or its actuator."""
    kvs = Quantity(device.kvs, KVS.unit)
    named = Msg("water.replacement", code=device.full_code, kvs=kvs, dn=device.dn)
    if device.order_span:
        return Msg("outcome.with-range", size=named, span=device.order_span)
    if device.drive and not device.actuator:
        return Msg("choice.with-drive", valve=named, drive=device.drive)
    if device.lacks_actuator_number:
        return Msg("ordering.add-actuator", valve=named)
    return named


def describe_with_cautions(device: Device, worked: Worksheet) -> Msg:
    """A second device in one line, with the advice that it fails and any velocity that erodes."""
    failed = [check.id for check in worked.failed() if check.severity == "advice"]
    if not failed:
        return describe(device)
    cautions = failures(failed)
    if "erosion" in failed:
        cautions += (Msg("report.equals", symbol=VELOCITY, value=worked.quantity(VELOCITY)),)
    return Msg("ordering.with-cautions", valve=describe(device), items=cautions)
