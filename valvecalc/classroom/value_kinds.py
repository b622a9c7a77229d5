"""What kind of answer a key stands for: a size, a drop, a share, a type code or a range."""

from __future__ import annotations

from valvecalc.base import units
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg

# The answers that are text, with their labels.
CODES = {"designation": Msg("water.designation"), "order_code": Msg("water.order-code")}
# One answer that gives two values, such as `9,1÷10,7`.
WINDOW = "kvs_window"
WINDOW_ENDS = ("kvs_min", "kvs_max")
# The sizes that may be answered with the name of a part, and the keys of those parts.
PART_OF_SIZE = {"dn_filter": "filter", "meter_flow_max": "meter"}
KPA = 0.01  # bar

_SIZES = ("kvs", "meter_flow_max", "meter_class", "thrust")


def is_dn(key: str) -> bool:
    return key == "dn" or key.startswith("dn_")


def is_size(key: str) -> bool:
    """Whether a value is taken from a catalogue, and so must be answered exactly.

    >>> is_size("kvs"), is_size("dn_inlet"), is_size("kvs_min")
    (True, True, False)
    """
    return key in _SIZES or is_dn(key)


def is_drop(symbol: Symbol) -> bool:
    """Whether a value is a difference of pressures, which students give in bar or in kPa."""
    return symbol.unit is units.BAR


def is_share(symbol: Symbol) -> bool:
    """Whether a value may be given in per cent."""
    return symbol.unit is units.FRACTION or symbol.key == "authority"
