"""What a file has named so far: its ids, their symbols, and its texts as a topic of messages."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple, TypeVar

from valvecalc.assignments.from_file.keys import FileEntry, guess
from valvecalc.assignments.from_file.limits import MAX_NAME
from valvecalc.assignments.from_file.names import (
    DIFFERENCE_SYMBOLS,
    DROP_SYMBOLS,
    is_named_difference,
    named_zero,
)
from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.formula import Compound, Expr, Symbol, Values
from valvecalc.base.i18n import LANGUAGES, Language
from valvecalc.base.message import OWN_TOPICS, Msg, StrictNotice, Texts
from valvecalc.base.parsing import find_unit, split_number
from valvecalc.base.text import fold
from valvecalc.formulas import parser
from valvecalc.formulas.arithmetic import value_of
from valvecalc.formulas.data_tables import DataColumn, DataTable
from valvecalc.formulas.own_units import (
    MAY_BE_GAUGE,
    Wordings,
    Zero,
    declared_unit,
    is_temperature,
    stated_zero,
    with_zero,
)
from valvecalc.formulas.readings import Converted, is_lone
from valvecalc.formulas.tokens import NAME
from valvecalc.formulas.unit_rules import BareNumbers
from valvecalc.model.solution import Notice
from valvecalc.problems.tolerance import Tolerance

# The columns of tables, the keywords of the API and the parts of an answer that are not values.
_TAKEN = (
    *("variant", "student", "email", "method", "status", "designation", "order_code"),
    *("flags", "error", "fit"),
    *("example", "file", "sheet", "encoding", "catalog"),
)
_OF_ROW = "/"  # parts the row's id from the column's in a key, which may have no dot
_SYMBOL_SIGNS = "_′″.,*+-/() "
_UNIT_SIGNS = ".,*·/()°%^-–—‰⁻ "
_AS_PRINTED = str.maketrans("'’\"∆∑⋅∙º˚₀₁₂₃₄₅₆₇₈₉", "′′″ΔΣ··°°0123456789", "{}")

T = TypeVar("T")


class Place(NamedTuple):
    """Where a step is written, for an error that shows only when a variant is worked."""

    id: str
    file: str
    line: int

    def error(self, cause: Msg) -> InputError:
        return InputError(cause, file=self.file, line=self.line)

    def value_of(self, tree: Expr, known: Values) -> float:
        """A formula's value. If it has none, the error gives the figures that went into it."""
        try:
            return value_of(tree, known)
        except InputError as error:
            figures = tuple(
                Msg("report.equals", symbol=key.replace(_OF_ROW, "."), value=known[key])
                for key in dict.fromkeys(symbol.key for symbol in tree.symbols())
            )
            cause = Msg("assignment.in-step", id=self.id, figures=figures, cause=error.message)
            raise self.error(cause) from None


class Operand(NamedTuple):
    """A formula that is no step of its own, and the symbol that stands for it in a sentence."""

    symbol: Symbol
    tree: Expr


