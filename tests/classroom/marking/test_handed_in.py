"""What a real group hands in: copies, photos, zips, corrections, formulas and words.

The roster of three gives variants 1, 2 and 3 of the guide by place.
"""

import os
import shutil
import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest
from docx.oxml.ns import qn

from tests.support import DATA, write
from valvecalc.tables.cell_formulas import CellFormulas
from valvecalc.tables.rows import text_row

FIRST, SECOND, THIRD = (
    "Абрикосов Артём Игоревич",
    "Берёзкина Алёна Сергеевна",
    "Васильков Дмитрий Олегович",
)


@pytest.fixture(autouse=True)
def files(in_english_in_an_empty_folder):
    shutil.copytree(DATA / "marks", ".", dirs_exist_ok=True)


def outcomes(cli, line, code=0):
    """Each student's marks, with the id of a review or the status in place of a missing one."""
    result = cli(f"grade {line} --format json")
    assert result.code == code, result.err
    found = {}
    for row in result.json["students"]:
        outcome = row["mark"] or (row["review"] or {}).get("id") or row["status"]
        found.setdefault(row["student"], []).append(outcome)
    return found


def edited(source, target, sheet=0, **cells):
    book = openpyxl.load_workbook(source)
    for address, value in cells.items():
        book.worksheets[sheet][address] = value
    os.makedirs(os.path.dirname(target), exist_ok=True)
    book.save(target)


def mark_sheet(cli, line):
    cli(f"grade {line} -o sheet.docx")
    return [paragraph.text for paragraph in docx.Document("sheet.docx").paragraphs]


def gradebook_marks(cli, line):
    rows = cli(f"grade {line} --roster roster.csv --format gradebook").out.splitlines()
    assert rows[0].startswith("email,student,mark,percent,")
    return [row.split(",")[2] for row in rows[1:]]


def test_a_sheet_that_nobody_fills_in_is_left_out(cli):
    assert gradebook_marks(cli, "blank-sheet") == ["5", "5", "5"]


def test_a_sheet_that_one_student_fills_in_counts_for_that_student_alone(cli):
    path = "blank-sheet/Абрикосов.xlsx"
    last_row = openpyxl.load_workbook(path).worksheets[4].max_row
    edited(path, path, sheet=4, **{f"B{last_row - 1}": "1"})
    assert gradebook_marks(cli, "blank-sheet") == ["4", "5", "5"]  # (4·100 + 0)/5 is 80
    assert gradebook_marks(cli, "blank-sheet --counted 1-4") == ["5", "5", "5"]
    assert gradebook_marks(cli, "blank-sheet --counted 1-5") == ["4"]


def test_a_classmates_form_is_held_whether_or_not_its_owner_hands_in(cli):
    line = "same-form --roster roster.csv"
    assert outcomes(cli, line) == {FIRST: [5], SECOND: ["wrong-variant"], THIRD: ["absent"]}
    os.remove("same-form/Абрикосов.xlsx")
    assert outcomes(cli, line)[SECOND] == ["wrong-variant"]


def test_a_form_under_a_classmates_name_does_not_replace_their_own(cli):
    edited("same-form/Абрикосов.xlsx", "same-form/Берёзкина.xlsx", B13="9", B14="9", B17="1")
    found = outcomes(cli, "same-form --roster roster.csv")
    assert found == {FIRST: [5], SECOND: ["uploader"], THIRD: ["absent"]}


@pytest.mark.parametrize(
    ("form", "outcome"),
    [("same-form", "uploader"), ("blank-sheet", 5)],  # on his variant, and on her own
)
def test_a_file_named_after_a_classmate_does_not_hold_the_classmate_up(cli, form, outcome):
    os.mkdir("in")
    shutil.copy("same-form/Абрикосов.xlsx", "in")
    shutil.copy(f"{form}/Берёзкина.xlsx", "in/Абрикосов (1).xlsx")
    found = outcomes(cli, "in --roster roster.csv --counted 3")
    assert found == {FIRST: [5], SECOND: [outcome], THIRD: ["absent"]}


