"""The sizes that the window chooses from, given the series and options asked for."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import groupby
from typing import NamedTuple

from valvecalc.base.formula import Symbol
from valvecalc.base.message import Msg
from valvecalc.catalog import Catalog, named, typecode
from valvecalc.catalog.series import Size, Valves
from valvecalc.sizing.water.symbols import DN, KVS
from valvecalc.sizing.water.velocity import is_quiet


class Valve(NamedTuple):
    series: Valves
    size: Size


class Lineup:
    """Valves in rising order of Kvs: one series, then the larger sizes of those that continue it.

    `kvs` has the Kvs of each.
    """

    def __init__(self, valves: Sequence[Valve]) -> None:
        self.valves = valves
        self.first = valves[0].series
        self.kvs = [valve.size.kvs for valve in valves]
        self._has_twins = len(set(self.kvs)) < len(valves)

    @cached_property
    def rows(self) -> list[dict[Symbol, float]]:
        """The valves as `Worksheet.choose` takes them."""
        return [{KVS: valve.size.kvs, DN: valve.size.dn} for valve in self.valves]

    def for_flow(self, flow: float) -> "Lineup":
        """One valve for each Kvs: the smallest DN that is quiet at this flow, or else the largest.

        TRV is made with Kvs 4 in DN 15, 20 and 25. At 3 m³/h, DN 15 has 4.7 m/s and DN 20 is kept.
        """
        if not self._has_twins:
            return self
        kept = []
        for _, group in groupby(self.valves, lambda valve: valve.size.kvs):
            alike = list(group)
            quiet = [valve for valve in alike if is_quiet(flow, valve.size.dn)]
            kept.append(quiet[0] if quiet else alike[-1])
        return Lineup(kept)


def valves_of(series: Valves) -> list[Valve]:
    return [Valve(series, size) for size in series.sizes]


def free_fields(options: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    """The choices that go into a type code, such as ("connection", "F")."""
    if not options:
        return ()
    return tuple((name, options[name]) for name in typecode.FREE_FIELDS if name in options)


def series_on_offer(catalog: Catalog, kind: str, name: str | None) -> list[Valves]:
    """The series that `--series` names, or else every one of the kind, the guide's first."""
    every = catalog.valves(kind)
    return every if name is None else named(every, name)


@lru_cache(maxsize=64)
def each_series(catalog: Catalog, kind: str, name: str | None) -> list[Lineup]:
    """A lineup for each of the series on offer."""
    return [Lineup(valves_of(series)) for series in series_on_offer(catalog, kind, name)]


def listed_in(*series: Valves) -> Msg | None:
    """The citation for a table of these series' sizes, if the guide has them all."""
    chapters = set()
    for each in series:
        if each.guide_chapter is None:
            return None
        chapters.add(each.guide_chapter)
    if len(chapters) > 1:
        return Msg("outcome.in-guide-chapters", chapters=tuple(map(str, sorted(chapters))))
    return Msg("outcome.in-guide-chapter", chapter=chapters.pop())


def find_lineup(catalog: Catalog, kind: str, options: Mapping[str, str]) -> Lineup:
    """An assignment's: the first of the series asked for, or of the guide's, and its sequels.

    So `--series RV` goes on from RV 111 to RV 113, as no flag does, and `--series RV111` does not.
    """
    catalog.require((kind,))
    return _guides_lineup(catalog, kind, options.get("series"), free_fields(options))


def whole_lineup(catalog: Catalog, kind: str, options: Mapping[str, str]) -> Lineup:
    """A circuit's: the first series asked for, or else all the guide's, from the smallest."""
    if "series" in options:
        return _joined([find_lineup(catalog, kind, options).first])
    return _rising_lineup(catalog, kind, free_fields(options))


@lru_cache(maxsize=64)
def _guides_lineup(
    catalog: Catalog, kind: str, name: str | None, free: tuple[tuple[str, str], ...]
) -> Lineup:
    offered = catalog.of(kind, Valves) if name is None else series_on_offer(catalog, kind, name)
    chain = [made_with(offered, free)[0]]
    for series in offered:
        if series.name == chain[-1].continues_in:
            chain.append(series)
    return _joined(chain)


@lru_cache(maxsize=64)
def _rising_lineup(catalog: Catalog, kind: str, free: tuple[tuple[str, str], ...]) -> Lineup:
    rising = sorted(catalog.of(kind, Valves), key=lambda series: series.sizes[0].kvs)
    return _joined([made_with(rising, free)[0], *rising])


def is_silent_on(series: Valves, field: str) -> bool:
    """Whether a series is another maker's, whose catalogue does not list the choices of a field."""
    return series.alternative and field not in series.fields


def may_have(series: Valves, field: str, choice: str) -> bool:
    """Whether a series is made with an option, or is silent on it."""
    return is_silent_on(series, field) or typecode.offered(series, field, choice) is not None


def made_with(offered: list[Valves], free: tuple[tuple[str, str], ...]) -> list[Valves]:
    """The series that may be made with all of the chosen options. It is an error if none is."""
    for field, choice in free:
        having = [series for series in offered if may_have(series, field, choice)]
        if not having:
            raise typecode.not_offered(offered, field, choice)
        offered = having
    return offered


def _joined(chain: Sequence[Valves]) -> Lineup:
    """The first series whole, and of each next one the sizes that are larger still."""
    valves = valves_of(chain[0])
    for series in chain[1:]:
        largest = valves[-1].size.kvs
        valves += [valve for valve in valves_of(series) if valve.size.kvs > largest]
    return Lineup(valves)
