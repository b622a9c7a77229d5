"""One table in many layouts gives its own numbers or a refusal, and never other numbers."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.support import DATA, HEADER, write
from tests.tables.saving import WRITERS, Shown, save
from valvecalc import InputError, solve
from valvecalc.registry import load_assignment
from valvecalc.registry.variant_files import read_variants
from valvecalc.tables.table_file import Reading

SAVED = DATA / "as-saved" / "tables"
GUIDE_KV = {1: 2.582, 2: 5.345, 3: 8.321}
ROW = "1;3,5;40;7;15"
KEYS = HEADER.replace(",", ";")


@pytest.fixture
def key(cli):
    return lambda file, *more: cli("key two-way --format json --file", file, *more)


@pytest.mark.parametrize(
    ("name", "kv"),
    [
        ("two-row-header.xlsx", {1: 8.274}),
        ("merged-unit.xlsx", {1: 8.250}),
        ("unit-in-number-format.xlsx", {1: 8.250}),
        ("column-numbers.xlsx", GUIDE_KV),
        ("transposed.xlsx", GUIDE_KV),
        ("word-table.docx", GUIDE_KV),
        ("last-digit.xlsx", {0: 2.582, 1: 5.345}),
        ("strict.xlsx", {1: 8.250, 2: 8.090}),
        ("line-break-in-heading.xlsx", {1: 8.485}),
        ("mass-flow.csv", {1: 8.250}),
        ("far-empty-cells.xlsx", {1: 2.381}),
    ],
)
def test_files_as_people_saved_them(key, name, kv):
    result = key(SAVED / name)
    assert {row["variant"]: row["values"]["kv"] for row in result.json} == approx(kv, abs=6e-4)
    assert result.code == 0


# The headings, the group and the values in bar, m³/h and °C, of variants 4, 5 and 9.
IDS = [4, 5, 9]
COLUMNS = {
    "temp": (["temp", "Вода, t"], "temp", [20, 70, 90]),
    "p_static": (["p_static", "Статическое давление"], "level", [6, 7, 8]),
    "dp_available": (["dp_available", "ΔpДОСТУП"], "drop", [0.4, 0.8, 1]),
    "dp_pipe": (["dp_pipe", "Потери в трубопроводе"], "drop", [0.07, 0.15, 0.07]),
    "dp_consumer": (["dp_consumer", "ΔpТЕПЛООБМ"], "drop", [0.15, 0.09, 0.45]),
    "flow": (["flow", "QНОМ", "Номинальный расход"], "flow", [3.6, 7.2, 9]),
    "flow_min": (["flow_min", "QМИН"], "flow", [0.36, 0.72, 0.9]),
}
PRESSURES = {"бар": 1, "кПа": 100, "МПа": 0.1}
GROUPS = {
    "temp": ("Температура", {"°C": 1}),
    "level": ("Давление", PRESSURES),
    "drop": ("Перепад давления", PRESSURES),
    "flow": ("Расход", {"м3/ч": 1, "л/ч": 1000, "л/с": 1 / 3.6}),
}
CLEAR = ["heading", "group", "row under", "format", "cell"]
UNCLEAR = ["title", "note", "centred", "row over", "unit column"]


@st.composite
def layouts(draw, ways):
    """Rows and merged ranges. Each group of columns gives its unit in one of the `ways`."""

    def pick(options):
        return draw(st.sampled_from(list(options)))

    label = pick(["variant", "№ варианта", "Последняя цифра шифра", "№ п/п", "Позиция"])
    ids = [f"Вариант {id}" for id in IDS] if pick([0, 0, 1]) else IDS
    columns, merges, titles, notes = [["", label, "", *ids]], [], [], []
    for group in draw(st.permutations(list(GROUPS))):
        name, units = GROUPS[group]
        unit, way, start = pick(units), pick(ways), len(columns)
        for headings, _, values in (c for c in COLUMNS.values() if c[1] == group):
            cells = [round(value * units[unit], 9) for value in values]
            if way in ("format", "cell"):
                cells = [Shown(v, unit) if way == "format" else f"{v:g} {unit}" for v in cells]
            heading = pick(headings) + pick([f", {unit}", f"\n({unit})"]) * (way == "heading")
            columns.append(
                [unit * (way == "row over"), heading, unit * (way == "row under"), *cells]
            )
        if way in ("group", "centred"):
            columns[start if way == "group" else -1][0] = f"{name}, {unit}"
            if way == "group" and len(columns) - start > 1 and pick([True, False]):
                merges.append((0, start, 0, len(columns) - 1))
        if way == "unit column":
            columns.append(["", "Ед. изм.", "", *[unit] * len(IDS)])
        titles += [f"{name} в {unit}"] * (way == "title")
        notes += [f"Примечание: {name.lower()} в {unit}."] * (way == "note")
    if pick([True, False]):
        columns[0][:2] = label, ""
        merges += [(0, 0, 1, 0)] * pick([0, 1])
    rows = [list(row) for row in zip(*columns, strict=True)]
    if not any(rows[2]):
        del rows[2]
    if pick([True, False]):
        rows.insert(-len(IDS), list(range(1, len(columns) + 1)))
    elif pick([True, False]):
        rows = [list(row) for row in zip(*rows, strict=True)]
        merges = [(left, top, right, bottom) for top, left, bottom, right in merges]
    above = [[text] for text in [*["Исходные данные"] * pick([0, 1]), *titles]]
    merges = [(t + len(above), left, b + len(above), right) for t, left, b, right in merges]
    return pick(WRITERS), [*above, *rows, *([text] for text in notes)], merges


def read_right(layout):
    """How many variants are read. Each of them must have the table's own numbers."""
    try:
        problems = read_variants(save(*layout), [load_assignment("two-way")], Reading())
    except InputError:
        return 0
    count = 0
    for problem in problems:
        try:
            numbers = problem.inputs().numbers
        except InputError:
            continue
        row = IDS.index(problem.variant)
        assert numbers == approx({key: column[2][row] for key, column in COLUMNS.items()})
        count += 1
    return count


