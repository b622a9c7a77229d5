"""The teacher's word is final, and nothing typed into the workbook of marks is lost."""

import csv
import datetime
import errno
import os
from pathlib import Path

import docx
import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.support import write

# Ann has both right. Bob has half of his first, and has answered his second in words.
ANSWERS = """student,method,variant,kvs,dn
Ann Lee,two-way,1,4,15
Ann Lee,diff-reg,1,8,20
Bob Ray,two-way,2,6.3,99
Bob Ray,diff-reg,2,none fits,15
"""
GRADE = "grade answers.csv --roster roster.csv"
BOTH = f"{GRADE} -o marks.xlsx --gradebook moodle.csv --mark-sheet sheet.docx"


@pytest.fixture(autouse=True)
def group(in_english_in_an_empty_folder):
    write("answers.csv", ANSWERS)
    write("roster.csv", "student,email\nAnn Lee,a@x.org\nBob Ray,b@x.org\nCy Fox,c@x.org\n")


def decided(cli, *lines):
    write("d.csv", "\n".join(("student,method,mark,comment", *lines)))
    return cli(f"{GRADE} --decisions d.csv --format json")


def type_in(path="marks.xlsx", sheet="Decisions", **cells):
    book = openpyxl.load_workbook(path)
    for address, value in cells.items():
        book[sheet][address] = value
    book.save(path)


def typed(path="marks.xlsx"):
    """The student, the assignment, the mark and the comment of each row that has either."""
    rows = list(openpyxl.load_workbook(path).worksheets[-1].values)[1:]
    return [(*row[:2], *row[3:5]) for row in rows if row[3] or row[4]]


def gradebook():
    """The rows as far as the comment, and without it if it is empty."""
    rows = csv.reader(Path("moodle.csv").read_text("utf-8").splitlines()[1:])
    return [",".join(row[:5]).removesuffix(",") for row in rows]


def test_a_mark_settles_a_review_and_counts_in_the_total(cli):
    found = decided(cli, "Ray,2,4,").json
    row = found["students"][3]
    assert (row["mark"], row["review"], row["decided"], row["points"]) == (4, None, True, 0.775)
    assert found["totals"][1] == {
        "student": "Bob Ray",
        "score": 0.6375,
        "mark": 3,
        "decided": False,
    }
    assert [row["decided"] for row in found["students"]].count(True) == 1


def test_a_comment_alone_settles_nothing(cli):
    row = decided(cli, "Bob Ray,diff-reg,,See me, please").json["students"][3]
    assert (row["mark"], row["review"]["id"], row["comment"]) == (
        None,
        "in-words",
        "See me, please",
    )


def test_with_no_method_the_total_is_set_even_for_one_who_handed_in_nothing(cli):
    totals = decided(cli, "Ann Lee,,3,", "Cy Fox,,5,").json["totals"]
    assert [(row["mark"], row["score"], row["decided"]) for row in totals] == [
        (3, 0.6, True),
        (None, None, False),
        (5, 1, True),
    ]


def test_with_no_roster_a_decision_adds_its_student_with_a_notice(cli):
    write("d.csv", "student,mark\nDan Roe,4\n")
    found = cli("grade answers.csv --decisions d.csv --format json").json
    assert (found["totals"][-1]["mark"], found["notices"][-1]["id"]) == (4, "only-decided")


def test_a_mark_for_a_wrong_valve_may_be_a_5(cli):
    assert decided(cli, "Bob Ray,3,5,", "Bob Ray,2,5,").json["totals"][1]["mark"] == 5


@pytest.mark.parametrize("line", ["Dan Roe,two-way,4,", "Ann Lee,tow-way,4,"])
def test_a_decision_that_fits_nothing_is_told(cli, line):
    found = decided(cli, line).json
    assert found["notices"][-1]["id"] == "unapplied"
    assert not any(row["decided"] for row in found["students"])


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["Ann Lee,,5+,"], "cell C2: “5+” is no mark"),
        ([",,5,"], "cell A2: the row has a mark"),
        (["Ann Lee,3,5,", "Lee,two-way,4,"], "line 3: Ann Lee has another mark"),
    ],
)
def test_a_bad_row_is_refused(cli, lines, said):
    result = decided(cli, *lines)
    assert (result.code, result.out, said in " ".join(result.err.split())) == (2, "", True)


