"""What kind of answer a key stands for: a code or a drop. An assignment declares the others."""

from __future__ import annotations

from valvecalc.base import units
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg

# The answers that are text, with their labels.
CODES = {"designation": Msg("water.designation"), "order_code": Msg("water.order-code")}
KPA = 0.01  # bar


def is_drop(symbol: Symbol) -> bool:
    """Whether a value is a difference of pressures, which students give in bar or in kPa."""
    return symbol.unit is units.BAR
