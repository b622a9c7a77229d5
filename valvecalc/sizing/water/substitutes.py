"""Valves that may stand in for the one that was chosen, since nothing is lost by them.

The ranking judges a valve alone. A pair would rather be of one maker, and a valve behind a
regulator would rather close without it. Such a wish is granted only where it costs nothing.
"""

from valvecalc.base.rounding import at_most
from valvecalc.model.worksheet import Worksheet
from valvecalc.sizing.water.control import reaches
from valvecalc.sizing.water.lineup import Valve
from valvecalc.sizing.water.trials import Trials

_MODEST_RANGEABILITY = 30  # our own limit on what is asked of a valve whose own is not known


def is_no_worse(trials: Trials, valve: Valve, chosen: Valve) -> bool:
    """Whether a valve fails nothing by more than the `chosen` one, and lacks no more ratings."""
    faults, accepted = trials.faults(valve), trials.faults(chosen)
    if faults is None or accepted is None:
        return False
    if not all(at_most(fault, most) for fault, most in zip(faults, accepted, strict=True)):
        return False
    return _unknown_ratings(trials.worked(valve)) <= _unknown_ratings(trials.worked(chosen))


def _unknown_ratings(worked: Worksheet) -> set[str]:
    skipped = [check for check in worked.checks() if check.passed is None]
    return {check.id for check in skipped if check.severity == "unfit" and not check.rule.quiet}


def reaches_as_surely(valve: Valve, chosen: Valve, kv_min: float) -> bool:
    """Whether a valve controls the minimum flow as surely as the `chosen` one.

    A rangeability that is only assumed replaces one that is known only if little of it is needed.
    """
    if chosen.series.rangeability_known and not valve.series.rangeability_known:
        return at_most(valve.size.kvs / kv_min, _MODEST_RANGEABILITY)
    if reaches(valve, kv_min):
        return True
    return not reaches(chosen, kv_min) and at_most(valve.size.kvs, chosen.size.kvs)
