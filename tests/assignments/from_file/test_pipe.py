"""A lecturer's assignment with named sizes, from the handout to the marks."""

import re
from pathlib import Path

import openpyxl
import pytest

from tests.support import write
from valvecalc import InputError, check, solve, to_text

# In variant 1: d_р = 64.4 and d = 70 mm, w = 0.8465 m/s, R = 156.8 Pa/m, and ΔP = 29.8 + 1.2 kPa.
PIPE = """\
assignment: труба
title: Расчёт участка
task: Подобрать трубу.
inputs:
  flow: {symbol: G, name: Расход, unit: кг/с, draw: [1, 3.2, 0.1]}
  length: {symbol: l, name: Длина, unit: м, max: 200}
  local: {symbol: Σξ, name: Сумма КМС, draw: [2, 8, 0.5]}
steps:
  - {id: need, symbol: d_р, name: Диаметр, unit: мм, formula: 1000 * sqrt(4 * flow / (pi * 958))}
  - id: bore
    symbol: d
    name: Труба
    unit: мм
    choose: {from: [27, 51, 70, 82], names: [32х2.5, 57х3, 76х3, 89х3.5], above: need}
  - {id: w, symbol: w, name: Скорость, unit: м/с, formula: 4 * flow / (pi * 958 * (bore/1000)^2)}
  - {id: R, symbol: R, name: Потери, unit: Па/м, formula: 31.98 / bore * 958 * w^2 / 2}
  - {id: drop, symbol: ΔP, name: Перепад, unit: кПа, formula: (R*length + local*958*w^2/2) / 1000}
marked: [bore, w, R, drop]
variants:
  - {variant: 1, flow: 3.121, length: 190, local: 3.5}
"""


@pytest.fixture
def pipe():
    return write("pipe.yaml", PIPE)


def verdicts(path, **answers):
    return [(a["verdict"], a["mistake"]) for a in check(path, answers, variant=1)["answers"]]


@pytest.mark.parametrize("typed", ["76×3", "76x3,0", "76 Х 3.00", "76*3", "Ø76х3 мм", "76×3 (70)"])
def test_a_name_is_read_however_it_is_written(pipe, typed):
    assert verdicts(pipe, bore=typed) == [("correct", None)]


def test_another_sizes_name_is_followed_through(pipe):
    found = verdicts(pipe, bore="57x3,0", w=0.8465 * (70 / 51) ** 2)
    assert found == [("wrong", "size-below"), ("follow-through", None)]


def test_an_answer_that_cannot_be_read_waits_for_the_teacher(cli, pipe):
    write("a.csv", "ФИО;Вариант;d;w;R\nА;1;70;0,847;157\nБ;1;76х3,5;0,847;157\n")
    read, unread = cli(f"grade a.csv --method {pipe} --format json").json["students"]
    assert (read["credited"], read["mark"], unread["mark"]) == (3, 5, None)


def test_check_judges_the_answers_beside_an_unreadable_one(cli, pipe):
    result = cli(f"check {pipe} -v 1 w=0,847 R=5вёдер")
    assert result.code == 2 and "w = 0,847: correct" in result.text and "вёдер" in result.err


def test_the_likeliest_slip_is_named_once(cli, pipe):
    assert verdicts(pipe, drop="29,8") == [("wrong", "term-omitted")]
    field = re.findall(r"\{1:NUMERICAL:.*", cli(f"key {pipe} --format moodle").out)[-1]
    (advice,) = re.findall(r"%0%29\.[78]\d*:[\d.]+#([^~}]*)", field)
    assert "one of the terms" in advice


def test_a_workbook_names_slips_in_words(cli, pipe):
    write("a.csv", "ФИО;Вариант;ΔP\nА;1;29,8\n")
    cli(f"grade a.csv --method {pipe} -o marks.xlsx --lang ru")
    shown = [each for each in openpyxl.load_workbook("marks.xlsx") if each.sheet_state == "visible"]
    cells = [cell for sheet in shown for cell in sheet.values]
    assert str(cells).count("'пропущено слагаемое'") == 2 and "term-omitted" not in str(cells)
    assert "term-omitted" in cli(f"grade a.csv --method {pipe} --format csv").out


