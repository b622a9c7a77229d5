"""`--data-sheet`: the page for a supplier, and the list of a table's equipment."""

import csv
import os
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest

from tests.support import write
from valvecalc.registry import CHAPTERS, CIRCUITS

HOT = "--flow 2 --dp-available 1 --dp-pipe 0.1 --dp-consumer 0.3 --temp 150 --p-static 15.9"
REGULATED = "circuit regulated --heat-load 600 --temp-supply 130 --temp-return 70 --dp-primary 5"
REGULATED += " --dp-consumer 0.2 --p-static 11"
PLANT = """tag,circuit,flow,dp_primary,dp_consumer,p_static,volts
=TV1,throttling,3,5,0.2,11,24
TV2,regulated,4.6,1.6,0.3,8,
TV3,throttling,abc,1,0.2,8,
TV4,diverting,8,1.5,0.2,30,
"""


@pytest.fixture
def sheet(cli):
    def text_of(line):
        cli(f"{line} --data-sheet sheet.txt --force")
        return " ".join(Path("sheet.txt").read_text("utf-8").split())

    return text_of


def test_the_sheet_has_the_duty_the_order_and_its_own_figures(cli, sheet):
    text = sheet(f"two-way {HOT} --volts 24")
    assert "Static pressure 15.9 bar(g)" in text and "Temperature 150 °C" in text
    found = cli(f"two-way {HOT} --volts 24 --format json").json
    assert f"Order code {found['order_code']}/TSL-1600-25-2M-24-IP67" in text
    assert "PN 25" in text and "Actuator 1600 N, 24 V, three-point control" in text
    assert f"Drop when fully open {(2 / found['ordered']['kvs']) ** 2:.3g} bar" in text
    assert "Design Kv 2.582 m³/h" in text  # 2/√0.6
    assert "Drop when closed 1 bar" in text


def test_nothing_of_the_guides_valve_is_on_it(sheet):
    text = sheet(f"two-way {HOT}")
    assert not any(word in text for word in ("RV 111", "UNFIT", "guide", "√", "exceeds"))
    text = sheet("two-way -v 7")
    assert "16/150" in text and "16/40" not in text and "window" not in text


def test_the_solution_and_the_exit_code_are_those_without_the_flag(cli):
    for line in (f"two-way {HOT} --strict", "three-way -v 2 --format json", REGULATED):
        plain, beside = cli(line), cli(f"{line} --data-sheet a.html")
        assert (beside.code, beside.out) == (plain.code, plain.out)


def test_a_regulator_has_its_spring_its_set_point_and_its_place(sheet):
    text = sheet("circuit regulated --flow 4 --kvs 10 --dp-primary 3.2 --dp-consumer 0.3")
    assert "Set point 46 kPa" in text  # 30 + 100·(4/10)²
    assert text.count("Place supply pipe") == 2
    assert "If the regulator fails open, the control valve will not close" in text


def test_a_valve_with_no_catalogued_actuator_says_what_to_ask_for(sheet):
    text = sheet("two-way -v 7 --signal analogue")
    assert "chosen by the supplier: at least 700 N, 230 V, analogue control" in text
    assert "1.7 bar at 700 N" in text


@pytest.mark.parametrize("series", ["RV111", "TRV"])
def test_a_valve_in_parallel_is_ordered_in_place_of_the_caution_on_the_range(sheet, series):
    text = sheet(f"two-way --example --flow-min 0.03 --series {series}")
    assert "in parallel" in text and "minimum flow is" not in text


def test_with_nothing_to_order_it_asks_the_supplier_to_choose(sheet):
    text = sheet("circuit diverting --flow 8 --dp-primary 1.5 --dp-consumer 0.2 --p-static 30")
    assert "Order code to be offered" in text and "Please offer one" in text
    assert "STAD" not in text and "Design Kv" in text


