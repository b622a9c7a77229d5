"""The solution: the answer beside the inputs, the sizes to try, the steps and the addresses."""

import re

import pytest
from playwright.sync_api import expect
from pytest import approx

from tests.browser.driving import (
    LAPTOP,
    MARKUP,
    fill,
    go,
    printed,
    printout,
    settle,
    squeezed,
    values,
)
from tests.support import BUNDLED, GUIDE


def assert_answer_is_that_of(page, cli, line):
    own, shown = cli(f"{line} --lang ru --format json").json, values(page)
    known = own["inputs"] | own["values"]
    assert shown == approx({key: known[key] for key in shown}, rel=1e-3)
    assert shown.keys() >= own["values"].keys() & {"kvs", "dn"}
    assert squeezed(own["designation"] or "") in squeezed(page.text_content("#equipment"))


@pytest.mark.parametrize(("method", "variant"), BUNDLED)
def test_every_variant_is_the_command_lines_solution(page, cli, method, variant):
    go(page, f"{method}/{variant}")
    assert_answer_is_that_of(page, cli, f"{method} -v {variant}")
    assert printout(page) == printed(cli, f"{method} -v {variant} --lang ru")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_the_answer_is_on_a_laptops_first_screen_and_next_to_the_inputs_on_a_phone(page):
    go(page, "two-way/9")
    form, answer = (page.locator(part).bounding_box() for part in ("#form", "#answer"))
    assert 0 <= answer["y"] - (form["y"] + form["height"]) < 20
    page.set_viewport_size(LAPTOP)
    page.evaluate("scrollTo(0, 0)")
    for part in ("#main", "#verdict", "#values", "#equipment", "#circuit svg"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.locator("#equipment")).to_contain_text(GUIDE["two-way"][8]["designation"])


def test_the_answer_follows_an_edit_and_the_steps_stay_open(page):
    go(page, "two-way/9")
    page.click("#steps [data-step=kv] summary")
    fill(page, "input-flow", "4,5")
    assert values(page)["kv"] == approx(4.5 / 0.07**0.5, rel=1e-3)
    expect(page.locator("#variant")).to_have_value("")
    expect(page.locator("#steps [data-step=kv][open] math").last).to_contain_text("17,01")
    fill(page, "input-flow", "9")
    expect(page.locator("#variant")).to_have_value("9")


def test_quick_typing_ends_in_the_answer_to_the_last_key(page):
    go(page, "two-way/9")
    page.fill("#input-flow", "")
    page.locator("#input-flow").press_sequentially("12,345")
    settle(page)
    assert values(page)["kv"] == approx(12.345 / 0.07**0.5, rel=1e-3)
    expect(page.locator("#trouble")).to_be_hidden()


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [
        ("flow", "много", "много"),
        ("flow", "", "Номинальный расход"),
        ("dp_pipe", "5 л/с", "л/с"),
        ("dp_available", "0,1", "бар"),
        ("flow", MARKUP, "<img"),
    ],
)
def test_bad_input_is_explained_and_the_last_answer_stays_as_out_of_date(page, key, typed, said):
    go(page, "two-way/7")
    before, right = values(page), page.input_value(f"#input-{key}")
    fill(page, f"input-{key}", typed)
    expect(page.locator(f"#input-{key}-remark")).to_contain_text(said)
    expect(page.locator(f"#input-{key}")).to_be_focused()
    expect(page.get_by_text("Результат устарел")).to_be_visible()
    expect(page.locator(".stale #answer")).to_be_visible()
    assert values(page) == before
    fill(page, f"input-{key}", right)
    expect(page.locator("#trouble")).to_be_hidden()
    expect(page.locator(f"#input-{key}-remark")).to_be_empty()


def test_the_next_smaller_size_is_tried_with_a_click_and_fails(page, cli):
    go(page, "two-way/9")
    sizes = page.locator(".size b").all_text_contents()
    smaller = page.locator(".size").first
    expect(smaller).to_contain_text("Непригоден. Клапан не пропускает расчётный расход.")
    smaller.click()
    settle(page)
    line = "two-way -v 9 --series 'RV 111 R' --kvs 25 --dn 40"
    assert_answer_is_that_of(page, cli, line)
    assert values(page)["dp_open"] == approx((9 / 25) ** 2)
    expect(page.locator("#verdict")).to_contain_text("Непригоден")
    expect(page.locator("#values")).to_be_in_viewport(ratio=1)
    expect(smaller).to_have_attribute("aria-pressed", "true")
    assert page.locator(".size b").all_text_contents() == sizes
    go(page, page.url.partition("#")[2])
    assert printout(page) == printed(cli, f"{line} --lang ru")
    page.click("#untry")
    settle(page)
    assert values(page)["kvs"] == 40


def test_a_size_on_trial_does_not_get_into_the_paper_to_hand_in(page):
    go(page, "two-way/9")
    page.locator(".size").last.click()
    page.click("#views [value=coursework]")
    assert page.url.endswith("#two-way/9/coursework")


def test_it_shows_the_pictures_and_enlarges_one(page):
    go(page, "two-way/3")
    settle(page, "#working")
    names = page.eval_on_selector_all("#solve figure", "all => all.map(x => x.dataset.figure)")
    assert names == ["circuit", "kv", "pressure", "stroke"]
    page.click("#circuit button")
    assert page.locator("#dialog svg").bounding_box()["width"] > 600


