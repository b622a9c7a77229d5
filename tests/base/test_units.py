"""Units that are put together from parts, and shares, in flags, cells and headings."""

import pytest
from pytest import approx

from tests.support import process, refusal, write
from valvecalc import InputError, solve
from valvecalc.base import units
from valvecalc.base.i18n import LANGUAGES, Language, messages
from valvecalc.base.parsing import find_unit, parse_any, parse_quantity

STATION = {"flow_min": 50, "p_in_max": 6, "p_in_min": 2, "p_out": 0.03}


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [  # the factors are those of NIST SP 811, appendix B
        ("5 bar-g", units.BARA, 6.01325),
        ("0.5 MPa-g", units.BARG, 5),
        ("500 kPa–G", units.BARA, 6.01325),
        ("5 bar-a", units.BARG, 3.98675),
        ("500 кПа, абс.", units.BARG, 3.98675),
        ("5 кгс/см2-изб", units.BARA, 4.903325 + 1.01325),
        ("3 бари", units.BARA, 3),
        ("20 mbar_g", units.BARG, 0.02),
        ("30 kPa(d)", units.BAR, 0.3),
        ("10 ftH2O", units.BAR, 0.2989067),
        ("10 ft. w.g.", units.BAR, 0.2989067),
        ("10 inH₂O", units.BAR, 0.02490889),
        ('10" WC', units.BAR, 0.02490889),
        ("10 см вод. ст.", units.BAR, 0.00980665),
        ("10 inHg", units.BAR, 0.3386389),
        ("1 N/mm²", units.BAR, 10),
        ("10 lbf/in2", units.BAR, 0.6894757),
        ("1,2 тыс. м3/ч", units.M3H, 1200),
        ("1,2 тыс.м³/ч", units.NM3H, 1200),
        ("1,2 тыс. нм3/ч", units.NM3H, 1200),
        ("1,2 тис. м3/год", units.NM3H, 1200),
        ("2 тысячи кубометров в час", units.M3H, 2000),
        ("2,4 млн м3/сут", units.NM3H, 100_000),
        ("86 тыс. ккал/ч", units.KW, 100.018),
        ("100 Nl/min", units.NM3H, 6),
        ("100 нл/ч", units.NM3H, 0.1),
        ("100 ln/min", units.NM3H, 6),
        ("2 Nm3/min", units.NM3H, 120),
        ("2 норм. м3/с", units.NM3H, 7200),
        ("2 м3/ч (н.у.)", units.NM3H, 2),
        ("1 MMSCFD", units.NM3H, 28316.85 / 24 * 491.67 / 519.67),
        ("2 дм3/с", units.M3H, 7.2),
        ("100 gal/h", units.M3H, 0.3785412),
        ("48 т/сут", units.KGH, 2000),
        ("10000 BTU/h", units.KW, 2.930711),
        ("10 kBTU/hr", units.KW, 2.930711),
        ("10 MBH", units.KW, 2.930711),
        ("1 MMBtu/h", units.KW, 293.0711),
        ("3,6 ГДж/ч", units.KW, 1000),
        ("1 Btu/(lb·°F)", units.KJKGK, 4.1868),
        ("10 ft/s", units.MS, 3.048),
        ("100 кгс", units.NEWTON, 980.665),
    ],
)
def test_a_unit_is_read_from_its_parts(text, unit, value):
    assert parse_quantity(text, unit) == approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("5 bar-a", units.BAR, "cannot be absolute"),
        ("5 bar-d", units.BARG, "is a pressure difference"),
        ("5 m3/h-g", units.M3H, "not known"),
        ("5 Nl/min", units.M3H, "another kind"),
        ("5 Sm3/h", units.M3H, "another kind"),
        ("5 Am3/h", units.NM3H, "another kind"),
        ("5 sl/min", units.NM3H, "not known"),
        ("5 MBTU/h", units.KW, "not known"),
        ("5 BTU", units.KW, "not known"),
        ("5 тыс.", units.M3H, "not known"),
        ("5 тыс. м3/год", units.NM3H, "per year"),
        ("5 млн м3/год", units.NM3H, "per year"),
        ("12,345 BTU/h", units.KW, "ambiguous"),
        ("1,234 MBH", units.KW, "ambiguous"),
    ],
)
def test_a_unit_that_may_be_misread_is_refused(text, unit, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(text, unit)


@pytest.mark.parametrize("code", LANGUAGES)
def test_each_unit_that_is_printed_beside_an_input_is_read_back(code):
    ours = [unit for unit in vars(units).values() if isinstance(unit, units.Unit)]
    for unit in ours:
        if unit.id in messages("unit") and unit is not units.M3KG:
            typed = find_unit(Language(code).unit(unit))
            assert (typed.kind, typed.size) == (unit.kind, unit.size), unit


@pytest.mark.parametrize(
    ("flow", "normal"),
    [
        ("1055 Sm3/h", 1000),  # the Norval sheet in the station's method
        ("1073 ст. м3/ч", 1000),
        ("1,073 тыс. ст. м3/ч", 1000),
        ("1073 м3/ч при ст. у.", 1000),
    ],
)
def test_a_station_takes_a_standard_flow(flow, normal):
    solution = solve("grp", flow=flow, **STATION)
    assert solution.inputs["flow"] == approx(normal, abs=0.5)
    assert solution.values["flow_working"] == approx(normal / 3, abs=0.2)


@pytest.mark.parametrize(
    "table",
    [
        "flow;flow_min;p_in_max;p_in_min;p_out\n"
        "1,2 тыс. м3/ч;288,15 Sm3/h;0,6 MPa-g;3 bar-a;1 ftH2O",
        "Расход, тыс. м3/ч;flow_min (Sm3/h);p_in_max, MPa-g;p_in_min [bar-a];p_out, ftH2O\n"
        "1,2;288,15;0,6;3;1",
        "flow;flow_min;p_in_max;p_in_min;p_out\nтыс. нм3/ч;Sm3/h;MPa-g;bar-a;ftH2O\n"
        "1,2;288,15;0,6;3;1",
    ],
    ids=["cells", "headings", "a row of units"],
)
def test_a_table_reads_the_same_units(table):
    wanted = {"flow": 1200, "flow_min": 273.15, "p_in_max": 6, "p_in_min": 2, "p_out": 0.02989067}
    assert dict(solve("grp", file=write("t.csv", table)).inputs) == approx(wanted)


@pytest.mark.parametrize("text", ["1/3", " 1 / 3 ", "⅓", "1⁄3", "33/99"])
def test_a_share_may_be_a_fraction(text):
    assert parse_any(text, (units.NONE,)) == (approx(1 / 3), units.NONE)
    assert parse_quantity(text, units.FRACTION) == approx(1 / 3)


@pytest.mark.parametrize(
    "text",
    ["01/03", "1/03", "3/2027", "31/3", "1/3/27", "0.2/0.3", "1/4-1/3", "1/0", "1 1/3", "1/3 %"],
)
def test_a_date_or_a_range_is_no_share(text):
    assert "may be a date or a range" in refusal("part-load", example=True, load=text)


def test_a_bundled_variant_is_solved_without_loading_the_reader():
    imported = process("report", "-v", "7", env={"PYTHONVERBOSE": "1"}).stderr
    assert b"import 'valvecalc.base.parsing'" in imported
    assert b"import 'valvecalc.base.unit_reader'" not in imported


def test_only_a_share_may_be_a_fraction(cli):
    assert cli("two-way --example --flow 1/3").code == 2
    assert cli("check two-way -v 3 kv=8,32 --tolerance 1/2").code == 2


def test_a_share_in_a_flag_and_in_a_cell(cli):
    flag = cli("split-range --example --share 1/3 --format json").json
    assert flag["inputs"]["share"] == approx(1 / 3)
    write("t.csv", "circuit,flow,dp_primary,dp_consumer,authority\nthrottling,3,1,0.2,1/3\n")
    (row,) = cli("circuit --file t.csv --format json").json
    assert approx(1 / 3) in row["inputs"].values()
