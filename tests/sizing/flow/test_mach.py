"""The Mach number in the outlet pipe, against the ideal gas and the steam tables."""

from math import pi

from pytest import approx

from tests.support import check
from valvecalc import solve, to_text

AIR = {"flow": 1000, "gas": "air", "p1": "6 bar(a)", "p2": "4 bar(a)", "temp": 20}


def test_air():
    # 1000 m³/h at 0 °C is 271.9 m³/h at 4 bar(a) and 20 °C, where sound travels at 343.2 m/s.
    solution = solve("kv gas", **AIR, d_outlet=50)
    velocity = 271.9 / 3600 / (pi * 0.025**2)
    assert solution.values["mach"] == approx(velocity / 343.2, rel=5e-3)
    assert check(solution, "mach").passed


def test_steam():
    # At 5 bar(a) and 200 °C: 0.4250 m³/kg and 533 m/s, by IAPWS-IF97.
    solution = solve("kv steam", flow=1000, p1="8 bar(a)", p2="5 bar(a)", temp=200, d_outlet=40)
    assert solution.values["mach"] == approx(425.0 / 3600 / (pi * 0.02**2) / 533, rel=0.025)


def test_a_narrow_outlet_is_advice_with_a_diameter_that_passes():
    narrow, plain = solve("kv gas", **AIR, d_outlet=20), solve("kv gas", **AIR)
    assert "mach" not in plain.values
    assert (narrow.status, narrow.values["kv"]) == (plain.status, plain.values["kv"])
    wider = check(narrow, "mach").remedy
    assert 0.27 < solve("kv gas", **AIR, **wider).values["mach"] <= 0.3


def test_a_sonic_outlet_is_said_in_the_answer():
    solution = solve("kv steam", flow=1000, p1=9, p2=1, d_outlet=25)
    assert "chokes" in to_text(solution).rpartition("Answer")[2]


def test_the_flow_is_noisy_above_mach_0_3():
    # Mach 0.3 is 102.96 m/s, at which 271.9 m³/h needs a bore of 30.56 mm.
    checks = [check(solve("kv gas", **AIR, d_outlet=d), "mach") for d in (30.6, 30.5)]
    assert [each.passed for each in checks] == [True, False]


def test_gamma_is_1_3_unless_it_is_given_or_the_gas_is_named():
    unnamed = AIR | {"gas": None, "molar_mass": 28.96}
    duties = (unnamed, unnamed | {"gamma": 1.2}, AIR)
    speeds = [solve("kv gas", d_outlet=50, **duty).values["sound_speed"] for duty in duties]
    rt = 8314.46 / 28.96 * 293.15
    assert speeds == approx([(gamma * rt) ** 0.5 for gamma in (1.3, 1.2, 1.4)], rel=1e-4)
