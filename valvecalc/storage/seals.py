"""The seal: a checksum at the end of a file, by which a later run knows that nobody edited it.

It stands where the format has room for a comment, so no reader shows it or trips on it. A Markdown
file, for example, ends in `<!-- valvecalc checksum 1a2b3c4d -->`. The checksum is the CRC-32 of all
the bytes before the word `valvecalc`.
"""

from __future__ import annotations

import os
import re
import zlib
from collections.abc import Iterable, Iterator

_SEAL = b"valvecalc checksum %08x"
_XML_COMMENT = (b"<!-- ", b" -->\n")
# How a comment opens and closes in each format that is text.
_COMMENTS = {
    "html": _XML_COMMENT,
    "svg": _XML_COMMENT,
    "moodle": _XML_COMMENT,
    "markdown": (b"\n<!-- ", b" -->\n"),
    "latex": (b"% ", b"\n"),
}
_PNG_END = b"\0\0\0\0IEND\xaeB`\x82"
# A seal and all that may follow it: the end of a comment, of a PDF, of a PNG, or nothing in a zip.
_SEALED_END = re.compile(
    rb"valvecalc checksum ([0-9a-f]{8})"
    rb"( -->\n|\n|\nstartxref\s+\d+\s+%%EOF\s*|.{4}" + re.escape(_PNG_END) + rb"|)\Z",
    re.DOTALL,
)
_END_LENGTH = 100  # bytes, which hold the longest of those


def sealed(chunks: Iterable[bytes], format: str) -> Iterator[bytes]:
    """A file's bytes with a seal. CSV, JSON, YAML and plain text come back as they are."""
    if format in _COMMENTS:
        yield from _with_comment(chunks, *_COMMENTS[format])
    elif format in ("docx", "xlsx", "zip"):
        yield _with_zip_comment(b"".join(chunks))
    elif format == "pdf":
        yield from _with_pdf_comment(b"".join(chunks))
    elif format == "png":
        yield _with_png_comment(b"".join(chunks))
    else:
        yield from chunks


def has_unbroken_seal(path: str) -> bool:
    """Whether valvecalc sealed this file and nothing in it has changed since."""
    with open(path, "rb") as file:
        start_of_end = file.seek(max(0, os.path.getsize(path) - _END_LENGTH))
        seal = _SEALED_END.search(file.read())
        if seal is None:
            return False
        file.seek(0)
        return zlib.crc32(file.read(start_of_end + seal.start())) == int(seal[1], 16)


def _with_comment(chunks: Iterable[bytes], opening: bytes, closing: bytes) -> Iterator[bytes]:
    checksum = 0
    for chunk in chunks:
        checksum = zlib.crc32(chunk, checksum)
        yield chunk
    yield opening + _SEAL % zlib.crc32(opening, checksum) + closing


def _with_zip_comment(archive: bytes) -> bytes:
    """A zip without a comment ends in two bytes that give the comment's length."""
    start = archive[:-2] + len(_SEAL % 0).to_bytes(2, "little")
    return start + _SEAL % zlib.crc32(start)


def _with_pdf_comment(pdf: bytes) -> Iterator[bytes]:
    """The comment goes before the last `startxref`, where it moves no object.

    The pieces are not joined, since each copy of a group's worked key takes 20 MB.
    """
    body, keyword, end = pdf.rpartition(b"startxref")
    yield from _with_comment([body], opening=b"% ", closing=b"\n")
    yield keyword + end


def _with_png_comment(png: bytes) -> bytes:
    """A PNG's comment is a chunk: its length, its type, its text and a checksum of its own."""
    kind, keyword = b"tEXt", b"Comment\0"
    length = len(keyword + _SEAL % 0).to_bytes(4, "big")
    start = png.removesuffix(_PNG_END) + length + kind + keyword
    seal = _SEAL % zlib.crc32(start)
    return start + seal + zlib.crc32(kind + keyword + seal).to_bytes(4, "big") + _PNG_END
