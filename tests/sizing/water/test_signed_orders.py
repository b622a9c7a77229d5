"""Orders that an engineer would sign, and the inputs that state the real job."""

import math

import pytest
from pytest import approx

from tests.support import check, write
from valvecalc import solve, to_dict, to_document, to_text

LOSSES = {"dp_pipe": 0.1, "dp_consumer": 0.3}
HEATING = {"flow": 10, "dp_available": 1.5, **LOSSES, "temp": 130, "p_static": 9}
BRINE = {"flow": 7.87, "dp_available": 1.32, "dp_pipe": 0.08, "dp_consumer": 0.45, "temp": -5}
PAIR = {"flow": 26.3, "flow_min": 0.219, "dp_available": 1.09, "dp_pipe": 0.04, "dp_consumer": 0.29}
FAST = {"flow": 51.3, "dp_available": 2.92, "dp_pipe": 0.06, "dp_consumer": 0.14, "temp": 95}


def answer(solution):
    text = to_text(solution, width=300).rpartition("Answer")[2]
    return [line.strip("│ ").replace("\xa0", " ") for line in text.splitlines()[1:-1]]


def ordered(solution, *keys):
    return [to_dict(solution)["ordered"][key] for key in keys]


def speed(flow, dn):
    return flow / 3600 / (math.pi / 4 * (dn / 1000) ** 2)


def test_a_regulator_that_would_erode_gives_way_to_the_first_candidate():
    losses = {"dp_pipe": 0.1, "dp_consumer": 0.19, "dp_valve": 0.39}
    solution = solve("diff-reg", flow=8.04, dp_available=3.91, **losses, temp=70, p_static=9.2)
    assert (solution.values["dn"], solution.status, solution.flags()) == (15, "ok", [])
    assert check(solution, "erosion").value == approx(12.6, abs=0.05)
    assert ordered(solution, "code", "velocity") == ["RDT-1.1-32-6,3", approx(2.78, abs=0.005)]
    assert "Δp_set = 0.68 bar" in answer(solution)[1]


def test_a_valve_that_would_erode_gives_way_and_the_answer_leads_with_the_order():
    solution = solve("two-way", **FAST, p_static=11)
    assert (solution.designation, solution.fit) == ("RV 113 R 4331-16/40-50", True)
    assert (solution.order_code, solution.selection.reason) == ("TRV-80-40", "better")
    lines = answer(solution)
    assert lines[0].startswith("To order: TRV-80-40/TSL-2200") and "w = 2.835 m/s" in lines[1]
    comparison = lines.index(
        "For comparison, and for a student to hand in, by the course guide’s method:"
    )
    assert comparison < lines.index("Nominal size: DN 50")
    assert b"is fit, but the one to order fails fewer checks" in to_document(solution, "html")


def test_the_order_does_not_move_to_a_size_that_is_much_too_large():
    losses = {"dp_pipe": 0.05, "dp_consumer": 0.2, "dp_valve": 0.3}
    solution = solve("diff-reg", flow=4, dp_available=1.8, **losses)  # RD 122's DN 25 is 2.8·Kv
    assert solution.order_code == "RDT-0.1-25-4"


def test_a_variants_answer_is_the_guides():
    assert answer(solve("two-way", variant=3))[0].startswith("Required flow coefficient")


def test_a_circuits_regulator_is_chosen_by_the_same_rule():
    duty = {"heat_load": 600, "temp_supply": 130, "temp_return": 70, "dp_consumer": 0.2}
    solution = solve("circuit regulated", **duty, dp_primary=5, p_static=11)
    flow = 3.6 * 600 / 4.187 / 60
    assert solution.values["velocity_regulator"] == approx(speed(flow, 32))
    assert speed(flow, 32) < 3 and solution.parts["regulator_in"] == "supply"
    assert [line.split(":")[0] for line in answer(solution)[:3:2]] == [
        "To order",
        "Differential pressure regulator",
    ]


