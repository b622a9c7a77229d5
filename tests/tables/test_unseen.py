"""In every format, struck or hidden text is left out and hidden rows are read, with a notice."""

import docx
import openpyxl
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from tests.support import DATA, HEADER, write
from tests.tables.saving import cells_in, rewrite, save
from valvecalc.tables.roster import read_students
from valvecalc.tables.table_file import Reading

SAVED = DATA / "as-saved"
KEYS = HEADER.split(",")
ROW = [1, 3.5, 0.4, 0.07, 0.15]
LEFT_OUT = "struck-out, deleted or hidden text was left out: "
A, B, C = "Выдумкин Пётр", "Примеров Иван", "Образцова Анна"


@pytest.fixture
def key(cli):
    return lambda file, *more: cli("key two-way --format json --file", file, *more)


def flows(result):
    return [row.get("inputs", {}).get("flow") for row in result.json]


@pytest.mark.parametrize("format", ["xlsx", "xls", "ods"])
def test_one_workbook_as_libreoffice_saves_it(key, format):
    """Its flows are a struck 6 before 8, 4·10 with a raised -1, a struck 6, 9 in a hidden row,
    7 in the format `;;;`, and 5 in a struck row. Its temperatures and second sheet are hidden."""
    result = key(SAVED / "tables" / f"unseen.{format}")
    assert flows(result) == [8, 0.4, None, 9, None]
    assert result.json[0]["inputs"]["temp"] == 70
    assert "hidden sheets not read: Old." in result.err
    assert f"[Data]: {LEFT_OUT}line 2 (“6”), line 4 (“6”), line 6 (“7”), line 7 (" in result.err
    assert "hidden rows were read too: 5." in result.err
    assert "hidden columns were read too: F." in result.err


def test_a_hidden_sheet_is_read_by_its_name(key):
    result = key(SAVED / "tables" / "unseen.xlsx", "--sheet", "Old")
    assert (flows(result), result.err) == ([2], "")


def test_struck_and_raised_digits_under_a_namespace_prefix(key):
    result = key(SAVED / "tables" / "struck-prefixed.xlsx")
    assert flows(result) == [8, 100, None, 8]
    assert f"{LEFT_OUT}line 2 (“6”), line 4 (“6”), line 5 (“6”)." in result.err


def test_a_hidden_row_is_named_in_the_json_too(key):
    result = key(SAVED / "tables" / "hidden-row.xlsx")
    assert flows(result) == [3.5, 9, 6]
    assert "hidden rows were read too: 3." in str(result.json[0]["notices"])


def test_a_row_of_no_height_is_hidden_and_an_empty_one_is_not_named(key):
    book = openpyxl.load_workbook(save("xlsx", [KEYS, ROW]))
    book.active.row_dimensions[2].height = 1
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["H"].hidden = True
    book.save("t.xlsx")
    flat = rewrite("t.xlsx", "xl/worksheets/sheet1.xml", b'ht="1"', b'ht="0"')
    (notice,) = key(flat).err.splitlines()
    assert "hidden rows were read too: 2." in notice


def word_table(flow_xml):
    document = docx.Document(save("docx", [KEYS, [1, "", *ROW[2:]]]))
    document.styles.add_style("Gone", WD_STYLE_TYPE.CHARACTER).font.strike = True
    document.styles.add_style("Heir", WD_STYLE_TYPE.CHARACTER).base_style = document.styles["Gone"]
    paragraph = document.tables[0].cell(1, 1).paragraphs[0]._p
    paragraph.extend(list(parse_xml(f"<w:p {nsdecls('w')}>{flow_xml}</w:p>")))
    document.save("t.docx")
    return "t.docx"


def run(text, font=""):
    return f"<w:r><w:rPr>{font}</w:rPr><w:t>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    "six",
    [
        run(6, "<w:strike/>"),
        run(6, "<w:dstrike/>"),
        run(6, "<w:vanish/>"),
        run(6, '<w:rStyle w:val="Heir"/>'),
        "<w:del><w:r><w:delText>6</w:delText></w:r></w:del>",
        f"<w:moveFrom>{run(6)}</w:moveFrom>",
    ],
)
def test_what_word_does_not_show(key, six):
    result = key(word_table(f"{six}<w:ins>{run(8)}</w:ins>"))
    assert (flows(result), f"{LEFT_OUT}line 2 (“6”)" in result.err) == ([8], True)


