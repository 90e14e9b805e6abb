"""A sample's figure on a PDF page.

box x y w h      a white part            cut x y w h      a hatched part
thread x y w h   a threaded part         spring x y w h   a coil, upright
disc x y r       a white circle          axis x y x y     a centre line
line x y ...     an open line            shape x y ...    a closed white outline
"""

import pymupdf

from patviewer.demo.samples import SampleFigure

_WHITE, _BLACK = (1, 1, 1), (0, 0, 0)


def draw(page: pymupdf.Page, figure: SampleFigure, area: pymupdf.Rect) -> None:
    scale = area.width / 100
    place = pymupdf.Matrix(scale, 0, 0, scale, area.x0, area.y0)
    pen = page.new_shape()

    def stroke(points: list[float], width: float = 0.3, *, closed: bool = False, dashes: str = "") -> None:
        pen.draw_polyline([pymupdf.Point(x, y) * place for x, y in zip(points[::2], points[1::2], strict=True)])
        fill = _WHITE if closed else None
        pen.finish(color=_BLACK, fill=fill, width=width * scale, closePath=closed, dashes=dashes, lineJoin=1)

    for name, *words in map(str.split, figure.shapes):
        numbers = list(map(float, words))
        if name == "disc":
            pen.draw_circle(pymupdf.Point(numbers[:2]) * place, numbers[2] * scale)
            pen.finish(color=_BLACK, fill=_WHITE, width=0.3 * scale)
        elif name == "axis":
            stroke(numbers, 0.1, dashes="[12 3 2 3] 0")
        elif name in ("line", "shape"):
            stroke(numbers, closed=name == "shape")
        else:
            x, y, w, h = numbers
            if name != "spring":
                stroke([x, y, x + w, y, x + w, y + h, x, y + h], closed=True)
            for line in _filling(name, x, y, w, h):
                stroke(line, 0.25 if name == "spring" else 0.1)
    for sign, x, y, to_x, to_y in figure.numerals:
        gap = 3.2 / abs(complex(to_x - x, to_y - y))
        stroke([x + (to_x - x) * gap, y + (to_y - y) * gap, to_x, to_y], 0.12)
        pen.insert_text(pymupdf.Point(x - 0.9 * len(sign), y + 1.1) * place, sign, fontsize=3.2 * scale)
    pen.commit()


def _filling(name: str, x: float, y: float, w: float, h: float) -> list[list[float]]:
    if name == "cut":
        return [[x + max(0, d - h), y + min(d, h), x + min(d, w), y + max(0, d - w)] for d in range(2, int(w + h), 2)]
    if name == "thread":
        return [[x, y + d + 1, x + w, y + d] for d in range(0, int(h), 2)]
    if name == "spring":
        return [[value for d in range(int(h) + 1) for value in (x + w * (d % 2), y + d)]]
    return []
