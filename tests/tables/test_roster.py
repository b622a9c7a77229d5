"""Nobody is dropped from a roster, and no heading is enrolled."""

import pytest

from tests.support import DATA, write
from tests.tables.saving import WRITERS, save
from valvecalc import InputError
from valvecalc.tables.roster import read_students
from valvecalc.tables.table_file import Reading

SAVED = DATA / "as-saved" / "rosters"
FOUR = ["Выдумкин Пётр Тестович", "Выдумкина Алёна Тестовна"]
FOUR += ["Примеров Иван Образцович", "Примеров Олег Образцович"]
A, B = TWO = ["Выдумкин Пётр", "Примеров Иван"]


def names_in(path):
    return [student.name for student in read_students(path, Reading())]


@pytest.mark.parametrize(
    ("name", "students"),
    [
        ("first-line-is-a-name.txt", ["Студент А", "Студент Б"]),
        ("long-heading.xlsx", FOUR),
        ("moodle.csv", [name.rpartition(" ")[0] for name in FOUR]),
        ("numbered.txt", FOUR),
        ("three-name-columns.xlsx", FOUR),
        ("titled.ods", FOUR),
    ],
)
def test_rosters_as_people_saved_them(cli, name, students):
    result = cli("generate two-way --format csv --roster", SAVED / name)
    assert [line.split(",")[1] for line in result.out.splitlines()[1:]] == students
    assert f"students read: {len(students)} " in result.err


@pytest.mark.parametrize(
    "text",
    [
        f"Список группы НГ-21\n{A}\n{B}\nВсего: 2",
        f"НГ-21\n\n1) {A}\n2) {B}\n3)\nСтароста ________",
        f"Нефтегазовое дело\n3 курс\n1. {A}\n2 {B}\n3.\n4.",
        f"Студенты:\n- {A}\n- {B}",
        f"№ ФИО\n1 {A}\n2 {B}",
        f"Фамилия, имя, отчество\n{A}\n{B}",
        f"№ з/п;Прізвище, ім’я та по батькові;Підпис\n1;2;3\n1;{A};\n2;{B};\n3;;\nДекан;;",
        f"№;Ф.И.О. студента (полностью)\n;Подгруппа 1\n1;{A}\n;Подгруппа 2\n2;{B}",
        "First name,Surname,ID number,Email address\nПётр,Выдумкин,1,a@b\nИван,Примеров,2,c@d",
        f"Имя;Фамилия;Полное имя\nПётр;Выдумкин;{A}\nИван;Примеров;{B}",
        "№;ФИО;;Группа\n1;Выдумкин;Пётр;НГ\n2;Примеров;Иван;НГ",
        "1;Выдумкин;Пётр;a@example.org;НГ-21\n2;Примеров;Иван;b@example.org;НГ-21",
        f"№;Участник;Почта\n1;{A};a@example.org\n2;{B};b@example.org",
        f"{A};староста\n{B};",
        f"```\n{A}\n-----\n{B}\n```",
    ],
)
def test_lists(text):
    assert names_in(write("r.txt", text)) == TWO


@pytest.mark.parametrize(
    "names",
    [
        ["Студент 1", "Студент 2"],
        ["Student A", "Doe, Jane", "Van Doe, John"],
        [f"{A} (староста)", "Группова А."],
        ["21001", "21002"],
    ],
)
def test_names_that_resemble_something_else(names):
    assert names_in(write("r.txt", "\n".join(names))) == names


@pytest.mark.parametrize("format", WRITERS)
def test_a_deans_sheet(format):
    rows = [["Технический университет"], ["№", "Студент", ""], ["", "Фамилия", "Имя"]]
    rows += [[n, *name.split()] for n, name in enumerate(TWO, 1)] + [
        ["Декан", "", "Образцов О. О."]
    ]
    path = save(format, rows, [(0, 0, 0, 2), (1, 0, 2, 0), (1, 1, 1, 2)])
    assert names_in(path) == TWO


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (f"{A}\nФИО\n{B}", "line 1: “Выдумкин Пётр” may be a student"),
        (f"{A}\n1. {B}\n2. Студент В", "may be a student"),
        (f"l. {A}\n2. {B}\n3. Студент В", "may be a student"),
        (f"№;ФИО;Почта\n1;{A};a@b\n2;;c@d", "line 3: the student’s name is missing"),
        (f"№;ФИО;№;ФИО\n1;{A};2;{B}", "both give student"),
        ("Почта,Группа,Вариант\na@b,НГ-21,7", "line 1: .*student"),
    ],
)
def test_what_might_lose_a_student_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        names_in(write("r.txt", text))


def test_the_mark_of_a_footnote_is_no_part_of_a_name():
    import docx

    document = docx.Document()
    document.add_paragraph("Student A").add_run("1").font.superscript = True
    document.add_paragraph("Student B")
    document.save("group.docx")
    assert names_in("group.docx") == ["Student A", "Student B"]
