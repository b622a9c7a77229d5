"""The system's fonts for a PDF. Only their folders are searched, since a full scan is slow."""

from __future__ import annotations

import os
from functools import cache
from typing import Any

_FILES = ("times.ttf", "times new roman.ttf", "times_new_roman.ttf", "liberationserif-regular.ttf")


def _roots() -> list[str]:
    """The folders under which Windows, Linux and macOS keep fonts."""
    windows = []
    if folder := os.environ.get("WINDIR"):
        windows.append(os.path.join(folder, "Fonts"))
    if folder := os.environ.get("LOCALAPPDATA"):
        windows.append(os.path.join(folder, "Microsoft", "Windows", "Fonts"))
    home = ("~/.fonts", "~/.local/share/fonts", "~/Library/Fonts")
    shared = (
        "/usr/share/fonts",
        "/usr/local/share/fonts",
        "/Library/Fonts",
        "/System/Library/Fonts",
    )
    return [*windows, *map(os.path.expanduser, home), *shared]


@cache
def font_folders() -> list[Any]:
    """The folders that hold Times New Roman or Liberation Serif."""
    return [
        folder
        for root in _roots()
        for folder, _, names in sorted(os.walk(root))
        if any(name.lower() in _FILES for name in names)
    ]