@pytest.mark.parametrize(
    ("xml", "text"),
    [
        (run(6, '<w:rStyle w:val="Gone"/><w:strike w:val="0"/>'), "6"),
        (run(6, "<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>"), "6"),
        (run(10) + run(2, '<w:position w:val="6"/>'), "10^2"),
        (run(10) + run(1, '<w:vertAlign w:val="superscript"/>') * 2, "10^11"),
        (run(6, '<w:vertAlign w:val="superscript"/>'), "6"),
    ],
)
def test_what_word_shows(xml, text):
    assert cells_in(word_table(xml))[2][1] == text


def test_a_row_deleted_with_tracked_changes(key):
    document = docx.Document(save("docx", [KEYS, ROW, [2, 6, *ROW[2:]]]))
    document.tables[0].rows[1]._tr.get_or_add_trPr().append(parse_xml(f"<w:del {nsdecls('w')}/>"))
    document.save("t.docx")
    result = key("t.docx")
    assert (flows(result), f"{LEFT_OUT}line 2 (“1 3,5" in result.err) == ([6], True)


def test_ods_styles_are_inherited_from_a_parent_and_a_column():
    styles = (
        '<s:style s:name="gone"><s:text-properties s:text-line-through-style="solid"/></s:style>'
        '<s:style s:name="heir" s:parent-style-name="gone"/>'
    )
    table = '<t:table t:name="Data">'
    start = f'<o:automatic-styles xmlns:s="s">{styles}</o:automatic-styles>{table}'
    start += '<t:table-column t:default-cell-style-name="heir"/>'
    path = rewrite(save("ods", [[6, 8]]), "content.xml", table.encode(), start.encode())
    assert cells_in(path) == {1: ["", "8"]}


def test_a_struck_student_is_skipped_and_remarks_are_named(cli):
    roster = SAVED / "rosters" / "roster-struck.xlsx"
    result = cli("template two-way --answers --format csv --roster", roster)
    surnames = [line.split()[0] for line in result.out.splitlines()[1:]]
    assert surnames == ["Абрикосов", "Берёзкина", "Васильков", "Гвоздикин", "Ельников"]
    variants = [line.split(",")[2] for line in result.out.splitlines()[1:]]
    assert variants == ["1", "2", "3", "4", "6"]  # nobody moves up into the struck place
    assert f"{LEFT_OUT}line 6 (“Дубравина Мария Андреевна”)" in result.err
    assert "Сергеевна (отчислена), Гвоздикин Егор Павлович (академ. отпуск)." in result.err


@pytest.mark.parametrize(
    ("rows", "students"),
    [
        ([["№", "ФИО", "Почта"], [1, A, "a@b"], [2, f"~{B}", "c@d"]], [A]),
        ([["Фамилия", "Имя"], A.split(), ["~Примеров", "Иван"]], [A]),
        ([[1, A, ""], [2, f"~{B}", "отчислен"]], [A]),
        ([[1, A], [2, f"~{B}"]], [A]),
        ([["ФИО", "Почта"], [A, "~a@b"], [B, ""]], [A, B]),
        ([[A, ""], [f"~{B}", C]], [A, C]),
    ],
)
def test_what_is_left_of_a_struck_line_is_no_student(rows, students):
    book = openpyxl.load_workbook(save("xlsx", rows))
    for cell in (cell for row in book.active for cell in row):
        if str(cell.value).startswith("~"):
            cell.value, cell.font = cell.value[1:], openpyxl.styles.Font(strike=True)
    book.save("r.xlsx")
    assert [student.name for student in read_students("r.xlsx", Reading())] == students


def test_a_struck_paragraph_is_no_student(cli):
    document = docx.Document()
    for name in (A, B, C):
        document.add_paragraph().add_run(name).font.strike = name == B
    document.save("r.docx")
    result = cli("generate two-way --format csv --roster r.docx")
    assert [line.split(",")[1] for line in result.out.splitlines()[1:]] == [A, C]
    assert [student.place for student in read_students("r.docx", Reading())] == [1, 3]
    assert f"{LEFT_OUT}line 2 (“{B}”)" in result.err


@pytest.mark.parametrize(
    ("text", "remark"),
    [(f"ФИО;Примітка\n{A};хворіє\n{B};-", "хворіє"), (f"1;{A};отчислен\n2;{B};", "отчислен")],
)
def test_a_remark_is_known_by_its_heading_or_its_words(cli, text, remark):
    assert f"list: {A} ({remark})." in cli("generate two-way --roster", write("r.csv", text)).err
