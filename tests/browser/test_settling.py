"""The rules of marking, the held works, and going on with marking in another tab."""

from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.classes import assert_totals_are, totals
from tests.browser.driving import cells, downloaded, fill, give, go, settle, start_afresh
from tests.classroom.marking.test_forgotten_catalog import CATALOG
from tests.classroom.students import work
from tests.support import DATA, write

YAN, LEV = "Примеров Ян", "Примеров Лев"
HEADER = "student,method,variant,kv,kvs,dn,dp_open\n"
RIGHT = f"{YAN},two-way,3,8.32,10,25,0.09\n"
THREE_OF_FOUR = f"{LEV},two-way,3,8.32,10,25,0.3\n"  # no square: 75 %, a 4 by the usual scale


def start(page, rows=RIGHT + THREE_OF_FOUR):
    go(page, "teacher")
    give(page, "work-file", write("answers.csv", HEADER + rows))


def set_rule(page, key, text):
    fill(page, f"rule-{key}", text)
    page.keyboard.press("Tab")
    settle(page)


def decide(page, student, mark):
    row = page.locator("#students > details", has_text=student)
    row.evaluate("fold => fold.open = true")
    row.get_by_label("Ваша оценка").first.select_option(mark)
    settle(page)
    row.evaluate("fold => fold.open = false")


def tick(page, method, checked):
    page.set_checked(f"#set [value={method}]", checked)
    settle(page)


def saved_under_a_strict_scale(page):
    start(page)
    tick(page, "diff-reg", False)
    set_rule(page, "scale", "60,80,90")
    decide(page, YAN, "4")
    assert totals(page) == {YAN: "4*", LEV: "3"}
    return downloaded(page, "#save-decisions")


@pytest.mark.parametrize("order", ["with the works", "before the works"])
def test_the_saved_workbook_brings_back_the_decisions_and_the_rules(page, order):
    workbook = saved_under_a_strict_scale(page)
    assert workbook.name == "Оценки.xlsx"
    openpyxl.load_workbook(workbook).save(workbook)  # as if it were looked at in Excel
    start_afresh(page)
    go(page, "teacher")
    expect(page.locator("#rules-in-force")).to_contain_text("«4» — от 70 %")
    if order == "with the works":
        give(page, "work-file", "answers.csv", workbook)
    else:
        expect(page.get_by_text("Продолжить проверку")).to_be_visible()
        give(page, "decisions-file", workbook)
        give(page, "work-file", "answers.csv")
    assert totals(page) == {YAN: "4*", LEV: "3"}
    expect(page.locator("#rules-in-force")).to_contain_text("«4» — от 80 %")
    expect(page.locator("#set [value=diff-reg]")).not_to_be_checked()
    expect(page.locator("#collecting :is(.unfit, .advice)")).to_have_count(0)
    expect(page.locator("#unsaved")).to_contain_text("сохранены в файле")


def test_an_older_workbook_does_not_replace_newer_marks_or_rules_and_says_so(page):
    workbook = saved_under_a_strict_scale(page)
    decide(page, YAN, "3")
    set_rule(page, "scale", "50,60,70")
    give(page, "decisions-file", workbook)
    assert totals(page) == {YAN: "3*", LEV: "5"}
    said = page.locator("#reopening-notices")
    expect(said).to_contain_text(f"{YAN}, Двухходовой: в файле стоит 4")
    expect(said).to_contain_text("по другим правилам: «3» — от 60 %")


def test_a_private_note_goes_from_one_workbook_into_the_next(page):
    workbook = saved_under_a_strict_scale(page)
    book = openpyxl.load_workbook(workbook)
    book.worksheets[-1]["G2"] = "Спросить на защите"
    book.save(workbook)
    give(page, "decisions-file", workbook)
    decide(page, YAN, "3")
    sheet = openpyxl.load_workbook(downloaded(page, "#save-decisions")).worksheets[-1]
    assert (sheet["D2"].value, sheet["G2"].value) == (3, "Спросить на защите")


def test_a_workbook_of_release_1_2_warns_that_its_rules_are_not_known(page):
    start(page)
    give(page, "work-file", str(DATA / "released-1.2" / "decisions" / "marks-ru.xlsx"))
    expect(page.locator("#reopening-notices")).to_contain_text("Проверьте пороги")


