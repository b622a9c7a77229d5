"""A station's equipment, for the table that concludes a paper."""

from __future__ import annotations

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg, Phrase
from valvecalc.model.solution import Equipment, Outcome, Solution


def outcome(solution: Solution) -> Outcome | None:
    """The equipment that the answer names, or None if the station is unfit or incomplete."""
    if not solution.fit:
        return None
    lines = [line for line in solution.answer if not isinstance(line, Symbol)]
    return Outcome((), [_equipment(name, said) for name, said in lines])


def _equipment(name: Msg, said: Phrase) -> Equipment:
    """Split a line of the answer into what is chosen and its figures.

    "РДГ-50Н, loaded to 80 %" gives "РДГ-50Н" and "load 80 %". The wording of the halves is in the
    messages `ID-name` and `ID-figures`.
    """
    if not isinstance(said, Msg):
        return Equipment(name, said)
    chosen = said.params.get("name") or Msg(f"{said.id}-name", **said.params)
    return Equipment(name, chosen, Msg(f"{said.id}-figures", **said.params))
