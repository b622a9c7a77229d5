"""Grading a group's answers."""

import csv
import io

import openpyxl
import pytest

from tests.support import write

SHEET = """ФИО;Задание;Вариант;Kv, м³/ч;dn;dp_valve, кПа;designation
=1+2;two-way;3;8,321;25;13;RV 111 R 2331 16/40-25/T
Б;two-way;3;0,832;;1..3;не знаю
В;diff-reg;1;0,674;20;;RD 122 D 2211 25/50-20/T
Г;two-way;99;1;1;1;
"""


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_a_blank_or_unreadable_cell_affects_that_answer_alone(cli):
    result = cli("grade --format json", write("a.csv", SHEET))
    first, second, third, fourth = result.json["students"]
    assert [(row["score"], row["mark"]) for row in (first, second, third)] == [
        (1, 5),
        (0, 2),
        (2 / 3, 3),
    ]
    assert [(a["id"], a["verdict"]) for a in second["answers"]] == [
        *(("dp_valve", "unreadable"), ("kv", "wrong"), ("dn", "blank"), ("designation", "wrong"))
    ]
    assert (result.code, fourth["status"], fourth["error"]["line"]) == (2, "invalid", 5)
    assert [(m["id"], m["students"]) for m in result.json["mistakes"]] == [("kpa-for-bar", 2)]


def test_marks_in_the_terminal_csv_and_xlsx(cli):
    write("a.csv", SHEET)
    assert "2 × Look at the units" in cli("grade a.csv").out
    rows = table(cli("grade a.csv --format csv --scale 10,20,60").out)
    assert [(row["student"], row["mark"], row["mistakes"]) for row in rows[::2]] == [
        ("'=1+2", "5", ""),
        ("В", "5", "kpa-for-bar"),
    ]
    cli("grade a.csv -o marks.xlsx")
    marks, mistakes, *_ = openpyxl.load_workbook("marks.xlsx")
    assert (marks["A2"].data_type, marks["G2"].value, mistakes["B2"].value) == ("s", 5, 2)


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_an_answer_sheet_filled_from_the_key_gets_full_marks(cli, lang):
    cli(f"template --answers -o a.xlsx --lang {lang} --roster", write("r.txt", "A\nB\n"))
    cli(f"key --variants 1,2 -o key.xlsx --lang {lang}")
    book, key = openpyxl.load_workbook("a.xlsx"), openpyxl.load_workbook("key.xlsx")
    for sheet in book:
        right = {column[0]: column for column in zip(*key[sheet.title].values, strict=True)}
        for column in sheet.iter_cols(min_col=4):
            for cell, value in zip(column, right[column[0].value], strict=True):
                cell.value = value
    book.save("a.xlsx")
    result = cli("grade a.xlsx --format json")
    assert ([row["score"] for row in result.json["students"]], result.err) == ([1] * 10, "")


def test_a_generated_variant_is_found_by_name_and_cannot_be_swapped(cli):
    cli("generate two-way -o g.yaml --roster", write("r.txt", "A\nB\n"))
    own, other = cli("key --file g.yaml --format json").json
    write("a.csv", f"student,variant,kv\nA,,{own['values']['kv']}\nA,{other['variant']},1\n")
    by_name, swapped, _ = cli("grade a.csv --file g.yaml --format json").json["students"]
    assert (by_name["score"], swapped["error"]["id"]) == (1, "not-own-variant")
