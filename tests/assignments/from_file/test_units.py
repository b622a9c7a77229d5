"""What a file's units do, checked or not, and what is said of a likely slip."""

import math

import pytest
from pytest import approx

from tests.assignments.from_file.files import board, file_with, line_of, refused
from tests.support import DATA, write
from valvecalc import solve, to_dict

CHECKED = "units: checked"
MIXED = DATA / "assignments" / "mixed-units.yaml"


def notices(solution):
    return [notice["message"] for notice in to_dict(solution)["notices"]]


@pytest.mark.parametrize(
    ("inputs", "step", "figures", "shown"),
    [
        ({"a": "MPa", "b": "kPa"}, "unit: MPa, formula: a - b", (0.6, 40), "0.6 − 0.04 = 0.56 MPa"),
        ({"a": "kPa", "b": "kPa"}, "unit: kPa, formula: a - b", (600, 40), "600 − 40 = 560 kPa"),
        ({"a": "kg/s", "b": "kJ/kg"}, "unit: kW, formula: a * b", (2, 300), "2 · 300 = 600 kW"),
        (
            {"a": "m3/h", "b": "m/s"},
            "unit: mm, formula: sqrt(4 * a / (pi * b))",
            (6, 1),
            "√(4 · 0.00166667 / (π · 1)) = 0.04607 m = 46.07 mm",
        ),
        ({"a": "kW", "b": "W"}, 'unit: "%", formula: b / a', (2, 500), "= 0.25 = 25 %"),
        ({"a": "м вод. ст.", "b": "м"}, "unit: м, formula: a + b", (10, 2), "10 + 2 = 12 m"),
        ({"a": "м вод. ст.", "b": "кПа"}, "unit: кПа, formula: a + b", (10, 2), "= 100.1 kPa"),
        ({"a": "кПа", "b": "Н/м3"}, "unit: м вод. ст., formula: a / b", (98.1, 9810), "= 10 м"),
        ({"a": "°", "b": "m"}, "unit: m, formula: b * sin(90 - a)", (60, 4), "sin(90 − 60) = 2 m"),
        ({"a": "rad", "b": "m"}, "unit: m, formula: b * cos(a)", (math.pi, 4), "= −4 m"),
        ({"a": "kJ/kg", "b": "kJ/kg"}, 'unit: "%", formula: a / b', (1, 4), "1 / 4 = 0.25 = 25 %"),
        ({"a": "kPa", "b": "kPa"}, "unit: bar, formula: a - b", (90, 40), "50 kPa = 0.5 bar ╭"),
        ({"a": "rpm"}, "unit: rad/s, formula: a", (550,), "550 rpm = 57.6 rad/s"),
        ({"a": "rad/s"}, "unit: об/мин, formula: a", (57.6,), "= 550 об/мин"),
        ({"a": "rpm"}, "unit: rad/s, formula: 2 * pi * a", (550,), "= 9.16667 1/s"),
        ({"a": "m", "b": "mm"}, "unit: °, formula: arctg(a / b)", (1, 1000), "arctan(1) = 45 °"),
        ({"a": "m", "b": "m"}, "unit: rad, formula: 2 * acos(a / b)", (1, 2), "= 2.094 rad"),
        ({"a": "rad"}, "unit: °, formula: a", (0.5,), "= 28.65 °"),
        ({"a": "m2/s", "b": "m2/s"}, "formula: b / a", (1.2e-6, 6), "6 / (1.2 · 10⁻⁶) ="),
    ],
)
def test_checked_units_convert_no_more_than_a_student_would(inputs, step, figures, shown):
    given = dict(zip(inputs, figures, strict=True))
    solution = solve(file_with(inputs, f"y, {step}", top=CHECKED), **given)
    assert shown in board(solution)
    assert notices(solution) == []


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("y, unit: kg, formula: q + d", "m³/h and mm"),
        ("y, unit: m/s, formula: q / d", "gives m²/s, and m/s is wanted"),
        ("y, unit: mm, formula: d + 3", "the number 3 has no unit, and meets a value in mm"),
        ("y, unit: m3/mn, formula: 2 * q", "“mn” in m³/mn is no known unit"),
        ("y, formula: ln(d)", "a value in mm stands under a logarithm"),
        ("y, unit: °C, formula: t_sat(d)", "takes bar(a) here, and gets mm"),
        ("y, check: q < d", "m³/h and mm"),
        ("y, check: q / d^2 < 2", "whose unit is not clear"),
        ("y, unit: mm, choose: {from: [1], above: q}", "gives m³/h, and mm is wanted"),
        ("y, unit: mm, solve: {equation: y = q, between: [0, 1]}", "mm and m³/h"),
    ],
)
def test_unlike_values_are_refused_with_the_line_and_both_units(step, said):
    path = file_with({"q": "m3/h", "d": "mm"}, step, top=CHECKED)
    error = refused(path, q=1, d=1)
    assert said in str(error) and error.line == line_of(path, "id: y")


