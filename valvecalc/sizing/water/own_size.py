"""`--kvs` and `--dn`: a size that the user has already chosen."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from valvecalc.base.errors import InputError, quoted
from valvecalc.base.message import Msg
from valvecalc.base.rounding import same
from valvecalc.catalog import Catalog
from valvecalc.model.inputs import Field, Option
from valvecalc.sizing.water.lineup import (
    Lineup,
    Valve,
    free_fields,
    made_with,
    series_on_offer,
    valves_of,
)
from valvecalc.sizing.water.symbols import DN, KVS

_KVS_FIELD, _DN_FIELD = Field(KVS), Field(DN, most=5000)


def _read_kvs(text: str) -> float:
    return _KVS_FIELD.read(text)[1]


def _read_dn(text: str) -> float:
    """25 from "25", "DN25", "Ду 25" or "25 mm"."""
    return _DN_FIELD.read(re.sub(r"(?i)^\s*(dn|d[yу]|ду)\s*|\s*(mm|мм)\s*$", "", text) or text)[1]


# A teacher's table often has columns of these names for the answers, so they are flags alone.
OPTIONS = (
    Option("water.kvs", metavar="X", wording=_read_kvs, in_tables=False),
    Option("water.dn", metavar="N", wording=_read_dn, in_tables=False),
)


def is_given(options: Mapping[str, str]) -> bool:
    return "kvs" in options or "dn" in options


def find(catalog: Catalog, kind: str, options: Mapping[str, str]) -> Lineup:
    """The valves with the given Kvs or DN, of the first series that has any.

    A size that no series has is an error, which lists the nearest that are made.
    """
    offered = series_on_offer(catalog, kind, options.get("series"))
    valves = [v for series in made_with(offered, free_fields(options)) for v in valves_of(series)]
    if "kvs" in options:
        valves = _with_kvs(valves, options["kvs"])
    if "dn" in options:
        valves = _with_dn(valves, options["dn"], options.get("kvs"))
    return Lineup([valve for valve in valves if valve.series is valves[0].series])


def _with_kvs(valves: Sequence[Valve], text: str) -> list[Valve]:
    kvs = _read_kvs(text)
    found = [valve for valve in valves if same(valve.size.kvs, kvs)]
    if not found:
        made = sorted({valve.size.kvs for valve in valves})
        below, above = [k for k in made if k < kvs], [k for k in made if k > kvs]
        nearest = (*below[-1:], *above[:1])
        message = Msg("choice.no-such-kvs", series=_names(valves), kvs=kvs, nearest=nearest)
        raise InputError(message, "kvs")
    return found


def _with_dn(valves: Sequence[Valve], text: str, kvs: str | None) -> list[Valve]:
    dn = _read_dn(text)
    found = [valve for valve in valves if valve.size.dn == dn]
    if found:
        return found
    made = tuple(sorted({valve.size.dn for valve in valves}))
    if kvs is None:
        message = Msg("choice.no-such-dn", series=_names(valves), dn=quoted(text), made=made)
    else:
        message = Msg("choice.no-such-pair", kvs=_read_kvs(kvs), dn=quoted(text), made=made)
    raise InputError(message, "dn")


def _names(valves: Sequence[Valve]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(valve.series.name for valve in valves))
