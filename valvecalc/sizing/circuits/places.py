"""What a device meets at its own place in the network: the drop, the pressure and the water."""

from __future__ import annotations

from valvecalc.base.formula import Formula, Symbol, Values, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.base.units import BAR, BARG, M3H, NONE, Quantity
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.circuits import symbols as c
from valvecalc.sizing.circuits.hydraulics import find_stroke
from valvecalc.sizing.circuits.kinds import Kind
from valvecalc.sizing.circuits.layout import CONSUMER, PORT_B, REGULATOR, VALVE, Layout
from valvecalc.sizing.circuits.network import Network
from valvecalc.sizing.water import control, medium
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.symbols import AUTHORITY, DP_LIMIT, DP_OPEN, FLOW_MIN, P_STATIC, TEMP

P_DEVICE = Symbol("circuit.p_device", BARG, "p_1")
AUTHORITY_INSTALLED = Symbol("circuit.authority_installed", NONE, "a_inst", "a_факт")
_DP_OPEN_INSTALLED = Symbol("circuit.dp_open_installed", BAR, "Δp_open", "Δp_откр", "Δp_відкр")
_DP_CLOSING_FULL = Symbol("mains.dp_closing_full", BAR, "Δp_closed.100", "Δp_закр.100")
_INSTALLED = Formula(AUTHORITY_INSTALLED, DP_OPEN / c.DP_CLOSING)
_INSTALLED_AT_OTHER_FLOW = _INSTALLED.replace({DP_OPEN: _DP_OPEN_INSTALLED})
_ENOUGH_INSTALLED = Rule("circuit.authority_installed", "advice", quiet=True)
_CLOSES_ALONE = Rule("circuit.regulator_failed", "advice", quiet=True)
_KV_MIN = Formula(control.KV_MIN, FLOW_MIN / sqrt(control.DP_VALVE_MIN))
_STAND_IN = 1e-4  # bar, for a loop of which nothing is given and on which nothing depends


def network_of(kind: Kind, layout: Layout, figures: Values, curve: str | None) -> Network:
    """The network of a worked circuit, with the pressures that were not given filled in.

    A consumer whose loss is not given takes what its loop has left, and an H1 that is not given
    is what the valve takes. A loop that a free bypass parts from the valve gets a stand-in.
    """
    full = dict(figures)
    valve = full.get(c.DP_PORT_B.key, full[DP_OPEN.key])
    if c.H1.key not in full and kind.primary:
        full[c.H1.key] = valve
    elif c.H1.key not in full and not kind.passive:
        full[c.H1.key] = full[c.DP_BALANCING.key] = _STAND_IN
    if kind.pump == (c.DP_CONSUMER,) and not full.get(c.DP_CONSUMER.key):
        full[c.DP_CONSUMER.key] = full[c.PUMP_HEAD.key] = _STAND_IN
    elif c.DP_CONSUMER.key not in full:
        full[c.DP_CONSUMER.key] = full[c.PUMP_HEAD.key if kind.pump else c.H1.key] - valve
    return Network(layout, full, curve)


def temperatures_at(sheet: Worksheet, layout: Layout, role: str) -> list[Symbol]:
    """The given temperatures that a device can meet at any load, from the coldest.

    `--temp` holds everywhere. Where its own are not given, a device is checked at all that are.
    """
    roles = {VALVE, PORT_B} if role == VALVE else {role}
    own = [TEMP]
    if roles & layout.supplied:
        own.append(medium.TEMP_PRIMARY if medium.TEMP_PRIMARY in sheet else medium.TEMP_SUPPLY)
    if roles & layout.returned:
        own.append(medium.TEMP_RETURN)
    given = medium.temperatures(sheet)
    return [symbol for symbol in given if symbol in own] or given


def work_closing(sheet: Worksheet, network: Network, role: str) -> Symbol:
    """Write the largest drop across a closed device, and return the pressure before it then.

    On mains, the `network` is to be the one at half flow, where both are highest.
    """
    port, drop, before = network.closing(role)
    if role == VALVE and PORT_B in network.layout:
        how = Msg("circuit.port-closed", port="B" if port == PORT_B else "A")
    else:
        how = Msg("circuit.closed")
    if c.DP_TAP_HALF in sheet:
        how = Msg("mains.at-half-flow", how=how)
    sheet.look_up(c.DP_CLOSING, drop, how)
    if P_STATIC not in sheet or abs(before) < 1e-9:
        return P_STATIC
    sheet.look_up(P_DEVICE, sheet[P_STATIC] + before, how)
    return P_DEVICE


