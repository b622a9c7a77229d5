"""Zip archives whose bytes depend on their content alone."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable, Mapping


def pack(members: Mapping[str, bytes | Iterable[str | bytes]]) -> bytes:
    """A zip of the members, by name. One that is given in pieces is never held whole."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            member = zipfile.ZipInfo(name)  # dated 1980
            member.create_system = 0
            member.compress_type = zipfile.ZIP_DEFLATED
            pieces = [content] if isinstance(content, str | bytes) else content
            with archive.open(member, "w") as file:
                for piece in pieces:
                    file.write(piece.encode() if isinstance(piece, str) else piece)
    return buffer.getvalue()