@settings(max_examples=120)
@given(layouts(CLEAR + UNCLEAR))
def test_any_layout_gives_the_clean_result_or_a_refusal(layout):
    assert read_right(layout) in (0, len(IDS))


@settings(max_examples=60)
@given(layouts(["heading", "row under", "format", "cell"]) | layouts(["group"]))
def test_a_clear_layout_is_read(layout):
    assert read_right(layout) == len(IDS)


@pytest.mark.parametrize(
    "text",
    [
        f";;кПа;кПа;кПа\n{KEYS}\n{ROW}",
        f"Вариант;Расход;Перепад давления, кПа;;\n;;доступный;в трубопроводе;у потребителя\n{ROW}",
        f"№;Номинальный;Доступный;Потери в;Потери в\n;расход;перепад;трубопроводе;теплообменнике\n"
        f";м3/ч;кПа;кПа;кПа\nА;1;2;3;4\n{ROW}",
        "variant;flow in m3/h;dp_available, Па;dp_pipe;dp_consumer\n1;3,5;4·10^4;0,07;0,15",
        "Параметр;Ед. изм.;1\nРасход;м3/ч;3,5\nΔpДОСТУП;кПа;40\ndp_pipe;кПа;7\ndp_consumer;кПа;15",
        f"Все давления в бар\n{KEYS}\n1;3,5;0,4;0,07;0,15",
    ],
)
def test_headers(key, text):
    (row,) = key(write("t.csv", text)).json
    assert (row["variant"], row["values"]["kv"]) == (1, approx(8.2496, abs=1e-4))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (f"Давления в кПа\n{KEYS}\n{ROW}", "line 1 (“Давления в кПа”) names the unit кПа"),
        (f"{KEYS}\n{ROW}\nДавления даны в м вод. ст.", "names the unit м вод. ст."),
        (f";;кПа;;\n{KEYS}\n{ROW}", "column “dp_pipe”: line 1"),
        (f"{KEYS}\n;м3/ч;кПа;;\n{ROW}", "column “dp_pipe”: line 2"),
        (f";;Перепад, 10^3 Па;;\n{KEYS}\n{ROW}", "the heading has a factor"),
        (f"{KEYS}\n;м3/ч;10³ Па;кПа;кПа\n{ROW}", "the heading has a factor"),
        (
            "Данные\nДавление в кПа\n;variant;1\n;flow;1\n;dp_available;40"
            "\n;dp_pipe;0\n;dp_consumer;0",
            "line 2 (“Давление в кПа”)",
        ),
        (f"Расход в тыс. м3/ч\n{KEYS}\n{ROW}", "names the unit тыс. м3/ч"),
        (f";Расход, вёдер/ч;;;\n{KEYS}\n{ROW}", "unit “вёдер/ч” is not known"),
        (f"{KEYS}\n;м3/ч;попугаи;кПа;кПа\n{ROW}", "unit “попугаи” is not known"),
        (f"{KEYS.replace('flow', 'Расход, м3/год')}\n{ROW}", "per year"),
        (f'{KEYS}\n1;"1\n200";40;7;15', "not a number"),
        (f"Последняя цифра;Предпоследняя цифра;{KEYS[8:]}\n1;{ROW}", "both give variant"),
        (
            "variant,1,2\nflow,3,5,4\ndp_available,1,1\ndp_pipe,0,0\ndp_consumer,0,0",
            "differ in length",
        ),
        (
            "variant;1;2\nflow;3;x\ndp_available;1;1\ndp_pipe;0;0\ndp_consumer;0;0",
            "line 2, column “C: flow”",
        ),
    ],
)
def test_a_unit_or_a_number_is_never_dropped(key, text, says):
    result = key(write("t.csv", text))
    assert (result.code, says in result.err) == (2, True), result.err


