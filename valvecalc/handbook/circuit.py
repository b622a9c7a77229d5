"""The circuits of handbook §3.5: flows, valve, pump and what else each one has."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from valvecalc.base.errors import InputError, flag_name
from valvecalc.base.formula import Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most, same
from valvecalc.base.units import Quantity
from valvecalc.catalog import Catalog
from valvecalc.model.citations import handbook
from valvecalc.model.inputs import Field, Option
from valvecalc.model.outline import Outline
from valvecalc.model.solution import Changes, unfit_checks
from valvecalc.model.worksheet import Worksheet
from valvecalc.problems.method import Method, Offers
from valvecalc.sizing import diagrams
from valvecalc.sizing.circuits import (
    balancing,
    boiling,
    consumer,
    flows,
    mains,
    places,
    pressures,
    proof,
    suction,
)
from valvecalc.sizing.circuits import symbols as c
from valvecalc.sizing.circuits.kinds import KINDS, Kind
from valvecalc.sizing.circuits.layout import REGULATOR, VALVE
from valvecalc.sizing.circuits.network import Network
from valvecalc.sizing.water import comparison, medium, order, second_device, specification
from valvecalc.sizing.water import inputs as given
from valvecalc.sizing.water import symbols as s
from valvecalc.sizing.water.band import work_band
from valvecalc.sizing.water.capacity import check_capacity
from valvecalc.sizing.water.charts import sizing_chart
from valvecalc.sizing.water.choice import Choice, choose
from valvecalc.sizing.water.control import KV_MIN
from valvecalc.sizing.water.duty import Duty
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.ratings import check_ratings
from valvecalc.sizing.water.substitutes import is_no_worse, reaches_as_surely
from valvecalc.sizing.water.velocity import check_velocity

VALVE_IN = Option("circuit.valve_in", ("supply", "return"))
_FLOW_MIN = Field(
    Symbol("circuit.flow_min", s.FLOW_MIN.unit, *s.FLOW_MIN.notation),
    required=False,
    others=(s.MASS_FLOW_MIN,),
    headings=given.MINIMUM_FLOW,
)
_TO_RETURN = {VALVE_IN.key: "return"}
_EASED_IN_RETURN = ("temperature", "temperature_min", "pn", "cavitation", "boiling")


class ValveOnly(Outline):
    """A sheet on which a circuit stops at its valve, which is all that a header's head rests on."""

    orders = False


def work(name: str, sheet: Worksheet, catalog: Catalog) -> None:
    kind = KINDS[name]
    catalog.require((kind.catalogue, "diff-reg") if kind.regulator else (kind.catalogue,))
    if VALVE_IN.key in sheet.options and sheet.options[VALVE_IN.key] not in kind.valve_places:
        raise InputError(Msg("circuit.place-is-fixed"), VALVE_IN.key)
    suction.refuse_without_pump(sheet, has_pump=kind.mixes)
    sheet.name_part("circuit", name)

    sheet.section("circuit.flows")
    through = flows.work_flows(sheet, kind)
    sheet.conclude(c.FLOW_SECONDARY)
    if sheet.known.get(c.FLOW_BYPASS.key, 0) > 0:
        sheet.conclude(c.FLOW_PRIMARY, c.FLOW_BYPASS)
    mains.work_tap(sheet)

    sheet.section("circuit.valve")
    pressures.work_valve_drop(sheet, kind)
    installation = _Installation(sheet, kind, through)
    if kind.holds_valve_alone:
        pressures.size_without_margin(sheet)
        pressures.assume_least_set_point(sheet, catalog)
    kv = Formula(s.KV, through / sqrt(c.DP_VALVE), handbook("2.9.2"))
    duty = Duty(kind.catalogue, kv, second_device.WINDOW, installation.examine, kind.valve_flow)
    if c.DP_TAP in sheet and not (kind.three_way or kind.regulator):
        # Any closed valve holds the tap's whole drop, so some faults are known without a trial.
        authority = Formula(s.AUTHORITY, (through / s.KVS) ** 2 / c.H1)
        duty = duty._replace(authority=[authority], closes_alike=True)
    choice = choose(sheet, catalog, duty, pressures.room(sheet, kind) / sheet[c.DP_VALVE])
    why = None
    if kind.regulator and not isinstance(sheet, ValveOnly):
        _prefer_one_that_closes_alone(choice)
        why = Msg("ordering.for-closing-alone")
    valve = order.write_design(choice, why)
    if sheet.shown:
        order.record_design(choice, _tried_help(choice, installation))
        comparison.offer_other_sizes(choice)
    kvs = valve.size.kvs if valve else None
    sheet.draw_chart(
        partial(sizing_chart, choice.lineup.kvs, sheet[through], sheet[c.DP_VALVE], kvs)
    )
    diagrams.draw_network(sheet, name, valve)
    if valve is None or isinstance(sheet, ValveOnly):
        return
    if sheet.order_code and sheet.shown:
        order.conclude_actuator(sheet, valve)
    if sheet.order_code and sheet.order_code != sheet.designation:
        specification.explain_order_code(sheet, valve)
    networks = installation.networks(sheet, valve)
    sheet.name_part("valve_in", installation.valve_in)
    if sheet.order_code:
        places.warn_against_diverting(sheet, networks[0].layout, valve)
    devices = {VALVE: valve}
    if kind.regulator and sheet[c.DP_REGULATOR] > 0:
        regulator = _size_regulator(sheet, catalog, kind, networks[-1])
        if regulator:
            devices[REGULATOR] = regulator
    elif not kind.regulator:
        mains.check_no_flow(sheet)
    _check_whole(sheet, networks, devices)


