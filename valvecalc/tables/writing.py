"""Writing tables as CSV, XLSX and YAML. Text stays text in each."""

from __future__ import annotations

import csv
import datetime
import io
import json
import re
import textwrap
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from math import ceil
from typing import Any, NamedTuple

from valvecalc.base.i18n import Language
from valvecalc.model.illustration import Illustration
from valvecalc.storage.limits import FORMAT_VERSION
from valvecalc.tables.cells import FORMULA_STARTS

CellValue = str | float | None
_CHUNK = 65_536  # characters of CSV that are gathered before they are passed on
_MEASURED_ROWS = 200  # the first rows of a sheet, which decide the widths of its columns
# The least and the greatest width of a column, in characters.
_TABLE_WIDTHS = (10, 90)
_FORM_WIDTHS = (24, 55)
_LIST_WIDTHS = (13, 60)
_FILLED_SHARE = 0.85  # of a column's width that letters fill: they are wider than its digits
_LINE_HEIGHT = 15  # points
_A4 = 9  # among a workbook's sizes of paper
# Day and month, or month and year, become the number of a day from 1930 to 2049. A true answer in
# that range is not whole, or has three significant digits.
_NOT_A_DATE = "IF(ISNUMBER({0}),OR({0}<10959,{0}>54789,{0}<>INT({0}),MOD({0},100)=0),TRUE)"


class _NumberToFill(str):
    """An empty cell of a form that takes a number or a formula. Any other empty text takes text."""


NUMBER_TO_FILL = _NumberToFill()


class Page(NamedTuple):
    """A table to write: one sheet of a workbook."""

    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[CellValue]]
    is_form: bool = False  # whether its empty texts are cells to fill in
    is_list: bool = False  # whether it gets a filter, wraps its text and prints one page wide
    is_hidden: bool = False
    is_active: bool = False  # whether the workbook opens on it
    widths: Sequence[int] = ()  # of the columns, in characters, if their texts are not to decide
    to_fill_in: Sequence[int] = ()  # the places of a table's columns that a person fills in
    highlighted: Container[int] = ()  # the rows to draw the eye to, counted from 0
    date_warning: str = ""  # shown to one whose number in a form was taken for a date
    picture: Illustration | None = None  # a PNG or a JPEG to put under the rows


@lru_cache(maxsize=4096)  # a key repeats its codes
def _csv_word(text: str, delimiter: str) -> str:
    """A text as a cell, in quotes if it needs them.

    One such as =1+2 gets an apostrophe in front, so that a spreadsheet does not calculate it.
    """
    if text.lstrip("' \t\r\n").startswith(FORMULA_STARTS):
        text = "'" + text
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerow([text])
    return buffer.getvalue().removesuffix("\r\n")


def _csv_line(cells: Iterable[CellValue], point: str) -> str:
    """A row with `point` as its decimal sign. After a decimal comma, semicolons part the cells."""
    delimiter = ";" if point == "," else ","
    texts = []
    for cell in cells:
        if isinstance(cell, str):
            texts.append(_csv_word(cell, delimiter) if cell else "")
        elif cell is None:
            texts.append("")
        else:
            texts.append(f"{cell:.14g}" if point == "." else f"{cell:.14g}".replace(".", point))
    return delimiter.join(texts)


def csv_text(pages: Sequence[Page], excel: Language | None = None) -> Iterator[str]:
    """Plain CSV, or with `excel` the CSV that Excel in that language opens on a double click."""
    point, line_end = (excel.point, "\r\n") if excel else (".", "\n")
    buffer = io.StringIO()
    if excel:
        buffer.write("\N{BYTE ORDER MARK}")
    for number, page in enumerate(pages):
        if number > 0:
            buffer.write(line_end)
        for row in chain([page.headings], page.rows):
            buffer.write(_csv_line(row, point) + line_end)
            if buffer.tell() > _CHUNK:
                yield buffer.getvalue()
                buffer.seek(0)
                buffer.truncate()
    yield buffer.getvalue()