def test_a_request_keeps_what_was_asked_and_blames_no_valve_that_is_not_on_it(sheet):
    text = sheet("two-way --example --emergency --volts 24 --signal three-point")
    assert "24 V, three-point control, fail-safe return" in text and "will not close" not in text
    assert "Drop when closed 0.4 bar" in text
    brine = (
        "--flow 20 --dp-available 1 --dp-pipe 0 --dp-consumer 0.3 --temp -10 --glycol ethylene:40"
    )
    assert "if the maker confirms it TRV-" in sheet(f"two-way {brine}")


def test_the_figures_are_those_at_the_flow_that_is_shown(sheet):
    duty = "--flow 6 --flow-max 9 --dp-available 2 --dp-available-max 6 --dp-pipe 0.1"
    text = sheet(f"two-way {duty} --dp-consumer 0.3 --series TRV --kvs 10")
    assert "Design flow through it 9 m³/h" in text and "fully open 0.81 bar" in text
    assert "Drop when closed 6 bar" in text
    text = sheet("pressure-reg --flow 60 --p1 10 --p2 9.5 --temp 180")
    assert "Design Kv 84.85 m³/h" in text and "with a cooler" in text  # 60/√0.5


def test_a_pair_has_its_sequence_and_its_assumed_rangeability(sheet):
    text = sheet("split-range --example --series TRV")
    assert "Opens first" in text and "Authority of the pair" in text
    assert "the usual 50 is assumed" in text


LINES = [f"{name} -v {variant}" for name in CHAPTERS for variant in (1, 12)]
LINES += [f"circuit {name} --example --p-static 6" for name in CIRCUITS]
LINES += ["split-range --example --emergency", REGULATED]
LINES += [  # two devices, every input, and seven cautions
    "two-way --flow 5 --flow-max 7 --flow-min 0.05 --dp-available 2 --dp-available-min 1.5"
    " --dp-available-max 4 --dp-pipe 0.1 --dp-consumer 0.2 --valve '<V> & #2' --kvs 25 --dn 20"
    " --glycol ethylene:30 --pipe-dn 80 --emergency --volts 24 --temp 60 --p-static 6"
] * 2


@pytest.mark.parametrize(("line", "lang"), list(zip(LINES, ["ru", "uk", "en"] * 9, strict=False)))
def test_it_takes_one_page(cli, line, lang):
    found = cli(f"{line} --lang {lang} --format json --data-sheet a.pdf").json
    (page,) = pypdf.PdfReader("a.pdf").pages
    for code in (found["order_code"] or "").split(" + "):
        assert "".join(code.split()) in "".join(page.extract_text().split())


@pytest.mark.parametrize("extension", ["docx", "html", "md", "tex", "csv", "xlsx"])
def test_each_format_has_the_order(cli, extension):
    path = f"a.{extension}"
    cli(f"two-way -v 7 --series TRV --data-sheet {path}")
    if extension == "docx":
        text = " ".join(c.text for t in docx.Document(path).tables for r in t.rows for c in r.cells)
    elif extension == "xlsx":
        text = str(list(openpyxl.load_workbook(path).active.values))
    else:
        text = Path(path).read_text("utf-8")
    assert "2M" in text and "IP67" in text and "TRV" in text


def test_a_schedule_lists_every_device_and_loses_no_row(cli):
    write("plant.csv", PLANT)
    result = cli("circuit --file plant.csv --data-sheet list.xlsx")
    assert (result.code, result.out) == (2, cli("circuit --file plant.csv").out)
    page = openpyxl.load_workbook("list.xlsx").active
    _, *rows = page.values
    assert page["A2"].data_type == "s"
    assert [(row[0], row[1]) for row in rows] == [
        ("=TV1", "Two-way control valve"),
        ("=TV1", "Balancing valve on the primary side"),
        ("TV2", "Two-way control valve"),
        ("TV2", "Differential pressure regulator"),
        ("TV3", None),
        ("TV4", "Three-way control valve"),
    ]
    assert rows[0][2].startswith("TRV-") and rows[0][2].endswith("/TSL-1600-25-2M-24-IP67")
    assert rows[5][8:13] == ("water", None, 30, 8, pytest.approx(8 / 0.2**0.5))
    assert (rows[4][2], rows[5][2]) == ("not solved", "to be offered")
    assert "“abc” is not a" in rows[4][-1] and "plant.csv" not in rows[4][-1]


