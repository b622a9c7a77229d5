"""What `practice` asks for, and the help that it has for each question."""

from __future__ import annotations

from valvecalc.base.message import Msg, Phrase
from valvecalc.classroom.checker import Checker
from valvecalc.model.solution import Step, Table


class Hints:
    def __init__(self, checker: Checker) -> None:
        self._solution = checker.solution
        self._series = checker.series
        self._teaching = checker.teaching
        self.questions = checker.marked

    def idea(self, key: str) -> Phrase:
        """The first hint, in words."""
        return self._teaching.hints.get(key) or Msg("classroom.no-hint")

    def steps(self, key: str) -> list[Step]:
        """The step for `key`, after those that it rests on and that are not asked for."""
        step = next((s for s in self._solution.steps if s.id == key and s.expr), None)
        is_looked_up = self._teaching.is_size(key) or key in self._teaching.looked_up
        if is_looked_up or step is None or step.expr is None:
            return []
        needed = dict.fromkeys(s.key for s in step.expr.symbols() if s.key not in self.questions)
        return [*(earlier for name in needed for earlier in self.steps(name)), step]

    def reference(self, key: str) -> Table | Phrase:
        """Where to look, with nothing that points to the choice or gives a later answer."""
        if reference := self._teaching.references.get(key):
            return reference(self._solution, self._series)
        return Msg("classroom.see-catalog")