def xlsx_bytes(pages: Sequence[Page]) -> bytes:
    """A workbook with a sheet for each page. The same pages always give the same bytes."""
    import tempfile
    import zipfile

    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    from valvecalc.storage.archive import pack
    from valvecalc.storage.files import file_error

    book = Workbook(write_only=True)
    book.properties.creator = "valvecalc"
    book.properties.created = book.properties.modified = datetime.datetime(1980, 1, 1)
    buffer = io.BytesIO()
    try:
        for page in pages:
            _fill_sheet(book.create_sheet(page.name), page)
        ExcelWriter(book, zipfile.ZipFile(buffer, "w")).save()
    except OSError as error:  # openpyxl gathers each sheet in a temporary file
        raise file_error(error, tempfile.gettempdir()) from None
    with zipfile.ZipFile(buffer) as written:
        return pack({name: written.read(name) for name in written.namelist()})


def _fill_sheet(sheet: Any, page: Page) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    wrapped = Alignment(wrap_text=True, vertical="top")
    on_the_left = Alignment(horizontal="left", vertical="top")
    shaded = PatternFill("solid", fgColor="FFF9DB")
    highlight = PatternFill("solid", fgColor="FAD7B5")
    line_below = Border(bottom=Side("thin"))
    lines_below_and_left = Border(bottom=Side("thin"), left=Side("thin"))
    bold = Font(bold=True)

    def text_cell(text: str) -> Any:
        cell = WriteOnlyCell(sheet, _escaped(text) or None)
        cell.data_type = "s"  # or openpyxl would store =1+2 as a formula
        if text.startswith(FORMULA_STARTS):
            cell.quotePrefix = True
        return cell

    def table_cell(value: CellValue) -> Any:
        return text_cell(value) if isinstance(value, str) else value

    def form_cell(value: CellValue) -> Any:
        if not isinstance(value, str):
            number = WriteOnlyCell(sheet, value)
            number.alignment = on_the_left  # beside its label
            return number
        cell = text_cell(value)
        if value:
            cell.alignment = wrapped
        else:  # a cell to fill in
            cell.number_format = "0.#########" if value is NUMBER_TO_FILL else "@"
            cell.alignment = on_the_left
            cell.fill = shaded
            cell.border = line_below
        return cell

    def cell_to_fill_in(value: CellValue) -> Any:
        cell = text_cell(value) if isinstance(value, str) else WriteOnlyCell(sheet, value)
        cell.number_format = "@"
        cell.fill = shaded
        cell.border = lines_below_and_left
        cell.alignment = wrapped
        return cell

    def list_cell(value: CellValue) -> Any:
        cell = text_cell(value) if isinstance(value, str) else WriteOnlyCell(sheet, value)
        cell.alignment = wrapped
        if isinstance(value, float):
            cell.number_format = "0.00"
        return cell

    make_cell = table_cell
    if page.is_form:
        make_cell = form_cell
    elif page.is_list:
        make_cell = list_cell
    rows = iter(page.rows)
    first_rows = list(rows if page.is_list else islice(rows, _MEASURED_ROWS))
    _size_sheet(sheet, page, first_rows)
    sheet.freeze_panes = "A2"
    if page.is_form:
        _guard_numbers(sheet, page, first_rows)
    if page.is_list:
        _set_up_list(sheet, page, row_count=len(first_rows))
    if page.is_hidden:
        sheet.sheet_state = "veryHidden"
    if page.is_active:
        sheet.parent.active = sheet.parent.index(sheet)
        sheet.sheet_view.tabSelected = True
    headings = [make_cell(heading) for heading in page.headings]
    for heading in headings:
        heading.font = bold
        heading.alignment = wrapped
    sheet.append(headings)
    for number, row in enumerate(chain(first_rows, rows)):
        cells = [make_cell(value) for value in row]
        if number in page.highlighted:
            for cell in cells:
                cell.fill = highlight
        for place in page.to_fill_in:
            cells[place] = cell_to_fill_in(row[place])
        sheet.append(cells)
    if page.picture:
        _add_picture(sheet, page.picture, row=len(first_rows) + 3)


def _add_picture(sheet: Any, picture: Illustration, row: int) -> None:
    from openpyxl.drawing.image import Image

    class ReadyImage(Image):
        """openpyxl's own needs Pillow to learn what is known here already."""

        def __init__(self) -> None:
            self.format = picture.format
            self.width, self.height = (round(mm * 96 / 25.4) for mm in picture.printed_size)

        def _data(self) -> bytes:
            return picture.data

    sheet.add_image(ReadyImage(), f"A{row}")


def _escaped(text: str) -> str:
    """A text as XLSX stores it: `_x000B_` stands for a character that XML cannot hold.

    >>> _escaped("a\\vb_x0041_")
    'a_x000B_b_x005F_x0041_'
    """
    unfit = r"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b\x0c\x0e-\x1f]"
    return re.sub(unfit, lambda found: f"_x{ord(found[0]):04X}_", text)


