from datetime import date

import numpy as np
import pymupdf
import pytest

from patviewer.model.geometry import PageText
from patviewer.ocr.front_reader import read_lines
from patviewer.text.front.reader import read_front
from tests.support.scans import picture_of

CHINESE = [
    "(19)中华人民共和国国家知识产权局",
    "(10)申请公布号 CN 119000001 A",
    "(43)申请公布日 2020.03.10",
    "(54)发明名称 一种木销",
]


@pytest.mark.parametrize("degrees", [0, 1.2])
def test_a_chinese_masthead_is_read_also_from_a_slanting_scan(degrees):
    page = pymupdf.open().new_page()
    font, writer = pymupdf.Font("cjk"), pymupdf.TextWriter(page.rect)
    for row, line in enumerate(CHINESE):
        writer.append((70, 50 + 18 * row), line, font, 12)
    writer.write_text(page)
    grey = np.array(picture_of(page).convert("L").rotate(degrees, fillcolor=255))
    front = read_front([PageText()], second={1: read_lines(grey)})
    told = (str(front.number), front.bibliography.published, front.bibliography.title)
    assert told == ("CN119000001A", date(2020, 3, 10), "一种木销")


def test_a_blank_page_has_no_lines():
    assert read_lines(np.full((400, 300), 255, np.uint8)).words == ()
