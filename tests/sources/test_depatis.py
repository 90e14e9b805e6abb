"""The client against the real server."""

import io
from dataclasses import replace

import pymupdf
import pytest
from PIL import Image

from patviewer.eql.parser import parse
from patviewer.model.errors import NotFoundError
from patviewer.model.hits import Cut, SearchLimits
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.pages.rasters import ImageFormat, RenderRequest, Resolution
from patviewer.pages.rendering import render
from patviewer.sources.depatis.view_messages import Format
from patviewer.system.transport import SourceError
from tests.support.bacon import records
from tests.support.servers import canned, depatis_client


def sample(n, kind="A1"):
    return PublicationNumber("XX", str(1000000 + n), kind)


def client(url, **options):
    return depatis_client("test", url, **options)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("title:bolzen", [2, 1]),
        ("title:*dübel", [5]),
        ("title:b#lt and not abstract:gauge", [1]),
        ('claims:"gauge pin"', [2]),
        ('claims:"pin gauge"', []),
        ("inventor:müller or applicant:fictive", [9, 5, 1]),
        ("ipc:F16B39", [3, 1]),
        ("ipc:A and publicationDate:2000-2020", [11]),
        ("publicationNumber:(XX1000004 XX100001?U1)", [4, 10]),
        ("citation:XX1000009A1", [12, 11]),
    ],
)
def test_library_and_server_find_the_same(samples, samples_url, query, expected):
    for source in (samples.sources.source("library"), client(samples_url)):
        hits = source.search(parse(query), SearchLimits(), Progress())
        assert [int(key.serial) - 1000000 for key in hits.keys] == expected


def test_a_cut_list_says_so(samples_url):
    hits = client(samples_url).search(parse("ipc:F16B"), SearchLimits(hits=2), Progress())
    assert (len(hits.keys), hits.total, hits.cut) == (2, 5, Cut.HITS)


def test_a_document_crosses_whole_and_a_missing_one_does_not_fail_the_batch(samples, samples_url):
    answers = client(samples_url).info([sample(2, ""), sample(99)], Progress())
    assert answers[sample(2, "")] == replace(
        samples.library.documents([sample(2)])[sample(2)], origin="test", file_id=""
    )
    assert isinstance(answers[sample(99)], NotFoundError)


@pytest.mark.parametrize("wanted", list(ImageFormat))
@pytest.mark.parametrize("key", [sample(1), sample(2), sample(3, "B1")], ids=["tif", "pdf", "gif"])
def test_any_page_comes_in_any_format(samples_url, key, wanted):
    page = client(samples_url, image_format=wanted).page(key, 4, 100, Progress())
    raster = render(RenderRequest(page, Resolution(100)))
    assert ImageFormat.of(page.content) is wanted
    assert raster.height == pytest.approx(1169, abs=3)
    assert min(raster.pixels) < 100


@pytest.mark.parametrize(("needed", "sent"), [(40, 75), (76, 100), (150, 150), (151, 300), (600, 300)])
def test_a_page_comes_at_least_as_sharp_as_needed(samples_url, needed, sent):
    page = client(samples_url, image_format=ImageFormat.TIFF).page(sample(2), 1, needed, Progress())
    assert page.dpi == sent
    assert Image.open(io.BytesIO(page.content)).height == pytest.approx(11.69 * sent, abs=3)


@pytest.mark.parametrize(("language", "claims"), [("de", "Ansprüche"), ("en", "Claims")])
def test_a_whole_pdf_has_bookmarks_in_the_language_ordered(samples, samples_url, language, claims):
    document = samples.library.documents([sample(1)])[sample(1)]
    content = client(samples_url, bookmark_language=language).order(sample(1), Format.PDF, 300, Progress())
    with pymupdf.open("pdf", content) as pdf:
        assert pdf.page_count == document.page_count
        assert [1, claims, document.structure.pages(Section.CLAIMS)[0]] in pdf.get_toc()


def test_a_whole_tiff_holds_each_page(samples, samples_url):
    server = client(samples_url)
    whole = Image.open(io.BytesIO(server.order(sample(2), Format.TIFF, 75, Progress())))
    assert whole.n_frames == samples.library.documents([sample(2)])[sample(2)].page_count
    whole.seek(2)
    assert whole.tobytes() == Image.open(io.BytesIO(server.order(sample(2), Format.TIFF, 75, Progress(), 3))).tobytes()


def test_the_full_text_crosses(samples, samples_url):
    sent, received = samples.library.text(sample(1)), client(samples_url).text(sample(1), Progress())
    assert sent.claims
    assert [(c.number, c.text, c.language) for c in received.claims] == [
        (c.number, c.text, c.language) for c in sent.claims
    ]
    assert received.description == tuple(replace(each, page=0) for each in sent.description)


def test_the_server_takes_a_form_field_and_short_ids(samples_url):
    server = client(samples_url, form_field="xml", id_width=10)
    assert server.search(parse("title:*dübel"), SearchLimits(), Progress()).total == 1
    assert server.info([sample(1)], Progress())[sample(1)].key == sample(1)


def test_a_page_in_bacon_looks_as_it_does_in_tiff(samples_url):
    pages = (client(samples_url, image_format=each).page(sample(2), 1, 300, Progress()) for each in ("tif", "bac"))
    tiff, bacon = (render(RenderRequest(page, Resolution(100))) for page in pages)
    assert tiff.pixels == bacon.pixels
    assert 0.5 < tiff.pixels.count(255) / len(tiff.pixels) < 1


@pytest.mark.parametrize(
    ("content", "told"), [(records()[:-3], "offset 0 does not fit"), (records(2) + records(3), "something other")]
)
def test_a_bacon_page_that_does_not_fit_is_not_shown(content, told):
    with canned(content) as (url, _), pytest.raises(SourceError, match=told):
        client(url, image_format="bac").page(sample(2), 1, 300, Progress())
