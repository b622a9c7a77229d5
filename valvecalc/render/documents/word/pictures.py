"""A drawing as a picture alone, for a document that has too many shapes to keep them editable."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape

from valvecalc.render.documents import blocks as doc
from valvecalc.render.figures.drawing import WIDTH, Drawing

_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"
_EMU = 36_000  # English Metric Units in a millimetre
# LibreOffice's time grows faster than the square of the number of shapes, text boxes above all.
_MOST_SHAPES = 600


def has_too_many_shapes(document: doc.Document) -> bool:
    figures = [block for block in document.blocks if isinstance(block, doc.Picture)]
    return sum(len(figure.drawing.shapes) for figure in figures) > _MOST_SHAPES


def picture_run(drawing: Drawing, description: str, ids: Iterator[int], picture: str) -> str:
    """A figure as one run that shows its image. `picture` is the id of the image's relationship."""
    size = f'cx="{round(WIDTH * _EMU)}" cy="{round(drawing.height * _EMU)}"'
    number = next(ids)
    return (
        '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f"<wp:extent {size}/>"
        f'<wp:docPr id="{number}" name="Figure {number}" descr="{escape(description)}"/>'
        f'<wp:cNvGraphicFramePr/><a:graphic><a:graphicData uri="{_PICTURE}">'
        f'<pic:pic xmlns:pic="{_PICTURE}"><pic:nvPicPr><pic:cNvPr id="{number}" name="{picture}"/>'
        f'<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{picture}"/>'
        "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