def test_so_is_a_valve_in_parallel_at_the_flow_that_it_passes_alone():
    solution = solve("two-way", flow=65, flow_min=1, dp_available=4, dp_pipe=0.5, dp_consumer=0.5)
    alone = 65 * (4 / ((65 / 1.6) ** 2 + 1)) ** 0.5  # 3.2 m³/h, which is 5 m/s in DN 15
    assert solution.parts["parallel_order_code"] == "TRV-20-1,6"
    assert solution.values["velocity_small"] == approx(speed(alone, 20))


def test_a_valve_that_only_another_maker_has_gets_its_parallel_valve_too():
    solution = solve("two-way", flow=400, flow_min=4, dp_available=1.4, **LOSSES)
    assert (solution.designation, solution.values["kvs_instead"]) == (None, 450)
    assert solution.values["kvs_small"] >= 450 / 50


def test_of_the_guides_variants_only_three_regulators_give_way():
    moved = [
        (method, variant)
        for method in ("pressure-reg", "diff-reg", "two-way", "three-way")
        for variant in range(1, 21)
        if solve(method, variant=variant).selection.is_replaced
    ]
    assert moved == [("diff-reg", 1), ("diff-reg", 2), ("diff-reg", 5)]


def test_the_guides_valve_stays_where_the_first_candidate_fails_as_much():
    solution = solve("two-way", variant=7)  # no Kvs has the authority, though 32 has more than 40
    found = to_dict(solution)
    assert (found["candidates"][0]["kvs"], found["ordered"]["kvs"]) == (32, 40)


def test_a_student_may_still_give_the_order_code_of_the_guides_valve(cli):
    for code in ("RD 122 D 2211 25/150-20/T", solve("diff-reg", variant=1).order_code):
        assert cli(f"check diff-reg -v 1 -a 'order_code={code}'").code == 0


@pytest.mark.parametrize(("flow", "erodes"), [(3.18, False), (3.19, True)])
def test_erosion_starts_above_5_m_s_and_changes_no_status(flow, erodes):
    solution = solve("three-way", flow=flow, dp_pump=1.2, **LOSSES, kvs=4, dn=15)
    assert check(solution, "erosion").passed is not erodes
    assert "erosion" not in solution.flags() and "w = " in answer(solution)[1]


def test_a_valve_that_is_not_made_with_the_connection_replaces_none_for_its_velocity():
    # RV 111 in DN 40 runs at 4.4 m/s. RV 113 in DN 50 is quiet, but is not made threaded.
    duty = {"flow": 20, "dp_available": 1.5, "dp_pipe": 0.1, "dp_consumer": 0.1}
    write("two.yaml", TWO_CONNECTIONS)
    assert ordered(solve("two-way", **duty, catalog="two.yaml"), "dn") == [50]
    assert ordered(solve("two-way", **duty, catalog="two.yaml", connection="T"), "dn") == [40]


def test_a_valve_that_is_known_to_have_the_connection_comes_before_one_that_may():
    # Kv = 5/√0.6 = 6.5. RV 111 of Kvs 10 has an authority of 0.25, and TRV of Kvs 8 of 0.39.
    duty = {"flow": 5, "dp_available": 1, **LOSSES, "temp": 90, "p_static": 6}
    assert solve("two-way", **duty).order_code == "TRV-25-8"
    assert solve("two-way", **duty, connection="W").order_code == "RV 111 R 2331 16/150-25/W"


def test_the_connection_is_not_bought_with_a_valve_that_cannot_control():
    # RV 111 cannot close against 1.2 bar. RV 113 is flanged, but (12/40)² of 1.2 bar is 0.075.
    duty = {"flow": 12, "dp_available": 1.2, "dp_pipe": 0.1, "dp_consumer": 0.4}
    solution = solve("two-way", **duty, temp=110, p_static=8, connection="F")
    assert solution.order_code == "TRV-40-16"
    assert "whether TRV is made with the option “flanged”" in " ".join(answer(solution))


@pytest.mark.parametrize("series", ["TRV", "TRV-T", "TRV PN 25"])
def test_any_body_of_a_series_leads_to_the_stronger_one(series):
    duty = {"flow": 5, "dp_available": 1, **LOSSES, "temp": 180, "p_static": 20}
    assert solve("two-way", **duty, series=series).order_code == "TRV-T-25-8-25"


