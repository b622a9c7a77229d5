"""A long PDF is typeset in parts, and reads as if it had been typeset whole."""

import io
import re

import pypdf
import pytest

from valvecalc.base.i18n import Language
from valvecalc.render.documents import pdf
from valvecalc.render.documents.blocks import Document, Heading


def words(page):
    return re.sub(r"[\s.]", "", page.extract_text())


def test_parts_give_the_pages_contents_and_bookmarks_of_the_whole(cli, monkeypatch):
    line = "key two-way --variants 1-4 --worked --teacher T -o"
    cli(line, "whole.pdf")
    monkeypatch.setattr(pdf, "_MOST_AT_ONCE", 2)
    monkeypatch.setattr(pdf, "_PART", 2)
    cli(line, "parts.pdf")
    whole, parts = pypdf.PdfReader("whole.pdf"), pypdf.PdfReader("parts.pdf")
    assert list(map(words, parts.pages)) == list(map(words, whole.pages))

    def chapters(reader):
        tops = [item for item in reader.outline if not isinstance(item, list)]
        return [reader.get_destination_page_number(item) for item in tops]

    links = [link.get_object() for page in parts.pages for link in page.annotations or ()]
    targets = {parts.get_page_number(link["/Dest"][0].get_object()) for link in links}
    assert chapters(parts) == chapters(whole) == sorted(targets)
    assert len(targets) == 6


@pytest.mark.parametrize(("solutions", "tagged"), [(100, True), (101, False)])
def test_a_key_of_more_than_100_solutions_is_in_parts_without_tags(solutions, tagged):
    titles = ["Key", *["Solution"] * solutions, "Sources"]
    document = Document("Key", Language("en"), [Heading(1, title) for title in titles])
    reader = pypdf.PdfReader(io.BytesIO(pdf.pdf(document)))
    assert len(reader.pages) == len(titles)
    assert ("/StructTreeRoot" in reader.root_object) == tagged


def test_a_pdf_in_parts_carries_no_remains_of_its_tags(monkeypatch):
    monkeypatch.setattr(pdf, "_MOST_AT_ONCE", 2)
    headings = [Heading(1, f"Chapter {number}") for number in range(5)]
    assert b"/StructElem" not in pdf.pdf(Document("Key", Language("en"), headings))
