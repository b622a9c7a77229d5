"""`kv liquid` against its source's figures."""

import math
import re

import pytest
from fluids.control_valve import Reynolds_factor, Reynolds_valve
from pytest import approx

from tests.support import check, refusal
from valvecalc import solve, to_text


def test_liquid_by_the_leaflet():
    values = solve("kv liquid", flow=6, dp="55 kPa").values
    assert (values["kv"], values["kvs"]) == approx((8.09, 10), abs=0.005)
    assert solve("kv liquid", flow=6, kv=10).values["dp"] == approx(0.36)
    assert solve("kv liquid", flow=6, dp=1, glycol="ethylene:70", glycol_rule="leaflet").values[
        "kv"
    ] == approx(5.394)


def test_liquid_mass_flow_and_density_from_temperature():
    values = solve("kv liquid", flow="2 t/h", dp=1, temp=90).values
    assert values["density"] == approx(965.3, abs=0.1)
    assert values["kv"] == approx(2000 / 100 / math.sqrt(0.1 * 965.3), rel=1e-4)


def test_glycol_passes_less_than_water_and_the_leaflets_figure_is_mentioned():
    solution = solve("kv liquid", kv=10, dp=1, glycol="ethylene:50")
    assert solution.values["flow"] == approx(9.25)
    assert "gets Q = 10.81" in to_text(solution, width=300)
    assert "--glycol" in refusal("kv liquid", kv=10, dp=1, glycol_rule="leaflet")


def test_flashing_water_is_sized_with_choking():
    solution = solve("kv liquid", flow=10, p1=9, p2=0, temp=150)
    assert (solution.values["kv"], solution.parts["regime"]) == (approx(4.48, abs=0.005), "choked")
    assert "FL = 0.9 is assumed" in to_text(solution).partition("Answer")[2]
    given = solve("kv liquid", flow=10, p1=9, p2=0, temp=150, fl=0.6)
    assert given.values["kv"] == approx(4.48 * 0.9 / 0.6, abs=0.01)
    assert "chokes at 10" in refusal("kv liquid", flow=11, kv=4.482, p1=9, temp=150)


def test_density_does_not_silence_the_checks():
    duty = {"flow": 10, "p1": 9, "p2": 0, "density": 917}
    assert solve("kv liquid", temp=150, **duty).flags() == ["cavitation", "flashing"]
    assert solve("kv liquid", p_vapour=0.01, **duty).flags() == ["cavitation"]
    assert check(solve("kv liquid", **duty), "cavitation").passed is None
    assert "--p-vapour" in refusal("kv liquid", temp=200, **duty)


def test_gallons_make_a_cv():
    for typed in ({"kv": "10 gpm"}, {"cv": 10}, {"cv": "10gpm"}, {"cv": "8.65 m3/h"}):
        values = solve("kv liquid", dp="1 psi", **typed).values
        assert (values["kv"], values["cv"], values["flow"]) == approx((8.65, 10, 2.2712), rel=1e-4)
    assert solve("convert", kv="10 gpm").values["cv"] == approx(10, rel=1e-4)
    assert "do not go together" in refusal("kv liquid", dp=1, kv=1, cv=1)


def test_turbulent_flow_is_said_to_be_assumed():
    assert "Turbulent flow is assumed" in to_text(solve("kv liquid", example=True))


@pytest.mark.parametrize(
    ("kv", "kvs"),
    [(0.9, 1), (0.91, 1.6), (1.45, 1.6), (2.27, 2.5), (3.63, 4), (5.72, 6.3), (5.73, 10)],
)
def test_the_next_standard_kvs_has_a_margin_of_10_per_cent(kv, kvs):
    assert solve("kv liquid", flow=kv, dp=1).values["kvs"] == kvs


def test_the_plain_formula_with_a_density():
    assert solve("kv liquid", flow=10, dp=1, density=1210).values["kv"] == approx(11)
    assert solve("kv liquid", flow="2 t/h", dp=1).values["kv"] == approx(2)


def test_a_vapour_pressure_is_absolute_and_must_not_boil_at_the_inlet():
    duty = {"flow": 10, "p1": "3 bara", "dp": 0.001, "density": 800}
    assert solve("kv liquid", p_vapour=2.99, **duty).status == "ok"
    assert "must be below" in refusal("kv liquid", p_vapour=3, **duty)


