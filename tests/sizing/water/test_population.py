"""Ordinary duties, against a plain search of the catalogue.

`python -m tests.sizing.water.test_population 2000` prints the rates for a larger population.
"""

import random
import sys
from collections import Counter

import pytest
from pytest import approx

from tests import ordinary, plain_search
from valvecalc import solve, to_dict


def ordered_valve(found, kind):
    ordered = found["ordered"]
    return ordered and plain_search.find(kind, ordered["series"], ordered["dn"], ordered["kvs"])


def examine(draw, rng):
    """Assert the rules of the choice on one duty, and return the names of what was the case."""
    method, inputs, duty = draw(rng)
    found = to_dict(solve(method, **inputs))
    valve, best = ordered_valve(found, duty.kind), plain_search.best(duty)
    if valve is None:
        assert (best, found["order_code"]) == (None, None), inputs
        return ["nothing is fit"]
    faults = plain_search.faults(valve, duty)
    assert "unfit" not in faults, inputs
    assert found["ordered"]["code"] == found["order_code"]
    assert found["ordered"]["dp_open"] == approx(duty.open_drop(valve), rel=1e-3)
    smallest = min((made.kvs for made in plain_search.candidates(duty)), default=valve.kvs)
    assert valve.kvs <= max(3 * duty.kv * (1 + 1e-9), smallest), inputs

    by_window = not any(table["id"] == "candidates" for table in found["tables"])
    if not by_window:
        assert valve == best, inputs
    if method.startswith("circuit") and best and "control" not in plain_search.faults(best, duty):
        assert "control" not in faults, inputs
    cases = ["the window's size" if by_window else "another candidate"]
    if valve.kvs > 3 * duty.kv * (1 + 1e-9):
        cases.append("above 3·Kv, and none is smaller")
    return cases + [f"fails {fault}" for fault in faults]


@pytest.mark.parametrize("draw", [*ordinary.ASSIGNMENTS, *ordinary.CIRCUITS])
def test_a_sound_valve_is_ordered_whenever_one_is_made(draw):
    rng = random.Random(draw.__name__)
    cases = Counter(case for _ in range(40) for case in examine(draw, rng))
    assert cases["the window's size"] and cases["another candidate"]


def split_range(rng):
    """Assert that two fit valves are ordered, with the authority if any fit pair has it."""
    _, inputs, whole = ordinary.two_way(rng)
    found = to_dict(solve("split-range", **inputs, flow_min=inputs["flow"] / 100))
    parts = [whole._replace(flow=whole.flow * share, authority=None) for share in (0.3, 0.7)]
    fit = [
        [made for made in plain_search.candidates(d) if "unfit" not in plain_search.faults(made, d)]
        for d in parts
    ]
    if not all(fit):
        assert found["order_code"] is None
        return ["nothing is fit"]
    pair = [plain_search.find("two-way", o["series"], o["dn"], o["kvs"]) for o in found["ordered"]]
    assert pair[0] in fit[0] and pair[1] in fit[1], inputs

    def authority(first, second):
        return whole.authority((whole.flow / whole.glycol_factor / (first.kvs + second.kvs)) ** 2)

    assert found["values"]["authority"] == approx(authority(*pair), rel=1e-3)
    possible = any(authority(first, second) >= 0.3 for first in fit[0] for second in fit[1])
    assert (authority(*pair) >= 0.3) == possible, inputs
    return ["a pair with the authority" if possible else "no pair has the authority"]


def test_a_sound_pair_is_ordered_whenever_one_is_made():
    rng = random.Random("split-range")
    assert Counter(split_range(rng)[0] for _ in range(30))["a pair with the authority"] > 20


if __name__ == "__main__":
    count, rng = int(sys.argv[1]), random.Random(1)
    for draw in (*ordinary.ASSIGNMENTS, *ordinary.CIRCUITS):
        cases = Counter(case for _ in range(count) for case in examine(draw, rng))
        print(draw.__name__, dict(cases))
    print("split_range", dict(Counter(split_range(rng)[0] for _ in range(count))))
