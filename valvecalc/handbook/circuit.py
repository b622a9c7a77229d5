"""The ten circuits of handbook §3.5: flows, valve, pump and what else each one has."""

from __future__ import annotations

from functools import partial

from valvecalc.base.errors import flag_name
from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog
from valvecalc.model.citations import handbook
from valvecalc.model.inputs import Field
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Method, Offers
from valvecalc.sizing.circuits import drawing, flows, pressures
from valvecalc.sizing.circuits import symbols as c
from valvecalc.sizing.circuits.kinds import KINDS, Kind
from valvecalc.sizing.water import inputs as given
from valvecalc.sizing.water import medium, specification
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.capacity import check_capacity
from valvecalc.sizing.water.charts import sizing_chart
from valvecalc.sizing.water.design import Design
from valvecalc.sizing.water.duty import Duty
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.ratings import check_ratings
from valvecalc.sizing.water.second_device import WINDOW, Device
from valvecalc.sizing.water.velocity import check_velocity

_VALVES_OWN = ("series", "connection", "kvs", "dn", "pick")  # options that are not the regulator's


def work(name: str, sheet: Worksheet, catalog: Catalog) -> None:
    kind = KINDS[name]
    catalog.require((kind.catalogue, "diff-reg") if kind.regulator else (kind.catalogue,))
    sheet.name_part("circuit", name)
    sheet.draw_circuit(partial(drawing.draw, name))

    sheet.section("circuit.flows")
    through = flows.work_flows(sheet, kind)
    sheet.conclude(c.FLOW_SECONDARY)
    if sheet.known.get(c.FLOW_BYPASS.key, 0) > 0:
        sheet.conclude(c.FLOW_PRIMARY, c.FLOW_BYPASS)

    sheet.section("circuit.valve")
    drop_is_given = c.DP_VALVE in sheet or c.WANTED in sheet
    pressures.work_valve_drop(sheet, kind)
    kv = Formula(s.KV, through / sqrt(c.DP_VALVE), handbook("2.9.2"))
    duty = Duty(kind.catalogue, kv, WINDOW, partial(_examine, kind, through), kind.valve_flow)
    design = Design(sheet, catalog, duty, pressures.room(sheet, kind) / sheet[c.DP_VALVE])
    valve = design.write(design.choose(mind_control=not drop_is_given))
    if sheet.shown:
        design.search.offer_as_remedies()
    kvs = valve.size.kvs if valve else None
    sheet.draw_chart(
        partial(sizing_chart, design.lineup.kvs, sheet[through], sheet[c.DP_VALVE], kvs)
    )
    if valve and sheet.order_code and s.THRUST.key in sheet.values:
        sheet.conclude(s.THRUST)
    if valve and sheet.order_code and sheet.order_code != sheet.designation:
        specification.explain_order_code(sheet, valve)
    if valve and c.DP_REGULATOR in sheet and sheet[c.DP_REGULATOR] > 0:
        _size_regulator(sheet, catalog)


def _examine(kind: Kind, through: Symbol, sheet: Worksheet, valve: Valve) -> None:
    """All that follows from the valve's size. `through` is its flow, as water."""
    specification.write_code(sheet, valve)
    sheet.calc(Formula(s.DP_OPEN, (through / s.KVS) ** 2, handbook("2.9.2")))
    passes = True
    if kind.driving and kind.driving in sheet:
        losses = [loss for loss in kind.in_series if loss in sheet]
        passes = check_capacity(sheet, kind.driving, losses, kind.valve_flow)
    if kind.regulator:
        pressures.work_regulator_drop(sheet)
    pressures.check_control(sheet, kind)
    sheet.conclude(s.AUTHORITY)

    if passes:
        if not kind.regulator and (kind.pump or kind.may_reverse or c.DP_CONSUMER in sheet):
            sheet.section("circuit.rest")
        pressures.work_pump(sheet, kind)
        pressures.work_balancing(sheet, kind, through)

    sheet.section("circuit.ratings")
    check_velocity(sheet, kind.valve_flow)
    check_ratings(sheet, valve, s.P_STATIC, pressures.closing_drop(sheet, kind))


def _size_regulator(sheet: Worksheet, catalog: Catalog) -> None:
    sheet.section("circuit.regulator")
    sheet.note(Msg("circuit.either-pipe"))
    branch = sheet.branch()
    for option in _VALVES_OWN:
        branch.options.pop(option, None)
    regulator = Device(
        branch,
        catalog,
        "diff-reg",
        flow=s.FLOW,
        drop=c.DP_REGULATOR,
        closing=c.H1,
        set_point=c.DP_SET,
    )
    ordered = regulator.design.choose(mind_control=False)
    if regulator.write(sheet, ordered, "regulator", Msg("circuit.regulator")):
        sheet.conclude(c.DP_SET)


def _fields(kind: Kind) -> list[Field]:
    fields = [
        Field(c.FLOW, others=(s.MASS_FLOW,), headings=given.FLOW.headings),
        Field(medium.HEAT_LOAD, required=False, replaces=c.FLOW.key),
    ]
    temperatures = [medium.TEMP_PRIMARY] if kind.mixes else []
    for symbol in (*temperatures, medium.TEMP_SUPPLY, medium.TEMP_RETURN):
        fields.append(Field(symbol, required=kind.secondary_bypass, least=-60, most=370))
    for symbol in (*kind.needs, *kind.takes):
        least = 0 if symbol in (c.DP_SOURCE, c.DP_CONSUMER) else None
        fields.append(Field(symbol, required=symbol in kind.needs, least=least))
    if kind.whole or kind.rest:
        fields.append(Field(c.DP_VALVE, required=False))
        fields.append(Field(c.WANTED, required=False, least=0.01, most=1, replaces=c.DP_VALVE.key))
    else:  # its authority is about 1 at any drop
        fields.append(Field(c.DP_VALVE))
    fields.append(given.P_STATIC)
    if not kind.secondary_bypass:
        fields.append(given.TEMP)
    heat_capacity = [field for field in medium.FIELDS if field.symbol is medium.HEAT_CAPACITY]
    return [*fields, medium.DENSITY_FIELD, *heat_capacity]


class _Circuit(Method):
    marked = (
        *(c.FLOW_SECONDARY, c.FLOW_PRIMARY, s.KV, s.KVS, s.DN, s.DP_OPEN, s.AUTHORITY),
        *(c.PUMP_HEAD, c.KV_BALANCING, c.DP_SET),
    )
    tabled_parts = ("regulator_order_code",)


def _method(name: str, kind: Kind) -> Method:
    flags = " ".join(f"{flag_name(key)} {text}" for key, text in kind.example.items())
    return _Circuit(
        f"circuit {name}",
        _fields(kind),
        partial(work, name),
        example=kind.example,
        usage=(f"circuit {name} --example", f"circuit {name} {flags}"),
        options=(*given.VALVE_OPTIONS, medium.GLYCOL),
        offers=Offers.EXAMPLE | Offers.CATALOG | Offers.CHART,
    )


METHODS = {name: _method(name, kind) for name, kind in KINDS.items()}
