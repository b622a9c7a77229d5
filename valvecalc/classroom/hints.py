"""What `practice` asks for, and the help that it has for each question."""

from __future__ import annotations

from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.checker import Checker
from valvecalc.classroom.value_kinds import is_size
from valvecalc.model.solution import Step, Table
from valvecalc.sizing.water.symbols import DN, KVS

# The values that are read from a catalogue, and have no formula to show.
_LOOKED_UP = ("filter_capacity", "regulator_capacity", "designation")


class Hints:
    def __init__(self, checker: Checker) -> None:
        self._solution = checker.solution
        self._series = checker.series
        self.questions = checker.marked

    def idea(self, key: str) -> Msg:
        """The first hint, in words: the message `ID-hint` beside the value's name."""
        symbol = self._solution.symbols.get(key)
        return Msg(f"{symbol.name.id}-hint") if symbol else Msg("water.designation-hint")

    def steps(self, key: str) -> list[Step]:
        """The step for `key`, after those that it rests on and that are not asked for."""
        step = next((s for s in self._solution.steps if s.id == key and s.expr), None)
        if is_size(key) or key in _LOOKED_UP or step is None or step.expr is None:
            return []
        needed = dict.fromkeys(s.key for s in step.expr.symbols() if s.key not in self.questions)
        return [*(earlier for name in needed for earlier in self.steps(name)), step]

    def reference(self, key: str) -> Table | Phrase:
        """Where to look, with nothing that points to the choice or gives a later answer."""
        if key == "kvs":
            every = {size.kvs for series in self._series for size in series.sizes}
            first, *rest = sorted(every)
            listed: Phrase = first
            for kvs in rest:
                listed = Msg("classroom.and-also", first=listed, second=kvs)
            return Msg("classroom.made-in", sizes=listed)
        if key == "dn":
            rows = [(s.name, size.kvs, size.dn) for s in self._series for size in s.sizes]
            return Table(Msg("water.choice"), (Msg("water.series"), KVS, DN), rows)
        tables = (item for item in self._solution.items if isinstance(item, Table))
        code = next((table for table in tables if table.title.id == "code.type-code"), None)
        if key == "designation" and code:
            return tuple(row[1] for row in code.rows)
        return Msg("classroom.see-catalog")
