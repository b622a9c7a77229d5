"""A method's inputs, declared once for flags, columns, validation and new variants."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Symbol, Values
from valvecalc.base.i18n import is_plain_message
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import find_unit, fold, parse_any, split_number
from valvecalc.base.units import ATMOSPHERE, Quantity, Unit

_YES, _NO = ("true", "yes", "1", "да", "так"), ("false", "no", "0", "нет", "ні")

# The least and the most that any real duty has, for a field that sets no limit of its own.
_REAL_RANGES = {
    units.BAR: (1e-6, 1000),
    units.BARG: (1e-4, 1000),
    units.BARA: (1e-4, 1000),
    units.M3H: (1e-6, 1e6),
    units.GPM: (1e-6, 1e6),
    units.NM3H: (1e-6, 1e7),
    units.KGH: (1e-3, 1e8),
    units.KW: (1e-3, 1e7),
    units.MM: (1, 5000),
    units.METRE: (1e-3, 10_000),
    units.MM2: (0.01, 2e7),
    units.CM2: (1, 10_000),
    units.M2: (1e-9, 30),
    units.CST: (0.01, 1e6),
}
_ROOT_OF_PSI = 0.06894757293168**0.5  # in √bar


class Steps:
    """Evenly spaced values from `first` to `last`."""

    def __init__(self, first: float, last: float, step: float) -> None:
        self._first, self._step = first, step
        self._count = round((last - first) / step) + 1

    def __iter__(self) -> Iterator[float]:
        return (round(self._first + index * self._step, 6) for index in range(self._count))


class Field:
    """A numeric input.

    It must lie above `above` (or from `least`, if that is set) and not exceed `most`. Where
    these are not set, the range of real duties in its unit applies.
    `others` take the value instead when it is typed in their kind of unit, as a mass flow does.
    `headings` is a regular expression for column headings beyond the symbol's own names, without
    spaces or punctuation. `draw` gives the round values for generated
    variants, as a share of the field `share_of` if that is set. Giving this field lifts the need
    for the one it `replaces`.
    """

    def __init__(
        self,
        symbol: Symbol,
        *,
        required: bool = True,
        default: float | None = None,
        above: float = 0,
        least: float | None = None,
        most: float | None = None,
        others: tuple[Symbol, ...] = (),
        atmosphere: float = ATMOSPHERE,
        headings: str = "",
        draw: Iterable[float] = (),
        share_of: str | None = None,
        replaces: str | None = None,
    ) -> None:
        self.symbol = symbol
        self.key = symbol.key
        self.required = required and default is None
        self.default = default
        self.above = above
        self.least = least
        self.most = most
        self.symbols = {option.unit: option for option in (symbol, *others)}
        self.atmosphere = atmosphere
        self.headings = headings
        self.draw = draw
        self.share_of = share_of
        self.replaces = replaces
        self.read = lru_cache(maxsize=8192)(self._read)  # a table repeats its cells

    def _read(self, text: str) -> tuple[Symbol, float]:
        try:
            value, unit = parse_any(text, tuple(self.symbols), self.atmosphere)
        except InputError as error:
            raise InputError(error.message, self.key) from None
        if self.symbol.notation[0] in ("Kv", "Kvs", "Cv"):
            value = as_coefficient(text, value, unit)
        problem = self._out_of_range(text, value, unit)
        if problem:
            raise InputError(problem, self.key)
        return self.symbols[unit], value

    def _out_of_range(self, text: str, value: float, unit: Unit) -> Msg | None:
        real_least, real_most = _REAL_RANGES.get(unit, (0, 1e9))
        least, most = self.least, real_most if self.most is None else self.most
        if least is None and value <= self.above:
            return Msg("error.not-above", text=quoted(text), limit=Quantity(self.above, unit))
        if least is None and self.above == 0:
            least = real_least
        if least is not None and value < least:
            return Msg("error.too-small", text=quoted(text), limit=Quantity(least, unit))
        if value > most:
            return Msg("error.too-large", text=quoted(text), limit=Quantity(most, unit))
        return None


def as_coefficient(text: str, value: float, unit: Unit) -> float:
    """A flow coefficient in gallons is a Cv, the flow at 1 psi. In other units it is at 1 bar."""
    typed = split_number(text)[1]
    found = find_unit(typed) if typed else None
    if found is None or (found[1] == units.GPM.size) == (unit is units.GPM):
        return value
    return value * _ROOT_OF_PSI if unit is units.GPM else value / _ROOT_OF_PSI


class Option:
    """An input that is a word: one of `choices`, a yes-or-no `switch`, or free text.

    `id` is the message that labels it, and ends in its key. `ID-help` is its help, and a value
    is worded by `wording`, or by the message `is-VALUE` of the same topic, if there is one.
    Unless it is `in_tables`, a column of that name in a table of variants is not read. One that
    has words to `draw` is given by every variant, and a column may be headed by any of its `names`.
    """

    draw: Sequence[str] = ()
    names: Sequence[str] = ()

    def __init__(
        self,
        id: str,
        choices: Sequence[str] = (),
        *,
        metavar: str | None = None,
        switch: bool = False,
        wording: Callable[[str], Phrase] | None = None,
        in_tables: bool = True,
    ) -> None:
        self.label = Msg(id)
        self.help = Msg(f"{id}-help", choices=tuple(choices))
        self._topic, _, self.key = id.rpartition(".")
        self.choices = choices
        self.metavar = metavar
        self.switch = switch
        self.in_tables = in_tables
        self._wording = wording

    def read(self, text: str) -> str | None:
        """The option's value, or None for a switch that is off."""
        if self.switch:
            return "yes" if read_switch(text, self.key) else None
        return one_of(text, self.choices, self.key) if self.choices else text.strip()

    def worded(self, value: str) -> Phrase:
        """A value in the reader's language if it is one of our words, else as it was typed."""
        if self._wording:
            return self._wording(value)
        if self.switch:
            return Msg("report.yes")
        for id in (f"{self._topic}.is-{value}", f"code.{value}"):
            if is_plain_message(id):
                return Msg(id)
        return value


