"""An assignment file as a lecturer saves it, and what each mistake in it is told."""

import random
from pathlib import Path

import pytest
import yaml

from tests.support import DATA, write
from valvecalc import InputError, solve
from valvecalc.assignments.from_file.reader import assignment_from
from valvecalc.base.i18n import Language

ORIFICE = (DATA / "orifice.yaml").read_text("utf-8")


def changed(old, new):
    assert old in ORIFICE
    return write("mine.yaml", ORIFICE.replace(old, new, 1))


@pytest.fixture(params=["native", "pure"])
def either_yaml(request, monkeypatch):
    """The offline page has only PyYAML's pure build."""
    if request.param == "pure":
        monkeypatch.delattr(yaml, "CBaseLoader", raising=False)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_file_is_read_as_notepad_saves_it(either_yaml, encoding):
    text = ORIFICE.replace("\n", "\r\n").replace("head - loss", "head – loss")
    solution = solve(write("mine.yaml.txt", text, encoding), variant=2)
    assert solution.values["bore"] == pytest.approx(12.44, abs=0.005)
    assert Language("en").text(solution.title) == "Дроссельная диафрагма"
    assert len(solution.notices) == (1 if encoding == "cp1251" else 0)


MISTAKES = [
    ("title: Дроссельная", "title: Работа 1: дроссельная", 3, "has a colon"),
    ("title: Дроссельная", 'title: "Шайба" дроссельная', 3, "use single ones"),
    ("title: Дроссельная", "title: Работа #1, дроссельная", 3, "for a comment"),
    ("    symbol: H\n", "\tsymbol: H\n", 11, "tab"),
    ("    symbol: H\n", "   symbol: H\n", 11, "indent"),
    ("    symbol: H\n", "    symbol:H\n", 11, "space is missing"),
    ("    symbol: H\n", "    symbol H\n", 11, "colon is missing"),
    ("    symbol: H\n", "", 10, "lacks “symbol”"),
    ("    symbol: H\n", "    symbol: <b>\n", 11, "the sign “<”"),
    ("symbol: d_св", "symbol: d", 29, "same symbol"),
    ("  - id: bore", "  -id: bore", 15, "after the dash"),
    ("^0.25", "^0,25", 19, "Write 0.25"),
    ("^0.25", "^0.25\x07", 19, "control character"),
    ("flow^2", "flоw^2", 19, "another alphabet: о"),
    ("flow^2", "flwo^2", 19, "flow?"),
    ("flow^2", "G^2", 19, "Write its id: flow"),
    ("head - loss", "head - bore", 14, "before it is defined on line 15"),
    ("head - loss", "excess - loss", 14, "this very step"),
    ("head - loss", "head : loss", 14, "Write / to divide"),
    ("formula: head", "formulа: head", 14, "another alphabet: а"),
    ("20, 0.5]", "20, 0,5]", 6, "Write 0.5"),
    ("[2, 20, 0.5]", "[20, 2, 0.5]", 6, "three numbers"),
    ("[2, 20, 0.5]", "[2, 20, 0.0001]", 6, "10000 steps"),
    ("0.5]}", "0.5], max: 10}", 6, "10.5 is above"),
    ("0.5]}", "0.5], default: -1}", 6, "−1 is below"),
    ("0.5]}", "0.5]", 6, "not closed"),
    ("т/ч, draw", "т/ч draw", 6, "comma is missing"),
    ("Потери напора в", "Потери напора, все в", 8, "rest of a text"),
    ("[3, 4, 5, 6,", "[2,5, 6,", 28, "Write 2.5"),
    ("[3, 4, 5,", "[4, 3, 5,", 28, "3 follows 4"),
    ("nearest: bore", "nearest: max(bore, 3)", 28, "cuts the formula"),
    ("nearest: bore", "nearest: bore, above: bore", 28, "exactly one of"),
    ("nearest: bore", "nearest: bore, names: [a]", 28, "one name for each"),
    ("bore >= 3", "2 >= 3", 23, "checks nothing"),
    ("bore >= 3", "bore >= 3\n    severity: bad", 24, "note, advice, unfit"),
    ("id: bore", "id: excess", 15, "already defined on line 10"),
    ("id: drill", "id: Bore", 24, "cannot be told from “bore”"),
    ("id: drill", "id: variant", 24, "already has a meaning"),
    ("[excess, bore,", "[flow, bore,", 29, "only results are marked"),
    ("[excess, bore,", "[designation, bore,", 29, "no step gives a designation"),
    ("format: 1", "format: 2", 1, "Update"),
    ("assignment: orifice", "assignment: my orifice", 2, "one word"),
    ("flow: 7.5", "flow: 7,5", 32, "7,5"),
    ("flow: 7.5", "flw: 7.5", 32, "flow?"),
    ("head: 25", "head: 1", 19, "variant 2: step “bore” (flow = 7.5, excess = −0.5): a root"),
    ("head: 25", "head: 1.5", 19, "division by zero"),
    ("steps:\n", "steps:\n" + "  - {}\n" * 97, 9, "at most 100"),
    ("task: ", "task: " + "x" * 3000, 4, "3000 characters"),
    ("task: ", "#" * 512_000 + "\ntask: ", None, "500 KB"),
]


