"""Numbers and units as people type them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from valvecalc import InputError
from valvecalc.base import units
from valvecalc.base.parsing import parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("40kPa", units.BAR, 0.4),
        ("0,4 бар", units.BAR, 0.4),
        ("2 бара", units.BAR, 2),
        ("0.6МПа", units.BARG, 6),
        ("0,6 мПа", units.BARG, 6),
        ("0.6 mPa", units.BARG, 6),
        ("30MBAR", units.BARG, 0.03),
        ("6.8bara", units.BARG, 5.78675),
        ("680 кПа (абс.)", units.BARG, 5.78675),
        ("1 barg", units.BARA, 2.01325),
        ("10 м вод. ст.", units.BAR, 0.980665),
        ("2 l/s", units.M3H, 7.2),
        ("12 м3/час", units.M3H, 12),
        ("60 л/хв", units.M3H, 3.6),
        ("1\xa0200,5 м³/год.", units.M3H, 1200.5),
        ("1,200.5", units.M3H, 1200.5),
        ("8,321", units.M3H, 8.321),
        ("−5 °С", units.CELSIUS, -5),
        ("300K", units.CELSIUS, 26.85),
        ("1e3", units.NONE, 1000),
        ("31 %", units.NONE, 0.31),
    ],
)
def test_quantities(text, unit, value):
    assert parse_quantity(text, unit) == value


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [  # the factors are those of NIST SP 811, appendix B
        ("300 даПа", units.BARG, 0.03),
        ("6 ати", units.BARA, 6 * 0.980665 + 1.01325),
        ("6 ата", units.BARG, 6 * 0.980665 - 1.01325),
        ("2 ат", units.BAR, 1.96133),
        ("2 кг/см²", units.BAR, 1.96133),
        ("4 м.в.с.", units.BAR, 0.392266),
        ("300 мм в.ст.", units.BAR, 0.02941995),
        ("760 мм рт. ст.", units.BARA, 1.01325),
        ("86000 ккал/ч", units.KW, 100.018),
        ("4,19 кДж/(кг·°С)", units.KJKGK, 4.19),
        ("1 ккал/(кг⋅°C)", units.KJKGK, 4.1868),
        ("212 °F", units.CELSIUS, 100),
        ("–40℉", units.CELSIUS, -40),
        ("1000 lb/h", units.KGH, 453.5924),
        ("1000 scfh", units.NM3H, 28.31685 * 491.67 / 519.67),
        ("10 SCFM", units.NM3H, 16.99011 * 491.67 / 519.67),
        ("2 in", units.MM, 50.8),
        ('6"', units.MM, 152.4),
        ("2 дюйма", units.MM, 50.8),
        ("10 psid", units.BAR, 0.6894757),
        ("1,3·10^4", units.NONE, 13000),
        ("10^1", units.M3H, 10),
        ("10⁵ Па", units.BAR, 1),
        ("-10^(-1)", units.CELSIUS, -0.1),
        ("1,300 × 10⁴ Па", units.BAR, 0.13),
        ("1.3*10^(-2)", units.NONE, 0.013),
        ("5х10⁻³ м3/с", units.M3H, 18),
        ("1.585 gpm", units.M3H, 1.585 * 0.2271247),
    ],
)
def test_units_of_the_trade(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit"),
    [("1,585 gpm", units.M3H), ("2,205 lb/h", units.KGH), ("1,015 psig", units.BARG)],
)
def test_a_comma_before_a_customary_unit_may_mark_thousands(text, unit):
    with pytest.raises(InputError, match="is ambiguous"):
        parse_quantity(text, unit)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "nan",
        "inf",
        "1e999",
        "1e-30",
        "1,000",
        "1.2.3",
        "1 2",
        "1_000",
        "5 m3/h",
        "5 parsec",
        "2 бара",
        "5²",
        "110^2",
        "10^",
        "1,3·104",
        "5 psid",
    ],
)
def test_what_is_not_clearly_a_pressure_is_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text, units.BARG)


@given(st.text() | st.text("0123456789.,eE+- кПаbar/%³", max_size=12))
def test_the_parser_fails_only_with_our_own_error(text):
    try:
        assert math.isfinite(parse_quantity(text, units.BARG))
    except InputError as error:
        assert str(error)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("7/2", "write it as the decimal 3.5."),
        ("1 / 4 l/s", "write it as the decimal 0.25."),
        *((text, "arithmetic or a range") for text in ("2*3", "20+5", "3-4 m3/h", "3…4", "3 ± 1")),
        *((text, "arithmetic or a range") for text in ("7/0", "1/3/27", "2^3", "3½", "2·(1+3)")),
        ("7/parrot", "the unit “/parrot” is not known"),
    ],
)
def test_a_second_number_is_not_called_a_unit(text, said):
    with pytest.raises(InputError) as caught:
        parse_quantity(text, units.M3H)
    assert said in str(caught.value)
