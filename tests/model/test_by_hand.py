"""A solution as a person works it on paper."""

import pytest

from valvecalc import solve
from valvecalc.model.by_hand import by_hand


@pytest.mark.parametrize("consumer", [0.15, 0.3161, 0.32943])
def test_rounding_carries_no_result_over_one_per_cent_from_the_true_one(consumer):
    # The set point is rounded, and then taken from a drop that is barely larger.
    duty = {"flow": 0.3, "dp_available": 0.44, "dp_pipe": 0.1, "dp_valve": 0.0101}
    solution = solve("diff-reg", **duty, dp_consumer=consumer)
    assert dict(by_hand(solution).values) == pytest.approx(dict(solution.values), rel=0.01)


@pytest.mark.parametrize("variant", [7, 14])
def test_a_result_that_a_table_repeats_is_not_held_to_all_its_digits(variant):
    # A capacity such as 1307.698… is both a step and a cell of the table that it is chosen in.
    assert max(step.digits for step in by_hand(solve("grp", variant=variant)).steps) <= 4
