"""A report as DOCX."""

import io
from datetime import UTC, datetime
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Pt, RGBColor
from docx.table import _Row
from docx.text.paragraph import Paragraph

from patviewer.casework.export import blocks
from patviewer.casework.export.blocks import Cell, Report, ReportLine, Style, Table, printable

_NAMES = {
    Style.TITLE: "Title",
    Style.HEADING: "Heading 1",
    Style.PLAIN: "Normal",
    Style.STRONG: "Report Strong",
    Style.QUIET: "Report Remark",
}
_SPACE_POINTS = {Style.TITLE: (0, 10), Style.HEADING: (16, 6)}  # above and below
_LONGEST_PROPERTY = 255
_SURELY_ONE_PAGE = 1000  # characters in a row; Word clips a row that may not be split and does not fit


def render_docx(report: Report) -> bytes:
    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = printable(report.title)[:_LONGEST_PROPERTY], "", ""
    properties.created = properties.modified = datetime.now(UTC)
    _set_styles(document)
    _set_page(document, report.title)
    after_table = False
    for block in report.blocks:
        if isinstance(block, Table):
            if after_table:
                document.add_paragraph()  # or Word would join the two
            _add_table(document, block)
        else:
            _write(paragraph := document.add_paragraph(), block)
            if after_table and block.style not in _SPACE_POINTS:
                paragraph.paragraph_format.space_before = Pt(6)
        after_table = isinstance(block, Table)
    document.save(content := io.BytesIO())
    return content.getvalue()


def _set_styles(document: Document) -> None:
    for style, name in _NAMES.items():
        if name not in document.styles:
            document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = document.styles["Normal"]
        target = document.styles[name]
        for inherited in target.element.xpath(".//w:rFonts | .//w:pBdr"):
            inherited.getparent().remove(inherited)
        target.font.name, target.font.size, target.font.bold = "Arial", Pt(blocks.POINTS[style]), style in blocks.BOLD
        target.font.color.rgb = RGBColor.from_string(blocks.QUIET_COLOUR if style is Style.QUIET else "000000")
        spacing = target.paragraph_format
        spacing.space_before, spacing.space_after = map(Pt, _SPACE_POINTS.get(style, (2, 2)))
        spacing.line_spacing = 1


def _set_page(document: Document, title: str) -> None:
    section = document.sections[0]
    section.page_width, section.page_height = map(Pt, blocks.PAGE_POINTS)
    section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Pt(blocks.MARGIN_POINTS)
    footer = section.footer.paragraphs[0]
    _write(footer, ReportLine(f"{title}\t", Style.QUIET))
    footer.paragraph_format.tab_stops.add_tab_stop(Pt(blocks.TEXT_POINTS), WD_TAB_ALIGNMENT.RIGHT)
    footer._p.append(_element("fldSimple", instr="PAGE"))


def _write(paragraph: Paragraph, line: ReportLine) -> None:
    # Setting the style by its name searches all styles each time, which takes seconds for a long record.
    paragraph._p.style = _NAMES[line.style].replace(" ", "")
    paragraph.add_run(printable(line.text))


def _add_table(document: Document, table: Table) -> None:
    widths = [Pt(share * blocks.TEXT_POINTS) for share in table.shares]
    target = document.add_table(0, len(widths))
    target.autofit = False
    for column, width in zip(target.columns, widths, strict=True):
        column.width = width
    if table.head:
        borders = _element("tblBorders")
        for side in ("top", "left", "bottom", "right", "insideH", "insideV"):
            borders.append(_element(side, val="single", sz="4", color=blocks.RULE_COLOUR))
        target._tbl.tblPr.insert_element_before(borders, "w:tblLayout", "w:tblLook")
        _fill(head := target.add_row(), tuple((ReportLine(name, Style.STRONG),) for name in table.head))
        head._tr.get_or_add_trPr().append(_element("tblHeader"))
        for cell in head.cells:
            cell._tc.get_or_add_tcPr().append(_element("shd", val="clear", fill=blocks.HEAD_COLOUR))
            cell.paragraphs[0].paragraph_format.keep_with_next = True
    for cells in table.rows:
        _fill(target.add_row(), cells)


def _fill(row: _Row, cells: tuple[Cell, ...]) -> None:
    if sum(len(line.text) for lines in cells for line in lines) < _SURELY_ONE_PAGE:
        row._tr.get_or_add_trPr().append(_element("cantSplit"))
    for target, lines in zip(row.cells, cells, strict=True):
        for index, line in enumerate(lines):
            _write(target.add_paragraph() if index else target.paragraphs[0], line)


def _element(name: str, **attributes: str) -> Any:
    return OxmlElement(f"w:{name}", {qn(f"w:{key}"): value for key, value in attributes.items()})
