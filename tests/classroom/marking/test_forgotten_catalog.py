"""Tasks that were made with `--catalog` are not marked against the bundled series unnoticed."""

import shutil
from pathlib import Path

import openpyxl
import pytest

from tests.classroom.students import fill_form
from tests.support import write

CATALOG = """format: 1
series:
  - name: AB 2
    kind: two-way
    source: A made-up series
    pn: 25
    temp_max: 150
    sizes:
      - {dn: 20, kvs: [2, 3, 5], dp_max: 1600 kPa}
      - {dn: 32, kvs: [7.5, 12, 18], dp_max: 1600 kPa}
      - {dn: 65, kvs: [30, 45, 70], dp_max: 1600 kPa}
    code:
      pattern: "{maker} {pn}/{temp}-{dn}-{kvs}"
      fields:
        maker: {AB: control-valve}
"""
REFUSAL = "set with the catalogue own.yaml, and --catalog is missing"


@pytest.fixture(autouse=True)
def _files(cli):
    write("own.yaml", CATALOG)
    write("roster.txt", "Ann\nBob\nCid")


def said(result):
    return " ".join(result.err.split())


def marks(result):
    return [row["mark"] for row in result.json["students"]]


def notices(result):
    return [each["id"] for each in result.json["notices"]]


def hand_in_forms(cli, source, catalog="--catalog own.yaml", lang="en"):
    cli(f"template --answers {source} {catalog} --out-dir forms --lang {lang}")
    for solution in cli(f"key {source} {catalog} --format json").json:
        fill_form(next(Path("forms").glob(f"{solution['student']}-*")), [solution])


@pytest.mark.parametrize("table", ["group.yaml", "group.csv", "group.xlsx"])
def test_drawn_variants_ask_for_their_catalogue(cli, table):
    cli(f"generate two-way --roster roster.txt --catalog own.yaml -o {table}")
    key = cli(f"key --file {table} --catalog own.yaml --format json")
    rows = [f"{each['student']},{each['values']['kvs']}" for each in key.json]
    write("answers.csv", "\n".join(["student,kvs", *rows]))
    grade = f"grade answers.csv --file {table}"
    refused = cli(f"{grade} -o marks.xlsx")
    assert refused.code == 2 and REFUSAL in said(refused) and not Path("marks.xlsx").exists()
    graded = cli(f"{grade} --catalog own.yaml --format json")
    assert (marks(graded), graded.err, key.err) == ([5, 5, 5], "", "")


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_forms_on_the_guides_variants_ask_for_theirs(cli, lang):
    hand_in_forms(cli, "two-way --roster roster.txt", lang=lang)
    refused = cli("grade forms")
    assert refused.code == 2 and REFUSAL in said(refused)
    graded = cli("grade forms --catalog own.yaml --format json")
    assert (marks(graded), notices(graded)) == ([5, 5, 5], [])
    forced = cli("grade forms --force --format json")
    assert 5 not in marks(forced) and notices(forced) == ["left-out"]


def test_another_file_is_used_with_a_warning(cli):
    hand_in_forms(cli, "two-way --roster roster.txt")
    shutil.copy("own.yaml", "renamed.yaml")
    graded = cli("grade forms --catalog renamed.yaml --format json")
    assert (marks(graded), notices(graded)) == ([5, 5, 5], ["made-with-another"])


def test_one_students_line_does_not_stop_the_group(cli):
    hand_in_forms(cli, "two-way --roster roster.txt", catalog="")
    form = next(Path("forms").iterdir())
    book = openpyxl.load_workbook(form)
    book.active.append(["Given: Teacher’s catalogue", "own.yaml"])
    book.save(form)
    assert marks(cli("grade forms --format json")) == [5, 5, 5]


def test_the_workbook_of_marks_remembers_the_catalogue(cli):
    write("answers.csv", "student,variant,kvs\nAnn,3,12")  # 1.1 · 8.32 = 9.15
    grade = "grade answers.csv --method two-way -o marks.xlsx"
    cli(f"{grade} --catalog own.yaml")
    before = Path("marks.xlsx").read_bytes()
    assert REFUSAL in said(cli(grade)) and Path("marks.xlsx").read_bytes() == before
    assert "the bundled one is used" in said(cli(f"{grade} --force"))
    again = cli(grade)
    assert again.code == 0 and "catalogue" not in again.err


@pytest.mark.parametrize(
    "line",
    [
        "key --format csv",
        "two-way -v 1",
        "check two-way -v 1 kv=1",
        "template --answers -o answers.xlsx",
    ],
)
def test_other_commands_warn_of_a_table_without_its_catalogue(cli, line):
    cli("generate two-way --count 2 --catalog own.yaml -o group.yaml")
    assert "group.yaml: the tasks were made with" in said(cli(f"{line} --file group.yaml"))
    assert "made with" not in said(cli(f"{line} --file group.yaml --catalog own.yaml"))
