"""A choice of a valve from the catalogue, which gives its Kvs, its DN and its type code."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from valvecalc.assignments.from_file.choices import LIST_KEYS, ChoosingStep
from valvecalc.assignments.from_file.keys import FileEntry
from valvecalc.assignments.from_file.scope import Operand, Scope
from valvecalc.assignments.from_file.steps import work_operand
from valvecalc.base import units
from valvecalc.base.errors import InputError
from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog, typecode
from valvecalc.catalog.series import VALVE_KINDS, Range
from valvecalc.model.solution import Table
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.lineup import Valve, find_lineup
from valvecalc.sizing.water.specification import choose_range
from valvecalc.sizing.water.symbols import DN, TEMP

_REGULATORS = ("pressure-reg", "diff-reg")  # whose type code has a setting range


class CatalogChoice(ChoosingStep):
    """The first such choice of a file gives `dn` and the designation. A later one gives `dn_ID`.

    `temperature` is the id of the input that the type code quotes, if the file has one.
    """

    def __init__(self, id: str, entry: FileEntry, choose: FileEntry, scope: Scope) -> None:
        usual_unit = units.M3H if scope.checks_units else units.NONE
        super().__init__(id, entry, choose, scope, usual_unit=usual_unit)
        choose.refuse(LIST_KEYS, beside="catalog")
        self.kind = choose.choice("catalog", VALVE_KINDS)
        if self.symbol.unit not in (units.M3H, units.NONE):
            raise entry.error("unit", Msg("assignment.kvs-unit"))
        self._options = {"series": choose.text("series")} if "series" in choose else {}
        self._series_line = choose.line_of("series")
        if self.kind not in _REGULATORS:
            choose.refuse(("setting", "drop"), beside=self.kind)
        self._setting = _pressure(id, entry, choose, "setting", scope)
        self._drop = _pressure(id, entry, choose, "drop", scope)
        self._is_first = scope.symbols.get(DN.key) is not DN
        self._has_code = self.kind not in _REGULATORS or self._setting is not None
        self.designates = self._is_first and self._has_code
        temp = scope.symbols.get(TEMP.key)
        self.temperature = temp.key if temp and temp.unit is units.CELSIUS else None
        if self.temperature:
            scope.used.add(self.temperature)
        self.dn = DN if self._is_first else _further_dn(self.symbol, scope)
        scope.declare(self.dn.key, choose.line_of("catalog"))
        scope.symbols |= {id: self.symbol, self.dn.key: self.dn}

    def _valves(self, catalog: Catalog) -> Sequence[Valve]:
        """One valve for each Kvs: that of the smallest DN."""
        try:
            return find_lineup(catalog, self.kind, self._options).for_flow(0).valves
        except InputError as error:
            if error.file:
                raise
            raise self.place._replace(line=self._series_line).error(error.message) from None

    def rows(self, catalog: Catalog) -> Sequence[Mapping[Symbol, float]]:
        return [{self.symbol: size.kvs, self.dn: size.dn} for _, size in self._valves(catalog)]

    def listing(self, catalog: Catalog) -> Table:
        rows = [(series.name, size.dn, size.kvs) for series, size in self._valves(catalog)]
        return Table(self.symbol.name, (Msg("water.series"), self.dn, self.symbol), rows)

    def name(self, sheet: Worksheet, catalog: Catalog, index: int) -> None:
        valve = self._valves(catalog)[index]
        if self._is_first:
            sheet.name_part("series", valve.series.name)
        if not self._has_code:
            sheet.note(Msg("assignment.no-setting"))
            return
        setting = self._choose_range(sheet, valve)
        if sheet.found_nothing:
            return
        temp = sheet.known[self.temperature] if self.temperature else None
        printed = typecode.guide_temperature(valve.series, temp)
        code, _, table = typecode.type_code(valve.series, valve.size, setting, printed, ())
        sheet.table(table)
        if self._is_first:
            sheet.designate(code)
            sheet.conclude((Msg("water.designation"), code))
        else:
            sheet.name_part(self.symbol.key, code)
            sheet.conclude((self.symbol.name, code))

    def _choose_range(self, sheet: Worksheet, valve: Valve) -> Range | None:
        if self._setting is None or not valve.series.ranges:
            return None
        work_operand(self._setting, sheet, self.place)
        drop = work_operand(self._drop, sheet, self.place) if self._drop else 0
        return choose_range(sheet, valve, self._setting.symbol, drop, kvs=self.symbol)


def _further_dn(kvs: Symbol, scope: Scope) -> Symbol:
    """The nominal size of a second or later valve, which is printed as DN2, DN3 and so on."""
    name = f"value.dn_{kvs.key}"
    scope.worded(name, Msg("assignment.dn-of", name=kvs.name))
    earlier = [s for s in scope.symbols.values() if s.notation[0].partition("_")[0] == "DN"]
    return Symbol(scope.id_of(name), DN.unit, f"DN_{len(earlier) + 1}")


def _pressure(
    id: str, step: FileEntry, choose: FileEntry, key: str, scope: Scope
) -> Operand | None:
    """The formula under `key`, which the catalogue needs in bar, and never above a vacuum."""
    if key not in choose:
        return None
    parsed = scope.formula(choose, key)
    is_absolute = scope.checks_units and scope.zero_of(parsed.tree) == "absolute"
    unit = units.BARG if is_absolute and key == "setting" else units.BAR
    with scope.unit_rules(choose, key, step=step) as rules:
        tree = rules.result(parsed.tree, unit)
    operand = scope.operand(parsed, tree, f"{id}-{key}", unit)
    if operand.symbol.unit not in (units.BAR, units.BARG):
        raise choose.error(key, Msg("assignment.need-bar", key=key))
    return operand
