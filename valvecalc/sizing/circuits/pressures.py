"""A circuit's pressures: the drop to size the valve on, its authority, and the pump's head."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial, reduce
from operator import add

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Expr, Formula, Symbol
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
from valvecalc.sizing.water import control
from valvecalc.sizing.water.symbols import AUTHORITY, DP_OPEN, P_STATIC

USUAL_AUTHORITY = 0.5
LEAST_DROP = 0.03  # bar
_ENOUGH_DROP = Rule("choice.least_drop", "advice", quiet=True)
_NO_REVERSAL = Rule("circuit.reversal", "advice")
_REVERSAL = Formula(c.H1_REVERSAL, 1 / (1 / DP_OPEN - 1 / c.PUMP_HEAD), SOURCE)


def total(terms: Sequence[Expr]) -> Expr:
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
    _refuse_too_little(sheet, _sized_on(sheet, c.H1), kind.primary, room=kind.regulator)
    if kind.may_reverse:
        if c.DP_PUMP not in sheet and c.DP_CONSUMER not in sheet:
            raise InputError(Msg("circuit.head-or-loss"), c.DP_PUMP.key)
        _refuse_too_little(sheet, c.DP_PUMP, kind.pump, room=c.DP_CONSUMER not in sheet)


def _sized_on(sheet: Worksheet, pressure: Symbol) -> Symbol:
    """On a header, H1 follows from the valves. They are sized on its first estimate instead."""
    return c.H1_SIZING if pressure is c.H1 and c.H1_SIZING in sheet else pressure


def _drop_from_authority(sheet: Worksheet, kind: Kind) -> None:
    if c.WANTED not in sheet:
        sheet.note(Msg("circuit.usual-authority", authority=USUAL_AUTHORITY))
    # The key `authority` goes to the real one, so the wanted one is worked under another.
    wanted = c.WANTED.suffixed("wanted")
    sheet.assume(wanted, sheet.known.get(c.WANTED.key, USUAL_AUTHORITY))
    if kind.whole:
        sheet.calc(Formula(c.DP_VALVE, wanted * _sized_on(sheet, kind.whole), SOURCE))
        return
    assert kind.rest  # a circuit with an authority of about 1 requires the drop
    if at_least(sheet[wanted], 1):
        raise InputError(Msg("circuit.whole-authority"), c.WANTED.key)
    if not sheet[kind.rest]:
        raise InputError(Msg("circuit.no-other-loss"), kind.rest.key)
    sheet.calc(Formula(c.DP_VALVE, wanted / (1 - wanted) * _sized_on(sheet, kind.rest), SOURCE))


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


def driving(sheet: Worksheet, kind: Kind) -> tuple[Symbol, list[Symbol]] | None:
    """The given pressure that drives the valve's flow, and the given losses that share it.

    None if there is no such pressure, as where the pump is chosen to suit the valve.
    """
    pressure, covered = (c.DP_PUMP, kind.pump) if kind.may_reverse else (c.H1, kind.primary)
    if pressure not in sheet or not covered:
        return None
    return pressure, [loss for loss in covered if loss is not DP_OPEN and loss in sheet]


def room(sheet: Worksheet, kind: Kind) -> float:
    """The largest drop that the open valve may take at the design flow."""
    if found := driving(sheet, kind):
        pressure, losses = found
        return sheet[_sized_on(sheet, pressure)] - sum(sheet[loss] for loss in losses)
    return sheet[c.DP_VALVE] if kind.primary else math.inf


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
    sheet.check(_ENOUGH_DROP, DP_OPEN, "≥", LEAST_DROP)


def work_pump(sheet: Worksheet, covered: Sequence[Symbol]) -> None:
    """The pump's head: the given one, or else the sum of the drops that it has `covered`."""
    if c.DP_PUMP in sheet:
        sheet.record(c.PUMP_HEAD, sheet[c.DP_PUMP])
    elif c.DP_CONSUMER in sheet:
        sheet.calc(Formula(c.PUMP_HEAD, total(covered), SOURCE))
    else:
        sheet.note(Msg("circuit.pump-unknown"))
        return
    duty = Msg("circuit.duty", flow=sheet.quantity(c.FLOW), head=sheet.quantity(c.PUMP_HEAD))
    sheet.conclude((Msg("circuit.pump"), duty))


def check_reversal(sheet: Worksheet) -> None:
    """The handbook's limit of H1, beyond which only the balancing valve keeps the bypass going."""
    if at_least(sheet[DP_OPEN], sheet[c.PUMP_HEAD]):
        return  # the valve takes the whole head, and then no H1 reverses the flow
    sheet.calc(_REVERSAL)
    tries = partial(down_to, c.H1, sheet[c.H1_REVERSAL])
    sheet.check(_NO_REVERSAL, c.H1, "<", c.H1_REVERSAL, tries)
    sheet.conclude(c.H1_REVERSAL)