def test_a_misnamed_spare_file_holds_neither_student_up(cli):
    shutil.copy("blank-sheet/Берёзкина.xlsx", "blank-sheet/Абрикосов (1).xlsx")
    assert gradebook_marks(cli, "blank-sheet") == ["5", "5", "5"]
    assert any("(1).xlsx" in line for line in mark_sheet(cli, "blank-sheet --roster roster.csv"))


def test_formulas_in_a_forms_text_cells_are_worked_out(cli):
    (row,) = cli("grade formulas --format json").json["students"]
    assert (row["credited"], row["mark"]) == (10, 5)
    assert float(row["answers"][1]["given"].split()[0]) == pytest.approx(3 / 0.13**0.5, 1e-5)


def test_a_formula_with_no_value_is_held(cli):
    edited("same-form/Абрикосов.xlsx", "in/a.xlsx", B14="=B5/SQRT(B13)")  # never calculated
    assert outcomes(cli, "in") == {FIRST: ["unread"]}
    write("a.csv", "student;variant;kv;dn\nA;3;=СУММ(B2:B3);25\n")
    assert outcomes(cli, "a.csv --method two-way") == {"A": ["unread"]}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("=(A1/B1)^2", 0.09),
        ("=ОКРУГЛ(2,345;2)", 2.35),
        ("=ROUND(A1/7,2)", 0.43),
        ("=степень(a1;2)*1,5", 13.5),
        ("=-A1+1e1", 7),
        *((text, None) for text in ("=C1", "=D1", "=1/0", "=9^9^9", "=-2^2", "=10^999", "=")),
        *((text, None) for text in ("=Лист2!A1", "=A1.real", "=exit()", "=SQRT(-1)", "=1" * 300)),
    ],
)
def test_a_formula_has_a_spreadsheets_value_or_none(formula, value):
    found = CellFormulas([text_row(1, ["3", "10", "=C1+1", "13 кПа"])]).value_of(formula)
    assert found == (value and pytest.approx(value))


def test_papers_and_photos_are_handed_in_and_named_on_the_mark_sheet(cli):
    line = "paper --roster roster.csv"
    assert outcomes(cli, line) == {FIRST: [5], SECOND: ["unread"], THIRD: ["unread"]}
    write("paper/IMG_0042.jpg", "x")
    lines = mark_sheet(cli, line)
    for start in (
        f"{THIRD}. Васильков.jpg: ",
        f"{SECOND}. Берёзкина.docx: ",
        "Student unknown. IMG",
    ):
        assert any(text.startswith(start) for text in lines), lines


def test_a_worked_paper_is_unread_and_not_taken_for_a_blank_table(cli):
    os.mkdir("in")
    cli("coursework -v 2 --methods 2 --student Берёзкина -o in/Берёзкина.docx --lang ru")
    assert outcomes(cli, "in --roster roster.csv --method diff-reg")[SECOND] == ["unread"]


def test_photos_alone_and_photos_named_by_a_wildcard_are_handed_in_too(cli):
    assert outcomes(cli, "paper/*.xlsx paper/*.jpg --roster roster.csv")[THIRD] == ["unread"]
    os.remove("paper/Абрикосов.xlsx")
    found = outcomes(cli, "paper --roster roster.csv")
    assert found == {FIRST: ["absent"], SECOND: ["unread"], THIRD: ["unread"]}


def test_a_damaged_workbook_stands_against_its_student_until_it_is_decided(cli):
    write("same-form/Васильков Д.xlsx", "PK\x03\x04 cut short")
    line = "same-form --roster roster.csv"
    assert outcomes(cli, line, code=2)[THIRD] == ["unread"]
    write("d.csv", "student,method,mark\nВасильков,two-way,3\n")
    assert outcomes(cli, f"{line} --decisions d.csv")[THIRD] == [3]


