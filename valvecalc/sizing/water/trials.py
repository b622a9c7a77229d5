"""Trying valves on a duty, and what each of them fails."""

from functools import lru_cache
from typing import NamedTuple

from valvecalc.base.rounding import at_least, at_most
from valvecalc.catalog.series import Size
from valvecalc.model.outline import Outline, Trial
from valvecalc.model.solution import unfit_checks
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water import medium, velocity
from valvecalc.sizing.water.cavitation import USUAL_FACTOR
from valvecalc.sizing.water.control import LEAST_AUTHORITY, cannot_control
from valvecalc.sizing.water.duty import Duty
from valvecalc.sizing.water.lineup import Valve, free_fields, is_silent_on, may_have
from valvecalc.sizing.water.symbols import AUTHORITY, DN, KVS, PIPE_DN

_OF_THE_BODY = {"pn", "temperature"}  # the ratings in which a series' reserves differ from it


class Faults(NamedTuple):
    """What a valve fails, from what matters most. Less is better, and all zero is sound."""

    unfit: bool = False
    doubtful: bool = False  # its catalogue is silent on a rating that the guide's valve failed
    erosion: bool = False
    lacks_option: bool = False  # it is not made with the connection, say, that was asked for
    may_not_suit: bool = False  # it is not known to have that option, or has it but cannot control
    control: int = 0  # the authority and the least drop
    cavitation: int = 0
    bore: int = 0  # the velocity and the pipe's size
    authority_lacking: float = 0  # these three tell apart the valves that fail as many checks
    off_the_pipe: float = 0
    velocity_over: float = 0

    @property
    def fit(self) -> bool | None:
        """None for a valve that is not known to be either fit or unfit."""
        return None if self.doubtful else not self.unfit

    @property
    def failures(self) -> int:
        """How many of the ranking's checks a fit valve fails."""
        return self.erosion + self.control + self.cavitation + self.bore

    def is_better_than(self, other: "Faults") -> bool:
        """Whether a fit valve gives way to this one: it fails fewer checks, or does not erode."""
        is_sounder = self.failures < other.failures or (other.erosion and not self.erosion)
        return bool(self.fit) and is_sounder


SOUND = Faults()


