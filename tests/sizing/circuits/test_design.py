"""Balancing, closing drops and places, against figures from a separate calculation."""

import pytest
from pytest import approx

from tests.support import check, refusal
from valvecalc import solve, to_dict, to_text

HOT = {"heat_load": 500, "temp_supply": 150, "temp_return": 70}


def circuit(name, **inputs):
    return solve(f"circuit {name}", **inputs)


def heat(load, primary, supply, back):
    return {"heat_load": load, "temp_primary": primary, "temp_supply": supply, "temp_return": back}


def balancing(solution):
    return {valve["place"]: valve for valve in to_dict(solution)["balancing"]}


def table(solution, id):
    return next(table["rows"] for table in to_dict(solution)["tables"] if table["id"] == id)


def said(solution):
    return " ".join(to_text(solution).replace("│", "").split())


def test_a_loaded_mixing_valve_is_balanced_on_both_sides():
    duty = {"dp_primary": 0.15, "dp_pump": 0.6, "dp_consumer": 0.25, "dp_valve": 0.13}
    valves = balancing(circuit("mixing-loaded", flow=3, **duty))
    assert [(place, v["flow"], v["dp"], v["kv"]) for place, v in valves.items()] == [
        ("primary", 3, approx(0.15), approx(7.746, abs=5e-4)),
        ("secondary", 3, approx(0.26), approx(5.883, abs=5e-4)),
    ]


def test_the_example_of_ta():
    # «Správná volba» (2006)
    solution = circuit("mixing-loaded", flow=2.15, dp_primary="40 kPa", dp_consumer="13 kPa", kvs=5)
    (valve,) = balancing(solution).values()
    assert (valve["kv"], valve["dn"], valve["turns"]) == (approx(3.40, abs=5e-3), 20, 2.8)
    assert solution.values["pump_head"] == approx(0.315, abs=5e-4)
    assert "STAD DN 20 at 2.8 turns" in said(solution)


def test_a_bypassed_primary_is_balanced_for_its_own_flow():
    duty = {"dp_primary": 0.5, "dp_consumer": 0.25, "dp_valve": 0.1}
    solution = circuit("mixing-bypassed", **heat(60, 130, 80, 60), **duty)
    valve = balancing(solution)["primary"]
    assert (valve["flow"], valve["kv"]) == approx((0.737, 1.042), abs=5e-4)
    assert (valve["dn"], valve["turns"]) == (None, None)  # at no load it gets the 130 °C
    assert table(solution, "delivery")[1]["temp_return"] == approx(60)


def test_a_diverting_valves_bypass_takes_the_consumers_drop():
    solution = circuit("diverting", example=True)
    assert balancing(solution)["bypass"]["kv"] == approx(8.598, abs=5e-4)
    port_a, port_b = solution.figure("stroke").curves[:2]
    assert port_b.points[0][1] == approx(port_a.points[-1][1])


def test_a_passive_mixing_valve_does_not_close_against_the_whole_head():
    duty = {"heat_load": 150, "temp_supply": 80, "temp_return": 60}
    solution = circuit("mixing-passive", **duty, dp_source=0.1, dp_consumer=0.5)
    assert (solution.values["kvs"], solution.fit) == (25, True)
    assert solution.values["dp_closing"] == approx(0.167, abs=5e-4)


def test_a_three_way_injection_valve_does_not_close_against_the_primary():
    solution = circuit("injection-three-way", **heat(800, 150, 95, 70), dp_primary=2.5, dp_valve=1)
    assert solution.values["kvs"] == 10
    assert check(solution, "dp_max").value == approx(0.739, abs=5e-4)


def test_a_low_installed_authority_is_told_and_leaves_the_status():
    solution = circuit("injection-passive", **heat(20, 55, 45, 35), dp_source=0.1, dp_consumer=0.4)
    keys = ("kvs", "authority", "authority_installed")
    assert [solution.values[key] for key in keys] == approx([4, 0.316, 0.142], abs=5e-4)
    assert (check(solution, "authority_installed").passed, solution.flags()) == (False, ["window"])
    assert "the installed one is below 0.3" in said(solution)