TWO_CONNECTIONS = """format: 1
series:
  - {name: AT, source: test, kind: two-way, pn: 16, temp_max: 120, sizes: [{dn: 40, kvs: 20}],
     code: {pattern: "AT-{dn}{connection}", fields: {connection: {T: threaded}}}}
  - {name: AF, source: test, kind: two-way, pn: 16, temp_max: 120, sizes: [{dn: 50, kvs: 20}],
     code: {pattern: "AF-{dn}{connection}", fields: {connection: {F: flanged}}}}
"""


def test_hot_pressure_takes_a_body_of_pn_25():
    solution = solve("two-way", flow=2, dp_available=1, **LOSSES, temp=150, p_static=15.9)
    assert (check(solution, "pn").limit, solution.order_code) == (approx(14.4), "TRV-20-4-25")


def test_a_body_of_unknown_strength_does_not_replace_one_that_failed_when_hot():
    solution = solve("pressure-reg", flow=4, p1=15.9, p2=14, temp=140)
    bronze = [c["fit"] for c in to_dict(solution)["candidates"] if c["series"] == "RD 102 V"]
    assert ordered(solution, "series") == ["RDT-P PN 25"] and True not in bronze


def test_where_a_strong_enough_body_fails_on_something_else_the_help_is_for_that():
    duty = {"flow": 25, "dp_available": 4, **LOSSES, "temp": 180, "p_static": 20}
    solution = solve("two-way", **duty, emergency=True)
    assert to_dict(solution)["candidates"][0]["series"] == "TRV-T PN 25"
    assert "emergency" in to_dict(solution)["candidates"][0]["failed"]
    assert not any("higher PN" in line for line in answer(solution))


def test_the_handbooks_own_example_gets_a_hot_valve():
    assert ordered(solve("two-way", example=True, temp=155), "series") == ["TRV-T"]


def test_a_stronger_body_is_offered_only_where_the_plain_one_is_unfit():
    series = {c["series"] for c in to_dict(solve("two-way", **HEATING))["candidates"]}
    assert series <= {"RV 111 R", "TRV"}


@pytest.mark.parametrize("narrowed", [{}, {"series": "TRV"}, {"kvs": 12.5}, {"dn": 65}])
def test_a_valve_that_is_withheld_is_withheld_however_it_is_asked_for(narrowed):
    solution = solve("two-way", **BRINE, glycol="ethylene:40", **narrowed)
    assert solution.order_code is None and solution.fit is not True
    advice = "TRV-32-12,5, if its maker confirms what the catalogue lacks: lowest temperature"
    assert f"What would help: {advice}" in answer(solution)


def test_a_dn_alone_orders_the_best_of_that_dn():
    solution = solve("two-way", **HEATING, dn=50)
    assert ordered(solution, "dn", "kvs", "authority") == [50, 12.5, approx(0.64 / 1.5)]
    assert {c["dn"] for c in to_dict(solution)["candidates"]} == {50}


@pytest.mark.parametrize(("kvs", "is_said"), [(25, False), (32, True)])
def test_below_an_authority_of_a_tenth_the_answer_says_that_it_cannot_control(kvs, is_said):
    lines = answer(solve("two-way", **HEATING, kvs=kvs, dn=50))  # 0.107 and 0.065
    assert any("cannot control the flow" in line for line in lines) == is_said
    assert any("What would help: a smaller Kvs" in line for line in lines) == is_said


@pytest.mark.parametrize(("flow_min", "passed"), [(0.004, False), (0.005, True)])
def test_below_kvs_1_a_rangeability_above_30_is_a_caution(flow_min, passed):
    duty = {"flow": 0.1, "dp_available": 0.8, "dp_pipe": 0.05, "dp_consumer": 0.2}
    solution = solve("two-way", **duty, flow_min=flow_min)  # r is 35.8 and 28.6
    assert (check(solution, "small_trim").passed, solution.status) == (passed, "ok")
    assert "small_trim" not in [c.id for c in solve("two-way", variant=3).checks]


