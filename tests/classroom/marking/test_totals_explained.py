"""A total that is missing, or lower than its share suggests, says why."""

import docx
import openpyxl
import pytest

from tests.classroom.students import sheet, work
from tests.support import write

METHODS = ("pressure-reg", "diff-reg", "two-way", "three-way")


def hand_in(methods=METHODS, **last_answers):
    """Ann's works on variant 1, with `last_answers` in the last. Bob has sent nothing."""
    works = [((method, 1), work(method, 1)) for method in methods]
    works[-1][1].update(last_answers)
    header, *rows = sheet(works).splitlines()
    write("a.csv", "\n".join([header, *("Ann," + row.partition(",")[2] for row in rows)]))
    write("r.csv", "student\nAnn\nBob\n")
    return "grade a.csv --roster r.csv --counted 1-4"


def decisions():
    """By student and assignment: the cells "Now" and "Why", and whether the row is coloured."""
    return {
        (row[0].value, row[1].value): (row[2].value, row[5].value, bool(row[0].fill.fill_type))
        for row in openpyxl.load_workbook("m.xlsx").active
    }


def text_of(path):
    return " ".join(paragraph.text for paragraph in docx.Document(path).paragraphs)


def test_a_missing_work_is_coloured_until_it_has_a_mark_and_does_not_fail_strict(cli):
    line = f"{hand_in(METHODS[:3])} -o m.xlsx --strict"
    assert cli(line).code == 0
    rows = decisions()
    coloured = [key for key, (_, _, is_coloured) in rows.items() if is_coloured]
    assert coloured == [("Ann", "three-way"), ("Bob", "Total")]
    assert "left out of the gradebook" in rows["Ann", "three-way"][1]
    assert rows["Ann", "Total"][1].endswith("or these: three-way.")
    cli(line, "--decisions", write("d.csv", "student,method,mark\nAnn,three-way,5\nBob,,absent\n"))
    assert not any(
        is_coloured or "gradebook" in str(why) for _, why, is_coloured in decisions().values()
    )


def test_a_total_that_the_teachers_3_lowers_is_explained_in_each_view(cli):
    """(100 + 100 + 100 + 60) / 4 = 90."""
    line = f"{hand_in()} --decisions " + write("d.csv", "student,method,mark\nAnn,two-way,3\n")
    why = "the mark for “two-way” is 3."
    assert why in cli(line).text
    cli(f"{line} -o m.xlsx --mark-sheet s.docx --out-dir fb")
    now, said, _ = decisions()["Ann", "Total"]
    assert now.split() == ["4", "(90", "%)"] and said.endswith(why)
    assert why in text_of("s.docx") and why in text_of("fb/Ann.docx")


def test_a_wrong_valve_is_explained_for_the_work_and_for_the_total(cli):
    cli(f"{hand_in(designation='RV 1')} -o m.xlsx")
    rows = decisions()
    assert rows["Ann", "three-way"][:2] == ("4 (7/8)", "The top mark needs the right valve.")
    assert "right equipment in each work, and “three-way”" in rows["Ann", "Total"][1]


@pytest.mark.parametrize(("top", "why"), [(97, "96.88 %, and a 5 needs 97 %."), (96, ""), (98, "")])
def test_a_share_that_only_rounds_to_the_threshold_is_given_in_full(cli, top, why):
    """(100 + 100 + 100 + 87.5) / 4 = 96.875."""
    cli(f"{hand_in(dp_open='77')} -o m.xlsx --scale 50,70,{top}")
    said = " ".join((decisions()["Ann", "Total"][1] or "").split())
    assert said.removeprefix("Before rounding the share is ") == why


def test_the_mark_sheet_names_assignments_by_their_titles(cli):
    write("d.csv", "student,method,mark\nAnn,diff-reg,4\n")
    cli(f"{hand_in(dp_open='77')} --decisions d.csv -o s.docx")
    assert "Ann. Differential pressure regulator. The teacher set the mark 4." in text_of("s.docx")
    assert docx.Document("s.docx").tables[-1].rows[1].cells[0].text.startswith("Three-way ")