def test_the_regulator_is_checked_in_the_return():
    solution = circuit("regulated", **HOT, dp_primary=4, dp_consumer=0.25, p_static=7.5)
    assert solution.fit is True
    assert [item.value for item in solution.checks if item.id == "temperature"] == [150, 70]
    assert solution.values["dp_closing_regulator"] == 4
    *_, regulator = table(solution, "places")
    assert (regulator["pressure"], regulator["temp"]) == approx(
        (7.5 - solution.values["dp_set"], 70)
    )


def test_a_valve_in_the_return_of_a_pumped_loop_has_the_pressure_of_its_place():
    duty = {"example": True, "p_static": 3}
    solution = circuit("mixing-passive", **duty)
    assert check(solution, "pn").value == approx(3.1)  # port B is before the source's loss
    assert check(circuit("injection", **duty, valve_in="return"), "temperature").value == 70


def test_the_return_is_tried_before_another_duty():
    solution = circuit("throttling", **HOT, dp_primary=3, dp_consumer=0.25, p_static=5)
    assert solution.order_code is None
    assert check(solution, "cavitation").remedy == {"valve_in": "return"}
    assert "What would help: the valve in the return pipe (--valve-in return)" in said(solution)
    cured = circuit(
        "throttling", **HOT, dp_primary=3, dp_consumer=0.25, p_static=5, valve_in="return"
    )
    assert (cured.fit, check(cured, "cavitation").passed) == (True, True)


def test_the_return_is_not_offered_where_it_is_as_hot():
    solution = circuit("throttling", flow=5, dp_primary=1, temp=160)
    assert (solution.order_code, "--valve-in" in said(solution)) == (None, False)


def test_water_that_boils_at_the_design_load_is_told():
    solution = circuit(
        "throttling", **HOT, dp_primary=3, dp_consumer=0.25, p_static=3.5, valve_in="return"
    )
    assert "The water boils in the circuit" in said(solution)


def test_the_least_flow_meets_the_drop_that_the_network_then_leaves():
    solution = circuit("throttling", example=True, flow_min=1.1)
    others = (0.8 - (5.5 / 10) ** 2) * (1.1 / 5.5) ** 2
    assert solution.values["kv_min"] == approx(1.1 / (0.8 - others) ** 0.5)
    assert check(circuit("throttling", example=True, flow_min=0.1), "rangeability").passed is False


@pytest.mark.parametrize(
    ("flow", "drop", "dn"),
    [(0.8, 1, 10), (0.9, 1, 15), (0.02, 1, None), (20, 1, 50), (22, 1, None), (18, 0.25, None)],
)
def test_the_smallest_stad_that_reaches_the_kv_quietly(flow, drop, dn):
    solution = circuit("mixing-bypassed", flow=flow, dp_primary=drop, dp_consumer=0.2, dp_valve=0.1)
    assert balancing(solution)["primary"]["dn"] == dn


def test_glycol_needs_a_larger_kv_of_every_balancing_valve():
    water, glycol = (
        balancing(circuit("diverting", flow=4, dp_primary=0.9, dp_consumer=0.25, **more))["bypass"]
        for more in ({}, {"glycol": "ethylene:40"})
    )
    assert glycol["kv"] == approx(water["kv"] / 0.939)


def test_a_pump_too_weak_for_the_mixing_stroke_makes_the_valve_unfit():
    # Half way, LDMspline and a linear port pass three quarters of the Kvs between them.
    duty = {"dp_primary": 0.1, "dp_consumer": 0.3, "dp_pump": 0.6, "dp_valve": 0.3, "kvs": 40}
    solution = circuit("mixing-loaded", **heat(465, 100, 80, 60), **duty, series="RV113")
    assert (solution.fit, solution.order_code) == (False, None)


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        ("mixing-loaded", {"flow": 3, "dp_primary": 0.1}, "--dp-consumer"),
        ("mixing-loaded", {"example": True, "dp_consumer": 0.5}, "too little"),
        ("mixing-passive", {"example": True, "valve_in": "return"}, "made to mix"),
        ("diverting", {"example": True, "valve_in": "supply"}, "made to mix"),
        ("injection", {"example": True, "flow_min": 2}, "1.433"),
    ],
)
def test_a_duty_that_no_setting_delivers_is_refused(name, inputs, words):
    assert words in refusal(f"circuit {name}", **inputs)
