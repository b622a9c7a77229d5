"""Who is on a roster, and which variant each of them gets."""

import pytest

from tests.support import write
from valvecalc import InputError
from valvecalc.classroom.allotment import deal
from valvecalc.problems.names import assignment_named
from valvecalc.problems.variants import bundled
from valvecalc.tables.roster import Student, read_students
from valvecalc.tables.table_file import Reading

PARTICIPANTS = """Имя,Фамилия,"Адрес электронной почты",Группы
Олег,Макетов,s5@example.org,ТГВ-21
Олег,Макетов,s6@example.org,ТГВ-21
Нина,Учителева,s7@example.org,
"""


def dealt(roster):
    students = read_students(write("r.csv", roster), Reading())
    return [problem.variant for problem in deal(bundled(assignment_named("two-way")), students)]


def test_moodles_participants():
    reading = Reading()
    assert read_students(write("r.csv", PARTICIPANTS), reading) == [
        Student("Макетов Олег (s5@example.org)", 1, "s5@example.org", "ТГВ-21"),
        Student("Макетов Олег (s6@example.org)", 2, "s6@example.org", "ТГВ-21"),
        Student("Учителева Нина", 3, "s7@example.org"),
    ]
    told = {notice.message.id: notice.message.params for notice in reading.told.values()}
    assert told["roster.no-group"] == {"names": ("Учителева Нина",)}
    assert "table.ignored" not in told


@pytest.mark.parametrize("addresses", [("a@b", "A@b"), ("a@b", ""), ("", "a@b"), ("", "")])
def test_namesakes_need_an_address_each(addresses):
    with pytest.raises(InputError, match="listed twice"):
        dealt("student,email\nAnn Lee,{}\nAnn Lee,{}".format(*addresses))


def test_variants_go_round_in_turn():
    assert dealt("\n".join(f"Student {n}" for n in range(22))) == [*range(1, 21), 1, 2]


def test_the_teachers_variants_are_obeyed_and_given_to_nobody_else():
    assert dealt("ФИО;Вариант\nА;7\nБ;вар. 03\nВ;\nГ;\nД;7") == [7, 3, 1, 4, 7]


def test_a_variant_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match=r"“Б” is given variant “21”.*1–20"):
        dealt("ФИО;Вариант\nА;7\nБ;21")
