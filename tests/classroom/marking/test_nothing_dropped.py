"""No decision or rule of the teacher's is dropped in silence, and a run writes all or nothing."""

import errno
import os
import shutil
from pathlib import Path

import docx
import openpyxl
import pytest

from tests.classroom.marking.test_decisions import lines_of, type_in, typed
from tests.support import DATA, write

# Ann has 4 of 4. Bob has left out the pipe's loss: 3 of 4, with one that follows through.
ANSWERS = """student,method,variant,dp_valve,kv,kvs,dn
Ann Lee,two-way,1,0.15,2.58,4,15
Bob Ray,two-way,2,0.2,4.47,6.3,20
"""
GRADE = "grade answers.csv --roster roster.csv"
BOOK = f"{GRADE} -o marks.xlsx"


@pytest.fixture(autouse=True)
def group(in_english_in_an_empty_folder):
    write("answers.csv", ANSWERS)
    write("roster.csv", "student,email\nAnn Lee,a@x.org\nBob Ray,b@x.org\n")


def said(result):
    return " ".join(result.err.split())


def marks(result):
    return [row["mark"] for row in result.json["totals"]]


def files():
    return {str(path): path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def test_a_workbook_that_is_not_used_is_named(cli):
    cli(BOOK)
    assert cli(f"{GRADE} --gradebook moodle.csv --strict").code == 0  # it has no decisions yet
    type_in(D2=3)
    result = cli(f"{GRADE} --format gradebook --strict")
    assert "marks.xlsx: this workbook has decisions that were NOT applied: Ann Lee." in said(result)
    assert (result.code, cli(GRADE).code) == (3, 0)
    assert cli(f"{GRADE} --format json").json["notices"][-1]["id"] == "unused-decisions"
    assert cli(f"{GRADE} --decisions marks.xlsx --strict").code == 0


def test_it_is_found_beside_an_output_and_within_a_folder_of_answers(cli):
    os.makedirs("term/in")
    shutil.move("answers.csv", "term/in")
    for folder in ("term", "term/in", "out"):
        os.makedirs(folder, exist_ok=True)
        cli("grade term/in/answers.csv -o first.xlsx")
        type_in("first.xlsx", D2=3)
        shutil.move("first.xlsx", f"{folder}/old.xlsx")
        assert "NOT applied" in cli("grade term/in -o out/sheet.docx").err
        os.remove(f"{folder}/old.xlsx")


def test_backups_and_another_groups_workbook_are_no_cause_for_alarm(cli):
    cli("grade -o other.xlsx", write("other.csv", ANSWERS.replace("Ann Lee", "Eve Day")))
    type_in("other.xlsx", D2=3)
    cli(BOOK)
    for mark in (3, 4):
        type_in(D2=mark)
        assert cli(f"{BOOK} --strict").code == 0
    assert Path("marks.backup-1.xlsx").exists()


def test_an_unused_workbook_with_a_bad_mark_is_named_too(cli):
    cli(BOOK)
    type_in(D2="3+")
    assert "was NOT used, and its decisions cannot be read: cell D2" in said(cli(GRADE))


def test_a_workbook_saved_again_as_ods_is_named_until_it_is_used(cli):
    shutil.copytree(DATA / "marks" / "saved-as-ods", ".", dirs_exist_ok=True)
    line = f"{BOOK} --gradebook moodle.csv --strict"
    result = cli(line)
    assert result.code == 3 and "marks.ods: this workbook has decisions" in result.err
    for more in ("--decisions marks.ods", ""):
        assert "NOT applied" not in cli(f"{line} {more}").err
    assert "e@example.org,Орлов Олег Олегович,3," in Path("moodle.csv").read_text("utf-8")


def test_a_mark_typed_into_a_workbook_of_release_1_1_is_named_and_kept(cli):
    for name in ("answers.csv", "roster.csv"):
        shutil.copy(DATA / "marks" / "saved-as-ods" / name, ".")
    shutil.copy(DATA / "marks" / "release-1.1.xlsx", "marks.xlsx")
    type_in(sheet="Оценки", G2=3)
    for name in ("marks.xlsx", "marks.backup-1.xlsx"):
        told = said(cli(f"{BOOK} --force"))
        assert f"{name}: this workbook of release 1.1 has other marks" in told
        assert "NOT applied: Иванов Иван Иванович" in told
    type_in(D2=3)
    assert "NOT applied: Иванов" not in said(cli(BOOK))


@pytest.mark.parametrize(
    ("flag", "mark"),
    [("--scale 60,80,90", 3), ("--follow-through 0", 3), ("--weight dp_valve=0", 5)],
)
def test_the_workbook_keeps_the_rules(cli, flag, mark):
    cli(f"{BOOK} {flag}")
    assert "marks.xlsx: the works are marked by the rules kept" in cli(BOOK).err
    assert marks(cli(f"{GRADE} --decisions marks.xlsx --format json")) == [5, mark]
    assert "rules" not in cli(f"{BOOK} {flag}").err


def test_a_flag_outweighs_the_workbooks_rule_with_a_notice(cli):
    write("answers.csv", ANSWERS.replace("2.58", "2.65"))
    cli(f"{BOOK} --tolerance 5 --scale 60,80,90")
    told = said(cli(f"{BOOK} --scale 50,70,85"))
    assert "They were: a 3 from 60 %" in told and "now: a 3 from 50 %" in told
    assert marks(cli(f"{GRADE} --decisions marks.xlsx --format json")) == [5, 4]


@pytest.mark.parametrize(
    ("text", "result", "word"),
    [
        ("Зачтено", "passed", "зачтено"),
        ("незачёт", "failed", "не зачтено"),
        ("не з’явилася", "absent", "не явился"),
        ("н/я", "absent", "не явился"),
    ],
)
def test_a_mark_may_be_a_word(cli, text, result, word):
    line = f"{BOOK} --mark-sheet sheet.docx --gradebook moodle.csv --out-dir feedback --lang ru"
    cli(line)
    type_in(sheet="Решения", D3=text)
    assert [cli(line).code for _ in range(2)] == [0, 0]
    assert [row[2] for row in typed()] == [word]
    assert docx.Document("sheet.docx").tables[0].rows[2].cells[-1].text == f"{word}*"
    assert f"Отметка преподавателя: {word}." in lines_of("feedback/Bob-Ray.docx")
    rows = Path("moodle.csv").read_text("utf-8").splitlines()
    assert rows[2] == f"b@x.org,Bob Ray,,,{word.capitalize()},,"
    found = cli(f"{GRADE} --decisions marks.xlsx --format json").json
    for row in (found["students"][1], found["totals"][1]):
        assert (row["mark"], row["result"], row["decided"]) == (None, result, True)


@pytest.mark.parametrize(
    ("first", "second", "total"),
    [
        ("", "passed", 5),
        ("", "failed", 3),  # (100 + 25)/2
        ("", "absent", 3),  # (100 + 0)/2
        ("passed", "passed", "passed"),
        ("passed", "absent", "failed"),
    ],
)
def test_words_in_a_total(cli, first, second, total):
    write("d.csv", f"student,method,mark\nAnn Lee,3,{first}\nAnn Lee,4,{second}\n")
    row = cli(f"{GRADE} --decisions d.csv --format json").json["totals"][0]
    assert (row["mark"] or row["result"]) == total


def test_a_word_alone_in_the_comment_stays_a_comment(cli):
    cli(BOOK)
    type_in(E2="зачтено")
    assert cli(BOOK).code == 0 and typed() == [("Ann Lee", "two-way", None, "зачтено")]


def test_a_comment_keeps_its_lines_and_is_html_for_moodle(cli):
    line = f"{BOOK} --gradebook moodle.csv --out-dir feedback"
    cli(line)
    type_in(E2="Kv<Kvs & so on\nSee me", E3="- well done")
    for _ in range(2):
        cli(line)
        assert typed()[0][3] == "Kv<Kvs & so on\nSee me"
    assert lines_of("feedback/Ann-Lee.docx")[-2:] == ["Comment: Kv<Kvs & so on", "See me"]
    rows = Path("moodle.csv").read_text("utf-8").splitlines()
    comments = [row.split(",")[4] for row in rows[1:]]
    assert comments == ["Kv&lt;Kvs &amp; so on<br>See me", "&#45; well done"]


@pytest.mark.parametrize("heading", ["№ зачётной книжки", "Номер зачетки", "Record book"])
def test_the_signed_page_has_record_books_and_no_remark(cli, heading):
    write("roster.csv", f"student,{heading}\nAnn Lee,023-17\nBob Ray,\n")
    write("d.csv", "student,mark,comment\nBob Ray,3,Copied at first\n")
    assert "ignored" not in cli(f"{GRADE} --decisions d.csv -o sheet.docx").err
    sheet = docx.Document("sheet.docx")
    assert [row.cells[2].text for row in sheet.tables[0].rows] == ["Record book", "023-17", "–"]
    texts = [paragraph.text for paragraph in sheet.paragraphs]
    second_page = [text.lower() for text in texts].index("for the teacher alone")
    assert "Copied" not in str(texts[:second_page]) and "Copied" in str(texts[second_page:])
    assert sheet.paragraphs[second_page].style == sheet.paragraphs[0].style  # it starts a page


def test_feedback_does_not_say_not_handed_in_above_the_teachers_mark(cli):
    write("answers.csv", ANSWERS.partition("Bob")[0])
    line = f"{GRADE} --decisions " + write("d.csv", "student,mark\nBob Ray,4\n")
    text = cli(f"{line} --out-dir feedback").text.partition("Feedback")[2]
    views = (text, cli(f"{line} --format json").out, lines_of("feedback/Bob-Ray.docx"))
    assert "handed in" not in str(views)
    assert "handed in" in cli(f"{GRADE} --format json").out


def test_mark_percent_never_puts_a_4_above_a_5(cli):
    write("answers.csv", "student,variant,dp_valve,kv,kvs,dn\nAnn Lee,1,0.15,2.58,4,20\n")
    book = cli(f"{GRADE} --method 3 --weight dn=0.2 --format gradebook").out.splitlines()
    assert book == [  # 3 of 3.2 points, and a wrong DN
        "email,student,mark,percent,comment,mark_percent,two-way",
        "a@x.org,Ann Lee,4,93.75,,84.99,4",
    ]


def test_strict_fails_for_a_held_work_a_strangers_photo_and_a_misspelt_decision(cli):
    assert cli(f"{GRADE} --strict").code == 0
    assert cli(f"{GRADE} --strict", write("IMG_1.jpg", "x")).code == 3
    assert cli(f"{GRADE} --strict --decisions", write("d.csv", "student,mark\nAn Li,3\n")).code == 3
    write("answers.csv", ANSWERS.replace("6.3", "none fits"))
    assert cli(f"{GRADE} --strict").code == 3
    write("d.csv", "student,mark\nBob Ray,3\n")
    assert cli(f"{GRADE} --strict --decisions d.csv").code == 0


ALL = f"{BOOK} --gradebook moodle.csv --mark-sheet sheet.docx --out-dir feedback"


@pytest.mark.parametrize("is_open", ["marks.xlsx", "sheet.docx", "Bob-Ray.docx"])
def test_a_file_that_is_open_in_word_leaves_all_the_old_ones(cli, monkeypatch, is_open):
    cli(ALL)
    type_in(D3=3)
    before = files()

    def unless_open(move):
        def moved(source, target):
            if is_open in (os.path.basename(source), os.path.basename(target)):
                raise PermissionError(errno.EACCES, "in use")
            move(source, target)

        return moved

    for name in ("rename", "replace"):
        monkeypatch.setattr(os, name, unless_open(getattr(os, name)))
    result = cli(ALL)
    assert (result.code, is_open in result.err, "Written" in result.err) == (2, True, False)
    assert files() == before


@pytest.mark.parametrize("more", ["", "--feedback-zip back.zip"])
def test_a_run_that_fails_writes_nothing(cli, more):
    if not more:
        write("roster.csv", "student\nAnn Lee\nBob Ray\n")
    before = files()
    assert cli(f"{ALL} {more}").code == 2
    assert files() == before


def test_a_new_file_that_cannot_be_placed_takes_the_others_back(cli, monkeypatch):
    before, replace = files(), os.replace

    def fail_for_bob(source, target):
        if "Bob" in target:
            raise OSError(errno.ENOSPC, "full")
        replace(source, target)

    monkeypatch.setattr(os, "replace", fail_for_bob)
    assert cli(ALL).code == 2 and files() == before


def test_a_copied_form_is_one_error_and_one_row_to_settle(cli):
    cli("generate 1-4 --roster roster.csv -o group.xlsx")
    cli("template --answers --file group.xlsx --out-dir forms")
    ann, bob = sorted(Path("forms").iterdir())
    form = openpyxl.load_workbook(ann)
    for sheet in form:
        sheet["B1"] = "Bob Ray"
        next(row[1] for row in sheet.iter_rows() if row[1].fill.fill_type).value = "1"
    form.save(bob)
    line = "grade forms --file group.xlsx --roster roster.csv"
    result = cli(f"{line} -o marks.xlsx")
    assert result.err.count("Error") == 1 and "wait for your mark: 1" in result.err
    assert cli(line).text.count("Ann Lee”") == 1
    sheet = openpyxl.load_workbook("marks.xlsx").active
    missing, waiting = [row for row in sheet if row[0].fill.fill_type]
    assert [cell.value for cell in missing[:2]] == ["Ann Lee", "Total"]  # her form is blank
    assert [cell.value for cell in waiting[:2]] == ["Bob Ray", "Total"]
    type_in(**{waiting[3].coordinate: 2})
    assert cli(f"{line} -o marks.xlsx --strict").code == 0


@pytest.mark.parametrize("flag", ["", "--strict"])
def test_a_classmates_named_variant_exits_with_2_and_says_that_the_rest_is_marked(cli, flag):
    header = "variant,student,flow,dp_available,dp_pipe,dp_consumer"
    write("v.csv", f"{header}\n1,Ann Lee,3,0.32,0.07,0.12\n2,Bob Ray,9,0.38,0.13,0.18")
    write("answers.csv", "student,variant,kv\nAnn Lee,1,8.32\nBob Ray,1,8.32\n")
    line = f"{BOOK} --method two-way --file v.csv {flag}"
    result = cli(line)
    assert result.code == 2 and "All other works were marked" in said(result)
    type_in(D3=2)
    result = cli(line)
    assert result.code == 0 and "exit code" not in said(result)


def test_the_backup_of_a_workbook_that_is_gone_is_named(cli):
    cli(BOOK)
    type_in(D2=3)
    cli(BOOK)
    os.remove("marks.xlsx")
    assert "marks.backup-1.xlsx: this workbook has decisions" in cli(BOOK).err


def test_a_decision_that_another_file_replaces_is_named(cli):
    cli(BOOK)
    type_in(D2=4, E2="Retaken", D3=3)
    write("d.csv", "student,method,mark,comment\nLee,3,2,Copied\nRay,3,3,\n")
    told = said(cli(f"{BOOK} --decisions d.csv"))
    assert "Ann Lee, two-way: “2” replaces “4”, which you typed in marks.xlsx" in told
    assert "“Copied” replaces “Retaken”" in told and told.count("replaces") == 2


def test_a_work_that_comes_in_after_absent_is_named(cli):
    write("d.csv", "student,mark\nBob Ray,absent\n")
    assert "but they have handed in work: Bob Ray" in said(cli(f"{GRADE} --decisions d.csv"))
    write("answers.csv", ANSWERS.partition("Bob")[0])
    assert "handed in work" not in said(cli(f"{GRADE} --decisions d.csv"))


def test_a_held_work_keeps_its_address_and_shows_its_mistakes_once_it_is_marked(cli):
    rows = "student,email,variant,kv,kvs,dn\nAnn Lee,a@x.org,3,8.8,10,25\nBob Ray,,3,8.32,10,25\n"
    line = (
        f"grade {write('web.csv', rows)} --method 3 --decisions d.csv --format gradebook --strict"
    )
    write("d.csv", "student,method,mark\nAnn Lee,3,4\n")
    result = cli(f"{line} --out-dir feedback")
    assert result.code == 0 and "a@x.org,Ann Lee,4," in result.out
    assert any("8.8" in text for text in lines_of("feedback/Ann-Lee.docx"))
    write("d.csv", "student,method,mark\nAnn Lee,3,4\nBob Ray,3,3\n")
    assert cli(f"{line} --out-dir feedback").code == 3  # his 3 reaches no gradebook
    assert "earn" not in str(lines_of("feedback/Bob-Ray.docx"))


def own_variants(*numbers):
    """Three students with 9 m³/h and 0.25 bar for the valve, who all find Kv = 9/√0.25 = 18."""
    header = "variant,flow,dp_available,dp_pipe,dp_consumer,flow_min\n"
    write("own.csv", header + "".join(f"{n},9,0.45,0.1,0.1,0.4\n" for n in numbers))
    names = ("Ann Lee", "Bob Ray", "Eve Day")
    rows = [f"{name},two-way,{n},0.25,18\n" for name, n in zip(names, numbers, strict=True)]
    write("answers.csv", "student,method,variant,dp_valve,kv\n" + "".join(rows))


@pytest.mark.parametrize("more", ["-o marks.xlsx", "--decisions marks.xlsx"])
def test_the_workbook_knows_that_file_was_forgotten(cli, more):
    own_variants(1, 2, 3)
    assert cli(f"{BOOK} --file own.csv --gradebook moodle.csv").code == 0
    before = files()
    result = cli(f"{GRADE} {more} --gradebook moodle.csv")
    assert result.code == 2 and "variants of own.csv, and --file is now missing" in said(result)
    assert files() == before


def test_force_marks_against_the_guide_from_then_on(cli):
    cli(BOOK, "--file", write("own.csv", cli("generate two-way --count 2 --format csv").out))
    assert "With no --file, they are now marked" in said(cli(f"{BOOK} --force"))
    result = cli(BOOK)
    assert result.code == 0 and "--file" not in result.err


@pytest.mark.parametrize("output", ["--gradebook moodle.csv", "--out-dir feedback"])
def test_works_on_unknown_variants_replace_no_results(cli, output):
    own_variants(101, 102, 103)
    assert cli(f"{GRADE} {output} --file own.csv").code == 0
    before = files()
    result = cli(f"{GRADE} {output}")
    assert result.code == 2 and "were not replaced" in said(result) and files() == before


def test_results_are_not_replaced_in_silence_if_most_works_miss_the_guides_variants(cli):
    own_variants(1, 2, 3)
    assert "--file" not in cli(f"{GRADE} -o sheet.docx --file own.csv").err
    assert "run the command again with --file" in said(cli(f"{GRADE} -o sheet.docx"))


@pytest.mark.parametrize("cell", ["D4", "D5"])  # Bob's work, and his total
def test_a_late_work_under_absent_waits_for_the_teacher(cli, cell):
    line = f"{BOOK} --strict --decisions " + write("d.csv", "student,mark\nAnn Lee,5\n")
    write("answers.csv", ANSWERS.partition("Bob")[0])
    cli(line)
    type_in(**{cell: "absent"})
    assert cli(line).code == 0
    write("answers.csv", ANSWERS)
    assert cli(line).code == 3
    (waiting,) = [
        row for row in openpyxl.load_workbook("marks.xlsx").active if row[0].fill.fill_type
    ]
    assert waiting[3].coordinate == cell and "a work has come in" in waiting[5].value
    type_in(**{cell: "failed"})
    assert cli(line).code == 0