def test_with_no_share_a_pair_takes_one_that_controls_the_least_flow():
    duty = {**PAIR, "temp": 130, "p_static": 9}
    solution = solve("split-range", **duty)
    assert (solution.inputs["share"], solution.status) == (0.18, "ok")
    assert check(solution, "small_range").value == approx(10 / (0.219 / 1.09**0.5), rel=1e-3)
    assert check(solve("split-range", **duty, share=0.3), "small_range").remedy == {"share": 0.18}
    assert solve("split-range", example=True).inputs["share"] == 0.3


@pytest.mark.parametrize(("pipe", "dn"), [(None, 40), ("DN 80", 40), (100, 50), (32, 32)])
def test_a_valve_lies_between_half_the_pipe_and_the_pipe(pipe, dn):
    # 10 m³/h is quiet from DN 40. In a pipe of DN 32, the noise is the pipe's own.
    solution = solve("two-way", **HEATING, **({"pipe_dn": pipe} if pipe else {}))
    assert ordered(solution, "dn") == [dn] and "pipe_size" not in solution.flags()


def test_a_schedule_takes_the_pipe_from_a_column(cli):
    write("c.csv", "circuit,flow,dp_primary,pipe_dn\nthrottling,3,1,\nthrottling,3,1,50")
    assert [row["values"]["dn"] for row in cli("circuit --file c.csv --format json").json] == [
        20,
        25,
    ]


EXTREMES = {"flow_max": 8, "dp_available_min": 1.2, "dp_available_max": 3}
SEASONS = {"flow": 6, "flow_min": 0.5, "dp_available": 1.5, **LOSSES, "temp": 90, "p_static": 9}


def test_three_points_each_have_their_own_drop():
    solution = solve("two-way", **SEASONS, **EXTREMES)
    values, kv_max = solution.values, 8 / (1.2 - 0.4 * (8 / 6) ** 2) ** 0.5
    assert (values["kv"], values["kv_max"]) == approx((6 / 1.1**0.5, kv_max))
    assert (values["kvs_min"], values["kvs"]) == (approx(1.1 * kv_max), 16)
    assert values["kv_min"] == approx(0.5 / (3 - 0.4 * (0.5 / 6) ** 2) ** 0.5)
    assert (check(solution, "dp_max").value, check(solution, "cavitation").value) == (3, 3)
    assert (values["velocity"], values["authority"]) == approx((speed(8, 32), (8 / 16) ** 2 / 1.2))
    assert "Q_peak = 8 m³/h, Δp_H100.peak = 0.25 bar" in answer(solution)[1]
    assert "kv_balancing" not in values  # a balancing valve would starve the largest flow


def test_the_largest_flow_may_be_a_mass_or_of_glycol():
    water = solve("two-way", **SEASONS, flow_max="8 t/h").values["kv_max"]
    glycol = solve("two-way", **SEASONS, flow_max=8, glycol="ethylene:40").values["kv_max"]
    assert (water, glycol) == approx((8 / (1.5 - 0.4 * 16 / 9) ** 0.5, water / 0.939))


@pytest.mark.parametrize(("kvs", "passed"), [(10, False), (12.5, True)])
def test_a_given_size_must_pass_the_largest_flow_at_the_least_drop(kvs, passed):
    solution = solve("two-way", **SEASONS, **EXTREMES, kvs=kvs, dn=40)
    assert solution.values["flow_reached"] == approx(6 * (1.2 / ((6 / kvs) ** 2 + 0.4)) ** 0.5)
    assert check(solution, "capacity").passed is passed


def test_the_defence_of_three_points_asks_nothing_that_assumes_one(cli):
    flags = " ".join(f"--{key.replace('_', '-')} {x}" for key, x in (SEASONS | EXTREMES).items())
    text = cli(f"explain two-way {flags}").text
    assert "Kv_max" in text and "next smaller" not in text


TYPED = {"valve": "VFM {2}", "kvs": 12, "dn": 40}


