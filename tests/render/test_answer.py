"""An engineer's answer leads with the order, in every view, and nothing after it takes it back."""

import io
import re
import zipfile

import pytest

from tests.support import HEADER, write
from valvecalc import solve, to_document, to_text
from valvecalc.base.i18n import Language
from valvecalc.render.documents.conclusion import conclusion
from valvecalc.render.wording import answer_lines

ENGLISH = Language("en")
BRANCH = {"dp_pipe": 0.1, "dp_consumer": 0.4, "temp": 110, "p_static": 8}
UNFIT = {"flow": 12, "dp_available": 1.2, **BRANCH}  # RV 111 in DN 32 cannot close
BEYOND = {"flow": 500, "dp_available": 1.5, **BRANCH}  # LDM's sizes end at Kvs 360
BEYOND_FLAGS = "--flow 500 --dp-available 1.5 --dp-pipe 0.1 --dp-consumer 0.4"
EXIT = "Exit code 1 says only that the course guide’s method found no valve"


def paragraphs(solution):
    found = conclusion(solution, ENGLISH)
    return [(severity, "".join(runs).replace("\xa0", " ")) for severity, runs in found]


def lines(solution):
    return [ENGLISH.text(line).replace("\xa0", " ") for _, line in answer_lines(solution, ENGLISH)]


@pytest.mark.parametrize(
    ("method", "inputs", "labels"),
    [
        ("two-way", UNFIT, ["To order", "Its figures"]),
        ("two-way", BEYOND, ["To order", "Its figures"]),
        (
            "two-way",
            UNFIT | {"flow": 3, "flow_min": 0.02},
            ["To order", "Its figures", "In parallel, for low flows"],
        ),
        ("pressure-reg", {"flow": 0.1, "p1": 6, "p2": 3}, ["To order", "Its figures"]),
        (
            "circuit regulated",
            {"example": True},
            ["To order", "Its figures", "Differential pressure regulator"],
        ),
        ("split-range", {"example": True}, ["Small valve", "Large valve"]),
    ],
)
def test_a_conclusion_starts_with_the_lines_that_start_the_answer(method, inputs, labels):
    solution = solve(method, **inputs)
    first = [text for _, text in paragraphs(solution)[: len(labels)]]
    assert [text.partition(":")[0] for text in first] == labels
    assert first[0] == lines(solution)[0] + "."


@pytest.mark.parametrize("format", ["markdown", "html", "latex", "docx"])
def test_each_format_has_the_order_first_under_its_conclusion(format):
    data = to_document(solve("two-way", **UNFIT), format)
    if format == "docx":
        data = zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml")
    ending = re.sub(r"<[^>]*>", "", data.decode()).rpartition("Conclusion")[2]
    assert re.search(r"To order: TRV.*For comparison.*UNFIT", ending, re.DOTALL)
    assert "UNFIT" not in ending.partition("To order")[0]


@pytest.mark.parametrize(
    ("inputs", "start", "fault"),
    [
        (UNFIT, "For comparison", "The valve will not close against the drop."),
        (BEYOND, "The order above stands", "No size of RV 111 R, RV 113 R fits."),
    ],
)
def test_what_the_guides_method_lacks_comes_last_and_is_no_warning(inputs, start, fault):
    solution = solve("two-way", **inputs)
    *before, (severity, last) = paragraphs(solution)
    assert severity is None and last.startswith(start) and fault in last
    assert not any(severity == "unfit" or fault in text for severity, text in before)
    assert fault in " ".join(lines(solution)).partition(start)[2]


def test_the_frame_of_a_sound_order_is_not_red(cli, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.delenv("NO_COLOR", raising=False)
    flags = " ".join(f"--{key.replace('_', '-')} {value}" for key, value in UNFIT.items())
    assert "\x1b[32m╭" in cli(f"two-way {flags}").out
    assert "\x1b[31m╭" in cli(f"two-way {flags} --series RV111").out  # nothing is ordered


def test_what_would_help_the_order_stands_with_it():
    solution = solve("two-way", flow=10, dp_available=2, dp_pipe=0.4, dp_consumer=1.5, temp=160)
    ours, _, guides = " ".join(lines(solution)).partition("For comparison")
    assert "What would help: a smaller Kvs" in ours and "Designation" in guides


def test_a_conclusion_names_the_size_that_would_control():
    solution = solve("two-way", **UNFIT, kvs=250, dn=200)
    assert "A closer size, which controls better: TRV-40-16" in paragraphs(solution)[2][1]


def test_a_students_conclusion_does_not_start_with_an_order():
    assert paragraphs(solve("two-way", variant=3))[0][1].startswith("The required flow")
    assert b"To order:" not in to_document(solve("two-way", **UNFIT), "html", coursework=True)
    assert "To order:" in to_text(solve("two-way", **UNFIT))


@pytest.mark.parametrize(
    "line",
    [
        f"two-way {BEYOND_FLAGS}",
        f"two-way {BEYOND_FLAGS} -o valve.docx",
        "two-way --file plant.csv --data-sheet list.csv",
        "key two-way --file plant.csv -o key.csv",
    ],
)
def test_a_complete_order_says_why_its_exit_code_is_1(cli, line):
    write("plant.csv", f"{HEADER}\n1,3,1,0.1,0.4\n2,500,1.5,0.1,0.4")
    result = cli(line)
    assert result.code == 1 and EXIT in result.err


@pytest.mark.parametrize(
    "line",
    [
        "two-way -v 7 --series RV111",
        "key two-way --file plant.csv -o key.csv",
        "circuit regulated --flow 300 --dp-primary 0.9 --dp-consumer 0.4",  # it has no regulator
    ],
)
def test_an_order_that_lacks_a_device_is_not_called_complete(cli, line):
    write("plant.csv", f"{HEADER}\n1,5000,1,0.1,0.4\n2,500,1.5,0.1,0.4")
    result = cli(line)
    assert result.code == 1 and EXIT not in result.err


@pytest.mark.parametrize(("variant", "guides"), [(1, "2211 25/150-20/T"), (5, "2011 25/150-32/T")])
def test_a_variant_with_two_order_codes_says_whose_each_is(cli, variant, guides):
    found = cli(f"diff-reg -v {variant} --format json").json
    shown, brief = (cli(f"diff-reg -v {variant} {flag}").text for flag in ("", "--brief"))
    assert f"Order code for a real job (not in the task): {found['order_code']}" in shown
    assert f"Order code of the guide’s valve: RD 122 D {guides}" in shown
    assert "Order code:" not in shown + brief


def test_a_plain_order_code_is_the_one_in_the_json(cli):
    code = cli("diff-reg -v 3 --format json").json["order_code"]
    assert f"Order code: {code}" in cli("diff-reg -v 3").text


@pytest.mark.parametrize(
    ("flags", "name"),
    [
        ("--temp 60", "Water temperature"),
        ("--temp 60 --density 900", "Temperature of the liquid"),
        ("--temp 60 --glycol ethylene:30", "Temperature of the liquid"),
    ],
)
def test_a_changed_figure_has_the_name_that_it_is_given_under(cli, flags, name):
    heading, _, given = cli(f"two-way -v 3 {flags}").text.partition("Given")
    assert f"“{name}”" in heading and f"{name} t = 60" in given