@pytest.mark.parametrize("roster", ["--roster roster.csv", ""])
def test_a_word_table_of_results(cli, roster):
    row = cli(f"grade word --method two-way --format json {roster}").json["students"][0]
    assert (row["student"], row["variant"], row["credited"], row["asked"]) == (SECOND, 2, 3, 3)


def test_a_word_table_gives_way_to_a_form_and_is_unread_if_it_cannot_be_marked(cli):
    assert outcomes(cli, "word --roster roster.csv")[SECOND] == ["unread"]  # of which assignment?
    shutil.copy("blank-sheet/Берёзкина.xlsx", "word")
    os.utime("word/Берёзкина.xlsx", (1e9, 1e9))
    rows = cli("grade word --method two-way --format json").json["students"]
    assert [row["asked"] for row in rows if row["method"] == "two-way"] == [10]


@pytest.mark.parametrize("later", ["Абрикосов.xlsx", "Абрикосов испр.xlsx"])
def test_a_file_of_corrections_is_held_whichever_date_it_has(cli, later):
    os.utime(f"resent/{later}", (4e9, 4e9))
    assert outcomes(cli, "resent") == {FIRST: [5, 5, "resent", 5]}


def test_a_whole_work_replaces_its_draft(cli):
    write("a.csv", "student,variant,kv,kvs,dn\nA,3,8.32,,\nA,3,8.32,10,25\n")
    assert outcomes(cli, "a.csv --method two-way") == {"A": [5]}
    assert any("2 times" in line for line in mark_sheet(cli, "a.csv --method two-way"))


def test_a_root_rounded_too_early_is_no_copy(cli):
    found = cli("grade rounded-root.csv --file group.xlsx --format json").json
    assert [row["student"] for row in found["students"] if row["review"]] == []
    assert found["mistakes"][0]["id"] == "rounded-root"


def test_designations_and_answers_in_words(cli):
    found = [marks[0] for marks in outcomes(cli, "designations.csv").values()]
    assert (found[:2], found[6:11]) == ([5, 5], [4, 4, "in-words", 5, "in-words"])


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [("no such size", "in-words"), ("нет", "in-words"), ("2 шт. по 6,3", "in-words"), ("?", 3)],
)
def test_words_are_for_a_person_to_judge(cli, answer, outcome):
    write("a.csv", f"student;variant;kv;kvs\nA;3;8,32;{answer}\n")
    assert outcomes(cli, "a.csv --method two-way") == {"A": [outcome]}


def test_a_rosters_own_variants_are_obeyed(cli):
    flags = "--roster roster-with-variants.csv --method two-way"
    assert outcomes(cli, f"no-variants.csv {flags}") == {FIRST: [5], SECOND: [5]}
    write("a.csv", "student,variant,kv\nАбрикосов,3,8.32\n")
    assert outcomes(cli, f"a.csv {flags}")[FIRST] == ["wrong-variant"]


def test_namesakes_are_told_apart_by_address_or_by_variant(cli):
    write("a.csv", "student,email,variant,kv\nОлег Макетов,s6@example.org,3,8.32\nМакетов,,2,1\n")
    book = cli("grade a.csv --method two-way --roster participants.csv --format gradebook").out
    rows = [row.split(",") for row in book.splitlines()[1:]]
    assert [(row[0], row[2]) for row in rows] == [("s5@example.org", "2"), ("s6@example.org", "5")]


@pytest.mark.parametrize("unpacked", [False, True])
def test_moodles_zip_names_each_uploader(cli, unpacked):
    if unpacked:
        shutil.unpack_archive("submissions.zip", "in")
    found = outcomes(cli, f"{'in' if unpacked else 'submissions.zip'} --file moodle-group.xlsx")
    assert found["Образцова-Примерная Мария"] == ["uploader"]
    assert (found["Пробников Пётр"], found["Выдумкина Анна Сергеевна"]) == ([4], [5])