def test_a_ukrainian_table_has_hours_in_any_language(key):
    text = f"{KEYS.replace('flow', 'Витрата, м3/год')}\n1;3,5;0,4;0,07;0,15"
    assert key(write("t.csv", text), "--lang", "ru").json[0]["inputs"]["flow"] == 3.5


def test_subtitles_give_the_variants(key):
    text = f"Вариант;7\n{KEYS[8:]}\n{ROW[2:]}\nВариант № 12\n{ROW[2:]}"
    assert [row["variant"] for row in key(write("t.csv", text)).json] == [7, 12]


def test_a_repeated_header_keeps_its_groups_unit(key):
    head = f";;Перепад, кПа;;\n{KEYS}\n1;2;3;4;5"
    text = f"{head}\n{ROW}\nПродолжение\n{head}\n2{ROW[1:]}\n{KEYS}\n1;2;3;4;5\n3{ROW[1:]}"
    assert [row["inputs"]["dp_pipe"] for row in key(write("t.csv", text)).json] == [0.07] * 3


def test_an_upper_heading_can_make_a_pressure_absolute():
    text = f";;;;;Абсолютное давление, бар\n{KEYS};p\n1;3,5;0,4;0,07;0,15;7"
    assert solve("two-way", file=write("t.csv", text)).inputs["p_static"] == approx(5.98675)


def test_a_value_merged_across_variants_belongs_to_each(key):
    rows = [["variant", 1, 2], ["flow", 1, 2], ["dp_available", 1, 1], ["dp_pipe", 0, 0]]
    rows += [["dp_consumer", 0, 0], ["temp", 70]]
    assert [r["inputs"]["temp"] for r in key(save("xlsx", rows, [(5, 1, 5, 2)])).json] == [70, 70]
