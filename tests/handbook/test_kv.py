"""`kv`: table 2.2 in the handbook's own units, and IEC 60534-2-1 against fluids."""

import math
import random

import pytest
from fluids.control_valve import size_control_valve_g, size_control_valve_l
from pytest import approx

from valvecalc import InputError, solve

IEC_LIQUID = {
    "flow": 360,
    "density": 965.4,
    "p1": "680 kPa abs",
    "p2": "220 kPa abs",
    "p_vapour": "70.1 kPa",
    "p_critical": "22120 kPa",
}
AIR = {"p1": "6 bara", "temp": 20, "density_normal": 1.293}


@pytest.mark.parametrize(
    ("fl", "kv", "regime"), [(0.9, 165.0, "not-choked"), (0.6, 238.1, "choked")]
)
def test_iec_liquid_examples(fl, kv, regime):
    solution = solve("kv liquid", fl=fl, **IEC_LIQUID)
    assert (solution.values["kv"], solution.parts["regime"]) == (approx(kv, abs=0.05), regime)


def test_liquid_by_the_leaflet():
    values = solve("kv liquid", flow=6, dp="55 kPa").values
    assert (values["kv"], values["kvs"]) == approx((8.09, 10), abs=0.005)
    assert solve("kv liquid", flow=6, kv=10).values["dp"] == approx(0.36)
    assert solve("kv liquid", flow=6, dp=1, glycol="ethylene:70").values["kv"] == approx(5.394)


def test_liquid_mass_flow_and_density_from_temperature():
    values = solve("kv liquid", flow="2 t/h", dp=1, temp=90).values
    assert values["density"] == approx(965.3, abs=0.1)
    assert values["kv"] == approx(2000 / 100 / math.sqrt(0.1 * 965.3), rel=1e-4)


def test_gas_by_table_2_2():
    sub = solve("kv gas", flow=1000, p2="4 bara", **AIR)
    assert sub.values["kv"] == approx(1000 / 5141 * math.sqrt(1.293 * 293.15 / (0.2 * 0.4)))
    over = solve("kv gas", flow=1000, p2="3 bara", **AIR)
    assert over.values["kv"] == approx(2 * 1000 / (5141 * 0.6) * math.sqrt(1.293 * 293.15))
    assert (sub.parts["regime"], over.parts["regime"]) == ("subcritical", "supercritical")


@pytest.mark.parametrize(
    ("flow", "normal"),
    [
        ("1293 kg/h", 1000),
        ("1055 Sm3/h", 1000),  # the Norval sheet of the station method
        ("1073 ст.м3/ч", 1000),
        ("100 Am3/h", 100 * 6 / 1.01325 * 273.15 / 293.15),
        ("1000 нм³/ч", 1000),
    ],
)
def test_gas_flow_bases(flow, normal):
    assert solve("kv gas", flow=flow, dp=1, **AIR).values["flow"] == approx(normal, rel=3e-4)


def test_steam_by_table_2_2():
    # Steam tables at 250 °C: 0.23275 m³/kg at 1 MPa and 0.29321 at 0.8 MPa.
    hot = {"flow": 1000, "p1": "1.6 MPa abs", "temp": 250}
    assert solve("kv steam", p2="1 MPa abs", **hot).values["kv"] == approx(
        10 * math.sqrt(0.23275 / 0.6), rel=2e-4
    )
    assert solve("kv steam", p2=1, **hot).values["kv"] == approx(
        10 * math.sqrt(2 * 0.29321 / 1.6), rel=2e-4
    )
    dry, wet = (solve("kv steam", flow=1000, p1="10 bara", dp=3, dryness=x) for x in (None, 0.81))
    assert dry.values["temp_sat"] == approx(179.89, abs=0.01)
    assert wet.values["kv"] == approx(dry.values["kv"] * 0.9)


