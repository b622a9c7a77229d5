"""From Kv to a valve: the window, the catalogue size, the setting range and the type code."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from valvecalc import units
from valvecalc.catalog import Catalog, named, selection, typecode
from valvecalc.catalog.model import Range, Size, Valves
from valvecalc.errors import InputError, quoted
from valvecalc.formula import Formula, Symbol
from valvecalc.message import Msg, Phrase
from valvecalc.methods import medium
from valvecalc.methods.water_symbols import (
    DN,
    KV,
    KVS,
    KVS_MAX,
    KVS_MIN,
    MARGIN_MAX,
    MARGIN_MIN,
    TEMP,
)
from valvecalc.numeric import first_at_least
from valvecalc.parsing import parse_quantity
from valvecalc.rounding import TOLERANCE, at_least, tidy
from valvecalc.solution import Table
from valvecalc.units import Quantity
from valvecalc.worksheet import Worksheet

_NEIGHBOURS = 2  # catalogue rows shown on either side of the chosen one
_COLUMNS = (Msg("water.series"), DN, KVS, Msg("water.ratio"))
_RANGE_COLUMNS = (Msg("code.code"), Msg("code.field-range"), Msg("water.holds"))


class Valve(NamedTuple):
    series: Valves
    size: Size


class Lineup:
    """The sizes on offer in rising order: one series, then the larger ones that continue it."""

    def __init__(self, first: Valves, others: Sequence[Valves]) -> None:
        self.first = series = first
        self.valves = [Valve(first, size) for size in first.sizes]
        while follower := next((s for s in others if s.name == series.continues_in), None):
            series, largest = follower, self.valves[-1].size.kvs
            self.valves += [Valve(series, size) for size in series.sizes if size.kvs > largest]
        self.kvs = [valve.size.kvs for valve in self.valves]
        self.rows = [{KVS: valve.size.kvs, DN: valve.size.dn} for valve in self.valves]


def free_fields(options: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    if not options:
        return ()
    return tuple((name, options[name]) for name in typecode.FREE_FIELDS if name in options)


def find_lineup(catalog: Catalog, kind: str, options: Mapping[str, str]) -> Lineup:
    """The series that `--series` names, or else the first that offers the chosen options."""
    return _lineup(catalog, kind, options.get("series"), free_fields(options))


@lru_cache(maxsize=64)
def _lineup(
    catalog: Catalog, kind: str, name: str | None, free: tuple[tuple[str, str], ...]
) -> Lineup:
    catalog.require((kind,))
    everything = catalog.of(kind, Valves)
    candidates = everything if name is None else named(everything, name)
    for field, choice in free:
        offering = [series for series in candidates if typecode.offered(series, field, choice)]
        if not offering:
            raise typecode.not_offered(candidates, field, choice)
        candidates = offering
    return Lineup(candidates[0], everything if name is None else ())


@lru_cache(maxsize=16)
def read_margin(text: str | None) -> tuple[float, float]:
    """The window's factors from `1.1:1.3`, `10%:30%` or the lower one alone."""
    if text is None:
        return 1.1, 1.3
    try:
        factors = [parse_quantity(part, units.NONE) + ("%" in part) for part in text.split(":")]
    except InputError:
        factors = []
    if len(factors) == 1:
        factors.append(1.3 if factors[0] < 1.3 else factors[0] + 0.2)
    if len(factors) != 2 or not 1 <= factors[0] <= factors[1] <= 5:
        raise InputError(Msg("water.bad-margin", text=quoted(text)), "margin")
    return tidy(factors[0]), tidy(factors[1])


def window(source: Msg) -> tuple[Formula, Formula]:
    return Formula(KVS_MIN, MARGIN_MIN * KV, source), Formula(KVS_MAX, MARGIN_MAX * KV, source)


def work_window(sheet: Worksheet, edges: Sequence[Formula]) -> list[float]:
    low, high = read_margin(sheet.options.get("margin"))
    sheet.assume(MARGIN_MIN, low)
    sheet.assume(MARGIN_MAX, high)
    return [sheet.calc(edge) for edge in edges]


