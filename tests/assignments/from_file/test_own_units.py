"""Whatever unit and symbol a file declares comes back through every table, form and prompt."""

import random
import re
from pathlib import Path

import openpyxl
import pytest

from tests.support import DATA, write
from valvecalc import InputError, check, solve, to_text

# Labels that start or end like a known unit, or like a number, an aside or a word of a heading.
ODD = [
    *("Па/м", "Вт/м", "Вт/м2", "мм/м", "Вт/(м2·°C)", "(м2·К)/Вт", "м2 К/Вт", "кДж/кг", "1/°C"),
    *("1/с", "10^3 м3", "тыс. руб.", "м вод. ст./м", "Н·м", "кН м", "л", "м3", "т", "ч", "°", "‰"),
    *("%", "К", "об/мин", "м3/год", "кгс/см2", "кПа", "т/ч", "ати", "in/ft", "г/кг с.в.", "дБ(А)"),
]
PARTS = ["м", "Па", "Вт", "кг", "с", "м2", "К", "бар", "kW", "m", "шт.", "л", "°C", "Н"]
SYMBOLS = ["w", "k", "m", "K", "l", "t", "N", "F", "Н", "Q_м", "d_m", "W"]  # all spell units too
COUNT = 12


def labels():
    dice = random.Random(1)
    shapes = ["{}/{}", "{}·{}", "{} {}", "{}/({}·{})", "1/{}", "{}/{}/{}", "{} ({})"]
    made = [dice.choice(shapes).format(*dice.sample(PARTS, 3)) for _ in range(14)]
    return ["-", *ODD, "-", *made]


def assignment(units, turn):
    """Each result is twice an input, and both are in one of the `units`."""
    symbols = SYMBOLS[turn:] + SYMBOLS[:turn]
    inputs, steps = [], []
    for n, (unit, symbol) in enumerate(zip(units, symbols, strict=True)):
        given, found = (symbol, f"y_{n}") if n % 2 else (f"x_{n}", symbol)
        draw = f"[{11 + n}, {12 + n}, 1]"
        inputs.append(f'  a{n}: {{symbol: {given}, name: Дано{n}, unit: "{unit}", draw: {draw}}}')
        steps.append(
            f'  - {{id: b{n}, symbol: {found}, name: Итог{n}, unit: "{unit}", formula: 2 * a{n}}}'
        )
    marked = ", ".join(f"b{n}" for n in range(COUNT))
    head = "assignment: odd\ntitle: Единицы\ntask: Удвоить.\ninputs:"
    return "\n".join([head, *inputs, "steps:", *steps, f"marked: [{marked}]\n"])