def _prefer_one_that_closes_alone(choice: Choice) -> None:
    """Order a valve that closes even with the regulator failed, if nothing is lost by that.

    It has the same Kvs as the one that was chosen, so the rest of the circuit stays as it is.
    """
    chosen, trials = choice.ordered, choice.trials
    if chosen is None or choice.is_named:
        return
    drop, worked = choice.sheet[places.unregulated_drop(choice.sheet)], trials.worked(chosen)
    if s.DP_LIMIT not in worked or at_most(drop, worked[s.DP_LIMIT]):
        return
    kv_min = worked.known.get(KV_MIN.key)
    for valve, _ in choice.candidates():
        if (
            same(valve.size.kvs, chosen.size.kvs)
            and at_most(drop, trials.worked(valve).known.get(s.DP_LIMIT.key, 0))
            and is_no_worse(trials, valve, chosen)
            and (kv_min is None or reaches_as_surely(valve, chosen, kv_min))
        ):
            choice.prefer(valve)
            return


def _check_whole(sheet: Worksheet, networks: list[Network], devices: dict[str, Valve]) -> None:
    """Prove the finished circuit on its network, and check the pressures all round it."""
    has_vessel = c.P_REST in sheet
    sheet.section("network.proof")
    if sheet.shown:
        proof.write_proof(sheet, networks[0])
    if sheet.detailed or has_vessel:
        boiling.check_vacuum_and_balancing(sheet, networks)
    loads = consumer.check_consumer(sheet, networks)
    for_own_pump = None
    if sheet.detailed or has_vessel or suction.NPSH in sheet:
        for_own_pump = suction.work_own_pump(sheet, networks)
    if has_vessel:
        from valvecalc.sizing.circuits.static_limits import record_limits

        record_limits(sheet, networks, devices, loads, for_own_pump)


