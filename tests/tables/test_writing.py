"""Templates and keys for spreadsheets, and that what is written reads back."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support import HEADER, write
from valvecalc import InputError, solve
from valvecalc.base.i18n import LANGUAGES, Language
from valvecalc.base.parsing import clean
from valvecalc.registry import ASSIGNMENTS, load_assignment
from valvecalc.registry.variant_files import read_variants
from valvecalc.tables.table_file import Reading
from valvecalc.tables.writing import Page, csv_text, xlsx_bytes, yaml_text

WRITERS = {
    "yaml": lambda page: "".join(yaml_text(page)).encode(),
    "csv": lambda page: "".join(csv_text([page])).encode(),
    "excel.csv": lambda page: "".join(csv_text([page], Language("ru"))).encode(),
    "xlsx": lambda page: xlsx_bytes([page]),
}
names = st.text(max_size=12).map(clean).filter(lambda name: name.strip("-–—") and name[0] != "'")
numbers = st.integers(1, 10**6).map(lambda n: n / 1000)  # no drop is above 1000 bar


@pytest.mark.parametrize("extension", WRITERS)
@settings(max_examples=50)
@given(rows=st.lists(st.tuples(names, numbers, numbers), min_size=1, max_size=4))
def test_write_then_read_round_trips(extension, rows):
    cells = [(n, flow, drop, 0, 0, name) for n, (name, flow, drop) in enumerate(rows, 1)]
    path = Path(f"table.{extension}")
    path.write_bytes(WRITERS[extension](Page("two-way", [*HEADER.split(","), "student"], cells)))
    problems = read_variants(str(path), [load_assignment("two-way")], Reading())
    assert [(p.variant, *p.inputs().numbers.values(), p.student) for p in problems] == cells


PIECES = [
    *HEADER.split(","),
    *',;\t\n\r"-:[]{}&*!|# ',
    "1",
    "0,5",
    "- ",
    "variants:",
    "<<",
    "sep=",
    "кПа",
]


@given(
    st.binary(max_size=80)
    | st.lists(st.sampled_from(PIECES), max_size=40).map(lambda p: "".join(p).encode()),
    st.sampled_from(["", f"{HEADER}\n", "variants:\n- "]),
    st.sampled_from(["t", "t.csv", "t.yaml", "t.json"]),
)
def test_the_table_reader_fails_only_with_our_own_error(data, start, name):
    Path(name).write_bytes(start.encode() + data)
    try:
        assert solve("two-way", file=name).status
    except InputError as error:
        assert all(error.describe(Language(code)) for code in LANGUAGES)


@pytest.mark.parametrize("method", ASSIGNMENTS)
@pytest.mark.parametrize("extension", ["yaml", "csv", "xlsx"])
@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_template_reads_back_as_the_example(cli, method, extension, lang):
    cli(f"template {method} -o t.{extension} --lang {lang}")
    result = cli(f"key --file t.{extension} --format json")
    assert (result.json[0]["inputs"], result.err) == (dict(solve(method, example=True).inputs), "")


def test_xlsx_key(cli):
    cli("key -o key.xlsx --lang ru")
    book = openpyxl.load_workbook("key.xlsx")
    assert book.sheetnames == list(ASSIGNMENTS)
    sheet = book["two-way"]
    row = dict(zip(*list(sheet.values)[:4:3], strict=True))
    assert (row["Вариант"], row["Kv, м³/ч"], row["DN"]) == (3, approx(8.3205, abs=1e-4), 25)
    assert sheet.freeze_panes == "A2"


def test_csv_for_russian_excel(cli):
    cli("key two-way -v 3 -o key.csv --lang ru")
    data = Path("key.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert b";0,13;8,3205" in data.split(b"\r\n")[1]


def test_plain_csv_is_the_same_in_every_language(cli):
    outputs = {cli(f"key --format csv --lang {lang}").out for lang in LANGUAGES}
    rows = list(csv.DictReader(io.StringIO(outputs.pop())))
    assert (len(rows), outputs) == (100, set())
    assert rows[46]["flags"] == "other-series window rangeability authority"


def test_names_stay_text(cli):
    write("t.csv", f"student,{HEADER}\n=1+2,1,1,1,0,0\n[red]x[/],2,1,1,0,0\n")
    cli("key --file t.csv -o key.xlsx")
    cell = openpyxl.load_workbook("key.xlsx").active["C2"]
    assert (cell.value, cell.data_type) == ("=1+2", "s")
    assert ",'=1+2," in cli("key --file t.csv --format csv").out
    assert "[red]x[/]" in cli("key --file t.csv").out
    assert "[red]x[/]" in cli("two-way --file t.csv -v 2").out
    assert r"\[red\]x" in cli("key --file t.csv --format markdown").out


@pytest.mark.parametrize(("language", "row"), [("ru", "0;1,5;"), ("en", "0,1.5,")])
def test_zero_is_written_without_a_decimal_point(language, row):
    page = Page("key", ["a", "b", "c"], [[0.0, 1.5, None]])
    assert "".join(csv_text([page], Language(language))).splitlines()[1] == row


@pytest.mark.parametrize(
    ("excel", "delimiter", "number"), [(None, ",", "1.5"), (Language("ru"), ";", "1,5")]
)
def test_a_text_with_signs_of_csv_stays_one_cell(excel, delimiter, number):
    texts = ["a,b", "a;b", 'say "no"', "two\nlines", "a\rb", ""]
    written = "".join(csv_text([Page("", list("abcdefgh"), [[*texts, None, 1.5]])], excel))
    _, row = csv.reader(io.StringIO(written, newline=""), delimiter=delimiter)
    assert row == [*texts, "", number]
