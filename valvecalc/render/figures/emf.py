"""A drawing as an Enhanced Metafile, after [MS-EMF]. It needs no font and no rasteriser."""

from __future__ import annotations

from collections.abc import Iterator
from struct import pack, unpack

from valvecalc.base.i18n import Subscript, Variable
from valvecalc.render.figures.drawing import WIDTH, Drawing, Label, Stroke
from valvecalc.render.figures.metrics import SUBSCRIPT, ems

# The types of record.
_HEADER = 1
_END = 14
_BACKGROUND = 18
_ALIGN = 22
_TEXT_COLOUR = 24
_SELECT = 37
_BRUSH = 39
_DELETE = 40
_FONT = 82
_TEXT = 84
_POLYGON = 86
_POLYLINE = 87
_PEN = 95  # the extended kind, which can be geometric

_NULL_BRUSH, _NULL_PEN, _SYSTEM_FONT = 0x80000005, 0x80000008, 0x8000000D  # stock objects
_PEN_SLOT, _FONT_SLOT, _BRUSH_SLOT = 1, 1, 2  # in the table of objects; each is freed after use
_TRANSPARENT, _BASELINE, _SOLID_BRUSH = 1, 24, 0
_GEOMETRIC, _SOLID, _DASHED, _FLAT_ENDS = 0x10000, 0, 1, 0x200  # the flags of a pen's style
_TEXT_OFFSET = 76  # bytes from the start of a text record to its characters
_SCALE = 20  # units in a millimetre
_UNBOUNDED = pack("<4i", 0, 0, -1, -1)
_BEFORE = {"start": 0, "middle": 0.5, "end": 1}  # the share of a label to the left of its anchor


def _record(kind: int, *numbers: int, data: bytes = b"") -> bytes:
    """A record: its type, its size in bytes, 32-bit `numbers`, and then any other `data`."""
    return pack(f"<II{len(numbers)}I", kind, 8 + 4 * len(numbers) + len(data), *numbers) + data


def _units(millimetres: float) -> int:
    return round(millimetres * _SCALE)


def _colour(code: str) -> int:
    return int.from_bytes(bytes.fromhex(code), "little")


def _pen(stroke: Stroke) -> bytes:
    """The record that makes a geometric pen. GDI draws a plain pen solid if it is over 1 wide."""
    pattern = _DASHED | _FLAT_ENDS if stroke.dashed else _SOLID
    fields = [
        bytes(16),  # no bitmap
        pack("<2I", _GEOMETRIC | pattern, _units(stroke.width)),
        pack("<3I", _SOLID_BRUSH, _colour(stroke.colour), 0),  # the 0 is for no hatching
        bytes(8),  # no dash lengths of its own: a count of 0, and one unused entry
    ]
    return _record(_PEN, _PEN_SLOT, data=b"".join(fields))


def _stroke(stroke: Stroke) -> Iterator[bytes]:
    yield _pen(stroke)
    yield _record(_SELECT, _PEN_SLOT)
    if stroke.fill:
        brush = pack("<3I", _SOLID_BRUSH, _colour(stroke.fill), 0)
        yield _record(_BRUSH, _BRUSH_SLOT, data=brush)
        yield _record(_SELECT, _BRUSH_SLOT)
    for path in stroke.paths:
        points = [(_units(x), _units(y)) for x, y in path]
        xs, ys = zip(*points, strict=True)
        bounds = (min(xs), min(ys), max(xs), max(ys))
        data = pack("<4iI", *bounds, len(points)) + b"".join(pack("<2h", x, y) for x, y in points)
        yield _record(_POLYGON if stroke.fill else _POLYLINE, data=data)
    if stroke.fill:
        yield _record(_SELECT, _NULL_BRUSH)
        yield _record(_DELETE, _BRUSH_SLOT)
    yield _record(_SELECT, _NULL_PEN)
    yield _record(_DELETE, _PEN_SLOT)


def _font(size: float, *, italic: bool) -> bytes:
    """The record that makes Times New Roman of a size in millimetres."""
    fields = [
        pack("<i", -_units(size)),  # a negative height is that of the em
        bytes(12),  # the usual width, and no rotation
        pack("<i", 400),  # the regular weight
        pack("<?", italic),
        bytes(2),  # neither underlined nor struck out
        pack("<B", 1),  # the default character set
        bytes(4),  # the default precisions, quality and pitch
        pack("<64s", "Times New Roman".encode("utf-16-le")),
    ]
    return _record(_FONT, _FONT_SLOT, data=b"".join(fields))


def _text(text: str, x: float, y: float, size: float) -> bytes:
    """The record that writes a text from (x, y) on its baseline. Lengths are in millimetres."""
    encoded = text.encode("utf-16-le", "replace")
    count = len(encoded) // 2
    advances = [_units(ems((chr(code),)) * size) for code in unpack(f"<{count}H", encoded)]
    padded = encoded + bytes(len(encoded) % 4)
    fields = [
        _UNBOUNDED,
        pack("<I2f", 1, 0, 0),  # the compatible graphics mode, with no scales
        pack("<2i", _units(x), _units(y)),
        pack("<3I", count, _TEXT_OFFSET, 0),  # the 0 is for no options
        _UNBOUNDED,
        pack("<I", _TEXT_OFFSET + len(padded)),  # where the advances start
        padded,
        pack(f"<{count}I", *advances),
    ]
    return _record(_TEXT, data=b"".join(fields))


def _label(label: Label, font_size: float) -> Iterator[bytes]:
    x, y = label.at
    x -= ems(label.runs) * font_size * _BEFORE[label.anchor]
    yield _record(_TEXT_COLOUR, _colour(label.colour))
    for run in label.runs:
        size, baseline = font_size, y
        if isinstance(run, Subscript):
            size, baseline = font_size * SUBSCRIPT, y + 0.8
        yield _font(size, italic=isinstance(run, Variable))
        yield _record(_SELECT, _FONT_SLOT)
        yield _text(run, x, baseline, size)
        yield _record(_SELECT, _SYSTEM_FONT)
        yield _record(_DELETE, _FONT_SLOT)
        x += ems((run,)) * font_size


def _header(height: float, records: list[bytes]) -> bytes:
    """The first record, for a drawing `height` mm tall that the other `records` draw."""
    file_size = 88 + sum(len(record) for record in records)  # this record takes 88 bytes
    fields = [
        bytes(8) + pack("<2I", _units(WIDTH) - 1, _units(height) - 1),  # the bounds, in units
        bytes(8) + pack("<2I", WIDTH * 100, round(height * 100)),  # the frame, in 0.01 mm
        b" EMF",
        pack("<I", 0x10000),  # the version
        pack("<2I", file_size, len(records) + 1),
        pack("<I", 3),  # slots in the table of objects, with the reserved slot 0
        bytes(12),  # no description and no palette
        pack("<2I", 200 * _SCALE, 200 * _SCALE),  # a device's size in pixels
        pack("<2I", 200, 200),  # and in millimetres, which together set the scale
    ]
    return _record(_HEADER, data=b"".join(fields))


def emf(drawing: Drawing) -> bytes:
    records = [_record(_BACKGROUND, _TRANSPARENT), _record(_ALIGN, _BASELINE)]
    for shape in drawing.shapes:
        records += _stroke(shape) if isinstance(shape, Stroke) else _label(shape, drawing.font_size)
    records.append(_record(_END, 0, 16, 20))  # no palette, its offset, and this record's size
    return _header(drawing.height, records) + b"".join(records)
