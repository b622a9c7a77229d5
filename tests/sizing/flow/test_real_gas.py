"""The state of a named gas. The figures are from CoolProp's equations of state."""

import pytest
from pytest import approx

from tests.support import refusal
from valvecalc import solve
from valvecalc.sizing.flow.real_gas import GASES


@pytest.mark.parametrize(
    ("gas", "kelvin", "bar"),
    [
        ("propane", 293.15, 8.36),
        ("propane", 233.15, 1.111),
        ("carbon-dioxide", 293.15, 57.29),
        ("nitrogen", 90, 3.605),
    ],
)
def test_vapour_pressure(gas, kelvin, bar):
    assert GASES[gas].vapour_pressure(kelvin) == approx(bar, rel=0.02)


@pytest.mark.parametrize(
    ("gas", "bar", "z"),
    [
        ("nitrogen", 1000, 1.987),
        ("air", 6, 0.998),
        ("methane", 200, 0.811),
        ("propane", 6, 0.889),
        ("hydrogen", 700, 1.459),
        ("helium", 200, 1.095),
        ("carbon-dioxide", 50, 0.642),
    ],
)
def test_compressibility_at_20_c(gas, bar, z):
    assert GASES[gas].compressibility(bar, 293.15) == approx(z, rel=0.05)


def test_a_liquid_is_refused():
    duty = {"gas": "propane", "temp": 20, "flow": 100, "dp": 1}
    assert "is a liquid above about 8.4" in refusal("kv gas", p1="8.36 bara", **duty)
    assert solve("kv gas", p1="3 bara", **duty).status == "ok"


def test_an_ideal_gas_far_from_ideal_is_a_warning_until_z_is_given():
    duty = {"gas": "nitrogen", "temp": 20, "flow": 100, "dp": 100, "p1": 1000}
    ideal, real = solve("kv gas", **duty), solve("kv gas", z=2, **duty)
    assert (ideal.flags(), real.flags()) == (["not-ideal"], [])
    assert real.values["kv"] == approx(ideal.values["kv"] * 2**0.5)


def test_the_warning_starts_at_a_z_of_0_1_from_1():
    # Methane at 20 °C has a Z of 0.91 at 50 bar, and of 0.88 at 70 bar.
    duty = {"gas": "methane", "temp": 20, "flow": 100, "dp": 1}
    assert [solve("kv gas", p1=f"{p} bara", **duty).flags() for p in (50, 70)] == [
        [],
        ["not-ideal"],
    ]
