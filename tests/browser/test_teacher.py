"""The teacher's view, from a roster to the gradebook."""

import zipfile
from pathlib import Path

import docx
import pytest
import xlwt
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.classes import (
    ABSENT,
    CARELESS,
    COPIER,
    NAMES,
    PHOTOGRAPHER,
    assert_totals_are,
    hand_out_and_collect,
    totals,
    write_roster,
)
from tests.browser.driving import MARKUP, cells, downloaded, give, go, settle, wait_until_ready, xml
from tests.support import write
from valvecalc.registry import CHAPTERS

ANSWERS = "student,method,variant,kv,kvs,dn\nПримеров Ян,two-way,3,8.32,10,25\n"


def test_a_group_of_25_goes_from_the_roster_to_the_gradebook(page, cli):
    forms = hand_out_and_collect(page)
    expect(page.locator("#group-summary")).to_contain_text("Студентов: 25")
    cli("template 1-4 --answers --roster roster.csv --out-dir forms --lang ru")
    with zipfile.ZipFile(forms) as archive:
        got = {name: cells(archive.open(name)) for name in archive.namelist()}
    assert got == {path.name: cells(path) for path in Path("forms").iterdir()}
    cli("key 1-4 --roster roster.csv --lang ru -o key.xlsx")
    assert cells(downloaded(page, "[name=key]")) == cells("key.xlsx")
    cli("key 1-4 --roster roster.csv --lang ru -o key.docx")
    assert xml(downloaded(page, "[name=printed_key]")) == xml("key.docx")

    grade = "grade moodle.zip --roster roster.csv --lang ru"
    assert_totals_are(page, cli(f"{grade} --format json").json)
    marks = totals(page)
    assert list(marks) == NAMES
    assert [marks[name] for name in (NAMES[0], ABSENT, PHOTOGRAPHER, COPIER)] == [
        "5",
        "не сдано",
        "на разбор",
        "на разбор",
    ]
    assert marks[CARELESS] < "5"
    page.click("#students summary >> nth=5")
    expect(page.locator("#students [open]")).to_contain_text("корень")
    assert "_" not in page.inner_text("#students [open]")
    page.click("#held-works summary >> nth=0")
    assert_accessible(page)

    held = page.locator("#held-works .work")
    decisions = ["student,method,mark,comment"]
    for name in (PHOTOGRAPHER, COPIER):
        assert held.filter(has_text=name).count() > 0
    for card in held.all():
        card.get_by_label("Ваша оценка").select_option("3")
        card.get_by_label("Комментарий").fill(MARKUP)
    for name in (PHOTOGRAPHER, COPIER):  # the comment is on a card's first work
        decisions += [
            f"{name},{each},3,{MARKUP if each == CHAPTERS[0] else ''}" for each in CHAPTERS
        ]
    settle(page)
    expect(page.locator("#waiting")).to_have_text("Все рассмотрены")
    grade += f" --decisions {write('decisions.csv', chr(10).join(decisions))}"
    assert_totals_are(page, cli(f"{grade} --format json").json)
    assert totals(page)[COPIER].startswith("3")

    page.fill("#rule-group", "НГ-21")
    page.keyboard.press("Tab")
    settle(page)
    cli(
        f"{grade} --group НГ-21 -o own.xlsx --mark-sheet own.docx --gradebook own.csv --out-dir own"
    )
    assert xml(downloaded(page, "[name=mark_sheet]")) == xml("own.docx")
    assert downloaded(page, "[name=gradebook]").read_bytes() == Path("own.csv").read_bytes()
    expect(page.locator("#file-notices")).to_contain_text(ABSENT)
    with zipfile.ZipFile(downloaded(page, "[name=feedback]")) as archive:
        got = {name: docx.Document(archive.open(name)).element.xml for name in archive.namelist()}
    assert got == {path.name: xml(path) for path in Path("own").iterdir()}
    expect(page.locator("#unsaved")).to_contain_text("не сохранены")
    workbook = downloaded(page, "#mark-files [name=workbook]")
    assert cells(workbook) == cells("own.xlsx")
    expect(page.locator("#unsaved")).to_contain_text("сохранены в файле")