def test_iec_steam_agrees_with_fluids_for_the_same_inlet_density():
    z = 1.6e6 * 0.14190 * 0.018015 / (8.31446 * 523.15)  # 0.14190 m³/kg at 1.6 MPa and 250 °C
    normal = 1000 / (18.015 / 22.414) / 3600
    expected = size_control_valve_g(523.15, 18.015, 1e-5, 1.3, z, 1.6e6, 1e6, normal, xT=0.7)
    found = solve("kv steam", flow=1000, p1="16 bara", dp=6, temp=250, xt=0.7).values["kv"]
    assert found == approx(expected, rel=2e-3)


REDUCERS = {"d_valve": 50, "d_inlet": 80, "d_outlet": 100}


@pytest.mark.parametrize(
    ("method", "inputs"),
    [
        ("kv liquid", {"density": 800}),
        ("kv liquid", {"glycol": "ethylene:40"}),
        ("kv liquid", {"p1": 5, "temp": 60, "fl": 0.9, **REDUCERS}),
        ("kv gas", AIR),
        ("kv gas", {"p1": 5, "temp": 20, "gas": "methane", "xt": 0.7, **REDUCERS}),
        ("kv steam", {"p1": 9}),
        ("kv steam", {"p1": 9, "temp": 300, "xt": 0.6, **REDUCERS}),
    ],
)
def test_flow_and_drop_invert_kv(method, inputs):
    kv = solve(method, flow=40, dp=1.5, **inputs).values["kv"]
    assert solve(method, kv=kv, dp=1.5, **inputs).values["flow"] == approx(40)
    assert solve(method, kv=kv, flow=40, **inputs).values["dp"] == approx(1.5)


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


@pytest.mark.parametrize(("reducers", "within"), [(False, 0.002), (True, 0.02)])
def test_iec_gas_against_fluids(reducers, within):
    for draw, p1, p2, ratios in sweep(reducers):
        flow, mass, temp = draw(500, 50_000), draw(2, 60), draw(-20, 300)
        gamma, z, xt = draw(1.1, 1.66), draw(0.8, 1.05), draw(0.2, 0.85)
        theirs = (temp + 273.15, mass, 1e-5, gamma, z, p1 * 1e5, p2 * 1e5, flow / 3600)
        ours, diameters = sizes(size_control_valve_g(*theirs, xT=xt), ratios)
        expected = size_control_valve_g(*theirs, xT=xt, allow_laminar=False, **diameters)
        inputs = {"flow": flow, "molar_mass": mass, "temp": temp, "gamma": gamma, "z": z, "xt": xt}
        found = solve("kv gas", p1=f"{p1} bara", p2=f"{p2} bara", **inputs, **ours)
        assert found.values["kv"] == approx(expected, rel=within)


@pytest.mark.parametrize(
    ("method", "inputs", "says"),
    [
        ("kv steam", {"flow": 1, "p1": 9, "dp": 1, "temp": 150}, "below saturation"),
        ("kv steam", {"flow": 1, "p1": 300, "dp": 1}, "IF97"),
        ("kv steam", {"flow": 1, "p1": 9, "dp": 1, "temp": 2500}, "IF97"),
        ("kv liquid", {"flow": 1, "p1": 1, "dp": 0.5, "temp": 150}, "boils"),
        ("kv liquid", {"flow": 1, "p1": 3, "p2": 3}, "must be below"),
        ("kv liquid", {"flow": 1, "dp": 1, "kv": 1}, "exactly two"),
        ("kv liquid", {"flow": 90, "kv": 1, "p1": 3}, "more than the whole"),
        ("kv liquid", {"flow": 1, "dp": 1, "d_valve": 20}, "Add --fl"),
        ("kv liquid", {**IEC_LIQUID, "fl": 0.9, "d_valve": 25, "d_inlet": 150}, "too small"),
        ("kv gas", {"flow": 9000, "kv": 1, **AIR}, "chokes at"),
        ("kv gas", {"flow": 1, "dp": 1, "p1": 5, "temp": 20}, "which gas"),
    ],
)
def test_input_outside_a_formulas_range_is_an_error(method, inputs, says):
    with pytest.raises(InputError, match=says):
        solve(method, **inputs)
