"""The page's Python side, and its forms. `make test-web` tries the page itself."""

import base64
import html
import io
import json
import os
import re
import zipfile
from pathlib import Path

import pytest
from pytest import approx

from tests.support import BUNDLED, ROOT
from tests.web.asking import ask, visible
from valvecalc import solve
from valvecalc.locales.web import MESSAGES
from valvecalc.render.documents import moodle
from valvecalc.web.forms import declare

FORMS = declare()
WEB = ROOT / "valvecalc" / "web"
OWN = {"flow": "6", "dp_available": "1", "dp_pipe": "0,1", "dp_consumer": "20 kPa"}


def cards(**request):
    """Each size's Kvs, its role and how it fares."""
    pattern = r'data-role="(\w*)".*?data-kvs="([\d.]+)".*?class="fails (\w+)"'
    found = re.findall(pattern, ask(action="sizes", **request)["sizes"])
    return [(float(kvs), role, look) for role, kvs, look in found]


@pytest.mark.parametrize(("method", "variant"), BUNDLED[::7])
def test_the_figures_in_the_form_are_the_variants(method, variant):
    typed = FORMS["ru"]["methods"][method]["variants"][str(variant)]
    assert dict(solve(method, **typed).values) == approx(
        dict(solve(method, variant=variant).values)
    )


def test_an_error_names_its_field_and_no_flag():
    heat = {"heat_load": "90", "temp_supply": "90", "temp_return": "70"}
    errors = ask(inputs=OWN | heat)["errors"]
    assert errors.keys() <= {"flow", "heat_load"}
    assert all("--" not in text and "Heat load" in text for text in errors.values())


def test_only_a_methods_own_inputs_reach_the_problem():
    assert ask(inputs=OWN | {"file": "absent.csv", "catalog": "absent.yaml"}) == ask(inputs=OWN)


def test_each_unreadable_answer_has_its_own_error():
    reply = ask(action="check", variant="3", answers={"kv": "abc", "dn": "25", "kvs": "x"})
    assert list(reply["errors"]) == ["answer-kv", "answer-kvs"]


def test_the_size_below_the_chosen_one_is_shown_and_fails():
    # Kv = 6 / √0.7 = 7.17, so 6.3 does not pass the flow, and 10 is the first above 1.1·Kv.
    shown = cards(inputs=OWN)
    assert shown[0] == (6.3, "", "unfit")
    assert [kvs for kvs, role, _ in shown if role == "chosen"] == [10]
    assert shown[-1][0] == 16


def test_a_flow_too_large_for_the_catalogue_shows_the_largest_size_failing():
    assert cards(inputs=OWN | {"flow": "5000"}) == [(360, "", "unfit")]


def test_the_valve_that_is_ordered_instead_is_among_the_sizes():
    hot = OWN | {"flow": "2", "dp_available": "9"}
    assert solve("two-way", **hot).fit is False
    looks = {role: look for _, role, look in cards(inputs=hot)}
    assert looks["chosen"] == "unfit" and looks["ordered"] != "unfit"


@pytest.mark.parametrize(
    ("name", "kept"),
    [("../up.csv", "up.csv"), ("-", "- (2)"), ("grp", "grp (2)"), ("..", ".. (2)")],
)
def test_a_file_is_kept_in_the_folder_under_a_name_that_means_nothing_else(name, kept):
    data = base64.b64encode(b"text").decode()
    reply = ask(action="keep", name=name, data=data, modified=1_700_000_000_000)
    assert os.listdir() == [reply["name"]]
    assert reply["name"].replace(".", "") == kept.replace(".", "")
    assert os.path.getmtime(reply["name"]) == 1_700_000_000


def test_every_word_that_the_page_asks_for_is_there_and_every_word_is_used():
    sources = [path for path in WEB.rglob("*") if path.suffix in (".js", ".html", ".py")]
    sources.append(ROOT / "valvecalc" / "render" / "page_language.py")
    text = "".join(path.read_text("utf-8") for path in sources)
    asked = re.findall(r'(?:data-word=|data-label=|\bword\()"([\w-]+)"', text)
    assert set(asked) - FORMS["en"]["words"].keys() == set()
    put_together = r"(verdict|size|own|file)-.*|(margin|glycol|kvs|dn|valve)-help"
    plain = [name for name in MESSAGES if not re.fullmatch(put_together, name)]
    assert [name for name in plain if not re.search(rf'["\.]{name}"', text)] == []


