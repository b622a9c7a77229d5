"""The teacher's route of both guides, word for word, for a group of 25.

In a page, `<!-- route: KIND -->` stands before each block of commands that belongs to the route.
"""

import csv
import re
import shlex
import shutil
from pathlib import Path

import docx
import openpyxl
import pytest

from tests.classroom.students import fill_form
from tests.support import GUIDE, ROOT, write

WATER = ("pressure-reg", "diff-reg", "two-way", "three-way")
NAMES = [f"{start}{vowel}нов Иван Петрович" for start in "ПМЛКБ" for vowel in "аеиоу"]
LATE, COPIER, RESENDER, PHOTOGRAPHER = NAMES[3], NAMES[7], NAMES[12], NAMES[22]


def route(page, kind):
    text = (ROOT / "docs" / page).read_text("utf-8")
    blocks = re.findall(rf"<!-- route: {kind} -->\n(?:<!--.*?-->\n)?```sh\n(.*?)```", text, re.S)
    lines = re.findall(r"^valvecalc (.*)", "".join(blocks), re.M)
    return [shlex.split(line, comments=True) for line in lines]


def after(flag, command):
    return command[command.index(flag) + 1]


def right_answers(cli, grade):
    """Each student's four solutions. The guide's come from a separate calculation."""
    if "--file" in grade:
        key = cli("key --format json --file", after("--file", grade)).json
        return {name: [row for row in key if row["student"] == name] for name in NAMES}
    return {
        name: [GUIDE[method][place % 20] | {"method": method} for method in WATER]
        for place, name in enumerate(NAMES)
    }


def hand_in(forms, answers):
    """Fill in the forms, with a copy, a correction and a photo. The late form is kept apart."""
    path = {name: next(forms.glob(f"{name.split()[0]}-*")) for name in NAMES}
    correction = openpyxl.load_workbook(path[RESENDER])
    next(row[1] for row in correction.active.iter_rows() if row[1].fill.fill_type).value = "1"
    for name in NAMES:
        fill_form(path[name], answers[name])
    correction.save(forms / f"{RESENDER.split()[0]} испр.xlsx")
    copy = openpyxl.load_workbook(path[NAMES[0]])
    for sheet in copy:
        sheet["B1"] = COPIER
    copy.save(path[COPIER])
    path[PHOTOGRAPHER].unlink()
    (forms / f"{PHOTOGRAPHER.split()[0]}.jpg").write_bytes(b"\xff\xd8\xff")
    shutil.move(path[LATE], "late.xlsx")


def decide(workbook):
    """Give a mark to each work whose row says why it is held. Returns whose they were."""
    marks = {COPIER: 2, RESENDER: 5, PHOTOGRAPHER: 4}
    book, held = openpyxl.load_workbook(workbook), []
    for student, method, _, mark, comment, why, _ in book.worksheets[-1].iter_rows(min_row=2):
        if why.value and student.value != LATE and method.value not in ("Total", "Итог"):
            mark.value, comment.value = marks[student.value], "Обсудили"
            held.append(student.value)
    book.save(workbook)
    return held


@pytest.mark.parametrize(
    ("page", "lang", "kind"),
    [
        ("teacher.md", "en", "generated"),
        ("classroom.md", "en", "guide"),
        ("guide.ru.md", "ru", "generated"),
        ("guide.ru.md", "ru", "guide"),
    ],
)
def test_the_route_ends_with_every_student_in_the_gradebook(cli, monkeypatch, page, lang, kind):
    monkeypatch.setenv("VALVECALC_LANG", lang)
    commands = route(page, kind)
    assert len(commands) <= 4
    *preparing, grade, grade_again = commands
    roster = [f"{name};s{place}@example.org" for place, name in enumerate(NAMES)]
    write(after("--roster", grade), "\n".join(["ФИО;Адрес электронной почты", *roster]))
    assert [cli("", *command).code for command in preparing] == [0] * len(preparing)
    forms = Path(after("--out-dir", preparing[-1]))
    hand_in(forms, right_answers(cli, grade))

    cli("", *grade)
    gradebook = Path(after("--gradebook", grade))
    assert len(gradebook.read_text("utf-8").splitlines()) == 1 + 21
    assert decide(after("-o", grade)) == [COPIER] * 4 + [RESENDER] + [PHOTOGRAPHER] * 4
    shutil.move("late.xlsx", forms)
    result = cli("", *grade_again)

    assert result.code == 0, result.err
    rows = list(csv.DictReader(gradebook.read_text("utf-8").splitlines()))
    expected = dict.fromkeys(NAMES, "5") | {COPIER: "2", PHOTOGRAPHER: "4"}
    assert [(row["student"], row["mark"]) for row in rows] == list(expected.items())
    assert [row["email"] for row in rows] == [line.split(";")[1] for line in roster]
    assert [row["student"] for row in rows if row["comment"]] == [COPIER, RESENDER, PHOTOGRAPHER]
    signed = docx.Document(after("--mark-sheet", grade))
    listed = [row.cells[1].text for table in signed.tables for row in table.rows[1:]]
    assert listed[:25] == NAMES
    assert any(PHOTOGRAPHER in line.text and ".jpg" in line.text for line in signed.paragraphs)