@pytest.mark.parametrize(("key", "typed"), [("scale", "60 75 90"), ("tolerance", "abc")])
def test_a_wrong_rule_is_marked_at_its_field_and_the_marks_stay_as_out_of_date(page, key, typed):
    start(page)
    set_rule(page, key, typed)
    expect(page.locator(f"#rule-{key}")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(f"#rule-{key}-remark")).not_to_be_empty()
    expect(page.locator(".outdated #students")).to_be_visible()
    expect(page.locator("[name=mark_sheet]")).to_be_disabled()
    expect(page.locator("#mark-notices")).to_be_empty()
    set_rule(page, key, "")
    expect(page.locator("[name=mark_sheet]")).to_be_enabled()
    expect(page.locator(f"#rule-{key}-remark")).to_be_empty()


def test_a_late_work_shows_on_the_row_of_an_earlier_decision(page):
    go(page, "teacher")
    give(page, "roster-file", write("roster.txt", f"{LEV}\nОбразцов Глеб\n{YAN}"))
    start(page, f"{LEV},two-way,1,1,1,15,1\n")
    assert page.locator("#columns").inner_text().split() == ["Студент", "Оценка"]
    assert totals(page)[YAN] == "не сдано"
    decide(page, YAN, "3")
    expect(page.locator("#students .flag")).to_have_count(0)
    give(page, "work-file", write("late.csv", HEADER + RIGHT))
    flag = page.locator("#students > details:not([open]) .flag")
    expect(flag).to_be_visible()
    expect(flag).to_contain_text("ваша оценка — 3. По ответам выходит 5")


def test_a_held_work_shows_its_answers_and_what_they_would_earn(page):
    go(page, "teacher")
    give(page, "roster-file", write("roster.csv", f"student,variant\n{LEV},7"))
    start(page, THREE_OF_FOUR)
    assert totals(page) == {LEV: "на разбор"}
    held = page.locator("#held-works")
    expect(held).to_contain_text("по варианту 3, выходит 4: засчитано 3 из 4")
    held.get_by_text("Ответы студента").click()
    last = held.locator("tbody tr").last.locator("td")
    expect(last).to_have_text(["ΔpH100", "0,3", "0,09 бар", "Неверно"])


def test_an_unticked_assignment_leaves_the_total_and_keeps_its_decisions(page, cli):
    kv = work("three-way", 3)["kv"]
    start(page, f"{RIGHT}{YAN},three-way,3,{kv},1,15,7\n")
    headings = page.locator("#columns .marks > span")
    expect(headings).to_have_text(["3. Двухходовой", "4. Трёхходовой", "Итог"])
    decide(page, YAN, "3")
    tick(page, "two-way", False)
    expect(page.locator("#mark-notices")).to_contain_text("в оценки не входят: Двухходовой")
    assert_totals_are(page, cli("grade answers.csv --counted three-way --format json").json)
    workbook = downloaded(page, "#save-decisions")
    start_afresh(page)
    go(page, "teacher")
    give(page, "work-file", "answers.csv", workbook)
    tick(page, "two-way", True)
    expect(page.locator("#students .badge").first).to_have_text("3*")


def test_files_that_the_browser_itself_drags_in_are_marked(page):
    go(page, "teacher")
    path = write("answers.csv", HEADER + RIGHT)
    page.locator("#drop").scroll_into_view_if_needed()
    box = page.locator("#drop").bounding_box()
    data = {"items": [], "files": [str(Path(path).resolve())], "dragOperationsMask": 1}
    browser = page.context.new_cdp_session(page)
    for type in ("dragEnter", "dragOver", "drop"):
        place = {"x": box["x"] + 30, "y": box["y"] + 30}
        browser.send("Input.dispatchDragEvent", {"type": type, "data": data, **place})
    expect(page.locator("#students .total")).to_have_text("5")


def test_a_copy_of_two_works_is_one_card_whose_word_goes_to_both(page):
    copied = f"{LEV},two-way,3,77,10,25,0.5\n{LEV},three-way,3,77,63,65,0.5\n"
    start(page, RIGHT + copied)
    (card,) = page.locator("#held-works .work").all()
    expect(card.locator("details h3")).to_have_text(["Двухходовой", "Трёхходовой"])
    card.get_by_label("Комментарий").fill("Чужие числа\nПересдать")
    card.get_by_label("Ваша оценка").select_option(label="не зачтено")
    settle(page)
    assert totals(page)[LEV] == "не зачтено*"
    sheet = openpyxl.load_workbook(downloaded(page, "#save-decisions")).worksheets[-1]
    decided = [row[3:5] for row in sheet.values if row[0] == LEV and row[3]]
    assert decided == [("не зачтено", "Чужие числа\nПересдать"), ("не зачтено", None)]


