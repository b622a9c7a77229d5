"""A gauge pressure stays known as one from step to step, and so does a difference of degrees.

By steam tables, water boils at 179.9 °C at 10 bar(a), 175.4 °C at 9 and 170.4 °C at 8.
"""

import pytest
from pytest import approx

from tests.assignments.from_file.files import board, file_with
from valvecalc import solve, to_dict

CHECKED = "units: checked"
TABLES = """
tables:
  steam:
    name: Steam
    columns:
      p: {symbol: p, name: Pressure, unit: "UNIT"}
      t: {symbol: t, name: Temperature, unit: °C}
    rows: [[0.8, 170.4], [0.95, 177.7], [1.1, 184.1]]
"""
GIVEN = {
    "p": 'symbol: p, unit: "bar(g)", default: 9',
    "low": 'symbol: p_l, unit: "kPa(g)", default: 700',
    "full": 'symbol: p_a, unit: "bar(a)", default: 10',
    "plain": "symbol: x, unit: bar, default: 9.5",
    "drop": "symbol: Δp, unit: kPa, default: 100",
    "loss": "symbol: z, name: Потери давления, unit: bar, default: 1",
    "air": "symbol: B, name: Atmospheric pressure, unit: kPa, default: 100",
    "named": "symbol: p_m, name: Gauge pressure, unit: bar, default: 9",
    "r": 'symbol: R, unit: "J/(kg·K)", default: 287',
    "weight": "symbol: γ, unit: N/m3, default: 10000",
    "height": "symbol: h, unit: m, default: 10",
    "hot": "symbol: t1, unit: °C, difference: no, default: 90",
    "cold": "symbol: t2, unit: K, difference: no, default: 293.15",
    "rise": "symbol: Δt, unit: K, default: 20",
    "vague": "symbol: t, unit: °C, default: 20",
    "rate": "symbol: W, unit: kW/K, default: 2",
}
BOILS = "y, unit: °C, formula: t_sat(s)"
HEAT = "y, unit: kW, formula: rate * s"


def worked(*steps, top=CHECKED, **inputs):
    """The solution, and its notices but those of the inputs that these steps leave unused."""
    solution = solve(file_with(GIVEN, *steps, top=top), **inputs)
    said = [notice["message"] for notice in to_dict(solution)["notices"]]
    return solution, [text for text in said if "no step uses" not in text]


@pytest.mark.parametrize(
    ("step", "boils"),
    [
        ("unit: MPa, formula: p", 179.9),
        ("unit: bar, formula: p", 179.9),
        ("unit: N/mm2, formula: p", 179.9),
        ("unit: м вод. ст., formula: p", 179.9),
        ("unit: MPa, formula: p - drop", 175.4),
        ("unit: MPa, formula: p - loss", 175.4),
        ("unit: MPa, formula: p - weight * height", 175.4),
        ("unit: bar(a), formula: p - drop", 175.4),
        ("unit: MPa(g), formula: full - drop", 175.4),
        ("unit: MPa, formula: (p + low) / 2", 175.4),
        ('unit: MPa, formula: "min(p, low)"', 170.4),
        ('unit: MPa, formula: "min(low, full)"', 170.4),
        ('unit: MPa(g), formula: "max(low, full)"', 179.9),
        ("unit: MPa, formula: (low + full) / 2", 175.4),
        ('unit: MPa, formula: "round(p, 0.1)"', 179.9),
        ("unit: bar(a), formula: ceil(p) + air", 179.9),
        ("unit: MPa, formula: p + air", 179.9),
        ("unit: MPa, formula: p - drop + air", 175.4),
        ("unit: MPa, formula: full - drop", 175.4),
        ("unit: bar, empirical: yes, formula: p + 1", 179.9),
        ("unit: bar, empirical: yes, formula: p - 2", 170.4),
        ("unit: MPa, cases: [{if: p > 20, formula: 2}, {formula: p}]", 179.9),
        ("unit: MPa, cases: [{if: p > 20, formula: p}, {formula: full}]", 179.9),
        ("unit: MPa, cases: [{if: p > 20, formula: full}, {formula: low}]", 170.4),
        ("unit: MPa, choose: {from: [0.7, 0.9], above: p - drop}", 179.9),
    ],
)
def test_a_pressure_keeps_its_zero_through_a_step(step, boils):
    solution, said = worked(f"s, {step}", BOILS)
    assert solution.values["y"] == approx(boils, abs=0.1) and said == []


def test_a_gauge_pressure_in_plain_units_keeps_its_figure_and_is_printed_as_gauge():
    steps = "s, unit: MPa, formula: p", "k, empirical: yes, formula: 10 * s", BOILS
    solution, said = worked(*steps)
    assert [solution.values["s"], solution.values["k"]] == approx([0.9, 9]) and said == []
    assert "s = 0.9 MPa(g) = 10.0133 bar(a)" in board(solution)