class Scope:
    """Gains each id as the file is read from the top.

    `topic` must differ for files that differ. `step_lines` has the line of every step by its id,
    so that an id which is used too early is told from one that is mistyped.
    """

    def __init__(self, file: str, topic: str, step_lines: Mapping[str, int]) -> None:
        self.file = file
        self.topic = topic
        self.ukrainian = False
        self.checks_units = False
        self.tables: dict[str, DataTable] = {}
        self.given: list[str] = []  # the keys of the inputs, and of the figures of their rows
        self.tolerances: dict[str, Tolerance] = {}
        # For degrees that may or may not be a difference, the unit that the guess has passed over.
        self.guessed: dict[str, units.Unit] = {}
        self.zeros: dict[str, Zero] = {}  # of pressures, by their symbols' ids
        self.notices: list[Notice] = []
        self._rows: dict[str, dict[str, Symbol]] = {}  # each row's figures, by their columns' ids
        self.symbols: dict[str, Symbol] = {}
        self.used: set[str] = set()  # the ids that a later step has named
        self.hints: dict[str, Msg] = {}
        self._step_lines = step_lines
        self._declared: dict[str, tuple[str, int]] = {}  # each id and its line, by its folded form
        self._texts: Texts = OWN_TOPICS.setdefault(topic, {})

    def id_of(self, name: str) -> str:
        """The id of the file's message `name`."""
        return f"{self.topic}.{name}"

    def text(self, name: str, wordings: Wordings) -> Msg:
        """Keep a teacher's text as the message `name` of the file's topic."""
        self._texts[name] = wordings
        return Msg(self.id_of(name))

    def worded(self, name: str, message: Msg) -> Msg:
        """Keep one of our sentences among the file's texts."""
        english, russian, ukrainian = (Language(code).text(message) for code in LANGUAGES)
        return self.text(name, (english, russian, ukrainian))

    def declare(self, id: str, line: int) -> None:
        """Take a new id. Two may not differ by case alone, as a table's headings do not."""
        refuse_bad_id(id, line)
        if id.lower() in (*parser.RESERVED, *_TAKEN):
            raise InputError(Msg("assignment.reserved-id", id=id), line=line)
        folded = fold(id).replace("_", "")
        if folded in self._declared:
            other, first = self._declared[folded]
            if other == id:
                raise InputError(Msg("assignment.repeated-id", id=id, line=str(first)), line=line)
            message = Msg("assignment.twin-id", id=id, other=other, line=str(first))
            raise InputError(message, line=line)
        self._declared[folded] = id, line

    def new_symbol(
        self,
        id: str,
        entry: FileEntry,
        like: Sequence[Expr] = (),
        usual_unit: units.Unit = units.NONE,
    ) -> Symbol:
        """The symbol of an input or a result. Formulas can use it once it is in `symbols`.

        `like` are the formulas that a result may take, as they are written. They may show that
        its degrees are a difference, or that its pressure is gauge.
        """
        self.text(f"value.{id}", entry.wordings("name"))
        notations = _notations(entry)
        unit, passed_over = self._unit_of_value(entry, notations[0], like)
        if passed_over:
            self.guessed[id] = passed_over
        if "hint" in entry:
            self.hints[id] = self.text(f"value.{id}-hint", entry.wordings("hint"))
        unit = unit if "unit" in entry else usual_unit
        symbol = Symbol(self.id_of(f"value.{id}"), unit, *notations)
        self._find_zero(symbol, entry, like)
        return symbol

    def column_symbol(self, table: str, id: str, entry: FileEntry) -> Symbol:
        """The symbol of a table's column. One that is given none is printed by its id."""
        self.text(f"table.{table}.{id}", entry.wordings("name"))
        notations = _notations(entry) if "symbol" in entry else [id.replace("_", ".")]
        unit, _ = self._unit_of_value(entry, notations[0], ())
        symbol = Symbol(self.id_of(f"table.{table}.{id}"), unit, *notations)
        self._find_zero(symbol, entry, ())
        return symbol

    def _unit_of_value(
        self, entry: FileEntry, notation: str, like: Sequence[Expr]
    ) -> tuple[units.Unit, units.Unit | None]:
        """A value's unit, and its other reading if only a name tells a difference of degrees."""
        stated = entry.switch("difference")
        unit = self.unit(entry, is_difference=True) if "unit" in entry else units.NONE
        if unit.kind != "temperature":
            if stated is not None:
                raise entry.error("difference", Msg("assignment.difference-of-what"))
            return unit, None
        on_scale = self.unit(entry)
        if stated is None and notation.startswith(DIFFERENCE_SYMBOLS):
            stated = True
        if stated is not None:
            return (unit if stated else on_scale), None
        rules = self.rules_of(entry)
        shown = {rules.is_difference(tree) for tree in like} - {None}
        if len(shown) != 1:
            is_named = is_named_difference(entry.wordings("name"))
            return (unit, on_scale) if is_named else (on_scale, unit)
        is_difference = shown.pop()
        taken, other = (unit, on_scale) if is_difference else (on_scale, unit)
        # A copy or a mean of what was only guessed is no surer, whereas t1 − t2 is.
        sources = [each for tree in like for each in tree.nodes() if is_lone(each)]
        alike = [each for each in sources if is_temperature(each.unit) != is_difference]
        degrees = [each for each in alike if each.unit.kind == "temperature"]
        return taken, other if degrees and all(map(rules.is_guessed, degrees)) else None

    def _find_zero(self, symbol: Symbol, entry: FileEntry, like: Sequence[Expr]) -> None:
        """Keep what is known of a pressure whose unit is plain.

        With checked units, the unit of a result that is surely gauge comes to say so.
        """
        if stated_zero(symbol.unit) or not self._is_pressure(symbol.unit):
            return
        named, worked = named_zero(entry.wordings("name")), self.zero_of(*like)
        zero: Zero | None
        if symbol.notation[0].startswith(DROP_SYMBOLS):
            zero = "difference"
        elif not self.checks_units:  # nothing is converted, so only a sure slip gets a notice
            zero = worked if worked in ("gauge", "absolute") else named
        elif worked in ("gauge", "absolute"):
            zero = named if named in ("gauge", "absolute") else worked
        else:
            zero = "unsure" if named == "gauge" else named or worked
        if zero == "gauge" and self.checks_units:
            symbol.unit = with_zero(symbol.unit, zero)
        elif zero:
            self.zeros[symbol.id] = zero

    def _is_pressure(self, unit: units.Unit) -> bool:
        if not self.checks_units:
            return unit.kind == "pressure"
        from valvecalc.formulas.pressures import is_pressure

        return is_pressure(unit)

    def zero_of(self, *cases: Expr) -> Zero | None:
        """What a pressure is measured from, if it is given by one of these formulas."""
        values = [node for tree in cases for node in tree.nodes() if is_lone(node)]
        has_zeros = any(stated_zero(each.unit) for each in values) or "gauge" in self.zeros.values()
        if not (values and (has_zeros or self.checks_units)):
            return None
        from valvecalc.formulas.pressures import Pressures

        return Pressures(self.zeros).common_zero(cases)

    def typed_gauge(self, text: str, symbol: Symbol) -> Msg | None:
        """The doubt about a figure such as `9 bar(g)`, given for a pressure in plain bars."""
        if not self.checks_units or symbol.unit.kind != "pressure" or stated_zero(symbol.unit):
            return None
        if self.zeros.get(symbol.id) in ("difference", "unsure"):  # whose use gets its own notice
            return None
        try:
            typed = find_unit(split_number(text)[1])
        except InputError:
            return None  # the text is refused where it is read
        if typed and typed.zero is units.BARG:
            return StrictNotice("formula.typed-gauge", text=quoted(text), id=symbol.key)
        return None

    def doubt_root(self, unknown: Symbol, *trees: Expr) -> None:
        """A pressure that is found from gauge ones may be gauge itself."""
        is_plain = not stated_zero(unknown.unit) and self._is_pressure(unknown.unit)
        if self.checks_units and is_plain:
            zeros = [self.zero_of(symbol) for tree in trees for symbol in tree.symbols()]
            if any(zero in MAY_BE_GAUGE for zero in zeros):
                self.zeros.setdefault(unknown.id, "unsure")

    def new_row(self, id: str, table: DataTable) -> dict[Symbol, Sequence[float]]:
        """Let formulas use `id.COLUMN`. Gives the symbol and the figures of each such column."""
        self._rows[id] = {}
        cells = {}
        for column_id, column in table.columns.items():
            if column.numbers is not None:
                name = f"value.{id}{_OF_ROW}{column_id}"
                self.worded(name, column.symbol.name)
                symbol = Symbol(self.id_of(name), column.symbol.unit, *column.symbol.notation)
                self._rows[id][column_id] = symbol
                if column.symbol.id in self.zeros:
                    self.zeros[symbol.id] = self.zeros[column.symbol.id]
                cells[symbol] = column.numbers
        return cells

    def table(self, id: str) -> DataTable:
        if id not in self.tables:
            fix = guess(id, self.tables) if self.tables else Msg("assignment.no-tables")
            raise InputError(Msg("assignment.unknown-table", id=quoted(id), fix=fix))
        return self.tables[id]

    def column_of_figures(self, name: str) -> tuple[DataTable, DataColumn]:
        """What `TABLE.COLUMN` names."""
        table_id, _, id = name.partition(".")
        table = self.table(table_id)
        if id not in table.columns:
            fix = guess(id, table.columns)
            raise InputError(Msg("assignment.unknown-column", id=quoted(name), fix=fix))
        if table.columns[id].numbers is None:
            raise InputError(Msg("assignment.column-of-words", id=name))
        return table, table.columns[id]

    def column(self, name: str) -> tuple[DataTable, DataColumn]:
        """What `TABLE.COLUMN(x)` interpolates in."""
        if name.partition(".")[0] in self._rows.keys() - self.tables.keys():
            raise InputError(Msg("formula.no-sign", first=quoted(name), second="("))
        table, column = self.column_of_figures(name)
        if table.key.numbers is None:
            raise InputError(Msg("assignment.key-of-words", id=table.id))
        return table, column

    def unit(self, entry: FileEntry, *, is_difference: bool = False) -> units.Unit:
        wordings = _printable(entry, "unit", _UNIT_SIGNS)
        return declared_unit(wordings, ukrainian=self.ukrainian, is_difference=is_difference)

    def lookup(self, id: str) -> Symbol:
        if id in self.symbols:
            self.used.add(id)
            return self.symbols[id]
        row, _, column = id.partition(".")
        if row in self._rows:
            return self._figure_of_row(row, column)
        if row in self.tables:
            example = id if column else f"{id}.{list(self.tables[id].columns)[-1]}"
            raise InputError(Msg("assignment.table-as-value", id=row, example=example))
        if column and row in self.symbols:
            raise InputError(Msg("assignment.not-a-row", id=row))
        id = row if row in self._step_lines else id
        if id in self._step_lines:
            line = str(self._step_lines[id])
            if fold(id).replace("_", "") in self._declared:
                raise InputError(Msg("assignment.no-value", id=id, line=line))
            raise InputError(Msg("assignment.too-early", id=id, line=line))
        raise InputError(Msg("assignment.unknown-id", id=quoted(id), fix=fix_for(id, self.symbols)))

    def _figure_of_row(self, row: str, column: str) -> Symbol:
        if column not in self._rows[row]:
            fix = guess(f"{row}.{column}", [f"{row}.{id}" for id in self._rows[row]])
            name = quoted(f"{row}.{column}".rstrip("."))
            raise InputError(Msg("assignment.no-such-figure", id=name, fix=fix))
        self.used.add(row)
        return self._rows[row][column]

    def formula(self, entry: FileEntry, key: str) -> parser.Parsed:
        """The formula under `key` as it is written, with nothing converted."""
        text = entry.text(key)
        with entry.blaming(key):
            return parser.parse_formula(text, self.lookup, self.column)

    def rules_of(self, *entries: FileEntry) -> BareNumbers:
        """What units do in a formula that stands inside these entries."""
        is_empirical = any(entry.switch("empirical") for entry in entries)
        if is_empirical or not self.checks_units:
            return BareNumbers(self.guessed, self.zeros, is_empirical=is_empirical)
        from valvecalc.formulas.checked_units import CheckedUnits

        return CheckedUnits(self.guessed, self.zeros)

    @contextmanager
    def unit_rules(
        self, entry: FileEntry, key: str, *, step: FileEntry | None
    ) -> Iterator[BareNumbers]:
        """The rules for the formula under `key`. Their errors and doubts get its line.

        With no `step` they are the file's, whatever is `empirical`.
        """
        rules = self.rules_of() if step is None else self.rules_of(step, entry)
        with entry.blaming(key):
            yield rules
        for doubt in rules.doubts:
            self.notice(doubt, entry.line_of(key))

    def beside_formula(
        self, read: Callable[[BareNumbers], T], entry: FileEntry, key: str, *, step: FileEntry
    ) -> T:
        """Read a condition or a bound. `empirical` reaches it only if it cannot be checked."""
        if self.checks_units:
            with suppress(InputError), self.unit_rules(entry, key, step=None) as rules:
                return read(rules)
        with self.unit_rules(entry, key, step=step) as rules:
            return read(rules)

    def result(
        self, tree: Expr, symbol: Symbol, entry: FileEntry, key: str, *, step: FileEntry
    ) -> Expr:
        """The formula under `key`, made to give its value in the unit of `symbol`."""
        with self.unit_rules(entry, key, step=step) as rules:
            unit = symbol.unit
            is_absolute = self.checks_units and self.zeros.get(symbol.id) == "absolute"
            if is_absolute and self.zero_of(tree) in MAY_BE_GAUGE:
                unit = with_zero(unit, "absolute")
            worked = rules.result(tree, unit)
            is_from_kelvins = isinstance(worked, Converted) and worked.source is units.KELVIN
            if is_from_kelvins and is_temperature(symbol.unit) and not is_lone(tree):
                rules.doubt_degrees(symbol)
            return worked

    def notice(self, message: Msg, line: int) -> None:
        """Tell the teacher of a doubt about a line. It keeps its weight under `--strict`."""
        kind = StrictNotice if isinstance(message, StrictNotice) else Msg
        notice = Notice(self.file, kind("assignment.doubt", line=str(line), text=message))
        if repr(notice) not in map(repr, self.notices):
            self.notices.append(notice)

    def operand(self, parsed: parser.Parsed, tree: Expr, name: str, unit: units.Unit) -> Operand:
        """A formula that is worked as `tree`, in `unit`. An unconverted id stands for itself."""
        if isinstance(tree, Symbol):
            return Operand(tree, tree)
        return Operand(Compound(self.id_of(name), unit, parsed.pieces), tree)


