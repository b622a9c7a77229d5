"""The `inputs` of a file, as the fields of an assignment."""

from __future__ import annotations

import math
from collections.abc import Sequence

from valvecalc.assignments.from_file import limits
from valvecalc.assignments.from_file.entry import Entry
from valvecalc.assignments.from_file.scope import Scope
from valvecalc.base import units
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most
from valvecalc.model.inputs import Field

KEYS = ("symbol", "name", "unit", "min", "max", "default", "draw")
_LARGEST = 1e9  # that can be typed
_NEVER_NEGATIVE = ("flow", "normal-flow", "mass-flow", "area", "density", "viscosity")


def read_inputs(inputs: Entry, scope: Scope) -> list[Field]:
    if len(inputs.map) > limits.MAX_INPUTS:
        too_many = Msg("assignment.too-many", key="inputs", limit=limits.MAX_INPUTS)
        raise inputs.error("", too_many)
    fields = []
    for id, node in inputs.map.items():
        scope.declare(id, inputs.line_of(id))
        fields.append(_read_input(id, Entry(node, inputs.line_of(id), id, KEYS), scope))
    return fields


def _read_input(id: str, entry: Entry, scope: Scope) -> Field:
    symbol = scope.symbols[id] = scope.new_symbol(id, entry)
    unit = symbol.unit
    least, most = entry.number("min", unit), entry.number("max", unit)
    least = _least_possible(unit) if least is None else least
    most = _LARGEST if most is None else most
    if least > most:
        raise entry.error("max", Msg("assignment.min-above-max", least=least, most=most))
    default = entry.number("default", unit)
    draw = _read_draw(entry, unit) if "draw" in entry else []
    for key, values in {"default": [default], "draw": draw}.items():
        for value in values:
            if value is not None and value < least:
                raise entry.error(key, Msg("assignment.below-min", value=value, limit=least))
            if value is not None and value > most:
                raise entry.error(key, Msg("assignment.above-max", value=value, limit=most))
    return Field(
        symbol, default=default, least=least, most=most, draw=draw, headings=label_pattern(unit)
    )


def label_pattern(unit: units.Unit) -> str:
    """A unit that only this file knows, as it ends a column's heading: «обмин» for «об/мин»."""
    if unit.kind != units.LABEL:
        return ""
    plain = ("".join(filter(str.isalnum, spelling)) for spelling in unit.spellings)
    return "|".join(filter(None, plain))


def _least_possible(unit: units.Unit) -> float:
    if unit is units.CELSIUS:
        return -units.ZERO_CELSIUS
    return 0 if unit.kind in _NEVER_NEGATIVE else -_LARGEST


def _read_draw(entry: Entry, unit: units.Unit) -> Sequence[float]:
    """The values of `[from, to, step]`. [1, 2, 0.4] gives 1, 1.4 and 1.8."""
    numbers = entry.numbers("draw", unit, limits.MAX_SIZES)
    if len(numbers) != 3 or numbers[0] > numbers[1] or numbers[2] <= 0:
        raise entry.error("draw", Msg("assignment.bad-draw"))
    first, last, step = numbers
    if not at_most((last - first) / step, limits.MAX_DRAWN):
        raise entry.error("draw", Msg("assignment.fine-draw", limit=limits.MAX_DRAWN))
    count = math.floor((last - first) / step + 1e-6) + 1
    return [round(first + index * step, 12) for index in range(count)]