def test_the_plain_formula_ends_where_a_valve_of_fl_0_9_chokes():
    duty = {"flow": 10, "p1": "10 bara", "density": 1000, "p_vapour": 4, "p_critical": 100}
    choking = 0.81 * (10 - (0.96 - 0.28 * 0.2) * 4)  # 5.171 bar
    assert solve("kv liquid", dp=5.17, **duty).values["kv"] == approx(10 / math.sqrt(5.17))
    assert solve("kv liquid", dp=5.18, **duty).values["kv"] == approx(10 / math.sqrt(choking))


COLD_GLYCOL = {"flow": 0.3, "dp": 0.2, "glycol": "propylene:45", "temp": -15}


def advises_viscosity(solution):
    return "give its viscosity" in to_text(solution, width=300).partition("Answer")[2]


def test_glycol_below_0_c_is_advised_to_give_its_viscosity():
    solution = solve("kv liquid", **COLD_GLYCOL)
    assert solution.values["kv"] == approx(0.68, abs=0.005)
    assert (advises_viscosity(solution), solution.status, solution.flags()) == (True, "ok", [])
    assert advises_viscosity(solve("kv liquid", **COLD_GLYCOL | {"temp": -0.1}))
    for changes in ({"temp": 0}, {"temp": None}, {"viscosity": 40}):
        assert not advises_viscosity(solve("kv liquid", **COLD_GLYCOL | changes))


@pytest.mark.parametrize(("d_valve", "size"), [(None, 15), (25, 25)])
def test_glycol_takes_a_viscosity(d_valve, size):
    kv = turbulent = 0.3 / 0.992 / math.sqrt(0.2)
    for _ in range(50):
        reynolds = Reynolds_valve(40e-6, 0.3, size, FL=0.9, Fd=0.46, C=kv)
        kv = turbulent / Reynolds_factor(0.9, kv, size, reynolds, full_trim=False)
    solution = solve("kv liquid", viscosity=40, d_valve=d_valve, **COLD_GLYCOL)
    assert (solution.values["kv"], solution.parts["regime"]) == (approx(kv), "viscous")
    for unknown in ("flow", "dp"):
        duty = COLD_GLYCOL | {unknown: None}
        back = solve("kv liquid", kv=kv, viscosity=40, d_valve=d_valve, **duty)
        assert back.values[unknown] == approx(COLD_GLYCOL[unknown])


def test_a_thin_glycol_has_the_kv_of_the_plain_formula():
    duty = {"flow": 6, "dp": 1, "glycol": "ethylene:50"}
    assert solve("kv liquid", viscosity=1, **duty).values["kv"] == approx(6 / 0.925)


@pytest.mark.parametrize(("kv", "size"), [(3.11, 15), (3.12, 20), (8.6, 25), (8.7, 32)])
def test_glycol_without_a_size_takes_the_smallest_with_a_reduced_trim(kv, size):
    for given in ({"kv": kv}, {"flow": kv * 0.925}):
        solution = solve("kv liquid", dp=1, glycol="ethylene:50", viscosity=1, **given)
        assert f"d = {size} mm" in to_text(solution, width=300)


def test_glycol_between_reducers_needs_its_size():
    error = refusal("kv liquid", viscosity=40, d_inlet=50, **COLD_GLYCOL)
    assert error.startswith("--d-valve: a required value")


@pytest.mark.parametrize(
    "command", ["kv liquid --flow 5 --dp 1", "two-way --example", "circuit throttling --example"]
)
def test_only_water_has_a_water_temperature(cli, command):
    assert "Water temperature t = 90" in cli(f"{command} --temp 90").text
    for liquid in ("--density 850", "--glycol ethylene:30"):
        assert "Temperature of the liquid t = 90" in cli(f"{command} --temp 90 {liquid}").text


@pytest.mark.parametrize(
    ("inputs", "flags"),
    [
        ({"density": 900}, ["--p1", "--p-vapour", "--p-critical"]),
        ({"density": 900, "p1": 5, "p_vapour": 0.1}, ["--p-critical"]),
        ({"glycol": "ethylene:30", "temp": 20, "p1": 5}, ["--p-vapour", "--p-critical"]),
        ({}, ["--p1", "--temp", "--p-vapour"]),
        ({"temp": 20}, ["--p1"]),
    ],
)
def test_fl_asks_at_once_for_all_that_it_lacks(inputs, flags):
    said = refusal("kv liquid", flow=3, dp=1, fl=0.9, **inputs)
    assert re.findall(r"--[\w-]+", said) == ["--fl", *flags]
