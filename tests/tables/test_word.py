"""Word's fonts of signs, its equations, and its tables inside tables and text boxes."""

import unicodedata

import pytest
from pypdf._codecs import charset_encoding
from pytest import approx

from tests.support import HEADER
from tests.tables.saving import rows_in, unzipped, zipped
from valvecalc.tables.fonts import as_drawn
from valvecalc.tables.table_file import Reading, TableFile

PICTURE = "<r><drawing><inline/></drawing></r>"
OLD_EQUATION = "<r><object><shape/><OLEObject/></object></r>"


def run(text, font=""):
    return f"<r><rPr>{font}</rPr><t>{text}</t></r>"


def paragraph(content):
    """Plain text, runs and equations, or else paragraphs and tables as they are."""
    if content.startswith(("<p>", "<tbl>")):
        return content
    return f"<p>{content if content.startswith('<') else run(content)}</p>"


def table(*rows):
    cells = ("".join(f"<tc>{paragraph(cell)}</tc>" for cell in row) for row in rows)
    return "<tbl>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</tbl>"


def box(content):
    """A text box, which Word writes twice."""
    inner = f"<txbxContent>{paragraph(content)}</txbxContent>"
    both = f"<Choice><drawing><anchor>{inner}</anchor></drawing></Choice><Fallback><pict>{inner}</pict></Fallback>"  # noqa: E501
    return f"<r><AlternateContent>{both}</AlternateContent></r>"


def document(*blocks):
    return zipped({"word/document.xml": f"<document><body>{''.join(blocks)}</body></document>"})


def cell(content):
    return rows_in(document(table([content, "x"])))[0].cells[0]


def variants(flow="3,5", heading="flow"):
    return table(
        HEADER.replace("flow", "{}").split(","), ["1", flow, "0,4", "0,07", "0,15"]
    ).replace(paragraph("{}"), paragraph(heading))


def math(tag, settings="", **parts):
    inner = (
        f"<{name}>{each if '<' in each else run(each)}</{name}>" for name, each in parts.items()
    )
    return f"<{tag}><{tag}Pr>{settings}</{tag}Pr>{''.join(inner)}</{tag}>"


def test_the_whole_symbol_font_against_pypdf():
    usual_spelling = {"∗": "*", "−": "-", "∼": "~", "⋅": "·", "∆": "Δ", "〈": "⟨", "〉": "⟩"}
    for code in (*range(0x20, 0x7F), *range(0xA0, 0xF0), *range(0xF1, 0xFF)):
        ours, peer = as_drawn(chr(0xF000 + code), "Symbol"), charset_encoding["/Symbol"][code]
        assert ours != "\ufffd"
        if unicodedata.category(peer) != "Co":  # Adobe gave the pieces of brackets private codes
            peer = unicodedata.normalize("NFKC", usual_spelling.get(peer, peer))
            assert unicodedata.normalize("NFKC", ours) == usual_spelling.get(peer, peer), hex(code)


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (run("D", '<rFonts ascii="Symbol"/>') + run("p"), "Δp"),
        (run("\uf0bb8,3", '<rFonts ascii="Symbol" hAnsi="Symbol"/>'), "≈8,3"),
        ('<r><sym font="Symbol" char="00B8"/></r>', "÷"),
        ('<r><sym font="Times New Roman" char="2248"/></r>', "≈"),
        ('<r><instrText>SYMBOL 114 \\f "Symbol" \\s 12</instrText></r>', "ρ"),
        ("<r><instrText>PAGE</instrText></r>" + run("4"), "4"),
        (run("t") + run("1", '<vertAlign val="subscript"/>'), "t1"),
        (run("8") + "<r><drawing><anchor/></drawing></r>", "8"),
        (math("f", num="1", den="3"), "1/3"),
        (math("f", num="1+2", den="3·4"), "(1+2)/(3·4)"),
        (math("f", num="1", den="2π"), "1/(2π)"),
        (math("f", num=math("sSup", e="м", sup="3"), den="ч"), "м^3/ч"),
        (math("f", num="3", den=math("rad", deg="", e="0,13")), "3/(√0,13)"),
        (math("f", num=math("f", num="1", den="2"), den="3"), "(1/2)/3"),
        (math("rad", deg="", e="9+16"), "√(9+16)"),
        (run("10") + math("rad", deg="", e=math("f", num="1", den="15")), "10·√(1/15)"),
        (run("10") + math("f", num="1", den=math("rad", deg="", e="15")), "10·1/(√15)"),
        (math("rad", deg="3", e="8"), "∛8"),
        (run("4·") + math("sSup", e="10", sup="-1"), "4·10^-1"),
        (math("sSup", e="2", sup="1+2"), "2^(1+2)"),
        (math("sSup", e=math("f", num="1", den="2"), sup="2"), "(1/2)^2"),
        (math("sSub", e="K", sub="vs"), "Kvs"),
        (math("sSubSup", e="Q", sub="ном", sup="2"), "Qном^2"),
        (run("2") + math("d", e="3"), "2(3)"),
        (math("d", '<begChr val="|"/><endChr val="|"/>', e="-3"), "|-3|"),
        (math("func", fName="lg", e="100"), "lg(100)"),
        (math("borderBox", e="8,3"), "8,3"),
        (math("borderBox", "<strikeH/>", e="6") + run("8"), "8"),
        (math("phant", '<show val="0"/>', e="6") + run("8"), "8"),
    ],
)
def test_signs_and_equations_on_one_line(content, text):
    assert (cell(content).text, cell(content).fault) == (text, None)


