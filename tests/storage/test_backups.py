"""No output destroys a person's work: each kind of old file against each command that writes."""

import io
import os
import shlex
import zipfile
import zlib
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import docx
import openpyxl
import pypdf
import pytest

from tests.support import HEADER, write
from valvecalc.cli.app import run

ANSWERS = "student,method,variant,kv,email\nA,two-way,3,8.32,a@example.org\n"


@cache
def made(line):
    """The bytes of the file that a command line ends in."""
    write("answers.csv", ANSWERS)
    assert run(shlex.split(line)) == 0
    path = Path(line.split()[-1])
    data = path.read_bytes()
    path.unlink()
    return data


def replaced(old, new):
    def edit(data):
        assert old in data
        return data.replace(old, new, 1)

    return edit


def appended(data):
    return data + b"\nMy conclusion\n"


def saved_in_excel(data):
    book, buffer = openpyxl.load_workbook(io.BytesIO(data)), io.BytesIO()
    book.active["D2"] = 5
    book.save(buffer)
    return buffer.getvalue()


def saved_in_word(data):
    document, buffer = docx.Document(io.BytesIO(data)), io.BytesIO()
    document.add_paragraph("My conclusion")
    document.save(buffer)
    return buffer.getvalue()


def with_member_added(data):
    buffer = io.BytesIO(data)
    with zipfile.ZipFile(buffer, "a") as archive:  # this keeps the archive's comment
        archive.writestr("added", "")
    return buffer.getvalue()


def as_release_1_1_sealed_it(data):
    """That release sealed generated variants too, so its seal says nothing of what a file is."""
    buffer = io.BytesIO(data)
    with zipfile.ZipFile(buffer, "a") as archive:
        members = [(item.filename, item.CRC, item.file_size) for item in archive.infolist()]
        archive.comment = b"valvecalc %08x" % zlib.crc32(repr(members).encode())
    return buffer.getvalue()


PAPERS = [f"two-way 1 -o old.{extension}" for extension in ("docx", "pdf", "html", "tex", "md")]
SEALED = [
    *PAPERS,
    "two-way 1 -o old.svg",
    "two-way 1 -o old.png",
    "key 3 -v 1 -o old.xml",
    "key 3 -v 1 -o old.md",
    "key 3 -v 1 -o old.xlsx",
    "grade answers.csv -o old.xlsx",
    "grade answers.csv -o old.docx",
    "template 3 --answers -o old.xlsx",
]
JSON = [
    "two-way 1 -o old.json",
    "key 3 -v 1 -o old.json",
    "check two-way 3 kv=8.32 -o old.json",
    "grade answers.csv -o old.json",
    "schema grade -o old.json",
]
UNSEALED = [
    *(f"generate 3 -n 1 -o old.{extension}" for extension in ("xlsx", "csv", "yaml")),
    "generate 3 -n 1 --format csv -o old.csv",  # the same columns as the variants that replace it
    "catalog RV111 -o old.yaml",
    "template 3 -o old.yaml",
    "template 3 --answers -o old.csv",
    "grade answers.csv -o old.csv",
    "grade answers.csv --format gradebook -o old.csv",
    "two-way 1 -o old.txt",
    "key 4 -v 1 --format csv -o old.csv",  # other columns than the key that replaces it
]
EDITED = [
    *((line, appended) for line in SEALED),
    ("two-way 1 -o old.md", replaced(b"Variant 1", b"Variant 2")),
    ("two-way 1 -o old.tex", replaced(b"12pt", b"14pt")),
    ("two-way 1 -o old.html", replaced(b"Variant 1", b"Variant 2")),
    ("two-way 1 -o old.docx", saved_in_word),
    ("two-way 1 -o old.docx", with_member_added),
    ("grade answers.csv -o old.xlsx", saved_in_excel),
    ("template 3 --answers -o old.xlsx", saved_in_excel),
    ("generate 3 -n 1 -o old.xlsx", as_release_1_1_sealed_it),
    ("catalog RV111 -o old.yaml", replaced(b"RV 111", b"My 111")),
    ("grade answers.csv --format csv -o old.csv", replaced(b",5,", b",4,")),
    ("key 3 -v 1 --format csv -o old.csv", replaced(b",fit", b",fit,my note")),
]
HAND_MADE = {
    "variants.json": '{"schema": 1, "method": "two-way", "variants": [{"flow": 3}]}',
    "title.json": '{"group": "NG-21"}',
    "roster.txt": "Student A\n",
    "variants.csv": f"{HEADER}\n1,3,1,0,0\n",
    "blank-first-line.csv": "\nStudent A\n",
    "no-extension": "notes",
}
WRITERS = [
    "key 3 -v 2 --format csv -o",
    "two-way 2 --format json -o",
    "decode rv113m6331-16/150-65 --format markdown -o",
    "catalog RD122 --format yaml -o",
    "generate 3 -n 1 --seed 2 --format csv -o",
    "template 4 --format yaml -o",
    "grade answers.csv --format csv -o",
]


def assert_each_command(cli, name, old, keeps):
    write("answers.csv", ANSWERS)
    backup = Path(name).with_stem(f"{Path(name).stem}.backup-1")
    for line in WRITERS:
        Path(name).write_bytes(old)
        result = cli(line, name)
        assert (result.code, Path(name).read_bytes() != old) == (0, True), line
        assert (backup.exists(), f"is kept as {backup}" in result.err) == (keeps, keeps), line
        if keeps:
            assert backup.read_bytes() == old
            backup.unlink()