def test_an_absolute_pressure_in_plain_units_becomes_gauge_again():
    solution, said = worked("s, unit: MPa, formula: full", "y, unit: bar(g), formula: s")
    assert dict(solution.values) == approx({"s": 1, "y": 10 - 1.01325}) and said == []


def test_a_step_that_is_named_absolute_is_made_so():
    solution, said = worked("s, name: Absolute pressure, unit: MPa, formula: p", BOILS)
    assert dict(solution.values) == approx({"s": 1.001325, "y": 179.9}, rel=5e-4) and said == []


@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("unit: kg/m3, formula: s / (r * cold)", 1001325 / 287 / 293.15),
        ("unit: m3/kg, formula: r * hot / p", 287 * 363.15 / 1001325),
        ("unit: kg/m3, formula: (s + air) / (r * cold)", 1e6 / 287 / 293.15),
        ("unit: m, formula: (s - low) / weight", 20),
        ("formula: (s - low) / full", 0.2),
    ],
)
def test_the_gas_law_takes_the_absolute_pressure_and_a_drop_needs_none(step, value):
    solution, said = worked("s, unit: kPa, formula: p", f"y, {step}")
    assert solution.values["y"] == approx(value) and said == []


def test_a_symbol_with_delta_takes_a_gauge_pressure_for_the_excess():
    steps = "s, symbol: Δp_s, unit: kPa, formula: p", "y, unit: m, formula: s / weight"
    solution, said = worked(*steps)
    assert solution.values["y"] == approx(90) and said == []


@pytest.mark.parametrize(
    ("first", "second", "notice"),
    [
        ("unit: MPa, formula: p - plain / 2", BOILS, "“s” may be a gauge pressure"),
        ("unit: MPa, formula: p + plain", BOILS, "“s” may be a gauge pressure"),
        ("unit: MPa, formula: named", BOILS, "“s” may be a gauge pressure"),
        ("unit: MPa, empirical: yes, formula: p / 10", BOILS, "“s” may be a gauge pressure"),
        ("unit: MPa, cases: [{if: p > 5, formula: p}, {formula: plain}]", BOILS, "“s” may be"),
        ("unit: bar, solve: {equation: p - s = drop, between: [0, 9]}", BOILS, "“s” may be"),
        ("unit: MPa, formula: full - air", BOILS, "a difference of pressures"),
        ("unit: bar(a), empirical: yes, formula: p", BOILS, "Add the atmospheric"),
        ("unit: MPa, formula: p", "y, formula: s / full", "used as it stands"),
        ("unit: MPa, formula: p", "y, formula: (s + air) / low", "used as it stands"),
        ("unit: MPa, formula: p", "y, unit: m, formula: s / weight", "used as it stands"),
        ("unit: MPa, formula: named", "y, unit: kg/m3, formula: s / r / hot", "as it stands"),
        ("unit: MPa, formula: p", "y, cases: [{if: s > plain, formula: 1}, {formula: 0}]", "compa"),
        ("unit: °C, formula: hot - cold", "y, unit: bar, formula: p_sat(s)", "a difference of t"),
        ("check: rise < hot", "y, formula: 1", "a difference of temperatures"),
        ("unit: °C, formula: vague", HEAT, "“s” is taken for a temperature"),
    ],
)
def test_a_zero_that_cannot_be_known_gets_a_notice(first, second, notice):
    _, said = worked(f"s, {first}", second)
    assert [notice in text for text in said] == [True]


@pytest.mark.parametrize(
    ("check", "shown"),
    [
        ("s > full", "s = 0.9 MPa(g) > p_a = 0.8987 MPa(g)"),
        ("full < s", "p_a = 10 bar(a) < s = 10.01 bar(a)"),
        ("p > full, unit: kPa", "p = 900 kPa(g) > p_a = 898.7 kPa(g)"),
        ("p + drop > full", "= 11.01 bar(a) > p_a = 10 bar(a)"),
        ("s < 0.95", "s = 0.9 MPa(g) < 0.95 MPa(g)"),
        ("s > drop", "s = 0.9 MPa(g) > Δp = 0.1 MPa"),
        ("p + full > 18.5", "= 19 bar(a) > 18.5 bar(a)"),
        ("hot - cold > vague", "= 70 °C > t = 20 °C"),
    ],
)
def test_two_values_are_compared_from_one_zero(check, shown):
    solution, said = worked("s, unit: MPa, formula: p", f"ok, check: {check}", "y, formula: 1")
    assert to_dict(solution)["checks"][0]["passed"] and said == []
    assert shown in board(solution)