def test_a_symbol_opens_its_entry_of_the_glossary(page, cli):
    go(page, "two-way/3")
    page.click("#steps [data-step=dp_open] summary")
    places = {
        "#values [data-key=kvs] button": "kvs",
        "#steps [data-step=dp_open] math [data-term]": "dp_open",
    }
    for symbol, term in places.items():
        page.locator(symbol).first.click()
        (entry,) = cli(f"explain {term} --lang ru --format json").json
        expect(page.locator("#dialog-title")).to_have_text(entry["title"])
        assert squeezed(entry["what"]).replace("_", "") in squeezed(
            page.text_content("#dialog-body")
        )
        page.keyboard.press("Escape")


def test_the_brief_solution_and_the_languages(page, cli):
    go(page, "two-way/3")
    for lang in ("uk", "en"):
        page.select_option("#lang", lang)
        assert printout(page) == printed(cli, f"two-way -v 3 --lang {lang}")
    expect(page.locator("#steps")).to_contain_text("cavitation")
    page.check("#brief")
    expect(page.locator("#steps")).not_to_contain_text("cavitation")
    assert printout(page) == printed(cli, "two-way -v 3 --lang en --brief")


def test_own_figures_by_keyboard_stay_in_the_address(page, cli):
    go(page, "three-way")
    page.get_by_label("Номинальный расход").focus()
    for typed in ("2 л/с", "45 кПа", "0,1", "0,2"):
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
        expect(page.locator("#main .term:focus")).to_have_count(1)
        page.keyboard.press("Tab")
    line = "three-way --flow 7.2 --dp-pump 0.45 --dp-pipe 0.1 --dp-consumer 0.2 --lang ru"
    assert printout(page) == printed(cli, line)
    address = page.url.partition("#")[2]
    go(page, "grp/1")
    go(page, address)
    assert printout(page) == printed(cli, line)


def test_a_heat_load_does_not_quietly_replace_the_flow_in_the_form(page):
    go(page, "two-way/3?heat-load=500&temp_supply=90&temp_return=70")
    expect(page.locator("#input-flow-remark")).to_contain_text("Тепловая нагрузка")
    expect(page.locator("#answer")).to_be_hidden()


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("two-way/7/chek", "не распознана"),
        ("two-way/7?temperature=90", "не распознана"),
        ("two-way/21", "неизвестное задание или вариант"),
        ("two-way/9?series=TRV&kvs=41&dn=50", "41"),
        ("coil.yaml/1", "откройте файл задания"),
    ],
)
def test_a_link_that_is_not_understood_shows_no_solution_until_asked(page, address, said):
    go(page, address)
    expect(page.locator("#outcome")).to_contain_text(said)
    expect(page.locator("#answer")).to_be_hidden()
    page.click("#go-on")
    expect(page.locator("#answer")).to_be_visible()


def test_a_symbol_beside_an_input_opens_by_the_keyboard(page):
    go(page, "two-way/3")
    page.focus("#input-flow")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#dialog-title")).to_contain_text("асход")


def test_the_chart_of_stroke_has_the_steps_own_figure(page):
    go(page, "two-way/9")
    expect(page.locator("#steps [data-step=stroke_nominal] summary")).to_contain_text("95,6")
    legend = squeezed(page.text_content("[data-figure=stroke]"))
    assert re.search(r"толькоосновнойклапан:95,6%.*Соткрытымклапаноммалыхрасходов:94,5", legend)


def test_another_makers_sizes_are_told_from_the_guides(page):
    go(page, "diff-reg/6")
    expect(page.locator(".size[data-series=RDT]").first).to_contain_text("Другой изготовитель")
    expect(page.locator("#makers")).to_contain_text("RDT (Теплосила)")
    expect(page.locator("#makers")).to_contain_text("только из RD 122 D")
    go(page, "diff-reg/6?series=RDT")
    expect(page.locator("#makers")).to_be_empty()


@pytest.mark.parametrize(
    ("address", "result"),
    [
        ("two-way/9", "RV 113 R, DN 50, Kvs = 40 м³/ч"),
        ("diff-reg/6", "22, 25–70 кПа"),
        ("two-way/3?flow=5000", "подходящего нет"),
        ("grp/3", "DN"),
    ],
)
def test_a_folded_choice_shows_what_was_chosen(page, address, result):
    go(page, address)
    settle(page, "#working")
    results = page.locator("#steps .step:has(table) .result").all_text_contents()
    assert squeezed(result) in squeezed("".join(results))


def test_the_reason_why_a_valve_is_unfit_comes_before_the_advice(page):
    go(page, "two-way/3?temp=200")
    reason, advice = page.locator("#reasons li").first, page.locator("#equipment .prose").first
    expect(reason).to_contain_text("Температура выше допустимой")
    assert reason.bounding_box()["y"] < advice.bounding_box()["y"]
    expect(advice).to_have_css("font-weight", "400")


def test_glycol_is_typed_in_plain_words(page, cli):
    go(page, "two-way/3")
    page.evaluate("byId('more').parentNode.open = true")
    fill(page, "input-glycol", "этиленгликоль 30 %")
    assert_answer_is_that_of(page, cli, "two-way -v 3 --glycol ethylene:30")
