"""The step that chooses a size, and its simplest kind: a choice from the file's own list."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from itertools import pairwise

from valvecalc.assignments.from_file import limits
from valvecalc.assignments.from_file.keys import FileEntry
from valvecalc.assignments.from_file.scope import Place, Scope
from valvecalc.assignments.from_file.steps import ROUNDING, FileStep, work_operand
from valvecalc.base import units
from valvecalc.base.formula import Symbol, Values
from valvecalc.base.message import Msg, Phrase
from valvecalc.base.numeric import first_at_least
from valvecalc.base.rounding import GIVEN_DIGITS, at_most, digits_to_tell_apart, tidy
from valvecalc.base.units import Quantity
from valvecalc.catalog import Catalog
from valvecalc.formulas.own_units import name_of, stated_zero
from valvecalc.formulas.unit_rules import conversion
from valvecalc.model.solution import Table
from valvecalc.model.worksheet import Worksheet

RULES = ("above", "below", "nearest")
LIST_KEYS = ("from", "names")
CATALOG_KEYS = ("catalog", "series", "setting", "drop")
_NEIGHBOURS = 2  # rows shown on either side of the chosen one


def pick(sizes: Sequence[float], rule: str, target: float) -> int | None:
    """The place of the size that a rule takes among rising sizes. A tie goes to the larger.

    >>> [pick([10, 20, 30], rule, 15) for rule in RULES], pick([10, 20, 30], "above", 31)
    ([1, 0, 1], None)
    """
    above = first_at_least(sizes, target)
    if rule == "above":
        return above
    if above is None:
        return len(sizes) - 1
    if at_most(sizes[above], target):
        return above
    if rule == "below":
        return above - 1 if above > 0 else None
    if above == 0 or at_most((sizes[above - 1] + sizes[above]) / 2, target):
        return above
    return above - 1


def _is_senseless(sizes: Sequence[float], target: float) -> bool:
    """Whether a size is wanted for nothing or less, as a tank for −255 litres."""
    return target <= 0 < sizes[0]


class ChoosingStep(FileStep):
    """A step with `choose`. A subclass says what there is to choose from."""

    names: Sequence[str] = ()  # of the sizes, if a student may answer with them

    def __init__(
        self,
        id: str,
        entry: FileEntry,
        choose: FileEntry,
        scope: Scope,
        *,
        column: Symbol | None = None,
        usual_unit: units.Unit = units.NONE,
    ) -> None:
        """The sizes may be a table's `column`. They are in `usual_unit` if the step has no unit."""
        entry.refuse(("severity", "advice", "source", "tolerance"), beside="choose")
        self.rule = choose.one_key_of(RULES)
        self.place = Place(id, scope.file, choose.line_of(self.rule))
        parsed = scope.formula(choose, self.rule)
        self.symbol = scope.new_symbol(id, entry, [column or parsed.tree], usual_unit)
        if column and not stated_zero(self.symbol.unit):
            with scope.unit_rules(choose, self.rule, step=entry) as rules:
                unit = rules.unit_in_table(parsed.tree, self.symbol)
            if unit.kind == "temperature":
                self.symbol.unit = unit
        tree = scope.result(parsed.tree, self.symbol, choose, self.rule, step=entry)
        self.target = scope.operand(parsed, tree, f"{id}-target", self.symbol.unit)

    def rows(self, catalog: Catalog) -> Sequence[Mapping[Symbol, float]]:
        """What each size gives, in rising order."""
        raise NotImplementedError

    def listing(self, catalog: Catalog) -> Table:
        """Every size, as a reader sees it."""
        raise NotImplementedError

    def name(self, sheet: Worksheet, catalog: Catalog, index: int) -> None:
        """Write what the chosen row is called."""
        raise NotImplementedError

    def sizes_by_name(self, catalog: Catalog) -> dict[str, float]:
        return dict(zip(self.names, self._sizes(catalog), strict=False))

    def _sizes(self, catalog: Catalog) -> list[float]:
        return [row[self.symbol] for row in self.rows(catalog)]

    def work(self, sheet: Worksheet, catalog: Catalog) -> None:
        sizes = self._sizes(catalog)
        target = work_operand(self.target, sheet, self.place)
        is_senseless = _is_senseless(sizes, target)
        picked = None if is_senseless else pick(sizes, self.rule, target)
        index = sheet.choose(self.rows(catalog), picked)
        closest = min(sizes, key=lambda size: abs(size - target))
        digits = digits_to_tell_apart(target, closest)
        quantity = Quantity(target, self.target.symbol.unit, digits)
        wanted = Msg("report.equals", symbol=self.target.symbol, value=quantity)
        if index is None:
            reason = Msg(f"assignment.none-{self.rule}", target=wanted)
            needed = Msg(f"assignment.need-{self.rule}", symbol=self.symbol, value=quantity)
            if is_senseless:
                reason = Msg("assignment.not-positive", target=wanted)
                needed = Msg("assignment.need-positive", symbol=self.target.symbol)
            self._show(sheet, catalog, centre=sizes.index(closest), chosen=None, reason=reason)
            sheet.no_fit(needed)
            return
        size = Quantity(sizes[index], self.symbol.unit, GIVEN_DIGITS)
        taken = Msg("report.equals", symbol=self.symbol, value=size)
        reason = Msg(f"assignment.took-{self.rule}", target=wanted, taken=taken)
        self._show(sheet, catalog, centre=index, chosen=index, reason=reason)
        if self._is_far_outside(sizes, target):
            sheet.advise(Msg("assignment.far-size", target=wanted))
        self.name(sheet, catalog, index)

    def _show(
        self, sheet: Worksheet, catalog: Catalog, *, centre: int, chosen: int | None, reason: Msg
    ) -> None:
        if sheet.shown:
            whole, start = self.listing(catalog), max(0, centre - _NEIGHBOURS)
            rows = whole.rows[start : centre + _NEIGHBOURS + 1]
            place = None if chosen is None else chosen - start
            sheet.table(whole._replace(rows=rows, chosen=place, reason=reason))

    def _is_far_outside(self, sizes: Sequence[float], target: float) -> bool:
        """Whether the target lies over a step past the end, where a size seems to be missing."""
        if len(sizes) < 2:
            return False
        if target > 2 * sizes[-1] - sizes[-2]:
            return True
        return self.rule == "nearest" and target < 2 * sizes[0] - sizes[1]

    def is_clear(self, known: Values, catalog: Catalog) -> bool:
        """Whether a student who rounds fairly is led to this size, and to no other.

        In a list of very close sizes, the target need only keep off the border between two.
        """
        sizes, target = self._sizes(catalog), self.target.tree.evaluate(known)
        if target in sizes:
            return True
        margin = ROUNDING * abs(target)
        above = bisect_left(sizes, target)
        if 0 < above < len(sizes):
            margin = min(margin, (sizes[above] - sizes[above - 1]) / 4)
        picks = {pick(sizes, self.rule, target + shift) for shift in (-margin, margin)}
        return len(picks) == 1 and not self._is_far_outside(sizes, target)


