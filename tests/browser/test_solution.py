"""The solution: the answer beside the inputs, the sizes to try, the steps and the addresses."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from pytest import approx

from tests.browser.driving import (
    LAPTOP,
    MARKUP,
    PHONE,
    downloaded,
    fill,
    go,
    printed,
    printout,
    settle,
    show_sizes,
    squeezed,
    unfold,
    values,
    xml,
)
from tests.support import BUNDLED, GUIDE
from valvecalc.registry import ASSIGNMENTS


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


@pytest.mark.parametrize("size", [PHONE, LAPTOP])
@pytest.mark.parametrize("method", ASSIGNMENTS)
def test_the_answer_is_on_the_first_screen_and_the_steps_are_open_under_it(page, method, size):
    page.set_viewport_size(size)
    go(page, f"{method}/9")
    settle(page, "#solve")
    page.evaluate("scrollTo(0, 0)")
    for part in ("#verdict", "#equipment"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    answer, steps = (page.locator(part).bounding_box() for part in ("#answer", "#working"))
    assert 0 <= steps["y"] - (answer["y"] + answer["height"]) < 20
    expect(page.locator("#steps math").first).to_be_visible()
    if size is LAPTOP:
        for part in ("#answer .sweep svg", "#steps .step > summary"):
            expect(page.locator(part).first).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("height", [640, 844])  # with a browser's own bars, and without
@pytest.mark.parametrize("method", ASSIGNMENTS)
def test_a_phones_first_screen_has_the_steps_heading_or_a_bar_to_them(page, method, height):
    page.set_viewport_size({"width": 390, "height": height})
    go(page, f"{method}/9")
    settle(page, "#solve")
    page.evaluate("scrollTo(0, 0)")
    heading, bar = page.locator("#working h2"), page.locator("#to-steps")
    if heading.bounding_box()["y"] > height - 28:
        expect(bar).to_be_in_viewport(ratio=1)
        expect(bar).to_have_text(heading.text_content())
        bar.click()
        expect(page.locator("#steps .step > summary").first).to_be_in_viewport(ratio=1)
    expect(heading).to_be_in_viewport(ratio=1)
    page.evaluate("scrollBy(0, 2000)")
    expect(bar).to_be_hidden()


def test_the_bar_to_the_steps_leaves_the_sliders_and_the_other_views_clear(page):
    page.set_viewport_size({"width": 390, "height": 640})
    go(page, "two-way/9")
    page.evaluate("scrollTo(0, 0)")
    expect(page.locator("#to-steps")).to_be_visible()
    page.click("#given > summary")
    expect(page.locator("#to-steps")).to_be_hidden()
    go(page, "two-way/9/check")
    expect(page.locator("#to-steps")).to_be_hidden()


def test_the_answer_and_the_steps_follow_an_edit_and_a_folded_step_stays_so(page, cli):
    go(page, "two-way/9")
    page.click("#steps [data-step=dp_valve] summary")
    fill(page, "input-flow", "4,5")
    assert values(page)["kv"] == approx(4.5 / 0.07**0.5, rel=1e-3)
    expect(page.locator("#steps [data-step=kv][open] math").last).to_contain_text("17,01")
    expect(page.locator("#steps [data-step=dp_valve] math").first).to_be_hidden()
    assert printout(page) == printed(cli, "two-way -v 9 --flow 4.5 --lang ru")
    assert page.url.endswith("#two-way/9?flow=4%2C5")


def test_a_changed_variant_says_so_and_is_put_back_or_made_ones_own(page):
    go(page, "two-way/9")
    expect(page.locator("#changed")).to_be_hidden()
    fill(page, "input-flow", "4,5")
    expect(page.locator("#subject")).to_contain_text("изменено")
    expect(page.locator("#equipment")).not_to_contain_text("TRV")  # which is not the guide's
    page.click("#restore")
    expect(page.locator("#equipment")).to_contain_text(GUIDE["two-way"][8]["designation"])
    expect(page.locator("#changed")).to_be_hidden()
    fill(page, "input-flow", "4,5")
    page.click("#make-own")
    expect(page.locator("#variant")).to_have_value("")
    expect(page.locator("#order")).to_contain_text("К заказу")


def test_the_assignments_are_numbered_by_their_chapters(page):
    titles = page.locator("#method option").all_text_contents()
    assert [title[:3] for title in titles] == ["1. ", "2. ", "3. ", "4. ", "5. "]
    assert "Двухходовой" in titles[2]


def test_quick_typing_ends_in_the_answer_to_the_last_key(page):
    go(page, "two-way/9")
    fill(page, "input-flow", "")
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
    show_sizes(page)
    sizes = page.locator(".size b").all_text_contents()
    smaller = page.locator(".size").first
    expect(smaller).to_contain_text("Клапан не пропускает расчётный расход.")
    smaller.click()
    settle(page, "#solve")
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
    show_sizes(page)
    page.locator(".size").last.click()
    page.click("#views [value=coursework]")
    assert page.url.endswith("#two-way/9/coursework")


def test_it_shows_the_pictures_and_enlarges_one(page):
    go(page, "two-way/3")
    settle(page, "#solve")
    names = page.eval_on_selector_all("#solve figure", "all => all.map(x => x.dataset.figure)")
    assert names == ["circuit", "kv", "pressure", "stroke"]
    page.click("[data-figure=circuit] button")
    assert page.locator("#dialog svg").bounding_box()["width"] > 600


def test_a_symbol_opens_its_entry_of_the_glossary(page, cli):
    go(page, "two-way/3")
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
    page.select_option("#variant", label="Свои данные")
    settle(page, "#solve")
    page.get_by_role("textbox", name="Номинальный расход").focus()
    for typed in ("2 л/с", "45 кПа", "0,1", "0,2"):
        page.keyboard.type(typed)
        expect(page.locator("#main .field:focus-within [type=range]")).to_be_enabled()
        page.keyboard.press("Tab")
        expect(page.locator("#main [type=range]:focus")).to_have_count(1)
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
    unfold(page, "#input-flow")
    page.focus("#input-flow")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#dialog-title")).to_contain_text("асход")


def test_the_chart_of_stroke_has_the_steps_own_figure(page):
    go(page, "two-way/9")
    expect(page.locator("#steps [data-step=stroke_nominal] summary")).to_contain_text("95,6")
    settle(page, "#solve")
    legend = squeezed(page.text_content("[data-figure=stroke]"))
    assert re.search(r"толькоосновнойклапан:95,6%.*Соткрытымклапаноммалыхрасходов:94,5", legend)


def test_another_makers_sizes_are_told_from_the_guides(page):
    own = "diff-reg?" + urlencode(GUIDE["diff-reg"][5]["inputs"])
    go(page, own)
    show_sizes(page)
    expect(page.locator(".size[data-series=RDT]").first).to_contain_text("Другой изготовитель")
    expect(page.locator("#makers")).to_contain_text("RDT (Теплосила)")
    expect(page.locator("#makers")).to_contain_text("только из RD 122 D")
    go(page, f"{own}&series=RDT")
    settle(page, "#solve")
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
    settle(page, "#solve")
    results = page.locator("#steps .step:has(table) .result").all_text_contents()
    assert squeezed(result) in squeezed("".join(results))


def test_the_reason_why_a_valve_is_unfit_comes_before_the_advice(page):
    go(page, "two-way/3?temp=200")
    reason, advice = page.locator("#reasons li").first, page.locator("#equipment .prose").first
    expect(reason).to_contain_text("Температура выше допустимой")
    assert reason.bounding_box()["y"] < advice.bounding_box()["y"]
    expect(advice).to_have_css("font-weight", "400")


def test_own_figures_lead_with_the_valve_to_order_and_offer_its_data_sheet(page, cli):
    go(page, "two-way?flow=2&dp_available=9&dp_pipe=0.1&dp_consumer=0.2")
    text = page.inner_text("#answer")
    parts = ["Подходит", "К заказу", "TRV-15-1", "выше 3 м/с", "По методике", "ПРИМЕНЯТЬ", "RV 111"]
    places = [text.index(part) for part in parts]
    assert places == sorted(places)
    expect(page.locator("#answer .reading")).to_contain_text("По методике пособия. Kvs")
    duty = "--flow 2 --dp-available 9 --dp-pipe 0.1 --dp-consumer 0.2"
    cli(f"two-way {duty} --lang ru --data-sheet own.docx")
    sheet = downloaded(page, "#download-data-sheet")
    assert sheet.name == "Опросный лист.docx"
    assert xml(sheet) == xml("own.docx")
    go(page, "two-way/3")
    expect(page.locator("#download-data-sheet")).to_be_hidden()
    expect(page.locator("#order")).to_be_hidden()


@pytest.mark.parametrize("method", ASSIGNMENTS)
def test_no_field_makes_a_phones_page_wider(page, method):
    go(page, f"{method}/3")
    unfold(page, "#more")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_valve_that_the_catalogue_lacks_is_typed_in_by_its_name(page, cli):
    go(page, "two-way/3")
    for key, text in (("kvs", "12"), ("dn", "25"), ("valve", "VB2")):
        fill(page, f"input-{key}", text)
    assert_answer_is_that_of(page, cli, "two-way -v 3 --valve VB2 --kvs 12 --dn 25")
    expect(page.locator("#equipment")).to_contain_text("VB2")


def test_glycol_is_typed_in_plain_words(page, cli):
    go(page, "two-way/3")
    fill(page, "input-glycol", "этиленгликоль 30 %")
    assert_answer_is_that_of(page, cli, "two-way -v 3 --glycol ethylene:30")


def test_the_glossary_is_sorted_and_searched_by_word_symbol_and_text(page):
    page.click("header .to-glossary")
    found = page.locator("#terms-found button")
    russian = [
        title.lower() for title in found.all_text_contents() if not re.search("[A-Za-z]", title)
    ]
    assert len(russian) > 20
    assert russian == sorted(russian, key=lambda title: title.replace("ё", "е"))
    for typed, title in (
        ("КАВИТАЦИЯ", "Кавитация"),
        ("dp h100", "открыт"),
        ("kv", "Пропускная способность Kv"),
        ("authority", "Авторитет"),
    ):
        page.fill("#term-search", typed)
        expect(found.first).to_contain_text(title)
    expect(page.locator("#term-search")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#dialog-title")).to_contain_text("Авторитет")
    page.click("#dialog-body .link")
    expect(page.locator("#term-search")).to_have_value("authority")
    page.fill("#term-search", "перепад")
    expect(page.locator("#terms-found")).to_contain_text("Упоминается")
    page.fill("#term-search", "щщщ")
    expect(page.locator("#dialog-body")).to_contain_text("Ничего не найдено")


def test_formulas_have_a_font_of_the_pages_own(page):
    go(page, "two-way/9")
    settle(page, "#solve")
    faces = page.evaluate("document.fonts.ready.then(all => [...all].map(face => face.status))")
    assert faces == ["loaded"]
