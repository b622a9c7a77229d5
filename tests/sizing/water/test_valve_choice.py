"""From Kv to a size."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import check, refusal
from valvecalc import solve, to_text


def test_pick_nearest_may_go_below_the_window():
    solution = solve("two-way", variant=7, pick="nearest")
    assert (solution.values["kvs"], check(solution, "window").passed) == (25, False)


def test_the_next_smaller_size_is_shown_with_its_margin():
    assert "25 m³/h (DN 40), has a margin of only 7.14 %" in to_text(
        solve("two-way", variant=7), width=400
    )


def test_no_fit_keeps_the_steps_so_far():
    solution = solve("pressure-reg", example=True, flow=1000)
    assert (solution.status, solution.designation) == ("no-fit", None)
    assert list(solution.values) == ["kv", "kvs_min", "kvs_max"]
    assert solve("pressure-reg", example=True, p1=14, p2=11).status == "no-fit"


SIZES = [0.16, 0.25, 0.4, 0.63, 1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40, 63, 100, 160, 250, 360]


flows = st.floats(0.01, 500)


def two_way(flow, drop, **more):
    return solve("two-way", flow=flow, dp_available=drop, dp_pipe=0, dp_consumer=0, **more)


@given(flows, st.floats(0.01, 5))
def test_the_smallest_kvs_with_the_margin_is_taken(flow, drop):
    enough = [kvs for kvs in SIZES if kvs * (1 + 1e-9) >= 1.1 * flow / math.sqrt(drop)]
    assert two_way(flow, drop).values.get("kvs") == min(enough, default=None)


@given(flows, st.floats(0.01, 5))
def test_nearest_is_closest_to_the_window_and_never_below_kv(flow, drop):
    kv, chosen = flow / math.sqrt(drop), two_way(flow, drop, pick="nearest").values.get("kvs")
    distances = {k: max(1.1 * kv - k, k - 1.3 * kv, 0) for k in SIZES if k * (1 + 1e-9) >= kv}
    assert distances.get(chosen) == pytest.approx(min(distances.values(), default=None))


@pytest.mark.parametrize(("kv", "kvs"), [(21.4, 25), (24, 25), (25.1, 40)])
def test_nearest_takes_the_smaller_size_while_it_passes_the_flow(kv, kvs):
    assert two_way(kv, 1, pick="nearest").values["kvs"] == kvs


@pytest.mark.parametrize(("margin", "kvs"), [("2:2.1", 16), ("2:2.3", 25)])
def test_nearest_measures_the_larger_size_from_the_windows_upper_edge(margin, kvs):
    # 16 is 3.2 below the window. 25 is 4.84 above it in the first case, and 2.92 in the second.
    assert two_way(9.6, 1, pick="nearest", margin=margin).values["kvs"] == kvs


@pytest.mark.parametrize(
    ("margin", "factors"),
    [
        ("1.2", (1.2, 1.3)),
        ("1.3", (1.3, 1.5)),
        ("1.5", (1.5, 1.7)),
        ("15%:40%", (1.15, 1.4)),
        ("1:5", (1, 5)),
    ],
)
def test_the_margin_gives_both_factors(margin, factors):
    values = two_way(1, 1, margin=margin).values
    assert (values["kvs_min"], values["kvs_max"]) == pytest.approx(factors)


@pytest.mark.parametrize("margin", ["0.9", "1.3:1.2", "1:5.1", "1:2:3"])
def test_a_margin_out_of_order_or_range_is_refused(margin):
    assert "not a margin" in refusal("two-way", variant=1, margin=margin)


def test_a_kvs_exactly_on_the_margin_is_enough():
    assert two_way(10 / 1.1, 1).values["kvs"] == 10
