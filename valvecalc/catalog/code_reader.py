"""Reading a type code back, whatever its spacing, case or alphabet."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.parsing import fold
from valvecalc.catalog.schema import PLACEHOLDER
from valvecalc.catalog.series import Range, Size, Valves
from valvecalc.catalog.typecode import FREE_FIELDS, field_codes, kvs_code, type_code
from valvecalc.model.solution import Table

_MOST_UNKNOWN_FIELDS = 2
_FIGURES = {"dn": r"\d{2,3}", "temp": r"\d{1,3}"}


class Reading(NamedTuple):
    """A code split into the fields of a series. `unknown` lists those the series does not have."""

    series: Valves
    codes: dict[str, str]
    unknown: list[str]


def plain(code: str) -> str:
    return fold(code).replace(",", ".").replace("\\", "/").replace("o", "0").replace("з", "3")


@lru_cache(maxsize=64)
def _choices(series: Valves) -> dict[str, dict[str, str]]:
    """Every code that each field can have, by its plain spelling."""
    choices = {name: list(codes) for name, codes in series.fields.items()} | {
        "dn": [str(size.dn) for size in series.sizes],
        "kvs": [kvs_code(series, size) for size in series.sizes],
        "column": [size.column for size in series.sizes],
        "range": [setting.code for setting in series.ranges],
        "pn": [f"{series.pn:g}"],
        "temp": [f"{temp:g}" for temp in (*series.guide_temps, series.temp_max)],
    }
    return {name: {plain(code): code for code in codes} for name, codes in choices.items()}


@lru_cache(maxsize=128)
def _pattern(series: Valves, lenient: bool) -> re.Pattern[str]:
    choices, pattern = _choices(series), ""
    for index, piece in enumerate(PLACEHOLDER.split(series.pattern)):
        if index % 2 == 0:
            pattern += "".join("[-/]?" if c in "-/ " else re.escape(plain(c)) for c in piece)
            continue
        known = sorted(choices[piece], key=len, reverse=True)
        other = _FIGURES.get(piece, rf"\w{{{len(known[0])}}}")
        pattern += f"({'|'.join([*map(re.escape, known), *[other] * lenient])})"
    return re.compile(pattern + r"\.?")


def _split(series: Valves, text: str, lenient: bool) -> Reading | None:
    match = _pattern(series, lenient).fullmatch(plain(text))
    if not match:
        return None
    choices, names = _choices(series), PLACEHOLDER.findall(series.pattern)
    typed = dict(zip(names, match.groups(), strict=True))
    codes = {name: choices[name].get(code, code.upper()) for name, code in typed.items()}
    return Reading(series, codes, [name for name in names if typed[name] not in choices[name]])


def read_code(text: str, candidates: Sequence[Valves]) -> Reading | None:
    """The reading with the fewest unknown fields, if the text is like any series' code at all."""
    readings = [
        reading
        for series in candidates
        if (reading := _split(series, text, False) or _split(series, text, True))
        and len(reading.unknown) <= _MOST_UNKNOWN_FIELDS
    ]
    return min(readings, key=lambda reading: len(reading.unknown), default=None)


def explain(reading: Reading) -> tuple[str, str, Table]:
    """What `type_code` gives for the valve that a code names, or an error if none is made."""
    series, codes = reading.series, reading.codes
    for name in reading.unknown:
        choices = tuple(_choices(series)[name].values())
        message = Msg(
            "catalog.bad-code", series=series.name, field=name, text=codes[name], choices=choices
        )
        raise InputError(message)
    free = {name: codes[name] for name in FREE_FIELDS if name in codes}
    temp = float(codes.get("temp", series.temp_max))
    for size, setting in _products(series):
        made = field_codes(series, size, setting, temp, free)
        if all(made[name] == code for name, code in codes.items()):
            return type_code(series, size, setting, temp, tuple(free.items()))
    fields = quoted(", ".join(f"{n} {codes[n]}" for n in codes if len(_choices(series)[n]) > 1))
    raise InputError(Msg("catalog.not-made", series=series.name, fields=fields))


def _products(series: Valves) -> list[tuple[Size, Range | None]]:
    settings: Sequence[Range | None] = series.ranges or (None,)
    return [
        (size, setting)
        for size in series.sizes
        for setting in settings
        if setting is None or setting.dn_min <= size.dn <= setting.dn_max
    ]
