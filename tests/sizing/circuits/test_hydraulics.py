"""The solver, on networks that can be worked by hand."""

import pytest
from pytest import approx

from valvecalc import InputError
from valvecalc.catalog import balancing
from valvecalc.sizing.circuits.hydraulics import SHUT, Branch, find_stroke, solve


@pytest.mark.parametrize("usual", [1e-4, 1, 1e4])
def test_parallel_valves_add_their_kv_from_any_start(usual):
    branches = [Branch("ab", 0, 0.25), Branch("ba", 1 / 4**2), Branch("ab", 1 / 6**2)]
    flows, pressures = solve(branches, usual)
    assert flows == approx([5, 2, -3])
    assert pressures == approx({"a": 0, "b": 0.25})


def test_a_balanced_bridge_carries_nothing_across():
    arms = [Branch("bc", 1), Branch("ca", 3), Branch("bd", 4), Branch("da", 12)]
    flows, _ = solve([Branch("ab", 0, 4), *arms, Branch("cd", 1)], usual=1)
    assert flows == approx([1.5, 1, 1, 0.5, 0.5, 0], abs=1e-5)


def test_a_shut_valve_holds_the_whole_head():
    flows, pressures = solve([Branch("ab", 1, 2), Branch("ba", SHUT)], usual=1)
    assert (flows, pressures["b"]) == ([0, 0], 2)


def test_a_network_with_no_solution_is_an_error():
    with pytest.raises(InputError, match="no result"):
        solve([Branch("ab", 0, 1), Branch("ba", 0)], usual=1)


def test_a_stroke_is_found_or_stops_at_an_end():
    found = [find_stroke(lambda at, wanted=wanted: at**3 - wanted) for wanted in (-1, 0.125, 2)]
    assert found == approx([0, 0.5, 1])


@pytest.mark.parametrize(
    ("dn", "kv", "turns"),
    [
        (10, 0.09, 1),
        (10, 1.47, 4),
        (15, 0.127, 0.5),
        (25, 5.883, 2.7),
        (32, 7.1, 2.5),
        (50, 30, 3.8),
    ],
)
def test_a_stad_is_set_between_the_rows_of_its_table(dn, kv, turns):
    assert balancing.setting(dn, kv)[0] == turns


def test_a_stad_has_no_setting_outside_its_table():
    assert [balancing.setting(10, kv) for kv in (0.089, 1.48)] == [None, None]