def test_html_enters_the_page_in_one_place():
    scripts = "".join(path.read_text("utf-8") for path in WEB.rglob("*.js"))
    assert len(re.findall(r"innerHTML|outerHTML|insertAdjacentHTML", scripts)) == 1


def texts_in(markup, pattern):
    markup = re.sub(r'<span class="whole">(.*?)</span>', r"\1", markup)
    return [visible(piece).strip() for piece in re.findall(pattern, markup)]


@pytest.mark.parametrize(("method", "variant"), [each for each in BUNDLED if each[0] != "grp"][::3])
@pytest.mark.parametrize("is_own", [False, True])
def test_each_size_has_the_warnings_that_a_click_on_it_gives(method, variant, is_own):
    problem = {"method": method, "variant": str(variant)}
    if is_own:
        problem = {
            "method": method,
            "inputs": FORMS["en"]["methods"][method]["variants"][str(variant)],
        }
    listed = ask(action="sizes", **problem)["sizes"].split("</button>")[:-1]
    assert len(listed) > 1
    for card in listed:
        tried = json.loads(html.unescape(re.search(r'data-tried="(.*?)"', card)[1]))
        answer = ask(**problem, tried=tried)
        warned = texts_in(
            answer["reasons"] + answer["order-findings"] + answer["findings"],
            r'<li class="(?:unfit|advice)">(.*?)</li>',
        )
        card, _, extra = card.partition("Extra checks:")
        assert not (extra and is_own)
        if extra:
            steps = ask(action="working", **problem, tried=tried)["steps"]
            assert steps.count("finding advice") >= (card + extra).count("fails advice")
        on_card = texts_in(card, r'<span class="fails (?:unfit|advice)">(.*?)</span>')
        assert len(on_card) == len(warned)
        assert all(line.endswith(remark) for line, remark in zip(warned, on_card, strict=True))


def bare(text):
    return re.sub(r"[\s│_!•✗]", "", text)


def answer_box(result):
    return bare(result.out.partition("╭")[2].partition("╰")[0].partition("\n")[2])


def lines_of(markup):
    """The lines as the command has them, which repeats a label before each of its texts."""
    lines = texts_in(markup, r"<li.*?</li>")
    for label, texts in re.findall(r"<dt>(.*?)</dt>(.*?)</div>", markup):
        lines += [f"{visible(label)}: {text}" for text in texts_in(texts, r"<dd.*?</dd>")]
    return [bare(line) for line in lines]


@pytest.mark.parametrize(("method", "variant"), BUNDLED)
def test_a_variants_answer_has_the_lines_of_the_commands_answer(cli, method, variant):
    reply = ask(method=method, variant=str(variant))
    printed = answer_box(cli(f"{method} -v {variant}"))
    for line in lines_of(reply["equipment"] + reply["reasons"] + reply["findings"]):
        assert line in printed
        printed = printed.replace(line, "", 1)
    assert not re.search("Caution|Note|Notchecked|order|Designation", printed)
    assert "real job" not in reply["equipment"]  # the terminal alone has that line
    assert "remarks" not in reply["verdict"] or reply["findings"]


@pytest.mark.parametrize("method", ["pressure-reg", "diff-reg", "two-way", "three-way"])
@pytest.mark.parametrize("changes", [{}, {"flow": "5000"}, {"temp": "170"}])
def test_the_data_sheet_of_own_figures_is_the_commands(cli, method, changes):
    inputs = FORMS["en"]["methods"][method]["variants"]["9"] | changes
    assert ask(method=method, inputs=inputs)["has_data_sheet"]
    flags = " ".join(f"--{key.replace('_', '-')} {text}" for key, text in inputs.items())
    cli(f"{method} {flags} --data-sheet own.docx")
    reply = ask(action="data_sheet", format="docx", method=method, inputs=inputs)
    assert base64.b64decode(reply["file"]) == Path("own.docx").read_bytes()


