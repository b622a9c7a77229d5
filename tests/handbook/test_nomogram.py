"""`nomogram` against its source's figures."""

from pytest import approx

from tests.support import refusal
from valvecalc import solve


def test_nomogram_of_the_leaflet():
    values = solve("nomogram", flow=6, dp_available="100 kPa", dp_consumer="45 kPa").values
    found = [values[key] for key in ("kv", "kvs", "dp_open", "kvs_smaller", "dp_smaller")]
    assert found == approx([8.09, 10, 0.36, 6.3, 0.91], abs=0.005)


def test_the_nomogram_has_no_margin_and_ends_at_6300():
    assert [solve("nomogram", flow=q, dp=1).values["kvs"] for q in (10, 10.1)] == [10, 16]
    assert [solve("nomogram", flow=q, dp=1).status for q in (6300, 6301)] == ["ok", "no-fit"]


def test_the_smallest_size_has_no_smaller_neighbour():
    assert "kvs_smaller" not in solve("nomogram", flow=0.01, dp=1).values


def test_the_consumers_loss_alone_asks_for_the_available_drop():
    assert refusal("nomogram", example=True, dp_consumer=0.4).startswith("--dp-available:")
