"""The Mach number of a gas or steam in the outlet pipe: handbook §6.3.3.2."""

from __future__ import annotations

from functools import partial

from valvecalc.base import units
from valvecalc.base.formula import PI, Expr, Formula, Symbol, sqrt
from valvecalc.base.message import Msg
from valvecalc.model.citations import handbook
from valvecalc.model.remedies import up_to
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.flow.iec import D_OUTLET, GAMMA

FLOW_OUTLET = Symbol("mach.flow_outlet", units.M3H, "Q_2")
VELOCITY = Symbol("mach.velocity", units.MS, "w_2")
SOUND = Symbol("mach.sound_speed", units.MS, "c")
MACH = Symbol("mach.mach", units.NONE, "Ma")

_NOT_NOISY = Rule("mach.mach", "advice", quiet=True)
_MOST_MACH = 0.3
_USUAL_GAMMA = 1.3


def check_mach(sheet: Worksheet, volume_flow: Expr, pressure_times_volume: Expr) -> None:
    """Work out the Mach number in the outlet pipe, and advise a wider pipe above 0.3.

    `volume_flow` is in m³/h and `pressure_times_volume` (p·v) in J/kg, both after the valve.
    """
    sheet.section("mach.title")
    sheet.note(Msg("mach.same-temperature"))
    if GAMMA not in sheet:
        sheet.look_up(GAMMA, _USUAL_GAMMA, Msg("mach.usual-gamma"))
    sheet.calc(Formula(FLOW_OUTLET, volume_flow))
    sheet.calc(Formula(VELOCITY, 4_000_000 * FLOW_OUTLET / (3600 * PI * D_OUTLET**2)))
    sheet.calc(Formula(SOUND, sqrt(GAMMA * pressure_times_volume)))
    mach = sheet.calc(Formula(MACH, VELOCITY / SOUND, handbook("6.3.3.2")))
    wider = partial(up_to, D_OUTLET, sheet[D_OUTLET] * (mach / _MOST_MACH) ** 0.5)
    sheet.check(_NOT_NOISY, MACH, "≤", _MOST_MACH, wider)
    if mach >= 1:
        sheet.advise(Msg("mach.sonic"))
    sheet.conclude(MACH)