def test_the_commands_rules_come_to_the_page(page, cli):
    start(page, RIGHT)
    cli("grade answers.csv -o marks.xlsx --follow-through 50 --weight kvs=2")
    give(page, "decisions-file", "marks.xlsx")
    expect(page.locator("#rule-follow_through")).to_have_value("50")
    expect(page.locator("#rules-in-force")).to_contain_text("веса kvs=2")


def test_a_change_that_is_undone_leaves_the_decisions_saved(page):
    saved_under_a_strict_scale(page)
    set_rule(page, "tolerance", "2")
    expect(page.locator("#unsaved")).to_contain_text("не сохранены")
    set_rule(page, "tolerance", "")
    expect(page.locator("#unsaved")).to_contain_text("сохранены в файле")


@pytest.mark.parametrize("decided", ["first", "last"])  # the work's own mark, and the total
def test_a_work_that_comes_in_under_a_mark_of_absent_waits_as_it_does_in_grade(page, cli, decided):
    go(page, "teacher")
    give(page, "roster-file", write("roster.csv", f"student,variant\n{YAN},3\n{LEV},3"))
    start(page, THREE_OF_FOUR)
    row = page.locator("#students > details", has_text=YAN)
    row.evaluate("fold => fold.open = true")
    getattr(row.get_by_label("Ваша оценка"), decided).select_option("absent")
    settle(page)
    expect(page.locator("#held")).to_be_hidden()
    workbook = downloaded(page, "#save-decisions")
    give(page, "work-file", write("late.csv", HEADER + RIGHT))
    said = cli(f"grade answers.csv late.csv --roster roster.csv -o {workbook}").err
    assert "Works that wait for your mark: 1." in said
    expect(page.locator("#waiting")).to_have_text("Осталось: 1")
    expect(page.locator("#held-works")).to_contain_text("выходит 5")
    assert "лист" not in page.inner_text("#mark-notices")
    page.locator("#held-works").get_by_label("Ваша оценка").select_option("")
    expect(page.locator("#held")).to_be_hidden()
    assert totals(page)[YAN] == "5"


def test_a_workbook_remembers_its_table_for_the_page_and_for_grade(page, cli):
    table = write("own.csv", "variant,flow,dp_available,dp_pipe,dp_consumer\n3,7,0.55,0.1,0.2")
    go(page, "teacher")
    give(page, "table-file", table)
    start(page, f"{YAN},two-way,3,14,16,32,0.191\n")
    workbook = downloaded(page, "#mark-files [name=workbook]")
    assert "marked against the variants of own.csv" in cli(f"grade answers.csv -o {workbook}").err
    start_afresh(page)
    go(page, "teacher")
    give(page, "work-file", "answers.csv", workbook)
    expect(page.locator("#mark-notices .advice")).to_contain_text("по вариантам из own.csv")
    give(page, "table-file", table)
    expect(page.locator("#mark-notices .advice")).to_have_count(0)
    assert totals(page) == {YAN: "5"}


def test_works_on_variants_that_the_page_does_not_have_ask_for_their_table(page):
    start(page, f"{YAN},two-way,23,14,16,32,0.191\n{LEV},two-way,24,7,10,25,0.2\n")
    expect(page.locator("#mark-notices .advice")).to_contain_text("откройте их таблицу в шаге 3")


def test_the_assignments_that_count_go_from_grade_to_the_page_and_back(page, cli):
    start(page, RIGHT)
    cli("grade answers.csv --counted 3,4 --lang ru -o own.xlsx")
    give(page, "decisions-file", "own.xlsx")
    expect(page.locator("#count-all")).to_be_checked()
    expect(page.locator("#set :checked")).to_have_count(2)
    workbook = downloaded(page, "#mark-files [name=workbook]")
    assert cells(workbook) == cells("own.xlsx")
    again = f"grade answers.csv -o {workbook}"
    assert "--counted" not in cli(f"{again} --counted 3,4").err
    assert "two-way, three-way. With no --counted" in cli(again).err
    assert "--counted" not in cli(again).err


def test_what_was_made_with_a_teachers_catalogue_gets_a_warning(page, cli):
    write("own.yaml", CATALOG)
    start(page, RIGHT)
    cli("grade answers.csv --catalog own.yaml -o marks.xlsx")
    give(page, "decisions-file", "marks.xlsx")
    expect(page.locator("#mark-notices li")).to_have_class("advice")
    expect(page.locator("#mark-notices")).to_contain_text("по каталогу own.yaml. На странице")
    cli("generate two-way --catalog own.yaml --count 2 -o group.xlsx")
    give(page, "table-file", "group.xlsx")
    expect(page.locator("#group-notices .advice")).to_contain_text("по каталогу own.yaml")
