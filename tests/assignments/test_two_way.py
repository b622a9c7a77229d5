"""The two-way valve against the guide, the handbook and the leaflet."""

import pytest
from pytest import approx

from tests.support import check
from valvecalc import solve


def test_guide_examples_open_drops_and_corrected_minimum_flow():
    values = solve("two-way", example=True).values
    assert values["dp_open"] == approx(0.1225)
    assert (values["dp_pipe_min"], values["dp_consumer_min"]) == approx(
        (0.00091, 0.00196), abs=5e-6
    )
    assert values["rangeability"] == approx(15.75, abs=0.01)
    assert solve("three-way", example=True).values["dp_open"] == approx(0.036, abs=5e-4)


def test_handbook_2_9_2():
    values = solve(
        "two-way", flow=8, flow_min=1.3, dp_available=0.8, dp_consumer=0.25, dp_pipe=0.15
    ).values
    found = [values[key] for key in ("kv", "kvs", "dn", "dp_open", "authority", "rangeability")]
    assert found == approx([12.65, 16, 32, 0.25, 0.31, 10.9], rel=0.01)
    # DN 32 is linear: h = (Kv/Kvs - 0.0183) / 0.9817.
    assert (values["stroke_nominal"], values["stroke_min"]) == approx((0.7867, 0.0745), abs=1e-4)


def test_leaflet():
    solution = solve("two-way", flow=6, dp_available="100 kPa", dp_pipe=0, dp_consumer="45 kPa")
    assert [solution.values[key] for key in ("kv", "kvs", "dp_open")] == approx(
        [8.09, 10, 0.36], rel=1e-3
    )


@pytest.mark.parametrize("variant", range(7, 21))
def test_large_two_way_variants_continue_in_rv113_and_get_a_parallel_valve(variant):
    solution = solve("two-way", variant=variant)
    assert {"other-series", "rangeability"} <= set(solution.flags())
    small = solution.parts["parallel_valve"]
    kvs = {"2331": 4, "2332": 2.5, "2333": 1.6, "2334": 1}[small.split()[3]]
    assert 1.1 < kvs / solution.values["kv_min"] < 50
    assert kvs >= solution.values["kvs"] / 50
    assert solution.values["thrust"] == 700


def test_balancing_of_2_9_2():
    values = solve("two-way", flow=8, dp_available=0.8, dp_consumer=0.25, dp_pipe=0.15).values
    found = [values[key] for key in ("dp_excess", "kv_balancing", "flow_unbalanced")]
    assert found == approx([0.15, 20.66, 8.875], abs=0.005)


def test_a_stroke_near_either_end_is_advice_that_is_not_flagged():
    solution = solve("two-way", flow=9, flow_min=0.3, dp_available=1, dp_pipe=0, dp_consumer=0)
    assert [check(solution, f"stroke_{end}").passed for end in ("nominal", "min")] == [False] * 2
    assert solution.status == "ok"


@pytest.mark.parametrize(
    ("end", "stroke", "passed"),
    [
        ("nominal", 0.949, True),
        ("nominal", 0.951, False),
        ("min", 0.051, True),
        ("min", 0.049, False),
    ],
)
def test_the_limit_is_five_per_cent_of_the_stroke_from_either_end(end, stroke, passed):
    kv = 16 * (0.0183 + 0.9817 * stroke)  # Kvs 16 is linear
    flows = {"flow": kv} if end == "nominal" else {"flow": 12, "flow_min": kv}
    solution = solve("two-way", **flows, dp_available=1, dp_pipe=0, dp_consumer=0, kvs=16)
    assert check(solution, f"stroke_{end}").passed is passed


@pytest.mark.parametrize(("drop", "passed"), [(1.2, True), (1.21, False)])
def test_the_least_authority_is_three_tenths(drop, passed):
    solution = solve("two-way", flow=6, dp_available=drop, dp_pipe=0, dp_consumer=0.7)
    assert (solution.values["kvs"], check(solution, "authority").passed) == (10, passed)


@pytest.mark.parametrize(("flow_min", "passed"), [(0.201, True), (0.2, False)])
def test_the_rangeability_must_be_below_fifty(flow_min, passed):
    duty = {"flow": 8, "flow_min": flow_min, "dp_available": 1, "dp_pipe": 0, "dp_consumer": 0}
    assert check(solve("two-way", **duty), "rangeability").passed is passed


def test_a_valve_that_holds_the_flow_back_has_its_authority_at_the_flow_reached():
    values = solve("two-way", variant=3, kvs=4).values
    assert values["authority"] == approx((values["flow_reached"] / 4) ** 2 / 0.32)
