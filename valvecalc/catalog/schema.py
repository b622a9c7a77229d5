"""Reads and validates a catalogue file. docs/catalogues.md describes the format."""

from __future__ import annotations

import copy
import math
import os
import re
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from valvecalc.base import units
from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.rounding import at_most
from valvecalc.catalog import series as model
from valvecalc.catalog.figures import COMMON_KEYS, CatalogEntry
from valvecalc.storage.bundled import load_bundled
from valvecalc.storage.encodings import decode
from valvecalc.storage.files import display_name, read_bytes
from valvecalc.storage.nodes import Node, check_version, load_yaml

PLACEHOLDER = re.compile(r"\{(\w+)\}")
BUILT_IN_FIELDS = ("dn", "kvs", "column", "range", "pn", "temp")

_VALVE_KEYS = (
    *COMMON_KEYS,
    *("alternative", "pn", "pressure_by_temp", "temp_max", "temp_min", "glycol_max"),
    *("cavitation_factor", "guide_chapter", "guide_temps", "rated_in", "continues_in"),
    *("sizes", "code", "reserves"),
)
_CONTROL_KEYS = ("rangeability", "actuators", "diverting_share")
_REGULATOR_KEYS = ("ranges", "range_to_order", "holds_at_no_flow")
_USUAL_RANGEABILITY = 50
_COLDEST = -200  # °C: with `_HOTTEST`, the bounds of a believable rating
_HOTTEST = 1000


def bundled_path(kind: str) -> str:
    return os.path.join(os.path.dirname(__file__), "data", f"{kind}.yaml")


def read_catalog(path: str) -> tuple[model.Series, ...]:
    """Every series of a user's file. An error names the file, the line and the key."""
    try:
        text = decode(read_bytes(path))[0]
        entries = _series_entries(load_yaml(text))
        _refuse_decimal_commas(text)
        found = _all_series(entries)
        _ensure_defaults(found)
        for index, entry in enumerate(entries):
            _check_names(entry, found[index], later=found[index + 1 :])
    except InputError as error:
        raise error.at(display_name(path)) from None
    return found


@cache
def read_bundled(kind: str, *, alternative: bool) -> tuple[model.Series, ...]:
    """The default series of a bundled kind, or its alternatives. The others are not built."""
    path = bundled_path(kind)
    try:
        entries = _series_entries(load_bundled(path))
        return _all_series([e for e in entries if e.switch("alternative") == alternative])
    except InputError as error:
        raise error.at(display_name(path)) from None


def _series_entries(document: Node) -> list[CatalogEntry]:
    top = CatalogEntry(document)
    check_version(top.map)
    return top.allow(["format", "series"]).entries("series")


def _refuse_decimal_commas(text: str) -> None:
    """Refuse `kvs: [2,5]`, which YAML reads as two sizes where its writer may mean Kvs 2.5.

    Only the file's text tells it from `kvs: [2, 5]`.
    """
    uncommented = re.sub(r"(?m)(^|[ \t])#.*", "", text)
    for kvs_list in re.finditer(r"""\bkvs["']?\s*:\s*(?:&\S+\s+)?\[([^]]*)""", uncommented):
        unquoted = re.sub(r"""["'].*?["']""", "", kvs_list[1])
        comma = re.search(r"\d+,\d+", unquoted)
        if comma:
            line = uncommented.count("\n", 0, kvs_list.start()) + 1
            raise InputError(Msg("catalog.comma-in-list", text=comma[0]), line=line, column="kvs")


def _ensure_defaults(found: Sequence[model.Series]) -> None:
    """Where all the series of a kind are marked as alternatives, make them its default ones."""
    kinds_with_default = {series.kind for series in found if not series.alternative}
    for series in found:
        if series.kind not in kinds_with_default:
            for each in (series, *model.reserves_of([series])):
                each.alternative = False


def _check_names(entry: CatalogEntry, series: model.Series, later: Sequence[model.Series]) -> None:
    """Refuse a name that comes again, and a `continues_in` that names no later series."""
    same_kind = [other for other in later if other.kind == series.kind]
    own = [each.name for each in (series, *model.reserves_of([series]))]
    names = own + [each.name for each in (*same_kind, *model.reserves_of(same_kind))]
    for name in own:
        if names.count(name) > 1:
            raise entry.error("name", Msg("catalog.repeated", text=name))
    if isinstance(series, model.Valves) and series.continues_in is not None:
        followers = [other.name for other in same_kind if other.alternative == series.alternative]
        if series.continues_in not in followers:
            raise entry.error("continues_in", Msg("catalog.bad-continuation"))


