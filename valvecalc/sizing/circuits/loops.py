"""The networks of the four water assignments, and of `split-range`.

In each, the valve that is sized takes what the other losses leave at the design flow.
"""

from __future__ import annotations

from valvecalc.base.formula import Symbol
from valvecalc.base.units import BAR
from valvecalc.model.solution import Solution
from valvecalc.sizing.circuits.layout import (
    CONSUMER,
    INLET,
    LEFT,
    MAINS,
    MIDDLE,
    OUTLET,
    PIPE,
    PORT_B,
    PUMP,
    RETURN,
    RIGHT,
    SUPPLY,
    VALVE,
    Element,
    Layout,
    Run,
    mains,
    to_consumer,
)
from valvecalc.sizing.water.symbols import (
    DP_AVAILABLE,
    DP_CONSUMER,
    DP_PIPE,
    DP_PUMP,
    DP_VALVE,
    FLOW,
)

SMALL = "small"  # a valve for low flows, beside the one that is sized
DP_REDUCED = Symbol("pressure_reg.dp_actual", BAR, "Δp")  # p1 − p2
_CONSUMER = Element(CONSUMER, "consumer", (RIGHT, MIDDLE), DP_CONSUMER, FLOW)
_PIPE = Element(PIPE, "loss", (104, RETURN), DP_PIPE, FLOW)


def two_way(solution: Solution) -> Layout:
    fork, join = (64, SUPPLY), (100, SUPPLY)
    runs = [
        Run(INLET, Element("filter", "filter", (50, SUPPLY)), fork),
        Run(fork, Element(VALVE, "valve", (82, SUPPLY), DP_VALVE, FLOW), join),
        Run(
            join,
            (RIGHT, SUPPLY),
            _CONSUMER,
            (RIGHT, RETURN),
            _PIPE,
            Element("shut-off", "shut-off", (50, RETURN)),
            OUTLET,
        ),
        mains(DP_AVAILABLE),
    ]
    if "kvs_small" in solution.values:
        height = SUPPLY + 18
        small = Element(SMALL, "valve", (82, height), DP_VALVE, FLOW)
        runs.append(Run(fork, (fork[0], height), small, (join[0], height), join))
    return Layout(*runs)


def three_way(solution: Solution) -> Layout:
    """The pump's loop holds all three losses, and the primary puts no pressure on port A."""
    top, bottom = (62, SUPPLY), (62, RETURN)
    pump = Element(PUMP, "pump", (104, SUPPLY), DP_PUMP)
    return Layout(
        Run(INLET, Element(VALVE, "mixer", top, DP_VALVE, FLOW), top),
        to_consumer(top[0], _CONSUMER, before=[pump], after=[_PIPE]),
        Run(bottom, OUTLET),
        Run(bottom, Element(PORT_B, "none", top, DP_VALVE, FLOW), top),
        mains(None),
    )


def diff_reg(solution: Solution, height: float) -> Layout:
    """All the losses lie between the regulator's taps. `height` is that of its pipe."""
    regulator = Element(VALVE, "regulator", (60, height), solution.symbols["dp_regulator"], FLOW)
    before, after = ([regulator], [_PIPE]) if height == SUPPLY else ([], [_PIPE, regulator])
    if solution.inputs["dp_valve"] > 0:
        before.append(
            Element("control", "valve", (104, SUPPLY), solution.symbols["dp_valve"], FLOW)
        )
    return Layout(to_consumer(LEFT, _CONSUMER, before, after), mains(DP_AVAILABLE))


def pressure_reg(solution: Solution) -> Layout:
    """A line from the inlet's pressure to the outlet's."""
    end = (156, SUPPLY)
    line = Run(
        INLET,
        Element("shut-off", "shut-off", (24, SUPPLY)),
        Element("gauge", "gauge", (41, SUPPLY)),
        Element("filter", "filter", (56, SUPPLY)),
        Element(VALVE, "regulator", (84, SUPPLY), DP_REDUCED, FLOW),
        Element("gauge after", "gauge", (118, SUPPLY)),
        Element("shut-off after", "shut-off", (134, SUPPLY)),
        Element(CONSUMER, "none", end),
        end,
    )
    return Layout(line, Run(end, Element(MAINS, "none", end, DP_REDUCED), INLET))


LOOPS = {
    "two-way": two_way,
    "split-range": two_way,
    "three-way": three_way,
    "diff-reg": lambda solution: diff_reg(solution, RETURN),
    "diff-reg-supply": lambda solution: diff_reg(solution, SUPPLY),
    "pressure-reg": pressure_reg,
    "pressure-reg-tapped": pressure_reg,
}
