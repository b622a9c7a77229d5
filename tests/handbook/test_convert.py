"""`convert` against its source's figures."""

import pytest
from pytest import approx

from tests.support import refusal
from valvecalc import solve


def test_conversions():
    values = solve("convert", kv=10, dn=25).values
    assert (values["cv"], values["av"], values["zeta"]) == approx(
        (11.56, 2.778e-4, 6.246), rel=2e-4
    )
    for key in ("cv", "av", "zeta"):
        assert solve("convert", dn=25, **{key: values[key]}).values["kv"] == approx(10)


@pytest.mark.parametrize(("inputs", "says"), [({"zeta": 5}, "--dn")])
def test_impossible_input_is_an_error(inputs, says):
    assert says in refusal("convert", **inputs)


def test_cv_takes_the_exact_factor():
    assert solve("convert", kv=10_000).values["cv"] == approx(11_561)


def test_no_valve_has_a_kv_above_half_its_dn_squared():
    assert solve("convert", kv=200, dn=20).status == "ok"
    assert "more than any valve of DN 20" in refusal("convert", kv=201, dn=20)
