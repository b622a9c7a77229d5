"""The one choice among candidates: every size that could do, each fully checked, and ranked."""

from __future__ import annotations

from bisect import insort
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, partial
from itertools import islice
from typing import NamedTuple

from valvecalc.base.numeric import first_at_least
from valvecalc.base.rounding import at_least, at_most
from valvecalc.catalog import Catalog, selection
from valvecalc.catalog.series import Valves
from valvecalc.model.outline import Trial
from valvecalc.model.solution import Candidate, Changes, Check, Shortlist, unfit_checks
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.duty import Duty, Need
from valvecalc.sizing.water.lineup import Valve, series_on_offer, valves_of
from valvecalc.sizing.water.medium import FLOW_WATER
from valvecalc.sizing.water.symbols import AUTHORITY, DN, KVS, VELOCITY
from valvecalc.sizing.water.velocity import is_quiet, velocity_at

SHORTLIST = 5  # how many candidates are shown
_FIT_FIRST = {True: 0, None: 1, False: 2}


class Verdict(NamedTuple):
    """How badly a candidate fails, from what matters most. Less is better; all zero is sound."""

    fitness: int
    control: int  # the authority and the least drop
    cavitation: int
    velocity: int
    authority_lacking: float  # these two tell apart the candidates that fail the same checks
    velocity_over: float

    @classmethod
    def on(cls, candidate: Candidate) -> Verdict:
        failed, lacking, over = candidate.failed, 0.0, 0.0
        if "authority" in failed and candidate.authority is not None:
            lacking = 1 - candidate.authority
        if "velocity" in failed and candidate.velocity is not None:
            over = candidate.velocity
        return cls(
            fitness=_FIT_FIRST[candidate.fit],
            control=failed.count("authority") + failed.count("least_drop"),
            cavitation=failed.count("cavitation"),
            velocity=failed.count("velocity"),
            authority_lacking=lacking,
            velocity_over=over,
        )


_SOUND = Verdict(0, 0, 0, 0, 0, 0)


class _Queued(NamedTuple):
    """A size's place in the ranking. `rank` orders those that have the same verdict."""

    verdict: Verdict
    rank: int
    valve: Valve


