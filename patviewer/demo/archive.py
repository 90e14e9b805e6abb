"""The demo's home, and the loopback server that holds its sample documents."""

import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from patviewer.demo.samples import load_samples
from patviewer.demo.typesetting import reading_of
from patviewer.demo.worked_case import worked_case
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.progress import Progress
from patviewer.pages.rasters import ImageFormat
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.sources.configuration import ENDPOINTS, Endpoint
from patviewer.sources.depatis.options import IMAGE_FORMAT, PageFormat
from patviewer.system.home import Home

SOURCE = "Samples (PDF)"
QUERY = "ipc:F16B or title:(bolzen* or hinge or wrench)"


def sample_documents() -> list[ParsedDocument]:
    return [reading_of(sample) for sample in load_samples()]


@contextmanager
def _preparing_classes(services: Services) -> Iterator[None]:
    """On the other core, while the samples are typeset and the window is built. The window tells of a failure."""
    with ThreadPoolExecutor(1, "classes") as thread:
        thread.submit(services.schemes.provide_starter, progress := Progress())
        try:
            yield
        finally:
            progress.cancel()


@contextmanager
def demo_home() -> Iterator[Home]:
    """A throwaway home whose sources are the sample archive, once for each image format."""
    with tempfile.TemporaryDirectory(prefix="patviewer-demo-", ignore_cleanup_errors=True) as folder:
        home = Home.under(Path(folder) / "home")
        with (
            Services.open(home) as own,
            _preparing_classes(own),
            Services.open(Home.under(Path(folder) / "archive")) as archive,
            serving(archive) as address,
        ):
            archive.imports.add(sample_documents())
            endpoints = tuple(
                Endpoint(f"Samples ({each.name})", f"{address}/depatis").with_option(IMAGE_FORMAT, PageFormat(each))
                for each in ImageFormat
            )
            own.settings.set(ENDPOINTS, endpoints)
            own.cases.use(own.cases.add(worked_case(archive, SOURCE)))
            yield home
