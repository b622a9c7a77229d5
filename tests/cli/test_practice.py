"""`practice`, through a real terminal."""

import io
import os
import re
import signal
import time
from functools import partial

import pexpect
import pytest

from tests.support import PROGRAM
from valvecalc.base.i18n import Language
from valvecalc.registry import ASSIGNMENTS


@pytest.fixture
def terminal():
    env = {**os.environ, "TERM": "dumb", "PYTHONIOENCODING": "utf-8"}
    arguments = [*PROGRAM[1:], "practice", "two-way", "-v", "3"]
    # A background job inherits an ignored SIGINT, which a terminal's shell would not give.
    interruptible = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with pexpect.spawn(
        PROGRAM[0], arguments, env=env, encoding="utf-8", timeout=60, preexec_fn=interruptible
    ) as child:
        child.expect_exact("Δp_valve, bar = ")
        yield child


def exchange(terminal, typed, prompt):
    terminal.sendline(typed)
    terminal.expect_exact(f"\n{prompt} = ")
    return " ".join(terminal.before.split())


def test_hint_then_formula_then_answer(terminal):
    assert "Correct" in exchange(terminal, "13 кПа", "Kv, m³/h")
    assert "Look at the units" in exchange(terminal, "0,832", "Kv, m³/h")
    assert "square root of the drop" in exchange(terminal, "?", "Kv, m³/h")
    formula = exchange(terminal, "?", "Kv, m³/h")
    assert "Q_nom / √Δp_valve" in formula and "8.32" not in formula
    assert "The answer is 8.321" in exchange(terminal, "?", "Kvs_min, m³/h")
    terminal.sendline("q")
    terminal.expect_exact("You found 1 of 10 with no hint.")


@pytest.mark.parametrize("key", ["d", "c"])
def test_it_ends_cleanly_on_eof_or_ctrl_c(terminal, key):
    if key == "c":
        time.sleep(0.5)  # Python misses a signal that falls between its prompt and its read
    terminal.sendcontrol(key)
    rest = terminal.read()
    assert (
        "You found 0 of 10 with no hint." in rest
        and "Traceback" not in rest
        and terminal.wait() == 0
    )


@pytest.mark.parametrize("method", ASSIGNMENTS)
def test_every_step_has_all_three_kinds_of_help(cli, monkeypatch, method):
    monkeypatch.setattr("sys.stdin", io.StringIO("?\n" * 60))
    text = cli(f"practice {method} -v 14").out
    asked = text.count("The answer is")
    assert asked >= 6
    assert f"{asked}/{asked}. Designation" in text


@pytest.fixture
def practise(cli, monkeypatch):
    def dialogue(line, *typed):
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{text}\n" for text in typed)))
        return cli(f"practice {line}").text

    return dialogue


def test_it_asks_for_the_authority_only_when_told_to(practise):
    skipped = ["answer"] * 12
    assert "uthority" not in practise("two-way -v 9", *skipped)
    assert "uthority" in practise("two-way -v 9 --full", *skipped)


@pytest.mark.parametrize(
    "typed",
    [
        ("0,38-0,13-0,18", "9/√0,07", "1,1·34", "1.3*34", "40", "50", "(9/40)²"),
        (
            "38 − 13 − 18 кПа",
            "Kv=9/корень(0,07) м³/ч",
            "37,4-44,2",
            "44,2",
            "40",
            "Ду-50",
            "5,06",
        ),
        ("7 кПа (0,07 бар)", "9/sqrt(0.07)=34", "37,4÷44,2", "44.2", "40", "50", "5.06e-2"),
    ],
)
def test_it_takes_arithmetic_and_whatever_check_takes(practise, typed):
    assert "You found 7 of 10 with no hint." in practise("two-way -v 9", *typed)


def test_a_value_is_followed_by_the_condition_on_it(practise):
    skipped = ["answer"] * 8
    said = practise("two-way -v 9", *skipped, "61.6").partition("Correct: 61.59")[2]
    assert "The condition r < 50 is not met." in said
    assert "The condition r < 50 is met." in practise("two-way -v 3", *skipped, "answer")


def test_a_question_that_was_given_up_counts_against_the_whole(practise):
    text = practise("two-way -v 9", "0.07", "34", "37.4", "1", "2")
    assert "You stopped at step 4 of 10. You found 3 of 10 with no hint." in text