@pytest.mark.parametrize("line", SEALED + JSON)
def test_our_own_unchanged_result_is_replaced(cli, line):
    assert_each_command(cli, line.split()[-1], made(line), keeps=False)


@pytest.mark.parametrize("line", UNSEALED)
def test_variants_and_what_cannot_show_an_edit_are_kept(cli, line):
    assert_each_command(cli, line.split()[-1], made(line), keeps=True)


@pytest.mark.parametrize(("line", "edit"), EDITED)
def test_an_edited_file_is_kept(cli, line, edit):
    assert_each_command(cli, line.split()[-1], edit(made(line)), keeps=True)


@pytest.mark.parametrize("name", HAND_MADE)
def test_a_file_made_by_hand_is_kept(cli, name):
    assert_each_command(cli, name, HAND_MADE[name].encode(), keeps=True)


@pytest.mark.parametrize(
    "more",
    [
        "--format csv -o key.csv",
        *(f"--lang {lang} -o key.csv" for lang in ("en", "ru", "uk")),
        "-o key.json",
    ],
)
def test_a_script_that_rewrites_its_key_gets_no_backups(cli, more):
    for rows in ("1,x,1,0,0", "1,3,1,0,0", "1,4,1,0,0\n2,5,1,0,0"):
        cli("key --file", write("t.csv", f"{HEADER}\n{rows}"), *more.split())
    assert sorted(os.listdir()) == [more.split()[-1], "t.csv"]


@pytest.mark.parametrize("line", ["generate 3 -n 1 -o a.xlsx", "two-way 1 -o a.txt"])
def test_an_empty_file_and_an_equal_one_are_not_kept(cli, line):
    name = write(line.split()[-1], "")
    cli(line), cli(line)
    assert os.listdir() == [name]


def test_backups_are_numbered_and_none_is_replaced(cli):
    for text in ("first", "second"):
        cli("two-way 1 -o", write("a.tex", text))
    assert [Path(f"a.backup-{n}.tex").read_text() for n in (1, 2)] == ["first", "second"]


@pytest.mark.parametrize("force", [False, True])
@pytest.mark.parametrize(
    ("line", "path"),
    [
        ("two-way 1 -o d/a.docx", "d/a.docx"),
        ("two-way 1 --plot-file d/a.svg", "d/a.svg"),
        ("coursework 1 --methods 3 --format md", "coursework-1.md"),
        ("key 3 -v 1 --format html --out-dir d", "d/variant-01-two-way.html"),
        ("template 3 --answers --roster answers.csv --out-dir d", "d/A-two-way.xlsx"),
        ("grade answers.csv --out-dir d", "d/A.docx"),
    ],
)
def test_every_way_to_write_follows_the_rule_and_force_keeps_nothing(cli, line, path, force):
    os.mkdir("d")
    write("answers.csv", ANSWERS)
    write(path, "mine")
    assert cli(f"{line} --force" if force else line).code == 0
    assert [kept.read_text() for kept in Path().rglob("*.backup-*")] == ([] if force else ["mine"])


def test_an_edited_figure_of_a_markdown_file_is_kept(cli):
    cli("two-way 1 -o a.md")
    figure = next(Path("valvecalc-figures").iterdir())
    assert "kept" not in cli("two-way 1 -o a.md").err
    figure.write_text("mine")
    cli("two-way 1 -o a.md")
    assert figure.with_stem(f"{figure.stem}.backup-1").read_text() == "mine"


def test_a_sealed_file_is_still_sound_in_its_format():
    assert pypdf.PdfReader(io.BytesIO(made("two-way 1 -o old.pdf")), strict=True).pages
    assert made("two-way 1 -o old.pdf").rstrip().endswith(b"%%EOF")
    assert ElementTree.fromstring(made("key 3 -v 1 -o old.xml")).tag == "quiz"
    assert ElementTree.fromstring(made("two-way 1 -o old.svg")).tag.endswith("svg")
    with zipfile.ZipFile(io.BytesIO(made("two-way 1 -o old.docx"))) as archive:
        assert (archive.testzip(), len(archive.comment)) == (None, 27)
    png, kinds = io.BytesIO(made("two-way 1 -o old.png")[8:]), []
    while length := png.read(4):
        chunk = png.read(4 + int.from_bytes(length, "big"))
        assert zlib.crc32(chunk) == int.from_bytes(png.read(4), "big")
        kinds.append(chunk[:4])
    assert kinds[-2:] == [b"tEXt", b"IEND"]


@pytest.mark.parametrize("format", ["csv", "json", "plain", "text"])
def test_what_scripts_parse_is_the_same_in_a_file_and_on_standard_output(cli, format):
    cli(f"key 3 -v 1 --format {format} -o out")
    assert Path("out").read_text("utf-8") == cli(f"key 3 -v 1 --format {format}").out


def test_standard_output_has_no_seal(cli):
    assert "checksum" not in cli("two-way 1 --format markdown").out


def test_a_failed_write_puts_the_old_file_back(cli, monkeypatch):
    def fail(*paths):
        raise PermissionError(13, "")

    monkeypatch.setattr(os, "replace", fail)
    assert cli("two-way 1 -o", write("a.docx", "mine")).code == 2
    assert (os.listdir(), Path("a.docx").read_text()) == (["a.docx"], "mine")
