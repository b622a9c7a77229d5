"""Standard streams that are closed or unbuffered. This loads only if one of them is."""

from __future__ import annotations

import errno
import io
import sys
from typing import Any, NoReturn


class _Closed(io.RawIOBase):
    """A stream that the program was started without: using it is an error that names it."""

    def __init__(self, name: str) -> None:
        self.name = name

    def readable(self) -> bool:
        return self.name == "stdin"

    def writable(self) -> bool:
        return self.name != "stdin"

    def readinto(self, buffer: Any) -> NoReturn:
        raise OSError(errno.EBADF, "closed", self.name)

    def write(self, data: Any) -> NoReturn:
        raise OSError(errno.EBADF, "closed", self.name)


def mend_streams() -> None:
    """Put a stand-in for each closed stream, and give unbuffered standard output a buffer.

    Without a buffer, Python would not report a write that a full disk cut short.
    """
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:
            closed: Any = _Closed(name)
            setattr(sys, name, io.TextIOWrapper(closed, "utf-8", write_through=True))
    old = sys.stdout
    if isinstance(old.buffer, io.FileIO):
        buffer = io.BufferedWriter(io.FileIO(old.fileno(), "w", closefd=False))
        sys.stdout = io.TextIOWrapper(buffer, old.encoding, old.errors, line_buffering=True)