def _all_series(entries: Sequence[CatalogEntry]) -> tuple[model.Series, ...]:
    """The series of one file. A valve's actuators may stand anywhere in it."""
    found = tuple(map(_series, entries))
    for entry, series in zip(entries, found, strict=True):
        if isinstance(series, model.Valves):
            series.actuators = _actuators_named(entry, series, found)
            if "reserves" in entry:
                series.reserves = [_reserve(item, series) for item in entry.entries("reserves")]
                for reserve in series.reserves:
                    reserve.reserves = _stronger_than(reserve, series.reserves)
    return found


def _stronger_than(body: model.Valves, bodies: Sequence[model.Valves]) -> list[model.Valves]:
    """Those that stand at least as much pressure and heat: for TRV-T, TRV-T PN 25."""
    others = [other for other in bodies if other is not body]
    return [other for other in others if other.pn >= body.pn and other.temp_max >= body.temp_max]


def _series(entry: CatalogEntry) -> model.Series:
    kind = entry.choice("kind", model.KINDS)
    series: model.Series
    if kind in (*model.VALVE_KINDS, model.BYPASS):
        series = _valves(entry, regulator=kind.endswith("-reg"))
    elif kind == "actuator":
        series = _actuators(entry)
    else:
        from valvecalc.catalog.gas_schema import READERS

        series = READERS[kind](entry)
    series.name = entry.text("name")
    series.kind = kind
    series.source = entry.text("source")
    series.maker = entry.optional_text("maker")
    return series


def _valves(entry: CatalogEntry, *, regulator: bool) -> model.Valves:
    entry.allow([*_VALVE_KEYS, *(_REGULATOR_KEYS if regulator else _CONTROL_KEYS)])
    series = model.Valves()
    series.alternative = entry.switch("alternative")
    _read_body_into(series, entry)
    series.temp_min = entry.within("temp_min", units.CELSIUS, _COLDEST, series.temp_max)
    series.glycol_max = _glycol_max(entry)
    series.cavitation_factor = _cavitation_factor(entry)
    series.rated_in = entry.choice("rated_in", model.RATED_IN) if "rated_in" in entry else None
    series.guide_chapter = None
    if "guide_chapter" in entry:
        series.guide_chapter = int(entry.choice("guide_chapter", ("1", "2", "3", "4")))
    series.guide_temps = entry.rising("guide_temps") if "guide_temps" in entry else ()
    series.rangeability = _USUAL_RANGEABILITY
    series.rangeability_known = (entry.optional_text("rangeability") or "").lower() != "unknown"
    if series.rangeability_known and "rangeability" in entry:
        series.rangeability = entry.number("rangeability")
    series.continues_in = entry.optional_text("continues_in")
    series.sizes = _all_sizes(entry, series.cavitation_factor)
    series.ranges = [_range(item) for item in entry.entries("ranges")] if regulator else ()
    if "range_to_order" in entry:
        series.orders_lower_range = entry.choice("range_to_order", ("lower", "centred")) == "lower"
    series.holds_at_no_flow = entry.optional_text("maker") == "LDM"  # as its handbook says
    if "holds_at_no_flow" in entry:
        series.holds_at_no_flow = entry.switch("holds_at_no_flow")
    series.diverting_share = entry.within("diverting_share", units.NONE, 0.05, 1)
    _read_code_into(series, entry)
    return series


def _read_body_into(series: model.Valves, entry: CatalogEntry) -> None:
    series.pn = entry.number("pn")
    series.temp_max = entry.number("temp_max", units.CELSIUS)
    series.pressure_by_temp = _pressure_by_temp(entry, series.pn, series.temp_max)