class Inputs:
    """Inputs that have been read and are within their limits. `rows` holds a list or a table."""

    __slots__ = ("numbers", "options", "rows", "symbols", "worded")

    def __init__(self) -> None:
        self.numbers: dict[str, float] = {}
        self.symbols: dict[str, Symbol] = {}
        self.options: dict[str, str] = {}
        self.worded: dict[str, tuple[Msg, Phrase]] = {}  # the options, as a reader sees them
        self.rows: Sequence[Values] = ()


def one_of(text: str, choices: Iterable[str], field: str | None = None) -> str:
    """The choice that `text` names, in any case and with `_` or a space for `-`."""
    choices = tuple(choices)
    wanted = fold(text).replace("_", "").replace("-", "")
    for choice in choices:
        if fold(choice).replace("_", "").replace("-", "") == wanted:
            return choice
    raise InputError(Msg("error.choice", text=quoted(text), choices=choices), field)


def read_switch(text: str, field: str) -> bool:
    return one_of(text, _YES + _NO, field) in _YES


class InputWanted(InputError):
    """An input has to be added. `field` is its name."""


class MissingInput(InputWanted):
    """The figure of `symbol` was not given, and nor were those of the `others`."""

    def __init__(self, symbol: Symbol, *others: Symbol) -> None:
        super().__init__(Msg("error.missing", name=symbol.name), symbol.key)
        self.symbol, self.others = symbol, others


def read_fields(fields: Sequence[Field], texts: Mapping[str, str]) -> Inputs:
    """Read the numeric inputs out of `texts`, which are keyed by the fields' names."""
    inputs = Inputs()
    for field in fields:
        if field.key in texts:
            symbol, value = field.read(texts[field.key])
        elif field.default is not None:
            symbol, value = field.symbol, field.default
        elif field.required and not _is_replaced(field, fields, texts):
            raise MissingInput(*_missing(fields, texts))
        else:
            continue
        inputs.numbers[symbol.key] = value
        inputs.symbols[symbol.key] = symbol
    return inputs


def _missing(fields: Sequence[Field], texts: Mapping[str, str]) -> list[Symbol]:
    absent = [field for field in fields if field.required and field.key not in texts]
    return [field.symbol for field in absent if not _is_replaced(field, fields, texts)]


def _is_replaced(field: Field, fields: Sequence[Field], texts: Mapping[str, str]) -> bool:
    """Whether another input is given in a field's place, as a heat load is for a flow."""
    return any(other.replaces == field.key and other.key in texts for other in fields)


def copy_of(inputs: Inputs) -> Inputs:
    twin = Inputs()
    twin.numbers, twin.symbols = dict(inputs.numbers), dict(inputs.symbols)
    twin.options, twin.worded, twin.rows = dict(inputs.options), dict(inputs.worded), inputs.rows
    return twin