@pytest.mark.parametrize(
    ("method", "changes"),
    [
        ("two-way", {"dp_available": "9", "p_static": "12"}),
        ("two-way", {"flow": "5000"}),
        ("two-way", {"temp": "170"}),
        ("diff-reg", {"flow": "60"}),
        ("pressure-reg", {"flow": "40"}),
        ("three-way", {"flow": "1"}),
    ],
)
def test_own_figures_have_the_commands_answer_on_either_side_of_the_guides(cli, method, changes):
    inputs = FORMS["en"]["methods"][method]["variants"]["3"] | changes
    reply = ask(method=method, inputs=inputs)
    flags = " ".join(f"--{key.replace('_', '-')} {text}" for key, text in inputs.items())
    printed = answer_box(cli(f"{method} {flags}"))
    order, guides = printed, printed
    if reply["by-the-guide"]:
        order, guides = printed.split(bare(visible(reply["by-the-guide"])))
    assert all(line in order for line in lines_of(reply["order"] + reply["order-findings"]))
    rest = lines_of(reply["reasons"] + reply["equipment"] + reply["findings"])
    assert rest and all(line in guides for line in rest)
    assert printed.startswith(("Toorder", "UNFIT", "Required"))
    assert bool(reply["order"]) == printed.startswith("Toorder")


def test_a_gas_station_has_no_data_sheet():
    inputs = FORMS["en"]["methods"]["grp"]["variants"]["9"]
    assert not ask(method="grp", inputs=inputs)["has_data_sheet"]


def test_a_variants_own_size_does_not_hide_what_its_answer_leaves_to_the_extra_checks():
    # Kvs 40 takes (7/40)² = 0.031 bar of 0.36, so its authority is 0.085.
    assert "authority" not in ask(variant="7")["findings"]
    assert "the condition a ≥ 0.3 is not met" in visible(
        ask(action="working", variant="7")["steps"]
    )
    listed = ask(action="sizes", variant="7")["sizes"].split("</button>")
    (own,) = (card for card in listed if 'data-role="chosen"' in card)
    assert "The authority is below 0.3." in own.partition("Extra checks:")[2]


def test_a_quiz_that_is_too_large_for_one_upload_is_the_commands_files_in_a_zip(cli, monkeypatch):
    monkeypatch.setattr(moodle, "MOST_BYTES", 400_000)
    group = {"roster": None, "table": None, "opened": [], "set": ["three-way"]}
    reply = ask(action="handout", kind="quiz", rules={"tolerance": "5"}, **group)
    cli("key three-way --tolerance 5 -o quiz.xml")
    with zipfile.ZipFile(io.BytesIO(base64.b64decode(reply["file"]))) as archive:
        got = {name: archive.read(name) for name in archive.namelist()}
    assert got == {path.name: path.read_bytes() for path in Path().iterdir()}
    assert len(got) > 1 and reply["name"] == "quiz.zip"


def test_an_assignment_file_is_read_again_once_it_is_replaced():
    text = ask(action="sample_assignment", sample="")["text"]
    for flow in ("6", "7"):
        ask(action="discard", name="mine.yaml")
        data = base64.b64encode(text.replace("flow: 6,", f"flow: {flow},").encode()).decode()
        ask(action="keep", name="mine.yaml", data=data, modified=0)
        reply = ask(action="explore", method="mine.yaml", variant="1", key=None, ranges={})
        assert reply["ranges"]["flow"]["value"] == float(flow)


def test_a_table_warns_of_a_sheet_whose_assignment_file_is_not_open(cli):
    cli("template --assignment -o mine.yaml")
    cli("generate two-way mine.yaml --count 2 -o group.xlsx")
    group = {"action": "describe_group", "roster": None, "table": "group.xlsx", "set": []}
    reply = ask(**group, opened=[])
    assert "Two-way control valve" in reply["summary"]
    assert ["pipe" in warning for warning in reply["warnings"]] == [True]
    ask(action="discard", name="none")  # no file of another test is remembered
    assert ask(**group, opened=["mine.yaml"])["warnings"] == []
