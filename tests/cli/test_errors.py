"""An error names the real file or flag, and one bad file does not stop a group's marks."""

import errno
import os
import tempfile
from pathlib import Path

import pytest

from tests.support import HEADER, slashed, write
from valvecalc.storage.limits import MAX_MEGABYTES


@pytest.mark.parametrize(
    ("line", "starts", "not_given"),
    [
        ("pressure-reg -v 1 --p1 0.1", "Required outlet pressure: ", "--p2"),
        ("two-way -v 1 --dp-pipe 5", "Available", "--dp-available"),
        ("combine diagonal 1 2", "“diagonal” is not known", "--arrangement"),
        ("check two-way 3 speed=1", "“speed” is not known", "--answer"),
        ("coursework 7 --methods 3 -o -", "docx is not text", "--format"),
        ("two-way --file t.csv", "there are 2 variants", "--variant"),
        ("grade a.csv --format gradebook", "Moodle finds students", "--roster:"),
        ("two-way 1 --title-page title.yaml -o a.docx", "title.yaml: year: “soon”", "--year"),
    ],
)
def test_a_flag_that_was_not_given_is_not_blamed(cli, line, starts, not_given):
    write("t.csv", f"{HEADER}\n1,3,1,0,0\n2,3,1,0,0")
    write("a.csv", "student,method,variant,kv\nA,two-way,3,8.32")
    write("title.yaml", "year: soon")
    result = cli(line)
    assert (result.code, result.err.startswith(f"Error: {starts}")) == (2, True), result.err
    assert not_given not in result.err


@pytest.mark.parametrize(
    ("line", "starts"),
    [
        ("pressure-reg -v 1 --p2 90", "--p2: "),
        ("two-way 1 -o a.doc", "--output: "),
        ("circuit --file c.csv -v 9", "--variants: "),
        ("two-way 1 --title-page title.yaml --year never -o a.docx", "--year: “never”"),
        ("characteristic --kvs 10", "--type: name the characteristic"),
    ],
)
def test_a_flag_that_was_given_or_must_be_added_is_named(cli, line, starts):
    write("title.yaml", "year: soon")
    write("c.csv", "circuit,flow\ninjection,1")
    assert f"Error: {starts}" in cli(line).err


def test_a_full_temporary_folder_is_not_blamed_on_standard_output(cli, monkeypatch):
    def fail(*arguments):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr("valvecalc.tables.writing._size_sheet", fail)
    assert cli("key 3 -v 1 -o a.xlsx").err.startswith(f"Error: {tempfile.gettempdir()}: ")


@pytest.fixture
def group():
    for student in "AB":
        os.makedirs(f"group/{student}")
        write(f"group/{student}/work.csv", f"student,method,variant,kv\n{student},two-way,3,8.32")


def marked(result):
    return [row["student"] for row in result.json["students"] if row["mark"]]


@pytest.mark.parametrize("answers", ["group", "group/*", "group/*/*.csv"])
@pytest.mark.parametrize("size", [10, (MAX_MEGABYTES + 1) * 2**20], ids=["damaged", "huge"])
def test_a_bad_file_is_named_and_the_rest_are_marked(cli, group, answers, size):
    write("group/B/work.csv", "PK\x03\x04")
    os.truncate("group/B/work.csv", size)
    result = cli("grade --format json", answers)
    assert (result.code, marked(result), "Error: group/B/work.csv" in slashed(result.err)) == (
        2,
        ["A"],
        True,
    )


@pytest.mark.parametrize("pattern", ["group/*/*.csv", "group/*/work.csv", "gr*/?/*.csv"])
def test_a_pattern_does_not_pass_over_a_closed_folder(cli, group, monkeypatch, pattern):
    def closed(function):  # the tests may run as root, to whom no folder is closed
        def call(path, *more, **keywords):
            if slashed(path).startswith("group/B/") or (
                slashed(path) == "group/B" and function is scandir
            ):
                raise PermissionError(errno.EACCES, "", path)
            return function(path, *more, **keywords)

        return call

    scandir = os.scandir
    for name, function in (
        ("os.scandir", scandir),
        ("os.lstat", os.lstat),
        ("builtins.open", open),
    ):
        monkeypatch.setattr(name, closed(function))
    monkeypatch.setattr(os, "access", lambda path, mode: slashed(path) != "group/B")
    result = cli("grade --format json", pattern)
    assert (result.code, marked(result)) == (2, ["A"])
    assert "Error: group/B: access to this folder is denied" in slashed(result.err)


def test_marks_stay_if_no_file_can_be_read(cli, group):
    cli("grade group -o marks.xlsx")
    before = Path("marks.xlsx").read_bytes()
    for student in "AB":
        write(f"group/{student}/work.csv", "PK\x03\x04")
    result = cli("grade group -o marks.xlsx")
    assert (result.code, slashed(result.err).count("Error: group/")) == (2, 2)
    assert Path("marks.xlsx").read_bytes() == before


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("two-way -v 1-20", "“1-20” is a list, and one variant is wanted here, out of 1–20"),
        ("check two-way -v 3,5 kv=3", "“valvecalc key --variants 3,5” solves a list"),
        ("two-way -v 21", "there is no variant “21”. Choose from 1–20"),
        ("key two-way -v 1-21", "there is no variant “21”. Choose from 1–20"),
        ("key two-way -v 5-2", "the range “5-2” runs backwards. Write 2-5"),
    ],
)
def test_an_error_about_variants_blames_what_is_wrong(cli, line, said):
    result = cli(line)
    assert result.code == 2 and said in result.err


@pytest.mark.parametrize("answer", ["dn=20+5", "dn=25/32", "kvs=2*5", "dn=57×3"])
def test_arithmetic_in_a_size_is_not_called_a_unit(cli, answer):
    result = cli(f"check two-way -v 3 {answer}")
    assert result.code == 2 and f"“{answer.partition('=')[2]}” is not one size" in result.err


@pytest.mark.parametrize(
    ("line", "first", "others"),
    [
        ("two-way --flow 3", "--dp-available", "--dp-pipe, --dp-consumer."),
        ("two-way --heat-load 90 --dp-available 1", "--dp-pipe", "--dp-consumer."),
        (
            "circuit injection --flow 3 --dp-primary 1",
            "--temp-primary",
            "--temp-supply, --temp-return.",
        ),
        ("two-way --flow 3 --dp-available 1 --dp-pipe 0.1", "--dp-consumer", ""),
    ],
)
def test_all_the_flags_that_are_missing_are_named_at_once(cli, line, first, others):
    said, _, also = cli(line).err.strip().partition(" Also missing: ")
    assert said.startswith(f"Error: {first}: a required value is missing") and also == others