def test_an_empirical_step_works_on_bare_numbers():
    step = "y, unit: m3/h, formula: q / sqrt(p)"
    assert "empirical: yes" in str(refused(file_with({"q": "m3/h", "p": "bar"}, step, top=CHECKED)))
    path = file_with({"q": "m3/h", "p": "bar"}, f"{step}, empirical: yes", top=CHECKED)
    assert solve(path, q=6, p=0.25).values["y"] == 12


@pytest.mark.parametrize(
    ("top", "condition"), [("", "a < b"), (CHECKED, "a < b"), (CHECKED, "a < 0.99 * b")]
)
def test_the_condition_of_an_empirical_step_is_still_converted(top, condition):
    step = f"y, empirical: yes, cases: [{{if: {condition}, formula: sqrt(a)}}, {{formula: b}}]"
    solution = solve(file_with({"a": "kPa", "b": "bar"}, step, top=top), a=400, b=5)
    assert solution.values["y"] == 20 and "Since a = 400 kPa <" in board(solution)


def test_a_condition_that_cannot_be_checked_is_as_empirical_as_its_step():
    step = "y, empirical: yes, cases: [{if: a < sqrt(b), formula: 1 * a}, {formula: 2 * a}]"
    path = file_with({"a": "m3/h", "b": "bar"}, step, top=CHECKED)
    assert [solve(path, a=a, b=9).values["y"] for a in (2, 4)] == [2, 8]


@pytest.mark.parametrize("top", ["", CHECKED])
def test_a_lone_id_is_converted_for_a_choice_a_check_and_a_function(top):
    path = file_with(
        {"d": "m", "t": "K", "p": "MPa", "drop": "kPa"},
        "y, unit: mm, choose: {from: [15, 100, 125], above: d}",
        "ok, check: drop < p",
        "boils, unit: kPa, formula: p_sat(t)",
        top=top,
    )
    solution = solve(path, d=0.103, t=373.15, p=0.6, drop=40)
    assert dict(solution.values) == approx({"y": 125, "boils": 101.418}, rel=1e-5)
    assert "drop = 40 kPa < p = 600 kPa" in board(solution)


def test_sums_of_unlike_units_get_a_notice_and_fail_a_strict_run(cli):
    result = cli(f"solve {MIXED} -v 2 --format json")
    assert result.code == 0 and result.json["checks"][0]["passed"]
    assert result.json["values"]["ps"] == approx(0.06978, rel=1e-3)
    speed, first, second = (notice["message"] for notice in result.json["notices"])
    assert "line 12" in speed and "a factor of 277.8" in speed  # 10⁶ / 3600
    assert "line 14" in first and "МПа and in kPa" in first and "line 15" in second
    assert cli(f"solve {MIXED} -v 2 --strict").code == cli(f"key {MIXED} --strict").code == 3
    assert cli(f"solve {MIXED} --set Q=7 --strict").code == 3
    checked = write("checked.yaml", f"{CHECKED}\n" + MIXED.read_text("utf-8"))
    assert "line 16: unlike values are added or compared: m³/h and mm" in str(refused(checked))


@pytest.mark.parametrize(
    ("inputs", "step", "top", "said"),
    [
        ({"a": "м", "b": "м вод. ст."}, "unit: м, formula: a - b", "", None),
        ({"a": "°C", "b": "K"}, "unit: °C, formula: a + b", "", None),
        ({"a": "MPa", "b": "kPa"}, "unit: MPa, formula: a - b / 1000", "", None),
        ({"a": "MPa", "b": "kPa"}, "unit: MPa, formula: a - b, empirical: yes", "", None),
        ({"a": "kPa", "b": "kPa"}, "unit: MPa, formula: a - b", "", "bare numbers"),
        ({"a": "m"}, "unit: mm, choose: {from: [15, 125], above: 1.1 * a}", "", "bare numbers"),
        ({"a": "mm"}, "unit: m, formula: a / 1000", CHECKED, "made twice"),
        ({"a": "kW", "b": "kW"}, 'unit: "%", formula: 100 * a / b', CHECKED, "made twice"),
        ({"a": "bar(g)", "b": "bar(g)"}, "formula: a / b", CHECKED, "gauge pressure"),
        ({"a": "bar(g)", "b": "bar"}, "unit: bar(a), formula: a - b", CHECKED, "gauge pressure"),
        ({"a": "bar(g)", "b": "bar(a)"}, "unit: bar(a), formula: a + b", CHECKED, None),
        ({"a": "bar(g)", "b": "MPa(g)"}, "unit: kPa, formula: a - b", CHECKED, None),
        ({"a": "kW/K", "b": "°C"}, "unit: kW, formula: a * b", CHECKED, "for a temperature"),
        ({"a": "kW", "b": "kW/K"}, "unit: °C, formula: a / b", CHECKED, "for a temperature"),
        ({"a": "°C", "b": "°C"}, "unit: °C, formula: a - b", CHECKED, None),
        ({"a": "rpm"}, "unit: rad/s, formula: pi * a / 30", CHECKED, "30 seems to hold"),
        ({"a": "kW", "b": "rpm"}, "unit: N·m, formula: 9550 * a / b", CHECKED, "seems to hold"),
        ({"a": "m3/h", "b": "m/s"}, "unit: mm, formula: 18.8 * sqrt(a / b)", CHECKED, "to hold"),
        ({"a": "m3/h", "b": "m/s"}, "unit: mm, formula: 1.13 * sqrt(a / b)", CHECKED, None),
        ({"a": "rpm", "b": "rad/s"}, "unit: rad/s, formula: a + b", CHECKED, "has no pi"),
        ({"a": "°"}, "formula: tan(a * pi / 180)", CHECKED, "takes degrees"),
        ({"a": "°"}, "formula: sin(a / 57.3)", "", "takes degrees"),
        ({"a": "-"}, "formula: sin(a * 180 / pi)", "", None),
        ({"a": "m/s", "b": "mm"}, "unit: m2/s, formula: a * b", "", "a factor of 0.001"),
        ({"a": "m/s", "b": "mm"}, "unit: m2/s, formula: a * b / 1000", "", None),
        ({"a": "m3/h", "b": "m/s"}, "unit: mm, formula: 18.8 * sqrt(a / b)", "", None),
        ({"a": "m3/h", "b": "bar"}, "unit: m3/h, formula: a / sqrt(b)", "", None),
        ({"a": "symbol: p, name: Gauge, unit: bar"}, "unit: °C, formula: t_sat(a)", "", "absolute"),
        ({"a": "symbol: p, name: Gauge, unit: barg"}, "unit: °C, formula: t_sat(a)", "", None),
    ],
)
def test_what_may_be_a_slip_of_units_gets_a_notice(inputs, step, top, said):
    found = notices(solve(file_with(inputs, f"y, {step}", top=top), **dict.fromkeys(inputs, 2)))
    assert [said in notice for notice in found] == ([True] if said else [])


