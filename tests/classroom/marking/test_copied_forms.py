"""What one work of a student's shows about their others."""

import re
from itertools import product
from pathlib import Path

import pytest

from tests.classroom.copies import copied_forms
from tests.classroom.students import ERRORS, SIZES, fill_form, sheet, work
from tests.support import write

COPIED = ["other-variant", "other-variant", "not-own-data"]  # chapter 4 alone names no source


def grade_forms(cli, answers_of):
    """Grade A's form for variant 17 of chapters 1 to 4, filled in from these variants."""
    write("roster.csv", "student,variant\nA,17")
    cli("template 1-4 --answers --roster roster.csv --out-dir forms")
    works = [work(name, variant) for name, variant in zip(SIZES, answers_of, strict=True)]
    solutions = [
        {"method": name, "values": answers, "designation": answers["designation"]}
        for name, answers in zip(SIZES, works, strict=True)
    ]
    fill_form(next(Path("forms").iterdir()), solutions)
    return cli("grade forms --roster roster.csv --format json").json


def outcomes(found):
    return [row["mark"] or row["review"]["id"] for row in found["students"]]


def passes_named(found):
    return [each["message"] for each in found["notices"] if each["id"] == "passes-beside-held"]


# Variant 17 has Kv = 4/√1.1 = 3.81. With the root rounded to 1 that is 4, and variant 12 has 3.98.
def test_a_kv_that_looks_like_a_slip_is_held_with_the_rest_of_a_copied_form(cli):
    found = grade_forms(cli, [12, 12, 12, 12])
    assert outcomes(found) == ["other-variant", *COPIED]
    assert found["students"][0]["review"]["variant"] == 12
    assert "the same other variant" in found["students"][0]["feedback"][0]
    assert (found["mistakes"], passes_named(found)) == ([], [])


def test_the_same_kv_is_a_slip_in_a_form_of_ones_own(cli):
    found = grade_forms(cli, [12, 17, 17, 17])
    assert outcomes(found) == [4, 5, 5, 5] and found["mistakes"][0]["id"] == "rounded-root"
    assert passes_named(found) == []


@pytest.mark.parametrize(("first", "mark"), [(12, 4), (17, 5)])
def test_a_pass_beside_copies_of_a_third_variant_is_named_and_not_held(cli, first, mark):
    found = grade_forms(cli, [first, 7, 7, 7])
    assert outcomes(found) == [mark, *COPIED]
    (told,) = passes_named(found)
    assert told.startswith("A: most of the works are held")


def test_no_copied_sheet_of_a_group_passes_unseen(cli):
    found = copied_forms(cli, seed=2, shift=5)
    rows = found["students"]
    assert any("the same other variant" in str(row["feedback"]) for row in rows)
    passed = [row for row in rows if not row["review"]]
    assert {(row["mark"], row["score"]) for row in passed} == {(5, 1)}  # right for both students
    assert [text.split(":")[0] for text in passes_named(found)] == [r["student"] for r in passed]


def test_honest_works_beside_a_copied_one_are_not_held(cli):
    """Each student copies one chapter from the next, and does the others with one usual slip."""
    lines = sheet([]).splitlines()
    for number, (variant, error) in enumerate(product(range(1, 21), (None, *ERRORS[:3]))):
        works = [
            ((name, variant), work(name, variant, error=error))
            if name != "two-way"
            else ((name, variant), work(name, variant % 20 + 1))
            for name in SIZES
        ]
        lines += re.sub(r"(?m)^S\d+,", f"S{number},", sheet(works)).splitlines()[1:]
    rows = cli("grade --format json", write("works.csv", "\n".join(lines))).json["students"]
    assert [row["method"] for row in rows if row["review"]] == ["two-way"] * 80