def test_decisions_outlast_a_reload_which_warns_and_come_back_from_their_workbook(page):
    go(page, "teacher")
    give(page, "work-file", write("answers.csv", ANSWERS))
    page.click("#students summary")
    page.get_by_label("Ваша оценка").last.select_option("4")
    asked = []
    page.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    page.reload()
    assert asked == ["beforeunload"]
    expect(page.locator("#unsaved")).to_contain_text("хранятся в этой вкладке")
    wait_until_ready(page)
    give(page, "work-file", "answers.csv")
    assert totals(page) == {"Примеров Ян": "4*"}

    page.once("dialog", lambda dialog: dialog.dismiss())
    page.click("#forget")
    workbook = downloaded(page, "#save-decisions")
    page.click("#students summary")
    page.get_by_label("Ваша оценка").last.select_option("")
    expect(page.locator("#students .total")).not_to_have_text("4*")
    page.set_input_files("#decisions-file", workbook)
    expect(page.locator("#students .total")).to_have_text("4*")


def test_a_table_of_variants_in_xls_gives_its_key_and_marks_its_answers(page, cli):
    book = xlwt.Workbook()
    sheet = book.add_sheet("two-way")
    rows = [
        ("variant", "student", "flow", "dp_available", "dp_pipe", "dp_consumer"),
        (3, "Примеров Ян", 7, 0.55, 0.1, 0.2),
        (4, MARKUP, 2, 0.9, 0.1, 0.2),
    ]
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(line, column, cell)
    book.save("table.xls")
    go(page, "teacher")
    give(page, "table-file", "table.xls")
    expect(page.locator("#dealt")).to_contain_text(MARKUP)
    cli("key --file table.xls --lang ru -o key.xlsx")
    assert cells(downloaded(page, "[name=key]")) == cells("key.xlsx")
    give(page, "work-file", write("answers.csv", ANSWERS.replace("8.32,10,25", "14,16,32")))
    assert_totals_are(page, cli("grade answers.csv --file table.xls --format json").json)
    expect(page.locator("#students")).to_contain_text("Засчитано: 3 из 3")


@pytest.mark.parametrize(
    ("field", "name", "content", "line"),
    [
        ("roster-file", "list.xlsx", "PK\3\4 cut short", "template 1-4 --answers --roster"),
        ("table-file", "table.yaml", "method: two-way\nmethod: grp", "key --file"),
        (
            "table-file",
            "rows.csv",
            "variant,flow,dp_available,dp_pipe,dp_consumer\n1,x,1,0,0",
            "key --file",
        ),
        ("work-file", "works.zip", "not a zip", "grade"),
        ("work-file", "json.py", "raise SystemExit", "grade"),
    ],
)
def test_a_bad_file_gets_the_commands_message(page, cli, field, name, content, line):
    go(page, "teacher")
    give(page, field, write(name, content))
    said = page.locator("#teachers-work .notices .unfit").first.text_content()
    assert name in said
    assert f"Ошибка: {said}" in cli(f"{line} {name} --lang ru -o out.xlsx").err
    expect(page.locator("#roster-error")).to_have_text(said if field == "roster-file" else "")
    page.get_by_label(f"Убрать {name}").dispatch_event("click")
    expect(page.locator("#teachers-work .notices .unfit")).to_have_count(0)


def test_forms_of_one_name_are_dropped_in_and_both_count(page):
    go(page, "teacher")
    give(page, "roster-file", write_roster())
    files = page.evaluate_handle(
        """texts => {
            const dragged = new DataTransfer();
            for (const text of texts) dragged.items.add(new File([text], "form.csv"));
            return dragged;
        }""",
        [ANSWERS.replace(",3,", ",1,"), ANSWERS.replace("Ян", "Глеб")],
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": files})
    settle(page)
    assert page.locator("#work-files span").all_text_contents() == ["form.csv", "form (2).csv"]
    expect(page.locator("#students details").nth(2)).to_contain_text("Засчитано: 3 из 3")


def test_a_link_to_the_teachers_view_opens_at_its_first_step(page):
    page.evaluate("scrollTo(0, 0)")  # the page is shared with the other tests
    go(page, "teacher")
    assert page.evaluate("[scrollY, document.querySelector(':target')]") == [0, None]