class ListChoice(ChoosingStep):
    """A choice `from` a list of numbers, which may have `names`."""

    def __init__(self, id: str, entry: FileEntry, choose: FileEntry, scope: Scope) -> None:
        super().__init__(id, entry, choose, scope)
        choose.refuse(CATALOG_KEYS, beside="from")
        sizes = choose.numbers("from", self.symbol.unit, limits.MAX_SIZES)
        for smaller, larger in pairwise(sizes):
            if smaller >= larger:
                raise choose.error("from", Msg("assignment.not-rising", a=smaller, b=larger))
        self.names = choose.texts("names", limits.MAX_SIZES) if "names" in choose else []
        if self.names and len(self.names) != len(sizes):
            raise choose.error("names", _why_miscounted(self.names, len(sizes)))
        self._rows = [{self.symbol: size} for size in sizes]
        scope.symbols[id] = self.symbol

    def rows(self, catalog: Catalog) -> Sequence[Mapping[Symbol, float]]:
        return self._rows

    def listing(self, catalog: Catalog) -> Table:
        sizes = [row[self.symbol] for row in self._rows]
        rows: list[Sequence[Phrase]]
        if self.names:
            rows = list(zip(self.names, sizes, strict=True))
            return Table(self.symbol.name, (Msg("assignment.size-name"), self.symbol), rows)
        rows = [(str(number), size) for number, size in enumerate(sizes, 1)]
        return Table(self.symbol.name, (Msg("assignment.size-number"), self.symbol), rows)

    def name(self, sheet: Worksheet, catalog: Catalog, index: int) -> None:
        if self.names:
            sheet.name_part(self.symbol.key, self.names[index])
            sheet.conclude((Msg("assignment.size-name"), self.names[index]))


