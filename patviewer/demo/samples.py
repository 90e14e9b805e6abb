"""Reads resources/samples."""

import tomllib
from dataclasses import dataclass
from typing import Any

from patviewer.model.bibliography import Bibliography, Wording
from patviewer.model.documents import Claim, FullText, Paragraph
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol
from patviewer.pages.rasters import ImageFormat
from patviewer.system.home import resource


@dataclass(frozen=True)
class SampleFigure:
    """On a sheet of 100 by 80 units. A shape is its name and its numbers; see `drawing`."""

    shapes: tuple[str, ...]
    numerals: tuple[tuple[str, float, float, float, float], ...]  # the sign, where it stands, what it points at


@dataclass(frozen=True)
class Sample:
    number: PublicationNumber
    bibliography: Bibliography
    text: FullText
    figures: tuple[SampleFigure, ...]
    format: ImageFormat


def load_samples() -> list[Sample]:
    return [_sample(table) for table in tomllib.loads(resource("samples/samples.toml").read_text("utf-8"))["sample"]]


def _sample(table: dict[str, Any]) -> Sample:
    language, number = table["language"], PublicationNumber.parse(table["number"])
    bibliography = Bibliography(
        titles=tuple(Wording(text, code) for code, text in table["title"].items()),
        abstracts=(Wording(table["abstract"], language),),
        applicants=(table["applicant"],),
        inventors=(table["inventor"],),
        language=language,
        published=table["published"],
        filed=table["filed"],
        application_country="XX",
        application_number=f"{table['filed'].year}{number.serial[-4:]}",
        ipc=tuple(map(ClassSymbol.parse, table["ipc"])),
        citations=tuple(map(PublicationNumber.parse, table.get("cites", ()))),
    )
    text = FullText(
        tuple(Paragraph(text, f"{n:04}") for n, text in enumerate(table["description"], 1)),
        tuple(Claim(n, text, language) for n, text in enumerate(table["claims"], 1)),
    )
    figures = tuple(
        SampleFigure(tuple(figure["shapes"].split(";")), tuple((sign, *at) for sign, at in figure["numerals"].items()))
        for figure in table["figure"]
    )
    return Sample(number, bibliography, text, figures, ImageFormat(table["format"]))