@pytest.mark.parametrize("flags", ["", "--decisions marks.xlsx", "--force", "--lang ru"])
def test_what_is_typed_reaches_the_sheet_and_the_gradebook_and_stays(cli, flags):
    assert "wait for your mark: 1" in cli(BOTH).err
    assert (typed(), gradebook()) == ([], ["a@x.org,Ann Lee,5,100"])
    type_in(D6="5 (отл.)", E6="Right: none fits", D10=3)
    for _ in range(2):
        assert cli(f"{BOTH} {flags}").code == 0
        assert [row[2:] for row in typed()] == [(5, "Right: none fits"), (3, None)]
        _, bob, cy = gradebook()
        assert bob.startswith("b@x.org,Bob Ray,4,75,") and bob.endswith(": Right: none fits")
        assert cy == "c@x.org,Cy Fox,3,60"
    sheet = docx.Document("sheet.docx")
    assert [row.cells[-1].text for row in sheet.tables[0].rows[1:]] == ["5", "4", "3*"]
    assert any(paragraph.text.endswith("Right: none fits") for paragraph in sheet.paragraphs)


def test_a_mark_typed_over_a_calculated_one_is_a_decision(cli):
    cli(BOTH)
    type_in(sheet="Marks", G4=4)
    type_in(sheet="Totals", C4=2)
    cli(BOTH)
    assert typed() == [
        ("Bob Ray", "two-way", 4, None),
        ("Cy Fox", "Total", 2, None),
    ]
    type_in(sheet="Marks", G4=5)
    type_in(D10=None)
    cli(BOTH)
    assert typed() == [("Bob Ray", "two-way", 5, None)]


def test_calculated_marks_are_not_frozen(cli):
    cli(BOTH)
    type_in(C2=None)
    write("answers.csv", ANSWERS.replace("two-way,1,4,15", "two-way,1,9,99"))
    cli(f"{BOTH} --decisions marks.xlsx")
    assert (typed(), gradebook()) == ([], ["a@x.org,Ann Lee,3,50"])


@pytest.mark.parametrize(
    ("sheet", "cell", "value"),
    [
        ("Decisions", "D3", "five"),
        ("Decisions", "D3", 4.5),
        ("Decisions", "D1", "My mark"),
        ("Decisions", "C3", 4),
        ("Decisions", "C3", "4 (2/2)"),
        ("Decisions", "E3", 4),
        ("Decisions", "E3", "=A1"),
        ("Decisions", "F3", "хорошо"),
        ("Decisions", "G3", 4),
        ("Marks", "G2", 6),
        ("Totals", "D2", 4),
    ],
)
def test_a_bad_mark_is_named_by_its_cell_and_nothing_is_written(cli, sheet, cell, value):
    cli(BOTH)
    type_in(sheet=sheet, **{cell: value})
    before = Path("marks.xlsx").read_bytes()
    result = cli(BOTH)
    assert (result.code, f"cell {cell}:" in " ".join(result.err.split())) == (2, True), result.err
    assert Path("marks.xlsx").read_bytes() == before


def test_a_date_is_no_mark(cli):
    cli(BOTH)
    type_in(sheet="Marks", G2=datetime.date(2027, 5, 4))
    assert "cell G2: it holds a date" in " ".join(cli(BOTH).err.split())


def test_a_decision_outlives_its_students_row_and_applies_when_that_returns(cli):
    cli(BOTH)
    type_in(D6=4, E6="Oral")
    roster = Path("roster.csv").read_text()
    write("answers.csv", ANSWERS.partition("Bob")[0])
    write("roster.csv", roster.replace("Bob Ray,b@x.org\n", ""))
    for _ in range(2):
        assert "not applied" in cli(BOTH).err
        assert typed() == [("Bob Ray", "diff-reg", 4, "Oral")]
    write("answers.csv", ANSWERS)
    write("roster.csv", roster)
    cli(BOTH)
    assert gradebook()[1].startswith("b@x.org,Bob Ray,3,")


def test_another_file_of_decisions_joins_those_of_the_workbook(cli):
    cli(BOTH)
    type_in(D6=4, E6="Oral", D10=3)
    cli(f"{BOTH} --decisions", write("d.csv", "ФИО;Задание;Оценка\nBob Ray;Глава 2;5\n"))
    assert typed() == [("Bob Ray", "diff-reg", 5, "Oral"), ("Cy Fox", "Total", 3, None)]


def test_a_workbook_with_decisions_is_kept_from_any_other_command(cli):
    cli(f"{GRADE} -o marks.xlsx --decisions", write("d.csv", "student,mark\nCy Fox,3\n"))
    cli("key two-way -v 1 -o marks.xlsx")
    assert typed("marks.backup-1.xlsx") == [("Cy Fox", "Total", 3, None)]


