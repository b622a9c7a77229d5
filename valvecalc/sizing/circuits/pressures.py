"""A circuit's pressures: the drop to size on, and what the chosen valve leaves to the rest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial, reduce
from operator import add, sub

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Expr, Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least, at_most
from valvecalc.base.units import BAR, Quantity
from valvecalc.model.conflicts import refuse_drop_above_pressure
from valvecalc.model.remedies import down_to
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.circuits import symbols as c
from valvecalc.sizing.circuits.flows import SOURCE
from valvecalc.sizing.circuits.kinds import Kind
from valvecalc.sizing.water import control, medium
from valvecalc.sizing.water.symbols import AUTHORITY, DP_OPEN, P_STATIC

_USUAL_AUTHORITY = 0.5
_LEAST_DROP = 0.03  # bar
_ENOUGH_DROP = Rule("choice.least_drop", "advice", quiet=True)
_NO_REVERSAL = Rule("check.reversal", "advice")
_REVERSAL = Formula(c.H1_REVERSAL, 1 / (1 / DP_OPEN - 1 / c.DP_PUMP), SOURCE)


def _total(terms: Sequence[Expr]) -> Expr:
    return reduce(add, terms)


def work_valve_drop(sheet: Worksheet, kind: Kind) -> None:
    """The drop that was given, or the one that gives the wanted authority."""
    for pressure in (c.H1, c.DP_PUMP, c.DP_SOURCE, c.DP_CONSUMER, c.DP_VALVE):
        if pressure in sheet:
            refuse_drop_above_pressure(sheet, pressure, P_STATIC)
    if c.DP_VALVE in sheet:
        if c.WANTED in sheet:
            raise InputError(
                Msg("error.either", first="--dp-valve", second="--authority"), c.WANTED.key
            )
        sheet.record(c.DP_VALVE, sheet[c.DP_VALVE])
    else:
        _drop_from_authority(sheet, kind)
    _refuse_too_little(sheet, c.H1, kind.primary, room=kind.regulator)
    if kind.may_reverse:
        _refuse_too_little(
            sheet, c.DP_PUMP, (DP_OPEN, c.DP_CONSUMER), room=c.DP_CONSUMER not in sheet
        )


def _drop_from_authority(sheet: Worksheet, kind: Kind) -> None:
    if c.WANTED not in sheet:
        sheet.note(Msg("circuit.usual-authority", authority=_USUAL_AUTHORITY))
    # The key `authority` goes to the real one, so the wanted one is worked under another.
    wanted = c.WANTED.suffixed("wanted")
    sheet.assume(wanted, sheet.known.get(c.WANTED.key, _USUAL_AUTHORITY))
    if kind.whole:
        sheet.calc(Formula(c.DP_VALVE, wanted * kind.whole, SOURCE))
        return
    assert kind.rest  # a circuit with an authority of about 1 requires the drop
    if at_least(sheet[wanted], 1):
        raise InputError(Msg("circuit.whole-authority"), c.WANTED.key)
    if not sheet[kind.rest]:
        raise InputError(Msg("circuit.no-other-loss"), kind.rest.key)
    sheet.calc(Formula(c.DP_VALVE, wanted / (1 - wanted) * kind.rest, SOURCE))


def _refuse_too_little(
    sheet: Worksheet, driving: Symbol, covered: Sequence[Symbol], room: bool
) -> None:
    """`driving` must cover the valve and the rest of `covered`, and with `room` leave some over."""
    terms = [c.DP_VALVE if term is DP_OPEN else term for term in covered]
    needed = sum(sheet[term] for term in terms if term in sheet)
    if driving in sheet and (
        at_least(needed, sheet[driving]) if room else not at_most(needed, sheet[driving])
    ):
        message = Msg(
            "circuit.no-room" if room else "circuit.too-little",
            driving=sheet.quantity(driving),
            needed=Quantity(needed, BAR),
            valve=sheet.quantity(c.DP_VALVE),
        )
        raise InputError(message, driving.key)


def room(sheet: Worksheet, kind: Kind) -> float:
    """The largest drop that the open valve may take at the design flow."""
    if kind.driving is None:
        return math.inf  # the pump is chosen to suit the valve
    if kind.driving not in sheet:
        return sheet[c.DP_VALVE]
    return sheet[kind.driving] - sum(sheet[loss] for loss in kind.in_series if loss in sheet)


def work_regulator_drop(sheet: Worksheet) -> None:
    sheet.calc(Formula(c.DP_SET, DP_OPEN + c.DP_CONSUMER))
    sheet.calc(Formula(c.DP_REGULATOR, c.H1 - c.DP_SET))


def check_control(sheet: Worksheet, kind: Kind) -> None:
    """The open valve must take enough of the circuit's drop, and at least 3 kPa."""
    whole: Expr | None = kind.whole
    if kind.regulator:
        whole = c.H1 - c.DP_REGULATOR
    elif kind.rest:
        whole = DP_OPEN + kind.rest
    if whole is None:
        sheet.look_up(AUTHORITY, 1, Msg("circuit.about-one"))
    else:
        sheet.calc(Formula(AUTHORITY, DP_OPEN / whole, SOURCE))
        sheet.check(control.ENOUGH_AUTHORITY, AUTHORITY, "≥", control.LEAST_AUTHORITY)
    sheet.check(_ENOUGH_DROP, DP_OPEN, "≥", _LEAST_DROP)


