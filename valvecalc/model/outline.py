"""Worksheets whose working is never shown. They keep the results and the verdicts."""

from __future__ import annotations

from functools import cache

from valvecalc.base.formula import Formula, Symbol
from valvecalc.base.message import Msg
from valvecalc.model.remedies import Tries
from valvecalc.model.solution import AnswerLine, Check, Relation, Rule, Table
from valvecalc.model.worksheet import RELATIONS, Worksheet


class Trial(Worksheet):
    """A sheet for trying something out, such as another valve. It makes every check."""

    shown = False
    orders = False

    def calc(self, formula: Formula) -> float:
        key = formula.target.key
        value = self.known[key] = self.values[key] = formula.expr.evaluate(self.known)
        self.symbols[key] = formula.target
        return value

    def look_up(self, symbol: Symbol, value: float, how: Msg) -> float:
        return self.record(symbol, value)

    def section(self, title: str, extra: bool = False) -> None:
        pass

    def table(self, table: Table) -> None:
        pass

    def conclude(self, *lines: AnswerLine, first: bool = False) -> None:
        pass

    def note(self, message: Msg, extra: bool = False) -> None:
        pass


@cache
def _failure_of(rule: Rule) -> Check:
    return Check(rule, passed=False)


class Outline(Trial):
    """A sheet for a row of a table of answers. It keeps only what decides the status and the codes.

    It takes half the time of a full sheet. A seeded test holds that the two give the same row.
    """

    detailed = False
    orders = True

    def assume(self, symbol: Symbol, value: float) -> None:
        self.known[symbol.key] = value

    def check(
        self,
        rule: Rule,
        symbol: Symbol,
        relation: Relation,
        limit: Symbol | float,
        tries: Tries | None = None,
        advice: Msg | None = None,
    ) -> bool:
        known = self.known
        bound = known[limit.key] if isinstance(limit, Symbol) else limit
        if RELATIONS[relation](known[symbol.key], bound):
            return True
        self._items.append(_failure_of(rule))
        if not rule.quiet:
            self._degrade("warning")
        return False
