"""The data sheet of a solution, made from its record of what was ordered."""

from __future__ import annotations

import math
from collections.abc import Iterator

from valvecalc.base import units
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.rounding import GIVEN_DIGITS
from valvecalc.base.units import Quantity
from valvecalc.catalog import balancing as stad
from valvecalc.catalog.series import UNRATED
from valvecalc.catalog.typecode import FREE_FIELDS
from valvecalc.model.data_sheet import DataSheet, Line, OrderItem
from valvecalc.model.selection import Device, Selection
from valvecalc.model.solution import INSTEAD, Balancing, Solution
from valvecalc.sizing.water import actuators, medium
from valvecalc.sizing.water.symbols import THRUST

_ASKED_OF_THE_VALVE = (actuators.EMERGENCY.key, "gauges", *FREE_FIELDS)
_AIDS_TO_SIZING = ("authority", "share")  # inputs that say nothing of the job
# Of these, the first that a solution has is the drop across its closed valve.
_CLOSING_DROPS = ("dp_closing", "dp_available_max", "dp_available", "dp_pump")
_CURED_IN_PARALLEL = ("rangeability", "range-unknown")
_PAIR = ("small", "large")
_DIGITS = 3


def data_sheet_of(solution: Solution) -> DataSheet:
    devices = []
    for selection in solution.selections:
        devices.append(_item(solution, selection))
        if selection.parallel:
            devices.append(_parallel_item(solution, selection.parallel))
    # A balancing valve is worked out for one control valve, and is of no use without it.
    balancing = solution.balancing if solution.order_code else ()
    given = solution.inputs
    temperatures = [given[temp.key] for temp in medium.TEMPERATURES if temp.key in given]
    return DataSheet(
        solution=solution,
        circuit=solution.title if "circuit" in solution.parts else None,
        medium=_medium(solution),
        temperature=max(temperatures, default=None),
        pressure=given.get("p_static", given.get("p1")),
        duty=list(_duty(solution)),
        devices=devices,
        balancing=[_balancing(valve) for valve in balancing],
        cautions=list(_cautions(solution)),
    )


def _figure(solution: Solution, key: str) -> float | None:
    return solution.values.get(key, solution.inputs.get(key))


def _medium(solution: Solution) -> Phrase:
    if medium.GLYCOL.key in solution.options:
        return medium.GLYCOL.worded(solution.options[medium.GLYCOL.key])
    return Msg("sheet.liquid" if medium.DENSITY.key in solution.inputs else "sheet.water")


def _duty(solution: Solution) -> Iterator[Line]:
    yield Msg("sheet.medium"), _medium(solution)
    for key, line in solution.worded_options.items():
        if key in _ASKED_OF_THE_VALVE:
            yield line
    for key, value in solution.inputs.items():
        symbol = solution.input_symbols.get(key) or solution.symbols[key]
        name = Msg("sheet.temp") if key == "temp" else symbol.name  # it need not be water
        if key == "pipe_dn":
            yield name, f"DN {value:g}"
        elif key not in _AIDS_TO_SIZING:
            yield name, Quantity(value, symbol.unit, GIVEN_DIGITS)


def _cautions(solution: Solution) -> Iterator[Msg]:
    """What bears on the devices that are ordered. Water that boils bears on any device."""
    ordered = [selection.ordered for selection in solution.selections if selection.ordered]
    has_parallel = any(selection.parallel for selection in solution.selections)
    for finding in solution.findings():
        if finding.severity == "unfit":
            is_wanted = not ordered and finding.id in ("boiling", "cavitation")
        else:
            is_cured = has_parallel and finding.id in _CURED_IN_PARALLEL
            is_wanted = bool(ordered) and finding.severity == "advice" and not is_cured
        if is_wanted:
            names = _devices_that_fail(solution, finding.id)
            labelled = Msg("report.labelled", label=names, value=finding.summary)
            yield labelled if names else finding.summary
    unknown = [d.order_code for d in ordered if d.rangeability is None and not d.is_regulator]
    if unknown and "flow_min" in solution.inputs:
        yield Msg("sheet.range-unknown", codes=tuple(dict.fromkeys(unknown)))


def _devices_that_fail(solution: Solution, id: str) -> tuple[Msg, ...]:
    """The names of the further devices that fail a check. Empty if the main valve does too."""
    keys = [c.symbol.key for c in solution.checks if c.id == id and c.passed is False and c.symbol]
    names = []
    for selection in solution.selections:
        if selection.role and any(key.endswith(f"_{selection.role}") for key in keys):
            names.append(_name(selection))
    return tuple(names) if len(names) == len(keys) else ()


def _name(selection: Selection) -> Msg:
    return Msg(f"sheet.{selection.role if selection.role in _PAIR else selection.kind}")


def _item(solution: Solution, selection: Selection) -> OrderItem:
    """The device that is ordered, or what is asked of one if none is."""
    item = OrderItem(
        _name(selection),
        selection.flow,
        _kv(solution, selection),
        _closing(solution, selection.role),
    )
    figures = list(_needs(item))
    if selection.ordered:
        item = _with_device(item, selection.ordered, solution)
        figures += _own_figures(solution, selection)
    else:
        item = _with_request(item, selection, solution)
    place = solution.parts.get("regulator_in" if selection.role == "regulator" else "valve_in")
    if place:
        figures.append((Msg("sheet.place"), Msg(f"sheet.in-{place}")))
    return item._replace(figures=figures)


def _parallel_item(solution: Solution, device: Device) -> OrderItem:
    """The valve for low flows is sized on the least flow."""
    flow, kv = _figure(solution, "flow_min"), solution.values["kv_min"]
    assert flow is not None
    item = OrderItem(Msg("sheet.parallel"), flow, kv, _closing(solution, ""))
    return _with_device(item, device, solution)._replace(figures=list(_needs(item)))