class TableChoice(ChoosingStep):
    """A choice `from` a column of a table. Later formulas may use the chosen row's figures."""

    def __init__(self, id: str, entry: FileEntry, choose: FileEntry, scope: Scope) -> None:
        with choose.blaming("from"):
            self._table, self._column = scope.column_of_figures(choose.text("from"))
        own_unit = self._column.symbol.unit
        super().__init__(id, entry, choose, scope, column=self._column.symbol, usual_unit=own_unit)
        choose.refuse((*CATALOG_KEYS, "names"), beside="from")
        found = (1, 0) if own_unit is units.NONE else conversion(own_unit, self.symbol.unit)
        if found is None:
            message = Msg("assignment.unit-of-column", unit=name_of(own_unit))
            raise entry.error("unit", message)
        sizes = [tidy(size * found[0] + found[1]) for size in self._column.numbers or ()]
        self._order = sorted(range(len(sizes)), key=sizes.__getitem__)
        for first, second in pairwise(self._order):
            if sizes[first] == sizes[second]:
                raise choose.error("from", Msg("assignment.repeated-size", size=sizes[first]))
        self._rows = [{self.symbol: sizes[row]} for row in self._order]
        if self._column is not self._table.key:
            self.names = [self._table.key.texts[row] for row in self._order]
        self._cells = scope.new_row(id, self._table)
        scope.symbols[id] = self.symbol

    def rows(self, catalog: Catalog) -> Sequence[Mapping[Symbol, float]]:
        return self._rows

    def listing(self, catalog: Catalog) -> Table:
        return self._table.excerpt(self._order)._replace(title=self.symbol.name)

    def figures(self, known: Values) -> dict[str, float]:
        """The figures of the row that was chosen, by their keys."""
        row = self._order[self._rows.index({self.symbol: known[self.symbol.key]})]
        return {symbol.key: numbers[row] for symbol, numbers in self._cells.items()}

    def name(self, sheet: Worksheet, catalog: Catalog, index: int) -> None:
        for symbol, numbers in self._cells.items():
            sheet.assume(symbol, numbers[self._order[index]])
        if self.names:
            sheet.name_part(self.symbol.key, self.names[index])
            sheet.conclude((self._table.key.symbol.name, self.names[index]))


def _why_miscounted(names: Sequence[str], sizes: int) -> Msg:
    """The error for too many or too few names. YAML reads «32х2,5» as the two «32х2» and «5»."""
    counts = Msg("assignment.names-count", names=len(names), sizes=sizes)
    for first, second in pairwise(names):
        if len(names) > sizes and not first.isdigit() and first[-1].isdigit() and second.isdigit():
            cause = Msg("assignment.comma-in-name", whole=first, fraction=second)
            return Msg("cli.two-sentences", first=counts, second=cause)
    return counts