def choose_valve(
    sheet: Worksheet, lineup: Lineup, kv_formula: Formula, edges: Sequence[Formula]
) -> Valve | None:
    """Work out Kv and its window, and take a size. None if the catalogue has none large enough."""
    kv = sheet.calc(medium.in_water(sheet, kv_formula))
    low, high = work_window(sheet, edges)
    nearest = sheet.options.get("pick") == "nearest"
    if nearest:
        index = selection.nearest_to_window(lineup.kvs, kv, low, high)
    else:
        index = first_at_least(lineup.kvs, low)
    index = sheet.choose(lineup.rows, index)

    centre = len(lineup.kvs) - 1 if index is None else index
    start = max(0, centre - _NEIGHBOURS)
    rows = [
        (series.name, size.dn, size.kvs, size.kvs / kv)
        for series, size in lineup.valves[start : centre + _NEIGHBOURS + 1]
    ]
    needed = sheet.quantity(KVS_MIN)
    if index is None:
        largest = Msg("water.largest", kvs=Quantity(lineup.kvs[-1], KVS.unit), low=needed)
        sheet.items.append(Table(Msg("water.choice"), _COLUMNS, rows, None, largest))
        sheet.no_fit(Msg("water.need-kvs", low=low, high=sheet.quantity(KVS_MAX)))
        sheet.answer.insert(0, KV)
        return None

    valve = lineup.valves[index]
    rule = "water.took-nearest" if nearest else "water.took-above"
    reason = Msg(rule, low=needed, kvs=sheet.quantity(KVS), dn=valve.size.dn)
    sheet.items.append(Table(Msg("water.choice"), _COLUMNS, rows, index - start, reason))
    if valve.series is not lineup.first:
        top = Quantity(lineup.first.sizes[-1].kvs, KVS.unit)
        sheet.warn(
            Msg("water.other-series", first=lineup.first.name, kvs=top, next=valve.series.name)
        )
    _check_window(sheet, lineup, index)
    if medium.GLYCOL_FACTOR in sheet:
        safe = medium.conservative_kv(sheet, kv_formula) * sheet[MARGIN_MIN]
        if not at_least(valve.size.kvs, safe):
            sheet.warn(Msg("medium.glycol-size", kvs=Quantity(safe, KVS.unit)))
    sheet.parts["series"] = valve.series.name
    sheet.answer += [KV, KVS, DN]
    return valve


def _check_window(sheet: Worksheet, lineup: Lineup, index: int) -> None:
    if not at_least(sheet[KVS], sheet[KVS_MIN]):
        sheet.check("check.window", KVS, "≥", KVS_MIN, "check.window-below")
        return
    remedy: Msg | str = "check.window-smallest"
    if index and sheet[KVS] > sheet[KVS_MAX]:
        smaller = lineup.valves[index - 1].size
        margin = smaller.kvs / sheet[KV] - 1
        remedy = Msg(
            "check.window-thin" if at_least(smaller.kvs, sheet[KV]) else "check.window-short",
            kvs=Quantity(smaller.kvs, KVS.unit),
            dn=smaller.dn,
            margin=Quantity(abs(margin) if abs(margin) > TOLERANCE else 0, units.FRACTION),
        )
    sheet.check("check.window", KVS, "≤", KVS_MAX, remedy)


def choose_range(sheet: Worksheet, valve: Valve, set_point: Symbol, drop: float) -> Range | None:
    """Take the setting range for a set point, given the largest drop across the regulator."""
    point, gauges = sheet[set_point], "gauges" in sheet.options
    made = [r for r in valve.series.ranges if r.dn_min <= valve.size.dn <= r.dn_max]
    holding = [r for r in made if selection.holds(r, point)]
    valid = [r for r in holding if selection.allows(r, drop)]
    preferred = [r for r in valid if r.gauges == gauges] or valid
    best = selection.best_range(preferred, point) if valid else None
    rows: list[tuple[Phrase, ...]] = [
        (r.code, typecode.range_text(r), _verdict(r, r in holding, r in valid)) for r in made
    ]
    target = units.kpa(point)
    if best is None:
        reason = Msg("water.no-range", point=target)
    else:
        rule = "water.took-range" if len(valid) > 1 else "water.only-range"
        reason = Msg(rule, point=target, code=best.code, span=typecode.range_text(best))
    chosen = made.index(best) if best else None
    sheet.items.append(Table(Msg("water.setting"), _RANGE_COLUMNS, rows, chosen, reason))
    if best is None:
        sheet.no_fit(Msg("water.need-range", point=target, kvs=sheet.quantity(KVS)))
        return None
    sheet.parts["range"] = best.code
    sheet.parts["valid_ranges"] = " ".join([r.code for r in valid])
    if others := tuple([r.code for r in valid if r is not best]):
        sheet.note(Msg("water.other-ranges", codes=others))
    if gauges and not best.gauges:
        sheet.warn(Msg("water.no-gauges"))
    sheet.answer.append((Msg("code.field-range"), typecode.range_text(best)))
    return best


def _verdict(setting: Range, holds: bool, valid: bool) -> Msg:
    if holds and not valid and setting.dp_max:
        return Msg("water.drop-too-high", limit=units.kpa(setting.dp_max))
    return Msg("report.yes" if valid else "report.no")


def write_code(sheet: Worksheet, valve: Valve, setting: Range | None = None) -> None:
    series, free = valve.series, free_fields(sheet.options)
    temp = typecode.guide_temperature(series, sheet.known.get(TEMP.key))
    designation, order_code, table = typecode.type_code(series, valve.size, setting, temp, free)
    sheet.designation, sheet.order_code = designation, order_code
    sheet.items.append(table)
    for field, choice in free:
        if not typecode.offered(series, field, choice):
            sheet.warn(Msg("water.option-not-made", series=series.name, choice=choice))
    sheet.answer.append((Msg("water.designation"), designation))
    if order_code != designation:
        rating = Quantity(series.temp_max, units.CELSIUS)
        sheet.note(Msg("water.two-codes", guide=temp, rating=rating, code=order_code))
        sheet.answer.append((Msg("water.order-code"), order_code))