def test_a_typed_valve_is_ordered_and_what_was_not_typed_is_not_checked():
    solution = solve("two-way", **HEATING | {"temp": 90}, flow_min=1, **TYPED)
    assert ordered(solution, "series", "code", "kvs") == ["VFM {2}", "VFM {2}", 12]
    skipped = {c.id for c in solution.checks if c.passed is None}
    assert skipped >= {"pn", "dp_max", "temperature", "rangeability"}
    assert "highest temperature, working pressure, permitted drop" in answer(solution)[-1]


@pytest.mark.parametrize(
    ("rating", "id", "passing", "failing"),
    [
        ("pn", "pn", "PN10", 6),
        ("dp_max", "dp_max", "150 kPa", 1.4),
        ("temp_max", "temperature", 90, 89),
        ("rangeability", "rangeability", "50:1", 14),  # it needs 14.7
    ],
)
def test_a_typed_rating_is_checked(rating, id, passing, failing):
    duty = HEATING | TYPED | {"temp": 90, "flow_min": 1}
    assert check(solve("two-way", **duty, **{rating: passing}), id).passed
    failed = solve("two-way", **duty, **{rating: failing})
    assert check(failed, id).passed is False
    assert (failed.order_code is None) == (rating != "rangeability")


@pytest.mark.parametrize("method", ["three-way", "diff-reg", "pressure-reg", "circuit regulated"])
def test_a_typed_valve_reaches_every_view(cli, method):
    line = f"{method} --example --valve 'X <1>' --kvs 63 --dn 65"
    assert cli(f"{line} --format json").json["ordered"]["series"] == "X <1>"
    assert "X &lt;1&gt;" in cli(f"{line} --format html").out.replace("\xa0", " ")
    if not method.startswith("circuit"):
        assert cli(f"explain {line}").code == 0


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"flow_max": 5}, "--flow-max: The largest figure, 5 m³/h, is below the nominal one"),
        ({"dp_available_max": 1}, "--dp-available-max: The largest figure"),
        ({"dp_available_min": 2}, "--dp-available-min"),
        ({"dp_available_max": 300}, "300kPa"),
        ({"flow_max": 12}, "lose 1.6 bar, which leaves nothing of the available 1.5 bar"),
        ({"dp_available_min": 0.4}, "--dp-available-min: At 6 m³/h"),
        ({"pipe_dn": 0}, "--pipe-dn"),
        ({"pipe_dn": 57}, "the nearest are 50, 65"),
        ({"pn": 16}, "Add --valve NAME"),
        ({"valve": "X", "kvs": 10}, "both --kvs and --dn"),
        (TYPED | {"dn": 32.5}, "whole number"),
        (TYPED | {"series": "TRV"}, "--series"),
        (TYPED | {"pn": 16, "dp_max": 400}, "If you meant kPa"),
        (TYPED | {"rangeability": 1}, "--rangeability"),
    ],
)
def test_figures_that_contradict_each_other_are_refused(cli, inputs, words):
    flags = " ".join(f"--{key.replace('_', '-')} '{x}'" for key, x in (SEASONS | inputs).items())
    result = cli(f"two-way {flags}")
    assert result.code == 2 and words in " ".join(result.err.replace("\xa0", " ").split())


LARGE = {"flow": 40, "dp_available": 1.2, "dp_pipe": 0.1, "dp_consumer": 0.4}  # Kvs from 52.6


@pytest.mark.parametrize("start", ["RV", "rv 11", "R"])
def test_the_start_of_a_name_goes_on_into_the_next_series_that_it_names(start):
    solution = solve("two-way", **LARGE, series=start)
    assert (solution.designation, solution.values["kvs"]) == ("RV 113 R 4331-16/40-65", 63)
    assert solution.order_code == "RV 113 R 4331-16/150-65" and solution.status == "warning"
    assert solve("two-way", **LARGE | {"flow": 4}, series=start).parts["series"] == "RV 111 R"


def test_a_name_of_one_series_does_not():
    solution = solve("two-way", **LARGE, series="RV111")
    assert (solution.status, solution.order_code) == ("no-fit", None)


def test_where_no_series_of_a_start_is_large_enough_the_answer_names_them_all():
    lines = answer(solve("two-way", **LARGE | {"flow": 400}, series="RV"))
    assert any(line.startswith("No size of RV 111 R, RV 113 R fits") for line in lines)