def _set_up_list(sheet: Any, page: Page, row_count: int) -> None:
    """Add a filter, and print whole rows, with the headings on every page."""
    from openpyxl.utils import get_column_letter

    last_column = get_column_letter(len(page.headings))
    sheet.auto_filter.ref = f"A1:{last_column}{row_count + 1}"
    sheet.print_title_rows = "1:1"
    sheet.print_options.gridLines = True
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.paperSize = _A4
    sheet.page_setup.fitToHeight = 0  # as many pages as it takes


def _size_sheet(sheet: Any, page: Page, rows: Sequence[Sequence[CellValue]]) -> None:
    """Make each column as wide as its longest text, and each wrapped row as tall as its own."""
    from openpyxl.utils import get_column_letter

    least, greatest = _FORM_WIDTHS if page.is_form else _TABLE_WIDTHS
    if page.is_list:
        least, greatest = _LIST_WIDTHS
    widths = []
    for place, heading in enumerate(page.headings):
        cells = [*heading.split(), *(row[place] for row in rows)]
        lengths = [len(cell) for cell in cells if isinstance(cell, str)]
        if page.is_list:  # so that the longest text does not wrap
            lengths = [ceil(length / _FILLED_SHARE) for length in lengths]
        width = max(least, len(heading) // 2, *lengths) + 2  # a heading may take two lines
        widths.append(page.widths[place] if page.widths else min(width, greatest))
        sheet.column_dimensions[get_column_letter(place + 1)].width = widths[-1]
    if page.is_form or page.is_list:
        for number, row in enumerate([page.headings, *rows], start=1):
            lines = max(map(_lines_of, row, widths))
            if page.is_form or lines > 1:  # any other row grows with what is typed into it
                sheet.row_dimensions[number].height = _LINE_HEIGHT * lines
        sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _lines_of(cell: CellValue, width: int) -> int:
    """How many lines a cell takes in a column `width` digits wide. Capitals are wider still.

    >>> _lines_of("Образцова-Примерная Мария Константиновна", 26), _lines_of(None, 26)
    (2, 1)
    """
    if not isinstance(cell, str) or 2 * len(cell) < width:
        return 1
    share = _FILLED_SHARE**2 if cell.isupper() else _FILLED_SHARE
    return max(1, len(textwrap.wrap(cell, int(width * share))))


def _guard_numbers(sheet: Any, page: Page, rows: Sequence[Sequence[CellValue]]) -> None:
    """Make a form's cells for numbers refuse what the spreadsheet took for a date.

    Only a cell of text is safe from that, and it does not calculate. A cell for numbers turns `8.3`
    into 8 March where the comma is decimal, and would show it as a number of five digits.
    """
    from openpyxl.formatting.rule import Rule as FormatRule
    from openpyxl.styles.differential import DifferentialStyle
    from openpyxl.styles.numbers import NumberFormat
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    whole = DifferentialStyle(numFmt=NumberFormat(1, "0"))  # or Excel shows 25 as "25."
    for number, row in enumerate(rows, start=2):
        for place, value in enumerate(row, start=1):
            if value is not NUMBER_TO_FILL:
                continue
            cell = f"{get_column_letter(place)}{number}"
            guard = DataValidation(
                type="custom",
                formula1=_NOT_A_DATE.format(cell),
                sqref=cell,
                allow_blank=True,
                showErrorMessage=True,
                error=page.date_warning,
            )
            sheet.data_validations.append(guard)
            rule = FormatRule(type="expression", formula=[f"{cell}=INT({cell})"], dxf=whole)
            sheet.conditional_formatting.add(cell, rule)


def yaml_text(page: Page, comments: Sequence[str] = ()) -> Iterator[str]:
    """A variant table of the method that the page is named after."""

    def scalar(cell: str | float) -> str:
        return json.dumps(cell, ensure_ascii=False) if isinstance(cell, str) else f"{cell:.14g}"

    yield "".join(f"# {comment}\n" for comment in comments)
    yield f"format: {FORMAT_VERSION}\nmethod: {page.name}\nvariants:\n"
    for row in page.rows:
        pairs = [
            f"{key}: {scalar(cell)}"
            for key, cell in zip(page.headings, row, strict=True)
            if cell is not None
        ]
        yield "  - " + "\n    ".join(pairs) + "\n"