def _kv(solution: Solution, selection: Selection) -> float:
    """An outlet regulator is sized at a nominal drop, and needs more if p1 − p2 is less."""
    if selection.kind != "pressure-reg":
        return selection.kv
    nominal, real = solution.inputs["dp"], solution.inputs["p1"] - solution.inputs["p2"]
    return selection.kv * math.sqrt(max(nominal / real, 1))


def _closing(solution: Solution, role: str) -> float | None:
    if role == "regulator":
        return solution.values.get("dp_closing_regulator")
    if "p2" in solution.inputs:
        return solution.inputs["p1"] - solution.inputs["p2"]
    return next(filter(None, (_figure(solution, key) for key in _CLOSING_DROPS)), None)


def _needs(item: OrderItem) -> Iterator[Line]:
    yield Msg("sheet.flow"), Quantity(item.flow, units.M3H)
    yield Msg("sheet.kv"), Quantity(item.kv, units.M3H)
    yield Msg("sheet.dp_closing"), _known(item.closing, units.BAR)


def _own_figures(solution: Solution, selection: Selection) -> Iterator[Line]:
    """The figures of the device that is ordered, and not those of the guide's."""
    ending = f"_{selection.role}" if selection.role else ""
    if f"kvs_{INSTEAD}" in solution.values:
        ending = f"_{INSTEAD}"
    for key in ("dp_emergency", "dp_open", "authority", "velocity", "rangeability"):
        if key + ending not in solution.values:
            continue
        value = solution.values[key + ending]
        if key == "dp_open" and "flow_max" in solution.inputs:  # it was worked at the nominal flow
            value *= (selection.flow / (_figure(solution, "flow") or selection.flow)) ** 2
        yield Msg(f"sheet.{key}"), Quantity(value, solution.symbols[key + ending].unit, _DIGITS)
    if selection.role in _PAIR and "authority" in solution.values:
        yield (
            Msg("sheet.pair-authority"),
            Quantity(solution.values["authority"], units.NONE, _DIGITS),
        )
        yield Msg("sheet.opens"), Msg(f"sheet.opens-{selection.role}")


def _with_device(item: OrderItem, device: Device, solution: Solution) -> OrderItem:
    closes: Phrase = _known(device.dp_max, units.BAR)
    if closes and device.thrust:
        closes = Msg("sheet.at-thrust", drop=closes, thrust=Quantity(device.thrust, THRUST.unit))
    lines: list[Line] = [
        (Msg("catalog.maker"), device.maker),
        (Msg("water.dn"), f"DN {device.dn}"),
        (Msg("sheet.kvs"), Quantity(device.kvs, units.M3H)),
        (Msg("code.field-pn"), f"PN {device.pn:g}" if device.pn else None),
        (Msg("sheet.temp_max"), _known(device.rated_temp, units.CELSIUS)),
        (Msg("sheet.dp_max"), closes),
        (Msg("code.field-connection"), device.connection),
        (Msg("code.field-characteristic"), device.characteristic),
    ]
    detail: Phrase
    if device.is_regulator:
        detail = point = _set_point(solution)
        if device.order_span:
            detail = Msg("sheet.set-within", point=point, span=device.order_span)
        lines.append((Msg("code.field-version"), device.features or None))
        lines += [(Msg("code.field-range"), device.order_span), (Msg("sheet.set-point"), point)]
    else:
        detail = device.drive if device.actuator else _actuator_wanted(device.thrust, solution)
        lines.append((Msg("drive.actuator"), detail))
    return item._replace(
        code=device.full_code,
        maker=device.maker,
        dn=device.dn,
        kvs=device.kvs,
        pn=device.pn,
        detail=detail,
        lines=lines,
    )


def _with_request(item: OrderItem, selection: Selection, solution: Solution) -> OrderItem:
    """With nothing to order: the setting or the actuator, and a valve that may do if confirmed."""
    detail: Phrase
    if selection.kind.endswith("-reg"):
        detail = _set_point(solution)
        lines: list[Line] = [(Msg("sheet.set-point"), detail)]
    else:
        detail = _actuator_wanted(None, solution)
        lines = [(Msg("drive.actuator"), detail)]
    candidates = selection.shortlist.value.candidates if selection.shortlist else ()
    if candidates and candidates[0].fit is None:
        lines.append((Msg("sheet.to-confirm"), candidates[0].code))
    return item._replace(detail=detail, lines=lines)


def _actuator_wanted(thrust: float | None, solution: Solution) -> Msg:
    return Msg("drive.from-supplier-with", figures=actuators.for_supplier(thrust, solution.options))


def _set_point(solution: Solution) -> Quantity:
    point = _figure(solution, "dp_set") or solution.inputs["p2"]
    return Quantity(100 * point, units.KPA, _DIGITS)


def _known(value: float | None, unit: units.Unit) -> Quantity | None:
    return None if value is None or value == UNRATED else Quantity(value, unit, _DIGITS)


def _balancing(valve: Balancing) -> OrderItem:
    kv, drop = Quantity(valve.kv, units.M3H), Quantity(valve.dp, units.BAR, _DIGITS)
    setting = Msg("circuit.setting", kv=kv, drop=drop)
    item = OrderItem(Msg(f"circuit.balancing-{valve.place}"), valve.flow, valve.kv, detail=setting)
    if valve.dn is None:
        return item
    return item._replace(
        code=f"{stad.NAME} DN {valve.dn}",
        maker=stad.MAKER,
        dn=valve.dn,
        kvs=stad.kvs(valve.dn),
        pn=stad.PN,
        detail=Msg("sheet.turns", turns=valve.turns, setting=setting),
    )