@pytest.mark.parametrize(("old", "new", "line", "said"), MISTAKES, ids=[m[3] for m in MISTAKES])
def test_a_mistake_gets_its_line_and_its_fix(either_yaml, old, new, line, said):
    with pytest.raises(InputError) as refusal:
        solve(changed(old, new), variant=2)
    assert (refusal.value.file, refusal.value.line) == ("mine.yaml", line)
    assert said.lower() in str(refusal.value).lower()


def test_a_bad_variant_spoils_no_other(cli):
    result = cli("key --format json", changed("head: 25", "head: 1"))
    assert [row["status"] for row in result.json] == ["ok", "invalid", "ok"]
    assert result.code == 2 and "line 19, variant 2" in result.err


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("[10, 40, 1]", "[0, 0.5, 0.1]", "line 19: the “draw” ranges give no clean variant"),
        ("bore >= 3", "bore >= 300", "step “clogging”: its check fails"),
        ("nearest: bore", "above: bore * 20", "step “drill”: no size fits"),
        (", draw: [1, 3, 0.1]", "", "line 8: new variants need a range for “loss”"),
    ],
)
def test_ranges_with_no_clean_variant_point_to_the_cause(cli, old, new, said):
    result = cli("generate", changed(old, new))
    assert result.code == 2 and said in result.err


def test_other_files_are_told_from_an_assignment(cli):
    write("saved.yaml.txt", ORIFICE)
    Path("word.docx").write_bytes(b"PK\x03\x04")
    assert "there is saved.yaml.txt" in cli("solve saved.yaml -v 1").err
    assert "plain text" in cli("solve word.docx -v 1").err
    assert "goes after --file" in cli("solve -v 1", DATA / "format-1" / "variants.yaml").err


def test_a_damaged_file_gets_a_solution_or_a_refusal():
    dice, solved = random.Random(3), 0
    whole = (DATA / "format-1" / "assignment.yaml").read_text("utf-8")
    for _ in range(250):
        place = dice.randrange(len(whole))
        piece = dice.choice(["", "", *":,[]{}#'-\t\n&*!0", "\n  ", "[]", "{}", ": ~", "-1"])
        text = whole[:place] + piece + whole[place + dice.choice([0, 1, 1, 8, 60]) :]
        try:
            solve(write("mine.yaml", text), variant=1)
            solved += 1
        except InputError as error:
            assert error.describe(Language("uk"))
    assert 20 < solved < 200


def test_a_yaml_tag_runs_nothing():
    text = ORIFICE.replace("title: ", "title: !!python/name:os.getcwd ")
    assert Language("ru").text(assignment_from(text.encode(), "a").title) == "Дроссельная диафрагма"