def _reserve(entry: CatalogEntry, plain: model.Valves) -> model.Valves:
    """The `plain` series in another body: with its own ratings and code, and up to `dn_max`."""
    entry.allow(["name", "pn", "temp_max", "pressure_by_temp", "dn_max", "code"])
    series = copy.copy(plain)
    series.name, series.reserve_for = entry.text("name"), plain.name
    series.rated_in = series.guide_chapter = series.continues_in = None
    series.guide_temps = ()
    _read_body_into(series, entry)
    dn_max = entry.optional_number("dn_max") or math.inf
    series.sizes = [size for size in plain.sizes if size.dn <= dn_max]
    if not series.sizes:
        raise entry.error("dn_max", Msg("catalog.no-size-left", series=plain.name))
    _read_code_into(series, entry)
    return series


def _actuators(entry: CatalogEntry) -> model.Actuators:
    entry.allow([*COMMON_KEYS, "sizes"])
    series = model.Actuators()
    series.sizes = [_actuator(item) for item in entry.entries("sizes")]
    names = [actuator.name for actuator in series.sizes]
    for name in names:
        if names.count(name) > 1:
            raise entry.error("sizes", Msg("catalog.repeated", text=name))
    return series


def _actuator(entry: CatalogEntry) -> model.Actuator:
    entry.allow(["name", "thrust", "stroke", "volts", "signal", "fail_safe"])
    return model.Actuator(
        name=entry.text("name"),
        thrust=entry.number("thrust", units.NEWTON),
        stroke=entry.number("stroke", units.MM),
        volts=entry.whole("volts"),
        signal=entry.choice("signal", model.SIGNALS),
        fail_safe=entry.switch("fail_safe"),
    )


def _actuators_named(
    entry: CatalogEntry, valves: model.Valves, in_file: Sequence[model.Series]
) -> model.Actuators | None:
    """The series that a valve's `actuators` names: one of its own file, or else a bundled one."""
    thrusts = {size.actuator_thrust for size in valves.sizes if size.actuator_thrust}
    if "actuators" not in entry and not thrusts:
        return None
    known = (*read_bundled("actuator", alternative=False), *in_file)
    by_name = {series.name: series for series in known if isinstance(series, model.Actuators)}
    actuators = by_name[entry.choice("actuators", tuple(by_name))]
    lacking = thrusts - {actuator.thrust for actuator in actuators.sizes}
    if lacking:
        thrust = units.Quantity(min(lacking), units.NEWTON)
        raise entry.error("sizes", Msg("catalog.no-thrust", series=actuators.name, thrust=thrust))
    return actuators


def _pressure_by_temp(entry: CatalogEntry, pn: float, temp_max: float) -> list[tuple[float, float]]:
    """The points of `{120: 16, 150: 14.4}` as pairs of °C and bar, from the coldest."""
    key = "pressure_by_temp"
    if key not in entry:
        return []
    table = entry.entry(key)
    points = sorted(
        (table.bounded(t, t, units.CELSIUS, _COLDEST, _HOTTEST), table.number(t, units.BARG))
        for t in table.map
    )
    entry.need_rising(key, [temp for temp, _ in points])
    pressures = [pressure for _, pressure in points]
    if not all(at_most(hotter, colder) for colder, hotter in pairwise([pn, *pressures])):
        raise entry.error(key, Msg("catalog.pressure-rises", pn=pn))
    if not points or not at_most(temp_max, points[-1][0]):
        hottest = units.Quantity(temp_max, units.CELSIUS)
        raise entry.error(key, Msg("catalog.pressure-ends-early", temp=hottest))
    return points


def _glycol_max(entry: CatalogEntry) -> float | None:
    """The share of glycol as a fraction: both `50` and `50 %` give 0.5."""
    key = "glycol_max"
    if key not in entry:
        return None
    text = entry.text(key)
    if "%" in text:
        return entry.bounded(key, text, units.NONE, 0, 1)
    return entry.bounded(key, text, units.NONE, 0, 100) / 100


def _cavitation_factor(entry: CatalogEntry) -> float | None:
    return entry.within("cavitation_factor", units.NONE, 0.05, 1)


def _all_sizes(entry: CatalogEntry, series_factor: float | None) -> list[model.Size]:
    sizes = [size for item in entry.entries("sizes") for size in _sizes_of_dn(item, series_factor)]
    sizes.sort(key=lambda size: (size.kvs, size.dn))
    for one, other in pairwise(sizes):
        if (one.dn, one.kvs) == (other.dn, other.kvs):
            raise entry.error(
                "sizes", Msg("catalog.repeated", text=f"dn {one.dn}, kvs {one.kvs:g}")
            )
    return sizes


