"""A solution's figures, as the lines that are written on a diagram."""

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.units import Quantity
from valvecalc.model.solution import Solution


class Labels:
    """Lines such as `Kvs = 10 m³/h`, for those of the keys that a solution has."""

    def __init__(self, solution: Solution) -> None:
        self._known = {**solution.inputs, **solution.values}
        self._symbols = solution.symbols

    def __call__(self, *keys: str) -> list[Phrase]:
        return [self._line(self._symbols[key]) for key in keys if key in self._known]

    def _line(self, symbol: Symbol) -> Phrase:
        value = self._known[symbol.key]
        if symbol.key.partition("_")[0] == "dn":
            return f"DN {value:g}"
        return Msg("report.equals", symbol=symbol, value=Quantity(value, symbol.unit))
