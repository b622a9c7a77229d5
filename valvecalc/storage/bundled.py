"""The package's own YAML files, read without PyYAML, whose import is a fifth of a run.

The parsed form of each file is kept as a snapshot, together with the bytes that it was made from.
A snapshot of other bytes, a damaged one and a folder that cannot be written cost only that time.
A wheel ships its snapshots; in a checkout the first run writes them.
"""

from __future__ import annotations

import contextlib
import marshal
import os
from typing import Any

from valvecalc.base.errors import InputError
from valvecalc.storage.encodings import decode
from valvecalc.storage.files import make_folder, read_bytes, write_file
from valvecalc.storage.nodes import Map, Node, load_yaml

PACKAGE = os.path.dirname(os.path.dirname(__file__))
SNAPSHOTS = os.path.join(PACKAGE, "storage", "snapshots")
_MARSHAL_VERSION = 4  # which every supported Python reads


def load_bundled(path: str) -> Node:
    """A YAML file of the package, from its snapshot if that is current."""
    data = read_bytes(path)
    folder, name = os.path.split(path)
    snapshot = os.path.join(SNAPSHOTS, f"{os.path.basename(folder)}-{name}.bin")
    with (
        contextlib.suppress(OSError, EOFError, ValueError, TypeError),
        open(snapshot, "rb") as file,
    ):
        source, plain = marshal.loads(file.read())
        if source == data:
            return _from_plain(plain)
    node = load_yaml(decode(data)[0])
    with contextlib.suppress(InputError):
        content = marshal.dumps((data, _to_plain(node)), _MARSHAL_VERSION)
        make_folder(SNAPSHOTS)
        write_file(snapshot, [content])
    return node


def _to_plain(node: Node) -> Any:
    """A node in the types that `marshal` stores. A mapping becomes (line, lines, items)."""
    if isinstance(node, Map):
        if node.problem:
            raise node.problem  # a snapshot would lose it
        return node.line, node.lines, {key: _to_plain(value) for key, value in node.items()}
    if isinstance(node, str):
        return node
    return [_to_plain(item) for item in node]


def _from_plain(plain: Any) -> Node:
    if isinstance(plain, tuple):
        line, lines, items = plain
        mapping = Map(line)
        mapping.lines = lines
        mapping.update({key: _from_plain(value) for key, value in items.items()})
        return mapping
    if isinstance(plain, list):
        return [_from_plain(item) for item in plain]
    return str(plain)
