"""A circuit's flows, from its heat and mass balances."""

from __future__ import annotations

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Formula, Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import same
from valvecalc.model.citations import handbook
from valvecalc.model.conflicts import refuse_unless_below
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.circuits import symbols as c
from valvecalc.sizing.circuits.kinds import Kind
from valvecalc.sizing.water import medium
from valvecalc.sizing.water.medium import TEMP_PRIMARY, TEMP_RETURN, TEMP_SUPPLY
from valvecalc.sizing.water.symbols import FLOW_MIN

SOURCE = handbook("3.5")
_PRIMARY = Formula(
    c.FLOW_PRIMARY, c.FLOW * (TEMP_SUPPLY - TEMP_RETURN) / (TEMP_PRIMARY - TEMP_RETURN), SOURCE
)
_BYPASS = Formula(c.FLOW_BYPASS, c.FLOW - c.FLOW_PRIMARY, SOURCE)


def work_flows(sheet: Worksheet, kind: Kind) -> Symbol:
    """Write the flows, and return the one that the valve is sized on."""
    medium.find_flow(sheet)
    flow = sheet.record(c.FLOW_SECONDARY, sheet[c.FLOW])
    if kind.fixed_bypass or TEMP_PRIMARY in sheet:
        _refuse_unless_they_mix(sheet, kind)
        sheet.calc(_PRIMARY)
        sheet.calc(_BYPASS)
    else:
        sheet.record(c.FLOW_PRIMARY, flow)
        if kind.three_way:
            sheet.record(c.FLOW_BYPASS, 0)
    if FLOW_MIN in sheet:
        refuse_unless_below(sheet, FLOW_MIN, c.FLOW_PRIMARY, equal_too=True)
    through = kind.valve_flow
    sheet.note(Msg("circuit.passes-primary" if kind.fixed_bypass else "circuit.passes-all"))
    medium.correct_flow(sheet, through)
    return medium.FLOW_WATER if medium.FLOW_WATER in sheet else through


def _refuse_unless_they_mix(sheet: Worksheet, kind: Kind) -> None:
    """The supply is a mixture of the primary's water and the return, so it lies between them."""
    temperatures = (TEMP_PRIMARY, TEMP_SUPPLY, TEMP_RETURN)
    sheet.require(*temperatures)
    primary, supply, back = (sheet[symbol] for symbol in temperatures)
    if same(supply, back):
        raise InputError(Msg("medium.same-temperatures"), TEMP_RETURN.key)
    if not (back < supply <= primary or primary <= supply < back):
        first, mixed, second = map(sheet.quantity, temperatures)
        raise InputError(
            Msg("circuit.cannot-mix", primary=first, supply=mixed, back=second), TEMP_SUPPLY.key
        )
    if kind.passive and kind.fixed_bypass and same(primary, supply):
        raise InputError(Msg("circuit.nothing-to-mix"), TEMP_PRIMARY.key)
