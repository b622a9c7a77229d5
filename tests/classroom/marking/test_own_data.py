"""No pass without the student's own data, and no harm to an honest work.

`python -m tests.bench.copies` gives the rates over many more seeds.
"""

import shutil

import pytest

from tests.classroom.copies import cold_wall, honest_walls, outcomes_of_copies
from tests.classroom.students import ERRORS, TASKS, sheet, work
from tests.support import DATA, write


def graded(cli, *rows, flags="--method two-way"):
    return cli(f"grade {flags} --format json", write("a.csv", "\n".join(rows))).json["students"]


@pytest.mark.parametrize("method", ["diff-reg", "two-way", "three-way", "grp", "wall"])
def test_last_years_key_does_not_pass_unseen(cli, method):
    outcomes = outcomes_of_copies(cli, cold_wall() if method == "wall" else method, years=2)
    assert outcomes.total() == 50 and outcomes["passed"] <= 1, outcomes
    assert outcomes["other-variant"] <= 1, outcomes


def test_last_years_chapter_1_is_traced_to_no_classmate(cli):
    outcomes = outcomes_of_copies(cli, "pressure-reg", years=2)
    assert outcomes["other-variant"] == 0 and outcomes["not-own-data"] >= 35, outcomes


# Variant 3 has 3 m³/h, a drop of 0.13 bar, Kv = 8.32, Kvs = 10 and (3/10)² = 0.09 bar when open.
@pytest.mark.parametrize(
    ("answers", "outcome"),
    [
        ("0.13,8.32,10,25,0.09", 5),
        ("0.13,8.8,10,25,0.09", 4),  # two own steps of three
        ("0.16,7.5,10,25,0.09", 4),  # Kv follows from the student's drop
        ("0.2,6.71,10,25,0.5", 3),  # the pipe's loss is left out
        ("0.13,8.8,10,25,0.5", "not-own-data"),
        ("0.13,8,10,25,0.5", 3),  # Kv is cut to one digit
        ("- 0.13,8.32,10,25,0.5", 3),  # the drop has the wrong sign
        ("0.13,,10,25,", "not-own-data"),  # one own step cannot make up for two
        ("0.13,,10,25,0.09", 4),
        ("0.13,,10,25,0.5", "not-own-data"),
        ("0.55,77,10,99,0.5", 2),  # it fails anyway
    ],
)
def test_more_than_half_of_the_own_steps_are_needed(cli, answers, outcome):
    (row,) = graded(cli, "student,variant,dp_valve,kv,kvs,dn,dp_open", f"A,3,{answers}")
    assert (row["mark"] or row["review"]["id"]) == outcome


def test_exactly_half_is_too_few_and_the_reason_names_the_steps(cli):
    (row,) = graded(cli, "student,variant,dp_valve,kv,kvs,dn", "A,3,0.13,8.8,10,25")
    assert row["review"] == {"id": "not-own-data", "variant": None}
    assert row["feedback"][0].endswith("explains them: Kv.")


@pytest.mark.parametrize("kv", ["", "Не знаю", "?"])
def test_a_skipped_answer_costs_that_answer_alone(cli, kv):
    (row,) = graded(cli, "student,variant,dp_valve,kv,kvs,dn", f"A,3,.13,{kv},10,25")
    assert (row["credited"], row["asked"], row["mark"], row["review"]) == (3, 4, 4, None)


@pytest.mark.parametrize("key", ["dp_set", "dp_regulator", "dp_valve", "kv", "dp_open", "kv_min"])
def test_an_honest_work_that_skips_an_own_step_is_never_held(cli, key):
    works = [(task, work(*task) | {key: ""}) for task in TASKS if key in work(*task)]
    rows = cli("grade --format json", write("works.csv", sheet(works))).json["students"]
    assert len(rows) >= 20 and [row["variant"] for row in rows if row["review"]] == []


@pytest.mark.parametrize(
    ("answers", "reason"),
    [
        (",,10,25", "No number is given for Δp_valve, Kv, and the other answers are not"),
        ("не знаю,,10,25", "No number is given for Δp_valve, Kv, and"),
        (",8.8,10,25", "explains them: Kv."),
        ("0.13,,160,100", "No number is given for Kv, and"),  # with a valve that is not for it
    ],
)
def test_the_reason_never_calls_a_skipped_answer_wrong(cli, answers, reason):
    (row,) = graded(cli, "student,variant,dp_valve,kv,kvs,dn", f"A,3,{answers}")
    assert row["review"]["id"] == "not-own-data" and reason in row["feedback"][0]


@pytest.mark.parametrize(
    ("method", "blank"),
    [
        ("diff-reg", "dp_regulator kv"),
        ("two-way", "kv"),
        ("two-way", "dp_valve kv dp_open kv_min"),
        ("three-way", "kv"),
        ("three-way", "dp_valve kv"),
    ],
)
def test_a_copier_does_not_escape_by_skipping_own_steps(cli, method, blank):
    outcomes = outcomes_of_copies(cli, method, years=2, blank=blank.split())
    assert outcomes.total() == 50 and outcomes["passed"] <= 1, outcomes