class _Installation:
    """A circuit whose flows are known, into which any valve can be put.

    `through` is the valve's flow, as water.
    """

    def __init__(self, sheet: Worksheet, kind: Kind, through: Symbol) -> None:
        self.kind, self.through = kind, through
        self.valve_in = sheet.options.get(VALVE_IN.key, kind.valve_places[0])
        # A candidate's sheet also knows the chosen valve's results, which are not its own.
        self._duty = dict(sheet.known)
        self._mixes = balancing.mixes_in_the_valve(kind, self._duty)
        self._networks: dict[tuple[float, str | None], list[Network]] = {}  # by Kvs and curve
        self._open_drop = Formula(s.DP_OPEN, (through / s.KVS) ** 2, handbook("2.9.2"))

    def networks(self, sheet: Worksheet, valve: Valve) -> list[Network]:
        """The network with the valve and the balancing valves that a sheet has worked.

        On mains, the same network at half flow follows it.
        """
        kvs, curve = valve.size.kvs, valve.size.characteristic
        if (kvs, curve) not in self._networks:
            figures = self._duty | sheet.values
            layout = self.kind.layout(sheet.options, figures)
            network = places.network_of(self.kind, layout, figures, curve)
            self._networks[kvs, curve] = mains.with_half_flow(network)
        return self._networks[kvs, curve]

    def examine(self, sheet: Worksheet, valve: Valve) -> None:
        """Write all that follows from the valve's size."""
        kind = self.kind
        specification.write_code(sheet, valve)
        sheet.calc(self._open_drop)
        passes_flow = True
        if driving := pressures.driving(sheet, kind):
            passes_flow = check_capacity(sheet, *driving, kind.valve_flow)
        if kind.regulator:
            pressures.work_regulator_drop(sheet, kind)
        pressures.check_control(sheet, kind, passes_flow)
        sheet.conclude(s.AUTHORITY)

        sheet.section("circuit.rest")
        pumped, advice = kind.pump, None
        if self._mixes:
            pumped = balancing.work_mixing(sheet, kind, valve.size.characteristic)
            advice = balancing.better_circuit(kind)
            balancing.check_stroke_used(sheet, advice)
        if pumped:
            pressures.work_pump(sheet, pumped)
        if kind.may_reverse:
            pressures.check_reversal(sheet)
        if c.DP_CONSUMER not in sheet and not kind.fixed_bypass:
            sheet.note(Msg("circuit.consumer-takes-rest"))
        layout = kind.layout(sheet.options, sheet.known)
        balancing.work_balancing(sheet, kind, layout, pumped)
        networks = self.networks(sheet, valve)
        network = networks[0]
        pressure = places.work_closing(sheet, networks[-1], VALVE)
        at_design_flow = passes_flow and not self._mixes
        places.check_installed_authority(sheet, network, at_design_flow, advice)
        if s.FLOW_MIN in sheet:
            places.check_minimum_flow(sheet, network, valve)

        sheet.section("circuit.ratings")
        check_velocity(sheet, kind.valve_flow)
        temperatures = places.temperatures_at(sheet, layout, VALVE)
        check_ratings(sheet, valve, pressure, c.DP_CLOSING, temperatures=temperatures)
        mains.check_body(sheet, valve, pressure, temperatures)
        boiling.check_boiling(sheet, networks)


def _tried_help(choice: Choice, installation: _Installation) -> list[comparison.Help]:
    """Changes to the circuit that were tried and cure what its valve fails."""
    sheet, kind = choice.sheet, installation.kind
    helps: list[comparison.Help] = []
    if c.P_REST in sheet:  # the mains' own solution tries these for all its taps at once
        return helps
    if not kind.three_way and installation.valve_in == "supply":
        advice = _try_the_return(sheet, kind)
        if advice:
            helps.append(comparison.Help(advice, cures=_EASED_IN_RETURN))
    pressure = boiling.pressure_that_helps(sheet)
    if pressure and choice.best(any_series=True) is None:  # another size comes first
        helps.append(comparison.Help(pressure, cures=["cavitation"]))
    return helps


def _try_the_return(sheet: Worksheet, kind: Kind) -> Msg | None:
    """Try the valve in the return pipe for what it fails in the supply, before another duty."""
    failed = [check for check in sheet.failed() if check.id in _EASED_IN_RETURN]
    again = sheet.rework(_TO_RETURN) if failed else None
    if again is None or again.order_code is None or unfit_checks(again.failed()):
        return None
    cured = [check for check in failed if again.passes(check.id)]
    for check in cured:
        sheet.offer_remedies(check.rule, _in_the_return)
    if sheet.order_code and not cured:
        return None
    pressure = _consumers_pressure(again, kind)
    return Msg("circuit.help-return", code=again.order_code, pressure=pressure)