def test_a_temperature_is_in_kelvins_only_where_its_zero_matters():
    path = file_with(
        {"p": "kPa", "r": "J/(kg·K)", "t": "symbol: t, unit: °C, difference: no", "u": "°C"},
        "y, unit: kg/m3, formula: p / (r * t)",
        "drop, unit: °C, formula: t - u",
        top=CHECKED,
    )
    solution = solve(path, p=100, r=287, t=20, u=5)
    assert dict(solution.values) == approx({"y": 1e5 / 287 / 293.15, "drop": 15})
    assert "t = 20 °C = 293.15 K" in board(solution) and "20 − 5 = 15 °C" in board(solution)


def test_degrees_that_are_read_by_a_guess_get_a_notice():
    path = DATA / "assignments" / "temperature-rise.yaml"
    solution = solve(path, variant=1)
    assert dict(solution.values) == approx({"heat": 46.52, "absolute": 363.15})
    assert ["difference of" in notice for notice in notices(solution)] == [True, False]
    assert notices(solve(path, flow=2, rise=20, before="90 °C")) == []


@pytest.mark.parametrize(("stated", "value"), [("yes", 20), ("no", 20 / 9)])
def test_difference_says_what_degrees_are(stated, value):
    path = file_with({"x": f"symbol: x, unit: °C, difference: {stated}"}, "y, formula: 2 * x")
    solution = solve(path, x="36 °F")
    assert solution.inputs["x"] == approx(value) and notices(solution) == []


@pytest.mark.parametrize(
    ("unit", "typed", "value"),
    [
        ("K", "20 °C", 293.15),
        ("°F", "100 °C", 212),
        ("м", "12 м вод. ст.", 12),
        ("м вод. ст.", "12 м", 12),
        ("л", "500 cm³", 0.5),
        ("Па·с", "1,2 mPa·s", 0.0012),
        ("Вт/(м2·К)", "100 ккал/(м²·ч·°С)", 116.3),
        ("h", "90 min", 1.5),
        ("rad/s", "60 rpm", 2 * math.pi),
        ("об/мин", "3.14159265 рад/с", 30),
    ],
)
def test_an_input_may_be_typed_in_another_unit(unit, typed, value):
    assert solve(file_with({"x": unit}, "y, formula: 2 * x"), x=typed).inputs["x"] == approx(value)


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("q / sqrt(p)", "gives m^3.5/kg^0.5,"),  # m³/s over kg^0.5/(m^0.5·s)
        ("d^2.5", "gives m^2.5,"),
        ("d^(2/3)", "gives m^(2/3),"),
        ("(d^(1/3))^3 * d", "gives m²,"),
    ],
)
def test_a_fractional_power_of_a_unit_reads_properly(formula, said):
    path = file_with({"q": "m3/h", "p": "bar", "d": "m"}, f"y, formula: {formula}", top=CHECKED)
    assert said in str(refused(path))


@pytest.mark.parametrize(
    ("unit", "power", "value"),
    [("m^2.5", 2.5, 8**2.5), ("м^0,5", 0.5, 8**0.5), ("m^(2/3)", "(2/3)", 4)],
)
def test_a_unit_may_be_declared_with_a_fractional_power(unit, power, value):
    path = file_with({"d": "mm"}, f'y, unit: "{unit}", formula: d^{power}', top=CHECKED)
    solution = solve(path, d=8000)
    assert solution.values["y"] == approx(value) and f" {unit} " in board(solution)