def test_a_teachers_own_table_of_decisions_is_never_written_over(cli):
    book = openpyxl.Workbook()
    book.active.append(["student", "mark"])
    book.save("own.xlsx")
    assert "will not be overwritten" in cli(f"{GRADE} --decisions own.xlsx -o own.xlsx").err


def test_earlier_results_among_the_answers_are_neither_answers_nor_decisions(cli):
    os.mkdir("in")
    os.rename("answers.csv", "in/answers.csv")
    line = "grade in --roster roster.csv"
    first = f"{line} -o in/marks.xlsx --mark-sheet in/sheet.docx --gradebook in/moodle.csv"
    cli(first)
    type_in("in/marks.xlsx", D6=4)
    assert [cli(first).code for _ in range(2)] == [0, 0]
    assert typed("in/marks.xlsx") == [("Bob Ray", "diff-reg", 4, None)]
    result = cli(f"{line} --format json")
    assert (result.code, result.json["unread"], len(result.json["students"])) == (0, [], 6)
    assert result.json["students"][3]["mark"] is None


def test_a_students_feedback_has_the_teachers_word(cli):
    write("d.csv", "student,method,mark,comment\nBob Ray,2,4,Well argued\n")
    cli(f"{GRADE} --decisions d.csv --out-dir feedback")
    lines = [paragraph.text for paragraph in docx.Document("feedback/Bob-Ray.docx").paragraphs]
    assert {"The teacher set the mark 4.", "Comment: Well argued"} <= set(lines)


def private_notes():
    rows = list(openpyxl.load_workbook("marks.xlsx").worksheets[-1].values)[1:]
    return [(*row[:2], row[6]) for row in rows if row[6]]


def lines_of(path):
    return [paragraph.text.replace("\xa0", " ") for paragraph in docx.Document(path).paragraphs]


def test_any_other_text_beside_a_student_is_named_and_kept_as_a_private_note(cli):
    cli(BOTH)
    book = openpyxl.load_workbook("marks.xlsx")
    book["Decisions"]["D2"].comment = Comment("secret one", "")
    book.save("marks.xlsx")
    type_in(G2="secret two", H1="Retake", H3=5, J4="secret three")
    type_in(sheet="Marks", I2="secret four")
    said = " ".join(cli(f"{BOTH} --out-dir feedback").err.split())
    for cell in ("D2 “secret one”", "H3 “5”", "J4 “secret three”", "I2 “secret four”"):
        assert cell in said
    assert "secret" not in cli(BOTH).err
    assert private_notes() == [
        ("Ann Lee", "two-way", "secret two; Mark: secret one; Feedback: secret four"),
        ("Ann Lee", "diff-reg", "Retake: 5"),
        ("Ann Lee", "Total", "secret three"),
    ]
    assert (typed(), gradebook()) == ([], ["a@x.org,Ann Lee,5,100"])
    assert "secret" not in str(lines_of("sheet.docx") + lines_of("feedback/Ann-Lee.docx"))


def test_what_has_no_place_in_the_new_workbook_is_named_and_backed_up_even_with_force(cli):
    cli(BOTH)
    type_in(D6=4, D10=3)
    cli(BOTH)
    book = openpyxl.load_workbook("marks.xlsx")
    sheet = book["Decisions"]
    sheet.delete_rows(10)
    sheet["H2"], sheet["A20"] = datetime.date(2027, 5, 4), "Retakes on Friday"
    book.create_sheet("Mine")["A1"] = "Room 12"
    book.save("marks.xlsx")
    said = " ".join(cli(f"{BOTH} --force").err.split())
    assert "not applied: H2, A20 “Retakes on Friday”" in said
    assert "not read: Mine" in said and "withdrawn: Cy Fox, Total (3)" in said
    assert typed() == [("Bob Ray", "diff-reg", 4, None)]
    assert "Mine" in openpyxl.load_workbook("marks.backup-2.xlsx")


def test_sorted_rows_moved_columns_and_a_renamed_sheet_are_no_edits(cli):
    cli(BOTH)
    type_in(D6=4)
    book = openpyxl.load_workbook("marks.xlsx")
    for sheet in (book["Marks"], book["Decisions"]):
        headings, *rows = (row[::-1] for row in list(sheet.values))
        sheet.delete_rows(1, sheet.max_row)
        for row in (headings, *reversed(rows)):
            sheet.append(row)
        sheet.title += " of mine"
    book.save("marks.xlsx")
    assert "of mine" not in cli(BOTH).err
    assert (typed(), private_notes()) == ([("Bob Ray", "diff-reg", 4, None)], [])


