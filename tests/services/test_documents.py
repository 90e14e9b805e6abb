import operator

import pytest

from patviewer.formats import pdf
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.model.bibliography import Bibliography
from patviewer.model.errors import InputError
from patviewer.model.numbers import PublicationNumber
from patviewer.model.progress import Progress
from patviewer.model.structure import Structure
from patviewer.services.documents import key_for, open_names
from patviewer.services.imports import import_paths
from tests.support.files import write_pdf
from tests.support.patents import EP_XML, picture, us_grant, write_files, zipped


def opened(stores, path):
    route = stores.sources.route()
    return route, route.document(key_for(stores, str(path), operator.call), Progress())


def test_only_the_front_page_and_some_running_heads_are_read_until_the_text_is_wanted(stores, tmp_path, monkeypatch):
    path = write_pdf(tmp_path / "EP9000001A1.pdf", [f"\n\n\nTyped page with number {n}" for n in range(30)])
    read, words = [], pdf.words_of_page
    monkeypatch.setattr(pdf, "words_of_page", lambda page: read.append(page.number) or words(page))
    route, document = opened(stores, path)
    assert (read, document.page_count, stores.library.count()) == ([0, 1, 2, 3, 4], 30, 0)
    assert route.text(document, Progress()).description[-1].text.endswith("Typed page with number 29")


@pytest.mark.parametrize("name", ["scan.pdf", "scan.tif"])
def test_a_file_with_no_number_keeps_its_id_when_it_is_imported(stores, tmp_path, name):
    write_pdf(write_files(tmp_path, {"scan.tif": picture()}) / "scan.pdf", ["a"])
    (outcome,) = import_paths(stores.home, [tmp_path / name], Progress())
    assert key_for(stores, str(tmp_path / name), operator.call) == outcome.key


@pytest.mark.parametrize(("name", "pages"), [("a.xml", 1), ("b.zip", 2), ("c", 2), ("d.gif", 1)])
def test_every_kind_opens_with_its_pages(stores, tmp_path, name, pages):
    files = {"a.xml": EP_XML, "imgf0001.tif": picture(), "c/1.tif": picture(), "c/2.tif": picture()}
    files |= {"b.zip": zipped({"a.xml": EP_XML, "EP9000001A1.tif": picture(80, 81)}), "d.gif": picture(format="GIF")}
    route, document = opened(stores, write_files(tmp_path / "in", files) / name)
    assert document.page_count == pages
    assert route.page(document, pages, 100, Progress()).content


def test_names_keep_their_order_and_a_bad_one_is_told(stores, tmp_path):
    write_files(tmp_path, {"a.xml": us_grant(), "b.pdf": ""})
    names = ["EP 9 000 001", str(tmp_path / "a.xml"), str(tmp_path / "b.pdf"), "EP9000002A1.pdf"]
    found = open_names(stores, names, operator.call)
    assert list(map(str, found.hits.keys)) == ["EP9000001", "US9000001B2"]
    assert [problem.detail for problem in found.problems] == [
        "The file is empty.",
        "“EP9000002A1.pdf” is neither a file nor a publication number.",
    ]


def test_a_long_file_is_opened_in_part_and_says_so(stores, tmp_path, monkeypatch):
    monkeypatch.setattr("patviewer.library.opening.MAX_OPENED", 2)
    write_files(tmp_path, {"a.xml": "".join(map(us_grant, range(9000001, 9000004)))})
    hits = open_names(stores, [str(tmp_path / "a.xml")], operator.call).hits
    assert (len(hits.keys), "import the files" in hits.warnings[0]) == (2, True)


def test_a_file_that_was_imported_shows_its_corrections(stores, tmp_path):
    path = write_pdf(tmp_path / "scan.pdf", ["a"])
    (outcome,) = import_paths(stores.home, [path], Progress())
    number = PublicationNumber.parse("DE19900001A1")
    stores.library.correct(outcome.key, number, Bibliography(inventors=("Mine",)), Structure())
    route, document = opened(stores, path)
    assert (document.key, document.bibliography.inventors) == (number, ("Mine",))
    assert route.page(document, 1, 100, Progress()).content == path


def test_images_picked_by_hand_make_one_document_only_as_a_series(stores, tmp_path):
    files = {name: picture(80 + n) for n, name in enumerate(["fax.tif", "page1.tif", "page2.tif"])}
    names = [str(write_files(tmp_path, files) / name) for name in files]
    keys = open_names(stores, names, operator.call).hits.keys
    assert [stores.sources.route().document(key, Progress()).page_count for key in keys] == [1, 2]


def test_a_hit_list_is_no_document(stores, tmp_path):
    with pytest.raises(InputError, match="is a hit list"):
        opened(stores, write_files(tmp_path, {"a.txt": "EP9000001"}) / "a.txt")


def test_a_number_that_an_earlier_release_stored_still_opens(services):
    invented = PublicationNumber("DE", "2712345101978")
    services.imports.add([ParsedDocument("ab" * 32, invented)])
    assert services.library.keys() == services.documents.open([str(invented)]).hits.keys == (invented,)
    assert "13 digits" in services.documents.open(["DE2712345101979"]).problems[0].detail


def test_a_kind_of_one_letter_stands_for_any_digit(services):
    kinds = ("A3", "A2", "B1")
    services.imports.add(
        [ParsedDocument(kind.lower() * 32, PublicationNumber("EP", "9000001", kind)) for kind in kinds]
    )
    found = (services.documents.find(f"EP-{letter}-9 000 001", "library", Progress())[1] for letter in "AB")
    assert [str(document.key) for document in found] == ["EP9000001A2", "EP9000001B1"]
