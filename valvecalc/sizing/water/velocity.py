"""The velocity in a pipe of the valve's own size."""

from __future__ import annotations

from functools import cache

from valvecalc.base.formula import PI, Formula, Symbol
from valvecalc.base.rounding import at_most
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.symbols import DN, FLOW, VELOCITY

VELOCITY_AT_DN = Formula(VELOCITY, 4_000_000 * FLOW / (3600 * PI * DN**2))
MOST_VELOCITY = 3  # m/s; handbook §6.3.3.1
_QUIET_FLOW = Rule("check.velocity", "advice", quiet=True)


def velocity_at(flow: float, dn: int) -> float:
    """In m/s, for a flow in m³/h."""
    return VELOCITY_AT_DN.expr.evaluate({FLOW.key: flow, DN.key: dn})


def is_quiet(flow: float, dn: int) -> bool:
    return at_most(velocity_at(flow, dn), MOST_VELOCITY)


@cache
def _velocity_of(flow: Symbol) -> Formula:
    return VELOCITY_AT_DN.replace({FLOW: flow})


def check_velocity(sheet: Worksheet, flow: Symbol = FLOW) -> None:
    if sheet.detailed:
        sheet.calc(_velocity_of(flow))
        sheet.check(_QUIET_FLOW, VELOCITY, "≤", MOST_VELOCITY)