def test_the_workbook_opens_on_decisions_with_a_filter_and_the_waiting_rows_coloured(cli):
    cli(f"{BOTH} --lang ru")
    sheet = openpyxl.load_workbook("marks.xlsx").active
    coloured = [(row[0].value, row[1].value) for row in sheet if row[0].fill.fill_type]
    assert coloured == [("Bob Ray", "Регулятор перепада"), ("Cy Fox", "Итог")]
    assert (sheet.title, sheet.auto_filter.ref) == ("Решения", "A1:G10")
    assert (sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight) == (True, 0)


def test_a_total_that_the_answers_have_outdated_is_flagged(cli):
    write("d.csv", "student,mark\nAnn Lee,2\n")
    earned = "The answers earn a 5."
    assert f"Ann Lee, Total: your mark is 2. {earned}" in cli(f"{BOTH} --decisions d.csv").err
    assert openpyxl.load_workbook("marks.xlsx").active["F4"].value == earned
    assert f"Ann Lee. Total. The teacher set the mark 2. {earned}" in lines_of("sheet.docx")
    assert earned in cli(f"{GRADE} --decisions d.csv").out


@pytest.mark.parametrize("answers", ["8,20", "9,99"])
def test_an_overruled_work_counts_by_its_mark_whichever_valve_it_has(cli, answers):
    write("answers.csv", ANSWERS.replace("diff-reg,1,8,20", f"diff-reg,1,{answers}"))
    totals = []
    for mark in (3, 4):  # 75 % and 80 % beside a perfect work: a 5 by this scale
        write("d.csv", f"student,method,mark\nAnn Lee,diff-reg,{mark}\n")
        found = cli(f"{GRADE} --decisions d.csv --scale 45,55,65 --format json").json
        totals.append(found["totals"][0]["mark"])
    assert totals == [4, 5]


def test_a_total_settles_the_held_works_on_the_sheet_and_in_the_feedback(cli):
    write("d.csv", "student,mark\nBob Ray,4\n")
    cli(f"{BOTH} --decisions d.csv --out-dir feedback")
    row = docx.Document("sheet.docx").tables[0].rows[2]
    assert [cell.text for cell in row.cells] == ["2", "Bob Ray", "–", "3", "–", "4*"]
    lines = lines_of("sheet.docx")
    signature = next(number for number, line in enumerate(lines) if line.startswith("Teacher:"))
    assert signature < lines.index("The teacher’s decisions")
    feedback = lines_of("feedback/Bob-Ray.docx")
    assert len([line for line in feedback if "Variant" in line]) == 1
    assert feedback[-1].endswith("count in the overall one: Differential pressure regulator.")


def test_russian_feedback_has_decimal_commas(cli):
    write("answers.csv", "student,method,variant,kv\nAnn Lee,two-way,1,4.47\n")
    row = cli(f"{GRADE} --format json --lang ru").json["students"][0]
    assert row["feedback"][0].startswith("Kv = 4,47")
    assert row["answers"][0]["given"] == "4.47"


def test_a_workbook_that_may_not_be_read_is_not_taken_to_hold_no_decisions(cli, monkeypatch):
    cli(BOTH)
    type_in(D6=4)
    before = Path("marks.xlsx").read_bytes()

    def open_unless_locked(path, *more):
        if path == "marks.xlsx":
            raise PermissionError(errno.EACCES, "locked")
        return open(path, *more)

    monkeypatch.setattr("valvecalc.storage.files.open", open_unless_locked, raising=False)
    result = cli(BOTH)
    assert (result.code, "marks.xlsx" in result.err) == (2, True)
    assert Path("marks.xlsx").read_bytes() == before


def test_a_second_column_of_marks_is_refused(cli):
    cli(BOTH)
    type_in(H1="Mark", H6=4)
    result = cli(BOTH)
    assert result.code == 2 and "cell D1: this column was headed “Mark”" in " ".join(
        result.err.split()
    )


def test_praise_beside_a_mark_is_no_second_mark(cli):
    cli(BOTH)
    type_in(D6=5, E6="Good")
    assert cli(BOTH).code == 0
    assert typed() == [("Bob Ray", "diff-reg", 5, "Good")]