def test_a_bare_drop_in_kpa_gets_the_remark_that_check_gives(cli, practise):
    remark = Language("en")("classroom.read-as-kpa").replace("\xa0", " ")
    assert remark in cli("check two-way -v 9 dp_valve=7").text
    assert remark in practise("two-way -v 9", "7")


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("9/√7", "That comes to 3.402."),
        ("9/0", "zero"),
        ("9/√(0,07", "bracket"),
        ("9^9^9^9", "100"),
        ("__import__('os')", "number"),
    ],
)
def test_wrong_or_bad_arithmetic_is_answered_and_asked_again(practise, typed, said):
    text = practise("two-way -v 9", "0.07", typed, "34")
    assert said in text.partition(f"= {typed}")[2] and "You found 2 of 10 with no hint." in text


def test_check_with_no_answers_lists_what_the_guide_asks(cli):
    result = cli("check two-way -v 3 --lang ru")
    assert result.code == 2 and "Ошибка" not in result.err
    assert "Δp_вентил dp_valve Перепад давления на клапане, бар" in result.text
    assert "authority" not in result.out and "8,32" not in result.out
    assert "p_sat" in cli("check two-way -v 3 --full").out
    assert cli("check two-way -v 3 authority=0.28").code == 0


def test_the_list_has_the_forms_questions_and_ends_with_what_to_type(cli):
    result = cli("check 1 -v 8")
    table, _, advice = result.text.partition("Setting range:")
    assert "range" not in table and "part of the designation" in advice
    assert result.code == 2 and result.err.startswith("Now add your answers")
    assert "as in kv=2.5" in result.err


def test_a_value_that_took_a_hint_is_not_counted_as_the_students_own(practise):
    text = practise("two-way -v 9", "0.07", "?", "34", "?", "?", "37.4", "answer")
    assert "You found 1 of 10 with no hint. With a hint: 2." in text


def test_the_hint_for_a_size_is_the_guides_table(practise):
    said = practise("1 -v 13", "2.97", "3.27", "3.86", "formula").partition("4/6")[2]
    rows = re.findall(r"RD 103 V (\d+) ([\d.]+)", said)  # the guide's table 1.2
    assert [dn for dn, _ in rows] == ["15", "20", "25", "32", "40", "50"]
    assert [kvs for _, kvs in rows] == ["2", "3.2", "5", "8", "12.5", "20"]
    assert "RDT" not in said


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [  # the set point is 67 kPa, and the regulator DN 50
        *((right, "correct") for right in ("23", "22", "40-220 кПа", "25–70", "0,4…2,2 бар")),
        *((wrong, "wrong") for wrong in ("20", "24", "70-420", "30-210", "40-220 бар", "99")),
    ],
)
def test_a_setting_range_is_checked_alone(cli, typed, verdict):
    found = cli("check 2 -v 13 --format json", f"диапазон={typed}").json["answers"]
    assert [(each["id"], each["verdict"]) for each in found] == [("range", verdict)]


def test_a_range_that_is_none_is_explained_and_a_valve_has_none(cli):
    assert "Give its code from the table" in cli("check 2 -v 13 range=wide").err
    assert "Setting range" in cli("check 2 -v 13").out
    assert cli("check 3 -v 13 range=23").code == 2


def practised(cli, monkeypatch, line, *typed):
    replies = iter([*typed, "q"])
    monkeypatch.setattr("builtins.input", lambda prompt: next(replies))
    return cli(f"practice {line}").text


@pytest.mark.parametrize(
    ("kvs", "dn", "other_dn"), [("63", 65, 80), ("100", 80, 65), ("answer", 80, 65)]
)
def test_the_questions_keep_to_the_size_that_was_taken(cli, monkeypatch, kvs, dn, other_dn):
    typed = ("0.05", "62.6", "68.9", "81.4", kvs, str(other_dn), "answer", "answer", "answer")
    text = practised(cli, monkeypatch, "three-way 16", *typed)
    assert text.count("Not yet") == 1 and f"The answer is {dn}." in text
    assert f"(14 / {63 if kvs == '63' else 100})²" in text and f"6331-16/40-{dn}" in text


def test_a_right_code_that_is_not_the_papers_is_not_corrected(cli, monkeypatch):
    text = practised(cli, monkeypatch, "1 2", "x", *["answer"] * 5, "RD 103 V13 16/40-50")
    assert "Correct: RD 103 V13 16/40-50." in text and "The paper has RD 103 V14" in text
    assert "Kv:" not in text
