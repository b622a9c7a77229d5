"""`actuator` against its source's figures."""

import pytest
from pytest import approx

from tests.support import check, refusal
from valvecalc import solve


def test_actuator_examples_of_9_6():
    def forces(action, low, high):
        inputs = {"spring_min": f"{low} kPa", "spring_max": f"{high} kPa", "p_supply": "320 kPa"}
        return solve("actuator", area=400, action=action, **inputs).values

    assert forces("nc", 160, 300)["force"] == approx(6400)
    assert forces("no", 20, 100)["force"] == approx(8800)
    both = forces("three-way", 110, 205)
    assert (both["force_spring"], both["force_air"]) == approx((4400, 4600))


@pytest.mark.parametrize(
    ("inputs", "says"),
    [({"area": 400, "spring_min": 1, "spring_max": 3, "p_supply": 2}, "must be below")],
)
def test_impossible_input_is_an_error(inputs, says):
    assert says in refusal("actuator", **inputs)


def test_more_air_than_a_diaphragm_usually_stands_is_advice():
    solution = solve("actuator", example=True, p_supply=6)
    assert (solution.status, check(solution, "supply_max").remedy) == ("ok", {"p_supply": 3.5})


@pytest.mark.parametrize(
    ("id", "p_supply", "passed"),
    [
        ("supply", 3.2, True),  # the springs end at 3 bar
        ("supply", 3.19, False),
        ("supply_max", 3.5, True),
        ("supply_max", 3.51, False),
    ],
)
def test_the_limits_of_the_air_supply(id, p_supply, passed):
    assert check(solve("actuator", example=True, p_supply=p_supply), id).passed is passed


def test_air_that_only_closes_the_valve_needs_no_reserve():
    statuses = [
        solve("actuator", example=True, p_supply=3.1, action=action).status
        for action in ("nc", "three-way", "no")
    ]
    assert statuses == ["warning", "warning", "ok"]


def test_the_smaller_force_closes_a_three_way_valve():
    assert solve("actuator", example=True, action="three-way").values["force"] == approx(800)
