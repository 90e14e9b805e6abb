"""The main job, from the tree to the drawings, against a loopback server."""

import shutil

from PySide6.QtWidgets import QLabel

from patviewer.model.numbers import PublicationNumber
from patviewer.server.hosting import serving
from patviewer.services.application import Services
from patviewer.services.stores import Stores
from tests.support.servers import canned, refusing


def screen(examiner):
    return examiner.window.viewer.canvas.viewport().grab().toImage()


def labels(widget):
    return " ".join(label.text() for label in widget.findChildren(QLabel) if label.isVisible())


def click_section(examiner, name):
    bar = examiner.window.viewer.section_bar
    button = bar.widgetForAction(examiner.context.commands.action(f"section.{name}"))
    examiner.click(button)
    assert button.isChecked()


def walk(examiner, symbol, more, number):
    """Returns what the status bar said on the claims and on the drawings."""
    window, places, pictures = examiner.window, [], []
    examiner.press("Ctrl+K")
    examiner.type(symbol)
    examiner.press("Return")
    examiner.click(window.classes.send)
    examiner.press("Ctrl+L", "End")
    examiner.type(more)
    examiner.press("Return")
    row = examiner.context.results.position(PublicationNumber.parse(number))
    examiner.click_row(window.hits.view, window.hits.view.model().index(row, 0))
    examiner.until(lambda: number in window.details.toPlainText())
    pictures.append(screen(examiner))
    for jump in (lambda: click_section(examiner, "claims"), lambda: examiner.press("D")):
        jump()
        assert screen(examiner) not in pictures
        assert not window.viewer.canvas.message
        pictures.append(screen(examiner))
        places.append(window.status.place.text())
    return places


def test_tree_query_hit_claims_drawings(start, samples_url):
    claims, drawings = walk(start(samples_url), "F16B35", " and title:bolzen*", "XX1000001A1")
    assert "Document 2 of 2" in claims
    assert "Page 3 of 5, Claims" in claims
    assert "Page 4 of 5, Drawings" in drawings


def test_the_same_walk_on_real_data(start, home, real_cpc, real_documents):
    shutil.copytree(real_cpc[0].data / "schemes", home.data / "schemes", dirs_exist_ok=True)
    with Stores(real_documents[0]) as archive, serving(Services(archive)) as address:
        examiner = start(f"{address}/depatis")
        claims, drawings = walk(examiner, "A24C5/20", " or publicationNumber:EP1577413", "EP1577413A1")
    assert PublicationNumber.parse("EP2716170B2") in examiner.context.results.keys
    assert "Page 19 of 28, Description, Claims" in claims
    assert "Page 22 of 28, Drawings" in drawings


def test_keys_turn_zoom_and_rotate(start, samples_url):
    examiner = start(samples_url)
    examiner.search("ipc:F16B")
    examiner.press("N", "N", "P", "PgDown", "PgDown", "PgUp")
    assert "Document 2 of 5     Page 2 of 5" in examiner.window.status.place.text()
    fitted = screen(examiner)
    for there, back in (("+", "F"), ("R", "Shift+R"), ("W", "F")):
        examiner.press(there)
        assert screen(examiner) != fitted
        examiner.press(back)
        assert screen(examiner) == fitted


def test_failures_are_told_where_the_result_would_be(start):
    with refusing() as url:
        examiner = start(url)
        examiner.search("title:(bolt")
        assert "closing bracket" in labels(examiner.window.search_bar)
        examiner.search("title:bolt")
        assert "cannot be reached" in labels(examiner.window.hits)


def test_a_broken_page_is_told_on_the_page(start):
    reply = b"<DocInfoRes><Result><DocId>XX1A1</DocId><NrFaxPages>2</NrFaxPages></Result></DocInfoRes>"
    with canned(reply) as (url, _):
        examiner = start(url)
        examiner.window.files.open(["XX1A1"])
        examiner.settle()
    assert "Page 1 cannot be shown" in examiner.window.viewer.canvas.message