def _sizes_of_dn(entry: CatalogEntry, series_factor: float | None) -> list[model.Size]:
    """A size for each Kvs of one item: `{dn: 20, kvs: [4, 6.3]}` gives two with the same limits."""
    entry.allow(
        [
            "dn",
            "kvs",
            "column",
            "dp_max",
            "characteristic",
            "thrusts",
            "cavitation_factor",
            "actuator_thrust",
        ]
    )
    dn = entry.whole("dn")
    every_kvs = entry.coefficients("kvs")
    if len(every_kvs) > 1 and "column" in entry:
        raise entry.error("column", Msg("catalog.column-of-list"))
    characteristic = None
    if "characteristic" in entry:
        characteristic = entry.choice("characteristic", model.CHARACTERISTICS)
    first = model.Size(
        dn=dn,
        kvs=every_kvs[0],
        column=entry.optional_text("column") or "1",
        dp_max=entry.optional_number("dp_max", units.BAR),
        characteristic=characteristic,
        thrusts=_thrusts(entry),
        cavitation_factor=_cavitation_factor(entry) or series_factor,
        actuator_thrust=entry.optional_number("actuator_thrust", units.NEWTON),
    )
    return [first._replace(kvs=kvs) for kvs in every_kvs]


def _thrusts(entry: CatalogEntry) -> tuple[tuple[float, float], ...]:
    """The points of `{700: 1.7, 800: 2.1}` as pairs of newtons and bar, from the weakest."""
    if "thrusts" not in entry:
        return ()
    table = entry.entry("thrusts")
    pairs = [
        (table.as_number(force, force, units.NEWTON), table.number(force, units.BAR))
        for force in table.map
    ]
    return tuple(sorted(pairs))


def _range(entry: CatalogEntry) -> model.Range:
    entry.allow(["code", "min", "max", "dn_min", "dn_max", "dp_max", "gauges"])
    low, high = entry.number("min", units.BAR), entry.number("max", units.BAR)
    if low > high:
        raise entry.error("max", Msg("catalog.need-rising"))
    return model.Range(
        code=entry.text("code"),
        low=low,
        high=high,
        dn_min=entry.optional_number("dn_min") or 0,
        dn_max=entry.optional_number("dn_max") or math.inf,
        dp_max=entry.optional_number("dp_max", units.BAR),
        gauges=entry.switch("gauges"),
    )


def _read_code_into(series: model.Valves, whole: CatalogEntry) -> None:
    """Give a series its type code, which must suit the sizes and ranges that it already has."""
    if "code" not in whole:
        series.fields = {"series": {whole.text("name"): whole.text("name")}}
        series.pattern = "{series} DN{dn} Kvs {kvs}"
        if series.ranges:
            series.pattern += " {range}"
        return
    entry = whole.entry("code")
    entry.allow(["pattern", "fields", "decimal_comma", "actuator_number"])
    series.pattern = entry.text("pattern")
    series.fields = _code_fields(entry.entry("fields")) if "fields" in entry else {}
    series.decimal_comma = entry.switch("decimal_comma")
    series.actuator_number = entry.switch("actuator_number")
    known = [*BUILT_IN_FIELDS, *series.fields]
    if not series.ranges:
        known.remove("range")
    for name in PLACEHOLDER.findall(series.pattern):
        if name not in known:
            message = Msg("error.choice", text=quoted(name), choices=tuple(known))
            raise entry.error("pattern", message)
    # A three-way valve may have two, as "spline/linear". Its sizes give the first.
    curves = [text.partition("/")[0] for text in series.fields.get("characteristic", {}).values()]
    if curves and any(size.characteristic not in curves for size in series.sizes):
        raise entry.error("fields", Msg("catalog.bad-characteristic"))


def _code_fields(entry: CatalogEntry) -> dict[str, dict[str, str]]:
    fields = {}
    for name in entry.map:
        codes = entry.entry(name)
        if not codes.map or name in BUILT_IN_FIELDS:
            raise entry.error(name, Msg("catalog.bad-field", names=BUILT_IN_FIELDS))
        fields[name] = {code: codes.text(code) for code in codes.map}
    return fields
