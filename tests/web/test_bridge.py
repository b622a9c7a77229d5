"""The page's Python side, and its forms. `make test-web` tries the page itself."""

import base64
import json
import os
import re

import pytest
from pytest import approx

from tests.support import BUNDLED, ROOT
from valvecalc import solve
from valvecalc.locales.web import MESSAGES
from valvecalc.web.bridge import respond
from valvecalc.web.forms import declare

FORMS = declare()
WEB = ROOT / "valvecalc" / "web"
OWN = {"flow": "6", "dp_available": "1", "dp_pipe": "0,1", "dp_consumer": "20 kPa"}


def ask(**request):
    problem = {"method": "two-way", "variant": None, "inputs": {}, "tried": {}}
    usual = {"action": "answer", "lang": "en", "brief": False, **problem}
    return json.loads(respond(json.dumps(usual | request)))


def cards(**request):
    """Each size's Kvs, its role and how it fares."""
    pattern = r'data-role="(\w*)".*?data-kvs="([\d.]+)".*?class="fails (\w+)"'
    found = re.findall(pattern, ask(**request)["sizes"])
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
    text = "".join(path.read_text("utf-8") for path in sources)
    asked = re.findall(r'(?:data-word=|data-label=|\bword\()"([\w-]+)"', text)
    assert set(asked) - FORMS["en"]["words"].keys() == set()
    put_together = r"(verdict|size|own|file)-.*|(margin|glycol|kvs|dn)-help"
    plain = [name for name in MESSAGES if not re.fullmatch(put_together, name)]
    assert [name for name in plain if not re.search(rf'["\.]{name}"', text)] == []


def test_html_enters_the_page_in_one_place():
    scripts = "".join(path.read_text("utf-8") for path in WEB.glob("scripts/*.js"))
    assert len(re.findall(r"innerHTML|outerHTML|insertAdjacentHTML", scripts)) == 1
