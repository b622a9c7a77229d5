"""A teacher's way from a blank assignment file to a gradebook, with no command line."""

import re
import zipfile
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.classes import NAMES, assert_totals_are, totals, write_roster
from tests.browser.driving import cells, downloaded, fill, give, go, settle, start_afresh, xml
from tests.browser.pipes import SLIPPED, write_returned_forms


def test_from_a_blank_file_to_a_gradebook(page, cli):
    go(page, "teacher")
    page.click("#write-own")
    cli("template --assignment --lang ru -o blank.yaml")
    assert downloaded(page, "#save-draft").read_bytes() == Path("blank.yaml").read_bytes()

    mine = re.sub(r"title: .*", "title: Стояк", page.input_value("#draft"))
    page.fill("#draft", mine.replace("pi * limit", "pi * limet"))
    page.click("#use-draft")
    expect(page.locator("#draft-notices .unfit")).to_contain_text("limet")
    selected = page.locator("#draft").evaluate(
        "x => x.value.slice(x.selectionStart, x.selectionEnd)"
    )
    assert selected.strip().startswith("formula:") and "limet" in selected
    page.fill("#draft", mine)
    page.click("#try-draft")
    expect(page.locator("#steps")).to_contain_text("50 мм")
    expect(page.locator("#steps .step:has(table) .result")).to_have_text("d = 50 мм")
    page.click("#views [value=teacher]")
    expect(page.get_by_role("checkbox", name="Стояк")).to_be_checked()
    file = downloaded(page, "#save-draft")

    give(page, "roster-file", write_roster())
    expect(page.locator("#group-notices")).to_contain_text("Студентов: 25, а вариантов: 2")
    assert_accessible(page)
    fill(page, "draw-seed", "весна")
    table = downloaded(page, "#draw")
    settle(page)
    expect(page.locator("#group-notices .advice")).to_have_count(0)
    cli(f"generate {file} --roster roster.csv --seed весна --distinct --lang ru -o own.xlsx")
    assert cells(table) == cells("own.xlsx")
    assert len({row[2:] for row in cells(table)["pipe"][1:]}) == 25

    forms = downloaded(page, "[name=forms]")
    cli(f"template {file} --answers --file {table} --roster roster.csv --out-dir forms --lang ru")
    with zipfile.ZipFile(forms) as archive:
        got = {name: cells(archive.open(name)) for name in archive.namelist()}
    assert got == {path.name: cells(path) for path in Path("forms").iterdir()}
    cli(f"key {file} --file {table} --roster roster.csv --lang ru -o key.xlsx")
    assert cells(downloaded(page, "[name=key]")) == cells("key.xlsx")
    cli(f"key {file} --file {table} --lang ru -o quiz.xml")
    assert downloaded(page, "[name=quiz]").read_bytes() == Path("quiz.xml").read_bytes()

    # Weeks later, in a new tab.
    start_afresh(page)
    go(page, "teacher")
    for field, path in (("own-file", file), ("roster-file", "roster.csv"), ("table-file", table)):
        give(page, field, path)
    give(page, "work-file", write_returned_forms(forms, table))
    grade = f"grade returned.zip --method {file} --file {table} --roster roster.csv --lang ru"
    assert_totals_are(page, cli(f"{grade} --format json").json)
    with_credit = totals(page)
    assert {with_credit[name] for name in NAMES if name != SLIPPED} == {"5"}
    fill(page, "rule-follow_through", "0")
    page.keyboard.press("Tab")
    settle(page)
    assert totals(page)[SLIPPED] < with_credit[SLIPPED]
    cli(f"{grade} --follow-through 0 --gradebook own.csv --mark-sheet own.docx -o marks.xlsx")
    assert cells(downloaded(page, "#mark-files [name=workbook]")) == cells("marks.xlsx")
    assert downloaded(page, "[name=gradebook]").read_bytes() == Path("own.csv").read_bytes()
    assert xml(downloaded(page, "[name=mark_sheet]")) == xml("own.docx")
    assert_accessible(page)
    assert not re.search(r"--[a-z]", page.inner_text("main"))


def test_a_draft_is_not_dropped_unasked(page):
    go(page, "teacher")
    page.click("#write-own")
    page.fill("#draft", "format: 1")
    page.once("dialog", lambda dialog: dialog.dismiss())
    page.select_option("#sample", "pump")
    expect(page.locator("#draft")).to_have_value("format: 1")
    page.once("dialog", lambda dialog: dialog.accept())
    page.select_option("#sample", "pump")
    expect(page.locator("#draft")).to_have_value(re.compile("assignment: pump"))
    page.click("#use-draft")
    expect(page.get_by_role("checkbox", name="Рабочая точка насоса")).to_be_checked()


def test_so_many_variants_are_drawn_without_a_roster(page, cli):
    go(page, "teacher")
    fill(page, "draw-count", "много")
    page.click("#draw")
    expect(page.locator("#draw-count-remark")).to_contain_text("целое число")
    for key, typed in {"count": "3", "seed": "7", "margin": "1,2÷1,5"}.items():
        fill(page, f"draw-{key}", typed)
    page.uncheck("#distinct")
    cli("generate 1-4 --count 3 --seed 7 --margin 1,2÷1,5 --lang ru -o own.xlsx")
    assert cells(downloaded(page, "#draw")) == cells("own.xlsx")
    expect(page.locator("#table-files")).to_contain_text("Варианты.xlsx")


def test_a_draft_under_a_new_name_replaces_the_one_that_was_checked_before(page):
    go(page, "teacher")
    page.click("#write-own")
    page.click("#try-draft")
    expect(page.locator("#answer")).to_be_visible()
    page.click("#views [value=teacher]")
    page.fill("#draft-name", "Трубы")
    page.fill("#draft", page.input_value("#draft").replace("flow: 6,", "flow: 7,"))
    page.click("#use-draft")
    expect(page.locator("#set [value='Трубы.yaml']")).to_be_checked()
    expect(page.locator("#set [value='mine.yaml']")).to_have_count(0)
    page.click("#views [value=solve]")
    expect(page.locator("#input-flow")).to_have_value("7")
    expect(page.locator("#changed")).to_be_hidden()
