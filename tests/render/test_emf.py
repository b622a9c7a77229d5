"""The metafile is read back by the layout of its records in [MS-EMF]."""

from struct import unpack_from

import pytest

from valvecalc.render.figures.drawing import Drawing, Stroke
from valvecalc.render.figures.emf import emf

EMR_EOF, EMR_EXTCREATEPEN = 14, 95
PS_SOLID, PS_DASH, PS_STYLE_MASK, PS_GEOMETRIC, BS_SOLID = 0, 1, 0xF, 0x10000, 0


def records(data):
    found = []
    while data:
        kind, size = unpack_from("<2I", data)
        assert size % 4 == 0 and 8 <= size <= len(data)
        found.append((kind, data[:size]))
        data = data[size:]
    return found


@pytest.mark.parametrize(("dashed", "pattern"), [(True, PS_DASH), (False, PS_SOLID)])
def test_a_pen_is_geometric_so_that_a_wide_line_keeps_its_dashes(dashed, pattern):
    line = Stroke([[(0, 0), (50, 5)]], width=0.25, colour="C0392B", dashed=dashed)
    data = emf(Drawing(10, [line]))
    found = records(data)
    assert unpack_from("<2I", data, 48) == (len(data), len(found))
    assert found[-1][0] == EMR_EOF
    (pen,) = (record for kind, record in found if kind == EMR_EXTCREATEPEN)
    style, width, brush, colour, _hatch, own_dashes = unpack_from("<6I", pen, 28)
    assert style & PS_GEOMETRIC and style & PS_STYLE_MASK == pattern
    assert (width, brush, colour, own_dashes) == (5, BS_SOLID, 0x2B39C0, 0)
