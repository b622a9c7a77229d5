"""Inputs that are each in range but cannot hold together."""

from __future__ import annotations

from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_least, at_most, shown
from valvecalc.base.units import ATMOSPHERE, BAR, Quantity
from valvecalc.model.worksheet import Worksheet


class NoDropLeft(InputError):
    """The losses take all of the available drop, and leave none for the valve."""


def refuse_drop_above_pressure(sheet: Worksheet, drop: Symbol, pressure: Symbol) -> None:
    """A drop larger than the whole pressure was most likely typed in kPa."""
    if pressure in sheet and not at_most(sheet[drop], sheet[pressure] + ATMOSPHERE):
        message = Msg(
            "error.drop-above-pressure",
            drop=sheet.quantity(drop),
            pressure=sheet.quantity(pressure),
            typed=shown(sheet[drop], 6),
        )
        raise InputError(message, drop.key)


def refuse_spent_drop(sheet: Worksheet, total: Symbol, *losses: Symbol) -> None:
    spent = 0.0
    for loss in losses:
        spent += sheet[loss]
    if at_least(spent, sheet[total]):
        message = Msg("error.drop-spent", losses=Quantity(spent, BAR), total=sheet.quantity(total))
        raise NoDropLeft(message, total.key)


def refuse_unless_below(
    sheet: Worksheet, low: Symbol, high: Symbol, equal_too: bool = False
) -> None:
    """Raise unless `low` is below `high`, or equal to it if that is allowed."""
    if at_most(sheet[low], sheet[high]) if equal_too else not at_least(sheet[low], sheet[high]):
        return
    message = Msg(
        "error.must-not-exceed" if equal_too else "error.must-be-below",
        low=low,
        low_value=sheet.quantity(low),
        high=high,
        high_value=sheet.quantity(high),
    )
    raise InputError(message, low.key)