def work_pump(sheet: Worksheet, kind: Kind) -> None:
    if kind.may_reverse:
        sheet.record(c.PUMP_HEAD, sheet[c.DP_PUMP])
        sheet.calc(_REVERSAL)
        tries = partial(down_to, c.H1, sheet[c.H1_REVERSAL])
        sheet.check(_NO_REVERSAL, c.H1, "<", c.H1_REVERSAL, tries)
        sheet.conclude(c.H1_REVERSAL)
    elif kind.pump and c.DP_CONSUMER in sheet:
        sheet.calc(Formula(c.PUMP_HEAD, _total(kind.pump), SOURCE))
        sheet.conclude(
            (
                Msg("circuit.pump"),
                Msg("circuit.duty", flow=sheet.quantity(c.FLOW), head=sheet.quantity(c.PUMP_HEAD)),
            )
        )
    elif kind.pump:
        sheet.note(Msg("circuit.pump-unknown"))


def work_balancing(sheet: Worksheet, kind: Kind, through: Symbol) -> None:
    """The manual valve of the bypass, or the one that takes what the circuit leaves of H1."""
    valve_flow = kind.valve_flow
    if kind.manual_valve:
        drop, flow, name = DP_OPEN + c.DP_SOURCE, c.FLOW_BYPASS, Msg("circuit.manual-valve")
    elif kind.regulator or not (kind.primary or kind.primary_bypass):
        return
    elif all(term in sheet for term in (c.H1, *kind.primary)):
        drop, flow, name = (
            reduce(sub, kind.primary, c.H1),
            valve_flow,
            Msg("circuit.balancing-valve"),
        )
        if at_most(drop.evaluate(sheet.known), 1e-9):
            return
    else:
        return
    as_water: Expr = through if flow is valve_flow else flow
    if flow is not valve_flow and through is medium.FLOW_WATER:
        as_water = flow * through / valve_flow
    sheet.calc(Formula(c.DP_BALANCING, drop, SOURCE if kind.manual_valve else None))
    sheet.calc(Formula(c.KV_BALANCING, as_water / sqrt(c.DP_BALANCING)))
    setting = Msg(
        "circuit.setting", kv=sheet.quantity(c.KV_BALANCING), drop=sheet.quantity(c.DP_BALANCING)
    )
    sheet.conclude((name, setting))


def closing_drop(sheet: Worksheet, kind: Kind) -> Symbol:
    """The largest drop that the closed valve has to hold."""
    known = [terms for terms in kind.closing if all(term in sheet for term in terms)]
    largest = max(known, key=lambda terms: sum(sheet[term] for term in terms))
    if len(largest) == 1:
        return largest[0]
    sheet.calc(Formula(c.DP_CLOSING, _total(largest)))
    return c.DP_CLOSING
