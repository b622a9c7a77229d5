"""`kv gas` against its source's figures."""

import math

import pytest
from pytest import approx

from valvecalc import solve

AIR = {"p1": "6 bara", "temp": 20, "density_normal": 1.293}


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


def test_the_subcritical_formula_holds_up_to_half_the_inlet_pressure():
    assert solve("kv gas", flow=1000, dp=2.99, **AIR).parts["regime"] == "subcritical"


def test_a_bare_pressure_is_gauge():
    assert solve("kv gas", example=True, p1=5).values["p1_abs"] == approx(6.01325)


def test_the_iec_formula():
    duty = {"flow": 1000, "p1": "10 bara", "temp": 20, "molar_mass": 29, "gamma": 1.2, "xt": 0.7}
    for drop, x, y in ((3, 0.3, 5 / 6), (8, 0.6, 2 / 3)):  # it chokes at 1.2/1.4 · 0.7 = 0.6
        kv = 1000 / (2460 * y * 10) * math.sqrt(29 * 293.15 / x)
        assert solve("kv gas", dp=drop, **duty).values["kv"] == approx(kv)
