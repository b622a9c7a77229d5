"""`gate-valve` against its source's figures."""

import math

import pytest
from pytest import approx

from tests.support import refusal, rows, write
from valvecalc import solve

# The gate valve paper's table 1, rows 2 to 18.
PAPER_KV = [0.691, 2.573, 5.408, 7.943, 11.19, 15.89, 20.68, 25.62, 30.63, 85.72, 148.2, 216.9]


PAPER_KV += [291.0, 368.8, 447.1, 521.6, 582.0]


def test_gate_valve_reproduces_the_papers_table():
    table = rows(solve("gate-valve", example=True))
    assert [row["kv"] for row in table[1:]] == approx(PAPER_KV, rel=0.015)
    assert [table[n]["epsilon"] for n in (10, 14, 16)] == approx([0.617, 0.653, 0.686], abs=6e-4)


def test_gate_valve_options():
    opening = {"dn": 150, "area": 8670}
    usual, calibrated = (
        solve("gate-valve", **opening),
        solve("gate-valve", calibrated=True, **opening),
    )
    assert usual.values["epsilon"] - calibrated.values["epsilon"] == approx(0.12)
    # With n = 0.49062 and ε = 0.64056: (1/ε - 1)²/n² + (1/n - 1)².
    assert solve("gate-valve", zeta_entry=0, **opening).values["zeta"] == approx(2.386, abs=1e-3)


def test_gate_valve_measurements_less_friction():
    table = write(
        "gate.csv", "Ход, мм;Площадь;Расход;Перепад, кПа\n29,1;1180;30;120\n43,6;3112;74,5;90\n"
    )
    measured = rows(solve("gate-valve", dn=150, length=41, file=table), 1)[1]
    flow, area = 74.5 / 3600, 0.0176715
    friction = 0.04 * 41 * 1000 * flow**2 / (0.15 * 2 * area**2)
    assert measured["kv_measured"] == approx(
        3.6e4 * flow * (1000 / (90e3 - friction)) ** 0.5, rel=1e-5
    )
    assert measured["reynolds"] == approx(4 * flow / (3.141593 * 1e-6 * 0.15), rel=1e-5)
    assert (measured["travel"], measured["kv"]) == approx((43.6, 85.72), rel=0.015)


def test_a_bad_opening_in_a_file_is_placed(cli):
    result = cli("gate-valve --dn 150 --file", write("g.csv", "stroke,area\n0.5,100\n1,99999\n"))
    assert (result.code, "g.csv, line 3, column “area”" in result.err) == (2, True)


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"dn": 150, "area": 18000}, "larger than the bore"),
        ({"dn": 150, "flow": 300, "dp": 0.1, "length": 41}, "friction"),
    ],
)
def test_impossible_input_is_an_error(inputs, says):
    assert says in refusal("gate-valve", **inputs)


def test_the_formulas_at_half_the_bore():
    bore = math.pi * 100**2 / 4
    values = solve("gate-valve", dn=100, area=bore / 2).values
    epsilon = 0.57 + 0.043 / 0.6
    zeta = 4 * (0.5**0.75 / epsilon**2 + (1 / epsilon - 1) ** 2) + 1
    kv = 3600 * bore / 1e6 * math.sqrt(2 * 1e5 / 1000 / (1 + zeta))  # water at 1 bar, in SI
    assert (values["epsilon"], values["zeta"], values["kv"]) == approx((epsilon, zeta, kv))


def test_the_opening_may_be_the_whole_bore():
    assert solve("gate-valve", dn=100, area=7853).values["area_ratio"] == approx(1, abs=2e-4)
    assert "larger than the bore" in refusal("gate-valve", dn=100, area=7855)


def test_no_friction_is_subtracted_without_a_length():
    assert solve("gate-valve", dn=150, flow=75, dp=0.25).values["kv_measured"] == approx(150)


def test_a_measurement_below_re_10000_is_a_warning():
    # In DN 100, water has Re 10 000 at 0.1 m/s, which is 2.827 m³/h.
    flags = [solve("gate-valve", dn=100, flow=flow, dp=1).flags() for flow in (2.83, 2.82)]
    assert flags == [[], ["low-reynolds"]]
