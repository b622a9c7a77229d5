"""Any two of flow, drop and Kv give the third."""

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support import refusal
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


@pytest.mark.parametrize(
    ("method", "inputs"),
    [
        ("kv liquid", {"p1": 9, "temp": 150}),
        ("kv liquid", {"p1": 9, "temp": 150, "fl": 0.7}),
        ("kv gas", AIR),
        ("kv gas", {**AIR, "gamma": 1.4, "xt": 0.5, **REDUCERS}),
        ("kv steam", {"p1": 5}),
    ],
)
def test_a_choked_flow_solves_back_even_from_printed_figures(method, inputs):
    kv = solve(method, flow=40, dp=5.5, **inputs).values["kv"]
    for typed in (kv, kv * 0.9995):
        back = solve(method, flow=40, kv=typed, **inputs)
        assert back.parts["regime"] in ("choked", "supercritical")
        assert solve(method, flow=40, dp=back.values["dp"], **inputs).values["kv"] == approx(kv)
    assert "chokes at" in refusal(method, flow=40, kv=kv * 0.99, **inputs)


THICK = {"p1": "2 bara", "temp": 1, "fl": 1, "viscosity": 1e4, "d_valve": 50, "d_inlet": 51}


@st.composite
def media(draw):
    """A method with everything but its flow, Kv and drop, and the absolute inlet pressure."""
    number, maybe = (lambda a, b: round(draw(st.floats(a, b)), 3)), (lambda: draw(st.booleans()))
    method, p1 = draw(st.sampled_from(["kv liquid", "kv gas", "kv steam"])), number(1.5, 150)
    inputs = {"p1": f"{p1} bara"}
    if method == "kv liquid":
        inputs |= draw(st.sampled_from([{}, {"density": 800, "p_vapour": 0.5, "p_critical": 40}]))
        inputs |= {"temp": number(1, 110)} | ({"fl": number(0.4, 1)} if maybe() else {})
        if maybe():
            inputs |= {"viscosity": 10 ** number(0, 4), "d_valve": 50}
        elif len(inputs) == 2 and maybe():
            inputs["glycol"] = f"ethylene:{number(1, 100)}"
    else:
        inputs |= {"gas": "nitrogen", "temp": number(-50, 400)} if method == "kv gas" else {}
        inputs |= {"temp": number(345, 600)} if method == "kv steam" and maybe() else {}
        inputs |= {"xt": number(0.15, 0.95)} if maybe() else {}
    if inputs.keys() & {"fl", "xt"} and maybe():
        inputs |= {"d_valve": 50, "d_inlet": number(50, 150), "d_outlet": number(50, 150)}
    return method, inputs, p1


@settings(max_examples=200)
@given(media(), st.floats(0.05, 70), st.floats(0.001, 0.9), st.floats(1, 1.1))
@example(("kv liquid", THICK, 2), 44, 0.5, 1)
def test_flow_never_falls_as_the_drop_or_kv_rises(medium, kv, share, more):
    method, inputs, p1 = medium
    drops, sizes = [share * p1, share * p1 * more, p1 * 0.995], [kv, kv * more, 78]
    for cases in ([(kv, drop) for drop in drops], [(size, drops[0]) for size in sizes]):
        flows = [solve(method, kv=size, dp=drop, **inputs).values["flow"] for size, drop in cases]
        assert flows[0] <= flows[1] * (1 + 1e-6) and flows[1] <= flows[2] * (1 + 1e-6)


@settings(max_examples=200)
@given(media(), st.floats(0.05, 70), st.floats(0.001, 0.99))
def test_kv_flow_and_drop_round_trip(medium, kv, share):
    method, inputs, p1 = medium
    first = solve(method, kv=kv, dp=share * p1, **inputs)
    flow = first.values["flow"]
    assume(flow > 1e-3)
    back = solve(method, flow=flow, dp=share * p1, **inputs).values["kv"]
    if "fr-held" not in {finding.name.key for finding in first.findings()}:
        assert back == approx(kv, rel=1e-5)
    assert solve(method, kv=back, dp=share * p1, **inputs).values["flow"] == approx(flow, rel=1e-5)
    drop = solve(method, kv=kv, flow=flow, **inputs).values["dp"]
    if first.parts.get("regime") not in ("choked", "supercritical"):
        assert drop == approx(share * p1, rel=1e-4)
    assert solve(method, kv=kv, dp=drop, **inputs).values["flow"] == approx(flow, rel=1e-5)


def test_the_drop_of_a_choked_flow_is_the_least_that_chokes():
    kv = solve("kv gas", flow=40, dp=5.5, **AIR).values["kv"]
    assert solve("kv gas", flow=40, kv=kv, **AIR).values["dp"] == approx(3)