def refuse_bad_id(id: str, line: int) -> None:
    if len(id) > MAX_NAME or not re.fullmatch(NAME, id):
        raise InputError(Msg("assignment.bad-id", id=quoted(id), limit=MAX_NAME), line=line)


def fix_for(typed: str, symbols: Mapping[str, Symbol]) -> Msg:
    """What to write for a name that is none of the ids. It may be the symbol of one."""
    for id, symbol in symbols.items():
        if any(typed.replace("_", "") == text.replace("_", "") for text in symbol.notation):
            return Msg("assignment.symbol-for-id", id=id)
    return guess(typed, symbols)


def _notations(entry: FileEntry) -> list[str]:
    notations = [_subscripted(text) for text in _printable(entry, "symbol", _SYMBOL_SIGNS)]
    if any(text.startswith("_") or text.count("_") > 1 for text in notations):
        raise entry.error("symbol", Msg("assignment.bad-subscript"))
    return notations


def _printable(entry: FileEntry, key: str, signs: str) -> Wordings:
    """A symbol or a unit: letters, digits and the `signs`, which every format can typeset."""
    english, russian, ukrainian = (text.translate(_AS_PRINTED) for text in entry.wordings(key))
    for text in (english, russian, ukrainian):
        if not 0 < len(text) <= MAX_NAME:
            raise entry.error(key, Msg("assignment.too-long", key=key, limit=MAX_NAME))
        for char in text:
            if not char.isalnum() and char not in signs:
                raise entry.error(key, Msg("assignment.bad-sign", key=key, sign=char))
    return english, russian, ukrainian


def _subscripted(symbol: str) -> str:
    """A symbol with the digits after its letter lowered: "t1" gives "t_1"."""
    return re.sub(r"^(Δ?[^\W\d_])([0-9]+)$", r"\1_\2", symbol)