def test_a_copier_of_the_valve_alone_never_passes(cli):
    outcomes = outcomes_of_copies(cli, "pressure-reg", 2, blank=["kv"], keys=["kv", "kvs", "dn"])
    assert outcomes["passed"] == 0 and outcomes["not-own-data"] > 0, outcomes


def test_whether_a_work_would_pass_follows_the_teachers_scale(cli):
    rows = ("student,variant,dp_valve,kv,kvs,dn", "A,3,0.13,8.8,10,25")
    assert graded(cli, *rows, flags="--method 3 --scale 80,90,95")[0]["mark"] == 2


def test_a_work_with_one_known_slip_is_never_held(cli):
    works = [(task, work(*task, error=error)) for task in TASKS for error in ERRORS[:3]]
    rows = cli("grade --format json", write("works.csv", sheet(works))).json["students"]
    assert [(row["method"], row["variant"]) for row in rows if row["review"]] == []


def test_a_classmate_is_named_where_three_given_values_agree(cli):
    header = "variant,student,flow,dp_available,dp_pipe,dp_consumer,flow_min"
    write("v.csv", f"{header}\n1,Ann,3,0.32,0.07,0.12,0.4\n2,Bob,9,0.38,0.13,0.18,0.4")
    copy = "Bob,2,0.13,8.32,10,25,0.711"
    (row, _) = graded(cli, "student,variant,dp_valve,kv,kvs,dn,kv_min", copy, flags="--file v.csv")
    assert row["review"] == {"id": "other-variant", "variant": 1} and "Ann" in row["feedback"][0]
    (row, _) = graded(cli, "student,variant,kv,kvs,dn", "Ann,1,34,40,50", flags="--file v.csv")
    assert row["review"]["id"] == "not-own-data" and "Bob" not in row["feedback"][0]


@pytest.mark.parametrize(("variant", "surface"), [(1, "25"), (2, "-25"), (3, "−2")])
def test_an_answer_follows_through_whatever_its_sign(cli, variant, surface):
    """The air is at 20, −30 and −7 °C, and the right rise is 10."""
    shutil.copy(DATA / "marks" / "below-zero.yaml", ".")
    found = cli(f"check below-zero.yaml -v {variant} dt=5 t={surface} --format json").json
    assert [answer["verdict"] for answer in found["answers"]] == ["wrong", "follow-through"]


def test_zero_follows_through_too(cli):
    shutil.copy(DATA / "marks" / "below-zero.yaml", ".")
    found = cli("check below-zero.yaml -v 3 dt=7 t=0 --format json").json
    assert found["answers"][1]["verdict"] == "follow-through"


@pytest.mark.parametrize("slip", [False, True])
def test_honest_work_below_zero_loses_only_its_slip(cli, slip):
    rows = honest_walls(cli, count=40, slip=slip)
    assert min(float(row["answers"][-1]["given"]) for row in rows) < -5
    for row in rows:
        wrong = [answer["id"] for answer in row["answers"] if answer["verdict"] == "wrong"]
        assert (row["review"], wrong) == (None, ["resistance"] if slip else []), row


# Variant 7 has Kv = 7/√0.09 = 23.33. All of these are within the tolerance of it.
@pytest.mark.parametrize(("kv", "named"), [("23.3", 7), ("23.33", 7), ("23.5", None), ("23", None)])
def test_the_guides_variant_is_named_only_beyond_chance(cli, kv, named):
    (row,) = graded(cli, "student,variant,kv,kvs,dn", f"A,2,{kv},40,50")
    assert row["review"] == {"id": "other-variant" if named else "not-own-data", "variant": named}


def test_a_copy_of_the_guides_variant_is_never_traced_to_a_third(cli):
    copies = [((name, n), work(name, n % 20 + 1)) for name, n in TASKS]
    rows = cli("grade --format json", write("works.csv", sheet(copies))).json["students"]
    named = [(row["variant"], row["review"]["variant"]) for row in rows if row["review"]]
    assert all(source in (None, own % 20 + 1) for own, source in named)
    assert len([source for _, source in named if source]) >= 50


# The air is at −30 °C and the rise is 10, so the surface is at −20.
@pytest.mark.parametrize(
    ("surface", "outcome"),
    [
        (-20, 5),
        (-30, 3),  # the rise is left out, and the air is the student's own
        (-40, 3),  # it is taken away
        (10, "not-own-data"),  # the air is left out, as anyone could answer
        (-21, "not-own-data"),
    ],
)
def test_a_slip_counts_only_if_it_keeps_the_students_own_data(cli, surface, outcome):
    shutil.copy(DATA / "marks" / "below-zero.yaml", ".")
    (row,) = graded(
        cli, "student,variant,dt,t", f"A,2,10,{surface}", flags="--method below-zero.yaml"
    )
    assert (row["mark"] or row["review"]["id"]) == outcome
