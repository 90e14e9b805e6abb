"""A sample, laid out like a patent and saved in its image format."""

import hashlib
import io

import pymupdf
from PIL import Image

from patviewer.demo.drawing import draw
from patviewer.demo.samples import Sample
from patviewer.formats.parsed_document import PageImages, ParsedDocument
from patviewer.model.structure import Section, Structure
from patviewer.pages.rasters import ImageFormat

_LEFT, _RIGHT = 64, 531
_WORDS = {
    "en": (
        "SAMPLE - a fictional document, not a patent",
        "PATENT APPLICATION",
        "Date of publication|Application number|Date of filing|Int. Cl.|Applicant|Inventor|References cited",
        "Description|Claims",
    ),
    "de": (
        "MUSTER / SAMPLE - ein erfundenes Dokument, kein Patent",
        "OFFENLEGUNGSSCHRIFT",
        "Offenlegungstag|Aktenzeichen|Anmeldetag|Int. Cl.|Anmelder|Erfinder|Entgegenhaltungen",
        "Beschreibung|Patentansprüche",
    ),
}


def reading_of(sample: Sample) -> ParsedDocument:
    with pymupdf.open() as pdf:
        description, claims = _WORDS[sample.bibliography.language][3].split("|")
        _front_page(_sheet(pdf, sample), sample)
        _text_page(_sheet(pdf, sample), description, [f"[{p.number}]  {p.text}" for p in sample.text.description])
        _text_page(_sheet(pdf, sample), claims, [f"{claim.number}.  {claim.text}" for claim in sample.text.claims])
        for number, figure in enumerate(sample.figures, 1):
            page = _sheet(pdf, sample)
            draw(page, figure, pymupdf.Rect(_LEFT, 200, _RIGHT, 580))
            page.insert_text((268, 650), f"Fig. {number}", fontsize=20)
        pages = {Section.BIBLIOGRAPHY: [1], Section.ABSTRACT: [1], Section.DESCRIPTION: [2], Section.CLAIMS: [3]}
        structure = Structure.of({**pages, Section.DRAWINGS: range(4, pdf.page_count + 1)})
        images = _saved(pdf, sample.format)
    digest = hashlib.sha256(f"sample {sample.number}".encode()).hexdigest()
    return ParsedDocument(digest, sample.number, sample.bibliography, sample.text, images, structure)


def _sheet(pdf: pymupdf.Document, sample: Sample) -> pymupdf.Page:
    page = pdf.new_page()
    number = sample.number
    heading = f"{number.country} {int(number.serial):,} {number.kind}".replace(",", " ")
    mark = _WORDS[sample.bibliography.language][0]
    if pdf.page_count == 1:
        page.insert_text((350, 84), f"(11)  {heading}", fontname="hebo", fontsize=17)
    else:
        page.insert_textbox((_LEFT, 40, _RIGHT, 60), heading, fontname="hebo", fontsize=11, align=1)
    page.insert_textbox((_LEFT, 780, _RIGHT, 830), f"{pdf.page_count}\n{mark}", fontsize=10, lineheight=1.6, align=1)
    return page


def _front_page(page: pymupdf.Page, sample: Sample) -> None:
    bibliography = sample.bibliography
    _, kind, labels, _ = _WORDS[bibliography.language]
    page.insert_text((_LEFT, 84), "(19)  XX", fontname="hebo", fontsize=17)
    page.insert_text((_LEFT, 122), f"(12)  {kind}", fontname="hebo", fontsize=15)
    values = {
        43: f"{bibliography.published:%d.%m.%Y}",
        21: bibliography.application_number,
        22: f"{bibliography.filed:%d.%m.%Y}",
        51: ", ".join(symbol.printed for symbol in bibliography.ipc),
        71: bibliography.applicants[0],
        72: bibliography.inventors[0],
        56: ", ".join(map(str, bibliography.citations)),
    }
    for row, ((code, value), label) in enumerate(zip(values.items(), labels.split("|"), strict=True)):
        if value:
            page.insert_text((_LEFT, 158 + 18 * row), f"({code})  {label}:", fontsize=10)
            page.insert_text((210, 158 + 18 * row), value, fontname="hebo", fontsize=10)
    for y in (136, 282):
        page.draw_line((_LEFT, y), (_RIGHT, y))
    page.insert_text((_LEFT, 306), f"(54)  {bibliography.title}", fontname="hebo", fontsize=12)
    page.insert_textbox((_LEFT, 320, _RIGHT, 430), f"(57)  {bibliography.abstract}", fontsize=10.5, lineheight=1.35)
    draw(page, sample.figures[0], pymupdf.Rect(110, 430, 485, 730))


def _text_page(page: pymupdf.Page, heading: str, paragraphs: list[str]) -> None:
    page.insert_text((_LEFT, 100), heading, fontname="hebo", fontsize=12)
    page.insert_textbox((_LEFT, 116, _RIGHT, 770), "\n\n".join(paragraphs), fontsize=11.5, lineheight=1.45)


def _saved(pdf: pymupdf.Document, image_format: ImageFormat) -> tuple[PageImages, ...]:
    if image_format is ImageFormat.PDF:
        return (PageImages(pdf.tobytes(deflate=True), pdf.page_count),)
    images = []
    for page in pdf.pages():
        dpi = 300 if image_format is ImageFormat.TIFF else 150
        pixels = page.get_pixmap(dpi=dpi, colorspace=pymupdf.csGRAY)
        image, file = Image.frombytes("L", (pixels.width, pixels.height), pixels.samples), io.BytesIO()
        if image_format is ImageFormat.TIFF:
            image.convert("1", dither=Image.Dither.NONE).save(file, "TIFF", compression="group4", dpi=(dpi, dpi))
        else:
            image.save(file, "GIF", optimize=False)
        images.append(PageImages(file.getvalue()))
    return tuple(images)
