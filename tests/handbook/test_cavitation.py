"""`cavitation` against its source's figures."""

import pytest
from pytest import approx

from tests.support import refusal
from valvecalc import solve


@pytest.mark.parametrize(("p2", "regime"), [(6, "none"), (3, "cavitation"), (1, "flashing")])
def test_cavitation(p2, regime):
    solution = solve("cavitation", p1=9, p2=p2, temp=130)
    assert solution.values["p_sat"] == approx(2.7026, abs=1e-3)  # steam tables
    assert solution.values["dp_max"] == approx(0.6 * (10.01325 - 2.7026), abs=1e-3)
    assert solution.parts["regime"] == regime


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"p1": 1, "p2": 0.5, "temp": 130}, "boils"),
        ({"p1": 1, "p2": 2, "temp": 20}, "must be below"),
    ],
)
def test_impossible_input_is_an_error(inputs, says):
    assert says in refusal("cavitation", **inputs)


@pytest.mark.parametrize(
    ("inputs", "regime"),
    [
        ({"p2": 4.62}, "none"),  # 0.6 · (10.013 − 2.703) = 4.386 bar
        ({"p2": 4.61}, "cavitation"),
        ({"p2": 5.35, "factor": 0.5}, "none"),
        ({"p2": 5.34, "factor": 0.5}, "cavitation"),
        ({"p2": "2.71 bara"}, "cavitation"),
        ({"p2": "2.70 bara"}, "flashing"),
    ],
)
def test_where_cavitation_and_flashing_start(inputs, regime):
    assert solve("cavitation", p1=9, temp=130, **inputs).parts["regime"] == regime
