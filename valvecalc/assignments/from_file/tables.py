"""The `tables` of a file, and an input that is a row of one."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from valvecalc.assignments.from_file import limits
from valvecalc.assignments.from_file.keys import FileEntry, guess
from valvecalc.assignments.from_file.scope import Scope, refuse_bad_id
from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.parsing import clean, fold, parse_quantity
from valvecalc.formulas.data_tables import DataColumn, DataTable
from valvecalc.model.inputs import Option
from valvecalc.model.worksheet import Worksheet
from valvecalc.storage.nodes import Items, Map, Node

TABLE_KEYS = ("name", "columns", "rows")
COLUMN_KEYS = ("name", "symbol", "unit", "difference")
_MOST_LISTED = 20  # keys in an error's message


def read_tables(tables: FileEntry, scope: Scope) -> None:
    """Add each table to the scope."""
    tables.refuse_more_keys(limits.MAX_TABLES)
    for id in tables.map:
        refuse_bad_id(id, tables.line_of(id))
        scope.tables[id] = _read_table(id, tables.entry(id).allow(TABLE_KEYS), scope)


def _read_table(id: str, entry: FileEntry, scope: Scope) -> DataTable:
    declared = entry.entry("columns")
    declared.refuse_more_keys(limits.MAX_COLUMNS)
    ids = list(declared.map)
    if len(ids) < 2:
        raise entry.error("columns", Msg("assignment.few-columns"))
    rows = entry.at_most("rows", limits.MAX_TABLE_ROWS)
    lines = [row.line if isinstance(row, Items | Map) else entry.line_of("rows") for row in rows]
    cells = [_cells_of(row, line, ids) for row, line in zip(rows, lines, strict=True)]
    columns = {}
    for place, column_id in enumerate(ids):
        refuse_bad_id(column_id, declared.line_of(column_id))
        column = declared.entry(column_id).allow(COLUMN_KEYS)
        symbol = scope.column_symbol(id, column_id, column)
        texts = [row[place] for row in cells]
        is_figures = place > 0 and ("unit" in column or "symbol" in column)
        numbers = _numbers_in(texts, lines, symbol.unit, required=is_figures)
        for text, line in zip(texts, lines, strict=True):
            if doubt := scope.typed_gauge(text, symbol):
                scope.notice(doubt, line)
                break
        columns[column_id] = DataColumn(symbol, "symbol" in column, texts, numbers)
    table = DataTable(id, scope.text(f"table.{id}", entry.wordings("name")), columns)
    _refuse_repeated_keys(table.key, lines)
    return table


def _cells_of(row: Node, line: int, ids: Sequence[str]) -> list[str]:
    """A row's texts. It is a list in the order of the columns, or a mapping by their ids."""
    if isinstance(row, Map):
        entry = FileEntry(row, line, "rows").allow(ids)
        return [entry.text(id) for id in ids]
    if not isinstance(row, list) or not all(isinstance(cell, str) for cell in row):
        raise InputError(Msg("assignment.bad-row"), line=line)
    texts = [clean(str(cell)) for cell in row]
    if len(texts) != len(ids) or not all(texts):
        found = len(list(filter(None, texts)))
        raise InputError(Msg("assignment.row-length", found=found, count=len(ids)), line=line)
    if max(map(len, texts)) > limits.MAX_CELL:
        raise InputError(Msg("assignment.too-long", key="rows", limit=limits.MAX_CELL), line=line)
    return texts


def _numbers_in(
    texts: Sequence[str], lines: Sequence[int], unit: units.Unit, *, required: bool
) -> list[float] | None:
    """A column's figures. None if it has words, unless figures are `required`."""
    numbers = []
    for text, line in zip(texts, lines, strict=True):
        try:
            numbers.append(parse_quantity(text, unit))
        except InputError as error:
            if required:
                raise InputError(error.message, line=line) from None
            return None
    return numbers


def _refuse_repeated_keys(key: DataColumn, lines: Sequence[int]) -> None:
    seen = set()
    for row, line in enumerate(lines):
        value = key.numbers[row] if key.numbers else _spelling(key.texts[row])
        if value in seen:
            raise InputError(Msg("assignment.repeated-key", text=quoted(key.texts[row])), line=line)
        seen.add(value)


def _spelling(key: str) -> str:
    """A row's key as it is compared.

    >>> [_spelling(key) for key in ("57×3", "57 х 3,0", "57*3")]
    ['57x3', '57x3', '57x3']
    """
    text = re.sub(r"[×*·]", "x", fold(key)).replace(",", ".")
    return re.sub(r"\d\.\d+", lambda number: number[0].rstrip("0").rstrip("."), text)


class RowInput(Option):
    """An input with `row_of`. Its value is the key of a row, whose figures the formulas use."""

    def __init__(self, id: str, entry: FileEntry, scope: Scope) -> None:
        entry.refuse(("symbol", "unit", "min", "max", "draw", "difference"), beside="row_of")
        with entry.blaming("row_of"):
            self.table = scope.table(entry.text("row_of"))
        names = entry.wordings("name")
        scope.text(f"value.{id}", names)
        scope.text(f"value.{id}-help", names)
        super().__init__(scope.id_of(f"value.{id}"), self.table.key.texts)
        self.names = names
        self.cells = scope.new_row(id, self.table)
        self._rows = {_spelling(key): row for row, key in enumerate(self.choices)}
        self.default: str | None = None
        if "default" in entry:
            with entry.blaming("default"):
                self.default = self.read(entry.text("default"))
        else:
            self.draw = self.choices

    def read(self, text: str) -> str:
        """The key that a text names, as the table spells it."""
        if _spelling(text) in self._rows:
            return self.choices[self._rows[_spelling(text)]]
        key = self.table.key
        if key.numbers:
            try:
                return self.choices[key.numbers.index(parse_quantity(text, key.symbol.unit))]
            except ValueError:
                pass  # it is no number, or none of the table's
        listed = [*self.choices[:_MOST_LISTED], *("…" for _ in self.choices[_MOST_LISTED:][:1])]
        fix = guess(text, listed)
        message = Msg("assignment.no-such-row", text=quoted(text), name=self.table.name, fix=fix)
        raise InputError(message, self.key)

    def worded(self, value: str) -> Phrase:
        key = self.table.key
        if key.numbers is None:
            return value
        return units.Quantity(key.numbers[self.choices.index(value)], key.symbol.unit, 8)

    def figures(self, options: Mapping[str, str]) -> dict[str, float]:
        """The figures of the row that the problem's `options` name, by their keys."""
        row = self.choices.index(options[self.key])
        return {symbol.key: numbers[row] for symbol, numbers in self.cells.items()}

    def work(self, sheet: Worksheet) -> None:
        """Give the sheet the row's figures, and show the row."""
        row = self.choices.index(sheet.options[self.key])
        for symbol, numbers in self.cells.items():
            sheet.assume(symbol, numbers[row])
        if sheet.shown:
            given = self.worded(sheet.options[self.key])
            reason = Msg("assignment.row-taken", name=self.label, value=given)
            sheet.table(self.table.excerpt([row])._replace(chosen=0, reason=reason))