def test_a_zip_from_windows_with_a_damaged_member(cli):
    form = Path("same-form/Абрикосов.xlsx").read_bytes()
    with zipfile.ZipFile("works.zip", "w") as archive:
        archive.writestr("#########.jpg", "x")
        archive.writestr("a.xlsx", form)
        archive.writestr("Берёзкина.csv", "student,variant,kv\nwhole")
        archive.writestr("__MACOSX/._a.xlsx", "x")
    data = Path("works.zip").read_bytes().replace(b"whole", b"wrong")
    Path("works.zip").write_bytes(data.replace(b"#########", "Васильков".encode("cp866")))
    found = outcomes(cli, "works.zip --roster roster.csv", code=2)
    assert found == {FIRST: [5], SECOND: ["unread"], THIRD: ["unread"]}
    assert "the zip is damaged" in cli("grade", write("cut.zip", "PK\x03\x04")).err


def test_the_steps_of_the_group_and_the_rosters_order(cli):
    rows = ("Васильков,3,8.32,10", "Берёзкина,2,14.3,6.3", "Абрикосов,1,9,")
    write("a.csv", "\n".join(("student,variant,kv,kvs", *rows)))
    line = "a.csv --method two-way --roster roster.csv"
    assert cli(f"grade {line} --format json").json["steps"] == [
        {"method": "two-way", "id": "kv", "asked": 3, "credited": 1},
        {"method": "two-way", "id": "kvs", "asked": 3, "credited": 2},
    ]
    mark_sheet(cli, line)
    students, steps = docx.Document("sheet.docx").tables
    assert [row.cells[1].text for row in students.rows[1:]] == [FIRST, SECOND, THIRD]
    assert [cell.text.replace("\xa0", " ") for cell in steps.rows[1].cells[1:]] == ["Kv", "2 of 3"]


OWN = "blank-sheet/Абрикосов.xlsx"  # four right works on variant 1; the third sheet is two-way


@pytest.mark.parametrize("name", ["работа.xlsx", "Абрикосов (1).xlsx"])
def test_a_classmates_form_renamed_on_one_sheet_leaves_its_owner_alone(cli, name):
    edited(OWN, "in/Абрикосов.xlsx")
    edited(OWN, f"in/{name}", B1=SECOND)
    edited(f"in/{name}", f"in/{name}", sheet=2, B14="99", B17="16", B18="32")
    os.utime(f"in/{name}", (4e9, 4e9))
    found = outcomes(cli, "in --roster roster.csv")
    assert found[FIRST] == [5, 5, 5, 5]
    assert found[SECOND] == ["wrong-variant", "uploader", "uploader", "uploader"]


@pytest.mark.parametrize(("seconds_later", "outcome"), [(3600, "resent"), (-5, 5)])
def test_a_worse_file_never_replaces_a_better_one_unseen(cli, seconds_later, outcome):
    edited("same-form/Абрикосов.xlsx", "in/a.xlsx")
    edited("same-form/Абрикосов.xlsx", "in/b.xlsx", B18="32")
    os.utime("in/a.xlsx", (2e9, 2e9))
    os.utime("in/b.xlsx", (2e9, 2e9 + seconds_later))
    assert outcomes(cli, "in --roster roster.csv")[FIRST] == [outcome]


def test_a_worse_later_form_shows_its_own_score_and_the_notice_excepts_it(cli):
    edited(OWN, "in/a.xlsx")
    edited(OWN, "in/b.xlsx", sheet=2, B21="999")
    os.utime("in/b.xlsx", (4e9, 4e9))
    result = cli("grade in --format json")
    (held,) = [row for row in result.json["students"] if row["review"]]
    asked = held["asked"]
    assert (held["method"], held["credited"]) == ("two-way", asked - 1)
    assert f"“b.xlsx” ({asked - 1}/{asked}), is shown" in held["feedback"][0]
    assert f"worse than “a.xlsx” ({asked}/{asked})" in held["feedback"][0]
    (notice,) = [each["message"] for each in result.json["notices"] if each["id"] == "sent-twice"]
    assert notice.endswith("does not apply to what is held for review: two-way.")


