"""The four water methods against the guide, the handbook and the leaflet."""

import pytest
from pytest import approx

from tests.support import GUIDE, check
from valvecalc import InputError, solve, to_dict, to_text

ROWS = [(method, row) for method, rows in GUIDE.items() for row in rows]


@pytest.mark.parametrize(("method", "row"), ROWS, ids=[f"{m}-{r['variant']}" for m, r in ROWS])
def test_guide_variant(method, row):
    solution = solve(method, variant=row["variant"])
    assert dict(solution.inputs) == row["inputs"]
    assert {key: solution.values[key] for key in row["values"]} == approx(row["values"], rel=1e-5)
    assert solution.designation == row["designation"]


def test_49_of_the_80_variants_have_no_kvs_in_the_window():
    assert sum(not check(solve(m, variant=r["variant"]), "window").passed for m, r in ROWS) == 49


@pytest.mark.parametrize(
    ("method", "kv", "kvs", "designation", "order_code"),
    [
        ("pressure-reg", 10, 12.5, "RD 103 V14 16/40-40", "RD 103 V14 16/140-40"),
        ("diff-reg", 16.97, 21, "RD 122 D 2211 25/40-40/T", "RD 122 D 2211 25/150-40/T"),
        ("two-way", 8.25, 10, "RV 111 R 2331 16/40-25/T", "RV 111 R 2331 16/150-25/T"),
        ("three-way", 53.67, 63, "RV 113 M 6331-16/40-65", "RV 113 M 6331-16/150-65"),
    ],
)
def test_guide_example(method, kv, kvs, designation, order_code):
    solution = solve(method, example=True)
    assert (solution.values["kv"], solution.values["kvs"]) == approx((kv, kvs), abs=0.005)
    assert (solution.designation, solution.order_code) == (designation, order_code)
    assert solution.status == "ok"


def test_guide_examples_open_drops_and_corrected_minimum_flow():
    values = solve("two-way", example=True).values
    assert values["dp_open"] == approx(0.1225)
    assert (values["dp_pipe_min"], values["dp_consumer_min"]) == approx(
        (0.00091, 0.00196), abs=5e-6
    )
    assert values["rangeability"] == approx(15.75, abs=0.01)
    assert solve("three-way", example=True).values["dp_open"] == approx(0.036, abs=5e-4)


def test_handbook_2_9_2():
    values = solve(
        "two-way", flow=8, flow_min=1.3, dp_available=0.8, dp_consumer=0.25, dp_pipe=0.15
    ).values
    found = [values[key] for key in ("kv", "kvs", "dn", "dp_open", "authority", "rangeability")]
    assert found == approx([12.65, 16, 32, 0.25, 0.31, 10.9], rel=0.01)
    # DN 32 is linear: h = (Kv/Kvs - 0.0183) / 0.9817.
    assert (values["stroke_nominal"], values["stroke_min"]) == approx((0.7867, 0.0745), abs=1e-4)


def test_handbook_2_9_3():
    solution = solve("three-way", flow=7, dp_pump=0.4, dp_consumer=0.2, dp_pipe=0.1, series="RV111")
    found = [solution.values[key] for key in ("kv", "kvs", "dn", "dp_open")]
    assert found == approx([22.1, 25, 40, 0.078], rel=0.01)
    assert solution.designation == "RV 111 R 3311 16/40-40/T"


def test_leaflet():
    solution = solve("two-way", flow=6, dp_available="100 kPa", dp_pipe=0, dp_consumer="45 kPa")
    assert [solution.values[key] for key in ("kv", "kvs", "dp_open")] == approx(
        [8.09, 10, 0.36], rel=1e-3
    )


@pytest.mark.parametrize("variant", range(7, 21))
def test_large_two_way_variants_continue_in_rv113_and_get_a_parallel_valve(variant):
    solution = solve("two-way", variant=variant)
    assert {"other-series", "rangeability"} <= set(solution.flags())
    small = solution.parts["parallel_valve"]
    kvs = {"2331": 4, "2332": 2.5, "2333": 1.6, "2334": 1}[small.split()[3]]
    assert 1.1 < kvs / solution.values["kv_min"] < 50
    assert kvs >= solution.values["kvs"] / 50
    assert solution.values["thrust"] == 700


def test_least_thrust_that_closes_the_valve():
    inputs = {"flow": 30, "dp_pipe": 1, "dp_consumer": 1.7, "series": "RV113"}
    assert (
        solve("two-way", dp_available=3.3, **inputs).values["thrust"] == 1600
    )  # DN 65, on the limit
    too_much = solve("two-way", **inputs | {"dp_available": 9.7, "dp_pipe": 7.6})
    assert "thrust" not in too_much.values
    assert check(too_much, "dp_max").passed is False


def test_a_set_point_on_a_limit_is_inside_the_range():
    solution = solve("diff-reg", variant=14)  # 0.14 + 0.23 + 0.33 bar
    assert solution.parts["valid_ranges"].split() == ["22", "23", "24"]