def _consumers_pressure(sheet: Worksheet, kind: Kind) -> Msg:
    """The most that the consumer must bear in a worked circuit, in words."""
    if s.P_STATIC not in sheet:
        return Msg("circuit.at-supply-pressure")
    network = places.network_of(
        kind, kind.layout(sheet.options, sheet.known), sheet.known, curve=None
    )
    highest = sheet[s.P_STATIC] + places.consumer_pressure(mains.with_half_flow(network)[-1])
    return Msg("circuit.at-up-to", pressure=Quantity(highest, s.P_STATIC.unit))


def _in_the_return() -> Iterator[Changes]:
    yield _TO_RETURN


def _size_regulator(
    sheet: Worksheet, catalog: Catalog, kind: Kind, network: Network
) -> Valve | None:
    sheet.section("circuit.regulator")
    places.place_regulator(sheet, network.layout)
    branch = sheet.branch()
    branch.options = dict(sheet.inputs.options)  # the user's own
    for option in given.CONTROL_VALVE_OPTIONS:  # they are the valve's, and not the regulator's
        if option is not given.MARGIN:
            branch.options.pop(option.key, None)
    pressure = places.work_closing(branch, network, REGULATOR)
    choice = second_device.choose_device(
        branch,
        catalog,
        "diff-reg",
        flow=kind.valve_flow,
        drop=c.DP_REGULATOR,
        closing=c.DP_CLOSING,
        set_point=c.DP_SET,
        pressure=pressure,
        temperatures=places.temperatures_at(sheet, network.layout, REGULATOR),
    )
    regulator = second_device.write_device(sheet, choice, "regulator", Msg("circuit.regulator"))
    if regulator:
        sheet.conclude(c.DP_SET)
    if choice.ordered:
        work_band(sheet, choice.ordered, c.DP_SET, kind.valve_flow)
    return regulator


def _fields(kind: Kind) -> list[Field]:
    fields = [
        Field(c.FLOW, others=(s.MASS_FLOW,), headings=given.FLOW.headings),
        Field(medium.HEAT_LOAD, required=False, replaces=c.FLOW.key),
    ]
    temperatures = [medium.TEMP_PRIMARY] if kind.mixes else []
    for symbol in (*temperatures, medium.TEMP_SUPPLY, medium.TEMP_RETURN):
        fields.append(Field(symbol, required=kind.fixed_bypass, least=-60, most=370))
    for symbol in (*kind.needs, *kind.takes):
        least = 0 if symbol in (c.DP_SOURCE, c.DP_CONSUMER) else None
        fields.append(Field(symbol, required=symbol in kind.needs, least=least))
    if kind.whole or kind.rest:
        fields.append(Field(c.DP_VALVE, required=False))
        fields.append(Field(c.WANTED, required=False, least=0.01, most=1, replaces=c.DP_VALVE.key))
    else:  # its authority is about 1 at any drop
        fields.append(Field(c.DP_VALVE, default=kind.usual_drop))
    fields += [_FLOW_MIN, given.P_STATIC, given.PIPE_DN]
    if not kind.fixed_bypass:
        fields.append(given.TEMP)
    heat_capacity = [field for field in medium.FIELDS if field.symbol is medium.HEAT_CAPACITY]
    fields += [medium.DENSITY_FIELD, *heat_capacity]
    return [*fields, suction.FIELD, *consumer.FIELDS, *mains.FIELDS]


class _CircuitMethod(Method):
    marked = (
        *(c.FLOW_SECONDARY, c.FLOW_PRIMARY, s.KV, s.KVS, s.DN, s.DP_OPEN, s.AUTHORITY),
        *(c.PUMP_HEAD, c.KV_BALANCING, c.DP_SET),
    )
    tabled_parts = ("regulator_order_code", "balancing_valves")


def _method(name: str, kind: Kind) -> Method:
    flags = " ".join(f"{flag_name(key)} {text}" for key, text in kind.example.items())
    return _CircuitMethod(
        f"circuit {name}",
        _fields(kind),
        partial(work, name),
        example=kind.example,
        usage=(f"circuit {name} --example", f"circuit {name} {flags}"),
        options=(*given.CONTROL_VALVE_OPTIONS, VALVE_IN, medium.GLYCOL),
        offers=Offers.EXAMPLE | Offers.CATALOG | Offers.CHART | Offers.DATA_SHEET,
    )


METHODS = {name: _method(name, kind) for name, kind in KINDS.items()}
