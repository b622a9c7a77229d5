"""What a valve is wanted for, and the Kvs that this calls for."""

from collections.abc import Callable
from typing import NamedTuple

from valvecalc.base.formula import Formula, Symbol
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.symbols import FLOW, KV, KVS_MAX, MARGIN_MAX, MARGIN_MIN
from valvecalc.sizing.water.window import work_window

_COARSEST = 3  # Kvs/Kv: such a valve, fully open, takes a ninth of the drop that it was sized on


class Duty(NamedTuple):
    """How a method sizes and checks its valve.

    `examine` writes all of the method that follows from a size: its steps, its type code and its
    checks. It is run for the valve that is shown, and again on a trial sheet for each candidate,
    so that a candidate is judged exactly as the valve would be.
    """

    kind: str  # of the catalogue
    kv: Formula
    window: tuple[Formula, Formula]
    examine: Callable[[Worksheet, Valve], None]
    flow: Symbol = FLOW  # through the valve
    checks_velocity: bool = True  # whether `examine` does, at that flow


class Need(NamedTuple):
    """The Kvs that are wanted. All are in m³/h.

    `kv` is what the valve is sized for, with `low` to `high` as its window. `passing` just passes
    the flow at the drop that is really there, and `least` does so with the margin.
    """

    kv: float
    low: float
    high: float
    passing: float
    least: float

    @property
    def most(self) -> float:
        """The largest Kvs that still controls."""
        return max(_COARSEST * self.kv, self.high)


def work_need(sheet: Worksheet, kv_formula: Formula, duty: Duty, spare: float = 1) -> Need:
    """Write Kv and its window.

    `spare` is the drop that is really there, as a multiple of the one in Kv's formula. It is
    infinite where a pump is chosen to suit the valve.
    """
    kv = sheet.calc(kv_formula)
    low, high = work_window(sheet, duty.window)
    if spare == 1:
        return Need(kv, low, high, passing=kv, least=low)
    passing = sheet[KV] / spare**0.5
    least = sheet[MARGIN_MIN] * passing
    if spare > 1:
        return Need(kv, low, sheet[KVS_MAX], passing, least)
    return Need(passing, least, sheet[MARGIN_MAX] * passing, passing, least)
