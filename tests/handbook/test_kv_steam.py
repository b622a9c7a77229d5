"""`kv steam` against its source's figures."""

import math

import pytest
from pytest import approx

from tests.support import refusal
from valvecalc import solve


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


def test_a_temperature_rounded_down_from_saturation_is_saturated_steam():
    duty = {"flow": 1000, "p1": 7, "dp": 1}  # it boils at 170.5 °C
    rounded = solve("kv steam", temp=170, **duty)
    assert rounded.parts["steam"] == "saturated"
    assert rounded.values["kv"] == solve("kv steam", **duty).values["kv"]
    assert "below saturation" in refusal("kv steam", temp=169, **duty)


def test_steam_counts_as_saturated_up_to_1_k_below():
    duty = {"flow": 1000, "p1": "10 bara", "dp": 1}  # it boils at 179.89 °C
    assert solve("kv steam", temp=178.9, **duty).parts["steam"] == "saturated"
    assert "below saturation" in refusal("kv steam", temp=178.87, **duty)


def test_steam_above_the_critical_pressure_is_never_saturated():
    assert solve("kv steam", flow=1000, p1=230, dp=1, temp=374).parts["steam"] == "superheated"


def test_just_short_of_half_the_pressure_steam_passes_no_more_than_when_choked():
    duty = {"kv": 10, "p1": "100 bara"}
    low, near, choked = (solve("kv steam", dp=drop, **duty) for drop in (40, 49, 50))
    assert (low.parts["regime"], near.parts["regime"]) == ("subcritical", "supercritical")
    assert low.values["flow"] < near.values["flow"] == choked.values["flow"]


@pytest.mark.parametrize(
    ("inputs", "gamma", "volume"),
    [
        ({}, 1.135, 0.19436),  # m³/kg at 1 MPa, from the steam tables
        ({"temp": 250}, 1.3, 0.23275),
        ({"temp": 250, "gamma": 1.2}, 1.2, 0.23275),
    ],
)
def test_the_iec_formula_and_its_gamma(inputs, gamma, volume):
    y = 1 - 1.4 * 0.3 / (3 * gamma * 0.7)
    found = solve("kv steam", flow=1000, p1="10 bara", dp=3, xt=0.7, **inputs).values["kv"]
    assert found == approx(1000 / (31.6 * y) * math.sqrt(volume / 3), rel=1e-4)