def test_a_long_list_runs_on_over_the_pages(cli):
    rows = "".join(f"V{n},throttling,{1 + n / 10},0.8,0.2\n" for n in range(60))
    write("plant.csv", "tag,circuit,flow,dp_primary,dp_consumer\n" + rows)
    assert cli("circuit --file plant.csv --data-sheet list.pdf").code == 0
    pages = [page.extract_text() for page in pypdf.PdfReader("list.pdf").pages]
    assert len(pages) > 2 and all("Equipment" in text for text in pages[:-1])
    assert all(f"V{n} " in " ".join(pages) for n in range(60))


def test_the_screen_lists_the_valves_to_order_and_not_the_guides_unfit_one(cli):
    # The guide's RV 111 of DN 32 cannot close against 1.2 bar.
    write("t.csv", "variant,flow,dp_available,dp_pipe,dp_consumer\nA,12,1.2,0.1,0.4")
    shown = cli("two-way --file t.csv --data-sheet list.xlsx").text
    assert "TRV-40-16" in shown and "RV 111" not in shown


def test_an_assignments_table_is_listed_whole_unless_a_variant_is_named(cli, sheet):
    write("t.csv", "variant,flow,dp_available,dp_pipe,dp_consumer\nA,3,1,0,0\nB,x,1,0,0\nC,9,1,0,0")
    result = cli("two-way --file t.csv --format json --data-sheet list.csv")
    assert (result.code, [row["variant"] for row in result.json]) == (2, ["A", "B", "C"])
    with open("list.csv", encoding="utf-8-sig") as file:
        codes = [row["Order code"].partition("/TSL")[0] for row in csv.DictReader(file)]
    assert codes == [result.json[0]["order_code"], "not solved", result.json[2]["order_code"]]
    assert sheet("two-way --file t.csv -v C").startswith("Data sheet")
    assert sheet("two-way -v 1 -v 2").startswith("List of equipment")


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("two-way -v 7 --data-sheet a.png", "--data-sheet"),
        ("two-way -v 7 --data-sheet a.pdf -o a.pdf", "a.pdf"),
        ("circuit --file plant.csv --data-sheet plant.csv", "plant.csv"),
        ("two-way --flow x --data-sheet a.pdf", "--flow"),
        ("grp -v 1 --data-sheet a.pdf", "--data-sheet"),
    ],
)
def test_a_bad_request_writes_nothing(cli, line, says):
    write("plant.csv", PLANT)
    result = cli(line)
    assert (result.code, says in result.err, os.listdir()) == (2, True, ["plant.csv"])
    assert Path("plant.csv").read_text("utf-8") == PLANT


def test_a_column_of_tags_names_an_engineers_rows_with_no_notice(cli):
    rows = "TV1,12,1.2,0.1,0.4\nAHU-2,3,1,0.1,0.4"
    write("plant.csv", f"tag,flow,dp_available,dp_pipe,dp_consumer\n{rows}")
    result = cli("key two-way --file plant.csv --format json")
    assert ([row["variant"] for row in result.json], result.err) == (["TV1", "AHU-2"], "")
    assert "To order: TRV-40-16" in cli("two-way --file plant.csv -v TV1").text


def test_tags_after_the_inputs_leave_the_rows_their_numbers_as_released(cli):
    rows = "3,1,0.1,0.4,TV1\n4,1,0.1,0.4,TV2"
    write("plant.csv", f"flow,dp_available,dp_pipe,dp_consumer,tag\n{rows}")
    result = cli("key two-way --file plant.csv --format json")
    assert [row["variant"] for row in result.json] == [1, 2] and "tag" in result.err


@pytest.mark.parametrize(
    ("line", "asked"),
    [
        (f"two-way {HOT} --connection W", "Connection welded"),
        (f"{REGULATED} --connection F", "Connection flanged"),
    ],
)
def test_the_sheet_says_what_was_asked_of_the_valve(sheet, line, asked):
    assert asked in sheet(line).partition(" Order ")[0]
