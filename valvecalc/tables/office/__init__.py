"""Workbooks and Word documents: a reader for each format, loaded only for a file of its kind."""

from __future__ import annotations

from valvecalc.base.errors import InputError
from valvecalc.base.message import Msg
from valvecalc.tables.building import Book
from valvecalc.tables.cell_sheet import CellSheet
from valvecalc.tables.office.package import Package


def read_office(data: bytes, file: str) -> list[CellSheet]:
    """The sheets of an XLSX, XLS, ODS or DOCX file. An error names the sheet that it arose in."""
    book = Book()
    zipped = data.startswith(b"PK")
    try:
        if zipped:
            _read_package(Package(data), book)
        else:
            from valvecalc.tables.office.xls import read_xls

            read_xls(data, book)
        return [sheet.finish() for sheet in book.sheets]
    except InputError as error:
        fault = error
    except MemoryError:
        raise
    except ImportError as error:
        fault = InputError(Msg("file.needs-package", package=error.name))
    except Exception:  # zip, XML and XLS parsers have no one exception for a damaged file
        fault = InputError(Msg("file.bad-workbook" if zipped else "file.old-workbook"))
    sheet_name = book.sheets[-1].name if book.sheets else ""
    raise fault.at(f"{file} [{sheet_name}]" if sheet_name else file)


def _read_package(package: Package, book: Book) -> None:
    if package.has("content.xml"):
        from valvecalc.tables.office.ods import read_ods

        read_ods(package, book)
        return
    main = package.main_part()
    if package.root_tag(main) == "document":
        from valvecalc.tables.office.docx import read_docx

        read_docx(package, main, book)
    else:
        from valvecalc.tables.office.xlsx import read_xlsx

        read_xlsx(package, main, book)
