"""`combine` against its source's figures."""

from pytest import approx


def test_series_and_parallel(cli):
    assert cli("combine series 3 4 --format json").json["values"]["kv"] == approx(2.4)
    assert cli("combine parallel 40 1,6 0.4 --format json").json["values"]["kv"] == approx(42)
    assert [cli(f"combine {rest}").code for rest in ("series 3", "series 3 0", "loop 3 4")] == [
        2
    ] * 3


def test_two_to_a_hundred_valves(cli):
    assert [cli("combine parallel", *[1] * count).code for count in (1, 2, 100, 101)] == [
        2,
        0,
        0,
        2,
    ]
