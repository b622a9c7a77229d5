"""Boiling, cavitation and flashing between two given pressures: handbook §2.8 and §6.3.2."""

from __future__ import annotations

from functools import partial

from valvecalc.base import units
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least
from valvecalc.model.solution import Rule
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.flow import duty
from valvecalc.sizing.flow.pressures import DP, P1, P2, P2_ABS
from valvecalc.sizing.water import cavitation
from valvecalc.sizing.water.symbols import P1_ABS, P_SAT, TEMP

DP_MAX = Symbol("cavitation.dp_max", units.BAR, "Δp_max", "Δp_макс")
FLASHING = Rule("cavitation.flashing", "unfit")


def work_saturation(sheet: Worksheet, refusal: str = "cavitation.boiling") -> None:
    """Look up water's vapour pressure, and refuse water that already boils at the inlet.

    `refusal` is the id of the error's message.
    """
    sheet.look_up(P_SAT, cavitation.vapour_pressure(sheet[TEMP]), cavitation.IF97)
    if at_least(sheet[P_SAT], sheet[P1_ABS]):
        message = Msg(
            refusal,
            temp=sheet.quantity(TEMP),
            pressure=sheet.quantity(P1_ABS),
            needed=sheet.quantity(P_SAT),
        )
        raise InputError(message, TEMP.key)


def check_cavitation_and_flashing(sheet: Worksheet, vapour: Symbol = P_SAT) -> str:
    """Write both checks, and return "flashing", "cavitation" or "none".

    `vapour` is the symbol that holds the liquid's vapour pressure.
    """
    sheet.default(cavitation.FACTOR, cavitation.USUAL_FACTOR)
    sheet.calc(cavitation.DEVELOPED.replace({cavitation.DP_CAVITATION: DP_MAX, P_SAT: vapour}))
    outlet = P2 if P2.key in sheet.inputs.numbers else None
    tries = partial(cavitation.calmer_duties, sheet, P1, DP, outlet, vapour)
    advice = Msg("water.cavitates-regulator") if outlet else None
    calm = sheet.check(cavitation.CAVITATION, DP, "<", DP_MAX, tries, advice)
    duty.work_outlet(sheet)
    stays_liquid = sheet.check(FLASHING, P2_ABS, "≥", vapour, tries)
    if not stays_liquid:
        return "flashing"
    return "none" if calm else "cavitation"
