"""The widths of a table's columns."""

import pytest

from valvecalc.base.i18n import Language
from valvecalc.base.message import Msg
from valvecalc.model.solution import Table
from valvecalc.render.documents.grids import grids
from valvecalc.render.figures.drawing import text_width

ADDRESS = "student.with.a.long.address@mail.example.org"


@pytest.mark.parametrize("others", [1, 3, 9])
def test_a_column_holds_its_longest_word(others):
    name = Msg("paper.equipment")
    row = (ADDRESS, *["words that are many enough to be wrapped"] * others)
    table = Table(name, [name] * len(row), [row])
    first = next(grids(table, "1", Language("en"), paged=True))
    assert first.widths[0] >= 2.2 * text_width((ADDRESS,))  # mm to a letter at 12 pt


def test_columns_of_prose_make_room_for_a_whole_code():
    name, prose = Msg("paper.chapter"), "words that are many enough to be wrapped"
    table = Table(name, [name] * 4, [("1", prose, "RD_122_D_2311_25/150-40/T", prose)])
    assert len(list(grids(table, "1", Language("en"), paged=True))) == 1
