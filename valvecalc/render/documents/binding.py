"""One PDF out of parts that were typeset apart."""

from __future__ import annotations

import io
from collections.abc import Callable, Sequence

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, NameObject

CHAPTER_LINK = "chapter:"  # and its index: the address of a link that may lead to another part

# Typesets a part, given its first page and the pages on which the document's chapters start.
Part = Callable[[int, Sequence[int]], bytes]


def bind(parts: Sequence[Part], chapters: int) -> bytes:
    """Typeset the parts and join them. `chapters` is how many the whole document has.

    The first part holds the contents, so it is typeset again once the pages are known.
    """
    readers = []
    starts: list[int] = []  # the page on which each chapter starts
    page = 1
    unknown_starts = [9999] * chapters
    for part in parts:
        reader = PdfReader(io.BytesIO(part(page, unknown_starts)))
        tops = (item for item in reader.outline if not isinstance(item, list))
        starts += [page + (reader.get_destination_page_number(item) or 0) for item in tops]
        readers.append(reader)
        page += len(reader.pages)
    writer = _started_with(parts[0](1, starts))
    front = list(writer.pages)
    for reader in readers[1:]:
        with reader, reader.stream:  # or the writer would keep all of each part to the end
            writer.append(reader)
    for link in (item.get_object() for sheet in front for item in sheet.annotations or ()):
        address = link.get("/A", {}).get("/URI", "")
        if address.startswith(CHAPTER_LINK):
            chapter = int(address.removeprefix(CHAPTER_LINK))
            target = writer.pages[starts[chapter] - 1]
            link[NameObject("/Dest")] = ArrayObject([target.indirect_reference, NameObject("/Fit")])
            del link["/A"]
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()


def _started_with(first_part: bytes) -> PdfWriter:
    """A copy of the first part without its tags and page labels, which cover that part alone."""
    with PdfReader(io.BytesIO(first_part)) as reader:
        for key in ("/StructTreeRoot", "/MarkInfo", "/PageLabels"):
            reader.root_object.pop(key, None)
        return PdfWriter(clone_from=reader)