@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("unit: °C, formula: steam.t(s)", 177.7 + 6.4 * (1.001325 - 0.95) / 0.15),
        ("unit: MPa, choose: {from: steam.p, above: s}", 1.1),
        ("choose: {from: steam.p, above: s}", 1.1),
    ],
)
def test_a_table_is_read_on_its_own_zero_or_with_a_notice(step, value):
    steps = "s, unit: MPa, formula: p", f"y, {step}"
    solution, said = worked(*steps, top=CHECKED + TABLES.replace("UNIT", "MPa(a)"))
    assert solution.values["y"] == approx(value) and said == []
    _, said = worked(*steps, top=CHECKED + TABLES.replace("UNIT", "MPa"))
    assert ["may be absolute" in text for text in said] == [True]


def test_a_size_from_a_gauge_column_is_gauge():
    step = "s, unit: bar, choose: {from: steam.p, above: low}"
    solution, said = worked(step, BOILS, top=CHECKED + TABLES.replace("UNIT", "MPa(g)"))
    assert dict(solution.values) == approx({"s": 8, "y": 175.4}, abs=0.1) and said == []


def test_a_regulator_is_set_to_the_gauge_pressure():
    def code(setting):
        step = f"y, choose: {{catalog: pressure-reg, above: 5, setting: {setting}}}"
        solution, _ = worked("s, unit: MPa, formula: full", step, full=3.5, p=3.5 - 1.01325)
        return to_dict(solution)["designation"]

    assert code("s") == code("full") == code("p") != code("3.5")


def test_a_gauge_figure_for_a_plain_input_gets_a_notice():
    step = "y, unit: °C, formula: t_sat(plain)"
    assert ["is a gauge pressure" in text for text in worked(step, plain="9 barg")[1]] == [True]
    assert worked(step, plain="0.9 MPa")[1] == []


@pytest.mark.parametrize(
    ("step", "value", "is_noticed"),
    [
        ("unit: MPa, formula: p", 0.9, True),
        ("unit: bar, formula: p - loss", 8, True),
        ("unit: bar, formula: p + 1.013", 10.013, False),
        ("unit: MPa, formula: p / 10 + 0.1", 1, False),
        ("unit: bar, formula: p + plain", 18.5, False),
    ],
)
def test_bare_numbers_stay_as_they_are_and_a_sure_slip_is_noticed(step, value, is_noticed):
    solution, said = worked(f"s, {step}", BOILS, top="")
    assert solution.values["s"] == approx(value) and len(said) == is_noticed


def test_a_doubt_about_a_zero_fails_a_strict_run(cli):
    inputs = {key: GIVEN[key] for key in ("p", "plain")}
    path = file_with(inputs, "s, unit: MPa, formula: p + plain", BOILS, top=CHECKED)
    assert [cli(f"solve {path} --set p=9 {flag}").code for flag in ("", "--strict")] == [0, 3]


@pytest.mark.parametrize(
    ("step", "kelvins"),
    [
        ("unit: °C, formula: rise", 20),
        ("unit: °F, formula: rise", 20),
        ("unit: °C, formula: (rise + 2 * rise) / 2", 30),
        ("unit: °C, formula: hot - cold", 70),
        ("unit: °C, formula: round(hot - cold)", 70),
        ("unit: °C, cases: [{if: hot < cold, formula: 0}, {formula: hot - cold}]", 70),
        ("unit: °C, choose: {from: [50, 75], above: hot - cold}", 75),
    ],
)
def test_a_difference_of_degrees_stays_one_through_a_step(step, kelvins):
    solution, said = worked(f"s, {step}", HEAT)
    assert solution.values["y"] == approx(2 * kelvins) and said == []


def test_a_table_is_read_at_a_difference_of_degrees_as_it_stands():
    table = TABLES.replace("UNIT", "°C").replace("[1.1,", "[139.05,")
    solution, _ = worked("y, unit: °C, formula: steam.t(hot - cold)", top=CHECKED + table)
    assert solution.values["y"] == approx((177.7 + 184.1) / 2)  # 70 is midway from 0.95


@pytest.mark.parametrize(
    ("answer", "code"), [("0.9", 0), ("0.9MPa", 0), ("9bar", 0), ("10.01bara", 0), ("1.001", 1)]
)
def test_a_result_that_became_gauge_is_marked_in_any_unit(cli, answer, code):
    path = file_with({"p": GIVEN["p"]}, "y, unit: MPa, formula: p", top=CHECKED)
    with open(path, "a", encoding="utf-8") as file:
        file.write("variants: [{variant: 1}]\n")
    assert cli(f"check {path} -v 1 y={answer}").code == code


@pytest.mark.parametrize(
    ("step", "shown"),
    [
        ("unit: MPa, formula: p - drop", "Δp = 100 kPa = 0.1 MPa y ="),
        ("unit: °C, formula: t_sat(p - drop)", "Δp = 100 kPa = 1 bar p − Δp ="),
        ("unit: MPa(a), formula: air + p", "p = 9 bar(g) = 0.9 MPa y ="),
    ],
)
def test_a_converted_term_is_not_printed_with_the_zero_of_its_sum(step, shown):
    assert shown in board(worked(f"y, {step}")[0])
