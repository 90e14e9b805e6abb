"""What can be told about a document without starting OCR: its sections, and which sheets lie sideways."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.recognition import PageKind, PageLayout
from patviewer.model.structure import Structure
from patviewer.ocr.tasks import cues_in_layer, layout_of
from patviewer.services.text.parallel import as_done
from patviewer.services.text.scans import DocumentPages
from patviewer.system.pool import Runner
from patviewer.text.section_cues import Cues, cues_of
from patviewer.text.section_inference import PageFacts, infer_structure, needs_layout


def page_layout(scan: DocumentPages, page: int, runner: Runner) -> PageLayout:
    if not (known := scan.layout(page)):
        known = runner(partial(layout_of, scan.file(page)), scan.progress)
        with suppress(PatviewerError, OSError):  # a home that cannot be written costs only time
            scan.keep(page, known)
    return known


def with_sections(scan: DocumentPages, runner: Runner, at_once: int = 1) -> DocumentPages:
    """Infers the sections that a document lacks; of a remote one only if OCR has fetched all of it before."""
    known = scan.document.structure
    if not known.incomplete or not (scan.is_local or len(scan.with_ocr()) == len(scan.numbers)):
        return scan
    structure = known.completed_by(inferred_structure(scan, runner, at_once))
    if scan.in_library and structure != known:
        library, key = scan.stores.library, scan.document.file_key
        library.amend(key, structure=structure)
        structure = library.documents([key])[key].structure  # the user's word may have prevailed
    return scan.of(replace(scan.document, structure=structure))


def inferred_structure(scan: DocumentPages, runner: Runner, at_once: int = 1) -> Structure:
    """From the pages alone, whatever the bookmarks say."""
    facts = dict(as_done(lambda page: _facts(scan, page, runner), scan.numbers, at_once, scan.progress))
    return infer_structure([facts[page] for page in scan.numbers])


def _facts(scan: DocumentPages, page: int, runner: Runner) -> PageFacts:
    try:
        if (found := scan.recognised(page)) and found.text.words:
            upright = found.layout.kind is PageKind.DRAWING or not found.layout.rotation
            work = partial(cues_of, found.text.words, 0 if upright else found.layout.rotation)
            return PageFacts(runner(work, scan.progress), found.layout.kind)
        cues = runner(partial(cues_in_layer, scan.file(page)), scan.progress)
        return PageFacts(cues, page_layout(scan, page, runner).kind if needs_layout(cues) else None)
    except CancelledError:
        raise
    except (PatviewerError, OSError):  # the viewer says what is wrong with that page
        return PageFacts(Cues(), None)
