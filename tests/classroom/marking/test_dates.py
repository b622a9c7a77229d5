"""An answer that a spreadsheet made a date of holds its work, in a date cell or as text."""

import datetime

import openpyxl
import pytest

from tests.support import write

# Variant 3 has a drop of 32 − 7 − 12 = 13 kPa, Kv = 8.32, and a window of 9.15 to 10.8.
RIGHT = {"dp_valve": "0,13", "kv": "8,32", "Диапазон Kvs": "9,15-10,8", "kvs": "10", "dn": "25"}
RIGHT |= {"dp_open": "0,09", "authority": ""}


def lines(changes):
    answers = RIGHT | changes
    return ["student", "variant", *answers], ["A", "3", *answers.values()]


def graded(cli, file):
    (row,) = cli("grade --method two-way --format json", file).json["students"]
    return row


def from_csv(cli, changes):
    return graded(cli, write("a.csv", "\n".join(map(";".join, lines(changes)))))


def from_workbook(cli, changes):
    book = openpyxl.Workbook()
    for line in lines(changes):
        book.active.append(line)
    book.save("a.xlsx")
    return graded(cli, "a.xlsx")


@pytest.mark.parametrize(
    "text",
    [
        *("03.май", "авг.32", "08.бер", "8-Mar", "Aug-32", "08/Mar", "8 марта 2026 г."),
        *("08.03.2026", "08.03.26", "3/8/2026", "8-3-2026", "08-03-26", "2026-03-08 00:00:00"),
    ],
)
def test_a_date_as_text_holds_its_work(cli, text):
    row = from_csv(cli, {"kv": text})
    assert (row["mark"], row["review"]["id"]) == (None, "unread")
    assert row["feedback"][0].startswith("A cell holds a date")
    assert text in str(row["answers"][1])


@pytest.mark.parametrize(
    ("column", "unread"),
    [
        ("kv", ["kv"]),
        ("kvs", ["kvs"]),
        ("authority", ["authority"]),
        ("Диапазон Kvs", ["kvs_min", "kvs_max"]),
    ],
)
def test_a_date_cell_and_its_text_are_held_alike(cli, column, unread):
    as_cell = from_workbook(cli, {column: datetime.date(2026, 11, 9)})
    for row in (as_cell, from_workbook(cli, {column: "09.ноя"}), from_csv(cli, {column: "09.ноя"})):
        assert (row["mark"], row["review"]["id"]) == (None, "unread")
        assert row["feedback"][0] == as_cell["feedback"][0]
        assert [each["id"] for each in row["answers"] if each["verdict"] != "correct"] == unread


@pytest.mark.parametrize("drop", ["32-7-12", "32-7-12 kPa", "0.32-0.07-0.12"])
def test_arithmetic_is_no_date(cli, drop):
    assert from_csv(cli, {"dp_valve": drop})["mark"] == 5
