"""`mixing` against its source's figures."""

import pytest
from pytest import approx

from tests.support import check, rows
from valvecalc import solve, to_text
from valvecalc.catalog.series import CHARACTERISTICS


def test_mixing_example_of_2_9_1():
    values = solve("mixing", example=True).values
    assert (values["kv"], values["kvs"], values["flow_max"]) == approx((7.75, 10, 4.56), abs=0.005)
    assert values["stroke_reversal"] == approx(0.5731, abs=5e-5)


@pytest.mark.parametrize("port_a", CHARACTERISTICS)
@pytest.mark.parametrize("port_b", CHARACTERISTICS)
def test_mixing_flows_balance_and_reverse_at_the_reversal(port_a, port_b):
    solution = solve("mixing", example=True, port_a=port_a, port_b=port_b)
    for row in rows(solution):
        assert row["flow_primary"] + row["flow_bypass"] == approx(row["flow_consumer"], abs=1e-5)
        assert (row["flow_bypass"] < 0) == (row["stroke"] > solution.values["stroke_reversal"])


def test_mixing_without_a_primary_difference_never_reverses():
    solution = solve("mixing", example=True, dp_primary=0)
    assert "stroke_reversal" not in solution.values
    assert solution.status == "ok"


def test_the_remedy_for_reversal_is_a_figure_and_never_the_curve_already_chosen():
    linear, equal = (solve("mixing", example=True, port_a=a) for a in CHARACTERISTICS[:2])
    assert check(linear, "reversal").remedy == {"dp_primary": 0.13}  # 0.6 · 3² / 0.4 / 10² = 0.135
    assert ["An equal-percentage" in to_text(s) for s in (linear, equal)] == [True, False]


def test_the_flows_at_half_stroke_obey_each_branch():
    row = next(row for row in rows(solve("mixing", example=True)) if row["stroke"] == 0.5)
    port = 10 * (0.0183 + 0.9817 / 2)
    outlet = 0.4 - (row["flow_primary"] / port) ** 2  # in bar above the return
    bypass, consumer = row["flow_bypass"], row["flow_consumer"]
    assert (bypass / port) ** 2 + 0.05 * (bypass / 3) ** 2 == approx(-outlet, abs=1e-5)
    assert 0.4 * (consumer / 3) ** 2 == approx(0.6 + outlet, abs=1e-5)


def test_port_b_is_open_while_port_a_is_shut():
    table = rows(solve("mixing", example=True, dp_primary=0))
    assert table[0]["flow_bypass"] > 3 > 0.2 > table[-1]["flow_bypass"]


def test_the_kvs_has_no_margin():
    duty = {"dp_pump": 2, "dp_consumer": 1, "dp_bypass": 0, "dp_primary": 0}
    assert [solve("mixing", flow=q, **duty).values["kvs"] for q in (10, 10.1)] == [10, 16]


def test_the_largest_flow_is_sought_between_the_tables_rows():
    # Two linear ports in parallel pass the most in mid-stroke, as the bypass has its own loss.
    solution = solve("mixing", example=True, dp_primary=0, dp_bypass=0.1)
    strokes = [step / 200 for step in range(201)]
    port_a = [10 * (0.0183 + 0.9817 * stroke) for stroke in strokes]
    bypass = [(kv**-2 + 0.1 / 9) ** -0.5 for kv in reversed(port_a)]
    flows = [(0.6 / ((a + b) ** -2 + 0.4 / 9)) ** 0.5 for a, b in zip(port_a, bypass, strict=True)]
    assert solution.values["flow_max"] == approx(max(flows), rel=1e-9)
