"""The Reynolds number factor against reference figures and fluids."""

import random

import pytest
from fluids.control_valve import Reynolds_factor, Reynolds_valve
from pytest import approx

from tests.support import refusal
from valvecalc import solve, to_text

DUTY = {"flow": 5, "dp": 1, "density": 900, "d_valve": 25}


@pytest.mark.parametrize(("viscosity", "kv"), [(1, 4.7455), (100, 6.076), (500, 7.295)])
def test_reference_figures(viscosity, kv):
    given = solve("kv liquid", viscosity=viscosity, fl=0.9, fd=0.46, **DUTY)
    assumed = solve("kv liquid", viscosity=viscosity, **DUTY)
    assert [each.values["kv"] for each in (given, assumed)] == approx([kv, kv], abs=5e-4)
    assert ["assumed" in to_text(each) for each in (given, assumed)] == [False, True]


def test_re_and_fr_against_fluids():
    draw = random.Random(2027).uniform
    for _ in range(100):
        nu, fl, fd, d = 10 ** draw(1.5, 4.5), draw(0.6, 0.98), draw(0.1, 1), draw(40, 150)
        flow = d**2 * 10 ** draw(-5, -2.8)
        inputs = {"viscosity": nu, "fl": fl, "fd": fd, "d_valve": d, "flow": flow, "dp": 2}
        found = solve("kv liquid", density=999.1, **inputs).values
        reynolds = Reynolds_valve(nu * 1e-6, flow, d, fl, fd, found["kv"])
        factor = Reynolds_factor(fl, found["kv"], d, reynolds, found["kv"] / d**2 >= 0.01384)
        assert (found["reynolds"], found["fr"]) == approx((reynolds, min(1, factor)), rel=1e-6)
        assert found["kv"] * found["fr"] == approx(flow / 2**0.5)


def test_a_wider_opening_never_passes_less():
    inputs = {"dp": 1, "density": 900, "d_valve": 25, "viscosity": 20_000}
    narrow, wide = (solve("kv liquid", kv=kv, **inputs) for kv in (8.6, 20))
    assert wide.values["flow"] >= narrow.values["flow"]
    assert "uncertain" in to_text(wide).partition("Answer")[2]


def test_what_viscosity_needs_and_what_needs_it():
    assert "--d-valve" in refusal("kv liquid", flow=5, dp=1, viscosity=100)
    assert "Add --viscosity" in refusal("kv liquid", flow=5, dp=1, fd=0.5)


@pytest.mark.parametrize(
    ("per_area", "trim"),
    [
        (0.0138, 1 + 140 * 0.0138 ** (2 / 3)),
        (0.0139, 0.0016 / 0.0139**2),
        (0.039, 0.0016 / 0.039**2),
        (0.041, 1),
    ],
)
def test_the_trim_coefficient(per_area, trim):
    duty = {"dp": 1, "density": 900, "d_valve": 100, "viscosity": 100}
    assert solve("kv liquid", kv=per_area * 100**2, **duty).values["trim"] == approx(trim)


@pytest.mark.parametrize(("viscosity", "laminar"), [(10.8, True), (9.8, False)])
def test_below_re_10_only_the_laminar_formula_holds(viscosity, laminar):
    duty = {"kv": 0.001, "flow": 0.0001, "fl": 1, "d_valve": 100, "viscosity": viscosity}
    values = solve("kv liquid", **duty).values
    assert values["reynolds"] == approx(9.5 if laminar else 10.5, abs=0.05)
    by_laminar = 0.026 * (values["trim"] * values["reynolds"]) ** 0.5
    assert (values["fr"] == approx(by_laminar)) is laminar


def test_fr_is_at_most_1():
    # Re is 9.5 and n is 5.8, at which the laminar formula gives 1.9 for so low an FL.
    duty = {"kv": 4, "flow": 0.1, "fl": 0.1, "d_valve": 25, "viscosity": 540}
    values = solve("kv liquid", **duty).values
    assert (values["reynolds"], values["fr"]) == (approx(9.5, abs=0.05), 1)


def test_a_choked_flow_keeps_its_larger_turbulent_kv():
    duty = {"flow": 10, "p1": 9, "p2": 0, "temp": 150, "fl": 0.9}
    viscous = solve("kv liquid", viscosity=1, d_valve=25, **duty)
    assert viscous.values["kv"] == approx(solve("kv liquid", **duty).values["kv"])
    assert viscous.parts["regime"] == "choked"