def test_a_retake_replaces_a_row_of_the_groups_older_table(cli):
    os.utime(write("z.csv", "student,variant,kv\nA,3,1\nB,3,8.32\n"), (1e9, 1e9))
    write("a.csv", "student,variant,kv\nA,3,8.32\n")
    assert outcomes(cli, "a.csv z.csv --method 3") == {"A": [5], "B": [5]}


@pytest.mark.parametrize(
    ("row", "first", "third"),
    [
        ("Васильков,a@example.org,3,1", "uploader", 5),  # from a classmate's address
        ("Васильков Дима,a@example.org,3,1", "uploader", 5),
        ("Васильков,x@example.org,3,1", "absent", "resent"),  # from an unknown one
        ("Васильков,c@example.org,3,1", "absent", 2),  # from his own
        ("Васильков,,1,2.58", "uploader", 5),  # on the variant of one who has sent nothing
        ("Васильков,c@example.org,1,8.32", "absent", 5),  # a mistyped variant
        ("Абрикосов Тёма,a@example.org,1,2.58", 5, 5),
        ("Тёма,a@example.org,1,2.58", "uploader", 5),
        (",a@example.org,1,2.58", 5, 5),
    ],
)
def test_a_second_row_of_a_web_form(cli, row, first, third):
    write("r.csv", f"student,email\n{FIRST},a@example.org\n{SECOND},\n{THIRD},c@example.org\n")
    rows = ("student,email,variant,kv", "Берёзкина,,2,5.35", "Васильков,c@example.org,3,8.32", row)
    write("a.csv", "\n".join(rows))
    found = outcomes(cli, "a.csv --method 3 --roster r.csv")
    assert found == {FIRST: [first], SECOND: [5], THIRD: [third]}


def test_a_correction_that_leaves_any_answer_out_is_held(cli):
    edited("same-form/Абрикосов.xlsx", "in/a.xlsx", B21="77")
    edited("same-form/Абрикосов.xlsx", "in/b.xlsx", B13=None, B14=None)
    os.utime("in/b.xlsx", (4e9, 4e9))
    assert outcomes(cli, "in") == {FIRST: ["resent"]}


def test_two_namesakes_who_upload_one_form_are_both_held(cli):
    for number in (9, 10):
        upload = f"in/Олег Макетов_{number}_assignsubmission_file/a.xlsx"
        edited("same-form/Абрикосов.xlsx", upload, B1="Макетов Олег (s5@example.org)")
    found = outcomes(cli, "in --roster participants.csv")
    assert [found[f"Макетов Олег (s{n}@example.org)"] for n in (5, 6)] == [["uploader"]] * 2


def test_answers_beside_their_cells_are_read_and_held(cli):
    edited("same-form/Абрикосов.xlsx", "in/a.xlsx", B14=None, C14="2,58", C15="проверить")
    found = cli("grade in --format json").json
    (row,) = found["students"]
    assert (row["review"]["id"], row["credited"], row["asked"]) == ("unread", 10, 10)
    assert "“проверить”" in found["notices"][0]["message"]


@pytest.mark.parametrize(
    ("cell", "text", "outcome"),
    [
        ("B14", "примерно 2,58", 5),
        ("B14", "получилось 2,58", "in-words"),
        ("B22", "не проходили", 5),  # the authority may be left blank
        ("B1", "Абрикосов А.И. гр. бТГВ-231", 5),
        ("B1", "Абрикосов Тёма", "uploader"),
        ("B1", "Посторонний Артём", "absent"),
    ],
)
def test_what_students_type_around_an_answer_or_a_name(cli, cell, text, outcome):
    edited("same-form/Абрикосов.xlsx", "in/a.xlsx", **{cell: text})
    assert outcomes(cli, "in --roster roster.csv")[FIRST] == [outcome]


