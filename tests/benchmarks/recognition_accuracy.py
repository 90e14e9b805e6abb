"""How often inferred sections, recognised words and reference numerals are right, on the real documents in ../shared.

    python -m tests.benchmarks.recognition_accuracy sections
    python -m tests.benchmarks.recognition_accuracy text
    python -m tests.benchmarks.recognition_accuracy numerals [--names] [--home FOLDER]

The numerals take several minutes of OCR, unless the home has read the pages before.
"""

import argparse
import random
import re
import tempfile
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path

import pymupdf

from patviewer.model.page_files import PageFile
from patviewer.model.recognition import Language
from patviewer.model.structure import Section, Structure
from patviewer.ocr.tasks import recognise_page
from patviewer.pages.words import read_words
from patviewer.services.stores import Stores
from patviewer.services.text.inferring import inferred_structure
from patviewer.services.text.page_text import full_text
from patviewer.services.text.parts import parts_of
from patviewer.services.text.recognising import recognise
from patviewer.system.files import walk
from patviewer.system.home import Home
from patviewer.system.pool import run_here
from patviewer.text.columns import lines_of, words_of
from patviewer.text.parts_list import named_signs
from tests.support.scans import opened, scanned

DOCUMENTS = Path(__file__).resolve().parents[3] / "shared/data/documents"
STARTS = (Section.DESCRIPTION, Section.CLAIMS, Section.DRAWINGS)
WITH_TEXT = {"pdf/EP2537954_A1.pdf": (2, 38, 40), "pdf/EP16833867B1.pdf": (2, 11, 12)}
WITH_NUMERALS = (
    "tiff/US20250204297A1-20250626.ZIP",
    "tiff/US20100100994A1-20100429/US20100100994A1-20100429.XML",
    "tiff/I20060427.zip",
    "tiff/WO2026044310A1_PAMPH.zip",
    "pdf/EP0066122B1.pdf",
    "pdf/EP1000000A1.pdf",
    "pdf/US/10826629B1/specification.pdf",
    "pdf/US/20250111763A1/specification.pdf",
    "pdf/US20160148332A1 to Stibel et al.pdf",
    "pdf/US6717577 - Vertex Cache.pdf",
    "pdf/us-1781541-einstein-refrigerator.pdf",
    "pdf/us-6285999-pagerank.pdf",
    "pdf/us-821393-wright-flyer.pdf",
)


def measure_sections(stores):
    right = total = 0
    for path in sorted(DOCUMENTS.glob("pdf/**/*.pdf")):
        scan = opened(stores, path)
        stated = scan.document.structure
        if stated.inferred or stated.incomplete:
            continue
        inferred = inferred_structure(scan.of(replace(scan.document, structure=Structure())), run_here)
        misses = []
        for section in STARTS:
            # A section that the office does not have counts too, if one is inferred.
            if stated.pages(section) or inferred.pages(section):
                total += 1
                if stated.pages(section)[:1] == inferred.pages(section)[:1]:
                    right += 1
                else:
                    misses.append(f"{section} {inferred.pages(section)[:1]} for {stated.pages(section)[:1]}")
        print(f"{str(path.relative_to(DOCUMENTS))[:50]:52}{'; '.join(misses) or 'exact'}")
    print(f"Starts on the exact page: {right} of {total} ({right / total:.1%})")


def bold_numerals(path):
    """The USPTO sets reference numerals in bold, which gives a count that owes nothing to our own parser."""
    files = (file for folder in walk([path], print) for file in folder if file.path.name.startswith("US"))
    xml = "".join(file.read().decode() for file in files if file.path.suffix == ".XML")
    description = re.sub(r"<figref.*?</figref>", "", "".join(re.findall(r"(?s)<description.*</description>", xml)))
    bold = " ".join(re.findall(r"<b>(.*?)</b>", description))
    return set(re.findall(r"\b\d{1,4}\b", bold))


def measure_numerals(stores, show_names):
    found = named = 0
    sample = []
    for name in WITH_NUMERALS:
        scan = opened(stores, DOCUMENTS / name)
        scan = scan.of(recognise(scan, run_here).document)
        signs = named_signs(full_text(stores, scan.route, scan.document, scan.progress), scan.document)
        every = parts_of(scan, run_here).parts
        parts = [part for part in every if part.sign in signs]
        missed = [f"{part.name} {part.sign}" for part in parts if not part.locations]
        found, named = found + len(parts) - len(missed), named + len(parts)
        sample += parts
        print(f"{name[:45]:47}{len(parts) - len(missed):4} of {len(parts):3}  {', '.join(missed)}", flush=True)
        if bold := bold_numerals(DOCUMENTS / name):
            drawn = {part.sign for part in every if part.name and part.locations}
            print(f"{'  set in bold by the office':47}{len(bold & drawn):4} of {len(bold):3} ", *sorted(bold - drawn))
    print(f"Named numerals found on a drawing: {found} of {named} ({found / named:.1%})")
    for part in random.Random(1).sample(sample, 100) if show_names else ():
        print(f"{part.sign:6}{part.name:40}{part.mentions[0].context}")


def measure_text():
    """Born-digital pages are scanned, read, and compared with their own text, word by word and in order."""
    for name, pages in WITH_TEXT.items():
        pdf = pymupdf.open(DOCUMENTS / name)
        for page in pages:
            true = [word.text for word in words_of(lines_of(read_words(PageFile(DOCUMENTS / name, page - 1)).words))]
            found = recognise_page(PageFile(scanned([pdf[page - 1]], dpi=300)), None, False, Language.ENGLISH)
            matcher = SequenceMatcher(None, _plain(true), _plain(word.text for word in found.text.words), False)
            right = sum(block.size for block in matcher.get_matching_blocks())
            print(f"{name} page {page}, ending in {found.language}: {right} of {len(matcher.a)} words", flush=True)


def _plain(words):
    return re.findall(r"\w+", " ".join(words))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["sections", "numerals", "text"])
    parser.add_argument("--names", action="store_true", help="print a seeded sample of 100 names, to be checked")
    parser.add_argument("--home", type=Path, help="keep what OCR has read here")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Stores(Home.under(arguments.home or Path(folder))) as stores:
        if arguments.what == "sections":
            measure_sections(stores)
        elif arguments.what == "text":
            measure_text()
        else:
            measure_numerals(stores, arguments.names)


if __name__ == "__main__":
    main()
