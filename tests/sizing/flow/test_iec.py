"""IEC 60534-2-1 against its examples and fluids."""

import math
import random

import pytest
from fluids.control_valve import size_control_valve_g, size_control_valve_l
from pytest import approx

from tests.support import check
from valvecalc import solve

IEC_LIQUID = {
    "flow": 360,
    "density": 965.4,
    "p1": "680 kPa abs",
    "p2": "220 kPa abs",
    "p_vapour": "70.1 kPa",
    "p_critical": "22120 kPa",
}


@pytest.mark.parametrize(
    ("fl", "kv", "regime"), [(0.9, 165.0, "not-choked"), (0.6, 238.1, "choked")]
)
def test_iec_liquid_examples(fl, kv, regime):
    solution = solve("kv liquid", fl=fl, **IEC_LIQUID)
    assert (solution.values["kv"], solution.parts["regime"]) == (approx(kv, abs=0.05), regime)


def test_iec_steam_agrees_with_fluids_for_the_same_inlet_density():
    z = 1.6e6 * 0.14190 * 0.018015 / (8.31446 * 523.15)  # 0.14190 m³/kg at 1.6 MPa and 250 °C
    normal = 1000 / (18.015 / 22.414) / 3600
    expected = size_control_valve_g(523.15, 18.015, 1e-5, 1.3, z, 1.6e6, 1e6, normal, xT=0.7)
    found = solve("kv steam", flow=1000, p1="16 bara", dp=6, temp=250, xt=0.7).values["kv"]
    assert found == approx(expected, rel=2e-3)


def sweep(reducers):
    """Turbulent cases. With reducers, Kv is 0.004 to 0.025 of d², from globe to rotary valves."""
    draw = random.Random(2027).uniform
    for _ in range(100):
        p1 = draw(2, 40)
        ratios = (draw(1, 2), draw(1, 2), draw(0.004, 0.025)) if reducers else None
        yield draw, p1, p1 * draw(0.1, 0.95), ratios


def sizes(kv, ratios):
    """The diameters for valvecalc, in mm, and for fluids, in m."""
    if ratios is None:
        return {}, {}
    d = math.sqrt(kv / ratios[2])
    ours = {"d_valve": d, "d_inlet": d * ratios[0], "d_outlet": d * ratios[1]}
    return ours, dict(zip(("d", "D1", "D2"), (mm / 1000 for mm in ours.values()), strict=True))


@pytest.mark.parametrize(("reducers", "within"), [(False, 0.002), (True, 0.02)])
def test_iec_liquid_against_fluids(reducers, within):
    for draw, p1, p2, ratios in sweep(reducers):
        flow, density, vapour, fl = draw(5, 500), draw(600, 1300), draw(0.01, 1.5), draw(0.5, 0.98)
        theirs = (density, vapour * 1e5, 220e5, 1e-4, p1 * 1e5, p2 * 1e5, flow / 3600)
        ours, diameters = sizes(size_control_valve_l(*theirs, FL=fl), ratios)
        expected = size_control_valve_l(*theirs, FL=fl, allow_laminar=False, **diameters)
        inputs = {"flow": flow, "density": density, "p_vapour": vapour, "p_critical": 220, "fl": fl}
        found = solve("kv liquid", p1=f"{p1} bara", p2=f"{p2} bara", **inputs, **ours)
        assert found.values["kv"] == approx(expected, rel=within)


def emerson_kv(flow, mass, temp, gamma, z, xt, p1, p2, d_valve, d_inlet, d_outlet):
    """Control Valve Handbook, §5.9, by plain iteration. `fluids` takes xT for xTP in Y."""
    inlet, outlet = (d_valve / d_inlet) ** 2, (d_valve / d_outlet) ** 2
    entry = 0.5 * (1 - inlet) ** 2 + 1 - inlet**2
    total = entry + (1 - outlet) ** 2 - (1 - outlet**2)
    kv = 0
    for _ in range(200):
        square = (kv / d_valve**2) ** 2
        fp = (1 + total / 0.0016 * square) ** -0.5
        limit = gamma / 1.4 * xt / fp**2 / (1 + xt * entry / 0.0018 * square)
        x = min(1 - p2 / p1, limit)
        kv = (
            flow
            / (24.6 * fp * p1 * 100 * (1 - x / 3 / limit))
            * math.sqrt(mass * (temp + 273.15) * z / x)
        )
    return kv


@pytest.mark.parametrize("reducers", [False, True])
def test_iec_gas_against_fluids_and_a_separate_calculation(reducers):
    for draw, p1, p2, ratios in sweep(reducers):
        flow, mass, temp = draw(500, 50_000), draw(2, 60), draw(-20, 300)
        gamma, z, xt = draw(1.1, 1.66), draw(0.8, 1.05), draw(0.2, 0.85)
        expected = size_control_valve_g(
            temp + 273.15, mass, 1e-5, gamma, z, p1 * 1e5, p2 * 1e5, flow / 3600, xT=xt
        )
        ours = sizes(expected, ratios)[0]
        if reducers:
            expected = emerson_kv(flow, mass, temp, gamma, z, xt, p1, p2, **ours)
        inputs = {"flow": flow, "molar_mass": mass, "temp": temp, "gamma": gamma, "z": z, "xt": xt}
        found = solve("kv gas", p1=f"{p1} bara", p2=f"{p2} bara", **inputs, **ours)
        assert found.values["kv"] == approx(expected, rel=0.002)


def test_reference_figures_with_reducers():
    air = {"gas": "air", "temp": 20, "p1": "10 bara", "d_valve": 50, "d_outlet": 100}
    flows = [
        solve("kv gas", kv=60, xt=0.7, d_inlet=50, dp=dp, **air).values["flow"] for dp in (6, 7)
    ]
    assert flows == approx(
        [8933, 8933], rel=3e-4
    )  # air of 28.96 g/mol, where the reference has 28.97
    assert solve("kv gas", flow=7572, dp=2.5, xt=0.25, **air).values["kv"] == approx(100, abs=0.05)


def test_one_pipe_diameter_stands_for_both():
    duty = {**IEC_LIQUID, "fl": 0.9, "d_valve": 100}
    both = solve("kv liquid", d_inlet=150, d_outlet=150, **duty).values["kv"]
    for pipe in ("d_inlet", "d_outlet"):
        assert solve("kv liquid", **{pipe: 150}, **duty).values["kv"] == both


def test_the_factors_of_a_liquid_between_reducers():
    duty = {**IEC_LIQUID, "flow": None, "fl": 0.6, "d_valve": 100, "d_inlet": 200}
    values = solve("kv liquid", kv=200, **duty).values
    # C = 0.02. With d/D = 0.5, the inlet's ζ is 0.28125 + 0.9375, and both together 0.84375.
    fp = (1 + 0.84375 / 4) ** -0.5
    flp = 0.6 / math.sqrt(1 + 0.36 * 1.21875 / 4)
    choking = (flp / fp) ** 2 * (6.8 - (0.96 - 0.28 * math.sqrt(0.701 / 221.2)) * 0.701)
    flow = 200 * fp * math.sqrt(999.1 * choking / 965.4)
    assert (values["fp"], values["flp"], values["flow"]) == approx((fp, flp, flow))


def test_a_kv_above_0_065_of_the_size_squared_fails_a_check():
    duty = {**IEC_LIQUID, "flow": None, "fl": 0.9, "d_valve": 100, "d_inlet": 100}
    checks = [check(solve("kv liquid", kv=kv, **duty), "body_size") for kv in (650, 651)]
    assert [each.passed for each in checks] == [True, False]
