"""Boiling, vacuum and the cavitation of balancing valves. Vapour pressures are a steam table's."""

import csv
import io

import pytest
from pytest import approx

from tests.sizing.circuits.test_design import circuit, heat, said, table
from tests.support import check, write

ATMOSPHERE = 1.01325
VAPOUR = {115: 1.6918, 130: 2.7026, 150: 4.7610}  # bar(a)
DROPS = {"dp_primary": 3, "dp_consumer": 0.25, "dp_valve": 0.1}
BYPASSED = {"heat_load": 100, "temp_supply": 115, "temp_return": 95, **DROPS}
HOT = {"heat_load": 500, "temp_supply": 150, "temp_return": 70, "valve_in": "return"}


@pytest.mark.parametrize(
    ("name", "duty", "temp", "below_inlet"),
    [
        # With port A closed, the primary's water goes straight to its return.
        ("injection-three-way", {**heat(200, 130, 90, 70), **DROPS, "p_static": 4}, 130, 3),
        ("mixing-bypassed", {**BYPASSED, "p_static": 3.2}, 115, 3),
        ("throttling", {**HOT, "dp_primary": 3, "dp_consumer": 0.25, "p_static": 3.5}, 150, 0),
    ],
)
def test_water_that_boils_anywhere_is_unfit_and_has_a_remedy(name, duty, temp, below_inlet):
    solution = circuit(name, **duty)
    boiling = check(solution, "boiling")
    assert boiling.limit == approx(VAPOUR[temp] - ATMOSPHERE + below_inlet, abs=1e-3)
    assert (solution.fit, solution.order_code) == (False, None)
    cured = circuit(name, **duty | boiling.remedy)
    assert cured.fit is True
    pressure = boiling.remedy["p_static"]
    assert f"What would help: a static pressure of {pressure:g} bar(g)" in said(solution)
    assert "a higher pressure after the valve" not in said(solution)


@pytest.mark.parametrize("kvs", [0.25, 1])
def test_a_valve_that_is_far_too_small_does_not_make_chilled_water_boil(kvs):
    duty = {"heat_load": 200, "temp_supply": 14, "temp_return": 18, "dp_primary": 0.35}
    solution = circuit("throttling", **duty, p_static=6, kvs=kvs)
    assert (solution.fit, check(solution, "boiling").passed) == (False, True)
    assert table(solution, "delivery")[1]["temp_return"] == approx(18)


def test_a_pump_that_boils_its_water_for_a_small_valve_needs_another_size():
    duty = {"flow": 40, "temp": 18, "dp_source": 0.14, "dp_consumer": 0.26, "p_static": 4}
    solution = circuit("mixing-passive", **duty, kvs=4)
    assert check(solution, "boiling").passed is False
    assert "which is fit" in said(solution) and "help: a static pressure" not in said(solution)


def test_a_cold_return_does_not_boil_behind_a_valve_in_it():
    solution = circuit(
        "injection", **heat(200, 130, 90, 70), **DROPS, p_static=4, valve_in="return"
    )
    assert check(solution, "boiling").limit == approx(0.312 - ATMOSPHERE + 3, abs=1e-3)
    assert solution.fit is True


def test_a_balancing_valve_is_checked_with_the_hottest_water_that_it_gets():
    solution, calm = (circuit("mixing-bypassed", **BYPASSED, p_static=p) for p in (5, 6))
    found = check(solution, "cavitation_balancing")
    limit = 0.6 * (5 + ATMOSPHERE - VAPOUR[115])
    assert (found.passed, found.value, found.limit) == (False, approx(3), approx(limit, abs=1e-3))
    assert (solution.status, solution.flags()) == (calm.status, calm.flags())
    assert check(calm, "cavitation_balancing").passed is True


def test_a_return_below_the_atmosphere_is_told_and_leaves_the_flags():
    duty = {"flow": 5, "temp": 60, "dp_primary": 4, "dp_consumer": 0.2, "dp_valve": 0.5}
    solution = circuit("throttling", **duty, p_static=3.2)
    assert (check(solution, "vacuum").value, solution.fit) == (approx(-0.8), True)
    assert "below atmospheric pressure" in said(solution) and "vacuum" not in solution.flags()
    assert check(circuit("throttling", **duty, p_static=4), "vacuum").passed is True


def test_a_schedule_says_what_would_help_an_unfit_row(cli):
    rows = "A,mixing-bypassed,4,115,3,0.25,0.1,3.2\nB,mixing-bypassed,4,115,3,0.25,0.1,6\nC,x\n"
    path = write(
        "plant.csv", "tag,circuit,flow,temp,dp_primary,dp_consumer,dp_valve,p_static\n" + rows
    )
    text = " ".join(cli(f"circuit --file {path}").out.split())
    assert "A. What would help: a static pressure of 4.2 bar(g)" in text
    assert text.count("What would help") == 1
    table = csv.DictReader(io.StringIO(cli(f"circuit --file {path} --format csv").out))
    assert [row["would_help"][:24] for row in table] == ["a static pressure of 4.2", "", ""]
