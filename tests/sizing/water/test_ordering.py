"""Nothing unfit is offered for order. The ratings here are typed from the data sheets."""

import pytest
from hypothesis import given, settings
from pytest import approx

from tests import plain_search
from tests.duties import solved, water_duties
from tests.support import check
from valvecalc import solve, to_dict, to_document, to_text

TOO_WEAK = {"flow": 20, "dp_available": 1.5, "dp_pipe": 0.2, "dp_consumer": 0.3}


def test_an_unfit_valve_stays_the_designation_and_the_best_fit_one_is_ordered():
    solution = solve("two-way", **TOO_WEAK)
    assert (solution.designation, solution.fit) == ("RV 111 R 2311 16/40-40/T", False)
    assert (solution.order_code, solution.parts["order_series"]) == ("TRV-50-25", "TRV")
    assert solution.values["dp_open_instead"] == approx((20 / 25) ** 2)
    answer = " ".join(to_text(solution, width=200).partition("Answer")[2].split())
    assert all(part in answer for part in ("✗ UNFIT", "-40/T (UNFIT)", "To order: TRV-50-25"))
    assert f"UNFIT: {solution.designation}.".encode() in to_document(solution, "html")


def test_the_guides_maker_wins_a_tie_and_its_actuator_is_named():
    # Kv 22.4: Kvs 25 does not close. With no authority to rank by, RV 113's Kvs 40 is as sound.
    duty = {"flow": 20, "dp_pump": 1.5, "dp_pipe": 0.2, "dp_consumer": 0.5}
    solution = solve("three-way", **duty, series="RV111")
    assert "What would help: RV 113 M 6331-16/150-50" in to_text(solution)
    assert "F = 700 N" in to_text(solve("three-way", **duty)).rpartition("Answer")[2]


def test_the_parallel_valve_passes_the_same_ratings():
    # Only RV 111 is known to take glycol, so it stays beside a TRV for as long as it closes.
    duty = {
        "flow": 20,
        "flow_min": 0.2,
        "dp_pipe": 0.5,
        "dp_consumer": 0.5,
        "glycol": "ethylene:20",
    }
    assert solve("two-way", dp_available=4, **duty).parts["parallel_valve"].startswith("RV 111")
    assert solve("two-way", dp_available=5, **duty).parts["parallel_valve"] == "TRV-15-0,25"


@pytest.mark.parametrize(("margin", "kvs"), [("1.1", 1), ("1.5", 1.6)])
def test_the_parallel_valve_has_the_margin(margin, kvs):
    # Kvs 40 controls from 0.8. Kv min is 0.7, which takes Kvs 1 with 10 % and 1.6 with 50 %.
    duty = {"flow": 26, "flow_min": 0.7, "dp_available": 1, "dp_pipe": 0, "dp_consumer": 0}
    assert solve("two-way", **duty, margin=margin, kvs=40).values["kvs_small"] == kvs


def test_the_parallel_valve_reaches_where_the_main_one_starts_to_control():
    duty = {"flow": 50, "flow_min": 0.5, "dp_available": 1, "dp_pipe": 0, "dp_consumer": 0}
    assert solve("two-way", **duty).values["kvs_small"] == 1.6  # 63/50 is 1.26


def test_a_replacement_of_unknown_rangeability_gets_a_caution_and_a_parallel_valve():
    solution = solve("two-way", **TOO_WEAK, flow_min=0.3)
    assert solution.values["rangeability_instead"] == approx(25 / (0.3 / 1.5**0.5), rel=1e-3)
    assert check(solution, "rangeability_instead").passed is None
    assert solution.values["kvs_small"] == 0.63
    assert "probably cannot" in to_text(solution).rpartition("Answer")[2]


@pytest.mark.parametrize(("variant", "velocity"), [(1, 4.42), (2, 3.40), (5, 3.11)])
def test_velocity_is_advice_that_is_not_flagged(variant, velocity):
    solution = solve("diff-reg", variant=variant)
    assert solution.values["velocity"] == approx(velocity, abs=0.005)
    assert (check(solution, "velocity").passed, "velocity" in solution.flags()) == (False, False)


@settings(max_examples=600)
@given(water_duties())
def test_no_code_for_order_names_a_valve_that_fails_a_rating(duty):
    method, given = duty
    solution = solved(method, given)
    ordered = solution.shortlists[0].ordered
    assert (ordered and ordered.code) == solution.order_code
    if ordered is None:
        return
    drop = given.get("dp_available") or given.get("dp_pump") or given["p1"] - given["p2"]
    wanted = plain_search.Wanted(
        method,
        flow=given["flow"],
        sizing_drop=drop,
        real_drop=drop,
        closing=lambda _: drop,
        pressure=given.get("p1", given.get("p_static")),
        temperatures=(given["temp"],),
        glycol=float(given.get("glycol", ":0").partition(":")[2]),
    )
    made = plain_search.find(method, ordered.series, ordered.dn, ordered.kvs)
    assert "unfit" not in plain_search.faults(made, wanted)


LOSSES = {"dp_pipe": 0.2, "dp_consumer": 0.3}
SILENT = """format: 1
series:
  - {name: AB 2, source: test, kind: two-way, pn: 16, temp_max: 120,
     sizes: [{dn: 15, kvs: 5, dp_max: 1 bar}]}
  - {name: CD 2, source: test, kind: two-way, pn: 16, temp_max: 120,
     sizes: [{dn: 20, kvs: 6}]}
"""


def test_a_valve_with_no_known_closing_drop_replaces_none_and_says_so(tmp_path):
    (tmp_path / "own.yaml").write_text(SILENT)
    duty = {"flow": 4, "dp_available": 1.5, **LOSSES, "catalog": tmp_path / "own.yaml"}
    found = to_dict(solve("two-way", **duty))
    assert (found["order_code"], [c["fit"] for c in found["candidates"]]) == (None, [None, False])
    silent = solve("two-way", **duty, series="CD", temp=40, p_static=8)
    assert check(silent, "dp_max").passed is None
    assert "lack of data: permitted drop" in to_text(silent)


def test_the_answer_says_what_is_not_known_of_a_replacement():
    solution = solve("two-way", flow=15, dp_available=4.5, **LOSSES, temp=20, glycol="ethylene:45")
    answer = " ".join(to_text(solution).rpartition("Answer")[2].replace("│", "").split())
    assert "lack of data: share of glycol" in answer


@pytest.mark.parametrize(("drop", "wears"), [(4, False), (4.1, True)])
def test_a_lasting_drop_above_4_bar_wears_the_seat(drop, wears):
    solution = solve("two-way", flow=65, dp_available=drop, **LOSSES, series="RV113")
    assert ("wears the seat" in to_text(solution)) == wears


def test_a_regulator_that_cannot_pass_the_flow_is_not_offered():
    solution = solve("pressure-reg", flow=4, p1=3, p2=2.8, temp=20)
    assert solution.values["flow_open"] == approx(5 * 0.2**0.5)
    assert (solution.fit, solution.order_code) == (False, "RD 103 V12 16/140-40")
    assert check(solution, "capacity").remedy == {"series": "RD 103 V", "kvs": 12.5, "dn": 40}


def test_advice_never_asks_for_a_warmer_brine():
    duty = {"flow": 40, "dp_available": 1.5, **LOSSES, "temp": -20, "glycol": "ethylene:60"}
    assert check(solve("two-way", **duty), "velocity").remedy is None


def test_an_unchecked_boiling_reaches_the_answer():
    assert "cavitation" in to_text(solve("kv liquid", flow=10, p1=9, p2=0)).rpartition("Answer")[2]
