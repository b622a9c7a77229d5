"""The window for Kvs: Kv with the least and the largest safety factor."""

import re
from collections.abc import Sequence
from functools import lru_cache

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Formula, Symbol
from valvecalc.base.message import Msg
from valvecalc.base.parsing import parse_quantity
from valvecalc.base.rounding import tidy
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.symbols import KV, KVS, KVS_MAX, KVS_MIN, MARGIN_MAX, MARGIN_MIN

_USUAL_MARGINS = (1.1, 1.3)
_USUAL_WIDTH = 0.2
_INTERVAL = Symbol("water.window", KVS.unit, "Kvs")


@lru_cache(maxsize=16)
def read_margin(text: str | None) -> tuple[float, float]:
    """The window's two factors, from "1.1:1.3", "10%:30%" or the lower one alone.

    A lower one alone keeps the usual upper, 1.3, if it is below that. "1.5" is 1.5 to 1.7.
    """
    if text is None:
        return _USUAL_MARGINS
    try:
        factors = [_factor(part) for part in re.split(r"[:÷…–]|\.\.\.?", text)]
    except InputError:
        factors = []
    if len(factors) == 1:
        low, usual_high = factors[0], _USUAL_MARGINS[1]
        factors.append(usual_high if low < usual_high else low + _USUAL_WIDTH)
    if len(factors) != 2 or not 1 <= factors[0] <= factors[1] <= 5:
        raise InputError(Msg("water.bad-margin", text=quoted(text)), "margin")
    return tidy(factors[0]), tidy(factors[1])


def _factor(text: str) -> float:
    """1.1 from "1.1" or from "10%"."""
    number = parse_quantity(text, units.NONE)
    return 1 + number if "%" in text else number


def window(source: Msg) -> tuple[Formula, Formula]:
    """The formulas of the window's two ends, as `source` gives them."""
    return (
        Formula(KVS_MIN, MARGIN_MIN * KV, source, _INTERVAL),
        Formula(KVS_MAX, MARGIN_MAX * KV, source, _INTERVAL),
    )


def work_window(sheet: Worksheet, edges: Sequence[Formula]) -> list[float]:
    """Write the window's ends, with the factors of `--margin`, and return them."""
    low, high = read_margin(sheet.options.get("margin"))
    sheet.assume(MARGIN_MIN, low)
    sheet.assume(MARGIN_MAX, high)
    if (low, high) != _USUAL_MARGINS:  # these are not the source's
        edges = [Formula(edge.target, edge.expr, None, edge.interval) for edge in edges]
    return [sheet.calc(edge) for edge in edges]