@pytest.mark.parametrize("turn", range(len(labels()) // COUNT))
def test_any_label_makes_the_round_trip(cli, monkeypatch, turn):
    units = labels()[turn * COUNT :][:COUNT]
    write("odd.yaml", assignment(units, turn))
    write("roster.txt", "Student A\n")
    lang = ("ru", "en", "uk")[turn % 3]

    def run(line, *more):
        result = cli(line, *more, "--lang", lang)
        assert result.code == 0, result.err + result.out
        return result

    run("generate odd.yaml --roster roster.txt -o group.xlsx")
    _, (variant, _, *drawn) = openpyxl.load_workbook("group.xlsx").active.values
    answers = [2 * value for value in drawn]
    (row,) = run("key odd.yaml --file group.xlsx --format json").json
    assert list(row["values"].values()) == answers

    typed = [f"{value} {unit}".rstrip(" -") for value, unit in zip(answers, units, strict=True)]
    run("template odd.yaml --answers --file group.xlsx --out-dir forms")
    run("template odd.yaml --answers --file group.xlsx -o sheet.xlsx")
    (form,) = Path("forms").glob("*.xlsx")
    for cells in (answers, typed):
        for path in (form, "sheet.xlsx"):
            book = openpyxl.load_workbook(path)
            places = book.active["B"] if path is form else book.active[2]
            for place, cell in zip(places[-COUNT:], cells, strict=True):
                place.value = cell
            book.save(path)
            marks = run("grade --method odd.yaml --file group.xlsx --format json", path).json
            assert [(work["credited"], work["mark"]) for work in marks["students"]] == [(COUNT, 5)]

    pairs = [f"b{n}={text}" for n, text in enumerate(typed)]
    run(f"check odd.yaml --file group.xlsx -v {variant}", *pairs)
    replies = iter(typed)
    monkeypatch.setattr("builtins.input", lambda prompt: next(replies))
    run(f"practice odd.yaml --file group.xlsx -v {variant}")
    assert next(replies, None) is None
    quiz = run("key odd.yaml --file group.xlsx --format moodle").out
    assert [float(right) for right in re.findall(r"NUMERICAL:=([\d.]+)", quiz)] == answers


TANK = """\
assignment: бак
title: Бак
task: Найти прирост объёма.
inputs:
  volume: {symbol: V, name: Объём, unit: л, default: 2000}
  rise: {symbol: Δt, name: Нагрев, unit: °C, default: 50}
  cold: {symbol: t, name: Температура, unit: °C, default: 10}
  head: {symbol: p, name: Давление, unit: кгс/см2, default: 4}
steps:
  - {id: hot, symbol: t_г, name: Горячая вода, unit: °C, formula: cold + rise}
  - {id: slope, symbol: R, name: Потери, unit: Па/м, formula: volume / 10}
  - {id: drop, symbol: Δp, name: Перепад, unit: кПа, formula: 2 * head}
marked: [hot, slope, drop]
variants:
  - {variant: 1, volume: 2 м3}
"""


def test_a_difference_in_kelvins_is_not_a_temperature():
    path = write("tank.yaml", TANK)
    assert solve(path, rise="75 К", cold="283.15 K").values["hot"] == pytest.approx(85)
    assert solve(path, rise="90 °F").values["hot"] == pytest.approx(60)
    with pytest.raises(InputError, match="If it is a difference"):
        solve(path, cold="75 К")
    cryogenic = write("cold.yaml", TANK.replace("default: 10", "default: 10, min: -270"))
    assert solve(cryogenic, cold="75 К").inputs["cold"] == pytest.approx(-198.15)


def test_a_label_converts_part_by_part(cli):
    path = write("tank.yaml", TANK)
    assert solve(path, variant=1).inputs["volume"] == 2000
    assert (
        solve(DATA / "format-1" / "assignment.yaml", variant=1, speed="12 об/с").inputs["speed"]
        == 720
    )
    write("table.csv", "Вариант;Объём, м³\n1;0,5\n")
    assert solve(path, file="table.csv").inputs["volume"] == 500
    for typed, verdict in {
        "0,2 кПа/м": "correct",
        "2 Па/см": "correct",
        "200 кПа/м": "wrong",
    }.items():
        assert check(path, {"slope": typed}, variant=1)["answers"][0]["verdict"] == verdict
    with pytest.raises(InputError):
        check(path, {"slope": "200 Па/м2"}, variant=1)


@pytest.mark.parametrize(
    ("unit", "typed"),
    [("К/с", "120 °C/мин"), ("1/°C", "2 1/K"), ("Вт/(м2·°С)", "0,002 кВт/м²К")],
)
def test_degrees_in_a_ratio_are_kelvins(unit, typed):
    path = write("tank.yaml", TANK.replace("кгс/см2", unit))
    assert solve(path, head=typed).inputs["head"] == 2


def test_a_label_may_stand_in_a_row_of_units(cli):
    write("tank.yaml", TANK)
    write("a.csv", "ФИО;Вариант;R;Δp\n;;кПа/м;кПа\nА;1;0,2;8\n")
    (work,) = cli("grade a.csv --method tank.yaml --format json").json["students"]
    assert work["credited"] == 2


def test_a_name_may_tell_a_difference():
    path = write("tank.yaml", TANK.replace("Δt, name: Нагрев", "θ, name: Температурный напор"))
    assert solve(path, rise="75 К").values["hot"] == 85


@pytest.mark.parametrize("heading", ["h_m", "d_m", "Толщина d_m", "Толщина"])
def test_the_end_of_an_id_or_a_symbol_is_no_unit(heading):
    thickness = "  h_m: {symbol: d_m, name: Толщина, unit: мм, default: 1}\nsteps:"
    path = write("tank.yaml", TANK.replace("steps:", thickness))
    assert solve(path, file=write("t.csv", f"Вариант;{heading}\n1;40\n")).inputs["h_m"] == 40


def test_a_declared_unit_is_raised_and_has_no_echo():
    text = to_text(solve(write("tank.yaml", TANK), variant=1), lang="ru")
    assert "кгс/см²" in text and "8 кПа" in text and "бар" not in text