class Trials:
    """Tries valves on a duty, each on a sheet of its own. `sheet` holds the duty's figures.

    `doubted` has the ratings that the guide's valve failed. A valve whose catalogue is silent on
    one of them is never ordered: a brine too cold for one series is not sent to another for lack
    of a figure.
    """

    def __init__(self, sheet: Worksheet, duty: Duty) -> None:
        self.sheet, self.duty = sheet, duty
        self.doubted: list[str] = []
        self._worked: dict[Valve, Worksheet] = {}
        self._faults: dict[Valve, Faults | None] = {}
        self._flow = sheet.known.get(duty.flow.key)  # a parallel valve's depends on its Kvs
        self._pipe = sheet.known.get(PIPE_DN.key)
        self._lacking: dict[float, float] = {}  # of authority, by Kvs
        self._too_low_factor = 0.0  # the highest cavitation factor that is known to be too low

    def worked(self, valve: Valve) -> Worksheet:
        """The method's work on a valve."""
        trial = self._worked.get(valve)
        if trial is None:
            trial = self.sheet.branch(Trial if self.sheet.detailed else Outline)
            trial.orders = False  # a candidate needs only the checks by which valves rank
            work_valve(trial, self.duty, valve)
            self._worked[valve] = trial
        return trial

    def at_best(self, size: Size, expected: Faults) -> Faults:
        """Faults that a size is sure to have, without a trial.

        The DN is judged first. If that alone is worse than `expected`, nothing more is worked out.
        """
        if self._flow is None:
            return SOUND
        by_dn = _faults_of_bore(self._flow, size.dn, self._pipe)
        if by_dn > expected:
            return by_dn
        lacking = self._lacking.get(size.kvs)
        if lacking is None:
            lacking = self._lacking[size.kvs] = self._authority_lacking(size.kvs)
        cavitates = self.must_cavitate(size)
        if not lacking and not cavitates:
            return by_dn
        return Faults(
            erosion=by_dn.erosion,
            control=lacking > 0,
            cavitation=cavitates,
            bore=by_dn.bore,
            authority_lacking=lacking,
            off_the_pipe=by_dn.off_the_pipe,
            velocity_over=by_dn.velocity_over,
        )

    def must_cavitate(self, size: Size) -> bool:
        """Whether a size is known to cavitate from the trial of another."""
        return (size.cavitation_factor or USUAL_FACTOR) <= self._too_low_factor

    def _authority_lacking(self, kvs: float) -> float:
        if not self.duty.authority:
            return 0
        figures = self.sheet.known.copy()
        figures[KVS.key] = kvs
        for formula in self.duty.authority:
            expr = medium.in_water(self.sheet, formula).expr
            authority = figures[formula.target.key] = expr.evaluate(figures)
        return 0 if at_least(authority, LEAST_AUTHORITY) else 1 - authority

    def faults(self, valve: Valve) -> Faults | None:
        """All that a valve fails. None for a regulator that cannot be set."""
        if valve in self._faults:
            return self._faults[valve]
        return self.judge(valve, self.worked(valve))

    def judge(self, valve: Valve, worked: Worksheet) -> Faults | None:
        """Find and keep the faults of a valve from a sheet that has worked it."""
        faults = None if worked.found_nothing else self._faults_on(worked, valve)
        self._faults[valve] = faults
        if faults and faults.cavitation and self.duty.closes_alike:
            factor = valve.size.cavitation_factor or USUAL_FACTOR
            self._too_low_factor = max(self._too_low_factor, factor)
        return faults

    def _faults_on(self, worked: Worksheet, valve: Valve) -> Faults:
        failed, unfit, doubtful = [], False, False
        for check in worked.checks():
            if check.passed is False:
                failed.append(check.rule.id)
                unfit = unfit or check.rule.severity == "unfit"
            elif check.passed is None and check.rule.id in self.doubted:
                doubtful = True
        lacks_option = may_not_suit = False
        for field, choice in free_fields(worked.options):
            if not may_have(valve.series, field, choice):
                lacks_option = True
            elif is_silent_on(valve.series, field) or cannot_control(worked):
                may_not_suit = True
        by_dn = _faults_of_bore(worked[self.duty.flow], valve.size.dn, self._pipe)
        if not (failed or doubtful or lacks_option or may_not_suit):
            return by_dn
        is_weak = "authority" in failed
        return Faults(
            unfit=unfit,
            doubtful=doubtful and not unfit,
            erosion=by_dn.erosion,
            lacks_option=lacks_option,
            may_not_suit=may_not_suit,
            control=is_weak + failed.count("least_drop"),
            cavitation=failed.count("cavitation"),
            bore=by_dn.bore,
            authority_lacking=1 - worked[AUTHORITY] if is_weak else 0,
            off_the_pipe=by_dn.off_the_pipe,
            velocity_over=by_dn.velocity_over,
        )

    def in_strong_enough_body(self, valve: Valve) -> Valve:
        """The valve, or where its body is too weak, the same size of a PN 25 or a hot series.

        That is the plainest one which fails the fewest of the body's ratings.
        """
        weaknesses = {valve: self._weaknesses(valve)}
        for series in valve.series.reserves:
            if all(weaknesses.values()) and valve.size in series.sizes:
                stronger = Valve(series, valve.size)
                weaknesses[stronger] = self._weaknesses(stronger)
        return min(weaknesses, key=lambda body: weaknesses[body])

    def _weaknesses(self, valve: Valve) -> int:
        return len(_OF_THE_BODY.intersection(unfit_ids(self.worked(valve))))


@lru_cache(maxsize=8192)  # a table repeats its flows
def _faults_of_bore(flow: float, dn: int, pipe: float | None) -> Faults:
    """What a valve fails by its DN alone: the velocity, and the size of the `pipe`."""
    speed = velocity.velocity_at(flow, dn)
    is_noisy = not at_most(speed, velocity.MOST_VELOCITY)
    off = velocity.off_the_pipe(dn, pipe) if pipe else 0
    if not is_noisy and not off:
        return SOUND
    return Faults(
        erosion=not at_most(speed, velocity.EROSIVE_VELOCITY),
        bore=is_noisy + (off > 0),
        off_the_pipe=off,
        velocity_over=speed if is_noisy else 0,
    )


def work_valve(sheet: Worksheet, duty: Duty, valve: Valve) -> None:
    """Write the method's work on a valve that was not taken from a table of sizes."""
    sheet.record(KVS, valve.size.kvs)
    sheet.record(DN, valve.size.dn)
    duty.examine(sheet, valve)


def unfit_ids(worked: Worksheet) -> list[str]:
    """The ratings that a sheet's valve fails."""
    return [check.id for check in unfit_checks(worked.checks())]
