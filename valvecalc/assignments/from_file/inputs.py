"""The `inputs` of a file, as the fields of an assignment."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from valvecalc.assignments.from_file import limits
from valvecalc.assignments.from_file.keys import FileEntry
from valvecalc.assignments.from_file.scope import Scope
from valvecalc.assignments.from_file.tables import RowInput
from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.base.parsing import find_unit, parse_quantity, split_number
from valvecalc.base.rounding import at_most
from valvecalc.formulas.unit_rules import guess_notice
from valvecalc.model.inputs import Field

KEYS = ("symbol", "name", "unit", "min", "max", "default", "draw", "row_of", "difference")
_LARGEST = 1e9  # that can be typed
_NEVER_NEGATIVE = ("flow", "normal-flow", "mass-flow", "area", "density", "viscosity")
_FEWEST_KELVINS = 200  # −73 °C, which is colder than any weather


class _Temperature(Field):
    """An input in °C that may yet be a difference, for which `75 K` would not be −198 °C."""

    def _read(self, text: str) -> tuple[Symbol, float]:
        symbol, value = super()._read(text)
        unit_name = split_number(text)[1]
        typed = find_unit(unit_name) if unit_name else None
        if typed and typed.zero is units.KELVIN and value + units.ZERO_CELSIUS < _FEWEST_KELVINS:
            raise InputError(Msg("assignment.kelvins", text=quoted(text), value=value), self.key)
        return symbol, value


def reads_otherwise(text: str, symbol: Symbol, guessed: Mapping[str, units.Unit]) -> bool:
    """Whether a guess decides what a text means, as for `36 °F`: 20 degrees more, or 2.2 °C."""
    if symbol.key not in guessed:
        return False
    try:
        return parse_quantity(text, symbol.unit) != parse_quantity(text, guessed[symbol.key])
    except InputError:
        return False  # the text is refused where it is read


def read_inputs(inputs: FileEntry, scope: Scope) -> tuple[list[Field], list[RowInput]]:
    """The inputs that are numbers, and those that are rows of tables."""
    inputs.refuse_more_keys(limits.MAX_INPUTS)
    fields, rows = [], []
    for id, node in inputs.map.items():
        scope.declare(id, inputs.line_of(id))
        entry = FileEntry(node, inputs.line_of(id), id).allow(KEYS)
        if "row_of" in entry:
            rows.append(RowInput(id, entry, scope))
            scope.given += [symbol.key for symbol in rows[-1].cells]
        else:
            fields.append(_read_input(id, entry, scope))
            scope.given.append(id)
    return fields, rows


def _read_input(id: str, entry: FileEntry, scope: Scope) -> Field:
    symbol = scope.symbols[id] = scope.new_symbol(id, entry)
    unit = symbol.unit
    least, most = entry.optional_number("min", unit), entry.optional_number("max", unit)
    least = _least_possible(unit) if least is None else least
    most = _LARGEST if most is None else most
    if least > most:
        raise entry.error("max", Msg("assignment.min-above-max", least=least, most=most))
    default = entry.optional_number("default", unit)
    draw = _read_draw(entry, unit) if "draw" in entry else []
    for key, values in {"default": [default], "draw": draw}.items():
        for value in values:
            if value is not None and value < least:
                raise entry.error(key, Msg("assignment.below-min", value=value, limit=least))
            if value is not None and value > most:
                raise entry.error(key, Msg("assignment.above-max", value=value, limit=most))
    if "default" in entry and reads_otherwise(entry.text("default"), symbol, scope.guessed):
        scope.notice(guess_notice(symbol), entry.line_of("default"))
    if "default" in entry and (doubt := scope.typed_gauge(entry.text("default"), symbol)):
        scope.notice(doubt, entry.line_of("default"))
    is_unbounded_temperature = unit is units.CELSIUS and "min" not in entry
    kind = _Temperature if is_unbounded_temperature and id in scope.guessed else Field
    return kind(symbol, default=default, least=least, most=most, draw=draw)


def _least_possible(unit: units.Unit) -> float:
    if unit is units.CELSIUS:
        return -units.ZERO_CELSIUS
    return 0 if unit.kind in _NEVER_NEGATIVE else -_LARGEST


def _read_draw(entry: FileEntry, unit: units.Unit) -> Sequence[float]:
    """The values of `[from, to, step]`. [1, 2, 0.4] gives 1, 1.4 and 1.8."""
    numbers = entry.numbers("draw", unit, limits.MAX_SIZES)
    if len(numbers) != 3 or numbers[0] > numbers[1] or numbers[2] <= 0:
        raise entry.error("draw", Msg("assignment.bad-draw"))
    first, last, step = numbers
    if not at_most((last - first) / step, limits.MAX_DRAWN):
        raise entry.error("draw", Msg("assignment.fine-draw", limit=limits.MAX_DRAWN))
    count = math.floor((last - first) / step + 1e-6) + 1
    return [round(first + index * step, 12) for index in range(count)]