def test_every_handout_has_the_whole_list_of_sizes(cli, pipe):
    write("roster.txt", "Student A\n")
    cli(f"template {pipe} --answers --roster roster.txt --out-dir forms")
    (form,) = Path("forms").glob("*.xlsx")
    handouts = [
        cli(f"key {pipe} --blank").out,
        cli(f"key {pipe} --blank --format html -o -").out,
        cli(f"key {pipe} --format moodle").out.partition("<generalfeedback")[0],
        str(list(openpyxl.load_workbook(form).active.values)),
    ]
    for text in handouts:
        assert "Подобрать трубу." in text
        assert all(part in text for part in ("32х2.5", "27", "89х3.5", "82")) and "►" not in text


def test_forms_without_their_assignment_ask_for_its_file_once(cli, pipe):
    write("roster.txt", "Student A\nStudent B\n")
    cli(f"template {pipe} --answers --roster roster.txt --out-dir forms")
    result = cli("grade forms")
    assert result.code == 2 and result.err.count("“Расчёт участка”") == 1
    assert "--method" in result.err and "Kv" not in result.err


@pytest.mark.parametrize(
    "table",
    ["ФИО;Вариант;Уклон\nА;1;157", "ФИО;Задание;Потери\nА;труба;157", "ФИО;Задание;Kv\nА;труба;8"],
)
def test_a_table_without_its_assignment_asks_for_its_file(cli, table):
    result = cli("grade", write("a.csv", table))
    assert result.code == 2 and "--method FILE.yaml" in result.err


@pytest.mark.parametrize(
    "words",
    [
        ("solve", "pipe.yaml"),
        ("check", "pipe.yaml", "d=70"),
        ("explain", "pipe.yaml"),
        ("report", "--methods", "two-way, pipe.yaml"),
    ],
)
def test_no_output_replaces_the_assignment(cli, pipe, words):
    result = cli(*words, "-v", "1", "--format", "json", "--force", "-o", "./pipe.yaml")
    assert "is an input file" in result.err and Path(pipe).read_text("utf-8") == PIPE


def test_no_size_is_chosen_for_a_negative_need():
    solution = solve(write("less.yaml", PIPE.replace("above: need", "above: need - 70")), variant=1)
    assert solution.status == "no-fit" and "bore" not in solution.values
    assert "is not above zero" in " ".join(to_text(solution).split())


def test_a_source_is_cited_for_its_own_chapter_alone(cli, pipe):
    write("cited.yaml", PIPE.replace("труба", "вторая") + "source: Справочник\n")
    paper = cli(f"coursework -v 1 --methods {pipe},cited.yaml --format html -o -").out
    assert "The method of chapter 2 follows" in " ".join(paper.split())
    assert "The method follows" not in paper


def test_a_what_if_stays_within_the_inputs_range(cli, pipe):
    asked = re.findall(r"What changes if (\S+) is ([\d.]+)", cli(f"explain {pipe} -v 1").text)
    assert {symbol: float(value) for symbol, value in asked} == {"G": 2.4968, "l": 152, "Σξ": 4.2}


def test_an_input_that_no_step_uses_gets_a_notice(cli, pipe):
    write("spare.yaml", PIPE.replace("local*958", "3.5*958"))
    assert "no step uses the input “local” of line 7" in cli("solve spare.yaml -v 1").err
    assert cli(f"solve {pipe} -v 1").err == ""


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Расчёт участка", "Работа #3", 'all after “ #” for a comment.*"Work #1"'),
        ("32х2.5", "32х2,5", "A decimal comma has split “32х2,5”"),
    ],
)
def test_an_error_names_the_sign_at_fault(old, new, said):
    with pytest.raises(InputError, match=said):
        solve(write("bad.yaml", PIPE.replace(old, new)), variant=1)