@pytest.mark.parametrize(
    "content",
    [
        run("8") + '<r><sym font="Wingdings" char="F0E0"/></r>' + run("5"),
        run("8", '<rFonts ascii="Wingdings"/>'),
        '<r><sym font="Symbol" char="junk"/></r>',
        run("8\uf0b85"),
        run("1") + math("f", num="1", den="2"),
        math("rad", deg="", e="9") + run("5"),
        math("rad", deg="7", e="9"),
        math("sSup", e="10", sup="2") + run("5"),
        run("10") + run("2", '<vertAlign val="superscript"/>') + run("5"),
        run("10") + run("2", '<vertAlign val="subscript"/>'),
        math("sSub", e="10", sub="2"),
        math("f", '<type val="noBar"/>', num="1", den="2"),
        math("nary", sub="1", sup="3", e="5"),
        math("bar", e="5"),
        "<r><instrText>EQ \\r(9)</instrText></r>",
        OLD_EQUATION,
        PICTURE + run("9"),
    ],
)
def test_what_cannot_be_read_is_named_and_is_no_number(cli, content):
    result = cli("key two-way --format json --file", document(variants(flow=content)))
    assert (result.code, result.json[0]["status"]) == (2, "invalid")
    assert "line 2, column “flow”" in result.err
    assert "a sign that cannot be read" in result.err


@pytest.mark.parametrize(
    ("heading", "flow", "read"),
    [
        (run("Расход ") + OLD_EQUATION + run(", л/с"), "2", 7.2),
        (run("Расход ") + OLD_EQUATION, "2 л/с", 7.2),
        (run("Расход ") + OLD_EQUATION, "2", None),
        (OLD_EQUATION + run("Q, л/с"), "2", None),
    ],
)
def test_a_picture_in_a_heading_may_be_its_unit_or_its_name(cli, heading, flow, read):
    result = cli("key two-way --format json --file", document(variants(flow, heading)))
    if read:
        assert result.json[0]["inputs"]["flow"] == approx(read)
    else:
        assert (result.code, "the heading has a picture" in result.err) == (2, True)


@pytest.mark.parametrize(
    "body",
    [
        table([variants()]),
        table([table([variants()])]),
        table(["Схема"], [variants()]),
        table([PICTURE, variants()]),
        paragraph(box(variants())),
        table([box(variants())]),
        f"<sdt><sdtContent>{table([f'{variants()}<p/>'])}</sdtContent></sdt>",
        variants(flow=table(["3,5"])),
        variants(flow=box("3,5")),
    ],
    ids=range(9),
)
def test_a_table_is_found_wherever_it_stands(cli, body):
    result = cli("key two-way --format json --file", document(body))
    assert [row["inputs"]["flow"] for row in result.json] == [3.5]


@pytest.mark.parametrize("flow", [run("3") + box("5"), table(["3", "5"]), table(["3"], ["5"])])
def test_two_numbers_in_a_cell_never_make_one(cli, flow):
    result = cli("key two-way --file", document(variants(flow=flow)))
    assert (result.code, "“3; 5” is not a number" in result.err) == (2, True)


@pytest.mark.parametrize(
    "body",
    [
        paragraph("Давления в кПа") + table([variants()]),
        table([paragraph("Давления в кПа") + variants()]),
        table([variants() + paragraph("* Давления в кПа")]),
        table(["Давления в кПа"], [variants()]),
        paragraph(box("Давления в кПа")) + variants(),
    ],
    ids=range(5),
)
def test_an_inner_table_has_the_text_around_it(cli, body):
    result = cli("key two-way --file", document(body))
    assert (result.code, "names the unit кПа" in result.err) == (2, True)


@pytest.mark.parametrize("kind", ["comment", "footnote"])
def test_a_comment_or_a_footnote_may_name_the_unit(cli, kind):
    body = variants(heading=run("flow") + f'<r><{kind}Reference id="2"/></r>')
    remark = f'<all><{kind} id="2">{paragraph("Дано в л/с.")}</{kind}></all>'
    path = zipped({**unzipped(document(body)), f"word/{kind}s.xml": remark})
    result = cli("key two-way --file", path)
    assert "line 1 (“B1: Дано в л/с.”) names the unit л/с, and" in result.err


def test_inner_tables_leave_the_numbers_of_the_others():
    path = document(table(["a", variants()]), paragraph("b"), variants())
    assert [sheet.name for sheet in TableFile(path, Reading()).sheets] == ["1", "1-1", "2"]


def test_malformed_settings_are_no_damage():
    settings = '<tcPr><gridSpan val=""/><tcW w="wide"/></tcPr>'
    body = (
        variants().replace("<tc>", f"<tc>{settings}").replace("<rPr>", '<rPr><position val="x"/>')
    )
    assert rows_in(document(body))[1].texts == ["1", "3,5", "0,4", "0,07", "0,15"]
