"""A drawing as SVG."""

from __future__ import annotations

from html import escape

from valvecalc.base.i18n import Subscript, Variable
from valvecalc.render.figures.drawing import WIDTH, Drawing, Label, Stroke

_FONTS = "'Times New Roman','Liberation Serif','Libertinus Serif',serif"


def _stroke(stroke: Stroke) -> str:
    close = "Z" if stroke.fill else ""
    path = "".join(
        "M" + " ".join(f"{x:.2f},{y:.2f}" for x, y in line) + close for line in stroke.paths
    )
    dash = ' stroke-dasharray="1.4 1"' if stroke.dashed else ""
    fill = f"#{stroke.fill}" if stroke.fill else "none"
    pen = f'stroke="#{stroke.colour}" stroke-width="{stroke.width}"{dash}'
    return f'<path d="{path}" fill="{fill}" {pen}/>'


def _label(label: Label, size: float) -> str:
    spans = []
    after_subscript = False
    for run in label.runs:
        is_subscript = isinstance(run, Subscript)
        attributes = ""
        if is_subscript != after_subscript:  # a shift of the baseline lasts until it is undone
            attributes += ' dy="0.8"' if is_subscript else ' dy="-0.8"'
        if is_subscript:
            attributes += f' font-size="{size * 0.75:.2f}"'
        if isinstance(run, Variable):
            attributes += ' font-style="italic"'
        spans.append(f"<tspan{attributes}>{escape(run)}</tspan>" if attributes else escape(run))
        after_subscript = is_subscript
    x, y = label.at
    place = f'x="{x:.2f}" y="{y:.2f}" text-anchor="{label.anchor}"'
    return f'<text {place} fill="#{label.colour}">{"".join(spans)}</text>'


def svg(drawing: Drawing, standalone: bool = True) -> str:
    """The drawing as an SVG file or, if not `standalone`, as an element of an HTML page."""
    height, size = f"{drawing.height:g}", drawing.font_size
    namespace = ' xmlns="http://www.w3.org/2000/svg"' if standalone else ""
    shapes = [_stroke(s) if isinstance(s, Stroke) else _label(s, size) for s in drawing.shapes]
    return (
        f'<svg{namespace} width="{WIDTH}mm" height="{height}mm" viewBox="0 0 {WIDTH} {height}"'
        f' font-family="{_FONTS}" font-size="{size}" stroke-linejoin="round">\n'
        f'<rect width="{WIDTH}" height="{height}" fill="#FFFFFF"/>\n'
        + "\n".join(shapes)
        + "\n</svg>\n"
    )