def check_installed_authority(
    sheet: Worksheet, network: Network, at_design_flow: bool, advice: Msg | None
) -> None:
    """The handbook defines the authority as the open valve's drop over the closed valve's.

    Its formula may miss either. `at_design_flow` says that the open valve passes the flow that it
    was sized on, which one that is too small does not, nor port A of one that mixes. `advice`
    replaces the check's own.
    """
    formula = _INSTALLED
    if not at_design_flow:
        formula = _INSTALLED_AT_OTHER_FLOW
        state = network.at_stroke(1)
        how = Msg("circuit.fully-open", flow=Quantity(state.flow(VALVE), M3H))
        sheet.look_up(_DP_OPEN_INSTALLED, state.drop(VALVE), how)
    if c.DP_TAP_HALF in sheet:  # one valve that closes does not halve the flow in the mains
        sheet.look_up(_DP_CLOSING_FULL, network.closing()[1], Msg("circuit.closed"))
        formula = formula.replace({c.DP_CLOSING: _DP_CLOSING_FULL})
    sheet.calc(formula)
    least = control.LEAST_AUTHORITY
    if at_least(sheet[AUTHORITY], least) and not at_least(sheet[AUTHORITY_INSTALLED], least):
        sheet.check(_ENOUGH_INSTALLED, AUTHORITY_INSTALLED, "≥", least, advice=advice)
        sheet.conclude(AUTHORITY_INSTALLED)


def check_minimum_flow(sheet: Worksheet, network: Network, valve: Valve) -> None:
    """The valve's range must reach `--flow-min`, at the drop that the network then puts on it."""
    stroke = find_stroke(lambda at: network.at_stroke(at).flow(VALVE) - sheet[FLOW_MIN])
    drop = network.at_stroke(stroke).drop(VALVE)
    sheet.look_up(control.DP_VALVE_MIN, drop, Msg("circuit.at-minimum"))
    sheet.calc(medium.in_water(sheet, _KV_MIN))
    control.check_rangeability(sheet, valve)
    if any(check.rule is control.IN_RANGE for check in sheet.failed()):
        three_way = PORT_B in network.layout
        advice = Msg("circuit.range-of-three-way" if three_way else "circuit.range-of-two-way")
        sheet.give_advice(control.IN_RANGE, advice)


def consumer_pressure(network: Network) -> float:
    """The highest pressure in the consumer at either end of the stroke, above the static one."""
    return max(max(network.at_stroke(end).pressures(CONSUMER)) for end in (0, 1))


def place_regulator(sheet: Worksheet, layout: Layout) -> None:
    """Say which pipe the regulator is in. The valve should close even if that fails open."""
    pipe = layout.pipe_of(REGULATOR)
    sheet.name_part("regulator_in", pipe)
    sheet.note(Msg(f"circuit.regulator-in-{pipe}"))
    if DP_LIMIT in sheet and sheet.order_code:
        sheet.check(_CLOSES_ALONE, unregulated_drop(sheet), "≤", DP_LIMIT)


def unregulated_drop(sheet: Worksheet) -> Symbol:
    """What a closed valve must hold once its regulator has failed open."""
    return c.DP_TAP_HALF if c.DP_TAP_HALF in sheet else c.H1


def warn_against_diverting(sheet: Worksheet, layout: Layout, valve: Valve) -> None:
    """A three-way valve in the return parts the flow by mixing. In the supply it would divert."""
    share = valve.series.diverting_share
    if share is None or layout.valve_in != "return" or DP_LIMIT not in sheet:
        return
    limit = share * sheet[DP_LIMIT]
    if not at_least(limit, sheet[c.DP_CLOSING]):
        sheet.advise(Msg("circuit.not-to-divert", limit=Quantity(limit, BAR)))
