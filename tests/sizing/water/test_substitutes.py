"""A pair of one maker, and a valve that closes without its regulator, where nothing is lost."""

import random

import pytest

from tests import ordinary, plain_search
from tests.support import check, write
from valvecalc import solve, to_dict, to_text

# The main valve is TRV of Kvs 40. Kvs 1 is the least that reaches up to 40/50.
MAIN = {"flow": 30.3, "dp_available": 1.09, "dp_pipe": 0.062, "dp_consumer": 0.202}
# 0.3 and 0.7 of the flow need Kvs 12.5 and 25. LDM makes only the second.
PAIR = {"flow": 13.9, "flow_min": 0.2, "dp_available": 0.406, "dp_pipe": 0.114}
# It takes Kvs 16, and RV 111 of that size closes against 1.1 bar.
BEHIND = {"flow": 8.06, "dp_consumer": 0.29}


def said(solution):
    return " ".join(to_text(solution).split())


def test_a_parallel_valve_is_of_the_main_ones_maker():
    solution = solve("two-way", **MAIN, flow_min=0.163)
    assert (solution.order_code, solution.parts["parallel_order_code"]) == ("TRV-65-40", "TRV-15-1")


def test_but_not_at_the_cost_of_a_rating_that_is_known():
    solution = solve("two-way", **MAIN, flow_min=0.163, glycol="ethylene:10")
    assert solution.order_code.startswith("TRV")
    assert solution.parts["parallel_order_code"].startswith("RV 111")


@pytest.mark.parametrize(("flow_min", "series"), [(0.035, "TRV"), (0.034, "RV 111 R")])
def test_nor_of_a_known_rangeability_of_which_over_30_is_needed(flow_min, series):
    # Kvs 1 over flow_min/√1.09 is 29.8 and 30.7.
    assert solve("two-way", **MAIN, flow_min=flow_min).selection.parallel.series == series


def test_a_parallel_valve_of_another_maker_stays_where_it_is_quieter():
    duty = {"flow": 60.4, "dp_available": 0.428, "dp_pipe": 0.077, "dp_consumer": 0.118}
    solution = solve("two-way", **duty, flow_min=0.43)  # RV 111 has Kvs 4 only in DN 15
    assert solution.order_code.startswith("RV 113")
    assert solution.parts["parallel_order_code"] == "TRV-20-4"


def test_a_split_range_pair_is_of_one_maker_and_says_why():
    solution = solve("split-range", **PAIR, dp_consumer=0.099)
    assert solution.order_code == "TRV-32-12,5 + TRV-40-25"
    assert to_dict(solution)["ordered"][1]["failed"] == []
    assert "We take TRV, Kvs 25, DN 40, which makes the best pair" in said(solution)


def test_its_small_valve_keeps_a_range_that_is_known():
    solution = solve("split-range", example=True)
    assert solution.order_code == "RV 111 R 2332 16/150-15/T + TRV-25-6,3"
    assert check(solution, "small_range").passed


@pytest.mark.parametrize(
    ("head", "code"), [(1.1, "RV 111 R 2311 16/150-32/T"), (1.13, "TRV-32-16")]
)
def test_a_valve_behind_a_regulator_closes_without_it(head, code):
    solution = solve("circuit regulated", **BEHIND, dp_primary=head)
    assert solution.order_code == code and check(solution, "regulator_failed").passed
    assert ("closes even if the regulator fails" in said(solution)) == code.startswith("TRV")


@pytest.mark.parametrize("kept_by", [{"series": "RV"}, {"kvs": 16}, {"glycol": "ethylene:10"}])
def test_the_caution_stays_for_a_valve_that_was_named_or_is_rated_for_more(kept_by):
    solution = solve("circuit regulated", **BEHIND, dp_primary=1.13, **kept_by)
    assert solution.order_code == "RV 111 R 2311 16/150-32/T"
    assert check(solution, "regulator_failed").passed is False


def test_a_schedule_orders_the_same_valve(cli):
    write("plant.csv", "circuit,flow,dp_primary,dp_consumer\nregulated,8.06,1.13,0.29")
    assert "TRV-32-16" in cli("circuit --file plant.csv --format csv").out


def test_in_plain_water_no_valve_of_the_same_kvs_would_close_and_fail_no_more():
    rng, swapped = random.Random("regulator failed"), 0
    for _ in range(60):
        method, inputs, duty = ordinary.regulated(rng)
        solution = solve(method, **inputs)
        if duty.glycol or solution.order_code is None:
            continue
        swapped += "closes even if the regulator fails" in said(solution)
        if any(each.id == "regulator_failed" and not each.passed for each in solution.checks):
            valve = solution.selection.ordered
            its = plain_search.faults(plain_search.find("two-way", valve.series, *valve[2:4]), duty)
            for other in plain_search.fit(duty):
                is_better = other.closes >= inputs["dp_primary"] and other.kvs == valve.kvs
                assert not (is_better and plain_search.faults(other, duty) <= its), inputs
    assert swapped > 5