class Search:
    """The candidates for one duty. `sheet` holds the duty's figures.

    They are the sizes, of `series` or else of every series of the kind, that pass the flow with the
    margin. None is above 3·Kv, unless no smaller size is made. They rank by their `Verdict`, then
    the guide's maker first, then by nearness to the window, and then from the smallest DN.
    """

    def __init__(
        self, sheet: Worksheet, catalog: Catalog, duty: Duty, need: Need, series: str | None
    ) -> None:
        self.sheet, self.catalog, self.duty, self.need = sheet, catalog, duty, need
        self._series = series
        self._doubted: Collection[str] = ()
        self._examined: dict[Valve, Candidate | None] = {}
        self._checks: dict[Candidate, list[Check]] = {}

    def doubt(self, ids: Collection[str]) -> None:
        """Name the ratings that the first choice failed.

        A valve whose catalogue is silent on one of them is not known to do better, so it is never
        ordered: a brine too cold for one series is not sent to another for lack of a figure.
        """
        self._doubted = ids
        self._examined.clear()

    def everywhere(self) -> Search:
        """The same search, with no regard to `--series`."""
        if self._series is None:
            return self
        wider = Search(self.sheet, self.catalog, self.duty, self.need, series=None)
        wider.doubt(self._doubted)
        return wider

    def examine(self, valve: Valve) -> Candidate | None:
        """A valve with its own figures and failures. None for a regulator that cannot be set."""
        if valve not in self._examined:
            trial = self.sheet.branch(Trial)
            work_valve(trial, self.duty, valve)
            self._examined[valve] = None if trial.found_nothing else self._described(trial, valve)
        return self._examined[valve]

    def _described(self, trial: Worksheet, valve: Valve) -> Candidate:
        checks = trial.checks()
        fit: bool | None = not unfit_checks(checks)
        if fit and any(check.passed is None and check.id in self._doubted for check in checks):
            fit = None
        flow = trial[FLOW_WATER if FLOW_WATER in trial else self.duty.flow]
        candidate = Candidate(
            series=valve.series.name,
            code=trial.order_code or "",
            dn=valve.size.dn,
            kvs=valve.size.kvs,
            dp_open=(flow / valve.size.kvs) ** 2,
            authority=trial.values.get(AUTHORITY.key),
            velocity=trial.values.get(VELOCITY.key),
            fit=fit,
            failed=tuple(check.id for check in trial.failed()),
        )
        self._checks[candidate] = checks
        return candidate

    def unfit_ids(self, candidate: Candidate) -> list[str]:
        """The ratings that a candidate fails."""
        return [check.id for check in unfit_checks(self._checks[candidate])]

    def _passes(self, candidate: Candidate, id: str) -> bool:
        return any(check.passed and check.id == id for check in self._checks[candidate])

    def ranked(self, count: int | None = None) -> Iterator[tuple[Valve, Candidate]]:
        """The `count` best candidates, or all of them, the best first."""
        return islice(self._best_first(self._queue), count)

    @cached_property
    def _queue(self) -> list[_Queued]:
        """Every size, with the best verdict that it can hope for."""
        sizes = sorted(self._sizes(), key=self._preference)
        hopes = {dn: self._hope(dn) for dn in {valve.size.dn for valve in sizes}}
        return sorted(_Queued(hopes[each.size.dn], rank, each) for rank, each in enumerate(sizes))

    def _hope(self, dn: int) -> Verdict:
        """A size's verdict if it fails nothing but the velocity, which its DN alone decides."""
        flow = self.sheet[self.duty.flow]
        if self.duty.checks_velocity and not is_quiet(flow, dn):
            return _SOUND._replace(velocity=1, velocity_over=velocity_at(flow, dn))
        return _SOUND

    def _best_first(self, sizes: list[_Queued]) -> Iterator[tuple[Valve, Candidate]]:
        """A size is examined only when it heads the queue. If it does worse, it moves back."""
        queue = list(sizes)
        while queue:
            hope, rank, valve = queue.pop(0)
            candidate = self.examine(valve)
            if candidate is None:
                continue
            verdict = Verdict.on(candidate)
            if verdict == hope:
                yield valve, candidate
            else:
                insort(queue, _Queued(verdict, rank, valve))

    def has_any(self) -> bool:
        """Whether any size is a candidate, fit or not."""
        return any(self.ranked(1))

    def best(self) -> Valve | None:
        """The best candidate, if it is fit."""
        for valve, candidate in self.ranked(1):
            if candidate.fit:
                return valve
        return None

    def shortlist(self, ordered: Valve | None) -> Shortlist:
        """The few best candidates. The valve that is ordered is always among them."""
        candidates = [candidate for _, candidate in self.ranked(SHORTLIST)]
        chosen = self.examine(ordered) if ordered else None
        if chosen and chosen not in candidates:
            candidates.append(chosen)
        return Shortlist(tuple(candidates), chosen)

    def sizes_that_pass(self, id: str) -> Iterator[Changes]:
        """The fit candidates of any series that pass a check, as flags to solve again with."""
        failed, search = self.sheet.failed(), self.everywhere()
        known = {check.id for check in failed}
        is_unfit = bool(unfit_checks(failed))
        sizes = search._queue
        # Mere advice is not worth another failure.
        if id == "velocity" or not (is_unfit or "velocity" in known):
            sizes = [size for size in sizes if size.verdict == _SOUND]
        for _, candidate in search._best_first(sizes):
            worth_it = is_unfit or known.issuperset(candidate.failed)
            if candidate.fit and worth_it and search._passes(candidate, id):
                yield {"series": candidate.series, "kvs": candidate.kvs, "dn": candidate.dn}

    def offer_as_remedies(self) -> None:
        """Make another size the first remedy to try for each check that the sheet's valve fails."""
        for check in self.sheet.failed():
            if check.severity != "note":
                sizes = partial(self.sizes_that_pass, check.id)
                self.sheet.offer_remedies(check.rule, sizes, say_if_none=False)

    def _sizes(self) -> list[Valve]:
        offered = series_on_offer(self.catalog, self.duty.kind, self._series)
        enough = [valve for series in offered for valve in self._large_enough(series)]
        if not enough:
            return []
        most = max(self.need.most, min(valve.size.kvs for valve in enough))
        return [valve for valve in enough if at_most(valve.size.kvs, most)]

    def _large_enough(self, series: Valves) -> Sequence[Valve]:
        """The sizes of a series from the least that `--pick` allows."""
        sizes, pick = [size.kvs for size in series.sizes], self.sheet.options.get("pick")
        least = self.need.least if pick in (None, "above") else self.need.passing
        below = selection.next_below(sizes, self.need.kv) if pick == "below" else None
        if below is not None:
            least = min(least, sizes[below])
        first = first_at_least(sizes, least)
        return [] if first is None else valves_of(series)[first:]

    def _preference(self, valve: Valve) -> tuple[bool, float, int]:
        """The order of candidates that fail alike."""
        return valve.series.alternative, round(self.distance(valve), 9), valve.size.dn

    def distance(self, valve: Valve) -> float:
        """How far a Kvs is from the window, or with `--pick below` from Kv on its lower side."""
        kvs, need = valve.size.kvs, self.need
        if self.sheet.options.get("pick") == "below":
            return need.kv - kvs if at_least(need.kv, kvs) else kvs
        return max(need.low - kvs, kvs - need.high, 0)


def work_valve(sheet: Worksheet, duty: Duty, valve: Valve) -> None:
    """Write the method's work on a valve that was not taken from a table of sizes."""
    sheet.record(KVS, valve.size.kvs)
    sheet.record(DN, valve.size.dn)
    duty.examine(sheet, valve)
