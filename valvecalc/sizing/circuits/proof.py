"""The finished design, put into its network: what it delivers, and the state at each device."""

from __future__ import annotations

from valvecalc.base.formula import Symbol, Values
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.units import BAR, BARG, M3H
from valvecalc.model.solution import Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.circuits import symbols as c
from valvecalc.sizing.circuits.layout import CONSUMER, MAINS, PORT_B, SOURCE, VALVE, Element, Layout
from valvecalc.sizing.circuits.network import Network, State
from valvecalc.sizing.water.control import STROKE_NOMINAL
from valvecalc.sizing.water.medium import TEMP_PRIMARY, TEMP_RETURN, TEMP_SUPPLY
from valvecalc.sizing.water.symbols import P_STATIC, TEMP

_FLOW = Symbol("figure.flow", M3H, "Q")
_DROP = Symbol("figure.drop", BAR, "Δp")
_PRESSURE = Symbol("network.pressure", BARG, "p_1")
_STARVED = 0.8  # our own: with a smaller share of the primary flow, the design load is not met


def design_stroke(figures: Values) -> float:
    """A valve is fully open at the design load, unless it has to mix there."""
    return figures.get(STROKE_NOMINAL.key, 1)


def temperatures_in(state: State, layout: Layout, figures: Values) -> dict[str, float]:
    """The temperature that comes to each element. Empty if none is given.

    The consumer takes the design load. Behind a valve that is closed or far too small it cannot,
    and its water is taken at the design return's temperature.
    """
    if TEMP_SUPPLY.key in figures and TEMP_RETURN.key in figures:
        flow, supply, back = (figures[symbol.key] for symbol in (c.FLOW, TEMP_SUPPLY, TEMP_RETURN))
        primary = figures.get(TEMP_PRIMARY.key, supply)
        if state.flow(VALVE) < _STARVED * figures.get(c.FLOW_PRIMARY.key, flow):
            return state.mixtures(primary, back)
        return state.temperatures(primary, (supply - back) * flow / state.flow(CONSUMER))
    if TEMP.key in figures:
        return dict.fromkeys(layout.elements, figures[TEMP.key])
    return {}


def name_of(element: Element, layout: Layout) -> Msg:
    """An element's name in a table."""
    if element.role == VALVE and PORT_B in layout:
        return Msg("network.port_a")
    return Msg(f"network.{element.role}")


def write_proof(sheet: Worksheet, network: Network) -> None:
    """Show what the network delivers, beside the design, and what each device meets in it."""
    stroke = design_stroke(network.figures)
    state = network.at_stroke(stroke)
    cases = {"network.solved": state}
    rounded = {valve.place: valve.kv_set / valve.kv for valve in sheet.balancing if valve.kv_set}
    if rounded:
        cases["network.as-set"] = network.at_stroke(stroke, rounded)
    _write_delivery(sheet, network, cases)
    _write_places(sheet, network, state)


def _write_delivery(sheet: Worksheet, network: Network, cases: dict[str, State]) -> None:
    primary = MAINS if MAINS in network.layout else SOURCE
    columns = [c.FLOW_SECONDARY, c.FLOW_PRIMARY]
    with_heat = TEMP_SUPPLY in sheet and TEMP_RETURN in sheet
    if with_heat:
        columns += [TEMP_SUPPLY, TEMP_RETURN]
    rows: list[list[Phrase]] = [[Msg("network.designed"), *(sheet[symbol] for symbol in columns)]]
    for case, state in cases.items():
        row: list[Phrase] = [Msg(case), state.flow(CONSUMER), state.flow(primary)]
        if with_heat:
            temperatures = temperatures_in(state, network.layout, network.figures)
            row += [temperatures[CONSUMER], temperatures[primary]]
        rows.append(row)
    sheet.table(Table(Msg("network.delivery"), [Msg("network.case"), *columns], rows))


def _write_places(sheet: Worksheet, network: Network, state: State) -> None:
    layout = network.layout
    temperatures = temperatures_in(state, layout, network.figures)
    columns: list[Symbol | Msg] = [Msg("network.device"), _FLOW, _DROP]
    if P_STATIC in sheet:
        columns.append(_PRESSURE)
    if temperatures:
        columns.append(TEMP)
    rows = []
    for role, element in layout.elements.items():
        if role == MAINS or not element.drop or element.drop not in sheet:
            continue
        before, after = state.pressures(role)
        name = name_of(element, layout)
        row: list[Phrase] = [name, _neat(state.flow(role)), _neat(abs(before - after))]
        if P_STATIC in sheet:
            row.append(_neat(sheet[P_STATIC] + before))
        if temperatures:
            row.append(_neat(temperatures[role]))
        rows.append(row)
    sheet.table(Table(Msg("network.places"), columns, rows))


def _neat(value: float) -> float:
    """Without the solver's last digits, so that no flow is 0 and not 1e-17."""
    return round(value, 9) + 0.0