def test_range_20_needs_an_available_drop_of_at_most_2_bar():
    inputs = {"dp_pipe": 0.07, "dp_consumer": 0.1, "dp_valve": 0.2, "flow": 16}
    assert solve("diff-reg", dp_available=2, **inputs).parts["range"] == "20"
    assert solve("diff-reg", dp_available=2.01, **inputs).parts["range"] == "22"


def test_supply_line_is_advised_above_250_kpa_only():
    def notes(available):
        return [
            note["id"]
            for note in to_dict(solve("diff-reg", example=True, dp_available=available))["notes"]
        ]

    assert "supply-line" not in notes(3.1)
    assert "supply-line" in notes(3.11)


@pytest.mark.parametrize(
    ("method", "options", "designation"),
    [
        ("pressure-reg", {"connection": "threaded", "inlet": "tap"}, "RD 102 V24 16/40-40"),
        ("pressure-reg", {"series": "rd 102"}, "RD 102 V14 16/40-40"),
        ("diff-reg", {"connection": "W", "impulse_line": 4}, "RD 122 D 2241 25/40-40/W"),
        (
            "diff-reg",
            {"dp_available": 4, "dp_valve": 3.2, "gauges": True},
            "RD 122 D 4311 25/40-40/T",
        ),
        ("diff-reg", {"temp": 40.5}, "RD 122 D 2211 25/50-40/T"),
        ("two-way", {"connection": "f"}, "RV 111 R 2331 16/40-25/F"),
        ("two-way", {"margin": "30%:50%"}, "RV 111 R 2311 16/40-32/T"),
    ],
)
def test_options_reach_the_type_code(method, options, designation):
    assert solve(method, example=True, **options).designation == designation


def test_pick_nearest_may_go_below_the_window():
    solution = solve("two-way", variant=7, pick="nearest")
    assert (solution.values["kvs"], check(solution, "window").passed) == (25, False)


def test_the_next_smaller_size_is_shown_with_its_margin():
    assert "25 m³/h (DN 40), has a margin of only 7.14 %" in to_text(
        solve("two-way", variant=7), width=400
    )


@pytest.mark.parametrize(
    ("method", "inputs", "failed"),
    [
        ("pressure-reg", {"p2": 8.5}, "nominal_drop"),
        ("pressure-reg", {"p2": 2}, "cavitation"),
        ("pressure-reg", {"temp": 141}, "temperature"),
        ("pressure-reg", {"p1": 17, "p2": 9}, "pn"),
        ("two-way", {"p_static": 0.5, "temp": 130}, "cavitation"),
    ],
)
def test_a_failed_handbook_check_names_a_remedy_and_keeps_the_size(method, inputs, failed):
    solution = solve(method, example=True, **inputs)
    assert solution.flags() == [failed]
    assert check(solution, failed).message
    assert solution.values["kvs"] == solve(method, example=True).values["kvs"]


def test_checks_without_their_inputs_are_skipped():
    solution = solve("two-way", flow=3.5, dp_available=0.4, dp_pipe=0.07, dp_consumer=0.15)
    skipped = [item.id for item in solution.checks if item.passed is None]
    assert skipped == ["rangeability", "temperature", "pn", "cavitation"]
    assert solution.status == "ok"


def test_no_fit_keeps_the_steps_so_far():
    solution = solve("pressure-reg", example=True, flow=100)
    assert (solution.status, solution.designation) == ("no-fit", None)
    assert list(solution.values) == ["kv", "kvs_min", "kvs_max"]
    assert solve("pressure-reg", example=True, p1=14, p2=11).status == "no-fit"


def test_glycol_follows_the_leaflet_and_warns_of_its_direction():
    solution = solve(
        "two-way", flow=6, dp_available=1, dp_pipe=0, dp_consumer=0.45, glycol="ethylene:70"
    )
    assert solution.values["flow_corrected"] == approx(5.394)
    assert solution.values["kv_conservative"] == approx(6 / 0.899 / 0.55**0.5)
    assert "glycol-size" not in solution.flags()
    assert "glycol-size" in solve("two-way", example=True, glycol="ethylene:75").flags()
    assert solve("three-way", example=True, glycol="пропилен:25%").values[
        "glycol_factor"
    ] == approx(0.9955)


@pytest.mark.parametrize("method", GUIDE)
def test_density_scales_kv_by_its_root(method):
    water, dense = solve(method, example=True), solve(method, example=True, density=1210)
    assert dense.values["kv"] == approx(water.values["kv"] * 1.1)


def test_flow_from_a_heat_load_replaces_the_variants():
    solution = solve("two-way", variant=3, heat_load="0.1 Gcal/h", temp_supply=95, temp_return=70)
    assert solution.values["flow"] == approx(4, rel=1e-3)  # 100 000 kcal/h over 25 K
    with pytest.raises(InputError, match="--density"):
        solve(
            "two-way",
            variant=3,
            heat_load=100,
            temp_supply=95,
            temp_return=70,
            glycol="ethylene:30",
        )