def test_a_work_with_no_name_stands_against_the_owner_of_its_variant(cli):
    task = "3,0.32,0.07,0.12"  # the guide's variant 3
    heading = "variant,student,flow,dp_available,dp_pipe,dp_consumer"
    write("v.csv", f"{heading}\n71,{FIRST} (староста),{task}\n72,{SECOND},{task}\n")
    write("a.csv", f"student,variant,kv\n,71,8.32\n{SECOND},72,8.32\n,72,1\n")
    found = outcomes(cli, "a.csv --file v.csv --roster roster.csv")
    assert (found[FIRST], found[SECOND]) == (["uploader"], [5])
    assert (
        "name their table with --file"
        in cli("grade a.csv --method two-way --roster roster.csv").err
    )


def test_a_photo_alone_is_handed_in_and_a_first_name_tells_no_student(cli):
    assert outcomes(cli, "paper/Васильков.jpg --roster roster.csv --method 3")[THIRD] == ["unread"]
    shutil.copy("paper/Васильков.jpg", "Жуков Дмитрий.jpg")
    found = cli("grade --roster roster.csv --method 3 --format json", "Жуков Дмитрий.jpg").json
    assert [file["student"] for file in found["unread"]] == [None]


def test_what_the_list_leaves_in_doubt_is_on_the_mark_sheet(cli):
    write("a.csv", "student,variant,kv\nАбрикосов,2,1\nБерёзкина,3,1\n")
    lines = mark_sheet(cli, "a.csv --method two-way --roster roster.csv")
    assert any("nobody’s was checked" in line for line in lines)
    lines = mark_sheet(cli, "submissions.zip --file moodle-group.xlsx --roster participants.csv")
    assert any("“Макетов Олег” in the table of variants may be any" in line for line in lines)


@pytest.mark.parametrize(
    ("dn", "why"),
    [
        ("15", None),
        ("32", "Handed in, and not read: Абрикосов.jpg. The top mark needs the right valve."),
    ],
)
def test_a_photo_beside_a_work_with_errors_is_named_where_the_teacher_decides(cli, dn, why):
    edited("same-form/Абрикосов.xlsx", "in/Абрикосов.xlsx", B18=dn)
    write("in/Абрикосов.jpg", "x")
    cli("grade in --roster roster.csv -o marks.xlsx")
    assert openpyxl.load_workbook("marks.xlsx").active["F2"].value == why


@pytest.mark.parametrize(
    ("file", "student"),
    [
        ("Vasilkov.jpg", THIRD),
        ("scan_vasil'kov_dmitriy_2.pdf", THIRD),
        ("berezkina-a.jpg", SECOND),
        ("Beryozkina.jpg", SECOND),
        ("abrikosov_vasilkov.jpg", None),
        ("Zhukov Dmitry.jpg", None),
        ("photo.jpg", None),
    ],
)
def test_a_files_latin_name_tells_a_student_if_only_one_fits(cli, file, student):
    found = cli("grade --roster roster.csv --method 3 --format json", write(file, "x")).json
    assert [each["student"] for each in found["unread"]] == [student]


def test_a_sign_that_cannot_be_read_holds_the_work(cli):
    paper = docx.Document()
    table = paper.add_table(2, 4)
    for cell, text in zip(
        table._cells, ["student", "variant", "kv", "kvs", "A", "3", "8.32", "10"], strict=True
    ):
        cell.text = text
    run = table.cell(1, 2).paragraphs[0].add_run()._r
    sign = {qn("w:font"): "Wingdings", qn("w:char"): "F04A"}
    run.append(run.makeelement(qn("w:sym"), sign))
    paper.save("a.docx")
    assert outcomes(cli, "a.docx --method two-way") == {"A": ["unread"]}
